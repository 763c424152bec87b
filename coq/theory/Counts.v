(** Counting real roots: splitting the interval, and factoring the polynomial.

    The ends of an interval are Mathematical Components' [itv_bound]s, which
    are totally ordered: [BLeft x] lies just left of [x], and [BRight x] just
    right of it. A statement about [Interval l h] so covers all brackets. *)

From Rootcert Require Import Prelude Definitions.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Which number a witness is asked for. *)
Inductive mode := Multiplicity | Distinct | Bound.

Section Multiplicities.
Variable F : fieldType.
Implicit Types (p q : {poly F}) (x : F).

Lemma eqp_mu p q x : p %= q -> \mu_x p = \mu_x q.
Proof.
by case/eqpP=> -[c d] /andP[c0 d0] E; rewrite -(mu_mulC p x c0) E mu_mulC.
Qed.

Lemma mu_gcdp p q x : p != 0 -> q != 0 ->
  \mu_x (gcdp p q) = minn (\mu_x p) (\mu_x q).
Proof.
move=> p0 q0; have g0 : gcdp p q != 0 by rewrite gcdp_eq0 negb_and p0.
have E n : (n <= \mu_x (gcdp p q))%N = (n <= minn (\mu_x p) (\mu_x q))%N.
  by rewrite leq_min -!root_le_mu // dvdp_gcd.
by apply/eqP; rewrite eqn_leq E leqnn -E leqnn.
Qed.

