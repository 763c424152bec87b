(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (0%bigZ, 2%bigZ); ((-2)%bigZ, 0%bigZ); (0%bigZ, (-1)%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range (At (BigQ.Qz 0%bigZ)) false PlusInfinity false)).
Definition claimed : claim :=
  (CountClaim false 1%N 0%N 0%N).
Definition evidence : witness :=
  (Count (Plain (CommonRoots (ChangeOfVariable [:: (2%N, Negz 0)] (GcdChain [:: [:: (2%N,
      Posz 1)]]))))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_common_roots (R : rcfType) :
  let p : {poly R[i]} := 'X^3 + (0 -i* 1) *: 'X^2 - 2 *: 'X + (0 +i* 2)%:P in
  ncroots p (on_line `]0, +oo[) = 1%N.
Proof. Restate.over R Evidence.checked. Qed.
