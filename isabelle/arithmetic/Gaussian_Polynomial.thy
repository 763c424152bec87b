section \<open>Executable polynomials over the Gaussian integers\<close>

theory Gaussian_Polynomial
  imports "HOL-Computational_Algebra.Polynomial"
begin

lemma poly_eqI_values:
  fixes p q :: "complex poly"
  assumes "\<And>z. poly p z = poly q z"
  shows "p = q"
  using assms by (simp add: fun_eq_iff flip: poly_eq_poly_eq_iff)

subsection \<open>Gaussian integers\<close>

datatype (plugins only: code) gauss = Gauss (re: int) (im: int)

instantiation gauss :: comm_ring_1
begin

definition "0 = Gauss 0 0"
definition "1 = Gauss 1 0"
fun plus_gauss where "Gauss a b + Gauss c d = Gauss (a + c) (b + d)"
fun minus_gauss where "Gauss a b - Gauss c d = Gauss (a - c) (b - d)"
fun uminus_gauss where "- Gauss a b = Gauss (- a) (- b)"
fun times_gauss where "Gauss a b * Gauss c d = Gauss (a * c - b * d) (a * d + b * c)"

lemma gauss_parts [simp]:
  "re 0 = 0" "im 0 = 0" "re 1 = 1" "im 1 = 0"
  "re (z + w) = re z + re w" "im (z + w) = im z + im w"
  "re (z - w) = re z - re w" "im (z - w) = im z - im w"
  "re (- z) = - re z" "im (- z) = - im z"
  "re (z * w) = re z * re w - im z * im w" "im (z * w) = re z * im w + im z * re w"
  by (cases z; cases w; simp add: zero_gauss_def one_gauss_def)+

lemma gauss_eq_iff: "z = w \<longleftrightarrow> re z = re w \<and> im z = im w"
  by (cases z; cases w) simp

instance
  by standard (simp_all add: gauss_eq_iff algebra_simps)

end

definition of_gauss :: "gauss \<Rightarrow> complex" where
  "of_gauss z = Complex (of_int (re z)) (of_int (im z))"

lemma of_gauss_Gauss: "of_gauss (Gauss a b) = Complex (of_int a) (of_int b)"
  by (simp add: of_gauss_def)

lemma Re_of_gauss [simp]: "Re (of_gauss z) = of_int (re z)"
  and Im_of_gauss [simp]: "Im (of_gauss z) = of_int (im z)"
  by (simp_all add: of_gauss_def)

lemma of_gauss_hom [simp]:
  "of_gauss 0 = 0" "of_gauss 1 = 1" "of_gauss (Gauss a 0) = of_int a"
  "of_gauss (z + w) = of_gauss z + of_gauss w" "of_gauss (z - w) = of_gauss z - of_gauss w"
  "of_gauss (- z) = - of_gauss z" "of_gauss (z * w) = of_gauss z * of_gauss w"
  by (simp_all add: complex_eq_iff)

lemma of_gauss_eq_iff [simp]: "of_gauss z = of_gauss w \<longleftrightarrow> z = w"
  and of_gauss_eq_0_iff [simp]: "of_gauss z = 0 \<longleftrightarrow> z = 0"
  by (simp_all add: complex_eq_iff gauss_eq_iff)

fun gscale :: "int \<Rightarrow> gauss \<Rightarrow> gauss" where
  "gscale k (Gauss a b) = Gauss (k * a) (k * b)"

lemma of_gauss_gscale [simp]: "of_gauss (gscale k z) = of_int k * of_gauss z"
  by (cases z) (simp add: complex_eq_iff)

fun gnorm :: "gauss \<Rightarrow> int" where
  "gnorm (Gauss a b) = a * a + b * b"

lemma of_int_gnorm: "of_int (gnorm z) = (cmod (of_gauss z))\<^sup>2"
  unfolding cmod_power2 by (cases z) (simp add: power2_eq_square)

text \<open>A Gaussian rational is a numerator and a positive integer denominator.\<close>

definition over :: "gauss \<Rightarrow> int \<Rightarrow> complex" (infix "over" 75) where
  "z over d = of_gauss z / of_int d"

