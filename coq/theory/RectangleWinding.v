(** The Cauchy indices along the four edges of a rectangle, in terms of the
    roots. Roots may lie on the edges. *)

From Rootcert Require Import Prelude Definitions Signs CauchyIndex.
From Rootcert Require Import ComplexRoots ComplexParts Identities Winding.
From mathcomp Require Import complex zify.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Section Segments.
Variable R : rcfType.
Implicit Types (f p : {poly R[i]}) (a b c z : R[i]).

Definition segment_poly a b : {poly R[i]} := a%:P + (b - a) *: 'X.

Lemma horner_segment a b t : (segment_poly a b).[t] = a + (b - a) * t.
Proof. by rewrite hornerD hornerC hornerZ hornerX. Qed.

Definition segment_index p a b : int :=
  parts_index (p \Po segment_poly a b) `]0, 1[.

Lemma segment_indexM f p a b (s := fun z => sgz (Re p.[z]) * sgz (Re (f * p).[z])) :
    (forall t, Im f.[a + (b - a) * t%:C] = Im f.[a]) ->
    all (fun z => (Re p.[z] != 0) && (Re (f * p).[z] != 0)) [:: a; b] ->
  segment_index (f * p) a b *+ 2 =
  segment_index p a b *+ 2 + sgz (Im f.[a]) * (s b - s a).
Proof.
move=> flat /and3P[/andP[pa fa] /andP[pb fb] _].
have at0 q : (re_poly (q \Po segment_poly a b)).[0] = Re q.[a].
  by rewrite horner_re_poly horner_comp horner_segment mulr0 addr0.
have at1 q : (re_poly (q \Po segment_poly a b)).[1] = Re q.[b].
  by rewrite horner_re_poly horner_comp horner_segment mulr1 addrC subrK.
rewrite /segment_index comp_polyM (@parts_indexM _ _ (Im f.[a])) ?lteBSide /= ?ltr01 //.
- by rewrite -comp_polyM 2!sign_atM 4?sign_at_side ?rootE ?at0 ?at1.
- apply: contraNneq fa => f0.
  by rewrite -at0 comp_polyM f0 mul0r re_polyC hornerC.
apply: eq_horner => n.
by rewrite horner_im_poly horner_comp horner_segment flat hornerC.
Qed.

Lemma segment_indexZ c p a b (s := fun z => sgz (Re p.[z]) * sgz (Re (c * p.[z]))) :
    all (fun z => (Re p.[z] != 0) && (Re (c * p.[z]) != 0)) [:: a; b] ->
  segment_index (c *: p) a b *+ 2 =
  segment_index p a b *+ 2 + sgz (Im c) * (s b - s a).
Proof.
move=> ends; rewrite -mul_polyC segment_indexM /= ?hornerCM ?hornerC // => t.
by rewrite hornerC.
Qed.

(** [p] and [(X - z) p] are in general position at [a]. *)
Definition general p z a : bool :=
  [&& Re p.[a] != 0, Im p.[a] != 0 & Re ((a - z) * p.[a]) != 0].

Definition corner_term p z a : int :=
  sgz (Im (a - z)) * (sgz (Re p.[a]) * sgz (Re ((a - z) * p.[a]))).

Definition quadrant z : int := sgz (Re z) * sgz (Im z).

Lemma horizontal_step p z a b : Im a = Im b -> general p z a -> general p z b ->
  segment_index (('X - z%:P) * p) a b *+ 2 =
  segment_index p a b *+ 2 + (corner_term p z b - corner_term p z a).
Proof.
move=> ab /and3P[a1 _ a2] /and3P[b1 _ b2].
rewrite segment_indexM /= ?hornerM ?hornerXsubC ?a1 ?a2 ?b1 ?b2 //.
  by rewrite /corner_term !ImB ab mulrBr.
by move=> t; rewrite hornerXsubC mulrC !ImB ImD Im_realM ImB ab subrr mulr0 addr0.
Qed.

Lemma corner_termE p z a : general p z a ->
  corner_term p z a - quadrant (a - z) =
  sgz (Re (a - z)) * (sgz (Im p.[a]) * sgz (Re ((a - z) * p.[a])))
  - sgz (Re p.[a]) * sgz (Im p.[a]).
Proof.
rewrite /general /corner_term /quadrant ReM.
case: (a - z) p.[a] => x y [u v] /=; rewrite -!(sgz_eq0 (_ : R)).
have : (sgz (x * u) == sgz (y * v)) && (sgz (x * u) != 0) ||
       (sgz (x * u - y * v) == sgz (sgz (x * u) - sgz (y * v))).
  move: (x * u) (y * v) => m n; case: (sgzP m) => [->|m0|m0].
  - by apply/orP; right; rewrite !sub0r !sgzN sgz_id.
  - case: (sgzP n) => [->|//|n0]; first by rewrite [m - 0]subr0 (gtr0_sgz m0).
    by rewrite (@gtr0_sgz _ (m - n)) // subr_gt0 (lt_trans n0).
  case: (sgzP n) => [->|n0|//]; first by rewrite [m - 0]subr0 (ltr0_sgz m0).
  by rewrite (@ltr0_sgz _ (m - n)) // subr_lt0 (lt_trans m0).
have three (r : R) : [\/ sgz r = 0, sgz r = 1 | sgz r = -1].
  by case: sgzP; constructor.
rewrite !sgzM; case: (three (x * u - y * v)) => ->; rewrite ?eqxx ?andbF //;
  by case: (three u) => ->; case: (three v) => -> //;
     case: (three x) => ->; case: (three y) => ->.
Qed.

(** On a vertical edge the factor is [i (X - z)] times [-i]. *)
Lemma vertical_step p z a b : Re a = Re b -> general p z a -> general p z b ->
  segment_index (('X - z%:P) * p) a b *+ 2 =
  segment_index p a b *+ 2 + ((corner_term p z b - quadrant (b - z)) -
                              (corner_term p z a - quadrant (a - z))).
Proof.
move=> ab ga gb; rewrite !corner_termE //.
case/and3P: ga => a1 a2 a3; case/and3P: gb => b1 b2 b3.
have ReNi (w : R[i]) : Re ((0 -i* 1) * w) = Im w by case: w => x y; simpc.
have Imi (w : R[i]) : Im ('i%C * w) = Re w by case: w => x y; simpc.
have E : ('i%C *: ('X - z%:P)) * ((0 -i* 1) *: p) = ('X - z%:P) * p.
  by rewrite -scalerAl -scalerAr scalerA; simpc; rewrite scale1r.
rewrite -E segment_indexM /= ?E ?hornerM ?hornerZ ?hornerXsubC ?ReNi ?a2 ?a3 ?b2 ?b3 //.
  rewrite segment_indexZ /= ?ReNi ?a1 ?a2 ?b1 ?b2 // Imi !ReB ab sgzN1.
  by do 7!move: (sgz _) => ?; move: (segment_index _ _ _) => n; rewrite !mulr2n; identity.
move=> t; rewrite hornerZ hornerXsubC !Imi mulrC !ReB ReD Re_realM.
by rewrite ReB ab subrr mulr0 addr0.
Qed.

Lemma general_rotation (s : seq R[i]) : 0 \notin s ->
  exists c, {in s, forall z, Re (c * z) != 0}.
Proof.
move=> s0; pose m := 1 + \sum_(z <- s) `|Re z / Im z|.
exists (1 +i* m) => z zs; rewrite ReM /= mul1r subr_eq0.
have [y0|y0] := eqVneq (Im z) 0.
  rewrite y0 mulr0; apply: contraNneq s0 => x0.
  by case: z x0 y0 zs => x y /= -> ->.
