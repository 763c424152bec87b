section \<open>Real polynomials as complex ones\<close>

theory Real_Complex_Poly
  imports Root_Count "HOL-Computational_Algebra.Fundamental_Theorem_Algebra"
begin

abbreviation of_real_poly :: "real poly \<Rightarrow> complex poly" where
  "of_real_poly \<equiv> map_poly complex_of_real"

definition complex_poly :: "real poly \<Rightarrow> real poly \<Rightarrow> complex poly" where
  "complex_poly u v = of_real_poly u + smult \<i> (of_real_poly v)"

lemma coeff_of_real_poly [simp]: "coeff (of_real_poly p) i = of_real (coeff p i)"
  by (simp add: coeff_map_poly)

lemma of_real_poly_pCons [simp]: "of_real_poly (pCons c p) = pCons (of_real c) (of_real_poly p)"
  by (simp add: map_poly_pCons)

lemma of_real_poly_eq_0_iff [simp]: "of_real_poly p = 0 \<longleftrightarrow> p = 0"
  by (simp add: poly_eq_iff)

lemma degree_of_real_poly [simp]: "degree (of_real_poly p) = degree p"
  by (simp add: degree_map_poly)

lemma of_real_poly_mult: "of_real_poly (p * q) = of_real_poly p * of_real_poly q"
  by (simp add: poly_eq_iff coeff_mult)

lemma of_real_poly_power: "of_real_poly (p ^ n) = of_real_poly p ^ n"
  by (induction n) (simp_all add: of_real_poly_mult)

lemma poly_of_real_poly [simp]: "poly (of_real_poly p) (of_real x) = of_real (poly p x)"
  by (induction p) simp_all

lemma coeff_complex_poly [simp]: "coeff (complex_poly u v) i = Complex (coeff u i) (coeff v i)"
  by (simp add: complex_poly_def Complex_eq)

lemma poly_complex_poly: "poly (complex_poly u v) (of_real x) = Complex (poly u x) (poly v x)"
  by (simp add: complex_poly_def Complex_eq)

lemma complex_poly_Re_Im: "complex_poly (map_poly Re q) (map_poly Im q) = q"
  by (simp add: poly_eq_iff coeff_map_poly)

lemma complex_poly_eq_0_iff [simp]: "complex_poly u v = 0 \<longleftrightarrow> u = 0 \<and> v = 0"
  by (auto simp: poly_eq_iff Complex_eq_0)

lemma complex_poly_mult_real: "complex_poly (g * u) (g * v) = of_real_poly g * complex_poly u v"
  by (simp add: complex_poly_def of_real_poly_mult algebra_simps)

lemma order_of_real_poly:
  assumes "p \<noteq> 0"
  shows "order (of_real x) (of_real_poly p) = order x p"
proof -
  define m where "m = order x p"
  obtain r where p: "p = [:-x, 1:] ^ m * r" and r: "poly r x \<noteq> 0"
    unfolding m_def using assms by (rule order_factorE)
  have "of_real_poly p = [:- of_real x, 1:] ^ m * of_real_poly r"
    by (simp add: p of_real_poly_mult of_real_poly_power)
  moreover have "r \<noteq> 0"
    using r by auto
  ultimately show ?thesis
    using r by (simp add: order_mult order_power_n_n order_0I flip: m_def)
qed

lemma counts_of_real_poly:
  assumes "p \<noteq> 0"
  shows "counts k (of_real_poly p) (of_real ` S) n \<longleftrightarrow> counts k p S n"
  using assms by (intro counts_bij[symmetric]) (simp_all add: inj_on_def order_of_real_poly)

text \<open>The real roots of \<open>g (u + \<i> v)\<close> are those of \<open>g\<close>, where \<open>u\<close> and \<open>v\<close> have no common root.\<close>

lemma counts_complex_poly:
  assumes "g \<noteq> 0" "u \<noteq> 0 \<or> v \<noteq> 0" "\<And>x. x \<in> S \<Longrightarrow> poly u x \<noteq> 0 \<or> poly v x \<noteq> 0"
  shows "counts k (complex_poly (g * u) (g * v)) (of_real ` S) n \<longleftrightarrow> counts k g S n"
proof (rule counts_bij[symmetric])
  fix x assume "x \<in> S"
  then have "order (of_real x) (complex_poly u v) = 0"
    using assms(3) by (intro order_0I) (simp add: poly_complex_poly Complex_eq_0)
  with assms(1,2) show "order x g = order (of_real x) (complex_poly (g * u) (g * v))"
    by (simp add: complex_poly_mult_real order_mult order_of_real_poly)
qed (use assms in \<open>auto simp: inj_on_def\<close>)

lemma root_count_complex_UNIV:
  fixes p :: "complex poly"
  assumes "p \<noteq> 0"
  shows "root_count p UNIV = degree p"
  using size_proots_complex[of p] assms
  by (simp add: root_count_def roots_in_def size_multiset_overloaded_eq)

definition all_roots_real :: "real poly \<Rightarrow> bool" where
  "all_roots_real p \<longleftrightarrow> (\<forall>z. poly (of_real_poly p) z = 0 \<longrightarrow> z \<in> \<real>)"

lemma all_roots_real_nonzero: "all_roots_real p \<Longrightarrow> p \<noteq> 0"
  by (auto simp: all_roots_real_def dest: spec[of _ \<i>])

lemma root_count_all_roots_real:
  assumes "all_roots_real p"
  shows "root_count p UNIV = degree p"
proof -
  have "p \<noteq> 0"
    using assms by (rule all_roots_real_nonzero)
  have "roots_in (of_real_poly p) (range of_real) = roots_in (of_real_poly p) UNIV"
    using assms unfolding all_roots_real_def Reals_def roots_in_def by blast
  then have "root_count (of_real_poly p) (range of_real) = degree p"
    using root_count_complex_UNIV[of "of_real_poly p"] \<open>p \<noteq> 0\<close> by (simp add: root_count_def)
  then show ?thesis
    using counts_of_real_poly[OF \<open>p \<noteq> 0\<close>, of Multiple UNIV "degree p"] by simp
qed

end
