section \<open>The Cauchy index\<close>

theory Cauchy_Index
  imports Signs
begin

text \<open>
  The jump of \<open>q / p\<close> at \<open>x\<close> is \<open>1\<close> at a pole where it passes from \<open>-\<infinity>\<close> to \<open>\<infinity>\<close>, and \<open>-1\<close> at a pole
  where it passes the other way. Off the roots, \<open>q / p\<close> has the sign of \<open>p * q\<close>.
\<close>

definition jump :: "real poly \<Rightarrow> real poly \<Rightarrow> real \<Rightarrow> int" where
  "jump q p x = (if order x q < order x p then crossing (p * q) x else 0)"

definition cauchy_index :: "real poly \<Rightarrow> real poly \<Rightarrow> ereal \<Rightarrow> ereal \<Rightarrow> int" where
  "cauchy_index q p a b = (\<Sum>x\<in>roots_in p (between a b). jump q p x)"

lemma jump_0 [simp]: "jump 0 p x = 0" "jump q 0 x = 0"
  by (simp_all add: jump_def)

lemma jump_nonroot: "poly p x \<noteq> 0 \<Longrightarrow> jump q p x = 0"
  by (simp add: jump_def order_0I)

lemma jump_numerator_nonroot:
  assumes "poly q x \<noteq> 0"
  shows "jump q p x = signum (poly q x) * crossing p x"
proof (cases "p = 0")
  case False
  moreover have "q \<noteq> 0"
    using assms by auto
  ultimately show ?thesis
    using assms
    by (auto simp: jump_def crossing_eq order_mult order_0I sign_right_mult sign_right_nonroot)
qed simp

lemma jump_inversion: "jump q p x + jump p q x = crossing (p * q) x"
proof (cases "p = 0 \<or> q = 0")
  case False
  then have "crossing (p * q) x = 0" if "order x p = order x q"
    using that by (simp add: crossing_eq order_mult)
  then show ?thesis
    by (auto simp: jump_def mult.commute)
qed auto

lemma jump_cancel:
  assumes "g \<noteq> 0"
  shows "jump (g * q) (g * p) x = jump q p x"
  using assms sign_right_cases[OF assms, of "ereal x"]
  by (cases "p = 0 \<or> q = 0") (auto simp: jump_def crossing_eq order_mult sign_right_mult)

lemma jump_smult_left: "jump (smult c q) p x = signum c * jump q p x"
  by (cases "c = 0") (simp_all add: jump_def order_smult crossing_smult)

lemma jump_smult_right: "jump q (smult c p) x = signum c * jump q p x"
  by (cases "c = 0") (simp_all add: jump_def order_smult crossing_smult)

lemma jump_add_multiple: "jump (q + s * p) p x = jump q p x"
proof (cases "[:-x, 1:] ^ order x p dvd q")
  case True
  have no_pole: "jump r p x = 0" if "[:-x, 1:] ^ order x p dvd r" for r
    using that by (auto simp: order_divides jump_def)
  show ?thesis
    using True by (simp add: no_pole order_1)
next
  case False
  then have "q \<noteq> 0" and less: "order x q < order x p"
    by (auto simp: order_divides)
  define g where "g = [:-x, 1:] ^ order x q"
  obtain q' where q: "q = g * q'" and q': "poly q' x \<noteq> 0"
    unfolding g_def using \<open>q \<noteq> 0\<close> by (rule order_factorE)
  have "g * [:-x, 1:] dvd p"
    using less unfolding g_def power_Suc2[symmetric] order_divides by simp
  then obtain p' where p: "p = g * p'" and p': "poly p' x = 0"
    by (metis dvdE dvd_triv_left mult.assoc poly_eq_0_iff_dvd)
  have "g \<noteq> 0"
    by (simp add: g_def)
  have sum: "q + s * p = g * (q' + s * p')"
    by (simp add: p q algebra_simps)
  show ?thesis
    unfolding sum unfolding p q jump_cancel[OF \<open>g \<noteq> 0\<close>]
    using p' q' by (simp add: jump_numerator_nonroot)
qed

