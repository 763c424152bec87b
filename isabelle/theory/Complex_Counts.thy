section \<open>Counting roots in a half-plane, a disc and a rectangle\<close>

theory Complex_Counts
  imports Argument_Change Mobius
begin

text \<open>
  Each count comes from an identity about a single point, summed over the multiset of roots.
  Roots on the border are allowed throughout.
\<close>

lemma root_count_eq_size:
  assumes "p \<noteq> 0"
  shows "root_count p S = size {#z \<in># proots p. z \<in> S#}"
proof -
  have "set_mset {#z \<in># proots p. z \<in> S#} = roots_in p S"
    using assms by (auto simp: roots_in_def)
  then show ?thesis
    unfolding size_multiset_overloaded_eq root_count_def
    using assms by (intro sum.cong) (auto simp: roots_in_def)
qed

lemma root_count_eq_sum_mset:
  fixes p :: "complex poly"
  assumes "p \<noteq> 0"
  shows "(of_nat (root_count p S) :: 'a::comm_semiring_1) = (\<Sum>z\<in>#proots p. of_bool (z \<in> S))"
proof -
  have "(of_nat (size {#z \<in># M. z \<in> S#}) :: 'a) = (\<Sum>z\<in>#M. of_bool (z \<in> S))" for M
    by (induction M) simp_all
  then show ?thesis by (simp add: root_count_eq_size assms)
qed

subsection \<open>Moving a line or a circle to the real axis\<close>

lemma proots_mobius:
  fixes p q :: "complex poly"
  assumes "p \<noteq> 0" "a * d \<noteq> b * c"
    and q: "\<And>t. c * t + d \<noteq> 0 \<Longrightarrow> poly q t = (c * t + d) ^ degree p * poly p ((a * t + b) / (c * t + d))"
  shows "q \<noteq> 0 \<and> proots q = {#(d * z - b) / (a - c * z). z \<in># {#z \<in># proots p. a \<noteq> c * z#}#}"
