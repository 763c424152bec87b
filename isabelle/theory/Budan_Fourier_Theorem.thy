section \<open>The Budan-Fourier theorem\<close>

theory Budan_Fourier_Theorem
  imports Variations Real_Complex_Poly
begin

definition fourier_sequence :: "real poly \<Rightarrow> real poly list" where
  "fourier_sequence p = map (\<lambda>i. (pderiv ^^ i) p) [0..<Suc (degree p)]"

lemma fourier_sequence_const [simp]: "fourier_sequence [:c:] = [[:c:]]"
  by (simp add: fourier_sequence_def)

lemma fourier_sequence_step:
  assumes "pderiv p \<noteq> 0"
  shows "fourier_sequence p = p # fourier_sequence (pderiv p)"
proof -
  have degree: "degree p = Suc (degree (pderiv p))"
    using assms by (simp add: pderiv_eq_0_iff degree_pderiv)
  show ?thesis
    unfolding fourier_sequence_def degree map_upt_Suc[of _ "Suc _"]
    by (simp add: funpow_swap1 del: upt_Suc)
qed

lemma fourier_sequence_ConsE:
  obtains ps where "fourier_sequence p = p # ps"
  unfolding fourier_sequence_def map_upt_Suc by simp

lemma pderiv_induct [consumes 1, case_names const pderiv]:
  fixes p :: "real poly"
  assumes "p \<noteq> 0" "\<And>c. c \<noteq> 0 \<Longrightarrow> P [:c:]" "\<And>p. p \<noteq> 0 \<Longrightarrow> pderiv p \<noteq> 0 \<Longrightarrow> P (pderiv p) \<Longrightarrow> P p"
  shows "P p"
  using assms(1)
proof (induction "degree p" arbitrary: p)
  case 0
  then show ?case
    using assms(2) by (metis degree_eq_zeroE pCons_0_0)
next
  case (Suc n)
  then have "pderiv p \<noteq> 0" "n = degree (pderiv p)"
    by (simp_all add: pderiv_eq_0_iff degree_pderiv)
  with Suc show ?case
    using assms(3) by blast
qed

text \<open>
  Both inductions below pass from \<open>pderiv p\<close> to \<open>p\<close>. At each point \<open>x\<close>, that step makes the
  variations outgrow the roots by the following amount, which is an even natural number.
\<close>

definition fourier_excess :: "real poly \<Rightarrow> real \<Rightarrow> int" where
  "fourier_excess p x = int (order x (pderiv p)) - int (order x p) + crossing (p * pderiv p) x"

lemma fourier_excess_even:
  assumes "pderiv p \<noteq> 0"
  shows "0 \<le> fourier_excess p x \<and> even (fourier_excess p x)"
proof -
  have "p \<noteq> 0"
    using assms by auto
  show ?thesis
  proof (cases "poly p x = 0")
    case True
    then show ?thesis
      using assms \<open>p \<noteq> 0\<close> order_pderiv_at_root[of p x] sign_right_cases[of p "ereal x"]
      by (auto simp: fourier_excess_def crossing_eq order_mult sign_right_mult sign_right_pderiv)
  next
    case False
    then show ?thesis
      using assms \<open>p \<noteq> 0\<close> sign_right_cases[of "p * pderiv p" "ereal x"]
      by (auto simp: fourier_excess_def crossing_eq order_mult order_0I elim!: oddE)
  qed
qed

lemma variation_drop_fourier_step:
  assumes "pderiv p \<noteq> 0"
  shows "2 * variation_drop (fourier_sequence p) a b =
    sign_left (p * pderiv p) b - sign_right (p * pderiv p) a
      + 2 * variation_drop (fourier_sequence (pderiv p)) a b"
proof -
  obtain ps where "fourier_sequence (pderiv p) = pderiv p # ps"
    by (rule fourier_sequence_ConsE)
  then show ?thesis
    using variation_drop_Cons[OF assms] by (simp add: fourier_sequence_step[OF assms])
qed

