section \<open>Counting roots on a line, a circle and the border of a rectangle\<close>

theory Border_Counts
  imports Complex_Counts Sturm_Counts
begin

text \<open>
  Each border is moved to the real axis. There the roots of a complex polynomial are those of a real
  one, which the extended Sturm theorem counts.
\<close>

definition gcd_of_parts :: "complex poly \<Rightarrow> real poly" where
  "gcd_of_parts q = last (map_poly Re q # signed_remainders (map_poly Re q) (map_poly Im q))"

lemma is_gcd_of_parts: "is_gcd (gcd_of_parts q) (map_poly Re q) (map_poly Im q)"
  unfolding gcd_of_parts_def by (intro remainders_gcd remainders_signed_remainders)

lemma gcd_of_parts_nonzero: "q \<noteq> 0 \<Longrightarrow> gcd_of_parts q \<noteq> 0"
  using is_gcd_nonzero[OF is_gcd_of_parts] complex_poly_Re_Im complex_poly_eq_0_iff by metis

theorem real_axis_count:
  assumes "q \<noteq> 0"
  shows "root_count q (of_real ` S) = root_count (gcd_of_parts q) S"
proof -
  let ?g = "gcd_of_parts q"
  obtain u v where parts: "map_poly Re q = ?g * u" "map_poly Im q = ?g * v"
    and coprime: "\<And>x. poly u x \<noteq> 0 \<or> poly v x \<noteq> 0"
    using is_gcd_cofactorsE[OF is_gcd_of_parts gcd_of_parts_nonzero[OF assms]] by blast
  have "counts Multiple (complex_poly (?g * u) (?g * v)) (of_real ` S) (root_count ?g S)"
    using coprime by (subst counts_complex_poly) (auto simp: gcd_of_parts_nonzero assms)
  then show ?thesis by (simp add: complex_poly_Re_Im flip: parts)
qed

lemma mem_of_real_image: "t \<in> of_real ` S \<longleftrightarrow> Im t = 0 \<and> Re t \<in> S"
  by (force simp: complex_eq_iff)

subsection \<open>Lines and segments\<close>

lemma line_count:
  assumes "p \<noteq> 0" "a \<noteq> b"
  shows "root_count p {z. (z - a) / (b - a) \<in> of_real ` S} = root_count (gcd_of_parts (line_image p a b)) S"
  using proots_line_image[OF assms] real_axis_count[of "line_image p a b" S, symmetric]
  by (simp add: root_count_eq_size assms(1) flip: image_mset_filter_mset_swap)

theorem half_plane_border_count:
  assumes "p \<noteq> 0" "a \<noteq> b"
  shows "root_count p {z. Im ((z - a) / (b - a)) = 0} = root_count (gcd_of_parts (line_image p a b)) UNIV"
  using line_count[OF assms, of UNIV] by (simp add: mem_of_real_image)

definition open_side :: "complex \<Rightarrow> complex \<Rightarrow> complex set" where
  "open_side a b = {z. Im ((z - a) / (b - a)) = 0 \<and> 0 < Re ((z - a) / (b - a)) \<and> Re ((z - a) / (b - a)) < 1}"

theorem segment_count:
  assumes "p \<noteq> 0" "a \<noteq> b"
  shows "root_count p (open_side a b) = root_count (gcd_of_parts (line_image p a b)) {0<..<1}"
  using line_count[OF assms, of "{0<..<1}"] by (simp add: mem_of_real_image open_side_def)

subsection \<open>Circles\<close>

