section \<open>A tour of the method \<open>rootcert\<close>\<close>

theory Tutorial
  imports Expected_Failure
begin

text \<open>
  Import \<open>Rootcert.Rootcert\<close> and put the \<open>rootcert\<close> program on \<open>PATH\<close>. The method reads the goal, asks the
  program for a certificate, and runs a verified checker on it.
\<close>

subsection \<open>Any statement in one real variable\<close>

lemma "\<forall>x::real. x^4 - 4*x + 3 \<ge> 0" by rootcert
lemma "\<exists>x::real. x^2 = 2 \<and> \<bar>x - 1\<bar> < 1" by rootcert
lemma "\<exists>!x::real. x^5 + x = 1" by rootcert
lemma "{x::real. x^3 > x} = {-1<..<0} \<union> {1<..}" by rootcert
lemma "finite {x::real. max x 0 = x^2}" by rootcert

text \<open>The variable may be fixed, with assumptions. Division and \<open>sqrt\<close> have Isabelle's own meaning.\<close>

lemma
  fixes x :: real
  assumes "0 < x" and "x^2 \<noteq> 1"
  shows "x + 1 / x > 2"
  using assms by rootcert

lemma "0 \<le> x \<Longrightarrow> sqrt x \<le> (1 + x) / 2" by rootcert

text \<open>A term that is not arithmetic is taken as the variable, and assumptions about others are left aside.\<close>

lemma "\<bar>sin t\<bar> \<le> 1 \<Longrightarrow> y < 3 \<Longrightarrow> (sin t)^3 \<le> (sin t :: real)^2" by rootcert

text \<open>Two variables are allowed if they are two points of one polynomial.\<close>

lemma "1 \<le> x \<Longrightarrow> x < y \<Longrightarrow> x^3 - 3*x < y * (y^2 - 3 :: real)" by rootcert

subsection \<open>Counting real roots\<close>

text \<open>Distinct roots are counted by \<open>card\<close>. The set may have any conditions.\<close>

lemma "card {x::real. 0 < x \<and> x \<le> 2 \<and> x^5 - 4*x + 2 = 0} = 2" by rootcert
lemma "card {x::real. x^3 = 2*x} = 3" by rootcert
lemma "card {x::real. \<bar>x^2 - 2\<bar> = 1 \<or> x^2 \<le> 0} = 5" by rootcert

text \<open>\<open>root_count p S\<close> counts with multiplicity: it adds up \<open>order x p\<close> over the roots in \<open>S\<close>.\<close>

lemma "root_count ([:-1, 1:]^2 * [:-2, 0, 1:]) {1..<2::real} = 3" by rootcert
lemma "root_count [:2, -3, 0, 1:] {x::real. x > 0} \<le> 2" by rootcert

subsection \<open>Complex roots\<close>

text \<open>A set may be any region of lines and circles. Roots may lie on its border.\<close>

lemma "card {z::complex. cmod z < 1 \<and> z^3 - z/4 = 0} = 3" by rootcert
lemma "root_count [:\<i>, -1 - \<i>, 1:] {z. cmod z = 1} = 2" by rootcert
lemma "card {z. Im z \<ge> 0 \<and> z^2 - (2 + \<i>)*z + 1 + \<i> = 0} = 2" by rootcert
lemma "card {z. \<bar>Im z\<bar> \<le> Re z \<and> z^8 = 1} = 3" by rootcert

text \<open>Stability says where all roots lie.\<close>

lemma "\<forall>z::complex. z^3 + 2*z^2 + 2*z + 1 = 0 \<longrightarrow> Re z < 0" by rootcert
lemma "4*z^3 - 2*z + 1 = 0 \<Longrightarrow> cmod z < 1" by rootcert
lemma "z^3 + z + 3 = 0 \<Longrightarrow> 1 < cmod z \<and> cmod z < 2" by rootcert

subsection \<open>Isolating roots\<close>

lemma "isolates ([:-2, 0, 1:] * [:0, 1:]^3) {0::real..} [({0..0}, 3), ({1.41..1.42}, 1)]" by rootcert

subsection \<open>Your own definitions\<close>

text \<open>The method also takes the sum that defines a count, and unfolds what is declared \<open>rootcert_unfold\<close>.\<close>

definition upper_roots :: "complex poly \<Rightarrow> nat" where
  [rootcert_unfold]: "upper_roots p = (\<Sum>z | 0 < Im z \<and> poly p z = 0. order z p)"

lemma "upper_roots ([:1, 0, 1:]^2) = 2" by rootcert

subsection \<open>Proofs that need no program\<close>

text \<open>With \<open>(print)\<close> the method shows a call that holds the certificate. Paste it in.\<close>

lemma "card {x::real. 1 < x \<and> x^2 = 2} = 1" by (rootcert (print))

lemma "card {x::real. 1 < x \<and> x^2 = 2} = 1"
  using [[rootcert_program = "not-installed"]]
  by (rootcert \<open>
    {"region": {"kind": "interval", "from": "1", "to": "inf", "from_closed": false, "to_closed": false},
     "claim": {"count": 1, "distinct": true},
     "witness": {"kind": "subdivision", "cuts": [], "samples": [[]]}}\<close>)

subsection \<open>Proofs without an oracle\<close>

text \<open>
  By default the checker runs as compiled code, as under \<open>eval\<close>. With \<open>(kernel)\<close> every step of it is
  an inference, which is much slower.
\<close>

lemma in_the_kernel: "\<forall>x::real. x^2 - 2*x + 1 \<ge> 0" by (rootcert (kernel))

thm_oracles in_the_kernel

subsection \<open>When it fails\<close>

text \<open>A false goal is answered with the true count, or with a counterexample.\<close>

lemma "card {x::real. x^3 = 2*x} = 2"
  apply (fails_with \<open>The goal does not follow from the true count: card {x. x ^ 3 = 2 * x} = 3\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x::real. x^4 - 4*x + 3 > 0"
  apply (fails_with \<open>The goal is false at x = 1.\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>z::complex. z^3 = 1 \<longrightarrow> Re z < 0"
  apply (fails_with \<open>The goal is false. The roots that break it are counted by
    card {z. 0 \<le> Re z \<and> z ^ 3 = 1} = 1\<close> \<open>rootcert\<close>)
  oops

text \<open>Outside the fragment, the message shows the part that was not understood.\<close>

lemma "\<forall>x::real. x + sin x < 1"
  apply (fails_with \<open>This would be a second variable, beside x: sin x\<close> \<open>rootcert\<close>)
  oops

text \<open>The program is not trusted. This certificate is for a false count.\<close>

lemma "card {x::real. 1 < x \<and> x^2 = 2} = 2"
  apply (fails_with \<open>the verified checker rejects it\<close> \<open>rootcert \<open>
    {"region": {"kind": "interval", "from": "1", "to": "inf", "from_closed": false, "to_closed": false},
     "claim": {"count": 2, "distinct": true},
     "witness": {"kind": "subdivision", "cuts": [], "samples": [[]]}}\<close>\<close>)
  oops

lemma "\<forall>x::real. x^2 + 1 > 0"
  using [[rootcert_program = "not-installed"]]
  apply (fails_with \<open>The program "not-installed" cannot be run.\<close> \<open>rootcert\<close>)
  oops

end
