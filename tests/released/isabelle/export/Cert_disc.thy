theory Cert_disc
  imports Rootcert.Rootcert
begin

theorem cert_disc:
  fixes p :: "complex poly"
  defines "p \<equiv> [:\<i>, -1 - \<i>, 1:]"
  shows "root_count p {z. cmod z < 1} = 0 \<and>
    root_count p {z. cmod z = 1} = 2 \<and>
    root_count p {z. cmod z > 1} = 0"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "disc", "centre": "0", "radius": "1"},
    "claim": {"border": 2, "count": 0, "distinct": false, "outside": 0},
    "witness": {"kind": "cauchy-index", "edges": [{"kind": "change-of-variable",
    "roots": {"kind": "gcd-chain", "sequences": [[[2, 1]]]}, "steps": [[1, 1]]}],
    "rotation": "1"}}\<close>)

end
