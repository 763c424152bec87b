section \<open>Discs that hold a root\<close>

theory Root_Discs
  imports Complex_Region
begin

subsection \<open>The disc test\<close>

text \<open>If every root were farther than \<open>r\<close> from \<open>c\<close>, then \<open>p'/p = \<Sum> 1/(c - z)\<close> would be less than \<open>n/r\<close>.\<close>

theorem root_in_disc:
  fixes p :: "complex poly"
  assumes "degree p > 0" "r \<ge> 0" "real (degree p) * cmod (poly p c) \<le> r * cmod (poly (pderiv p) c)"
  shows "\<exists>z. cmod (z - c) \<le> r \<and> poly p z = 0"
proof (rule ccontr)
  assume "\<not> ?thesis"
  moreover have "p \<noteq> 0" using assms(1) by auto
  ultimately have far: "\<forall>z\<in>#proots p. r < cmod (c - z)" by (auto simp: norm_minus_commute simp flip: not_le)
  define q where "q M = smult (lead_coeff p) (\<Prod>z\<in>#M. [:- z, 1:])" for M
  have "poly (q M) c \<noteq> 0 \<and> (M \<noteq> {#} \<longrightarrow> r * cmod (poly (pderiv (q M)) c) < size M * cmod (poly (q M) c))"
    if "\<forall>z\<in>#M. r < cmod (c - z)" for M
    using that
  proof (induction M)
    case empty
    show ?case using \<open>p \<noteq> 0\<close> by (simp add: q_def)
  next
    case (add z M)
    let ?v = "poly (q M) c" and ?v' = "poly (pderiv (q M)) c"
    have "q (add_mset z M) = [:- z, 1:] * q M" by (simp add: q_def del: mult_pCons_left)
    then have step: "poly (q (add_mset z M)) c = (c - z) * ?v"
      "poly (pderiv (q (add_mset z M))) c = ?v + (c - z) * ?v'"
      by (simp_all add: pderiv_mult pderiv_pCons algebra_simps del: mult_pCons_left mult_pCons_right)
    have "pderiv (q {#}) = 0" by (simp add: q_def)
    with add have "?v \<noteq> 0" and near: "r < cmod (c - z)" and IH: "r * cmod ?v' \<le> size M * cmod ?v"
      by (cases "M = {#}"; simp)+
    have "r * cmod (?v + (c - z) * ?v') \<le> r * cmod ?v + cmod (c - z) * (r * cmod ?v')"
      using mult_left_mono[OF norm_triangle_ineq assms(2), of ?v "(c - z) * ?v'"]
      by (simp add: norm_mult distrib_left mult.left_commute)
    also have "\<dots> < cmod (c - z) * cmod ?v + cmod (c - z) * (size M * cmod ?v)"
      using \<open>?v \<noteq> 0\<close> by (intro add_less_le_mono mult_strict_right_mono mult_left_mono near IH) simp_all
    also have "\<dots> = size (add_mset z M) * cmod ((c - z) * ?v)"
      unfolding norm_mult by (simp add: algebra_simps)
    finally show ?case using \<open>?v \<noteq> 0\<close> near assms(2) by (auto simp: step)
  qed
  moreover have "q (proots p) = p" unfolding q_def by (rule complex_poly_decompose_multiset)
  moreover have "proots p \<noteq> {#}" using assms(1) size_proots_complex[of p] by auto
  ultimately show False using far assms(3) size_proots_complex[of p] by (metis not_le)
qed

datatype (plugins only: code) disc = Closed_Disc gauss int int

primrec disc_set :: "disc \<Rightarrow> complex set" where
  "disc_set (Closed_Disc c r d) = {z. cmod (z - c over d) \<le> of_int r / of_int d}"

primrec disc_test :: "gauss list \<Rightarrow> disc \<Rightarrow> bool" where
  "disc_test ps (Closed_Disc c r d) \<longleftrightarrow> 0 < d \<and> 0 \<le> r \<and>
     (let n = int (gdegree ps)
      in 0 < n \<and> gnorm (gscale n (geval ps c d)) \<le> gnorm (gscale r (geval (gderiv ps) c d)))"

