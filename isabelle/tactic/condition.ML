(* Complex roots in a region that is made of lines and circles. *)

signature ROOTCERT_CONDITION =
sig
  val root_count_fact: Proof.context -> Rootcert_Call.T -> term -> term -> thm
  (*The theorem finite roots & card roots = n.*)
  val finite_card: Proof.context -> Rootcert_Call.T -> term -> thm
  (*Shows that no root meets the assumptions and the negated conclusion.*)
  val universal_tac: Proof.context -> Rootcert_Call.T -> int -> tactic
end

structure Rootcert_Condition: ROOTCERT_CONDITION =
struct

structure JSON = Rootcert_JSON
structure Exact = Rootcert_Exact
structure Certificate = Rootcert_Certificate
structure Reading = Rootcert_Reading
structure Replay = Rootcert_Replay
structure Call = Rootcert_Call
structure Tree = Rootcert_Logic

val statement_of = HOLogic.dest_Trueprop o Thm.prop_of


(* comparisons *)

fun distances_conv ctxt z (v, w) ct =
  (case Reading.polynomial ctxt z (Reading.difference (v, w)) of
    [(a, b)] =>
      let
        fun apart part c = HOLogic.mk_eq (Reading.difference (part $ v, part $ w), Reading.mk_real c)
        val offset = the (Replay.follows ctxt [] (HOLogic.mk_conj (apart \<^Const>\<open>Re\<close> a, apart \<^Const>\<open>Im\<close> b)))
      in Conv.rewrs_conv (map (fn rule => mk_meta_eq (offset RS rule)) @{thms distances_as_line}) ct end
  | _ => raise Reading.NOT_UNDERSTOOD ("These must be the distances of the variable from two points", Thm.term_of ct))

(*Afterwards each comparison is about one line or one circle.*)
fun curves_conv ctxt z = Tree.atoms_conv (fn ct =>
  (case (Thm.term_of ct, Reading.dest_relation (Thm.term_of ct)) of
    (\<^Const_>\<open>HOL.eq \<^Type>\<open>complex\<close> for _ _\<close>, _) => Conv.rewr_conv (mk_meta_eq @{thm point_as_circle})
  | (_, SOME (_, \<^Const_>\<open>norm \<^Type>\<open>complex\<close> for v\<close>, \<^Const_>\<open>norm \<^Type>\<open>complex\<close> for w\<close>)) =>
      distances_conv ctxt z (v, w)
  | _ => fn ct =>
      (case try (Rootcert_Cases.split_conv ctxt) ct of
        SOME cases => Thm.transitive cases (curves_conv ctxt z (Thm.rhs_of cases))
      | NONE => Conv.all_conv ct)) ct)

