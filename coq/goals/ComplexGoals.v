(** Goals about complex numbers as data, and the problems that they come down to. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers ComplexRoots ComplexParts.
From Rootcert Require Import Gaussian GaussianPoly Shapes Certificate.
From Rootcert Require Import Expressions RealExpressions Problems RealGoals.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive measure := Modulus | RealAxis | ImaginaryAxis.

(** A set of complex numbers. In a comparison, the measure of [e] stands on the
    left unless [flipped]. [InField] compares in [R], with [Re] and [Im], and
    [InClosure] in [R[i]], with ['Re] and ['Im]. *)
Inductive area :=
| Everywhere
| InField (c : comparator) (flipped : bool) (m : measure) (e bound : expr)
| InClosure (c : comparator) (flipped : bool) (m : measure) (e bound : expr)
| Box (closed : bool) (lower_left upper_right : expr).

(** How a set of solutions is written. *)
Inductive layout := AreaFirst | EquationFirst | EquationOnly.

(** [boolean] tells whether the equation is written with [==] or with [=]. *)
Inductive complex_goal :=
| ComplexCount (distinct : bool) (p : expr) (A : area) (n : nat)
| ComplexSolutions (o : layout) (boolean : bool) (l r : expr) (A : area) (n : nat)
| RootsWithin (boolean : bool) (l r : expr) (A : area)
| NoRootWithin (boolean : bool) (l r : expr) (A : area).

Section Meaning.
Variable K : reals.
Local Notation real := (value (numbers K) 0).

Definition complex_numbers : dialect [fieldType of K[i]] :=
  Dialect of_Z (@GRing.exp _)
    (fun e => if e is Parts a b then Complex (real a) (real b) else 0).
Local Notation val := (value complex_numbers).

Definition in_area (A : area) (z : K[i]) : bool :=
  match A with
  | Everywhere => true
  | InField c flipped m e bound =>
    let x := if m is RealAxis then Re (val z e) else Im (val z e) in
    if flipped then compare c (real bound) x else compare c x (real bound)
  | InClosure c flipped m e bound =>
    let x := match m with
             | Modulus => `|val z e|
             | RealAxis => 'Re (val z e)
             | ImaginaryAxis => 'Im (val z e)
             end in
    if flipped then compare c (val z bound) x else compare c x (val z bound)
  | Box closed a b =>
    (if closed then @closed_rectangle K else @open_rectangle K) (val z a) (val z b) z
  end.

Definition solves (boolean : bool) (l r : expr) (z : K[i]) : Prop :=
  if boolean then is_true (val z l == val z r) else val z l = val z r.

Definition complex_meaning (g : complex_goal) : Prop :=
  match g with
  | ComplexCount distinct p A n =>
    ccount distinct (poly_value complex_numbers 0 p) (in_area A) = n
  | ComplexSolutions o boolean l r A n =>
    has_card (fun z => match o with
                       | AreaFirst => in_area A z /\ solves boolean l r z
                       | EquationFirst => solves boolean l r z /\ in_area A z
                       | EquationOnly => solves boolean l r z
                       end) n
  | RootsWithin boolean l r A => forall z, solves boolean l r z -> in_area A z
  | NoRootWithin boolean l r A => forall z, in_area A z ->
    if boolean then is_true (val z l != val z r) else val z l <> val z r
  end.

End Meaning.

(** * From goals to problems *)

Definition imaginary_unit : expr := Parts Zero One.

Definition expand_constant (e : expr) : fraction :=
  if e isn't Parts a b then None else
  fadd (expand_real None a)
       (fmul (over [:: (0, 1)%bigZ] 1) (expand_real None b)).

Definition expand_complex : fraction -> expr -> fraction := expand expand_constant.

(** [g / h]. *)
Definition quotient (g h : gauss) : option point :=
  if gzero h then None else
  let n := gmul g (gconj h) in Some (ratio n.1 (gnorm h), ratio n.2 (gnorm h)).

Definition point_of (e : expr) : option point :=
  if expand_complex None e is Some (p, d)
  then quotient (nth (greal 0) p 0) (greal d) else None.

(** The points at which a linear expression is 0 and 1. *)
Definition linear_of (e : expr) : option (point * point) :=
  if expand_complex monomial e isn't Some (p, d) then None else
  if gptrim p isn't [:: b; a] then None else
  if (quotient (gopp b) a, quotient (gsub (greal d) b) a) is (Some u, Some v)
  then Some (u, v) else None.

(** The shape on whose inside the measure of [e] is below the real [bound]. *)
Definition sublevel (m : measure) (e bound : expr) : option shape :=
  let half_plane e := omap (fun l => HalfPlane l.1 l.2) (linear_of e) in
  if point_of bound isn't Some (r, s) then None else
  if ~~ qeqb s (BigQ.Qz 0) then None else
  match m with
  | Modulus =>
    if linear_of e isn't Some (u, v) then None else
    if point_eqb (point_sub v u) (BigQ.Qz 1, BigQ.Qz 0) then Some (Disc u r) else None
  | RealAxis => half_plane (Times imaginary_unit (Plus bound (Opposite e)))
  | ImaginaryAxis => half_plane (Plus (Times imaginary_unit bound) (Opposite e))
  end.

Definition zones_of (c : comparator) (flipped : bool) (k : zone) : bool :=
  match c, k with
  | (BelowOrEqual | Equal), Border | Unequal, (Inside | Outside) => true
  | (Below | BelowOrEqual), Inside => ~~ flipped
  | (Below | BelowOrEqual), Outside => flipped
  | _, _ => false
  end.

Definition shape_of (A : area) : option (shape * (zone -> bool)) :=
  match A with
  | Everywhere => Some (Plane, xpredT)
  | InField _ _ Modulus _ _ => None
  | InField c flipped m e bound =>
    omap (pair^~ (zones_of c flipped)) (sublevel m e (Parts bound Zero))
  | InClosure c flipped m e bound =>
    omap (pair^~ (zones_of c flipped)) (sublevel m e bound)
  | Box closed a b =>
    if (point_of a, point_of b) isn't (Some a, Some b) then None else
    Some (Rectangle a b, zones_of (if closed then BelowOrEqual else Below) false)
  end.

Definition plane_problem (distinct complement : bool) (f : fraction) (A : area) n :=
  if (f, shape_of A) isn't (Some (p, _), Some (s, zones)) then None else
  Some (Problem (gptrim p) (InPlane s)
          (CountIs distinct (fun k => complement (+) zones k) n)).

Definition complex_problem (g : complex_goal) : option problem :=
  let difference l r := expand_complex monomial (Plus l (Opposite r)) in
  match g with
  | ComplexCount distinct p A n =>
    plane_problem distinct false (expand_poly expand_constant None monomial p) A n
  | ComplexSolutions o _ l r A n =>
    plane_problem true false (difference l r) (if o is EquationOnly then Everywhere else A) n
  | RootsWithin _ l r A => plane_problem false true (difference l r) A 0
  | NoRootWithin _ l r A => plane_problem false false (difference l r) A 0
  end.

Section Soundness.
Variable K : reals.
Local Notation val := (value (complex_numbers K)).
Local Notation at_point := (of_point K).

Lemma expand_constantP z e :
  denotes z (expand_constant e) (complex_constant (complex_numbers K) e).
Proof.
case: e => // a b; rewrite [complex_constant _ _]complexE.
apply: denotes_add; first exact: expand_real_sound.
apply: denotes_mul; last exact: expand_real_sound.
by apply: denotes_over; rewrite of_gpolyC hornerC mul1r.
Qed.

Let expandP (z : K[i]) := @expand_sound K z _ (complex_numbers K)
  [rmorphism of idfun] _ (fun=> erefl) (fun _ _ => erefl) (expand_constantP z).

Lemma expand_complexP e p d : expand_complex monomial e = Some (p, d) ->
  forall z, of_bigZ d != 0 :> K[i] /\ (of_gpoly K p).[z] = of_bigZ d * val z e.
Proof.
move=> E z; have [] := expandP e (denotes_monomial z).
by rewrite -/expand_complex E => -[/lt0r_neq0].
Qed.

Lemma quotientP g h u : quotient g h = Some u ->
  of_gauss K h != 0 /\ at_point u = of_gauss K g / of_gauss K h.
Proof.
rewrite /quotient (gzeroE K); case: ifPn => // h0; move En: (gmul _ _) => n [<-].
have norm : 0 < of_bigZ (gnorm h) :> K.
  by rewrite -ltcR of_bigZ_complex gnormE exprn_gt0 ?normr_gt0.
split=> //; transitivity (of_gauss K n / of_bigZ (gnorm h)).
  by rewrite -of_bigZ_complex -fmorphV /of_point /= !of_ratio // /of_gauss; simpc.
rewrite -En of_gaussM of_gaussJ gnormE sqr_normc -mulf_div divff ?mulr1 //.
by rewrite conjc_eq0.
Qed.

Lemma point_ofP z e u : point_of e = Some u -> val z e = at_point u.
Proof.
rewrite /point_of /expand_complex; have [+ _] := @expandP 0 None z e I.
case: expand => [[p d]|] // [/lt0r_neq0 d0 E] /quotientP[_ ->].
by rewrite -coef_of_gpoly -horner_coef0 E of_gauss_real mulrC mulKf.
Qed.

Lemma linear_ofP z e u v : linear_of e = Some (u, v) ->
  val z e = (z - at_point u) / (at_point v - at_point u).
Proof.
rewrite /linear_of; case E: expand_complex => [[p d]|] //.
have [d0] := expand_complexP E z; rewrite -of_gpoly_trim.
case: (gptrim p) => [|b [|a []]] //.
rewrite of_gpoly_cons of_gpolyC hornerMXaddC hornerC => pz.
case U: quotient => [u'|] //; case V: quotient => [v'|] // [<- <-].
have [a0 ->] := quotientP U; have [_ ->] := quotientP V.
rewrite -mulrBl of_gaussB of_gaussN addrK of_gauss_real invf_div mulrA mulrBl divfK //.
by rewrite opprK (mulrC z) pz mulrC mulKf.
Qed.

Definition measure_of (m : measure) (w : K[i]) : K[i] :=
  match m with Modulus => `|w| | RealAxis => (Re w)%:C | ImaginaryAxis => (Im w)%:C end%C.

Lemma sublevelP z m e bound s : sublevel m e bound = Some s ->
  let x := measure_of m (val z e) in let y := val z bound in
  [/\ (x < y) = inside K s z, (x == y) = border K s z & (y < x) = outside K s z].
Proof.
rewrite /sublevel; case B: point_of => [[r t]|] //.
rewrite (qeqbE K) of_bigQ_int; case: eqP => // t0; cbv beta iota delta [negb].
have {B} y : val z bound = (of_bigQ r)%:C%C by rewrite (point_ofP z B) /of_point t0.
case: m; case L: linear_of => [[u v]|] //; have := linear_ofP z L.
- rewrite (point_eqbE K) of_pointB; case: eqP => // -> -> [<-].
  by rewrite y [at_point (_, _)]/of_point !of_bigQ_int divr1.
- rewrite -[val z (Times _ _)]/('i%C * (val z bound - val z e)) => E [<-].
  rewrite /inside /border /outside -E y; case: (val z e) => a b.
  by rewrite !ltcR (inj_eq (@complexI K)) /= mul0r add0r mul1r subr_gt0 subr_lt0
    subr_eq0 eq_sym.
rewrite -[val z (Plus _ _)]/('i%C * val z bound - val z e) => E [<-].
rewrite /inside /border /outside -E y; case: (val z e) => a b.
by rewrite !ltcR (inj_eq (@complexI K)) /= mul0r add0r mul1r subr_gt0 subr_lt0
  subr_eq0 eq_sym.
Qed.

Definition zone_at (s : shape) (z : K[i]) : zone :=
  if inside K s z then Inside else if border K s z then Border else Outside.

Lemma compare_zones c (flipped : bool) z m e bound s : sublevel m e bound = Some s ->
  let x := measure_of m (val z e) in let y := val z bound in
  (if flipped then compare c y x else compare c x y) = zones_of c flipped (zone_at s z).
Proof.
move=> /(sublevelP z)[] /=; move: (measure_of _ _) (val z bound) => x y lt eq gt.
have := shape_partition s z; rewrite /zone_at -lt -eq -gt.
by case: c flipped => -[]; rewrite /= ?le_eqVlt ?(eq_sym y);
  case: (x < y) (x == y) (y < x) => -[] [].
Qed.

Lemma shape_ofP A s zones z : shape_of A = Some (s, zones) ->
  in_area A z = zones (zone_at s z).
Proof.
have lift c (x y : K) : compare c x y = compare c x%:C%C y%:C%C.
  by case: c; rewrite /= ?ltcR ?lecR ?(inj_eq (@complexI K)).
case: A => [[_ <-] //|c flipped m e bound|c flipped m e bound|closed a b].
- rewrite /shape_of /in_area !lift.
  by case: m => //; case E: sublevel => [t|] // [<- <-]; rewrite -(compare_zones _ _ _ E).
- rewrite /shape_of /in_area -complexRe -complexIm.
  by case E: sublevel => [t|] // [<- <-]; rewrite -(compare_zones _ _ _ E).
rewrite /=; case U: point_of => [u|] //; case V: point_of => [v|] // [<- <-].
have := shape_partition (Rectangle u v) z.
rewrite (point_ofP z U) (point_ofP z V) /zone_at /inside /border /outside.
by case: closed; case: open_rectangle; case: closed_rectangle.
Qed.

Lemma plane_problemP certificate distinct complement f A n :
  settles certificate (plane_problem distinct complement f A n) ->
  exists p d, [/\ f = Some (p, d), of_gpoly K p != 0
    & ccount distinct (of_gpoly K p) (fun z => complement (+) in_area A z) = n].
Proof.
case/(settles_sound K) => pb; rewrite /plane_problem; case: f => [[p d]|] //.
case E: shape_of => [[s zones]|] // [<-] []; rewrite of_gpoly_trim => p0 <-.
exists p, d; split=> //.
suff sum zs : count (fun z => complement (+) in_area A z) zs =
    sum_zones (fun k => complement (+) zones k)
              (fun k => count (zone_of K (InPlane s) k) zs).
  by case: distinct; apply: sum.
rewrite /sum_zones; elim: zs => [|z zs /= ->]; first by rewrite /= !muln0.
rewrite !mulnDr [X in _ = (X + _)%N]addnACA [RHS]addnACA; congr (_ + _)%N.
have := shape_partition s z; rewrite (shape_ofP z E) /zone_at.
by case: (inside K s z) (border K s z) (outside K s z) => -[] [] //;
  rewrite ?muln0 ?muln1 ?addn0.
Qed.

Theorem complex_goal_sound certificate g :
  settles certificate (complex_problem g) -> complex_meaning K g.
Proof.
have rootE l r p d z : expand_complex monomial (Plus l (Opposite r)) = Some (p, d) ->
    root (of_gpoly K p) z = (val z l == val z r).
  move=> /expand_complexP/(_ z)[/negbTE d0 pz].
  by rewrite rootE pz mulf_eq0 d0 subr_eq0.
case: g => [distinct e A n|o boolean l r A n|boolean l r A|boolean l r A]
  /plane_problemP[p [d [E p0]]].
- move=> <-; have values (z : K[i]) := (@expandP z None 0 e I).2 _ z (denotes_monomial z).
  rewrite E in values; have [/lt0r_neq0 d0 _] := values 0.
  have -> : of_gpoly K p = of_bigZ d *: poly_value (complex_numbers K) 0 e.
    by apply: eq_horner => k; rewrite hornerZ; case: (values k%:R).
  have same := crootsZ (poly_value (complex_numbers K) 0 e) d0.
  by case: distinct; apply/esym/permP => //; apply/perm_undup/perm_mem.
- move=> <-; rewrite /ccount /ncdistinct -size_filter.
  apply: has_card_seq => [|z]; first by rewrite filter_uniq ?undup_uniq.
  rewrite mem_filter mem_undup mem_croots // (rootE _ _ _ _ _ E).
  have equation (x y : K[i]) : reflect (if boolean then x == y : Prop else x = y) (x == y).
    by case: boolean; [apply: idP|apply: eqP].
  case: o; [exact: andPP idP (equation _ _) | | exact: equation].
  by rewrite andbC; apply: andPP (equation _ _) idP.
- move=> /eqP/(ncroots_eq0 _ p0) none z lr; apply: contraT => /none.
  by rewrite (rootE _ _ _ _ _ E); case: boolean lr => /= [->|->]; rewrite ?eqxx.
move=> /eqP/(ncroots_eq0 _ p0) none z /none.
by rewrite (rootE _ _ _ _ _ E); case: boolean => // /eqP.
Qed.

End Soundness.