lemma Re_over [simp]: "Re (z over d) = of_int (re z) / of_int d"
  and Im_over [simp]: "Im (z over d) = of_int (im z) / of_int d"
  unfolding over_def by (metis Re_divide_of_real Im_divide_of_real Re_of_gauss Im_of_gauss of_real_of_int_eq)+

lemma over_eq_iff [simp]: "d > 0 \<Longrightarrow> z over d = w over d \<longleftrightarrow> z = w"
  by (simp add: over_def)

subsection \<open>Ring operations\<close>

text \<open>A polynomial is the list of its coefficients, constant term first. It may end in zeros.\<close>

definition cpoly :: "gauss list \<Rightarrow> complex poly" where
  "cpoly ps = Poly (map of_gauss ps)"

lemma cpoly_Nil [simp]: "cpoly [] = 0"
  and cpoly_Cons [simp]: "cpoly (c # cs) = pCons (of_gauss c) (cpoly cs)"
  by (simp_all add: cpoly_def)

fun gadd :: "gauss list \<Rightarrow> gauss list \<Rightarrow> gauss list" where
  "gadd [] qs = qs"
| "gadd (p # ps) [] = p # ps"
| "gadd (p # ps) (q # qs) = (p + q) # gadd ps qs"

primrec gsmult :: "gauss \<Rightarrow> gauss list \<Rightarrow> gauss list" where
  "gsmult c [] = []"
| "gsmult c (p # ps) = c * p # gsmult c ps"

primrec gmult :: "gauss list \<Rightarrow> gauss list \<Rightarrow> gauss list" where
  "gmult [] qs = []"
| "gmult (p # ps) qs = gadd (gsmult p qs) (0 # gmult ps qs)"

primrec gpower :: "gauss list \<Rightarrow> nat \<Rightarrow> gauss list" where
  "gpower ps 0 = [1]"
| "gpower ps (Suc n) = gmult ps (gpower ps n)"

lemma cpoly_gadd [simp]: "cpoly (gadd ps qs) = cpoly ps + cpoly qs"
  by (induction ps qs rule: gadd.induct) simp_all

lemma cpoly_gsmult [simp]: "cpoly (gsmult c ps) = smult (of_gauss c) (cpoly ps)"
  by (induction ps) simp_all

lemma cpoly_gmult [simp]: "cpoly (gmult ps qs) = cpoly ps * cpoly qs"
  by (induction ps) simp_all

lemma cpoly_gpower [simp]: "cpoly (gpower ps n) = cpoly ps ^ n"
  by (induction n) (simp_all add: one_pCons)

primrec gweigh :: "int \<Rightarrow> gauss list \<Rightarrow> gauss list" where
  "gweigh k [] = []"
| "gweigh k (c # cs) = gscale k c # gweigh (k + 1) cs"

definition gderiv :: "gauss list \<Rightarrow> gauss list" where
  "gderiv ps = gweigh 1 (tl ps)"

lemma cpoly_gderiv [simp]: "cpoly (gderiv ps) = pderiv (cpoly ps)"
proof -
  have "coeff (cpoly (gweigh k cs)) i = (of_int k + of_nat i) * coeff (cpoly cs) i" for k cs i
    by (induction cs arbitrary: k i) (simp_all add: coeff_pCons split: nat.split)
  then show ?thesis
    by (cases ps) (simp_all add: gderiv_def poly_eq_iff coeff_pderiv)
qed

lemma length_gderiv [simp]: "length (gderiv ps) = length ps - 1"
proof -
  have "length (gweigh k cs) = length cs" for k cs
    by (induction cs arbitrary: k) simp_all
  then show ?thesis by (simp add: gderiv_def)
qed

subsection \<open>Degree and leading coefficient\<close>

primrec gstrip :: "gauss list \<Rightarrow> gauss list" where
  "gstrip [] = []"
| "gstrip (c # cs) = (case gstrip cs of [] \<Rightarrow> if c = 0 then [] else [c] | d # ds \<Rightarrow> c # d # ds)"

primrec gzero :: "gauss list \<Rightarrow> bool" where
  "gzero [] \<longleftrightarrow> True"
| "gzero (c # cs) \<longleftrightarrow> c = 0 \<and> gzero cs"

