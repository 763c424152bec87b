section \<open>Descartes' rule of signs and the Descartes test\<close>

theory Descartes
  imports Budan_Fourier_Theorem Mobius
begin

lemma variations_fourier_0:
  assumes "p \<noteq> 0"
  shows "variations_at (fourier_sequence p) (ereal 0) = variations (coeffs p)"
  unfolding variations_at_def using assms
  by (intro variations_cong_signs)
    (simp add: fourier_sequence_def coeffs_def poly_0_coeff_0 coeff_higher_pderiv signum_mult
      pochhammer_pos del: upt_Suc)

theorem descartes_rule_of_signs:
  fixes p :: "real poly"
  assumes "p \<noteq> 0"
  shows "\<exists>k. variations (coeffs p) = root_count p {x. 0 < x} + 2 * k"
  using budan_fourier_above[OF assms, of 0] by (simp add: variations_fourier_0[OF assms])

theorem descartes_rule_all_roots_real:
  assumes "all_roots_real p"
  shows "variations (coeffs p) = root_count p {x. 0 < x}"
  using variations_fourier_all_roots_real[OF assms, of "ereal 0"]
  by (simp add: variations_fourier_0 all_roots_real_nonzero assms)

subsection \<open>Moving an interval to the positive half-line\<close>

definition descartes_transform :: "real poly \<Rightarrow> ereal \<Rightarrow> ereal \<Rightarrow> real poly" where
  "descartes_transform p a b =
    (if a = -\<infinity> \<and> b = \<infinity> then p
     else if a = -\<infinity> then mobius_transform p (-1) (real_of_ereal b) 0 1
     else if b = \<infinity> then mobius_transform p 1 (real_of_ereal a) 0 1
     else mobius_transform p (real_of_ereal a) (real_of_ereal b) 1 1)"

lemma mobius_image_interval:
  fixes a b :: real
  assumes "a < b"
  shows "(\<lambda>t. (a * t + b) / (t + 1)) ` {t. 0 < t} = {a<..<b}"
proof (intro equalityI subsetI)
  fix x assume "x \<in> (\<lambda>t. (a * t + b) / (t + 1)) ` {t. 0 < t}"
  with assms show "x \<in> {a<..<b}"
    by (auto simp: pos_less_divide_eq pos_divide_less_eq distrib_left)
next
  fix x assume x: "x \<in> {a<..<b}"
  define t where "t = (b - x) / (x - a)"
  have "0 < t" "t * (x - a) = b - x"
    using x by (simp_all add: t_def)
  then have "x = (a * t + b) / (t + 1)"
    by (simp add: field_simps)
  with \<open>0 < t\<close> show "x \<in> (\<lambda>t. (a * t + b) / (t + 1)) ` {t. 0 < t}"
    by blast
qed

lemma descartes_transformE:
  assumes "a < b" "\<not> (a = -\<infinity> \<and> b = \<infinity>)"
  obtains c d e f where "descartes_transform p a b = mobius_transform p c d e f" "c * f \<noteq> d * e"
    "\<And>t. 0 < t \<Longrightarrow> e * t + f \<noteq> 0" "(\<lambda>t. (c * t + d) / (e * t + f)) ` {t. 0 < t} = between a b"
proof -
  consider x y where "a = ereal x" "b = ereal y" "x < y"
    | x where "a = ereal x" "b = \<infinity>" | y where "a = -\<infinity>" "b = ereal y"
    using assms by (cases a; cases b) auto
  then show ?thesis
  proof cases
    case (1 x y)
    then show ?thesis
      by (intro that[of x y 1 1]) (simp_all add: descartes_transform_def between_eq mobius_image_interval)
  next
    case (2 x)
    have "(\<lambda>t. t + x) ` {t. 0 < t} = {x<..}"
      by (auto intro: image_eqI[of _ _ "_ - x"])
    with 2 show ?thesis
      by (intro that[of 1 x 0 1]) (simp_all add: descartes_transform_def between_eq)
  next
    case (3 y)
    have "(\<lambda>t. y - t) ` {t. 0 < t} = {..<y}"
      by (auto intro: image_eqI[of _ _ "y - _"])
    with 3 show ?thesis
      by (intro that[of "-1" y 0 1]) (simp_all add: descartes_transform_def between_eq)
  qed
qed

lemma root_count_descartes_transform:
  assumes "p \<noteq> 0" "a < b" "\<not> (a = -\<infinity> \<and> b = \<infinity>)"
  shows "descartes_transform p a b \<noteq> 0 \<and>
    root_count (descartes_transform p a b) {x. 0 < x} = root_count p (between a b)"
  using assms(2,3)