lemma real_proots_circle_image:
  assumes "p \<noteq> 0" "r > 0"
  shows "{#t \<in># proots (circle_image p c r). t \<in> range of_real#} =
    {#circle_parameter c r z. z \<in># {#z \<in># proots p. z \<noteq> c - of_real r \<and> cmod (z - c) = r#}#}"
proof -
  have "Im (circle_parameter c r z) = 0 \<longleftrightarrow> cmod (z - c) = r" if "z \<noteq> c - of_real r" for z
    using sgn_Im_circle_parameter[OF assms(2) that] by (auto simp: sgn_0_0)
  then show ?thesis
    by (simp add: proots_circle_image assms mem_of_real_image filter_filter_mset
        flip: image_mset_filter_mset_swap cong: conj_cong)
qed

text \<open>The point \<open>c - r\<close> is moved to infinity, so it is counted apart.\<close>

theorem disc_border_count:
  assumes "p \<noteq> 0" "r > 0"
  shows "root_count p {z. cmod (z - c) = r} =
    order (c - of_real r) p + root_count (gcd_of_parts (circle_image p c r)) UNIV"
proof -
  let ?arc = "{z. z \<noteq> c - of_real r \<and> cmod (z - c) = r}"
  have image: "circle_image p c r \<noteq> 0" using proots_circle_image[OF assms] by blast
  have "{z. cmod (z - c) = r} = {c - of_real r} \<union> ?arc" using assms(2) by auto
  then have "root_count p {z. cmod (z - c) = r} = order (c - of_real r) p + root_count p ?arc"
    using root_count_Un[OF assms(1), of "{c - of_real r}" ?arc] by simp
  also have "root_count p ?arc = root_count (circle_image p c r) (range of_real)"
    by (simp add: root_count_eq_size image assms real_proots_circle_image)
  finally show ?thesis by (simp only: real_axis_count[OF image])
qed

subsection \<open>Rectangles\<close>

lemma in_unit_interval_iff:
  "0 < (x - u) / (v - u) \<and> (x - u) / (v - u) < 1 \<longleftrightarrow> u < x \<and> x < v \<or> v < x \<and> x < u" for x u v :: real
  by (auto simp: zero_less_divide_iff divide_less_eq_1)

lemma horizontal_side:
  "z \<in> open_side (Complex u y) (Complex v y) \<longleftrightarrow> Im z = y \<and> (u < Re z \<and> Re z < v \<or> v < Re z \<and> Re z < u)"
  unfolding open_side_def horizontal_parameter complex.sel in_unit_interval_iff by auto

lemma vertical_side:
  "z \<in> open_side (Complex x u) (Complex x v) \<longleftrightarrow> Re z = x \<and> (u < Im z \<and> Im z < v \<or> v < Im z \<and> Im z < u)"
  unfolding open_side_def vertical_parameter complex.sel in_unit_interval_iff by auto

lemma box_border_pieces:
  fixes a b :: complex
  defines "a' \<equiv> Complex (Re b) (Im a)" and "b' \<equiv> Complex (Re a) (Im b)"
  assumes "Re a < Re b" "Im a < Im b"
  shows "(of_bool (z \<in> closed_box a b - open_box a b) :: nat) = (\<Sum>c\<leftarrow>[a, a', b, b']. of_bool (z = c))
    + (\<Sum>(u, v)\<leftarrow>[(a, a'), (a', b), (b, b'), (b', a)]. of_bool (z \<in> open_side u v))"
proof -
  obtain x\<^sub>0 y\<^sub>0 x\<^sub>1 y\<^sub>1 where ab: "a = Complex x\<^sub>0 y\<^sub>0" "b = Complex x\<^sub>1 y\<^sub>1" by (meson complex.exhaust)
  have position: "x < u \<or> x = u \<or> u < x \<and> x < v \<or> x = v \<or> v < x" for x u v :: real
    by linarith
  show ?thesis
    using position[of "Re z" x\<^sub>0 x\<^sub>1] position[of "Im z" y\<^sub>0 y\<^sub>1] assms(3,4)
    by (elim disjE)
      (simp_all add: a'_def b'_def ab complex_eq_iff[of z] horizontal_side vertical_side open_box_def closed_box_def)
qed

theorem rectangle_border_count:
  fixes a b :: complex
  defines "a' \<equiv> Complex (Re b) (Im a)" and "b' \<equiv> Complex (Re a) (Im b)"
  assumes "p \<noteq> 0" "Re a < Re b" "Im a < Im b"
  shows "root_count p (closed_box a b - open_box a b) = (\<Sum>c\<leftarrow>[a, a', b, b']. order c p)
    + (\<Sum>(u, v)\<leftarrow>[(a, a'), (a', b), (b, b'), (b', a)]. root_count (gcd_of_parts (line_image p u v)) {0<..<1})"
proof -
  have count: "root_count p S = (\<Sum>z\<in>#proots p. of_bool (z \<in> S))" for S
    using root_count_eq_sum_mset[OF \<open>p \<noteq> 0\<close>, of S, where 'a = nat] by simp
  have "root_count p (closed_box a b - open_box a b) = (\<Sum>c\<leftarrow>[a, a', b, b']. root_count p {c})
      + (\<Sum>(u, v)\<leftarrow>[(a, a'), (a', b), (b, b'), (b', a)]. root_count p (open_side u v))"
    unfolding count box_border_pieces[OF assms(4,5)] by (simp add: a'_def b'_def sum_mset.distrib)
  moreover have "a \<noteq> a'" "a' \<noteq> b" "b \<noteq> b'" "b' \<noteq> a"
    using assms(4,5) by (auto simp: a'_def b'_def complex_eq_iff)
  ultimately show ?thesis by (simp add: segment_count \<open>p \<noteq> 0\<close>)
qed

end
