section \<open>The sign of a polynomial beside a point\<close>

theory Signs
  imports Root_Count Extended_Line
begin

definition signum :: "'a::linordered_idom \<Rightarrow> int" where
  "signum x = (if x = 0 then 0 else if 0 < x then 1 else -1)"

lemma signum_0 [simp]: "signum 0 = 0"
  and signum_pos [simp]: "0 < x \<Longrightarrow> signum x = 1"
  and signum_neg [simp]: "x < 0 \<Longrightarrow> signum x = -1"
  and signum_eq_0_iff [simp]: "signum x = 0 \<longleftrightarrow> x = 0"
  and signum_signum [simp]: "signum (signum x) = signum x"
  and signum_uminus [simp]: "signum (- x) = - signum x"
  and signum_of_int [simp]: "signum (of_int n :: 'a) = signum n"
  for x :: "'a::linordered_idom"
  by (auto simp: signum_def)

lemma signum_mult: "signum (x * y) = signum x * signum y"
  by (auto simp: signum_def zero_less_mult_iff)

lemma signum_power: "signum (x ^ n) = signum x ^ n"
  by (induction n) (simp_all add: signum_mult)

lemma signum_cases: "x \<noteq> 0 \<Longrightarrow> signum x = 1 \<or> signum x = -1"
  by (simp add: signum_def)

subsection \<open>Open intervals, with ends that may be infinite\<close>

definition between :: "ereal \<Rightarrow> ereal \<Rightarrow> real set" where
  "between a b = {x. a < ereal x \<and> ereal x < b}"

lemma mem_between: "x \<in> between a b \<longleftrightarrow> a < ereal x \<and> ereal x < b"
  by (simp add: between_def)

lemma between_eq:
  "between (ereal a) (ereal b) = {a<..<b}" "between (ereal a) \<infinity> = {a<..}"
  "between (-\<infinity>) (ereal b) = {..<b}" "between (-\<infinity>) \<infinity> = UNIV"
  by (auto simp: between_def)

lemma between_split:
  assumes "a < ereal c" "ereal c < b"
  shows "between a b = insert c (between a (ereal c) \<union> between (ereal c) b)"
  using assms by (cases a; cases b) (auto simp: between_def)

lemma between_disjoint [simp]:
  "between a e \<inter> between e b = {}" "c \<notin> between a (ereal c)" "c \<notin> between (ereal c) b"
  by (auto simp: between_def)

lemma sum_roots_split:
  assumes "p \<noteq> 0" "a < ereal c" "ereal c < b" "poly p c \<noteq> 0 \<Longrightarrow> f c = 0"
  shows "sum f (roots_in p (between a b)) =
    sum f (roots_in p (between a (ereal c))) + f c + sum f (roots_in p (between (ereal c) b))"
proof -
  let ?L = "roots_in p (between a (ereal c))" and ?R = "roots_in p (between (ereal c) b)"
  have "sum f (roots_in p (between a b)) = sum f (insert c (?L \<union> ?R))"
    using assms unfolding between_split[OF assms(2,3)] by (intro sum.mono_neutral_left) auto
  moreover have "?L \<inter> ?R = {}"
    by (auto simp: mem_between)
  ultimately show ?thesis
    using assms(1) by (simp add: sum.union_disjoint ac_simps)
qed

lemma counts_split:
  assumes "p \<noteq> 0" "a < ereal c" "ereal c < b"
    and "counts k p (between a (ereal c)) m" "counts k p (between (ereal c) b) n"
  shows "counts k p (between a b) (weight k (order c p) + (m + n))"
  unfolding between_split[OF assms(2,3)] using assms by (intro counts_insert counts_Un) simp_all

subsection \<open>One-sided signs\<close>

text \<open>An infinite point has only one side, which serves as both.\<close>

definition right_of :: "ereal \<Rightarrow> real filter" where
  "right_of a = (if a = \<infinity> then at_top else if a = -\<infinity> then at_bot else at_right (real_of_ereal a))"

definition left_of :: "ereal \<Rightarrow> real filter" where
  "left_of b = (if b = \<infinity> then at_top else if b = -\<infinity> then at_bot else at_left (real_of_ereal b))"

definition sign_along :: "real filter \<Rightarrow> real poly \<Rightarrow> int" where
  "sign_along F p = (THE s. eventually (\<lambda>x. signum (poly p x) = s) F)"

