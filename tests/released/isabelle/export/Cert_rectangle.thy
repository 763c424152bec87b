theory Cert_rectangle
  imports Rootcert.Rootcert
begin

theorem cert_rectangle:
  fixes p :: "complex poly"
  defines "p \<equiv> [:0, -2, 4, -3, 1:]"
  shows "root_count p {z. 0 < Re z \<and> Re z < 2 \<and> 0 < Im z \<and> Im z < 2} = 1 \<and>
    root_count p {z. 0 \<le> Re z \<and> Re z \<le> 2 \<and> 0 \<le> Im z \<and> Im z \<le> 2 \<and> \<not> (0 < Re z \<and> Re z < 2 \<and> 0 < Im z \<and> Im z < 2)} = 2 \<and>
    root_count p {z. \<not> (0 \<le> Re z \<and> Re z \<le> 2 \<and> 0 \<le> Im z \<and> Im z \<le> 2)} = 1"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "rectangle", "lower_left": "0", "upper_right": ["2", "2"]},
    "claim": {"border": 2, "count": 1, "distinct": false, "outside": 1},
    "witness": {"kind": "cauchy-index", "edges": [{"kind": "change-of-variable",
    "roots": {"kind": "gcd-chain", "sequences": [[[2, 1], [2, -1]]]}, "steps": []},
    {"kind": "change-of-variable", "roots": {"kind": "gcd-chain", "sequences": []},
    "steps": [[0, 0], [2, -1], [2, -1]]}, {"kind": "change-of-variable",
    "roots": {"kind": "gcd-chain", "sequences": []}, "steps": [[2, -1], [2, -1]]},
    {"kind": "change-of-variable", "roots": {"kind": "gcd-chain", "sequences": []},
    "steps": [[0, 0], [2, -1], [2, -1]]}], "rotation": "1"}}\<close>)

end
