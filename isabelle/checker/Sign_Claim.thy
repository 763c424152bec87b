section \<open>The witness \<open>sign\<close>\<close>

theory Sign_Claim
  imports Isolation
begin

subsection \<open>A polynomial changes sign only at a root of odd order\<close>

theorem even_orders_keep_sign:
  fixes p :: "real poly"
  assumes "x \<le> y" "\<And>r. x < r \<Longrightarrow> r < y \<Longrightarrow> even (order r p)"
  shows "0 \<le> poly p x * poly p y"
  using assms(2)
proof (induction "degree p" arbitrary: p rule: less_induct)
  case less
  show ?case
  proof (rule ccontr)
    assume "\<not> ?case"
    then have change: "poly p x * poly p y < 0"
      by simp
    with assms(1) have "x < y" and nonzero: "p \<noteq> 0"
      by (auto simp: order.order_iff_strict)
    then obtain r where r: "x < r" "r < y" "poly p r = 0"
      using poly_IVT change by blast
    with less.prems[of r] nonzero have "2 \<le> order r p"
      by (auto simp: order_root elim!: evenE)
    then obtain q where p: "p = [:- r, 1:] ^ 2 * q"
      using order_divides by blast
    with nonzero have "q \<noteq> 0"
      by auto
    then have "degree q < degree p"
      by (simp add: p degree_mult_eq degree_power_eq)
    moreover have "even (order s q)" if "x < s" "s < y" for s
    proof -
      have "order s p = 2 * order s [:- r, 1:] + order s q"
        using nonzero unfolding p power2_eq_square
        by (simp only: order_mult mult_eq_0_iff de_Morgan_disj simp_thms mult_2)
      with less.prems[OF that] show ?thesis
        by simp
    qed
    ultimately have "0 \<le> poly q x * poly q y"
      by (rule less.hyps)
    moreover have "poly p x * poly p y = ((x - r) * (y - r))\<^sup>2 * (poly q x * poly q y)"
      by (simp add: p power_mult_distrib)
    ultimately show False
      using change by (metis mult_nonneg_nonneg not_less zero_le_power2)
  qed
qed

lemma keeps_sign_on_interval:
  fixes p :: "real poly"
  assumes even: "\<And>r. r \<in> interval_set (Ends a False b False) \<Longrightarrow> even (order r p)"
    and "x \<in> interval_set (Ends a c b d)" "y \<in> interval_set (Ends a c b d)"
  shows "0 \<le> poly p x * poly p y"
  using assms(2,3)
proof (induction x y rule: linorder_wlog)
  case (le x y)
  show ?case
  proof (rule even_orders_keep_sign[OF \<open>x \<le> y\<close>], rule even)
    fix r
    assume "x < r" "r < y"
    then have "ereal x < ereal r" "ereal r < ereal y"
      by simp_all
    moreover have "ereal_of a \<le> ereal x" "ereal y \<le> ereal_of b"
      using le by (auto split: if_splits)
    ultimately have "ereal_of a < ereal r" "ereal r < ereal_of b"
      by order+
    then show "r \<in> interval_set (Ends a False b False)"
      by simp
  qed
qed (simp add: mult.commute)

subsection \<open>The checker\<close>

datatype (plugins only: code) comparison = Greater | At_Least | Smaller | At_Most | Unequal

fun compares :: "comparison \<Rightarrow> 'a::linorder \<Rightarrow> 'a \<Rightarrow> bool" where
  "compares Greater x y \<longleftrightarrow> y < x"
| "compares At_Least x y \<longleftrightarrow> y \<le> x"
| "compares Smaller x y \<longleftrightarrow> x < y"
| "compares At_Most x y \<longleftrightarrow> x \<le> y"
| "compares Unequal x y \<longleftrightarrow> x \<noteq> y"

lemma compares_sign_at:
  "compares r (sign_at q x) 0 \<longleftrightarrow> compares r (poly (ipoly q) (real_of_frac x)) 0"
  by (cases r) (auto simp: sign_at_eq signum_def)

definition has_sign :: "gauss list \<Rightarrow> real_interval \<Rightarrow> comparison \<Rightarrow> bool" where
  "has_sign ps I r \<longleftrightarrow> real_coefficients ps \<and>
    (\<forall>x \<in> interval_set I. compares r (poly (ipoly (map re ps)) x) 0)"

fun no_odd_root :: "real_interval \<Rightarrow> counted_factor \<Rightarrow> bool" where
  "no_odd_root I (Factor f e w) \<longleftrightarrow>
    (case check_line Multiple f I w of None \<Rightarrow> False | Some n \<Rightarrow> even e \<or> n = 0)"

lemma order_power_eq: "p \<noteq> 0 \<Longrightarrow> order x (p ^ n) = n * order x p"
  by (induction n) (simp_all add: order_mult)

lemma no_odd_root_sound:
  assumes "list_all (no_odd_root I) fs" "x \<in> interval_set I"
  defines "p \<equiv> \<lambda>fs. cpoly (power_product (map factor_power fs))"
  shows "p fs \<noteq> 0 \<and> even (order (of_real x) (p fs))"
  using assms(1)
proof (induction fs)
  case (Cons g fs)
  obtain f e w where g: "g = Factor f e w"
    by (cases g)
  with Cons.prems obtain n where checked: "check_line Multiple f I w = Some n" and "even e \<or> n = 0"
    by (auto split: option.splits)
  with check_line_sound[OF checked] assms(2)
  have "cpoly f \<noteq> 0" "even e \<or> order (of_real x) (cpoly f) = 0"
    by (auto simp: root_count_eq_0_iff intro!: order_0I)
  with Cons show ?case
    by (auto simp: g p_def order_mult order_power_eq)
