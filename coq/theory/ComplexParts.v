(** The real and the imaginary part of a complex polynomial on the real line. *)

From Rootcert Require Import Prelude.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Section Parts.
Variable R : rcfType.
Implicit Types (p q : {poly R[i]}) (u v : {poly R}) (z w : R[i]) (x : R).

Lemma ReD z w : Re (z + w) = Re z + Re w. Proof. by case: z w => ? ? []. Qed.
Lemma ImD z w : Im (z + w) = Im z + Im w. Proof. by case: z w => ? ? []. Qed.
Lemma ReB z w : Re (z - w) = Re z - Re w. Proof. by case: z w => ? ? []. Qed.
Lemma ImB z w : Im (z - w) = Im z - Im w. Proof. by case: z w => ? ? []. Qed.

Lemma ReM z w : Re (z * w) = Re z * Re w - Im z * Im w.
Proof. by case: z w => ? ? []. Qed.

Lemma ImM z w : Im (z * w) = Re z * Im w + Im z * Re w.
Proof. by case: z w => ? ? []. Qed.

Lemma Re_realM x z : Re (x%:C * z) = x * Re z.
Proof. by rewrite ReM /= mul0r subr0. Qed.

Lemma Im_realM x z : Im (x%:C * z) = x * Im z.
Proof. by rewrite ImM /= mul0r addr0. Qed.

(** The squared modulus, as a real number. *)
Definition sqnorm z : R := Re z ^+ 2 + Im z ^+ 2.

Lemma sqnormE z : (sqnorm z)%:C = `|z| ^+ 2.
Proof. exact: add_Re2_Im2. Qed.

Lemma sqnorm_gt0 z : (0 < sqnorm z) = (z != 0).
Proof. by rewrite -ltcR sqnormE lt0r exprn_ge0 // expf_eq0 normr_eq0 andbT. Qed.

Lemma Im_div z w : Im (z / w) = (Im z * Re w - Re z * Im w) / sqnorm w.
Proof. by case: z w => a b [c d] /=; rewrite mulrN !mulrA addrC mulrBl. Qed.

Lemma div_swap (a b : R[i]) z : a != b -> (z - b) / (a - b) = 1 - (z - a) / (b - a).
Proof.
rewrite -subr_eq0 => ab; rewrite -(opprB a b) invrN mulrN opprK -{1}(divff ab).
by rewrite -mulrDl [a - b + _]addrC addrA subrK.
Qed.

Lemma Im_div_swap (a b : R[i]) z :
  Im ((z - b) / (a - b)) = - Im ((z - a) / (b - a)).
Proof.
have [->|ab] := eqVneq a b; first by rewrite subrr invr0 mulr0 oppr0.
by rewrite div_swap // ImB sub0r.
Qed.

Definition re_poly q : {poly R} := map_poly (@Re R) q.
Definition im_poly q : {poly R} := map_poly (@Im R) q.
Definition complex_poly u : {poly R[i]} := map_poly (real_complex R) u.

Lemma coef_re_poly q k : (re_poly q)`_k = Re q`_k.
Proof. exact: coef_map_id0. Qed.

Lemma coef_im_poly q k : (im_poly q)`_k = Im q`_k.
Proof. exact: coef_map_id0. Qed.

Lemma re_polyC z : re_poly z%:P = (Re z)%:P.
Proof. by apply/polyP=> -[|k]; rewrite coef_re_poly !coefC. Qed.

Lemma im_polyC z : im_poly z%:P = (Im z)%:P.
Proof. by apply/polyP=> -[|k]; rewrite coef_im_poly !coefC. Qed.

Lemma re_polyD p q : re_poly (p + q) = re_poly p + re_poly q.
Proof. by apply/polyP=> k; rewrite !(coefD, coef_re_poly) ReD. Qed.

Lemma im_polyD p q : im_poly (p + q) = im_poly p + im_poly q.
Proof. by apply/polyP=> k; rewrite !(coefD, coef_im_poly) ImD. Qed.

Lemma re_polyM p q :
  re_poly (p * q) = re_poly p * re_poly q - im_poly p * im_poly q.
Proof.
apply/polyP=> k; rewrite coef_re_poly coefB !coefM -sumrB.
rewrite (big_morph _ ReD (erefl _)); apply: eq_bigr => j _.
by rewrite ReM !coef_re_poly !coef_im_poly.
Qed.

Lemma im_polyM p q :
  im_poly (p * q) = re_poly p * im_poly q + im_poly p * re_poly q.
Proof.
apply/polyP=> k; rewrite coef_im_poly coefD !coefM -big_split.
rewrite (big_morph _ ImD (erefl _)); apply: eq_bigr => j _.
by rewrite ImM !coef_re_poly !coef_im_poly.
Qed.

Lemma re_complex_poly u : re_poly (complex_poly u) = u.
Proof. by apply/polyP=> k; rewrite coef_re_poly coef_map. Qed.

Lemma im_complex_poly u : im_poly (complex_poly u) = 0.
Proof. by apply/polyP=> k; rewrite coef_im_poly coef_map coef0. Qed.

Lemma partsE q :
  q = complex_poly (re_poly q) + 'i%C *: complex_poly (im_poly q).
Proof.
apply/polyP=> k; rewrite coefD coefZ ![(complex_poly _)`_k]coef_map.
by rewrite coef_re_poly coef_im_poly; apply: complexE.
Qed.

