(** The Cauchy index on any interval, whose ends may be roots or poles. *)

From mathcomp Require Import qe_rcf_th.
From Rootcert Require Import Prelude Definitions Counts Signs.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section CauchyIndex.
Variable R : rcfType.
Implicit Types (p q r s : {poly R}) (x : R) (i : interval R) (l m h : itv_bound R).

(** The index of [q / p]: its jumps from -oo to +oo, less those from +oo to
    -oo. It is 0 if [p] or [q] is. *)
Definition cauchy_index q p i : int := \sum_(x <- rootsR p | x \in i) jump q p x.

Lemma jumpE q p x :
  jump q p x = sign_at (BRight x) (q * p) *+ odd (\mu_x p - \mu_x q).
Proof.
rewrite /jump; have [->|q0] := eqVneq q 0; first by rewrite mul0r sign_at0 mul0rn.
have [->|p0] := eqVneq p 0; first by rewrite mu0.
by rewrite /sign_at sgz_def sgp_right_eq0 mulf_neq0.
Qed.

Lemma jump_mu0 q p x : \mu_x p = 0%N -> jump q p x = 0.
Proof. by rewrite jumpE => ->. Qed.

Lemma cauchy_index_split q p l m h : (l <= m)%O -> (m <= h)%O ->
  cauchy_index q p (Interval l h) =
  cauchy_index q p (Interval l m) + cauchy_index q p (Interval m h).
Proof. exact: sum_roots_split. Qed.

Lemma cauchy_index_point q p x : cauchy_index q p `[x, x] = jump q p x.
Proof. by rewrite /cauchy_index sum_roots_point; case: posnP => // /jump_mu0->. Qed.

Lemma cauchy_index_noroot q p i :
  {in i, forall x, ~~ root p x} -> cauchy_index q p i = 0.
Proof. exact: sum_roots_noroot. Qed.

Lemma cauchy_index0p p i : cauchy_index 0 p i = 0.
Proof. by apply: big1 => x _; apply: jump0p. Qed.

Lemma cauchy_indexpC q c i : cauchy_index q c%:P i = 0.
Proof. by rewrite /cauchy_index rootsRC big_nil. Qed.

Lemma cauchy_indexp0 q i : cauchy_index q 0 i = 0.
Proof. exact: cauchy_indexpC. Qed.

Lemma cauchy_index_mul2l r q p i : r != 0 ->
  cauchy_index (r * q) (r * p) i = cauchy_index q p i.
Proof.
have [->|p0 r0] := eqVneq p 0; first by rewrite mulr0 !cauchy_indexp0.
rewrite [RHS](@sum_roots_seq _ _ _ _ _ (rootsR (r * p))) ?uniq_rootsR //.
- by apply: eq_bigr => x _; apply: jump_mul2l.
- by move=> x _ px; rewrite mem_rootsR_mu mu_mul ?mulf_neq0 ?ltn_addl.
by move=> x _ /jump_mu0.
Qed.

Lemma cauchy_indexZl c q p i :
  cauchy_index (c *: q) p i = sgz c * cauchy_index q p i.
Proof. by rewrite mulr_sumr; apply: eq_bigr => x _; apply: jump_mulCp. Qed.

Lemma cauchy_indexZr c q p i :
  cauchy_index q (c *: p) i = sgz c * cauchy_index q p i.
Proof.
have [->|c0] := eqVneq c 0; first by rewrite scale0r cauchy_indexp0 sgz0 mul0r.
rewrite -{1}(scalerKV c0 q) -!(mul_polyC c) cauchy_index_mul2l ?polyC_eq0 //.
by rewrite cauchy_indexZl -sgz_sgr sgrV sgz_sgr.
Qed.

Lemma cauchy_indexNl q p i : cauchy_index (- q) p i = - cauchy_index q p i.
Proof. by rewrite -scaleN1r cauchy_indexZl sgzN1 mulN1r. Qed.

Lemma cauchy_indexNr q p i : cauchy_index q (- p) i = - cauchy_index q p i.
Proof. by rewrite -scaleN1r cauchy_indexZr sgzN1 mulN1r. Qed.

(** Adding a polynomial to a fraction moves none of its poles. *)
Lemma cauchy_index_addl s q p i :
  cauchy_index (s * p + q) p i = cauchy_index q p i.
Proof.
have [->|p0] := eqVneq p 0; first by rewrite !cauchy_indexp0.
apply: eq_bigr => x _; set d := ('X - x%:P) ^+ \mu_x p.
have regular r : d %| r -> jump r p x = 0.
  have [->|r0] := eqVneq r 0; first by rewrite jump0p.
  by rewrite root_le_mu // jumpE => /eqP->.
have dsp : d %| s * p by rewrite dvdp_mull ?root_mu.
have [dq|dq] := boolP (d %| q); first by rewrite !regular ?dvdp_add.
have q0 : q != 0 by apply: contraNneq dq => ->; apply: dvdp0.
have [->|sp0] := eqVneq (s * p) 0; first by rewrite add0r.
have lt : (\mu_x q < \mu_x (s * p))%N.
  by move: dq dsp; rewrite !root_le_mu // -ltnNge; apply: leq_trans.
by rewrite !jumpE !sign_atM mu_addl // /sign_at sgp_right_addp0.
Qed.

(** The inversion formula. *)
Theorem cauchy_index_inv q p l h : (l <= h)%O ->
  (cauchy_index q p (Interval l h) + cauchy_index p q (Interval l h)) *+ 2 =
  sign_at h (p * q) - sign_at l (p * q).
Proof.
have [/eqP|pq0] := eqVneq (p * q) 0.
  by rewrite mulf_eq0 => /orP[]/eqP->;
    rewrite cauchy_index0p cauchy_indexp0 ?mul0r ?mulr0 !sign_at0.
move: l h; apply: (interval_ind pq0) => [l m h lm mh E F|l h lh np|x].
- rewrite !(cauchy_index_split _ _ lm mh) addrACA mulrnDl E F.
  by rewrite addrC addrA subrK.
- by rewrite (sign_at_const lh np) subrr !cauchy_index_noroot // => x /np;
    rewrite rootM => /norP[].
rewrite !cauchy_index_point !jumpE (mulrC q) sign_at_left mu_mul // -mulrnDr.
have -> : (odd (\mu_x p - \mu_x q) + odd (\mu_x q - \mu_x p))%N =
          odd (\mu_x p + \mu_x q).
  by case/orP: (leq_total (\mu_x p) (\mu_x q)) => le;
    rewrite (eqP le) (oddB le) oddD ?addn0 // addbC.
by rewrite -signr_odd; case: odd; rewrite ?mulN1r ?opprK ?mul1r ?subrr.
Qed.

(** [p' / p] jumps upwards at each root of [p]. *)
Lemma cauchy_index_deriv p i : cauchy_index p^`() p i = ndistinct p i.
Proof.
have [->|p0] := eqVneq p 0.
  by rewrite cauchy_indexp0 /ndistinct rootsR0 big_nil.
rewrite -natz natr_sum big_seq_cond [LHS]big_seq_cond.
apply: eq_bigr => x /andP[/root_roots px _].
rewrite jumpE (mu_deriv_root p0 px) addKn sign_atM.
have := sign_at_root false px; rewrite mul1r => <-.
by case: (sign_atP (BRight x) p0) => ->.
Qed.

End CauchyIndex.
