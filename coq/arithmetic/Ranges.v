(** Intervals with rational or infinite ends, and any brackets. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Numbers Endpoints.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** An infinite end is open, whatever its flag says. *)
Record range := Range {
  lower : endpoint; lower_closed : bool; upper : endpoint; upper_closed : bool }.

Definition range_interval (R : rcfType) (r : range) : interval R :=
  Interval (bound_of R (lower_closed r) (lower r))
           (bound_of R (~~ upper_closed r) (upper r)).

Definition interior (r : range) : range := Range (lower r) false (upper r) false.

(** The order of [bound_of]. *)
Definition place_le (s : bool) (a : endpoint) (t : bool) (b : endpoint) : bool :=
  match a, b with
  | MinusInfinity, _ | _, PlusInfinity => true
  | At x, At y => if t ==> s then qleb x y else qltb x y
  | _, _ => false
  end.

Definition in_range (r : range) (x : bigQ) : bool :=
  place_le (lower_closed r) (lower r) true (At x) &&
  place_le false (At x) (~~ upper_closed r) (upper r).

(** [Some x] if both ends are [x]. *)
Definition single_end (r : range) : option bigQ :=
  if r is Range (At x) _ (At y) _
  then if qleb x y && qleb y x then Some x else None else None.

Definition range_meet (r s : range) : range :=
  let l := if place_le (lower_closed r) (lower r) (lower_closed s) (lower s)
           then s else r in
  let u := if place_le (~~ upper_closed r) (upper r) (~~ upper_closed s) (upper s)
           then r else s in
  Range (lower l) (lower_closed l) (upper u) (upper_closed u).

Section Ranges.
Variable R : rcfType.

Lemma place_leE s a t b : place_le s a t b = (bound_of R s a <= bound_of R t b)%O.
Proof.
case: a b => [|x|] [|y|] //=; rewrite leBSide.
by case: ifP => _; rewrite -?(of_bigQ_le R) -?(of_bigQ_lt R).
Qed.

Lemma in_rangeE r x : in_range r x = (of_bigQ x \in range_interval R r).
Proof. by rewrite /in_range !place_leE. Qed.

Lemma single_endP r x : single_end r = Some x -> forall y,
  (y \in range_interval R r) = [&& lower_closed r, upper_closed r & y == of_bigQ x].
Proof.
case: r => [[|a|] s [|b|] t] //=; rewrite -!(of_bigQ_le R) -eq_le.
by case: eqP => // ab [<-] y; rewrite /range_interval /= -ab itv_xx negbK andbA.
Qed.

Lemma range_meetE r s x : (x \in range_interval R (range_meet r s)) =
  (x \in range_interval R r) && (x \in range_interval R s).
Proof.
rewrite !itv_boundlr andbACA -ge_max -le_min /= !place_leE maxEle minEle.
by do 2!case: ifP.
Qed.

Lemma bound_of_le s e :
  (bound_of R s e <= bound_of R false e)%O /\ (bound_of R true e <= bound_of R s e)%O.
Proof. by case: e => //= x; rewrite !bound_lexx implybT. Qed.

End Ranges.