lemma budan_fourier_open:
  assumes "p \<noteq> 0" "a < b"
  shows "\<exists>k. variation_drop (fourier_sequence p) a b = int (root_count p (between a b) + 2 * k)"
  using assms(1)
proof (induction rule: pderiv_induct)
  case (pderiv p)
  let ?T = "roots_in (p * pderiv p) (between a b)"
  define e where "e = (\<Sum>x\<in>?T. fourier_excess p x)"
  have "root_count q (between a b) = (\<Sum>x\<in>?T. order x q)" if "q \<in> {p, pderiv p}" for q
    using pderiv.hyps that by (intro root_count_eq_sum) auto
  then have "e = int (root_count (pderiv p) (between a b)) - int (root_count p (between a b))
      + (\<Sum>x\<in>?T. crossing (p * pderiv p) x)"
    by (simp add: e_def fourier_excess_def sum.distrib sum_subtractf)
  then have "variation_drop (fourier_sequence p) a b - int (root_count p (between a b)) =
      variation_drop (fourier_sequence (pderiv p)) a b - int (root_count (pderiv p) (between a b)) + e"
    using variation_drop_fourier_step[OF pderiv.hyps(2), of a b]
      sum_crossing[OF \<open>a < b\<close>, of "p * pderiv p"]
    by linarith
  moreover have "0 \<le> e" "even e"
    using fourier_excess_even[OF pderiv.hyps(2)] by (simp_all add: e_def sum_nonneg dvd_sum)
  then obtain j where "e = 2 * int j"
    by (metis evenE even_of_nat_iff nonneg_int_cases of_nat_mult of_nat_numeral)
  moreover obtain k where "variation_drop (fourier_sequence (pderiv p)) a b =
      int (root_count (pderiv p) (between a b) + 2 * k)"
    using pderiv.IH ..
  ultimately show ?case
    by (intro exI[of _ "k + j"]) simp
qed simp

lemma variations_right_fourier:
  assumes "p \<noteq> 0"
  shows "variations_right (fourier_sequence p) a = variations_at (fourier_sequence p) a"
proof (cases a)
  case (real x)
  have "first_sign (map (\<lambda>q. signum (poly q x)) (fourier_sequence p)) = sign_right p (ereal x) \<and>
      variations_right (fourier_sequence p) (ereal x) = variations_at (fourier_sequence p) (ereal x)"
    using assms
  proof (induction rule: pderiv_induct)
    case (pderiv p)
    obtain ps where "fourier_sequence (pderiv p) = pderiv p # ps"
      by (rule fourier_sequence_ConsE)
    then have "first_sign (map (\<lambda>q. sign_right q (ereal x)) (fourier_sequence (pderiv p))) =
        sign_right (pderiv p) (ereal x)"
      using pderiv.hyps by simp
    with pderiv show ?case
      unfolding fourier_sequence_step[OF pderiv.hyps(2)] variations_right_def variations_at_def
      by (cases "poly p x = 0") (simp_all add: sign_right_pderiv sign_right_nonroot[of p])
  qed (simp add: variations_right_def variations_at_def)
  then show ?thesis
    by (simp add: real)
qed (simp_all add: variations_at_infinity)

lemma variations_left_fourier:
  assumes "p \<noteq> 0"
  shows "\<exists>k. variations_left (fourier_sequence p) (ereal x) =
    variations_at (fourier_sequence p) (ereal x) + order x p + 2 * k"
proof -
  let ?across = "\<lambda>p. - variation_drop (fourier_sequence p) (ereal x) (ereal x) - int (order x p)"
  have "0 \<le> ?across p \<and> even (?across p)"
    using assms
  proof (induction rule: pderiv_induct)
    case (pderiv p)
    have "?across p = ?across (pderiv p) + fourier_excess p x"
      using variation_drop_fourier_step[OF pderiv.hyps(2), of "ereal x" "ereal x"]
        twice_crossing[of "p * pderiv p" x]
      unfolding fourier_excess_def by linarith
    then show ?case
      using pderiv.IH fourier_excess_even[OF pderiv.hyps(2), of x] by (metis add_nonneg_nonneg dvd_add)
  qed (simp add: order_0I)
  then show ?thesis
    unfolding variation_drop_def variations_right_fourier[OF assms] by presburger
