(** The [parameter-cases] witness: the numbers of roots of a family, for all values of the
    parameter. A cell takes the first case that applies to it, so [cells] is left out. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Connectives Identities ComplexRoots.
From Rootcert Require Import ComplexParts RealLine Winding Numbers IntPoly Endpoints Gaussian.
From Rootcert Require Import GaussianPoly Shapes Border Images Cells Families.
From Rootcert Require Import ArgumentPrinciple Certificate SignTable Pieces FamilySequences.
From mathcomp Require Import complex zify.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Inductive parameter_case :=
| AtValue (x : bigQ) (count : option (tally * witness))
| BySequences (length : nat) (rotation : gauss) (sequences : seq sequence).

(** [None] stands for the zero polynomial. *)
Definition outcome := option tally.

(** * Half-planes and discs *)

Definition whole_border (s : shape) : option edge :=
  match s with
  | HalfPlane a b => Some (Line a b)
  | Disc c r => if qltb 0 r then Some (Circle c r) else None
  | _ => None
  end.

Definition edge_family (rotation : gauss) (e : edge) : gfamily -> gfamily :=
  let m := nth (greal 0) (moebius e) in
  family_image rotation [:: m 0%N; m 1%N] [:: m 2%N; m 3%N].

Definition in_shape known rotation ws (p : gfamily) (s : shape) : lookup tally :=
  if whole_border s isn't Some e then fun=> None else
  let found := run_sequences known false false ws (edge_family rotation e p) in
  fun c => if found c isn't Some (m, index, on_edge) then None else
    let off_edge := Posz m.-1 - Posz on_edge in
    let i := (absz (off_edge - index))./2 in let o := (absz (off_edge + index))./2 in
    Some (i, (size p).-1 - (i + o), o)%N.

(** * Intervals *)

(** The image under [(a + b t) / (1 + t)] if [bounded], and otherwise under [a + b t]. *)
Definition line_family (rotation : gauss) (a b : bigQ) (bounded : bool) : gfamily -> gfamily :=
  let d := (denom a * denom b)%bigZ in
  family_image rotation [:: greal (numer a * denom b); greal (numer b * denom a)]
                        [:: greal d; greal (if bounded then d else 0%bigZ)].

Definition between known distinct rotation ws (p : gfamily) (a b : endpoint) : lookup nat :=
  let run positive a b bounded :=
    let found := run_sequences known positive distinct ws (line_family rotation a b bounded p) in
    fun c => omap snd (found c) in
  match a, b with
  | At a, At b => run true b a true
  | At a, _ => run true a (BigQ.Qz 1) false
  | _, At b => run true b (- BigQ.Qz 1)%bigQ false
  | _, _ => run false (BigQ.Qz 0) (BigQ.Qz 1) false
  end.

Definition at_end known (distinct : bool) (p : gfamily) (closed : bool) (e : endpoint) :
    lookup nat :=
  if (closed, e) isn't (true, At x) then fun=> Some 0%N else
  let order := lowest_order known (line_family (greal 1) x (BigQ.Qz 1) false p) in
  fun c => omap (fun n => if distinct then minn 1 n else n) (order c).

Definition in_interval known distinct rotation ws (p : gfamily) (r : range) : lookup nat :=
  let: Range a s b t := r in
  if single_end r is Some x then at_end known distinct p (s && t) (At x) else
  if ~~ endpoint_lt a b then fun=> None else
  let left := at_end known distinct p s a in let right := at_end known distinct p t b in
  let inner := between known distinct rotation ws p a b in
  fun c => omap2 addn (left c) (omap2 addn (inner c) (right c)).

(** * Cases *)

Definition run_case known (distinct : bool) (p : gfamily) (r : region) (w : parameter_case) :
    lookup outcome :=
  match w with
  | AtValue x count =>
    let q := specialise p x in
    let valid := if count is Some (n, w) then check q r (CountClaim distinct n.1.1 n.1.2 n.2) w
                 else gpzero q in
    fun c => if valid && same_place (true, Known (At x)) (left_place c)
             then Some (omap fst count) else None
  | BySequences n rotation ws =>
    let q := take n p in let cut := cuts_off (gvanishes known) n p in
    if nilp q then fun c => if cut c then Some None else None else
    let top := gvanishes known (last [::] q) in
    let found : lookup tally :=
      match r with
      | InPlane s => if distinct then fun=> None else in_shape known rotation ws q s
      | OnLine r => let roots := in_interval known distinct rotation ws q r in
                    fun c => omap (fun n => (n, 0, 0)%N) (roots c)
      end in
    fun c => if cut c && (top c == Some false) then omap Some (found c) else None
  end.

Fixpoint first_lookup (A : Type) (lookups : seq (lookup A)) (c : cell) : option A :=
  if lookups isn't r :: lookups then None else
  if r c is Some a then Some a else first_lookup lookups c.

(** * Pieces *)

(** The longest runs of marked cells. *)
Fixpoint marked_runs (cs : seq (cell * bool)) : seq (place * place) :=
  if cs isn't (c, marked) :: cs then [::] else
  let later := marked_runs cs in
  if ~~ marked then later else
  if (head false (map snd cs), later) is (true, (_, v) :: rest) then (left_place c, v) :: rest
  else (left_place c, right_place c) :: later.

Definition same_piece (p q : place * place) : bool := same_place p.1 q.1 && same_place p.2 q.2.

(** The test that some pieces are those whose outcomes are [wanted]. *)
Definition check_cases (t : table) (over : range) distinct p r (ws : seq parameter_case) :
    pred outcome -> pred (seq (place * place)) :=
  if cells_of t over isn't Some cs then fun _ _ => false else
  let lookups := map (run_case (catalogue_of t) distinct p r) ws in
  let found := [seq (c, first_lookup lookups c) | c <- cs] in
  fun wanted pieces =>
    all (fun f => isSome f.2) found &&
    all2 same_piece pieces (marked_runs [seq (f.1, oapp wanted false f.2) | f <- found]).

Section Geometry.
Variable R : rcfType.
Implicit Types (P Q : {poly R[i]}) (z : R[i]).

Definition describes (distinct : bool) (r : region) P (o : outcome) : Prop :=
  if o isn't Some n then P = 0 else
  P != 0 /\ forall k, ccount distinct P (zone_of R r k) = entry k n.

Lemma eqp_describes distinct r P Q o :
  P %= Q -> describes distinct r P o -> describes distinct r Q o.
Proof.
move=> same; case: o => [n [P0 count]|/= P0]; last by apply/eqP; rewrite -eqp0 -P0 eqp_sym.
split=> [|k]; first by rewrite -size_poly_eq0 -(eqp_size same) size_poly_eq0.
have roots := eqp_croots same; rewrite -count.
by case: (distinct); apply/esym/permP => //; apply/perm_undup/perm_mem.
Qed.

Lemma counts_on_line distinct P i n :
  counts (mode_of distinct) (real_factor P) i n <-> ccount distinct P (on_line i) = n.
Proof. by case: distinct; rewrite /= ?ncdistinct_on_line ?ncroots_on_line. Qed.

Lemma whole_borderP s e : whole_border s = Some e -> forall z,
  inside R s z = (0 < Im (edge_parameter e z)) /\ outside R s z = (Im (edge_parameter e z) < 0).
Proof.
case: s => // [a b [<-] //|c r]; rewrite /whole_border (qltb0 R); case: ifP => // /ltW r0 [<-] z.
have [s0|/(circle_parameter r0)[in_disc on_circle]] := eqVneq (edge_slope (Circle c r) z) 0.
  rewrite /edge_parameter s0 invr0 mulr0 ltxx; move/eqP: s0.
  rewrite mulf_eq0 complexiE (negPf (neq0Ci _)) addr_eq0 /inside /outside => /eqP->.
  by rewrite normrN ger0_norm ?ler0c ?ltxx.
split=> //; have := shape_partition (Disc c r) z; rewrite /inside /border -in_disc -on_circle.
by case: (outside _ _ _); case: ltrgtP.
Qed.

Lemma half_planes Q (above := ncroots Q (fun w => 0 < Im w))
    (below := ncroots Q (fun w => Im w < 0)) :
    Re (lead_coef Q) != 0 ->
  (size Q).-1 = (above + below + nroots (real_factor Q) `]-oo, +oo[)%N /\
  parts_index Q `]-oo, +oo[ = Posz below - Posz above.
Proof.
move/parts_index_line->; rewrite nroots_parts -size_croots {}/above {}/below /ncroots.
elim: (croots Q) => [|z zs [IHn IHi]]; first by rewrite big_nil.
rewrite big_cons opprD IHi /= IHn in_itv /=; move: (count _ zs) (count _ zs) (count _ zs) => a b e.
by case: sgzP => _ /=; split; lia.
Qed.

Variable k : R.

Lemma edge_familyP rotation e p (Q := complex_at k (edge_family rotation e p) : {poly R[i]}) A :
    gvalues k (last [::] p) != 0 -> Q != 0 -> ~~ A 0 ->
  ncroots Q A = ncroots (complex_at k p) (fun z => A (edge_parameter e z)).
Proof.
move=> top Q0 A0; have [d d0] := moebiusP R e; rewrite !coef_of_gpoly => E.
have line a b (t : R) : (of_gpoly R [:: a; b]).[t%:C] = of_gauss R b * t%:C + of_gauss R a.
  by rewrite of_gpoly_cons of_gpolyC hornerMXaddC hornerC.
rewrite /ncroots (permP (@image_roots R k _ _ d%:C (edge_slope e) (edge_offset e) _ _ _ _ top Q0)).
- rewrite count_map count_filter; apply: eq_count => z /=; rewrite /edge_parameter.
  by case: eqVneq => [->|]; rewrite ?andbT // invr0 mulr0 (negPf A0).
- set v := [:: _; _]; have : (of_gpoly R v).[0%:C] != 0.
    by rewrite line (E 0).1 mulf_neq0 ?edge_weight_neq0 ?fmorph_eq0.
  by apply: contraNneq => ->; rewrite horner0.
by move=> z t; rewrite !line (E t).1 (E t).2 -edge_factor [RHS]mulrA mulrBr (mulrC z).
Qed.

Lemma line_familyP distinct rotation a b (bounded : bool) p (i j : interval R)
    (Q := complex_at k (line_family rotation a b bounded p) : {poly R[i]})
    (u := of_bigQ a : R) (v := of_bigQ b : R) (w := bounded%:R : R) :
    gvalues k (last [::] p) != 0 -> Q != 0 -> v - u * w != 0 ->
    (forall x, (v - x * w != 0) && ((x - u) / (v - x * w) \in i) = (x \in j)) ->
  ccount distinct Q (on_line i) = ccount distinct (complex_at k p) (on_line j).
Proof.
move=> top Q0 det ij; pose slope z := v%:C - z * w%:C; pose f z := (z - u%:C) / slope z.
have roots : perm_eq (croots Q) [seq f z | z <- croots (complex_at k p) & slope z != 0].
  apply: (@image_roots R k _ _ (of_bigZ (denom a * denom b)) slope (fun z => z - u%:C)) => //.
    apply/eqP => /(congr1 (fun q : {poly R[i]} => q`_0))/eqP; apply/negP.
    by rewrite coef_of_gpoly coef0 of_gauss_real of_bigZM mulf_neq0 ?denom_neq0.
  move=> z t; rewrite !(of_gpoly_cons _ _ [:: _]) !of_gpolyC !hornerMXaddC !hornerC !of_gauss_real.
  have top_of x : of_bigZ (numer x) = (of_bigQ x : R)%:C * of_bigZ (denom x).
    by rewrite -!of_bigZ_complex -rmorphM divfK ?denom_neq0.
  have -> d : of_bigZ (if bounded then d else 0%bigZ) = w%:C * of_bigZ d.
    by rewrite /w rmorph_nat; case: (bounded); rewrite ?mul1r ?mul0r.
  rewrite !of_bigZM !top_of /slope -/u -/v.
  by move: (of_bigZ _) (of_bigZ _) u%:C v%:C w%:C t%:C => *; identity.
have same z : on_line i (f z) && (slope z != 0) = on_line j z.
  case: z => x y; have [->|y0] := eqVneq y 0.
    rewrite -[_ +i* 0]/(x%:C) /f /slope -rmorphM -!rmorphB -fmorph_div fmorph_eq0.
    by rewrite !on_line_real andbC ij.
  rewrite /on_line [Im (x +i* y)]/= (negPf y0) Im_div -sqnorm_gt0.
  rewrite (_ : Im _ * _ - _ = y * (v - u * w)); last by rewrite /slope /=; identity.
  by rewrite 2!mulf_eq0 invr_eq0 (negPf y0) (negPf det); case: ltrgtP; rewrite ?andbF.
case: distinct; rewrite /ccount /ncroots /ncdistinct; last first.
  by rewrite (permP roots) count_map count_filter; apply: eq_count.
rewrite -(eq_count same) -(count_filter (preim f (on_line i))) -count_map.
apply/permP/uniq_perm => [||z]; first exact: undup_uniq.
  rewrite map_inj_in_uniq ?filter_uniq ?undup_uniq // => y z; rewrite !mem_filter.
  move=> /andP[y0 _] /andP[z0 _] /eqP; rewrite eqr_div // -subr_eq0.
  rewrite (_ : _ - _ = (y - z) * (v%:C - u%:C * w%:C)).
    by rewrite -rmorphM -rmorphB mulf_eq0 fmorph_eq0 (negPf det) orbF subr_eq0 => /eqP.
  by rewrite /slope; move: u%:C v%:C w%:C => *; identity.
by rewrite mem_undup (perm_mem roots); apply: eq_mem_map => y; rewrite !mem_filter mem_undup.
Qed.

End Geometry.

Section OnCell.
Variables (R : rcfType) (t : table) (c : cell) (k : R).
Hypotheses (fit : fits R t c) (kc : k \in extent R c).
Local Notation known := (catalogue_of t).

Section Exact.
Variable p : gfamily.
Hypothesis top : gvalues k (last [::] p) != 0.
Local Notation P := (complex_at k p : {poly R[i]}).
Local Notation holds distinct := (counts (mode_of distinct) (real_factor P)).

Let nonzero (Q : {poly R[i]}) : Re (lead_coef Q) != 0 -> Q != 0.
Proof. by apply: contraNneq => ->; rewrite lead_coef0. Qed.

Lemma in_shapeP rotation ws s n : in_shape known rotation ws p s c = Some n ->
  census false P s = n.
Proof.
rewrite /in_shape; case B: whole_border => [e|] //; have sides := whole_borderP (R := R) B.
case S: run_sequences => [[[m j] l]|] //; have [lead <- <- <-] := run_sequencesP fit kc S.
have [-> ->] := half_planes lead; rewrite !edge_familyP ?ltxx //; try exact: nonzero.
rewrite /ncroots -(eq_count (fun z => (sides z).1)) -(eq_count (fun z => (sides z).2)).
have [_ <- _] := instance_exact top; rewrite -size_croots -(count_partition s).
rewrite /census /ccount /ncroots; move: (count _ _) (count _ _) (count _ _) (nroots _ _) => i b o r.
by move=> /Some_inj<-; congr (_, _, _); lia.
Qed.

Lemma betweenP distinct rotation ws a b n : endpoint_lt a b ->
  between known distinct rotation ws p a b c = Some n -> holds distinct (open_interval R a b) n.
Proof.
case: a b => [|a|] [|b|] // ab; rewrite /between; case S: run_sequences => [[[m j] l]|] // [<-].
all: have [/nonzero Q0 _ _ /counts_on_line<-] := run_sequencesP fit kc S.
all: apply/counts_on_line/esym/line_familyP => // [|x].
all: rewrite ?of_bigQN ?of_bigQ_int ?of_bigZ1 ?mulr0 ?subr0 ?oppr_eq0 ?oner_neq0 // ?mulr1.
- by rewrite invrN1 mulrN1 opprB !in_itv /= subr_gt0 andbT.
- by rewrite subr_eq0 lt_eqF // of_bigQ_lt.
- move: ab; rewrite /= -(of_bigQ_lt R) !in_itv /= andbT subr_eq0 => ab.
  case: (ltrgtP (of_bigQ a) x) => [ax|xa|//]; first by rewrite nmulr_lgt0 ?invr_lt0 ?subr_lt0.
  by rewrite pmulr_lgt0 ?invr_gt0 ?subr_gt0 // lt_gtF // (lt_trans xa).
by rewrite divr1 !in_itv /= subr_gt0.
Qed.

Lemma at_pointP distinct x n : at_end known distinct p true (At x) c = Some n ->
  holds distinct `[of_bigQ x, of_bigQ x] n.
Proof.
rewrite /at_end; case L: lowest_order => [m|] // [<-]; have [Q0 <-] := lowest_orderP fit kc L.
apply/counts_on_line.
rewrite -(@line_familyP R k distinct (greal 1) x (BigQ.Qz 1) false p `[0, 0]) //.
- apply/counts_on_line; rewrite /counts nroots_point ndistinct_point -mu_parts.
  by case: (distinct).
- by rewrite of_bigQ_int mulr0 subr0 oner_neq0.
by move=> y; rewrite of_bigQ_int mulr0 subr0 oner_neq0 divr1 !itvxx !inE subr_eq0.
Qed.

Lemma at_endP distinct s e n : at_end known distinct p s e c = Some n ->
  holds distinct (Interval (bound_of R s e) (bound_of R false e)) n /\
  holds distinct (Interval (bound_of R true e) (bound_of R (~~ s) e)) n.
Proof.
by case: s e => -[|x|]; try (by move/at_pointP); case=> <-; split;
  apply/counts_empty/itv_ge; rewrite ltxx.
Qed.

Lemma in_intervalP distinct rotation ws r n :
  in_interval known distinct rotation ws p r c = Some n -> holds distinct (range_interval R r) n.
Proof.
case: r => a s b u; rewrite /in_interval; case E: single_end => [x|].
  have /= mem := single_endP (R := R) E; case both: (s && u); last first.
    by case=> <-; apply: counts_empty => y; rewrite mem andbA both.
  have same : range_interval R (Range a s b u) =i `[of_bigQ x, of_bigQ x].
    by move=> y; rewrite mem andbA both itvxx.
  by move/at_pointP; rewrite /counts /nroots /ndistinct !(eq_bigl _ _ same).
case: ifPn => // /negbNE ab; case A: (at_end _ _ _ s a c) => [i|] //.
case M: between => [m|] //; case B: at_end => [j|] // [<-].
have le := endpoint_le R ab; have [aa _] := bound_of_le R s a.
have [_ bb] := bound_of_le R (~~ u) b; apply: (counts_join aa (le_trans le bb) (at_endP A).1).
exact: (counts_join le bb (betweenP ab M) (at_endP B).2).
Qed.

End Exact.

Theorem run_caseP distinct p r w o : run_case known distinct p r w c = Some o ->
  describes distinct r (complex_at k p) o.
Proof.
case: w => [x count|n rotation ws]; cbn [run_case].
  case: andP => // -[valid here] [<-]; have [alone _ _] := fit.
  have kx : k = of_bigQ x.
    have [_] := same_placeP alone here; move: kc here.
    by case: (c) => [y|i y|//]; rewrite extent_point // => /eqP-> _ [].
  apply: eqp_describes (specialiseP p kx) _; case: count valid => [[[[i b] e] w]|].
    by move/(check_sound R).
  by rewrite (gpzeroE R) => /eqP.
have := @cuts_offP c _ _ _ (gvalues k) _ n p (gvanishesP fit kc); move: (take n p) => q cut.
case: ifP => [/nilP q0|_]; first by case: ifP => // /cut<- [<-]; rewrite q0.
case: andP => // -[/cut<- /eqP/(gvanishesP fit kc)/negbT top]; have [q0 _ _] := instance_exact top.
case: r => [r|s]; last first.
  case: distinct => //; case E: in_shape => [m|] // [<-].
  by rewrite -(in_shapeP top E); split=> // -[].
case E: in_interval => [m|] // [<-]; split=> // -[]; try by case: (distinct); apply: count_pred0.
exact/counts_on_line/(in_intervalP top E).
Qed.

End OnCell.

Section Soundness.
Variables (R : rcfType) (t : table).

Lemma marked_runsP (ok marked : pred cell) (A : pred R) h l cs
    (runs := marked_runs [seq (c, marked c) | c <- cs]) :
    (forall c x, fits R t c -> ok c -> x \in extent R c -> A x = marked c) ->
    tiling (fits R t) h l cs -> all ok cs ->
  [/\ List.Forall (lone_ends R) runs, forall x, (x \in Interval l h) && A x = in_pieces x runs
    & head false (map marked cs) ->
      if runs is (u, v) :: _ then place_value R u = l /\ (l <= place_value R v)%O else False].
Proof.
rewrite {}/runs => AE; elim=> {l cs} [l hl _|c cs fit own ch _ IH].
  by split=> [|x|]; [constructor|rewrite itv_empty|].
case/andP=> okc /IH[]; rewrite !map_cons; cbn [marked_runs head]; rewrite -map_comp.
move: (marked_runs _) => later ends mem first; have [lone_l lone_r _] := fit.
have wide := ltW (lt_in_itv own).
have step x : (x \in Interval (place_value R (left_place c)) h) && A x =
              (x \in extent R c) && marked c || in_pieces x later.
  by rewrite tiling_head // andb_orl mem; congr orb; apply/andb_id2l/AE.
case: (marked c) step => step; last by split=> // x; rewrite step andbF.
rewrite -[map (_ \o _) cs]/(map marked cs); case: (head _ _) first => [/(_ isT)|_]; last first.
  by split=> [|x|]; [constructor|rewrite step andbT|].
case: later ends step {mem} => // -[u v] rest /List.Forall_cons_iff[[_ lone_v] ends] step [uE le].
split=> [|x|_]; [by constructor| |by split; last exact: le_trans le].
by rewrite step andbT /in_pieces ![has _ (_ :: _)]/= uE orbA -itv_join.
Qed.

Lemma same_piecesP pieces runs : List.Forall (lone_ends R) runs -> all2 same_piece pieces runs ->
  List.Forall (lone_ends R) pieces /\ forall x : R, in_pieces x runs = in_pieces x pieces.
Proof.
move=> ends; elim: ends pieces => [[] //|q qs [lone1 lone2] _ IH [|p ps] //].
case/andP=> /andP[/(same_placeP lone1)[? E1] /(same_placeP lone2)[? E2]] /IH[? mem].
by split=> [|x]; [constructor|rewrite /= E1 E2 mem].
Qed.

Theorem check_cases_sound over distinct p r ws (wanted : pred outcome) (A : pred R) pieces :
    (forall x o, describes distinct r (complex_at x p) o -> A x = wanted o) ->
    check_cases t over distinct p r ws wanted pieces ->
  List.Forall (lone_ends R) pieces /\
  forall x, (x \in range_interval R over) && A x = in_pieces x pieces.
Proof.
move=> AE; rewrite /check_cases; case E: cells_of => [cs|] //; set lookups := map _ ws.
rewrite all_map -map_comp => /andP[found same].
have [c x fit + xc|ends mem _] :=
  marked_runsP (marked := fun c => oapp wanted false (first_lookup lookups c)) (A := A) _
               (cells_of_sound R E) found.
  rewrite /= /lookups; elim: (ws) => //= w rest IH; case W: run_case => [o|] // _.
  exact/AE/(run_caseP fit xc W).
by have [? inner] := same_piecesP ends same; split=> // x; rewrite -inner -mem.
Qed.

End Soundness.
