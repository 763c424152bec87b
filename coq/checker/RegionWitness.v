(** The witnesses for one polynomial and a region. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly Endpoints.
From Rootcert Require Import OpenInterval Edge Ranges RealLine ComplexParts.
From Rootcert Require Import Gaussian GaussianPoly Deflation Shapes ComplexWitness.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive region := OnLine of range | InPlane of shape.

Inductive region_witness :=
| Point
| RealWitness of open_witness
| CommonRoots of edge_witness
| ComplexWitness of complex_witness.

(** * Intervals *)

Definition point_count (m : mode) (p : gpoly) (x : bigQ) : nat :=
  let mu := gpmu p (x, BigQ.Qz 0) in if m is Distinct then minn 1 mu else mu.

Definition end_count (m : mode) (p : gpoly) (closed : bool) (e : endpoint) : nat :=
  if (closed, e) is (true, At x) then point_count m p x else 0.

Definition check_interval (m : mode) (w : region_witness) (p : gpoly) (r : range) :
    option nat :=
  let: Range a s b t := r in
  let with_ends n := (end_count m p s a + (n + end_count m p t b))%N in
  if gpzero p then None else
  match w with
  | Point => omap (fun x => end_count m p (s && t) (At x)) (single_end r)
  | RealWitness w =>
    if pzero (gpim p) then omap with_ends (check_open m w (gpre p) a b) else None
  | CommonRoots w => omap (with_ends \o fst) (check_edge m w (gpre p) (gpim p) a b)
  | ComplexWitness _ => None
  end.

(** * All regions *)

(** An interval has only an inside. *)
Inductive zone := Inside | Border | Outside.

Definition tally := (nat * nat * nat)%type.

Definition entry (k : zone) (t : tally) : nat :=
  match k with Inside => t.1.1 | Border => t.1.2 | Outside => t.2 end.

Definition zone_of (R : rcfType) (r : region) (k : zone) : pred R[i] :=
  match r, k with
  | OnLine r, Inside => on_line (range_interval R r)
  | OnLine _, _ => pred0
  | InPlane s, Inside => inside R s
  | InPlane s, Border => border R s
  | InPlane s, Outside => outside R s
  end.
Arguments zone_of : clear implicits.

Definition check_region (distinct : bool) (w : region_witness) (p : gpoly)
    (r : region) : option tally :=
  match r, w with
  | OnLine r, _ =>
    omap (fun n => (n, 0, 0)%N)
         (check_interval (if distinct then Distinct else Multiplicity) w p r)
  | InPlane s, ComplexWitness w => check_complex distinct w p s
  | _, _ => None
  end.

Section Soundness.
Variable R : rcfType.
Local Notation value := (of_gpoly R).

Lemma real_gpoly p : pzero (gpim p) -> value p = complex_poly (of_zpoly (gpre p)).
Proof.
rewrite (pzeroE R) -re_of_gpoly -im_of_gpoly => /eqP real.
by rewrite [LHS]partsE real /complex_poly rmorph0 scaler0 addr0.
Qed.

Lemma counts_join m (u : {poly R}) l c h j k : (l <= c)%O -> (c <= h)%O ->
  counts m u (Interval l c) j -> counts m u (Interval c h) k ->
  counts m u (Interval l h) (j + k).
Proof.
move=> lc ch; rewrite /counts (nroots_split _ lc ch) (ndistinct_split _ lc ch).
case: m => [<- <-|<- <-|[j' ->] [k' ->]] //.
by exists (j' + k')%N; rewrite doubleD addnACA.
Qed.

Lemma counts_empty m (u : {poly R}) (i : interval R) : i =i pred0 -> counts m u i 0.
Proof.
move=> i0; rewrite /counts nroots_noroot ?ndistinct_noroot => [|x|x]; rewrite ?i0 //.
by case: m => //; exists 0%N.
Qed.

Lemma counts_point m p x :
  counts m (real_factor (value p)) `[of_bigQ x, of_bigQ x] (point_count m p x).
Proof.
rewrite /counts nroots_point ndistinct_point /point_count (gpmuE R) -mu_parts.
by rewrite /of_point of_bigQ_int; case: m => //; exists 0%N; rewrite addn0.
Qed.

Lemma counts_end m p s e :
  counts m (real_factor (value p))
    (Interval (bound_of R s e) (bound_of R false e)) (end_count m p s e) /\
  counts m (real_factor (value p))
    (Interval (bound_of R true e) (bound_of R (~~ s) e)) (end_count m p s e).
Proof.
by case: s e => -[|x|]; split; try exact: counts_point;
  apply/counts_empty/itv_ge; rewrite ltxx.
Qed.

Lemma counts_with_ends m p a s b t n : endpoint_lt a b ->
  counts m (real_factor (value p)) (open_interval R a b) n ->
  counts m (real_factor (value p)) (range_interval R (Range a s b t))
    (end_count m p s a + (n + end_count m p t b)).
Proof.
move=> /(endpoint_le R) ab open; have [aa _] := bound_of_le R s a.
have [_ bb] := bound_of_le R (~~ t) b.
apply: (counts_join aa (le_trans ab bb) (counts_end m p s a).1).
exact: (counts_join ab bb open (counts_end m p t b).2).
Qed.

Theorem check_interval_sound m w p r n : check_interval m w p r = Some n ->
  value p != 0 /\ counts m (real_factor (value p)) (range_interval R r) n.
Proof.
case: r => a s b t; rewrite /check_interval (gpzeroE R); case: ifPn => // p0 E.
split=> //; case: w E => [|w|w|//].
- case E: single_end => [x|] // [<-]; have /= mem := single_endP (R := R) E.
  case: andP => [[st ts]|open]; last first.
    by apply: counts_empty => y; rewrite mem andbA; case: (s) (t) open => -[] // [].
  have same : range_interval R (Range a s b t) =i `[of_bigQ x, of_bigQ x].
    by move=> y; rewrite mem st ts itvxx.
  by rewrite /counts /nroots /ndistinct !(eq_bigl _ _ same); apply: counts_point.
- case: ifP => // /real_gpoly real; case E: check_open => [k|] // [<-].
  have [_ ab ?] := check_open_sound R E; apply: counts_with_ends ab _.
  by rewrite real real_factor_real.
case E: check_edge => [[k j]|] // [<-]; have [_ ab ? _] := check_edge_sound R E.
by apply: counts_with_ends ab _; rewrite /real_factor re_of_gpoly im_of_gpoly.
Qed.

Theorem check_region_sound distinct w p r t : check_region distinct w p r = Some t ->
  value p != 0 /\ forall k, ccount distinct (value p) (zone_of R r k) = entry k t.
Proof.
case: r => [r|s] /=; last first.
  by case: w => // w /(check_complex_sound R)[p0 _ <-]; split=> // -[].
case E: check_interval => [n|] // [<-]; have [p0 count] := check_interval_sound E.
split=> // k; case: distinct {E} count; case: k => /= count;
  by rewrite ?ncdistinct_on_line ?ncroots_on_line //; apply: count_pred0.
Qed.

End Soundness.
