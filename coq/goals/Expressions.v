(** Arithmetic expressions as data, and their expansion into polynomials.

    The tactic turns a term of the goal into an [expr] whose [value] is
    convertible with it. So each way to write an operation has a constructor. *)

From Coq Require Import ZArith.
From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Numbers IntPoly ComplexParts.
From Rootcert Require Import Gaussian GaussianPoly.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive expr :=
| Unknown | Zero | One
| Plus of expr & expr | Opposite of expr | Times of expr & expr | Inverse of expr
| Power of expr & nat
| NatMultiple of expr & nat | IntMultiple of expr & int
| LongMultiple of expr & Decimal.uint     (* a [nat] too large to write in unary *)
| StdInteger of Z | StdPower of expr & nat                  (* [IZR] and [pow] *)
| Parts of expr & expr                                      (* [a +i* b] *)
| Horner of expr & expr
| Indeterminate | Constant of expr | Scaled of expr & expr  (* polynomials *)
| Coefficient of expr & expr.                               (* [cons_poly] *)

(** * Values *)

(** A field, with its spelling of what the three kinds of goal spell differently. *)
Record dialect (F : fieldType) := Dialect {
  integer : Z -> F;
  power : F -> nat -> F;
  complex_constant : expr -> F }.

Section Value.
Variables (F : fieldType) (D : dialect F) (x : F).

Fixpoint value (e : expr) : F :=
  match e with
  | Unknown => x
  | Zero => 0
  | One => 1
  | Plus a b => value a + value b
  | Opposite a => - value a
  | Times a b => value a * value b
  | Inverse a => (value a)^-1
  | Power a n => value a ^+ n
  | NatMultiple a n => value a *+ n
  | IntMultiple a n => value a *~ n
  | LongMultiple a n => value a *+ Nat.of_num_uint (Number.UIntDecimal n)
  | StdInteger n => integer D n
  | StdPower a n => power D (value a) n
  | Horner p a => (poly_value p).[value a]
  | _ => complex_constant D e
  end
with poly_value (e : expr) : {poly F} :=
  match e with
  | Indeterminate => 'X
  | One => 1
  | Plus p q => poly_value p + poly_value q
  | Opposite p => - poly_value p
  | Times p q => poly_value p * poly_value q
  | Power p n => poly_value p ^+ n
  | NatMultiple p n => poly_value p *+ n
  | IntMultiple p n => poly_value p *~ n
  | LongMultiple p n => poly_value p *+ Nat.of_num_uint (Number.UIntDecimal n)
  | Constant c => (value c)%:P
  | Scaled c p => value c *: poly_value p
  | Coefficient c p => cons_poly (value c) (poly_value p)
  | _ => 0
  end.

End Value.

(** * Expansion *)

(** A polynomial over a positive denominator, or [None] for a failure. *)
Definition fraction := option (gpoly * bigZ).

Definition over (p : gpoly) (d : bigZ) : fraction :=
  if (0 <? d)%bigZ then Some (p, d) else None.

Definition of_integer (n : bigZ) : fraction := over [:: greal n] 1.
Definition monomial : fraction := over [:: greal 0; greal 1] 1.

Definition fadd (f g : fraction) : fraction :=
  if (f, g) isn't (Some (p, c), Some (q, d)) then None else
  let u := cofactor c d in let v := cofactor d c in
  over (gpadd (gpscale (greal u) p) (gpscale (greal v) q)) (c * u).

Definition fmul (f g : fraction) : fraction :=
  if (f, g) is (Some (p, c), Some (q, d)) then over (gpmul p q) (c * d) else None.

Definition fopp : fraction -> fraction := fmul (of_integer (- 1)).

Definition finv (f : fraction) : fraction :=
  if f isn't Some (p, d) then None else
  if gptrim p is [:: c] then over [:: gscale d (gconj c)] (gnorm c) else None.

(** A power that takes linear time on a monomial. *)
Fixpoint sparse_power (p : gpoly) (n : nat) : gpoly :=
  if p isn't a :: q then gpexp p n
  else if gzero a then ncons n (greal 0) (sparse_power q n) else gpexp p n.

Definition fexp (f : fraction) (n : nat) : fraction :=
  if f is Some (p, d) then over (sparse_power p n) (zpow d n) else None.

Fixpoint of_digits (u : Decimal.uint) (n : bigZ) : bigZ :=
  let next u d := of_digits u (znat d + znat 10 * n)%bigZ in
  match u with
  | Decimal.Nil => n
  | Decimal.D0 u => next u 0 | Decimal.D1 u => next u 1 | Decimal.D2 u => next u 2
  | Decimal.D3 u => next u 3 | Decimal.D4 u => next u 4 | Decimal.D5 u => next u 5
  | Decimal.D6 u => next u 6 | Decimal.D7 u => next u 7 | Decimal.D8 u => next u 8
  | Decimal.D9 u => next u 9
  end%N.