proof (rule descartes_transformE[where p = p], goal_cases)
  case (1 c d e f)
  then show ?case
    using counts_mobius_transform[OF \<open>p \<noteq> 0\<close> 1(2), of "{t. 0 < t}" Multiple]
    by (simp add: mobius_transform_nonzero \<open>p \<noteq> 0\<close>)
qed

lemma of_real_mobius_transform:
  "of_real_poly (mobius_transform p a b c d) =
    mobius_transform (of_real_poly p) (of_real a) (of_real b) (of_real c) (of_real d)"
proof -
  have "of_real_poly (\<Sum>i\<in>I. smult (f i) (g i)) = (\<Sum>i\<in>I. smult (of_real (f i)) (of_real_poly (g i)))"
    for f g and I :: "nat set"
    by (simp add: poly_eq_iff coeff_sum)
  then show ?thesis
    by (simp add: mobius_transform_def of_real_poly_mult of_real_poly_power)
qed

lemma all_roots_real_mobius_transform:
  assumes "all_roots_real p" and det: "a * d \<noteq> b * c"
  shows "all_roots_real (mobius_transform p a b c d)"
  unfolding all_roots_real_def
proof (intro allI impI)
  fix z assume root: "poly (of_real_poly (mobius_transform p a b c d)) z = 0"
  show "z \<in> \<real>"
  proof (cases "of_real c * z + of_real d = 0")
    case True
    with det show ?thesis
      by (auto simp: complex_eq_iff complex_is_Real_iff)
  next
    case False
    with root assms(1) have "(of_real a * z + of_real b) / (of_real c * z + of_real d) \<in> \<real>"
      by (simp add: of_real_mobius_transform poly_mobius_transform all_roots_real_def)
    then have "(a * d - b * c) * Im z = 0"
      using False by (simp add: complex_is_Real_iff Im_complex_div_eq_0 algebra_simps)
    with det show ?thesis
      by (simp add: complex_is_Real_iff)
  qed
qed

subsection \<open>The Descartes test\<close>

definition descartes_bound :: "real poly \<Rightarrow> ereal \<Rightarrow> ereal \<Rightarrow> nat" where
  "descartes_bound p a b =
    (if a = -\<infinity> \<and> b = \<infinity>
     then variations (coeffs (descartes_transform p (-\<infinity>) (ereal 0))) + order 0 p
       + variations (coeffs (descartes_transform p (ereal 0) \<infinity>))
     else variations (coeffs (descartes_transform p a b)))"

lemma root_count_line_split:
  assumes "p \<noteq> 0"
  shows "root_count p (between (-\<infinity>) \<infinity>) =
    root_count p (between (-\<infinity>) (ereal 0)) + order 0 p + root_count p (between (ereal 0) \<infinity>)"
  unfolding root_count_def using assms by (intro sum_roots_split order_0I) simp_all

theorem descartes_test:
  assumes "p \<noteq> 0" "a < b"
  shows "\<exists>k. descartes_bound p a b = root_count p (between a b) + 2 * k"
proof -
  have proper: "\<exists>k. variations (coeffs (descartes_transform p c d)) = root_count p (between c d) + 2 * k"
    if "c < d" "\<not> (c = -\<infinity> \<and> d = \<infinity>)" for c d
    using root_count_descartes_transform[OF \<open>p \<noteq> 0\<close> that] descartes_rule_of_signs by metis
  show ?thesis
  proof (cases "a = -\<infinity> \<and> b = \<infinity>")
    case True
    then show ?thesis
      using proper[of "-\<infinity>" "ereal 0"] proper[of "ereal 0" \<infinity>]
      by (auto simp: descartes_bound_def root_count_line_split[OF \<open>p \<noteq> 0\<close>]) presburger
  next
    case False
    then show ?thesis
      using proper[OF \<open>a < b\<close>] by (auto simp: descartes_bound_def)
  qed
qed

theorem descartes_test_all_roots_real:
  assumes "all_roots_real p" "a < b"
  shows "descartes_bound p a b = root_count p (between a b)"
proof -
  have "p \<noteq> 0"
    using assms(1) by (rule all_roots_real_nonzero)
  have "variations (coeffs (descartes_transform p c d)) = root_count p (between c d)"
    if "c < d" "\<not> (c = -\<infinity> \<and> d = \<infinity>)" for c d
  proof -
    from that have "all_roots_real (descartes_transform p c d)"
      by (rule descartes_transformE[where p = p]) (simp add: all_roots_real_mobius_transform assms)
    then show ?thesis
      using root_count_descartes_transform[OF \<open>p \<noteq> 0\<close> that] by (simp add: descartes_rule_all_roots_real)
  qed
  then show ?thesis
    using \<open>a < b\<close> by (simp add: descartes_bound_def root_count_line_split[OF \<open>p \<noteq> 0\<close>])
qed

end
