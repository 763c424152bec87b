(* The steps from a certificate to facts about the goal's own terms. *)

signature ROOTCERT_REPLAY =
sig
  exception REJECTED
  val coefficients: Rootcert_Exact.poly -> term
  val checked: Proof.context -> Rootcert_Evaluation.mode -> term -> thm
  val certify: Proof.context -> Rootcert_Evaluation.mode -> Rootcert_Exact.poly -> term -> Rootcert_JSON.T -> thm
  val denotes: Proof.context -> Rootcert_Evaluation.mode -> term -> term -> thm
  val same_counts: Proof.context -> Rootcert_Evaluation.mode -> term -> term -> thm
  val follows: Proof.context -> thm list -> term -> thm option
  val same_set: Proof.context -> term -> term -> thm option
  val split_roots: Proof.context -> term -> term -> (term * term) * term * thm
  val for_roots: Proof.context -> term -> thm -> thm
  val numbers_conv: Proof.context -> conv
  val calculate: Proof.context -> thm -> thm
  val arithmetic_tac: Proof.context -> int -> tactic
  val linear_tac: Proof.context -> thm list -> int -> tactic
  val abstractly: Proof.context -> (Proof.context -> int -> tactic) -> term list -> thm list -> term -> thm option
end

structure Rootcert_Replay: ROOTCERT_REPLAY =
struct

structure Exact = Rootcert_Exact
structure Certificate = Rootcert_Certificate
structure Reading = Rootcert_Reading


(* evaluation *)

exception REJECTED

fun coefficients poly = Certificate.mk_coefficients (map (Exact.cleared (Exact.denominator poly)) poly)

fun checked ctxt mode test =
  (case Rootcert_Evaluation.check ctxt mode test of SOME theorem => theorem | NONE => raise REJECTED)

(*The theorem claim_holds P region claim.*)
fun certify ctxt mode poly claim certificate =
  let
    val ps = coefficients poly
    val test =
      \<^Const>\<open>check_certificate\<close> $ ps $ Certificate.region certificate $ claim $ Certificate.witness ps certificate
  in checked ctxt mode test RS @{thm check_certificate_sound} end

(*The theorem denotes h P (%x. t).*)
fun denotes ctxt mode x t =
  let
    val T = fastype_of x
    val (unit, unit_value, rule) =
      if T = \<^typ>\<open>real\<close> then (\<^term>\<open>0 :: gauss\<close>, \<^term>\<open>0 :: real\<close>, @{thm denotes_real})
      else (\<^term>\<open>Gauss 0 1\<close>, \<^term>\<open>\<i>\<close>, @{thm denotes_complex})
    val unfolded = Reading.expression_conv ctxt (Thm.cterm_of ctxt t)
    val (expr, poly) = Reading.reify x (Thm.term_of (Thm.rhs_of unfolded))
    val value = Reading.value_conv ctxt (Thm.cterm_of ctxt (\<^Const>\<open>expr_value T\<close> $ unit_value $ x $ expr))
    val reified = Thm.abstract_rule "x" (Thm.cterm_of ctxt x) (Thm.transitive unfolded (Thm.symmetric value))
    val test = \<^Const>\<open>check_expansion\<close> $ unit $ expr $ Certificate.mk_int (Exact.denominator poly) $ coefficients poly
  in
    (case Rootcert_Evaluation.check ctxt mode test of
      SOME expanded => reified RS (expanded RS rule)
    | NONE => raise Reading.NOT_UNDERSTOOD ("The verified checker cannot expand this polynomial", t))
  end

(*The theorem same_counts h P p.*)
fun same_counts ctxt mode x p =
  let val T = fastype_of x in
    denotes ctxt mode x (\<^Const>\<open>poly T\<close> $ p $ x) RS
      (if T = \<^typ>\<open>real\<close> then @{thm same_counts_real} else @{thm same_counts_complex})
  end


(* sets *)

(*Simpsets are fixed here, so that a user's simplification rules cannot change a replay.*)
val standard_simpset = Simplifier.simpset_of \<^context>

val geometry_simpset = Simplifier.simpset_of (\<^context> |> fold Simplifier.add_simp
  @{thms zones_def mem_real_image real_of_frac_def open_box_def closed_box_def complex_is_Real_iff complex_eq_iff
    dist_real_def dist_complex_def cmod_hypotenuse Re_divide Im_divide power2_eq_square})

(*A busy machine must not fail a proof.*)
fun linear_tac ctxt = Argo_Tactic.argo_tac (Config.put Argo_Tactic.timeout 3600.0 ctxt)

fun modulus_tac ctxt = Subgoal.FOCUS_PARAMS (fn {context = ctxt, concl, ...} =>
  let
    fun collect \<^Const_>\<open>hypotenuse for a b\<close> = insert (op =) [a, b]
      | collect (t $ u) = collect t #> collect u
      | collect _ = I
    fun facts arguments = infer_instantiate' ctxt (map (SOME o Thm.cterm_of ctxt) arguments) @{thm hypotenuse_facts}
  in HEADGOAL (linear_tac ctxt (map facts (collect (Thm.term_of concl) []))) end) ctxt

(*Conditions on a point, once unfolded, are linear in its two parts and its modulus.*)
fun geometry_tac ctxt =
  Simplifier.simp_tac (Simplifier.put_simpset geometry_simpset ctxt) THEN_ALL_NEW modulus_tac ctxt

fun attempt ctxt tac statement =
  Goal.init (Thm.cterm_of ctxt (HOLogic.mk_Trueprop statement))
  |> SINGLE (SOLVED' tac 1)
  |> Option.map (Goal.finish ctxt)

fun follows ctxt facts statement =
  fold_rev (curry HOLogic.mk_imp o HOLogic.dest_Trueprop o Thm.prop_of) facts statement
  |> attempt ctxt (geometry_tac ctxt)
  |> Option.map (fold (fn fact => fn implication => @{thm mp} OF [implication, fact]) facts)

(*The theorem h ` set = target.*)
fun same_set ctxt set target =
  let
    val image =
      if fastype_of set = \<^typ>\<open>real set\<close> then \<^term>\<open>image complex_of_real\<close> else \<^term>\<open>image id :: complex set \<Rightarrow> _\<close>
  in attempt ctxt (resolve_tac ctxt @{thms set_eqI} THEN' geometry_tac ctxt) (HOLogic.mk_eq (image $ set, target)) end

(*Takes a set of roots apart: the sides of its equation, the set of its other conditions, and the
  theorem that these make it up.*)
fun split_roots ctxt x roots =
  let
    val T = fastype_of x
    val all = Reading.conditions ctxt x roots
    val equations = all |> map_filter
      (fn t as \<^Const_>\<open>HOL.eq U for a b\<close> => if U = T then SOME (t, (a, b)) else NONE | _ => NONE)
    val (equation, sides) =
      (case Reading.main_condition ctxt x equations of
        SOME found => found
      | NONE => raise Reading.NOT_UNDERSTOOD ("This set has no polynomial equation among its conditions", roots))
    val set = \<^Const>\<open>Collect T\<close> $ lambda x (fold_rev (curry HOLogic.mk_conj) (remove (op aconv) equation all) \<^Const>\<open>True\<close>)
    val split =
      Goal.prove_internal ctxt []
        (Thm.cterm_of ctxt (HOLogic.mk_Trueprop (HOLogic.mk_eq
          (HOLogic.mk_mem (x, roots), HOLogic.mk_conj (HOLogic.mk_mem (x, set), equation)))))
        (fn _ => HEADGOAL
          (CONVERSION (HOLogic.Trueprop_conv (Conv.arg1_conv (K (Reading.membership ctxt x roots)))) THEN'
           REPEAT_ALL_NEW (eq_assume_tac ORELSE' ematch_tac ctxt @{thms conjE CollectE} ORELSE'
             match_tac ctxt @{thms iffI conjI CollectI TrueI})))
  in (sides, set, Thm.forall_intr (Thm.cterm_of ctxt x) split) end

fun for_roots ctxt roots = infer_instantiate ctxt [(("T", 0), Thm.cterm_of ctxt roots)]


(* numbers *)

fun numbers_conv ctxt =
  Simplifier.rewrite (Simplifier.del_simp @{thm One_nat_def} (Simplifier.put_simpset standard_simpset ctxt))

(*Adds up the sum that ends a count, and leaves the user's terms as they are.*)
fun calculate ctxt = Conv.fconv_rule (HOLogic.Trueprop_conv (Conv.arg_conv (numbers_conv ctxt)))

fun arithmetic_tac ctxt =
  Simplifier.asm_full_simp_tac (Simplifier.put_simpset standard_simpset ctxt) THEN_ALL_NEW Cooper.tac true [] [] ctxt

(*Derives the goal from the facts, with a new variable in place of each of the terms.*)
fun abstractly ctxt tac terms facts goal =
  let
    val (names, inner) = Variable.variant_fixes (map (K "n") terms) ctxt
    val variables = map2 (fn name => fn t => Free (name, fastype_of t)) names terms
    val abstract = subst_free (map Envir.beta_eta_contract terms ~~ variables) o Envir.beta_eta_contract
    val statement = Logic.list_implies (map (abstract o Thm.prop_of) facts, abstract goal)
  in
    SINGLE (SOLVED' (tac inner) 1) (Goal.init (Thm.cterm_of inner statement))
    |> Option.map (Goal.finish inner
      #> Drule.forall_intr_list (map (Thm.cterm_of inner) variables)
      #> Drule.forall_elim_list (map (Thm.cterm_of inner) terms)
      #> (fn rule => rule OF facts))
  end

end