Definition zint (n : int) : bigZ :=
  match n with Posz n => znat n | Negz n => (- znat n.+1)%bigZ end.

Section Expand.
Variables (constant : expr -> fraction) (x : fraction).

Fixpoint expand (e : expr) : fraction :=
  match e with
  | Unknown => x
  | Zero => of_integer 0
  | One => of_integer 1
  | Plus a b => fadd (expand a) (expand b)
  | Opposite a => fopp (expand a)
  | Times a b => fmul (expand a) (expand b)
  | Inverse a => finv (expand a)
  | Power a n | StdPower a n => fexp (expand a) n
  | NatMultiple a n => fmul (of_integer (znat n)) (expand a)
  | IntMultiple a n => fmul (of_integer (zint n)) (expand a)
  | LongMultiple a n => fmul (of_integer (of_digits n 0)) (expand a)
  | StdInteger n => of_integer (BigZ.of_Z n)
  | Horner p a => expand_poly (expand a) p
  | _ => constant e
  end
with expand_poly (y : fraction) (e : expr) : fraction :=
  match e with
  | Indeterminate => y
  | One => of_integer 1
  | Plus p q => fadd (expand_poly y p) (expand_poly y q)
  | Opposite p => fopp (expand_poly y p)
  | Times p q => fmul (expand_poly y p) (expand_poly y q)
  | Power p n => fexp (expand_poly y p) n
  | NatMultiple p n => fmul (of_integer (znat n)) (expand_poly y p)
  | IntMultiple p n => fmul (of_integer (zint n)) (expand_poly y p)
  | LongMultiple p n => fmul (of_integer (of_digits n 0)) (expand_poly y p)
  | Constant c => expand c
  | Scaled c p => fmul (expand c) (expand_poly y p)
  | Coefficient c p => fadd (fmul y (expand_poly y p)) (expand c)
  | _ => of_integer 0
  end.

End Expand.

Section Fractions.
Variables (R : rcfType) (z : R[i]).

(** Unless [f] is a failure, its value at [z] is [y]. *)
Definition denotes (f : fraction) (y : R[i]) : Prop :=
  if f is Some (p, d)
  then 0 < of_bigZ d :> R[i] /\ (of_gpoly R p).[z] = of_bigZ d * y else True.

Lemma denotes_over p d y : (of_gpoly R p).[z] = of_bigZ d * y -> denotes (over p d) y.
Proof. by rewrite /over -(of_bigZ_gt0 [numDomainType of R[i]]); case: ifP. Qed.

Lemma denotes_integer n : denotes (of_integer n) (of_bigZ n).
Proof. by apply: denotes_over; rewrite of_gpolyC hornerC of_gauss_real mul1r. Qed.

Lemma denotes_monomial : denotes monomial z.
Proof.
apply: denotes_over.
by rewrite of_gpoly_cons of_gpolyC hornerMXaddC hornerC !of_gauss_real addr0.
Qed.

Lemma denotes_add f g a b : denotes f a -> denotes g b -> denotes (fadd f g) (a + b).
Proof.
case: f g => [[p c]|] [[q d]|] // [_ pa] [_ qb]; apply: denotes_over.
rewrite of_gpolyD !of_gpolyZ hornerD !hornerZ pa qb !of_gauss_real !mulrA mulrDr.
congr (_ * _ + _ * _); rewrite of_bigZM mulrC //.
by rewrite -!of_bigZM -!of_bigZ_complex !(of_bigZM R) cofactorC.
Qed.

Lemma denotes_mul f g a b : denotes f a -> denotes g b -> denotes (fmul f g) (a * b).
Proof.
case: f g => [[p c]|] [[q d]|] // [_ pa] [_ qb]; apply: denotes_over.
by rewrite of_gpolyM hornerM pa qb of_bigZM mulrACA.
Qed.

Lemma denotes_opp f a : denotes f a -> denotes (fopp f) (- a).
Proof. by rewrite -mulN1r; apply/denotes_mul/(denotes_integer (- 1)). Qed.

Lemma denotes_inv f a : denotes f a -> denotes (finv f) a^-1.
Proof.
case: f => [[p d]|] // [_]; rewrite /finv -of_gpoly_trim.
case: (gptrim p) => [|c []] //; rewrite of_gpolyC hornerC => ca.
apply: denotes_over; rewrite of_gpolyC hornerC of_gaussZ of_gaussJ gnormE sqr_normc.
have [a0|a0] := eqVneq a 0; first by rewrite ca a0 invr0 !mulr0 conjc0 mulr0.
by rewrite mulrAC {2}ca mulfK.
Qed.

