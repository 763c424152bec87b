theory Cert_taylor_shift
  imports Rootcert.Rootcert
begin

theorem cert_taylor_shift:
  fixes p :: "real poly"
  defines "p \<equiv> [:-1/2, 1, -1, 1:]"
  shows "root_count p {x. 0 < x \<and> x < 3/2} \<le> 1 \<and>
    even (1 - root_count p {x. 0 < x \<and> x < 3/2})"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "0", "from_closed": false, "to": "3/2",
    "to_closed": false},
    "claim": {"bound": 1},
    "witness": {"kind": "taylor-shift", "coefficients": "+-0-"}}\<close>)

end
