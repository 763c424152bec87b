section \<open>The witnesses \<open>factorisation\<close> and \<open>radical\<close>\<close>

theory Factorisation
  imports Region_Checker
begin

fun power_product :: "(gauss list \<times> nat) list \<Rightarrow> gauss list" where
  "power_product [] = [1]"
| "power_product ((f, e) # fs) = gmult (gpower f e) (power_product fs)"

lemma cpoly_power_product [simp]:
  "cpoly (power_product []) = 1"
  "cpoly (power_product ((f, e) # fs)) = cpoly f ^ e * cpoly (power_product fs)"
  by (simp_all add: one_pCons)

declare power_product.simps [simp del]

lemma tallies_proportional:
  assumes "gproportional ps qs" "tallies Multiple (cpoly qs) D t"
  shows "tallies Multiple (cpoly ps) D t"
  using gproportional_sound[OF assms(1)] assms(2) by (auto simp: tallies_def root_count_smult)

subsection \<open>Counts with multiplicity add up over factors\<close>

datatype (plugins only: code) counted_factor = Factor "gauss list" nat region_witness

fun factor_power :: "counted_factor \<Rightarrow> gauss list \<times> nat" where
  "factor_power (Factor f e w) = (f, e)"

definition factorises :: "gauss list \<Rightarrow> counted_factor list \<Rightarrow> bool" where
  "factorises ps fs \<longleftrightarrow> gproportional ps (power_product (map factor_power fs))"

fun add_tally :: "nat \<Rightarrow> tally \<Rightarrow> tally \<Rightarrow> tally" where
  "add_tally m (Tally i b e) (Tally i' b' e') = Tally (m * i + i') (m * b + b') (m * e + e')"

lemma number_in_add_tally: "number_in (add_tally m t u) s = m * number_in t s + number_in u s"
  by (cases t; cases u; cases s) simp_all

fun check_factors :: "any_region \<Rightarrow> counted_factor list \<Rightarrow> tally option" where
  "check_factors D [] = Some (Tally 0 0 0)"
| "check_factors D (Factor f e w # fs) =
    (case check_region Multiple f D w of
      None \<Rightarrow> None
    | Some t \<Rightarrow> map_option (add_tally e t) (check_factors D fs))"

lemma check_factors_sound:
  "check_factors D fs = Some t \<Longrightarrow> tallies Multiple (cpoly (power_product (map factor_power fs))) D t"
proof (induction D fs arbitrary: t rule: check_factors.induct)
  case (1 D)
  then show ?case
    by (auto simp: tallies_def all_zones root_count_def roots_in_def)
next
  case (2 D f e w fs)
  then obtain u v where u: "check_region Multiple f D w = Some u"
    and v: "check_factors D fs = Some v" and "t = add_tally e u v"
    by (auto split: option.splits)
  with check_region_sound[OF u] "2.IH"[OF u v] show ?case
    by (simp add: tallies_def number_in_add_tally root_count_mult root_count_power)
qed

definition check_factorisation :: "gauss list \<Rightarrow> any_region \<Rightarrow> counted_factor list \<Rightarrow> tally option" where
  "check_factorisation ps D fs = (if factorises ps fs then check_factors D fs else None)"

theorem check_factorisation_sound:
  "check_factorisation ps D fs = Some t \<Longrightarrow> tallies Multiple (cpoly ps) D t"
  unfolding check_factorisation_def factorises_def
  by (auto intro: tallies_proportional check_factors_sound split: if_splits)

lemma factor_dvd:
  assumes "factorises ps fs" "Factor f e w \<in> set fs"
  shows "cpoly f ^ e dvd cpoly ps"
proof -
  from assms(2) have "cpoly f ^ e dvd cpoly (power_product (map factor_power fs))"
  proof (induction fs)
    case (Cons g fs)
    then show ?case
      by (cases g) auto
  qed simp
  with assms(1) show ?thesis
    by (auto simp: factorises_def intro: dvd_smult dest!: gproportional_sound)
qed

subsection \<open>Distinct roots are those of the radical\<close>

fun radical_product :: "(gauss list \<times> nat) list \<Rightarrow> gauss list" where
  "radical_product [] = [1]"
| "radical_product ((f, e) # fs) = gmult f (radical_product fs)"

lemma radical_product_roots:
  "0 \<notin> snd ` set fs \<Longrightarrow>
    poly (cpoly (power_product fs)) z = 0 \<longleftrightarrow> poly (cpoly (radical_product fs)) z = 0"
  by (induction fs rule: radical_product.induct) auto

definition check_radical ::
    "gauss list \<Rightarrow> any_region \<Rightarrow> (gauss list \<times> nat) list \<Rightarrow> region_witness \<Rightarrow> tally option" where
  "check_radical ps D fs w =
    (if list_all ((<) 0) (map snd fs) \<and> gproportional ps (power_product fs)
     then check_region Distinct (radical_product fs) D w else None)"

theorem check_radical_sound:
  assumes "check_radical ps D fs w = Some t"
  shows "tallies Distinct (cpoly ps) D t"
proof -
  from assms have exponents: "0 \<notin> snd ` set fs" and product: "gproportional ps (power_product fs)"
    and radical: "tallies Distinct (cpoly (radical_product fs)) D t"
    by (auto simp: check_radical_def list_all_iff intro: check_region_sound split: if_splits)
  obtain c where "c \<noteq> 0" "cpoly ps = smult c (cpoly (power_product fs))"
    using gproportional_sound[OF product] by blast
  then have same_roots: "poly (cpoly ps) z = 0 \<longleftrightarrow> poly (cpoly (radical_product fs)) z = 0" for z
    by (simp add: radical_product_roots[OF exponents])
  with radical have "cpoly ps \<noteq> 0"
    unfolding tallies_def by (metis poly_all_0_iff_0)
  with radical show ?thesis
    by (simp add: tallies_def roots_in_def same_roots)
qed

end
