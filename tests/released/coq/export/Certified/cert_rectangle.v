(* Written by rootcert. Rootcert.Definitions defines the words of the statement. *)

From Rootcert Require Witnesses Restate.
From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Module Evidence.
Import Witnesses.

Definition polynomial : gpoly :=
  [:: (0%bigZ, 0%bigZ); ((-2)%bigZ, 0%bigZ); (4%bigZ, 0%bigZ); ((-3)%bigZ, 0%bigZ);
      (1%bigZ, 0%bigZ)].
Definition domain : region :=
  (InPlane (Rectangle ((BigQ.Qz 0%bigZ), (BigQ.Qz 0%bigZ)) ((BigQ.Qz 2%bigZ), (BigQ.Qz
      2%bigZ)))).
Definition claimed : claim :=
  (CountClaim false 1%N 2%N 1%N).
Definition evidence : witness :=
  (Count (Plain (ComplexWitness (CauchyIndex (1%bigZ, 0%bigZ) [:: (ChangeOfVariable [::]
      (GcdChain [:: [:: (2%N, Posz 1); (2%N, Negz 0)]])); (ChangeOfVariable [:: (0%N, Posz
      0); (2%N, Negz 0); (2%N, Negz 0)] (GcdChain [::])); (ChangeOfVariable [:: (2%N, Negz
      0); (2%N, Negz 0)] (GcdChain [::])); (ChangeOfVariable [:: (0%N, Posz 0); (2%N, Negz
      0); (2%N, Negz 0)] (GcdChain [::]))] None)))).

Lemma checked : check polynomial domain claimed evidence = true.
Proof. vm_cast_no_check (erefl true). Qed.

End Evidence.

Local Open Scope complex_scope.
Local Open Scope ring_scope.

Theorem cert_rectangle (R : rcfType) :
  let p : {poly R[i]} := 'X^4 - 3 *: 'X^3 + 4 *: 'X^2 - 2 *: 'X in
  [/\ ncroots p (fun z => open_rectangle 0 (2 +i* 2) z) = 1%N,
      ncroots p (fun z => closed_rectangle 0 (2 +i* 2) z &&
          ~~ open_rectangle 0 (2 +i* 2) z) = 2%N &
      ncroots p (fun z => ~~ closed_rectangle 0 (2 +i* 2) z) = 1%N].
Proof. Restate.over R Evidence.checked. Qed.
