(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-2)%bigZ, 0%bigZ); ((-6)%bigZ, 0%bigZ); ((-5)%bigZ, 0%bigZ); (1%bigZ, 0%bigZ);
      (3%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range MinusInfinity false (At (BigQ.Qz 1%bigZ)) true)).
Definition claimed : claim :=
  (CountClaim false 4%N 0%N 0%N).
Definition evidence : witness :=
  (Count (Factorisation [:: ([:: ((-2)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)],
      1%N, (RealWitness (GcdChain [:: [:: (2%N, Posz 1)]]))); ([:: (1%bigZ, 0%bigZ);
      (1%bigZ, 0%bigZ)], 3%N, (RealWitness (GcdChain [:: [::]])))])).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_factorisation (R : rcfType) :
  let p : {poly R} := 'X^5 + 3 *: 'X^4 + 'X^3 - 5 *: 'X^2 - 6 *: 'X - 2 in
  nroots p `]-oo, 1] = 4%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_factorisation :
  let p (x : R) := x^5 + 3 * x^4 + x^3 - 5 * x^2 - 6 * x - 2 in
  has_zeros p (fun x => x <= 1) 4.
Proof. StdRestate.over_R Evidence.checked. Qed.