definition gdegree :: "gauss list \<Rightarrow> nat" where
  "gdegree ps = length (gstrip ps) - 1"

definition glead :: "gauss list \<Rightarrow> gauss" where
  "glead ps = last (0 # gstrip ps)"

lemma coeffs_cpoly: "coeffs (cpoly ps) = map of_gauss (gstrip ps)"
  by (induction ps) (auto simp: cCons_def split: list.split)

lemma cpoly_gstrip [simp]: "cpoly (gstrip ps) = cpoly ps"
  by (metis Poly_coeffs coeffs_cpoly cpoly_def)

lemma gzero_iff [simp]: "gzero ps \<longleftrightarrow> cpoly ps = 0"
  by (induction ps) simp_all

lemma gdegree_eq [simp]: "gdegree ps = degree (cpoly ps)"
  by (simp add: gdegree_def degree_eq_length_coeffs coeffs_cpoly)

lemma length_gstrip: "cpoly ps \<noteq> 0 \<Longrightarrow> length (gstrip ps) = Suc (degree (cpoly ps))"
  using length_coeffs_degree[of "cpoly ps"] by (simp add: coeffs_cpoly)

lemma of_gauss_glead: "of_gauss (glead ps) = lead_coeff (cpoly ps)"
proof (cases "gstrip ps = []")
  case True
  then show ?thesis using cpoly_gstrip[of ps] by (simp add: glead_def)
next
  case False
  then have "cpoly ps \<noteq> 0" using coeffs_cpoly[of ps] by auto
  with False show ?thesis
    using last_coeffs_eq_coeff_degree[of "cpoly ps"] by (simp add: glead_def coeffs_cpoly last_map)
qed

definition gproportional :: "gauss list \<Rightarrow> gauss list \<Rightarrow> bool" where
  "gproportional ps qs \<longleftrightarrow>
     \<not> gzero ps \<and> \<not> gzero qs \<and> gzero (gadd (gsmult (glead qs) ps) (gsmult (- glead ps) qs))"

lemma gproportional_sound:
  assumes "gproportional ps qs"
  shows "\<exists>c. c \<noteq> 0 \<and> cpoly ps = smult c (cpoly qs)"
proof -
  let ?a = "lead_coeff (cpoly ps)" and ?b = "lead_coeff (cpoly qs)"
  have "?a \<noteq> 0" "?b \<noteq> 0" and eq: "smult ?b (cpoly ps) = smult ?a (cpoly qs)"
    using assms by (simp_all add: gproportional_def of_gauss_glead)
  moreover have "cpoly ps = smult (?a / ?b) (cpoly qs)"
    using arg_cong[OF eq, of "smult (1 / ?b)"] \<open>?b \<noteq> 0\<close> by simp
  ultimately show ?thesis using divide_eq_0_iff by blast
qed

subsection \<open>Evaluation\<close>

text \<open>Horner's rule with the denominators cleared. The second component is a power of \<open>d\<close>.\<close>

primrec ghorner :: "gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> gauss \<times> int" where
  "ghorner [] z d = (0, 1)"
| "ghorner (c # cs) z d = (case ghorner cs z d of (v, e) \<Rightarrow> (gscale e c + z * v, d * e))"

definition geval :: "gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> gauss" where
  "geval ps z d = fst (ghorner ps z d)"

lemma of_gauss_geval:
  assumes "d > 0"
  shows "of_gauss (geval ps z d) = of_int d ^ length ps / of_int d * poly (cpoly ps) (z over d)"
proof -
  have power: "snd (ghorner ps z d) = d ^ length ps" for ps
    by (induction ps) (simp_all add: split_beta)
  show ?thesis
    unfolding geval_def using assms
    by (induction ps) (simp_all add: split_beta power over_def field_simps)
qed

definition groot :: "gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> bool" where
  "groot ps z d \<longleftrightarrow> geval ps z d = 0"

lemma groot_iff: "d > 0 \<Longrightarrow> groot ps z d \<longleftrightarrow> poly (cpoly ps) (z over d) = 0"
  using of_gauss_geval[of d ps z] by (auto simp: groot_def)

subsection \<open>Substituting a quotient of polynomials\<close>

