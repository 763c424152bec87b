(** The number of roots inside a region, from the Cauchy indices along its
    edges and the number of roots on them. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers ComplexRoots ComplexParts.
From Rootcert Require Import Winding RectangleWinding Gaussian Shapes Border Images.
From mathcomp Require Import complex zify.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

(** The roots inside [s], given the degree and the sum over the edges of the
    roots on each and its index. *)
Definition inside_count (s : shape) (degree : nat) (sum : int) : nat :=
  match s with
  | HalfPlane _ _ => `|degree%:Z - sum|./2
  | Disc _ r => if qltb 0 r then `|degree%:Z - sum|./2 else 0
  | Rectangle a b => if has_area a b then `|sum|./2 else 0
  | Plane => degree
  end%N.

Section ArgumentPrinciple.
Variable R : rcfType.
Local Notation "[[ z ]]" := (of_point R z).
Implicit Types (e : edge) (s : shape) (p q : {poly R[i]}).

(** [Re q] is not zero at either end of [e]. *)
Definition real_at_ends e q : bool :=
  if e is Segment _ _ then (Re q.[0%:C] != 0) && (Re q.[1%:C] != 0)
  else Re (lead_coef q) != 0.

Definition edge_total p e : int :=
  (ncroots p (on_edge e))%:Z + parts_index (edge_image e p) (edge_range R e).

Definition avoids_points s p : Prop :=
  {in croots p, forall z, z \notin map (of_point R) (border_points s)}.

Lemma border_slopes s p : valid_shape s -> avoids_points s p ->
  all (fun e => all (fun z => edge_slope e z != 0) (croots p)) (border_edges s).
Proof.
move=> /(valid_border_edges R) + avoid; case: s avoid => [a b _|c r|a b _|//].
- rewrite /= !andbT (point_eqbE R) eq_sym -subr_eq0 => ab; exact/allP.
- rewrite /border_edges; case: ifP => // _ avoid _; rewrite [all _ _]andbT.
  by apply/allP=> z /avoid; rewrite circle_slope inE.
have seg u v : valid_edge (Segment u v) ->
    all (fun z => edge_slope (Segment u v) z != 0) (croots p).
  by rewrite /= (point_eqbE R) eq_sym -subr_eq0 => uv; apply/allP.
rewrite /border_edges; case: ifP => _; last case: ifP => // _.
  by case/and5P=> /seg/= -> /seg/= -> /seg/= -> /seg/= ->.
by case/andP=> /seg/= ->.
Qed.

Lemma Posz_count (T : Type) (A : pred T) (zs : seq T) :
  (count A zs)%:Z = \sum_(z <- zs) (A z)%:Z.
Proof. by elim: zs => [|z zs IH]; rewrite ?big_nil // big_cons -IH. Qed.

Lemma unbounded_total e p : edge_range R e = `]-oo, +oo[ ->
    {in croots p, forall z, edge_slope e z != 0} ->
    Re (lead_coef (edge_image e p)) != 0 ->
  (size p).-1%:Z - edge_total p e =
  (ncroots p (fun z => 0 < Im (edge_parameter e z)))%:Z *+ 2.
Proof.
move=> range s0 lead; rewrite /edge_total range parts_index_line //.
rewrite (perm_big _ (croots_edge_image s0)) big_map -size_croots -count_predT.
rewrite /ncroots !Posz_count -!sumrB -sumrMnl; apply: eq_big_seq => z /s0.
by rewrite /on_edge range in_itv => ->; case: sgzP.
Qed.

Lemma segment_image a b p :
  edge_image (Segment a b) p = p \Po segment_poly [[a]] [[b]].
Proof.
apply: eq_on_reals => t.
by rewrite horner_edge_image expr1n mul1r horner_comp horner_segment.
Qed.

Lemma rectangle_total a b p (s := Rectangle a b) :
    has_area a b -> avoids_points s p ->
    all (fun e => real_at_ends e (edge_image e p)) (border_edges s) ->
  - (\sum_(e <- border_edges s) edge_total p e) = (ncroots p (inside R s))%:Z *+ 2.
Proof.
move=> area avoid ends; rewrite big_split /=; set es := if _ then _ else _.
set x0 := Re [[a]]; set y0 := Im [[a]]; set x1 := Re [[b]]; set y1 := Im [[b]].
have -> : \sum_(e <- es) parts_index (edge_image e p) (edge_range R e) =
          rectangle_index x0 y0 x1 y1 p.
  rewrite /es area; do 4!rewrite big_cons segment_image segment_range.
  by rewrite big_nil addr0 !addrA.
have -> : \sum_(e <- es) (ncroots p (on_edge e))%:Z =
          \sum_(z <- croots p) (count (@on_edge R ^~ z) (border_edges s))%:Z.
  under eq_bigr do rewrite Posz_count.
  by rewrite exchange_big; apply: eq_bigr => z _; rewrite Posz_count.
apply: (@pmulrnI _ 2%N isT); rewrite mulNrn mulrnDl rectangle_indexE.
  rewrite Posz_count opprB -!sumrMnl -sumrB; apply: eq_big_seq => z /avoid.
  rewrite on_rectangle //= area !inE !eq_complex /rectangle_weight /open_rectangle /=.
  case/andP: area; rewrite -!(of_bigQ_lt R).
  by case/(placeP (Re z)); case/(placeP (Im z)).
have start u v : real_at_ends (Segment u v) (edge_image (Segment u v) p) -> Re p.[ [[u]] ] != 0.
  by case/andP; rewrite segment_image horner_comp horner_segment mulr0 addr0.
move: ends; rewrite /s /border_edges area => /and5P[/start ? /start ? /start ? /start ? _].
by apply/allP/and5P.
Qed.

Theorem argument_principle s p : valid_shape s -> avoids_points s p ->
    all (fun e => real_at_ends e (edge_image e p)) (border_edges s) ->
  ncroots p (inside R s) =
  inside_count s (size p).-1 (\sum_(e <- border_edges s) edge_total p e).
Proof.
have half (n : nat) : `|n%:Z *+ 2|%N./2 = n by lia.
have none (A : pred R[i]) : A =1 pred0 -> ncroots p A = 0%N.
  by move/eq_count => E; rewrite /ncroots E count_pred0.
move=> vs avoid; have := border_slopes vs avoid.
case: s vs avoid => [a b|c r|a b|] vs avoid; rewrite /inside_count.
- move=> /andP[/allP s0 _] /andP[lead _].
  by rewrite big_seq1 unbounded_total // half.
- rewrite /border_edges (qltb0 R); case: ifPn => [/ltW r0|]; last first.
    rewrite -leNgt -lecR => r0 _ _; apply: none => z /=.
    exact: le_gtF (le_trans r0 (normr_ge0 _)).
  move=> /andP[/allP s0 _] /andP[lead _]; rewrite big_seq1 unbounded_total // half.
  by apply: eq_in_count => z /s0/(circle_parameter r0)[].
- case: ifPn => [area _ ends|flat _ _]; first by rewrite -abszN rectangle_total // half.
  apply: none => z; apply: contraNF flat => /andP[] /andP[x0 x1] /andP[y0 y1].
  by rewrite /has_area -!(of_bigQ_lt R) (lt_trans x0 x1) (lt_trans y0 y1).
by rewrite -size_croots -count_predT.
Qed.

End ArgumentPrinciple.
