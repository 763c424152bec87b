(** The border of a region, cut into points and open edges. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers Endpoints.
From Rootcert Require Import ComplexParts Gaussian Shapes.
From Rootcert Require Import Identities.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

(** A [Circle] lacks its leftmost point, and a [Segment] its ends. *)
Inductive edge :=
| Line (a b : point)
| Segment (a b : point)
| Circle (centre : point) (radius : bigQ).

Definition valid_edge (e : edge) : bool :=
  match e with
  | Line a b | Segment a b => ~~ point_eqb a b
  | Circle _ r => qltb 0 r
  end.

(** The range of an edge's parameter. *)
Definition edge_from (e : edge) := if e is Segment _ _ then At 0 else MinusInfinity.
Definition edge_to (e : edge) := if e is Segment _ _ then At 1 else PlusInfinity.

Definition has_area (a b : point) : bool := qltb a.1 b.1 && qltb a.2 b.2.

Definition border_points (s : shape) : seq point :=
  match s with
  | HalfPlane _ _ | Plane => [::]
  | Disc c r => [:: ((c.1 - r)%bigQ, c.2)]
  | Rectangle a b =>
    if has_area a b then [:: a; (b.1, a.2); b; (a.1, b.2)]
    else if point_eqb a b then [:: a] else [:: a; b]
  end.

Definition border_edges (s : shape) : seq edge :=
  match s with
  | HalfPlane a b => [:: Line a b]
  | Disc c r => if qltb 0 r then [:: Circle c r] else [::]
  | Rectangle a b =>
    if has_area a b then
      [:: Segment a (b.1, a.2); Segment (b.1, a.2) b;
          Segment b (a.1, b.2); Segment (a.1, b.2) a]
    else if point_eqb a b then [::] else [:: Segment a b]
  | Plane => [::]
  end.

Section Border.
Variable R : rcfType.
Local Notation "[[ z ]]" := (of_point R z).
Implicit Types (e : edge) (s : shape) (z : R[i]) (t x y : R).

(** * The parameter of an edge *)

Definition edge_range e : interval R := open_interval R (edge_from e) (edge_to e).

Definition edge_weight e t : R[i] := if e is Circle _ _ then 1 -i* t else 1.

Definition edge_map e t : R[i] :=
  match e with
  | Line a b | Segment a b => [[a]] + ([[b]] - [[a]]) * t%:C
  | Circle c r => [[c]] + (of_bigQ r)%:C * (1 +i* t) / (1 -i* t)
  end.

Definition edge_slope e z : R[i] :=
  match e with
  | Line a b | Segment a b => [[b]] - [[a]]
  | Circle c r => 'i%C * (z - [[c]] + (of_bigQ r)%:C)
  end.

Definition edge_offset e z : R[i] :=
  match e with
  | Line a _ | Segment a _ => z - [[a]]
  | Circle c r => z - [[c]] - (of_bigQ r)%:C
  end.

(** The inverse of [edge_map], on all points where the slope is not zero. *)
Definition edge_parameter e z : R[i] := edge_offset e z / edge_slope e z.

Definition on_edge e : pred R[i] := fun z =>
  [&& edge_slope e z != 0, Im (edge_parameter e z) == 0 &
      Re (edge_parameter e z) \in edge_range e].

Lemma edge_weight_neq0 e t : edge_weight e t != 0.
Proof. by case: e => *; rewrite eq_complex /= oner_eq0. Qed.

Lemma edge_factor e t z :
  edge_weight e t * (edge_map e t - z) = edge_slope e z * t%:C - edge_offset e z.
Proof.
case: e (edge_weight_neq0 e t) => [a b _|a b _|c r w0]; rewrite [edge_map _ _]/edge_map.
- by rewrite mul1r opprB addrA [_ + _ * _]addrC.
- by rewrite mul1r opprB addrA [_ + _ * _]addrC.
rewrite addrAC mulrDr [_ * (_ / _)]mulrC divfK //.
by case: z => x y; rewrite /edge_slope /edge_offset /of_point /=; simpc; congr (_ +i* _); identity.
Qed.

Lemma edge_slope_map e t : valid_edge e -> edge_slope e (edge_map e t) != 0.
Proof.
case: e (edge_weight_neq0 e t) => [a b _|a b _|c r w0];
  rewrite /valid_edge /edge_slope ?(point_eqbE R) ?subr_eq0 1?eq_sym //.
rewrite (qltb0 R) eq_sym /edge_map => r0; rewrite [_ - [[c]]]addrC addKr.
rewrite mulf_neq0 ?complexiE ?neq0Ci // -(mulIr_eq0 _ (mulIf w0)) mulrDl divfK //.
by rewrite eq_complex; simpc; rewrite /= gt_eqF ?addr_gt0.
Qed.

Lemma edge_mapK e t : valid_edge e -> edge_parameter e (edge_map e t) = t%:C.
Proof.
move/(edge_slope_map t) => s0; have := edge_factor e t (edge_map e t).
by rewrite subrr mulr0 /edge_parameter => /esym/subr0_eq<-; rewrite mulrC mulKf.
Qed.

Lemma on_edge_map e t : valid_edge e -> t \in edge_range e -> on_edge e (edge_map e t).
Proof. by move=> ve te; rewrite /on_edge edge_slope_map // edge_mapK // eqxx. Qed.

(** * Circles *)

Lemma circle_slope c r z :
  (edge_slope (Circle c r) z == 0) = (z == [[((c.1 - r)%bigQ, c.2)]]).
Proof.
rewrite /edge_slope mulf_eq0 complexiE (negPf (neq0Ci _)) addr_eq0 subr_eq addrC.
by rewrite /of_point /= of_bigQB; simpc.
Qed.

(** The parameter takes the inside of the circle to the upper half-plane. *)
Lemma circle_parameter c r z (w := edge_parameter (Circle c r) z) :
    0 <= of_bigQ r :> R -> edge_slope (Circle c r) z != 0 ->
  (0 < Im w) = (`|z - [[c]]| < (of_bigQ r)%:C) /\
  (Im w == 0) = (`|z - [[c]]| == (of_bigQ r)%:C).
Proof.
rewrite -ler0c -sqnorm_gt0 => r0 s0.
have -> : Im w = (of_bigQ r ^+ 2 - sqnorm (z - [[c]])) / sqnorm (edge_slope (Circle c r) z).
  rewrite Im_div; congr (_ / _); rewrite /edge_slope /edge_offset /sqnorm.
  by case: (z - _) (of_bigQ r) => x y k /=; identity.
rewrite pmulr_lgt0 ?invr_gt0 // mulf_eq0 invr_eq0 (gt_eqF s0) orbF subr_gt0 subr_eq0.
rewrite -ltcR -(inj_eq (@complexI _)) sqnormE rmorphXn ltr_sqr ?nnegrE //.
by rewrite eqrXn2 // eq_sym.
Qed.

(** * Segments *)

Lemma segment_range a b : edge_range (Segment a b) = `]0, 1[.
Proof. by rewrite /edge_range /open_interval /= !of_bigQ_int. Qed.

Lemma on_segmentC a b z : on_edge (Segment b a) z = on_edge (Segment a b) z.
Proof.
rewrite /on_edge !segment_range /edge_parameter /edge_slope /edge_offset.
rewrite !subr_eq0 eq_sym; case: eqVneq => // ba; rewrite Im_div_swap oppr_eq0.
rewrite div_swap 1?[_ == [[b]]]eq_sym // ReB !in_itv; move: (Re (_ / _)) => t /=.
by rewrite subr_gt0 ltrBlDr ltrDl [(t < 1) && _]andbC.
Qed.

Lemma unit_range x0 x1 x : x0 < x1 ->
  ((x1 - x0)^-1 * (x - x0) \in `]0, 1[) = (x0 < x < x1).
Proof.
rewrite -subr_gt0 in_itv /= => d0.
by rewrite pmulr_rgt0 ?invr_gt0 // ltr_pdivrMl // mulr1 subr_gt0 ltrD2r.
Qed.

Lemma on_horizontal a b z : Re [[a]] < Re [[b]] -> Im [[a]] = Im [[b]] ->
  on_edge (Segment a b) z = (Im z == Im [[a]]) && (Re [[a]] < Re z < Re [[b]]).
Proof.
rewrite /on_edge segment_range /edge_parameter /edge_slope /edge_offset.
move: [[a]] [[b]] => u v lt eq.
have -> : v - u = (Re v - Re u)%:C by apply/eqP; rewrite eq_complex ReB ImB eq subrr !eqxx.
rewrite fmorph_eq0 -fmorphV mulrC Im_realM Re_realM ReB ImB unit_range //.
by rewrite mulf_eq0 invr_eq0 !subr_eq0 (gt_eqF lt).
Qed.

Lemma on_vertical a b z : Im [[a]] < Im [[b]] -> Re [[a]] = Re [[b]] ->
  on_edge (Segment a b) z = (Re z == Re [[a]]) && (Im [[a]] < Im z < Im [[b]]).
Proof.
rewrite /on_edge segment_range /edge_parameter /edge_slope /edge_offset.
move: [[a]] [[b]] => u v lt eq.
have -> : v - u = (Im v - Im u)%:C * 'i%C.
  by apply/eqP; rewrite eq_complex ReB ImB eq subrr; simpc.
rewrite mulf_eq0 fmorph_eq0 invfM -fmorphV mulrCA Im_realM Re_realM.
rewrite complexiE (negPf (neq0Ci _)) invCi mulrN -complexiE.
have -> : - ((z - u) * 'i%C) = (Im z - Im u) -i* (Re z - Re u).
  by case: z u {lt eq} => x y [x' y'] /=; simpc.
by rewrite /= unit_range // mulf_eq0 invr_eq0 oppr_eq0 !subr_eq0 (gt_eqF lt).
Qed.

(** The five places of [x] beside [x0 < x1]. *)
Variant place_spec : bool -> bool -> bool -> bool -> bool -> bool -> int -> int -> Set :=
| Before : place_spec false false false true true false 1 1
| AtStart : place_spec false true true true true false 0 1
| Between : place_spec true true false true true false (-1) 1
| AtEnd : place_spec true true false false true true (-1) 0
| After : place_spec true true false false false false (-1) (-1).

Lemma placeP x0 x1 x : x0 < x1 ->
  place_spec (x0 < x) (x0 <= x) (x == x0) (x < x1) (x <= x1) (x == x1)
             (sgz (x0 - x)) (sgz (x1 - x)).
Proof.
move=> lt; rewrite /sgz !subr_eq0 !subr_lt0.
case: (ltrgtP x0 x) => [_|xx0|<-]; last by case: ltrgtP lt => // *; constructor.
  by case: ltrgtP; constructor.
by case: ltrgtP (lt_trans xx0 lt) => // *; constructor.
Qed.

Lemma on_rectangle a b z (x0 := Re [[a]]) (y0 := Im [[a]]) (x1 := Re [[b]]) (y1 := Im [[b]]) :
    has_area a b ->
  count (on_edge^~ z) (border_edges (Rectangle a b)) =
  (((Im z == y0) + (Im z == y1)) * (x0 < Re z < x1)%R +
   ((Re z == x0) + (Re z == x1)) * (y0 < Im z < y1)%R)%N.
Proof.
move=> area; rewrite /= area /= [on_edge (Segment b _) _]on_segmentC.
rewrite [on_edge (Segment _ a) _]on_segmentC.
case/andP: area; rewrite -!(of_bigQ_lt R) => dx dy.
rewrite on_horizontal // on_vertical // on_horizontal // on_vertical //.
by rewrite !mulnDl !mulnb addn0 addnA addnACA [X in (_ + X)%N]addnC.
Qed.

(** * The pieces make up the border *)

Lemma valid_border_edges s : valid_shape s -> all valid_edge (border_edges s).
Proof.
case: s => //= [a b ->|c r _|a b _] //; first by case: ifP => //= ->.
case: ifP => [|_]; last by case: ifP => //= ->.
case/andP; rewrite /= /point_eqb /= !(qeqbE R) -!(of_bigQ_lt R) => dx dy.
by rewrite !eqxx (lt_eqF dx) (lt_eqF dy) (gt_eqF dx) (gt_eqF dy).
Qed.

Theorem border_pieces s z : valid_shape s ->
  border R s z = (count_mem z (map (of_point R) (border_points s)) +
                  count (on_edge^~ z) (border_edges s))%N :> nat.
Proof.
case: s => [a b|c r|a b|//].
- by rewrite /= /on_edge /= (point_eqbE R) subr_eq0 eq_sym andbT addn0 => ->.
- rewrite /= (qleb0 R) (qltb0 R) addn0 [_ == z]eq_sym -circle_slope => r0.
  have [s0|s0] := eqVneq (edge_slope (Circle c r) z) 0.
    rewrite (_ : count _ _ = 0%N); last by case: ifP; rewrite //= /on_edge s0 eqxx.
    move/eqP: s0; rewrite mulf_eq0 complexiE (negPf (neq0Ci _)) addr_eq0 => /eqP->.
    by rewrite normrN ger0_norm ?ler0c ?eqxx.
  case: ltrgtP (r0) => // [_ _|r00 _].
    by rewrite /= /on_edge s0 (circle_parameter r0 s0).2 andbT addn0.
  move: s0; rewrite /edge_slope -r00 addr0 mulf_eq0 normr_eq0.
  by case/norP=> _ /negPf->.
case/andP; rewrite -!(of_bigQ_le R) => lex ley.
have [area|flat] := boolP (has_area a b).
  rewrite on_rectangle //= area /= /closed_rectangle /open_rectangle.
  case/andP: area; rewrite -!(of_bigQ_lt R) ![_ == z]eq_sym !eq_complex /=.
  by case/(placeP (Re z)); case/(placeP (Im z)).
rewrite /= (negPf flat) /closed_rectangle /open_rectangle (point_eqbE R) eq_complex.
move: lex ley flat; rewrite /has_area -!(of_bigQ_lt R) le_eqVlt.
case/predU1P=> [ex|dx]; rewrite le_eqVlt => /predU1P[ey|dy]; last by rewrite dx dy.
- rewrite /= ex ey !eqxx /= eq_complex /= ex ey.
  by case: (ltrgtP (Re z)); case: (ltrgtP (Im z)).
- rewrite /= (lt_eqF dy) andbF /= on_vertical // ![_ == z]eq_sym !eq_complex /= ex.
  by case: (placeP (Im z) dy); case: (ltrgtP (Re z)).
rewrite /= (lt_eqF dx) /= on_horizontal // ![_ == z]eq_sym !eq_complex /= ey.
by case: (placeP (Re z) dx); case: (ltrgtP (Im z)).
Qed.

Lemma count_border s zs : valid_shape s ->
  count (border R s) zs =
  (\sum_(c <- border_points s) count_mem [[c]] zs +
   \sum_(e <- border_edges s) count (on_edge e) zs)%N.
Proof.
move=> vs; elim: zs => [|z zs IH] /=; first by rewrite !big1.
rewrite !big_split /= addnACA -IH border_pieces // count_map -!sumn_count !sumnE !big_map.
by under eq_bigr do rewrite /= eq_sym.
Qed.

End Border.
