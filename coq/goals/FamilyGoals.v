(** Exported statements about a family: for which values of the parameter all its roots lie
    in a region, or a given number of them. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Connectives ComplexRoots ComplexParts RealLine.
From Rootcert Require Import Numbers Gaussian GaussianPoly Shapes Families Certificate SignTable.
From Rootcert Require Import FamilySequences ParameterCases Expressions RealExpressions RealGoals.
From Rootcert Require Import ComplexGoals Terms FormulaGoals PieceGoals.
From Rootcert Require FormulaProofs.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A sum of powers. The unknown of each [expr] is the parameter. *)
Inductive family_expr :=
| Given of expr
| FirstPower
| HigherPower of nat
| Weighted of expr & family_expr
| Negated of family_expr
| Summed of family_expr & family_expr.

(** A half-plane or a disc, as a statement spells it. *)
Inductive open_set :=
| UpperHalf | LowerHalf | LeftHalf | RightHalf
| LeftOf (from to : expr)
| Around (centre : option expr) (radius : expr).

Inductive counted_in :=
| RealsBetween (distinct : bool) (l h : end_expr)      (* for real coefficients *)
| LineBetween (distinct : bool) (l h : end_expr)
| InsideOf of open_set.

(** In [Counts], [None] stands for the zero polynomial. *)
Inductive family_goal :=
| AllRoots (outer : bool) (A : open_set) (pieces : seq piece)
| Counts (place : counted_in) (rows : seq (option nat * seq piece)).

Inductive family_witness := ParameterCases of tabulated & seq parameter_case.

Section Values.
Variables (F : fieldType) (D : dialect F) (k : F).

Fixpoint family_value (z : F) (f : family_expr) : F :=
  match f with
  | Given a => value D k a
  | FirstPower => z
  | HigherPower n => z ^+ n
  | Weighted a f => value D k a * family_value z f
  | Negated f => - family_value z f
  | Summed f g => family_value z f + family_value z g
  end.

Fixpoint family_poly (f : family_expr) : {poly F} :=
  match f with
  | Given a => (value D k a)%:P
  | FirstPower => 'X
  | HigherPower n => 'X^n
  | Weighted a f => value D k a *: family_poly f
  | Negated f => - family_poly f
  | Summed f g => family_poly f + family_poly g
  end.

Lemma horner_family f z : (family_poly f).[z] = family_value z f.
Proof.
by elim: f => /= [a||n|a f <-|f <-|f <- g <-];
  rewrite ?hornerC ?hornerX ?hornerXn ?hornerZ ?hornerN ?hornerD.
Qed.

End Values.

Section Meaning.
Variables (K : lexicon) (f : family_expr) (bounds : formula).
Local Notation val := (value (complex_numbers K) 0).

