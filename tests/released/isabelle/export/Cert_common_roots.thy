theory Cert_common_roots
  imports Rootcert.Rootcert
begin

theorem cert_common_roots:
  fixes p :: "complex poly"
  defines "p \<equiv> [:2 * \<i>, -2, -\<i>, 1:]"
  shows "root_count p {z. Im z = 0 \<and> 0 < Re z} = 1"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "0", "from_closed": false, "to": "inf",
    "to_closed": false},
    "claim": {"count": 1, "distinct": false},
    "witness": {"kind": "common-roots", "edge": {"kind": "change-of-variable",
    "roots": {"kind": "gcd-chain", "sequences": [[[2, 1]]]}, "steps": [[2, -1]]}}}\<close>)

end
