(* Goals about one real variable. Each quantified statement in a goal is decided by a sign table, and
   one more table shows the formula that is left. *)

signature ROOTCERT_REAL_GOALS =
sig
  (*Decides the statements among the atoms of a formula, other than those that the test keeps.*)
  val decide_beside_conv: Proof.context -> Rootcert_Call.T -> (term -> bool) -> conv
  val tac: Proof.context -> Rootcert_Call.T -> int -> tactic
end

structure Rootcert_Real_Goals: ROOTCERT_REAL_GOALS =
struct

structure Reading = Rootcert_Reading
structure Program = Rootcert_Program
structure Replay = Rootcert_Replay
structure Call = Rootcert_Call
structure Tree = Rootcert_Logic
structure Formula = Rootcert_Formula
structure Table = Rootcert_Table

val statement_of = HOLogic.dest_Trueprop o Thm.prop_of
val result_of = Thm.term_of o Thm.rhs_of


(* quantified statements *)

fun collect property = \<^Const>\<open>Collect \<^Type>\<open>real\<close> for property\<close>

fun negated (Abs (name, T, body)) = Abs (name, T, HOLogic.mk_not body)
  | negated property = Abs ("x", \<^typ>\<open>real\<close>, HOLogic.mk_not (property $ Bound 0))

(*The set that decides a statement, the question that expects it to be true, and its rules.*)
fun dest_statement \<^Const_>\<open>All \<^Type>\<open>real\<close> for p\<close> = SOME (collect (negated p), Program.Nowhere, @{thms forall_values})
  | dest_statement \<^Const_>\<open>Ex \<^Type>\<open>real\<close> for p\<close> = SOME (collect p, Program.Somewhere, @{thms exists_values})
  | dest_statement \<^Const_>\<open>Ex1 \<^Type>\<open>real\<close> for p\<close> = SOME (collect p, Program.Solve, @{thms exists_one_values})
  | dest_statement \<^Const_>\<open>finite \<^Type>\<open>real\<close> for set\<close> = SOME (set, Program.Solve, @{thms finite_values})
  | dest_statement _ = NONE

(*What the user is told of a decided statement, if the goal is false.*)
fun finding set described equation =
  (case (statement_of described, Thm.term_of (Thm.lhs_of equation)) of
    (\<^Const_>\<open>describes for \<^Const_>\<open>Solutions for n\<close> _\<close>, \<^Const_>\<open>Ex1 _ for _\<close>) =>
      HOLogic.mk_eq (\<^Const>\<open>card \<^Type>\<open>real\<close> for set\<close>, n)
  | (\<^Const_>\<open>describes for \<^Const_>\<open>Infinitely_Many\<close> _\<close>, _) => HOLogic.mk_not \<^Const>\<open>finite \<^Type>\<open>real\<close> for set\<close>
  | (_, statement) => if result_of equation = \<^Const>\<open>True\<close> then statement else HOLogic.mk_not statement)

fun decide_conv ctxt call note = Tree.atoms_conv (fn ct =>
  (case dest_statement (Thm.term_of ct) of
    NONE => Conv.all_conv ct
  | SOME (set, question, rules) =>
      let
        val described = Table.survey ctxt call question set
          handle Program.COUNTEREXAMPLE _ => Table.survey ctxt call Program.Somewhere set
            | Program.NO_SOLUTION => Table.survey ctxt call Program.Nowhere set
        val equation = Conv.rewr_conv (mk_meta_eq (Replay.calculate ctxt (Table.apply rules described))) ct
      in note (finding set described equation); equation end))

fun decide_beside_conv ctxt call keep = Tree.atoms_conv (fn ct =>
  if keep (Thm.term_of ct) then Conv.all_conv ct
  else
    Call.either call Call.First
      (fn () => (Formula.prepare_conv ctxt then_conv decide_conv ctxt call ignore) ct) (fn () => Conv.all_conv ct))


(* the formula that is left *)

val constants_conv = Reading.rewrite_with \<^context> @{thms simp_thms}

fun place (from, to) x show =
  if from = to then show x ^ " = " ^ from else "an irrational " ^ show x ^ " between " ^ from ^ " and " ^ to

fun listing show = cat_lines o map (prefix "  " o show)

