section \<open>Executable polynomials with integer coefficients\<close>

theory Int_Poly
  imports Mobius
begin

text \<open>The constant term comes first. Trailing zeros are allowed unless a lemma says otherwise.\<close>

fun ipoly :: "int list \<Rightarrow> 'a::comm_ring_1 poly" where
  "ipoly [] = 0"
| "ipoly (c # cs) = pCons (of_int c) (ipoly cs)"

abbreviation rpoly :: "int list \<Rightarrow> real poly" where
  "rpoly \<equiv> ipoly"

lemma ipoly_eq_Poly: "ipoly cs = Poly (map of_int cs)"
  by (induction cs) simp_all

fun trim :: "int list \<Rightarrow> int list" where
  "trim [] = []"
| "trim (c # cs) = (case trim cs of [] \<Rightarrow> if c = 0 then [] else [c] | d # ds \<Rightarrow> c # d # ds)"

lemma ipoly_trim [simp]: "ipoly (trim cs) = ipoly cs"
  by (induction cs) (auto split: list.split)

lemma trim_trim [simp]: "trim (trim cs) = trim cs"
  by (induction cs) (auto split: list.split)

lemma coeffs_ipoly: "coeffs (ipoly cs :: 'a::{comm_ring_1,ring_char_0} poly) = map of_int (trim cs)"
  by (induction cs) (auto simp: cCons_def simp del: coeffs_eq_Nil split: list.split)

lemma ipoly_eq_0_iff: "(ipoly cs :: 'a::{comm_ring_1,ring_char_0} poly) = 0 \<longleftrightarrow> trim cs = []"
  by (simp add: coeffs_ipoly flip: coeffs_eq_Nil)

lemma degree_ipoly: "degree (ipoly cs :: 'a::{comm_ring_1,ring_char_0} poly) = length (trim cs) - 1"
  by (simp add: degree_eq_length_coeffs coeffs_ipoly)

definition leading :: "int list \<Rightarrow> int" where
  "leading cs = (case trim cs of [] \<Rightarrow> 0 | d # ds \<Rightarrow> last (d # ds))"

lemma lead_coeff_ipoly:
  "lead_coeff (ipoly cs :: 'a::{comm_ring_1,ring_char_0} poly) = of_int (leading cs)"
proof (cases "trim cs = []")
  case True
  then show ?thesis
    by (subst (1 2) ipoly_trim[symmetric]) (simp add: leading_def)
next
  case False
  then have "lead_coeff (ipoly cs :: 'a poly) = of_int (last (trim cs))"
    by (simp add: ipoly_eq_0_iff coeffs_ipoly last_map flip: last_coeffs_eq_coeff_degree)
  with False show ?thesis
    by (simp add: leading_def split: list.split)
qed

subsection \<open>Ring operations\<close>

fun padd :: "int list \<Rightarrow> int list \<Rightarrow> int list" where
  "padd [] ds = ds"
| "padd (c # cs) [] = c # cs"
| "padd (c # cs) (d # ds) = (c + d) # padd cs ds"

fun pscale :: "int \<Rightarrow> int list \<Rightarrow> int list" where
  "pscale k [] = []"
| "pscale k (c # cs) = k * c # pscale k cs"

definition pneg :: "int list \<Rightarrow> int list" where
  "pneg cs = pscale (-1) cs"

definition psub :: "int list \<Rightarrow> int list \<Rightarrow> int list" where
  "psub cs ds = padd cs (pneg ds)"

fun pmult :: "int list \<Rightarrow> int list \<Rightarrow> int list" where
  "pmult [] ds = []"
| "pmult (c # cs) ds = padd (pscale c ds) (0 # pmult cs ds)"

definition ppower :: "int list \<Rightarrow> nat \<Rightarrow> int list" where
  "ppower cs n = (pmult cs ^^ n) [1]"

