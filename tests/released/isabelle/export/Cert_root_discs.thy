theory Cert_root_discs
  imports Rootcert.Rootcert
begin

theorem cert_root_discs:
  fixes p :: "complex poly"
  defines "p \<equiv> [:-3 * \<i>, 9 + 2 * \<i>, -6 - 3 * \<i>, 9 + \<i>, -3, -\<i>, 3:]"
  shows "root_count p {z. cmod z < 1} = 1 \<and>
    root_count p {z. cmod z = 1} = 2 \<and>
    root_count p {z. cmod z > 1} = 3"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "disc", "centre": "0", "radius": "1"},
    "claim": {"border": 2, "count": 1, "distinct": false, "outside": 3},
    "witness": {"kind": "root-discs", "discs": [{"centre": ["0", "171/512"],
    "radius": "1/16"}, {"centre": ["485/512", "425/512"], "radius": "1/16"},
    {"centre": ["485/512", "-425/512"], "radius": "1/16"}, {"centre": "-121/64",
    "radius": "1/4"}], "edges": [{"common": ["-1", "0", "1"], "samples": ["-3", "0",
    "3"]}]}}\<close>)

end
