(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (0%bigZ, (-3)%bigZ); (9%bigZ, 2%bigZ); ((-6)%bigZ, (-3)%bigZ); (9%bigZ, 1%bigZ);
      ((-3)%bigZ, 0%bigZ); (0%bigZ, (-1)%bigZ); (3%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane (Disc ((BigQ.Qz 0%bigZ), (BigQ.Qz 0%bigZ)) (BigQ.Qz 1%bigZ))).
Definition claimed : claim :=
  (CountClaim false 1%N 2%N 3%N).
Definition evidence : witness :=
  (Count (Plain (ComplexWitness (RootDiscs [:: (((BigQ.Qz 0%bigZ), (BigQ.Qq 171%bigZ
      512%bigN)), (BigQ.Qq 1%bigZ 16%bigN)); (((BigQ.Qq 485%bigZ 512%bigN), (BigQ.Qq
      425%bigZ 512%bigN)), (BigQ.Qq 1%bigZ 16%bigN)); (((BigQ.Qq 485%bigZ 512%bigN),
      (BigQ.Qq (-425)%bigZ 512%bigN)), (BigQ.Qq 1%bigZ 16%bigN)); (((BigQ.Qq (-121)%bigZ
      64%bigN), (BigQ.Qz 0%bigZ)), (BigQ.Qq 1%bigZ 4%bigN))] [:: (Some ([:: (-1)%bigZ;
      0%bigZ; 1%bigZ], [:: (BigQ.Qz (-3)%bigZ); (BigQ.Qz 0%bigZ); (BigQ.Qz 3%bigZ)]))])))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_root_discs (R : rcfType) :
  let p : {poly R[i]} := 3 *: 'X^6 + (0 -i* 1) *: 'X^5 - 3 *: 'X^4 + (9 +i* 1) *: 'X^3 +
      (-6 -i* 3) *: 'X^2 + (9 +i* 2) *: 'X + (0 -i* 3)%:P in
  [/\ ncroots p (fun z => `|z| < 1) = 1%N,
      ncroots p (fun z => `|z| == 1) = 2%N &
      ncroots p (fun z => 1 < `|z|) = 3%N].
Proof. Restate.over R Evidence.checked. Qed.
