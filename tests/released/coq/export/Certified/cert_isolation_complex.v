(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-1)%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ); ((-2)%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ);
      ((-1)%bigZ, 0%bigZ); (1%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane Plane).
Definition claimed : claim :=
  (DiscsClaim [:: (((BigQ.Qq (-173633)%bigZ 262144%bigN), (BigQ.Qq (-73699)%bigZ
      131072%bigN)), (BigQ.Qq 1%bigZ 16384%bigN), 1%N); (((BigQ.Qq (-173633)%bigZ
      262144%bigN), (BigQ.Qq 73699%bigZ 131072%bigN)), (BigQ.Qq 1%bigZ 16384%bigN), 1%N);
      (((BigQ.Qz 0%bigZ), (BigQ.Qz (-1)%bigZ)), (BigQ.Qz 0%bigZ), 2%N); (((BigQ.Qz
      0%bigZ), (BigQ.Qz 1%bigZ)), (BigQ.Qz 0%bigZ), 2%N); (((BigQ.Qq 347267%bigZ
      262144%bigN), (BigQ.Qz 0%bigZ)), (BigQ.Qq 1%bigZ 16384%bigN), 1%N)]).
Definition evidence : witness :=
  (Isolation (Factorisation [:: ([:: ((-1)%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ); (0%bigZ,
      0%bigZ); (1%bigZ, 0%bigZ)], 1%N, (ComplexWitness Degree)); ([:: (1%bigZ, 0%bigZ);
      (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 2%N, (ComplexWitness Degree))])).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_isolation_complex (R : rcfType) :
  let p : {poly R[i]} := 'X^7 + 'X^5 - 'X^4 - 'X^3 - 2 *: 'X^2 - 'X - 1 in
  isolates p predT
  [:: (closed_disc (-173633%:R / 262144%:R -i* (73699%:R / 131072%:R)) (1 / 16384%:R),
      1%N);
      (closed_disc (-173633%:R / 262144%:R +i* (73699%:R / 131072%:R)) (1 / 16384%:R),
      1%N);
      (closed_disc (0 -i* 1) 0, 2%N);
      (closed_disc (0 +i* 1) 0, 2%N);
      (closed_disc (347267%:R / 262144%:R) (1 / 16384%:R), 1%N)].
Proof. Restate.over R Evidence.checked. Qed.