lemma ipoly_padd [simp]: "ipoly (padd cs ds) = ipoly cs + ipoly ds"
  by (induction cs ds rule: padd.induct) simp_all

lemma ipoly_pscale [simp]: "ipoly (pscale k cs) = smult (of_int k) (ipoly cs)"
  by (induction cs) simp_all

lemma ipoly_pneg [simp]: "ipoly (pneg cs) = - ipoly cs"
  by (simp add: pneg_def)

lemma ipoly_psub [simp]: "ipoly (psub cs ds) = ipoly cs - ipoly ds"
  by (simp add: psub_def)

lemma ipoly_pmult [simp]: "ipoly (pmult cs ds) = ipoly cs * ipoly ds"
  by (induction cs) simp_all

lemma ipoly_ppower [simp]: "ipoly (ppower cs n) = ipoly cs ^ n"
  unfolding ppower_def by (induction n) (simp_all add: one_pCons)

fun pdiff_from :: "int \<Rightarrow> int list \<Rightarrow> int list" where
  "pdiff_from k [] = []"
| "pdiff_from k (c # cs) = k * c # pdiff_from (k + 1) cs"

definition pdiff :: "int list \<Rightarrow> int list" where
  "pdiff cs = pdiff_from 1 (tl cs)"

lemma length_pdiff [simp]: "length (pdiff cs) = length cs - 1"
proof -
  have "length (pdiff_from k ds) = length ds" for k ds
    by (induction ds arbitrary: k) simp_all
  then show ?thesis
    by (simp add: pdiff_def)
qed

lemma ipoly_pdiff [simp]: "ipoly (pdiff cs) = pderiv (ipoly cs :: 'a::idom poly)"
proof -
  have "coeff (ipoly (pdiff_from k ds)) i = (of_int k + of_nat i) * coeff (ipoly ds :: 'a poly) i"
    for k ds i
    by (induction ds arbitrary: k i) (simp_all add: coeff_pCons ac_simps split: nat.split)
  then show ?thesis
    by (cases cs) (simp_all add: pdiff_def poly_eq_iff coeff_pderiv)
qed

subsection \<open>Changes of variable\<close>

text \<open>\<open>c + (x + k) p\<close> in one pass, which is a step of Horner's scheme for the Taylor shift.\<close>

fun shift_step :: "int \<Rightarrow> int \<Rightarrow> int list \<Rightarrow> int list" where
  "shift_step k c [] = [c]"
| "shift_step k c (d # ds) = (c + k * d) # shift_step k d ds"

fun pshift :: "int \<Rightarrow> int list \<Rightarrow> int list" where
  "pshift k [] = []"
| "pshift k (c # cs) = shift_step k c (pshift k cs)"

fun dilate_from :: "int \<Rightarrow> int \<Rightarrow> int list \<Rightarrow> int list" where
  "dilate_from k m [] = []"
| "dilate_from k m (c # cs) = m * c # dilate_from k (k * m) cs"

definition pdilate :: "int \<Rightarrow> int list \<Rightarrow> int list" where
  "pdilate k cs = dilate_from k 1 cs"

text \<open>\<open>k ^ n * p(x / k)\<close>, for a list of length \<open>n + 1\<close>.\<close>

definition pcontract :: "int \<Rightarrow> int list \<Rightarrow> int list" where
  "pcontract k cs = rev (pdilate k (rev cs))"

lemma ipoly_pshift [simp]: "ipoly (pshift k cs) = pcompose (ipoly cs) [:of_int k, 1:]"
proof -
  have "ipoly (shift_step k c ds) = [:of_int c:] + [:of_int k, 1:] * (ipoly ds :: 'a poly)" for c ds
    by (induction ds arbitrary: c) simp_all
  then show ?thesis
    by (induction cs) (simp_all add: pcompose_pCons)
qed

