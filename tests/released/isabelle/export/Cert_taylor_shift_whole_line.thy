theory Cert_taylor_shift_whole_line
  imports Rootcert.Rootcert
begin

theorem cert_taylor_shift_whole_line:
  fixes p :: "real poly"
  defines "p \<equiv> [:0, 1, 0, -1, 1:]"
  shows "root_count p UNIV \<le> 4 \<and>
    even (4 - root_count p UNIV)"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "from_closed": false,
    "to": "inf", "to_closed": false},
    "claim": {"bound": 4},
    "witness": {"kind": "taylor-shift", "coefficients": "0+0-+"}}\<close>)

end
