section \<open>From a sign table, or the sides of the roots, to the user's own statement\<close>

theory Formula_Goal_Rules
  imports Goal_Rules Sign_Table_Claims Root_Sides_Witness Surd_Signs Rising_Polynomial
begin

subsection \<open>Sets of real numbers\<close>

lemmas formula_meaning =
  satisfied.simps true_at.simps relates.simps value_at.simps operate.simps expr_value.simps chosen_root_def

theorem describes_rule:
  assumes "check_sign_table F claim W" "(\<lambda>x. x \<in> S) \<equiv> (\<lambda>x. satisfied (true_at x) F)"
  shows "describes claim S"
proof -
  have "{x. x \<in> S} = {x. satisfied (true_at x) F}"
    by (simp only: fun_cong[OF meta_eq_to_obj_eq[OF assms(2)]])
  with check_sign_table_sound[OF assms(1)] show ?thesis
    by simp
qed

text \<open>Each statement about a set has a rule for every claim that gives its value.\<close>

lemma exists_values:
  "describes (Solutions n) {x. P x} \<Longrightarrow> (\<exists>x. P x) \<longleftrightarrow> n \<noteq> 0"
  "describes Some_Solution {x. P x} \<Longrightarrow> (\<exists>x. P x) \<longleftrightarrow> True"
  "describes Infinitely_Many {x. P x} \<Longrightarrow> (\<exists>x. P x) \<longleftrightarrow> True"
  by (auto simp: card_gt_0_iff dest: not_finite_existsD)

lemma forall_values:
  "describes (Solutions n) {x. \<not> P x} \<Longrightarrow> (\<forall>x. P x) \<longleftrightarrow> n = 0"
  "describes Some_Solution {x. \<not> P x} \<Longrightarrow> (\<forall>x. P x) \<longleftrightarrow> False"
  "describes Infinitely_Many {x. \<not> P x} \<Longrightarrow> (\<forall>x. P x) \<longleftrightarrow> False"
  by (drule exists_values, blast)+

lemma no_failure_rule: "describes (Solutions 0) {x. \<not> P x} \<Longrightarrow> P y"
  by (drule forall_values) blast

lemma exists_one_iff_card: "(\<exists>!x. P x) \<longleftrightarrow> card {x. P x} = 1"
  by (auto simp: card_1_singleton_iff set_eq_iff)

lemma exists_one_values:
  "describes (Solutions n) {x. P x} \<Longrightarrow> (\<exists>!x. P x) \<longleftrightarrow> n = 1"
  "describes Infinitely_Many {x. P x} \<Longrightarrow> (\<exists>!x. P x) \<longleftrightarrow> False"
  by (simp_all add: exists_one_iff_card)

lemma finite_values:
  "describes (Solutions n) S \<Longrightarrow> finite S \<longleftrightarrow> True"
  "describes Infinitely_Many S \<Longrightarrow> finite S \<longleftrightarrow> False"
  by simp_all

lemma card_values:
  "describes (Solutions n) S \<Longrightarrow> card S = n"
  "describes Infinitely_Many S \<Longrightarrow> card S = 0"
  by simp_all

theorem roots_among_rule:
  assumes "describes (Roots_Among ps n) S" "same_counts of_real ps p"
  shows "root_count p S = n"
proof -
  from assms have "counts Multiple (cpoly ps) (of_real ` S) n \<longleftrightarrow> counts Multiple p S n"
    unfolding same_counts_def describes.simps by blast
  with assms(1) show ?thesis
    by simp
qed

subsection \<open>Sets of complex numbers\<close>

lemma sides_rule:
  assumes "check_root_sides ps F k n W" "(\<lambda>z. z \<in> S) \<equiv> (\<lambda>z. satisfied (meets z) F)"
  shows "cpoly ps \<noteq> 0 \<and> counts k (cpoly ps) S n"
proof -
  have "{z. z \<in> S} = {z. satisfied (meets z) F}"
    by (simp only: fun_cong[OF meta_eq_to_obj_eq[OF assms(2)]])
  with check_root_sides_sound[OF assms(1)] show ?thesis
    by simp
qed

theorem sides_count_rule:
  assumes "cpoly ps \<noteq> 0 \<and> counts Multiple (cpoly ps) S n" "same_counts id ps p"
  shows "root_count p S = n"
proof -
  from assms have "counts Multiple (cpoly ps) (id ` S) n \<longleftrightarrow> counts Multiple p S n"
    unfolding same_counts_def by blast
  with assms(1) show ?thesis
    by simp
qed

theorem sides_card_rule:
  assumes "cpoly ps \<noteq> 0 \<and> counts Distinct (cpoly ps) S n" "denotes id ps (\<lambda>z. f z - g z)"
    and "\<And>z. z \<in> T \<longleftrightarrow> z \<in> S \<and> f z = g z"
  shows "finite T \<and> card T = n"
proof -
  have "T = roots_in (cpoly ps) S"
    using denotes_root[OF assms(2)] assms(3) by auto
  with assms(1) show ?thesis
    by simp
qed

