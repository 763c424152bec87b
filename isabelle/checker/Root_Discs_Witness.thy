section \<open>The witness \<open>root-discs\<close>\<close>

theory Root_Discs_Witness
  imports Root_Discs Region_Border Variations
begin

text \<open>
  The discs, the sign changes on the edges and the border's points each give a lower bound on a
  number of distinct roots. When these add up to the degree they are exact, and all roots are simple.
\<close>

subsection \<open>Lower bounds on the edges\<close>

type_synonym edge_samples = "int list \<times> frac list"

definition real_factor :: "int list \<Rightarrow> gauss list \<Rightarrow> bool" where
  "real_factor g qs \<longleftrightarrow> exact_quotient (map re qs) g \<noteq> None \<and> exact_quotient (map im qs) g \<noteq> None"

lemma real_factor_root:
  assumes "real_factor g qs" "poly (ipoly g) x = 0"
  shows "poly (cpoly qs) (of_real x) = 0"
proof -
  have "poly (ipoly f) x = 0" if "exact_quotient f g = Some u" for f u
  proof -
    obtain c :: real where "c > 0" and factor: "smult c (ipoly f) = ipoly g * ipoly u"
      using exact_quotient_sound[OF \<open>exact_quotient f g = Some u\<close>] by blast
    have "poly (smult c (ipoly f)) x = 0" unfolding factor using assms(2) by simp
    with \<open>c > 0\<close> show ?thesis by simp
  qed
  with assms(1) show ?thesis
    by (auto simp: real_factor_def cpoly_eq_complex_poly poly_complex_poly complex_eq_iff)
qed

text \<open>Without samples an edge claims no root, and its image is not computed.\<close>

fun check_samples :: "gauss list \<Rightarrow> edge \<Rightarrow> edge_samples \<Rightarrow> nat option" where
  "check_samples ps e (g, xs) =
     (if xs = [] then Some 0
      else if trim g \<noteq> [] \<and> increasing (edge_from e) xs (edge_to e) \<and> real_factor g (gimage ps e)
      then Some (variations (map (sign_at g) xs)) else None)"

declare check_samples.simps [simp del]

lemma check_samples_sound:
  assumes "check_samples ps e (g, xs) = Some n" "valid_edge e" "cpoly ps \<noteq> 0"
  shows "n \<le> card (roots_in (cpoly ps) (edge_set e))"
proof (cases "xs = []")
  case False
  let ?g = "ipoly g :: real poly" and ?q = "edge_image (cpoly ps) e"
  from False assms(1) have "trim g \<noteq> []" and samples: "increasing (edge_from e) xs (edge_to e)"
    and factor: "real_factor g (gimage ps e)" and n: "n = variations (map (sign_at g) xs)"
    by (simp_all add: check_samples.simps split: if_splits)
  have "n = variations (map (poly ?g) (map real_of_frac xs))"
    unfolding n by (subst (2) variations_map_signum[symmetric]) (simp add: o_def sign_at_eq[abs_def])
  also have "\<dots> \<le> card (roots_in ?g (edge_range e))"
    using samples \<open>trim g \<noteq> []\<close> by (intro variations_samples_le) (simp_all add: increasing_iff ipoly_eq_0_iff)
  also have "\<dots> \<le> card (roots_in ?q (of_real ` edge_range e))"
  proof (rule card_inj_on_le)
    show "of_real ` roots_in ?g (edge_range e) \<subseteq> roots_in ?q (of_real ` edge_range e)"
      using real_factor_root[OF factor] cpoly_gimage[OF assms(2), of ps] by auto
  qed (simp_all add: inj_on_def proots_edge_image assms(2,3))
  also have "\<dots> \<le> card (roots_in (cpoly ps) (edge_set e))"
    using assms(3,2) by (rule card_roots_edge_image)
  finally show ?thesis .
qed (use assms in \<open>simp add: check_samples.simps\<close>)

fun check_all_samples :: "gauss list \<Rightarrow> edge list \<Rightarrow> edge_samples list \<Rightarrow> nat option" where
  "check_all_samples ps [] [] = Some 0"
| "check_all_samples ps (e # es) (w # ws) = (case check_samples ps e w of
     None \<Rightarrow> None
   | Some n \<Rightarrow> (case check_all_samples ps es ws of None \<Rightarrow> None | Some m \<Rightarrow> Some (n + m)))"
