section \<open>Counting roots in a set\<close>

theory Root_Count
  imports "HOL-Computational_Algebra.Polynomial"
begin

definition roots_in :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> 'a set" where
  "roots_in p S = {x \<in> S. poly p x = 0}"

text \<open>The number of roots with multiplicity. It unfolds to the same sum as the AFP's \<open>proots_count\<close>.\<close>

definition root_count :: "'a::idom poly \<Rightarrow> 'a set \<Rightarrow> nat" where
  "root_count p S = (\<Sum>x\<in>roots_in p S. order x p)"

lemma mem_roots_in [simp]: "x \<in> roots_in p S \<longleftrightarrow> x \<in> S \<and> poly p x = 0"
  by (simp add: roots_in_def)

lemma roots_in_empty [simp]: "roots_in p {} = {}"
  by auto

lemma roots_in_Un: "roots_in p (S \<union> T) = roots_in p S \<union> roots_in p T"
  by auto

lemma finite_roots_in [simp]: "p \<noteq> 0 \<Longrightarrow> finite (roots_in p S)"
  by (rule finite_subset[OF _ poly_roots_finite]) auto

lemma root_count_empty [simp]: "root_count p {} = 0"
  by (simp add: root_count_def)

lemma root_count_eq_sum:
  assumes "finite T" "roots_in p S \<subseteq> T" "T \<subseteq> S"
  shows "root_count p S = (\<Sum>x\<in>T. order x p)"
  unfolding root_count_def using assms by (intro sum.mono_neutral_left) (auto intro: order_0I)

lemma root_count_singleton [simp]: "root_count p {x} = order x p"
  by (subst root_count_eq_sum[of "{x}"]) auto

lemma root_count_Un:
  assumes "p \<noteq> 0" "S \<inter> T = {}"
  shows "root_count p (S \<union> T) = root_count p S + root_count p T"
  unfolding root_count_def roots_in_Un using assms by (intro sum.union_disjoint) auto

lemma card_roots_in_Un:
  assumes "p \<noteq> 0" "S \<inter> T = {}"
  shows "card (roots_in p (S \<union> T)) = card (roots_in p S) + card (roots_in p T)"
  unfolding roots_in_Un using assms by (intro card_Un_disjoint) auto

lemma root_count_mono: "p \<noteq> 0 \<Longrightarrow> S \<subseteq> T \<Longrightarrow> root_count p S \<le> root_count p T"
  unfolding root_count_def by (intro sum_mono2) auto

lemma root_count_mult:
  assumes "p \<noteq> 0" "q \<noteq> 0"
  shows "root_count (p * q) S = root_count p S + root_count q S"
proof -
  have "root_count r S = (\<Sum>x\<in>roots_in (p * q) S. order x r)" if "r \<in> {p, q}" for r
    using assms that by (intro root_count_eq_sum) auto
  with assms show ?thesis
    by (simp add: root_count_def[of "p * q"] order_mult sum.distrib)
qed

lemma root_count_const [simp]: "c \<noteq> 0 \<Longrightarrow> root_count [:c:] S = 0"
  by (simp add: root_count_def roots_in_def)

lemma root_count_1 [simp]: "root_count 1 S = 0"
  by (simp add: root_count_def)

lemma root_count_power: "p \<noteq> 0 \<Longrightarrow> root_count (p ^ n) S = n * root_count p S"
  by (induction n) (simp_all add: root_count_mult)

lemma roots_in_smult [simp]: "c \<noteq> 0 \<Longrightarrow> roots_in (smult c p) S = roots_in p S"
  by auto

lemma root_count_smult [simp]: "c \<noteq> 0 \<Longrightarrow> root_count (smult c p) S = root_count p S"
  by (simp add: root_count_def order_smult)

lemma root_count_eq_0_iff: "p \<noteq> 0 \<Longrightarrow> root_count p S = 0 \<longleftrightarrow> (\<forall>x\<in>S. poly p x \<noteq> 0)"
  by (auto simp: root_count_def order_eq_0_iff Ball_def)

lemma root_count_degree_0: "p \<noteq> 0 \<Longrightarrow> degree p = 0 \<Longrightarrow> root_count p S = 0"
  by (auto elim: degree_eq_zeroE)

