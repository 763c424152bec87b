(* The proof method: it splits a goal into parts, and takes each by a route that gets its certificates. *)

signature ROOTCERT_METHOD =
sig
  (*After a success, print is given the call that holds the certificates.*)
  val tac: Proof.context -> {kernel: bool, print: string -> unit, certificates: string list} -> int -> tactic
end

structure Rootcert_Method: ROOTCERT_METHOD =
struct

structure Reading = Rootcert_Reading
structure Replay = Rootcert_Replay
structure Call = Rootcert_Call
structure Shapes = Rootcert_Shapes
structure Condition = Rootcert_Condition
structure Real_Goals = Rootcert_Real_Goals
structure Counts = Rootcert_Counts


(* routes *)

fun conclusion_tac ctxt prove =
  Call.focus_tac ctxt (fn {context, concl, ...} => prove context (Thm.term_of concl))

fun mentions T = exists_type (exists_subtype (fn U => U = T))

fun is_about_complex subgoal =
  let val goal = Logic.strip_assums_concl subgoal in
    mentions \<^typ>\<open>complex\<close> goal orelse
    not (mentions \<^typ>\<open>real\<close> goal) andalso mentions \<^typ>\<open>complex\<close> subgoal
  end

(*A goal with many connectives has too many cases to give each a shape.*)
fun has_few_cases subgoal =
  let
    val connectives = [\<^const_name>\<open>conj\<close>, \<^const_name>\<open>disj\<close>, \<^const_name>\<open>implies\<close>]
    fun count (Const (name, _)) = member (op =) connectives name ? Integer.add 1
      | count _ = I
  in fold_aterms count subgoal 0 <= 6 end

fun arithmetic_tac ctxt call =
  CONVERSION (Conv.params_conv ~1 (fn ctxt =>
    Conv.concl_conv ~1 (HOLogic.Trueprop_conv (Real_Goals.decide_beside_conv ctxt call Counts.has_count))) ctxt) THEN'
  conclusion_tac ctxt (fn ctxt => Counts.prove ctxt call)

(*In a schematic goal, the count is the value of the unknown.*)
fun counts_tac ctxt call \<^Const_>\<open>HOL.eq _ for count \<open>Var _\<close>\<close> i =
      (case if loose_bvar (count, 0) then NONE else Counts.value ctxt call count of
        SOME fact => resolve_tac ctxt [fact] i
      | NONE => arithmetic_tac ctxt call i)
  | counts_tac ctxt call _ i = arithmetic_tac ctxt call i

fun solve_tac ctxt call = SUBGOAL (fn (subgoal, i) =>
  let
    val goal = HOLogic.dest_Trueprop (Logic.strip_assums_concl subgoal)
    fun by rules = match_tac ctxt rules THEN_ALL_NEW solve_tac ctxt call
    fun shapes_tac i state =
     (Call.require call Call.Shape;
      Shapes.universal_tac ctxt call (subst_bounds (rev (map Free (Logic.strip_params subgoal)), goal)) i state)
    fun parts_tac otherwise =
      (case goal of
        \<^Const_>\<open>All _ for _\<close> => by @{thms allI}
      | \<^Const_>\<open>Ball _ for _ _\<close> => by @{thms ballI}
      | \<^Const_>\<open>implies for _ _\<close> => by @{thms impI}
      | \<^Const_>\<open>HOL.eq \<^Type>\<open>bool\<close> for _ _\<close> => by @{thms iffI}
      | \<^Const_>\<open>Ex _ for _\<close> => by @{thms exists_rule}
      | \<^Const_>\<open>Bex _ for _ _\<close> => by @{thms Bex_def [THEN iffD2]}
      | \<^Const_>\<open>Ex1 _ for _\<close> => by @{thms exists_one_rule}
      | \<^Const_>\<open>finite \<^Type>\<open>complex\<close> for _\<close> =>
          conclusion_tac ctxt (fn ctxt => fn t =>
            Condition.finite_card ctxt call (snd (dest_comb (HOLogic.dest_Trueprop t))) RS conjunct1)
      | _ => otherwise)
    val plane_tac =
      if has_few_cases subgoal then Call.either_tac call Call.Second shapes_tac (Condition.universal_tac ctxt call)
      else Call.either_tac call Call.First (Condition.universal_tac ctxt call) shapes_tac
  in
    (case goal of
      \<^Const_>\<open>conj for _ _\<close> => by @{thms conjI}
    | \<^Const_>\<open>isolates _ for _ _ _\<close> =>
        conclusion_tac ctxt (fn ctxt => fn t =>
          let val argument = nth (snd (strip_comb (HOLogic.dest_Trueprop t)))
          in Shapes.prove_isolates ctxt call (argument 0) (argument 1) (argument 2) end)
    | _ =>
        if Counts.has_count goal then counts_tac ctxt call goal
        else if is_about_complex subgoal
        then parts_tac (Call.either_tac call Call.First plane_tac (Real_Goals.tac ctxt call))
        else Call.either_tac call Call.First (Real_Goals.tac ctxt call) (parts_tac shapes_tac)) i
  end)


(* the method *)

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
    | Call.OTHER_KIND => Call.other_claim ()
    | Call.REFUSED message => error (message (show ctxt))
    | Call.FALSE message => error (message (show ctxt))

val _ = Theory.setup (Method.setup \<^binding>\<open>rootcert\<close>
  (Scan.lift (Scan.repeat (Args.parens (Args.$$$ "kernel" || Args.$$$ "print")) -- Scan.repeat Parse.cartouche) >>
    (fn (flags, certificates) => fn ctxt =>
      SIMPLE_METHOD' (tac ctxt
        {kernel = member (op =) flags "kernel", certificates = certificates,
         print = if member (op =) flags "print" then offer else ignore})))
  "statements in one real variable and counts of roots, by checking a certificate")

end