lemma ipoly_pdilate [simp]: "ipoly (pdilate k cs) = pcompose (ipoly cs) [:0, of_int k:]"
proof -
  have "ipoly (dilate_from k m cs) = smult (of_int m) (pcompose (ipoly cs :: 'a poly) [:0, of_int k:])"
    for m
    by (induction cs arbitrary: m) (simp_all add: pcompose_pCons ac_simps)
  then show ?thesis
    by (simp add: pdilate_def)
qed

lemma length_pshift [simp]: "length (pshift k cs) = length cs"
proof -
  have "length (shift_step k c ds) = Suc (length ds)" for c ds
    by (induction ds arbitrary: c) simp_all
  then show ?thesis
    by (induction cs) simp_all
qed

lemma length_pdilate [simp]: "length (pdilate k cs) = length cs"
proof -
  have "length (dilate_from k m cs) = length cs" for m
    by (induction cs arbitrary: m) simp_all
  then show ?thesis
    by (simp add: pdilate_def)
qed

lemma length_pcontract [simp]: "length (pcontract k cs) = length cs"
  by (simp add: pcontract_def)

lemma poly_rpoly_rev:
  assumes "x \<noteq> 0"
  shows "poly (rpoly (rev cs)) x = x ^ (length cs - 1) * poly (rpoly cs) (1 / x)"
proof (induction cs)
  case (Cons c cs)
  have "poly (rpoly (ds @ [c])) x = poly (rpoly ds) x + of_int c * x ^ length ds" for ds
    by (induction ds) (simp_all add: algebra_simps)
  then have "poly (rpoly (rev (c # cs))) x =
      x ^ (length cs - 1) * poly (rpoly cs) (1 / x) + of_int c * x ^ length cs"
    by (simp add: Cons.IH)
  with assms show ?case
    by (cases cs) (simp_all add: field_simps)
qed simp

lemma poly_pcontract:
  assumes "k \<noteq> 0"
  shows "poly (rpoly (pcontract k cs)) x = of_int k ^ (length cs - 1) * poly (rpoly cs) (x / of_int k)"
proof -
  have "poly (rpoly (pcontract k cs)) t =
      poly (smult (of_int k ^ (length cs - 1)) (pcompose (rpoly cs) [:0, 1 / of_int k:])) t"
    if "t \<noteq> 0" for t
    using assms that by (simp add: pcontract_def poly_rpoly_rev poly_pcompose power_divide)
  then have "rpoly (pcontract k cs) =
      smult (of_int k ^ (length cs - 1)) (pcompose (rpoly cs) [:0, 1 / of_int k:])"
    by (intro poly_eqI_off_roots[of "[:0, 1:]"]) simp_all
  then show ?thesis
    by (simp add: poly_pcompose)
qed

subsection \<open>Division without fractions\<close>

fun shorter :: "int list \<Rightarrow> int list \<Rightarrow> bool" where
  "shorter cs [] \<longleftrightarrow> False"
| "shorter [] (d # ds) \<longleftrightarrow> True"
| "shorter (c # cs) (d # ds) \<longleftrightarrow> shorter cs ds"

text \<open>
  Long division of \<open>p\<close> by a trimmed \<open>q\<close> whose last coefficient is \<open>l\<close>. The result \<open>(m, s, r)\<close> has
  \<open>m p = s q + r\<close>, where \<open>m\<close> is a power of \<open>\<bar>l\<bar>\<close>.
\<close>

fun pseudo_divide :: "int list \<Rightarrow> int list \<Rightarrow> int \<Rightarrow> int \<times> int list \<times> int list" where
  "pseudo_divide [] q l = (1, [], [])"
