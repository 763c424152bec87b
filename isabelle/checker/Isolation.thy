section \<open>The witness \<open>isolation\<close>\<close>

theory Isolation
  imports Factorisation
begin

subsection \<open>Isolated roots\<close>

text \<open>
  The sets of the list are disjoint parts of \<open>S\<close>. Each holds one root, whose multiplicity stands
  beside it, and the multiplicities account for all roots in \<open>S\<close>.
\<close>

definition isolates :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> ('a set \<times> nat) list \<Rightarrow> bool" where
  "isolates p S cs \<longleftrightarrow> p \<noteq> 0 \<and> sorted_wrt disjnt (map fst cs) \<and>
    (\<forall>(C, m) \<in> set cs. C \<subseteq> S \<and> card (roots_in p C) = 1 \<and> root_count p C = m) \<and>
    root_count p S = sum_list (map snd cs)"

lemma root_count_split:
  assumes "p \<noteq> 0" "C \<subseteq> S"
  shows "root_count p S = root_count p C + root_count p (S - C)"
proof -
  have "root_count p (C \<union> (S - C)) = root_count p C + root_count p (S - C)"
    by (rule root_count_Un) (use assms in auto)
  with assms(2) show ?thesis
    by (simp add: Un_absorb1)
qed

lemma root_count_parts:
  assumes "p \<noteq> 0" "sorted_wrt disjnt Cs" "\<forall>C \<in> set Cs. C \<subseteq> S"
  shows "root_count p S = sum_list (map (root_count p) Cs) + root_count p (S - \<Union>(set Cs))"
  using assms(2,3)
proof (induction Cs arbitrary: S)
  case (Cons C Cs)
  have "root_count p (S - C) = sum_list (map (root_count p) Cs) + root_count p (S - C - \<Union>(set Cs))"
    by (rule Cons.IH) (use Cons.prems in \<open>auto simp: disjnt_def\<close>)
  moreover have "S - C - \<Union>(set Cs) = S - \<Union>(set (C # Cs))"
    by auto
  ultimately show ?case
    using root_count_split[OF assms(1), of C S] Cons.prems by simp
qed simp

theorem isolates_one_root:
  assumes "isolates p S cs" "(C, m) \<in> set cs"
  obtains x where "roots_in p C = {x}" "order x p = m"
proof -
  from assms have "card (roots_in p C) = 1" "root_count p C = m"
    by (auto simp: isolates_def)
  with that show thesis
    by (auto simp: root_count_def elim!: card_1_singletonE simp del: One_nat_def)
qed

theorem isolates_every_root:
  assumes "isolates p S cs" "x \<in> S" "poly p x = 0"
  shows "\<exists>(C, m) \<in> set cs. x \<in> C"
proof -
  from assms(1) have "p \<noteq> 0" "sorted_wrt disjnt (map fst cs)" "\<forall>C \<in> set (map fst cs). C \<subseteq> S"
    and "map (root_count p) (map fst cs) = map snd cs" "root_count p S = sum_list (map snd cs)"
    by (simp_all add: isolates_def split_beta)
  with root_count_parts[OF this(1-3)] have "root_count p (S - \<Union>(set (map fst cs))) = 0"
    by (simp only:)
  with assms(2,3) have "x \<in> \<Union>(set (map fst cs))"
    unfolding root_count_eq_0_iff[OF \<open>p \<noteq> 0\<close>] by blast
  then show ?thesis
    by (simp add: split_beta)
qed

definition holds_root :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> nat \<Rightarrow> bool" where
  "holds_root p C m \<longleftrightarrow> (\<exists>x \<in> C. poly p x = 0 \<and> m \<le> order x p)"

lemma holds_root_count:
  assumes "p \<noteq> 0" "holds_root p C m"
  shows "m \<le> root_count p C" and "root_count p C \<le> m \<Longrightarrow> card (roots_in p C) = 1"
proof -
  from assms(2) obtain x where x: "x \<in> C" "poly p x = 0" "m \<le> order x p"
    by (auto simp: holds_root_def)
  then have count: "root_count p C = order x p + root_count p (C - {x})"
    using root_count_split[OF assms(1), of "{x}" C] assms(1) by (simp add: root_count_singleton)
  with x show "m \<le> root_count p C"
    by simp
  assume "root_count p C \<le> m"
  with count x have "root_count p (C - {x}) = 0"
    by simp
  with x assms(1) have "roots_in p C = {x}"
    by (auto simp: root_count_eq_0_iff roots_in_def)
  then show "card (roots_in p C) = 1"
    by simp
qed

lemma sum_list_squeeze:
  fixes f g :: "'a \<Rightarrow> nat"
  assumes "\<forall>x \<in> set xs. f x \<le> g x" "sum_list (map g xs) \<le> sum_list (map f xs)"
  shows "\<forall>x \<in> set xs. g x = f x"
  using assms
proof (induction xs)
  case (Cons x xs)
  then have "sum_list (map f xs) \<le> sum_list (map g xs)"
    by (intro sum_list_mono) simp
  with Cons show ?case
    by simp
qed simp

text \<open>Lower bounds on disjoint parts that add up to the whole count leave no room for more.\<close>

theorem isolatesI:
  assumes nonzero: "p \<noteq> 0" and disjoint: "sorted_wrt disjnt (map fst cs)"
    and parts: "\<And>C m. (C, m) \<in> set cs \<Longrightarrow> C \<subseteq> S \<and> holds_root p C m"
    and total: "root_count p S = sum_list (map snd cs)"
  shows "isolates p S cs"
proof -
  have "\<forall>C \<in> set (map fst cs). C \<subseteq> S"
    using parts unfolding set_map by (metis imageE prod.collapse)
  from root_count_parts[OF nonzero disjoint this] total
  have "(\<Sum>c\<leftarrow>cs. root_count p (fst c)) \<le> sum_list (map snd cs)"
    by (simp add: comp_def)
  moreover have "\<forall>c \<in> set cs. snd c \<le> root_count p (fst c)"
    using parts holds_root_count(1)[OF nonzero] by auto
  ultimately have "\<forall>c \<in> set cs. root_count p (fst c) = snd c"
    by (intro sum_list_squeeze)
  then have "C \<subseteq> S \<and> card (roots_in p C) = 1 \<and> root_count p C = m" if "(C, m) \<in> set cs" for C m
    using that parts[OF that] holds_root_count(2)[OF nonzero, of C m] by auto
  with nonzero disjoint total show ?thesis
    by (auto simp: isolates_def)
qed

subsection \<open>Closed intervals and closed discs\<close>

datatype (plugins only: code) enclosure = Segment frac frac | Round disc

fun enclosure_set :: "enclosure \<Rightarrow> complex set" where
  "enclosure_set (Segment x y) = of_real ` {real_of_frac x..real_of_frac y}"
| "enclosure_set (Round d) = disc_set d"

fun in_interval :: "frac \<Rightarrow> real_interval \<Rightarrow> bool" where
  "in_interval x (Ends a c b d) \<longleftrightarrow>
    (if c then \<not> endpoint_less (At x) a else endpoint_less a (At x)) \<and>
    (if d then \<not> endpoint_less b (At x) else endpoint_less (At x) b)"

lemma in_interval_iff: "in_interval x I \<longleftrightarrow> real_of_frac x \<in> interval_set I"
  by (cases I) (simp add: endpoint_less_iff not_less)

fun lies_in :: "any_region \<Rightarrow> enclosure \<Rightarrow> bool" where
  "lies_in (On_Line I) (Segment x y) \<longleftrightarrow> in_interval x I \<and> in_interval y I"
| "lies_in (In_Plane R) (Round d) \<longleftrightarrow> valid_region R \<and> disc_inside R d"
| "lies_in _ _ \<longleftrightarrow> False"

lemma lies_in_sound: "lies_in D C \<Longrightarrow> enclosure_set C \<subseteq> zone_set D Inside"
proof (induction D C rule: lies_in.induct)
  case (1 I x y)
  then show ?case
    using interval_set_convex[of "real_of_frac x" I "real_of_frac y"] by (auto simp: in_interval_iff)
next
  case (2 R d)
  then show ?case
    by (simp add: disc_inside_sound)
qed simp_all

fun lies_apart :: "enclosure \<Rightarrow> enclosure \<Rightarrow> bool" where
  "lies_apart (Segment x y) (Segment u v) \<longleftrightarrow> frac_less y u \<or> frac_less v x"
| "lies_apart (Round d) (Round e) \<longleftrightarrow> disc_apart d e"
| "lies_apart _ _ \<longleftrightarrow> False"

lemma lies_apart_sound: "lies_apart C E \<Longrightarrow> disjnt (enclosure_set C) (enclosure_set E)"
  by (induction C E rule: lies_apart.induct)
    (auto simp: disjnt_def frac_less_iff dest!: disc_apart_sound)

fun all_apart :: "enclosure list \<Rightarrow> bool" where
  "all_apart [] \<longleftrightarrow> True"
| "all_apart (C # Cs) \<longleftrightarrow> list_all (lies_apart C) Cs \<and> all_apart Cs"

lemma all_apart_sound: "all_apart Cs \<Longrightarrow> sorted_wrt disjnt (map enclosure_set Cs)"
  by (induction Cs) (auto simp: list_all_iff lies_apart_sound)

fun encloses_root :: "gauss list \<Rightarrow> enclosure \<Rightarrow> bool" where
  "encloses_root f (Segment x y) \<longleftrightarrow>
    real_coefficients f \<and> \<not> frac_less y x \<and> sign_at (map re f) x * sign_at (map re f) y \<le> 0"
| "encloses_root f (Round d) \<longleftrightarrow> disc_test f d"

lemma root_between:
  fixes q :: "real poly"
  assumes "x \<le> y" "signum (poly q x) * signum (poly q y) \<le> 0"
  shows "\<exists>r \<in> {x..y}. poly q r = 0"
proof (cases "poly q x = 0 \<or> poly q y = 0")
  case False
  with assms have "x < y" "poly q x * poly q y < 0"
    by (auto simp: signum_def mult_less_0_iff order.order_iff_strict split: if_splits)
  from poly_IVT[OF this] show ?thesis
    by force
qed (use assms in auto)

lemma encloses_root_sound:
  assumes "encloses_root f C"
  shows "\<exists>z \<in> enclosure_set C. poly (cpoly f) z = 0"
proof (cases C)
  case (Segment x y)
  with assms have "\<exists>r \<in> {real_of_frac x..real_of_frac y}. poly (ipoly (map re f)) r = 0"
    by (intro root_between) (simp_all add: frac_less_iff sign_at_eq)
  with assms Segment show ?thesis
    by (simp add: cpoly_real)
next
  case (Round d)
  with assms show ?thesis
    by (simp add: disc_test_sound)
qed

subsection \<open>The checker\<close>

fun explains :: "enclosure \<Rightarrow> nat \<Rightarrow> counted_factor \<Rightarrow> bool" where
  "explains C m (Factor f e _) \<longleftrightarrow> e = m \<and> encloses_root f C"

fun check_entry :: "any_region \<Rightarrow> counted_factor list \<Rightarrow> enclosure \<times> nat \<Rightarrow> bool" where
  "check_entry D fs (C, m) \<longleftrightarrow> 0 < m \<and> lies_in D C \<and> list_ex (explains C m) fs"

lemma check_entry_sound:
  assumes "check_entry D fs (C, m)" "factorises ps fs" "cpoly ps \<noteq> 0"
  shows "holds_root (cpoly ps) (enclosure_set C) m"
proof -
  from assms(1) obtain f w where factor: "Factor f m w \<in> set fs" and "encloses_root f C"
    by (auto simp: list_ex_iff elim!: explains.elims)
  then obtain z where z: "z \<in> enclosure_set C" "poly (cpoly f) z = 0"
    using encloses_root_sound by blast
  then have "[:- z, 1:] ^ m dvd cpoly f ^ m"
    by (intro dvd_power_same) (simp add: poly_eq_0_iff_dvd)
  also have "\<dots> dvd cpoly ps"
    using assms(2) factor by (rule factor_dvd)
  finally have "m \<le> order z (cpoly ps)"
    using assms(3) by (simp add: order_divides)
  with z(1) assms(1) show ?thesis
    unfolding holds_root_def by (intro bexI[of _ z]) (auto simp: order_root)
qed

definition check_isolation ::
    "gauss list \<Rightarrow> any_region \<Rightarrow> (enclosure \<times> nat) list \<Rightarrow> counted_factor list \<Rightarrow> bool" where
  "check_isolation ps D cs fs \<longleftrightarrow>
    (case check_factorisation ps D fs of
      None \<Rightarrow> False
    | Some t \<Rightarrow> number_in t Inside = sum_list (map snd cs) \<and>
        all_apart (map fst cs) \<and> list_all (check_entry D fs) cs)"

theorem check_isolation_sound:
  assumes "check_isolation ps D cs fs"
  shows "isolates (cpoly ps) (zone_set D Inside) (map (apfst enclosure_set) cs)"
proof -
  from assms obtain t where checked: "check_factorisation ps D fs = Some t"
    and total: "number_in t Inside = sum_list (map snd cs)" and apart: "all_apart (map fst cs)"
    and entries: "\<forall>c \<in> set cs. check_entry D fs c"
    by (auto simp: check_isolation_def list_all_iff split: option.splits)
  have factors: "factorises ps fs"
    using checked by (simp add: check_factorisation_def split: if_splits)
  have nonzero: "cpoly ps \<noteq> 0" and count: "root_count (cpoly ps) (zone_set D Inside) = number_in t Inside"
    using check_factorisation_sound[OF checked] by (simp_all add: tallies_def)
  show ?thesis
  proof (rule isolatesI[OF nonzero])
    show "sorted_wrt disjnt (map fst (map (apfst enclosure_set) cs))"
      using all_apart_sound[OF apart] by (simp add: comp_def)
    show "root_count (cpoly ps) (zone_set D Inside) = sum_list (map snd (map (apfst enclosure_set) cs))"
      using count total by (simp add: comp_def)
    fix S m
    assume "(S, m) \<in> set (map (apfst enclosure_set) cs)"
    with entries obtain C where "S = enclosure_set C" and entry: "check_entry D fs (C, m)"
      by (auto simp del: check_entry.simps)
    then show "S \<subseteq> zone_set D Inside \<and> holds_root (cpoly ps) S m"
      using check_entry_sound[OF entry factors nonzero] by (simp add: lies_in_sound)
  qed
qed

end
