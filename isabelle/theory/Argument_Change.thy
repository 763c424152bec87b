section \<open>The Cauchy index measures the change of argument\<close>

theory Argument_Change
  imports Cauchy_Index Real_Complex_Poly
begin

text \<open>
  As \<open>t\<close> runs along the real line, the line through \<open>0\<close> and \<open>Q(t)\<close> turns. Its angle is followed
  in two ways: as \<open>arctan (Im Q / Re Q)\<close>, corrected by \<open>\<pi>\<close> at each pole, and as a sum over the
  linear factors of \<open>Q\<close>. Comparing them replaces the argument principle. A real root only changes
  the sign of \<open>Q\<close> and leaves the line alone, so roots on the path need no special case.
\<close>

subsection \<open>The arctangent of a rational function\<close>

lemma arctan_add_reciprocal: "arctan (x / y) + arctan (y / x) = sgn x * sgn y * pi / 2"
  using arctan_inverse[of "x / y"] by (cases "x = 0 \<or> y = 0") auto

lemma eventually_nonroot:
  fixes p :: "real poly"
  assumes "p \<noteq> 0"
  shows "\<forall>\<^sub>F t in at x within S. poly p t \<noteq> 0"
proof -
  have "\<forall>\<^sub>F t in at x within S. \<forall>y\<in>{y. poly p y = 0}. t \<noteq> y"
    using poly_roots_finite[OF assms] by (intro eventually_ball_finite ballI eventually_neq_at_within)
  then show ?thesis by eventually_elim auto
qed

lemma ratio_converges:
  fixes p q :: "real poly"
  assumes "p \<noteq> 0" "q = 0 \<or> order x p \<le> order x q"
  obtains l where "\<And>S. ((\<lambda>t. poly q t / poly p t) \<longlongrightarrow> l) (at x within S)"
proof -
  let ?g = "[:- x, 1:] ^ order x p"
  obtain p' where p: "p = ?g * p'" and "poly p' x \<noteq> 0"
    using order_decomp[OF assms(1)] poly_eq_0_iff_dvd by metis
  obtain q' where q: "q = ?g * q'"
    using assms(2) order_divides by (metis dvdE)
  have "((\<lambda>t. poly q t / poly p t) \<longlongrightarrow> poly q' x / poly p' x) (at x within S)" for S
  proof (rule Lim_transform_eventually)
    show "((\<lambda>t. poly q' t / poly p' t) \<longlongrightarrow> poly q' x / poly p' x) (at x within S)"
      using \<open>poly p' x \<noteq> 0\<close> by (intro tendsto_intros)
    have "poly p t = poly ?g t * poly p' t" "poly q t = poly ?g t * poly q' t" for t
      using p q by (metis poly_mult)+
    then show "\<forall>\<^sub>F t in at x within S. poly q' t / poly p' t = poly q t / poly p t"
      by (simp add: eventually_at_filter)
  qed
  then show thesis ..
qed

lemma arctan_ratio_jump:
  fixes p q :: "real poly"
  assumes "p \<noteq> 0"
  defines "A \<equiv> \<lambda>t. arctan (poly q t / poly p t)"
  shows "\<exists>l. (A \<longlongrightarrow> l) (at_left x) \<and> (A \<longlongrightarrow> l + pi * of_int (jump q p x)) (at_right x)"
proof (cases "q = 0 \<or> order x p \<le> order x q")
  case True
  then obtain l where "((\<lambda>t. poly q t / poly p t) \<longlongrightarrow> l) (at x within S)" for S
    using ratio_converges[OF assms(1)] by metis
  then have "(A \<longlongrightarrow> arctan l) (at x within S)" for S
    unfolding A_def by (rule tendsto_arctan)
  moreover have "jump q p x = 0"
    using True by (auto simp: jump_def crossing_def)
  ultimately show ?thesis by auto
