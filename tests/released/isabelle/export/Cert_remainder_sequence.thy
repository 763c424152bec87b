theory Cert_remainder_sequence
  imports Rootcert.Rootcert
begin

theorem cert_remainder_sequence:
  fixes p :: "real poly"
  defines "p \<equiv> [:2, -4, 0, 0, 0, 1:]"
  shows "card {x. 0 < x \<and> x \<le> 2 \<and> poly p x = 0} = 2"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "0", "from_closed": false, "to": "2",
    "to_closed": true},
    "claim": {"count": 2, "distinct": true},
    "witness": {"kind": "remainder-sequence", "steps": [[2, 1], [4, 1]]}}\<close>)

end
