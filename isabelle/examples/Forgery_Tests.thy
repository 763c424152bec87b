section \<open>Each condition of a sign table, and of the sides of roots, stops a false goal\<close>

theory Forgery_Tests
  imports Expected_Failure
begin

declare [[rootcert_program = "not-installed"]]

subsection \<open>\<open>sign-table\<close>\<close>

lemma "card {x::real. x^2 = 2} = 2"
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     {"solutions": 2}, "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots":
     {"kind": "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0, 0],
     "products": [[[0, 1]]]}}\<close>)

text \<open>A root has no cell.\<close>

lemma "\<forall>x::real. x^2 \<noteq> 2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["0"], "owners": [], "products": [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>The roots of the basis are miscounted.\<close>

lemma "\<forall>x::real. x^2 \<noteq> 2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [[]]}}], "samples": ["0"], "owners": [], "products": [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>An owner does not change sign.\<close>

lemma "\<exists>x::real. x^2 = 2 \<and> x < -2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "exists", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-4", "-3", "0"], "owners": [0, 0], "products":
     [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>The samples do not increase.\<close>

lemma "\<forall>x::real. x^2 = 2 \<longrightarrow> -1 < x"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["0", "2", "0"], "owners": [0, 0], "products":
     [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>A sample is outside the interval.\<close>

lemma "\<exists>x::real. x^2 < 2 \<and> 2 < x"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "2", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "exists", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [[]]}}], "samples": ["0"], "owners": [], "products": [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>No product is a multiple of the polynomial.\<close>

lemma "\<forall>x::real. x^2 \<noteq> 3"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0, 0], "products":
     [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>A linear polynomial has its root in a gap.\<close>

lemma "\<forall>x::real. x < 1"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [], "samples": ["0"], "owners": [], "products": []}}\<close>\<close>)
  oops

text \<open>The interval leaves out a point where the goal fails.\<close>

lemma "\<forall>x::real. x^2 > 2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "2", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [[]]}}], "samples": ["3"], "owners": [], "products": [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>The goal fails at an end.\<close>

lemma "\<forall>x::real. 0 \<le> x \<longrightarrow> 0 < x"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "0", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [], "samples": ["1"], "owners": [], "products": []}}\<close>\<close>)
  oops

text \<open>The goal fails at a root.\<close>

lemma "\<forall>x::real. (x^2 - 2)^2 > 0"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0, 0], "products":
     [[[0, 2]]]}}\<close>\<close>)
  oops

text \<open>A division by zero gives zero.\<close>

lemma "\<forall>x::real. (x^2 - 2) / (x^2 - 2) > 0"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0, 0], "products":
     [[[0, 1]], [[0, 2]]]}}\<close>\<close>)
  oops

text \<open>No cell is a solution.\<close>

lemma "\<exists>x::real. \<bar>x^2 - 2\<bar> < 0"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "exists", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0, 0], "products":
     [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>A gap is not one solution.\<close>

lemma "\<exists>!x::real. x^2 < 2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     {"solutions": 1}, "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots":
     {"kind": "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0, 0],
     "products": [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>Points are not infinitely many.\<close>

lemma "infinite {x::real. x^2 = 2}"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     {"solutions": "infinite"}, "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"],
     "roots": {"kind": "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0,
     0], "products": [[[0, 1]]]}}\<close>\<close>)
  oops

text \<open>A double root counts twice.\<close>

lemma "root_count ([:-2, 0, 1:]^2) {x::real. x^2 \<le> 2} = 2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     {"count": 2, "distinct": false}, "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"],
     "roots": {"kind": "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0,
     0], "products": [[[0, 1]], [[0, 2]]]}}\<close>\<close>)
  oops

text \<open>The bounds of an irrational end hold no root.\<close>

lemma "\<forall>x::real. x^2 = 2 \<longrightarrow> x < (SOME r. 2 < r \<and> r < 3 \<and> r^2 - 2 = 0)"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "-inf", "to": "inf", "from_closed": false, "to_closed": false}, "claim":
     "forall", "witness": {"kind": "sign-table", "basis": [{"polynomial": ["-2", "0", "1"], "roots": {"kind":
     "subdivision", "cuts": [], "samples": [["0"]]}}], "samples": ["-2", "0", "2"], "owners": [0, 0], "products":
     [[[0, 1]]]}}\<close>\<close>)
  oops

