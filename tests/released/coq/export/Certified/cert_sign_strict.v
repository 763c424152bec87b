(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-1)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range (At (BigQ.Qz 1%bigZ)) false PlusInfinity false)).
Definition claimed : claim :=
  (SignClaim Greater).
Definition evidence : witness :=
  (Sign (BigQ.Qz 2%bigZ) (Plain (RealWitness (Subdivision [::] [:: [::]])))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_sign_strict (R : rcfType) :
  let p : {poly R} := 'X^3 - 1 in
  forall x, x \in `]1, +oo[ -> 0 < p.[x].
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_sign_strict :
  let p (x : R) := x^3 - 1 in
  forall x, 1 < x -> 0 < p x.
Proof. StdRestate.over_R Evidence.checked. Qed.