next
  case False
  then obtain l where l: "((\<lambda>t. poly p t / poly q t) \<longlongrightarrow> l) (at x within S)" for S
    using ratio_converges[of q p x] by (metis nat_le_linear)
  have limit: "(A \<longlongrightarrow> of_int s * pi / 2 - arctan l) (at x within S)"
    if "\<forall>\<^sub>F t in at x within S. signum (poly (p * q) t) = s" for s S
  proof (rule Lim_transform_eventually)
    show "((\<lambda>t. of_int s * pi / 2 - arctan (poly p t / poly q t)) \<longlongrightarrow> of_int s * pi / 2 - arctan l)
        (at x within S)"
      by (intro tendsto_diff tendsto_const tendsto_arctan l)
    from that show "\<forall>\<^sub>F t in at x within S. of_int s * pi / 2 - arctan (poly p t / poly q t) = A t"
    proof eventually_elim
      case (elim t)
      then have "of_int s = sgn (poly p t * poly q t)" by (auto simp: signum_def sgn_if)
      then show ?case
        using arctan_add_reciprocal[of "poly p t" "poly q t"] by (simp add: A_def sgn_mult)
    qed
  qed
  let ?left = "sign_left (p * q) (ereal x)" and ?right = "sign_right (p * q) (ereal x)"
  have "?right = ?left + 2 * jump q p x"
    using False twice_crossing[of "p * q" x] by (simp add: jump_def)
  then have "of_int ?right * pi / 2 - arctan l = of_int ?left * pi / 2 - arctan l + pi * of_int (jump q p x)"
    by (simp add: field_simps)
  moreover have "\<forall>\<^sub>F t in at_left x. signum (poly (p * q) t) = ?left"
    and "\<forall>\<^sub>F t in at_right x. signum (poly (p * q) t) = ?right"
    using eventually_one_sided_signs[of "p * q" "ereal x"] by (simp_all add: left_of_def right_of_def)
  ultimately show ?thesis using limit by metis
qed

lemma step_function_limits:
  fixes c x y :: real
  shows "((\<lambda>t. if y < t then c else 0) \<longlongrightarrow> (if y < x then c else 0)) (at_left x)"
    and "((\<lambda>t. if y < t then c else 0) \<longlongrightarrow> (if y < x then c else 0) + (if y = x then c else 0))
      (at_right x)"
proof -
  have "\<forall>\<^sub>F t in at_left x. y < t \<longleftrightarrow> y < x"
    unfolding eventually_at_left_field by (intro exI[of _ "if y < x then y else x - 1"]) auto
  then show "((\<lambda>t. if y < t then c else 0) \<longlongrightarrow> (if y < x then c else 0)) (at_left x)"
    by (intro tendsto_eventually, elim eventually_mono) auto
  have "\<forall>\<^sub>F t in at_right x. y < t \<longleftrightarrow> y \<le> x"
    unfolding eventually_at_right_field by (intro exI[of _ "if x < y then y else x + 1"]) auto
  then show "((\<lambda>t. if y < t then c else 0) \<longlongrightarrow> (if y < x then c else 0) + (if y = x then c else 0))
      (at_right x)"
    by (intro tendsto_eventually, elim eventually_mono) auto
qed

text \<open>Taking away \<open>\<pi>\<close> for each jump so far leaves a continuous function.\<close>

lemma continuous_arctan_ratio:
  fixes p q :: "real poly"
  assumes "p \<noteq> 0"
  obtains \<phi> where "\<And>x. isCont \<phi> x"
    and "\<And>t. poly p t \<noteq> 0 \<Longrightarrow>
      \<phi> t = arctan (poly q t / poly p t) - pi * of_int (\<Sum>y\<in>roots_in p {..<t}. jump q p y)"
