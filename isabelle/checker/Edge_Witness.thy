section \<open>Witnesses for an edge\<close>

theory Edge_Witness
  imports Interval_Witness
begin

text \<open>
  The polynomial on the edge is given by its real part \<open>u\<close> and its imaginary part \<open>v\<close>. The caller
  works it out, so a change of variable carries no image.
\<close>

datatype (plugins only: code) part = Re_Part | Im_Part

datatype (plugins only: code) edge_witness =
    Change_Of_Variable steps interval_witness
  | Collins_Krandick "int list" "frac list" "part list" interval_witness

text \<open>Both witnesses split off a real \<open>g\<close> that has all the roots in the interval.\<close>

definition common_factor :: "real poly \<Rightarrow> real poly \<Rightarrow> real poly \<Rightarrow> real set \<Rightarrow> bool" where
  "common_factor g u v S \<longleftrightarrow> (\<exists>u' v'. u = g * u' \<and> v = g * v' \<and> (\<forall>x\<in>S. poly u' x \<noteq> 0 \<or> poly v' x \<noteq> 0))"

lemma counts_common_factor:
  assumes "common_factor g u v S" "u \<noteq> 0 \<or> v \<noteq> 0" "counts k g S n"
  shows "counts k (complex_poly u v) (of_real ` S) n"
  using assms by (auto simp: common_factor_def counts_complex_poly)

lemma is_gcd_common_factor:
  assumes "is_gcd g u v" "u \<noteq> 0 \<or> v \<noteq> 0"
  shows "common_factor g u v S"
  using is_gcd_cofactorsE[OF assms(1) is_gcd_nonzero[OF assms]] unfolding common_factor_def by metis

subsection \<open>\<open>collins-krandick\<close>\<close>

definition root_free :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> bool" where
  "root_free p a b \<longleftrightarrow> trim p \<noteq> [] \<and> endpoint_less a b \<and> descartes_bound_of p a b = 0"

lemma root_free_sound:
  assumes "root_free p a b"
  shows "ereal_of a < ereal_of b" "\<forall>x\<in>open_interval a b. poly (rpoly p) x \<noteq> 0"
proof -
  from assms have "rpoly p \<noteq> 0" and less: "ereal_of a < ereal_of b" and "descartes_bound_of p a b = 0"
    by (simp_all add: root_free_def ipoly_eq_0_iff endpoint_less_iff)
  then show "ereal_of a < ereal_of b" "\<forall>x\<in>open_interval a b. poly (rpoly p) x \<noteq> 0"
    using root_count_le_descartes_bound_of[OF \<open>rpoly p \<noteq> 0\<close> less] by (simp_all add: root_count_eq_0_iff)
qed

fun piece_index :: "int list \<Rightarrow> int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> part \<Rightarrow> int option" where
  "piece_index u v a b Re_Part = (if root_free u a b then Some 0 else None)"
| "piece_index u v a b Im_Part =
    (if root_free v a b
     then Some ((sign_before u b * sign_before v b - sign_after u a * sign_after v a) div 2)
     else None)"

definition coprime_index :: "real poly \<Rightarrow> real poly \<Rightarrow> ereal \<Rightarrow> ereal \<Rightarrow> int \<Rightarrow> bool" where
  "coprime_index u v a b i \<longleftrightarrow>
    a < b \<and> (\<forall>x\<in>between a b. poly u x \<noteq> 0 \<or> poly v x \<noteq> 0) \<and> i = cauchy_index v u a b"

lemma piece_index_sound:
  assumes "piece_index u v a b part = Some i"
  shows "coprime_index (rpoly u) (rpoly v) (ereal_of a) (ereal_of b) i"
proof (cases part)
  case Re_Part
  with assms have "root_free u a b" "i = 0"
    by (simp_all split: if_splits)
  then show ?thesis
    using root_free_sound[of u a b] by (simp add: coprime_index_def cauchy_index_no_roots)