lemma jump_pderiv:
  assumes "p \<noteq> 0" "poly p x = 0"
  shows "jump (pderiv p) p x = 1"
  using assms pderiv_nonzero_at_root[OF assms] order_pderiv_at_root[OF assms]
    sign_right_cases[OF assms(1), of "ereal x"]
  by (auto simp: jump_def crossing_eq order_mult sign_right_mult sign_right_pderiv)

lemma cauchy_index_0 [simp]: "cauchy_index 0 p a b = 0" "cauchy_index q 0 a b = 0"
  by (simp_all add: cauchy_index_def)

lemma cauchy_index_eq_sum:
  assumes "finite T" "roots_in p (between a b) \<subseteq> T" "T \<subseteq> between a b"
  shows "cauchy_index q p a b = (\<Sum>x\<in>T. jump q p x)"
  unfolding cauchy_index_def using assms
  by (intro sum.mono_neutral_left) (auto intro: jump_nonroot)

lemma cauchy_index_no_roots: "\<forall>x\<in>between a b. poly p x \<noteq> 0 \<Longrightarrow> cauchy_index q p a b = 0"
  by (subst cauchy_index_eq_sum[of "{}"]) auto

lemma cauchy_index_add_multiple: "cauchy_index (q + s * p) p a b = cauchy_index q p a b"
  by (simp add: cauchy_index_def jump_add_multiple)

lemma cauchy_index_smult_left: "cauchy_index (smult c q) p a b = signum c * cauchy_index q p a b"
  by (simp add: cauchy_index_def jump_smult_left sum_distrib_left)

lemma cauchy_index_smult_right: "cauchy_index q (smult c p) a b = signum c * cauchy_index q p a b"
  by (cases "c = 0") (simp_all add: cauchy_index_def jump_smult_right sum_distrib_left)

lemma cauchy_index_uminus_left: "cauchy_index (- q) p a b = - cauchy_index q p a b"
  using cauchy_index_smult_left[of "-1" q] by simp

lemma cauchy_index_uminus_right: "cauchy_index q (- p) a b = - cauchy_index q p a b"
  using cauchy_index_smult_right[of q "-1"] by simp

lemma cauchy_index_cancel:
  assumes "g \<noteq> 0"
  shows "cauchy_index (g * q) (g * p) a b = cauchy_index q p a b"
proof (cases "p = 0")
  case False
  with assms have "cauchy_index q p a b = (\<Sum>x\<in>roots_in (g * p) (between a b). jump q p x)"
    by (intro cauchy_index_eq_sum) auto
  with assms show ?thesis
    by (simp add: cauchy_index_def jump_cancel)
qed simp

lemma cauchy_index_split:
  assumes "a < ereal c" "ereal c < b"
  shows "cauchy_index q p a b =
    cauchy_index q p a (ereal c) + jump q p c + cauchy_index q p (ereal c) b"
proof (cases "p = 0")
  case False
  show ?thesis
    unfolding cauchy_index_def by (intro sum_roots_split False assms jump_nonroot)
qed simp

theorem cauchy_index_inversion:
  assumes "a < b"
  shows "2 * (cauchy_index q p a b + cauchy_index p q a b) =
    sign_left (p * q) b - sign_right (p * q) a"
proof (cases "p = 0 \<or> q = 0")
  case False
  let ?T = "roots_in (p * q) (between a b)"
  have "cauchy_index q p a b = (\<Sum>x\<in>?T. jump q p x)" "cauchy_index p q a b = (\<Sum>x\<in>?T. jump p q x)"
    using False by (intro cauchy_index_eq_sum; auto)+
  then have "cauchy_index q p a b + cauchy_index p q a b = (\<Sum>x\<in>?T. crossing (p * q) x)"
    by (simp add: jump_inversion flip: sum.distrib)
  then show ?thesis
    using sum_crossing[OF assms] by simp
qed auto

theorem cauchy_index_pderiv:
  assumes "p \<noteq> 0"
  shows "cauchy_index (pderiv p) p a b = int (card (roots_in p (between a b)))"
  using assms by (simp add: cauchy_index_def jump_pderiv)

end
