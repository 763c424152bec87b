section \<open>Arithmetic expressions in one variable\<close>

theory Expression
  imports Gaussian_Polynomial
begin

text \<open>
  The syntax mirrors HOL's own, so that unfolding \<open>expr_value\<close> gives back a user's term letter for
  letter. The parameter \<open>j\<close> is the value of the imaginary unit: real expressions take \<open>j = 0\<close>.
\<close>

datatype (plugins only: code) expr =
    Expr_Var | Expr_Unit | Expr_Zero | Expr_One | Expr_Numeral num
  | Expr_Minus expr | Expr_Add expr expr | Expr_Diff expr expr | Expr_Mult expr expr
  | Expr_Divide expr expr | Expr_Power expr nat

primrec expr_value :: "'a::field \<Rightarrow> 'a \<Rightarrow> expr \<Rightarrow> 'a" where
  "expr_value j x Expr_Var = x"
| "expr_value j x Expr_Unit = j"
| "expr_value j x Expr_Zero = 0"
| "expr_value j x Expr_One = 1"
| "expr_value j x (Expr_Numeral n) = numeral n"
| "expr_value j x (Expr_Minus a) = - expr_value j x a"
| "expr_value j x (Expr_Add a b) = expr_value j x a + expr_value j x b"
| "expr_value j x (Expr_Diff a b) = expr_value j x a - expr_value j x b"
| "expr_value j x (Expr_Mult a b) = expr_value j x a * expr_value j x b"
| "expr_value j x (Expr_Divide a b) = expr_value j x a / expr_value j x b"
| "expr_value j x (Expr_Power a n) = expr_value j x a ^ n"

lemma expr_value_of_real: "expr_value 0 (complex_of_real x) e = of_real (expr_value 0 x e)"
  by (induction e) simp_all

subsection \<open>Expansion\<close>

text \<open>A polynomial over a denominator. The denominator \<open>0\<close> marks a failed expansion.\<close>

type_synonym scaled = "gauss list \<times> int"

definition scale_by :: "int \<Rightarrow> gauss list \<Rightarrow> gauss list" where
  "scale_by c ps = (if c = 1 then ps else gsmult (Gauss c 0) ps)"

lemma poly_scale_by [simp]: "poly (cpoly (scale_by c ps)) z = of_int c * poly (cpoly ps) z"
  by (simp add: scale_by_def Complex_eq)

fun scaled_minus :: "scaled \<Rightarrow> scaled" where
  "scaled_minus (p, c) = (scale_by (- 1) p, c)"

fun scaled_add :: "scaled \<Rightarrow> scaled \<Rightarrow> scaled" where
  "scaled_add (p, c) (q, d) =
    (if c = d then (gadd p q, c) else (gadd (scale_by d p) (scale_by c q), c * d))"

fun scaled_mult :: "scaled \<Rightarrow> scaled \<Rightarrow> scaled" where
  "scaled_mult (p, c) (q, d) = (gmult p q, c * d)"

fun scaled_power :: "scaled \<Rightarrow> nat \<Rightarrow> scaled" where
  "scaled_power (p, c) n = (if p = [0, 1] then replicate n 0 @ [1] else gpower p n, c ^ n)"

lemma poly_monomial: "poly (cpoly (replicate n 0 @ [1])) z = z ^ n"
  by (induction n) simp_all

fun scaled_inverse :: "scaled \<Rightarrow> scaled" where
  "scaled_inverse (p, c) =
    (case gstrip p of
      [Gauss a b] \<Rightarrow>
        if c = 0 then ([], 0)
        else if b = 0 then ([Gauss c 0], a)
        else ([Gauss (c * a) (- c * b)], a * a + b * b)
    | _ \<Rightarrow> ([], 0))"

primrec expand :: "gauss \<Rightarrow> expr \<Rightarrow> scaled" where
  "expand j Expr_Var = ([0, 1], 1)"
| "expand j Expr_Unit = ([j], 1)"
| "expand j Expr_Zero = ([], 1)"
| "expand j Expr_One = ([1], 1)"
| "expand j (Expr_Numeral n) = ([Gauss (numeral n) 0], 1)"
| "expand j (Expr_Minus a) = scaled_minus (expand j a)"
| "expand j (Expr_Add a b) = scaled_add (expand j a) (expand j b)"
| "expand j (Expr_Diff a b) = scaled_add (expand j a) (scaled_minus (expand j b))"
| "expand j (Expr_Mult a b) = scaled_mult (expand j a) (expand j b)"
| "expand j (Expr_Divide a b) = scaled_mult (expand j a) (scaled_inverse (expand j b))"
| "expand j (Expr_Power a n) = scaled_power (expand j a) n"

