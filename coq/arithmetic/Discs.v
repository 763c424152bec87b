(** Closed discs: when one holds a root, and where it lies. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers.
From Rootcert Require Import ComplexRoots ComplexParts Gaussian GaussianPoly Shapes.
From Rootcert Require Import Identities.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

(** A centre and a radius. *)
Definition disc := (point * bigQ)%type.

Definition in_disc (R : rcfType) (d : disc) : pred R[i] :=
  fun z => `|z - of_point R d.1| <= (of_bigQ d.2)%:C.
Arguments in_disc : clear implicits.

(** [n |p(c)| <= r |p'(c)|], squared. The zero after the derivative gives both
    values the same denominator. *)
Definition disc_test (p : gpoly) (d : disc) : bool :=
  let n := (gpsize p).-1 in
  let value := gscale (znat n * denom d.2) (gpeval p d.1) in
  let slope := gscale (numer d.2) (gpeval (gpadd (gpderiv p) (nseq (size p) (greal 0))) d.1) in
  [&& (0 < n)%N, qleb 0 d.2 & (gnorm value <=? gnorm slope)%bigZ].

Definition farther (z w : point) (r : bigQ) : bool :=
  qltb (r * r) (point_norm (point_sub z w)).

Definition nearer (z w : point) (r : bigQ) : bool :=
  qltb 0 r && qltb (point_norm (point_sub z w)) (r * r).

Definition discs_apart (d e : disc) : bool := farther d.1 e.1 (d.2 + e.2).

(** [d] lies strictly to the left of the line from [a] to [b]. *)
Definition disc_left (a b : point) (d : disc) : bool :=
  let u := point_sub d.1 a in let v := point_sub b a in
  let h := (u.2 * v.1 - u.1 * v.2)%bigQ in
  qltb 0 h && qltb (d.2 * d.2 * point_norm v) (h * h).

Definition disc_inside (s : shape) (d : disc) : bool :=
  let: (c, r) := d in
  match s with
  | HalfPlane a b => disc_left a b d
  | Disc o r' => nearer c o (r' - r)
  | Rectangle a b =>
    [&& qltb a.1 (c.1 - r), qltb (c.1 + r) b.1, qltb a.2 (c.2 - r) & qltb (c.2 + r) b.2]
  | Plane => true
  end.

Definition disc_outside (s : shape) (d : disc) : bool :=
  let: (c, r) := d in
  match s with
  | HalfPlane a b => disc_left b a d
  | Disc o r' => farther c o (r + r')
  | Rectangle a b =>
    [|| qltb (c.1 + r) a.1, qltb b.1 (c.1 - r), qltb (c.2 + r) a.2 | qltb b.2 (c.2 - r)]
  | Plane => false
  end.

Section Discs.
Variable R : rcfType.
Local Notation "[[ z ]]" := (of_point R z).

Lemma logarithmic_derivative (p : {poly R[i]}) c : ~~ root p c ->
  p^`().[c] = p.[c] * \sum_(z <- croots p) (c - z)^-1.
Proof.
move: (lead_coef p) (croots p) (crootsE p) => k s -> {p}.
elim: s => [|z s IH]; first by rewrite !big_nil alg_polyC derivC horner0 mulr0.
rewrite !big_cons scalerAr rootM root_XsubC -subr_eq0 => /norP[cz /IH {}IH].
rewrite derivM derivXsubC mul1r hornerD !hornerM IH hornerXsubC mulrDr mulrA.
by rewrite [_ / _]mulrAC divff ?mul1r.
Qed.

(** If all roots were farther than [r], then [|p'/p|] would be below [n / r]. *)
Theorem root_near (p : {poly R[i]}) c r : (0 < (size p).-1)%N -> 0 <= r ->
    (size p).-1%:R * `|p.[c]| <= r * `|p^`().[c]| ->
  exists2 z, `|z - c| <= r & root p z.
Proof.
move=> n0 r0; have p0 : p != 0 by apply: contraTneq n0 => ->; rewrite size_poly0.
have [pc _|pc] := boolP (root p c); first by exists c; rewrite ?subrr ?normr0.
have [/hasP[z zp zc] _|/hasPn far] := boolP (has (fun z => `|z - c| <= r) (croots p)).
  by exists z; rewrite -?mem_croots.
rewrite logarithmic_derivative // normrM mulrCA [_%:R * _]mulrC ler_pM2l ?normr_gt0 //.
have term z : z \in croots p -> `|r / (c - z)| < 1.
  move/far; rewrite -real_ltNge ?normr_real ?ger0_real // distrC => rz.
  by rewrite normf_div ger0_norm // ltr_pdivrMr ?mul1r // (le_lt_trans r0).
rewrite -{1}(ger0_norm r0) -normrM mulr_sumr -size_croots lt_geF //.
apply: le_lt_trans (ler_norm_sum _ _ _) _; move: n0 term; rewrite -size_croots.
case: (croots p) => // z s _ term; rewrite big_cons mulrS ltr_leD ?term ?mem_head //.
rewrite -/(size s) -sum1_size natr_sum !big_seq ler_sum // => w ws.
by rewrite ltW // term // inE ws orbT.
Qed.

Theorem disc_test_sound p d : disc_test p d ->
  exists2 z, in_disc R d z & root (of_gpoly R p) z.
Proof.
rewrite /disc_test (qleb0 R) -ler0c (gpsizeE R) => /and3P[n0 r0].
rewrite -(of_bigZ_le [numDomainType of R[i]]) !gnormE ler_sqr ?nnegrE //.
rewrite !of_gaussZ !gpevalE size_gpadd size_nseq size_gpderiv (maxn_idPr (leq_pred _)).
rewrite of_gpolyD of_gpoly_zeros addr0 of_gpoly_deriv !(mulrCA _ (_ ^+ _)).
rewrite ![`|_ ^+ _ * _|]normrM ler_pM2l ?normr_gt0 ?expf_neq0 ?gdenom_neq0 //.
rewrite of_bigZM of_bigZ_nat mulrAC normrM -ler_pdivlMr ?normr_gt0 ?denom_neq0 //.
rewrite -normf_div mulrAC -!of_bigZ_complex -fmorph_div normrM normr_nat.
by rewrite normrM (ger0_norm r0); apply: root_near.
Qed.

Lemma fartherP z w r : farther z w r -> (of_bigQ r)%:C < `|[[z]] - [[w]]|.
Proof.
rewrite /farther -(of_bigQ_lt R) point_normE of_pointB of_bigQM -ltcR sqnormE.
have rr : (of_bigQ r : R)%:C \is Num.real by rewrite complex_real.
rewrite rmorphM -expr2 /= -(real_normK rr) ltr_sqr ?nnegrE //.
exact/le_lt_trans/real_ler_norm.
Qed.

Lemma nearerP z w r : nearer z w r -> `|[[z]] - [[w]]| < (of_bigQ r)%:C.
Proof.
rewrite /nearer (qltb0 R) -(of_bigQ_lt R) point_normE of_pointB of_bigQM -!ltcR sqnormE.
by case/andP=> /ltW r0; rewrite rmorphM -expr2 ltr_sqr ?nnegrE.
Qed.

Theorem discs_apart_sound d e z :
  discs_apart d e -> in_disc R d z -> in_disc R e z -> False.
Proof.
move=> /fartherP + zd ze; rewrite of_bigQD rmorphD le_gtF //.
by apply: le_trans (ler_distD z _ _) _; rewrite distrC lerD.
Qed.

Lemma parts_le (z : R[i]) r : `|z| <= r%:C -> `|Re z| <= r /\ `|Im z| <= r.
Proof.
move=> zr; split; rewrite -lecR; apply: le_trans zr; first exact: normc_ge_Re.
by have := normc_ge_Re (z * 'i%C); rewrite ReiNIm normrN normrM complexiE normCi mulr1.
Qed.

Lemma in_disc_box c r z : in_disc R (c, r) z ->
  [/\ of_bigQ (c.1 - r) <= Re z, Re z <= of_bigQ (c.1 + r),
      of_bigQ (c.2 - r) <= Im z & Im z <= of_bigQ (c.2 + r)].
Proof.
by case/parts_le; rewrite ReB ImB !ler_distl !of_bigQB !of_bigQD => /andP[? ?] /andP[].
Qed.

Lemma disc_leftP a b d z : disc_left a b d -> in_disc R d z ->
  0 < Im ((z - [[a]]) / ([[b]] - [[a]])).
Proof.
rewrite /disc_left; set h := (_ - _)%bigQ; set v := [[b]] - [[a]].
have -> : z - [[a]] = ([[d.1]] - [[a]]) + (z - [[d.1]]) by rewrite [RHS]addrC addrA subrK.
have Eh : of_bigQ h = Im (([[d.1]] - [[a]]) * conjc v).
  by rewrite /h /= !(of_bigQB, of_bigQM) /v /of_point /=; identity.
rewrite (qltb0 R) -(of_bigQ_lt R) !of_bigQM point_normE of_pointB -/v => /andP[h0 far] zd.
have v0 : 0 < sqnorm v.
  by rewrite sqnorm_gt0; apply: contraTneq h0 => v0; rewrite Eh v0 conjc0 mulr0 ltxx.
rewrite invc_norm -sqnormE -fmorphV mulrCA Im_realM pmulr_rgt0 ?invr_gt0 //.
rewrite mulrDl ImD -Eh -ltrBlDl sub0r; set w := _ * _.
have small : `|w| < (of_bigQ h)%:C.
  have r0 := le_trans (normr_ge0 _) zd.
  apply: le_lt_trans (_ : (of_bigQ d.2)%:C * `|v| < _).
    by rewrite normrM normcJ ler_wpM2r.
  rewrite -ltr_sqr ?nnegrE ?mulr_ge0 // ?ler0c ?ltW //.
  by rewrite exprMn -sqnormE -!rmorphXn -rmorphM ltcR.
move: small (@parts_le w); rewrite normc_def ltcR => small /(_ _ (lexx _))[_].
by move/le_lt_trans/(_ small)/ltrNnormlW.
Qed.

Theorem disc_inside_sound s d z : disc_inside s d -> in_disc R d z -> inside R s z.
Proof.
case: d s => c r [a b|o r'|a b|//] /=; first exact: disc_leftP.
  move=> /nearerP + zd; rewrite of_bigQB rmorphB ltrBrDl.
  by apply/le_lt_trans/(le_trans (ler_distD [[c]] _ _)); rewrite lerD2r.
rewrite -!(of_bigQ_lt R) => /and4P[l1 h1 l2 h2] /in_disc_box[x1 x2 y1 y2].
rewrite /open_rectangle (lt_le_trans l1) ?(le_lt_trans x2) //.
by rewrite (lt_le_trans l2) ?(le_lt_trans y2).
Qed.

Theorem disc_outside_sound s d z : disc_outside s d -> in_disc R d z -> outside R s z.
Proof.
case: d s => c r [a b|o r'|a b|//] /=.
- move=> /disc_leftP/[apply]; rewrite Im_div_swap; exact: (eqbLR (oppr_gt0 _)).
- move=> /fartherP far zd; rewrite -(ltrD2l (of_bigQ r)%:C) -rmorphD -of_bigQD.
  by apply/(lt_le_trans far)/(le_trans (ler_distD z _ _)); rewrite lerD2r distrC.
rewrite -!(of_bigQ_lt R) => + /in_disc_box[x1 x2 y1 y2]; apply: contraL.
case/andP=> /andP[l1 h1] /andP[l2 h2]; rewrite !negb_or -!leNgt.
by rewrite (le_trans l1) ?(le_trans x1) ?(le_trans l2) ?(le_trans y1).
Qed.

End Discs.
