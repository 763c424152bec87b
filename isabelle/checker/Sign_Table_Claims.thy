section \<open>What a sign table shows of a formula's solutions\<close>

theory Sign_Table_Claims
  imports Sign_Table_Witness Piecewise_Formula
begin

subsection \<open>The value of a formula on a cell\<close>

fun constant_of :: "piecewise \<Rightarrow> frac option" where
  "constant_of (Expanded p d) =
    (if 0 < d then case p of [] \<Rightarrow> Some (Frac 0 d) | [c] \<Rightarrow> Some (Frac c d) | _ \<Rightarrow> None else None)"
| "constant_of _ = None"

lemma constant_of_sound: "constant_of a = Some q \<Longrightarrow> value_at x a = real_of_frac q"
  by (cases a) (auto simp: real_of_frac_def max_absorb2 split: if_splits list.splits)

fun chosen_side :: "frame \<Rightarrow> cell \<Rightarrow> frac option \<Rightarrow> frac option \<Rightarrow> piecewise \<Rightarrow> int option" where
  "chosen_side T c (Some a) (Some b) (Expanded p d) =
    (if d \<noteq> 0 \<and> frac_less a b \<and> sign_at p a * sign_at p b < 0 \<and> factorise T p \<noteq> None
     then landmark_side a b c else None)"
| "chosen_side T c _ _ _ = None"

lemma chosen_side_sound:
  assumes T: "sound_frame T" and x: "in_cell T x c"
    and v: "chosen_side T c (constant_of a) (constant_of b) f = Some v"
  shows "v = signum (x - chosen_root a b f)"
proof -
  from v obtain s t p d where s: "constant_of a = Some s" and t: "constant_of b = Some t" and f: "f = Expanded p d"
    by (cases "constant_of a"; cases "constant_of b"; cases f) simp_all
  with v obtain fs where "d \<noteq> 0" and change: "frac_less s t" "sign_at p s * sign_at p t < 0"
    and fs: "factorise T p = Some fs" and side: "landmark_side s t c = Some v"
    by (auto split: if_splits)
  let ?P = "\<lambda>r. real_of_frac s < r \<and> r < real_of_frac t \<and> poly (rpoly p) r = 0"
  have "chosen_root a b f = Eps ?P"
    using \<open>d \<noteq> 0\<close> by (simp add: chosen_root_def constant_of_sound[OF s] constant_of_sound[OF t] f)
  moreover have "?P (Eps ?P)"
    by (rule someI_ex) (blast intro: sign_change_root[OF change])
  ultimately show ?thesis
    by (intro landmark_side_sound[OF x _ _ _ side] factorise_roots[OF T fs]) simp_all
qed

primrec atom_on :: "frame \<Rightarrow> cell \<Rightarrow> formula_atom \<Rightarrow> bool option" where
  "atom_on T c (Compare r a b) =
    (case sign_of_term (sign_on T c) (Binary Op_Minus a b) of None \<Rightarrow> None | Some s \<Rightarrow> Some (relates r s 0))"
| "atom_on T c (Before_Root r a b p) =
    (case chosen_side T c (constant_of a) (constant_of b) p of None \<Rightarrow> None | Some s \<Rightarrow> Some (relates r s 0))"
| "atom_on T c (After_Root r a b p) =
    (case chosen_side T c (constant_of a) (constant_of b) p of None \<Rightarrow> None | Some s \<Rightarrow> Some (relates r 0 s))"

lemma atom_on_sound:
  assumes T: "sound_frame T" and x: "in_cell T x c" and "atom_on T c a = Some b"
  shows "true_at x a \<longleftrightarrow> b"
proof -
  have "knows_signs x (sign_on T c)"
    using sign_on_sound[OF T x] by (simp add: knows_signs_def)
  from assms(3) show ?thesis
    by (cases a)
      (auto simp: relates_signum split: option.splits
        dest!: sign_of_term_sound[OF \<open>knows_signs x (sign_on T c)\<close>] chosen_side_sound[OF T x])
qed

lemma formula_on_sound:
  assumes "sound_frame T" "in_cell T x c" "kleene (atom_on T c) F = Some b"
  shows "satisfied (true_at x) F \<longleftrightarrow> b"
  using atom_on_sound[OF assms(1,2)] assms(3) by (rule kleene_sound)

subsection \<open>Sums over the cells\<close>

primrec cell_sum :: "(cell \<Rightarrow> nat option) \<Rightarrow> cell list \<Rightarrow> nat option" where
  "cell_sum w [] = Some 0"
| "cell_sum w (c # cs) =
    (case w c of None \<Rightarrow> None | Some m \<Rightarrow> if m = 0 \<or> is_point c then map_option ((+) m) (cell_sum w cs) else None)"

