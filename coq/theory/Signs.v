(** The sign of a polynomial just beside a point, or at infinity. *)

From Rootcert Require Import Prelude Definitions Counts.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Signs.
Variable R : rcfType.
Implicit Types (p q : {poly R}) (x : R) (b l h : itv_bound R).

Definition sign_at b p : int :=
  match b with
  | BSide false x => sgz (sgp_right p x)
  | BSide true x => (-1) ^+ \mu_x p * sgz (sgp_right p x)
  | BInfty false => sgz (lead_coef p)
  | BInfty true => (-1) ^+ (size p).-1 * sgz (lead_coef p)
  end.

Lemma sign_at_pinfty p : sign_at +oo%O p = sgz (lead_coef p).
Proof. by []. Qed.

Lemma sign_at_minfty p :
  sign_at -oo%O p = (-1) ^+ (size p).-1 * sgz (lead_coef p).
Proof. by []. Qed.

Lemma sign_at_left x p :
  sign_at (BLeft x) p = (-1) ^+ \mu_x p * sign_at (BRight x) p.
Proof. by []. Qed.

Lemma sign_at_eq0 b p : (sign_at b p == 0) = (p == 0).
Proof.
by case: b => [[] x|[]];
  rewrite /= ?mulf_eq0 ?signr_eq0 sgz_eq0 ?sgp_right_eq0 ?lead_coef_eq0.
Qed.

Lemma sign_at0 b : sign_at b 0 = 0.
Proof. by apply/eqP; rewrite sign_at_eq0. Qed.

Lemma sign_atP b p : p != 0 -> sign_at b p = 1 \/ sign_at b p = -1.
Proof.
rewrite -(sign_at_eq0 b); suff <- : sgz (sign_at b p) = sign_at b p.
  by case: sgzP; [|left|right].
by case: b => [[] x|[]]; rewrite /= ?sgzM ?sgzX sgz_id.
Qed.

Lemma sign_atC b c : sign_at b c%:P = sgz c.
Proof.
case: b => [[] x|[]]; rewrite /= ?mu_polyC ?sgp_rightc ?sgz_sgr ?lead_coefC ?mul1r //.
by rewrite size_polyC; case: (c != 0); rewrite mul1r.
Qed.

Lemma sign_atM b p q : sign_at b (p * q) = sign_at b p * sign_at b q.
Proof.
have [->|p0] := eqVneq p 0; first by rewrite mul0r sign_at0 mul0r.
have [->|q0] := eqVneq q 0; first by rewrite mulr0 sign_at0 mulr0.
case: b => [[] x|[]]; rewrite /= ?sgp_right_mul ?lead_coefM sgzM //.
  by rewrite mu_mul ?mulf_neq0 // exprD mulrACA.
by rewrite size_mul // (polySpred p0) (polySpred q0) addnS /= exprD mulrACA.
Qed.

Lemma sign_atZ b c p : sign_at b (c *: p) = sgz c * sign_at b p.
Proof. by rewrite -mul_polyC sign_atM sign_atC. Qed.

Lemma sign_atN b p : sign_at b (- p) = - sign_at b p.
Proof. by rewrite -scaleN1r sign_atZ sgzN1 mulN1r. Qed.

Lemma sign_at_side s x p : ~~ root p x -> sign_at (BSide s x) p = sgz p.[x].
Proof.
by move=> px; case: s; rewrite /= sgp_rightNroot // sgz_sgr // muNroot ?mul1r.
Qed.

Lemma sign_at_root s x p : root p x ->
  sign_at (BSide s x) p = (-1) ^+ s * sign_at (BSide s x) p^`().
Proof.
have [->|p0 px] := eqVneq p 0; first by rewrite deriv0 sign_at0 mulr0.
case: s; rewrite /= sgp_right_deriv // ?mul1r //.
by rewrite mu_deriv_root // addn1 exprS mulrA.
Qed.

Lemma sign_at_noroot l h p x :
    {in Interval l h, forall y, ~~ root p y} -> x \in Interval l h ->
  sign_at l p = sgz p.[x] /\ sign_at h p = sgz p.[x].
Proof.
move=> np xi; have p0 : p != 0 by apply: contraNneq (np x xi) => ->; apply: root0.
have same y : y \in Interval l h -> sgz p.[y] = sgz p.[x].
  by move=> yi; rewrite -sgz_sgr (polyrN0_itv np xi yi) sgz_sgr.
have := xi; rewrite itv_boundlr => /andP[lx xh].
have left := @subitvPr _ _ l _ _ xh; have right := @subitvPl _ _ _ _ h lx.
split=> [{xh right}|{lx left}].
  case: l lx np same left {xi} => [[] a|[]] // ax np same left.
  - have ai : a \in Interval (BLeft a) h by apply: left; rewrite boundl_in_itv.
    by rewrite sign_at_side ?np ?same.
  - have [y ay] := neighpr_wit (ax : a < x) p0.
    rewrite /= -(sgr_neighpr ay) sgz_sgr same // left //.
    apply: subitvPr ay; have := next_root_in p a x.
    by rewrite (max_l (ltW ax)) => /andP[].
  - rewrite -[RHS]sgz_sgr (@sgp_minftyP _ x) ?boundr_in_itv //.
      by rewrite sgz_sgr sgzM sgzX sgzN1.
    by move=> y /left/np.
case: h xh np same right {xi} => [[] b|[]] // xb np same right.
- have [y yb] := neighpl_wit (xb : x < b) p0.
  rewrite -(same y); last first.
    apply: right; apply: subitvPl yb; have := prev_root_in p x b.
    by rewrite (min_l (ltW xb)) => /andP[].
  by rewrite -[RHS]sgz_sgr (sgr_neighpl yb) signr_odd sgzM sgzX sgzN1.
- have bi : b \in Interval l (BRight b) by apply: right; rewrite boundr_in_itv.
  by rewrite sign_at_side ?np ?same.
rewrite -[RHS]sgz_sgr (@sgp_pinftyP _ x) ?boundl_in_itv ?sgz_sgr //.
by move=> y /right/np.
Qed.

Lemma sign_at_const l h p : (l <= h)%O ->
  {in Interval l h, forall y, ~~ root p y} -> sign_at l p = sign_at h p.
Proof.
rewrite le_eqVlt => /predU1P[-> //|lh np].
by have [-> ->] := sign_at_noroot np (@mem_miditv _ (Interval l h) lh).
Qed.

Lemma sign_at_parity l h p : (l <= h)%O ->
  sign_at l p = (-1) ^+ nroots p (Interval l h) * sign_at h p.
Proof.
have [->|p0] := eqVneq p 0; first by rewrite !sign_at0 mulr0.
move: l h; apply: (interval_ind p0) => [l m h lm mh -> ->|l h lh np|x].
- by rewrite (nroots_split _ lm mh) exprD mulrA.
- by rewrite nroots_noroot // mul1r; apply: sign_at_const.
by rewrite nroots_point.
Qed.

End Signs.

Arguments sign_at : simpl never.
