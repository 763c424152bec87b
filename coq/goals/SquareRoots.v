(** Removing square roots of polynomials from a formula.

    First each comparison is split into cases in which its roots are only added and
    multiplied. Then, with [r] for one root, a quantity is [a + b r], and the sign of that
    follows from those of [a], [b] and [a^2 - b^2 r^2]. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Connectives Numbers IntPoly Gaussian Identities Formulas.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * Arithmetic that keeps polynomials expanded *)

Definition whole (n : bigZ) : quantity := Polynomial [:: n] 1.
Definition is_nought (a : quantity) : bool := if a is Polynomial p _ then pzero p else false.

Definition as_polynomial (a : quantity) : option (zpoly * bigZ) :=
  if a is Polynomial p d then Some (p, d) else None.

Definition qadd (a b : quantity) : quantity :=
  if is_nought a then b else if is_nought b then a else
  if (as_polynomial a, as_polynomial b) isn't (Some (p, c), Some (q, d))
  then Operate Add a b else
  let u := cofactor c d in let v := cofactor d c in
  if (c * u =? 0)%bigZ then Operate Add a b
  else Polynomial (ptrim (padd (pscale u p) (pscale v q))) (c * u).

Definition qmul (a b : quantity) : quantity :=
  if is_nought a || is_nought b then whole 0 else
  if (as_polynomial a, as_polynomial b) is (Some (p, c), Some (q, d))
  then Polynomial (ptrim (pmul p q)) (c * d) else Operate Multiply a b.

Definition qopp (a : quantity) : quantity :=
  if a is Polynomial p d then Polynomial (popp p) d else Negative a.

Definition qsub (a b : quantity) : quantity := qadd a (qopp b).

(** * Formulas that drop what is constant *)

Definition test_sign (m : signs) (a : quantity) : sentence :=
  if as_polynomial a isn't Some (p, d) then Atom (m, a) else
  if (size p <= 1)%N then Fixed (allows m (zsign (head 0 p * d)%bigZ)) else Atom (m, a).

Definition above_zero : quantity -> sentence := test_sign (Signs false false true).

Definition as_fixed (f : sentence) : option bool := if f is Fixed b then Some b else None.

Definition either (test yes no : sentence) : sentence :=
  match as_fixed test, as_fixed yes, as_fixed no with
  | Some b, _, _ => if b then yes else no
  | _, Some b, _ => if b then Join test no else Meet (Negation test) no
  | _, _, Some b => if b then Join (Negation test) yes else Meet test yes
  | _, _, _ => Join (Meet test yes) (Meet (Negation test) no)
  end.

Fixpoint surds (e : quantity) : seq (zpoly * bigZ) :=
  match e with
  | Polynomial _ _ => [::]
  | Surd p d => [:: (p, d)]
  | Negative a | Magnitude a | Raised a _ => surds a
  | Operate _ a b => surds a ++ surds b
  end.

(** * Cases

    A pair is a numerator and a positive denominator. *)

Definition combine (op : operation) (u v : quantity * quantity)
    (k : quantity * quantity -> sentence) : sentence :=
  let left := qmul u.1 v.2 in let right := qmul v.1 u.2 in
  match op with
  | Add => k (qadd left right, qmul u.2 v.2)
  | Multiply => k (qmul u.1 v.1, qmul u.2 v.2)
  | Divide =>
    either (above_zero v.1) (k (left, right))
      (either (above_zero (qopp v.1)) (k (qopp left, qopp right)) (k (whole 0, whole 1)))
  | Least => either (above_zero (qsub right left)) (k u) (k v)
  | Greatest => either (above_zero (qsub right left)) (k v) (k u)
  end.

Definition qpow (a : quantity) (n : nat) : quantity := iter n (qmul a) (whole 1).

(** [k] of the value of [e], in each case. *)
Fixpoint cases (e : quantity) (k : quantity * quantity -> sentence) : sentence :=
  if nilp (surds e) then k (e, whole 1) else
  match e with
  | Polynomial _ _ | Surd _ _ => k (e, whole 1)
  | Negative a => cases a (fun u => k (qopp u.1, u.2))
  | Magnitude a => cases a (fun u => either (above_zero u.1) (k u) (k (qopp u.1, u.2)))
  | Raised a n => cases a (fun u => k (qpow u.1 n, qpow u.2 n))
  | Operate op a b => cases a (fun u => cases b (fun v => combine op u v k))
  end.

(** * One square root *)

Section OneRoot.
Variables (radicand : zpoly) (denominator : bigZ).

Definition is_radicand (s : zpoly * bigZ) : bool := peqb s.1 radicand && (s.2 =? denominator)%bigZ.