proof -
  define A where "A = (\<lambda>t. arctan (poly q t / poly p t))"
  define Z where "Z = {y. poly p y = 0}"
  define J where "J t = (\<Sum>y\<in>Z. if y < t then real_of_int (jump q p y) else 0)" for t
  have "finite Z" using poly_roots_finite[OF assms] by (simp add: Z_def)
  have "\<exists>L. \<forall>x. (A \<longlongrightarrow> L x) (at_left x) \<and> (A \<longlongrightarrow> L x + pi * of_int (jump q p x)) (at_right x)"
    unfolding A_def by (intro choice allI arctan_ratio_jump assms)
  then obtain L where left: "(A \<longlongrightarrow> L x) (at_left x)"
    and right: "(A \<longlongrightarrow> L x + pi * of_int (jump q p x)) (at_right x)" for x
    by blast
  have L: "L t = A t" if "poly p t \<noteq> 0" for t
  proof (rule tendsto_unique[OF _ left])
    show "(A \<longlongrightarrow> A t) (at_left t)" unfolding A_def using that by (intro tendsto_intros)
  qed simp
  have same_limits: "(L \<longlongrightarrow> l) (at x within S)" if "(A \<longlongrightarrow> l) (at x within S)" for l x S
    using that by (rule Lim_transform_eventually)
      (use eventually_nonroot[OF assms, of x S] in \<open>auto simp: L elim: eventually_mono\<close>)
  have "isCont (\<lambda>t. L t - pi * J t) x" for x
  proof -
    have "(J \<longlongrightarrow> J x) (at_left x)"
      unfolding J_def by (intro tendsto_sum step_function_limits)
    then have "((\<lambda>t. L t - pi * J t) \<longlongrightarrow> L x - pi * J x) (at_left x)"
      by (intro tendsto_intros same_limits left)
    moreover have "(J \<longlongrightarrow> J x + (\<Sum>y\<in>Z. if y = x then of_int (jump q p y) else 0)) (at_right x)"
      unfolding J_def sum.distrib[symmetric] by (intro tendsto_sum step_function_limits)
    then have "(J \<longlongrightarrow> J x + of_int (jump q p x)) (at_right x)"
      using \<open>finite Z\<close> by (cases "poly p x = 0") (simp_all add: Z_def jump_def order_0I)
    then have "((\<lambda>t. L t - pi * J t) \<longlongrightarrow> L x + pi * of_int (jump q p x) - pi * (J x + of_int (jump q p x)))
        (at_right x)"
      by (intro tendsto_diff tendsto_mult_left same_limits right)
    ultimately show ?thesis
      unfolding isCont_def filterlim_at_split by (simp add: algebra_simps)
  qed
  moreover have "J t = of_int (\<Sum>y\<in>roots_in p {..<t}. jump q p y)" for t
    unfolding J_def sum.inter_filter[OF \<open>finite Z\<close>, symmetric]
    by (simp add: Z_def roots_in_def conj_commute)
  ultimately show thesis
    by (intro that[of "\<lambda>t. L t - pi * J t"]) (simp_all add: L A_def)
qed

lemma constant_if_sine_vanishes:
  fixes f :: "real \<Rightarrow> real"
  assumes "\<And>x. isCont f x" "\<And>x. sin (f x) = 0"
  shows "f a = f b"
proof -
  have "\<not> f a < f b" for a b
  proof
    assume "f a < f b"
    moreover obtain i j :: int where "f a = of_int i * pi" "f b = of_int j * pi"
      using assms(2) sin_zero_iff_int2 by meson
    ultimately have "(of_int i + 1 / 2) * pi \<le> f b" by simp
    then have "f a + pi / 2 \<le> f b" using \<open>f a = of_int i * pi\<close> by (simp add: algebra_simps)
    moreover have "connected (range f)"
      using assms(1) by (intro connected_continuous_image continuous_at_imp_continuous_on) auto
    ultimately have "f a + pi / 2 \<in> range f"
      using connectedD_interval[of "range f" "f a" "f b" "f a + pi / 2"] by simp
    then have "sin (f a + pi / 2) = 0" using assms(2) by auto
    then show False using assms(2)[of a] sin_cos_squared_add[of "f a"] by (simp add: sin_add)
  qed
  then show ?thesis by (meson linorder_neqE)
qed