next
  case Im_Part
  with assms have free: "root_free v a b" and i: "i =
      (sign_left (rpoly u * rpoly v) (ereal_of b) - sign_right (rpoly u * rpoly v) (ereal_of a)) div 2"
    by (simp_all add: sign_after_eq sign_before_eq sign_left_mult sign_right_mult split: if_splits)
  show ?thesis
    using root_free_sound[OF free]
    unfolding i cauchy_index_inversion[OF root_free_sound(1)[OF free], symmetric]
    by (simp add: coprime_index_def cauchy_index_no_roots)
qed

fun pieces_index ::
  "int list \<Rightarrow> int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> frac list \<Rightarrow> part list \<Rightarrow> int option" where
  "pieces_index u v a b [] [part] = piece_index u v a b part"
| "pieces_index u v a b (c # cuts) (part # parts) =
    (if sign_at u c = 0 then None
     else case piece_index u v a (At c) part of
       None \<Rightarrow> None
     | Some i \<Rightarrow> (case pieces_index u v (At c) b cuts parts of None \<Rightarrow> None | Some j \<Rightarrow> Some (i + j)))"
| "pieces_index u v a b _ _ = None"

lemma coprime_index_split:
  assumes "coprime_index u v a (ereal c) i" "coprime_index u v (ereal c) b j" "poly u c \<noteq> 0"
  shows "coprime_index u v a b (i + j)"
proof -
  from assms have c: "a < ereal c" "ereal c < b"
    by (simp_all add: coprime_index_def)
  with assms show ?thesis
    unfolding coprime_index_def between_split[OF c] cauchy_index_split[OF c]
    by (auto simp: jump_nonroot)
qed

lemma pieces_index_sound:
  "pieces_index u v a b cuts parts = Some i \<Longrightarrow>
    coprime_index (rpoly u) (rpoly v) (ereal_of a) (ereal_of b) i"
proof (induction u v a b cuts parts arbitrary: i rule: pieces_index.induct)
  case (2 u v a b c cuts part parts)
  then show ?case
    by (auto simp: sign_at_eq split: if_splits option.splits dest!: piece_index_sound
        intro: coprime_index_split)
qed (simp_all add: piece_index_sound)

definition check_collins_krandick ::
  "int list \<Rightarrow> int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> int list \<Rightarrow> frac list \<Rightarrow> part list \<Rightarrow> int option" where
  "check_collins_krandick u v a b g cuts parts =
    (case (exact_quotient u g, exact_quotient v g) of
      (Some u', Some v') \<Rightarrow> pieces_index u' v' a b cuts parts
    | _ \<Rightarrow> None)"

lemma check_collins_krandick_sound:
  assumes "check_collins_krandick u v a b g cuts parts = Some i" "rpoly g \<noteq> 0"
  shows "common_factor (rpoly g) (rpoly u) (rpoly v) (open_interval a b) \<and>
    i = cauchy_index (rpoly v) (rpoly u) (ereal_of a) (ereal_of b)"
proof -
  have quotient: "\<exists>c>0. rpoly p = rpoly g * smult c (rpoly q)" if "exact_quotient p g = Some q" for p q
  proof -
    from exact_quotient_sound[OF that] obtain c where "0 < c" "rpoly g * rpoly q = smult c (rpoly p)"
      by metis
    then show ?thesis
      by (intro exI[of _ "1 / c"]) simp
  qed
  from assms(1) obtain u' v' where "exact_quotient u g = Some u'" "exact_quotient v g = Some v'"
    and pieces: "pieces_index u' v' a b cuts parts = Some i"
    by (auto simp: check_collins_krandick_def split: option.splits)
  then obtain c d where "0 < c" "0 < d"
    and u: "rpoly u = rpoly g * smult c (rpoly u')" and v: "rpoly v = rpoly g * smult d (rpoly v')"
    using quotient by meson
  moreover have "\<forall>x\<in>open_interval a b. poly (smult c (rpoly u')) x \<noteq> 0 \<or> poly (smult d (rpoly v')) x \<noteq> 0"
    using pieces_index_sound[OF pieces] \<open>0 < c\<close> \<open>0 < d\<close> by (simp add: coprime_index_def)
  moreover have "i = cauchy_index (rpoly v) (rpoly u) (ereal_of a) (ereal_of b)"
    unfolding u v cauchy_index_cancel[OF assms(2)]
    using pieces_index_sound[OF pieces] \<open>0 < c\<close> \<open>0 < d\<close>
    by (simp add: coprime_index_def cauchy_index_smult_left cauchy_index_smult_right)
  ultimately show ?thesis
    unfolding common_factor_def by blast