(*A curve, and whether the comparison holds where the curve's measure is below its level, at it, and above it.*)
datatype curve = Line of Rat.rat * Rat.rat * Rat.rat | Circle of Exact.complex * Rat.rat | No_Curve
type side = curve * (bool * bool * bool)

fun side ctxt z t : side =
  let
    fun values r = (r <> Reading.Equal, r <> Reading.Below, false)
    fun constant holds = (No_Curve, (holds, holds, holds))
  in
    (case Reading.atom ctxt z t of
      Reading.Line (r, c, u, v) =>
        if u <> @0 orelse v <> @0 then (Line (c, u, v), values r)
        else constant (c < @0 andalso #1 (values r) orelse c = @0 andalso #2 (values r))
    | Reading.Circle (centre, radius) =>
        let
          val (r, left, _) = the (Reading.dest_relation t)
          val (below, at, above) = values r
          val found = (case left of \<^Const_>\<open>norm \<^Type>\<open>complex\<close> for _\<close> => (below, at, above) | _ => (above, at, below))
        in if radius < @0 then constant (#3 found) else (Circle (centre, radius), found) end)
  end

fun spell_side ((curve, (below, at, above)): side) =
  let
    fun number c = "(" ^ Exact.spell_complex c ^ ")"
    fun real x = number (x, @0)
    val symbol = " " ^ (if below then "<" else if above then ">" else "") ^ (if at then "=" else "") ^ " "
  in
    (case curve of
      Line (c, u, v) => real u ^ "*Re(z) + " ^ real v ^ "*Im(z)" ^ symbol ^ real (~ c)
    | Circle (centre, radius) => "abs(z - " ^ number centre ^ ")" ^ symbol ^ real radius
    | No_Curve => Value.print_bool at)
  end

(*The checker finds the count on a line only under the very half-plane that the certificate has for it.*)
fun zone_test counted ((curve, (below, at, above)): side) =
  let fun zones shape flags = list_comb (\<^Const>\<open>Zones\<close> $ shape, map Certificate.mk_bool flags) in
    (case curve of
      Line (c, u, v) =>
        let
          fun is_on (x, y) = c + u * x + v * y = @0
          val (x, y) = if u = @0 then (@0, ~ c / v) else (~ c / u, @0)
          val ends as ((x0, y0), (x1, y1)) =
            find_first (fn (a, b) => is_on a andalso is_on b andalso a <> b) counted
            |> the_default ((x, y), (x - v, y + u))
          val is_above_inside = v * (x1 - x0) > u * (y1 - y0)
        in zones (Certificate.mk_half_plane ends) (if is_above_inside then [above, at, below] else [below, at, above]) end
    | Circle disc => zones (Certificate.mk_disc disc) [below, at, above]
    | No_Curve => zones \<^Const>\<open>Plane\<close> [at, false, false])
  end


(* counts *)

fun read ctxt z set =
  let val membership = Conv.fconv_rule (Conv.arg_conv (curves_conv ctxt z)) (Reading.membership ctxt z set)
  in (membership, Tree.read (side ctxt z) (Thm.term_of (Thm.rhs_of membership))) end

val meaning_conv = Reading.rewrite_with \<^context> @{thms satisfied.simps}

(*The theorem P ~= 0 & counts k P set n.*)
fun count ctxt (call: Call.T) distinct z poly set =
  let
    val _ = null poly andalso Call.zero_polynomial ()
    val (membership, sides) = read ctxt z set
    val certificate = Call.next call Call.Root_Sides
      (fn () => Rootcert_Program.ask_condition ctxt {distinct = distinct} poly (Tree.spell spell_side sides))
    val quantity = if distinct then \<^Const>\<open>Distinct\<close> else \<^Const>\<open>Multiple\<close>
    val n =
      if JSON.field "claim" certificate = JSON.Text "shared" then 0
      else (case Certificate.count_claim certificate of (k, (n, _, _)) => if k = quantity then n else Call.other_claim ())
    val test = zone_test (Certificate.counted_lines certificate)
    val data = Tree.combination \<^typ>\<open>zone_test\<close> test sides
    val ps = Replay.coefficients poly
    val checked = Replay.checked ctxt (#mode call)
      (\<^Const>\<open>check_root_sides\<close> $ ps $ data $ quantity $ Certificate.mk_nat n $ Certificate.root_sides ps certificate)

    fun as_test t =
      (case Replay.follows ctxt [] (HOLogic.mk_eq (t, \<^Const>\<open>meets\<close> $ z $ test (side ctxt z t))) of
        SOME same => (t, mk_meta_eq same)
      | NONE => raise Reading.NOT_UNDERSTOOD ("This is not seen to be a side of a line or a circle", t))
    val tests = map as_test (Library.distinct (op aconv) (Tree.atoms (Thm.term_of (Thm.rhs_of membership))))
    val as_tests = Tree.atoms_conv (the o AList.lookup (op aconv) tests o Thm.term_of) (Thm.rhs_of membership)
    val meaning = meaning_conv ctxt
      (Thm.cterm_of ctxt (\<^Const>\<open>satisfied \<^typ>\<open>zone_test\<close>\<close> $ (\<^Const>\<open>meets\<close> $ z) $ data))
  in
    Thm.abstract_rule "z" (Thm.cterm_of ctxt z) (Thm.transitive (Thm.transitive membership as_tests) (Thm.symmetric meaning))
    RS (checked RS @{thm sides_rule})
  end

fun root_count_fact outer (call: Call.T) p set =
  let
    val (z, ctxt) = Reading.member_variable outer set
    val poly = Reading.polynomial ctxt z (\<^Const>\<open>poly \<^Type>\<open>complex\<close>\<close> $ p $ z)
  in @{thm sides_count_rule} OF [count ctxt call false z poly set, Replay.same_counts ctxt (#mode call) z p] end

fun finite_card outer (call: Call.T) roots =
  let
    val (z, ctxt) = Reading.member_variable outer roots
    val (sides, set, split) = Replay.split_roots ctxt z roots
    val function = Reading.difference sides
    val rule = Replay.for_roots ctxt roots @{thm sides_card_rule}
      OF [count ctxt call true z (Reading.polynomial ctxt z function) set, Replay.denotes ctxt (#mode call) z function]
  in split COMP rule end


(* where all roots lie *)

(*Assumptions outside the fragment are left aside, and are blamed only if the goal is false without them.*)
fun refute ctxt call assumptions =
  let
    val literals = filter (can statement_of) assumptions
    val last = the_default \<^Const>\<open>True\<close> (try (statement_of o List.last) literals)
    val z =
      (case filter (fn (_, T) => T = \<^typ>\<open>complex\<close>) (maps (fn fact => Term.add_frees (Thm.prop_of fact) []) (rev literals)) of
        z :: _ => Free z
      | [] => raise Reading.NOT_UNDERSTOOD ("This is not a condition on a complex variable", last))
    fun is_relevant t = Logic.occs (z, t) orelse null (Term.add_frees t []) andalso t <> \<^Const>\<open>True\<close>
    val relevant = filter (is_relevant o statement_of) literals
    fun set_of t = \<^Const>\<open>Collect \<^Type>\<open>complex\<close>\<close> $ lambda z t

    fun fault f = (f (); NONE) handle exn as Reading.NOT_UNDERSTOOD _ => SOME exn
    val equations = map statement_of relevant |> map_filter
      (fn t as \<^Const_>\<open>HOL.eq \<^Type>\<open>complex\<close> for a b\<close> =>
          if is_some (fault (fn () => Reading.polynomial ctxt z (Reading.difference (a, b)))) then NONE else SOME (t, (a, b))
        | _ => NONE)
    val main = map fst (the_list (Reading.main_condition ctxt z equations))
    val (chosen, others) = List.partition (member (op aconv) main o statement_of) relevant
    val faults = map (fn literal => fault (fn () => read ctxt z (set_of (statement_of literal)))) others
    fun blame otherwise = Exn.reraise (the_default otherwise (get_first I faults))
    val _ = null chosen andalso blame (Reading.NOT_UNDERSTOOD ("No polynomial equation goes with this condition", last))

    val usable = map_filter (fn (literal, NONE) => SOME literal | _ => NONE) (others ~~ faults) @ [hd chosen]
    val all = foldr1 (fn (a, b) => conjI OF [a, b]) usable
    val counted = finite_card ctxt call (set_of (statement_of all))
    val rule = infer_instantiate ctxt [(("z", 0), Thm.cterm_of ctxt z)] @{thm no_member_rule}
  in
    (case try (fn () => counted RS rule) () of
      SOME no_member => all RS no_member
    | NONE => blame (Call.FALSE (fn show =>
        "The goal is false. The roots that break it are counted by\n  " ^ show (Thm.prop_of (counted RS conjunct2)))))
  end

fun universal_tac ctxt call i state =
 (Call.require call Call.Root_Sides;
  (Object_Logic.atomize_prems_tac ctxt THEN'
   resolve_tac ctxt @{thms ccontr} THEN'
   CONVERSION (Conv.params_conv ~1 (fn ctxt => Conv.prems_conv ~1 (Reading.condition_conv ctxt)) ctxt) THEN'
   (fn i => REPEAT_DETERM (ematch_tac ctxt @{thms conjE exE} i)) THEN'
   Call.focus_tac ctxt (fn {context, prems, ...} => refute context call prems)) i state)

end