rewrite -(can2_eq (divfK y0) (mulfK y0)) lt_eqF // /m (big_rem _ zs) /=.
by rewrite ltr_pwDl ?ltr01 // ler_wpDr ?ler_norm ?sumr_ge0.
Qed.

End Segments.

Section Rectangle.
Variables (R : rcfType) (x0 y0 x1 y1 : R).
Implicit Types (p : {poly R[i]}) (c z : R[i]).

Let a0 := x0 +i* y0.
Let a1 := x1 +i* y0.
Let a2 := x1 +i* y1.
Let a3 := x0 +i* y1.
Let corners := [:: a0; a1; a2; a3].

Definition rectangle_index p : int :=
  segment_index p a0 a1 + segment_index p a1 a2 +
  segment_index p a2 a3 + segment_index p a3 a0.

(** 4 inside the rectangle, 2 on an edge, 1 at a corner and 0 outside. *)
Definition rectangle_weight z : int :=
  (sgz (x1 - Re z) - sgz (x0 - Re z)) * (sgz (y1 - Im z) - sgz (y0 - Im z)).

(* Rewriting edge by edge would unfold the indices to tell them apart. *)
Let by_edges p (n0 n1 n2 n3 : int) :
  segment_index p a0 a1 *+ 2 = n0 -> segment_index p a1 a2 *+ 2 = n1 ->
  segment_index p a2 a3 *+ 2 = n2 -> segment_index p a3 a0 *+ 2 = n3 ->
  rectangle_index p *+ 2 = n0 + n1 + n2 + n3.
