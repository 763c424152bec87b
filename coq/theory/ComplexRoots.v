(** The list of a polynomial's complex roots, and the counts made from it. *)

From Rootcert Require Import Prelude Definitions.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section ComplexRoots.
Variable R : rcfType.
Implicit Types (p q : {poly R[i]}) (A : pred R[i]) (c z : R[i]) (s : seq R[i]).

Lemma croots0 : croots 0 = [::] :> seq R[i].
Proof. by rewrite /croots eqxx. Qed.

Lemma crootsE p : p = lead_coef p *: \prod_(z <- croots p) ('X - z%:P).
Proof.
rewrite /croots; case: eqP => [->|_]; first by rewrite lead_coef0 scale0r.
by case: closed_field_poly_normal.
Qed.

Lemma horner_croots p z : p.[z] = lead_coef p * \prod_(w <- croots p) (z - w).
Proof.
rewrite {1}[p]crootsE hornerZ horner_prod.
by under eq_bigr do rewrite hornerXsubC.
Qed.

Lemma size_croots p : size (croots p) = (size p).-1.
Proof.
have [->|p0] := eqVneq p 0; first by rewrite croots0 size_poly0.
by rewrite [in RHS](crootsE p) size_scale ?lead_coef_eq0 // size_prod_XsubC.
Qed.

Lemma mem_croots p z : p != 0 -> (z \in croots p) = root p z.
Proof.
by move=> p0; rewrite [in RHS](crootsE p) rootZ ?lead_coef_eq0 ?root_prod_XsubC.
Qed.

Lemma mu_prod_XsubC (F : idomainType) (s : seq F) x :
  \mu_x (\prod_(y <- s) ('X - y%:P)) = count_mem x s.
Proof.
elim: s => [|y s IH]; first by rewrite big_nil mu_polyC.
rewrite big_cons mu_mul ?mulf_neq0 ?monic_neq0 ?monicXsubC ?monic_prod_XsubC //.
rewrite IH /=; case: (eqVneq y x) => [->|yx]; first by rewrite mu_XsubC.
by rewrite muNroot // root_XsubC eq_sym.
Qed.

Lemma count_croots p z : count_mem z (croots p) = \mu_z p.
Proof.
have [->|p0] := eqVneq p 0; first by rewrite croots0 mu0.
by rewrite [in RHS](crootsE p) mu_mulC ?lead_coef_eq0 // mu_prod_XsubC.
Qed.

Lemma perm_croots p s : (forall z, \mu_z p = count_mem z s) ->
  perm_eq (croots p) s.
Proof. by move=> E; apply/allP=> z _ /=; rewrite count_croots E. Qed.

Lemma croots_prod c s : c != 0 ->
  perm_eq (croots (c *: \prod_(z <- s) ('X - z%:P))) s.
Proof. by move=> c0; apply: perm_croots => z; rewrite mu_mulC ?mu_prod_XsubC. Qed.

Lemma croots_XsubC z : perm_eq (croots ('X - z%:P)) [:: z].
Proof. by apply: perm_croots => w; rewrite -mu_prod_XsubC big_seq1. Qed.

Lemma crootsM p q : p * q != 0 -> perm_eq (croots (p * q)) (croots p ++ croots q).
Proof.
by move=> pq; apply: perm_croots => z; rewrite count_cat !count_croots mu_mul.
Qed.

Lemma crootsZ c p : c != 0 -> perm_eq (croots (c *: p)) (croots p).
Proof. by move=> c0; apply: perm_croots => z; rewrite mu_mulC ?count_croots. Qed.

Lemma eqp_croots p q : p %= q -> perm_eq (croots p) (croots q).
Proof. by case/eqpf_eq=> c c0 ->; apply: crootsZ. Qed.

Lemma ncrootsC c A : ncroots c%:P A = 0%N.
Proof.
by rewrite /ncroots (size0nil (s := croots _)) // size_croots size_polyC; case: eqP.
Qed.

Lemma ncrootsM p q A : p * q != 0 ->
  ncroots (p * q) A = (ncroots p A + ncroots q A)%N.
Proof. by move/crootsM/permP => E; rewrite /ncroots E count_cat. Qed.

Lemma ncrootsX p n A : ncroots (p ^+ n) A = (n * ncroots p A)%N.
Proof.
have [->|p0] := eqVneq p 0; first by rewrite -polyC_exp !ncrootsC muln0.
elim: n => [|n IH]; first exact: ncrootsC.
by rewrite exprS ncrootsM ?IH // -exprS expf_neq0.
Qed.

Lemma eqp_ncroots p q A : p %= q -> ncroots p A = ncroots q A.
Proof. by move/eqp_croots/permP; apply. Qed.

Lemma eq_ncdistinct p q A : p != 0 -> q != 0 -> root p =1 root q ->
  ncdistinct p A = ncdistinct q A.
Proof. by move=> p0 q0 E; apply/permP/perm_undup => z; rewrite !mem_croots. Qed.

Lemma ncroots_eq0 p A : p != 0 ->
  reflect (forall z, A z -> ~~ root p z) (ncroots p A == 0%N).
Proof.
move=> p0; rewrite eqn0Ngt -has_count; apply: (iffP hasPn) => H z.
  by apply: contraL; rewrite -mem_croots //; apply: H.
by rewrite mem_croots //; apply/contraL/H.
Qed.

Lemma ncdistinct_le p A : (ncdistinct p A <= ncroots p A)%N.
Proof. by rewrite /ncdistinct /ncroots -!size_filter filter_undup size_undup. Qed.

Lemma ncdistinct_ge p A s : p != 0 -> uniq s ->
  {in s, forall z, A z && root p z} -> (size s <= ncdistinct p A)%N.
Proof.
move=> p0 us H; rewrite /ncdistinct -size_filter uniq_leq_size // => z /H.
by rewrite mem_filter mem_undup mem_croots.
Qed.

End ComplexRoots.
