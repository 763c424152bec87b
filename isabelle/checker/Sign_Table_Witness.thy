section \<open>The witness \<open>sign-table\<close>: its cells tile the line\<close>

theory Sign_Table_Witness
  imports Sign_Table_Cells
begin

subsection \<open>Tilings\<close>

fun is_point :: "cell \<Rightarrow> bool" where
  "is_point (Exact _) \<longleftrightarrow> True"
| "is_point (Root _ _ _) \<longleftrightarrow> True"
| "is_point _ \<longleftrightarrow> False"

definition extent :: "frame \<Rightarrow> cell \<Rightarrow> real set \<Rightarrow> bool" where
  "extent T c X \<longleftrightarrow> (\<forall>x \<in> X. in_cell T x c) \<and> (if is_point c then \<exists>x. X = {x} else infinite X)"

inductive tiles :: "frame \<Rightarrow> cell list \<Rightarrow> real set \<Rightarrow> bool" for T where
  no_cell: "tiles T [] {}"
| next_cell: "extent T c X \<Longrightarrow> tiles T cs S \<Longrightarrow> X \<inter> S = {} \<Longrightarrow> tiles T (c # cs) (X \<union> S)"

lemma tiles_single: "extent T c X \<Longrightarrow> tiles T [c] X"
  using tiles.next_cell[OF _ tiles.no_cell] by simp

lemma tiles_append:
  assumes "tiles T cs S" "tiles T ds U" "S \<inter> U = {}" "V = S \<union> U"
  shows "tiles T (cs @ ds) V"
  using assms(1,3) unfolding assms(4)
proof induction
  case (next_cell c X cs S)
  then have "tiles T (c # cs @ ds) (X \<union> (S \<union> U))"
    by (intro tiles.next_cell) auto
  then show ?case
    by (simp add: Un_assoc)
qed (simp add: assms(2))

lemma tiles_extent: "tiles T cs S \<Longrightarrow> c \<in> set cs \<Longrightarrow> \<exists>X. extent T c X"
  by (induction rule: tiles.induct) auto

subsection \<open>The cells inside the interval\<close>

text \<open>A step is an owner, and the sample that follows its root.\<close>

fun sign_changes :: "int list list \<Rightarrow> frac \<Rightarrow> (nat \<times> frac) list \<Rightarrow> endpoint \<Rightarrow> bool" where
  "sign_changes basis s [] b \<longleftrightarrow> endpoint_less (At s) b"
| "sign_changes basis s ((k, t) # steps) b \<longleftrightarrow>
    frac_less s t \<and> sign_at (member_at basis k) s * sign_at (member_at basis k) t < 0 \<and>
    sign_changes basis t steps b"

fun inner_cells :: "frac \<Rightarrow> (nat \<times> frac) list \<Rightarrow> cell list" where
  "inner_cells s [] = [Gap s]"
| "inner_cells s ((k, t) # steps) = Gap s # Root k s t # inner_cells t steps"

lemma sign_change_root:
  assumes "frac_less s t" "sign_at p s * sign_at p t < 0"
  obtains r where "real_of_frac s < r" "r < real_of_frac t" "poly (rpoly p) r = 0"
proof -
  from assms have "real_of_frac s < real_of_frac t"
    and "poly (rpoly p) (real_of_frac s) * poly (rpoly p) (real_of_frac t) < 0"
    by (auto simp: frac_less_iff sign_at_eq signum_def mult_less_0_iff split: if_splits)
  from poly_IVT[OF this] that show thesis
    by blast
qed

lemma root_count_around:
  assumes "p \<noteq> 0" "l < ereal r" "ereal r < h"
  shows "root_count p (between l h) =
    order r p + (root_count p (between l (ereal r)) + root_count p (between (ereal r) h))"
  using counts_split[OF assms, of Multiple] by (simp add: weight_def)