qed

text \<open>The theorem for the interval \<open>(a, b]\<close>. Either end may be infinite.\<close>

theorem budan_fourier:
  assumes "p \<noteq> 0" "a < b"
  shows "\<exists>k. variations_at (fourier_sequence p) a =
    variations_at (fourier_sequence p) b + root_count p {x. a < ereal x \<and> ereal x \<le> b} + 2 * k"
proof -
  obtain k where k: "variations_at (fourier_sequence p) a =
      variations_left (fourier_sequence p) b + root_count p (between a b) + 2 * k"
    using budan_fourier_open[OF assms]
    unfolding variation_drop_def variations_right_fourier[OF assms(1)]
    by (metis add.assoc add.commute diff_add_cancel of_nat_add of_nat_eq_iff)
  show ?thesis
  proof (cases b)
    case (real y)
    then have "{x. a < ereal x \<and> ereal x \<le> b} = between a b \<union> {y}"
      using \<open>a < b\<close> by (auto simp: mem_between)
    moreover have "root_count p (between a b \<union> {y}) = root_count p (between a b) + order y p"
      using \<open>p \<noteq> 0\<close> real by (subst root_count_Un) auto
    moreover obtain j where "variations_left (fourier_sequence p) b =
        variations_at (fourier_sequence p) b + order y p + 2 * j"
      using variations_left_fourier[OF \<open>p \<noteq> 0\<close>] real by blast
    ultimately show ?thesis
      using k by (intro exI[of _ "j + k"]) simp
  qed (use k \<open>a < b\<close> in \<open>simp_all add: variations_at_infinity between_def\<close>)
qed

lemma lead_coeff_pderiv_sign:
  fixes p :: "real poly"
  assumes "pderiv p \<noteq> 0"
  shows "signum (lead_coeff (pderiv p)) = signum (lead_coeff p)"
  using assms by (simp add: pderiv_eq_0_iff degree_pderiv coeff_pderiv signum_mult)

lemma variations_fourier_infinity:
  assumes "p \<noteq> 0"
  shows "variations_at (fourier_sequence p) \<infinity> = 0"
    and "variations_at (fourier_sequence p) (-\<infinity>) = degree p"
proof -
  have "variations_at (fourier_sequence p) \<infinity> = 0 \<and> variations_at (fourier_sequence p) (-\<infinity>) = degree p"
    using assms
  proof (induction rule: pderiv_induct)
    case (pderiv p)
    obtain ps where ps: "fourier_sequence (pderiv p) = pderiv p # ps"
      by (rule fourier_sequence_ConsE)
    have "degree p = Suc (degree (pderiv p))"
      using pderiv.hyps by (simp add: pderiv_eq_0_iff degree_pderiv)
    moreover have "signum (lead_coeff p) = 1 \<or> signum (lead_coeff p) = -1"
      using pderiv.hyps by (intro signum_cases) simp
    ultimately show ?case
      using pderiv.IH lead_coeff_pderiv_sign[OF pderiv.hyps(2)]
      unfolding fourier_sequence_step[OF pderiv.hyps(2)] ps variations_at_def list.map
        variations.simps(2)[of "sign_value p _"]
      by (auto simp: minus_one_power_iff simp del: variations.simps)
  qed (simp add: variations_at_def)
  then show "variations_at (fourier_sequence p) \<infinity> = 0"
    and "variations_at (fourier_sequence p) (-\<infinity>) = degree p"
    by simp_all
qed

corollary budan_fourier_interval:
  assumes "p \<noteq> 0" "a < b"
  shows "\<exists>k. variations_at (fourier_sequence p) (ereal a) =
    variations_at (fourier_sequence p) (ereal b) + root_count p {x. a < x \<and> x \<le> b} + 2 * k"
  using budan_fourier[of p "ereal a" "ereal b"] assms by simp