primrec gsubst_powers :: "gauss list \<Rightarrow> gauss list \<Rightarrow> gauss list \<Rightarrow> gauss list \<times> gauss list" where
  "gsubst_powers [] ns ds = ([], [1])"
| "gsubst_powers (c # cs) ns ds =
     (case gsubst_powers cs ns ds of (vs, es) \<Rightarrow> (gadd (gsmult c es) (gmult ns vs), gmult ds es))"

definition gsubst :: "gauss list \<Rightarrow> gauss list \<Rightarrow> gauss list \<Rightarrow> gauss list" where
  "gsubst ps ns ds = gstrip (fst (gsubst_powers (gstrip ps) ns ds))"

lemma poly_gsubst:
  assumes "poly (cpoly ds) t \<noteq> 0"
  shows "poly (cpoly (gsubst ps ns ds)) t =
    poly (cpoly ds) t ^ degree (cpoly ps) * poly (cpoly ps) (poly (cpoly ns) t / poly (cpoly ds) t)"
proof -
  let ?n = "poly (cpoly ns) t" and ?d = "poly (cpoly ds) t"
  have power: "cpoly (snd (gsubst_powers cs ns ds)) = cpoly ds ^ length cs" for cs
    by (induction cs) (simp_all add: split_beta one_pCons)
  have "poly (cpoly (fst (gsubst_powers cs ns ds))) t = ?d ^ length cs / ?d * poly (cpoly cs) (?n / ?d)"
    for cs
    using assms by (induction cs) (simp_all add: split_beta power field_simps)
  with assms show ?thesis
    by (cases "cpoly ps = 0") (simp_all add: gsubst_def length_gstrip)
qed

subsection \<open>Dividing out a root\<close>

primrec gcontent :: "gauss list \<Rightarrow> int" where
  "gcontent [] = 0"
| "gcontent (c # cs) = gcd (re c) (gcd (im c) (gcontent cs))"

definition gprimitive :: "gauss list \<Rightarrow> gauss list" where
  "gprimitive ps = (let g = gcontent ps in map (\<lambda>c. Gauss (re c div g) (im c div g)) ps)"

lemma cpoly_gprimitive: "smult (of_int (gcontent ps)) (cpoly (gprimitive ps)) = cpoly ps"
proof -
  have "g dvd gcontent ps \<Longrightarrow>
      smult (of_int g) (cpoly (map (\<lambda>c. Gauss (re c div g) (im c div g)) ps)) = cpoly ps" for g
    by (induction ps) (auto simp: complex_eq_iff simp flip: of_int_mult)
  then show ?thesis by (simp add: gprimitive_def Let_def)
qed

primrec gquotient :: "gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> gauss list" where
  "gquotient [] z d = []"
| "gquotient (c # cs) z d = geval cs z d # gsmult (Gauss d 0) (gquotient cs z d)"

lemma cpoly_gquotient:
  assumes "d > 0"
  shows "cpoly (gquotient ps z d) =
    smult (of_int d ^ length ps / (of_int d)\<^sup>2) (synthetic_div (cpoly ps) (z over d))"
  using assms by (induction ps) (simp_all add: of_gauss_geval power2_eq_square)

text \<open>
  The number of divisions is bounded by a list, so that the recursion is structural. Taking the
  primitive part keeps the powers of \<open>d\<close> from piling up.
\<close>

primrec gdeflate_within :: "gauss list \<Rightarrow> gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> gauss list" where
  "gdeflate_within [] ps z d = ps"
| "gdeflate_within (_ # fuel) ps z d =
     (if groot ps z d then gdeflate_within fuel (gstrip (gprimitive (gquotient ps z d))) z d else ps)"

definition gdeflate :: "gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> gauss list" where
  "gdeflate ps z d = gdeflate_within (gstrip ps) ps z d"

lemma proots_gquotient:
  assumes "d > 0" "cpoly ps \<noteq> 0" "poly (cpoly ps) (z over d) = 0"
  defines "q \<equiv> cpoly (gprimitive (gquotient ps z d))"
  shows "q \<noteq> 0 \<and> proots (cpoly ps) = add_mset (z over d) (proots q)"
