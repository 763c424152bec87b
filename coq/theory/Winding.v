(** The Cauchy index of [Im q / Re q], and the roots above the real line.

    Over the real numbers this index counts the half turns of [q], and adds up
    over factors because arguments do. A real closed field has no argument
    function. The product formula below stands in for it. It is a special case
    of the one in Eisermann, "The Fundamental Theorem of Algebra Made
    Effective" (2012). *)

From Rootcert Require Import Prelude Definitions Counts Signs CauchyIndex.
From Rootcert Require Import ComplexRoots ComplexParts.
From Rootcert Require Import Identities.
From mathcomp Require Import complex zify.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Section Winding.
Variable R : rcfType.
Implicit Types (f q : {poly R[i]}) (u v w : {poly R}) (i : interval R).

Definition parts_index q i : int := cauchy_index (im_poly q) (re_poly q) i.

Lemma cauchy_index_positive w v u i : (forall x, 0 < w.[x]) ->
  cauchy_index (w * v) u i = cauchy_index v u i.
Proof.
move=> w0; have wx x : ~~ root w x by rewrite rootE gt_eqF.
have [->|v0] := eqVneq v 0; first by rewrite mulr0.
apply: eq_bigr => x _; rewrite !jumpE -mulrA sign_atM sign_at_side //.
rewrite gtr0_sgz // mul1r mu_mul ?(muNroot (wx x)) // mulf_neq0 //.
by apply: contraNneq (wx 0) => ->; rewrite root0.
Qed.

Lemma parts_index_real f q i : f != 0 -> im_poly f = 0 ->
  parts_index (f * q) i = parts_index q i.
Proof.
rewrite -parts_eq0 /parts_index re_polyM im_polyM => + f0.
by rewrite f0 gcdp0 !mul0r addr0 subr0; apply: cauchy_index_mul2l.
Qed.

Lemma parts_indexZ (k : R) q i : k != 0 ->
  parts_index (k%:C *: q) i = parts_index q i.
Proof.
by move=> k0; rewrite -mul_polyC parts_index_real ?im_polyC // polyC_eq0 fmorph_eq0.
Qed.

(** The product formula, for a factor whose imaginary part is constant. *)
Theorem parts_indexM f (y : R) q l h (g := re_poly q * re_poly (f * q)) :
    (l <= h)%O -> f != 0 -> im_poly f = y%:P ->
  parts_index (f * q) (Interval l h) *+ 2 =
  parts_index q (Interval l h) *+ 2 + sgz y * (sign_at h g - sign_at l g).
Proof.
move=> lh f0 fy; have [y0|y0] := eqVneq y 0.
  by rewrite parts_index_real ?fy ?y0 // sgz0 mul0r addr0.
rewrite -cauchy_index_inv // /parts_index {g}; set i := Interval l h.
have := re_polyM f q; have := im_polyM f q; rewrite fy.
move: (re_poly f) (re_poly q) (im_poly q) => a u v.
move: (re_poly _) (im_poly _) => u' v' Ev Eu.
have -> : cauchy_index u' u i = - (sgz y * cauchy_index v u i).
  by rewrite Eu cauchy_index_addl cauchy_indexNl mul_polyC cauchy_indexZl.
have -> : cauchy_index u u' i = sgz y * cauchy_index v' u' i.
  have E : y *: v' = - a * u' + (a ^+ 2 + y%:P ^+ 2) * u.
    by rewrite Eu Ev -mul_polyC; identity.
  rewrite -cauchy_indexZl E cauchy_index_addl cauchy_index_positive // => x.
  rewrite hornerD !horner_exp hornerC ltr_wpDl ?sqr_ge0 //.
  by rewrite exprn_even_gt0.
rewrite mulrnAr mulrDr mulrN !mulrA mulz_sg y0 !mul1r.
by rewrite -mulrnDl addNKr.
Qed.

Lemma im_XsubC (z : R[i]) : im_poly ('X - z%:P) = (- Im z)%:P.
Proof.
apply/polyP=> k; rewrite coef_im_poly coefB ImB coefX !coefC.
by case: k => [|[|k]]; rewrite /= ?subrr ?sub0r.
Qed.

Lemma lead_re_poly q : Re (lead_coef q) != 0 ->
  size (re_poly q) = size q /\ lead_coef (re_poly q) = Re (lead_coef q).
Proof. by move=> q0; rewrite size_map_poly_id0 ?lead_coef_map_id0. Qed.

(** Along the whole line, each root turns [q] by half a turn or not at all. *)
Theorem parts_index_line q : Re (lead_coef q) != 0 ->
  parts_index q `]-oo, +oo[ = - \sum_(z <- croots q) sgz (Im z).
Proof.
rewrite {2}[q]crootsE; move: (lead_coef q) (croots q) => c s c0 {q}.
have cn0 : c != 0 by apply: contraNneq c0 => ->.
have shape t (u := re_poly (c *: \prod_(z <- t) ('X - z%:P))) :
    size u = (size t).+1 /\ lead_coef u = Re c.
  have := @lead_re_poly (c *: \prod_(z <- t) ('X - z%:P)).
  rewrite lead_coefZ (eqP (monic_prod_XsubC _ _ _)) mulr1 size_scale //.
  by rewrite size_prod_XsubC; apply.
elim: s => [|z s IH].
  by rewrite !big_nil alg_polyC /parts_index re_polyC cauchy_indexpC.
have [/= Ss Ls] := shape s; have [/=] := shape (z :: s).
rewrite !big_cons scalerAr => Sz Lz; apply: (@pmulrnI _ 2%N isT).
rewrite (parts_indexM _ _ _ (im_XsubC z)) ?polyXsubC_eq0 // IH !sign_atM.
rewrite !sign_at_pinfty !sign_at_minfty Ss Ls Sz Lz mulrACA mulz_sg c0 /=.
rewrite exprS mulN1r mulrN -expr2 sqrr_sign sgzN.
by move: (sgz _) (\sum_(_ <- _) _) => a b; lia.
Qed.

(** The real roots, as the common roots of the two parts. *)
Lemma nroots_parts q i : nroots (gcdp (re_poly q) (im_poly q)) i =
  ncroots q (fun z => (Im z == 0) && (Re z \in i)).
Proof.
pose s := [seq Re z | z <- croots q & Im z == 0].
rewrite (@eq_nroots _ _ (\prod_(x <- s) ('X - x%:P))) => [|x _]; last first.
  rewrite -mu_parts -count_croots mu_prod_XsubC count_map count_filter.
  by apply: eq_count => z; rewrite /= eq_complex.
rewrite /ncroots {}/s; elim: (croots q) => [|z s IH] /=.
  by rewrite big_nil nrootsC.
case: eqP => //= _; rewrite big_cons nrootsM ?nroots_XsubC ?IH //.
by rewrite mulf_neq0 ?polyXsubC_eq0 ?monic_neq0 ?monic_prod_XsubC.
Qed.

End Winding.
