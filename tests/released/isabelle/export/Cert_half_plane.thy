theory Cert_half_plane
  imports Rootcert.Rootcert
begin

theorem cert_half_plane:
  fixes p :: "complex poly"
  defines "p \<equiv> [:1 + \<i>, -2 - \<i>, 1:]"
  shows "root_count p {z. Im z > 0} = 1 \<and>
    root_count p {z. Im z = 0} = 1 \<and>
    root_count p {z. Im z < 0} = 0"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "half-plane", "from": "0", "to": "1"},
    "claim": {"border": 1, "count": 1, "distinct": false, "outside": 0},
    "witness": {"kind": "cauchy-index", "edges": [{"kind": "change-of-variable",
    "roots": {"kind": "gcd-chain", "sequences": [[]]}, "steps": [[2, -1]]}],
    "rotation": "1"}}\<close>)

end
