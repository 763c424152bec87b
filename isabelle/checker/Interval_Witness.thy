section \<open>Witnesses for an open interval\<close>

theory Interval_Witness
  imports Remainder_Sequence Taylor_Shift
begin

text \<open>Signs are \<open>1\<close>, \<open>-1\<close> and \<open>0\<close>. A Taylor shift carries only the signs of its coefficients.\<close>

datatype (plugins only: code) interval_witness =
    Sign_Lists "int list" "int list"
  | Taylor_Shift "int list"
  | Remainder_Sequence steps
  | Gcd_Chain "steps list"
  | Subdivision "frac list" "frac list list"

abbreviation open_interval :: "endpoint \<Rightarrow> endpoint \<Rightarrow> real set" where
  "open_interval a b \<equiv> between (ereal_of a) (ereal_of b)"

subsection \<open>\<open>sign-lists\<close>\<close>

fun derivatives :: "nat \<Rightarrow> int list \<Rightarrow> int list list" where
  "derivatives n p = (if n = 0 then [p] else p # derivatives (n - 1) (pdiff p))"

declare derivatives.simps [simp del]

lemma derivatives_eq: "map rpoly (derivatives n p) = map (\<lambda>i. (pderiv ^^ i) (rpoly p)) [0..<Suc n]"
proof (induction n arbitrary: p)
  case (Suc n)
  then show ?case
    unfolding map_upt_Suc[of _ "Suc _"] derivatives.simps[of "Suc n"]
    by (simp add: funpow_swap1 del: upt_Suc)
qed (simp add: derivatives.simps)

definition fourier_signs :: "int list \<Rightarrow> endpoint \<Rightarrow> int list" where
  "fourier_signs p e = map (\<lambda>q. case e of At x \<Rightarrow> sign_at q x | _ \<Rightarrow> sign_after q e)
    (derivatives (length (trim p) - 1) p)"

lemma fourier_signs_eq:
  "fourier_signs p e = map (\<lambda>q. sign_value q (ereal_of e)) (fourier_sequence (rpoly p))"
  unfolding fourier_sequence_def derivatives_eq[symmetric]
  by (cases e)
    (simp_all add: fourier_signs_def degree_ipoly[of p] sign_at_eq sign_after_eq sign_value_def
      del: sign_after.simps)

definition check_sign_lists ::
  "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> int list \<Rightarrow> int list \<Rightarrow> nat option" where
  "check_sign_lists p a b at_a at_b =
    (if at_a = fourier_signs p a \<and> at_b = fourier_signs p b
     then Some (variations at_a - variations at_b - (case b of At x \<Rightarrow> order_at p x | _ \<Rightarrow> 0))
     else None)"

lemma check_sign_lists_sound:
  assumes "check_sign_lists p a b at_a at_b = Some n" "rpoly p \<noteq> 0" "ereal_of a < ereal_of b"
  shows "counts Bound (rpoly p) (open_interval a b) n"
proof -
  define m where "m = (case b of At x \<Rightarrow> order_at p x | _ \<Rightarrow> 0)"
  let ?closed = "{x. ereal_of a < ereal x \<and> ereal x \<le> ereal_of b}"
  have "root_count (rpoly p) ?closed = root_count (rpoly p) (open_interval a b) + m"
  proof (cases b)
    case (At y)
    then have "?closed = open_interval a b \<union> {real_of_frac y}"
      using assms(3) by (auto simp: mem_between)
    then show ?thesis
      using assms(2) by (simp only:) (subst root_count_Un, simp_all add: At m_def order_at_eq)
  qed (simp_all add: m_def between_def)
  moreover have "n = variations_at (fourier_sequence (rpoly p)) (ereal_of a)
      - variations_at (fourier_sequence (rpoly p)) (ereal_of b) - m"
    using assms(1)
    by (auto simp: check_sign_lists_def fourier_signs_eq variations_at_def m_def split: if_splits)
  ultimately show ?thesis
    using budan_fourier[OF assms(2,3)] by auto
qed

subsection \<open>\<open>taylor-shift\<close>\<close>

definition check_taylor_shift :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> int list \<Rightarrow> nat option" where
  "check_taylor_shift p a b signs =
    (if signs = transform_signs p a b then Some (bound_of_signs p a b signs) else None)"

