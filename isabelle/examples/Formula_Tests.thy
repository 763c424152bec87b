section \<open>Tests of the method on formulas, and on regions given by conditions\<close>

theory Formula_Tests
  imports Printed_Call Expected_Failure
begin

subsection \<open>Quantifiers and sets\<close>

lemma "\<exists>x::real. x^2 < 1" by rootcert
lemma "\<exists>x::real. x * x = 2 \<and> x * x * x > 2.5" by rootcert
lemma "\<exists>x \<in> {0<..}. x^2 = (2::real) \<or> x < 0" by rootcert
lemma "\<exists>!x::real. x^3 = 2" by rootcert
lemma "\<exists>!x::real. x^2 \<le> 0" by rootcert
lemma "\<exists>x::real. x^3 = 2 \<and> (\<forall>y. y^3 = 2 \<longrightarrow> y = x)" by rootcert
lemma "(x::real)^2 = 2 \<Longrightarrow> x^4 = 4" by rootcert
lemma "(2::real)^10 > 1000" by rootcert
lemma "\<forall>x::real. if x^3 \<ge> 0 then x^5 \<ge> 0 else x^7 < 0" by rootcert
lemma "\<forall>x::real. let y = x^2 in y < 1 \<longrightarrow> y * y \<le> y" by rootcert
lemma "finite {x::real. x^3 = x}" by rootcert
lemma "infinite {x::real. x^3 < x}" by rootcert
lemma "{x::real. x^2 = 4} = {-2, 2}" by rootcert
lemma "{x::real. x^2 = 4} = set [2, -2]" by rootcert
lemma "{x::real. x^2 \<le> x} = {0..1}" by rootcert
lemma "{x::real. x^3 > x} = {-1<..<0} \<union> {1<..}" by rootcert
lemma "{x::real. x^2 < 2} \<subset> {-2<..<2}" by rootcert
lemma "{x::real. x^2 < 2} \<noteq> {}" by rootcert
lemma "card {x::real. x^2 \<le> 0 \<or> \<bar>x\<bar> = 2} = 3" by rootcert
lemma "card {x::real. x^3 = x \<and> x^2 = x} = 2" by rootcert
lemma "card {x::real. x < x} = 0" by rootcert
lemma "card {-1, 1, 2/2::real} = 2" by rootcert
lemma "finite {x::real. \<bar>x^2 - 2\<bar> = 1} \<and> card {x::real. \<bar>x^2 - 2\<bar> = 1} = 4" by rootcert
lemma "root_count ([:0, 1:]^3 * [:-2, 1:]) {x::real. x^2 < 2 \<or> x < 0} = 3" by rootcert
lemma "root_count ([:-2, 0, 1:]^2 * [:-1, 1:]) {x::real. 1 \<le> x \<and> x^2 \<le> 2} = 3" by rootcert
lemma "(\<Sum>x | x^2 \<noteq> 1 \<and> poly [:0, 0, -1, 1:] x = 0. order x [:0, 0, -1, 1::real:]) = 2" by rootcert

schematic_goal counted: "card {x::real. x^3 + x = 2*x^2 \<or> x^3 - 6*x^2 + 11*x = 6} = ?n" by rootcert

lemma "card {x::real. x^3 + x = 2*x^2 \<or> x^3 - 6*x^2 + 11*x = 6} = 4" by (fact counted)

text \<open>An infinite set has the cardinality 0.\<close>

lemma "card {x::real. x^2 < 1} = 0" by rootcert
lemma "card {x::real. x * x = x^2} = 0" by rootcert

subsection \<open>Statements that are denied or joined\<close>