(** [a] and [b] such that [e] is [a + b r], where [square] is [r^2]. *)
Fixpoint binomial (square e : quantity) : quantity * quantity :=
  match e with
  | Surd p d => if is_radicand (p, d) then (whole 0, whole 1) else (e, whole 0)
  | Negative a => let u := binomial square a in (qopp u.1, qopp u.2)
  | Operate Add a b =>
    let u := binomial square a in let v := binomial square b in (qadd u.1 v.1, qadd u.2 v.2)
  | Operate Multiply a b =>
    let u := binomial square a in let v := binomial square b in
    (qadd (qmul u.1 v.1) (qmul (qmul u.2 v.2) square), qadd (qmul u.1 v.2) (qmul u.2 v.1))
  | _ => (e, whole 0)
  end.

(** Unless [a] and [b] have one sign, [a - b r] has that of [a - b]. *)
Definition has_sign (m : signs) (square a b : quantity) : sentence :=
  let norm := qsub (qmul a a) (qmul (qmul b b) square) in
  if is_nought b then test_sign m a else
  if is_nought a then test_sign m b else
  either (above_zero (qmul a b)) (test_sign m a) (test_sign m (qmul (qsub a b) norm)).

(** The root of a negative number is 0. *)
Definition remove_root : sentence -> sentence :=
  substitute (fun c =>
    if ~~ has is_radicand (surds c.2) then Atom c else
    let square := Polynomial radicand denominator in let u := binomial square c.2 in
    either (above_zero square) (has_sign c.1 square u.1 u.2)
           (test_sign c.1 (binomial (whole 0) c.2).1)).

End OneRoot.

Definition remove_roots : sentence -> sentence :=
  substitute (fun c =>
    foldr (fun s => remove_root s.1 s.2) (cases c.2 (fun u => Atom (c.1, u.1))) (surds c.2)).

Section Soundness.
Variables (R : rcfType) (x : R).
Local Notation "[[ a ]]" := (quantity_at x a).

Lemma wholeE n : [[whole n]] = of_bigZ n.
Proof. by rewrite /= of_zpolyC hornerC divr1. Qed.

Lemma is_noughtP a : is_nought a -> [[a]] = 0.
Proof. by case: a => //= p d; rewrite (pzeroE R) => /eqP->; rewrite horner0 mul0r. Qed.

Lemma as_polynomialP a p d : as_polynomial a = Some (p, d) -> a = Polynomial p d.
Proof. by case: a => // q c [-> ->]. Qed.

Lemma qaddE a b : [[qadd a b]] = [[a]] + [[b]].
Proof.
rewrite /qadd; case: ifP => [/is_noughtP->|_]; first by rewrite add0r.
case: ifP => [/is_noughtP->|_]; first by rewrite addr0.
case A: (as_polynomial a) => [ [p c]|] //; case B: (as_polynomial b) => [ [q d]|] //.
rewrite -(of_bigZ_eq0 R); case: ifPn => // nonzero.
rewrite (as_polynomialP A) (as_polynomialP B) /= of_zpoly_trim of_zpolyD !of_zpolyZ.
have cancel (u y e : R) : e * u != 0 -> u * y / (e * u) = y / e.
  by rewrite mulf_eq0 (mulrC u) -mulf_div => /norP[_ /divff->]; rewrite mulr1.
rewrite hornerD !hornerZ mulrDl of_bigZM in nonzero *.
by rewrite cancel // cofactorC cancel // -cofactorC.
Qed.

Lemma qmulE a b : [[qmul a b]] = [[a]] * [[b]].
Proof.
rewrite /qmul; case: ifP => [/orP[]/is_noughtP->|_]; rewrite ?wholeE ?mul0r ?mulr0 //.
case A: (as_polynomial a) => [ [p c]|] //; case B: (as_polynomial b) => [ [q d]|] //.
rewrite (as_polynomialP A) (as_polynomialP B) /= of_zpoly_trim of_zpolyM hornerM.
by rewrite of_bigZM mulf_div.
Qed.

Lemma qoppE a : [[qopp a]] = - [[a]].
Proof. by case: a => //= p d; rewrite of_zpolyN hornerN mulNr. Qed.

Lemma qsubE a b : [[qsub a b]] = [[a]] - [[b]].
Proof. by rewrite qaddE qoppE. Qed.

Lemma qpowE a n : [[qpow a n]] = [[a]] ^+ n.
Proof. by elim: n => [|n IH]; [apply: wholeE|rewrite exprS -IH -qmulE]. Qed.

Lemma allowsE m (y : R) :
  allows m (sgz y) = if 0 < y then if_positive m else if y < 0 then if_negative m else if_zero m.
Proof. by case: sgzP. Qed.