lemma between_mono: "l \<le> l' \<Longrightarrow> h' \<le> h \<Longrightarrow> between l' h' \<subseteq> between l h"
  unfolding between_def using le_less_trans less_le_trans by blast

lemma sample_below_end: "sign_changes basis s steps b \<Longrightarrow> ereal (real_of_frac s) < ereal_of b"
proof (induction basis s steps b rule: sign_changes.induct)
  case (2 basis s k t steps b)
  then have "ereal (real_of_frac s) < ereal (real_of_frac t)" "ereal (real_of_frac t) < ereal_of b"
    by (simp_all add: frac_less_iff)
  then show ?case
    by (rule less_trans)
qed (simp add: endpoint_less_iff)

lemma owned_le_root_count:
  assumes "sign_changes basis s steps b" and nonzero: "rpoly (member_at basis i) \<noteq> 0"
  shows "count_list (map fst steps) i \<le> root_count (rpoly (member_at basis i)) (open_interval (At s) b)"
  using assms(1)
proof (induction steps arbitrary: s)
  case (Cons step steps)
  obtain k t where step: "step = (k, t)"
    by (cases step)
  let ?p = "rpoly (member_at basis i)"
  from Cons.prems have change: "frac_less s t" "sign_at (member_at basis k) s * sign_at (member_at basis k) t < 0"
    and rest: "sign_changes basis t steps b"
    by (simp_all add: step)
  obtain r where r: "real_of_frac s < r" "r < real_of_frac t" "poly (rpoly (member_at basis k)) r = 0"
    using change by (rule sign_change_root)
  then have bounds: "ereal (real_of_frac s) < ereal r" "ereal r < ereal_of b"
    using less_trans[OF _ sample_below_end[OF rest], of "ereal r"] by simp_all
  have "root_count ?p (open_interval (At t) b) \<le> root_count ?p (between (ereal r) (ereal_of b))"
    using r by (intro root_count_mono nonzero between_mono) simp_all
  moreover have "k = i \<Longrightarrow> 0 < order r ?p"
    using r(3) nonzero by (simp add: order_gt_0_iff)
  ultimately show ?case
    using Cons.IH[OF rest] root_count_around[OF nonzero bounds] by (auto simp: step)
qed simp

lemma between_infinite:
  assumes "x \<in> between l h"
  shows "infinite (between l h)"
proof -
  from assms obtain y where "ereal x < ereal y" "ereal y < h"
    using ereal_dense2 unfolding mem_between by blast
  with assms have "x < y" "between (ereal x) (ereal y) \<subseteq> between l h"
    by (simp, intro between_mono) (simp_all add: mem_between less_imp_le)
  then show ?thesis
    unfolding between_eq using infinite_Ioo finite_subset by blast
qed

lemma extent_gap:
  assumes s: "real_of_frac s \<in> between l h" and free: "\<And>y. y \<in> between l h \<Longrightarrow> \<not> landmark T y"
  shows "extent T (Gap s) (between l h)"
proof -
  have "y \<in> between l h" if "x \<in> between l h" "y \<in> {min x (real_of_frac s)..max x (real_of_frac s)}" for x y
    using s that by (cases l; cases h) (auto simp: mem_between)
  with free between_infinite[OF s] show ?thesis
    unfolding extent_def in_cell.simps is_point.simps if_False by blast
qed

lemma not_landmark:
  assumes "sound_frame T" "S \<subseteq> open_interval (frame_from T) (frame_to T)"
    and "\<And>i. root_count (basis_poly T i) S = 0" "y \<in> S"
  shows "\<not> landmark T y"
proof -
  have "poly (basis_poly T i) y \<noteq> 0" for i
    using assms(1,4) assms(3)[of i] by (simp add: sound_frame_def root_count_eq_0_iff)
  with assms(2,4) show ?thesis
    by (auto simp: landmark_def)
qed

text \<open>Each sign change needs a root. If there are no more roots than that, there is no room for others.\<close>

