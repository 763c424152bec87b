section \<open>Moebius changes of variable\<close>

theory Mobius
  imports Root_Count
begin

text \<open>The numerator of \<open>p((a t + b) / (c t + d))\<close>.\<close>

definition mobius_transform :: "'a::field poly \<Rightarrow> 'a \<Rightarrow> 'a \<Rightarrow> 'a \<Rightarrow> 'a \<Rightarrow> 'a poly" where
  "mobius_transform p a b c d =
    (\<Sum>i\<le>degree p. smult (coeff p i) ([:b, a:] ^ i * [:d, c:] ^ (degree p - i)))"

lemma poly_mobius_transform_sum:
  "poly (mobius_transform p a b c d) t =
    (\<Sum>i\<le>degree p. coeff p i * ((a * t + b) ^ i * (c * t + d) ^ (degree p - i)))"
  by (simp add: mobius_transform_def poly_sum ac_simps)

lemma poly_mobius_transform:
  assumes "c * t + d \<noteq> 0"
  shows "poly (mobius_transform p a b c d) t =
    (c * t + d) ^ degree p * poly p ((a * t + b) / (c * t + d))"
  unfolding poly_mobius_transform_sum unfolding poly_altdef sum_distrib_left
  using assms by (intro sum.cong) (simp_all add: power_diff power_divide)

lemma poly_eqI_off_roots:
  fixes p q v :: "'a::field_char_0 poly"
  assumes "v \<noteq> 0" "\<And>t. poly v t \<noteq> 0 \<Longrightarrow> poly p t = poly q t"
  shows "p = q"
proof -
  have "poly (v * p) = poly (v * q)"
    using assms(2) by (auto simp: fun_eq_iff)
  with assms(1) show ?thesis
    by (simp only: poly_eq_poly_eq_iff) simp
qed

text \<open>The map keeps multiplicities, because it turns a linear factor into a linear factor.\<close>

theorem order_mobius:
  fixes p q :: "'a::field_char_0 poly"
  assumes "p \<noteq> 0" and det: "a * d \<noteq> b * c"
    and q: "\<And>t. c * t + d \<noteq> 0 \<Longrightarrow>
      poly q t = (c * t + d) ^ degree p * poly p ((a * t + b) / (c * t + d))"
    and t: "c * t + d \<noteq> 0"
  shows "q \<noteq> 0 \<and> order t q = order ((a * t + b) / (c * t + d)) p"
proof -
  define z where "z = (a * t + b) / (c * t + d)"
  define m where "m = order z p"
  obtain r where p: "p = [:-z, 1:] ^ m * r" and r: "poly r z \<noteq> 0"
    unfolding m_def using \<open>p \<noteq> 0\<close> by (rule order_factorE)
  have degree: "degree p = m + degree r"
    using r unfolding p by (subst degree_mult_eq) (auto simp: degree_linear_power)
  have b: "b = z * (c * t + d) - a * t"
    using t by (simp add: z_def)
  have "a - z * c \<noteq> 0"
    using det unfolding b by (auto simp: algebra_simps)
  define s where "s = smult ((a - z * c) ^ m) (mobius_transform r a b c d)"
  have s: "poly s t \<noteq> 0"
    using t r \<open>a - z * c \<noteq> 0\<close> by (simp add: s_def poly_mobius_transform flip: z_def)
  have "q = [:-t, 1:] ^ m * s"
  proof (rule poly_eqI_off_roots)
    show "[:d, c:] \<noteq> 0"
      using t by auto
    fix x assume "poly [:d, c:] x \<noteq> 0"
    then have x: "c * x + d \<noteq> 0"
      by (simp add: ac_simps)
    define y where "y = (a * x + b) / (c * x + d)"
    have "(c * x + d) * (y - z) = a * x + b - z * (c * x + d)"
      using x by (simp add: y_def right_diff_distrib)
    also have "\<dots> = (x - t) * (a - z * c)"
      by (simp add: b algebra_simps)
    finally have linear: "(c * x + d) * (y - z) = (x - t) * (a - z * c)" .
    have "poly q x = ((c * x + d) * (y - z)) ^ m * ((c * x + d) ^ degree r * poly r y)"
      unfolding q[OF x] degree y_def[symmetric] by (simp add: p power_add power_mult_distrib)
    then show "poly q x = poly ([:-t, 1:] ^ m * s) x"
      unfolding linear
      by (simp add: s_def poly_mobius_transform[OF x] power_mult_distrib flip: y_def)
  qed
  moreover have "s \<noteq> 0"
    using s by auto
  ultimately show ?thesis
    using s by (simp add: order_mult order_power_n_n order_0I flip: z_def m_def)
qed

lemma inj_on_mobius:
  fixes a b c d :: "'a::field"
  assumes "a * d \<noteq> b * c" "\<And>t. t \<in> S \<Longrightarrow> c * t + d \<noteq> 0"
  shows "inj_on (\<lambda>t. (a * t + b) / (c * t + d)) S"
proof (rule inj_onI)
  fix s t assume "s \<in> S" "t \<in> S" "(a * s + b) / (c * s + d) = (a * t + b) / (c * t + d)"
  then have "(a * s + b) * (c * t + d) = (a * t + b) * (c * s + d)"
    using assms(2) by (simp add: frac_eq_eq)
  then have "(a * d - b * c) * (s - t) = 0"
    by (simp add: algebra_simps)
  with assms(1) show "s = t"
    by simp
qed

lemma mobius_transform_nonzero:
  fixes p :: "'a::field_char_0 poly"
  assumes "p \<noteq> 0" "a * d \<noteq> b * c"
  shows "mobius_transform p a b c d \<noteq> 0"
proof -
  have "c * 0 + d \<noteq> 0 \<or> c * 1 + d \<noteq> 0"
    using assms(2) by auto
  then show ?thesis
    using order_mobius[OF assms poly_mobius_transform] by blast
qed

corollary counts_mobius_transform:
  fixes p :: "'a::field_char_0 poly"
  assumes "p \<noteq> 0" "a * d \<noteq> b * c" "\<And>t. t \<in> S \<Longrightarrow> c * t + d \<noteq> 0"
  shows "counts k (mobius_transform p a b c d) S n \<longleftrightarrow>
    counts k p ((\<lambda>t. (a * t + b) / (c * t + d)) ` S) n"
  using assms order_mobius[OF assms(1,2) poly_mobius_transform]
  by (intro counts_bij inj_on_mobius mobius_transform_nonzero) auto

end
