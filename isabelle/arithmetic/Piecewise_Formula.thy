section \<open>Formulas in one real variable\<close>

theory Piecewise_Formula
  imports Expression Points Kleene_Combination
begin

text \<open>As with \<open>expr\<close>, unfolding the meaning of a formula gives back a user's term letter for letter.\<close>

datatype (plugins only: code) operator = Op_Plus | Op_Minus | Op_Times | Op_Divide | Op_Min | Op_Max

primrec operate :: "operator \<Rightarrow> real \<Rightarrow> real \<Rightarrow> real" where
  "operate Op_Plus u v = u + v"
| "operate Op_Minus u v = u - v"
| "operate Op_Times u v = u * v"
| "operate Op_Divide u v = u / v"
| "operate Op_Min u v = min u v"
| "operate Op_Max u v = max u v"

datatype (plugins only: code) piecewise =
    Written expr
  | Expanded "int list" int
  | Negated piecewise
  | Absolute piecewise
  | Raised piecewise nat
  | Binary operator piecewise piecewise

primrec value_at :: "real \<Rightarrow> piecewise \<Rightarrow> real" where
  "value_at x (Written e) = expr_value 0 x e"
| "value_at x (Expanded p d) = poly (rpoly p) x / of_int d"
| "value_at x (Negated a) = - value_at x a"
| "value_at x (Absolute a) = \<bar>value_at x a\<bar>"
| "value_at x (Raised a n) = value_at x a ^ n"
| "value_at x (Binary f a b) = operate f (value_at x a) (value_at x b)"

datatype (plugins only: code) relation = Is_Less | Is_At_Most | Is_Equal

primrec relates :: "relation \<Rightarrow> 'a::linorder \<Rightarrow> 'a \<Rightarrow> bool" where
  "relates Is_Less u v \<longleftrightarrow> u < v"
| "relates Is_At_Most u v \<longleftrightarrow> u \<le> v"
| "relates Is_Equal u v \<longleftrightarrow> u = v"

lemma relates_signum:
  fixes u v :: real
  shows "relates r (signum (u - v)) 0 \<longleftrightarrow> relates r u v" "relates r 0 (signum (u - v)) \<longleftrightarrow> relates r v u"
  by (cases r; auto simp: signum_def)+

text \<open>An irrational end of a set of solutions is a root of \<open>p\<close> between \<open>a\<close> and \<open>b\<close>.\<close>

definition chosen_root :: "piecewise \<Rightarrow> piecewise \<Rightarrow> piecewise \<Rightarrow> real" where
  "chosen_root a b p = (SOME r. value_at r a < r \<and> r < value_at r b \<and> value_at r p = 0)"

datatype (plugins only: code) formula_atom =
    Compare relation piecewise piecewise
  | Before_Root relation piecewise piecewise piecewise
  | After_Root relation piecewise piecewise piecewise

primrec true_at :: "real \<Rightarrow> formula_atom \<Rightarrow> bool" where
  "true_at x (Compare r a b) \<longleftrightarrow> relates r (value_at x a) (value_at x b)"
| "true_at x (Before_Root r a b p) \<longleftrightarrow> relates r x (chosen_root a b p)"
| "true_at x (After_Root r a b p) \<longleftrightarrow> relates r (chosen_root a b p) x"

type_synonym formula = "formula_atom combination"

subsection \<open>Expanding the polynomials once\<close>

definition as_polynomial :: "expr \<Rightarrow> (int list \<times> int) option" where
  "as_polynomial e =
    (case expand 0 e of (p, d) \<Rightarrow> if d = 0 then None else Some (trim (pscale (sgn d) (map re p)), \<bar>d\<bar>))"

lemma as_polynomial_sound:
  assumes "as_polynomial e = Some (q, c)"
  shows "0 < c \<and> expr_value 0 x e = poly (rpoly q) x / of_int c"
proof (cases "expand 0 e")
  case (Pair p d)
  with assms have "d \<noteq> 0" and q: "q = trim (pscale (sgn d) (map re p))" and c: "c = \<bar>d\<bar>"
    by (auto simp: as_polynomial_def split: if_splits)
  then have "poly (cpoly p) (of_real x) = of_int d * of_real (expr_value 0 x e)"
    using expand_sound[of 0 e "of_real x"] by (simp add: Pair expr_value_of_real)
  moreover have "Re (poly (cpoly p) (of_real x)) = poly (rpoly (map re p)) x"
    by (induction p) simp_all
  ultimately have "poly (rpoly (map re p)) x = of_int d * expr_value 0 x e"
    by simp
  with \<open>d \<noteq> 0\<close> show ?thesis
    by (cases "0 < d") (simp_all add: q c)
qed

primrec expand_leaves :: "piecewise \<Rightarrow> piecewise" where
  "expand_leaves (Written e) = (case as_polynomial e of None \<Rightarrow> Written e | Some (p, d) \<Rightarrow> Expanded p d)"
| "expand_leaves (Expanded p d) = Expanded p d"
| "expand_leaves (Negated a) = Negated (expand_leaves a)"
| "expand_leaves (Absolute a) = Absolute (expand_leaves a)"
| "expand_leaves (Raised a n) = Raised (expand_leaves a) n"
| "expand_leaves (Binary f a b) = Binary f (expand_leaves a) (expand_leaves b)"

