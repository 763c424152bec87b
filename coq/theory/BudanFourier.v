(** The Budan-Fourier theorem on any interval, and Descartes' rule of signs. *)

From mathcomp Require Import zify.
From Rootcert Require Import Prelude Definitions Counts Signs Variations.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section BudanFourier.
Variable R : rcfType.
Implicit Types (p : {poly R}) (x : R) (b l h : itv_bound R).

(** [p], [p'], and so on, as long as they are not zero. *)
Definition derivatives p : seq {poly R} := traject (@deriv R) p (size p).

Definition fourier_variations b p : nat :=
  variations (map (sign_at b) (derivatives p)).

Lemma derivatives0 : derivatives 0 = [::].
Proof. by rewrite /derivatives size_poly0. Qed.

Lemma derivatives_cons p : p != 0 -> derivatives p = p :: derivatives p^`().
Proof. by move=> p0; rewrite /derivatives size_deriv {1}(polySpred p0). Qed.

Lemma deriv_ind (P : {poly R} -> Prop) :
  P 0 -> (forall p, p != 0 -> P p^`() -> P p) -> forall p, P p.
Proof.
move=> P0 PS p; have [n] := ubnP (size p); elim: n p => // n IH p.
have [-> //|p0 pn] := eqVneq p 0.
by apply/PS/IH; rewrite // size_deriv -polySpred.
Qed.

(** Whether [p] moves towards zero at [b]. *)
Let descends b p : bool := sign_at b p * sign_at b p^`() < 0.

Lemma fourier_variations_deriv b p :
  fourier_variations b p = (descends b p + fourier_variations b p^`())%N.
Proof.
rewrite /fourier_variations /descends; have [->|p0] := eqVneq p 0.
  by rewrite deriv0 sign_at0 mul0r.
rewrite derivatives_cons //=; have [->|d0] := eqVneq p^`() 0.
  by rewrite derivatives0 sign_at0.
by rewrite derivatives_cons //= sign_at_eq0 (negbTE d0).
Qed.

Lemma descends_root s x p : p != 0 -> root p x -> descends (BSide s x) p = s.
Proof.
move=> p0 px; rewrite /descends -[sign_at _ p^`()](signrMK s) -sign_at_root //.
by case: (sign_atP (BSide s x) p0) => ->; case: s.
Qed.

(** Rolle's theorem, with multiplicities and parity. *)
Lemma nroots_deriv p l h : (l <= h)%O ->
  exists k, (nroots p^`() (Interval l h) + descends l p =
             nroots p (Interval l h) + descends h p + k.*2)%N.
Proof.
have [d0 _|d0] := eqVneq p^`() 0.
  have /size1_polyC pC : (size p <= 1)%N by rewrite derivn_poly0 derivn1 d0.
  by exists 0%N; rewrite /descends d0 !sign_at0 !mulr0 pC !nrootsC.
have p0 : p != 0 by apply: contraNneq d0 => ->; rewrite deriv0.
move: l h; apply: (interval_ind (mulf_neq0 p0 d0)).
- move=> l m h lm mh [j E] [k F]; exists (j + k)%N; move: E F.
  rewrite !(nroots_split _ lm mh).
  by move: (descends l p : nat) (descends m p : nat) (descends h p : nat); lia.
- move=> l h lh np; exists 0%N; rewrite /descends -!sign_atM (sign_at_const lh np).
  by rewrite !nroots_noroot ?addn0 // => x /np; rewrite rootM => /norP[].
move=> x; rewrite !nroots_point; have [px|px] := boolP (root p x).
  by exists 0%N; rewrite !descends_root // (mu_deriv_root p0 px) !addn0.
rewrite /descends !sign_at_left (muNroot px) mul1r mulrCA -sign_atM -signr_odd.
move: (\mu_x _) => m; case: (sign_atP (BRight x) (mulf_neq0 p0 d0)) => ->.
  by exists (uphalf m); case: (odd m) (odd_double_half m) (uphalf_half m) => /=; lia.
by exists m./2; case: (odd m) (odd_double_half m) => /=; lia.
Qed.

Theorem budan_fourier p l h : (l <= h)%O ->
  exists k, fourier_variations l p =
            (fourier_variations h p + nroots p (Interval l h) + k.*2)%N.
Proof.
move=> lh; elim/deriv_ind: p => [|p _ [j E]].
  by exists 0%N; rewrite /fourier_variations derivatives0 nrootsC.
have [k F] := nroots_deriv p lh; exists (j + k)%N; move: E F.
rewrite !(fourier_variations_deriv _ p).
by move: (descends l p : nat) (descends h p : nat); lia.
Qed.

(** Signs at [x] itself have the same variations as signs just right of it. *)
Lemma fourier_variations_right x p :
  fourier_variations (BRight x) p =
  variations [seq sgz q.[x] | q <- derivatives p].
Proof.
set s := map _ _.
suff [] : fourier_variations (BRight x) p = variations s /\
          first_sign s = sign_at (BRight x) p by [].
rewrite {}/s; elim/deriv_ind: p => [|p p0 [E F]].
  by rewrite /fourier_variations derivatives0 sign_at0.
rewrite fourier_variations_deriv derivatives_cons //= E F sgz_eq0 -rootE.
case: ifPn => px; last by rewrite /descends sign_at_side.
by rewrite descends_root // (rootP px) sgz0 mul0r (sign_at_root false px) mul1r.
Qed.

Lemma fourier_variations_pinfty p : fourier_variations +oo%O p = 0%N.
Proof.
elim/deriv_ind: p => [|p p0 IH]; first by rewrite /fourier_variations derivatives0.
rewrite fourier_variations_deriv IH /descends !sign_at_pinfty.
rewrite [lead_coef p^`()]lead_coefE size_deriv coef_deriv lead_coefE.
case E: (size p).-1 => [|n] /=.
  by rewrite [p`_1]nth_default ?sgz0 ?mulr0 // polySpred // E.
by rewrite -mulr_natr sgzM (gtr0_sgz (ltr0Sn _ _)) mulr1 ltNge -expr2 sqr_ge0.
Qed.

(** Descartes' rule of signs. *)
Theorem descartes_rule p :
  counts Bound p `]0, +oo[ (variations [seq sgz c | c <- p]).
Proof.
have [k] := @budan_fourier p (BRight 0) +oo%O isT.
rewrite fourier_variations_pinfty fourier_variations_right => E; exists k.
rewrite -[RHS]E; congr variations.
apply: (@eq_from_nth _ 0) => [|n]; rewrite !size_map ?size_traject // => np.
rewrite !(nth_map 0) ?size_traject // (set_nth_default p) ?size_traject //.
rewrite nth_traject // horner_coef0 coef_derivn addn0 ffactnn -mulr_natr sgzM.
by rewrite [sgz _%:R]gtr0_sgz ?mulr1 // ltr0n fact_gt0.
Qed.

End BudanFourier.