corollary budan_fourier_above:
  assumes "p \<noteq> 0"
  shows "\<exists>k. variations_at (fourier_sequence p) (ereal a) = root_count p {x. a < x} + 2 * k"
  using budan_fourier[of p "ereal a" \<infinity>] assms by (simp add: variations_fourier_infinity)

corollary budan_fourier_below:
  assumes "p \<noteq> 0"
  shows "\<exists>k. degree p =
    variations_at (fourier_sequence p) (ereal b) + root_count p {x. x \<le> b} + 2 * k"
  using budan_fourier[of p "-\<infinity>" "ereal b"] assms by (simp add: variations_fourier_infinity)

corollary budan_fourier_line:
  fixes p :: "real poly"
  assumes "p \<noteq> 0"
  shows "\<exists>k. degree p = root_count p UNIV + 2 * k"
  using budan_fourier[of p "-\<infinity>" \<infinity>] assms by (simp add: variations_fourier_infinity)

subsection \<open>The bound is exact when all roots are real\<close>

lemma variations_fourier_all_roots_real:
  assumes "all_roots_real p"
  shows "variations_at (fourier_sequence p) a = root_count p {x. a < ereal x}"
proof -
  have "p \<noteq> 0"
    using assms by (rule all_roots_real_nonzero)
  note total = root_count_all_roots_real[OF assms]
  show ?thesis
  proof (cases a)
    case (real c)
    have "root_count p ({x. x \<le> c} \<union> {x. c < x}) = root_count p {x. x \<le> c} + root_count p {x. c < x}"
      using \<open>p \<noteq> 0\<close> by (intro root_count_Un) auto
    moreover have "{x. x \<le> c} \<union> {x. c < x} = UNIV"
      by auto
    ultimately have "degree p = root_count p {x. x \<le> c} + root_count p {x. c < x}"
      by (simp only: total)
    then have "variations_at (fourier_sequence p) (ereal c) = root_count p {x. c < x}"
      using budan_fourier_above[OF \<open>p \<noteq> 0\<close>, of c] budan_fourier_below[OF \<open>p \<noteq> 0\<close>, of c]
      by (elim exE) linarith
    then show ?thesis
      by (simp add: real)
  qed (simp_all add: variations_fourier_infinity \<open>p \<noteq> 0\<close> total)
qed

theorem budan_fourier_all_roots_real:
  assumes "all_roots_real p" "a < b"
  shows "variations_at (fourier_sequence p) a =
    variations_at (fourier_sequence p) b + root_count p {x. a < ereal x \<and> ereal x \<le> b}"
proof -
  have "{x. a < ereal x} = {x. b < ereal x} \<union> {x. a < ereal x \<and> ereal x \<le> b}"
    using \<open>a < b\<close> by auto
  then show ?thesis
    unfolding variations_fourier_all_roots_real[OF assms(1)]
    by (simp only:) (intro root_count_Un all_roots_real_nonzero assms, auto)
qed

corollary budan_fourier_interval_all_roots_real:
  assumes "all_roots_real p" "a < b"
  shows "variations_at (fourier_sequence p) (ereal a) =
    variations_at (fourier_sequence p) (ereal b) + root_count p {x. a < x \<and> x \<le> b}"
  using budan_fourier_all_roots_real[of p "ereal a" "ereal b"] assms by simp

corollary budan_fourier_above_all_roots_real:
  assumes "all_roots_real p"
  shows "variations_at (fourier_sequence p) (ereal a) = root_count p {x. a < x}"
  using variations_fourier_all_roots_real[OF assms, of "ereal a"] by simp

corollary budan_fourier_below_all_roots_real:
  assumes "all_roots_real p"
  shows "degree p = variations_at (fourier_sequence p) (ereal b) + root_count p {x. x \<le> b}"
  using budan_fourier_all_roots_real[OF assms, of "-\<infinity>" "ereal b"]
  by (simp add: variations_fourier_infinity all_roots_real_nonzero assms)

end