lemma inner_cells_tile:
  fixes T :: frame
  defines "h \<equiv> ereal_of (frame_to T)"
  assumes T: "sound_frame T"
    and "sign_changes (frame_basis T) s steps (frame_to T)" "ereal_of (frame_from T) \<le> l" "l < ereal (real_of_frac s)"
    and "\<And>i. root_count (basis_poly T i) (between l h) \<le> count_list (map fst steps) i"
  shows "tiles T (inner_cells s steps) (between l h)"
  using assms(3-)
proof (induction steps arbitrary: s l)
  case Nil
  have "\<not> landmark T y" if "y \<in> between l h" for y
    using Nil(2,4) by (intro not_landmark[OF T _ _ that] between_mono) (simp_all add: h_def)
  with Nil(3) sample_below_end[OF Nil(1)] show ?case
    unfolding inner_cells.simps by (intro tiles_single extent_gap) (simp_all add: mem_between h_def)
next
  case (Cons step steps)
  obtain k t where step: "step = (k, t)"
    by (cases step)
  let ?s = "real_of_frac s" and ?t = "real_of_frac t"
  have nonzero: "basis_poly T i \<noteq> 0" for i
    using T by (simp add: sound_frame_def)
  from Cons.prems(1) have change: "frac_less s t"
    "sign_at (member_at (frame_basis T) k) s * sign_at (member_at (frame_basis T) k) t < 0"
    and rest: "sign_changes (frame_basis T) t steps (frame_to T)"
    by (simp_all add: step)
  obtain r where r: "?s < r" "r < ?t" "poly (basis_poly T k) r = 0"
    using change by (rule sign_change_root)
  have th: "ereal ?t < h"
    using sample_below_end[OF rest] by (simp add: h_def)
  have sr: "ereal ?s < ereal r" and rt: "ereal r < ereal ?t"
    using r by simp_all
  have lr: "l < ereal r" and rh: "ereal r < h" and from_r: "ereal_of (frame_from T) \<le> ereal r"
    using Cons.prems(2,3) sr rt th by order+

  have exact: "order r (basis_poly T i) = of_bool (i = k) \<and> root_count (basis_poly T i) (between l (ereal r)) = 0 \<and>
      root_count (basis_poly T i) {r<..?t} = 0 \<and>
      root_count (basis_poly T i) (between (ereal r) h) \<le> count_list (map fst steps) i" for i
  proof -
    have "between (ereal r) h = {r<..?t} \<union> between (ereal ?t) h" "{r<..?t} \<inter> between (ereal ?t) h = {}"
      using r(2) th by (cases h; auto simp: mem_between)+
    then have "root_count (basis_poly T i) (between (ereal r) h) =
        root_count (basis_poly T i) {r<..?t} + root_count (basis_poly T i) (between (ereal ?t) h)"
      by (simp add: root_count_Un nonzero)
    moreover have "count_list (map fst steps) i \<le> root_count (basis_poly T i) (between (ereal ?t) h)"
      using owned_le_root_count[OF rest nonzero] by (simp add: h_def)
    moreover have "0 < order r (basis_poly T k)"
      using r(3) nonzero by (simp add: order_gt_0_iff)
    ultimately show ?thesis
      using Cons.prems(4)[of i] root_count_around[OF nonzero lr rh, of i] by (cases "i = k") (simp_all add: step)
  qed

  have left: "\<not> landmark T y" if "y \<in> between l (ereal r)" for y
    using Cons.prems(2) rh exact by (intro not_landmark[OF T _ _ that] between_mono) (simp_all add: h_def)
  have "{r<..?t} \<subseteq> between (ereal r) h"
    using th by (cases h) (auto simp: mem_between)
  also have "\<dots> \<subseteq> open_interval (frame_from T) (frame_to T)"
    using from_r by (intro between_mono) (simp_all add: h_def)
  finally have right: "\<not> landmark T y" if "y \<in> {r<..?t}" for y
    using exact by (intro not_landmark[OF T _ _ that]) simp_all
  have "y = r" if "y \<in> {?s..?t}" "landmark T y" for y
    using that left[of y] right[of y] less_le_trans[OF Cons.prems(3), of "ereal y"]
    by (cases y r rule: linorder_cases) (auto simp: mem_between)
  with r exact have "extent T (Root k s t) {r}"
    by (simp add: extent_def in_cell.simps)
  moreover have "extent T (Gap s) (between l (ereal r))"
    using Cons.prems(3) r(1) left by (intro extent_gap) (simp_all add: mem_between)
  moreover have "tiles T (inner_cells t steps) (between (ereal r) h)"
    using exact by (intro Cons.IH rest from_r rt) simp
  ultimately have "tiles T (Gap s # Root k s t # inner_cells t steps) (between l (ereal r) \<union> ({r} \<union> between (ereal r) h))"
    by (intro tiles.next_cell) simp_all
  then show ?case
    by (simp add: step between_split[OF lr rh])
