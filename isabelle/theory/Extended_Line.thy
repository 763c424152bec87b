section \<open>The real line with its two ends\<close>

theory Extended_Line
  imports Complex_Main
begin

text \<open>
  The ends of intervals need only an order. The type of the same name in HOL-Library also has
  arithmetic and topology, and is slow to build.
\<close>

datatype (plugins only: code) ereal = ereal real | PInfty ("\<infinity>") | MInfty

instantiation ereal :: "{linorder, uminus, abs}"
begin

fun uminus_ereal where
  "- ereal x = ereal (- x)"
| "- \<infinity> = MInfty"
| "- MInfty = \<infinity>"

definition "\<bar>a\<bar> = (case a of ereal x \<Rightarrow> ereal \<bar>x\<bar> | _ \<Rightarrow> \<infinity>)"

definition "a < b \<longleftrightarrow>
  (case (a, b) of (\<infinity>, _) \<Rightarrow> False | (_, MInfty) \<Rightarrow> False | (ereal x, ereal y) \<Rightarrow> x < y | _ \<Rightarrow> True)"

definition "a \<le> b \<longleftrightarrow> a < b \<or> a = (b :: ereal)"

instance
  by standard (auto simp: less_eq_ereal_def less_ereal_def split: ereal.splits)

end

primrec real_of_ereal :: "ereal \<Rightarrow> real" where
  "real_of_ereal (ereal x) = x"
| "real_of_ereal \<infinity> = 0"
| "real_of_ereal MInfty = 0"

lemma ereal_cases [case_names real PInf MInf, cases type: ereal]:
  obtains (real) x where "a = ereal x" | (PInf) "a = \<infinity>" | (MInf) "a = -\<infinity>"
  by (cases a rule: ereal.exhaust) auto

lemma ereal_simps [simp]:
  "ereal x \<noteq> -\<infinity>" "-\<infinity> \<noteq> ereal x" "\<infinity> \<noteq> -\<infinity>" "-\<infinity> \<noteq> \<infinity>"
  "\<bar>ereal x\<bar> = ereal \<bar>x\<bar>" "\<bar>\<infinity>\<bar> = \<infinity>" "\<bar>-\<infinity>\<bar> = \<infinity>"
  "ereal x < ereal y \<longleftrightarrow> x < y" "a < \<infinity> \<longleftrightarrow> a \<noteq> \<infinity>" "-\<infinity> < a \<longleftrightarrow> a \<noteq> -\<infinity>" "\<not> \<infinity> < a" "\<not> a < -\<infinity>"
  "ereal x \<le> ereal y \<longleftrightarrow> x \<le> y" "a \<le> \<infinity>" "-\<infinity> \<le> a" "\<infinity> \<le> a \<longleftrightarrow> a = \<infinity>" "a \<le> -\<infinity> \<longleftrightarrow> a = -\<infinity>"
  by (auto simp: abs_ereal_def less_eq_ereal_def less_ereal_def split: ereal.splits)

declare uminus_ereal.simps(2) [simp del]

lemma ereal_dense2: "a < b \<Longrightarrow> \<exists>x. a < ereal x \<and> ereal x < b"
  by (cases a; cases b) (auto intro: dense gt_ex lt_ex)

end
