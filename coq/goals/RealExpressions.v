(** Expressions over a real closed field: their rational values and their
    integer polynomials. *)

From Coq Require Import ZArith.
From Bignums Require Import BigN BigZ BigQ.
From Rootcert Require Import Prelude Numbers IntPoly.
From Rootcert Require Import ComplexParts Gaussian GaussianPoly Expressions.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A real closed field, with its spelling of numbers and of order. *)
Record reals := Reals {
  field :> rcfType;
  numbers : dialect field;
  less : field -> field -> Prop;
  at_most : field -> field -> Prop;
  at_least : field -> field -> Prop;
  integerE : forall n, integer numbers n = of_Z n;
  powerE : forall x n, power numbers x n = x ^+ n;
  lessP : forall x y, reflect (less x y) (x < y);
  at_mostP : forall x y, reflect (at_most x y) (x <= y);
  at_leastP : forall x y, reflect (at_least x y) (y <= x) }.

Definition any_reals (R : rcfType) : reals :=
  @Reals R (Dialect of_Z (@GRing.exp R) (fun=> 0)) <%R <=%R (fun x y => y <= x)
    (fun _ => erefl) (fun _ _ => erefl)
    (fun _ _ => idP) (fun _ _ => idP) (fun _ _ => idP).

Definition expand_real : fraction -> expr -> fraction := expand (fun=> None).

Definition numerator (f : fraction) : option zpoly := omap (gpre \o fst) f.

(** An integer multiple of an expression of type [{poly R}]. *)
Definition integer_poly (e : expr) : option zpoly :=
  numerator (expand_poly (fun=> None) None monomial e).

(** [n / d] in lowest terms, for a positive [d]. *)
Definition ratio (n d : bigZ) : bigQ :=
  if d is BigZ.Pos d then BigQ.red (BigQ.Qq n d) else BigQ.Qz 0.

(** The value of an expression without the unknown. *)
Definition rational (e : expr) : option bigQ :=
  if expand_real None e is Some (p, d)
  then Some (ratio (nth (greal 0) p 0).1 d) else None.

Lemma of_ratio (R : numFieldType) n d : 0 < of_bigZ d :> R ->
  of_bigQ (ratio n d) = of_bigZ n / of_bigZ d :> R.
Proof.
rewrite of_bigZ_gt0 BigZ.spec_ltb /ratio; case: d => d.
  by rewrite of_bigQ_red /of_bigQ /= BigN.spec_eqb; case: (BigN.to_Z d).
by rewrite /=; case: (BigN.to_Z d) (BigN.spec_pos d).
Qed.

Section RealExpressions.
Variable K : reals.
Local Notation val := (value (numbers K)).

Lemma expand_real_sound z f (x : K) e : denotes z f x%:C%C ->
  denotes z (expand_real f e) (val x e)%:C%C.
Proof.
by case/(expand_sound (constant := fun=> None) (@integerE K) (@powerE K) (fun=> I) e).
Qed.

Lemma denotes_real (x y : K) p d : denotes x%:C%C (Some (p, d)) y%:C%C ->
  0 < of_bigZ d :> K /\ (of_zpoly (gpre p)).[x] = of_bigZ d * y.
Proof.
case; rewrite -of_bigZ_complex (ltcR 0) -re_of_gpoly horner_re_poly => d0 ->.
by rewrite Re_realM.
Qed.

Lemma rationalP x e c : rational e = Some c -> val x e = of_bigQ c.
Proof.
rewrite /rational; have := @expand_real_sound 0 None x e I.
case: expand_real => [[p d]|] // /(@denotes_real 0)[d0 + [<-]].
rewrite -re_of_gpoly horner_coef0 coef_re_poly coef_of_gpoly of_ratio //= => ->.
by rewrite mulrC mulKf ?lt0r_neq0.
Qed.

Lemma numeratorP e p : numerator (expand_real monomial e) = Some p ->
  exists2 d : K, 0 < d & forall x, (of_zpoly p).[x] = d * val x e.
Proof.
have := fun x : K => expand_real_sound e (denotes_monomial x%:C%C).
case: expand_real => [[q d]|] // E [<-].
by exists (of_bigZ d) => [|x]; [case/denotes_real: (E 0)|case/denotes_real: (E x)].
Qed.

Lemma integer_polyP e p : integer_poly e = Some p ->
  of_zpoly p %= poly_value (numbers K) 0 e.
Proof.
have E (x : K) := (expand_sound (constant := fun=> None) (f := None) (x := 0)
  (@integerE K) (@powerE K) (fun=> I) e I).2 _ _ (denotes_monomial x%:C%C).
rewrite /integer_poly; case: expand_poly E => [[q d]|] // E [<-].
have [/lt0r_neq0 d0 _] := denotes_real (E 0).
suff -> : of_zpoly (gpre q) = of_bigZ d *: poly_value (numbers K) 0 e.
  exact: eqp_scale.
by apply: eq_horner => n; rewrite hornerZ; case/denotes_real: (E n%:R).
Qed.

End RealExpressions.
