(* Sets of real numbers, by a sign table. *)

signature ROOTCERT_TABLE =
sig
  (*The theorem describes claim set. The claim is that of the certificate, which answers the question.
    If the program is asked, a wrong guess raises its exception.*)
  val survey: Proof.context -> Rootcert_Call.T -> Rootcert_Program.formula_question -> term -> thm
  (*Applies the one of the rules that is for the theorem's claim.*)
  val apply: thm list -> thm -> thm
  (*The theorem that a formula holds, whatever value the given term in it has.*)
  val prove_at: Proof.context -> Rootcert_Call.T -> term -> term -> thm
  val card_fact: Proof.context -> Rootcert_Call.T -> term -> thm
  val root_count_fact: Proof.context -> Rootcert_Call.T -> term -> term -> thm
end

structure Rootcert_Table: ROOTCERT_TABLE =
struct

structure JSON = Rootcert_JSON
structure Certificate = Rootcert_Certificate
structure Reading = Rootcert_Reading
structure Program = Rootcert_Program
structure Replay = Rootcert_Replay
structure Call = Rootcert_Call
structure Formula = Rootcert_Formula

fun solutions n = \<^Const>\<open>Solutions\<close> $ Certificate.mk_nat n

fun claim_of question certificate =
  (case (JSON.field "claim" certificate, question) of
    (JSON.Text "forall", _) => solutions 0
  | (JSON.Text "exists", _) => \<^Const>\<open>Some_Solution\<close>
  | (JSON.Text "shared", Program.Solve) => solutions 1
  | (JSON.Text "shared", _) => solutions 0
  | (claim, _) =>
      (case JSON.lookup "solutions" claim of
        SOME (JSON.Text "infinite") => \<^Const>\<open>Infinitely_Many\<close>
      | SOME n => solutions (Int.max (JSON.number n, 0))
      | NONE =>
          (case (Certificate.count_claim certificate, question) of
            ((\<^Const_>\<open>Distinct\<close>, (n, _, _)), _) => solutions n
          | ((_, (n, _, _)), Program.Count_Where poly) =>
              \<^Const>\<open>Roots_Among\<close> $ Replay.coefficients poly $ Certificate.mk_nat n
          | _ => Call.other_claim ())))

fun only_variable x ct =
  (case remove (op aconv) x (Formula.unknowns (Thm.term_of ct)) of
    [] => Conv.all_conv ct
  | other :: _ => Formula.second_variable x other)

fun survey outer (call: Call.T) question set =
  let
    val (x, ctxt) = Reading.member_variable outer set
    val membership = Thm.cterm_of ctxt (HOLogic.mk_mem (x, set))
      |> (Formula.prepare_conv ctxt then_conv only_variable x then_conv Rootcert_Cases.eliminate_conv ctxt)
    val condition = Thm.term_of (Thm.rhs_of membership)
    val formula = Formula.read x condition
    fun ask () =
      Program.ask_formula ctxt question (Formula.spell formula)
        (Rootcert_Exact.Interval (apply2 (Option.map (rpair true)) (Formula.hull x condition)))
    val certificate = Call.next call Call.Sign_Table ask
    val data = Formula.data formula
    val checked = Replay.checked ctxt (#mode call)
      (\<^Const>\<open>check_sign_table\<close> $ data $ claim_of question certificate $ Certificate.sign_table certificate)
    val meaning = Formula.meaning_conv ctxt
      (Thm.cterm_of ctxt (\<^Const>\<open>satisfied \<^typ>\<open>formula_atom\<close>\<close> $ (\<^Const>\<open>true_at\<close> $ x) $ data))
  in
    Thm.abstract_rule "x" (Thm.cterm_of ctxt x) (Thm.transitive membership (Thm.symmetric meaning))
    RS (checked RS @{thm describes_rule})
  end

fun apply rules described =
  (case get_first (try (fn rule => described RS rule)) rules of SOME theorem => theorem | NONE => Call.other_claim ())

fun prove_at ctxt call x formula =
  let
    val failures = \<^Const>\<open>Collect \<^Type>\<open>real\<close>\<close> $ Abs ("x", \<^typ>\<open>real\<close>, abstract_over (x, HOLogic.mk_not formula))
    val rule = infer_instantiate ctxt [(("y", 0), Thm.cterm_of ctxt x)] @{thm no_failure_rule}
  in apply [rule] (survey ctxt call Program.Nowhere failures) end

fun card_fact ctxt call set = apply @{thms card_values} (survey ctxt call Program.Solve set)

fun root_count_fact outer (call: Call.T) p set =
  let
    val (x, ctxt) = Reading.member_variable outer set
    val poly = Reading.polynomial ctxt x (\<^Const>\<open>poly \<^Type>\<open>real\<close>\<close> $ p $ x)
    val _ = null poly andalso Call.zero_polynomial ()
    val rule = Replay.same_counts ctxt (#mode call) x p RSN (2, @{thm roots_among_rule})
  in apply [rule] (survey outer call (Program.Count_Where poly) set) end

end