theorem cauchy_index_angle:
  fixes p q :: "real poly" and \<theta> :: "real \<Rightarrow> real"
  assumes cont: "\<And>t. isCont \<theta> t" and angle: "\<And>t. poly q t * cos (\<theta> t) = poly p t * sin (\<theta> t)"
    and "a < b" "poly p a \<noteq> 0" "poly p b \<noteq> 0"
  shows "pi * of_int (cauchy_index q p (ereal a) (ereal b)) =
    arctan (poly q b / poly p b) - arctan (poly q a / poly p a) - (\<theta> b - \<theta> a)"
proof -
  have "p \<noteq> 0" using assms(4) by auto
  define J where "J t = (\<Sum>y\<in>roots_in p {..<t}. jump q p y)" for t
  obtain \<phi> where "isCont \<phi> x"
    and \<phi>: "poly p t \<noteq> 0 \<Longrightarrow> \<phi> t = arctan (poly q t / poly p t) - pi * of_int (J t)" for x t
    using continuous_arctan_ratio[OF \<open>p \<noteq> 0\<close>, of q] unfolding J_def by metis
  with cont have cont_diff: "isCont (\<lambda>t. \<phi> t - \<theta> t) x" for x by simp
  have off_roots: "sin (\<phi> t - \<theta> t) = 0" if "poly p t \<noteq> 0" for t
  proof -
    have "poly q t / poly p t * cos (\<theta> t) = sin (\<theta> t)" using angle[of t] that by simp
    then have "sin (arctan (poly q t / poly p t) - \<theta> t) = 0"
      unfolding sin_diff sin_arctan cos_arctan by (metis diff_self mult_1 times_divide_eq_left)
    then obtain i :: int where "arctan (poly q t / poly p t) - \<theta> t = of_int i * pi"
      by (auto simp: sin_zero_iff_int2)
    then have "\<phi> t - \<theta> t = of_int (i - J t) * pi" by (simp add: \<phi>[OF that] algebra_simps)
    then show ?thesis using sin_zero_iff_int2 by blast
  qed
  have "sin (\<phi> x - \<theta> x) = 0" for x
  proof (rule tendsto_unique)
    show "((\<lambda>t. sin (\<phi> t - \<theta> t)) \<longlongrightarrow> sin (\<phi> x - \<theta> x)) (at x)"
      using cont_diff[of x] unfolding isCont_def by (rule tendsto_sin)
    show "((\<lambda>t. sin (\<phi> t - \<theta> t)) \<longlongrightarrow> 0) (at x)"
      by (intro tendsto_eventually eventually_mono[OF eventually_nonroot[OF \<open>p \<noteq> 0\<close>]] off_roots)
  qed simp
  with cont_diff have "\<phi> a - \<theta> a = \<phi> b - \<theta> b" by (rule constant_if_sine_vanishes)
  moreover have "J b = J a + cauchy_index q p (ereal a) (ereal b)"
  proof -
    have "roots_in p {..<b} = roots_in p {..<a} \<union> roots_in p (between (ereal a) (ereal b))"
      using assms(3,4) by (auto simp: roots_in_def between_def not_less_iff_gr_or_eq)
    moreover have "roots_in p {..<a} \<inter> roots_in p (between (ereal a) (ereal b)) = {}"
      by (auto simp: roots_in_def between_def)
    ultimately show ?thesis
      by (simp add: J_def cauchy_index_def sum.union_disjoint finite_roots_in \<open>p \<noteq> 0\<close>)
  qed
  ultimately show ?thesis using assms(4,5) by (simp add: \<phi> algebra_simps)
qed

subsection \<open>The angle of a complex polynomial along the real line\<close>

definition argument_index :: "complex poly \<Rightarrow> ereal \<Rightarrow> ereal \<Rightarrow> int" where
  "argument_index Q = cauchy_index (map_poly Im Q) (map_poly Re Q)"

definition slope_angle :: "complex \<Rightarrow> real" where
  "slope_angle z = arctan (Im z / Re z)"

