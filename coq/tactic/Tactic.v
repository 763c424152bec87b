(** The [rootcert] tactic. docs/coq-tactic.md lists the goals that it takes, and
    Tutorial.v shows them. *)

From elpi Require Import elpi.
From Coq Require Import ZArith String Reals.
From Bignums Require Import BigN BigZ BigQ.
From Rootcert Require Import Prelude StdReal Certificate Expressions RealExpressions.
From Rootcert Require Import StdExpressions Problems RealGoals StdGoals.
From Rootcert Require Import ComplexGoals Query GaussianPoly Propositions Terms StdFormulas.
From Rootcert Require Import FormulaGoals PieceGoals MonotoneGoals RootSides Curves ConditionGoals.
From Rootcert Require Import Denials FormulaProofs FormulaQuery Reductions Joined.
From Rootcert Require Export Definitions SolutionSets.
From mathcomp Require Import complex.

From Rootcert.tactic Extra Dependency "reify.elpi" as reify.
From Rootcert.tactic Extra Dependency "read.elpi" as read.
From Rootcert.tactic Extra Dependency "program.elpi" as program.
From Rootcert.tactic Extra Dependency "goal.elpi" as goal.
From Rootcert.tactic Extra Dependency "connectives.elpi" as connectives.
From Rootcert.tactic Extra Dependency "terms.elpi" as terms.
From Rootcert.tactic Extra Dependency "tasks.elpi" as tasks.
From Rootcert.tactic Extra Dependency "route.elpi" as route.

(** Conversion should unfold the meaning of a goal, and not the field's operations. *)
#[global] Strategy expand [value poly_value passes satisfies end_value compare
  real_meaning in_area solves complex_meaning Shapes.ccount complex_numbers
  std_reals any_reals field numbers integer power complex_constant less at_most at_least denied].

(** Leaves the lemma's premise to prove. The kernel compares its conclusion with the goal. *)
Ltac rootcert_apply lemma :=
  lazymatch lemma with fun _ : ?test => _ =>
    let checked := fresh in assert (checked : test); [|exact_no_check (lemma checked)]
  end.

Elpi Tactic rootcert_tactic.
Elpi Accumulate File reify.
Elpi Accumulate File read.
Elpi Accumulate File program.
Elpi Accumulate File goal.
Elpi Accumulate File connectives.
Elpi Accumulate File terms.
Elpi Accumulate File tasks.
Elpi Accumulate File route.
Elpi Accumulate lp:{{
  solve (goal _ _ _ _ [] as G) Goals :- route G none _ Goals.
  solve (goal _ _ _ _ [str "with", str Text] as G) Goals :- route G (some Text) _ Goals.
  solve (goal _ _ _ _ [str "print"] as G) Goals :-
    route G none Text Goals, coq.say {calc ("rootcert \"" ^ Text ^ "\".")}.
}}.
Elpi Typecheck.
Elpi Query lp:{{ coq.option.add ["Rootcert", "Program"] (coq.option.string none) ff }}.

(** [abstract] has the kernel run the check now, and not again at [Qed]. *)
Ltac rootcert_check :=
  first [ abstract vm_cast_no_check (Logic.eq_refl true)
        | fail 1 "rootcert: the certificate does not prove this goal" ].

(** A long numeral has no normal form that fits in memory. So the operations above
    it must be unfolded last, after the user's definitions. [abstract] has the
    kernel compare the goal with its meaning while that order holds. *)
Ltac rootcert_with reduce_to_check :=
  restate;
  with_strategy 1 [open_rectangle closed_rectangle complex.Re complex.Im] (
  with_strategy 2
    [Nat.of_num_uint GRing.add GRing.opp GRing.mul GRing.inv GRing.exp GRing.natmul
     intmul GRing.scale polyC cons_poly horner eq_op Order.lt Order.le andb negb
     Num.Def.normr Num.Theory.Re Num.Theory.Im Num.sqrt Order.min Order.max orb implb
     nroots nroots_where ndistinct ncroots ncdistinct]
    (abstract (reduce_to_check; rootcert_check))).

(** Searches for a certificate, and checks it. *)
Tactic Notation "rootcert" :=
  any_way ltac:(idtac; rootcert_with ltac:(idtac; elpi rootcert_tactic)).

(** Checks the given certificate. The program is not run. *)
Tactic Notation "rootcert" string(certificate) :=
  rootcert_with ltac:(idtac; elpi rootcert_tactic "with" ltac_string:(certificate)).

(** As [rootcert], and prints the call with its certificate, to paste in. *)
Tactic Notation "rootcert_print" :=
  rootcert_with ltac:(idtac; elpi rootcert_tactic "print").