| "pseudo_divide (c # cs) q l =
    (case pseudo_divide cs q l of (m, s, r) \<Rightarrow>
      let r = m * c # r
      in if shorter r q then (m, 0 # s, r)
         else let t = sgn l * last r
           in (\<bar>l\<bar> * m, t # pscale \<bar>l\<bar> s, trim (padd (pscale \<bar>l\<bar> r) (pscale (- t) q))))"

lemma pseudo_divide_eq:
  assumes "pseudo_divide p q l = (m, s, r)" "l \<noteq> 0"
  shows "0 < m \<and> smult (of_int m) (rpoly p) = rpoly s * rpoly q + rpoly r"
  using assms(1)
proof (induction p arbitrary: m s r)
  case (Cons c cs)
  obtain m' s' r' where rec: "pseudo_divide cs q l = (m', s', r')"
    by (rule prod_cases3)
  define r1 where "r1 = m' * c # r'"
  have "0 < m'" and eq: "smult (of_int m') (rpoly (c # cs)) = rpoly (0 # s') * rpoly q + rpoly r1"
    using Cons.IH[OF rec] by (simp_all add: r1_def)
  have "smult (of_int (\<bar>l\<bar> * m')) (rpoly (c # cs)) =
      smult (of_int \<bar>l\<bar>) (rpoly (0 # s') * rpoly q + rpoly r1)"
    by (simp flip: eq del: ipoly.simps mult_pCons_left)
  then show ?case
    using Cons.prems \<open>0 < m'\<close> eq \<open>l \<noteq> 0\<close>
    by (auto simp: rec Let_def smult_add_right simp flip: r1_def split: if_splits)
qed auto

fun common_divisor :: "int \<Rightarrow> int list \<Rightarrow> int" where
  "common_divisor g [] = g"
| "common_divisor g (c # cs) = (if g = 1 then 1 else common_divisor (gcd c g) cs)"

definition primitive :: "int list \<Rightarrow> int list" where
  "primitive cs = (let g = common_divisor 0 cs in if g \<le> 1 then cs else map (\<lambda>c. c div g) cs)"

lemma primitive_sound: "\<exists>d>0. rpoly cs = smult d (rpoly (primitive cs))"
proof -
  have "common_divisor g cs dvd g \<and> (\<forall>c\<in>set cs. common_divisor g cs dvd c)" for g
    by (induction cs arbitrary: g) (simp_all, meson dvd_trans gcd_dvd1 gcd_dvd2)
  moreover have "rpoly cs = smult (of_int g) (rpoly (map (\<lambda>c. c div g) cs))"
    if "\<forall>c\<in>set cs. g dvd c" for g
    using that by (induction cs) auto
  ultimately show ?thesis
    unfolding primitive_def Let_def
    by (cases "common_divisor 0 cs \<le> 1")
      (auto intro: exI[of _ 1] exI[of _ "of_int (common_divisor 0 cs)"])
qed

definition exact_quotient :: "int list \<Rightarrow> int list \<Rightarrow> int list option" where
  "exact_quotient p g =
    (if leading g = 0 then None
     else case pseudo_divide p (trim g) (leading g) of (m, s, r) \<Rightarrow>
       if trim r = [] then Some (primitive s) else None)"

lemma exact_quotient_sound:
  assumes "exact_quotient p g = Some u"
  shows "\<exists>c>0. smult c (rpoly p) = rpoly g * rpoly u"
proof -
  obtain m s r where division: "pseudo_divide p (trim g) (leading g) = (m, s, r)"
    by (rule prod_cases3)
  with assms have "leading g \<noteq> 0" "rpoly r = 0" and u: "u = primitive s"
    by (auto simp: exact_quotient_def ipoly_eq_0_iff split: if_splits)
  with pseudo_divide_eq[OF division] have "0 < m" "smult (of_int m) (rpoly p) = rpoly s * rpoly g"
    by simp_all
  moreover obtain d where "0 < d" "rpoly s = smult d (rpoly u)"
    using primitive_sound u by blast
  ultimately have "smult (1 / d) (smult (of_int m) (rpoly p)) = rpoly g * rpoly u"
    by (simp add: mult.commute)
  with \<open>0 < m\<close> \<open>0 < d\<close> show ?thesis
    by (intro exI[of _ "of_int m / d"]) simp
qed

end
