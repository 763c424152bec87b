section \<open>The Descartes bound by integer Taylor shifts\<close>

theory Taylor_Shift
  imports Points Descartes
begin

text \<open>\<open>d ^ n * p((k + m x) / d)\<close>, for a list of length \<open>n + 1\<close>.\<close>

definition paffine :: "int \<Rightarrow> int \<Rightarrow> int \<Rightarrow> int list \<Rightarrow> int list" where
  "paffine k m d p = pdilate m (if k = 0 then pcontract d p else pshift k (pcontract d p))"

lemma length_paffine [simp]: "length (paffine k m d p) = length p"
  by (simp add: paffine_def)

lemma poly_paffine:
  "d \<noteq> 0 \<Longrightarrow> poly (rpoly (paffine k m d p)) x =
    of_int d ^ (length p - 1) * poly (rpoly p) ((of_int k + x * of_int m) / of_int d)"
  by (simp add: paffine_def poly_pcompose poly_pcontract)

text \<open>
  A positive multiple of the Descartes transform of a trimmed \<open>p\<close>. The least common denominator keeps
  the numbers short, since the ends are mostly dyadic.
\<close>

fun transform :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> int list" where
  "transform p (At x) (At y) =
    (let d = lcm (denom x) (denom y); k = numer x * (d div denom x); l = numer y * (d div denom y)
     in pshift 1 (rev (paffine k (l - k) d p)))"
| "transform p (At x) Plus_Inf = paffine (numer x) (denom x) (denom x) p"
| "transform p Minus_Inf (At y) = paffine (numer y) (- denom y) (denom y) p"
| "transform p _ _ = p"

lemma transform_bounded:
  assumes "degree (rpoly p) = length p - 1"
  shows "\<exists>c>0. rpoly (transform p (At x) (At y)) =
    smult c (mobius_transform (rpoly p) (real_of_frac x) (real_of_frac y) 1 1)"
proof -
  define d where "d = lcm (denom x) (denom y)"
  define k where "k = numer x * (d div denom x)"
  define l where "l = numer y * (d div denom y)"
  have "0 < d"
    by (simp add: d_def lcm_pos_int)
  have k: "of_int k = real_of_frac x * of_int d" and l: "of_int l = real_of_frac y * of_int d"
    by (simp_all add: k_def l_def d_def real_of_frac_def real_of_int_div)
  have "rpoly (pshift 1 (rev (paffine k (l - k) d p))) =
      smult (of_int d ^ (length p - 1)) (mobius_transform (rpoly p) (real_of_frac x) (real_of_frac y) 1 1)"
    (is "?computed = ?exact")
  proof (rule poly_eqI_off_roots[of "[:1, 1:]"])
    fix t :: real assume "poly [:1, 1:] t \<noteq> 0"
    then have t: "t + 1 \<noteq> 0"
      by simp
    have "(of_int k + (of_int l - of_int k) / (t + 1)) / of_int d =
        (real_of_frac x * t + real_of_frac y) / (t + 1)"
      using t \<open>0 < d\<close> by (simp add: k l divide_simps) (simp add: algebra_simps)
    then show "poly ?computed t = poly ?exact t"
      using t \<open>0 < d\<close>
      by (simp add: poly_pcompose poly_rpoly_rev poly_paffine poly_mobius_transform assms add.commute[of 1])
  qed simp
  with \<open>0 < d\<close> show ?thesis
    by (intro exI[of _ "of_int d ^ (length p - 1)"]) (simp add: Let_def d_def k_def l_def)
qed

lemma transform_half_line:
  "rpoly (paffine (numer x) (s * denom x) (denom x) p) =
    smult (of_int (denom x) ^ (length p - 1)) (mobius_transform (rpoly p) (of_int s) (real_of_frac x) 0 1)"
  by (rule poly_eqI_off_roots[of 1])
    (simp_all add: poly_paffine poly_mobius_transform real_of_frac_def add_divide_distrib ac_simps)

lemma transform_sound:
  assumes "ereal_of a < ereal_of b"
  shows "\<exists>c>0. rpoly (transform (trim p) a b) =
    smult c (descartes_transform (rpoly p) (ereal_of a) (ereal_of b))"
proof -
  have half_line: "\<exists>c>0. rpoly (paffine (numer x) (s * denom x) (denom x) (trim p)) =
      smult c (mobius_transform (rpoly p) (of_int s) (real_of_frac x) 0 1)" for x s
    by (intro exI[of _ "of_int (denom x) ^ (length (trim p) - 1)"]) (simp add: transform_half_line)
  have whole_line: "\<exists>c>0. rpoly p = smult c (rpoly p)"
    by (intro exI[of _ 1]) simp
  show ?thesis
    using assms transform_bounded[of "trim p"] half_line[of _ 1] half_line[of _ "-1"] whole_line
    by (cases a; cases b) (simp_all add: descartes_transform_def degree_ipoly del: transform.simps(1))
qed

definition transform_signs :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> int list" where
  "transform_signs p a b = map signum (trim (transform (trim p) a b))"

lemma transform_signs_eq:
  assumes "ereal_of a < ereal_of b"
  shows "transform_signs p a b =
    map signum (coeffs (descartes_transform (rpoly p) (ereal_of a) (ereal_of b)))"
proof -
  have "transform_signs p a b = map signum (coeffs (rpoly (transform (trim p) a b)))"
    by (simp add: transform_signs_def coeffs_ipoly)
  then show ?thesis
    using transform_sound[OF assms, of p] by (auto simp: coeffs_smult signum_mult)
qed

text \<open>The Descartes bound, from the signs of the transform's coefficients.\<close>

definition bound_of_signs :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> int list \<Rightarrow> nat" where
  "bound_of_signs p a b signs =
    (if a = Minus_Inf \<and> b = Plus_Inf
     then variations (transform_signs p a (At (Frac 0 1))) + order_at p (Frac 0 1)
       + variations (transform_signs p (At (Frac 0 1)) b)
     else variations signs)"

definition descartes_bound_of :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> nat" where
  "descartes_bound_of p a b = bound_of_signs p a b (transform_signs p a b)"

theorem descartes_bound_of_eq:
  assumes "rpoly p \<noteq> 0" "ereal_of a < ereal_of b"
  shows "descartes_bound_of p a b = descartes_bound (rpoly p) (ereal_of a) (ereal_of b)"
proof -
  have "real_of_frac (Frac 0 1) = 0"
    by (simp add: real_of_frac_def)
  with assms show ?thesis
    by (cases a; cases b)
      (simp_all add: descartes_bound_of_def bound_of_signs_def descartes_bound_def transform_signs_eq
        order_at_eq)
qed

corollary root_count_le_descartes_bound_of:
  assumes "rpoly p \<noteq> 0" "ereal_of a < ereal_of b"
  shows "root_count (rpoly p) (between (ereal_of a) (ereal_of b)) \<le> descartes_bound_of p a b"
  using descartes_test[OF assms] by (auto simp: descartes_bound_of_eq[OF assms])

end
