(** Sign variations, and the roots that they force. *)

From Rootcert Require Import Prelude Definitions Counts Signs.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The first entry that is not zero, if there is one. *)
Fixpoint first_sign (s : seq int) : int :=
  if s is a :: s then if a == 0 then first_sign s else a else 0.

(** The number of sign changes, after dropping zeros. *)
Fixpoint variations (s : seq int) : nat :=
  if s is a :: s then ((a * first_sign s < 0)%R + variations s)%N else 0%N.

Lemma variations_cons a b s : b != 0 ->
  variations [:: a, b & s] = ((a * b < 0)%R + variations (b :: s))%N.
Proof. by move=> /negbTE /= ->. Qed.

Lemma variations_drop0 a s : variations [:: a, 0 & s] = variations (a :: s).
Proof. by rewrite /= mul0r. Qed.

Section LowerBound.
Variable R : rcfType.
Implicit Types (p : {poly R}) (l h : itv_bound R).

Lemma sign_change_root p l h : (l <= h)%O ->
  ((sign_at l p * sign_at h p < 0)%R <= ndistinct p (Interval l h))%N.
Proof.
have [->|p0 lh] := eqVneq p 0; first by rewrite sign_at0 mul0r.
have [/eqP/(ndistinct_eq0 _ p0) np|] := posnP (ndistinct p (Interval l h)).
  by rewrite (sign_at_const lh np) ltNge -expr2 sqr_ge0.
exact: leq_trans (leq_b1 _).
Qed.

(** Each sign change along increasing samples has its own root. *)
Theorem variations_le_ndistinct p l h (xs : seq R) : p != 0 ->
    path <=%O l (rcons [seq BLeft x | x <- xs] h) ->
  (variations (sign_at l p :: rcons [seq sgz p.[x] | x <- xs] (sign_at h p))
   <= ndistinct p (Interval l h))%N.
Proof.
move=> p0; elim: xs l => [|x xs IH] l; rewrite ?map_cons ?rcons_cons.
  case/andP=> lh _; rewrite variations_cons ?sign_at_eq0 //= mulr0 !addn0.
  exact: sign_change_root.
case/andP=> lx xh; have [px|px] := boolP (root p x).
  by rewrite (rootP px) sgz0 variations_drop0 IH // (path_le le_trans lx).
rewrite -(sign_at_side true px) variations_cons ?sign_at_eq0 //.
rewrite (ndistinct_split _ lx) ?leq_add ?sign_change_root ?IH //.
by have := order_path_min le_trans xh; rewrite all_rcons => /andP[].
Qed.

End LowerBound.