| "check_all_samples ps _ _ = None"

lemma check_all_samples_sound:
  assumes "check_all_samples ps es ws = Some n" "\<forall>e\<in>set es. valid_edge e" "cpoly ps \<noteq> 0"
  shows "n \<le> (\<Sum>e\<leftarrow>es. card (roots_in (cpoly ps) (edge_set e)))"
  using assms
  by (induction ps es ws arbitrary: n rule: check_all_samples.induct)
    (auto split: option.splits dest!: check_samples_sound intro: add_mono)

subsection \<open>The checker\<close>

definition check_root_discs ::
    "gauss list \<Rightarrow> region \<Rightarrow> disc list \<Rightarrow> edge_samples list \<Rightarrow> (nat \<times> nat \<times> nat) option" where
  "check_root_discs ps R Ds ws = (case check_all_samples ps (border_edges R) ws of
     None \<Rightarrow> None
   | Some on_edges \<Rightarrow>
       let i = length (filter (disc_inside R) Ds); e = length (filter (disc_outside R) Ds);
           b = length (filter (\<lambda>c. groot ps c (region_denominator R)) (border_points R)) + on_edges
       in if i + e = length Ds \<and> i + b + e = gdegree ps \<and> list_all (disc_test ps) Ds \<and> discs_apart Ds
          then Some (i, b, e) else None)"

theorem check_root_discs_sound:
  assumes "check_root_discs ps R Ds ws = Some (i, b, e)" "valid_region R" "cpoly ps \<noteq> 0"
  shows "counts k (cpoly ps) (inside R) i \<and> counts k (cpoly ps) (border R) b \<and> counts k (cpoly ps) (outside R) e"
proof -
  let ?p = "cpoly ps" and ?d = "region_denominator R"
  obtain E where edges: "check_all_samples ps (border_edges R) ws = Some E"
    and i: "i = length (filter (disc_inside R) Ds)" and e: "e = length (filter (disc_outside R) Ds)"
    and b: "b = length (filter (\<lambda>c. groot ps c ?d) (border_points R)) + E"
    and total: "i + b + e = degree ?p" and tests: "list_all (disc_test ps) Ds" and apart: "discs_apart Ds"
    using assms(1) by (auto simp: check_root_discs_def Let_def split: option.splits if_splits)
  have discs: "length (filter P Ds) \<le> card (roots_in ?p S)" if "\<And>D. P D \<Longrightarrow> disc_set D \<subseteq> S" for P S
  proof (rule disjoint_discs_le_card)
    fix D assume "D \<in> set (filter P Ds)"
    with tests that disc_test_sound[of ps D] show "disc_set D \<inter> roots_in ?p S \<noteq> {}"
      by (fastforce simp: list_all_iff)
  qed (simp_all add: sorted_wrt_filter discs_apart_sound apart assms(3))
  have "i \<le> card (roots_in ?p (inside R))" "e \<le> card (roots_in ?p (outside R))"
    unfolding i e by (intro discs disc_inside_sound disc_outside_sound assms(2); assumption)+
  moreover have "b \<le> card (roots_in ?p (border R))"
  proof -
    have "length (filter (\<lambda>c. groot ps c ?d) cs) = (\<Sum>c\<leftarrow>cs. of_bool (poly ?p (c over ?d) = 0))" for cs
      by (induction cs) (simp_all add: groot_iff region_denominator_pos assms(2))
    with check_all_samples_sound[OF edges] valid_border_edges assms(2,3) show ?thesis
      by (simp add: b card_roots_border)
  qed
  moreover note card_le_root_count[OF assms(3), of "inside R"] card_le_root_count[OF assms(3), of "border R"]
    card_le_root_count[OF assms(3), of "outside R"] root_count_partition[OF assms(3), of R] total
  ultimately have "root_count ?p (inside R) = i \<and> root_count ?p (border R) = b \<and> root_count ?p (outside R) = e \<and>
      card (roots_in ?p (inside R)) = i \<and> card (roots_in ?p (border R)) = b \<and> card (roots_in ?p (outside R)) = e"
    by linarith
  then show ?thesis by (cases k) simp_all
qed

end
