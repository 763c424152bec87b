(** Executable polynomials over the integers.

    A polynomial is the list of its coefficients, constant term first. Every
    function accepts trailing zeros. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Numbers.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition zpoly := seq bigZ.

Definition of_zpoly {R : ringType} (p : zpoly) : {poly R} :=
  Poly (map of_bigZ p).
Arguments of_zpoly : simpl never.

(** * Arithmetic *)

Fixpoint padd (p q : zpoly) : zpoly :=
  match p, q with
  | a :: p, b :: q => (a + b)%bigZ :: padd p q
  | [::], _ => q
  | _, [::] => p
  end.

Definition popp (p : zpoly) : zpoly := map BigZ.opp p.
Definition psub (p q : zpoly) : zpoly := padd p (popp q).
Definition pscale (c : bigZ) (p : zpoly) : zpoly := map (BigZ.mul c) p.

Fixpoint pmul (p q : zpoly) : zpoly :=
  if p is a :: p then padd (pscale a q) (0%bigZ :: pmul p q) else [::].

Fixpoint ptrim (p : zpoly) : zpoly :=
  if p is a :: p then
    let p := ptrim p in if nilp p && (a =? 0)%bigZ then [::] else a :: p
  else [::].

Definition pexp (p : zpoly) (n : nat) : zpoly := iter n (pmul p) [:: 1%bigZ].

Fixpoint weigh (k : bigZ) (p : zpoly) : zpoly :=
  if p is a :: p then (k * a)%bigZ :: weigh (k + 1)%bigZ p else [::].

Definition pderiv (p : zpoly) : zpoly := weigh 1 (behead p).

Definition pzero (p : zpoly) : bool := all (fun a => (a =? 0)%bigZ) p.
Definition peqb (p q : zpoly) : bool := pzero (psub p q).
Definition psize (p : zpoly) : nat := size (ptrim p).
Definition plead (p : zpoly) : bigZ := last 0%bigZ (ptrim p).

Section Ring.
Variable R : comRingType.
Local Notation "[[ p ]]" := (of_zpoly p : {poly R}).

Lemma of_zpoly_nil : [[ [::] ]] = 0. Proof. by []. Qed.

Lemma of_zpoly_cons a p : [[a :: p]] = [[p]] * 'X + (of_bigZ a)%:P.
Proof. exact: cons_poly_def. Qed.

Lemma of_zpolyC a : [[ [:: a] ]] = (of_bigZ a)%:P.
Proof. by rewrite of_zpoly_cons mul0r add0r. Qed.

Lemma coef_of_zpoly p i : [[p]]`_i = of_bigZ (nth 0%bigZ p i).
Proof. by rewrite coef_Poly; elim: p i => [|a p IH] [|i] /=. Qed.

Lemma size_of_zpoly_le p : (size [[p]] <= size p)%N.
Proof. by rewrite (leq_trans (size_Poly _)) ?size_map. Qed.

Lemma of_zpolyD p q : [[padd p q]] = [[p]] + [[q]].
Proof.
elim: p q => [|a p IH] [|b q]; rewrite /= ?add0r ?addr0 //.
by rewrite !of_zpoly_cons IH of_bigZD polyCD mulrDl addrACA.
Qed.

Lemma of_zpolyN p : [[popp p]] = - [[p]].
Proof.
elim: p => [|a p IH]; rewrite /= ?oppr0 //.
by rewrite !of_zpoly_cons IH of_bigZN polyCN mulNr opprD.
Qed.

Lemma of_zpolyB p q : [[psub p q]] = [[p]] - [[q]].
Proof. by rewrite of_zpolyD of_zpolyN. Qed.

Lemma of_zpolyZ c p : [[pscale c p]] = of_bigZ c *: [[p]].
Proof.
elim: p => [|a p IH]; rewrite /= ?scaler0 //.
by rewrite !of_zpoly_cons IH of_bigZM polyCM scalerDr scalerAl mul_polyC.
Qed.

Lemma of_zpolyM p q : [[pmul p q]] = [[p]] * [[q]].
Proof.
elim: p => [|a p IH]; rewrite /= ?mul0r // of_zpolyD of_zpolyZ !of_zpoly_cons.
by rewrite IH addr0 mulrDl mul_polyC addrC mulrAC.
Qed.

Lemma of_zpolyX p n : [[pexp p n]] = [[p]] ^+ n.
Proof. by elim: n => [|n IH]; rewrite /= ?of_zpolyC // of_zpolyM IH exprS. Qed.

Lemma of_zpoly_ncons n p : [[ncons n 0%bigZ p]] = [[p]] * 'X^n.
Proof.
elim: n => [|n IH]; rewrite /= ?mulr1 //.
by rewrite of_zpoly_cons IH addr0 exprSr mulrA.
Qed.

Lemma of_zpoly_trim p : [[ptrim p]] = [[p]].
Proof.
elim: p => //= a p IH; rewrite [RHS]of_zpoly_cons -IH.
case: andP => [ [/nilP-> /(of_bigZ_eqb R)->]|_]; last exact: of_zpoly_cons.
by rewrite mul0r addr0.
Qed.

Lemma of_zpoly_deriv p : [[pderiv p]] = [[p]]^`().
Proof.
apply/polyP=> i; rewrite coef_deriv !coef_of_zpoly -nth_behead /pderiv.
rewrite -mulr_natl mulrS -[X in X + _](of_bigZ1 R).
elim: (behead p) 1%bigZ i => [|a q IH] k [|i]; rewrite /= ?mulr0 //.
  by rewrite of_bigZM addr0.
by rewrite IH of_bigZD mulrS addrA.
Qed.

End Ring.

Lemma map_of_zpoly (R S : ringType) (f : {rmorphism R -> S}) p :
  map_poly f (of_zpoly p) = of_zpoly p.
Proof.
by rewrite map_Poly -map_comp; congr Poly; apply/eq_map/rmorph_of_bigZ.
Qed.

Section Degree.
Variable R : numDomainType.
Local Notation "[[ p ]]" := (of_zpoly p : {poly R}).

Lemma polyseq_of_zpoly p : [[p]] = map of_bigZ (ptrim p) :> seq R.
Proof.
elim: p => [|a p IH]; first exact: polyseq0.
rewrite /of_zpoly /= polyseq_cons IH polyseqC of_bigZ_eq0.
by case: (ptrim p) => //=; case: BigZ.eqb.
Qed.

Lemma psizeE p : psize p = size [[p]].
Proof. by rewrite polyseq_of_zpoly size_map. Qed.

Lemma pleadE p : of_bigZ (plead p) = lead_coef [[p]].
Proof. by rewrite lead_coefE nth_last polyseq_of_zpoly (last_map _ _ 0%bigZ). Qed.

Lemma pzeroE p : pzero p = ([[p]] == 0).
Proof.
rewrite -size_poly_eq0 -psizeE /psize; elim: p => //= a p ->.
by rewrite andbC /nilp; case: ifP.
Qed.

Lemma peqbE p q : peqb p q = ([[p]] == [[q]]).
Proof. by rewrite /peqb pzeroE of_zpolyB subr_eq0. Qed.

End Degree.

(** * Substitution *)

(** [p * (X + c) + a], where [times] multiplies by [c]. *)
Fixpoint horner_step (times : bigZ -> bigZ) (a : bigZ) (p : zpoly) : zpoly :=
  if p is b :: p then (times b + a)%bigZ :: horner_step times b p else [:: a].

(** The Taylor shift [p(X + c)]. *)
Definition pshift (c : bigZ) (p : zpoly) : zpoly :=
  foldr (horner_step (if (c =? 1)%bigZ then id else BigZ.mul c)) [::] p.

(** [k * p(c X)]. *)
Fixpoint stretch (c k : bigZ) (p : zpoly) : zpoly :=
  if p is a :: p then (k * a)%bigZ :: stretch c (c * k)%bigZ p else [::].

(** [d ^ n * p(c X / d)], where [p] has [n + 1] entries. *)
Definition pdilate (c d : bigZ) (p : zpoly) : zpoly :=
  stretch c 1 (rev (stretch d 1 (rev p))).

Section Substitution.
Variable R : fieldType.
Local Notation "[[ p ]]" := (of_zpoly p : {poly R}).

Lemma size_pshift c p : size (pshift c p) = size p.
Proof.
elim: p => //= a p <-; elim: (pshift c p) a => //= b q IH a.
by rewrite IH.
Qed.

Lemma of_zpoly_shift c p : [[pshift c p]] = [[p]] \Po ('X + (of_bigZ c)%:P).
Proof.
rewrite /pshift; set times := if _ then _ else _.
have timesE b : of_bigZ (times b) = of_bigZ c * of_bigZ b :> R.
  by rewrite /times; case: ifP => [/(of_bigZ_eqb R)->|_]; rewrite ?mul1r ?of_bigZM.
elim: p => [|a p IH]; rewrite /= ?comp_poly0 //.
rewrite of_zpoly_cons comp_poly_MXaddC -{}IH.
elim: (foldr _ _ p) a => [|b q IH] a; first by rewrite of_zpolyC mul0r add0r.
rewrite /= !of_zpoly_cons IH of_bigZD timesE polyCD polyCM addrA.
by congr (_ + _); rewrite !mulrDl mulrAC -addrA [_%:P * _%:P]mulrC -mulrDr.
Qed.

Lemma size_stretch c k p : size (stretch c k p) = size p.
Proof. by elim: p k => //= a p IH k; rewrite IH. Qed.

Lemma size_pdilate c d p : size (pdilate c d p) = size p.
Proof. by rewrite !(size_stretch, size_rev). Qed.

Lemma nth_stretch c k p i : of_bigZ (nth 0%bigZ (stretch c k p) i) =
  of_bigZ c ^+ i * of_bigZ k * of_bigZ (nth 0%bigZ p i) :> R.
Proof.
elim: p k i => [|a p IH] k [|i]; rewrite /= ?mulr0 // ?IH of_bigZM ?mul1r //.
by rewrite exprSr mulrA.
Qed.

Lemma coef_dilate (p : {poly R}) c i : (p \Po (c *: 'X))`_i = c ^+ i * p`_i.
Proof.
elim/poly_ind: p i => [|p a IH] i; first by rewrite comp_poly0 coef0 mulr0.
rewrite comp_poly_MXaddC -scalerAr !coefD coefZ !coefMX !coefC.
by case: i => [|i] /=; rewrite ?mulr0 ?mul1r // IH !addr0 exprS mulrA.
Qed.

Lemma of_zpoly_dilate c d p : of_bigZ d != 0 :> R ->
  [[pdilate c d p]] =
  of_bigZ d ^+ (size p).-1 *: ([[p]] \Po (of_bigZ c / of_bigZ d *: 'X)).
Proof.
move=> d0; apply/polyP=> i; rewrite coefZ coef_dilate !coef_of_zpoly nth_stretch.
have [ip|pi] := ltnP i (size p); last first.
  by rewrite !nth_default ?mulr0 // !(size_stretch, size_rev).
rewrite nth_rev size_stretch ?size_rev // nth_stretch.
rewrite -[in nth _ (rev p) _](size_rev p) -nth_rev ?size_rev // revK !mulr1 !mulrA.
congr (_ * _); rewrite expr_div_n mulrCA -exprB ?unitfE ?subnS ?predn_sub //.
by rewrite -ltnS (ltn_predK ip).
Qed.

End Substitution.

(** * Values at rational points *)

(** [d ^ size p * p(n / d)] and [d ^ size p]. *)
Fixpoint peval (n d : bigZ) (p : zpoly) : bigZ * bigZ :=
  if p is a :: p then
    let: (v, k) := peval n d p in let k := (d * k)%bigZ in
    ((n * v + a * k)%bigZ, k)
  else (0%bigZ, 1%bigZ).

Definition psign (p : zpoly) (x : bigQ) : int :=
  zsign (peval (numer x) (denom x) p).1.

Fixpoint pmu_rec (fuel : nat) (p : zpoly) (x : bigQ) : nat :=
  if fuel is fuel.+1 then
    if psign p x == 0 then (pmu_rec fuel (pderiv p) x).+1 else 0%N
  else 0%N.

(** The multiplicity of [x] as a root of [p]. *)
Definition pmu (p : zpoly) (x : bigQ) : nat := pmu_rec (psize p) p x.

Section Values.
Variable R : realFieldType.
Local Notation "[[ p ]]" := (of_zpoly p : {poly R}).

Lemma psignE p x : psign p x = sgz [[p]].[of_bigQ x].
Proof.
rewrite /psign (zsignE R); set e := peval _ _ p.
suff [k0 ->] : 0 < of_bigZ e.2 :> R /\
               of_bigZ e.1 = [[p]].[of_bigQ x] * of_bigZ e.2.
  by rewrite sgzM (gtr0_sgz k0) mulr1.
rewrite {}/e; elim: p => [|a p] /=; first by rewrite horner0 mul0r ltr01.
case: peval => v k /= [k0 E]; rewrite of_bigZD !of_bigZM mulr_gt0 ?denom_gt0 //.
rewrite E of_zpoly_cons hornerMXaddC mulrDl; split=> //; congr (_ + _).
by rewrite mulrCA -mulrA [of_bigQ x * _]mulrA divfK ?denom_neq0.
Qed.

Lemma psign_eq0 p x : (psign p x == 0) = root [[p]] (of_bigQ x).
Proof. by rewrite psignE sgz_eq0. Qed.

Lemma pmuE p x : pmu p x = \mu_(of_bigQ x) [[p]].
Proof.
rewrite /pmu (psizeE R); move E: (size _) => n; elim: n p E => [|n IH] p E /=.
  by move/eqP: E; rewrite size_poly_eq0 => /eqP->; rewrite mu0.
rewrite psign_eq0; case: ifPn => [px|/muNroot //].
rewrite IH of_zpoly_deriv ?size_deriv ?E // [RHS]mu_deriv_root ?addn1 //.
by rewrite -size_poly_eq0 E.
Qed.

End Values.

(** * Division

    Nothing is proved about what a division returns. The result is tested. *)

(** [p / d], if every division is exact. *)
Fixpoint divide_all (d : bigZ) (p : zpoly) : option zpoly :=
  if p is a :: p then
    let: (b, r) := BigZ.div_eucl a d in
    if (r =? 0)%bigZ then omap (cons b) (divide_all d p) else None
  else Some [::].

(** [p / d] if [d > 1] divides [p], and otherwise [p]. *)
Definition reduce (d : bigZ) (p : zpoly) : zpoly :=
  if (1 <? d)%bigZ then odflt p (divide_all d p) else p.

Definition content (p : zpoly) : bigZ :=
  foldr (fun a g => if (g =? 1)%bigZ then g else BigZ.gcd a g) 0%bigZ p.

Definition primitive (p : zpoly) : zpoly := reduce (content p) (ptrim p).

(** The first [n] terms of the power series [p / (c + X g)]. *)
Fixpoint series_quotient (n : nat) (p : zpoly) (c : bigZ) (g : zpoly) : zpoly :=
  match n, p with
  | n.+1, a :: p =>
    let b := (a / c)%bigZ in b :: series_quotient n (psub p (pscale b g)) c g
  | _, _ => [::]
  end.

(** [p / g] over the integers. By Gauss's lemma a primitive [g] that divides
    [p] over the rationals does so over the integers. *)
Definition exact_quotient (p g : zpoly) : option zpoly :=
  if rev (ptrim g) is c :: g' then
    let u := rev (series_quotient (psize p - size g') (rev (ptrim p)) c g') in
    if peqb p (pmul u g) then Some u else None
  else None.

Section Division.
Variable R : numFieldType.
Local Notation "[[ p ]]" := (of_zpoly p : {poly R}).

Lemma reduceP d p : exists2 c : R, 0 < c & [[reduce d p]] = c *: [[p]].
Proof.
have same : exists2 c : R, 0 < c & [[p]] = c *: [[p]].
  by exists 1; rewrite ?scale1r ?ltr01.
rewrite /reduce -(of_bigZ_lt R); case: ifP => // /(lt_trans ltr01) d0.
case E: divide_all => [q|] //= {same}.
exists (of_bigZ d)^-1; first by rewrite invr_gt0.
apply: canRL (scalerK (lt0r_neq0 d0)) _; rewrite -of_zpolyZ.
elim: p q E => [_ [<-] //|a p IH q] /=; case D: BigZ.div_eucl => [b r].
case: ifP => // /(of_bigZ_eqb R) r0; case: divide_all IH => // u IH [<-] /=.
rewrite !of_zpoly_cons IH // (of_bigZ_div_eucl R D) ?r0 ?addr0 ?of_bigZM //.
by rewrite -(of_bigZ_eq0 R) gt_eqF.
Qed.

Lemma primitiveP p : exists2 c : R, 0 < c & [[primitive p]] = c *: [[p]].
Proof. by rewrite -(of_zpoly_trim _ p); apply: reduceP. Qed.

Lemma exact_quotientP p g u : exact_quotient p g = Some u ->
  [[p]] = [[u]] * [[g]].
Proof.
rewrite /exact_quotient; case: (rev _) => // c g'; case: ifP => // + [<-].
by rewrite (peqbE R) of_zpolyM => /eqP.
Qed.

End Division.