lemma cell_sum_sound:
  assumes "tiles T cs S" "cell_sum w cs = Some n" and w: "\<And>c x m. in_cell T x c \<Longrightarrow> w c = Some m \<Longrightarrow> f x = m"
  shows "finite {x \<in> S. f x \<noteq> 0} \<and> sum f {x \<in> S. f x \<noteq> 0} = n"
  using assms(1,2)
proof (induction arbitrary: n)
  case (next_cell c X cs S)
  from next_cell.prems obtain m l where m: "w c = Some m" and "m = 0 \<or> is_point c"
    and rest: "cell_sum w cs = Some l" and n: "n = m + l"
    by (auto split: option.splits if_splits)
  have on_cell: "f x = m" if "x \<in> X" for x
    using next_cell.hyps(1) that by (intro w[OF _ m]) (simp add: extent_def)
  show ?case
  proof (cases "m = 0")
    case True
    with on_cell have "{x \<in> X \<union> S. f x \<noteq> 0} = {x \<in> S. f x \<noteq> 0}"
      by auto
    with next_cell.IH[OF rest] True n show ?thesis
      by (simp only: add_0)
  next
    case False
    with \<open>m = 0 \<or> is_point c\<close> next_cell.hyps(1) obtain y where X: "X = {y}"
      by (auto simp: extent_def)
    with on_cell False next_cell.hyps(3) have "f y = m" "y \<notin> S"
      and same: "{x \<in> X \<union> S. f x \<noteq> 0} = insert y {x \<in> S. f x \<noteq> 0}"
      by auto
    with next_cell.IH[OF rest] n show ?thesis
      unfolding same by simp
  qed
qed simp

definition solution_weight :: "frame \<Rightarrow> formula \<Rightarrow> cell \<Rightarrow> nat option" where
  "solution_weight T F c = (case kleene (atom_on T c) F of None \<Rightarrow> None | Some b \<Rightarrow> Some (if b then 1 else 0))"

definition root_weight :: "frame \<Rightarrow> formula \<Rightarrow> int list \<Rightarrow> cell \<Rightarrow> nat option" where
  "root_weight T F p c = (case kleene (atom_on T c) F of None \<Rightarrow> None | Some b \<Rightarrow> if b then order_on T p c else Some 0)"

lemma solutions_counted:
  assumes T: "sound_frame T" "tiles T cs UNIV" and "cell_sum (solution_weight T F) cs = Some n"
  defines "S \<equiv> {x. satisfied (true_at x) F}"
  shows "finite S \<and> card S = n"
proof -
  define f :: "real \<Rightarrow> nat" where "f x = (if x \<in> S then 1 else 0)" for x
  have "finite {x \<in> UNIV. f x \<noteq> 0} \<and> sum f {x \<in> UNIV. f x \<noteq> 0} = n"
  proof (rule cell_sum_sound[OF T(2) assms(3)])
    fix c x m assume "in_cell T x c" "solution_weight T F c = Some m"
    with formula_on_sound[OF T(1) this(1), of F] show "f x = m"
      by (cases "kleene (atom_on T c) F") (simp_all add: solution_weight_def f_def S_def)
  qed
  moreover have "{x \<in> UNIV. f x \<noteq> 0} = S" "sum f S = card S"
    by (simp_all add: f_def)
  ultimately show ?thesis
    by (simp only:)
qed

lemma roots_counted:
  assumes T: "sound_frame T" "tiles T cs UNIV" and "cell_sum (root_weight T F p) cs = Some n" "rpoly p \<noteq> 0"
  defines "S \<equiv> {x. satisfied (true_at x) F}"
  shows "root_count (rpoly p) S = n"
proof -
  define f where "f x = (if x \<in> S then order x (rpoly p) else 0)" for x
  have "finite {x \<in> UNIV. f x \<noteq> 0} \<and> sum f {x \<in> UNIV. f x \<noteq> 0} = n"
  proof (rule cell_sum_sound[OF T(2) assms(3)])
    fix c x m assume "in_cell T x c" "root_weight T F p c = Some m"
    with formula_on_sound[OF T(1) this(1), of F] order_on_sound[OF T(1) this(1) assms(4), of m] show "f x = m"
      by (cases "kleene (atom_on T c) F") (simp_all add: root_weight_def f_def S_def split: if_splits)
  qed
  moreover have "{x \<in> UNIV. f x \<noteq> 0} = roots_in (rpoly p) S"
    using assms(4) by (auto simp: f_def order_root split: if_splits)
  moreover have "sum f (roots_in (rpoly p) S) = root_count (rpoly p) S"
    unfolding root_count_def by (rule sum.cong) (simp_all add: f_def)
  ultimately show ?thesis
    by (simp only:)
qed

subsection \<open>The checker\<close>

text \<open>A formula holds everywhere if its negation has \<open>Solutions 0\<close>.\<close>

