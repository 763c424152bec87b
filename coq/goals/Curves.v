(** Comparisons about a complex number that describe a line or a circle. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Connectives Numbers Identities ComplexParts Gaussian Shapes.
From Rootcert Require Import Certificate RootSides Expressions RealExpressions RealGoals.
From Rootcert Require Import ComplexGoals.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A side of a comparison. *)
Inductive reading :=
| Number of expr
| Measured of measure & expr
| Added of reading & reading
| Reversed of reading
| Unsigned of reading
| ScaledBy of expr & reading
| ScaledRight of reading & expr.

(** [RealSides] compares in [R], with [Re] and [Im], and [ComplexSides] in [R[i]],
    with ['Re], ['Im] and the modulus. *)
Inductive plane_atom :=
| RealSides of comparator & reading & reading
| ComplexSides of comparator & reading & reading
| Equation of expr & expr.

Section Meaning.
Variables (K : reals) (z : K[i]).
Local Notation val := (value (complex_numbers K) z).

Fixpoint reading_value (F : numDomainType) (number : expr -> F) (measured : measure -> K[i] -> F)
    (s : reading) : F :=
  match s with
  | Number c => number c
  | Measured m e => measured m (val e)
  | Added a b => reading_value number measured a + reading_value number measured b
  | Reversed a => - reading_value number measured a
  | Unsigned a => `|reading_value number measured a|
  | ScaledBy c a => number c * reading_value number measured a
  | ScaledRight a c => reading_value number measured a * number c
  end.

Definition real_reading : reading -> K :=
  reading_value (value (numbers K) 0)
    (fun m w => match m with RealAxis => Re w | ImaginaryAxis => Im w | Modulus => Re `|w| end).

