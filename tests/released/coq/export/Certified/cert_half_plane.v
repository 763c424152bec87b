(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (1%bigZ, 1%bigZ); ((-2)%bigZ, (-1)%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane (HalfPlane ((BigQ.Qz 0%bigZ), (BigQ.Qz 0%bigZ)) ((BigQ.Qz 1%bigZ), (BigQ.Qz
      0%bigZ)))).
Definition claimed : claim :=
  (CountClaim false 1%N 1%N 0%N).
Definition evidence : witness :=
  (Count (Plain (ComplexWitness (CauchyIndex (1%bigZ, 0%bigZ) [:: (ChangeOfVariable [::
      (2%N, Negz 0)] (GcdChain [:: [::]]))] None)))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_half_plane (R : rcfType) :
  let p : {poly R[i]} := 'X^2 + (-2 -i* 1) *: 'X + (1 +i* 1)%:P in
  [/\ ncroots p (fun z => 0 < Im z) = 1%N,
      ncroots p (fun z => Im z == 0) = 1%N &
      ncroots p (fun z => Im z < 0) = 0%N].
Proof. Restate.over R Evidence.checked. Qed.
