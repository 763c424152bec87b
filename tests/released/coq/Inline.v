(* Each certificate is what the release printed for `export coq --term`. *)

From Coq Require Import Reals.
From Rootcert Require Import Tactic.
Set Rootcert Program "not-installed".

Section StandardLibrary.
Local Open Scope R_scope.

Goal forall x, x ^ 4 - 4 * x + 3 >= 0.
Proof. rootcert
  "((SignClaim AtLeast), (Sign (BigQ.Qz 0%bigZ) (Factorisation [:: ([:: (3%bigZ, 0%bigZ); (2%bigZ,
  0%bigZ); (1%bigZ, 0%bigZ)], 1%N, (RealWitness (Subdivision [:: (BigQ.Qz (-2)%bigZ); (BigQ.Qz
  0%bigZ)] [:: [::]; [::]; [::]]))); ([:: ((-1)%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 2%N,
  (RealWitness (Subdivision [::] [:: [::]])))])))".
Qed.

Goal forall x, 0 <= x <= 1 -> x ^ 2 - 2 <> 0.
Proof. rootcert
  "((SignClaim NotEqual), (Sign (BigQ.Qq 1%bigZ 2%bigN) (Plain (RealWitness (Subdivision [::] [::
  [::]])))))".
Qed.

Goal has_zeros (fun x => (x - 1) ^ 2 * (x ^ 2 - 2)) (fun x => 1 <= x < 2) 3.
Proof. rootcert
  "((CountClaim false 3%N 0%N 0%N), (Count (Plain (RealWitness (GcdChain [:: [:: (2%N, Posz 1);
  (2%N, Posz 1); (2%N, Posz 1)]; [::]])))))".
Qed.

Goal has_card (fun x => (x - 1) ^ 2 * (x ^ 2 - 2) = 0) 3.
Proof. rootcert
  "((CountClaim true 3%N 0%N 0%N), (Radical [:: ([:: ((-2)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ);
  (1%bigZ, 0%bigZ)], 1%N); ([:: ((-1)%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 2%N)] (RealWitness
  (Subdivision [::] [:: [:: (BigQ.Qz 0%bigZ); (BigQ.Qq 5%bigZ 4%bigN)]]))))".
Qed.

End StandardLibrary.

From mathcomp Require Import all_ssreflect all_algebra complex.

Section AnyField.
Variable F : rcfType.
Local Open Scope ring_scope.

Goal ndistinct ('X^5 - 4 *: 'X + 2 : {poly F}) `]0, 2] = 2%N.
Proof. rootcert
  "((CountClaim true 2%N 0%N 0%N), (Count (Plain (RealWitness (RemainderSequence [:: (2%N, Posz
  1); (4%N, Posz 1)])))))".
Qed.

Goal ncroots ('X^3 - 'X - 1 : {poly F[i]}) (fun z => `|z| < 1) = 2%N.
Proof. rootcert
  "((CountClaim false 2%N 0%N 1%N), (Count (Plain (ComplexWitness (CauchyIndex (1%bigZ, 1%bigZ)
  [:: (ChangeOfVariable [:: (1%N, Negz 0); (2%N, Negz 0); (2%N, Negz 0)] (GcdChain [::]))]
  None)))))".
Qed.

Goal ncroots ('X^4 + 1 : {poly F[i]}) (fun z => 0 < complex.Im z) = 2%N.
Proof. rootcert
  "((CountClaim false 2%N 0%N 2%N), (Count (Plain (ComplexWitness (CauchyIndex (1%bigZ, 0%bigZ)
  [:: (ChangeOfVariable [::] (GcdChain [:: [:: (2%N, Posz 1)]]))] None)))))".
Qed.

Goal ncdistinct (('X^3 - 1) ^+ 2 : {poly F[i]}) predT = 3%N.
Proof. rootcert
  "((CountClaim true 3%N 0%N 0%N), (Radical [:: ([:: ((-1)%bigZ, 0%bigZ); (0%bigZ, 0%bigZ);
  (0%bigZ, 0%bigZ); (1%bigZ, 0%bigZ)], 2%N)] (ComplexWitness (RootDiscs [:: (((BigQ.Qz 1%bigZ),
  (BigQ.Qz 0%bigZ)), (BigQ.Qq 1%bigZ 4%bigN)); (((BigQ.Qq (-1)%bigZ 2%bigN), (BigQ.Qq (-55)%bigZ
  64%bigN)), (BigQ.Qq 1%bigZ 4%bigN)); (((BigQ.Qq (-1)%bigZ 2%bigN), (BigQ.Qq 55%bigZ 64%bigN)),
  (BigQ.Qq 1%bigZ 4%bigN))] [::]))))".
Qed.

End AnyField.
