section \<open>The checker for complex regions\<close>

theory Complex_Checker
  imports Cauchy_Index_Witness Root_Discs_Witness Simple_Roots
begin

datatype (plugins only: code) complex_witness =
    Degree
  | Cauchy_Index gauss "edge_witness list" "simple_witness option"
  | Root_Discs "disc list" "edge_samples list"

text \<open>
  The first argument asks for distinct roots. The result is the number of roots inside the region,
  on its border and outside it.
\<close>

definition check_complex ::
    "bool \<Rightarrow> gauss list \<Rightarrow> region \<Rightarrow> complex_witness \<Rightarrow> (nat \<times> nat \<times> nat) option" where
  "check_complex each_once ps R w = (if gzero ps \<or> \<not> valid_region R then None else case w of
     Degree \<Rightarrow> if R = Plane \<and> \<not> each_once then Some (gdegree ps, 0, 0) else None
   | Cauchy_Index rotation ws simple \<Rightarrow>
       if R \<noteq> Plane \<and> (case simple of None \<Rightarrow> \<not> each_once | Some s \<Rightarrow> each_once \<and> check_simple ps s)
       then check_cauchy_index ps R rotation ws else None
   | Root_Discs Ds ws \<Rightarrow> check_root_discs ps R Ds ws)"

lemma check_complex_valid: "check_complex each_once ps R w = Some x \<Longrightarrow> valid_region R"
  and check_complex_nonzero: "check_complex each_once ps R w = Some x \<Longrightarrow> cpoly ps \<noteq> 0"
  by (auto simp: check_complex_def split: if_split_asm)

lemma card_roots_if_simple:
  assumes "rsquarefree p"
  shows "card (roots_in p S) = root_count p S"
  unfolding root_count_def card_eq_sum
  using assms by (intro sum.cong refl) (metis mem_roots_in order_root rsquarefree_def)

theorem check_complex_sound:
  assumes "check_complex each_once ps R w = Some (i, b, e)"
  defines "k \<equiv> if each_once then Distinct else Multiple"
  shows "counts k (cpoly ps) (inside R) i \<and> counts k (cpoly ps) (border R) b \<and> counts k (cpoly ps) (outside R) e"
proof -
  note valid = check_complex_valid[OF assms(1)] check_complex_nonzero[OF assms(1)]
  show ?thesis
  proof (cases w)
    case Degree
    with assms(1) valid show ?thesis
      by (auto simp: check_complex_def k_def root_count_complex_UNIV split: if_split_asm)
  next
    case (Cauchy_Index rotation ws simple)
    with assms(1) have check: "check_cauchy_index ps R rotation ws = Some (i, b, e)"
      and "each_once \<Longrightarrow> rsquarefree (cpoly ps)"
      by (auto simp: check_complex_def check_simple_sound split: if_split_asm option.split_asm)
    with check_cauchy_index_sound[OF check valid] show ?thesis
      by (simp add: k_def card_roots_if_simple)
  next
    case (Root_Discs Ds ws)
    with assms(1) valid show ?thesis by (intro check_root_discs_sound) (simp_all add: check_complex_def)
  qed
qed

corollary check_complex_multiplicity:
  assumes "check_complex False ps R w = Some (i, b, e)"
  shows "cpoly ps \<noteq> 0 \<and> root_count (cpoly ps) (inside R) = i \<and> root_count (cpoly ps) (border R) = b \<and>
    root_count (cpoly ps) (outside R) = e"
  using check_complex_sound[OF assms] check_complex_nonzero[OF assms] by simp

corollary check_complex_distinct:
  assumes "check_complex True ps R w = Some (i, b, e)"
  shows "cpoly ps \<noteq> 0 \<and> card {z \<in> inside R. poly (cpoly ps) z = 0} = i \<and>
    card {z \<in> border R. poly (cpoly ps) z = 0} = b \<and> card {z \<in> outside R. poly (cpoly ps) z = 0} = e"
  using check_complex_sound[OF assms] check_complex_nonzero[OF assms] by (simp add: roots_in_def)

end