Lemma mu_XsubCE x y : \mu_x ('X - y%:P) = (x == y).
Proof.
by have [->|xy] := eqVneq; rewrite ?mu_XsubC // muNroot ?root_XsubC.
Qed.

End Multiplicities.

Section Counts.
Variable R : rcfType.
Implicit Types (p q : {poly R}) (x : R) (i : interval R) (l m h : itv_bound R).

Definition counts (m : mode) p i (n : nat) : Prop :=
  match m with
  | Multiplicity => nroots p i = n
  | Distinct => ndistinct p i = n
  | Bound => exists k, n = (nroots p i + k.*2)%N
  end.

Lemma uniq_rootsR p : uniq (rootsR p).
Proof. exact: uniq_roots. Qed.

Lemma mem_rootsR p x : p != 0 -> (x \in rootsR p) = root p x.
Proof. by move/roots_on_rootsR<-. Qed.

Lemma mem_rootsR_mu p x : (x \in rootsR p) = (0 < \mu_x p)%N.
Proof.
by have [->|p0] := eqVneq p 0; rewrite ?rootsR0 ?mu0 // mem_rootsR ?mu_gt0.
Qed.

Lemma bound_point x : (BLeft x <= BRight x)%O.
Proof. by rewrite bound_lexx. Qed.

(** * Sums over roots *)

Section Sums.
Variables (T : Type) (idx : T) (op : Monoid.com_law idx) (F : R -> T).
Local Notation sum p i := (\big[op/idx]_(x <- rootsR p | x \in i) F x).

Lemma sum_roots_split p l m h : (l <= m)%O -> (m <= h)%O ->
  sum p (Interval l h) = op (sum p (Interval l m)) (sum p (Interval m h)).
Proof.
move=> lm mh; rewrite (bigID (fun x => m <= BLeft x)%O) /= Monoid.mulmC.
congr (op _ _); apply: eq_bigl => x; rewrite !itv_boundlr.
  rewrite -ltNge -leBRight_ltBLeft -andbA; congr (_ && _).
  by apply/andb_idl => /le_trans->.
by rewrite andbAC; congr (_ && _); apply/andb_idl/le_trans.
Qed.

Lemma sum_roots_seq (s : seq R) p i : uniq s ->
    {in i, forall x, (0 < \mu_x p)%N -> x \in s} ->
    {in i, forall x, \mu_x p = 0%N -> F x = idx} ->
  sum p i = \big[op/idx]_(x <- s | x \in i) F x.
Proof.
move=> us ps F0; rewrite [RHS](bigID (fun x => 0 < \mu_x p)%N) /=.
rewrite [X in op _ X]big1 => [|x /andP[xi]]; last first.
  by rewrite -eqn0Ngt => /eqP/F0->.
rewrite Monoid.mulm1 -[LHS]big_filter -[RHS]big_filter; apply/perm_big.
apply: uniq_perm; rewrite ?filter_uniq ?uniq_rootsR // => x.
rewrite !mem_filter mem_rootsR_mu; apply/esym/andb_idr => /andP[]; exact: ps.
Qed.

Lemma sum_roots_point p x :
  sum p `[x, x] = if (0 < \mu_x p)%N then F x else idx.
Proof.
rewrite (eq_bigl _ _ (itvxx x)) -big_filter -mem_rootsR_mu.
case: ifPn => px; first by rewrite filter_pred1_uniq ?uniq_rootsR ?big_seq1.
by rewrite big_filter big_hasC ?has_pred1.
Qed.

Lemma sum_roots_noroot p i : {in i, forall x, ~~ root p x} -> sum p i = idx.
Proof.
move=> np; rewrite big_hasC //; apply/hasPn => x /root_roots px.
by apply: contraL px; apply: np.
Qed.

End Sums.

(** A property of intervals that survives joining holds everywhere, if it holds
    at points and between the roots of some polynomial. *)
Lemma interval_ind p (P : itv_bound R -> itv_bound R -> Prop) : p != 0 ->
    (forall l m h, (l <= m)%O -> (m <= h)%O -> P l m -> P m h -> P l h) ->
    (forall l h, (l <= h)%O -> {in Interval l h, forall x, ~~ root p x} -> P l h) ->
    (forall x, P (BLeft x) (BRight x)) ->
  forall l h, (l <= h)%O -> P l h.
Proof.
move=> p0 join between point l h.
have : {in Interval l h, forall x, root p x -> x \in rootsR p}.
  by move=> x _; rewrite mem_rootsR.
elim: (rootsR p) l h => [|y s IH] l h ps lh.
  by apply: between => // x /ps px; apply/negP => /px.
have avoid l' h' : (l <= l')%O -> (h' <= h)%O -> y \notin Interval l' h' ->
    (l' <= h')%O -> P l' h'.
  move=> ll hh y'; apply: IH => x xi /(ps x (subitvPl ll (subitvPr hh xi))).
  by case/predU1P => // E; rewrite -E xi in y'.
have [|y'] := boolP (y \in Interval l h); last exact: avoid.
rewrite itv_boundlr => /andP[ly yh]; have yh' := le_trans (bound_point y) yh.
apply: (join _ (BLeft y)) => //; first by apply: avoid; rewrite ?boundr_in_itv.
apply: (join _ (BRight y)); rewrite ?bound_point //.
by apply: avoid; rewrite ?boundl_in_itv ?(le_trans ly (bound_point y)).
Qed.

(** * The two counts *)

Lemma nroots_split p l m h : (l <= m)%O -> (m <= h)%O ->
  nroots p (Interval l h) = (nroots p (Interval l m) + nroots p (Interval m h))%N.
Proof. exact: sum_roots_split. Qed.

Lemma ndistinct_split p l m h : (l <= m)%O -> (m <= h)%O ->
  ndistinct p (Interval l h) =
  (ndistinct p (Interval l m) + ndistinct p (Interval m h))%N.
Proof. exact: sum_roots_split. Qed.

Lemma nroots_point p x : nroots p `[x, x] = \mu_x p.
Proof. by rewrite /nroots sum_roots_point; case: posnP. Qed.

Lemma ndistinct_point p x : ndistinct p `[x, x] = minn 1 (\mu_x p).
Proof. by rewrite /ndistinct sum_roots_point; case: (\mu_x p) => [|[]]. Qed.

Lemma nroots_noroot p i : {in i, forall x, ~~ root p x} -> nroots p i = 0%N.
Proof. exact: sum_roots_noroot. Qed.

Lemma ndistinct_noroot p i :
  {in i, forall x, ~~ root p x} -> ndistinct p i = 0%N.
Proof. exact: sum_roots_noroot. Qed.

Lemma ndistinct_le_nroots p i : (ndistinct p i <= nroots p i)%N.
Proof.
rewrite /ndistinct /nroots big_seq_cond [X in (_ <= X)%N]big_seq_cond.
by apply: leq_sum => x /andP[]; rewrite mem_rootsR_mu.
Qed.

Lemma ndistinct_eq0 p i : p != 0 ->
  reflect {in i, forall x, ~~ root p x} (ndistinct p i == 0%N).
Proof.
move=> p0; apply: (iffP idP) => [|/ndistinct_noroot-> //].
rewrite /ndistinct sum1_count eqn0Ngt -has_count => /hasPn np x.
by apply: contraL; rewrite -mem_rootsR //; apply: np.
Qed.

Lemma nroots_eq0 p i : p != 0 ->
  reflect {in i, forall x, ~~ root p x} (nroots p i == 0%N).
Proof.
move=> p0; apply: (iffP eqP) => [n0|/nroots_noroot //].
by apply/ndistinct_eq0; rewrite // -leqn0 -n0 ndistinct_le_nroots.
Qed.

Lemma nroots_seq (s : seq R) p i : uniq s ->
    {in i, forall x, (0 < \mu_x p)%N -> x \in s} ->
  nroots p i = (\sum_(x <- s | x \in i) \mu_x p)%N.
Proof. by move=> us ps; apply: sum_roots_seq. Qed.

(** A change of variable that keeps multiplicities keeps the count. *)
Lemma nroots_bij (f g : R -> R) p q i (j : interval R) :
    cancel f g -> cancel g f -> (forall x, (f x \in j) = (x \in i)) ->
    {in i, forall x, \mu_x p = \mu_(f x) q} ->
  nroots p i = nroots q j.
Proof.
move=> fK gK ij pq; rewrite [RHS](@nroots_seq (map f (rootsR p))).
- by rewrite big_map (eq_bigl _ _ ij); apply: eq_bigr.
- by rewrite (map_inj_uniq (can_inj fK)) uniq_rootsR.
move=> y; rewrite -[y]gK ij => /pq<-; rewrite -mem_rootsR_mu; exact: map_f.
Qed.

Lemma eq_nroots p q i : {in i, forall x, \mu_x p = \mu_x q} ->
  nroots p i = nroots q i.
Proof. exact: (@nroots_bij id id). Qed.

Lemma eq_ndistinct_root p q i : p != 0 -> q != 0 -> {in i, root p =1 root q} ->
  ndistinct p i = ndistinct q i.
Proof.
move=> p0 q0 pq; rewrite /ndistinct -[LHS]big_filter -[RHS]big_filter.
apply/perm_big/uniq_perm; rewrite ?filter_uniq ?uniq_rootsR // => x.
by rewrite !mem_filter !mem_rootsR //; apply/andb_id2l/pq.
Qed.

Lemma eq_ndistinct p q i : {in i, forall x, \mu_x p = \mu_x q} ->
  ndistinct p i = ndistinct q i.
Proof.
move=> pq; rewrite /ndistinct -[LHS]big_filter -[RHS]big_filter.
apply/perm_big/uniq_perm; rewrite ?filter_uniq ?uniq_rootsR // => x.
by rewrite !mem_filter !mem_rootsR_mu; apply/andb_id2l => /pq->.
Qed.

Lemma eq_counts (m : mode) p q i n : {in i, forall x, \mu_x p = \mu_x q} ->
  counts m p i n -> counts m q i n.
Proof. by move=> pq; rewrite /counts (eq_nroots pq) (eq_ndistinct pq). Qed.

Lemma eqp_nroots p q i : p %= q -> nroots p i = nroots q i.
Proof. by move=> pq; apply: eq_nroots => x _; apply: eqp_mu. Qed.

Lemma eqp_ndistinct p q i : p %= q -> ndistinct p i = ndistinct q i.
Proof. by move=> pq; apply: eq_ndistinct => x _; apply: eqp_mu. Qed.

Lemma nrootsC c i : nroots (c%:P : {poly R}) i = 0%N.
Proof. by rewrite /nroots rootsRC big_nil. Qed.

Lemma nrootsZ c p i : c != 0 -> nroots (c *: p) i = nroots p i.
Proof. by move=> c0; apply/eqp_nroots/eqp_scale. Qed.

Lemma nrootsM p q i : p * q != 0 ->
  nroots (p * q) i = (nroots p i + nroots q i)%N.
Proof.
move=> pq0; rewrite !(@nroots_seq (rootsR (p * q))) ?uniq_rootsR //.
- by rewrite -big_split; apply: eq_bigr => x _; apply: mu_mul.
all: by move=> x _; rewrite mem_rootsR_mu ?mu_mul ?addn_gt0 // => ->; rewrite ?orbT.
Qed.

Lemma nroots_XsubC x i : nroots ('X - x%:P) i = (x \in i).
Proof.
rewrite (@nroots_seq [:: x]) // => [|y _]; last by rewrite mu_XsubCE inE lt0b.
by rewrite big_cons big_nil mu_XsubC; case: ifP.
Qed.

Lemma nroots_le_degree p i : (nroots p i <= (size p).-1)%N.
Proof.
have [n] := ubnP (size p); elim: n p => // n IH p.
have [->|p0] := eqVneq p 0; first by rewrite nrootsC.
case E: (rootsR p) => [|x s]; first by rewrite /nroots E big_nil.
have /factor_theorem[q pq] : root p x by rewrite -mem_rootsR // E mem_head.
have q0 : q != 0 by apply: contraNneq p0 => q0; rewrite pq q0 mul0r.
rewrite pq nrootsM -?pq // nroots_XsubC pq size_mul ?polyXsubC_eq0 //.
rewrite size_XsubC addn2 /= => /IH le.
by rewrite (polySpred q0) -addn1 leq_add ?leq_b1.
Qed.

End Counts.
