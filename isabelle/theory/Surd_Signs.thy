section \<open>The sign of \<open>a + b * sqrt u\<close>, without the root\<close>

theory Surd_Signs
  imports Complex_Main
begin

text \<open>In HOL \<open>sqrt\<close> is an odd function, so the square of \<open>sqrt u\<close> is \<open>\<bar>u\<bar>\<close>.\<close>

definition surd :: "real \<Rightarrow> real \<Rightarrow> real \<Rightarrow> real" where
  "surd u a b = a + b * sqrt u"

lemma surd_root: "sqrt u = surd u 0 1"
  and surd_plain: "a = surd u a 0"
  by (simp_all add: surd_def)

lemma surd_mult: "surd u a b * surd u c d = surd u (a * c + b * d * \<bar>u\<bar>) (a * d + b * c)"
  unfolding surd_def real_sqrt_mult_self[of u, symmetric] by algebra

lemma surd_linear:
  "- surd u a b = surd u (- a) (- b)"
  "surd u a b + surd u c d = surd u (a + c) (b + d)"
  "surd u a b - surd u c d = surd u (a - c) (b - d)"
  "surd u a b / c = surd u (a / c) (b / c)"
  by (simp_all add: surd_def algebra_simps add_divide_distrib)

text \<open>The map from \<open>t\<close> to \<open>t * \<bar>t\<bar>\<close> increases, and undoes \<open>sqrt\<close>.\<close>

lemma sqrt_signed_square: "sqrt (t * \<bar>t\<bar>) = t"
  by (cases "0 \<le> t") (simp_all add: real_sqrt_minus)

lemma surd_eq_difference: "surd u a b = sqrt (a * \<bar>a\<bar>) - sqrt (- (b * \<bar>b\<bar> * u))"
  unfolding surd_def real_sqrt_minus real_sqrt_mult[of _ u] sqrt_signed_square by simp

lemma surd_sign_by_abs:
  "0 < surd u a b \<longleftrightarrow> 0 < a * \<bar>a\<bar> + b * \<bar>b\<bar> * u"
  "surd u a b = 0 \<longleftrightarrow> a * \<bar>a\<bar> + b * \<bar>b\<bar> * u = 0"
  unfolding surd_eq_difference diff_gt_0_iff_gt right_minus_eq real_sqrt_less_iff real_sqrt_eq_iff
  by linarith+

text \<open>These forms put no absolute value around \<open>a\<close> and \<open>b\<close>, which may hold other roots.\<close>

lemma surd_sign_by_cases:
  "0 < surd u a b \<longleftrightarrow>
    0 < a \<and> (b\<^sup>2 * \<bar>u\<bar> < a\<^sup>2 \<or> 0 < b * u) \<or> 0 < b * u \<and> a\<^sup>2 < b\<^sup>2 * \<bar>u\<bar>"
  "surd u a b = 0 \<longleftrightarrow> a\<^sup>2 = b\<^sup>2 * \<bar>u\<bar> \<and> a * (b * u) \<le> 0"
proof -
  define c where "c = b * sqrt u"
  have sum: "surd u a b = a + c"
    by (simp add: surd_def c_def)
  have square: "b\<^sup>2 * \<bar>u\<bar> = c\<^sup>2"
    unfolding c_def power_mult_distrib by (simp add: power2_eq_square)
  have signs: "0 < b * u \<longleftrightarrow> 0 < c" "0 \<le> b * u \<longleftrightarrow> 0 \<le> c" "b * u \<le> 0 \<longleftrightarrow> c \<le> 0"
    by (simp_all add: c_def zero_less_mult_iff zero_le_mult_iff mult_le_0_iff)
  have less: "s\<^sup>2 < t\<^sup>2 \<longleftrightarrow> \<bar>s\<bar> < \<bar>t\<bar>" for s t :: real
    by (simp only: not_le[symmetric] abs_le_square_iff)
  show "0 < surd u a b \<longleftrightarrow>
      0 < a \<and> (b\<^sup>2 * \<bar>u\<bar> < a\<^sup>2 \<or> 0 < b * u) \<or> 0 < b * u \<and> a\<^sup>2 < b\<^sup>2 * \<bar>u\<bar>"
    unfolding sum square signs less by linarith
  show "surd u a b = 0 \<longleftrightarrow> a\<^sup>2 = b\<^sup>2 * \<bar>u\<bar> \<and> a * (b * u) \<le> 0"
    unfolding sum square mult_le_0_iff[of a] signs power2_eq_iff by linarith
qed

text \<open>Where the conjugate is 0, the divisor is \<open>2 * a\<close>.\<close>

lemma divide_surd:
  "t / surd u a b =
    (if a\<^sup>2 = b\<^sup>2 * \<bar>u\<bar> then if 0 < a * (b * u) then t / (2 * a) else 0
     else t * (a - b * sqrt u) / (a\<^sup>2 - b\<^sup>2 * \<bar>u\<bar>))"
proof -
  have product: "a\<^sup>2 - b\<^sup>2 * \<bar>u\<bar> = surd u a b * (a - b * sqrt u)"
    unfolding surd_def real_sqrt_mult_self[of u, symmetric] by algebra
  consider (zero) "surd u a b = 0" | (conjugate) "surd u a b \<noteq> 0" "a - b * sqrt u = 0"
    | (neither) "surd u a b \<noteq> 0" "a - b * sqrt u \<noteq> 0"
    by blast
  then show ?thesis
  proof cases
    case zero
    then have "a\<^sup>2 = b\<^sup>2 * \<bar>u\<bar>" "\<not> 0 < a * (b * u)"
      unfolding surd_sign_by_cases by simp_all
    with zero show ?thesis
      by simp
  next
    case conjugate
    then have "a\<^sup>2 - b\<^sup>2 * \<bar>u\<bar> = 0"
      by (simp only: product mult_zero_right)
    then have same: "a\<^sup>2 = b\<^sup>2 * \<bar>u\<bar>"
      by simp
    moreover from conjugate(1) same have "0 < a * (b * u)"
      unfolding surd_sign_by_cases by simp
    moreover have "surd u a b = 2 * a"
      using conjugate(2) unfolding surd_def by linarith
    ultimately show ?thesis
      by simp
  next
    case neither
    then have "a\<^sup>2 - b\<^sup>2 * \<bar>u\<bar> \<noteq> 0"
      unfolding product by simp
    with neither show ?thesis
      by (subst if_not_P) (simp, simp add: product)
  qed
qed

end
