(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (0%bigZ, (-1)%bigZ); (0%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane Plane).
Definition claimed : claim :=
  (CountClaim false 3%N 0%N 0%N).
Definition evidence : witness :=
  (Count (Plain (ComplexWitness Degree))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_degree (R : rcfType) :
  let p : {poly R[i]} := 'X^3 + (0 -i* 1)%:P in
  ncroots p predT = 3%N.
Proof. Restate.over R Evidence.checked. Qed.
