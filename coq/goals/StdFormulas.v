(** Formulas as the standard library writes them. *)

From Coq Require Import Reals.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly StdReal Ranges.
From Rootcert Require Import Formulas FormulaClaims Expressions RealExpressions StdExpressions.
From Rootcert Require Import RealGoals Terms FormulaGoals.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma RminE (x y : R) : Rmin x y = Num.min x y.
Proof. by rewrite /Rmin; case: Rle_dec => /RleP; case: lerP. Qed.

Lemma RmaxE (x y : R) : Rmax x y = Num.max x y.
Proof. by rewrite /Rmax; case: Rle_dec => /RleP; case: lerP. Qed.

Lemma RsqrtE (x : R) : sqrt x = Num.sqrt x.
Proof.
case: (lerP x 0) => [x0|/ltW x0]; first by rewrite ler0_sqrtr //; apply/sqrt_neg_0/RleP.
by rewrite -{1}(sqr_sqrtr x0); apply/sqrt_square/RleP/sqrtr_ge0.
Qed.

Definition std_lexicon : lexicon :=
  @Lexicon std_reals Rabs Rmin Rmax sqrt (fun _ => erefl) RminE RmaxE RsqrtE.

Lemma sum_has_zeros (P : {poly R}) f A (a : pred R) :
    (forall x, reflect (A x) (a x)) -> P != 0 -> f =1 horner P ->
  has_zeros f A (\sum_(x <- rootsR P | a x) \mu_x P)%N.
Proof.
move=> AP P0; have : forall x, root P x -> x \in rootsR P by move=> x; rewrite mem_rootsR.
move: (rootsR P) (uniq_rootsR P) => s us; move E: (\sum_(x <- s | _) _)%N => n.
elim: n P f E P0 => [|n IH] P f E P0 listed fP.
  have fold x : List.fold_right (fun c y => Rplus (Rmult y x) c) 0 P = P.[x].
    by rewrite /horner; elim: (polyseq P) => //= c cs ->.
  exists [::], P; do 2!split=> //; move=> x /=; rewrite fold; split=> // /AP ax /rootP Px.
  by move/eqP: E; rewrite (big_rem x) ?listed //= ax addn_eq0 eqn0Ngt mu_gt0 // Px.
have [/hasP[y y_in /andP[ay /factor_theorem[Q PQ]]]|/hasPn none] :=
  boolP (has (fun y => a y && root P y) s); last first.
  by move: E; rewrite big1_seq // => y /andP[ay /none]; rewrite ay => /muNroot.
have Q0 : Q != 0 by apply: contraNneq P0 => Q0; rewrite PQ Q0 mul0r.
have [|x Qx|zs [q [size_zs [all_A each]]]] := IH Q (horner Q) _ Q0 _ (frefl _).
- move: E; rewrite (eq_bigr (fun x => \mu_x Q + (x == y))%N) => [|x _]; last first.
    by rewrite PQ mu_mul -?PQ // mu_XsubCE.
  rewrite big_split /= [X in (_ + X)%N]big_mkcond (bigD1_seq y) //= ay eqxx.
  by rewrite [X in (_ + (_ + X))%N]big1 ?addn1 => [[]|x /negbTE->] //; case: ifP.
- by apply: listed; rewrite PQ rootM Qx.
exists (y :: zs), q; split; first by rewrite /= size_zs.
split=> [|x]; first by constructor=> //; apply/AP.
by have [/= <- ?] := each x; rewrite fP PQ hornerM hornerXsubC mulrC.
Qed.

Theorem zeros_where_sound c e bounds p n :
    shows_roots c (numerator (expand_real monomial e)) bounds p n ->
  has_zeros (fun x => value (numbers std_lexicon) x e)
    (fun x : std_lexicon => bounded and bounds x (says p x)) n.
Proof.
case: c => part t; rewrite /shows_roots /with_formula.
case B: range_of => [r|] //; case F: sentence_of => [f|] //.
case E: numerator => [q|] //; have [d /lt0r_neq0 d0 qE] := numeratorP std_reals E.
have same : of_zpoly q %= d^-1 *: of_zpoly q by rewrite eqp_sym eqp_scale ?invr_neq0.
move=> /eqP/(count_roots_sound same)[q0 <-]; apply: sum_has_zeros => // x.
  exact: (@boundedP std_lexicon _ _ _ _ x B F).
by rewrite hornerZ qE mulKf.
Qed.
