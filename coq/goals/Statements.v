(** From a checked certificate to a statement about the user's own polynomial
    and region. There is one theorem for each form of statement. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly Endpoints.
From Rootcert Require Import ComplexRoots ComplexParts Gaussian GaussianPoly Shapes.
From Rootcert Require Import Discs RealLine Isolation Certificate Spelling.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Section Scaling.
Variables (R : rcfType) (P : {poly R[i]}) (p : gpoly).
Hypothesis Pp : scales P p.

Lemma scales_eqp : of_gpoly R p %= P.
Proof. by case: Pp => k k0 ->; rewrite eqp_scale // fmorph_eq0 gt_eqF. Qed.

Lemma scales_neq0 : of_gpoly R p != 0 -> P != 0.
Proof. by rewrite -!size_poly_eq0 (eqp_size scales_eqp). Qed.

Lemma scales_ccount distinct A B : A =1 B ->
  ccount distinct P A = ccount distinct (of_gpoly R p) B.
Proof.
move=> AB; have same := eqp_croots scales_eqp.
case: distinct; rewrite /= /ncdistinct /ncroots (eq_count AB); apply/esym/permP => //.
exact/perm_undup/perm_mem.
Qed.

Lemma scales_isolates A B cells : A =1 B ->
  isolates (of_gpoly R p) B cells -> isolates P A cells.
Proof.
move=> AB [apart [zs all_roots each]]; split=> [z|]; first by rewrite AB.
exists zs => [z|]; first by rewrite AB -(eqp_root scales_eqp).
elim: zs cells each {apart all_roots} => [|z zs IH] [|c cells] //=.
by rewrite (eqp_mu _ scales_eqp) => /andP[-> /IH].
Qed.

End Scaling.

(** * Intervals *)

Section Intervals.
Variables (R : rcfType) (p : gpoly) (r : range) (w : witness).

Lemma finite_end s (x : R) q : x = of_bigQ q -> BSide s x = bound_of R s (At q).
Proof. by move->. Qed.

Lemma interval_ends a s b t l h : l = bound_of R s a -> h = bound_of R (~~ t) b ->
  Interval l h = range_interval R (Range a s b t).
Proof. by move=> -> ->. Qed.

Theorem line_count distinct n b o P i :
  check p (OnLine r) (CountClaim distinct n b o) w ->
  scales P p -> i = range_interval R r -> ccount distinct P (on_line i) = n.
Proof. by move=> /(check_sound R)[_ /(_ Inside) /= <-] Pp ->; apply: scales_ccount. Qed.

Theorem line_bound bound P i : check p (OnLine r) (BoundClaim bound) w ->
  scales P p -> i = range_interval R r ->
  exists k, (ncroots P (on_line i) + 2 * k = bound)%N.
Proof.
move=> /(check_sound R)[_ [k ->]] Pp ->; exists k.
by rewrite mul2n -ncroots_on_line (eqp_ncroots _ (scales_eqp Pp)).
Qed.

Theorem line_isolation data P i cells : check p (OnLine r) (IntervalsClaim data) w ->
  scales P p -> i = range_interval R r ->
  cells = [seq (on_line `[of_bigQ c.1.1, of_bigQ c.1.2], c.2) | c <- data] ->
  isolates P (on_line i) cells.
Proof. by move=> /(check_sound R) + Pp -> ->; apply: scales_isolates. Qed.

Theorem real_count distinct n b o P i :
  check p (OnLine r) (CountClaim distinct n b o) w ->
  scales (complex_poly P) p -> i = range_interval R r ->
  (if distinct then ndistinct P i else nroots P i) = n.
Proof.
move=> ok Pp ir; rewrite -(line_count ok Pp ir) /ccount.
by rewrite ncroots_on_line ncdistinct_on_line real_factor_real.
Qed.

Theorem real_bound bound P i : check p (OnLine r) (BoundClaim bound) w ->
  scales (complex_poly P) p -> i = range_interval R r ->
  exists k, (nroots P i + 2 * k = bound)%N.
Proof. by move=> ok Pp /(line_bound ok Pp); rewrite ncroots_on_line real_factor_real. Qed.

Theorem real_isolation data P i cells : check p (OnLine r) (IntervalsClaim data) w ->
  scales (complex_poly P) p -> i = range_interval R r ->
  cells = [seq (within `[of_bigQ c.1.1, of_bigQ c.1.2], c.2) | c <- data] ->
  isolates P (within i) cells.
Proof.
move=> ok Pp ir ->; have := line_isolation ok Pp ir erefl.
have := @isolates_on_line R P i [seq (closed_interval R c.1, c.2) | c <- data].
by rewrite -!map_comp.
Qed.

Theorem real_sign rel P i : check p (OnLine r) (SignClaim rel) w ->
  scales (complex_poly P) p -> i = range_interval R r ->
  forall x, x \in i -> compares rel P.[x].
Proof.
move=> /(check_sound R) signs [k k0 E] -> x /signs.
rewrite -re_of_gpoly E -map_polyZ re_complex_poly hornerZ.
by rewrite -compares_sgz sgzM gtr0_sgz // mul1r compares_sgz.
Qed.

End Intervals.

(** * Complex regions *)

Section Plane.
Variable R : rcfType.

(** The sets [I], [B] and [O] are the inside, the border and the outside of [s]. *)
Definition zones (s : shape) (I B O : pred R[i]) : Prop :=
  [/\ I =1 inside R s, B =1 border R s & O =1 outside R s].

Theorem shape_counts p s distinct i b o w P I B O :
  check p (InPlane s) (CountClaim distinct i b o) w -> scales P p -> zones s I B O ->
  [/\ ccount distinct P I = i, ccount distinct P B = b & ccount distinct P O = o].
Proof.
move=> /(check_sound R)[_ E] Pp [EI EB EO].
rewrite (scales_ccount Pp _ EI) (scales_ccount Pp _ EB) (scales_ccount Pp _ EO).
by rewrite (E Inside) (E Border) (E Outside).
Qed.

Theorem plane_count p distinct i b o w (P : {poly R[i]}) :
  check p (InPlane Plane) (CountClaim distinct i b o) w -> scales P p ->
  ccount distinct P predT = i.
Proof. by move=> /(check_sound R)[_ /(_ Inside) /= <-] Pp; apply: scales_ccount. Qed.

Theorem shape_isolation p s data w P I cells :
  check p (InPlane s) (DiscsClaim data) w -> scales P p -> (exists B O, zones s I B O) ->
  cells = [seq (in_disc R c.1, c.2) | c <- data] -> isolates P I cells.
Proof. by move=> /(check_sound R) + Pp [B [O [EI _ _]]] ->; apply: scales_isolates. Qed.

Lemma plane_zones : zones Plane predT pred0 pred0.
Proof. by []. Qed.

Lemma half_plane_zones u v a b : a = of_point R u -> b = of_point R v ->
  zones (HalfPlane u v) (fun z => 0 < Im ((z - a) / (b - a)))
    (fun z => Im ((z - a) / (b - a)) == 0) (fun z => Im ((z - a) / (b - a)) < 0).
Proof. by move=> -> ->. Qed.

Local Notation from_origin x y :=
  (HalfPlane (BigQ.Qz 0, BigQ.Qz 0) (BigQ.Qz x, BigQ.Qz y)).

Lemma axisE x y z (o := of_point R (BigQ.Qz 0, BigQ.Qz 0)) :
    (x * x + y * y =? 1)%bigZ ->
  Im ((z - o) / (of_point R (BigQ.Qz x, BigQ.Qz y) - o)) =
  Im z * of_bigZ x - Re z * of_bigZ y.
Proof.
move=> /(of_bigZ_eqb R); rewrite of_bigZD !of_bigZM => unit.
by rewrite /o /of_point !of_bigQ_int !subr0 Im_div /sqnorm unit divr1.
Qed.

Local Ltac on_axis :=
  split=> z; rewrite /inside /border /outside axisE // ?mulr0 ?mulrN1 ?mulr1;
  rewrite ?subr0 ?sub0r ?opprK ?oppr_eq0 ?oppr_gt0 ?oppr_lt0.

Lemma upper_zones :
  zones (from_origin 1 0) (fun z => 0 < Im z) (fun z => Im z == 0) (fun z => Im z < 0).
Proof. by on_axis. Qed.

Lemma lower_zones :
  zones (from_origin (-1) 0) (fun z => Im z < 0) (fun z => Im z == 0) (fun z => 0 < Im z).
Proof. by on_axis. Qed.

Lemma left_zones :
  zones (from_origin 0 1) (fun z => Re z < 0) (fun z => Re z == 0) (fun z => 0 < Re z).
Proof. by on_axis. Qed.

Lemma right_zones :
  zones (from_origin 0 (-1)) (fun z => 0 < Re z) (fun z => Re z == 0) (fun z => Re z < 0).
Proof. by on_axis. Qed.

Lemma disc_zones u q c r : c = of_point R u -> r = of_point R (q, BigQ.Qz 0) ->
  zones (Disc u q) (fun z => `|z - c| < r) (fun z => `|z - c| == r) (fun z => r < `|z - c|).
Proof. by move=> -> ->; rewrite [of_point R (q, _)]/of_point of_bigQ_int. Qed.

Lemma central_disc_zones u q r : 0 = of_point R u -> r = of_point R (q, BigQ.Qz 0) ->
  zones (Disc u q) (fun z => `|z| < r) (fun z => `|z| == r) (fun z => r < `|z|).
Proof. by move=> /disc_zones/[apply] -[I B O]; split=> z; rewrite -?I -?B -?O subr0. Qed.

Lemma rectangle_zones u v a b : a = of_point R u -> b = of_point R v ->
  zones (Rectangle u v) (fun z => open_rectangle a b z)
    (fun z => closed_rectangle a b z && ~~ open_rectangle a b z)
    (fun z => ~~ closed_rectangle a b z).
Proof. by move=> -> ->. Qed.

End Plane.