Lemma horner_parts q x : q.[x%:C] = (re_poly q).[x] +i* (im_poly q).[x].
Proof. by rewrite {1}[q]partsE hornerD hornerZ !horner_map [RHS]complexE. Qed.

Lemma horner_re_poly q x : (re_poly q).[x] = Re q.[x%:C].
Proof. by rewrite horner_parts. Qed.

Lemma horner_im_poly q x : (im_poly q).[x] = Im q.[x%:C].
Proof. by rewrite horner_parts. Qed.

Lemma eq_horner (F : numDomainType) (u v : {poly F}) :
  (forall n, u.[n%:R] = v.[n%:R]) -> u = v.
Proof.
move=> E; apply/subr0_eq.
apply: (@roots_geq_poly_eq0 _ _ (mkseq (fun n => n%:R) (size (u - v)))).
- by apply/allP=> _ /mapP[n _ ->]; rewrite rootE hornerD hornerN E subrr.
- exact/mkseq_uniq/mulrIn/oner_neq0.
- by rewrite size_mkseq.
Qed.

Lemma eq_on_reals p q : (forall x, p.[x%:C] = q.[x%:C]) -> p = q.
Proof. by move=> E; apply: eq_horner => n; have := E n%:R; rewrite rmorph_nat. Qed.

Lemma dvdp_parts u q :
  (complex_poly u %| q) = (u %| gcdp (re_poly q) (im_poly q)).
Proof.
rewrite dvdp_gcd; apply/idP/andP => [/dvdpP[p ->]|[ure uim]].
  rewrite re_polyM im_polyM re_complex_poly im_complex_poly !mulr0 subr0 add0r.
  by rewrite !dvdp_mulIr.
by rewrite [q]partsE -mul_polyC dvdp_add // ?[_ %| _ * _]dvdp_mull // dvdp_map.
Qed.

Lemma parts_eq0 q : (gcdp (re_poly q) (im_poly q) == 0) = (q == 0).
Proof. by rewrite -!dvd0p -dvdp_parts /complex_poly rmorph0. Qed.

(** The real roots of a polynomial are the common roots of its parts. *)
Lemma mu_parts q x : \mu_(x%:C) q = \mu_x (gcdp (re_poly q) (im_poly q)).
Proof.
have := parts_eq0 q; case: (eqVneq q 0) => [q0 /eqP->|q0 /negbT g0].
  by rewrite q0 !mu0.
have E n : (n <= \mu_(x%:C) q)%N = (n <= \mu_x (gcdp (re_poly q) (im_poly q)))%N.
  rewrite -!root_le_mu // -dvdp_parts /complex_poly rmorphXn rmorphB /=.
  by rewrite map_polyX map_polyC.
by apply/eqP; rewrite eqn_leq -E leqnn E /=.
Qed.

End Parts.