Lemma of_sparse_power p n : of_gpoly R (sparse_power p n) = of_gpoly R p ^+ n.
Proof.
elim: p => [|a p IH] /=; first exact: of_gpolyX.
rewrite (gzeroE R); case: eqP => [a0|_]; last exact: of_gpolyX.
rewrite of_gpoly_cons a0 addr0 exprMn -{}IH; move: (sparse_power p n) => q.
elim: n => [|n IH]; rewrite /= ?mulr1 //.
by rewrite of_gpoly_cons IH of_gauss_real addr0 exprSr mulrA.
Qed.

Lemma denotes_exp f a n : denotes f a -> denotes (fexp f n) (a ^+ n).
Proof.
case: f => [[p d]|] // [_ pa]; apply: denotes_over.
by rewrite of_sparse_power horner_exp pa of_bigZX exprMn.
Qed.

Lemma denotes_nat f a n :
  denotes f a -> denotes (fmul (of_integer (znat n)) f) (a *+ n).
Proof. by rewrite -mulr_natl -of_bigZ_nat; apply/denotes_mul/denotes_integer. Qed.

Lemma denotes_int f a n :
  denotes f a -> denotes (fmul (of_integer (zint n)) f) (a *~ n).
Proof.
rewrite -mulrzl; suff <- : of_bigZ (zint n) = n%:~R :> R[i].
  exact/denotes_mul/denotes_integer.
by case: n => n; rewrite /zint ?of_bigZN of_bigZ_nat.
Qed.

Lemma denotes_long f a u : denotes f a ->
  denotes (fmul (of_integer (of_digits u 0)) f) (a *+ Nat.of_uint u).
Proof.
rewrite -mulr_natl; suff <- : of_bigZ (of_digits u 0) = (Nat.of_uint u)%:R :> R[i].
  exact/denotes_mul/denotes_integer.
suff E n k : of_bigZ n = k%:R :> R[i] ->
  of_bigZ (of_digits u n) = (Nat.of_uint_acc u k)%:R :> R[i] by apply: E.
by elim: u n k => // u IH n k nk; apply: IH;
  rewrite of_bigZD of_bigZM !of_bigZ_nat nk -natrM -natrD Nat.tail_mul_spec.
Qed.

Section Soundness.
Variables (F : fieldType) (D : dialect F) (embed : {rmorphism F -> R[i]}).
Variable constant : expr -> fraction.
Hypothesis integerE : forall n, integer D n = of_Z n.
Hypothesis powerE : forall a n, power D a n = a ^+ n.
Hypothesis constantE : forall e, denotes (constant e) (embed (complex_constant D e)).

Theorem expand_sound f x e : denotes f (embed x) ->
  denotes (expand constant f e) (embed (value D x e)) /\
  forall g y, denotes g (embed y) ->
    denotes (expand_poly constant f g e) (embed (poly_value D x e).[y]).
Proof.
move=> fx; have int n : denotes (of_integer n) (embed (of_bigZ n)).
  by rewrite rmorph_of_bigZ; apply: denotes_integer.
have zero := int 0%bigZ; have one := int 1%bigZ.
elim: e => [|||a [va pa] b [vb pb]|a [va pa]|a [va pa] b [vb pb]|a [va _]
  |a [va pa] n|a [va pa] n|a [va pa] n|a [va pa] n|n|a [va _] n|a _ b _
  |a [_ pa] b [vb _]||a [va _]|a [va _] b [_ pb]|a [va _] b [_ pb]];
  split=> [|g y gy]; cbn [expand expand_poly value poly_value];
  try exact: constantE; rewrite ?hornerC ?hornerX //.
- by rewrite rmorphD; apply: denotes_add.
- by rewrite hornerD rmorphD; apply: denotes_add; auto.
- by rewrite rmorphN; apply: denotes_opp.
- by rewrite hornerN rmorphN; apply: denotes_opp; auto.
- by rewrite rmorphM; apply: denotes_mul.
- by rewrite hornerM rmorphM; apply: denotes_mul; auto.
- by rewrite fmorphV; apply: denotes_inv.
- by rewrite rmorphXn; apply: denotes_exp.
- by rewrite horner_exp rmorphXn; apply: denotes_exp; auto.
- by rewrite rmorphMn; apply: denotes_nat.
- by rewrite hornerMn rmorphMn; apply: denotes_nat; auto.
- by rewrite rmorphMz; apply: denotes_int.
- by rewrite hornerMz rmorphMz; apply: denotes_int; auto.
- by rewrite rmorphMn; apply: denotes_long.
- by rewrite hornerMn rmorphMn; apply: denotes_long; auto.
- by rewrite integerE -{2}(BigZ.spec_of_Z n); apply: int.
- by rewrite powerE rmorphXn; apply: denotes_exp.
- exact: pa.
- by rewrite hornerZ rmorphM; apply: denotes_mul; auto.
rewrite horner_cons mulrC rmorphD rmorphM.
by apply: denotes_add => //; apply: denotes_mul; auto.
Qed.

End Soundness.
End Fractions.
