(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: ((-2)%bigZ, 0%bigZ); (4%bigZ, 0%bigZ); ((-1)%bigZ, 0%bigZ); ((-2)%bigZ, 0%bigZ);
      (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (OnLine (Range (At (BigQ.Qz 1%bigZ)) true (At (BigQ.Qz 2%bigZ)) false)).
Definition claimed : claim :=
  (CountClaim false 3%N 0%N 0%N).
Definition evidence : witness :=
  (Count (Plain (RealWitness (GcdChain [:: [:: (2%N, Posz 1); (2%N, Posz 1); (2%N, Posz
      1)]; [::]])))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_gcd_chain (R : rcfType) :
  let p : {poly R} := 'X^4 - 2 *: 'X^3 - 'X^2 + 4 *: 'X - 2 in
  nroots p `[1, 2[ = 3%N.
Proof. Restate.over R Evidence.checked. Qed.

From Rootcert Require StdRestate.
From Coq Require Import Reals.
Local Open Scope R_scope.

Corollary std_cert_gcd_chain :
  let p (x : R) := x^4 - 2 * x^3 - x^2 + 4 * x - 2 in
  has_zeros p (fun x => 1 <= x < 2) 3.
Proof. StdRestate.over_R Evidence.checked. Qed.
