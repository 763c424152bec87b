(** Goals that quantify over one real variable, and their proof from a sign table. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Connectives Numbers IntPoly Endpoints Ranges.
From Rootcert Require Import SignTable Formulas FormulaClaims.
From Rootcert Require Import Expressions RealExpressions RealGoals Propositions Terms.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive quantifier := AtAll | AtSome | AtOne | AtExactly of nat | AtFinitely.

(** A table, and the interval that it is for. *)
Inductive tabulated := Tabulated of range & table.

Definition whole_line : range := Range MinusInfinity false PlusInfinity false.

Section Meaning.
Variable K : lexicon.

(** A statement about the whole line has no [bounds]. *)
Definition bounded (connective : Prop -> Prop -> Prop) (bounds : formula) (x : K) (P : Prop) :=
  if bounds is Truth then P else connective (satisfies x bounds) P.

Definition quantified (q : quantifier) (bounds : formula) (p : proposition comparison) : Prop :=
  match q with
  | AtAll => forall x, bounded (fun A B => A -> B) bounds x (says p x)
  | AtSome => exists x, bounded and bounds x (says p x)
  | AtOne => exists! x, bounded and bounds x (says p x)
  | AtExactly n => has_card (fun x => bounded and bounds x (says p x)) n
  | AtFinitely => exists n, has_card (fun x => bounded and bounds x (says p x)) n
  end.

End Meaning.

(** Runs [test] on a goal's interval and formula. *)
Definition with_formula (bounds : formula) (p : proposition comparison)
    (test : range -> sentence -> bool) : bool :=
  odflt false (omap2 test (range_of (atoms bounds)) (sentence_of p)).

Definition shows (c : tabulated) (q : quantifier) bounds p : bool :=
  let: Tabulated part t := c in
  with_formula bounds p (fun r f =>
    match q with
    | AtAll => check_forall t r f
    | AtSome => check_exists t part r f
    | AtOne => count_solutions t r f == Some 1%N
    | AtExactly n => count_solutions t r f == Some n
    | AtFinitely => count_solutions t r f != None
    end).

(** The number of roots of the polynomial [e] at which [p] holds, with multiplicity. *)
Definition shows_roots (c : tabulated) (e : option zpoly) bounds p (n : nat) : bool :=
  let: Tabulated _ t := c in
  with_formula bounds p (fun r f => obind (fun e => count_roots t r e f) e == Some n).

Section Soundness.
Variable K : lexicon.

Lemma boundsP bounds r (x : K) : range_of (atoms bounds) = Some r ->
  reflect (satisfies x bounds) (x \in range_interval K r).
Proof. by move/(range_ofP x)->; apply: atomsP. Qed.

Lemma boundedP bounds p r f (x : K) :
    range_of (atoms bounds) = Some r -> sentence_of p = Some f ->
  reflect (bounded and bounds x (says p x)) ((x \in range_interval K r) && true_at f x).
Proof.
move=> /(boundsP x) B /(sentence_ofP x) F; apply: (equivP (andPP B F)).
by case: (bounds) => //=; tauto.
Qed.

Theorem quantified_sound c q bounds p : shows c q bounds p -> quantified K q bounds p.
Proof.
case: c => part t; rewrite /shows /with_formula.
case B: range_of => [r|] //; case F: sentence_of => [f|] //=.
have P x := boundedP x B F.
have card n : count_solutions t r f = Some n ->
    has_card (fun x : K => bounded and bounds x (says p x)) n.
  by case/(count_solutions_sound K) => s [us mem <-]; apply: has_card_seq => // x; rewrite mem.
case: q => [/(@check_forall_sound K) all x|/(check_exists_sound K)[x xi fx]|/eqP|n /eqP/card //|].
- have : satisfies x bounds -> says p x by move/(boundsP x B)/all/(sentence_ofP x F).
  by case: (bounds) => //; apply.
- by exists x; apply/P/andP.
- case/(count_solutions_sound K) => -[|x []] // => [[] //||? ? [] //] [_ mem _].
  exists x; split=> [|y /P]; last by rewrite -mem inE => /eqP.
  by apply/P; rewrite -mem mem_head.
by case: count_solutions card => // n /(_ n erefl); exists n.
Qed.

(** The form in which the tactic states a goal with assumptions. *)
Corollary assuming_sound c premise p : shows c AtAll Truth (PImplies premise p) ->
  forall x : K, says premise x -> says p x.
Proof. exact: quantified_sound. Qed.

End Soundness.
