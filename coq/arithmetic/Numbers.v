(** Fast integers and rationals, and their values in a ring or a field. *)

From Coq Require Import ZArith QArith_base.
From Bignums Require Import BigN BigZ BigQ.
From mathcomp Require Import ssrZ.
From Rootcert Require Import Prelude.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * Integers *)

Definition of_Z {R : ringType} (z : Z) : R := (int_of_Z z)%:~R.
Definition of_bigZ {R : ringType} (z : bigZ) : R := of_Z (BigZ.to_Z z).
Arguments of_bigZ : simpl never.

Definition znat (n : nat) : bigZ := BigZ.of_Z (Z.of_nat n).

Fixpoint zpow (z : bigZ) (n : nat) : bigZ :=
  if n is n.+1 then (z * zpow z n)%bigZ else 1%bigZ.

Definition zsign (z : bigZ) : int :=
  match (z ?= 0)%bigZ with Lt => Negz 0 | Eq => Posz 0 | Gt => Posz 1 end.

Section Ring.
Variable R : ringType.
Local Notation "[[ z ]]" := (of_bigZ z : R).

Lemma of_ZD x y : of_Z (Z.add x y) = of_Z x + of_Z y :> R.
Proof. by rewrite /of_Z -intrD -(rmorphD [rmorphism of int_of_Z]). Qed.

Lemma of_ZN x : of_Z (Z.opp x) = - of_Z x :> R.
Proof. by rewrite /of_Z -mulrNz -(rmorphN [rmorphism of int_of_Z]). Qed.

Lemma of_ZM x y : of_Z (Z.mul x y) = of_Z x * of_Z y :> R.
Proof. by rewrite /of_Z -intrM -(rmorphM [rmorphism of int_of_Z]). Qed.

Lemma of_bigZ0 : [[0]] = 0. Proof. by []. Qed.
Lemma of_bigZ1 : [[1]] = 1. Proof. by []. Qed.

Lemma of_bigZD x y : [[x + y]] = [[x]] + [[y]].
Proof. by rewrite /of_bigZ BigZ.spec_add of_ZD. Qed.

Lemma of_bigZN x : [[- x]] = - [[x]].
Proof. by rewrite /of_bigZ BigZ.spec_opp of_ZN. Qed.

Lemma of_bigZB x y : [[x - y]] = [[x]] - [[y]].
Proof. by rewrite /of_bigZ BigZ.spec_sub -of_ZN -of_ZD. Qed.

Lemma of_bigZM x y : [[x * y]] = [[x]] * [[y]].
Proof. by rewrite /of_bigZ BigZ.spec_mul of_ZM. Qed.

Lemma of_bigZX x n : [[zpow x n]] = [[x]] ^+ n.
Proof. by elim: n => // n IH; rewrite exprS -IH -of_bigZM. Qed.

Lemma of_bigZ_nat n : [[znat n]] = n%:R.
Proof. by rewrite /of_bigZ BigZ.spec_of_Z /of_Z (Z_of_intK n). Qed.

Lemma of_bigZ_eqb x y : (x =? y)%bigZ -> [[x]] = [[y]].
Proof. by rewrite /of_bigZ BigZ.spec_eqb => /Z.eqb_eq->. Qed.

Lemma of_bigZ_div_eucl x y q r : BigZ.div_eucl x y = (q, r) ->
  ~~ (y =? 0)%bigZ -> [[x]] = [[y]] * [[q]] + [[r]].
Proof.
move=> E; rewrite BigZ.spec_eqb => /negbTE/Z.eqb_neq/(Z.div_eucl_eq (BigZ.to_Z x)).
by have := BigZ.spec_div_eucl x y; rewrite E /of_bigZ -of_ZM -of_ZD => <- <-.
Qed.

End Ring.

Lemma rmorph_of_bigZ (R S : ringType) (f : {rmorphism R -> S}) z :
  f (of_bigZ z) = of_bigZ z.
Proof. exact: rmorph_int. Qed.

Section Order.
Variable R : numDomainType.
Local Notation "[[ z ]]" := (of_bigZ z : R).

Lemma of_Z_eq x y : (of_Z x == of_Z y :> R) = Z.eqb x y.
Proof. by rewrite eqr_int (can_eq int_of_ZK). Qed.

Lemma of_Z_lt x y : (of_Z x < of_Z y :> R) = Z.ltb x y.
Proof.
have same (z : Z) : (int_of_Z z)%:~R = z.
  by rewrite -(rmorph_int [rmorphism of Z_of_int]) intz; apply: int_of_ZK.
by rewrite ltr_int -(ltr_int [numDomainType of Z]) (same x) (same y).
Qed.

Lemma of_bigZ_eq x y : ([[x]] == [[y]]) = (x =? y)%bigZ.
Proof. by rewrite of_Z_eq BigZ.spec_eqb. Qed.

Lemma of_bigZ_lt x y : ([[x]] < [[y]]) = (x <? y)%bigZ.
Proof. by rewrite of_Z_lt BigZ.spec_ltb. Qed.

Lemma of_bigZ_le x y : ([[x]] <= [[y]]) = (x <=? y)%bigZ.
Proof.
by rewrite real_leNgt ?realz // of_Z_lt BigZ.spec_leb Z.leb_antisym.
Qed.

