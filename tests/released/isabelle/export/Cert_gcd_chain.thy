theory Cert_gcd_chain
  imports Rootcert.Rootcert
begin

theorem cert_gcd_chain:
  fixes p :: "real poly"
  defines "p \<equiv> [:-2, 4, -1, -2, 1:]"
  shows "root_count p {x. 1 \<le> x \<and> x < 2} = 3"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "1", "from_closed": true, "to": "2",
    "to_closed": false},
    "claim": {"count": 3, "distinct": false},
    "witness": {"kind": "gcd-chain", "sequences": [[[2, 1], [2, 1], [2, 1]], []]}}\<close>)

end
