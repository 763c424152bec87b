theory Cert_subdivision
  imports Rootcert.Rootcert
begin

theorem cert_subdivision:
  fixes p :: "real poly"
  defines "p \<equiv> [:-1, 20, -100, 0, 0, 1:]"
  shows "root_count p UNIV = 3"
  unfolding p_def
  by (rootcert (kernel) \<open>
    {"region": {"kind": "interval", "from": "-inf", "from_closed": false,
    "to": "inf", "to_closed": false},
    "claim": {"count": 3, "distinct": false},
    "witness": {"kind": "subdivision", "cuts": [], "samples": [["205/2048", "1"]]}}\<close>)

end
