(** Regions of the complex plane, with their borders and their outsides. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers ComplexRoots Gaussian.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Inductive shape :=
| HalfPlane (from to : point)
| Disc (centre : point) (radius : bigQ)
| Rectangle (lower_left upper_right : point)
| Plane.

Definition valid_shape (s : shape) : bool :=
  match s with
  | HalfPlane a b => ~~ point_eqb a b
  | Disc _ r => qleb 0 r
  | Rectangle a b => qleb a.1 b.1 && qleb a.2 b.2
  | Plane => true
  end.

Section Shapes.
Variable R : rcfType.
Local Notation "[[ z ]]" := (of_point R z).
Implicit Types (s : shape) (p : {poly R[i]}).

Definition inside s : pred R[i] := fun z =>
  match s with
  | HalfPlane a b => 0 < Im ((z - [[a]]) / ([[b]] - [[a]]))
  | Disc c r => `|z - [[c]]| < (of_bigQ r)%:C
  | Rectangle a b => open_rectangle [[a]] [[b]] z
  | Plane => true
  end.

Definition border s : pred R[i] := fun z =>
  match s with
  | HalfPlane a b => Im ((z - [[a]]) / ([[b]] - [[a]])) == 0
  | Disc c r => `|z - [[c]]| == (of_bigQ r)%:C
  | Rectangle a b =>
    closed_rectangle [[a]] [[b]] z && ~~ open_rectangle [[a]] [[b]] z
  | Plane => false
  end.

Definition outside s : pred R[i] := fun z =>
  match s with
  | HalfPlane a b => Im ((z - [[a]]) / ([[b]] - [[a]])) < 0
  | Disc c r => (of_bigQ r)%:C < `|z - [[c]]|
  | Rectangle a b => ~~ closed_rectangle [[a]] [[b]] z
  | Plane => false
  end.

Definition ccount (distinct : bool) p (A : pred R[i]) : nat :=
  if distinct then ncdistinct p A else ncroots p A.

(** The numbers of roots inside [s], on its border and outside it. *)
Definition census (distinct : bool) p s : nat * nat * nat :=
  (ccount distinct p (inside s), ccount distinct p (border s),
   ccount distinct p (outside s)).

Lemma shape_partition s z : (inside s z + border s z + outside s z = 1)%N.
Proof.
case: s => //= [a b|c r|a b]; first by case: ltrgtP.
  by case: real_ltgtP; rewrite ?normr_real ?complex_real.
case E: open_rectangle; last by case: closed_rectangle.
by case/andP: E => /andP[? ?] /andP[? ?]; rewrite /closed_rectangle !ltW.
Qed.

Lemma count_partition s zs :
  (count (inside s) zs + count (border s) zs + count (outside s) zs)%N = size zs.
Proof.
elim: zs => //= z zs <-.
by rewrite [X in (X + _)%N]addnACA addnACA shape_partition.
Qed.

Lemma census_simple distinct p s : uniq (croots p) ->
  census distinct p s = census false p s.
Proof. by case: distinct => // /undup_id E; rewrite /census /= /ncdistinct E. Qed.

End Shapes.

Arguments inside : clear implicits.
Arguments border : clear implicits.
Arguments outside : clear implicits.
