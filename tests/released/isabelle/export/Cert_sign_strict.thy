theory Cert_sign_strict
  imports Rootcert.Rootcert
begin

theorem cert_sign_strict:
  fixes p :: "real poly"
  defines "p \<equiv> [:-1, 0, 0, 1:]"
  shows "\<forall>x. 1 < x \<longrightarrow> poly p x > 0"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "1", "from_closed": false, "to": "inf",
    "to_closed": false},
    "claim": {"sign": ">"},
    "witness": {"kind": "sign", "count": {"kind": "subdivision", "cuts": [],
    "samples": [[]]}, "sample": "2"}}\<close>)

end