Proof. by move=> <- <- <- <-; rewrite 3!mulrnDl. Qed.

Local Ltac forget_indices p :=
  unfold rectangle_index;
  generalize (segment_index p a0 a1) (segment_index p a1 a2);
  generalize (segment_index p a2 a3) (segment_index p a3 a0); intros ? ? ? ?.

Lemma rectangle_indexZ c p :
    {in corners, forall a, (Re p.[a] != 0) && (Re (c * p.[a]) != 0)} ->
  rectangle_index (c *: p) = rectangle_index p.
Proof.
move=> /allP/and5P[h0 h1 h2 h3 _]; apply: (@pmulrnI _ 2%N isT).
have edge a b ha hb := @segment_indexZ R c p a b (introT and3P (And3 ha hb isT)).
apply: etrans (by_edges (edge _ _ h0 h1) (edge _ _ h1 h2) (edge _ _ h2 h3) (edge _ _ h3 h0)) _.
forget_indices p; cbv beta zeta.
by generalize p.[a0] p.[a1] p.[a2] p.[a3] => ? ? ? ?; rewrite !mulr2n; identity.
Qed.

Lemma rectangle_step p z : {in corners, forall a, general p z a} ->
  rectangle_index (('X - z%:P) * p) *+ 2 =
  rectangle_index p *+ 2 - rectangle_weight z.
Proof.
move=> /allP/and5P[h0 h1 h2 h3 _].
apply: etrans (by_edges
  (@horizontal_step R p z a0 a1 erefl h0 h1) (@vertical_step R p z a1 a2 erefl h1 h2)
  (@horizontal_step R p z a2 a3 erefl h2 h3) (@vertical_step R p z a3 a0 erefl h3 h0)) _.
forget_indices p; generalize (corner_term p z a0) (corner_term p z a1) => ? ?.
generalize (corner_term p z a2) (corner_term p z a3) => ? ?.
rewrite /quadrant /rectangle_weight !ReB !ImB /=.
by do 4!move: (sgz _) => ?; rewrite !mulr2n; identity.
Qed.

(** By induction over the linear factors. A partial product may have no real
    part at a corner, so each step first rotates into general position. *)
Theorem rectangle_indexE p : {in corners, forall a, Re p.[a] != 0} ->
  rectangle_index p *+ 2 = - \sum_(z <- croots p) rectangle_weight z.
Proof.
move: (lead_coef p) (croots p) (crootsE p) => c s -> {p}.
elim: s c => [|z s IH] c.
  rewrite !big_nil alg_polyC /rectangle_index /segment_index !comp_polyC.
  by rewrite /parts_index re_polyC !cauchy_indexpC.
rewrite !big_cons scalerAr; set p := c *: _ => ends.
have [|d dP] := @general_rotation R
    [seq w * p.[a] | a <- corners, w <- [:: 1; 0 -i* 1; a - z]].
  apply/allpairsPdep=> -[a [w [/ends + + /esym/eqP]]].
  rewrite hornerM hornerXsubC mulf_eq0 => + + /orP[]/eqP E; rewrite E ?mulr0 ?eqxx //.
  rewrite !inE !(eq_sym 0) oner_eq0 [_ -i* _ == _]eq_complex /= oppr_eq0 oner_eq0.
  by rewrite andbF /= => + /eqP az; rewrite az mul0r eqxx.
have gen : {in corners, forall a, general (d *: p) z a}.
  move=> a ac; have dw w wa := dP _ (allpairs_f_dep _ ac (y := w) wa).
  have := dw 1; have := dw (0 -i* 1); have := dw (a - z).
  rewrite /general (hornerZ d) !inE !eqxx !orbT; move: p.[a] => v.
  rewrite !(mulrCA d) mul1r => -> // + -> //.
  by case: (d * _) => x y; simpc => /= ->.
rewrite -(@rectangle_indexZ d) => [|a ac]; last first.
  by rewrite ends // hornerM hornerXsubC mulrCA -hornerZ; case/and3P: (gen a ac).
rewrite scalerAr rectangle_step // scalerA IH; first by rewrite opprD addrC.
by move=> a /gen/and3P[]; rewrite scalerA.
Qed.

End Rectangle.