definition sign_right :: "real poly \<Rightarrow> ereal \<Rightarrow> int" where
  "sign_right p a = sign_along (right_of a) p"

definition sign_left :: "real poly \<Rightarrow> ereal \<Rightarrow> int" where
  "sign_left p b = sign_along (left_of b) p"

lemma sides_nontrivial: "right_of a \<noteq> bot" "left_of a \<noteq> bot"
  by (simp_all add: right_of_def left_of_def)

lemma sign_alongI:
  assumes "F \<noteq> bot" "eventually (\<lambda>x. signum (poly p x) = s) F"
  shows "sign_along F p = s"
  unfolding sign_along_def
proof (rule the_equality)
  fix t assume "eventually (\<lambda>x. signum (poly p x) = t) F"
  with assms(2) have "eventually (\<lambda>x. t = s) F"
    by eventually_elim simp
  with assms(1) show "t = s"
    by simp
qed (fact assms)

lemma sign_rightI: "eventually (\<lambda>x. signum (poly p x) = s) (right_of a) \<Longrightarrow> sign_right p a = s"
  unfolding sign_right_def by (intro sign_alongI sides_nontrivial)

lemma sign_leftI: "eventually (\<lambda>x. signum (poly p x) = s) (left_of b) \<Longrightarrow> sign_left p b = s"
  unfolding sign_left_def by (intro sign_alongI sides_nontrivial)

lemma eventually_sign_at_top:
  fixes p :: "real poly"
  shows "eventually (\<lambda>x. signum (poly p x) = signum (lead_coeff p)) at_top"
proof -
  have positive: "eventually (\<lambda>x. 0 < poly q x) at_top" if "0 < lead_coeff q" for q :: "real poly"
    using poly_pinfty_gt_lc[OF that] that unfolding eventually_at_top_linorder
    by (blast intro: less_le_trans)
  consider "p = 0" | "0 < lead_coeff p" | "lead_coeff p < 0"
    using leading_coeff_0_iff linorder_neqE by blast
  then show ?thesis
    using positive[of p] positive[of "- p"] by cases (auto elim: eventually_mono)
qed

lemma eventually_sign_at_bot:
  fixes p :: "real poly"
  shows "eventually (\<lambda>x. signum (poly p x) = (-1) ^ degree p * signum (lead_coeff p)) at_bot"
proof -
  have "lead_coeff (pcompose p [:0, -1:]) = (-1) ^ degree p * lead_coeff p"
    by (subst lead_coeff_comp) simp_all
  then show ?thesis
    using eventually_sign_at_top[of "pcompose p [:0, -1:]"]
    by (simp add: at_bot_mirror eventually_filtermap poly_pcompose signum_mult signum_power)
qed

lemma eventually_sign_nonroot:
  fixes p :: "real poly"
  assumes "poly p c \<noteq> 0"
  shows "eventually (\<lambda>x. signum (poly p x) = signum (poly p c)) (at c within S)"
proof -
  have limit: "filterlim (poly p) (nhds (poly p c)) (at c within S)"
    by (intro tendsto_poly tendsto_ident_at)
  from assms consider "0 < poly p c" | "poly p c < 0"
    by linarith
  then show ?thesis
    using order_tendstoD[OF limit, of 0] by cases (auto elim: eventually_mono)
qed

lemma eventually_sign_factored:
  fixes r :: "real poly"
  assumes "p = [:-c, 1:] ^ m * r" "poly r c \<noteq> 0"
  shows "eventually (\<lambda>x. signum (poly p x) = signum (poly r c)) (right_of (ereal c))"
    and "eventually (\<lambda>x. signum (poly p x) = (-1) ^ m * signum (poly r c)) (left_of (ereal c))"
  using eventually_sign_nonroot[OF assms(2), of "{c<..}"]
    eventually_sign_nonroot[OF assms(2), of "{..<c}"]
  by (auto simp: assms(1) right_of_def left_of_def eventually_at_filter signum_mult signum_power
      elim!: eventually_mono)

lemmas sign_right_factored = eventually_sign_factored(1)[THEN sign_rightI]
lemmas sign_left_factored = eventually_sign_factored(2)[THEN sign_leftI]

lemma sign_right_0 [simp]: "sign_right 0 a = 0" and sign_left_0 [simp]: "sign_left 0 a = 0"
  by (simp_all add: sign_rightI sign_leftI)

