(** The image of a polynomial on an edge: its roots, and how to compute it. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers ComplexRoots ComplexParts.
From Rootcert Require Import Gaussian GaussianPoly Border.
From Rootcert Require Import Identities.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

(** [v ^ n * p(u / v)] and [v ^ (n + 1)], where [p] has [n + 1] entries. *)
Fixpoint substitute (u v p : gpoly) : gpoly * gpoly :=
  if p is a :: p then
    let: (q, power) := substitute u v p in
    (gpadd (gpscale a power) (if q is [::] then q else gpmul u q), gpmul v power)
  else ([::], [:: greal 1]).

(** [[:: a; b; c; d]] such that the edge is [(a + b t) / (c + d t)]. *)
Definition moebius (e : edge) : gpoly :=
  match e with
  | Line a b | Segment a b =>
    let a' := gscale (gdenom b) (gnumer a) in
    [:: a'; gsub (gscale (gdenom a) (gnumer b)) a';
        greal (gdenom a * gdenom b); greal 0]
  | Circle c r =>
    let c' := gscale (denom r) (gnumer c) in
    let r' := greal (gdenom c * numer r) in
    let k := (gdenom c * denom r)%bigZ in
    [:: gadd c' r'; gmul (0, 1)%bigZ (gsub r' c'); greal k; (0, - k)%bigZ]
  end.

(** A positive multiple of the image of [p] on [e]. *)
Definition gpimage (e : edge) (p : gpoly) : gpoly :=
  let m := nth (greal 0) (gpprimitive (moebius e)) in
  (substitute [:: m 0%N; m 1%N] (gptrim [:: m 2%N; m 3%N]) (gptrim p)).1.

Section Images.
Variable R : rcfType.
Implicit Types (e : edge) (t : R).

Definition edge_image e (p : {poly R[i]}) : {poly R[i]} :=
  lead_coef p *: \prod_(z <- croots p) (edge_slope e z *: 'X - (edge_offset e z)%:P).

Lemma horner_edge_image e p t :
  (edge_image e p).[t%:C] = edge_weight e t ^+ (size p).-1 * p.[edge_map e t].
Proof.
rewrite hornerZ [p.[_]]horner_croots mulrCA -size_croots; congr (_ * _).
elim: (croots p) => [|z s IH]; first by rewrite !big_nil hornerC mulr1.
rewrite !big_cons hornerM IH exprS [RHS]mulrACA edge_factor.
by rewrite hornerD hornerN hornerZ hornerX hornerC.
Qed.

Lemma croots_edge_image e p : {in croots p, forall z, edge_slope e z != 0} ->
  perm_eq (croots (edge_image e p)) (map (edge_parameter e) (croots p)).
Proof.
have [->|p0 s0] := eqVneq p 0; first by rewrite /edge_image lead_coef0 scale0r !croots0.
rewrite /edge_image.
rewrite (eq_big_seq (fun z => edge_slope e z *: ('X - (edge_parameter e z)%:P))).
  rewrite scaler_prod scalerA -(big_map (edge_parameter e) xpredT (fun w => 'X - w%:P)).
  by rewrite croots_prod // mulf_neq0 ?lead_coef_eq0 // prodf_seq_neq0; apply/allP.
by move=> z /s0 ?; rewrite scalerBr -[_ *: _%:P]mul_polyC -polyCM mulrC divfK.
Qed.

(** The real roots of the image are the roots on the edge. *)
Lemma nroots_edge_image e p (q := edge_image e p) :
    {in croots p, forall z, edge_slope e z != 0} ->
  ncroots q (fun w => (Im w == 0) && (Re w \in edge_range R e)) = ncroots p (on_edge e).
Proof.
move=> s0; rewrite /ncroots (permP (croots_edge_image s0)) count_map.
by apply: eq_in_count => z /s0; rewrite /on_edge => ->.
Qed.

Local Notation "[[ p ]]" := (of_gpoly R p).

Lemma substituteP u v p x z (r := substitute u v p) : [[u]].[x] = [[v]].[x] * z ->
  [[r.2]].[x] = [[v]].[x] ^+ size p /\
  [[v]].[x] * [[r.1]].[x] = [[r.2]].[x] * [[p]].[z].
Proof.
move=> uv; rewrite {}/r; elim: p => [|a p] /=.
  by rewrite of_gpolyC hornerC !horner0 !mulr0.
case: substitute => q w /= [Ew Eq]; rewrite of_gpolyM hornerM exprS -Ew; split=> //.
rewrite of_gpolyD of_gpolyZ of_gpoly_cons hornerMXaddC hornerD hornerZ -mulrA.
have -> : [[if q is [::] then q else gpmul u q]] = [[u]] * [[q]].
  by case: (q) => [|b s]; rewrite ?of_gpolyM ?mulr0.
by rewrite hornerM uv mulrAC Eq addrC [of_gauss _ _ * _]mulrC; congr (_ * _); rewrite mulrDr mulrA.
Qed.

Lemma moebiusP e (m := fun j => [[moebius e]]`_j) : exists2 k : R, k != 0 & forall t,
  m 3%N * t%:C + m 2%N = k%:C * edge_weight e t /\
  m 1%N * t%:C + m 0%N = k%:C * edge_weight e t * edge_map e t.
Proof.
have d0 z : of_bigZ (gdenom z) != 0 :> R.
  by rewrite of_bigZ_eq0 -(of_bigZ_eq0 [numDomainType of R[i]]) gdenom_neq0.
rewrite {}/m; case: e => [a b|a b|c r].
1,2: exists (of_bigZ (gdenom a * gdenom b)) => [|t];
  [by rewrite of_bigZM mulf_neq0 | rewrite !coef_of_gpoly [nth _ _ 0]/= [nth _ _ 1]/=].
1,2: rewrite of_gaussB !of_gaussZ !of_gnumer [nth _ _ 2]/= [nth _ _ 3]/= !of_gauss_real.
1,2: rewrite of_bigZ_complex of_bigZ0 of_bigZM /edge_weight /edge_map.
1,2: by move: (of_bigZ _) (of_bigZ _) (of_point _ a) (of_point _ b) t%:C => *; split; identity.
exists (of_bigZ (gdenom c * denom r)) => [|t].
  by rewrite of_bigZM mulf_neq0 ?denom_neq0.
have := edge_factor (Circle c r) t 0; rewrite subr0 -mulrA => ->.
rewrite !coef_of_gpoly [nth _ _ 0]/= [nth _ _ 1]/= [nth _ _ 2]/= [nth _ _ 3]/=.
rewrite of_gaussM of_gaussB of_gaussD of_gaussZ of_gnumer -!of_bigZ_complex.
rewrite /of_gauss /edge_slope /edge_offset /edge_weight /greal ![(_, _).1]/= ![(_, _).2]/=.
rewrite of_bigZN !of_bigZM of_bigZ0 of_bigZ1 -(divfK (denom_neq0 R r) (of_bigZ (numer r))).
rewrite -/(of_bigQ r); case: (of_point R c) => x y.
move: (of_bigZ _) (of_bigZ _) (of_bigQ r) => k l s.
by split; apply/eqP; rewrite eq_complex /=; apply/andP; split; apply/eqP; identity.
Qed.

Theorem gpimageP e p :
  exists2 k : R, k != 0 & [[gpimage e p]] = k%:C *: edge_image e [[p]].
Proof.
have [k k0 Ek] := moebiusP e; have [c c0 Ec] := gpprimitiveP R (moebius e).
exists ((c * k) ^+ (size [[p]]).-1); first by rewrite expf_neq0 ?mulf_neq0.
apply: eq_on_reals => t; rewrite /gpimage; set u := [:: _; _]; set v := gptrim _.
have [Ev Eu] : [[v]].[t%:C] = (c * k)%:C * edge_weight e t /\
               [[u]].[t%:C] = (c * k)%:C * edge_weight e t * edge_map e t.
  rewrite of_gpoly_trim !(of_gpoly_cons _ _ [:: _]) !of_gpolyC !hornerMXaddC !hornerC.
  rewrite -!coef_of_gpoly Ec !coefZ -!(mulrA c%:C) -!mulrDr.
  by have [-> ->] := Ek t; rewrite rmorphM !mulrA.
rewrite -Ev in Eu; have [->] := substituteP (gptrim p) Eu.
rewrite hornerZ horner_edge_image mulrA rmorphXn -exprMn -Ev of_gpoly_trim.
have v0 : [[v]].[t%:C] != 0 by rewrite Ev mulf_neq0 ?edge_weight_neq0 ?fmorph_eq0 ?mulf_neq0.
rewrite -(gpsizeE R) -(of_gpoly_trim _ p) /gpsize; case: (gptrim p) => [_|a s].
  by rewrite !horner0 mulr0.
by rewrite exprS -mulrA => /(mulfI v0).
Qed.

End Images.
