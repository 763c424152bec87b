section \<open>Rational points, and the signs of an integer polynomial at them\<close>

theory Points
  imports Int_Poly Signs
begin

text \<open>A denominator below 1 is read as 1, so that no checker has to carry a side condition.\<close>

datatype (plugins only: code) frac = Frac int int

fun numer :: "frac \<Rightarrow> int" where
  "numer (Frac n d) = n"

fun denom :: "frac \<Rightarrow> int" where
  "denom (Frac n d) = max 1 d"

lemma denom_pos [simp]: "0 < denom x"
  by (cases x) simp

lemma denom_nonzero [simp]: "denom x \<noteq> 0"
  using denom_pos[of x] by linarith

definition real_of_frac :: "frac \<Rightarrow> real" where
  "real_of_frac x = of_int (numer x) / of_int (denom x)"

definition frac_less :: "frac \<Rightarrow> frac \<Rightarrow> bool" where
  "frac_less x y \<longleftrightarrow> numer x * denom y < numer y * denom x"

lemma frac_less_iff: "frac_less x y \<longleftrightarrow> real_of_frac x < real_of_frac y"
  by (simp add: frac_less_def real_of_frac_def divide_less_eq less_divide_eq flip: of_int_mult)

datatype (plugins only: code) endpoint = Minus_Inf | At frac | Plus_Inf

fun ereal_of :: "endpoint \<Rightarrow> ereal" where
  "ereal_of Minus_Inf = -\<infinity>"
| "ereal_of (At x) = ereal (real_of_frac x)"
| "ereal_of Plus_Inf = \<infinity>"

fun endpoint_less :: "endpoint \<Rightarrow> endpoint \<Rightarrow> bool" where
  "endpoint_less Plus_Inf b \<longleftrightarrow> False"
| "endpoint_less a Minus_Inf \<longleftrightarrow> False"
| "endpoint_less (At x) (At y) \<longleftrightarrow> frac_less x y"
| "endpoint_less a b \<longleftrightarrow> True"

lemma endpoint_less_iff: "endpoint_less a b \<longleftrightarrow> ereal_of a < ereal_of b"
  by (cases a; cases b) (simp_all add: frac_less_iff)

fun increasing :: "endpoint \<Rightarrow> frac list \<Rightarrow> endpoint \<Rightarrow> bool" where
  "increasing a [] b \<longleftrightarrow> endpoint_less a b"
| "increasing a (x # xs) b \<longleftrightarrow> endpoint_less a (At x) \<and> increasing (At x) xs b"

lemma increasing_iff:
  "increasing a xs b \<longleftrightarrow> ereal_of a < ereal_of b \<and> sorted_wrt (<) (map real_of_frac xs) \<and>
    real_of_frac ` set xs \<subseteq> between (ereal_of a) (ereal_of b)"
proof (induction xs arbitrary: a)
  case (Cons x xs)
  then show ?case
    by (cases "ereal_of a"; cases "ereal_of b")
      (auto simp: endpoint_less_iff between_def image_subset_iff)
qed (simp add: endpoint_less_iff)

subsection \<open>Signs and multiplicities\<close>

fun horner :: "int list \<Rightarrow> int \<Rightarrow> int" where
  "horner [] n = 0"
| "horner (c # cs) n = c + n * horner cs n"

lemma of_int_horner: "of_int (horner cs n) = poly (ipoly cs) (of_int n)"
  by (induction cs) simp_all

definition sign_at :: "int list \<Rightarrow> frac \<Rightarrow> int" where
  "sign_at p x = signum (horner (pcontract (denom x) p) (numer x))"

lemma sign_at_eq: "sign_at p x = signum (poly (rpoly p) (real_of_frac x))"
proof -
  have "sign_at p x = signum (real_of_int (horner (pcontract (denom x) p) (numer x)))"
    by (simp add: sign_at_def)
  then show ?thesis
    by (simp add: of_int_horner poly_pcontract signum_mult real_of_frac_def)
qed

text \<open>The multiplicity of a point and the sign right of it: differentiate until the value is not zero.\<close>

function germ :: "int list \<Rightarrow> frac \<Rightarrow> nat \<times> int" where
  "germ [] x = (0, 0)"
| "germ (c # cs) x =
    (let s = sign_at (c # cs) x
     in if s \<noteq> 0 then (0, s) else case germ (pdiff (c # cs)) x of (m, t) \<Rightarrow> (Suc m, t))"
  by pat_completeness auto
termination
  by (relation "measure (length \<circ> fst)") auto

lemma germ_eq:
  "snd (germ p x) = sign_right (rpoly p) (ereal (real_of_frac x)) \<and>
    (rpoly p \<noteq> 0 \<longrightarrow> fst (germ p x) = order (real_of_frac x) (rpoly p))"
proof (induction p x rule: germ.induct)
  case (2 c cs x)
  define q where "q = rpoly (c # cs)"
  show ?case
    using 2[OF refl] order_pderiv_at_root[of q] pderiv_nonzero_at_root[of q]
    unfolding germ.simps Let_def sign_at_eq ipoly_pdiff q_def[symmetric]
    by (auto simp: split_beta sign_right_pderiv sign_right_nonroot order_0I)
qed simp

definition order_at :: "int list \<Rightarrow> frac \<Rightarrow> nat" where
  "order_at p x = fst (germ p x)"

lemma order_at_eq: "rpoly p \<noteq> 0 \<Longrightarrow> order_at p x = order (real_of_frac x) (rpoly p)"
  using germ_eq by (simp add: order_at_def)

fun sign_after :: "int list \<Rightarrow> endpoint \<Rightarrow> int" where
  "sign_after p Minus_Inf = (if even (length (trim p) - 1) then 1 else -1) * signum (leading p)"
| "sign_after p (At x) = snd (germ p x)"
| "sign_after p Plus_Inf = signum (leading p)"

fun sign_before :: "int list \<Rightarrow> endpoint \<Rightarrow> int" where
  "sign_before p (At x) = (case germ p x of (m, s) \<Rightarrow> if even m then s else - s)"
| "sign_before p b = sign_after p b"

lemma sign_after_eq: "sign_after p a = sign_right (rpoly p) (ereal_of a)"
  by (cases a)
    (simp_all add: germ_eq signs_at_infinity lead_coeff_ipoly, simp add: degree_ipoly minus_one_power_iff)

lemma sign_before_eq: "sign_before p b = sign_left (rpoly p) (ereal_of b)"
proof (cases b)
  case (At x)
  then show ?thesis
    using germ_eq[of p x] by (cases "rpoly p = 0") (simp_all add: split_beta sign_left_eq_right)
qed (simp_all add: sign_after_eq signs_at_infinity del: sign_after.simps)

end