lemma sign_left_infinity: "sign_left p \<infinity> = signum (lead_coeff p)"
  and sign_right_infinity: "sign_right p \<infinity> = signum (lead_coeff p)"
  and sign_left_minus_infinity: "sign_left p (-\<infinity>) = (-1) ^ degree p * signum (lead_coeff p)"
  and sign_right_minus_infinity: "sign_right p (-\<infinity>) = (-1) ^ degree p * signum (lead_coeff p)"
  by (intro sign_leftI sign_rightI;
      simp add: left_of_def right_of_def eventually_sign_at_top eventually_sign_at_bot)+

lemmas signs_at_infinity =
  sign_left_infinity sign_right_infinity sign_left_minus_infinity sign_right_minus_infinity

lemma eventually_one_sided_signs:
  "eventually (\<lambda>x. signum (poly p x) = sign_right p a) (right_of a) \<and>
   eventually (\<lambda>x. signum (poly p x) = sign_left p a) (left_of a)"
proof (cases a)
  case (real c)
  show ?thesis
  proof (cases "p = 0")
    case False
    then obtain r where r: "p = [:-c, 1:] ^ order c p * r" "poly r c \<noteq> 0"
      by (rule order_factorE)
    show ?thesis
      unfolding real sign_right_factored[OF r] sign_left_factored[OF r]
      using eventually_sign_factored[OF r] ..
  qed simp
qed (simp_all add: signs_at_infinity left_of_def right_of_def
    eventually_sign_at_top eventually_sign_at_bot)

lemmas eventually_sign_right = eventually_one_sided_signs[THEN conjunct1]
lemmas eventually_sign_left = eventually_one_sided_signs[THEN conjunct2]

lemma sign_right_mult: "sign_right (p * q) a = sign_right p a * sign_right q a"
  using eventually_conj[OF eventually_sign_right[of p a] eventually_sign_right[of q a]]
  by (intro sign_rightI) (auto simp: signum_mult elim: eventually_mono)

lemma sign_left_mult: "sign_left (p * q) b = sign_left p b * sign_left q b"
  using eventually_conj[OF eventually_sign_left[of p b] eventually_sign_left[of q b]]
  by (intro sign_leftI) (auto simp: signum_mult elim: eventually_mono)

lemma sign_right_const [simp]: "sign_right [:c:] a = signum c"
  and sign_left_const [simp]: "sign_left [:c:] a = signum c"
  by (simp_all add: sign_rightI sign_leftI)

lemma sign_right_smult: "sign_right (smult c p) a = signum c * sign_right p a"
  using sign_right_mult[of "[:c:]" p] by simp

lemma sign_left_smult: "sign_left (smult c p) b = signum c * sign_left p b"
  using sign_left_mult[of "[:c:]" p] by simp

lemma sign_right_uminus: "sign_right (- p) a = - sign_right p a"
  using sign_right_smult[of "-1" p] by simp

lemma sign_left_uminus: "sign_left (- p) b = - sign_left p b"
  using sign_left_smult[of "-1" p] by simp

lemma sign_right_nonroot: "poly p x \<noteq> 0 \<Longrightarrow> sign_right p (ereal x) = signum (poly p x)"
  using sign_right_factored[of p x 0 p] by simp

lemma sign_left_nonroot: "poly p x \<noteq> 0 \<Longrightarrow> sign_left p (ereal x) = signum (poly p x)"
  using sign_left_factored[of p x 0 p] by simp

lemma sign_left_eq_right: "sign_left p (ereal x) = (-1) ^ order x p * sign_right p (ereal x)"
proof (cases "p = 0")
  case False
  then obtain r where r: "p = [:-x, 1:] ^ order x p * r" "poly r x \<noteq> 0"
    by (rule order_factorE)
  show ?thesis
    unfolding sign_right_factored[OF r] sign_left_factored[OF r] ..
qed simp

lemma sign_right_cases:
  assumes "p \<noteq> 0"
  shows "sign_right p a = 1 \<or> sign_right p a = -1"
proof (cases a)
  case (real x)
  obtain r where r: "p = [:-x, 1:] ^ order x p * r" "poly r x \<noteq> 0"
    using assms by (rule order_factorE)
  show ?thesis
    unfolding real sign_right_factored[OF r] using r(2) by (rule signum_cases)
qed (use assms in \<open>auto simp: signs_at_infinity signum_def minus_one_power_iff\<close>)

