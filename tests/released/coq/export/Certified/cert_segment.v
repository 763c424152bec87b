(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (1%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane (Rectangle ((BigQ.Qz 0%bigZ), (BigQ.Qz (-1)%bigZ)) ((BigQ.Qz 0%bigZ), (BigQ.Qz
      2%bigZ)))).
Definition claimed : claim :=
  (CountClaim false 0%N 2%N 0%N).
Definition evidence : witness :=
  (Count (Plain (ComplexWitness (CauchyIndex (1%bigZ, 1%bigZ) [:: (ChangeOfVariable [::
      (1%N, Negz 0)] (GcdChain [:: [::]]))] None)))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_segment (R : rcfType) :
  let p : {poly R[i]} := 'X^2 + 1 in
  [/\ ncroots p (fun z => open_rectangle (0 -i* 1) (0 +i* 2) z) = 0%N,
      ncroots p (fun z => closed_rectangle (0 -i* 1) (0 +i* 2) z &&
          ~~ open_rectangle (0 -i* 1) (0 +i* 2) z) = 2%N &
      ncroots p (fun z => ~~ closed_rectangle (0 -i* 1) (0 +i* 2) z) = 0%N].
Proof. Restate.over R Evidence.checked. Qed.