lemma no_member_rule: "finite {z. P z} \<and> card {z. P z} = 0 \<Longrightarrow> P z \<Longrightarrow> False"
  by auto

lemma point_as_circle: "z = w \<longleftrightarrow> cmod (z - w) \<le> 0"
  by simp

text \<open>If \<open>v - w\<close> is a constant, the points nearer to one centre than to the other are a half-plane.\<close>

lemma distances_as_line:
  assumes "Re v - Re w = a \<and> Im v - Im w = b"
  shows "cmod v < cmod w \<longleftrightarrow> a * Re (v + w) + b * Im (v + w) < 0"
    and "cmod v \<le> cmod w \<longleftrightarrow> a * Re (v + w) + b * Im (v + w) \<le> 0"
    and "cmod v = cmod w \<longleftrightarrow> a * Re (v + w) + b * Im (v + w) = 0"
proof -
  have "a * Re (v + w) + b * Im (v + w) = ((Re v)\<^sup>2 + (Im v)\<^sup>2) - ((Re w)\<^sup>2 + (Im w)\<^sup>2)"
    unfolding assms[THEN conjunct1, symmetric] assms[THEN conjunct2, symmetric]
    by (simp add: power2_eq_square algebra_simps)
  then show "cmod v < cmod w \<longleftrightarrow> a * Re (v + w) + b * Im (v + w) < 0"
    and "cmod v \<le> cmod w \<longleftrightarrow> a * Re (v + w) + b * Im (v + w) \<le> 0"
    and "cmod v = cmod w \<longleftrightarrow> a * Re (v + w) + b * Im (v + w) = 0"
    unfolding cmod_def real_sqrt_less_iff real_sqrt_le_iff real_sqrt_eq_iff by linarith+
qed

subsection \<open>One polynomial at two points\<close>

text \<open>\<open>f\<close> and \<open>g\<close> are one polynomial, which is not constant, and \<open>h\<close> is its derivative.\<close>

definition check_slope :: "expr \<Rightarrow> expr \<Rightarrow> expr \<Rightarrow> bool" where
  "check_slope f g h \<longleftrightarrow>
    (case (as_polynomial f, as_polynomial g, as_polynomial h) of
      (Some (p, c), Some (q, d), Some (r, e)) \<Rightarrow>
        trim (psub (pscale d p) (pscale c q)) = [] \<and> trim (psub (pscale e (pdiff p)) (pscale c r)) = [] \<and>
        trim (pdiff p) \<noteq> []
    | _ \<Rightarrow> False)"

lemma check_slope_sound:
  assumes "check_slope f g h"
  obtains P :: "real poly" where "pderiv P \<noteq> 0" "\<And>t. expr_value 0 t f = poly P t" "\<And>t. expr_value 0 t g = poly P t"
    "\<And>t. expr_value 0 t h = poly (pderiv P) t"
