section \<open>Sign variations\<close>

theory Variations
  imports Signs
begin

fun first_sign :: "'a::linordered_idom list \<Rightarrow> int" where
  "first_sign [] = 0"
| "first_sign (x # xs) = (if x = 0 then first_sign xs else signum x)"

text \<open>The number of sign changes in a list, after dropping zeros.\<close>

fun variations :: "'a::linordered_idom list \<Rightarrow> nat" where
  "variations [] = 0"
| "variations (x # xs) = of_bool (signum x * first_sign xs < 0) + variations xs"

lemma first_sign_map_signum [simp]: "first_sign (map signum xs) = first_sign xs"
  by (induction xs) simp_all

lemma variations_map_signum [simp]: "variations (map signum xs) = variations xs"
  by (induction xs) simp_all

lemma variations_cong_signs: "map signum xs = map signum ys \<Longrightarrow> variations xs = variations ys"
  by (metis variations_map_signum)

lemma variations_append:
  assumes "y \<noteq> 0"
  shows "variations (xs @ y # ys) = variations (xs @ [y]) + variations (y # ys)"
proof -
  have "first_sign (zs @ y # ys) = first_sign (zs @ [y])" for zs
    using assms by (induction zs) simp_all
  then show ?thesis
    by (induction xs) simp_all
qed

lemma variations_le_append: "variations xs \<le> variations (xs @ ys)"
proof -
  have "first_sign zs = 0 \<or> first_sign (zs @ ys) = first_sign zs" for zs
    by (induction zs) simp_all
  note first = this
  show ?thesis
  proof (induction xs)
    case (Cons x xs)
    then show ?case
      using first[of xs] by auto
  qed simp
qed

subsection \<open>Variations of a list of polynomials\<close>

definition sign_value :: "real poly \<Rightarrow> ereal \<Rightarrow> int" where
  "sign_value p e = (if \<bar>e\<bar> = \<infinity> then sign_right p e else signum (poly p (real_of_ereal e)))"

lemma sign_value_simps [simp]:
  "sign_value p (ereal x) = signum (poly p x)"
  "sign_value p \<infinity> = signum (lead_coeff p)"
  "sign_value p (-\<infinity>) = (-1) ^ degree p * signum (lead_coeff p)"
  by (simp_all add: sign_value_def signs_at_infinity)

definition variations_at :: "real poly list \<Rightarrow> ereal \<Rightarrow> nat" where
  "variations_at ps e = variations (map (\<lambda>p. sign_value p e) ps)"

definition variations_right :: "real poly list \<Rightarrow> ereal \<Rightarrow> nat" where
  "variations_right ps a = variations (map (\<lambda>p. sign_right p a) ps)"

definition variations_left :: "real poly list \<Rightarrow> ereal \<Rightarrow> nat" where
  "variations_left ps b = variations (map (\<lambda>p. sign_left p b) ps)"

text \<open>The variations that are lost from just right of \<open>a\<close> to just left of \<open>b\<close>.\<close>

definition variation_drop :: "real poly list \<Rightarrow> ereal \<Rightarrow> ereal \<Rightarrow> int" where
  "variation_drop ps a b = int (variations_right ps a) - int (variations_left ps b)"

lemma variations_at_infinity:
  assumes "\<bar>e\<bar> = \<infinity>"
  shows "variations_right ps e = variations_at ps e" "variations_left ps e = variations_at ps e"
  using assms
  by (cases e; simp add: variations_right_def variations_left_def variations_at_def signs_at_infinity)+

lemma variation_drop_single [simp]: "variation_drop [p] a b = 0"
  by (simp add: variation_drop_def variations_right_def variations_left_def)