lemma "\<not> (\<forall>x::real. x^2 > 0)" by rootcert
lemma "\<not> (\<exists>!x::real. x^2 = 2)" by rootcert
lemma "\<not> (\<exists>!x::real. x^2 < 1)" by rootcert
lemma "\<exists>x::real. x^2 = -1 \<Longrightarrow> False" by rootcert
lemma "(\<forall>x::real. x^2 > 0) \<longrightarrow> (\<exists>x::real. x^2 < 0)" by rootcert
lemma "(\<exists>x::real. x^2 = -2) \<longleftrightarrow> (\<forall>x::real. x^2 > 0)" by rootcert
lemma "(\<exists>x::real. x^2 = -2) \<or> card {x::real. x^2 = 2} = 2" by rootcert
lemma "\<forall>x::real. x > 1 \<longrightarrow> (\<exists>y::real. y^2 < 0) \<or> x > 0" by rootcert
lemma "\<forall>(x::real) (y::real). x^2 \<ge> 0 \<and> y^2 + 1 > y" by rootcert

subsection \<open>Functions\<close>

lemma "\<forall>x::real. \<bar>\<bar>x\<bar> - 1\<bar> \<le> 1/2 \<longrightarrow> x \<noteq> 0" by rootcert
lemma "\<forall>x::real. min x (1 - x) \<le> 1/2 \<and> 1/2 \<le> max x (1 - x)" by rootcert
lemma "\<forall>x::real. 0 < x \<longrightarrow> x + inverse x \<ge> 2" by rootcert
lemma "\<forall>x::real. x = 0 \<longrightarrow> 1 / x = 0" by rootcert
lemma "\<forall>x::real. x / (1 - 1) = 0" by rootcert
lemma "\<forall>x::real. x \<noteq> 1 \<longrightarrow> (x^2 - 1) / (x - 1) = x + 1" by rootcert
lemma "\<forall>x::real. (1 / x)^2 * x^3 = x" by rootcert
lemma "\<forall>x::real. x > 1 \<longrightarrow> x powi (-2) < of_rat (2/2) \<and> 1 < x powi 3" by rootcert
lemma "\<forall>x::real. sgn x * x = \<bar>x\<bar>" by rootcert
lemma "\<forall>x::real. (if x^2 < 2 then x else 0) < 3/2" by rootcert
lemma "\<forall>x::real. dist x 1 < 1 \<longrightarrow> norm x < 2" by rootcert

subsection \<open>Square roots\<close>

lemma "1.414 < sqrt 2 \<and> sqrt 2 < 1.415" by rootcert
lemma "sqrt 2 + sqrt 3 < sqrt 10" by rootcert
lemma "sqrt 2 * sqrt 3 = sqrt 6" by rootcert
lemma "\<forall>x. x^2 - 2 * sqrt 2 * x + 2 \<ge> 0" by rootcert
lemma "\<forall>x. x > sqrt 2 \<longrightarrow> x^2 > 2" by rootcert
lemma "\<forall>x \<ge> 0. sqrt x \<le> (1 + x) / 2" by rootcert
lemma "\<forall>x. sqrt (x^2) = \<bar>x\<bar>" by rootcert
lemma "\<forall>x. sqrt (- x) = - sqrt x" by rootcert
lemma "\<forall>x. sqrt x ^ 5 = x^2 * sqrt x" by rootcert
lemma "\<forall>x \<ge> 0. 1 / (sqrt (x + 1) + sqrt x) = sqrt (x + 1) - sqrt x" by rootcert
lemma "\<forall>x. \<bar>x / sqrt (x^2 + 1)\<bar> < 1" by rootcert
lemma "\<forall>x > 0. 1 / (x + sqrt (x^2)) = 1 / (2 * x)" by rootcert
lemma "\<forall>x. min (sqrt x) (sqrt (1 - x)) \<le> 1 / sqrt 2" by rootcert
lemma "\<forall>x \<ge> 0. sqrt x + sqrt (x + 2) < 2 * sqrt (x + 1)" by rootcert
lemma "\<forall>x > 1. sqrt (sqrt x) < sqrt x" by rootcert
lemma "\<exists>!x. 0 \<le> x \<and> sqrt (x + 2) = x" by rootcert

subsection \<open>One polynomial at two points\<close>

