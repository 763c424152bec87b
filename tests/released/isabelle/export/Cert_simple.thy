theory Cert_simple
  imports Rootcert.Rootcert
begin

theorem cert_simple:
  fixes p :: "complex poly"
  defines "p \<equiv> [:-2, -3, -4, -1, 0, 1:]"
  shows "card {z. Re z < 0 \<and> poly p z = 0} = 2 \<and>
    card {z. Re z = 0 \<and> poly p z = 0} = 0 \<and>
    card {z. Re z > 0 \<and> poly p z = 0} = 1"
  unfolding p_def
  by (rootcert \<open>
    {"region": {"kind": "half-plane", "from": "0", "to": ["0", "1"]},
    "claim": {"border": 0, "count": 2, "distinct": true, "outside": 1},
    "witness": {"kind": "radical", "factors": [{"exponent": 1, "polynomial": ["-2",
    "1"]}, {"exponent": 2, "polynomial": ["1", "1", "1"]}],
    "witness": {"kind": "cauchy-index", "edges": [{"kind": "change-of-variable",
    "roots": {"kind": "gcd-chain", "sequences": []}, "steps": [[1, -1], [2, 1], [2,
    -1]]}], "rotation": ["1", "1"], "simple": {"modulus": "10007", "u": ["1361",
    "5310"], "v": ["7284", "3472", "8237"]}}}}\<close>)

end