text \<open>The angle of \<open>t - r\<close>, up to a constant. For a real \<open>r\<close> it is \<open>0\<close>, since \<open>x / 0 = 0\<close>.\<close>

definition factor_angle :: "complex \<Rightarrow> real \<Rightarrow> real" where
  "factor_angle r t = arctan ((t - Re r) / Im r)"

lemma poly_map_Re [simp]: "poly (map_poly Re Q) t = Re (poly Q (of_real t))"
  and poly_map_Im [simp]: "poly (map_poly Im Q) t = Im (poly Q (of_real t))"
  by (induction Q) (simp_all add: map_poly_pCons)

lemma slope_angle_scale: "c \<noteq> 0 \<Longrightarrow> slope_angle (of_real c * z) = slope_angle z"
  by (simp add: slope_angle_def)

lemma argument_index_scale:
  assumes "c > 0"
  shows "argument_index (smult (of_real c) Q) a b = argument_index Q a b"
proof -
  have "map_poly Re (smult (of_real c) Q) = smult c (map_poly Re Q)"
    "map_poly Im (smult (of_real c) Q) = smult c (map_poly Im Q)"
    by (simp_all add: poly_eq_iff coeff_map_poly)
  with assms show ?thesis
    by (simp add: argument_index_def cauchy_index_smult_left cauchy_index_smult_right signum_def)
qed

lemma poly_eq_prod_roots: "poly Q z = lead_coeff Q * (\<Prod>r\<in>#proots Q. z - r)"
  for Q :: "complex poly"
  using arg_cong[OF complex_poly_decompose_multiset[of Q], of "\<lambda>p. poly p z"]
  by (simp add: poly_prod_mset)

lemma linear_factor_polar: "\<exists>\<theta>. \<forall>t. \<exists>\<rho>. of_real t - r = rcis \<rho> (\<theta> + factor_angle r t)"
proof (cases "Im r = 0")
  case True
  then have "of_real t - r = rcis (t - Re r) (0 + factor_angle r t)" for t
    by (simp add: factor_angle_def complex_eq_iff)
  then show ?thesis by blast
next
  case False
  have "of_real t - r = rcis (- Im r / cos (factor_angle r t)) (pi / 2 + factor_angle r t)" for t
    using False tan_arctan[of "(t - Re r) / Im r"]
    unfolding complex_eq_iff Re_rcis Im_rcis cos_add sin_add
    by (simp add: factor_angle_def tan_def field_simps)
  then show ?thesis by blast
qed

