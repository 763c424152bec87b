(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-1)%bigZ, 0%bigZ); (20%bigZ, 0%bigZ); ((-100)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ);
      (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range MinusInfinity false PlusInfinity false)).
Definition claimed : claim :=
  (CountClaim false 3%N 0%N 0%N).
Definition evidence : witness :=
  (Count (Plain (RealWitness (Subdivision [::] [:: [:: (BigQ.Qq 205%bigZ 2048%bigN);
      (BigQ.Qz 1%bigZ)]])))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_subdivision (R : rcfType) :
  let p : {poly R} := 'X^5 - 100 *: 'X^2 + 20 *: 'X - 1 in
  nroots p `]-oo, +oo[ = 3%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_subdivision :
  let p (x : R) := x^5 - 100 * x^2 + 20 * x - 1 in
  has_zeros p (fun x => True) 3.
Proof. StdRestate.over_R Evidence.checked. Qed.
