section \<open>A polynomial rises where its derivative is not negative\<close>

theory Rising_Polynomial
  imports "HOL-Computational_Algebra.Polynomial"
begin

theorem poly_strictly_rises:
  fixes p :: "real poly"
  assumes "pderiv p \<noteq> 0" "x < y" and slope: "\<And>t. x \<le> t \<Longrightarrow> t \<le> y \<Longrightarrow> 0 \<le> poly (pderiv p) t"
  shows "poly p x < poly p y"
proof (rule ccontr)
  assume flat: "\<not> ?thesis"
  have rises: "poly p u \<le> poly p v" if "x \<le> u" "u \<le> v" "v \<le> y" for u v
  proof (rule DERIV_nonneg_imp_nondecreasing[OF \<open>u \<le> v\<close>])
    fix t assume "u \<le> t" "t \<le> v"
    with that have "0 \<le> poly (pderiv p) t"
      by (intro slope) simp_all
    then show "\<exists>d. DERIV (poly p) t :> d \<and> 0 \<le> d"
      using poly_DERIV by blast
  qed
  have "poly p t = poly p x" if "t \<in> {x..y}" for t
    using rises[of x t] rises[of t y] flat that by simp
  then have "{x..y} \<subseteq> {t. poly (p - [:poly p x:]) t = 0}"
    by (intro subsetI CollectI) (simp only: poly_diff poly_pCons poly_0 mult_zero_right add_0_right diff_self)
  then have "p - [:poly p x:] = 0"
    using infinite_Icc[OF \<open>x < y\<close>] poly_roots_finite finite_subset by blast
  then have "pderiv (p - [:poly p x:]) = 0"
    by (simp only: pderiv_0)
  with assms(1) show False
    by (simp add: pderiv_diff)
qed

end