qed

subsection \<open>The whole line\<close>

fun cells_below :: "endpoint \<Rightarrow> cell list" where
  "cells_below (At q) = [Left_Of q, Exact q]"
| "cells_below _ = []"

fun cells_above :: "endpoint \<Rightarrow> cell list" where
  "cells_above (At q) = [Exact q, Right_Of q]"
| "cells_above _ = []"

lemma outer_cells_tile:
  "tiles T [Left_Of q] {..<real_of_frac q}" "tiles T [Exact q] {real_of_frac q}"
  "tiles T [Right_Of q] {real_of_frac q<..}"
  by (intro tiles_single; simp add: extent_def infinite_Iio infinite_Ioi)+

lemma cells_below_tile: "a \<noteq> Plus_Inf \<Longrightarrow> tiles T (cells_below a) {x. ereal x \<le> ereal_of a}"
proof (cases a)
  case (At q)
  have "tiles T ([Left_Of q] @ [Exact q]) {x. x \<le> real_of_frac q}"
    by (rule tiles_append[OF outer_cells_tile(1,2)]) auto
  with At show ?thesis
    by simp
qed (simp_all add: tiles.no_cell)

lemma cells_above_tile: "b \<noteq> Minus_Inf \<Longrightarrow> tiles T (cells_above b) {x. ereal_of b \<le> ereal x}"
proof (cases b)
  case (At q)
  have "tiles T ([Exact q] @ [Right_Of q]) {x. real_of_frac q \<le> x}"
    by (rule tiles_append[OF outer_cells_tile(2,3)]) auto
  with At show ?thesis
    by simp
qed (simp_all add: tiles.no_cell)

subsection \<open>The checker\<close>

text \<open>The ends, the basis with a count of each member's roots, the first sample, the steps, and the products.\<close>

datatype (plugins only: code) sign_table =
  Sign_Table endpoint endpoint "(int list \<times> interval_witness) list" frac "(nat \<times> frac) list" "powers list"

definition with_value :: "int list list \<Rightarrow> powers \<Rightarrow> int list \<times> powers" where
  "with_value basis fs = (trim (multiply_out basis fs), fs)"

primrec frame_of :: "sign_table \<Rightarrow> frame" where
  "frame_of (Sign_Table a b basis s steps products) =
    Frame a b (map fst basis) (map (with_value (map fst basis)) products)"

definition owns_its_roots :: "endpoint \<Rightarrow> endpoint \<Rightarrow> (int list \<times> interval_witness) list \<Rightarrow> nat list \<Rightarrow> nat \<Rightarrow> bool" where
  "owns_its_roots a b basis owners i \<longleftrightarrow>
    (case basis ! i of (p, w) \<Rightarrow> check_interval Multiple p a b w = Some (count_list owners i))"