lemma "\<forall>(x::real) (y::real). x < y \<longrightarrow> x^3 < y * y * y" by rootcert
lemma "-1 \<le> x \<Longrightarrow> x \<le> y \<Longrightarrow> y \<le> (1::real) \<Longrightarrow> y^3 - 3*y \<le> x * (x^2 - 3)" by rootcert
lemma "0 \<le> x \<Longrightarrow> x < y \<Longrightarrow> x^2 < (y::real)^2" by rootcert
lemma "\<bar>x\<bar> \<le> 1 \<Longrightarrow> \<bar>y\<bar> \<le> 1 \<Longrightarrow> x > y \<Longrightarrow> x^3 - 3*x < y^3 - 3 * (y::real)" by rootcert
lemma "x^3 + x = y^3 + y \<Longrightarrow> x = (y::real)" by rootcert
lemma "x \<noteq> y \<Longrightarrow> (x - 2)^3 \<noteq> (y - 2 :: real)^3" by rootcert
lemma "0 < x \<Longrightarrow> 0 < y \<Longrightarrow> x < y \<longleftrightarrow> x^2 < (y::real)^2" by rootcert
lemma "2 \<le> x \<Longrightarrow> x < y \<Longrightarrow> y \<le> 1 \<Longrightarrow> y^2 < (x::real)^2" by rootcert
lemma "x < 1 \<Longrightarrow> 1 \<le> y \<Longrightarrow> x^3 < (y::real)^3" by rootcert
lemma "-0.75 \<le> x \<Longrightarrow> x < y \<Longrightarrow> y \<le> -0.25 \<Longrightarrow> y^2 < (x::real)^2" by rootcert
lemma "mono (poly [:0, 1, 0, 1::real:])" by rootcert
lemma "sqrt 2 \<le> x \<Longrightarrow> x < y \<Longrightarrow> x^3 - 6*x < y^3 - 6*y" by rootcert
lemma "strict_mono (\<lambda>x::real. x^5 + x)" by rootcert
lemma "mono_on {1..} (\<lambda>x::real. x^3 - 3*x)" by rootcert
lemma "inj (\<lambda>x::real. x^3 + x)" by rootcert
lemma "0 \<le> f a \<Longrightarrow> f a < f b \<Longrightarrow> f a ^ 2 < (f b :: real)^2" by rootcert

subsection \<open>In the middle of a proof\<close>

lemma "\<bar>sin t\<bar> \<le> 1 \<Longrightarrow> (sin t :: real)^2 \<le> 1" by rootcert
lemma "\<forall>t::real. (tan t)^2 - tan t + 1 > 0" by rootcert
lemma "n > 0 \<Longrightarrow> f n > 1 \<Longrightarrow> f (Suc n) < 0 \<Longrightarrow> (f n :: real)^2 > f n" by rootcert
lemma "real n ^ 2 + 1 > real n" by rootcert
lemma "((x::real)^n)^2 \<ge> 2 * x^n - 1" by rootcert
lemma "3 < pi \<Longrightarrow> pi^2 > 9" by rootcert
lemma "cmod z > 1 \<Longrightarrow> (cmod z)^2 > cmod z" by rootcert
lemma "y < z \<and> x^2 < 1 \<Longrightarrow> sin x < y \<Longrightarrow> \<bar>x::real\<bar> < 1" by rootcert
lemma "\<forall>y > x. y > 0 \<Longrightarrow> x^2 = 2 \<Longrightarrow> x \<noteq> (1::real)" by rootcert
lemma "y > (0::real) \<Longrightarrow> x^2 < 1 \<Longrightarrow> x^3 > (1::real) \<Longrightarrow> False" by rootcert
lemma "x > 2 \<and> y < (z::real) \<or> x > 3 \<Longrightarrow> (x::real)^2 > 4" by rootcert

lemma
  fixes x :: real
  assumes "1 < x"
  shows "exp (x - 1) < exp (x^2 - 1)"
  unfolding exp_less_cancel_iff using assms by rootcert

subsection \<open>Regions given by conditions\<close>

