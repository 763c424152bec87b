(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-2)%bigZ, 0%bigZ); (12%bigZ, 0%bigZ); ((-17)%bigZ, 0%bigZ); ((-6)%bigZ, 0%bigZ);
      (9%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range MinusInfinity false PlusInfinity false)).
Definition claimed : claim :=
  (IntervalsClaim [:: ((BigQ.Qq (-1449)%bigZ 1024%bigN), (BigQ.Qq (-181)%bigZ 128%bigN),
      1%N); ((BigQ.Qq 1%bigZ 3%bigN), (BigQ.Qq 1%bigZ 3%bigN), 2%N); ((BigQ.Qq 181%bigZ
      128%bigN), (BigQ.Qq 1449%bigZ 1024%bigN), 1%N)]).
Definition evidence : witness :=
  (Isolation (Factorisation [:: ([:: ((-2)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ,
      0%bigZ)], 1%N, (RealWitness (Subdivision [::] [:: [:: (BigQ.Qz 0%bigZ)]]))); ([::
      ((-1)%bigZ, 0%bigZ); (3%bigZ, 0%bigZ)], 2%N, (RealWitness (Subdivision [::] [::
      [::]])))])).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_isolation_real (R : rcfType) :
  let p : {poly R} := 9 *: 'X^4 - 6 *: 'X^3 - 17 *: 'X^2 + 12 *: 'X - 2 in
  isolates p (within `]-oo, +oo[)
  [:: (within `[(-1449 / 1024), (-181 / 128)], 1%N);
      (within `[(1 / 3), (1 / 3)], 2%N);
      (within `[(181 / 128), (1449 / 1024)], 1%N)].
Proof. Restate.over R Evidence.checked. Qed.