fun prove ctxt call assumptions goal =
  let
    val findings = Unsynchronized.ref []
    val decide = decide_conv ctxt call (fn t => Unsynchronized.change findings (cons t))
    val decided = decide (Thm.dest_arg goal)
    val conclusion = result_of decided

    fun read fact =
      let val fact' = Conv.fconv_rule (HOLogic.Trueprop_conv decide) fact
      in SOME (fact', Formula.unknowns (statement_of fact')) end
    val readings =
      if result_of (constants_conv ctxt (Thm.rhs_of decided)) = \<^Const>\<open>True\<close> andalso not (null (! findings)) then []
      else
        filter (can statement_of) assumptions
        |> map (fn fact => (statement_of fact, Call.either call Call.First (fn () => read fact) (K NONE)))

    fun is_within xs (_, SOME (_, ys)) = subset (op aconv) (ys, xs)
      | is_within _ _ = false

    (*Proves the conclusion from the assumptions that have no other unknowns.*)
    fun under xs prove_formula =
      let
        val facts = map_filter (Option.map fst o snd) (filter (is_within xs) readings)
        val formula = fold_rev (curry HOLogic.mk_imp o statement_of) facts conclusion
        val simplified = constants_conv ctxt (Thm.cterm_of ctxt formula)
        val theorem =
          if result_of simplified = \<^Const>\<open>True\<close> andalso not (null (! findings))
          then HOLogic.mk_obj_eq simplified RS @{thm eqTrueE} else prove_formula formula
      in fold (fn fact => fn implication => mp OF [implication, fact]) facts theorem end

    fun known show = if null (! findings) then "" else " These hold:\n" ^ listing show (rev (! findings))

    (*The goal is called false only if no assumption was left aside that may bear on it.*)
    fun fail x point =
      let
        val frees = map Free (Term.add_frees x [])
        fun bears t = not (Logic.occs (x, conclusion)) orelse exists (fn u => Logic.occs (u, t)) (x :: frees)
        val aside = filter bears (map fst (filter_out (is_within [x]) readings))
        fun verdict show = "false at " ^ place point x show ^ "." ^ known show
      in
        if not (null aside) then
          raise Call.REFUSED (fn show =>
            "These assumptions cannot be used:\n" ^ listing show aside ^ "\nWithout them the goal is " ^ verdict show)
        else if is_Free x then raise Call.FALSE (fn show => "The goal is " ^ verdict show)
        else raise Call.REFUSED (fn show => "With " ^ show x ^ " taken for any number, the goal is " ^ verdict show)
      end

    fun for_one x () =
      under [x] (Table.prove_at ctxt call x) handle Program.COUNTEREXAMPLE point => fail x point

    fun for_none () =
      under [] (Table.prove_at ctxt call (Free (Name.uu, \<^typ>\<open>real\<close>)))
      handle Program.COUNTEREXAMPLE _ =>
        (case map fst (filter_out (is_within []) readings) of
          [] => raise Call.FALSE (fn show => "The goal is false." ^ known show)
        | aside => raise Call.REFUSED (fn show =>
            "These assumptions cannot be used:\n" ^ listing show aside ^ "\nWithout them the goal is false." ^ known show))

    (*A conclusion without a variable may follow from the assumptions on any one.*)
    fun for_any [] = for_none ()
      | for_any [x] = for_one x ()
      | for_any (x :: xs) =
          Call.either call Call.First
            (fn () => for_one x () handle Call.FALSE message => raise Call.REFUSED message) (fn () => for_any xs)

    val theorem =
      (case Formula.unknowns conclusion of
        [] => for_any (distinct (op aconv) (map_filter (fn (_, SOME (_, [x])) => SOME x | _ => NONE) readings))
      | [x] => for_one x ()
      | [x, y] => under [x, y] (Rootcert_Monotone.prove ctxt call (x, y))
      | x :: y :: _ => Formula.second_variable x y)
  in @{thm iffD2} OF [HOLogic.mk_obj_eq decided, theorem] end

fun tac ctxt call i state =
 (Call.require call Call.Sign_Table;
  (Object_Logic.atomize_prems_tac ctxt THEN'
   CONVERSION (Reading.throughout_conv Formula.prepare_conv ctxt) THEN'
   (fn i => REPEAT_DETERM (match_tac ctxt @{thms allI impI} i ORELSE ematch_tac ctxt @{thms conjE} i)) THEN'
   Call.focus_tac ctxt (fn {context, prems, concl, ...} => prove context call prems concl)) i state)

end