lemma value_expand_leaves: "value_at x (expand_leaves a) = value_at x a"
proof (induction a)
  case (Written e)
  show ?case
    using as_polynomial_sound[of e _ _ x] by (auto split: option.split)
qed simp_all

primrec expand_atom :: "formula_atom \<Rightarrow> formula_atom" where
  "expand_atom (Compare r a b) = Compare r (expand_leaves a) (expand_leaves b)"
| "expand_atom (Before_Root r a b p) = Before_Root r (expand_leaves a) (expand_leaves b) (expand_leaves p)"
| "expand_atom (After_Root r a b p) = After_Root r (expand_leaves a) (expand_leaves b) (expand_leaves p)"

lemma true_at_expand_atom: "true_at x (expand_atom a) \<longleftrightarrow> true_at x a"
  by (cases a) (simp_all add: chosen_root_def value_expand_leaves)

subsection \<open>Where enough signs are known, a term is one fraction\<close>

type_synonym fraction = "int list \<times> int list"

fun represents :: "real \<Rightarrow> fraction \<Rightarrow> real \<Rightarrow> bool" where
  "represents x (n, d) v \<longleftrightarrow> 0 < poly (rpoly d) x \<and> poly (rpoly n) x = v * poly (rpoly d) x"

fun fraction_minus :: "fraction \<Rightarrow> fraction" where
  "fraction_minus (n, d) = (pneg n, d)"

fun fraction_add :: "fraction \<Rightarrow> fraction \<Rightarrow> fraction" where
  "fraction_add (n, d) (m, e) = (padd (pmult e n) (pmult d m), pmult d e)"

definition fraction_diff :: "fraction \<Rightarrow> fraction \<Rightarrow> fraction" where
  "fraction_diff f g = fraction_add f (fraction_minus g)"

fun fraction_mult :: "fraction \<Rightarrow> fraction \<Rightarrow> fraction" where
  "fraction_mult (n, d) (m, e) = (pmult n m, pmult d e)"

fun fraction_power :: "nat \<Rightarrow> fraction \<Rightarrow> fraction" where
  "fraction_power k (n, d) = (ppower n k, ppower d k)"

fun fraction_inverse :: "int \<Rightarrow> fraction \<Rightarrow> fraction" where
  "fraction_inverse s (n, d) = (pscale s d, pscale s n)"

lemma represents_minus: "represents x f u \<Longrightarrow> represents x (fraction_minus f) (- u)"
  by (cases f) simp

lemma represents_add: "represents x f u \<Longrightarrow> represents x g v \<Longrightarrow> represents x (fraction_add f g) (u + v)"
  by (cases f; cases g) (simp add: algebra_simps)

lemma represents_diff:
  assumes "represents x f u" "represents x g v"
  shows "represents x (fraction_diff f g) (u - v)"
  using represents_add[OF assms(1) represents_minus[OF assms(2)]] by (simp add: fraction_diff_def)

lemma represents_mult: "represents x f u \<Longrightarrow> represents x g v \<Longrightarrow> represents x (fraction_mult f g) (u * v)"
  by (cases f; cases g) simp

lemma represents_power: "represents x f u \<Longrightarrow> represents x (fraction_power k f) (u ^ k)"
  by (cases f) (simp add: power_mult_distrib)

lemma represents_inverse:
  "represents x f u \<Longrightarrow> u \<noteq> 0 \<Longrightarrow> represents x (fraction_inverse (signum u) f) (inverse u)"
  by (cases f) (simp add: signum_def mult_less_0_iff)

definition knows_signs :: "real \<Rightarrow> (int list \<Rightarrow> int option) \<Rightarrow> bool" where
  "knows_signs x look \<longleftrightarrow> (\<forall>p s. look p = Some s \<longrightarrow> s = signum (poly (rpoly p) x))"

lemma represented_sign:
  assumes "knows_signs x look" "represents x f u" "look (fst f) = Some s"
  shows "s = signum u"
proof -
  from assms(1,3) have "s = signum (poly (rpoly (fst f)) x)"
    unfolding knows_signs_def by blast
  with assms(2) show ?thesis
    by (cases f) (simp add: signum_mult)
qed

primrec combine :: "(int list \<Rightarrow> int option) \<Rightarrow> operator \<Rightarrow> fraction \<Rightarrow> fraction \<Rightarrow> fraction option" where
  "combine look Op_Plus f g = Some (fraction_add f g)"
| "combine look Op_Minus f g = Some (fraction_diff f g)"
| "combine look Op_Times f g = Some (fraction_mult f g)"
| "combine look Op_Divide f g =
    (case look (fst g) of
      None \<Rightarrow> None
    | Some s \<Rightarrow> Some (if s = 0 then ([], [1]) else fraction_mult f (fraction_inverse s g)))"
| "combine look Op_Min f g =
    (case look (fst (fraction_diff f g)) of None \<Rightarrow> None | Some s \<Rightarrow> Some (if s \<le> 0 then f else g))"
