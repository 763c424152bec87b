section \<open>From a checked certificate to the user's own statement\<close>

theory Goal_Rules
  imports Certificate Expression
begin

text \<open>
  Certificates speak of complex polynomials and complex sets. A goal may speak of real ones, so the
  rules take an embedding \<open>h\<close> into the complex numbers, which is \<open>of_real\<close> or \<open>id\<close>.
\<close>

subsection \<open>The polynomial\<close>

definition denotes :: "('a::field \<Rightarrow> complex) \<Rightarrow> gauss list \<Rightarrow> ('a \<Rightarrow> 'a) \<Rightarrow> bool" where
  "denotes h ps f \<longleftrightarrow> inj h \<and> h 0 = 0 \<and> (\<exists>m > 0. \<forall>x. poly (cpoly ps) (h x) = of_int m * h (f x))"

lemma denotes_real:
  assumes "check_expansion 0 e m ps" "f \<equiv> \<lambda>x. expr_value 0 x e"
  shows "denotes of_real ps f"
  using check_expansion_sound[OF assms(1)]
  by (auto simp: denotes_def assms(2) expr_value_of_real inj_of_real)

lemma denotes_complex:
  assumes "check_expansion (Gauss 0 1) e m ps" "f \<equiv> \<lambda>z. expr_value \<i> z e"
  shows "denotes id ps f"
proof -
  have "of_gauss (Gauss 0 1) = \<i>"
    by (simp add: complex_eq_iff)
  with check_expansion_sound[OF assms(1)] show ?thesis
    by (auto simp: denotes_def assms(2))
qed

lemma denotes_root:
  assumes "denotes h ps (\<lambda>x. f x - g x)"
  shows "poly (cpoly ps) (h x) = 0 \<longleftrightarrow> f x = g x"
proof -
  from assms have "poly (cpoly ps) (h x) = 0 \<longleftrightarrow> h (f x - g x) = h 0" and "inj h"
    by (auto simp: denotes_def)
  then show ?thesis
    by (simp add: inj_eq)
qed

