(** Executable Gaussian integers and Gaussian rationals. *)

From Coq Require Import ZArith.
From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Numbers ComplexParts.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

(** * Gaussian integers *)

Definition gauss := (bigZ * bigZ)%type.

Definition of_gauss (R : rcfType) (g : gauss) : R[i] :=
  of_bigZ g.1 +i* of_bigZ g.2.
Arguments of_gauss : simpl never.

Definition greal (a : bigZ) : gauss := (a, 0%bigZ).
Definition gadd (g h : gauss) : gauss := (g.1 + h.1, g.2 + h.2)%bigZ.
Definition gopp (g : gauss) : gauss := (- g.1, - g.2)%bigZ.
Definition gsub (g h : gauss) : gauss := (g.1 - h.1, g.2 - h.2)%bigZ.
Definition gscale (a : bigZ) (g : gauss) : gauss := (a * g.1, a * g.2)%bigZ.
Definition gconj (g : gauss) : gauss := (g.1, - g.2)%bigZ.
Definition gzero (g : gauss) : bool := (g.1 =? 0)%bigZ && (g.2 =? 0)%bigZ.

Definition gmul (g h : gauss) : gauss :=
  (g.1 * h.1 - g.2 * h.2, g.1 * h.2 + g.2 * h.1)%bigZ.

(** The squared modulus. *)
Definition gnorm (g : gauss) : bigZ := (g.1 * g.1 + g.2 * g.2)%bigZ.

Section GaussianIntegers.
Variable R : rcfType.
Local Notation "[[ g ]]" := (of_gauss R g).

Lemma of_bigZ_complex a : (of_bigZ a)%:C = of_bigZ a :> R[i].
Proof. exact: rmorph_of_bigZ. Qed.

Lemma of_gauss_real a : [[greal a]] = of_bigZ a.
Proof. exact: of_bigZ_complex. Qed.

Lemma of_gaussD g h : [[gadd g h]] = [[g]] + [[h]].
Proof. by rewrite /of_gauss /= !of_bigZD. Qed.

Lemma of_gaussN g : [[gopp g]] = - [[g]].
Proof. by rewrite /of_gauss /= !of_bigZN. Qed.

Lemma of_gaussB g h : [[gsub g h]] = [[g]] - [[h]].
Proof. by rewrite /of_gauss /= !of_bigZB. Qed.

Lemma of_gaussM g h : [[gmul g h]] = [[g]] * [[h]].
Proof. by rewrite /of_gauss /= of_bigZB of_bigZD !of_bigZM. Qed.

Lemma of_gaussZ a g : [[gscale a g]] = of_bigZ a * [[g]].
Proof. by rewrite -of_bigZ_complex /of_gauss /= !of_bigZM; simpc. Qed.

Lemma of_gaussJ g : [[gconj g]] = conjc [[g]].
Proof. by rewrite /of_gauss /= of_bigZN. Qed.

Lemma gzeroE g : gzero g = ([[g]] == 0).
Proof. by rewrite eq_complex /= !of_bigZ_eq0. Qed.

Lemma gnormE g : of_bigZ (gnorm g) = `|[[g]]| ^+ 2.
Proof. by rewrite -sqnormE -of_bigZ_complex of_bigZD !of_bigZM. Qed.

End GaussianIntegers.

(** * Gaussian rationals *)

Definition point := (bigQ * bigQ)%type.

Definition of_point (R : rcfType) (z : point) : R[i] :=
  of_bigQ z.1 +i* of_bigQ z.2.
Arguments of_point : simpl never.

Definition point_sub (z w : point) : point := (z.1 - w.1, z.2 - w.2)%bigQ.
Definition point_norm (z : point) : bigQ := (z.1 * z.1 + z.2 * z.2)%bigQ.
Definition qeqb (x y : bigQ) : bool := qleb x y && qleb y x.
Definition point_eqb (z w : point) : bool := qeqb z.1 w.1 && qeqb z.2 w.2.

(** The factor that takes [a] to the least common multiple of [a] and [b]. *)
Definition cofactor (a b : bigZ) : bigZ := (b / BigZ.gcd a b)%bigZ.

(** A point is [gnumer z / gdenom z], with the least common denominator. *)
Definition gdenom (z : point) : bigZ :=
  (denom z.1 * cofactor (denom z.1) (denom z.2))%bigZ.

Definition gnumer (z : point) : gauss :=
  (numer z.1 * cofactor (denom z.1) (denom z.2),
   numer z.2 * cofactor (denom z.2) (denom z.1))%bigZ.

Section Points.
Variable R : rcfType.
Local Notation "[[ z ]]" := (of_point R z).

Lemma of_pointB z w : [[point_sub z w]] = [[z]] - [[w]].
Proof. by rewrite /of_point /= !of_bigQB. Qed.

Lemma point_normE z : of_bigQ (point_norm z) = sqnorm [[z]].
Proof. by rewrite of_bigQD !of_bigQM. Qed.

Lemma qeqbE x y : qeqb x y = (of_bigQ x == of_bigQ y :> R).
Proof. by rewrite eq_le !of_bigQ_le. Qed.

Lemma qleb0 x : qleb 0 x = (0 <= of_bigQ x :> R).
Proof. by rewrite -(of_bigQ_le R) of_bigQ_int. Qed.

Lemma qltb0 x : qltb 0 x = (0 < of_bigQ x :> R).
Proof. by rewrite -(of_bigQ_lt R) of_bigQ_int. Qed.

Lemma point_eqbE z w : point_eqb z w = ([[z]] == [[w]]).
Proof. by rewrite eq_complex /= -!qeqbE. Qed.

Lemma cofactorC a b :
  of_bigZ a * of_bigZ (cofactor a b) = of_bigZ b * of_bigZ (cofactor b a) :> R.
Proof.
rewrite -!of_ZM !BigZ.spec_div !BigZ.spec_gcd.
by rewrite -Z.gcd_div_swap Z.mul_comm Z.gcd_comm.
Qed.

Lemma gdenom_neq0 z : of_bigZ (gdenom z) != 0 :> R[i].
Proof.
rewrite of_bigZ_eq0 BigZ.spec_eqb BigZ.spec_mul BigZ.spec_div BigZ.spec_gcd.
by apply/negP=> /Z.eqb_eq/Z.abs_0_iff/Z.lcm_eq_0[]; rewrite denomE.
Qed.

Lemma of_gnumer z : of_gauss R (gnumer z) = of_bigZ (gdenom z) * [[z]].
Proof.
rewrite -of_bigZ_complex /of_gauss /of_point /= !of_bigZM; simpc.
rewrite [in X in _ = _ +i* X]cofactorC.
by congr (_ +i* _); rewrite [RHS]mulrC mulrA divfK ?denom_neq0.
Qed.

End Points.