lemma variation_drop_Cons:
  assumes "q \<noteq> 0"
  shows "2 * variation_drop (p # q # ps) a b =
    sign_left (p * q) b - sign_right (p * q) a + 2 * variation_drop (q # ps) a b"
proof -
  have "variation_drop (p # q # ps) a b = of_bool (sign_right (p * q) a < 0)
      - of_bool (sign_left (p * q) b < 0) + variation_drop (q # ps) a b"
    using assms
    by (simp add: variation_drop_def variations_right_def variations_left_def
        sign_right_mult sign_left_mult)
  then show ?thesis
    using sign_right_cases[of "p * q" a] sign_left_cases[of "p * q" b] assms
    by (cases "p = 0") auto
qed

lemma variation_drop_append:
  "q \<noteq> 0 \<Longrightarrow>
    variation_drop (ps @ q # qs) a b = variation_drop (ps @ [q]) a b + variation_drop (q # qs) a b"
  using variations_append[of "sign_right q a" _ "map (\<lambda>p. sign_right p a) qs"]
    variations_append[of "sign_left q b" _ "map (\<lambda>p. sign_left p b) qs"]
  by (simp add: variation_drop_def variations_right_def variations_left_def del: variations.simps)

subsection \<open>Sign changes at sample points show roots\<close>

theorem variations_samples_ends_le:
  assumes "p \<noteq> 0" "a < b" "sorted_wrt (<) xs" "set xs \<subseteq> between a b"
  shows "variations (sign_right p a # map (\<lambda>x. signum (poly p x)) xs @ [sign_left p b])
    \<le> card (roots_in p (between a b))"
proof -
  have change: "of_bool (sign_right p c * sign_left p d < 0) \<le> card (roots_in p (between c d))"
    if "c < d" for c d
  proof (cases "roots_in p (between c d) = {}")
    case True
    then have "sign_left p d = sign_right p c"
      by (intro sign_left_eq_right_no_roots that) (auto simp: roots_in_def)
    then show ?thesis
      by simp
  qed (simp add: \<open>p \<noteq> 0\<close> Suc_le_eq card_gt_0_iff)
  from assms(2-) show ?thesis
  proof (induction xs arbitrary: a)
    case Nil
    then show ?case
      using change[of a b] \<open>p \<noteq> 0\<close> by simp
  next
    case (Cons x xs)
    show ?case
    proof (cases "poly p x = 0")
      case True
      with Cons show ?thesis
        by simp
    next
      case False
      have x: "a < ereal x" "ereal x < b" and "set xs \<subseteq> between (ereal x) b"
        using Cons.prems by (auto simp: mem_between)
      moreover have "card (roots_in p (between a b)) =
          card (roots_in p (between a (ereal x))) + card (roots_in p (between (ereal x) b))"
        using False unfolding between_split[OF x]
        by (subst card_roots_in_Un[OF \<open>p \<noteq> 0\<close>, symmetric]) (auto intro: arg_cong[of _ _ card])
      ultimately show ?thesis
        using Cons.IH[of "ereal x"] Cons.prems(2) change[of a "ereal x"] False
        by (simp add: sign_right_nonroot sign_left_nonroot)
    qed
  qed
qed

corollary variations_samples_le:
  assumes "p \<noteq> 0" "sorted_wrt (<) xs" "set xs \<subseteq> between a b"
  shows "variations (map (poly p) xs) \<le> card (roots_in p (between a b))"
proof (cases xs)
  case (Cons x _)
  let ?signs = "map (\<lambda>x. signum (poly p x)) xs"
  have "a < b"
    using assms(3) by (auto simp: Cons mem_between)
  have "variations (map (poly p) xs) = variations ?signs"
    by (rule variations_cong_signs) simp
  also have "\<dots> \<le> variations (sign_right p a # ?signs @ [sign_left p b])"
    using variations_le_append[of ?signs "[sign_left p b]"] by simp
  also have "\<dots> \<le> card (roots_in p (between a b))"
    using assms \<open>a < b\<close> by (intro variations_samples_ends_le)
  finally show ?thesis .
qed simp

end
