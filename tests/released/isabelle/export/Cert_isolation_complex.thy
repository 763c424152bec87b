theory Cert_isolation_complex
  imports Rootcert.Rootcert
begin

theorem cert_isolation_complex:
  fixes p :: "complex poly"
  defines "p \<equiv> [:-1, -1, -2, -1, -1, 1, 0, 1:]"
  shows "isolates p UNIV
    [({z. cmod (z - (-173633/262144 - 73699/131072 * \<i>)) \<le> 1/16384}, 1),
     ({z. cmod (z - (-173633/262144 + 73699/131072 * \<i>)) \<le> 1/16384}, 1),
     ({z. cmod (z - (-\<i>)) \<le> 0}, 2),
     ({z. cmod (z - \<i>) \<le> 0}, 2),
     ({z. cmod (z - (347267/262144)) \<le> 1/16384}, 1)]"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "plane"},
    "witness": {"kind": "isolation", "count": {"kind": "factorisation",
    "factors": [{"exponent": 1, "polynomial": ["-1", "-1", "0", "1"],
    "witness": {"kind": "degree"}}, {"exponent": 2, "polynomial": ["1", "0", "1"],
    "witness": {"kind": "degree"}}]}}}\<close>)

end
