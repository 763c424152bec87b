(* The proof method: it splits a goal into counts, isolations and signs, and gets a certificate for each. *)

signature ROOTCERT_METHOD =
sig
  (*After a success, print is given the call that holds the certificates.*)
  val tac: Proof.context -> {kernel: bool, print: string -> unit, certificates: string list} -> int -> tactic
end

structure Rootcert_Method: ROOTCERT_METHOD =
struct

structure Exact = Rootcert_Exact
structure Certificate = Rootcert_Certificate
structure Reading = Rootcert_Reading
structure Program = Rootcert_Program
structure Replay = Rootcert_Replay

exception FALSE of (term -> string) -> string  (*the message, given a way to show terms*)


(** the state of one call **)

type checked_count = {poly: Exact.poly, quantity: term, region: term, numbers: int * int * int, theorem: thm}

type call =
 {mode: Rootcert_Evaluation.mode,
  inline: string list Unsynchronized.ref option,  (*those still unused; NONE if the program is to run*)
  used: Rootcert_JSON.T list Unsynchronized.ref,
  counts: checked_count list Unsynchronized.ref}  (*one certificate serves inside, border and outside*)

(*The region is read only if the program has to be asked.*)
fun next_certificate ctxt ({inline, used, ...}: call) question poly region =
  let
    val text =
      (case inline of
        NONE => Program.ask ctxt question poly (region ())
      | SOME (Unsynchronized.ref []) => error "The goal needs more certificates than were given."
      | SOME (unused as Unsynchronized.ref (first :: rest)) => (unused := rest; first))
    val certificate = Certificate.shorten (Rootcert_JSON.parse text)
  in Unsynchronized.change used (cons certificate); certificate end

fun certified_count ctxt (call as {mode, counts, ...}: call) question poly region =
  let
    val _ = null poly andalso error "The polynomial is zero, so every number is a root."
    val certificate = next_certificate ctxt call question poly region
    val (quantity, numbers as (l, m, n)) = Certificate.count_claim certificate
    val tally = list_comb (\<^Const>\<open>Tally\<close>, map (HOLogic.mk_number \<^typ>\<open>nat\<close>) [l, m, n])
    val count =
     {poly = poly, quantity = quantity, region = Certificate.region certificate, numbers = numbers,
      theorem = Replay.certify ctxt mode poly (\<^Const>\<open>Count_Claim\<close> $ quantity $ tally) certificate}
  in Unsynchronized.change counts (cons count); count end

fun other_claim () = error "The certificate is wrong for this goal: it makes another kind of claim."

fun other_region () = error "The certificate is wrong for this goal: its region is not the goal's."

fun is_number_type T = T = \<^typ>\<open>real\<close> orelse T = \<^typ>\<open>complex\<close>

fun difference (a, b) = \<^Const>\<open>minus \<open>fastype_of a\<close>\<close> $ a $ b

fun conjuncts \<^Const_>\<open>conj for a b\<close> = conjuncts a @ conjuncts b
  | conjuncts t = [t]

(*A fresh variable for the members of a set, named as the user named it.*)
fun member_variable ctxt set =
  let
    val T = HOLogic.dest_setT (fastype_of set)
    val name = (case set of \<^Const_>\<open>Collect _ for \<open>Abs (name, _, _)\<close>\<close> => name | _ => "x")
    val _ = is_number_type T orelse raise Reading.NOT_UNDERSTOOD ("This is not a set of real or complex numbers", set)
  in yield_singleton Variable.variant_fixes name ctxt |>> (fn x => Free (x, T)) end

fun membership ctxt x set = Reading.condition_conv ctxt (Thm.cterm_of ctxt (HOLogic.mk_mem (x, set)))

fun conditions ctxt x set = conjuncts (Thm.term_of (Thm.rhs_of (membership ctxt x set)))

(*The condition that holds the polynomial: the last that is plainly one, else the last of all.*)
fun main_condition ctxt x candidates =
  let
    fun is_plain (t, sides) =
      exists_Const (fn (c, _) => c = \<^const_name>\<open>poly\<close>) t orelse
      length (Reading.polynomial ctxt x (difference sides)) > 2
  in
    (case find_first is_plain (rev candidates) of NONE => try List.last candidates | found => found)
  end


(** counts **)

val unions =
  let val (y, n) = (\<^Const>\<open>True\<close>, \<^Const>\<open>False\<close>)
  in [[y, n, n], [n, y, n], [n, n, y], [y, y, n], [n, y, y], [y, n, y], [y, y, y], [n, n, n]] end