lemma sign_left_cases:
  assumes "p \<noteq> 0"
  shows "sign_left p b = 1 \<or> sign_left p b = -1"
  using sign_right_cases[OF assms, of b]
  by (cases b) (auto simp: signs_at_infinity sign_left_eq_right minus_one_power_iff)

lemma sign_right_eq_0_iff [simp]: "sign_right p a = 0 \<longleftrightarrow> p = 0"
  using sign_right_cases[of p a] by fastforce

lemma sign_left_eq_0_iff [simp]: "sign_left p b = 0 \<longleftrightarrow> p = 0"
  using sign_left_cases[of p b] by fastforce

lemma signum_sign_right [simp]: "signum (sign_right p a) = sign_right p a"
  using sign_right_cases[of p a] by (cases "p = 0") auto

lemma signum_sign_left [simp]: "signum (sign_left p b) = sign_left p b"
  using sign_left_cases[of p b] by (cases "p = 0") auto

subsection \<open>The derivative at a root\<close>

lemma pderiv_nonzero_at_root:
  fixes p :: "real poly"
  shows "p \<noteq> 0 \<Longrightarrow> poly p x = 0 \<Longrightarrow> pderiv p \<noteq> 0"
  using pderiv_iszero by force

lemma order_pderiv_at_root:
  fixes p :: "real poly"
  shows "p \<noteq> 0 \<Longrightarrow> poly p x = 0 \<Longrightarrow> order x p = Suc (order x (pderiv p))"
  by (intro order_pderiv pderiv_nonzero_at_root) (auto simp: order_gt_0_iff)

lemma sign_right_pderiv:
  assumes "poly p x = 0"
  shows "sign_right (pderiv p) (ereal x) = sign_right p (ereal x)"
