theory Cert_radical
  imports Rootcert.Rootcert
begin

theorem cert_radical:
  fixes p :: "real poly"
  defines "p \<equiv> [:-2, 4, -1, -2, 1:]"
  shows "card {x. poly p x = 0} = 3"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "from_closed": false,
    "to": "inf", "to_closed": false},
    "claim": {"count": 3, "distinct": true},
    "witness": {"kind": "radical", "factors": [{"exponent": 1, "polynomial": ["-2",
    "0", "1"]}, {"exponent": 2, "polynomial": ["-1", "1"]}],
    "witness": {"kind": "subdivision", "cuts": [], "samples": [["0", "5/4"]]}}}\<close>)

end
