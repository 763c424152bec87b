(** Tests that an expression in a statement is a number or the polynomial of a
    certificate. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers IntPoly ComplexParts Gaussian.
From Rootcert Require Import GaussianPoly Discs Expressions RealExpressions ComplexGoals.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Definition spells_rational (e : expr) (x : bigQ) : bool :=
  oapp (qeqb x) false (rational e).

Definition spells_point (e : expr) (z : point) : bool :=
  oapp (point_eqb z) false (point_of e).

(** [p] is a positive multiple of [q]. *)
Definition same_direction (p q : gpoly) : bool :=
  let u := gnorm (gplead q) in let v := (gmul (gplead p) (gconj (gplead q))).1 in
  gpzero p && gpzero q ||
  [&& (0 <? u)%bigZ, (0 <? v)%bigZ & gpeqb (gpscale (greal u) p) (gpscale (greal v) q)].

Definition spells_function (e : expr) (p : gpoly) : bool :=
  oapp (same_direction p \o gpreal) false (numerator (expand_real monomial e)).

Definition spells_real_poly (e : expr) (p : gpoly) : bool :=
  oapp (same_direction p \o gpreal) false (integer_poly e).

Definition spells_complex_poly (e : expr) (p : gpoly) : bool :=
  oapp (same_direction p \o fst) false (expand_poly expand_constant None monomial e).

Definition spells_intervals (es : seq (expr * expr * nat)) (cells : seq (bigQ * bigQ * nat)) :=
  all2 (fun e c => [&& spells_rational e.1.1 c.1.1, spells_rational e.1.2 c.1.2 & e.2 == c.2])
       es cells.

Definition spells_discs (es : seq (expr * expr * nat)) (cells : seq (disc * nat)) :=
  all2 (fun e c => [&& spells_point e.1.1 c.1.1, spells_rational e.1.2 c.1.2 & e.2 == c.2])
       es cells.

(** The certificate's [p] is a positive multiple of the statement's [P]. *)
Definition scales (R : rcfType) (P : {poly R[i]}) (p : gpoly) : Prop :=
  exists2 k : R, 0 < k & of_gpoly R p = k%:C *: P.

Section Soundness.
Variable K : reals.
Local Notation real := (value (numbers K) 0).
Local Notation complex := (value (complex_numbers K) 0).

Lemma spells_rationalP e x : spells_rational e x -> real e = of_bigQ x.
Proof.
rewrite /spells_rational; case E: rational => //=.
by rewrite (qeqbE K) (rationalP _ E) => /eqP.
Qed.

Lemma spells_pointP e z : spells_point e z -> complex e = of_point K z.
Proof.
rewrite /spells_point; case E: point_of => //=.
by rewrite (point_eqbE K) (point_ofP _ E) => /eqP.
Qed.

Lemma same_directionP (P : {poly K[i]}) p q :
  same_direction p q -> scales P q -> scales P p.
Proof.
rewrite /same_direction !(gpzeroE K) (gpeqbE K) -!(of_bigZ_gt0 K) !of_gpolyZ.
move: (gnorm _) (gmul _ _).1 => u v; rewrite /scales.
case/orP=> [/andP[/eqP-> /eqP->] //|/and3P[u0 v0 /eqP E] [k k0 Eq]].
exists ((of_bigZ u)^-1 * of_bigZ v * k); first by rewrite !mulr_gt0 ?invr_gt0.
rewrite !rmorphM fmorphV -!scalerA -Eq -[X in _ *: X]/(of_gauss K (greal v) *: _) -E.
by rewrite scalerK // fmorph_eq0 gt_eqF.
Qed.

Lemma spells_functionP e p : spells_function e p ->
  exists2 P : {poly K}, scales (complex_poly P) p & forall x, value (numbers K) x e = P.[x].
Proof.
rewrite /spells_function; case E: numerator => [q|] //= same.
have [d d0 Eq] := numeratorP K E; exists (d^-1 *: of_zpoly q) => [|x].
  apply: same_directionP same _; exists d => //.
  by rewrite of_gpoly_real -map_polyZ scalerKV ?gt_eqF.
by rewrite hornerZ Eq mulKf ?gt_eqF.
Qed.

Lemma spells_real_polyP e p : spells_real_poly e p ->
  scales (complex_poly (poly_value (numbers K) 0 e)) p.
Proof.
have E (x : K) := (expand_sound (constant := fun=> None) (f := None) (x := 0)
  (@integerE K) (@powerE K) (fun=> I) e I).2 _ _ (denotes_monomial x%:C).
rewrite /spells_real_poly /integer_poly; case: expand_poly E => // -[q d] E.
move/same_directionP; apply; exists (of_bigZ d); first by case/denotes_real: (E 0).
rewrite of_gpoly_real -map_polyZ; congr complex_poly.
by apply: eq_horner => n; rewrite hornerZ; case/denotes_real: (E n%:R).
Qed.

Lemma spells_complex_polyP e p : spells_complex_poly e p ->
  scales (poly_value (complex_numbers K) 0 e) p.
Proof.
have E (z : K[i]) := (@expand_sound K z _ (complex_numbers K) [rmorphism of idfun] _
  (fun=> erefl) (fun _ _ => erefl) (expand_constantP z) None 0 e I).2
  _ z (denotes_monomial z).
rewrite /spells_complex_poly; case: expand_poly E => // -[q d] E.
move/same_directionP; apply; exists (of_bigZ d).
  by rewrite -ltcR of_bigZ_complex; case: (E 0).
by apply: eq_horner => n; rewrite hornerZ of_bigZ_complex; case: (E n%:R).
Qed.

(** These two take a cell apart by matching. Behind a projection, conversion would
    not see the expression, and would evaluate the statement's numerals instead. *)
Lemma spells_intervalsP T (set : interval K -> T) es cells : spells_intervals es cells ->
  [seq let: (a, b, m) := e in (set `[real a, real b], m) | e <- es] =
  [seq (set `[of_bigQ c.1.1, of_bigQ c.1.2], c.2) | c <- cells].
Proof.
elim: es cells => [|[[a b] m] es IH] [|c cells] //= /andP[+ /IH->].
by case/and3P=> /spells_rationalP-> /spells_rationalP-> /eqP->.
Qed.

Lemma spells_discsP es cells : spells_discs es cells ->
  [seq let: (c, r, m) := e in (closed_disc (complex c) (real r), m) | e <- es] =
  [seq (in_disc K c.1, c.2) | c <- cells].
Proof.
elim: es cells => [|[[a b] m] es IH] [|c cells] //= /andP[+ /IH->].
by case/and3P=> /spells_pointP-> /spells_rationalP-> /eqP->.
Qed.

End Soundness.