proof -
  define factor where "factor z = [:b - d * z, a - c * z:]" for z
  have factor: "factor z \<noteq> 0 \<and> proots (factor z) = (if a = c * z then {#} else {#(d * z - b) / (a - c * z)#})"
    for z
  proof (cases "a = c * z")
    case True
    with assms(2) show ?thesis by (auto simp: factor_def)
  next
    case False
    then have "factor z = smult (a - c * z) [:- ((d * z - b) / (a - c * z)), 1:]"
      by (simp add: factor_def)
    with False show ?thesis by (simp del: smult_pCons)
  qed
  define q' where "q' = smult (lead_coeff p) (\<Prod>z\<in>#proots p. factor z)"
  have "poly q t = poly q' t" if "c * t + d \<noteq> 0" for t
  proof -
    have "poly (factor z) t = (c * t + d) * ((a * t + b) / (c * t + d) - z)" for z
      using that by (simp add: factor_def field_simps)
    then show ?thesis
      unfolding q[OF that] q'_def poly_eq_prod_roots[of p]
      by (simp add: poly_prod_mset prod_mset.distrib size_proots_complex)
  qed
  with assms(2) have "q = q'" by (intro poly_eqI_off_roots[of "[:d, c:]"]) (auto simp: ac_simps)
  moreover have "(\<Prod>z\<in>#M. factor z) \<noteq> 0 \<and>
      proots (\<Prod>z\<in>#M. factor z) = {#(d * z - b) / (a - c * z). z \<in># {#z \<in># M. a \<noteq> c * z#}#}" for M
    by (induction M) (simp_all add: factor proots_mult del: prod_mset_zero_iff)
  ultimately show ?thesis using assms(1) by (simp add: q'_def del: prod_mset_zero_iff)
qed

definition line_image :: "complex poly \<Rightarrow> complex \<Rightarrow> complex \<Rightarrow> complex poly" where
  "line_image p a b = pcompose p [:a, b - a:]"

lemma poly_line_image: "poly (line_image p a b) t = poly p (a + (b - a) * t)"
  by (simp add: line_image_def poly_pcompose mult.commute)

lemma proots_line_image:
  assumes "p \<noteq> 0" "a \<noteq> b"
  shows "line_image p a b \<noteq> 0 \<and> proots (line_image p a b) = {#(z - a) / (b - a). z \<in># proots p#}"
  using proots_mobius[of p "b - a" 1 a 0 "line_image p a b"] assms
  by (simp add: poly_line_image add.commute)

definition circle_image :: "complex poly \<Rightarrow> complex \<Rightarrow> real \<Rightarrow> complex poly" where
  "circle_image p c r = mobius_transform p (\<i> * (of_real r - c)) (c + of_real r) (- \<i>) 1"

lemma poly_circle_image:
  assumes "1 - \<i> * t \<noteq> 0"
  shows "poly (circle_image p c r) t =
    (1 - \<i> * t) ^ degree p * poly p (c + of_real r * (1 + \<i> * t) / (1 - \<i> * t))"
proof -
  have "(\<i> * (of_real r - c) * t + (c + of_real r)) / (1 - \<i> * t) = c + of_real r * (1 + \<i> * t) / (1 - \<i> * t)"
    using assms by (simp add: field_simps)
  with assms show ?thesis by (simp add: circle_image_def poly_mobius_transform)
qed

definition circle_parameter :: "complex \<Rightarrow> real \<Rightarrow> complex \<Rightarrow> complex" where
  "circle_parameter c r z = \<i> * (of_real r - (z - c)) / (of_real r + (z - c))"

lemma proots_circle_image:
  assumes "p \<noteq> 0" "r > 0"
  shows "circle_image p c r \<noteq> 0 \<and>
    proots (circle_image p c r) = {#circle_parameter c r z. z \<in># {#z \<in># proots p. z \<noteq> c - of_real r#}#}"
proof -
  let ?a = "\<i> * (of_real r - c)" and ?b = "c + of_real r"
  have denominator: "?a - - \<i> * z = \<i> * (of_real r + (z - c))" for z
    by (simp add: algebra_simps)
  have "circle_image p c r \<noteq> 0 \<and> proots (circle_image p c r) =
      {#(1 * z - ?b) / (?a - - \<i> * z). z \<in># {#z \<in># proots p. ?a \<noteq> - \<i> * z#}#}"
    unfolding circle_image_def
    using assms by (intro proots_mobius poly_mobius_transform) (simp_all add: complex_eq_iff)
  moreover have "(1 * z - ?b) / (?a - - \<i> * z) = circle_parameter c r z" for z
    unfolding denominator circle_parameter_def divide_divide_eq_left[symmetric]
    by (rule arg_cong[where f = "\<lambda>x. x / _"]) (simp add: algebra_simps)
  moreover have "?a = - \<i> * z \<longleftrightarrow> z = c - of_real r" for z
    by (auto simp: complex_eq_iff)
  ultimately show ?thesis by (simp only: simp_thms)
qed

lemma sgn_Im_circle_parameter:
  assumes "r > 0" "z \<noteq> c - of_real r"
  shows "sgn (Im (circle_parameter c r z)) = sgn (r - cmod (z - c))"
proof -
  define u where "u = z - c"
  have "of_real r + u \<noteq> 0" using assms(2) by (auto simp: u_def complex_eq_iff)
  have "Im (circle_parameter c r z) = (r\<^sup>2 - (cmod u)\<^sup>2) / (cmod (of_real r + u))\<^sup>2"
    unfolding circle_parameter_def u_def[symmetric] Im_divide cmod_power2
    by (simp add: power2_eq_square algebra_simps)
  also have "r\<^sup>2 - (cmod u)\<^sup>2 = (r - cmod u) * (r + cmod u)"
    by (simp add: power2_eq_square algebra_simps)
  finally show ?thesis
    using \<open>of_real r + u \<noteq> 0\<close> add_pos_nonneg[OF assms(1) norm_ge_zero[of u]]
    by (simp add: sgn_mult flip: u_def)
qed

subsection \<open>Half-planes and discs\<close>

lemma count_by_side:
  fixes p q :: "complex poly"
  assumes "p \<noteq> 0" "Re (lead_coeff q) \<noteq> 0" "proots q = image_mset f (proots p)"
    and side: "\<And>z. poly p z = 0 \<Longrightarrow> sgn (Im (f z)) = sgn (g z)"
  shows "2 * int (root_count p {z. g z > (0 :: real)}) =
    int (degree p) - int (root_count p {z. g z = 0}) - argument_index q (- \<infinity>) \<infinity>"
proof -
  have "of_int (argument_index q (- \<infinity>) \<infinity>) = - (\<Sum>z\<in>#proots p. sgn (g z))"
    unfolding argument_index_real_line[OF assms(2)] assms(3) multiset.map_comp
    using assms(1) by (intro arg_cong[where f = "\<lambda>M. - sum_mset M"] image_mset_cong) (simp add: side)
  moreover have "(\<Sum>z\<in>#M. sgn (g z)) =
      2 * (\<Sum>z\<in>#M. of_bool (g z > 0)) + (\<Sum>z\<in>#M. of_bool (g z = 0)) - real (size M)" for M
    by (induction M) (simp_all add: sgn_if)
  ultimately have "2 * real (root_count p {z. g z > 0}) =
      real (degree p) - real (root_count p {z. g z = 0}) - of_int (argument_index q (- \<infinity>) \<infinity>)"
    by (simp add: root_count_eq_sum_mset assms(1) size_proots_complex)
  then show ?thesis by linarith
qed

theorem upper_half_plane_count:
  assumes "Re (lead_coeff p) \<noteq> 0"
  shows "2 * int (root_count p {z. Im z > 0}) =
    int (degree p) - int (root_count p {z. Im z = 0}) - argument_index p (- \<infinity>) \<infinity>"
  using assms by (intro count_by_side[where f = id]) auto

theorem half_plane_count:
  assumes "p \<noteq> 0" "a \<noteq> b" "Re (lead_coeff (line_image p a b)) \<noteq> 0"
  shows "2 * int (root_count p {z. Im ((z - a) / (b - a)) > 0}) =
    int (degree p) - int (root_count p {z. Im ((z - a) / (b - a)) = 0})
      - argument_index (line_image p a b) (- \<infinity>) \<infinity>"
  using assms proots_line_image by (intro count_by_side[where f = "\<lambda>z. (z - a) / (b - a)"]) auto

theorem disc_count:
  assumes "r > 0" "poly p (c - of_real r) \<noteq> 0" "Re (lead_coeff (circle_image p c r)) \<noteq> 0"
  shows "2 * int (root_count p {z. cmod (z - c) < r}) =
    int (degree p) - int (root_count p {z. cmod (z - c) = r})
      - argument_index (circle_image p c r) (- \<infinity>) \<infinity>"
proof -
  have "p \<noteq> 0" using assms(2) by auto
  with assms(2) have "{#z \<in># proots p. z \<noteq> c - of_real r#} = proots p"
    by (simp add: multiset_eq_iff order_0I)
  then have "2 * int (root_count p {z. r - cmod (z - c) > 0}) =
      int (degree p) - int (root_count p {z. r - cmod (z - c) = 0})
        - argument_index (circle_image p c r) (- \<infinity>) \<infinity>"
    using assms \<open>p \<noteq> 0\<close> proots_circle_image[of p r c]
    by (intro count_by_side[where f = "circle_parameter c r"] sgn_Im_circle_parameter) auto
  then show ?thesis by (simp add: eq_commute[of r])
qed

text \<open>The next three results cover every polynomial, with no condition at infinity or at \<open>c - r\<close>.\<close>

corollary upper_half_plane_count_normalised:
  assumes "p \<noteq> 0"
  shows "2 * int (root_count p {z. Im z > 0}) = int (degree p) - int (root_count p {z. Im z = 0})
    - argument_index (smult (inverse (lead_coeff p)) p) (- \<infinity>) \<infinity>"
  using upper_half_plane_count[of "smult (inverse (lead_coeff p)) p"] assms by simp

theorem half_plane_to_upper:
  assumes "p \<noteq> 0" "a \<noteq> b"
  shows "root_count p {z. Im ((z - a) / (b - a)) > 0} = root_count (line_image p a b) {t. Im t > 0}"
  using proots_line_image[OF assms]
  by (simp add: root_count_eq_size assms(1) flip: image_mset_filter_mset_swap)

theorem disc_to_upper:
  assumes "p \<noteq> 0" "r > 0"
  shows "root_count p {z. cmod (z - c) < r} = root_count (circle_image p c r) {t. Im t > 0}"
proof -
  have "z \<noteq> c - of_real r \<and> Im (circle_parameter c r z) > 0 \<longleftrightarrow> cmod (z - c) < r" for z
  proof (cases "z = c - of_real r")
    case False
    with sgn_Im_circle_parameter[OF assms(2) False] show ?thesis by (metis diff_gt_0_iff_gt sgn_greater)
  qed simp
  with proots_circle_image[OF assms] show ?thesis
    by (simp add: root_count_eq_size assms(1) filter_filter_mset flip: image_mset_filter_mset_swap)
qed

subsection \<open>Rectangles\<close>

definition open_box :: "complex \<Rightarrow> complex \<Rightarrow> complex set" where
  "open_box a b = {z. Re a < Re z \<and> Re z < Re b \<and> Im a < Im z \<and> Im z < Im b}"

definition closed_box :: "complex \<Rightarrow> complex \<Rightarrow> complex set" where
  "closed_box a b = {z. Re a \<le> Re z \<and> Re z \<le> Re b \<and> Im a \<le> Im z \<and> Im z \<le> Im b}"

definition segment_index :: "complex poly \<Rightarrow> complex \<Rightarrow> complex \<Rightarrow> int" where
  "segment_index p a b = argument_index (line_image p a b) (ereal 0) (ereal 1)"

text \<open>The signed angle under which \<open>z\<close> sees the segment from \<open>a\<close> to \<open>b\<close>, and \<open>0\<close> on its line.\<close>

definition subtended_angle :: "complex \<Rightarrow> complex \<Rightarrow> complex \<Rightarrow> real" where
  "subtended_angle a b z = factor_angle ((z - a) / (b - a)) 1 - factor_angle ((z - a) / (b - a)) 0"

lemma segment_index_eq:
  assumes "a \<noteq> b" "Re (poly p a) \<noteq> 0" "Re (poly p b) \<noteq> 0"
  shows "pi * of_int (segment_index p a b) =
    slope_angle (poly p b) - slope_angle (poly p a) - (\<Sum>z\<in>#proots p. subtended_angle a b z)"
proof -
  have "p \<noteq> 0" using assms(2) by auto
  with assms show ?thesis
    by (simp add: segment_index_def argument_index_bounded poly_line_image proots_line_image
        multiset.map_comp o_def subtended_angle_def)
qed

lemma horizontal_parameter:
  "(z - Complex u y) / (Complex v y - Complex u y) = Complex ((Re z - u) / (v - u)) ((Im z - y) / (v - u))"
proof -
  have direction: "Complex v y - Complex u y = of_real (v - u)" by (simp add: complex_eq_iff)
  show ?thesis unfolding direction complex_eq_iff Re_divide_of_real Im_divide_of_real by simp
qed

lemma vertical_parameter:
  "(z - Complex x u) / (Complex x v - Complex x u) = Complex ((Im z - u) / (v - u)) ((x - Re z) / (v - u))"
proof -
  have direction: "Complex x v - Complex x u = \<i> * of_real (v - u)" by (simp add: complex_eq_iff)
  show ?thesis
    unfolding direction divide_divide_eq_left[symmetric] complex_eq_iff Re_divide_of_real Im_divide_of_real
    by simp
qed

lemma factor_angle_scaled:
  assumes "w \<noteq> 0"
  shows "factor_angle (Complex (x / w) (y / w)) t = arctan ((t * w - x) / y)"
  using assms by (simp add: factor_angle_def left_diff_distrib)

text \<open>The angles add up to \<open>2\<pi>\<close> inside, \<open>\<pi>\<close> on an edge, \<open>\<pi>/2\<close> at a corner and \<open>0\<close> outside.\<close>

lemma rectangle_angles:
  assumes "x\<^sub>0 \<noteq> x\<^sub>1" "y\<^sub>0 \<noteq> y\<^sub>1"
  shows "subtended_angle (Complex x\<^sub>0 y\<^sub>0) (Complex x\<^sub>1 y\<^sub>0) z + subtended_angle (Complex x\<^sub>1 y\<^sub>0) (Complex x\<^sub>1 y\<^sub>1) z
      + subtended_angle (Complex x\<^sub>1 y\<^sub>1) (Complex x\<^sub>0 y\<^sub>1) z + subtended_angle (Complex x\<^sub>0 y\<^sub>1) (Complex x\<^sub>0 y\<^sub>0) z
    = pi / 2 * ((sgn (x\<^sub>1 - Re z) - sgn (x\<^sub>0 - Re z)) * (sgn (y\<^sub>1 - Im z) - sgn (y\<^sub>0 - Im z)))"
proof -
  define h where "h x y = arctan ((x - Re z) / (y - Im z))" for x y
  define v where "v x y = arctan ((y - Im z) / (x - Re z))" for x y
  have flip: "arctan ((x - Re z) / (Im z - y)) = - h x y" for x y
    unfolding h_def by (metis arctan_minus divide_minus_right minus_diff_eq)
  have horizontal: "subtended_angle (Complex s y) (Complex t y) z = h s y - h t y" if "s \<noteq> t" for s t y
    using that by (simp add: subtended_angle_def horizontal_parameter factor_angle_scaled flip)
  have vertical: "subtended_angle (Complex x s) (Complex x t) z = v x t - v x s" if "s \<noteq> t" for s t x
    using that by (simp add: subtended_angle_def vertical_parameter factor_angle_scaled v_def)
  have complement: "h x y = sgn (x - Re z) * sgn (y - Im z) * pi / 2 - v x y" for x y
    using arctan_add_reciprocal[of "x - Re z" "y - Im z"] by (simp add: h_def v_def)
  show ?thesis
    using assms by (simp add: horizontal vertical complement) (simp add: field_simps)
qed

text \<open>
  The condition at the corners loses nothing: roots there can be divided out, and then a constant
  factor turns the four values off the imaginary axis.
\<close>

theorem rectangle_count:
  fixes a b :: complex
  defines "a' \<equiv> Complex (Re b) (Im a)" and "b' \<equiv> Complex (Re a) (Im b)"
  assumes "Re a < Re b" "Im a < Im b" and corners: "\<And>z. z \<in> {a, a', b, b'} \<Longrightarrow> Re (poly p z) \<noteq> 0"
  shows "2 * int (root_count p (open_box a b)) = - int (root_count p (closed_box a b - open_box a b))
    - (segment_index p a a' + segment_index p a' b + segment_index p b b' + segment_index p b' a)"
    (is "2 * int ?inside = - int ?border - ?index")
proof -
  have "p \<noteq> 0" using corners by force
  have distinct: "a \<noteq> a'" "a' \<noteq> b" "b \<noteq> b'" "b' \<noteq> a"
    using assms(3,4) by (auto simp: a'_def b'_def complex_eq_iff)
  define angle where "angle z =
    subtended_angle a a' z + subtended_angle a' b z + subtended_angle b b' z + subtended_angle b' a z" for z
  have position: "x < u \<or> x = u \<or> u < x \<and> x < v \<or> x = v \<or> v < x" for x u v :: real
    by linarith
  have "angle z = pi * (2 * of_bool (z \<in> open_box a b) + of_bool (z \<in> closed_box a b - open_box a b))"
    if "poly p z = 0" for z
  proof -
    have "z \<notin> {a, a', b, b'}" using corners that by force
    then have "\<not> ((Re z = Re a \<or> Re z = Re b) \<and> (Im z = Im a \<or> Im z = Im b))"
      by (auto simp: a'_def b'_def complex_eq_iff)
    then have "(sgn (Re b - Re z) - sgn (Re a - Re z)) * (sgn (Im b - Im z) - sgn (Im a - Im z)) =
        2 * (2 * of_bool (z \<in> open_box a b) + of_bool (z \<in> closed_box a b - open_box a b))"
      using position[of "Re z" "Re a" "Re b"] position[of "Im z" "Im a" "Im b"] assms(3,4)
      by (elim disjE) (simp_all add: open_box_def closed_box_def)
    moreover have "angle z =
        pi / 2 * ((sgn (Re b - Re z) - sgn (Re a - Re z)) * (sgn (Im b - Im z) - sgn (Im a - Im z)))"
      using rectangle_angles[of "Re a" "Re b" "Im a" "Im b" z] assms(3,4)
      by (simp add: angle_def a'_def b'_def)
    ultimately show ?thesis by (simp only:)
  qed
  then have "(\<Sum>z\<in>#proots p. angle z) = pi * (2 * real ?inside + real ?border)"
    unfolding root_count_eq_sum_mset[OF \<open>p \<noteq> 0\<close>] sum_mset_distrib_left sum_mset.distrib[symmetric]
    using \<open>p \<noteq> 0\<close> by (intro arg_cong[where f = sum_mset] image_mset_cong) simp
  moreover have "pi * of_int ?index = - (\<Sum>z\<in>#proots p. angle z)"
    by (simp add: distrib_left segment_index_eq distinct corners angle_def sum_mset.distrib)
  ultimately have "pi * (of_int ?index + 2 * real ?inside + real ?border) = 0"
    by (simp only: distrib_left)
  then have "of_int ?index + 2 * real ?inside + real ?border = 0" by simp
  then show ?thesis by linarith
qed

end
