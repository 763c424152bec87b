theory Cert_isolation_real
  imports Rootcert.Rootcert
begin

theorem cert_isolation_real:
  fixes p :: "real poly"
  defines "p \<equiv> [:-2, 12, -17, -6, 9:]"
  shows "isolates p UNIV
    [({x. -1449/1024 \<le> x \<and> x \<le> -181/128}, 1),
     ({x. 1/3 \<le> x \<and> x \<le> 1/3}, 2),
     ({x. 181/128 \<le> x \<and> x \<le> 1449/1024}, 1)]"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "from_closed": false,
    "to": "inf", "to_closed": false},
    "witness": {"kind": "isolation", "count": {"kind": "factorisation",
    "factors": [{"exponent": 1, "polynomial": ["-2", "0", "1"],
    "witness": {"kind": "subdivision", "cuts": [], "samples": [["0"]]}},
    {"exponent": 2, "polynomial": ["-1", "3"], "witness": {"kind": "subdivision",
    "cuts": [], "samples": [[]]}}]}}}\<close>)

end
