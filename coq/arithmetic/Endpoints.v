(** Rational or infinite ends of intervals, and signs beside them. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs Numbers IntPoly.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive endpoint := MinusInfinity | At of bigQ | PlusInfinity.

(** The place just left or just right of [e]. *)
Definition bound_of (R : rcfType) (left : bool) (e : endpoint) : itv_bound R :=
  match e with
  | MinusInfinity => -oo%O
  | At x => BSide left (of_bigQ x)
  | PlusInfinity => +oo%O
  end.

Definition open_interval (R : rcfType) (a b : endpoint) : interval R :=
  Interval (bound_of R false a) (bound_of R true b).

Definition endpoint_lt (a b : endpoint) : bool :=
  match a, b with
  | At x, At y => qltb x y
  | PlusInfinity, _ | _, MinusInfinity => false
  | _, _ => true
  end.

(** [a], the [points] and [b] increase strictly. *)
Fixpoint increasing (a : endpoint) (points : seq bigQ) (b : endpoint) : bool :=
  if points is x :: points then endpoint_lt a (At x) && increasing (At x) points b
  else endpoint_lt a b.

Fixpoint psign_beside (fuel : nat) (left : bool) (x : bigQ) (p : zpoly) : int :=
  if fuel is fuel.+1 then
    let s := psign p x in
    if s == 0 then (-1) ^+ left * psign_beside fuel left x (pderiv p) else s
  else 0.

Definition psign_at (left : bool) (e : endpoint) (p : zpoly) : int :=
  match e with
  | MinusInfinity => (-1) ^+ (psize p).-1 * zsign (plead p)
  | At x => psign_beside (psize p) left x p
  | PlusInfinity => zsign (plead p)
  end.

Section Endpoints.
Variable R : rcfType.

Lemma endpoint_ltE a b :
  endpoint_lt a b = (bound_of R false a < bound_of R true b)%O.
Proof. by case: a b => [|x|] [|y|] //=; rewrite -(of_bigQ_lt R). Qed.

Lemma endpoint_le a b :
  endpoint_lt a b -> (bound_of R false a <= bound_of R true b)%O.
Proof. by rewrite endpoint_ltE => /ltW. Qed.

Lemma bound_of_sides e : (bound_of R true e <= bound_of R false e)%O.
Proof. by case: e => // x; apply: bound_point. Qed.

Lemma increasing_lt a points b : increasing a points b -> endpoint_lt a b.
Proof.
elim: points a => //= x points IH a /andP[+ /IH]; rewrite !endpoint_ltE => ax xb.
exact: lt_trans ax (le_lt_trans (bound_of_sides _) xb).
Qed.

Lemma psign_atE left e p :
  psign_at left e p = sign_at (bound_of R left e) (of_zpoly p).
Proof.
case: e => [|x|]; rewrite /= ?(zsignE R) ?pleadE ?(psizeE R) //.
move E: (size _) => n; elim: n p E => [|n IH] p E /=.
  by move/eqP: E; rewrite size_poly_eq0 => /eqP->; rewrite sign_at0.
rewrite (psign_eq0 R); case: ifPn => px; last by rewrite sign_at_side -?psignE.
by rewrite IH of_zpoly_deriv ?size_deriv ?E -?sign_at_root.
Qed.

(** A sum over the roots in an open interval, cut at [x]. *)
Lemma sum_roots_cut T (idx : T) (op : Monoid.com_law idx) F (p : {poly R}) a x b :
    endpoint_lt a (At x) -> endpoint_lt (At x) b ->
  let sum (i : interval R) := \big[op/idx]_(y <- rootsR p | y \in i) F y in
  sum (open_interval R a b) =
  op (sum (open_interval R a (At x)))
     (op (sum `[of_bigQ x, of_bigQ x]) (sum (open_interval R (At x) b))).
Proof.
move=> /endpoint_le ax /endpoint_le xb /=; have xx := bound_of_sides (At x).
by rewrite -(sum_roots_split _ _ _ xx xb) -sum_roots_split // (le_trans xx).
Qed.

End Endpoints.