definition same_counts :: "('a::field \<Rightarrow> complex) \<Rightarrow> gauss list \<Rightarrow> 'a poly \<Rightarrow> bool" where
  "same_counts h ps p \<longleftrightarrow> inj h \<and>
    (cpoly ps \<noteq> 0 \<longrightarrow> p \<noteq> 0 \<and> (\<forall>k S n. counts k (cpoly ps) (h ` S) n \<longleftrightarrow> counts k p S n))"

lemma same_counts_real:
  assumes "denotes of_real ps (poly p)"
  shows "same_counts of_real ps p"
proof -
  from assms obtain m :: int where "0 < m"
    and "\<And>x. poly (cpoly ps) (of_real x) = of_int m * of_real (poly p x)"
    by (auto simp: denotes_def)
  then have "range of_real \<subseteq> {z. poly (cpoly ps - smult (of_int m) (of_real_poly p)) z = 0}"
    by auto
  moreover have "infinite (range complex_of_real)"
    by (simp add: finite_image_iff inj_of_real infinite_UNIV_char_0)
  ultimately have "cpoly ps - smult (of_int m) (of_real_poly p) = 0"
    using poly_roots_finite finite_subset by blast
  with \<open>0 < m\<close> show ?thesis
    by (simp add: same_counts_def inj_of_real counts_of_real_poly)
qed

lemma same_counts_complex:
  assumes "denotes id ps (poly p)"
  shows "same_counts id ps p"
proof -
  from assms obtain m :: int where "0 < m" and "poly (cpoly ps) = poly (smult (of_int m) p)"
    by (auto simp: denotes_def fun_eq_iff)
  then show ?thesis
    by (simp add: same_counts_def poly_eq_poly_eq_iff)
qed

subsection \<open>The set\<close>

text \<open>A goal's set may be any union of the inside, the border and the outside.\<close>

definition zones :: "any_region \<Rightarrow> bool \<Rightarrow> bool \<Rightarrow> bool \<Rightarrow> complex set" where
  "zones D i b e = {z. i \<and> z \<in> zone_set D Inside \<or> b \<and> z \<in> zone_set D Border \<or> e \<and> z \<in> zone_set D Outside}"

lemma counts_zones:
  assumes "claim_holds ps D (Count_Claim k (Tally l m n))"
  shows "cpoly ps \<noteq> 0"
    and "counts k (cpoly ps) (zones D i b e) ((if i then l else 0) + (if b then m else 0) + (if e then n else 0))"
proof -
  show nonzero: "cpoly ps \<noteq> 0"
    using assms by (simp add: tallies_def)
  let ?part = "\<lambda>c s. if c then zone_set D s else {}"
  have union: "zones D i b e = ?part i Inside \<union> ?part b Border \<union> ?part e Outside"
    by (auto simp: zones_def)
  show "counts k (cpoly ps) (zones D i b e) ((if i then l else 0) + (if b then m else 0) + (if e then n else 0))"
    unfolding union using assms zones_disjoint[of D]
    by (intro counts_Un nonzero) (auto simp: tallies_def all_zones counts_empty)
qed

lemma mem_real_image: "z \<in> complex_of_real ` S \<longleftrightarrow> Im z = 0 \<and> Re z \<in> S"
  by (auto simp: complex_eq_iff intro: image_eqI[of _ _ "Re z"])

text \<open>With the modulus as an opaque function of two reals, membership is linear arithmetic.\<close>

definition hypotenuse :: "real \<Rightarrow> real \<Rightarrow> real" where
  "hypotenuse x y = cmod (Complex x y)"

lemma cmod_hypotenuse: "cmod z = hypotenuse (Re z) (Im z)"
  by (simp add: hypotenuse_def)

lemma hypotenuse_facts: "0 \<le> hypotenuse x y \<and> hypotenuse x y = hypotenuse (- x) (- y)"
  by (simp add: hypotenuse_def complex_norm)

subsection \<open>One rule for each form of goal\<close>

theorem count_rule:
  assumes "claim_holds ps D (Count_Claim k (Tally l m n))" "same_counts h ps p" "h ` S = zones D i b e"
  shows "counts k p S ((if i then l else 0) + (if b then m else 0) + (if e then n else 0))"
  using counts_zones(1)[OF assms(1)] counts_zones(2)[OF assms(1), of i b e] assms(2)
  by (simp add: same_counts_def flip: assms(3) split del: if_split)

theorem card_rule:
  assumes "claim_holds ps D (Count_Claim Distinct (Tally l m n))" "denotes h ps (\<lambda>x. f x - g x)"
    and "h ` S = zones D i b e" "\<And>x. x \<in> T \<longleftrightarrow> x \<in> S \<and> f x = g x"
  shows "card T = (if i then l else 0) + (if b then m else 0) + (if e then n else 0)"
proof -
  have "roots_in (cpoly ps) (h ` S) = h ` T"
    using denotes_root[OF assms(2)] assms(4) by auto
  moreover have "inj_on h T"
    using assms(2) by (auto simp: denotes_def inj_on_def)
  ultimately show ?thesis
    using counts_zones(2)[OF assms(1), of i b e] by (simp add: assms(3) card_image split del: if_split)
qed

theorem order_sum_rule:
  assumes "denotes h ps (poly p)" "denotes h ps (\<lambda>x. f x - g x) \<or> denotes h ps (\<lambda>x. g x - f x)"
    and "\<And>x. x \<in> T \<longleftrightarrow> x \<in> S \<and> f x = g x"
  shows "(\<Sum>x\<in>T. order x p) = root_count p S"
proof -
  have "poly (cpoly ps) (h x) = 0 \<longleftrightarrow> poly p x = 0" for x
    using denotes_root[of h ps "poly p" "\<lambda>_. 0"] assms(1) by (simp only: diff_zero)
  moreover have "poly (cpoly ps) (h x) = 0 \<longleftrightarrow> f x = g x" for x
    using assms(2) denotes_root[of h ps f g x] denotes_root[of h ps g f x] by metis
  ultimately have "T = roots_in p S"
    by (simp only: set_eq_iff assms(3) mem_roots_in simp_thms)
  then show ?thesis
    by (simp only: root_count_def)
qed

theorem no_root_rule:
  assumes "claim_holds ps D (Count_Claim k (Tally l m n))" "denotes id ps (\<lambda>z. f z - g z)"
    and "z \<in> zones D (l = 0) (m = 0) (n = 0)"
  shows "f z \<noteq> g z"
proof -
  let ?Z = "zones D (l = 0) (m = 0) (n = 0)"
  have "cpoly ps \<noteq> 0" "counts k (cpoly ps) ?Z 0"
    using counts_zones(1)[OF assms(1)] counts_zones(2)[OF assms(1), of "l = 0" "m = 0" "n = 0"]
    by (simp_all cong: if_cong)
  with assms(3) have "poly (cpoly ps) z \<noteq> 0"
    by (cases k) (auto simp: root_count_eq_0_iff)
  with denotes_root[OF assms(2)] show ?thesis
    by simp
qed

theorem sign_rule:
  assumes "claim_holds ps D (Sign_Claim r)" "denotes of_real ps (\<lambda>x. f x - g x)"
    and "of_real x \<in> zone_set D Inside"
  shows "compares r (f x) (g x)"
proof -
  from assms(1,3) have real: "real_coefficients ps" and sign: "compares r (poly (ipoly (map re ps)) x) 0"
    by (auto simp: has_sign_def)
  from assms(2) obtain m :: int where "0 < m"
    and "poly (cpoly ps) (of_real x) = of_real (of_int m * (f x - g x))"
    by (auto simp: denotes_def)
  then have "poly (ipoly (map re ps)) x = of_int m * (f x - g x)"
    by (simp only: cpoly_real[OF real] poly_of_real_poly of_real_eq_iff)
  with sign \<open>0 < m\<close> show ?thesis
    by (cases r) (auto simp: zero_less_mult_iff zero_le_mult_iff mult_less_0_iff mult_le_0_iff)
qed

lemma compares_contradictions:
  "compares Greater x y \<Longrightarrow> x \<le> y \<Longrightarrow> False" "compares At_Least x y \<Longrightarrow> x < y \<Longrightarrow> False"
  "compares Smaller x y \<Longrightarrow> y \<le> x \<Longrightarrow> False" "compares At_Most x y \<Longrightarrow> y < x \<Longrightarrow> False"
  "compares Unequal x y \<Longrightarrow> x = y \<Longrightarrow> False"
  by simp_all

inductive same_enclosures :: "('a \<Rightarrow> complex) \<Rightarrow> ('a set \<times> nat) list \<Rightarrow> (enclosure \<times> nat) list \<Rightarrow> bool"
  for h where
  "same_enclosures h [] []"
| "h ` C = enclosure_set E \<Longrightarrow> same_enclosures h cs es \<Longrightarrow> same_enclosures h ((C, m) # cs) ((E, m) # es)"

theorem isolates_rule:
  assumes "claim_holds ps D (Roots_Claim es)" "same_counts h ps p" "h ` S = zone_set D Inside"
    and "same_enclosures h cs es"
  shows "isolates p S cs"
proof -
  from assms(4) have "map (apfst enclosure_set) es = map (apfst (image h)) cs"
    by induction simp_all
  with assms(1,3) have image: "isolates (cpoly ps) (h ` S) (map (apfst (image h)) cs)"
    by simp
  with assms(2) have "inj h" "p \<noteq> 0" and counts: "\<And>k T n. counts k (cpoly ps) (h ` T) n \<longleftrightarrow> counts k p T n"
    by (simp_all add: same_counts_def isolates_def)
  have "root_count (cpoly ps) (h ` T) = root_count p T" "card (roots_in (cpoly ps) (h ` T)) = card (roots_in p T)" for T
    using counts[of Multiple T "root_count p T"] counts[of Distinct T "card (roots_in p T)"] by simp_all
  moreover have "disjnt (h ` A) (h ` B) \<longleftrightarrow> disjnt A B" for A B
    using \<open>inj h\<close> by (simp add: disjnt_def flip: image_Int)
  ultimately show ?thesis
    using image \<open>inj h\<close> \<open>p \<noteq> 0\<close>
    by (simp add: isolates_def sorted_wrt_map comp_def case_prod_beta inj_image_subset_iff)
qed

lemma exists_rule: "0 < card {x. P x} \<Longrightarrow> \<exists>x. P x"
  by (auto simp: card_gt_0_iff)

lemma exists_one_rule: "card {x. P x} = 1 \<Longrightarrow> \<exists>!x. P x"
  by (auto simp: card_1_singleton_iff set_eq_iff)

subsection \<open>Rewriting a goal into the fragment that is read\<close>

lemma poly_of_numeral: "poly (numeral n) x = (numeral n :: 'a::comm_semiring_1)"
  by (simp add: numeral_poly)

lemmas expression_rules =
  poly_0 poly_1 poly_pCons poly_of_numeral poly_add poly_diff poly_minus poly_mult poly_power
  poly_smult poly_monom poly_pcompose inverse_eq_divide Complex_eq
  of_real_0 of_real_1 of_real_numeral of_real_minus of_real_add of_real_diff of_real_mult
  of_real_divide of_real_power of_nat_0 of_nat_1 of_nat_numeral of_int_0 of_int_1 of_int_numeral of_int_minus

lemma set_eq_empty: "S = {} \<longleftrightarrow> (\<forall>x. x \<notin> S)"
  by blast

lemma abs_lower_bounds:
  fixes a x :: real
  shows "a < \<bar>x\<bar> \<longleftrightarrow> a < x \<or> a < - x" "a \<le> \<bar>x\<bar> \<longleftrightarrow> a \<le> x \<or> a \<le> - x"
  by linarith+

lemmas condition_rules =
  mem_Collect_eq UNIV_I empty_iff insert_iff Int_iff Un_iff Diff_iff Compl_iff subset_iff set_eq_empty
  mem_roots_in mem_real_image complex_is_Real_iff Ball_def Bex_def
  atLeast_iff greaterThan_iff atMost_iff lessThan_iff
  atLeastAtMost_iff atLeastLessThan_iff greaterThanAtMost_iff greaterThanLessThan_iff
  dist_real_def dist_complex_def abs_less_iff abs_le_iff abs_lower_bounds
  not_not not_all not_ex not_less not_le de_Morgan_conj de_Morgan_disj imp_conv_disj
  not_True_eq_False not_False_eq_True

end
