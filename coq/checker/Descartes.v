(** The Descartes test on an open interval, and the [taylor-shift] witness. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Variations BudanFourier.
From Rootcert Require Import Substitution Numbers IntPoly Endpoints.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A positive multiple of [p(w X + a)]. Denominators are cleared in two
    stages, so that the quadratic step, the shift, works on short numbers. *)
Definition paffine (w a : bigQ) (p : zpoly) : zpoly :=
  let w := BigQ.red (w * BigQ.Qz (denom a)) in
  pdilate (numer w) (denom w) (pshift (numer a) (pdilate 1 (denom a) p)).

(** A positive multiple of the Descartes transform. *)
Definition descartes_transform (p : zpoly) (a b : endpoint) : zpoly :=
  match a, b with
  | At a, At b => pshift 1 (rev (paffine (b - a) a (ptrim p)))
  | At a, _ => paffine (BigQ.Qz 1) a p
  | _, At b => paffine (- BigQ.Qz 1) b p
  | _, _ => p
  end.

Definition coefficient_signs (p : zpoly) : seq int := map zsign (ptrim p).

Definition descartes_bound (p : zpoly) (a b : endpoint) : nat :=
  let test a b := variations (coefficient_signs (descartes_transform p a b)) in
  let zero := BigQ.Qz 0 in
  match a, b with
  | MinusInfinity, PlusInfinity =>
    test a (At zero) + (pmu p zero + test (At zero) b)
  | _, _ => test a b
  end.

Definition check_taylor_shift (signs : seq int) (p : zpoly) (a b : endpoint) :
    option nat :=
  if signs != coefficient_signs (descartes_transform p a b) then None else
  match a, b with
  | MinusInfinity, PlusInfinity => Some (descartes_bound p a b)
  | _, _ => Some (variations signs)
  end.

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

Lemma nroots_paffine w a p (i j : interval R) : of_bigQ w != 0 :> R ->
    (forall x, (of_bigQ w * x + of_bigQ a \in j) = (x \in i)) ->
  nroots (value (paffine w a p)) i = nroots (value p) j.
Proof.
move=> w0 /(nroots_affine (value p) w0)<-; rewrite /paffine; set v := BigQ.red _.
rewrite !(of_zpoly_dilate, of_zpoly_shift) ?denom_neq0 // !comp_polyZ.
rewrite !nrootsZ ?expf_neq0 ?denom_neq0 // -!comp_polyA -/(of_bigQ v).
rewrite comp_polyD comp_polyC comp_polyZ !comp_polyX scalerDr scalerA mul1r.
rewrite of_bigQ_red of_bigQM of_bigQ_int mulrC mulfK ?denom_neq0 //.
by rewrite -(mul_polyC _^-1) -polyCM mulrC.
Qed.

Lemma nroots_transform p a b : endpoint_lt a b ->
    (a, b) <> (MinusInfinity, PlusInfinity) ->
  nroots (value (descartes_transform p a b)) `]0, +oo[ =
  nroots (value p) (open_interval R a b).
Proof.
case: a b => [|a|] [|b|] // ab _; rewrite /descartes_transform.
- apply: nroots_paffine => [|x]; rewrite of_bigQN of_bigQ_int ?oppr_eq0 ?oner_eq0 //.
  by rewrite !in_itv /= mulN1r gtrDr oppr_lt0 andbT.
- rewrite /= -(of_bigQ_lt R) -subr_gt0 in ab.
  rewrite of_zpoly_shift -['X]scale1r (@nroots_affine _ _ _ _ _ `]1, +oo[).
  + rewrite {1}/of_zpoly map_rev nroots_rev -(of_zpoly_trim _ p).
    apply: nroots_paffine => [|x]; rewrite of_bigQB ?gt_eqF //.
    by rewrite !in_itv /= ltrDr -ltrBrDr pmulr_rgt0 // gtr_pMr.
  + exact: oner_neq0.
  by move=> x; rewrite !in_itv /= mul1r ltrDr.
apply: nroots_paffine => [|x]; rewrite of_bigQ_int ?oner_eq0 //.
by rewrite !in_itv /= mul1r ltrDr.
Qed.

Lemma descartes_test p a b : endpoint_lt a b ->
    (a, b) <> (MinusInfinity, PlusInfinity) ->
  counts Bound (value p) (open_interval R a b)
    (variations (coefficient_signs (descartes_transform p a b))).
Proof.
move=> ab finite; rewrite /counts -nroots_transform // /coefficient_signs.
by rewrite (eq_map (zsignE R)) map_comp -polyseq_of_zpoly; apply: descartes_rule.
Qed.

Theorem descartes_bound_sound p a b : endpoint_lt a b ->
  counts Bound (value p) (open_interval R a b) (descartes_bound p a b).
Proof.
case: a b => [|a|] [|b|] // ab; try exact: descartes_test.
rewrite /descartes_bound; set zero := BigQ.Qz 0.
have [//|//|j ->] := @descartes_test p MinusInfinity (At zero).
have [//|//|k ->] := @descartes_test p (At zero) PlusInfinity.
exists (j + k)%N; rewrite [in RHS]/nroots (@sum_roots_cut _ _ _ _ _ _ _ zero) //=.
by rewrite (pmuE R) -nroots_point doubleD [(_ + (_ + k.*2))%N]addnA addnACA.
Qed.

Lemma descartes_bound_ge p a b : endpoint_lt a b ->
  (nroots (value p) (open_interval R a b) <= descartes_bound p a b)%N.
Proof. by move=> /(descartes_bound_sound p)[k ->]; apply: leq_addr. Qed.

Theorem check_taylor_shift_sound signs p a b n : endpoint_lt a b ->
  check_taylor_shift signs p a b = Some n ->
  counts Bound (value p) (open_interval R a b) n.
Proof.
move=> /(descartes_bound_sound p) bound; rewrite /check_taylor_shift.
case: eqP => // -> E; suff [<-] : Some (descartes_bound p a b) = Some n by [].
by rewrite -E; case: (a) (b) => [|?|] [|?|].
Qed.

End Soundness.
