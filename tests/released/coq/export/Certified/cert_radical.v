(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-2)%bigZ, 0%bigZ); (4%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ); ((-2)%bigZ, 0%bigZ);
      (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range MinusInfinity false PlusInfinity false)).
Definition claimed : claim :=
  (CountClaim true 3%N 0%N 0%N).
Definition evidence : witness :=
  (Radical [:: ([:: ((-2)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 1%N); ([::
      ((-1)%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 2%N)] (RealWitness (Subdivision [::] [:: [::
      (BigQ.Qz 0%bigZ); (BigQ.Qq 5%bigZ 4%bigN)]]))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_radical (R : rcfType) :
  let p : {poly R} := 'X^4 - 2 *: 'X^3 - 'X^2 + 4 *: 'X - 2 in
  ndistinct p `]-oo, +oo[ = 3%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_radical :
  let p (x : R) := x^4 - 2 * x^3 - x^2 + 4 * x - 2 in
  has_card (fun x => p x = 0) 3.
Proof. StdRestate.over_R Evidence.checked. Qed.
