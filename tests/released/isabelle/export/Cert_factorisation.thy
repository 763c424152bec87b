theory Cert_factorisation
  imports Rootcert.Rootcert
begin

theorem cert_factorisation:
  fixes p :: "real poly"
  defines "p \<equiv> [:-2, -6, -5, 1, 3, 1:]"
  shows "root_count p {x. x \<le> 1} = 4"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "from_closed": false, "to": "1",
    "to_closed": true},
    "claim": {"count": 4, "distinct": false},
    "witness": {"kind": "factorisation", "factors": [{"exponent": 1,
    "polynomial": ["-2", "0", "1"], "witness": {"kind": "gcd-chain",
    "sequences": [[[2, 1]]]}}, {"exponent": 3, "polynomial": ["1", "1"],
    "witness": {"kind": "gcd-chain", "sequences": [[]]}}]}}\<close>)

end
