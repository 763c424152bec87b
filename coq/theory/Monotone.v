(** A polynomial rises where its derivative is not negative. *)

From Rootcert Require Import Prelude.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma mean_value (R : rcfType) (p : {poly R}) a b : a < b ->
  {c | c \in `]a, b[ & p.[b] - p.[a] = p^`().[c] * (b - a)}.
Proof. (* The name depends on the version. *) first [exact: poly_mvt|exact: mvt]. Qed.

Theorem rises (R : rcfType) (p : {poly R}) x y : x < y -> p^`() != 0 ->
  (forall z, x <= z -> z <= y -> 0 <= p^`().[z]) -> p.[x] < p.[y].
Proof.
move=> xy nonzero slope; have [z near] := neighpr_wit xy nonzero.
have /andP[xz z_next] : x < z < next_root p^`() x y by move: near; rewrite /neighpr in_itv.
have zy : z < y.
  have := next_root_in p^`() x y; rewrite (max_l (ltW xy)) in_itv => /andP[_].
  exact: lt_le_trans.
apply: (@lt_le_trans _ _ p.[z]).
  rewrite -subr_gt0; have [c + ->] := mean_value p xz; rewrite in_itv => /andP[/= xc cz].
  rewrite mulr_gt0 ?subr_gt0 // lt0r slope ?ltW ?(lt_trans cz) // andbT.
  by apply: (@next_noroot _ _ x y); rewrite in_itv /= xc (lt_trans cz).
rewrite -subr_ge0; have [c + ->] := mean_value p zy; rewrite in_itv => /andP[/= zc cy].
by rewrite mulr_ge0 ?subr_ge0 ?slope ?ltW ?(lt_trans xz).
Qed.
