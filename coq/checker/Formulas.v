(** Formulas in one real variable, and their truth on a cell of a sign table.
    Division by zero gives zero. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Connectives Numbers IntPoly Cells SignTable.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive operation := Add | Multiply | Divide | Least | Greatest.

Inductive quantity :=
| Polynomial of zpoly & bigZ              (* over a positive denominator *)
| Surd of zpoly & bigZ                    (* its square root, which no table decides *)
| Negative of quantity
| Magnitude of quantity
| Raised of quantity & nat
| Operate of operation & quantity & quantity.

(** Each atom compares a quantity with zero. *)
Definition sentence := combination (signs * quantity).

(** A numerator, and a denominator that is positive on the cell at hand. *)
Definition quotient := (zpoly * zpoly)%type.

Definition quotient_opp (f : quotient) : quotient := (popp f.1, f.2).

Definition quotient_add (f g : quotient) : quotient :=
  (padd (pmul f.1 g.2) (pmul g.1 f.2), pmul f.2 g.2).

Section OnCell.
Variable sign : zpoly -> option int.

Definition operate_on (op : operation) (f g : quotient) : option quotient :=
  let choose low high :=
    omap (fun s : int => if s < 0 then low else if s == 0 then f else high)
         (sign (quotient_add f (quotient_opp g)).1) in
  match op with
  | Add => Some (quotient_add f g)
  | Multiply => Some (pmul f.1 g.1, pmul f.2 g.2)
  | Divide =>
    let n := pmul f.1 g.2 in let d := pmul f.2 g.1 in
    omap (fun s : int => if s < 0 then (popp n, popp d)
                         else if s == 0 then ([::], [:: 1%bigZ]) else (n, d)) (sign g.1)
  | Least => choose f g
  | Greatest => choose g f
  end.

Fixpoint quotient_on (e : quantity) : option quotient :=
  match e with
  | Polynomial p d => if (0 <? d)%bigZ then Some (p, [:: d]) else None
  | Surd _ _ => None
  | Negative a => omap quotient_opp (quotient_on a)
  | Magnitude a =>
    obind (fun f => omap (fun s : int => if s < 0 then quotient_opp f else f) (sign f.1))
          (quotient_on a)
  | Raised a n => omap (fun f => (pexp f.1 n, pexp f.2 n)) (quotient_on a)
  | Operate op a b => obind (fun f => obind (operate_on op f) (quotient_on b)) (quotient_on a)
  end.

End OnCell.

(** A polynomial is looked up once, for all cells. *)
Definition quantity_sign (known : catalogue) (e : quantity) : cell -> option int :=
  if e is Polynomial p d then (if (0 <? d)%bigZ then sign_on known p else fun=> None) else
  fun c => let sign p := sign_on known p c in obind (fun f => sign f.1) (quotient_on sign e).

(** The test that [f] has the truth value [b] throughout a cell. *)
Definition judge (t : table) (f : sentence) : bool -> cell -> bool :=
  let known := catalogue_of t in
  let g := map_atoms (fun a => (a.1, quantity_sign known a.2)) f in
  fun b c => decide (fun a => omap (allows a.1) (a.2 c)) g == Some b.

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

Definition operate (op : operation) (u v : R) : R :=
  match op with
  | Add => u + v | Multiply => u * v | Divide => u / v
  | Least => Num.min u v | Greatest => Num.max u v
  end.

Fixpoint quantity_at (x : R) (e : quantity) : R :=
  match e with
  | Polynomial p d => (value p).[x] / of_bigZ d
  | Surd p d => Num.sqrt ((value p).[x] / of_bigZ d)
  | Negative a => - quantity_at x a
  | Magnitude a => `|quantity_at x a|
  | Raised a n => quantity_at x a ^+ n
  | Operate op a b => operate op (quantity_at x a) (quantity_at x b)
  end.

Definition true_at (f : sentence) (x : R) : bool :=
  truth (fun a => allows a.1 (sgz (quantity_at x a.2))) f.

Section Point.
Variables (x : R) (sign : zpoly -> option int).
Hypothesis signP : forall p s, sign p = Some s -> sgz (value p).[x] = s.

Definition equals (f : quotient) (y : R) : Prop :=
  0 < (value f.2).[x] /\ (value f.1).[x] = y * (value f.2).[x].

Lemma equals_sign f y s : equals f y -> sign f.1 = Some s -> s = sgz y.
Proof. by case=> d0 E /signP<-; rewrite E sgzM (gtr0_sgz d0) mulr1. Qed.

Lemma equals_opp f y : equals f y -> equals (quotient_opp f) (- y).
Proof. by case=> d0 E; split=> //=; rewrite of_zpolyN hornerN E mulNr. Qed.

Lemma equals_add f g y z : equals f y -> equals g z -> equals (quotient_add f g) (y + z).
Proof.
move=> [c0 E] [d0 F]; rewrite /equals /= of_zpolyD !of_zpolyM hornerD !hornerM mulr_gt0 //.
by rewrite E F mulrDl !mulrA [z * _ * _]mulrAC.
Qed.

Lemma operate_onP op f g h y z : equals f y -> equals g z ->
  operate_on sign op f g = Some h -> equals h (operate op y z).
Proof.
move=> fy gz; have apart := equals_sign (equals_add fy (equals_opp gz)).
have [[c0 E] [d0 F]] := (fy, gz); case: op; rewrite /operate_on /operate.
- by case=> <-; apply: equals_add.
- by case=> <-; rewrite /equals /= !of_zpolyM !hornerM mulr_gt0 // E F mulrACA.
- case S: sign => [s|] // [<-]; rewrite (equals_sign gz S) sgz_lt0 sgz_eq0.
  have cancel : z != 0 -> (value f.1).[x] * (value g.2).[x] =
                          y / z * ((value f.2).[x] * (value g.1).[x]).
    by move=> z0; rewrite E F [_ * (z * _)]mulrCA !mulrA divfK.
  case: (ltgtP z 0) cancel => [z0 /(_ isT) G|z0 /(_ isT) G|-> _]; rewrite /equals /=.
  + rewrite !of_zpolyN !of_zpolyM !hornerN !hornerM G mulrN; split=> //.
    by rewrite oppr_gt0 pmulr_rlt0 // F pmulr_llt0.
  + by rewrite !of_zpolyM !hornerM G F !mulr_gt0.
  by rewrite of_zpolyC hornerC horner0 invr0 mulr0 mul0r ltr01.
all: case: (sign _) apart => // s /(_ s erefl)-> [<-].
all: by rewrite sgz_lt0 sgz_eq0 subr_lt0 subr_eq0; case: ltgtP.
Qed.

Lemma quotient_onP e f : quotient_on sign e = Some f -> equals f (quantity_at x e).
Proof.
elim: e f => [p d|p d|a IH|a IH|a IH n|op a IHa b IHb] f //=.
- rewrite -(of_bigZ_gt0 R); case: ifP => // d0 [<-].
  by rewrite /equals /= of_zpolyC hornerC divfK ?gt_eqF.
- by case: quotient_on IH => // g /(_ g erefl) gy [<-]; apply: equals_opp.
- case: quotient_on IH => //= g /(_ g erefl) gy; case S: sign => [s|] // [<-].
  by rewrite (equals_sign gy S) sgz_lt0; case: ltrP => [/ltr0_norm|/ger0_norm]->;
    first exact: equals_opp.
- case: quotient_on IH => // g /(_ g erefl)[d0 E] [<-].
  by rewrite /equals /= !of_zpolyX !horner_exp exprn_gt0 // E exprMn.
case: quotient_on IHa => //= g /(_ g erefl) gy.
by case: quotient_on IHb => //= h /(_ h erefl); apply: operate_onP.
Qed.

End Point.

Theorem judgeP t f b c x : fits R t c -> judge t f b c -> x \in extent R c -> true_at f x = b.
Proof.
move=> fit /eqP + xi; apply: decideP => {b} -[m e] b /=.
case S: quantity_sign => [s|] // [<-]; congr allows.
have signP p u := @sign_onP R t p c x u fit xi.
have general : obind (fun f => sign_on (catalogue_of t) f.1 c)
    (quotient_on (fun p => sign_on (catalogue_of t) p c) e) = Some s.
  by case: e S => //= p d; case: ifP.
case Q: quotient_on general => [g|] // /(equals_sign signP (quotient_onP signP Q)).
by move->.
Qed.

End Soundness.