lemma gnorm_le_iff: "gnorm z \<le> gnorm w \<longleftrightarrow> cmod (of_gauss z) \<le> cmod (of_gauss w)"
  unfolding of_int_le_iff[where 'a = real, symmetric] of_int_gnorm by simp

theorem disc_test_sound:
  assumes "disc_test ps D"
  shows "\<exists>z\<in>disc_set D. poly (cpoly ps) z = 0"
proof (cases D)
  case (Closed_Disc c r d)
  let ?p = "cpoly ps"
  have "d > 0" "r \<ge> 0" "degree ?p > 0"
    and test: "degree ?p * cmod (of_gauss (geval ps c d)) \<le> r * cmod (of_gauss (geval (gderiv ps) c d))"
    using assms by (auto simp: Closed_Disc Let_def gnorm_le_iff norm_mult)
  then obtain k where "length ps = Suc k" by (cases ps) auto
  with test \<open>d > 0\<close> have "of_int d ^ k * (degree ?p * cmod (poly ?p (c over d))) \<le>
      of_int d ^ k * (of_int r / of_int d * cmod (poly (pderiv ?p) (c over d)))"
    by (simp add: of_gauss_geval norm_mult norm_divide norm_power ac_simps)
  then have "degree ?p * cmod (poly ?p (c over d)) \<le> of_int r / of_int d * cmod (poly (pderiv ?p) (c over d))"
    by (rule mult_left_le_imp_le) (simp add: \<open>d > 0\<close>)
  from root_in_disc[OF \<open>degree ?p > 0\<close> _ this] \<open>d > 0\<close> \<open>r \<ge> 0\<close> show ?thesis
    by (simp add: Closed_Disc)
qed

subsection \<open>Where a disc lies\<close>

definition gdifference :: "gauss \<Rightarrow> int \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> gauss" where
  "gdifference a d b e = gscale e a - gscale d b"

lemma gdifference_over: "d > 0 \<Longrightarrow> e > 0 \<Longrightarrow> gdifference a d b e over (d * e) = a over d - b over e"
  by (simp add: gdifference_def over_def field_simps)

lemma norm_over_greater:
  assumes "d > 0" "k * k < gnorm z"
  shows "of_int k / of_int d < cmod (z over d)"
proof -
  have "(of_int k)\<^sup>2 < (cmod (of_gauss z))\<^sup>2"
    using assms(2) by (metis of_int_gnorm of_int_less_iff of_int_mult power2_eq_square)
  then have "of_int k < cmod (of_gauss z)" by (rule power2_less_imp_less) simp
  with assms(1) show ?thesis by (simp add: over_def norm_divide divide_less_cancel)
qed

lemma norm_over_less:
  assumes "d > 0" "k > 0" "gnorm z < k * k"
  shows "cmod (z over d) < of_int k / of_int d"
proof -
  have "(cmod (of_gauss z))\<^sup>2 < (of_int k)\<^sup>2"
    using assms(3) by (metis of_int_gnorm of_int_less_iff of_int_mult power2_eq_square)
  then have "cmod (of_gauss z) < of_int k" by (rule power2_less_imp_less) (use assms(2) in simp)
  with assms(1) show ?thesis by (simp add: over_def norm_divide divide_less_cancel)
qed

fun disc_apart :: "disc \<Rightarrow> disc \<Rightarrow> bool" where
  "disc_apart (Closed_Disc a r d) (Closed_Disc b s e) \<longleftrightarrow>
     0 < d \<and> 0 < e \<and> (let k = r * e + s * d in k * k < gnorm (gdifference a d b e))"

lemma disc_apart_sound:
  assumes "disc_apart D E"
  shows "disc_set D \<inter> disc_set E = {}"
proof -
  obtain a r d b s e where DE: "D = Closed_Disc a r d" "E = Closed_Disc b s e" by (meson disc.exhaust)
  with assms have "d > 0" "e > 0"
    and "of_int (r * e + s * d) / of_int (d * e) < cmod (gdifference a d b e over (d * e))"
    using norm_over_greater[of "d * e" "r * e + s * d"] by (simp_all add: Let_def)
  then have "of_int r / of_int d + of_int s / of_int e < cmod (a over d - b over e)"
    by (simp add: gdifference_over add_divide_distrib)
  moreover have "cmod (a over d - b over e) \<le> cmod (z - a over d) + cmod (z - b over e)" for z
    using norm_triangle_ineq4[of "z - b over e" "z - a over d"] by simp
  ultimately have "\<not> (z \<in> disc_set D \<and> z \<in> disc_set E)" for z
    unfolding DE disc_set.simps mem_Collect_eq by (meson add_mono not_le order_trans)
  then show ?thesis by blast
qed

primrec discs_apart :: "disc list \<Rightarrow> bool" where
  "discs_apart [] \<longleftrightarrow> True"
| "discs_apart (D # Ds) \<longleftrightarrow> list_all (disc_apart D) Ds \<and> discs_apart Ds"

lemma discs_apart_sound: "discs_apart Ds \<Longrightarrow> sorted_wrt (\<lambda>D E. disc_set D \<inter> disc_set E = {}) Ds"
  by (induction Ds) (simp_all add: list_all_iff disc_apart_sound)

fun disc_within :: "disc \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> int \<Rightarrow> bool" where
  "disc_within (Closed_Disc a r d) b s e \<longleftrightarrow>
     0 < d \<and> (let k = s * d - r * e in 0 < k \<and> gnorm (gdifference a d b e) < k * k)"

lemma disc_within_sound:
  assumes "disc_within D b s e" "e > 0" "z \<in> disc_set D"
  shows "cmod (z - b over e) < of_int s / of_int e"
proof (cases D)
  case (Closed_Disc a r d)
  with assms have "d > 0"
    and "cmod (gdifference a d b e over (d * e)) < of_int (s * d - r * e) / of_int (d * e)"
    using norm_over_less[of "d * e" "s * d - r * e"] by (simp_all add: Let_def)
  then have "cmod (a over d - b over e) < of_int s / of_int e - of_int r / of_int d"
    using assms(2) by (simp add: gdifference_over diff_divide_distrib)
  with assms(3) norm_triangle_ineq[of "z - a over d" "a over d - b over e"] show ?thesis
    by (simp add: Closed_Disc)
qed

text \<open>The disc lies strictly to the left of the line through \<open>b over e\<close> with direction \<open>u\<close>.\<close>

fun disc_left_of :: "disc \<Rightarrow> gauss \<Rightarrow> int \<Rightarrow> gauss \<Rightarrow> bool" where
  "disc_left_of (Closed_Disc a r d) b e u \<longleftrightarrow> 0 < d \<and>
     (let w = gdifference a d b e; k = im w * re u - re w * im u
      in 0 < k \<and> gnorm (gscale (r * e) u) < k * k)"

lemma disc_left_of_sound:
  assumes "disc_left_of D b e u" "e > 0" "z \<in> disc_set D"
  shows "Im ((z - b over e) * cnj (of_gauss u)) > 0"
proof (cases D)
  case (Closed_Disc a r d)
  define w where "w = gdifference a d b e"
  define k where "k = im w * re u - re w * im u"
  have "d > 0" and "cmod (gscale (r * e) u over (d * e)) < of_int k / of_int (d * e)"
    using assms(1,2) norm_over_less[of "d * e" k] by (simp_all add: Closed_Disc Let_def k_def w_def)
  have "- Im ((z - a over d) * cnj (of_gauss u)) \<le> cmod (z - a over d) * cmod (of_gauss u)"
    by (metis abs_Im_le_cmod abs_le_D2 complex_mod_cnj norm_mult)
  also have "\<dots> \<le> \<bar>of_int r / of_int d\<bar> * cmod (of_gauss u)"
    using assms(3) by (intro mult_right_mono order_trans[OF _ abs_ge_self]) (simp_all add: Closed_Disc)
  also have "\<dots> = cmod (gscale (r * e) u over (d * e))"
    using assms(2) by (simp add: over_def norm_mult norm_divide)
  also have "\<dots> < of_int k / of_int (d * e)" by fact
  also have "\<dots> = Im ((w over (d * e)) * cnj (of_gauss u))"
    by (simp add: k_def diff_divide_distrib)
  also have "w over (d * e) = a over d - b over e"
    using \<open>d > 0\<close> assms(2) by (simp add: w_def gdifference_over)
  finally show ?thesis by (simp add: algebra_simps del: Re_over Im_over)
qed

primrec disc_inside :: "region \<Rightarrow> disc \<Rightarrow> bool" where
  "disc_inside (Half_Plane a b d) D \<longleftrightarrow> disc_left_of D a d (b - a)"
| "disc_inside (Disc c r d) D \<longleftrightarrow> disc_within D c r d"
| "disc_inside (Rectangle a b d) D \<longleftrightarrow>
     disc_left_of D a d (Gauss 1 0) \<and> disc_left_of D b d (Gauss 0 1) \<and>
     disc_left_of D b d (Gauss (- 1) 0) \<and> disc_left_of D a d (Gauss 0 (- 1))"
| "disc_inside Plane D \<longleftrightarrow> True"

primrec disc_outside :: "region \<Rightarrow> disc \<Rightarrow> bool" where
  "disc_outside (Half_Plane a b d) D \<longleftrightarrow> disc_left_of D a d (a - b)"
| "disc_outside (Disc c r d) D \<longleftrightarrow> disc_apart D (Closed_Disc c r d)"
| "disc_outside (Rectangle a b d) D \<longleftrightarrow>
     disc_left_of D a d (Gauss (- 1) 0) \<or> disc_left_of D b d (Gauss 0 (- 1)) \<or>
     disc_left_of D b d (Gauss 1 0) \<or> disc_left_of D a d (Gauss 0 1)"
| "disc_outside Plane D \<longleftrightarrow> False"

lemma side_of_line:
  assumes "d > 0" "a \<noteq> b"
  shows "sgn (Im (w / (b over d - a over d))) = sgn (Im (w * cnj (of_gauss (b - a))))"
proof -
  define u where "u = of_gauss (b - a)"
  have "w / (b over d - a over d) = of_int d * (w / u)"
    by (simp add: u_def over_def flip: diff_divide_distrib)
  then have "Im (w / (b over d - a over d)) = of_int d * (Im (w * cnj u) / (cmod u)\<^sup>2)"
    by (simp add: Im_divide cmod_power2 del: times_divide_eq_right)
  moreover have "u \<noteq> 0" using assms(2) by (simp add: u_def)
  ultimately show ?thesis using assms(1) unfolding u_def[symmetric] by (simp add: sgn_mult)
qed

theorem disc_inside_sound:
  assumes "valid_region R" "disc_inside R D"
  shows "disc_set D \<subseteq> inside R"
proof
  fix z assume z: "z \<in> disc_set D"
  note left = disc_left_of_sound[OF _ _ z]
  show "z \<in> inside R"
  proof (cases R)
    case (Half_Plane a b d)
    with assms have "Im ((z - a over d) * cnj (of_gauss (b - a))) > 0" by (intro left) simp_all
    with assms(1) side_of_line[of d a b "z - a over d"] show ?thesis
      unfolding Half_Plane inside.simps valid_region.simps mem_Collect_eq by (metis sgn_greater)
  next
    case (Rectangle a b d)
    with assms show ?thesis by (auto simp: open_box_def dest!: left)
  qed (use assms z disc_within_sound in simp_all)
qed

theorem disc_outside_sound:
  assumes "valid_region R" "disc_outside R D"
  shows "disc_set D \<subseteq> outside R"
proof
  fix z assume z: "z \<in> disc_set D"
  note left = disc_left_of_sound[OF _ _ z]
  show "z \<in> outside R"
  proof (cases R)
    case (Half_Plane a b d)
    with assms have "Im ((z - a over d) * cnj (of_gauss (a - b))) > 0" by (intro left) simp_all
    then have "Im ((z - a over d) * cnj (of_gauss (b - a))) < 0"
      by (simp add: algebra_simps del: Re_over Im_over)
    with assms(1) side_of_line[of d a b "z - a over d"] show ?thesis
      unfolding Half_Plane outside.simps valid_region.simps mem_Collect_eq by (metis sgn_less)
  next
    case (Disc c r d)
    with assms z disc_apart_sound[of D "Closed_Disc c r d"] show ?thesis by auto
  next
    case (Rectangle a b d)
    with assms show ?thesis by (auto simp: closed_box_def dest!: left)
  qed (use assms in simp)
qed

lemma disjoint_discs_le_card:
  assumes "sorted_wrt (\<lambda>D E. disc_set D \<inter> disc_set E = {}) Ds" "finite X"
    and "\<And>D. D \<in> set Ds \<Longrightarrow> disc_set D \<inter> X \<noteq> {}"
  shows "length Ds \<le> card X"
  using assms
proof (induction Ds arbitrary: X)
  case (Cons D Ds)
  then obtain z where "z \<in> disc_set D" "z \<in> X" by (metis disjoint_iff list.set_intros(1))
  moreover from this Cons.prems have "length Ds \<le> card (X - {z})"
    by (intro Cons.IH; simp; blast)
  ultimately show ?case using card_Suc_Diff1[OF \<open>finite X\<close>] by fastforce
qed simp

end