(*A checked count, and the theorem that the set is a union of its region's zones.*)
fun count_for ctxt (call: call) distinct x poly set =
  let
    fun fits ({quantity, ...}: checked_count) = (quantity = \<^Const>\<open>Distinct\<close>) = distinct
    fun locate (count: checked_count) =
      get_first (fn flags => Replay.same_set ctxt set (list_comb (\<^Const>\<open>zones\<close> $ #region count, flags))) unions
      |> Option.map (pair (#theorem count))
    fun fresh () =
      let
        val count = certified_count ctxt call (if distinct then Program.Count_Distinct else Program.Count) poly
          (fn () => Reading.region ctxt x (conditions ctxt x set))
      in
        if not (fits count) then other_claim ()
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

fun root_count_fact outer (call: call) p set =
  let
    val (x, ctxt) = member_variable outer set
    val poly = Reading.polynomial ctxt x (\<^Const>\<open>poly \<open>fastype_of x\<close>\<close> $ p $ x)
    val (claim, same_set) = count_for ctxt call false x poly set
  in
    (@{thm count_rule} OF [claim, Replay.same_counts ctxt (#mode call) x p, same_set])
    |> Replay.calculate ctxt
    |> Conv.fconv_rule (HOLogic.Trueprop_conv (Conv.rewrs_conv (map mk_meta_eq @{thms counts.simps})))
  end

(*Takes a set of roots apart: the sides of its equation, the set of its other conditions, and the
  theorem that these make it up.*)
fun split_roots ctxt x roots =
  let
    val T = fastype_of x
    val all = conditions ctxt x roots
    val equations = all |> map_filter
      (fn t as \<^Const_>\<open>HOL.eq U for a b\<close> => if U = T then SOME (t, (a, b)) else NONE | _ => NONE)
    val (equation, sides) =
      (case main_condition ctxt x equations of
        SOME found => found
      | NONE => raise Reading.NOT_UNDERSTOOD ("This set has no polynomial equation among its conditions", roots))
    val set = \<^Const>\<open>Collect T\<close> $ lambda x (fold_rev (curry HOLogic.mk_conj) (remove (op aconv) equation all) \<^Const>\<open>True\<close>)
    val split =
      Goal.prove_internal ctxt []
        (Thm.cterm_of ctxt (HOLogic.mk_Trueprop (HOLogic.mk_eq
          (HOLogic.mk_mem (x, roots), HOLogic.mk_conj (HOLogic.mk_mem (x, set), equation)))))
        (fn _ => HEADGOAL
          (CONVERSION (HOLogic.Trueprop_conv (Conv.arg1_conv (K (membership ctxt x roots)))) THEN'
           REPEAT_ALL_NEW (eq_assume_tac ORELSE' ematch_tac ctxt @{thms conjE CollectE} ORELSE'
             match_tac ctxt @{thms iffI conjI CollectI TrueI})))
  in (sides, set, Thm.forall_intr (Thm.cterm_of ctxt x) split) end

fun for_roots ctxt roots = infer_instantiate ctxt [(("T", 0), Thm.cterm_of ctxt roots)]

fun card_fact outer (call: call) roots =
  let
    val (x, ctxt) = member_variable outer roots
    val (sides, set, split) = split_roots ctxt x roots
    val (claim, same_set) = count_for ctxt call true x (Reading.polynomial ctxt x (difference sides)) set
    val rule = for_roots ctxt roots @{thm card_rule}
      OF [claim, Replay.denotes ctxt (#mode call) x (difference sides), same_set]
  in Replay.calculate ctxt (split COMP rule) end

fun order_sum_fact outer (call: call) p roots =
  let
    val (x, ctxt) = member_variable outer roots
    val (sides, set, split) = split_roots ctxt x roots
    val value = \<^Const>\<open>poly \<open>fastype_of x\<close>\<close> $ p $ x
    val poly = Reading.polynomial ctxt x value
    val denotes = Replay.denotes ctxt (#mode call) x
    val same_roots =
      (case find_first (fn (t, _) => Reading.polynomial ctxt x t = poly)
          [(difference sides, @{thm disjI1}), (difference (swap sides), @{thm disjI2})] of
        SOME (t, side) => denotes t RS side
      | NONE => raise Reading.NOT_UNDERSTOOD
          ("The equation of this set is not that of the polynomial whose orders are added", roots))
    val rule = for_roots ctxt roots @{thm order_sum_rule} OF [denotes value, same_roots]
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

(*With a variable in place of each count, what is left is arithmetic on natural numbers.*)
fun prove_counts ctxt call goal =
  let
    val terms = rev (count_terms goal [])
    val _ = null terms andalso raise Reading.NOT_UNDERSTOOD ("A count must not depend on a bound variable", goal)
    val facts = map (fn t => the (count_fact t) ctxt call) terms
    val (names, inner) = Variable.variant_fixes (map (K "n") terms) ctxt
    val variables = map (fn name => Free (name, \<^typ>\<open>nat\<close>)) names
    val abstract = subst_free (map Envir.beta_eta_contract terms ~~ variables) o Envir.beta_eta_contract
    val statement = Logic.list_implies (map (abstract o Thm.prop_of) facts, abstract goal)
    fun known show = cat_lines (map (prefix "  " o show o Thm.prop_of) facts)
  in
    (case SINGLE (SOLVED' (Replay.arithmetic_tac inner) 1) (Goal.init (Thm.cterm_of inner statement)) of
      SOME proved =>
        Goal.finish inner proved
        |> Drule.forall_intr_list (map (Thm.cterm_of inner) variables)
        |> Drule.forall_elim_list (map (Thm.cterm_of inner) terms)
        |> (fn rule => rule OF facts)
    | NONE => raise FALSE (fn show => "The goal does not follow from the true count:\n" ^ known show))
  end


(** isolated roots **)

fun prove_isolates outer (call: call) p set list =
  let
    val (x, ctxt) = member_variable outer set
    val poly = Reading.polynomial ctxt x (\<^Const>\<open>poly \<open>fastype_of x\<close>\<close> $ p $ x)
    fun region_of set = Reading.region ctxt x (conditions ctxt x set)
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
        else raise FALSE (fn show =>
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

fun refute_real ctxt (call: call) x (literal, (a, b)) bounds =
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
        raise FALSE (fn show => "The goal is false at " ^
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
    | NONE => other_claim ())
  end

fun refute_complex ctxt (call: call) x (literal, sides) bounds =
  let
    val function = difference sides
    val {numbers = (l, m, n), region, theorem, ...} =
      certified_count ctxt call Program.Count (Reading.polynomial ctxt x function)
        (fn () => Reading.region ctxt x (map statement_of bounds))
    fun is_zero k = HOLogic.mk_eq (apply2 (HOLogic.mk_number \<^typ>\<open>nat\<close>) (k, 0))
    val root_free = list_comb (\<^Const>\<open>zones\<close> $ region, map is_zero [l, m, n])
    fun found () =
      let
        val set = \<^term>\<open>Collect :: _ \<Rightarrow> complex set\<close> $
          lambda x (foldr1 HOLogic.mk_conj (map statement_of (bounds @ [literal])))
        val count = Thm.prop_of (card_fact ctxt call set)
      in fn show => "The goal is false. The roots that break it are counted by\n  " ^ show count end
  in
    (case Replay.follows ctxt bounds (HOLogic.mk_mem (x, root_free)) of
      SOME inside =>
        @{thm notE [where R = False]} OF [@{thm no_root_rule} OF [theorem, Replay.denotes ctxt (#mode call) x function, inside], literal]
    | NONE => if is_some (#inline call) then other_region () else raise FALSE (found ()))
  end

(*The last literal comes from the conclusion. Assumptions outside the fragment are left aside, and
  are blamed only if the goal is false without them.*)
fun refute ctxt call goal parameters assumptions =
  let
    val literals = assumptions |> filter (fn fact => can statement_of fact andalso statement_of fact <> \<^Const>\<open>True\<close>)
    val conclusion = the_default \<^Const>\<open>True\<close> (try (statement_of o List.last) literals)
    val variables = filter (is_number_type o fastype_of) (map Free (rev (Term.add_frees conclusion [])))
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
    val main = main_condition ctxt x candidates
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
          handle exn as FALSE _ => blame exn)
  end

(*Focusing invents names for the parameters. Failures give them back the user's.*)
fun focus_tac ctxt prove = SUBGOAL (fn (subgoal, i) =>
  Subgoal.FOCUS (fn focus as {context, params, ...} =>
    let
      val names = map (fst o dest_Free o Thm.term_of o snd) params ~~ map fst (Logic.strip_params subgoal)
      val original = perhaps (AList.lookup (op =) names)
      val rename = Term.map_abs_vars original o map_aterms (fn Free (x, T) => Free (original x, T) | t => t)
      val theorem = prove focus
        handle Reading.NOT_UNDERSTOOD (reason, t) => raise Reading.NOT_UNDERSTOOD (reason, rename t)
          | FALSE message => raise FALSE (fn show => message (show o rename))
    in HEADGOAL (resolve_tac context [theorem]) end) ctxt i)

fun split_assumptions_tac ctxt =
  CONVERSION (Conv.params_conv ~1 (fn ctxt => Conv.prems_conv ~1 (Reading.condition_conv ctxt)) ctxt) THEN'
  (TRY o REPEAT_ALL_NEW (ematch_tac ctxt @{thms FalseE conjE exE disjE linorder_neqE [where 'a = real]}))

fun universal_tac ctxt call goal =
  Object_Logic.atomize_prems_tac ctxt THEN'
  split_assumptions_tac ctxt THEN_ALL_NEW
  (resolve_tac ctxt @{thms ccontr} THEN' split_assumptions_tac ctxt) THEN_ALL_NEW
  focus_tac ctxt (fn {context, params, prems, ...} => refute context call goal (map (Thm.term_of o snd) params) prems)


(** the method **)

fun conclusion_tac ctxt prove =
  focus_tac ctxt (fn {context, concl, ...} => prove context (Thm.term_of concl))

fun solve_tac ctxt call = SUBGOAL (fn (subgoal, i) =>
  let
    val goal = Logic.strip_assums_concl subgoal
    fun by rules = match_tac ctxt rules THEN_ALL_NEW solve_tac ctxt call
    val has_count = exists_subterm (is_some o count_fact) goal
  in
    (case HOLogic.dest_Trueprop goal of
      \<^Const_>\<open>conj for _ _\<close> => by @{thms conjI}
    | \<^Const_>\<open>isolates _ for _ _ _\<close> =>
        conclusion_tac ctxt (fn ctxt => fn t =>
          let val argument = nth (snd (strip_comb (HOLogic.dest_Trueprop t)))
          in prove_isolates ctxt call (argument 0) (argument 1) (argument 2) end)
    | t =>
        if has_count then conclusion_tac ctxt (fn ctxt => prove_counts ctxt call)
        else
          (case t of
            \<^Const_>\<open>All _ for _\<close> => by @{thms allI}
          | \<^Const_>\<open>Ball _ for _ _\<close> => by @{thms ballI}
          | \<^Const_>\<open>implies for _ _\<close> => by @{thms impI}
          | \<^Const_>\<open>HOL.eq \<^Type>\<open>bool\<close> for _ _\<close> => by @{thms iffI}
          | \<^Const_>\<open>Ex _ for _\<close> => by @{thms exists_rule}
          | \<^Const_>\<open>Bex _ for _ _\<close> => by @{thms Bex_def [THEN iffD2]}
          | \<^Const_>\<open>Ex1 _ for _\<close> => by @{thms exists_one_rule}
          | _ => universal_tac ctxt call (subst_bounds (rev (map Free (Logic.strip_params subgoal)), t)))) i
  end)

fun unfold_tac ctxt =
  (case Named_Theorems.get ctxt \<^named_theorems>\<open>rootcert_unfold\<close> of
    [] => K all_tac
  | definitions => SELECT_GOAL (Local_Defs.unfold_tac ctxt definitions))

(*Breaks a text into lines after commas.*)
fun fill text =
  let
    fun add item (line :: lines) =
          if size line + size item < 90 then line ^ "," ^ item :: lines else item :: line ^ "," :: lines
      | add item [] = [item]
  in space_implode "\n  " (rev (fold add (space_explode "," text) [])) end

fun inline_call kernel certificates =
  space_implode "\n  "
    ((if kernel then "rootcert (kernel)" else "rootcert") :: map (cartouche o fill o Rootcert_JSON.print) certificates)

fun offer call = writeln ("This proof needs no program:\n" ^ Active.sendback_markup_command ("by (" ^ call ^ ")"))

fun show ctxt = Syntax.string_of_term ctxt o map_aterms (fn Free (x, T) => Free (Name.clean x, T) | t => t)

fun tac ctxt {kernel, print, certificates} i state =
  let
    val call =
     {mode = if kernel then Rootcert_Evaluation.Kernel else Rootcert_Evaluation.Compiled,
      inline = if null certificates then NONE else SOME (Unsynchronized.ref certificates),
      used = Unsynchronized.ref [], counts = Unsynchronized.ref []}
    val result = SINGLE (SOLVED' (unfold_tac ctxt THEN_ALL_NEW solve_tac ctxt call) i) state
    val _ = if is_some result then print (inline_call kernel (rev (! (#used call)))) else ()
  in Seq.of_list (the_list result) end
  handle Reading.NOT_UNDERSTOOD (reason, t) => error (reason ^ ":\n  " ^ show ctxt t)
    | Rootcert_JSON.MALFORMED reason => error ("The certificate cannot be read: " ^ reason ^ ".")
    | Replay.REJECTED => error "The certificate is wrong for this goal: the verified checker rejects it."
    | FALSE message => error (message (show ctxt))

val _ = Theory.setup (Method.setup \<^binding>\<open>rootcert\<close>
  (Scan.lift (Scan.repeat (Args.parens (Args.$$$ "kernel" || Args.$$$ "print")) -- Scan.repeat Parse.cartouche) >>
    (fn (flags, certificates) => fn ctxt =>
      SIMPLE_METHOD' (tac ctxt
        {kernel = member (op =) flags "kernel", certificates = certificates,
         print = if member (op =) flags "print" then offer else ignore})))
  "counts of polynomial roots and polynomial inequalities, by checking a certificate")

end
