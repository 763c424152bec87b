(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (3%bigZ, 0%bigZ); ((-11)%bigZ, 0%bigZ); (8%bigZ, 0%bigZ); (4%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range (At (BigQ.Qq 1%bigZ 2%bigN)) true (At (BigQ.Qq 1%bigZ 2%bigN)) true)).
Definition claimed : claim :=
  (CountClaim false 2%N 0%N 0%N).
Definition evidence : witness :=
  (Count (Factorisation [:: ([:: (3%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 1%N, Point); ([::
      ((-1)%bigZ, 0%bigZ); (2%bigZ, 0%bigZ)], 2%N, Point)])).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_point (R : rcfType) :
  let p : {poly R} := 4 *: 'X^3 + 8 *: 'X^2 - 11 *: 'X + 3 in
  nroots p `[(1 / 2), (1 / 2)] = 2%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_point :
  let p (x : R) := 4 * x^3 + 8 * x^2 - 11 * x + 3 in
  has_zeros p (fun x => 1/2 <= x <= 1/2) 2.
Proof. StdRestate.over_R Evidence.checked. Qed.