(** The inside of [A], or if [outer] the outside of its closure. *)
Definition in_open_set (outer : bool) (A : open_set) (z : K[i]) : bool :=
  let below (T : numDomainType) (x y : T) := if outer then y < x else x < y in
  match A with
  | UpperHalf => below K 0 (Im z)
  | LowerHalf => below K (Im z) 0
  | LeftHalf => below K (Re z) 0
  | RightHalf => below K 0 (Re z)
  | LeftOf a b => below K 0 (Im ((z - val a) / (val b - val a)))
  | Around c r => below [numDomainType of K[i]] `|if c is Some c then z - val c else z| (val r)
  end.

Definition just_for (pieces : seq piece) (P : K -> Prop) : Prop :=
  with_pieces pieces (fun A => forall x : K, bounded and bounds x (P x) <-> A x).

Definition has_count (w : counted_in) (n : option nat) (x : K) : Prop :=
  let real := family_poly (numbers K) x f in
  let complex := family_poly (complex_numbers K) x%:C%C f in
  let i l h := Interval (end_value K l) (end_value K h) in
  match w, n with
  | RealsBetween _ _ _, None => real = 0
  | _, None => complex = 0
  | RealsBetween distinct l h, Some n =>
    real != 0 /\ (if distinct then ndistinct real (i l h) else nroots real (i l h)) = n
  | LineBetween distinct l h, Some n =>
    complex != 0 /\ ccount distinct complex (on_line (i l h)) = n
  | InsideOf A, Some n => complex != 0 /\ ncroots complex (in_open_set false A) = n
  end.

Fixpoint each_count (w : counted_in) (rows : seq (option nat * seq piece)) : Prop :=
  if rows isn't (n, pieces) :: rows then True else
  let own := just_for pieces (has_count w n) in
  if rows is [::] then own else own /\ each_count w rows.

Definition family_meaning (g : family_goal) : Prop :=
  match g with
  | AllRoots outer A pieces => just_for pieces (fun x =>
      forall z : K[i], family_value (complex_numbers K) x%:C%C z f = 0 -> in_open_set outer A z)
  | Counts w rows => each_count w rows
  end.

End Meaning.

(** * From statements to the checker *)

(** A family over a denominator. *)
Definition cleared := (gfamily * bigZ)%type.

Definition family_monomial (n : nat) : cleared := (ncons n [::] [:: [:: greal 1]], 1%bigZ).

Definition family_scale (a : gpoly * bigZ) (p : cleared) : cleared :=
  (lscale gops a.1 p.1, (a.2 * p.2)%bigZ).

Definition family_add (p q : cleared) : cleared :=
  (ladd gops (lscale gops [:: greal q.2] p.1) (lscale gops [:: greal p.2] q.1), (p.2 * q.2)%bigZ).

Fixpoint expand_family (coefficient : expr -> fraction) (f : family_expr) : option cleared :=
  match f with
  | Given a => omap (fun a : gpoly * bigZ => ([:: a.1], a.2)) (coefficient a)
  | FirstPower => Some (family_monomial 1)
  | HigherPower n => Some (family_monomial n)
  | Weighted a f => omap2 family_scale (coefficient a) (expand_family coefficient f)
  | Negated f => omap (family_scale ([:: greal (- 1)], 1%bigZ)) (expand_family coefficient f)
  | Summed f g => omap2 family_add (expand_family coefficient f) (expand_family coefficient g)
  end.

Definition shape_of_set (A : open_set) : option shape :=
  let at_ x y := (BigQ.Qz x, BigQ.Qz y) in
  let towards x y := Some (HalfPlane (at_ 0 0)%bigZ (at_ x y)) in
  match A with
  | UpperHalf => towards 1 0 | LowerHalf => towards (- 1) 0
  | LeftHalf => towards 0 1 | RightHalf => towards 0 (- 1)
  | LeftOf a b => omap2 HalfPlane (point_of a) (point_of b)
  | Around c r =>
    if (oapp point_of (Some (at_ 0 0)) c, point_of r) isn't (Some c, Some (r, s)) then None else
    if qleb 0 r && qeqb s (BigQ.Qz 0) then Some (Disc c r) else None
  end%bigZ.

Definition region_between (l h : end_expr) : option region :=
  omap2 (fun a b => OnLine (Range a.2 a.1 b.2 (~~ b.1))) (place_of l) (place_of h).

Definition region_counted (w : counted_in) : option region :=
  match w with
  | RealsBetween _ l h | LineBetween _ l h => region_between l h
  | InsideOf A => omap InPlane (shape_of_set A)
  end.

Definition counts_distinct (w : counted_in) : bool :=
  match w with RealsBetween d _ _ | LineBetween d _ _ => d | InsideOf _ => false end.

Definition expand_counted (w : counted_in) : expr -> fraction :=
  if w is RealsBetween _ _ _ then expand_real monomial else expand_complex monomial.

(** The test that some pieces are those whose outcomes are wanted. *)
Definition survey (c : family_witness) bounds distinct (p : option cleared)
    (r : option region) : pred outcome -> pred (seq piece) :=
  let: ParameterCases (Tabulated _ t) ws := c in
  if (range_of (atoms bounds), p, r) isn't (Some over, Some p, Some r) then fun _ _ => false else
  let test := check_cases t over distinct p.1 r ws in
  fun wanted pieces => oapp (test wanted) false (all_places pieces).

Definition shows_family (c : family_witness) (f : family_expr) bounds (g : family_goal) : bool :=
  match g with
  | AllRoots outer A pieces =>
    let none_astray (n : tally) := (n.1.2 + (if outer then n.1.1 else n.2) == 0)%N in
    survey c bounds false (expand_family (expand_complex monomial) f)
           (omap InPlane (shape_of_set A)) (oapp none_astray false) pieces
  | Counts w rows =>
    let test := survey c bounds (counts_distinct w) (expand_family (expand_counted w) f)
                       (region_counted w) in
    all (fun row => test (fun o => omap (entry Inside) o == row.1) row.2) rows
  end.

Section Soundness.
Variable K : lexicon.
Local Notation complex_family x := (family_poly (complex_numbers K) x%:C%C).

Lemma expand_familyP (F : fieldType) (D : dialect F) (embed : {rmorphism F -> K[i]}) (x : K) y
    coefficient f p :
    (forall e, denotes x%:C%C (coefficient e) (embed (value D y e))) ->
    expand_family coefficient f = Some p ->
  complex_at x p.1 %= map_poly embed (family_poly D y f).
Proof.
move=> coefficientP E.
suff [d0 ->] : of_bigZ p.2 != 0 :> K[i] /\
    complex_at x p.1 = of_bigZ p.2 *: map_poly embed (family_poly D y f) by apply: eqp_scale.
have power n : complex_at x (ncons n [::] [:: [:: greal 1]]) = 1 *: map_poly embed 'X^n.
  rewrite instance_ncons instanceC gvaluesC of_gauss_real of_bigZ1 mul_polyC.
  by congr (_ *: _); apply/esym/map_polyXn.
elim: f p E => [a||n|a f IH|f IH|f IH g IHg] p; cbn [expand_family family_poly].
- case: (coefficient a) (coefficientP a) => // -[q d] [/lt0r_neq0 d0 E] /Some_inj<-.
  by rewrite instanceC gvaluesE E map_polyC polyCM mul_polyC.
- by move/Some_inj<-; rewrite power oner_neq0.
- by move/Some_inj<-; rewrite power oner_neq0.
all: case: (expand_family _ f) IH => [u /(_ u erefl)[u0 Eu]|_]; try by try case: (coefficient a).
- case: (coefficient a) (coefficientP a) => // -[q d] [/lt0r_neq0 d0 E] /Some_inj<-.
  by rewrite instanceZ gvaluesE E Eu map_polyZ !scalerA of_bigZM mulf_neq0 // mulrAC.
- move/Some_inj<-; rewrite instanceZ gvaluesC of_gauss_real Eu rmorphN scalerN.
  by rewrite of_bigZM mul1r -[in RHS]scaleN1r.
case: (expand_family _ g) IHg => // v /(_ v erefl)[v0 Ev] /Some_inj<-.
rewrite instanceD !instanceZ !gvaluesC !of_gauss_real Eu Ev rmorphD scalerDr !scalerA.
by rewrite of_bigZM mulf_neq0 // [of_bigZ v.2 * _]mulrC.
Qed.

Lemma complex_familyP f p (x : K) : expand_family (expand_complex monomial) f = Some p ->
  complex_at x p.1 %= complex_family x f.
Proof.
rewrite -[complex_family x f](map_poly_id (g := idfun)) //.
apply: (expand_familyP (embed := [rmorphism of idfun])) => e.
by case: (@expand_sound K x%:C%C _ (complex_numbers K) [rmorphism of idfun] _
  (fun=> erefl) (fun _ _ => erefl) (expand_constantP _) _ _ e (denotes_monomial _)).
Qed.

Lemma real_familyP f p (x : K) : expand_family (expand_real monomial) f = Some p ->
  complex_at x p.1 %= complex_poly (family_poly (numbers K) x f).
Proof.
apply: (expand_familyP (embed := [rmorphism of real_complex K])) => e.
exact/expand_real_sound/denotes_monomial.
Qed.

Lemma shape_of_setP A s outer (z : K[i]) : shape_of_set A = Some s ->
  in_open_set outer A z = if outer then outside K s z else inside K s z.
Proof.
have axis a b : Im ((z - of_point K (BigQ.Qz 0, BigQ.Qz 0)) /
      (of_point K (BigQ.Qz a, BigQ.Qz b) - of_point K (BigQ.Qz 0, BigQ.Qz 0))) =
    (Im z * of_bigZ a - Re z * of_bigZ b) / (of_bigZ a ^+ 2 + of_bigZ b ^+ 2).
  by rewrite /of_point ![(_, _).1]/= ![(_, _).2]/= !of_bigQ_int !subr0 Im_div.
case: A => [||||a b|c r]; rewrite /shape_of_set /in_open_set.
1-4: move/Some_inj<-; rewrite /outside /inside axis ?(of_bigZN _ 1) of_bigZ1 of_bigZ0 ?sqrrN.
1-4: rewrite expr1n expr0n ?addr0 ?add0r divr1 mulr0 ?subr0 ?sub0r ?mulrN1 ?mulr1 ?opprK.
1-4: by rewrite ?oppr_gt0 ?oppr_lt0.
  case U: (point_of a) => [u|] //; case V: (point_of b) => [v|] // [<-].
  by rewrite (point_ofP 0 U) (point_ofP 0 V).
case C: (oapp _ _ c) => [u|] //; case V: point_of => [[v w]|] //; rewrite (qeqbE K) of_bigQ_int.
case: andP => // -[_ /eqP w0] [<-]; rewrite (point_ofP 0 V) /of_point w0.
case: c C => [c /(point_ofP (0 : K[i]))-> //|[<-]].
by rewrite /outside /inside /of_point !of_bigQ_int subr0.
Qed.

(** So the zero polynomial has a root on neither side. *)
Lemma border_point A s : shape_of_set A = Some s ->
  exists z, ~~ inside K s z /\ ~~ outside K s z.
Proof.
have line a b : exists z, ~~ inside K (HalfPlane a b) z /\ ~~ outside K (HalfPlane a b) z.
  by exists (of_point K a); rewrite /inside /outside subrr mul0r ltxx.
case: A => [||||a b|c r]; rewrite /shape_of_set; try by move/Some_inj<-.
  by case: point_of => // u; case: point_of => // v [<-].
case: (oapp _ _ c) => // u; case: point_of => // -[v w].
rewrite (qleb0 K); case: andP => // -[v0 _] [<-].
by exists ((of_bigQ v)%:C%C + of_point K u); rewrite /inside /outside addrK ger0_norm ?ler0c ?ltxx.
Qed.

Lemma surveyP c bounds distinct p r (wanted : pred outcome) pieces (A : pred K) (P : K -> Prop) :
    survey c bounds distinct (Some p) (Some r) wanted pieces ->
    (forall x o, describes distinct r (complex_at x p.1) o -> A x = wanted o) ->
    (forall x, reflect (P x) (A x)) ->
  just_for bounds pieces P.
Proof.
case: c => -[part t] ws; rewrite /survey; case B: range_of => [over|] //.
case U: all_places => [us|] // + AE AP => /(check_cases_sound AE)[ends mem].
apply: (with_piecesP U ends) => S SP x; have := andPP (boundsP x B) (AP x); rewrite mem => both.
have : satisfies x bounds /\ P x <-> S x by split=> [/both/SP|/SP/both].
by case: (bounds) => //=; tauto.
Qed.

Lemma survey_inputs c bounds distinct p r wanted pieces :
  survey c bounds distinct p r wanted pieces -> exists q s, p = Some q /\ r = Some s.
Proof.
case: c => -[part t] ws; rewrite /survey; case: range_of => // ?.
by case: p r => // q [s|] //; exists q, s.
Qed.

Lemma region_betweenP l h r : region_between l h = Some r ->
  zone_of K r Inside = on_line (Interval (end_value K l) (end_value K h)).
Proof.
rewrite /region_between; case L: (place_of l) => [[s a]|] //.
case H: (place_of h) => [[t b]|] // [<-].
by rewrite (place_ofP K L) (place_ofP K H) /= /range_interval /= negbK.
Qed.

Lemma row_sound c f bounds w n pieces :
    survey c bounds (counts_distinct w) (expand_family (expand_counted w) f) (region_counted w)
           (fun o => omap (entry Inside) o == n) pieces ->
  just_for bounds pieces (has_count (K := K) f w n).
Proof.
move=> shown; have [p [r [E S]]] := survey_inputs shown; rewrite E S in shown.
pose Q (x : K) := if w is RealsBetween _ _ _ then complex_poly (family_poly (numbers K) x f)
                  else complex_family x f.
pose number x := ccount (counts_distinct w) (Q x) (zone_of K r Inside).
have same x : complex_at x p.1 %= Q x.
  by rewrite /Q; case: (w) E => [d l h /real_familyP|d l h /complex_familyP|A /complex_familyP].
pose test x := if n is Some n then (Q x != 0) && (number x == n) else Q x == 0.
apply: (surveyP (A := test) shown) => [x o /(eqp_describes (same x))|].
  by rewrite /test /number; case: o => [m [/negPf-> ->]|->]; rewrite ?eqxx; case: (n).
rewrite /test /number /Q /has_count => x; case: (w) S => [d l h|d l h|A] S.
- rewrite (region_betweenP S) map_poly_eq0 /ccount ncdistinct_on_line ncroots_on_line.
  by rewrite real_factor_real; case: (n) => [m|]; [apply: andPP idP eqP|apply: eqP].
- by rewrite (region_betweenP S); case: (n) => [m|]; [apply: andPP idP eqP|apply: eqP].
move: S; rewrite /region_counted; case S: shape_of_set => [s|] // /Some_inj<-.
rewrite /ncroots (eq_count (fun z => shape_of_setP false z S)).
by case: (n) => [m|]; [apply: andPP idP eqP|apply: eqP].
Qed.

Theorem family_sound c f bounds g : shows_family c f bounds g -> family_meaning K f bounds g.
Proof.
case: g => [outer A pieces|w rows]; cbn [shows_family family_meaning]; last first.
  by elim: rows => // -[n pieces] rows IH /andP[/row_sound own /IH]; case: (rows).
move=> shown; have [p [r [E]]] := survey_inputs shown.
case S: shape_of_set shown => [s|] // + _; rewrite E => shown.
pose side z := if outer then outside K s z else inside K s z.
apply: (surveyP (A := fun x => (complex_family x f != 0) && all side (croots (complex_family x f)))
                shown) => [x o|x].
  move/(eqp_describes (complex_familyP x E)); case: o => [n [-> each]|->]; last by rewrite eqxx.
  move: (each Inside) (each Border) (each Outside); rewrite /= /ncroots => <- <- <-.
  rewrite all_count -(count_partition s) /side; case: (outer).
    by rewrite -[X in X == _]add0n eqn_add2r eq_sym addnC.
  by rewrite -addnA -[X in X == _]addn0 eqn_add2l eq_sym.
apply: (iffP andP) => [[P0 /allP within] z|within].
  by rewrite -horner_family (shape_of_setP _ _ S) => /rootP; rewrite -mem_croots // => /within.
have {}within z : root (complex_family x f) z -> side z.
  by move/rootP; rewrite horner_family => /within; rewrite (shape_of_setP _ _ S).
have P0 : complex_family x f != 0.
  have [z [not_in not_out]] := border_point S.
  have : ~~ side z by rewrite /side; case: (outer).
  by apply: contraNneq => P0; rewrite within // P0 root0.
by split=> //; apply/allP => z; rewrite mem_croots //; apply: within.
Qed.

End Soundness.

(** What an exported theorem needs. [FormulaProofs] gives the reason for the strategy. *)
Export FormulaProofs FamilySequences ParameterCases.

#[global] Strategy expand [family_value family_poly in_open_set just_for has_count each_count
  family_meaning end_value].