lemma owns_its_roots_sound:
  assumes "list_all (owns_its_roots a b basis owners) [0..<length basis]"
  shows "rpoly (member_at (map fst basis) i) \<noteq> 0 \<and>
    root_count (rpoly (member_at (map fst basis) i)) (open_interval a b) \<le> count_list owners i"
proof (cases "i < length basis")
  case True
  with assms have "check_interval Multiple (fst (basis ! i)) a b (snd (basis ! i)) = Some (count_list owners i)"
    by (simp add: list_all_iff owns_its_roots_def split_beta)
  from check_interval_sound[OF this] check_interval_nonzero[OF this] True show ?thesis
    by (simp add: member_at_def)
qed (simp add: member_at_def)

primrec cells_of :: "sign_table \<Rightarrow> cell list option" where
  "cells_of (Sign_Table a b basis s steps products) =
    (if endpoint_less a b then
       if endpoint_less a (At s) \<and> sign_changes (map fst basis) s steps b \<and>
         list_all (owns_its_roots a b basis (map fst steps)) [0..<length basis]
       then Some (cells_below a @ inner_cells s steps @ cells_above b) else None
     else case (a, basis) of (At q, []) \<Rightarrow> Some (cells_below a @ [Right_Of q]) | _ \<Rightarrow> None)"

theorem cells_of_sound:
  assumes "cells_of W = Some cs"
  shows "sound_frame (frame_of W) \<and> tiles (frame_of W) cs UNIV"
proof (cases W)
  case (Sign_Table a b basis s steps products)
  define T where "T = frame_of W"
  have parts: "frame_from T = a" "frame_to T = b" "frame_basis T = map fst basis"
    by (simp_all add: T_def Sign_Table)
  have sound: "sound_frame T" if "\<And>i. rpoly (member_at (map fst basis) i) \<noteq> 0"
    using that by (simp add: sound_frame_def T_def Sign_Table with_value_def)
  have "sound_frame T \<and> tiles T cs UNIV"
  proof (cases "endpoint_less a b")
    case True
    with assms have first: "ereal_of a < ereal (real_of_frac s)" and changes: "sign_changes (map fst basis) s steps b"
      and owned: "list_all (owns_its_roots a b basis (map fst steps)) [0..<length basis]"
      and cs: "cs = cells_below a @ inner_cells s steps @ cells_above b"
      by (simp_all add: Sign_Table endpoint_less_iff split: if_splits)
    from True have less: "ereal_of a < ereal_of b"
      by (simp add: endpoint_less_iff)
    then have ends: "a \<noteq> Plus_Inf" "b \<noteq> Minus_Inf"
      by auto
    have T: "sound_frame T"
      using owns_its_roots_sound[OF owned] by (intro sound) blast
    have inner: "tiles T (inner_cells s steps) (open_interval a b)"
      using inner_cells_tile[OF T, of s steps "ereal_of a"] first changes owns_its_roots_sound[OF owned]
      by (simp add: parts)
    have "tiles T (inner_cells s steps @ cells_above b) {x. ereal_of a < ereal x}"
      by (rule tiles_append[OF inner cells_above_tile[OF ends(2)]]) (use less in \<open>auto simp: mem_between\<close>)
    then have "tiles T cs UNIV"
      unfolding cs by (rule tiles_append[OF cells_below_tile[OF ends(1)]]) auto
    with T show ?thesis ..
  next
    case False
    with assms obtain q where "basis = []" and cs: "cs = cells_below (At q) @ [Right_Of q]"
      by (auto simp: Sign_Table split: endpoint.splits list.splits)
    then have "sound_frame T"
      by (intro sound) (simp add: member_at_def)
    moreover have "tiles T cs UNIV"
      unfolding cs by (rule tiles_append[OF cells_below_tile outer_cells_tile(3)]) auto
    ultimately show ?thesis ..
  qed
  then show ?thesis
    by (simp only: T_def)
qed

end