subsection \<open>\<open>root-sides\<close>\<close>

lemma "root_count [:-1, 0, 1:] {z. 0 < Re z \<and> cmod z < 2} = 1"
  by (rootcert \<open>
    {"claim": {"count": 1, "distinct": false}, "witness": {"kind": "root-sides", "roots": [{"centre": "-1",
     "radius": "0", "multiplicity": 1}, {"centre": "1", "radius": "1/2", "multiplicity": 1}], "isolation": {"kind":
     "isolation", "count": {"kind": "degree"}}, "curves": [null, null]}}\<close>)

text \<open>The count is not that of the discs.\<close>

lemma "root_count [:-1, 0, 1:] {z. 0 < Re z \<and> cmod z < 2} = 2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"claim": {"count": 2, "distinct": false}, "witness": {"kind": "root-sides", "roots": [{"centre": "-1",
     "radius": "0", "multiplicity": 1}, {"centre": "1", "radius": "1/2", "multiplicity": 1}], "isolation": {"kind":
     "isolation", "count": {"kind": "degree"}}, "curves": [null, null]}}\<close>\<close>)
  oops

text \<open>A root has no disc.\<close>

lemma "root_count [:-1, 0, 1:] {z. 0 < Re z \<and> cmod z < 2} = 0"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"claim": {"count": 0, "distinct": false}, "witness": {"kind": "root-sides", "roots": [{"centre": "-1",
     "radius": "0", "multiplicity": 1}], "isolation": {"kind": "isolation", "count": {"kind": "degree"}}, "curves":
     [null, null]}}\<close>\<close>)
  oops

text \<open>A disc meets a curve that has no count.\<close>

lemma "root_count [:-1, 0, 1:] {z. cmod z = 5/4} = 1"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"claim": {"count": 1, "distinct": false}, "witness": {"kind": "root-sides", "roots": [{"centre": "-1",
     "radius": "0", "multiplicity": 1}, {"centre": "1", "radius": "1/2", "multiplicity": 1}], "isolation": {"kind":
     "isolation", "count": {"kind": "degree"}}, "curves": [null]}}\<close>\<close>)
  oops

text \<open>The curve holds fewer roots than the discs that meet it.\<close>

lemma "root_count [:-1, 0, 1:] {z. cmod z = 5/4} = 1"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"claim": {"count": 1, "distinct": false}, "witness": {"kind": "root-sides", "roots": [{"centre": "-1",
     "radius": "0", "multiplicity": 1}, {"centre": "1", "radius": "1/2", "multiplicity": 1}], "isolation": {"kind":
     "isolation", "count": {"kind": "degree"}}, "curves": [{"region": {"kind": "disc", "centre": "0", "radius":
     "5/4"}, "claim": {"count": 2, "border": 0, "outside": 0, "distinct": false}, "witness": {"kind": "root-discs",
     "discs": [{"centre": "1", "radius": "0"}, {"centre": "-1", "radius": "0"}], "edges": [null]}}]}}\<close>\<close>)
  oops

text \<open>The count on the curve is false.\<close>

lemma "root_count [:-1, 0, 1:] {z. cmod z = 5/4} = 1"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"claim": {"count": 1, "distinct": false}, "witness": {"kind": "root-sides", "roots": [{"centre": "-1",
     "radius": "0", "multiplicity": 1}, {"centre": "1", "radius": "1/2", "multiplicity": 1}], "isolation": {"kind":
     "isolation", "count": {"kind": "degree"}}, "curves": [{"region": {"kind": "disc", "centre": "0", "radius":
     "5/4"}, "claim": {"count": 1, "border": 1, "outside": 0, "distinct": false}, "witness": {"kind": "root-discs",
     "discs": [{"centre": "1", "radius": "0"}, {"centre": "-1", "radius": "0"}], "edges": [null]}}]}}\<close>\<close>)
  oops

end
