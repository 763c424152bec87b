theory Cert_collins_krandick
  imports Rootcert.Rootcert
begin

theorem cert_collins_krandick:
  fixes p :: "complex poly"
  defines "p \<equiv> [:1, -1/4, 1, 3/4, 0, 1:]"
  shows "root_count p {z. cmod z < 1} = 2 \<and>
    root_count p {z. cmod z = 1} = 2 \<and>
    root_count p {z. cmod z > 1} = 1"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "disc", "centre": "0", "radius": "1"},
    "claim": {"border": 2, "count": 2, "distinct": false, "outside": 1},
    "witness": {"kind": "cauchy-index", "edges": [{"kind": "collins-krandick",
    "common": ["-1", "0", "1"], "cuts": ["-17/32", "0", "17/32"], "parts": ["im",
    "re", "im", "re"], "roots": {"kind": "subdivision", "cuts": [],
    "samples": [["0"]]}}], "rotation": ["1", "1"]}}\<close>)

end
