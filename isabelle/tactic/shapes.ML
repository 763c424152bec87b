(* Goals about one polynomial and one shape: an interval, a half-plane, a disc or a rectangle. *)

signature ROOTCERT_SHAPES =
sig
  val root_count_fact: Proof.context -> Rootcert_Call.T -> term -> term -> thm
  val card_fact: Proof.context -> Rootcert_Call.T -> term -> thm
  val prove_isolates: Proof.context -> Rootcert_Call.T -> term -> term -> term -> thm
  (*Takes a certificate for each case of the negated goal.*)
  val universal_tac: Proof.context -> Rootcert_Call.T -> term -> int -> tactic
end

structure Rootcert_Shapes: ROOTCERT_SHAPES =
struct

structure Exact = Rootcert_Exact
structure Certificate = Rootcert_Certificate
structure Reading = Rootcert_Reading
structure Program = Rootcert_Program
structure Replay = Rootcert_Replay
structure Call = Rootcert_Call

val difference = Reading.difference

(*The region is read only if the program has to be asked.*)
fun next_certificate ctxt call question poly region =
  Call.next call Call.Shape (fn () => Program.ask ctxt question poly (region ()))

fun certified_count ctxt (call as {mode, counts, ...}: Call.T) question poly region =
  let
    val _ = null poly andalso Call.zero_polynomial ()
    val certificate = next_certificate ctxt call question poly region
    val (quantity, numbers as (l, m, n)) = Certificate.count_claim certificate
    val tally = list_comb (\<^Const>\<open>Tally\<close>, map (HOLogic.mk_number \<^typ>\<open>nat\<close>) [l, m, n])
    val count =
     {poly = poly, quantity = quantity, region = Certificate.region certificate, numbers = numbers,
      theorem = Replay.certify ctxt mode poly (\<^Const>\<open>Count_Claim\<close> $ quantity $ tally) certificate}
  in Unsynchronized.change counts (cons count); count end

fun other_region () = error "The certificate is wrong for this goal: its region is not the goal's."


(** counts **)

val unions =
  let val (y, n) = (\<^Const>\<open>True\<close>, \<^Const>\<open>False\<close>)
  in [[y, n, n], [n, y, n], [n, n, y], [y, y, n], [n, y, y], [y, n, y], [y, y, y], [n, n, n]] end