proof -
  define s where "s = synthetic_div (cpoly ps) (z over d)"
  define c :: complex where "c = of_int d ^ length ps / (of_int d)\<^sup>2"
  define g :: complex where "g = of_int (gcontent (gquotient ps z d))"
  have factor: "cpoly ps = [:- (z over d), 1:] * s"
    using synthetic_div_correct'[of "z over d" "cpoly ps"] assms(3) by (simp add: s_def)
  with assms(1,2) have "s \<noteq> 0" "c \<noteq> 0" by (auto simp: c_def)
  moreover have scaled: "smult g q = smult c s"
    unfolding g_def q_def cpoly_gprimitive cpoly_gquotient[OF assms(1)] c_def s_def ..
  ultimately have "q \<noteq> 0" "g \<noteq> 0" by auto
  moreover have "proots q = proots s"
    using scaled \<open>g \<noteq> 0\<close> \<open>c \<noteq> 0\<close> by (metis proots_smult)
  ultimately show ?thesis
    unfolding factor using \<open>s \<noteq> 0\<close> by (subst proots_mult) simp_all
qed

lemma gdeflate:
  assumes "d > 0" "cpoly ps \<noteq> 0"
  shows "cpoly (gdeflate ps z d) \<noteq> 0 \<and>
    proots (cpoly (gdeflate ps z d)) = {#w \<in># proots (cpoly ps). w \<noteq> z over d#}"
proof -
  have "cpoly (gdeflate_within fuel ps z d) \<noteq> 0 \<and>
      proots (cpoly (gdeflate_within fuel ps z d)) = {#w \<in># proots (cpoly ps). w \<noteq> z over d#}"
    if "size (proots (cpoly ps)) \<le> length fuel" for fuel
    using that assms(2)
  proof (induction fuel arbitrary: ps)
    case (Cons c fuel)
    show ?case
    proof (cases "poly (cpoly ps) (z over d) = 0")
      case True
      then show ?thesis
        using Cons.IH[of "gstrip (gprimitive (gquotient ps z d))"] Cons.prems
          proots_gquotient[OF \<open>d > 0\<close> \<open>cpoly ps \<noteq> 0\<close> True]
        by (simp add: groot_iff \<open>d > 0\<close>)
    next
      case False
      with Cons.prems show ?thesis
        by (simp add: groot_iff \<open>d > 0\<close> multiset_eq_iff order_0I)
    qed
  qed simp
  with size_proots_le[of "cpoly ps"] show ?thesis
    by (simp add: gdeflate_def length_gstrip assms(2))
qed

primrec gorder_within :: "gauss list \<Rightarrow> gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> nat" where
  "gorder_within [] ps z d = 0"
| "gorder_within (_ # fuel) ps z d =
     (if groot ps z d then Suc (gorder_within fuel (gderiv ps) z d) else 0)"

definition gorder :: "gauss list \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> nat" where
  "gorder ps z d = gorder_within (gstrip ps) ps z d"

lemma gorder_eq:
  assumes "d > 0" "cpoly ps \<noteq> 0"
  shows "gorder ps z d = order (z over d) (cpoly ps)"
proof -
  have "gorder_within fuel ps z d = order (z over d) (cpoly ps)"
    if "order (z over d) (cpoly ps) \<le> length fuel" for fuel
    using that assms(2)
  proof (induction fuel arbitrary: ps)
    case (Cons c fuel)
    show ?case
    proof (cases "poly (cpoly ps) (z over d) = 0")
      case True
      with Cons.prems have "pderiv (cpoly ps) \<noteq> 0"
        using pderiv_iszero by force
      moreover from this have "order (z over d) (cpoly ps) = Suc (order (z over d) (pderiv (cpoly ps)))"
        using True Cons.prems(2) order_pderiv order_root by blast
      ultimately show ?thesis
        using Cons.IH[of "gderiv ps"] Cons.prems True by (simp add: groot_iff \<open>d > 0\<close>)
    qed (simp add: groot_iff \<open>d > 0\<close> order_0I)
  qed simp
  with order_degree[OF assms(2), of "z over d"] show ?thesis
    by (simp add: gorder_def length_gstrip assms(2))
qed

end
