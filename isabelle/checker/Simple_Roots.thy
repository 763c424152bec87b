section \<open>A modular witness that all roots are simple\<close>

theory Simple_Roots
  imports Gaussian_Polynomial "HOL-Computational_Algebra.Polynomial_Factorial"
begin

text \<open>
  An identity \<open>u S + v S' = 1\<close> over the rationals has long coefficients. Modulo a number that is
  coprime to the leading coefficient of \<open>S\<close> it has short ones, and it proves as much.
\<close>

subsection \<open>Integer polynomials with a common complex root\<close>

definition complex_of_int_poly :: "int poly \<Rightarrow> complex poly" where
  "complex_of_int_poly = map_poly of_int"

lemma coeff_complex_of_int_poly [simp]: "coeff (complex_of_int_poly p) i = of_int (coeff p i)"
  by (simp add: complex_of_int_poly_def coeff_map_poly)

lemma complex_of_int_poly_hom [simp]:
  "complex_of_int_poly 0 = 0" "complex_of_int_poly 1 = 1"
  "complex_of_int_poly (pCons c p) = pCons (of_int c) (complex_of_int_poly p)"
  "complex_of_int_poly (smult c p) = smult (of_int c) (complex_of_int_poly p)"
  "complex_of_int_poly (p + q) = complex_of_int_poly p + complex_of_int_poly q"
  "complex_of_int_poly (p * q) = complex_of_int_poly p * complex_of_int_poly q"
  by (simp_all add: poly_eq_iff coeff_mult coeff_pCons split: nat.split)

lemma degree_complex_of_int_poly [simp]: "degree (complex_of_int_poly p) = degree p"
  by (simp add: complex_of_int_poly_def degree_map_poly)

lemma minimal_int_poly:
  assumes "f \<noteq> 0" "poly (complex_of_int_poly f) z = 0"
  obtains g where "degree g > 0" "\<And>h. poly (complex_of_int_poly h) z = 0 \<Longrightarrow> g dvd h"
proof -
  obtain g where g: "g \<noteq> 0" "poly (complex_of_int_poly g) z = 0"
    and least: "\<And>h. h \<noteq> 0 \<Longrightarrow> poly (complex_of_int_poly h) z = 0 \<Longrightarrow> degree g \<le> degree h"
    using ex_has_least_nat[of "\<lambda>h. h \<noteq> 0 \<and> poly (complex_of_int_poly h) z = 0" f degree] assms by blast
  have "degree g \<noteq> 0" using g by (intro notI) (auto elim!: degree_eq_zeroE)
  moreover have "primitive_part g dvd h" if "poly (complex_of_int_poly h) z = 0" for h
  proof -
    obtain c q where "c \<noteq> 0" and division: "smult c h = g * q + pseudo_mod h g"
      using pseudo_mod(1)[OF g(1)] by blast
    have "poly (complex_of_int_poly (pseudo_mod h g)) z = 0"
      using arg_cong[OF division, of "\<lambda>p. poly (complex_of_int_poly p) z"] that g by simp
    then have "pseudo_mod h g = 0" using least pseudo_mod(2)[OF g(1), of h] by force
    then have "primitive_part g dvd primitive_part (smult c h)" using division by auto
    then have "primitive_part g dvd smult (unit_factor c) (primitive_part h)"
      by (simp only: primitive_part_smult)
    also have "\<dots> dvd primitive_part h"
      using \<open>c \<noteq> 0\<close> by (simp add: sgn_if)
    also have "\<dots> dvd h" by (metis content_times_primitive_part dvd_refl dvd_smult)
    finally show ?thesis .
  qed
  ultimately show thesis by (intro that[of "primitive_part g"]) simp_all
qed

lemma not_invertible_modulo:
  fixes g k :: "int poly"
  assumes "m \<ge> 2" "degree g > 0" "coprime m (lead_coeff g)"
  shows "\<not> [:m:] dvd g * k - 1"
proof -
  have "\<not> [:m:] dvd g * k - 1" if "\<forall>i\<ge>n. coeff k i = 0" for n
    using that
  proof (induction n arbitrary: k)
    case 0
    then have "k = 0" by (simp add: poly_eq_iff)
    with assms(1) show ?case by (simp add: is_unit_const_poly_iff)
  next
    case (Suc n)
    show ?case
    proof
      assume inverse: "[:m:] dvd g * k - 1"
      have "m dvd coeff k n"
      proof (cases "coeff k n = 0")
        case False
        with Suc.prems have "degree k = n" by (intro antisym degree_le le_degree) auto
        with assms(2) have "coeff (g * k - 1) (degree g + degree k) = lead_coeff g * coeff k n"
          using coeff_mult_degree_sum[of g k] by simp
        with inverse assms(3) show ?thesis by (metis const_poly_dvd_iff coprime_dvd_mult_right_iff)
      qed simp
      then have "[:m:] dvd monom (coeff k n) n" by (simp add: const_poly_dvd_iff)
      with inverse have "[:m:] dvd g * k - 1 - g * monom (coeff k n) n" by (metis dvd_diff dvd_mult)
      moreover have "\<not> [:m:] dvd g * (k - monom (coeff k n) n) - 1"
        using Suc.prems by (intro Suc.IH) auto
      ultimately show False by (simp add: algebra_simps)
    qed
  qed
  from this[of "Suc (degree k)"] show ?thesis by (simp add: coeff_eq_0)