lemma check_taylor_shift_sound:
  assumes "check_taylor_shift p a b signs = Some n" "rpoly p \<noteq> 0" "ereal_of a < ereal_of b"
  shows "counts Bound (rpoly p) (open_interval a b) n"
proof -
  have "n = descartes_bound_of p a b"
    using assms(1) by (auto simp: check_taylor_shift_def descartes_bound_of_def split: if_splits)
  then show ?thesis
    unfolding counts_Bound_iff descartes_bound_of_eq[OF assms(2,3)]
    using descartes_test[OF assms(2,3)] by simp
qed

subsection \<open>\<open>remainder-sequence\<close> and \<open>gcd-chain\<close>\<close>

definition check_remainder_sequence :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> steps \<Rightarrow> nat option" where
  "check_remainder_sequence p a b steps =
    (case check_steps p (pdiff p) a b steps of None \<Rightarrow> None | Some (i, g) \<Rightarrow> Some (nat i))"

lemma check_remainder_sequence_sound:
  assumes "check_remainder_sequence p a b steps = Some n" "rpoly p \<noteq> 0" "ereal_of a < ereal_of b"
  shows "counts Distinct (rpoly p) (open_interval a b) n"
  using assms check_steps_sound(1)[of p "pdiff p" a b steps]
  by (auto simp: check_remainder_sequence_def cauchy_index_pderiv split: option.splits)

fun check_gcd_chain :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> steps list \<Rightarrow> nat option" where
  "check_gcd_chain p a b [] = (if tl (trim p) = [] then Some 0 else None)"
| "check_gcd_chain p a b (steps # sequences) =
    (if tl (trim p) = [] then None
     else case check_steps p (pdiff p) a b steps of
       None \<Rightarrow> None
     | Some (i, g) \<Rightarrow> (case check_gcd_chain g a b sequences of None \<Rightarrow> None | Some n \<Rightarrow> Some (nat i + n)))"

lemma check_gcd_chain_sound:
  assumes "check_gcd_chain p a b sequences = Some n" "rpoly p \<noteq> 0" "ereal_of a < ereal_of b"
  shows "counts Multiple (rpoly p) (open_interval a b) n"
  using assms(1,2)
proof (induction sequences arbitrary: p n)
  case Nil
  then have "degree (rpoly p) = 0" "n = 0"
    unfolding degree_ipoly length_tl[symmetric] by (simp_all split: if_splits del: length_tl)
  with Nil show ?case
    by (simp add: root_count_degree_0)
next
  case (Cons steps sequences)
  then obtain i g m where first: "check_steps p (pdiff p) a b steps = Some (i, g)"
    and rest: "check_gcd_chain g a b sequences = Some m" and n: "n = nat i + m"
    by (auto split: if_splits option.splits)
  have gcd: "is_gcd (rpoly g) (rpoly p) (pderiv (rpoly p))"
    using check_steps_sound(2)[OF first assms(3)] by simp
  then have "rpoly g \<noteq> 0"
    using \<open>rpoly p \<noteq> 0\<close> is_gcd_nonzero by blast
  then show ?case
    using Cons.IH[OF rest] check_steps_sound(1)[OF first assms(3)] \<open>rpoly p \<noteq> 0\<close>
    by (simp add: n root_count_gcd_pderiv[OF _ gcd] cauchy_index_pderiv)
qed

subsection \<open>\<open>subdivision\<close>\<close>