lemma "card {z. 0 < Re z \<and> 0 < Im z \<and> z^8 = 1} = 1" by rootcert
lemma "root_count [:0, -1, 0, 0, 0, 1:] {z. 1/2 < cmod z \<and> cmod z \<le> 1} = 4" by rootcert
lemma "root_count ([:4, 0, 0, 0, 1:]^2) {z. Im z = Re z \<or> 2 < cmod (z - 1)} = 6" by rootcert
lemma "root_count [:-1, 0, 0, 1:] {z. cmod (z - 1) < cmod (z + 1)} = 1" by rootcert
lemma "card {z. 0 \<le> Re z \<and> 0 \<le> Im z \<and> Re z + Im z \<le> 1 \<and> z^3 = z} = 2" by rootcert
lemma "card {z. \<bar>Re z\<bar> + \<bar>Im z\<bar> = 1 \<and> z^4 = 1} = 4" by rootcert
lemma "card {z. \<bar>Im z\<bar> \<le> Re z \<and> z^8 = 1} = 3" by rootcert
lemma "card {z. -1 < Re z \<and> Re z < 1 \<and> z^4 = 1} = 2" by rootcert
lemma "card {z::complex. z \<noteq> 1 \<and> z^4 = 1} = 3" by rootcert
lemma "finite {z::complex. z^3 = z}" by rootcert
lemma "\<forall>z. z^3 + z + 3 = 0 \<longrightarrow> 1 < cmod z \<and> cmod z < 2" by rootcert
lemma "z^3 = 1 \<Longrightarrow> Re z < 0 \<or> cmod (z - 1) \<le> 0" by rootcert
lemma "z^4 = 1 \<Longrightarrow> 0 < Im z \<Longrightarrow> Re z = 0" by rootcert
lemma "1 < cmod z \<Longrightarrow> cmod z < 2 \<Longrightarrow> z^3 \<noteq> z" by rootcert
lemma "z^2 = -1 \<Longrightarrow> z = \<i> \<or> z = - \<i>" by rootcert
lemma "\<exists>z. z^3 = 1 \<and> Re z < 0 \<and> Im z < 0" by rootcert
lemma "\<exists>!z. z^8 = 1 \<and> 0 < Re z \<and> 0 < Im z" by rootcert

subsection \<open>Printed calls, and the kernel\<close>

lemma "\<exists>x::real. x^2 = 2 \<and> \<bar>x - 1\<bar> < 1" by printed_call
lemma "\<not> (\<forall>x::real. x^2 > 0)" by printed_call
lemma "card {x::real. x^2 \<le> 0 \<or> \<bar>x\<bar> = 2} = card {z::complex. z^3 = 1}" by printed_call
lemma "finite {x::real. x^3 = x} \<and> infinite {x::real. x^3 < x}" by printed_call
lemma "\<forall>(x::real) (y::real). 1 \<le> x \<longrightarrow> x < y \<longrightarrow> x^3 - 3*x < y^3 - 3*y" by printed_call
lemma "\<forall>(x::real) (y::real). y > 0 \<longrightarrow> x^2 < 1 \<longrightarrow> x^3 > 1 \<longrightarrow> False" by printed_call
lemma "\<forall>(x::real) (y::real). x^2 \<ge> 0 \<and> y^2 + 1 > y" by printed_call
lemma "\<forall>z. z^2 = -1 \<longrightarrow> z = \<i> \<or> z = - \<i>" by printed_call

lemma "\<exists>!x::real. x^2 = 2 \<and> 0 < x^3" by (rootcert (kernel))
lemma "x < y \<Longrightarrow> x^3 < (y::real)^3" by (rootcert (kernel))

subsection \<open>Goals that are false\<close>

