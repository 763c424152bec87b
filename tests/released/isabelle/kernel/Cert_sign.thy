theory Cert_sign
  imports Rootcert.Rootcert
begin

theorem cert_sign:
  fixes p :: "real poly"
  defines "p \<equiv> [:3, -4, 0, 0, 1:]"
  shows "\<forall>x. poly p x \<ge> 0"
  unfolding p_def
  by (rootcert (kernel) \<open>
    {"region": {"kind": "interval", "from": "-inf", "from_closed": false,
    "to": "inf", "to_closed": false},
    "claim": {"sign": ">="},
    "witness": {"kind": "sign", "count": {"kind": "factorisation",
    "factors": [{"exponent": 1, "polynomial": ["3", "2", "1"],
    "witness": {"kind": "subdivision", "cuts": ["-2", "0"], "samples": [[], [],
    []]}}, {"exponent": 2, "polynomial": ["-1", "1"],
    "witness": {"kind": "subdivision", "cuts": [], "samples": [[]]}}]},
    "sample": "0"}}\<close>)

end