qed

lemma no_common_root_modulo:
  assumes "m \<ge> 2" "coprime m (lead_coeff f)" "[:m:] dvd h - 1" "poly (complex_of_int_poly f) z = 0"
  shows "poly (complex_of_int_poly h) z \<noteq> 0"
proof
  assume "poly (complex_of_int_poly h) z = 0"
  moreover have "f \<noteq> 0" using assms(1,2) by auto
  ultimately obtain g where "degree g > 0" "g dvd f" "g dvd h"
    using minimal_int_poly assms(4) by metis
  moreover from \<open>g dvd f\<close> assms(2) have "coprime m (lead_coeff g)"
    by (auto simp: lead_coeff_mult)
  ultimately show False using not_invertible_modulo assms(1,3) by blast
qed

subsection \<open>The witness\<close>

datatype (plugins only: code) simple_witness = Simple int "gauss list" "gauss list"

primrec check_simple :: "gauss list \<Rightarrow> simple_witness \<Rightarrow> bool" where
  "check_simple ps (Simple m u v) \<longleftrightarrow> 2 \<le> m \<and> gcd m (gnorm (glead ps)) = 1 \<and>
     list_all (\<lambda>c. re c mod m = 0 \<and> im c mod m = 0) (gadd [- 1] (gadd (gmult u ps) (gmult v (gderiv ps))))"

lemma cpoly_parts:
  "cpoly ps = complex_of_int_poly (Poly (map re ps)) + smult \<i> (complex_of_int_poly (Poly (map im ps)))"
  "map_poly cnj (cpoly ps) =
     complex_of_int_poly (Poly (map re ps)) - smult \<i> (complex_of_int_poly (Poly (map im ps)))"
  by (induction ps) (simp_all add: map_poly_pCons complex_eq_iff)

lemma sum_of_squares_factors:
  "complex_of_int_poly (u * u + v * v) =
    (complex_of_int_poly u + smult \<i> (complex_of_int_poly v)) * (complex_of_int_poly u - smult \<i> (complex_of_int_poly v))"
  by (rule poly_eqI_values) (simp add: algebra_simps)

theorem check_simple_sound:
  assumes "check_simple ps w"
  shows "rsquarefree (cpoly ps)"
  unfolding rsquarefree_roots
proof (intro allI notI, elim conjE)
  fix z assume root: "poly (cpoly ps) z = 0" and double: "poly (pderiv (cpoly ps)) z = 0"
  obtain m u v where w: "w = Simple m u v" by (cases w)
  define es where "es = gadd [- 1] (gadd (gmult u ps) (gmult v (gderiv ps)))"
  define f where "f = Poly (map re ps) * Poly (map re ps) + Poly (map im ps) * Poly (map im ps)"
  define x y where "x = Poly (map re es)" and "y = Poly (map im es)"
  have f: "complex_of_int_poly f = cpoly ps * map_poly cnj (cpoly ps)"
    unfolding f_def sum_of_squares_factors cpoly_parts(2) by (simp only: cpoly_parts(1))
  have "of_int (lead_coeff f) = lead_coeff (complex_of_int_poly f)" by simp
  also have "\<dots> = of_gauss (glead ps) * cnj (of_gauss (glead ps))"
    unfolding f lead_coeff_mult by (simp add: of_gauss_glead degree_map_poly coeff_map_poly)
  also have "\<dots> = of_int (gnorm (glead ps))" by (cases "glead ps") (simp add: complex_eq_iff)
  finally have "coprime m (lead_coeff f)" using assms by (simp add: w coprime_iff_gcd_eq_1)
  moreover have "[:m:] dvd (x + 1) * (x + 1) + y * y - 1"
  proof -
    have "\<forall>c\<in>set es. m dvd re c \<and> m dvd im c"
      using assms by (simp add: w es_def list_all_iff dvd_eq_mod_eq_0)
    then have "[:m:] dvd x" "[:m:] dvd y"
      by (auto simp: x_def y_def const_poly_dvd_iff nth_default_def)
    moreover have "(x + 1) * (x + 1) + y * y - 1 = x * (x + 2) + y * y" by (simp add: algebra_simps)
    ultimately show ?thesis by (metis dvd_add dvd_mult2)
  qed
  moreover have "poly (complex_of_int_poly ((x + 1) * (x + 1) + y * y)) z = 0"
  proof -
    have "poly (cpoly es) z = - 1" by (simp add: es_def root double)
    then have "poly (complex_of_int_poly (x + 1) + smult \<i> (complex_of_int_poly y)) z = 0"
      unfolding cpoly_parts(1) x_def y_def by (simp add: eq_neg_iff_add_eq_0 ac_simps)
    then show ?thesis unfolding sum_of_squares_factors poly_mult by simp
  qed
  moreover have "m \<ge> 2" "poly (complex_of_int_poly f) z = 0" using assms by (simp_all add: w f root)
  ultimately show False using no_common_root_modulo by blast
qed

end