lemma card_le_root_count:
  assumes "p \<noteq> 0"
  shows "card (roots_in p S) \<le> root_count p S"
  unfolding root_count_def card_eq_sum using assms
  by (intro sum_mono) (simp add: Suc_le_eq order_gt_0_iff)

lemma root_count_le_degree:
  assumes "p \<noteq> 0"
  shows "root_count p S \<le> degree p"
proof -
  have "root_count p S \<le> root_count p UNIV"
    using assms by (simp add: root_count_mono)
  also have "\<dots> \<le> degree p"
    using sum_order_le_degree[OF assms] by (simp add: root_count_def roots_in_def)
  finally show ?thesis .
qed

lemma order_factorE:
  assumes "p \<noteq> 0"
  obtains r where "p = [:-x, 1:] ^ order x p * r" "poly r x \<noteq> 0"
  using order_decomp[OF assms, of x] poly_eq_0_iff_dvd by blast

lemma order_eqI_dvd:
  assumes "p \<noteq> 0" "q \<noteq> 0" "\<And>k. [:-x, 1:] ^ k dvd p \<longleftrightarrow> [:-y, 1:] ^ k dvd q"
  shows "order x p = order y q"
  using assms(1,2) assms(3)[of "order x p"] assms(3)[of "order y q"] by (simp add: order_divides)

subsection \<open>The three numbers that a witness can give\<close>

datatype (plugins only: code) quantity = Multiple | Distinct | Bound

fun counts :: "quantity \<Rightarrow> 'a::idom poly \<Rightarrow> 'a set \<Rightarrow> nat \<Rightarrow> bool" where
  "counts Multiple p S n \<longleftrightarrow> root_count p S = n"
| "counts Distinct p S n \<longleftrightarrow> card (roots_in p S) = n"
| "counts Bound p S n \<longleftrightarrow> root_count p S \<le> n \<and> even (n - root_count p S)"

text \<open>What a point of multiplicity \<open>m\<close> adds to each number.\<close>

definition weight :: "quantity \<Rightarrow> nat \<Rightarrow> nat" where
  "weight k m = (if k = Distinct then min 1 m else m)"

lemma counts_Bound_iff: "counts Bound p S n \<longleftrightarrow> (\<exists>j. n = root_count p S + 2 * j)"
  unfolding counts.simps by presburger

lemma counts_empty: "counts k p {} 0"
  by (cases k) auto

lemma counts_Un:
  assumes "p \<noteq> 0" "S \<inter> T = {}" "counts k p S m" "counts k p T n"
  shows "counts k p (S \<union> T) (m + n)"
  using assms by (cases k) (auto simp: root_count_Un card_roots_in_Un)

lemma counts_singleton:
  assumes "p \<noteq> 0"
  shows "counts k p {x} (weight k (order x p))"
proof -
  have "roots_in p {x} = (if order x p = 0 then {} else {x})"
    using assms by (auto simp: order_eq_0_iff)
  then show ?thesis
    by (cases k) (auto simp: weight_def)
qed

lemma counts_insert:
  assumes "p \<noteq> 0" "x \<notin> S" "counts k p S n"
  shows "counts k p (insert x S) (weight k (order x p) + n)"
  using counts_Un[OF assms(1) _ counts_singleton[OF assms(1)] assms(3)] assms(2) by simp

lemma counts_smult [simp]: "c \<noteq> 0 \<Longrightarrow> counts k (smult c p) S n \<longleftrightarrow> counts k p S n"
  by (cases k) simp_all

lemma counts_bij:
  assumes "p \<noteq> 0" "q \<noteq> 0" "inj_on f S" "\<And>x. x \<in> S \<Longrightarrow> order x q = order (f x) p"
  shows "counts k q S n \<longleftrightarrow> counts k p (f ` S) n"
proof -
  have "poly q x = 0 \<longleftrightarrow> poly p (f x) = 0" if "x \<in> S" for x
    using assms that by (simp add: order_root)
  then have image: "roots_in p (f ` S) = f ` roots_in q S"
    by auto
  have "inj_on f (roots_in q S)"
    using assms(3) by (rule inj_on_subset) auto
  then have "root_count p (f ` S) = root_count q S" "card (roots_in p (f ` S)) = card (roots_in q S)"
    by (simp_all add: root_count_def image sum.reindex card_image assms(4))
  then show ?thesis
    by (cases k) simp_all
qed

end