Lemma test_signE m a : true_at (test_sign m a) x = allows m (sgz [[a]]).
Proof.
rewrite /test_sign; case A: as_polynomial => [ [p d]|] //; case: ifP => // small.
rewrite (as_polynomialP A) /true_at /= (zsignE R) of_bigZM !sgzM -[sgz _^-1]sgz_sgr sgrV sgz_sgr.
by case: p small {A} => [|n [] ] // _; rewrite ?horner0 // of_zpolyC hornerC.
Qed.

Lemma above_zeroE a : true_at (above_zero a) x = (0 < [[a]]).
Proof. by rewrite test_signE; case: sgzP. Qed.

Lemma eitherE test yes no :
  true_at (either test yes no) x = if true_at test x then true_at yes x else true_at no x.
Proof.
have fixed f b : as_fixed f = Some b -> f = Fixed b by case: f => // c [->].
rewrite /either; case T: (as_fixed test) => [b|]; first by rewrite (fixed _ _ T); case: (b).
case Y: (as_fixed yes) => [b|].
  by rewrite (fixed _ _ Y) /true_at; case: (b) => /=; case: (truth _ test).
case N: (as_fixed no) => [b|].
  by rewrite (fixed _ _ N) /true_at; case: (b) => /=; case: (truth _ test).
by rewrite /true_at /=; case: (truth _ test); rewrite /= ?orbF.
Qed.

Let ratio_is (u : quantity * quantity) (y : R) : Prop := 0 < [[u.2]] /\ [[u.1]] = y * [[u.2]].

Lemma ratio_opp u y : ratio_is u y -> ratio_is (qopp u.1, u.2) (- y).
Proof. by case=> d0 E; split=> //=; rewrite qoppE E mulNr. Qed.

Lemma ratio_whole e : ratio_is (e, whole 1) [[e]].
Proof. by rewrite /ratio_is [(_, _).2]/= wholeE mulr1 ltr01. Qed.

Lemma combineE op u v y z k b : ratio_is u y -> ratio_is v z ->
  (forall w, ratio_is w (operate op y z) -> true_at (k w) x = b) -> true_at (combine op u v k) x = b.
Proof.
move=> uy vz; have [c0 E] := uy; have [d0 F] := vz.
have apart : true_at (above_zero (qsub (qmul v.1 u.2) (qmul u.1 v.2))) x = (y < z).
  by rewrite above_zeroE qsubE !qmulE E F subr_gt0 mulrAC -!mulrA -subr_gt0 -mulrBl
    pmulr_lgt0 ?mulr_gt0 // subr_gt0.
case: op; rewrite /combine /operate ?eitherE ?apart => kE.
- apply: kE; rewrite /ratio_is /= qaddE !qmulE mulr_gt0 // E F mulrDl !mulrA.
  by rewrite [z * _ * _]mulrAC.
- by apply: kE; rewrite /ratio_is /= !qmulE mulr_gt0 // E F mulrACA.
- have cancel : z != 0 -> [[u.1]] * [[v.2]] = y / z * ([[v.1]] * [[u.2]]).
    by move=> z0; rewrite E F !mulrA divfK // mulrAC.
  rewrite !above_zeroE qoppE oppr_gt0 F pmulr_lgt0 // pmulr_llt0 //.
  case: (ltgtP z 0) cancel => [z0 /(_ isT) G|z0 /(_ isT) G|z0 _]; apply: kE.
  + rewrite /ratio_is /= !qoppE !qmulE G mulrN; split=> //.
    by rewrite oppr_gt0 pmulr_llt0 // F pmulr_llt0.
  + by rewrite /ratio_is /= !qmulE G F !mulr_gt0.
  by rewrite z0 invr0 mulr0 -[X in ratio_is _ X](wholeE 0); apply: ratio_whole.
all: by case: ltrP kE => _ kE; apply: kE.
Qed.

Lemma casesE e k b :
  (forall w, ratio_is w [[e]] -> true_at (k w) x = b) -> true_at (cases e k) x = b.
Proof.
elim: e k => [q c|q c|a IH|a IH|a IH n|op a IHa c IHc] k kE; cbn [cases];
  (case: nilp; first exact/kE/ratio_whole); try exact/kE/ratio_whole.
- by apply: IH => u /ratio_opp/kE.
- apply: IH => u ua; rewrite eitherE above_zeroE ua.2 (pmulr_lgt0 _ ua.1).
  case: ltrP => [/gtr0_norm|/ler0_norm] E; apply: kE; rewrite [ [[Magnitude _]] ]/= E //.
  exact: ratio_opp.
- by apply: IH => u [d0 E]; apply: kE; rewrite /ratio_is /= !qpowE exprn_gt0 // E exprMn.
by apply: IHa => u ua; apply: IHc => v vc; apply: combineE ua vc kE.
Qed.

