(* Arithmetic on counts. One shape is tried first, since its certificate is the cheapest. *)

signature ROOTCERT_COUNTS =
sig
  val has_count: term -> bool
  (*The theorem that gives the value of a count, if the term is one.*)
  val value: Proof.context -> Rootcert_Call.T -> term -> thm option
  val prove: Proof.context -> Rootcert_Call.T -> term -> thm
end

structure Rootcert_Counts: ROOTCERT_COUNTS =
struct

structure Reading = Rootcert_Reading
structure Replay = Rootcert_Replay
structure Call = Rootcert_Call
structure Shapes = Rootcert_Shapes
structure Table = Rootcert_Table
structure Condition = Rootcert_Condition

fun is_real set = fastype_of set = \<^typ>\<open>real set\<close>

fun root_count_fact ctxt call p set =
  Call.either call Call.Second (fn () => Shapes.root_count_fact ctxt call p set)
    (fn () => (if is_real set then Table.root_count_fact else Condition.root_count_fact) ctxt call p set)

fun card_fact ctxt call set =
  Call.either call Call.Second (fn () => Shapes.card_fact ctxt call set)
    (fn () => if is_real set then Table.card_fact ctxt call set else Condition.finite_card ctxt call set RS conjunct2)

fun order_sum_fact outer (call: Call.T) p roots =
  let
    val (x, ctxt) = Reading.member_variable outer roots
    val (sides, set, split) = Replay.split_roots ctxt x roots
    val value = \<^Const>\<open>poly \<open>fastype_of x\<close>\<close> $ p $ x
    val poly = Reading.polynomial ctxt x value
    val denotes = Replay.denotes ctxt (#mode call) x
    val same_roots =
      (case find_first (fn (t, _) => Reading.polynomial ctxt x t = poly)
          [(Reading.difference sides, @{thm disjI1}), (Reading.difference (swap sides), @{thm disjI2})] of
        SOME (t, side) => denotes t RS side
      | NONE => raise Reading.NOT_UNDERSTOOD
          ("The equation of this set is not that of the polynomial whose orders are added", roots))
    val rule = Replay.for_roots ctxt roots @{thm order_sum_rule} OF [denotes value, same_roots]
  in @{thm trans} OF [split COMP rule, root_count_fact outer call p set] end

(*For a term that is a count, the way to its value.*)
fun count_fact \<^Const_>\<open>root_count _ for p set\<close> = SOME (fn ctxt => fn call => root_count_fact ctxt call p set)
  | count_fact \<^Const_>\<open>card _ for roots\<close> = SOME (fn ctxt => fn call => card_fact ctxt call roots)
  | count_fact \<^Const_>\<open>sum _ _ for \<open>Abs (_, _, \<^Const_>\<open>order _ for \<open>Bound 0\<close> p\<close>)\<close> roots\<close> =
      if loose_bvar1 (p, 0) then NONE else SOME (fn ctxt => fn call => order_sum_fact ctxt call p roots)
  | count_fact _ = NONE

fun count_terms t =
  (case (count_fact t, t) of
    (SOME _, _) => not (loose_bvar (t, 0)) ? insert (op aconv) t
  | (_, u $ v) => count_terms u #> count_terms v
  | (_, Abs (_, _, body)) => count_terms body
  | _ => I)

val has_count = exists_subterm (is_some o count_fact)

fun value ctxt call t = Option.map (fn fact => fact ctxt call) (count_fact t)

(*With a variable in place of each count, what is left is arithmetic on natural numbers.*)
fun prove ctxt call goal =
  let
    val terms = rev (count_terms goal [])
    val _ = null terms andalso raise Reading.NOT_UNDERSTOOD ("A count must not depend on a bound variable", goal)
    val facts = map (fn t => the (count_fact t) ctxt call) terms
    fun known show = cat_lines (map (prefix "  " o show o Thm.prop_of) facts)
  in
    (case Replay.abstractly ctxt Replay.arithmetic_tac terms facts goal of
      SOME theorem => theorem
    | NONE => raise Call.FALSE (fn show => "The goal does not follow from the true count:\n" ^ known show))
  end

end
