theory Cert_sign_lists
  imports Rootcert.Rootcert
begin

theorem cert_sign_lists:
  fixes p :: "real poly"
  defines "p \<equiv> [:2, -4, 0, 0, 0, 1:]"
  shows "root_count p {x. 0 < x \<and> x \<le> 2} \<le> 2 \<and>
    even (2 - root_count p {x. 0 < x \<and> x \<le> 2})"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "0", "from_closed": false, "to": "2",
    "to_closed": true},
    "claim": {"bound": 2},
    "witness": {"kind": "sign-lists", "from": "+-000+", "to": "++++++"}}\<close>)

end
