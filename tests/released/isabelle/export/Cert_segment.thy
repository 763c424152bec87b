theory Cert_segment
  imports Rootcert.Rootcert
begin

theorem cert_segment:
  fixes p :: "complex poly"
  defines "p \<equiv> [:1, 0, 1:]"
  shows "root_count p {z. 0 < Re z \<and> Re z < 0 \<and> -1 < Im z \<and> Im z < 2} = 0 \<and>
    root_count p {z. 0 \<le> Re z \<and> Re z \<le> 0 \<and> -1 \<le> Im z \<and> Im z \<le> 2 \<and> \<not> (0 < Re z \<and> Re z < 0 \<and> -1 < Im z \<and> Im z < 2)} = 2 \<and>
    root_count p {z. \<not> (0 \<le> Re z \<and> Re z \<le> 0 \<and> -1 \<le> Im z \<and> Im z \<le> 2)} = 0"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "rectangle", "lower_left": ["0", "-1"], "upper_right": ["0",
    "2"]},
    "claim": {"border": 2, "count": 0, "distinct": false, "outside": 0},
    "witness": {"kind": "cauchy-index", "edges": [{"kind": "change-of-variable",
    "roots": {"kind": "gcd-chain", "sequences": [[]]}, "steps": [[1, -1]]}],
    "rotation": ["1", "1"]}}\<close>)

end
