(* One polynomial at two points. A sign table shows that its derivative keeps a sign where the points
   may lie. Its values then compare as the points do, and what is left is linear. *)

signature ROOTCERT_MONOTONE =
sig
  (*The theorem that a formula with these two unknowns holds.*)
  val prove: Proof.context -> Rootcert_Call.T -> term * term -> term -> thm
end

structure Rootcert_Monotone: ROOTCERT_MONOTONE =
struct

structure Exact = Rootcert_Exact
structure Reading = Rootcert_Reading
structure Replay = Rootcert_Replay
structure Call = Rootcert_Call
structure Formula = Rootcert_Formula

fun derivative p = map_index (fn (k, c) => Exact.times (Rat.of_int (k + 1), @0) c) (tl p)

fun mk_polynomial t p =
  fold_rev (fn (c, _) => fn rest => \<^term>\<open>(+) :: real \<Rightarrow> _\<close> $ Reading.mk_real c $ (\<^term>\<open>(*) :: real \<Rightarrow> _\<close> $ t $ rest))
    p \<^term>\<open>0 :: real\<close>

(*A guess at the direction: whether p is negative at the first of some points of the interval at which it is not zero.*)
fun starts_negative p (from, to) =
  let
    fun point k =
      (case (from, to) of
        (SOME a, SOME b) => a + (b - a) / (k + @1)
      | (SOME a, NONE) => a + k
      | (NONE, SOME b) => b - k
      | (NONE, NONE) => k)
    fun value x = fold_rev (fn (c, _) => fn rest => c + x * rest : Rat.rat) p @0
  in
    (case get_first (Option.filter (fn v => v <> @0) o value o point o Rat.of_int) (1 upto length p) of
      SOME v => v < @0
    | NONE => false)
  end

fun premises \<^Const_>\<open>implies for a b\<close> = a :: premises b
  | premises _ = []

(*Bounds on both points wherever the formula fails: the rational ends, and all lower and upper bounds.
  Those with a square root are taken from the premises, if these put the points in order.*)
fun room t (x, y) formula =
  let
    fun hull point = Formula.hull t (subst_free [(point, t)] (HOLogic.mk_not formula))
    val ordered = map_filter Reading.dest_relation (premises formula) |> map (fn (_, l, r) => (l, r))
    fun is_surd u = null (Term.add_frees u []) andalso exists_Const (fn (c, _) => c = \<^const_name>\<open>sqrt\<close>) u
    fun beside point = map_filter (fn (u, v) => if v aconv point andalso is_surd u then SOME u else NONE)
    fun in_order (first, last) =
      ((fst (hull first), snd (hull last)), beside first ordered, beside last (map swap ordered))
    val (ends as (from, to), lower, upper) =
      (case find_first (member (op =) ordered) [(x, y), (y, x)] of
        SOME points => in_order points
      | NONE => (Formula.unite (hull x) (hull y), [], []))
    val numbers = map Reading.mk_real o the_list
  in (ends, numbers from @ lower, numbers to @ upper) end

(*The condition that t is within the bounds, and the theorem that it has no holes.*)
fun mk_within ctxt t lower upper =
  let
    fun at_most a b = \<^Const>\<open>less_eq \<^Type>\<open>real\<close> for a b\<close>
    val within = fold_rev (curry HOLogic.mk_conj) (map (fn a => at_most a t) lower @ map (at_most t) upper) \<^Const>\<open>True\<close>
    val statement = HOLogic.mk_Trueprop (\<^Const>\<open>without_holes\<close> $ lambda t within)
  in
    (within, Goal.prove_internal ctxt [] (Thm.cterm_of ctxt statement)
      (fn _ => HEADGOAL (REPEAT_ALL_NEW (match_tac ctxt @{thms without_holes_intros}))))
  end

(*A decimal has a power of ten in it, which linear arithmetic does not evaluate.*)
fun power_conv ctxt ct =
  (case Thm.term_of ct of
    t as \<^Const_>\<open>power _ for _ _\<close> => if null (Term.add_frees t []) then Replay.numbers_conv ctxt ct else Conv.no_conv ct
  | _ => Conv.no_conv ct)

fun linear_tac ctxt = CONVERSION (Conv.top_sweep_conv power_conv ctxt) THEN' Replay.linear_tac ctxt []

fun prove outer (call: Call.T) (x, y) formula =
  let
    val (t, ctxt) = yield_singleton Variable.variant_fixes "t" outer |>> (fn name => Free (name, \<^typ>\<open>real\<close>))
    fun reify point side = Reading.reify t (subst_free [(point, t)] side)
    fun are_one (l, r) =
      not (l aconv x andalso r aconv y) andalso
      (case (try (reify x) l, try (reify y) r) of
        (SOME (_, p), SOME (_, q)) => p = q andalso length p > 1
      | _ => false)
    val pairs = map_filter Reading.dest_relation (Rootcert_Logic.atoms formula)
      |> map_filter (fn (_, l, r) => find_first are_one [(l, r), (r, l)])
      |> distinct (op =)
    val _ = null pairs andalso Formula.second_variable x y

    val (ends, lower, upper) = room t (x, y) formula
    val (within, without_holes) = mk_within ctxt t lower upper
    fun order_fact falls (l, r) () =
      let
        val oriented = falls ? (fn side => \<^term>\<open>uminus :: real \<Rightarrow> _\<close> $ side)
        val ((f, p), (g, _)) = (reify x (oriented l), reify y (oriented r))
        val slope = mk_polynomial t (derivative p)
        val keeps_sign =
          Rootcert_Table.prove_at ctxt call t (HOLogic.mk_imp (within, \<^term>\<open>(\<le>) (0 :: real)\<close> $ slope))
          handle Rootcert_Program.COUNTEREXAMPLE _ => raise Call.REFUSED (fn show =>
            "This polynomial both rises and falls within the linear bounds on " ^ show x ^ " and " ^ show y ^ ":\n  " ^ show l)
        val checked = Replay.checked ctxt (#mode call) (\<^Const>\<open>check_slope\<close> $ f $ g $ fst (Reading.reify t slope))
        val rule = @{thm rising_rule}
          |> infer_instantiate ctxt (map (fn (name, u) => ((name, 0), Thm.cterm_of ctxt u)) [("J", lambda t within), ("x", x), ("y", y)])
      in
        Thm.forall_intr (Thm.cterm_of ctxt t) keeps_sign
        COMP Conv.fconv_rule (Reading.throughout_conv Reading.value_conv ctxt) (rule OF [checked, without_holes])
      end

    fun either_order (sides as (l, _)) =
      let val falls = starts_negative (derivative (snd (reify x l))) ends
      in Call.either call Call.First (order_fact falls sides) (order_fact (not falls) sides) end

    val terms = distinct (op aconv) (maps (fn (l, r) => [l, r]) pairs @ [x, y])
  in
    (case Replay.abstractly ctxt linear_tac terms (map either_order pairs) (HOLogic.mk_Trueprop formula) of
      SOME theorem => theorem
    | NONE => raise Call.REFUSED (fn show =>
        "The goal does not follow from the linear bounds on " ^ show x ^ " and " ^ show y ^
        " and the direction of this polynomial:\n  " ^ show (fst (hd pairs))))
  end

end
