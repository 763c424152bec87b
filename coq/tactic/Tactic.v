(** The [rootcert] tactic. docs/coq-tactic.md lists the goals that it takes, and
    Tutorial.v shows them. *)

From elpi Require Import elpi.
From Coq Require Import ZArith String Reals.
From Bignums Require Import BigN BigZ BigQ.
From Rootcert Require Import Prelude StdReal Certificate Expressions RealExpressions.
From Rootcert Require Import StdExpressions Problems RealGoals ComplexGoals Query.
From Rootcert Require Export Definitions.
From mathcomp Require Import complex.

From Rootcert.tactic Extra Dependency "reify.elpi" as reify.
From Rootcert.tactic Extra Dependency "read.elpi" as read.
From Rootcert.tactic Extra Dependency "program.elpi" as program.
From Rootcert.tactic Extra Dependency "goal.elpi" as goal.

(** Conversion should unfold the meaning of a goal, and not the field's operations. *)
#[global] Strategy expand [value poly_value passes satisfies end_value compare
  real_meaning in_area complex_meaning complex_numbers std_reals any_reals
  field numbers integer power complex_constant less at_most at_least].

Ltac rootcert_apply lemma := refine (lemma _).

Elpi Tactic rootcert_tactic.
Elpi Accumulate File reify.
Elpi Accumulate File read.
Elpi Accumulate File program.
Elpi Accumulate File goal.
Elpi Accumulate lp:{{
  solve (goal _ _ _ _ [] as G) Goals :- prove G none _ Goals.
  solve (goal _ _ _ _ [str "with", str Text] as G) Goals :- prove G (some Text) _ Goals.
  solve (goal _ _ _ _ [str "print"] as G) Goals :-
    prove G none Text Goals, coq.say {calc ("rootcert \"" ^ Text ^ "\".")}.
}}.
Elpi Typecheck.
Elpi Query lp:{{ coq.option.add ["Rootcert", "Program"] (coq.option.string none) ff }}.

Ltac rootcert_intros := intros; unfold prop_in1; intros.

(** [abstract] has the kernel run the check now, and not again at [Qed]. *)
Ltac rootcert_check :=
  first [ abstract vm_cast_no_check (Logic.eq_refl true)
        | fail 1 "rootcert: the certificate does not prove this goal" ].

(** Searches for a certificate, and checks it. *)
Tactic Notation "rootcert" := rootcert_intros; elpi rootcert_tactic; rootcert_check.

(** Checks the given certificate. The program is not run. *)
Tactic Notation "rootcert" string(certificate) :=
  rootcert_intros; elpi rootcert_tactic "with" ltac_string:(certificate); rootcert_check.

(** As [rootcert], and prints the call with its certificate, to paste in. *)
Tactic Notation "rootcert_print" :=
  rootcert_intros; elpi rootcert_tactic "print"; rootcert_check.
