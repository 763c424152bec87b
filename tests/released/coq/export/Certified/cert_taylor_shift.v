(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-1)%bigZ, 0%bigZ); (2%bigZ, 0%bigZ); ((-2)%bigZ, 0%bigZ); (2%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range (At (BigQ.Qz 0%bigZ)) false (At (BigQ.Qq 3%bigZ 2%bigN)) false)).
Definition claimed : claim :=
  (BoundClaim 1%N).
Definition evidence : witness :=
  (Count (Plain (RealWitness (TaylorShift [:: Posz 1; Negz 0; Posz 0; Negz 0])))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_taylor_shift (R : rcfType) :
  let p : {poly R} := 'X^3 - 'X^2 + 'X - (1 / 2)%:P in
  let n := nroots p `]0, (3 / 2)[ in
  exists k, (n + 2 * k = 1)%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_taylor_shift :
  let p (x : R) := x^3 - x^2 + x - 1/2 in
  exists n k, has_zeros p (fun x => 0 < x < 3/2) n /\ (n + 2 * k = 1)%nat.
Proof. StdRestate.over_R Evidence.checked. Qed.
