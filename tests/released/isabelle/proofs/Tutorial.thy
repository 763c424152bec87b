section \<open>A tour of the method \<open>rootcert\<close>\<close>

theory Tutorial
  imports Expected_Failure
begin

text \<open>
  Import \<open>Rootcert.Rootcert\<close> and put the \<open>rootcert\<close> program on \<open>PATH\<close>. The method reads a polynomial
  and a region from the goal, asks the program for a certificate, and runs a verified checker on it.
\<close>

subsection \<open>Counting real roots\<close>

text \<open>Distinct roots are counted by \<open>card\<close>. Bounds may be strict or not, in any order, or missing.\<close>

lemma "card {x::real. 0 < x \<and> x \<le> 2 \<and> x^5 - 4*x + 2 = 0} = 2" by rootcert
lemma "card {x::real. x^3 = 2*x} = 3" by rootcert
lemma "card {x \<in> {-1..1::real}. (x - 1)^2 * (x + 0.5) = 0} = 2" by rootcert

text \<open>\<open>root_count p S\<close> counts with multiplicity: it adds up \<open>order x p\<close> over the roots in \<open>S\<close>.\<close>

lemma "root_count ([:-1, 1:]^2 * [:-2, 0, 1:]) {1..<2::real} = 3" by rootcert
lemma "root_count [:2, -3, 0, 1:] {x::real. x > 0} \<le> 2" by rootcert

text \<open>A count also shows that a root exists, or that there is just one.\<close>

lemma "\<exists>!x::real. x^5 + x = 1" by rootcert

subsection \<open>Inequalities\<close>

lemma "\<forall>x::real. x > 1 \<longrightarrow> x^3 > 1" by rootcert

text \<open>The two sides may touch: here they do at 1.\<close>

lemma "\<forall>x::real. x^4 - 4*x + 3 \<ge> 0" by rootcert

text \<open>The variable may be fixed, with its bounds as assumptions.\<close>

lemma
  fixes x :: real
  assumes "0 \<le> x" and "x \<le> 1"
  shows "x * (1 - x)^2 \<le> 4/27"
  using assms by rootcert

lemma "\<bar>x\<bar> \<le> 1 \<Longrightarrow> \<bar>16*x^5 - 20*x^3 + 5*x\<bar> \<le> (1::real)" by rootcert

subsection \<open>Complex roots\<close>

text \<open>A set may be a disc, a half-plane or a rectangle, with or without its border.\<close>

lemma "card {z::complex. cmod z < 1 \<and> z^3 - z/4 = 0} = 3" by rootcert
lemma "root_count [:\<i>, -1 - \<i>, 1:] {z. cmod z = 1} = 2" by rootcert
lemma "card {z. Im z \<ge> 0 \<and> z^2 - (2 + \<i>)*z + 1 + \<i> = 0} = 2" by rootcert
lemma "card {z. 0 \<le> Re z \<and> Re z \<le> 1 \<and> 0 \<le> Im z \<and> Im z \<le> 1 \<and> z^8 = 1} = 3" by rootcert

text \<open>Stability says where all roots lie.\<close>

lemma "\<forall>z::complex. z^3 + 2*z^2 + 2*z + 1 = 0 \<longrightarrow> Re z < 0" by rootcert
lemma "4*z^3 - 2*z + 1 = 0 \<Longrightarrow> cmod z < 1" by rootcert

subsection \<open>Isolating roots\<close>

lemma "isolates ([:-2, 0, 1:] * [:0, 1:]^3) {0::real..} [({0..0}, 3), ({1.41..1.42}, 1)]" by rootcert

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

lemma "\<forall>x::real. x^2 + sqrt 2 > 0"
  apply (fails_with \<open>not a polynomial in one variable with rational coefficients: sqrt 2\<close> \<open>rootcert\<close>)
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
