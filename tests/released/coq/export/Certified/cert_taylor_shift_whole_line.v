(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ); (1%bigZ,
      0%bigZ)].
Definition domain : region :=
  (OnLine (Range MinusInfinity false PlusInfinity false)).
Definition claimed : claim :=
  (BoundClaim 4%N).
Definition evidence : witness :=
  (Count (Plain (RealWitness (TaylorShift [:: Posz 0; Posz 1; Posz 0; Negz 0; Posz 1])))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_taylor_shift_whole_line (R : rcfType) :
  let p : {poly R} := 'X^4 - 'X^3 + 'X in
  let n := nroots p `]-oo, +oo[ in
  exists k, (n + 2 * k = 4)%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_taylor_shift_whole_line :
  let p (x : R) := x^4 - x^3 + x in
  exists n k, has_zeros p (fun x => True) n /\ (n + 2 * k = 4)%nat.
Proof. StdRestate.over_R Evidence.checked. Qed.