fun takes_value :: "scaled \<Rightarrow> complex \<Rightarrow> complex \<Rightarrow> bool" where
  "takes_value (p, c) z v \<longleftrightarrow> c = 0 \<or> poly (cpoly p) z = of_int c * v"

lemma takes_value_minus: "takes_value p z u \<Longrightarrow> takes_value (scaled_minus p) z (- u)"
  by (cases p) auto

lemma takes_value_add:
  "takes_value p z u \<Longrightarrow> takes_value q z v \<Longrightarrow> takes_value (scaled_add p q) z (u + v)"
  by (cases p; cases q) (auto simp: algebra_simps)

lemma takes_value_mult:
  "takes_value p z u \<Longrightarrow> takes_value q z v \<Longrightarrow> takes_value (scaled_mult p q) z (u * v)"
  by (cases p; cases q) auto

lemma takes_value_power: "takes_value p z u \<Longrightarrow> takes_value (scaled_power p n) z (u ^ n)"
  by (cases p; cases "n = 0") (auto simp: power_mult_distrib poly_monomial)

lemma takes_value_inverse:
  assumes "takes_value (p, c) z u"
  shows "takes_value (scaled_inverse (p, c)) z (inverse u)"
proof (cases "c \<noteq> 0 \<and> (\<exists>a b. gstrip p = [Gauss a b])")
  case True
  then obtain a b where "c \<noteq> 0" and single: "gstrip p = [Gauss a b]"
    by blast
  have "poly (cpoly (gstrip p)) z = of_int c * u"
    using assms \<open>c \<noteq> 0\<close> by simp
  with \<open>c \<noteq> 0\<close> have u: "u = Complex a b / of_int c"
    by (simp add: single of_gauss_Gauss field_simps)
  have norm: "of_int (a * a + b * b) = Complex a (- b) * Complex a b"
    by (simp add: complex_eq_iff)
  have "Complex (c * a) (- c * b) = of_int c * Complex a (- b)"
    and real: "Complex (of_int n) 0 = of_int n" for n
    by (simp_all add: complex_eq_iff)
  with \<open>c \<noteq> 0\<close> show ?thesis
    by (auto simp: single of_gauss_Gauss u norm real Complex_eq_0 simp del: of_int_add)
next
  case False
  then show ?thesis
    by (auto split: list.splits gauss.splits)
qed

theorem expand_sound: "takes_value (expand j e) z (expr_value (of_gauss j) z e)"
proof (induction e)
  case (Expr_Diff a b)
  from takes_value_add[OF this(1) takes_value_minus[OF this(2)]] show ?case
    by simp
next
  case (Expr_Divide a b)
  then show ?case
    using takes_value_inverse[of "fst (expand j b)" "snd (expand j b)"]
    by (simp add: divide_inverse takes_value_mult del: takes_value.simps scaled_inverse.simps)
qed (simp_all add: takes_value_minus takes_value_add takes_value_mult takes_value_power Complex_eq)

subsection \<open>Comparing an expression with a list of coefficients\<close>

definition check_expansion :: "gauss \<Rightarrow> expr \<Rightarrow> int \<Rightarrow> gauss list \<Rightarrow> bool" where
  "check_expansion j e m ps \<longleftrightarrow>
    (case expand j e of (q, d) \<Rightarrow> 0 < m \<and> d \<noteq> 0 \<and> gzero (gadd (scale_by d ps) (scale_by (- m) q)))"

theorem check_expansion_sound:
  assumes "check_expansion j e m ps"
  shows "0 < m \<and> poly (cpoly ps) z = of_int m * expr_value (of_gauss j) z e"
proof (cases "expand j e")
  case (Pair q d)
  with assms have "0 < m" "d \<noteq> 0" and "poly (cpoly (gadd (scale_by d ps) (scale_by (- m) q))) z = 0"
    by (simp_all add: check_expansion_def)
  with expand_sound[of j e z] show ?thesis
    by (simp add: Pair)
qed

end
