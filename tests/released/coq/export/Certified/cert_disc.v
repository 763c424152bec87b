(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (0%bigZ, 1%bigZ); ((-1)%bigZ, (-1)%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane (Disc ((BigQ.Qz 0%bigZ), (BigQ.Qz 0%bigZ)) (BigQ.Qz 1%bigZ))).
Definition claimed : claim :=
  (CountClaim false 0%N 2%N 0%N).
Definition evidence : witness :=
  (Count (Plain (ComplexWitness (CauchyIndex (1%bigZ, 0%bigZ) [:: (ChangeOfVariable [::
      (1%N, Posz 1)] (GcdChain [:: [:: (2%N, Posz 1)]]))] None)))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_disc (R : rcfType) :
  let p : {poly R[i]} := 'X^2 + (-1 -i* 1) *: 'X + (0 +i* 1)%:P in
  [/\ ncroots p (fun z => `|z| < 1) = 0%N,
      ncroots p (fun z => `|z| == 1) = 2%N &
      ncroots p (fun z => 1 < `|z|) = 0%N].
Proof. Restate.over R Evidence.checked. Qed.