qed

subsection \<open>The checker\<close>

text \<open>The number of roots on the edge, and the Cauchy index of \<open>v / u\<close>.\<close>

definition check_edge ::
  "quantity \<Rightarrow> int list \<Rightarrow> int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> edge_witness \<Rightarrow> (nat \<times> int) option" where
  "check_edge k u v a b w =
    (if trim u = [] \<and> trim v = [] then None
     else case w of
       Change_Of_Variable steps roots \<Rightarrow>
         (case check_steps u v a b steps of
           None \<Rightarrow> None
         | Some (i, g) \<Rightarrow> (case check_interval k g a b roots of None \<Rightarrow> None | Some n \<Rightarrow> Some (n, i)))
     | Collins_Krandick g cuts parts roots \<Rightarrow>
         (case check_collins_krandick u v a b g cuts parts of
           None \<Rightarrow> None
         | Some i \<Rightarrow> (case check_interval k g a b roots of None \<Rightarrow> None | Some n \<Rightarrow> Some (n, i))))"

theorem check_edge_sound:
  assumes "check_edge k u v a b w = Some (n, i)"
  shows "counts k (complex_poly (rpoly u) (rpoly v)) (of_real ` open_interval a b) n"
    and "i = cauchy_index (rpoly v) (rpoly u) (ereal_of a) (ereal_of b)"
    and "complex_poly (rpoly u) (rpoly v) \<noteq> 0"
    and "ereal_of a < ereal_of b"
proof -
  have nonzero: "rpoly u \<noteq> 0 \<or> rpoly v \<noteq> 0"
    using assms by (auto simp: check_edge_def ipoly_eq_0_iff)
  have "\<exists>g roots. check_interval k g a b roots = Some n \<and>
      common_factor (rpoly g) (rpoly u) (rpoly v) (open_interval a b) \<and>
      i = cauchy_index (rpoly v) (rpoly u) (ereal_of a) (ereal_of b)"
  proof (cases w)
    case (Change_Of_Variable steps roots)
    with assms obtain g where steps: "check_steps u v a b steps = Some (i, g)"
      and roots: "check_interval k g a b roots = Some n"
      by (auto simp: check_edge_def split: if_splits option.splits)
    then show ?thesis
      using check_steps_sound[OF steps check_interval_less[OF roots]] is_gcd_common_factor nonzero
      by blast
  next
    case (Collins_Krandick g cuts parts roots)
    with assms have pieces: "check_collins_krandick u v a b g cuts parts = Some i"
      and roots: "check_interval k g a b roots = Some n"
      by (auto simp: check_edge_def split: if_splits option.splits)
    then show ?thesis
      using check_collins_krandick_sound[OF pieces check_interval_nonzero[OF roots]] by blast
  qed
  then show "counts k (complex_poly (rpoly u) (rpoly v)) (of_real ` open_interval a b) n"
    and "i = cauchy_index (rpoly v) (rpoly u) (ereal_of a) (ereal_of b)"
    and "ereal_of a < ereal_of b"
    using counts_common_factor[OF _ nonzero] check_interval_sound check_interval_less by blast+
  show "complex_poly (rpoly u) (rpoly v) \<noteq> 0"
    using nonzero by simp
qed

end