Lemma one_sign (a b r : R) : 0 < r -> 0 <= a * b -> sgz (a + b * r) = sgz (a + b).
Proof.
move=> r0; case: (ltgtP b 0) => [b0|b0|-> _]; last by rewrite mul0r.
  by rewrite nmulr_lge0 // => a0; rewrite !ltr0_sgz // -oppr_gt0 opprD ltr_wpDl
    ?oppr_ge0 ?oppr_gt0 // pmulr_llt0.
by rewrite pmulr_lge0 // => a0; rewrite !gtr0_sgz // ltr_wpDl // mulr_gt0.
Qed.

Lemma has_signE m square a b (r : R) : 0 < r -> [[square]] = r * r ->
  true_at (has_sign m square a b) x = allows m (sgz ([[a]] + [[b]] * r)).
Proof.
move=> r0 squareE; rewrite /has_sign.
case: ifP => [/is_noughtP->|_]; first by rewrite test_signE mul0r addr0.
case: ifP => [/is_noughtP->|_]; first by rewrite test_signE add0r sgzM (gtr0_sgz r0) mulr1.
rewrite eitherE above_zeroE !test_signE !(qmulE, qsubE) squareE; move: [[a]] [[b]] => y z.
case: ltrP => signs; congr allows.
  case: (ltgtP y 0) signs => [y0|y0|->]; last by rewrite mul0r ltxx.
    by rewrite nmulr_rgt0 // => z0; rewrite !ltr0_sgz // -oppr_gt0 opprD addr_gt0
      ?oppr_gt0 // pmulr_llt0.
  by rewrite pmulr_rgt0 // => z0; rewrite !gtr0_sgz // addr_gt0 // mulr_gt0.
have same : sgz (y - z * r) = sgz (y - z) by rewrite -mulNr one_sign // mulrN oppr_ge0.
have -> : y * y - z * z * (r * r) = (y - z * r) * (y + z * r) by identity.
rewrite !sgzM same mulrA -sgzM; have [/subr0_eq yz|apart] := eqVneq (y - z) 0.
  have /eqP z0 : z == 0 by rewrite -sqrf_eq0 eq_le sqr_ge0 expr2 -{1}yz signs.
  by rewrite yz z0 mul0r addr0 sgz0 mulr0.
by rewrite gtr0_sgz ?mul1r // -expr2 lt0r sqr_ge0 sqrf_eq0 apart.
Qed.

Lemma binomialE p d square e (r := [[Surd p d]]) (u := binomial p d square e) :
  [[square]] = r * r -> [[e]] = [[u.1]] + [[u.2]] * r.
Proof.
move=> squareE; have plain a : [[a]] = [[a]] + [[whole 0]] * r by rewrite wholeE mul0r addr0.
rewrite {}/u; elim: e => [q c|q c|a IH|a _|a _ n|[] a IHa b IHb]; try exact: plain.
- rewrite /binomial /is_radicand; case: andP => [ [+ /(of_bigZ_eqb R) E]|_]; last exact: plain.
  by rewrite (peqbE R) !wholeE add0r mul1r /r /= E => /eqP->.
- by rewrite /= !qoppE mulNr -opprD -IH.
- by rewrite /= !qaddE mulrDl addrACA -IHa -IHb.
rewrite /= !qaddE !qmulE squareE IHa IHb.
by do 4!move: (quantity_at _ _) => ?; move: (r) => y; identity.
Qed.

Lemma remove_rootE p d f : true_at (remove_root p d f) x = true_at f x.
Proof.
apply: substituteP => -[m e]; case: ifP => // _; cbv zeta; rewrite -/(true_at _ x).
rewrite eitherE above_zeroE [(m, e).1]/= [(m, e).2]/=; case: ltrP => [positive|/ler0_sqrtr zero].
  have squareE : [[Polynomial p d]] = [[Surd p d]] * [[Surd p d]].
    by rewrite -expr2 sqr_sqrtr // ltW.
  by rewrite (has_signE _ _ _ _ squareE) ?sqrtr_gt0 // -binomialE.
have {}zero : [[Surd p d]] = 0 by [].
by rewrite test_signE [in RHS](@binomialE p d (whole 0) e) zero ?wholeE mulr0 ?addr0.
Qed.

Theorem remove_rootsE f : true_at (remove_roots f) x = true_at f x.
Proof.
apply: substituteP => c; rewrite -/(true_at _ x); elim: (surds c.2) => [|s rest <-].
  by apply: casesE => w [d0 E]; rewrite /true_at /= E sgzM (gtr0_sgz d0) mulr1.
exact: remove_rootE.
Qed.

End Soundness.