qed (simp add: p_def)

fun check_sign :: "gauss list \<Rightarrow> real_interval \<Rightarrow> comparison \<Rightarrow> frac \<Rightarrow> counted_factor list \<Rightarrow> bool" where
  "check_sign ps (Ends a c b d) r s fs \<longleftrightarrow>
    real_coefficients ps \<and> in_interval s (Ends a False b False) \<and>
    sign_at (map re ps) s \<noteq> 0 \<and> compares r (sign_at (map re ps) s) 0 \<and>
    (if r = At_Least \<or> r = At_Most
     then factorises ps fs \<and> list_all (no_odd_root (Ends a False b False)) fs
     else check_factorisation ps (On_Line (Ends a c b d)) fs = Some (Tally 0 0 0))"

theorem check_sign_sound:
  assumes "check_sign ps I r s fs"
  shows "has_sign ps I r"
proof (cases I)
  case (Ends a c b d)
  define p :: "real poly" where "p = ipoly (map re ps)"
  let ?O = "Ends a False b False" and ?s = "real_of_frac s"
  from assms have real: "real_coefficients ps" and "in_interval s ?O"
    and "sign_at (map re ps) s \<noteq> 0" "compares r (sign_at (map re ps) s) 0"
    by (simp_all add: Ends)
  then have "?s \<in> interval_set ?O" and sample: "poly p ?s \<noteq> 0" "compares r (poly p ?s) 0"
    unfolding in_interval_iff compares_sign_at p_def by (auto simp: sign_at_eq signum_def)
  moreover have open_part: "interval_set ?O \<subseteq> interval_set I"
    by (auto simp: Ends)
  ultimately have same_sign: "0 \<le> poly p x * poly p ?s"
    if "\<And>y. y \<in> interval_set ?O \<Longrightarrow> even (order y p)" "x \<in> interval_set I" for x
    using keeps_sign_on_interval[OF that(1)] that(2) unfolding Ends by blast
  have lift: "cpoly ps = of_real_poly p"
    using real by (simp add: p_def cpoly_real)
  have "p \<noteq> 0"
    using sample by auto
  have "compares r (poly p x) 0" if x: "x \<in> interval_set I" for x
  proof (cases "r = At_Least \<or> r = At_Most")
    case True
    with assms have factors: "factorises ps fs" and no_odd: "list_all (no_odd_root ?O) fs"
      by (simp_all add: Ends)
    have "even (order (of_real y) (cpoly ps))" if "y \<in> interval_set ?O" for y
      using no_odd_root_sound[OF no_odd that] factors
      by (auto simp: factorises_def order_smult dest!: gproportional_sound)
    with \<open>p \<noteq> 0\<close> have "0 \<le> poly p x * poly p ?s"
      by (intro same_sign x) (simp add: lift order_of_real_poly)
    with True sample show ?thesis
      by (auto simp: zero_le_mult_iff)
  next
    case False
    with assms have "tallies Multiple (cpoly ps) (On_Line I) (Tally 0 0 0)"
      by (intro check_factorisation_sound[of ps _ fs]) (simp add: Ends)
    then have no_root: "poly p y \<noteq> 0" if "y \<in> interval_set I" for y
      using that by (auto simp: tallies_def all_zones root_count_eq_0_iff lift)
    with open_part have "0 \<le> poly p x * poly p ?s"
      by (intro same_sign x) (simp add: order_0I subset_iff)
    with no_root[OF x] sample show ?thesis
      by (cases r) (auto simp: zero_le_mult_iff)
  qed
  with real show ?thesis
    by (simp add: has_sign_def p_def)
qed

text \<open>The witness \<open>point\<close>: the interval is at most one point, or the polynomial is zero.\<close>

fun check_sign_point :: "gauss list \<Rightarrow> real_interval \<Rightarrow> comparison \<Rightarrow> bool" where
  "check_sign_point ps (Ends a c b d) r \<longleftrightarrow> real_coefficients ps \<and>
    (trim (map re ps) = [] \<and> compares r 0 (0 :: int) \<or>
     (case (a, b) of
       (At x, At y) \<Rightarrow> same_frac x y \<and> (c \<and> d \<longrightarrow> compares r (sign_at (map re ps) x) 0)
     | _ \<Rightarrow> False))"

theorem check_sign_point_sound:
  assumes "check_sign_point ps I r"
  shows "has_sign ps I r"
proof (cases I)
  case (Ends a c b d)
  with assms have "real_coefficients ps"
    by simp
  from assms consider (zero) "(ipoly (map re ps) :: real poly) = 0" "compares r 0 (0 :: int)"
    | (point) x y where "a = At x" "b = At y" "same_frac x y"
        "c \<and> d \<longrightarrow> compares r (sign_at (map re ps) x) 0"
    by (auto simp: Ends ipoly_eq_0_iff split: endpoint.splits)
  then show ?thesis
  proof cases
    case zero
    with \<open>real_coefficients ps\<close> show ?thesis
      by (cases r) (simp_all add: has_sign_def)
  next
    case point
    with \<open>real_coefficients ps\<close> show ?thesis
      by (simp add: has_sign_def Ends interval_set_point compares_sign_at del: interval_set.simps)
  qed
qed

end
