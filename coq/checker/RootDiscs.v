(** The [root-discs] witness: as many distinct roots are shown as the degree
    allows, each inside, on the border or outside. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs Variations.
From Rootcert Require Import Numbers IntPoly Endpoints Subdivision ComplexRoots.
From Rootcert Require Import ComplexParts Gaussian GaussianPoly Shapes Border Images Discs.
From mathcomp Require Import complex zify.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

(** [common] and [samples], or nothing. *)
Definition edge_samples := option (zpoly * seq bigQ).

(** A lower bound on the distinct roots of [p] on [e]. *)
Definition check_samples (w : edge_samples) (p : gpoly) (e : edge) : option nat :=
  if w is Some (common, samples) then
    let g := primitive common in let q := gpimage e p in
    if [&& ~~ pzero g, exact_quotient (gpre q) g, exact_quotient (gpim q) g &
           increasing (edge_from e) samples (edge_to e)]
    then Some (variations (map (psign g) samples)) else None
  else Some 0%N.

Fixpoint check_all_samples (ws : seq edge_samples) (p : gpoly) (es : seq edge) :
    option nat :=
  match ws, es with
  | [::], [::] => Some 0%N
  | w :: ws, e :: es =>
    match check_samples w p e, check_all_samples ws p es with
    | Some k, Some n => Some (k + n)%N
    | _, _ => None
    end
  | _, _ => None
  end.

Definition check_root_discs (discs : seq disc) (ws : seq edge_samples)
    (p : gpoly) (s : shape) : option (nat * nat * nat) :=
  if check_all_samples ws p (border_edges s) is Some on_edges then
    let within := count (disc_inside s) discs in
    let beyond := count (disc_outside s) discs in
    let on_border := (count (gproot p) (border_points s) + on_edges)%N in
    if [&& within + on_border + beyond == (gpsize p).-1, within + beyond == size discs,
           pairwise discs_apart discs & all (disc_test p) discs]%N
    then Some (within, on_border, beyond) else None
  else None.

Lemma variations_inner a s b : (variations s <= variations (a :: rcons s b))%N.
Proof.
apply: leq_trans (leq_addl _ _); elim: s => //= c s; apply: leq_add.
by elim: s => [|d s] /=; [rewrite mulr0 | case: ifP].
Qed.

Section Soundness.
Variable R : rcfType.
Local Notation value := (of_gpoly R).

Lemma check_samples_sound w p e k : value p != 0 -> valid_edge e ->
  check_samples w p e = Some k -> (k <= ncdistinct (value p) (on_edge e))%N.
Proof.
move=> p0 ve; case: w => [[common xs]|[<-] //] /=; move: (primitive common) => g.
rewrite (pzeroE R); case: and4P => // -[g0 re im inc] [<-].
have := variations_le_ndistinct g0 (increasing_path R inc).
move/(leq_trans (variations_inner _ _ _)); rewrite -map_comp -(eq_map (psignE R g)).
move/leq_trans; apply; rewrite /ndistinct sum1_count -size_filter.
rewrite -(size_map (edge_map e)) ncdistinct_ge //.
  rewrite map_inj_uniq ?filter_uniq ?uniq_rootsR // => x y.
  by move/(congr1 (edge_parameter e)); rewrite !edge_mapK // => -[].
move=> z /mapP[t]; rewrite mem_filter mem_rootsR // => /andP[te /rootP gt] ->.
have zero u : exact_quotient u g -> (of_zpoly u).[t] = 0.
  by case E: exact_quotient => // _; rewrite (exact_quotientP R E) hornerM gt mulr0.
have : root (value (gpimage e p)) t%:C.
  by rewrite rootE horner_parts re_of_gpoly im_of_gpoly !zero.
have [c c0 ->] := gpimageP R e p; rewrite on_edge_map // rootZ ?fmorph_eq0 //.
by rewrite rootE horner_edge_image mulf_eq0 expf_eq0 (negPf (edge_weight_neq0 _ _)) andbF.
Qed.

Lemma check_all_samples_sound ws p es n : value p != 0 -> all valid_edge es ->
  check_all_samples ws p es = Some n ->
  (n <= \sum_(e <- es) ncdistinct (value p) (on_edge e))%N.
Proof.
move=> p0; elim: es ws n => [|e es IH] [|w ws] n //=; first by move=> _ [<-].
case/andP=> ve ves; case E: check_samples => // [k]; case F: check_all_samples => // [m].
by case=> <-; rewrite big_cons leq_add ?(check_samples_sound p0 ve E) ?(IH _ _ ves F).
Qed.

(** Disjoint discs that pass the test hold distinct roots. *)
Lemma discs_le_ncdistinct p ds (P : pred disc) (A : pred R[i]) : value p != 0 ->
    (forall d z, P d -> in_disc R d z -> A z) ->
    pairwise discs_apart ds -> all (disc_test p) ds ->
  (count P ds <= ncdistinct (value p) A)%N.
Proof.
move=> p0 PA apart tests.
suff [zs [<- uzs zsP]] : exists zs, [/\ size zs = count P ds, uniq zs &
    {in zs, forall z, (A z && root (value p) z) && has (in_disc R ^~ z) ds}].
  by apply: ncdistinct_ge => // z /zsP/andP[].
elim: ds apart tests => [|d ds IH] /=; first by exists [::].
case/andP=> apart /IH {}IH /andP[/(disc_test_sound R)[z zd pz] /IH[zs [<- uzs zsP]]].
have more : {in zs, forall w,
    (A w && root (value p) w) && (in_disc R d w || has (in_disc R ^~ w) ds)}.
  by move=> w /zsP/andP[-> ->]; rewrite orbT.
case Pd: (P d); [exists (z :: zs) | by exists zs]; split=> //=.
  rewrite uzs andbT; apply/negP=> /zsP/andP[_]; elim: (ds) apart => //= e es IHe.
  by case/andP=> de /IHe + /orP[/(discs_apart_sound de zd)|].
by move=> w /predU1P[->|/more //]; rewrite (PA d) ?pz ?zd.
Qed.

Theorem check_root_discs_sound distinct discs ws p s t :
  value p != 0 -> valid_shape s ->
  check_root_discs discs ws p s = Some t -> census distinct (value p) s = t.
Proof.
move=> p0 vs; rewrite /check_root_discs; case E: check_all_samples => // [m].
case: and4P => // -[/eqP total _ apart tests] [<-].
have within := discs_le_ncdistinct p0 (@disc_inside_sound R s) apart tests.
have beyond := discs_le_ncdistinct p0 (@disc_outside_sound R s) apart tests.
have on_border : (count (gproot p) (border_points s) + m <= ncdistinct (value p) (border R s))%N.
  rewrite /ncdistinct count_border // leq_add //; last first.
    exact: check_all_samples_sound (valid_border_edges R vs) E.
  elim: (border_points s) => //= c cs IH; rewrite big_cons leq_add //.
  by rewrite count_uniq_mem ?undup_uniq // mem_undup mem_croots // (gprootE R).
have := count_partition s (croots (value p)); rewrite size_croots -gpsizeE -{}total.
rewrite -!/(ncroots _ _) /census /ccount; move: within on_border beyond.
have squeeze i b o i' b' o' i'' b'' o'' : (i' <= i'' -> b' <= b'' -> o' <= o'' ->
    i <= i' -> b <= b' -> o <= o' -> i'' + b'' + o'' = i + b + o ->
    (if distinct then i' else i'', if distinct then b' else b'',
     if distinct then o' else o'') = (i, b, o))%N.
  by clear; case: distinct => *; congr (_, _, _); lia.
by apply: squeeze; apply: ncdistinct_le.
Qed.

End Soundness.
