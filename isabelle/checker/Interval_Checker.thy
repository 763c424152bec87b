section \<open>Witnesses for an interval with any brackets\<close>

theory Interval_Checker
  imports Edge_Witness Gaussian_Polynomial
begin

text \<open>Each end comes with a flag that says whether it is closed.\<close>

datatype (plugins only: code) real_interval = Ends endpoint bool endpoint bool

fun interval_set :: "real_interval \<Rightarrow> real set" where
  "interval_set (Ends a a_closed b b_closed) =
    {x. (if a_closed then ereal_of a \<le> ereal x else ereal_of a < ereal x) \<and>
        (if b_closed then ereal x \<le> ereal_of b else ereal x < ereal_of b)}"

lemma interval_set_open: "interval_set (Ends a False b False) = between (ereal_of a) (ereal_of b)"
  by (simp add: between_def)

lemma interval_set_convex:
  assumes "x \<in> interval_set I" "z \<in> interval_set I" "x \<le> y" "y \<le> z"
  shows "y \<in> interval_set I"
proof -
  have "ereal x \<le> ereal y" "ereal y \<le> ereal z"
    using assms by simp_all
  with assms(1,2) show ?thesis
    by (cases I) (auto split: if_splits intro: order_trans less_le_trans le_less_trans
        simp del: ereal_simps)
qed

subsection \<open>Real polynomials among the Gaussian ones\<close>

fun real_coefficients :: "gauss list \<Rightarrow> bool" where
  "real_coefficients [] \<longleftrightarrow> True"
| "real_coefficients (c # cs) \<longleftrightarrow> im c = 0 \<and> real_coefficients cs"

lemma cpoly_parts: "cpoly ps = complex_poly (ipoly (map re ps)) (ipoly (map im ps))"
  by (induction ps) (simp_all add: poly_eq_iff coeff_pCons complex_eq_iff split: nat.split)

lemma cpoly_real: "real_coefficients ps \<Longrightarrow> cpoly ps = of_real_poly (ipoly (map re ps))"
  by (induction ps) (simp_all add: complex_eq_iff)

subsection \<open>Closed ends\<close>

definition weight_at :: "quantity \<Rightarrow> gauss list \<Rightarrow> frac \<Rightarrow> nat" where
  "weight_at k ps x = weight k (gorder ps (Gauss (numer x) 0) (denom x))"

lemma counts_weight_at:
  assumes "cpoly ps \<noteq> 0"
  shows "counts k (cpoly ps) {of_real (real_of_frac x)} (weight_at k ps x)"
proof -
  have "Gauss (numer x) 0 over denom x = of_real (real_of_frac x)"
    by (simp add: over_def real_of_frac_def)
  with assms show ?thesis
    by (simp add: weight_at_def gorder_eq counts_singleton)
qed

fun end_set :: "endpoint \<Rightarrow> bool \<Rightarrow> real set" where
  "end_set (At x) True = {real_of_frac x}"
| "end_set _ _ = {}"

fun end_weight :: "quantity \<Rightarrow> gauss list \<Rightarrow> endpoint \<Rightarrow> bool \<Rightarrow> nat" where
  "end_weight k ps (At x) True = weight_at k ps x"
| "end_weight k ps _ _ = 0"

lemma mem_end_set: "x \<in> end_set a c \<longleftrightarrow> c \<and> ereal x = ereal_of a"
  by (cases a; cases c) simp_all

lemma counts_end_weight:
  "cpoly ps \<noteq> 0 \<Longrightarrow> counts k (cpoly ps) (of_real ` end_set a c) (end_weight k ps a c)"
  by (cases a; cases c) (simp_all add: counts_weight_at counts_empty)

definition with_ends :: "quantity \<Rightarrow> gauss list \<Rightarrow> real_interval \<Rightarrow> nat \<Rightarrow> nat" where
  "with_ends k ps I n = (case I of Ends a c b d \<Rightarrow> n + end_weight k ps a c + end_weight k ps b d)"

lemma counts_with_ends:
  assumes "cpoly ps \<noteq> 0" and less: "ereal_of a < ereal_of b"
    and "counts k (cpoly ps) (of_real ` between (ereal_of a) (ereal_of b)) n"
  shows "counts k (cpoly ps) (of_real ` interval_set (Ends a c b d)) (with_ends k ps (Ends a c b d) n)"