proof -
  from assms obtain p c q d r e
    where expanded: "as_polynomial f = Some (p, c)" "as_polynomial g = Some (q, d)" "as_polynomial h = Some (r, e)"
    by (cases "as_polynomial f"; cases "as_polynomial g"; cases "as_polynomial h") (auto simp: check_slope_def)
  with assms have same: "smult (of_int d) (rpoly p) = smult (of_int c) (rpoly q)"
    and slope: "smult (of_int e) (pderiv (rpoly p)) = smult (of_int c) (rpoly r)" and "pderiv (rpoly p) \<noteq> 0"
    by (simp_all add: check_slope_def flip: ipoly_eq_0_iff[where 'a = real])
  note meaning = expanded[THEN as_polynomial_sound]
  then have "0 < c" "0 < d" "0 < e"
    by simp_all
  show thesis
  proof (rule that[of "smult (1 / of_int c) (rpoly p)"])
    show "pderiv (smult (1 / of_int c) (rpoly p)) \<noteq> 0"
      using \<open>0 < c\<close> \<open>pderiv (rpoly p) \<noteq> 0\<close> by (simp add: pderiv_smult)
    fix t
    show "expr_value 0 t f = poly (smult (1 / of_int c) (rpoly p)) t"
      using meaning(1) by simp
    show "expr_value 0 t g = poly (smult (1 / of_int c) (rpoly p)) t"
      using arg_cong[OF same, of "\<lambda>P. poly P t"] \<open>0 < c\<close> \<open>0 < d\<close>
      unfolding meaning(2)[THEN conjunct2] by (simp add: field_simps)
    show "expr_value 0 t h = poly (pderiv (smult (1 / of_int c) (rpoly p))) t"
      using arg_cong[OF slope, of "\<lambda>P. poly P t"] \<open>0 < c\<close> \<open>0 < e\<close>
      unfolding meaning(3)[THEN conjunct2] by (simp add: pderiv_smult field_simps)
  qed
qed

definition without_holes :: "(real \<Rightarrow> bool) \<Rightarrow> bool" where
  "without_holes J \<longleftrightarrow> (\<forall>x y t. J x \<longrightarrow> J y \<longrightarrow> x \<le> t \<longrightarrow> t \<le> y \<longrightarrow> J t)"

lemma without_holes_intros:
  "without_holes (\<lambda>t. True)" "without_holes (\<lambda>t. a \<le> t)" "without_holes (\<lambda>t. t \<le> b)"
  "without_holes I \<Longrightarrow> without_holes J \<Longrightarrow> without_holes (\<lambda>t. I t \<and> J t)"
  unfolding without_holes_def by (blast intro: order_trans)+

theorem rising_rule:
  assumes "check_slope f g h" "without_holes J" "\<And>t. J t \<longrightarrow> 0 \<le> expr_value 0 t h"
  shows "J x \<and> J y \<longrightarrow>
    (expr_value 0 x f < expr_value 0 y g \<longleftrightarrow> x < y) \<and> (expr_value 0 y g < expr_value 0 x f \<longleftrightarrow> y < x)"
proof -
  obtain P :: "real poly" where "pderiv P \<noteq> 0" and sides: "\<And>t. expr_value 0 t f = poly P t" "\<And>t. expr_value 0 t g = poly P t"
    and slope: "\<And>t. expr_value 0 t h = poly (pderiv P) t"
    using check_slope_sound[OF assms(1)] by blast
  have "poly P u < poly P v" if "J u" "J v" "u < v" for u v
  proof (rule poly_strictly_rises[OF \<open>pderiv P \<noteq> 0\<close> \<open>u < v\<close>])
    fix t assume "u \<le> t" "t \<le> v"
    with that assms(2) assms(3)[of t] show "0 \<le> poly (pderiv P) t"
      unfolding without_holes_def slope by blast
  qed
  from this[of x y] this[of y x] show ?thesis
    unfolding sides by (cases x y rule: linorder_cases) auto
qed

subsection \<open>Rewriting a goal into the fragment that is read\<close>

lemma real_statements:
  fixes S T :: "real set" and f :: "real \<Rightarrow> real" and x :: real
  shows "S = T \<longleftrightarrow> (\<forall>x. x \<in> S \<longleftrightarrow> x \<in> T)"
    and "S \<subset> T \<longleftrightarrow> S \<subseteq> T \<and> \<not> T \<subseteq> S"
    and "(\<exists>x. P x \<and> (\<forall>y. P y \<longrightarrow> y = x)) \<longleftrightarrow> (\<exists>!x :: real. P x)"
    and "sgn x = (if 0 < x then 1 else if x < 0 then - 1 else 0)"
    and "monotone_on S R Q f \<longleftrightarrow> (\<forall>x y. x \<in> S \<longrightarrow> y \<in> S \<longrightarrow> R x y \<longrightarrow> Q (f x) (f y))"
    and "inj_on f S \<longleftrightarrow> (\<forall>x y. x \<in> S \<longrightarrow> y \<in> S \<longrightarrow> f x = f y \<longrightarrow> x = y)"
  by (auto simp: monotone_on_def inj_on_def)

lemmas membership_rules =
  mem_Collect_eq UNIV_I empty_iff insert_iff Int_iff Un_iff Diff_iff Compl_iff list.set mem_roots_in
  atLeast_iff greaterThan_iff atMost_iff lessThan_iff
  atLeastAtMost_iff atLeastLessThan_iff greaterThanAtMost_iff greaterThanLessThan_iff

lemmas formula_rules =
  expression_rules membership_rules real_statements subset_iff Ball_def Bex_def not_ex Let_def
  dist_real_def real_norm_def if_bool_eq_conj power_int_0_right power_int_1_right power_int_numeral power_int_minus
  of_rat_0 of_rat_1 of_rat_numeral_eq of_rat_minus of_rat_divide of_rat_power

subsection \<open>Cases and square roots\<close>

lemma case_splits:
  fixes a b :: real
  shows "P \<bar>a\<bar> \<longleftrightarrow> 0 \<le> a \<and> P a \<or> a < 0 \<and> P (- a)"
    and "P (min a b) \<longleftrightarrow> a \<le> b \<and> P a \<or> b < a \<and> P b"
    and "P (max a b) \<longleftrightarrow> a \<le> b \<and> P b \<or> b < a \<and> P a"
    and "P (if c then a else b) \<longleftrightarrow> c \<and> P a \<or> \<not> c \<and> P b"
  by (auto simp: abs_if min_def max_def)

lemma power_steps:
  fixes a :: real
  shows "a ^ 0 = 1" "a ^ 1 = a" "a ^ Suc n = a * a ^ n" "a ^ numeral Num.One = a"
    and "a ^ numeral (Num.Bit0 k) = a ^ numeral k * a ^ numeral k"
    and "a ^ numeral (Num.Bit1 k) = a ^ numeral k * a ^ numeral k * a"
  by (simp_all only: numeral.simps power_add power_0 power_one_right power_Suc)

lemma against_zero:
  fixes a b :: real
  shows "a < b \<longleftrightarrow> 0 < b - a" "a \<le> b \<longleftrightarrow> \<not> 0 < a - b" "a = b \<longleftrightarrow> a - b = 0"
  by auto

lemmas neutral_rules =
  add_0_left add_0_right diff_0 diff_0_right minus_zero mult_zero_left mult_zero_right mult_1_left mult_1_right div_0

end
