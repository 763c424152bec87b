(** The [cauchy-index] witness for a half-plane, a disc or a rectangle. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Numbers Endpoints Edge.
From Rootcert Require Import ComplexRoots ComplexParts Winding Gaussian GaussianPoly.
From Rootcert Require Import Deflation Shapes Border Images ArgumentPrinciple.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Definition check_ends (e : edge) (q : gpoly) : bool :=
  let nonzero (g : gauss) := ~~ (g.1 =? 0)%bigZ in
  if e is Segment _ _
  then nonzero (gpeval q (0, 0)%bigQ) && nonzero (gpeval q (1, 0)%bigQ)
  else nonzero (gplead q).

(** The roots of [p] on the edges [es], and the sum of the indices. *)
Fixpoint check_edges (ws : seq edge_witness) (p : gpoly) (es : seq edge) :
    option (nat * int) :=
  match ws, es with
  | [::], [::] => Some (0%N, 0)
  | w :: ws, e :: es =>
    let q := gpimage e p in
    if check_ends e q then
      match check_edge Multiplicity w (gpre q) (gpim q) (edge_from e) (edge_to e),
            check_edges ws p es with
      | Some (n, k), Some (n', k') => Some ((n + n')%N, k + k')
      | _, _ => None
      end
    else None
  | _, _ => None
  end.

(** The roots inside [s], on its border and outside it, with multiplicity. *)
Definition check_cauchy_index (rotation : gauss) (ws : seq edge_witness)
    (p : gpoly) (s : shape) : option (nat * nat * nat) :=
  let p0 := gpscale rotation (foldr deflate p (border_points s)) in
  let n := (gpsize p).-1 in let n0 := (gpsize p0).-1 in
  if gzero rotation then None
  else if check_edges ws p0 (border_edges s) is Some (on_edges, index) then
    let within := inside_count s n0 (on_edges%:Z + index) in
    let on_border := (n - n0 + on_edges)%N in
    Some (within, on_border, n - (within + on_border))%N
  else None.

Section Soundness.
Variable R : rcfType.
Local Notation value := (of_gpoly R).

Lemma check_endsP e q : check_ends e q -> real_at_ends e (value q).
Proof.
have at_point z : ~~ ((gpeval q z).1 =? 0)%bigZ -> Re (value q).[of_point R z] != 0.
  rewrite -(of_bigZ_eq0 R) -[of_bigZ _]/(Re (of_gauss R _)) gpevalE.
  by rewrite -of_bigZ_complex -rmorphXn Re_realM mulf_eq0 => /norP[].
case: e => [a b|a b|c r] /=; try by rewrite -(of_bigZ_eq0 R) -gpleadE.
by case/andP=> /at_point + /at_point; rewrite /of_point !of_bigQ_int => -> ->.
Qed.

Lemma real_at_endsZ e (k : R) q : real_at_ends e (k%:C *: q) -> real_at_ends e q.
Proof.
by case: e => ? ? /=; rewrite ?lead_coefZ ?hornerZ !Re_realM !mulf_eq0; case: (k == 0).
Qed.

Lemma check_edges_sound ws p es n k :
    all (fun e => all (fun z => edge_slope e z != 0) (croots (value p))) es ->
    check_edges ws p es = Some (n, k) ->
  [/\ all (fun e => real_at_ends e (edge_image e (value p))) es,
      (\sum_(e <- es) ncroots (value p) (on_edge e))%N = n &
      \sum_(e <- es) edge_total (value p) e = n%:Z + k].
Proof.
elim: es ws n k => [|e es IH] [|w ws] n k //=; first by move=> _ [<- <-]; rewrite !big_nil.
case/andP=> /allP s0 /IH {}IH; case: ifP => // /check_endsP ends.
case E: check_edge => [[m j]|] //; case F: check_edges => [[m' j']|] // [<- <-].
rewrite !big_cons; have [-> -> ->] := IH _ _ _ F.
have [_ _ /= <- <-] := check_edge_sound R E.
rewrite -re_of_gpoly -im_of_gpoly nroots_parts -/(parts_index _ _).
have [c c0 Ec] := gpimageP R e p; rewrite Ec in ends *.
rewrite (real_at_endsZ ends) parts_indexZ // (eqp_ncroots _ (eqp_scale _ _)) ?fmorph_eq0 //.
by rewrite nroots_edge_image // PoszD addrACA.
Qed.

Theorem check_cauchy_index_sound rotation ws p s t :
  value p != 0 -> valid_shape s ->
  check_cauchy_index rotation ws p s = Some t -> census false (value p) s = t.
Proof.
move=> pn0 vs; rewrite /check_cauchy_index (gzeroE R) !(gpsizeE R).
set p0 := gpscale _ _; case: eqVneq => // rot0.
pose at_point z := z \in map (of_point R) (border_points s).
have rest : perm_eq (croots (value p0)) [seq z <- croots (value p) | ~~ at_point z].
  by rewrite of_gpolyZ (permPl (crootsZ _ rot0)); case: (deflate_allP (border_points s) pn0).
have avoid : avoids_points s (value p0).
  by move=> z; rewrite (perm_mem rest) mem_filter => /andP[].
have point_border z : at_point z -> border R s z.
  rewrite /at_point -has_pred1 has_count -[border R s z]lt0b border_pieces //.
  exact: ltn_addr.
case E: check_edges => [[m k]|] // [<-].
have [ends Em <-] := check_edges_sound (border_slopes vs avoid) E.
rewrite -argument_principle //.
have -> : ncroots (value p0) (inside R s) = ncroots (value p) (inside R s).
  rewrite /ncroots (permP rest) count_filter; apply: eq_count => z /=.
  have := shape_partition s z; case: (boolP (at_point z)) => [/point_border->|]; last by rewrite andbT.
  by case: inside.
have -> : ((size (value p)).-1 - (size (value p0)).-1 + m)%N = ncroots (value p) (border R s).
  have -> : m = ncroots (value p0) (border R s).
    rewrite -Em /ncroots -[LHS]add0n count_border //; apply/eqP; rewrite eqn_add2r; apply/eqP.
    move: avoid; rewrite /avoids_points; elim: (border_points s) => [|c cs IH] avoid.
      by rewrite big_nil.
    rewrite big_cons -IH => [|z /avoid/norP[] //]; rewrite addn0.
    by apply/esym/count_memPn/negP => /avoid; rewrite mem_head.
  rewrite -!size_croots (perm_size rest) size_filter -(count_predC at_point) addnK.
  rewrite /ncroots (permP rest) count_filter; elim: (croots _) => //= z zs <-.
  rewrite addnACA; case: (boolP (at_point z)) => [/point_border-> //|].
  by rewrite andbT.
by rewrite -size_croots -(count_partition s) addKn.
Qed.

End Soundness.
