(** The [factorisation] and [radical] witnesses. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions ComplexRoots Gaussian GaussianPoly.
From Rootcert Require Import Shapes RegionWitness.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive count_witness :=
| Plain of region_witness
| Factorisation of seq (gpoly * nat * region_witness).

Definition product (powers : seq (gpoly * nat)) : gpoly :=
  foldr (fun f => gpmul (gpexp f.1 f.2)) [:: greal 1] powers.

Definition check_powers (powers : seq (gpoly * nat)) (p : gpoly) : bool :=
  all (fun f => 0 < f.2)%N powers && gpassociate p (product powers).

(** A factor whose roots have been counted. *)
Record factor := Factor { base : gpoly; exponent : nat; roots_of : tally }.

Fixpoint count_factors (ws : seq (gpoly * nat * region_witness)) (r : region) :
    option (seq factor) :=
  if ws isn't (f, e, w) :: ws then Some [::] else
  if check_region false w f r is Some t
  then omap (cons (Factor f e t)) (count_factors ws r) else None.

Definition check_factors (w : count_witness) (p : gpoly) (r : region) :
    option (seq factor) :=
  let ws := match w with Plain w => [:: (p, 1%N, w)] | Factorisation ws => ws end in
  if check_powers (map fst ws) p then count_factors ws r else None.

Definition total (k : zone) (fs : seq factor) : nat :=
  sumn [seq exponent f * entry k (roots_of f) | f <- fs]%N.

Definition check_radical (powers : seq (gpoly * nat)) (w : region_witness)
    (p : gpoly) (r : region) : option tally :=
  if check_powers powers p
  then check_region true w (product [seq (f.1, 1%N) | f <- powers]) r else None.

Section Soundness.
Variable R : rcfType.
Local Notation value := (of_gpoly R).

Lemma ncroots_product powers A : value (product powers) != 0 ->
  ncroots (value (product powers)) A =
  (\sum_(f <- powers) f.2 * ncroots (value f.1) A)%N.
Proof.
elim: powers => [|f fs IH] /=; first by rewrite of_gpolyC ncrootsC big_nil.
rewrite of_gpolyM big_cons => nz; rewrite ncrootsM // of_gpolyX ncrootsX IH //.
by apply: contraNneq nz => ->; rewrite mulr0.
Qed.

Lemma check_powers_sound powers p : check_powers powers p ->
  value p != 0 /\ forall A,
  ncroots (value p) A = (\sum_(f <- powers) f.2 * ncroots (value f.1) A)%N.
Proof.
case/andP=> _ same; have /and3P[] := same; rewrite !(gpzeroE R) => p0 q0 _.
by split=> // A; rewrite (eqp_ncroots _ (gpassociateP R same)) ncroots_product.
Qed.

Definition counted (r : region) (f : factor) : Prop :=
  value (base f) != 0 /\
  forall k, ncroots (value (base f)) (zone_of R r k) = entry k (roots_of f).

Definition factors_of (p : gpoly) (r : region) (fs : seq factor) : Prop :=
  [/\ value p != 0, List.Forall (counted r) fs & forall A,
   ncroots (value p) A = (\sum_(f <- fs) exponent f * ncroots (value (base f)) A)%N].

Theorem check_factors_sound w p r fs :
  check_factors w p r = Some fs -> factors_of p r fs.
Proof.
rewrite /check_factors; move: (match w with Plain _ => _ | _ => _ end) => ws.
case: ifP => // /check_powers_sound[p0 sum] E.
suff [ok same] : List.Forall (counted r) fs /\
                 map fst ws = [seq (base f, exponent f) | f <- fs].
  by split=> // A; rewrite sum same big_map.
elim: ws fs E {sum} => [_ [<-] //|[[f e] v] ws IH] fs /=.
case E: check_region => [t|] //; case: count_factors IH => // gs IH [<-].
have [ok ->] := IH _ erefl; split=> //; constructor=> //.
exact: (check_region_sound R E).
Qed.

Theorem total_sound p r fs k : factors_of p r fs ->
  ncroots (value p) (zone_of R r k) = total k fs.
Proof.
case=> _ + ->; elim=> [|f gs [_ count] _ IH]; first by rewrite big_nil.
by rewrite big_cons IH count.
Qed.

Theorem check_radical_sound powers w p r t : check_radical powers w p r = Some t ->
  value p != 0 /\ forall k, ncdistinct (value p) (zone_of R r k) = entry k t.
Proof.
rewrite /check_radical; case: ifP => // ok /(check_region_sound R)[s0 count].
have [p0 sum] := check_powers_sound ok; split=> // k; rewrite -count.
apply: eq_ncdistinct => // z; rewrite -!mu_gt0 // -!count_croots.
rewrite -!/(ncroots _ _) sum ncroots_product // big_map.
case/andP: ok => + _; elim: (powers) => [|f fs IH /andP[e0 /IH E]].
  by rewrite !big_nil.
rewrite !big_cons /= mul1n addn_gt0 [RHS]addn_gt0 muln_gt0 e0.
by congr orb; apply: E.
Qed.

End Soundness.