lemma "\<forall>x::real. x / x = 1"
  apply (fails_with \<open>The goal is false at x = 0.\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x::real. x < 0 \<or> x^2 \<noteq> 2"
  apply (fails_with \<open>false at an irrational x between\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x < 0. sqrt x = 0"
  apply (fails_with \<open>The goal is false at x = -1.\<close> \<open>rootcert\<close>)
  oops

lemma "\<exists>x::real. x^2 < 0"
  apply (fails_with \<open>The goal is false. These hold: \<nexists>x. x\<^sup>2 < 0\<close> \<open>rootcert\<close>)
  oops

lemma "\<exists>!x::real. x^2 = 2"
  apply (fails_with \<open>card {x. x\<^sup>2 = 2} = 2\<close> \<open>rootcert\<close>)
  oops

lemma "finite {x::real. x < 1}"
  apply (fails_with \<open>infinite {x. x < 1}\<close> \<open>rootcert\<close>)
  oops

lemma "card {x::real. x^2 \<le> 0 \<or> \<bar>x\<bar> = 2} = 2"
  apply (fails_with \<open>= 3\<close> \<open>rootcert\<close>)
  oops

lemma "{x::real. x^2 = 4} = {2}"
  apply (fails_with \<open>false at x = -2\<close> \<open>rootcert\<close>)
  oops

lemma "sqrt 2 < 1.414"
  apply (fails_with \<open>The goal is false.\<close> \<open>rootcert\<close>)
  oops

lemma "x < y \<Longrightarrow> x^2 < (y::real)^2"
  apply (fails_with \<open>both rises and falls\<close> \<open>rootcert\<close>)
  oops

lemma "x \<le> y \<Longrightarrow> x^3 < (y::real)^3"
  apply (fails_with \<open>does not follow from the linear bounds\<close> \<open>rootcert\<close>)
  oops

lemma "card {z. 0 \<le> Re z \<and> 0 \<le> Im z \<and> z^8 = 1} = 2"
  apply (fails_with \<open>= 3\<close> \<open>rootcert\<close>)
  oops

lemma "z^3 = z \<Longrightarrow> 0 < cmod z \<and> cmod z \<le> 1"
  apply (fails_with \<open>The roots that break it are counted by\<close> \<open>rootcert\<close>)
  oops

lemma "root_count 0 {x::real. x^2 < 2} = 0"
  apply (fails_with \<open>The polynomial is zero\<close> \<open>rootcert\<close>)
  oops

subsection \<open>Goals outside the fragment\<close>

lemma "\<forall>(x::real) y. x * x + y * y \<ge> 0"
  apply (fails_with \<open>a second variable, beside x: y\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x::real. x + sin x < 1"
  apply (fails_with \<open>a second variable, beside x: sin x\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x::real. x^n \<ge> x"
  apply (fails_with \<open>a second variable\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>t::real. sin t \<le> 1"
  apply (fails_with \<open>With sin t taken for any number, the goal is false at\<close> \<open>rootcert\<close>)
  oops

lemma "x < y \<Longrightarrow> \<bar>x::real\<bar> < 1"
  apply (fails_with \<open>These assumptions cannot be used: x < y Without them the goal is false at\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x > 0. \<exists>y::real. y * y = x"
  apply (fails_with \<open>a second variable, beside y: x\<close> \<open>rootcert\<close>)
  oops

lemma "\<exists>x::real. x > 0 \<and> (\<forall>y. y > x)"
  apply (fails_with \<open>A quantifier must not stand inside another\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x. x^2 + 1 > 0"
  apply (fails_with \<open>write x::real\<close> \<open>rootcert\<close>)
  oops

lemma "\<exists>x. x^2 = 2"
  apply (fails_with \<open>write x::real\<close> \<open>rootcert\<close>)
  oops

lemma "card {x. x^2 = 2} = 2"
  apply (fails_with \<open>write x::real\<close> \<open>rootcert\<close>)
  oops

lemma "sqrt 2 + sqrt 3 + sqrt 5 + sqrt 7 + sqrt 11 > 0"
  apply (fails_with \<open>at most 4 different square roots\<close> \<open>rootcert\<close>)
  oops

lemma "\<forall>x::real. x^20000 \<ge> 0"
  apply (fails_with \<open>a degree of at most 10000\<close> \<open>rootcert\<close>)
  oops

lemma "card {z. Re z * Im z > 0 \<and> z^8 = 1} = 2"
  apply (fails_with \<open>This must be a rational constant\<close> \<open>rootcert\<close>)
  oops

end