proof -
  let ?O = "between (ereal_of a) (ereal_of b)"
  have split: "interval_set (Ends a c b d) = ?O \<union> end_set a c \<union> end_set b d"
    using less by (auto simp: between_def mem_end_set)
  have "counts k (cpoly ps) (of_real ` ?O \<union> of_real ` end_set a c \<union> of_real ` end_set b d)
      (n + end_weight k ps a c + end_weight k ps b d)"
    by (intro counts_Un counts_end_weight assms) (use less in \<open>auto simp: between_def mem_end_set\<close>)
  then show ?thesis
    unfolding split by (simp add: with_ends_def image_Un)
qed

subsection \<open>The three cases\<close>

definition same_frac :: "frac \<Rightarrow> frac \<Rightarrow> bool" where
  "same_frac x y \<longleftrightarrow> \<not> frac_less x y \<and> \<not> frac_less y x"

lemma same_frac_iff: "same_frac x y \<longleftrightarrow> real_of_frac x = real_of_frac y"
  by (auto simp: same_frac_def frac_less_iff)

fun check_point :: "quantity \<Rightarrow> gauss list \<Rightarrow> real_interval \<Rightarrow> nat option" where
  "check_point k ps (Ends (At x) c (At y) d) =
    (if gzero ps \<or> \<not> same_frac x y then None else Some (if c \<and> d then weight_at k ps x else 0))"
| "check_point k ps _ = None"

lemma interval_set_point:
  "same_frac x y \<Longrightarrow> interval_set (Ends (At x) c (At y) d) = (if c \<and> d then {real_of_frac x} else {})"
  by (auto simp: same_frac_iff)

theorem check_point_sound:
  assumes "check_point k ps I = Some n"
  shows "cpoly ps \<noteq> 0 \<and> counts k (cpoly ps) (of_real ` interval_set I) n"
  using assms
  by (cases "(k, ps, I)" rule: check_point.cases)
    (auto simp: interval_set_point counts_weight_at counts_empty
      simp del: interval_set.simps split: if_splits)

fun check_real :: "quantity \<Rightarrow> gauss list \<Rightarrow> real_interval \<Rightarrow> interval_witness \<Rightarrow> nat option" where
  "check_real k ps (Ends a c b d) w =
    (if real_coefficients ps
     then map_option (with_ends k ps (Ends a c b d)) (check_interval k (map re ps) a b w)
     else None)"

theorem check_real_sound:
  assumes "check_real k ps I w = Some n"
  shows "cpoly ps \<noteq> 0 \<and> counts k (cpoly ps) (of_real ` interval_set I) n"
proof (cases I)
  case (Ends a c b d)
  with assms obtain m where real: "real_coefficients ps"
    and checked: "check_interval k (map re ps) a b w = Some m" and n: "n = with_ends k ps I m"
    by (auto split: if_splits)
  note nonzero = check_interval_nonzero[OF checked]
  then have "cpoly ps \<noteq> 0"
    by (simp add: cpoly_real[OF real] map_poly_eq_0_iff)
  moreover have "counts k (cpoly ps) (of_real ` between (ereal_of a) (ereal_of b)) m"
    using check_interval_sound[OF checked]
    by (simp add: cpoly_real[OF real] counts_of_real_poly[OF nonzero])
  ultimately show ?thesis
    unfolding n Ends using counts_with_ends check_interval_less[OF checked] by blast
qed

fun check_common_roots :: "quantity \<Rightarrow> gauss list \<Rightarrow> real_interval \<Rightarrow> edge_witness \<Rightarrow> nat option" where
  "check_common_roots k ps (Ends a c b d) w =
    (case check_edge k (map re ps) (map im ps) a b w of
      None \<Rightarrow> None
    | Some (n, _) \<Rightarrow> Some (with_ends k ps (Ends a c b d) n))"

theorem check_common_roots_sound:
  assumes "check_common_roots k ps I w = Some n"
  shows "cpoly ps \<noteq> 0 \<and> counts k (cpoly ps) (of_real ` interval_set I) n"
proof (cases I)
  case (Ends a c b d)
  with assms obtain m i where checked: "check_edge k (map re ps) (map im ps) a b w = Some (m, i)"
    and n: "n = with_ends k ps I m"
    by (auto split: option.splits)
  show ?thesis
    unfolding n Ends using check_edge_sound[OF checked, folded cpoly_parts] counts_with_ends by blast
qed

end
