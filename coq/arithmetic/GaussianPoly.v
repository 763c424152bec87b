(** Executable polynomials over the Gaussian integers.

    A polynomial is the list of its coefficients, constant term first. Every
    function accepts trailing zeros. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Numbers IntPoly ComplexParts Gaussian.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Definition gpoly := seq gauss.

Definition of_gpoly (R : rcfType) (p : gpoly) : {poly R[i]} :=
  Poly (map (of_gauss R) p).
Arguments of_gpoly : simpl never.

Definition gpre (p : gpoly) : zpoly := map fst p.
Definition gpim (p : gpoly) : zpoly := map snd p.
Definition gpreal (p : zpoly) : gpoly := map greal p.

Fixpoint gpadd (p q : gpoly) : gpoly :=
  match p, q with
  | a :: p, b :: q => gadd a b :: gpadd p q
  | [::], _ => q
  | _, [::] => p
  end.

Definition gpsub (p q : gpoly) : gpoly := gpadd p (map gopp q).
Definition gpscale (c : gauss) (p : gpoly) : gpoly := map (gmul c) p.

(** The product has no trailing zero if the factors have none. *)
Fixpoint gpmul (p q : gpoly) : gpoly :=
  match p with
  | [::] => [::]
  | [:: a] => gpscale a q
  | a :: p => gpadd (gpscale a q) (greal 0 :: gpmul p q)
  end.

Definition gpexp (p : gpoly) (n : nat) : gpoly := iter n (gpmul p) [:: greal 1].

Fixpoint gpweigh (k : bigZ) (p : gpoly) : gpoly :=
  if p is a :: p then gscale k a :: gpweigh (k + 1)%bigZ p else [::].

Definition gpderiv (p : gpoly) : gpoly := gpweigh 1 (behead p).

Fixpoint gptrim (p : gpoly) : gpoly :=
  if p is a :: p then
    let p := gptrim p in if nilp p && gzero a then [::] else a :: p
  else [::].

Definition gpzero (p : gpoly) : bool := all gzero p.
Definition gpeqb (p q : gpoly) : bool := gpzero (gpsub p q).
Definition gpsize (p : gpoly) : nat := size (gptrim p).
Definition gplead (p : gpoly) : gauss := last (greal 0) (gptrim p).

(** Neither polynomial is zero, and each is a multiple of the other. *)
Definition gpassociate (p q : gpoly) : bool :=
  [&& ~~ gpzero p, ~~ gpzero q &
      gpeqb (gpscale (gplead q) p) (gpscale (gplead p) q)].

(** [d ^ size p * p(n / d)] and [d ^ size p]. *)
Fixpoint gphorner (n : gauss) (d : bigZ) (p : gpoly) : gauss * bigZ :=
  if p is a :: p then
    let: (v, k) := gphorner n d p in let k := (d * k)%bigZ in
    (gadd (gmul n v) (gscale k a), k)
  else (greal 0, 1%bigZ).

(** [gdenom z ^ size p * p(z)]. *)
Definition gpeval (p : gpoly) (z : point) : gauss :=
  (gphorner (gnumer z) (gdenom z) p).1.

Definition gproot (p : gpoly) (z : point) : bool := gzero (gpeval p z).

(** [p] divided by the greatest common divisor of all its integers. *)
Definition gpprimitive (p : gpoly) : gpoly :=
  let d := content (gpre p ++ gpim p) in
  let q := [seq (a.1 / d, a.2 / d)%bigZ | a <- p] in
  if (1 <? d)%bigZ && gpeqb p (gpscale (greal d) q) then q else p.

Section Values.
Variable R : rcfType.
Local Notation "[[ p ]]" := (of_gpoly R p).

Lemma of_gpoly_nil : [[ [::] ]] = 0. Proof. by []. Qed.

Lemma of_gpoly_cons a p : [[a :: p]] = [[p]] * 'X + (of_gauss R a)%:P.
Proof. exact: cons_poly_def. Qed.

Lemma of_gpolyC a : [[ [:: a] ]] = (of_gauss R a)%:P.
Proof. by rewrite of_gpoly_cons mul0r add0r. Qed.

Lemma coef_of_gpoly p k : [[p]]`_k = of_gauss R (nth (greal 0) p k).
Proof. by rewrite coef_Poly; elim: p k => [|a p IH] [|k] /=. Qed.

Lemma re_of_gpoly p : re_poly [[p]] = of_zpoly (gpre p).
Proof. by rewrite /re_poly map_Poly_id0 // /of_zpoly -!map_comp. Qed.

Lemma im_of_gpoly p : im_poly [[p]] = of_zpoly (gpim p).
Proof. by rewrite /im_poly map_Poly_id0 // /of_zpoly -!map_comp. Qed.

Lemma of_gpoly_real p : [[gpreal p]] = complex_poly (of_zpoly p).
Proof. by rewrite /complex_poly map_Poly /of_gpoly -!map_comp. Qed.

Lemma of_gpolyD p q : [[gpadd p q]] = [[p]] + [[q]].
Proof.
elim: p q => [|a p IH] [|b q]; rewrite /= ?add0r ?addr0 //.
by rewrite !of_gpoly_cons IH of_gaussD polyCD mulrDl addrACA.
Qed.

Lemma size_gpadd p q : size (gpadd p q) = maxn (size p) (size q).
Proof. by elim: p q => [|a p IH] [|b q] //=; rewrite IH maxnSS. Qed.

Lemma of_gpoly_zeros n : [[nseq n (greal 0)]] = 0.
Proof. by elim: n => //= n IH; rewrite of_gpoly_cons IH mul0r add0r. Qed.

Lemma of_gpolyB p q : [[gpsub p q]] = [[p]] - [[q]].
Proof.
rewrite of_gpolyD; congr (_ + _); elim: q => [|a q IH]; rewrite /= ?oppr0 //.
by rewrite !of_gpoly_cons IH of_gaussN polyCN mulNr opprD.
Qed.

Lemma of_gpolyZ c p : [[gpscale c p]] = of_gauss R c *: [[p]].
Proof.
elim: p => [|a p IH]; rewrite /= ?scaler0 //.
by rewrite !of_gpoly_cons IH of_gaussM polyCM scalerDr scalerAl mul_polyC.
Qed.

Lemma of_gpolyM p q : [[gpmul p q]] = [[p]] * [[q]].
Proof.
elim: p => [|a [|b p] IH]; first by rewrite mul0r.
  by rewrite of_gpolyZ of_gpolyC mul_polyC.
rewrite [LHS]of_gpolyD of_gpolyZ of_gpoly_cons IH addr0 [in RHS]of_gpoly_cons.
by rewrite mulrDl mul_polyC addrC mulrAC.
Qed.

Lemma of_gpolyX p n : [[gpexp p n]] = [[p]] ^+ n.
Proof. by elim: n => [|n IH]; rewrite /= ?of_gpolyC // of_gpolyM IH exprS. Qed.

Lemma size_gpderiv p : size (gpderiv p) = (size p).-1.
Proof.
by rewrite -size_behead /gpderiv; elim: (behead p) 1%bigZ => //= a q IH k; rewrite IH.
Qed.

Lemma of_gpoly_deriv p : [[gpderiv p]] = [[p]]^`().
Proof.
apply/polyP=> j; rewrite coef_deriv !coef_of_gpoly -nth_behead /gpderiv.
rewrite -mulr_natl mulrS -[X in X + _](of_bigZ1 _).
elim: (behead p) 1%bigZ j => [|a q IH] k [|j] /=; try by rewrite mulr0.
  by rewrite of_gaussZ addr0.
by rewrite IH of_bigZD mulrS addrA.
Qed.

Lemma polyseq_of_gpoly p : [[p]] = map (of_gauss R) (gptrim p) :> seq _.
Proof.
elim: p => [|a p IH]; first exact: polyseq0.
rewrite /of_gpoly /= polyseq_cons IH polyseqC -gzeroE.
by case: (gptrim p) => //=; case: gzero.
Qed.

Lemma of_gpoly_trim p : [[gptrim p]] = [[p]].
Proof. by rewrite {1}/of_gpoly -polyseq_of_gpoly polyseqK. Qed.

Lemma gpsizeE p : gpsize p = size [[p]].
Proof. by rewrite polyseq_of_gpoly size_map. Qed.

Lemma gpleadE p : of_gauss R (gplead p) = lead_coef [[p]].
Proof. by rewrite lead_coefE nth_last polyseq_of_gpoly -(last_map (of_gauss R)). Qed.

Lemma gpzeroE p : gpzero p = ([[p]] == 0).
Proof.
rewrite -size_poly_eq0 -gpsizeE /gpsize; elim: p => //= a p ->.
by rewrite andbC /nilp; case: ifP.
Qed.

Lemma gpeqbE p q : gpeqb p q = ([[p]] == [[q]]).
Proof. by rewrite /gpeqb gpzeroE of_gpolyB subr_eq0. Qed.

Lemma gpassociateP p q : gpassociate p q -> [[p]] %= [[q]].
Proof.
rewrite /gpassociate !gpzeroE gpeqbE !of_gpolyZ !gpleadE => /and3P[p0 q0 /eqP E].
by apply/eqpP; exists (lead_coef [[q]], lead_coef [[p]]); rewrite //= !lead_coef_eq0 q0.
Qed.

Lemma gpevalE p z : of_gauss R (gpeval p z) =
  of_bigZ (gdenom z) ^+ size p * [[p]].[of_point R z].
Proof.
rewrite /gpeval; set e := gphorner _ _ p.
suff [<- //] : of_bigZ e.2 = of_bigZ (gdenom z) ^+ size p :> R[i] /\
               of_gauss R e.1 = of_bigZ e.2 * [[p]].[of_point R z].
rewrite {}/e; elim: p => [|a p] /=; first by rewrite horner0 mulr0.
case: gphorner => v k /= [Ek Ev]; rewrite of_bigZM exprS -Ek; split=> //.
rewrite of_gaussD of_gaussM of_gaussZ of_gnumer Ev (of_bigZM _ _ k).
by rewrite of_gpoly_cons hornerMXaddC mulrDr mulrACA [_.[_] * _]mulrC !mulrA.
Qed.

Lemma gprootE p z : gproot p z = root [[p]] (of_point R z).
Proof.
by rewrite /gproot (gzeroE R) gpevalE mulf_eq0 expf_eq0 (negPf (gdenom_neq0 _ _)) andbF.
Qed.

Lemma gpprimitiveP p : exists2 c : R, c != 0 & [[gpprimitive p]] = c%:C *: [[p]].
Proof.
rewrite /gpprimitive gpeqbE -(of_bigZ_lt R); set d := content _.
case: andP => [ [/(lt_trans ltr01)/lt0r_neq0 d0 /eqP->]|_].
  exists (of_bigZ d)^-1; rewrite ?invr_eq0 // of_gpolyZ scalerA.
  by rewrite -[_ * _](rmorphM [rmorphism of real_complex R]) mulVf ?scale1r.
by exists 1; rewrite ?oner_eq0 ?scale1r.
Qed.

End Values.