(*A checked count, and the theorem that the set is a union of its region's zones.*)
fun count_for ctxt (call: Call.T) distinct x poly set =
  let
    fun fits ({quantity, ...}: Call.checked_count) = (quantity = \<^Const>\<open>Distinct\<close>) = distinct
    fun locate (count: Call.checked_count) =
      get_first (fn flags => Replay.same_set ctxt set (list_comb (\<^Const>\<open>zones\<close> $ #region count, flags))) unions
      |> Option.map (pair (#theorem count))
    fun fresh () =
      let
        val count = certified_count ctxt call (if distinct then Program.Count_Distinct else Program.Count) poly
          (fn () => Reading.region ctxt x (Reading.conditions ctxt x set))
      in
        if not (fits count) then Call.other_claim ()
        else
          (case locate count of
            SOME found => found
          | NONE =>
              if is_some (#inline call) then other_region ()
              else raise Reading.NOT_UNDERSTOOD ("This set is not made of a shape's inside, border and outside", set))
      end
  in
    (case get_first locate (filter (fn count => #poly count = poly andalso fits count) (! (#counts call))) of
      SOME found => found
    | NONE => fresh ())
  end

fun root_count_fact outer (call: Call.T) p set =
  let
    val (x, ctxt) = Reading.member_variable outer set
    val poly = Reading.polynomial ctxt x (\<^Const>\<open>poly \<open>fastype_of x\<close>\<close> $ p $ x)
    val (claim, same_set) = count_for ctxt call false x poly set
  in
    (@{thm count_rule} OF [claim, Replay.same_counts ctxt (#mode call) x p, same_set])
    |> Replay.calculate ctxt
    |> Conv.fconv_rule (HOLogic.Trueprop_conv (Conv.rewrs_conv (map mk_meta_eq @{thms counts.simps})))
  end

fun card_fact outer (call: Call.T) roots =
  let
    val (x, ctxt) = Reading.member_variable outer roots
    val (sides, set, split) = Replay.split_roots ctxt x roots
    val (claim, same_set) = count_for ctxt call true x (Reading.polynomial ctxt x (difference sides)) set
    val rule = Replay.for_roots ctxt roots @{thm card_rule}
      OF [claim, Replay.denotes ctxt (#mode call) x (difference sides), same_set]
  in Replay.calculate ctxt (split COMP rule) end


(** isolated roots **)

fun prove_isolates outer (call: Call.T) p set list =
  let
    val (x, ctxt) = Reading.member_variable outer set
    val poly = Reading.polynomial ctxt x (\<^Const>\<open>poly \<open>fastype_of x\<close>\<close> $ p $ x)
    fun region_of set = Reading.region ctxt x (Reading.conditions ctxt x set)
    fun unknown t = raise Reading.NOT_UNDERSTOOD ("This is not a closed interval or disc with a multiplicity", t)
    fun entry (t as \<^Const_>\<open>Pair _ _ for part multiplicity\<close>) =
          let
            val enclosure =
              (case region_of part of
                Exact.Interval (SOME (a, true), SOME (b, true)) => Certificate.mk_segment (a, b)
              | Exact.Disc disc => Certificate.mk_round disc
              | _ => unknown t)
          in
            (case (Replay.same_set ctxt part (\<^Const>\<open>enclosure_set\<close> $ enclosure), can HOLogic.dest_number multiplicity) of
              (SOME same, true) => (HOLogic.mk_prod (enclosure, multiplicity), same)
            | _ => unknown t)
          end
      | entry t = unknown t
    val (entries, same_parts) = split_list (map entry (HOLogic.dest_list list handle TERM _ => unknown list))
    val certificate = next_certificate ctxt call Program.Isolate poly (fn () => region_of set)
    val claim = Replay.certify ctxt (#mode call) poly
      (\<^Const>\<open>Roots_Claim\<close> $ HOLogic.mk_list \<^typ>\<open>enclosure \<times> nat\<close> entries) certificate
      handle Replay.REJECTED =>
        if is_some (#inline call) then raise Replay.REJECTED
        else raise Call.FALSE (fn show =>
          "These sets do not isolate the roots, or are too wide for the checker's tests:\n  " ^ show list)
    val same_set =
      (case Replay.same_set ctxt set (\<^Const>\<open>zone_set\<close> $ Certificate.region certificate $ \<^Const>\<open>Inside\<close>) of
        SOME same => same
      | NONE => other_region ())
    val same_enclosures =
      fold_rev (fn same => fn rest => @{thm same_enclosures.intros(2)} OF [same, rest])
        same_parts @{thm same_enclosures.intros(1)}
  in @{thm isolates_rule} OF [claim, Replay.same_counts ctxt (#mode call) x p, same_set, same_enclosures] end


(** universal statements, by refuting their negation **)

val statement_of = HOLogic.dest_Trueprop o Thm.prop_of

fun refute_real ctxt (call: Call.T) x (literal, (a, b)) bounds =
  let
    val relation =
      (case Reading.dest_relation (statement_of literal) of
        SOME (Reading.Below, _, _) => ">="
      | SOME (Reading.Not_Above, _, _) => ">"
      | _ => "!=")
    val certificate =
      next_certificate ctxt call (Program.Prove relation) (Reading.polynomial ctxt x (difference (a, b)))
        (fn () => Reading.region ctxt x (map statement_of bounds))
      handle Program.COUNTEREXAMPLE (from, to) =>
        raise Call.FALSE (fn show => "The goal is false at " ^
          (if from = to then show x ^ " = " ^ from
           else "an irrational " ^ show x ^ " between " ^ from ^ " and " ^ to) ^ ".")
    val comparison = Certificate.comparison certificate
    val function = difference (if member (op =) [\<^Const>\<open>Smaller\<close>, \<^Const>\<open>At_Most\<close>] comparison then (b, a) else (a, b))
    val claim = Replay.certify ctxt (#mode call) (Reading.polynomial ctxt x function)
      (\<^Const>\<open>Sign_Claim\<close> $ comparison) certificate
    val within = HOLogic.mk_mem (\<^term>\<open>complex_of_real\<close> $ x,
      \<^Const>\<open>zone_set\<close> $ Certificate.region certificate $ \<^Const>\<open>Inside\<close>)
    val sign =
      (case Replay.follows ctxt bounds within of
        SOME inside => @{thm sign_rule} OF [claim, Replay.denotes ctxt (#mode call) x function, inside]
      | NONE => other_region ())
  in
    (case get_first (try (fn rule => rule OF [sign, literal])) @{thms compares_contradictions} of
      SOME contradiction => contradiction
    | NONE => Call.other_claim ())
  end

fun refute_complex ctxt (call: Call.T) x (literal, sides) bounds =
  let
    val function = difference sides
    val {numbers = (l, m, n), region, theorem, ...} =
      certified_count ctxt call Program.Count (Reading.polynomial ctxt x function)
        (fn () => Reading.region ctxt x (map statement_of bounds))
    fun is_zero k = HOLogic.mk_eq (apply2 (HOLogic.mk_number \<^typ>\<open>nat\<close>) (k, 0))
    val root_free = list_comb (\<^Const>\<open>zones\<close> $ region, map is_zero [l, m, n])
  in
    (case Replay.follows ctxt bounds (HOLogic.mk_mem (x, root_free)) of
      SOME inside =>
        @{thm notE [where R = False]} OF [@{thm no_root_rule} OF [theorem, Replay.denotes ctxt (#mode call) x function, inside], literal]
    | NONE =>
        if is_some (#inline call) then other_region ()
        else raise Reading.NOT_UNDERSTOOD ("One shape does not separate the roots of this equation", statement_of literal))
  end

(*The last literal comes from the conclusion. Assumptions outside the fragment are left aside, and
  are blamed only if the goal is false without them.*)
fun refute ctxt call goal parameters assumptions =
  let
    val literals = assumptions |> filter (fn fact => can statement_of fact andalso statement_of fact <> \<^Const>\<open>True\<close>)
    val conclusion = the_default \<^Const>\<open>True\<close> (try (statement_of o List.last) literals)
    val variables = filter (Reading.is_number_type o fastype_of) (map Free (rev (Term.add_frees conclusion [])))
    val x =
      (case inter (op =) parameters variables @ variables of
        x :: _ => x
      | [] => raise Reading.NOT_UNDERSTOOD ("This is neither a count nor a condition on a real or complex variable", goal))
    val is_real = fastype_of x = \<^typ>\<open>real\<close>
    val relevant = filter (fn literal => Logic.occs (x, Thm.prop_of literal)) literals

    fun sides_of t =
      (case (t, Reading.dest_relation t) of
        (\<^Const_>\<open>HOL.eq \<^Type>\<open>complex\<close> for a b\<close>, _) => if is_real then NONE else SOME (a, b)
      | (_, SOME (_, a, b)) => if is_real then SOME (a, b) else NONE
      | _ => NONE)
    fun fault f = (f (); NONE) handle exn as Reading.NOT_UNDERSTOOD _ => SOME exn
    fun is_polynomial sides = is_none (fault (fn () => Reading.polynomial ctxt x (difference sides)))
    val _ =
      (case sides_of conclusion of
        SOME sides => ignore (Reading.polynomial ctxt x (difference sides))
      | NONE => Reading.check_condition ctxt x conclusion)

    val candidates = map statement_of relevant
      |> map_filter (fn t => Option.map (pair t) (Option.mapPartial (Option.filter is_polynomial) (sides_of t)))
    val main = Reading.main_condition ctxt x candidates
    val (chosen, others) = relevant
      |> List.partition (fn literal => exists (fn (t, _) => t aconv statement_of literal) (the_list main))
    val faults = map (fn literal => fault (fn () => Reading.check_condition ctxt x (statement_of literal))) others
    val bounds = map_filter (fn (literal, NONE) => SOME literal | _ => NONE) (others ~~ faults)
    fun blame otherwise = Exn.reraise (the_default otherwise (get_first I faults))
  in
    (case main of
      NONE => blame (Reading.NOT_UNDERSTOOD ("No polynomial equation goes with this condition", conclusion))
    | SOME (_, sides) =>
        (if is_real then refute_real else refute_complex) ctxt call x (hd chosen, sides) bounds
          handle exn as Call.FALSE _ => blame exn)
  end

fun split_assumptions_tac ctxt =
  CONVERSION (Conv.params_conv ~1 (fn ctxt => Conv.prems_conv ~1 (Reading.condition_conv ctxt)) ctxt) THEN'
  (TRY o REPEAT_ALL_NEW (ematch_tac ctxt @{thms FalseE conjE exE disjE linorder_neqE [where 'a = real]}))

fun universal_tac ctxt call goal =
  Object_Logic.atomize_prems_tac ctxt THEN'
  split_assumptions_tac ctxt THEN_ALL_NEW
  (resolve_tac ctxt @{thms ccontr} THEN' split_assumptions_tac ctxt) THEN_ALL_NEW
  Call.focus_tac ctxt (fn {context, params, prems, ...} => refute context call goal (map (Thm.term_of o snd) params) prems)

end
