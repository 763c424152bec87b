(** Sturm's theorem on any interval, and its extension to multiplicities. *)

From Rootcert Require Import Prelude Definitions Counts Signs Variations.
From Rootcert Require Import CauchyIndex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Sturm.
Variable R : rcfType.
Implicit Types (p q r : {poly R}) (b l h : itv_bound R).

(** [r] is a positive multiple of [-p], modulo [q]. *)
Definition signed_remainder p q r : Prop :=
  exists2 c : R, 0 < c & exists s, r = s * q - c *: p.

(** The terms [rs] continue [p] and [q] down to a constant. The theorem does not
    need the degrees to fall. *)
Fixpoint continues p q (rs : seq {poly R}) : Prop :=
  if rs is r :: rs then [/\ q != 0, signed_remainder p q r & continues q r rs]
  else (size q <= 1)%N.

Lemma cauchy_index_swap p q l h : (l <= h)%O ->
  cauchy_index q p (Interval l h) + cauchy_index p q (Interval l h) =
  (sign_at l p * sign_at l q < 0)%R%:Z - (sign_at h p * sign_at h q < 0)%R%:Z.
Proof.
move=> lh; apply: (@pmulrnI _ 2%N isT); rewrite cauchy_index_inv // -!sign_atM.
have [->|pq0] := eqVneq (p * q) 0; first by rewrite !sign_at0.
by case: (sign_atP l pq0) => ->; case: (sign_atP h pq0) => ->.
Qed.

Theorem sturm p q rs l h : continues p q rs -> (l <= h)%O ->
  cauchy_index q p (Interval l h) =
  (variations (map (sign_at l) [:: p, q & rs]))%:Z -
  (variations (map (sign_at h) [:: p, q & rs]))%:Z.
Proof.
move=> + lh; elim: rs p q => [|r rs IH] p q.
  move=> /size1_polyC qC; have := cauchy_index_swap p q lh.
  rewrite {2}qC cauchy_indexpC addr0 => -> /=; rewrite !mulr0 !addn0.
  by case: eqP => [->|_]; case: eqP => [->|_].
case=> q0 [c c0 [s rE]] /IH; rewrite {1}rE cauchy_index_addl cauchy_indexNl.
rewrite cauchy_indexZl gtr0_sgz // mul1r !map_cons => E.
rewrite !(@variations_cons _ (sign_at _ q)) ?sign_at_eq0 // !PoszD opprD addrACA.
by rewrite -E -cauchy_index_swap // addrK.
Qed.

Lemma signed_remainder_gcd p q r : signed_remainder p q r -> gcdp q r %= gcdp p q.
Proof.
case=> c /lt0r_neq0 c0 [s ->]; apply: eqp_trans (gcdp_addl_mul _ _ _) _.
by rewrite -scaleNr (eqp_trans (gcdp_scaler _ _ _)) ?oppr_eq0 ?gcdpC.
Qed.

(** The step of the extended Sturm theorem. *)
Theorem nroots_gcd_deriv p (i : interval R) : p^`() != 0 ->
  nroots p i = (ndistinct p i + nroots (gcdp p p^`()) i)%N.
Proof.
move=> d0; have p0 : p != 0 by apply: contraNneq d0 => ->; rewrite deriv0.
rewrite [X in (_ + X)%N](@nroots_seq _ (rootsR p)) ?uniq_rootsR //; last first.
  by move=> x _; rewrite mu_gcdp // leq_min mem_rootsR_mu => /andP[].
rewrite -big_split big_seq_cond [LHS]big_seq_cond.
apply: eq_bigr => x /andP[/root_roots px _] /=.
by rewrite mu_gcdp // (mu_deriv_root p0 px) (minn_idPr (leq_addr _ _)) addnC.
Qed.

End Sturm.
