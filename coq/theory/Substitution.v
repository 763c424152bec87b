(** Root counts under affine maps and under [x -> 1 / x]. *)

From Rootcert Require Import Prelude Definitions Counts.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Substitution.
Variable R : rcfType.
Implicit Types (p q : {poly R}) (a c x : R) (i j : interval R).

Lemma mu_affine p c a x : c != 0 ->
  \mu_x (p \Po (c *: 'X + a%:P)) = \mu_(c * x + a) p.
Proof.
move=> c0; have [->|p0] := eqVneq p 0; first by rewrite comp_poly0 !mu0.
have [r rx {1}->] := mu_spec (c * x + a) p0.
rewrite rmorphM rmorphXn /= comp_polyB comp_polyX comp_polyC polyCD opprD.
rewrite addrACA subrr addr0 polyCM mul_polyC -scalerBr exprZn -scalerAr.
rewrite mu_mulC ?expf_neq0 // cofactor_XsubC_mu // root_comp.
by rewrite hornerD hornerZ hornerX hornerC.
Qed.

Lemma nroots_affine p c a i j : c != 0 ->
    (forall x, (c * x + a \in j) = (x \in i)) ->
  nroots (p \Po (c *: 'X + a%:P)) i = nroots p j.
Proof.
move=> c0 ij; apply: (@nroots_bij _ _ (fun y => c^-1 * (y - a))) ij _ => x.
- by rewrite addrK mulKf.
- by rewrite mulVKf // subrK.
by move=> _; apply: mu_affine.
Qed.

Lemma eq_poly_nonzero p q : (forall x, x != 0 -> p.[x] = q.[x]) -> p = q.
Proof.
move=> pq; apply/subr0_eq.
apply: (@poly_ltsp_roots _ _ (mkseq (fun k => k.+1%:R) (size (p - q)))).
- by rewrite size_mkseq.
- by apply: mkseq_uniq => m n /eqP; rewrite eqr_nat => /eqP[].
by apply/allP=> _ /mapP[k _ ->]; rewrite rootE hornerD hornerN pq ?subrr ?pnatr_eq0.
Qed.

Lemma horner_rev (s : seq R) x : x != 0 ->
  (Poly (rev s)).[x] = x ^+ (size s).-1 * (Poly s).[x^-1].
Proof.
move=> x0; elim/last_ind: s => [|s a IH]; first by rewrite !horner0 mulr0.
rewrite rev_rcons size_rcons /= horner_cons {}IH !horner_Poly.
have -> : horner_rec (rcons s a) x^-1 = horner_rec s x^-1 + a / x ^+ size s.
  elim: s => [|b s /= ->]; first by rewrite /= mul0r divr1.
  by rewrite mulrDl addrAC exprSr invfM mulrA.
rewrite mulrDr [in X in _ = _ + X]mulrC divfK ?expf_neq0 // mulrAC -exprSr.
by case: s => //=; rewrite !mulr0.
Qed.

Lemma mu_rev (s : seq R) x : x != 0 -> \mu_x (Poly (rev s)) = \mu_(x^-1) (Poly s).
Proof.
move=> x0; have [s0|s0] := eqVneq (Poly s) 0.
  rewrite s0 (@eq_poly_nonzero (Poly (rev s)) 0) ?mu0 // => y y0.
  by rewrite horner_rev // s0 !horner0 mulr0.
have [r rx] := mu_spec x^-1 s0; move: (\mu__ (Poly s)) => m E.
have : 'X^((size r).-1 + m) * Poly (rev s) =
       'X^((size s).-1) * Poly (rev r) * (- x^-1 *: ('X - x%:P)) ^+ m.
  apply: eq_poly_nonzero => y y0; rewrite !hornerM !horner_rev // E polyseqK.
  rewrite hornerM !horner_exp hornerZ !hornerXsubC hornerX mulrCA -[RHS]mulrA.
  congr (_ * _); rewrite exprD mulrACA -exprMn; congr (_ * _ ^+ _).
  by rewrite mulNr !mulrBr divff // mulVf // opprB mulrC.
have Xn n : ~~ root 'X^n x by rewrite rootE hornerXn expf_neq0.
have r' : ~~ root ('X^((size s).-1) * Poly (rev r)) x.
  by rewrite rootM negb_or Xn rootE horner_rev // polyseqK mulf_neq0 ?expf_neq0.
have c0 : (- x^-1) ^+ m != 0 by rewrite expf_neq0 // oppr_eq0 invr_eq0.
rewrite exprZn -scalerAr => /(congr1 (multiplicity x)).
rewrite mu_mulC // cofactor_XsubC_mu // => <-.
have [->|t0] := eqVneq (Poly (rev s)) 0; first by rewrite mulr0.
by rewrite mu_mul ?(muNroot (Xn _)) // mulf_neq0 // expf_neq0 ?polyX_eq0.
Qed.

Lemma nroots_rev (s : seq R) :
  nroots (Poly (rev s)) `]1, +oo[ = nroots (Poly s) `]0, 1[.
Proof.
apply: (nroots_bij (@invrK _) (@invrK _)) => x; rewrite !in_itv /= andbT.
  rewrite invr_gt0; have [/invf_lt1 //|x0] := ltP 0 x.
  by rewrite [RHS]ltNge (le_trans x0 ler01).
by move=> /(lt_trans ltr01)/lt0r_neq0/mu_rev.
Qed.

End Substitution.