datatype (plugins only: code) formula_claim =
  Solutions nat | Some_Solution | Infinitely_Many | Roots_Among "gauss list" nat

primrec describes :: "formula_claim \<Rightarrow> real set \<Rightarrow> bool" where
  "describes (Solutions n) S \<longleftrightarrow> finite S \<and> card S = n"
| "describes Some_Solution S \<longleftrightarrow> S \<noteq> {}"
| "describes Infinitely_Many S \<longleftrightarrow> infinite S"
| "describes (Roots_Among ps n) S \<longleftrightarrow> cpoly ps \<noteq> 0 \<and> root_count (cpoly ps) (of_real ` S) = n"

definition solved_on :: "frame \<Rightarrow> formula \<Rightarrow> bool \<Rightarrow> cell \<Rightarrow> bool" where
  "solved_on T F wide c \<longleftrightarrow> (if wide \<and> is_point c then False else kleene (atom_on T c) F = Some True)"

lemma solved_on_sound:
  assumes T: "sound_frame T" "tiles T cs UNIV" and "list_ex (solved_on T F wide) cs"
  defines "S \<equiv> {x. satisfied (true_at x) F}"
  shows "S \<noteq> {} \<and> (wide \<longrightarrow> infinite S)"
proof -
  from assms(3) obtain c where "c \<in> set cs" and wide: "wide \<longrightarrow> \<not> is_point c"
    and solved: "kleene (atom_on T c) F = Some True"
    by (auto simp: list_ex_iff solved_on_def split: if_splits)
  then obtain X where X: "extent T c X"
    using tiles_extent[OF T(2)] by blast
  then have "X \<subseteq> S"
    using formula_on_sound[OF T(1) _ solved] by (auto simp: extent_def S_def)
  moreover have "X \<noteq> {}" "wide \<longrightarrow> infinite X"
    using X wide by (auto simp: extent_def split: if_splits)
  ultimately show ?thesis
    using finite_subset by blast
qed

primrec check_cells :: "frame \<Rightarrow> cell list \<Rightarrow> formula \<Rightarrow> formula_claim \<Rightarrow> bool" where
  "check_cells T cs F (Solutions n) \<longleftrightarrow> cell_sum (solution_weight T F) cs = Some n"
| "check_cells T cs F Some_Solution \<longleftrightarrow> list_ex (solved_on T F False) cs"
| "check_cells T cs F Infinitely_Many \<longleftrightarrow> list_ex (solved_on T F True) cs"
| "check_cells T cs F (Roots_Among ps n) \<longleftrightarrow>
    real_coefficients ps \<and> \<not> gzero ps \<and> cell_sum (root_weight T F (map re ps)) cs = Some n"

lemma check_cells_sound:
  assumes T: "sound_frame T" "tiles T cs UNIV" and checked: "check_cells T cs F claim"
  shows "describes claim {x. satisfied (true_at x) F}"
proof (cases claim)
  case (Solutions n)
  with checked solutions_counted[OF T, of F n] show ?thesis
    by simp
next
  case Some_Solution
  with checked solved_on_sound[OF T, of F False] show ?thesis
    by simp
next
  case Infinitely_Many
  with checked solved_on_sound[OF T, of F True] show ?thesis
    by simp
next
  case (Roots_Among ps n)
  with checked have real: "real_coefficients ps" and "cpoly ps \<noteq> 0"
    and sum: "cell_sum (root_weight T F (map re ps)) cs = Some n"
    by simp_all
  then have nonzero: "rpoly (map re ps) \<noteq> 0"
    by (simp add: cpoly_real)
  with roots_counted[OF T sum nonzero] counts_of_real_poly[OF nonzero, of Multiple] show ?thesis
    by (simp add: Roots_Among cpoly_real[OF real])
qed

definition check_sign_table :: "formula \<Rightarrow> formula_claim \<Rightarrow> sign_table \<Rightarrow> bool" where
  "check_sign_table F claim W \<longleftrightarrow>
    (case cells_of W of None \<Rightarrow> False | Some cs \<Rightarrow> check_cells (frame_of W) cs (map_atoms expand_atom F) claim)"

theorem check_sign_table_sound:
  assumes "check_sign_table F claim W"
  shows "describes claim {x. satisfied (true_at x) F}"
proof -
  from assms obtain cs where "cells_of W = Some cs"
    and checked: "check_cells (frame_of W) cs (map_atoms expand_atom F) claim"
    by (cases "cells_of W") (simp_all add: check_sign_table_def)
  then have "sound_frame (frame_of W)" "tiles (frame_of W) cs UNIV"
    using cells_of_sound by blast+
  from check_cells_sound[OF this checked] show ?thesis
    by (simp add: satisfied_map_atoms true_at_expand_atom)
qed

end