| "combine look Op_Max f g =
    (case look (fst (fraction_diff f g)) of None \<Rightarrow> None | Some s \<Rightarrow> Some (if 0 \<le> s then f else g))"

lemma combine_sound:
  assumes look: "knows_signs x look" and f: "represents x f u" and g: "represents x g v"
    and h: "combine look operator f g = Some h"
  shows "represents x h (operate operator u v)"
proof -
  note difference = represented_sign[OF look represents_diff[OF f g]]
  show ?thesis
  proof (cases operator)
    case Op_Divide
    with h obtain s where s: "look (fst g) = Some s"
      and "h = (if s = 0 then ([], [1]) else fraction_mult f (fraction_inverse s g))"
      by (cases "look (fst g)") auto
    with represented_sign[OF look g s] represents_mult[OF f represents_inverse[OF g]] show ?thesis
      by (simp add: Op_Divide divide_inverse)
  next
    case Op_Min
    with h obtain s where s: "look (fst (fraction_diff f g)) = Some s" and "h = (if s \<le> 0 then f else g)"
      by (cases "look (fst (fraction_diff f g))") auto
    with difference[OF s] f g show ?thesis
      by (auto simp: Op_Min signum_def min_def)
  next
    case Op_Max
    with h obtain s where s: "look (fst (fraction_diff f g)) = Some s" and "h = (if 0 \<le> s then f else g)"
      by (cases "look (fst (fraction_diff f g))") auto
    with difference[OF s] f g show ?thesis
      by (auto simp: Op_Max signum_def max_def)
  qed (use h represents_add[OF f g] represents_diff[OF f g] represents_mult[OF f g] in simp_all)
qed

primrec fraction_of :: "(int list \<Rightarrow> int option) \<Rightarrow> piecewise \<Rightarrow> fraction option" where
  "fraction_of look (Written e) = None"
| "fraction_of look (Expanded p d) = (if 0 < d then Some (p, [d]) else None)"
| "fraction_of look (Negated a) = map_option fraction_minus (fraction_of look a)"
| "fraction_of look (Absolute a) =
    (case fraction_of look a of
      None \<Rightarrow> None
    | Some f \<Rightarrow> (case look (fst f) of None \<Rightarrow> None | Some s \<Rightarrow> Some (if s < 0 then fraction_minus f else f)))"
| "fraction_of look (Raised a n) = map_option (fraction_power n) (fraction_of look a)"
| "fraction_of look (Binary operator a b) =
    (case fraction_of look a of
      None \<Rightarrow> None
    | Some f \<Rightarrow> (case fraction_of look b of None \<Rightarrow> None | Some g \<Rightarrow> combine look operator f g))"

theorem fraction_of_sound:
  assumes look: "knows_signs x look"
  shows "fraction_of look a = Some h \<Longrightarrow> represents x h (value_at x a)"
proof (induction a arbitrary: h)
  case (Expanded p d)
  then show ?case
    by (auto split: if_splits)
next
  case (Negated a)
  then obtain f where "fraction_of look a = Some f" and h: "h = fraction_minus f"
    by (cases "fraction_of look a") simp_all
  from represents_minus[OF Negated.IH[OF this(1)]] show ?case
    by (simp add: h)
next
  case (Absolute a)
  then obtain f where f: "fraction_of look a = Some f"
    by (cases "fraction_of look a") simp_all
  with Absolute.prems obtain s where s: "look (fst f) = Some s" and "h = (if s < 0 then fraction_minus f else f)"
    by (cases "look (fst f)") auto
  moreover note a = Absolute.IH[OF f]
  ultimately show ?case
    using represented_sign[OF look a s] represents_minus[OF a] by (auto simp: signum_def)
next
  case (Raised a n)
  then obtain f where "fraction_of look a = Some f" and h: "h = fraction_power n f"
    by (cases "fraction_of look a") simp_all
  from represents_power[OF Raised.IH[OF this(1)]] show ?case
    by (simp add: h)
next
  case (Binary operator a b)
  from Binary.prems obtain f g where f: "fraction_of look a = Some f" and g: "fraction_of look b = Some g"
    and h: "combine look operator f g = Some h"
    by (cases "fraction_of look a"; cases "fraction_of look b") simp_all
  from combine_sound[OF look Binary.IH(1)[OF f] Binary.IH(2)[OF g] h] show ?case
    by simp
qed simp

definition sign_of_term :: "(int list \<Rightarrow> int option) \<Rightarrow> piecewise \<Rightarrow> int option" where
  "sign_of_term look a = (case fraction_of look a of None \<Rightarrow> None | Some f \<Rightarrow> look (fst f))"

lemma sign_of_term_sound:
  assumes "knows_signs x look" "sign_of_term look a = Some s"
  shows "s = signum (value_at x a)"
proof -
  from assms(2) obtain f where f: "fraction_of look a = Some f" and s: "look (fst f) = Some s"
    by (cases "fraction_of look a") (simp_all add: sign_of_term_def)
  show ?thesis
    by (rule represented_sign[OF assms(1) fraction_of_sound[OF assms(1) f] s])
qed

end