proof (cases "p = 0")
  case False
  define l where "l = [:-x, 1:]"
  define m where "m = order x (pderiv p)"
  obtain r where p: "p = l ^ Suc m * r" and r: "poly r x \<noteq> 0"
    using order_factorE[OF False, of x]
    unfolding order_pderiv_at_root[OF False assms] l_def m_def by blast
  define s where "s = smult (of_nat (Suc m)) r + l * pderiv r"
  have "pderiv l = 1"
    by (simp add: l_def pderiv_pCons)
  then have p': "pderiv p = l ^ m * s"
    unfolding p s_def pderiv_mult pderiv_power_Suc by (simp add: algebra_simps)
  have s: "poly s x = of_nat (Suc m) * poly r x"
    by (simp add: s_def l_def)
  have "sign_right (pderiv p) (ereal x) = signum (poly s x)"
    using r s by (intro sign_right_factored[OF p'[unfolded l_def]]) simp
  then show ?thesis
    by (simp add: s signum_mult sign_right_factored[OF p[unfolded l_def] r])
qed simp

lemma sign_left_pderiv:
  assumes "poly p x = 0"
  shows "sign_left (pderiv p) (ereal x) = - sign_left p (ereal x)"
  using assms order_pderiv_at_root[of p x]
  by (cases "p = 0") (simp_all add: sign_left_eq_right sign_right_pderiv)

subsection \<open>Signs change only at roots\<close>

lemma eventually_between:
  assumes "a < b"
  shows "eventually (\<lambda>x. x \<in> between a b) (right_of a)"
    and "eventually (\<lambda>x. x \<in> between a b) (left_of b)"
proof -
  obtain c where c: "a < ereal c" "ereal c < b"
    using ereal_dense2[OF assms] by blast
  have "eventually (\<lambda>x. x \<in> between a (ereal c)) (right_of a)"
    using c(1) eventually_at_right_real[of "real_of_ereal a" c]
    by (cases a) (simp_all add: right_of_def mem_between)
  then show "eventually (\<lambda>x. x \<in> between a b) (right_of a)"
    by (rule eventually_mono) (simp add: between_split[OF c])
  have "eventually (\<lambda>x. x \<in> between (ereal c) b) (left_of b)"
    using c(2) eventually_at_left_real[of c "real_of_ereal b"]
    by (cases b) (simp_all add: left_of_def mem_between)
  then show "eventually (\<lambda>x. x \<in> between a b) (left_of b)"
    by (rule eventually_mono) (simp add: between_split[OF c])
qed

lemma signum_const_no_roots:
  assumes no_roots: "\<forall>x\<in>between a b. poly p x \<noteq> 0" and "x \<in> between a b" "y \<in> between a b"
  shows "signum (poly p x) = signum (poly p y)"
  using assms(2,3)
proof (induction x y rule: linorder_less_wlog)
  case (less x y)
  then have "z \<in> between a b" if "x < z" "z < y" for z
    using that by (cases a; cases b) (auto simp: mem_between)
  then have "\<not> poly p x * poly p y < 0"
    using poly_IVT[OF \<open>x < y\<close>, of p] no_roots by blast
  moreover have "poly p x \<noteq> 0" "poly p y \<noteq> 0"
    using less no_roots by auto
  ultimately show ?case
    by (auto simp: signum_def mult_less_0_iff)
qed simp_all

lemma one_sided_signs_no_roots:
  assumes "\<forall>x\<in>between a b. poly p x \<noteq> 0" "x \<in> between a b"
  shows "sign_right p a = signum (poly p x)" "sign_left p b = signum (poly p x)"
proof -
  have "a < b"
    using assms(2) by (auto simp: mem_between)
  note constant_sign = signum_const_no_roots[OF assms(1) _ assms(2)]
  show "sign_right p a = signum (poly p x)"
    by (rule sign_rightI, rule eventually_mono[OF eventually_between(1)[OF \<open>a < b\<close>] constant_sign])
  show "sign_left p b = signum (poly p x)"
    by (rule sign_leftI, rule eventually_mono[OF eventually_between(2)[OF \<open>a < b\<close>] constant_sign])
qed

lemma sign_left_eq_right_no_roots:
  assumes "a < b" "\<forall>x\<in>between a b. poly p x \<noteq> 0"
  shows "sign_left p b = sign_right p a"
proof -
  obtain x where "x \<in> between a b"
    using ereal_dense2[OF assms(1)] by (auto simp: mem_between)
  from one_sided_signs_no_roots[OF assms(2) this] show ?thesis
    by simp
qed

text \<open>\<open>1\<close> where the polynomial rises through zero, \<open>-1\<close> where it falls through zero, else \<open>0\<close>.\<close>

definition crossing :: "real poly \<Rightarrow> real \<Rightarrow> int" where
  "crossing p x = (sign_right p (ereal x) - sign_left p (ereal x)) div 2"

lemma crossing_eq: "crossing p x = (if odd (order x p) then sign_right p (ereal x) else 0)"
  by (simp add: crossing_def sign_left_eq_right)

lemma twice_crossing: "2 * crossing p x = sign_right p (ereal x) - sign_left p (ereal x)"
  by (simp add: crossing_eq sign_left_eq_right)

lemma crossing_0 [simp]: "crossing 0 x = 0"
  by (simp add: crossing_def)

lemma crossing_nonroot: "poly p x \<noteq> 0 \<Longrightarrow> crossing p x = 0"
  by (simp add: crossing_eq order_0I)

lemma crossing_smult: "crossing (smult c p) x = signum c * crossing p x"
  by (cases "c = 0") (simp_all add: crossing_eq order_smult sign_right_smult)

theorem sum_crossing:
  assumes "a < b"
  shows "2 * (\<Sum>x\<in>roots_in p (between a b). crossing p x) = sign_left p b - sign_right p a"
proof (cases "p = 0")
  case False
  from assms show ?thesis
  proof (induction "card (roots_in p (between a b))" arbitrary: a b rule: less_induct)
    case less
    show ?case
    proof (cases "roots_in p (between a b) = {}")
      case True
      then have "sign_left p b = sign_right p a"
        by (intro sign_left_eq_right_no_roots less.prems) (auto simp: roots_in_def)
      with True show ?thesis
        by simp
    next
      case some_root: False
      then obtain c where c: "a < ereal c" "ereal c < b" and root: "poly p c = 0"
        by (auto simp: mem_between)
      note split = sum_roots_split[OF \<open>p \<noteq> 0\<close> c]
      have "card (roots_in p (between a b)) =
          card (roots_in p (between a (ereal c))) + 1 + card (roots_in p (between (ereal c) b))"
        using split[of "\<lambda>_. 1::nat"] root by simp
      then show ?thesis
        using less.hyps[of a "ereal c"] less.hyps[of "ereal c" b] c root
          split[of "crossing p"] twice_crossing[of p c]
        by simp
    qed
  qed
qed simp

end
