section \<open>Rebuilding a remainder sequence over the integers\<close>

theory Remainder_Sequence
  imports Points Sturm_Counts
begin

text \<open>
  Long numerals are slow to read, so a step carries only the length of its quotient and the sign of
  that quotient's leading coefficient. The checker works out the terms, each divided by its content,
  and tests the steps against them.
\<close>

type_synonym steps = "(nat \<times> int) list"

text \<open>The terms after \<open>p\<close>, without a final zero. \<open>q\<close> is trimmed.\<close>

fun replay_steps :: "int list \<Rightarrow> int list \<Rightarrow> steps \<Rightarrow> int list list option" where
  "replay_steps p q [] = (case q of [] \<Rightarrow> Some [] | [c] \<Rightarrow> if c = 0 then None else Some [q] | _ \<Rightarrow> None)"
| "replay_steps p q ((n, sign) # steps) =
    (let l = leading q
     in if l = 0 \<or> tl q = [] then None
        else case pseudo_divide p q l of (m, s, r) \<Rightarrow>
          if length (trim s) = n \<and> signum (leading s) = sign
          then case replay_steps q (primitive (pneg (trim r))) steps of
            None \<Rightarrow> None
          | Some ps \<Rightarrow> Some (q # ps)
          else None)"

lemma remainders_const: "c \<noteq> 0 \<Longrightarrow> remainders p [:c:] [[:c:]]"
  by (rule remainders.step[of _ 1 1 _ "smult (1 / c) p" 0]) (simp_all add: remainders.stop)

lemma replay_steps_sound:
  "replay_steps p q steps = Some ps \<Longrightarrow> remainders (rpoly p) (rpoly q) (map rpoly ps)"
proof (induction steps arbitrary: p q ps)
  case Nil
  then show ?case
    by (auto simp: remainders.stop remainders_const split: list.splits if_splits)
next
  case (Cons step steps)
  obtain m s r where division: "pseudo_divide p q (leading q) = (m, s, r)"
    by (rule prod_cases3)
  define t where "t = primitive (pneg (trim r))"
  from Cons.prems obtain qs where "leading q \<noteq> 0" and rest: "replay_steps q t steps = Some qs"
    and ps: "ps = q # qs"
    by (cases step) (auto simp: Let_def division t_def split: if_splits option.splits)
  then have "rpoly q \<noteq> 0"
    using lead_coeff_ipoly[of q, where 'a = real] by auto
  moreover obtain d where "0 < d" "- rpoly r = smult d (rpoly t)"
    using primitive_sound[of "pneg (trim r)"] by (auto simp: t_def)
  moreover from this(2) have "rpoly r = - smult d (rpoly t)"
    by (metis minus_minus)
  ultimately show ?case
    using pseudo_divide_eq[OF division \<open>leading q \<noteq> 0\<close>] Cons.IH[OF rest]
    by (simp add: ps remainders.step[of _ "of_int m" d _ "rpoly s" "rpoly t"])
qed

text \<open>The index of \<open>q / p\<close> on the open interval, and a greatest common divisor of \<open>p\<close> and \<open>q\<close>.\<close>

definition check_steps ::
  "int list \<Rightarrow> int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> steps \<Rightarrow> (int \<times> int list) option" where
  "check_steps p q a b steps =
    (case replay_steps (trim p) (trim q) steps of
      None \<Rightarrow> None
    | Some ps \<Rightarrow> Some (int (variations (map (\<lambda>r. sign_after r a) (p # ps)))
        - int (variations (map (\<lambda>r. sign_before r b) (p # ps))), last (p # ps)))"

theorem check_steps_sound:
  assumes "check_steps p q a b steps = Some (i, g)" "ereal_of a < ereal_of b"
  shows "i = cauchy_index (rpoly q) (rpoly p) (ereal_of a) (ereal_of b)"
    and "is_gcd (rpoly g) (rpoly p) (rpoly q)"
proof -
  from assms(1) obtain ps where replay: "replay_steps (trim p) (trim q) steps = Some ps"
    by (auto simp: check_steps_def split: option.splits)
  then have ps: "remainders (rpoly p) (rpoly q) (map rpoly ps)"
    by (auto dest: replay_steps_sound)
  show "i = cauchy_index (rpoly q) (rpoly p) (ereal_of a) (ereal_of b)"
    using assms(1) unfolding remainders_cauchy_index[OF ps assms(2)]
    by (simp add: check_steps_def replay variation_drop_def variations_right_def variations_left_def
        sign_after_eq sign_before_eq comp_def del: variations.simps)
  show "is_gcd (rpoly g) (rpoly p) (rpoly q)"
    using assms(1) remainders_gcd[OF ps] by (auto simp: check_steps_def replay last_map)
qed

end