Definition complex_reading : reading -> K[i] :=
  reading_value val
    (fun m w => match m with RealAxis => 'Re w | ImaginaryAxis => 'Im w | Modulus => `|w| end).

Definition plane_test (a : plane_atom) : bool :=
  match a with
  | RealSides c a b => compare c (real_reading a) (real_reading b)
  | ComplexSides c a b => compare c (complex_reading a) (complex_reading b)
  | Equation l r => val l == val r
  end.

Definition plane_claim (a : plane_atom) : Prop :=
  match a with
  | RealSides Equal a b => real_reading a = real_reading b
  | ComplexSides Equal a b => complex_reading a = complex_reading b
  | Equation l r => val l = val r
  | _ => plane_test a
  end.

Lemma plane_atomP a : reflect (plane_claim a) (plane_test a).
Proof. by case: a => [[] a b|[] a b|l r]; first [apply: idP|apply: eqP]. Qed.

End Meaning.

Fixpoint in_closure (s : reading) : reading :=
  match s with
  | Number c => Number (Parts c Zero)
  | Measured _ _ => s
  | Added a b => Added (in_closure a) (in_closure b)
  | Reversed a => Reversed (in_closure a)
  | Unsigned a => Unsigned (in_closure a)
  | ScaledBy c a => ScaledBy (Parts c Zero) (in_closure a)
  | ScaledRight a c => ScaledRight (in_closure a) (Parts c Zero)
  end.

Definition real_number (c : expr) : bool := oapp (fun u => qeqb u.2 (BigQ.Qz 0)) false (point_of c).

(** An expression whose real part is the reading. *)
Fixpoint as_real_part (s : reading) : option expr :=
  match s with
  | Number c => if real_number c then Some c else None
  | Measured RealAxis e => Some e
  | Measured ImaginaryAxis e => Some (Opposite (Times e imaginary_unit))
  | Measured Modulus _ | Unsigned _ => None
  | Added a b => obind (fun e => omap (Plus e) (as_real_part b)) (as_real_part a)
  | Reversed a => omap Opposite (as_real_part a)
  | ScaledBy c a | ScaledRight a c => if real_number c then omap (Times c) (as_real_part a) else None
  end.

(** [u], if [e] is [z - u]. *)
Definition centre_of (e : expr) : option point :=
  if linear_of e isn't Some (u, v) then None else
  if point_eqb (point_sub v u) (BigQ.Qz 1, BigQ.Qz 0) then Some u else None.

(** The points that are nearer to [u] than to [w]. *)
Definition nearer_to (u w : point) : option shape :=
  let half := BigQ.Qq 1 2 in
  let m := (half * (u.1 + w.1), half * (u.2 + w.2))%bigQ in
  if point_eqb u w then None
  else Some (HalfPlane m (m.1 + (u.2 - w.2), m.2 + (w.1 - u.1))%bigQ).

Definition distance_in (s : reading) : option expr :=
  if s is Measured Modulus e then Some e else None.

Definition number_in (s : reading) : option expr := if s is Number c then Some c else None.

Definition curve_between (c : comparator) (a b : reading) : option (shape * (zone -> bool)) :=
  let oriented flipped := omap (pair^~ (zones_of c flipped)) in
  match distance_in a, distance_in b with
  | Some e, Some f =>
    oriented false (obind (fun u => obind (nearer_to u) (centre_of f)) (centre_of e))
  | Some e, None => oriented false (obind (sublevel Modulus e) (number_in b))
  | None, Some e => oriented true (obind (sublevel Modulus e) (number_in a))
  | None, None =>
    oriented false (obind (sublevel RealAxis ^~ Zero) (as_real_part (Added a (Reversed b))))
  end.

Definition curve_of (a : plane_atom) : option (shape * (zone -> bool)) :=
  match a with
  | RealSides c a b => curve_between c (in_closure a) (in_closure b)
  | ComplexSides c a b => curve_between c a b
  | Equation l r => curve_between Equal (Measured Modulus (Plus l (Opposite r))) (Number Zero)
  end.

(** [k] of the reading without its absolute values, in each case of their signs. *)
Fixpoint by_signs (s : reading) (k : reading -> combination plane_atom) :=
  match s with
  | Number _ | Measured _ _ => k s
  | Added a b => by_signs a (fun u => by_signs b (fun v => k (Added u v)))
  | Reversed a => by_signs a (fun u => k (Reversed u))
  | Unsigned a => by_signs a (fun u =>
    if as_real_part u is None then k (Unsigned u) else
    let negative := Atom (ComplexSides Below u (Number Zero)) in
    Join (Meet negative (k (Reversed u))) (Meet (Negation negative) (k u)))
  | ScaledBy c a => by_signs a (fun u => k (ScaledBy c u))
  | ScaledRight a c => by_signs a (fun u => k (ScaledRight u c))
  end.

Definition split_atom (a : plane_atom) : combination plane_atom :=
  let sides c a b := by_signs a (fun u => by_signs b (fun v => Atom (ComplexSides c u v))) in
  match a with
  | RealSides c a b => sides c (in_closure a) (in_closure b)
  | ComplexSides c a b => sides c a b
  | Equation _ _ => Atom a
  end.

Definition split_signs : combination plane_atom -> combination plane_atom := substitute split_atom.

Section Soundness.
Variables (K : reals) (z : K[i]).
Local Notation val := (value (complex_numbers K) z).

Lemma in_closureE s : complex_reading z (in_closure s) = (real_reading z s)%:C%C.
Proof.
rewrite /complex_reading /real_reading.
elim: s => [c|[] e|a A b B|a A|a A|c a A|a A c]; cbn [in_closure reading_value];
  rewrite ?A ?B ?rmorphD ?rmorphN ?rmorphM ?complexRe ?complexIm //.
  by rewrite -complexRe normc_def.
by rewrite normc_def /= expr0n addr0 sqrtr_sqr.
Qed.

Lemma real_sidesE c a b :
  plane_test z (RealSides c a b) = plane_test z (ComplexSides c (in_closure a) (in_closure b)).
Proof.
rewrite /plane_test !in_closureE.
by case: c; rewrite /= ?ltcR ?lecR ?(inj_eq (@complexI K)).
Qed.

Lemma real_numberP c : real_number c -> val c = (Re (val c))%:C%C.
Proof.
rewrite /real_number; case E: point_of => [u|] //=.
by rewrite (qeqbE K) of_bigQ_int (point_ofP z E) /of_point => /eqP->.
Qed.

Lemma as_real_partP s e : as_real_part s = Some e -> complex_reading z s = (Re (val e))%:C%C.
Proof.
have ReN (w : K[i]) : Re (- w) = - Re w by case: w.
rewrite /complex_reading.
elim: s e => [c|[] f|a A b B|a A|a _|c a A|a A c] e; cbn [as_real_part reading_value] => //.
- by case: ifP => // /real_numberP + [<-].
- by case=> <-; rewrite complexRe.
- by case=> <-; rewrite -complexIm [val (Opposite _)]/= ReN ReiNIm opprK.
- case: as_real_part A => //= u /(_ u erefl)->; case: as_real_part B => // v /(_ v erefl)-> [<-].
  by rewrite ReD rmorphD.
- by case: as_real_part A => // u /(_ u erefl)-> [<-]; rewrite ReN rmorphN.
all: case: ifP => // /real_numberP E; case: as_real_part A => // u /(_ u erefl)-> [<-].
all: by rewrite -[val (Times _ _)]/(val c * val u) E Re_realM rmorphM // mulrC.
Qed.

Lemma centre_ofP e u : centre_of e = Some u -> val e = z - of_point K u.
Proof.
rewrite /centre_of; case L: linear_of => [[a b]|] //.
rewrite (linear_ofP z L) (point_eqbE K) of_pointB; case: eqP => // -> [<-].
by rewrite [of_point K (_, _)]/of_point !of_bigQ_int divr1.
Qed.

Lemma nearer_toP c u w s : nearer_to u w = Some s ->
  compare c `|z - of_point K u| `|z - of_point K w| = zones_of c false (side_of s z).
Proof.
rewrite /nearer_to (point_eqbE K); set m := (_, _); set n := (_, _); case: ifPn => // uw [<-].
have halves : of_bigQ (BigQ.Qq 1 2) + of_bigQ (BigQ.Qq 1 2) = 1 :> K.
  by rewrite -of_bigQD -[1](of_bigQ_int K 1); apply/eqP; rewrite -qeqbE.
have length : sqnorm (of_point K n - of_point K m) = sqnorm (of_point K u - of_point K w).
  rewrite /sqnorm /of_point /n; move: (m) => o /=; rewrite !(of_bigQB, of_bigQD).
  by do 6!move: (of_bigQ _) => ?; identity.
rewrite /side_of /inside /border Im_div length; set h := (_ * _ - _ * _).
have apart : sqnorm (z - of_point K w) - sqnorm (z - of_point K u) = h + h.
  rewrite /h /sqnorm /of_point /n /m; move: (BigQ.Qq 1 2) halves => k halves; case: (z) => x y /=.
  rewrite !(of_bigQB, of_bigQD, of_bigQM).
  move: (of_bigQ k) (of_bigQ u.1) (of_bigQ u.2) (of_bigQ w.1) (of_bigQ w.2) halves => e a b p q E.
  apply/subr0_eq; transitivity ((1 - (e + e)) * (p * p + q * q - a * a - b * b)); first identity.
  by rewrite E subrr mul0r.
have positive : 0 < sqnorm (of_point K u - of_point K w) by rewrite sqnorm_gt0 subr_eq0.
rewrite pmulr_lgt0 ?invr_gt0 // mulf_eq0 invr_eq0 (gt_eqF positive) orbF.
have -> : compare c `|z - of_point K u| `|z - of_point K w| = compare c 0 (h + h).
  rewrite -apart; case: c; rewrite /= ?subr_gt0 ?subr_ge0 ?[0 == _]eq_sym ?subr_eq0;
  rewrite -?[sqnorm _ < _]ltcR -?[sqnorm _ <= _]lecR -?[sqnorm _ == _](inj_eq (@complexI K));
  by rewrite !sqnormE ?ltr_sqr ?ler_sqr ?eqrXn2 ?nnegrE // eq_sym.
rewrite -mulr2n; case: c; rewrite /= ?pmulrn_lgt0 ?pmulrn_lge0 ?[0 == _]eq_sym ?mulrn_eq0 //=;
  by case: ltgtP.
Qed.

Lemma curve_betweenP c a b d : curve_between c a b = Some d ->
  compare c (complex_reading z a) (complex_reading z b) = d.2 (side_of d.1 z).
Proof.
have distance s e : distance_in s = Some e -> complex_reading z s = `|val e|.
  by case: s => // -[] // f [<-].
have number s e : number_in s = Some e -> complex_reading z s = val e by case: s => // f [<-].
rewrite /curve_between; case A: (distance_in a) => [e|]; case B: (distance_in b) => [f|].
- case U: (centre_of e) => [u|] //; case W: (centre_of f) => [w|] //=.
  case S: nearer_to => [s|] // [<-].
  by rewrite (distance _ _ A) (distance _ _ B) (centre_ofP U) (centre_ofP W) (nearer_toP c S).
- case N: number_in => [r|] //; rewrite [obind _ _]/obind /oapp; case S: sublevel => [s|] // [<-].
  by rewrite (distance _ _ A) (number _ _ N); apply: (compare_zones c false z S).
- case N: number_in => [r|] //; rewrite [obind _ _]/obind /oapp; case S: sublevel => [s|] // [<-].
  by rewrite (distance _ _ B) (number _ _ N); apply: (compare_zones c true z S).
case E: as_real_part => [e|] //; rewrite [obind _ _]/obind /oapp; case S: sublevel => [s|] // [<-].
rewrite -[RHS](compare_zones c false z S) /measure_of -(as_real_partP E).
by case: (c); rewrite /= ?subr_lt0 ?subr_le0 ?subr_eq0.
Qed.

Theorem curve_ofP a d : curve_of a = Some d -> plane_test z a = d.2 (side_of d.1 z).
Proof.
case: a => [c a b|c a b|l r] /curve_betweenP<- //; first exact: real_sidesE.
by rewrite -[RHS]/(`|val l - val r| == 0) normr_eq0 subr_eq0.
Qed.

Lemma by_signsE s k b :
    (forall u, complex_reading z u = complex_reading z s -> truth (plane_test z) (k u) = b) ->
  truth (plane_test z) (by_signs s k) = b.
Proof.
rewrite /complex_reading.
elim: s k => [c|m e|s S t T|s S|s S|c s S|s S c] k kE; cbn [by_signs]; try exact: kE.
all: apply: S => u uE; try apply: T => v vE.
all: try by apply: kE; cbn [reading_value]; rewrite uE ?vE.
case E: as_real_part => [e|]; last by apply: kE; cbn [reading_value]; rewrite uE.
have real : complex_reading z u \is Num.real by rewrite (as_real_partP E) realE !lecR le_total.
cbn [truth]; rewrite -[plane_test z (ComplexSides _ _ _)]/(complex_reading z u < 0).
case: (real_ltP real (real0 _)) => [/ltr0_norm|/ger0_norm] sign; rewrite [~~ _]/= ?orbF;
  by apply: kE; cbn [reading_value]; rewrite -uE sign.
Qed.

Theorem split_signsE f : truth (plane_test z) (split_signs f) = truth (plane_test z) f.
Proof.
apply: substituteP => -[c a b|c a b|//]; rewrite ?real_sidesE;
  by apply: by_signsE => u uE; apply: by_signsE => v vE; rewrite /truth /plane_test uE vE.
Qed.

End Soundness.