definition check_piece :: "int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> frac list \<Rightarrow> nat option" where
  "check_piece p a b samples =
    (let k = variations (sign_after p a # map (sign_at p) samples @ [sign_before p b])
     in if increasing a samples b \<and> descartes_bound_of p a b \<le> k then Some k else None)"

text \<open>The samples bound the distinct roots from below, and Descartes bounds all roots from above.\<close>

lemma check_piece_sound:
  assumes "check_piece p a b samples = Some n" "rpoly p \<noteq> 0"
  shows "ereal_of a < ereal_of b \<and> counts k (rpoly p) (open_interval a b) n"
proof -
  from assms(1) have increasing: "increasing a samples b" and upper: "descartes_bound_of p a b \<le> n"
    and n: "n = variations (sign_after p a # map (sign_at p) samples @ [sign_before p b])"
    by (auto simp: check_piece_def Let_def split: if_splits simp del: variations.simps)
  then have less: "ereal_of a < ereal_of b"
    by (simp add: increasing_iff)
  have "n \<le> card (roots_in (rpoly p) (open_interval a b))"
    using variations_samples_ends_le[OF assms(2) less, of "map real_of_frac samples"] increasing
    by (simp add: n increasing_iff sign_after_eq sign_before_eq sign_at_eq[abs_def] comp_def
        del: variations.simps)
  then show ?thesis
    using less upper card_le_root_count[OF assms(2), of "open_interval a b"]
      root_count_le_descartes_bound_of[OF assms(2) less]
    by (cases k) simp_all
qed

fun check_subdivision ::
  "quantity \<Rightarrow> int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> frac list \<Rightarrow> frac list list \<Rightarrow> nat option" where
  "check_subdivision k p a b [] [samples] = check_piece p a b samples"
| "check_subdivision k p a b (c # cuts) (samples # rest) =
    (case check_piece p a (At c) samples of
      None \<Rightarrow> None
    | Some m \<Rightarrow> (case check_subdivision k p (At c) b cuts rest of
        None \<Rightarrow> None
      | Some n \<Rightarrow> Some (weight k (order_at p c) + (m + n))))"
| "check_subdivision k p a b _ _ = None"

lemma check_subdivision_sound:
  "check_subdivision k p a b cuts samples = Some n \<Longrightarrow> rpoly p \<noteq> 0 \<Longrightarrow>
    ereal_of a < ereal_of b \<and> counts k (rpoly p) (open_interval a b) n"
proof (induction k p a b cuts samples arbitrary: n rule: check_subdivision.induct)
  case (2 k p a b c cuts samples rest)
  from "2.prems" obtain l m where first: "check_piece p a (At c) samples = Some l"
    and rest: "check_subdivision k p (At c) b cuts rest = Some m"
    and n: "n = weight k (order_at p c) + (l + m)"
    by (auto split: option.splits)
  show ?case
    using check_piece_sound[OF first \<open>rpoly p \<noteq> 0\<close>, of k] "2.IH"[OF first rest \<open>rpoly p \<noteq> 0\<close>]
    by (auto simp: n order_at_eq \<open>rpoly p \<noteq> 0\<close> intro: counts_split)
qed (simp_all add: check_piece_sound)

subsection \<open>The checker\<close>

definition check_interval ::
  "quantity \<Rightarrow> int list \<Rightarrow> endpoint \<Rightarrow> endpoint \<Rightarrow> interval_witness \<Rightarrow> nat option" where
  "check_interval k p a b w =
    (if trim p = [] \<or> \<not> endpoint_less a b then None
     else case w of
       Sign_Lists at_a at_b \<Rightarrow> if k = Bound then check_sign_lists p a b at_a at_b else None
     | Taylor_Shift signs \<Rightarrow> if k = Bound then check_taylor_shift p a b signs else None
     | Remainder_Sequence steps \<Rightarrow> if k = Distinct then check_remainder_sequence p a b steps else None
     | Gcd_Chain sequences \<Rightarrow> if k = Multiple then check_gcd_chain p a b sequences else None
     | Subdivision cuts samples \<Rightarrow> if k = Bound then None else check_subdivision k p a b cuts samples)"

lemma check_interval_nonzero: "check_interval k p a b w = Some n \<Longrightarrow> rpoly p \<noteq> 0"
  by (auto simp: check_interval_def ipoly_eq_0_iff)

lemma check_interval_less: "check_interval k p a b w = Some n \<Longrightarrow> ereal_of a < ereal_of b"
  by (rule ccontr) (simp add: check_interval_def endpoint_less_iff)

theorem check_interval_sound:
  assumes "check_interval k p a b w = Some n"
  shows "counts k (rpoly p) (open_interval a b) n"
  using assms check_interval_nonzero[OF assms] check_interval_less[OF assms]
  by (cases w)
    (auto simp: check_interval_def check_sign_lists_sound check_taylor_shift_sound
      check_remainder_sequence_sound check_gcd_chain_sound check_subdivision_sound
      simp del: counts.simps split: if_splits)

end
