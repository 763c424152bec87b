(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (3%bigZ, 0%bigZ); ((-4)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ,
      0%bigZ)].
Definition domain : region :=
  (OnLine (Range MinusInfinity false PlusInfinity false)).
Definition claimed : claim :=
  (SignClaim AtLeast).
Definition evidence : witness :=
  (Sign (BigQ.Qz 0%bigZ) (Factorisation [:: ([:: (3%bigZ, 0%bigZ); (2%bigZ, 0%bigZ);
      (1%bigZ, 0%bigZ)], 1%N, (RealWitness (Subdivision [:: (BigQ.Qz (-2)%bigZ); (BigQ.Qz
      0%bigZ)] [:: [::]; [::]; [::]]))); ([:: ((-1)%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 2%N,
      (RealWitness (Subdivision [::] [:: [::]])))])).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_sign (R : rcfType) :
  let p : {poly R} := 'X^4 - 4 *: 'X + 3 in
  forall x, x \in `]-oo, +oo[ -> 0 <= p.[x].
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_sign :
  let p (x : R) := x^4 - 4 * x + 3 in
  forall x, 0 <= p x.
Proof. StdRestate.over_R Evidence.checked. Qed.
