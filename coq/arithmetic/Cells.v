(** Points and gaps that tile an interval. A point may be irrational. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly Endpoints.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A polynomial that changes sign between two rationals. *)
Record crossing := Crossing { vanishing : zpoly; before : bigQ; after : bigQ }.

Definition crosses (c : crossing) : bool :=
  qltb (before c) (after c) &&
  (psign (vanishing c) (before c) * psign (vanishing c) (after c) == -1).

Inductive mark := Known of endpoint | RootOf of crossing.

(** The [owner] is the position of the crossing's polynomial in a table's basis. *)
Inductive cell :=
| Exact of bigQ
| Owned (owner : nat) (root : crossing)
| Gap (from : mark) (sample : bigQ) (to : mark).

(** A mark, and whether the place is just left of it. *)
Definition place := (bool * mark)%type.

Definition left_place (c : cell) : place :=
  match c with
  | Exact x => (true, Known (At x)) | Owned _ r => (true, RootOf r) | Gap m _ _ => (false, m)
  end.

Definition right_place (c : cell) : place :=
  match c with
  | Exact x => (false, Known (At x)) | Owned _ r => (false, RootOf r) | Gap _ _ m => (true, m)
  end.

Definition is_gap (c : cell) : bool := if c is Gap _ _ _ then true else false.

Section Cells.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).
Implicit Types (l m h : itv_bound R) (x : R).

Definition bracket (c : crossing) : interval R :=
  Interval (BRight (of_bigQ (before c))) (BLeft (of_bigQ (after c))).

Definition root_of (c : crossing) : R :=
  head 0 (roots (value (vanishing c)) (of_bigQ (before c)) (of_bigQ (after c))).

Lemma root_ofP c : crosses c ->
  root_of c \in bracket c /\ root (value (vanishing c)) (root_of c).
Proof.
case/andP; rewrite -(of_bigQ_lt R) !(psignE R) /root_of /bracket.
move: (value _) (of_bigQ (before c)) (of_bigQ (after c)) => p a b /ltW ab /eqP signs.
have p0 : p != 0 by apply/eqP => p0; move: signs; rewrite p0 !horner0 sgz0.
have [|x xi px] := @ivt_sign R p a b ab; first by rewrite !sgrEz -intrM signs.
have all_roots := roots_on_roots a b p0; have := all_roots x; rewrite xi px.
by case: roots all_roots => // y s /(_ y); rewrite mem_head => /andP.
Qed.

Definition place_value (p : place) : itv_bound R :=
  match p.2 with Known e => bound_of R p.1 e | RootOf c => BSide p.1 (root_of c) end.

Definition extent (c : cell) : interval R :=
  Interval (place_value (left_place c)) (place_value (right_place c)).

(** A point of the cell. *)
Definition member (c : cell) : R :=
  match c with Exact x | Gap _ x _ => of_bigQ x | Owned _ r => root_of r end.

Lemma extent_point c x : ~~ is_gap c -> (x \in extent c) = (x == member c).
Proof. by case: c => // [q|o r] _; apply: itvxx. Qed.

(** The crossing has no other root. *)
Definition lone (m : mark) : Prop :=
  if m isn't RootOf c then True else
  forall x, (x \in bracket c) && root (value (vanishing c)) x = (x == root_of c).

Lemma itv_join l m h x : (l <= m)%O -> (m <= h)%O ->
  (x \in Interval l h) = (x \in Interval l m) || (x \in Interval m h).
Proof.
move=> lm mh; rewrite !itv_boundlr leBRight_ltBLeft [(BRight x <= m)%O]leBRight_ltBLeft.
case: (leP m (BLeft x)) => [mx|xm]; first by rewrite (le_trans lm mx).
by rewrite (lt_le_trans xm mh) orbF.
Qed.

Lemma itv_before l m h x y : x \in Interval l m -> y \in Interval m h -> x < y.
Proof. by rewrite !itv_boundlr => /andP[_ xm] /andP[/(le_trans xm)]. Qed.

Section Tiling.
Variable fits : cell -> Prop.

(** The cells [cs], which all fit, cover the interval from [l] to [h] in order. *)
Inductive tiling h : itv_bound R -> seq cell -> Prop :=
| TilingNil l : (h <= l)%O -> tiling h l [::]
| TilingCons c cs :
    fits c -> member c \in extent c -> (place_value (right_place c) <= h)%O ->
    tiling h (place_value (right_place c)) cs ->
  tiling h (place_value (left_place c)) (c :: cs).

Lemma tiling_head c h x : member c \in extent c -> (place_value (right_place c) <= h)%O ->
  (x \in Interval (place_value (left_place c)) h) =
  (x \in extent c) || (x \in Interval (place_value (right_place c)) h).
Proof. by move=> /lt_in_itv/ltW; apply: itv_join. Qed.

Lemma itv_empty l h x : (h <= l)%O -> (x \in Interval l h) = false.
Proof. by move=> hl; apply/negP => /lt_in_itv; rewrite ltNge hl. Qed.

Lemma tiling_all (test : pred cell) (P : pred R) h l cs : tiling h l cs ->
    (forall c x, fits c -> test c -> x \in extent c -> P x) ->
  all test cs -> forall x, x \in Interval l h -> P x.
Proof.
move=> + testP; elim=> {l cs} [l hl _ x|c cs fit own ch _ IH /andP[ok /IH rest] x].
  by rewrite itv_empty.
by rewrite tiling_head // => /orP[/(testP c x fit ok)|/rest].
Qed.

Lemma tiling_has (test : pred cell) (P : pred R) h l cs : tiling h l cs ->
    (forall c x, fits c -> test c -> x \in extent c -> P x) ->
  has test cs -> exists2 x, x \in Interval l h & P x.
Proof.
move=> + testP; elim=> {l cs} // c cs fit own ch _ IH /orP[ok|/IH[x xi Px]].
  by exists (member c); [rewrite tiling_head ?own|apply: testP own].
by exists x; rewrite // tiling_head // xi orbT.
Qed.

End Tiling.
End Cells.
