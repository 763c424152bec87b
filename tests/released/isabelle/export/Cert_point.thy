theory Cert_point
  imports Rootcert.Rootcert
begin

theorem cert_point:
  fixes p :: "real poly"
  defines "p \<equiv> [:3, -11, 8, 4:]"
  shows "root_count p {x. 1/2 \<le> x \<and> x \<le> 1/2} = 2"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "1/2", "from_closed": true, "to": "1/2",
    "to_closed": true},
    "claim": {"count": 2, "distinct": false},
    "witness": {"kind": "factorisation", "factors": [{"exponent": 1,
    "polynomial": ["3", "1"], "witness": {"kind": "point"}}, {"exponent": 2,
    "polynomial": ["-1", "2"], "witness": {"kind": "point"}}]}}\<close>)

end
