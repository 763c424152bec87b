(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (4%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ); (4%bigZ, 0%bigZ); (3%bigZ, 0%bigZ); (0%bigZ,
      0%bigZ); (4%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane (Disc ((BigQ.Qz 0%bigZ), (BigQ.Qz 0%bigZ)) (BigQ.Qz 1%bigZ))).
Definition claimed : claim :=
  (CountClaim false 2%N 2%N 1%N).
Definition evidence : witness :=
  (Count (Plain (ComplexWitness (CauchyIndex (1%bigZ, 1%bigZ) [:: (CollinsKrandick [::
      (-1)%bigZ; 0%bigZ; 1%bigZ] [:: (BigQ.Qq (-17)%bigZ 32%bigN); (BigQ.Qz 0%bigZ);
      (BigQ.Qq 17%bigZ 32%bigN)] [:: ImaginaryPart; RealPart; ImaginaryPart; RealPart]
      (Subdivision [::] [:: [:: (BigQ.Qz 0%bigZ)]]))] None)))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_collins_krandick (R : rcfType) :
  let p : {poly R[i]} := 'X^5 + (3 / 4) *: 'X^3 + 'X^2 - (1 / 4) *: 'X + 1 in
  [/\ ncroots p (fun z => `|z| < 1) = 2%N,
      ncroots p (fun z => `|z| == 1) = 2%N &
      ncroots p (fun z => 1 < `|z|) = 1%N].
Proof. Restate.over R Evidence.checked. Qed.
