(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-2)%bigZ, 0%bigZ); ((-3)%bigZ, 0%bigZ); ((-4)%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ);
      (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane (HalfPlane ((BigQ.Qz 0%bigZ), (BigQ.Qz 0%bigZ)) ((BigQ.Qz 0%bigZ), (BigQ.Qz
      1%bigZ)))).
Definition claimed : claim :=
  (CountClaim true 2%N 0%N 1%N).
Definition evidence : witness :=
  (Radical [:: ([:: ((-2)%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 1%N); ([:: (1%bigZ, 0%bigZ);
      (1%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 2%N)] (ComplexWitness (CauchyIndex (1%bigZ,
      1%bigZ) [:: (ChangeOfVariable [:: (1%N, Negz 0); (2%N, Posz 1); (2%N, Negz 0)]
      (GcdChain [::]))] (Some (Simple 10007%bigZ [:: (1361%bigZ, 0%bigZ); (5310%bigZ,
      0%bigZ)] [:: (7284%bigZ, 0%bigZ); (3472%bigZ, 0%bigZ); (8237%bigZ, 0%bigZ)]))))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_simple (R : rcfType) :
  let p : {poly R[i]} := 'X^5 - 'X^3 - 4 *: 'X^2 - 3 *: 'X - 2 in
  [/\ ncdistinct p (fun z => Re z < 0) = 2%N,
      ncdistinct p (fun z => Re z == 0) = 0%N &
      ncdistinct p (fun z => 0 < Re z) = 1%N].
Proof. Restate.over R Evidence.checked. Qed.
