(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (2%bigZ, 0%bigZ); ((-4)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (0%bigZ,
      0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range (At (BigQ.Qz 0%bigZ)) false (At (BigQ.Qz 2%bigZ)) true)).
Definition claimed : claim :=
  (CountClaim true 2%N 0%N 0%N).
Definition evidence : witness :=
  (Count (Plain (RealWitness (RemainderSequence [:: (2%N, Posz 1); (4%N, Posz 1)])))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_remainder_sequence (R : rcfType) :
  let p : {poly R} := 'X^5 - 4 *: 'X + 2 in
  ndistinct p `]0, 2] = 2%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_remainder_sequence :
  let p (x : R) := x^5 - 4 * x + 2 in
  has_card (fun x => 0 < x <= 2 /\ p x = 0) 2.
Proof. StdRestate.over_R Evidence.checked. Qed.