lemma poly_polar: "\<exists>\<theta>. \<forall>t. \<exists>\<rho>. poly Q (of_real t) = rcis \<rho> (\<theta> + (\<Sum>r\<in>#proots Q. factor_angle r t))"
proof -
  have "\<exists>\<theta>. \<forall>t. \<exists>\<rho>. c * (\<Prod>r\<in>#M. of_real t - r) = rcis \<rho> (\<theta> + (\<Sum>r\<in>#M. factor_angle r t))" for c M
  proof (induction M)
    case empty
    show ?case using rcis_Ex[of c] by auto
  next
    case (add r M)
    then obtain \<theta> \<rho> where
      "c * (\<Prod>r\<in>#M. of_real t - r) = rcis (\<rho> t) (\<theta> + (\<Sum>r\<in>#M. factor_angle r t))" for t
      by metis
    moreover obtain \<theta>' \<rho>' where "of_real t - r = rcis (\<rho>' t) (\<theta>' + factor_angle r t)" for t
      using linear_factor_polar by metis
    ultimately have "(of_real t - r) * (c * (\<Prod>r\<in>#M. of_real t - r)) =
        rcis (\<rho>' t * \<rho> t) (\<theta>' + factor_angle r t + (\<theta> + (\<Sum>r\<in>#M. factor_angle r t)))" for t
      by (simp only: rcis_mult)
    then have "c * (\<Prod>r\<in>#add_mset r M. of_real t - r) =
        rcis (\<rho>' t * \<rho> t) (\<theta> + \<theta>' + (\<Sum>r\<in>#add_mset r M. factor_angle r t))" for t
      by (simp add: ac_simps)
    then show ?case by blast
  qed
  then show ?thesis by (subst poly_eq_prod_roots)
qed

theorem argument_index_bounded:
  assumes "a < b" "Re (poly Q (of_real a)) \<noteq> 0" "Re (poly Q (of_real b)) \<noteq> 0"
  shows "pi * of_int (argument_index Q (ereal a) (ereal b)) =
    slope_angle (poly Q (of_real b)) - slope_angle (poly Q (of_real a))
      - (\<Sum>r\<in>#proots Q. factor_angle r b - factor_angle r a)"
proof -
  obtain \<theta> \<rho> where polar:
    "poly Q (of_real t) = rcis (\<rho> t) (\<theta> + (\<Sum>r\<in>#proots Q. factor_angle r t))" for t
    using poly_polar by metis
  have "isCont (factor_angle r) t" for r t
    unfolding factor_angle_def divide_inverse by (intro continuous_intros)
  then have "isCont (\<lambda>t. \<Sum>r\<in>#M. factor_angle r t) t" for M t
    by (induction M) simp_all
  then have "pi * of_int (argument_index Q (ereal a) (ereal b)) =
      arctan (poly (map_poly Im Q) b / poly (map_poly Re Q) b)
      - arctan (poly (map_poly Im Q) a / poly (map_poly Re Q) a)
      - (\<theta> + (\<Sum>r\<in>#proots Q. factor_angle r b) - (\<theta> + (\<Sum>r\<in>#proots Q. factor_angle r a)))"
    unfolding argument_index_def using assms by (intro cauchy_index_angle) (simp_all add: polar)
  moreover have "(\<Sum>r\<in>#M. factor_angle r b - factor_angle r a) =
      (\<Sum>r\<in>#M. factor_angle r b) - (\<Sum>r\<in>#M. factor_angle r a)" for M
    by (induction M) simp_all
  ultimately show ?thesis by (simp add: slope_angle_def)
qed

lemma factor_angle_sweep:
  "((\<lambda>t. factor_angle r t - factor_angle r (- t)) \<longlongrightarrow> pi * sgn (Im r)) at_top"
proof -
  have limit: "((\<lambda>t. arctan ((t + x) / y)) \<longlongrightarrow> pi / 2) at_top" if "y > 0" for x y :: real
  proof (rule filterlim_compose[OF tendsto_arctan_at_top], unfold filterlim_at_top, intro allI)
    fix z
    show "\<forall>\<^sub>F t in at_top. z \<le> (t + x) / y"
      using eventually_ge_at_top[of "z * y - x"] by eventually_elim (simp add: that field_simps)
  qed
  have half: "((\<lambda>t. arctan ((t + x) / y)) \<longlongrightarrow> pi * sgn y / 2) at_top" for x y :: real
    using limit[of y x] tendsto_minus[OF limit[of "- y" x]]
    by (cases y "0 :: real" rule: linorder_cases) (simp_all add: arctan_minus)
  have "factor_angle r t - factor_angle r (- t) =
      arctan ((t + - Re r) / Im r) + arctan ((t + Re r) / Im r)" for t
    using arctan_minus[of "(t + Re r) / Im r"] by (simp add: factor_angle_def minus_divide_left)
  with tendsto_add[OF half[of "- Re r" "Im r"] half[of "Re r" "Im r"]] show ?thesis
    by (simp add: mult.commute)
qed

lemma slope_angle_at_infinity:
  assumes "Re (lead_coeff Q) \<noteq> 0" "s \<noteq> 0"
  shows "((\<lambda>t. slope_angle (poly Q (of_real (s * t)))) \<longlongrightarrow> slope_angle (lead_coeff Q)) at_top"
proof (rule Lim_transform_eventually)
  let ?R = "\<lambda>t. poly (reflect_poly Q) (of_real (inverse s * inverse t))"
  have "(?R \<longlongrightarrow> poly (reflect_poly Q) (of_real (inverse s * 0))) at_top"
    by (intro tendsto_poly tendsto_of_real tendsto_mult_left tendsto_inverse_0_at_top filterlim_ident)
  then have "(?R \<longlongrightarrow> lead_coeff Q) at_top" by simp
  then show "((\<lambda>t. slope_angle (?R t)) \<longlongrightarrow> slope_angle (lead_coeff Q)) at_top"
    unfolding slope_angle_def by (intro tendsto_arctan tendsto_divide tendsto_Re tendsto_Im assms)
  show "\<forall>\<^sub>F t in at_top. slope_angle (?R t) = slope_angle (poly Q (of_real (s * t)))"
    using eventually_gt_at_top[of 0]
  proof eventually_elim
    case (elim t)
    with assms(2) have "?R t = of_real ((inverse s * inverse t) ^ degree Q) * poly Q (of_real (s * t))"
      by (simp add: poly_reflect_poly_nz)
    with elim assms(2) show ?case by (simp only:) (rule slope_angle_scale, simp)
  qed
qed

theorem argument_index_real_line:
  assumes "Re (lead_coeff Q) \<noteq> 0"
  shows "of_int (argument_index Q (- \<infinity>) \<infinity>) = - (\<Sum>r\<in>#proots Q. sgn (Im r))"
proof -
  let ?I = "argument_index Q (- \<infinity>) \<infinity>"
  define f where "f t = slope_angle (poly Q (of_real (1 * t))) - slope_angle (poly Q (of_real (- 1 * t)))
    - (\<Sum>r\<in>#proots Q. factor_angle r t - factor_angle r (- t))" for t
  have "((\<lambda>t. \<Sum>r\<in>#M. factor_angle r t - factor_angle r (- t)) \<longlongrightarrow> pi * (\<Sum>r\<in>#M. sgn (Im r))) at_top"
    for M
    by (induction M) (simp_all add: distrib_left tendsto_add factor_angle_sweep)
  then have "(f \<longlongrightarrow> slope_angle (lead_coeff Q) - slope_angle (lead_coeff Q)
      - pi * (\<Sum>r\<in>#proots Q. sgn (Im r))) at_top"
    unfolding f_def by (intro tendsto_diff slope_angle_at_infinity assms) simp_all
  moreover have "(f \<longlongrightarrow> pi * of_int ?I) at_top"
  proof (rule tendsto_eventually)
    have "coeff (map_poly Re Q) (degree Q) \<noteq> 0" using assms by (simp add: coeff_map_poly)
    then have "finite {x. poly (map_poly Re Q) x = 0}" by (intro poly_roots_finite) auto
    then have "\<forall>\<^sub>F t in at_top. \<forall>x\<in>{x. poly (map_poly Re Q) x = 0}. \<bar>x\<bar> < t"
      by (intro eventually_ball_finite ballI eventually_gt_at_top)
    with eventually_gt_at_top[of 0] show "\<forall>\<^sub>F t in at_top. f t = pi * of_int ?I"
    proof eventually_elim
      case (elim t)
      then have "roots_in (map_poly Re Q) (between (- \<infinity>) \<infinity>) =
          roots_in (map_poly Re Q) (between (ereal (- t)) (ereal t))"
        by (force simp: roots_in_def between_def)
      then have "?I = argument_index Q (ereal (- t)) (ereal t)"
        by (simp add: argument_index_def cauchy_index_def)
      moreover have "Re (poly Q (of_real x)) \<noteq> 0" if "\<bar>x\<bar> = t" for x
        using elim that by auto
      ultimately show ?case
        using argument_index_bounded[of "- t" t Q] \<open>0 < t\<close> by (simp add: f_def del: of_real_minus)
    qed
  qed
  ultimately have "pi * of_int ?I = pi * - (\<Sum>r\<in>#proots Q. sgn (Im r))"
    using tendsto_unique[OF trivial_limit_at_top_linorder] by fastforce
  then show ?thesis using pi_neq_zero mult_left_cancel by blast
qed

end