Lemma of_bigZ_eq0 x : ([[x]] == 0) = (x =? 0)%bigZ.
Proof. exact: (of_bigZ_eq x 0). Qed.

Lemma of_bigZ_gt0 x : (0 < [[x]]) = (0 <? x)%bigZ.
Proof. exact: (of_bigZ_lt 0 x). Qed.

Lemma zsignE z : zsign z = sgz [[z]].
Proof.
rewrite /sgz of_bigZ_eq0 (of_bigZ_lt z 0) /zsign.
by rewrite BigZ.eqb_compare BigZ.ltb_compare; case: BigZ.compare.
Qed.

Lemma of_bigZ_abs z : [[BigZ.abs z]] = `|[[z]]|.
Proof.
rewrite /of_bigZ BigZ.spec_abs /of_Z -intr_norm; case: BigZ.to_Z => //= p.
by case: (Pos2Nat.is_succ p) => n ->.
Qed.

End Order.

(** * Rationals

    Every [bigQ] has a value: Bignums reads a zero denominator as the number 0.
    So a rational in a witness needs no test of its form. *)

Definition numer (x : bigQ) : bigZ :=
  match x with
  | BigQ.Qz n => n
  | BigQ.Qq n d => if BigN.eqb d BigN.zero then 0%bigZ else n
  end.

Definition denom (x : bigQ) : bigZ :=
  match x with
  | BigQ.Qz _ => 1%bigZ
  | BigQ.Qq _ d => if BigN.eqb d BigN.zero then 1%bigZ else BigZ.Pos d
  end.

Definition of_bigQ {R : numFieldType} (x : bigQ) : R :=
  of_bigZ (numer x) / of_bigZ (denom x).
Arguments of_bigQ : simpl never.

Definition qltb (x y : bigQ) := (numer x * denom y <? numer y * denom x)%bigZ.
Definition qleb (x y : bigQ) := (numer x * denom y <=? numer y * denom x)%bigZ.

Lemma numerE x : BigZ.to_Z (numer x) = Qnum (BigQ.to_Q x).
Proof. by case: x => //= n d; case: BigN.eqb. Qed.

Lemma denomE x : BigZ.to_Z (denom x) = Zpos (Qden (BigQ.to_Q x)).
Proof.
case: x => //= n d; case E: BigN.eqb => //=; move: E (BigN.spec_pos d).
by rewrite BigN.spec_eqb; case: (BigN.to_Z d).
Qed.

Section Field.
Variable R : numFieldType.
Local Notation "[[ x ]]" := (of_bigQ x : R).

Lemma denom_gt0 x : 0 < of_bigZ (denom x) :> R.
Proof. by rewrite of_bigZ_gt0 BigZ.spec_ltb denomE. Qed.

Lemma denom_neq0 x : of_bigZ (denom x) != 0 :> R.
Proof. by rewrite gt_eqF ?denom_gt0. Qed.

Lemma of_bigQ_lt x y : ([[x]] < [[y]]) = qltb x y.
Proof.
rewrite ltr_pdivrMr ?denom_gt0 // mulrAC ltr_pdivlMr ?denom_gt0 //.
by rewrite -!of_bigZM of_bigZ_lt.
Qed.

Lemma of_bigQ_le x y : ([[x]] <= [[y]]) = qleb x y.
Proof.
rewrite ler_pdivrMr ?denom_gt0 // mulrAC ler_pdivlMr ?denom_gt0 //.
by rewrite -!of_bigZM of_bigZ_le.
Qed.

Lemma of_bigQ_int z : [[BigQ.Qz z]] = of_bigZ z.
Proof. exact: divr1. Qed.

Lemma of_bigQ_Qeq x q : Qeq (BigQ.to_Q x) q ->
  [[x]] = of_Z (Qnum q) / of_Z (Zpos (Qden q)).
Proof.
move=> E; apply/eqP; rewrite eqr_div ?denom_neq0 ?(of_Z_eq _ _ Z0) //.
by rewrite -!of_ZM numerE denomE of_Z_eq; apply/Z.eqb_eq.
Qed.

Lemma of_bigQD x y : [[x + y]] = [[x]] + [[y]].
Proof.
rewrite (of_bigQ_Qeq (BigQ.spec_add x y)) addf_div ?denom_neq0 //.
by rewrite -!of_ZM -of_ZD !numerE !denomE.
Qed.

Lemma of_bigQN x : [[- x]] = - [[x]].
Proof.
by rewrite (of_bigQ_Qeq (BigQ.spec_opp x)) -mulNr -of_ZN numerE /of_bigZ denomE.
Qed.

Lemma of_bigQB x y : [[x - y]] = [[x]] - [[y]].
Proof. by rewrite -of_bigQN -of_bigQD. Qed.

Lemma of_bigQM x y : [[x * y]] = [[x]] * [[y]].
Proof.
by rewrite (of_bigQ_Qeq (BigQ.spec_mul x y)) mulf_div -!of_ZM !numerE !denomE.
Qed.

Lemma of_bigQ_red x : [[BigQ.red x]] = [[x]].
Proof. by rewrite (of_bigQ_Qeq (BigQ.spec_red x)) -numerE -denomE. Qed.

End Field.
