theory Cert_degree
  imports Rootcert.Rootcert
begin

theorem cert_degree:
  fixes p :: "complex poly"
  defines "p \<equiv> [:-\<i>, 0, 0, 1:]"
  shows "root_count p UNIV = 3"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "plane"},
    "claim": {"border": 0, "count": 3, "distinct": false, "outside": 0},
    "witness": {"kind": "degree"}}\<close>)

end
