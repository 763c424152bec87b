(** The [root-sides] witness. Each root has a disc, and a disc that is clear of a curve
    shows its root's side. If the other discs hold as many roots as the curve does,
    then their roots lie on it. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions SolutionSets Counts Connectives Numbers.
From Rootcert Require Import ComplexRoots ComplexParts RealLine Gaussian GaussianPoly.
From Rootcert Require Import Shapes Discs Certificate.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Each atom is a shape, with the zones on which it holds. *)
Definition plane_condition := combination (shape * (zone -> bool)).

Inductive root_sides := RootSides
  (polynomial : gpoly) (discs : seq (disc * nat)) (isolation : count_witness)
  (curves : seq (shape * tally * count_witness)).

Definition collinear (a b u : point) : bool :=
  let v := point_sub b a in let w := point_sub u a in qeqb (w.2 * v.1) (w.1 * v.2).

(** The border of [t] is part of that of [s]. *)
Definition lies_on (t s : shape) : bool :=
  match t, s with
  | HalfPlane u v, HalfPlane a b => [&& ~~ point_eqb u v, collinear a b u & collinear a b v]
  | Disc c r, Disc o r' => point_eqb c o && qeqb r r'
  | _, _ => false
  end.

Definition clear_side (s : shape) (d : disc) : option zone :=
  if disc_inside s d then Some Inside else if disc_outside s d then Some Outside else None.

Definition disc_side (w : root_sides) (s : shape) : disc -> option zone :=
  let: RootSides _ discs _ curves := w in
  let unclear := sumn [seq ~~ clear_side s c.1 * c.2 | c <- discs]%N in
  let counted := has (fun c => lies_on c.1.1 s && (entry Border c.1.2 == unclear)) curves in
  fun d => if clear_side s d is Some k then Some k else if counted then Some Border else None.

Definition valid_sides (w : root_sides) : bool :=
  let: RootSides p discs isolation curves := w in
  [&& ~~ gpzero p, check p (InPlane Plane) (DiscsClaim discs) (Isolation isolation) &
      all (fun c => let: (s, (i, b, o), w) := c in
                    check p (InPlane s) (CountClaim false i b o) (Count w)) curves].

(** The discs of the roots of [q] at which [f] holds. *)
Definition select (w : root_sides) (q : gpoly) (f : plane_condition) : option (seq (disc * nat)) :=
  let: RootSides p discs _ _ := w in
  let g := map_atoms (fun a => (disc_side w a.1, a.2)) f in
  let value (c : disc * nat) := decide (fun a => omap a.2 (a.1 c.1)) g in
  if [&& gpassociate p q, valid_sides w & all (fun c => value c != None) discs]
  then Some [seq c <- discs | value c == Some true] else None.

Definition count_selected (distinct : bool) (cells : seq (disc * nat)) : nat :=
  if distinct then size cells else sumn (map snd cells).

Section Soundness.
Variable R : rcfType.
Implicit Types (z : R[i]) (P : {poly R[i]}).

Definition side_of (s : shape) z : zone :=
  if inside R s z then Inside else if border R s z then Border else Outside.

Definition meets (f : plane_condition) : pred R[i] :=
  fun z => truth (fun a => a.2 (side_of a.1 z)) f.

Lemma collinearP a b u : collinear a b u ->
  Im ((of_point R u - of_point R a) / (of_point R b - of_point R a)) = 0.
Proof.
by rewrite /collinear (qeqbE R) !of_bigQM Im_div -!of_pointB => /eqP/= ->; rewrite subrr mul0r.
Qed.

Lemma lies_onP t s z : lies_on t s -> border R t z -> border R s z.
Proof.
case: t s => [u v|c r||] // [a b|o r'||] //; rewrite /lies_on /border (point_eqbE R); last first.
  by rewrite (qeqbE R) => /andP[/eqP-> /eqP->].
case/and3P=> + /collinearP + /collinearP.
move: (of_point R u) (of_point R v) (of_point R a) (_^-1) => x y o k xy on_x on_y.
move E: (_ / _) => e /eqP real; have {}xy : y - x != 0 by rewrite subr_eq0 eq_sym.
have -> : (z - o) * k = e * ((y - o) * k - (x - o) * k) + (x - o) * k.
  by rewrite -mulrBl opprB addrA subrK mulrA -E divfK // -mulrDl addrA subrK.
by rewrite ImD ImM ImB on_x on_y real subrr mulr0 mul0r !addr0.
Qed.

Lemma clear_sideP s d k z : clear_side s d = Some k -> in_disc R d z ->
  side_of s z = k /\ ~~ border R s z.
Proof.
move=> + zd; have := shape_partition s z; rewrite /clear_side /side_of.
case: (boolP (disc_inside s d)) => [/disc_inside_sound/(_ zd)-> + [<-]|_]; first by case: border.
case: ifP => // /disc_outside_sound/(_ zd)-> + [<-].
by case: inside; case: border.
Qed.

(** [zs] lists the roots of [P] in [A], and [own] gives each its cell. *)
Definition listed P (A : pred R[i]) (cells : seq (disc * nat)) zs own : Prop :=
  [/\ uniq zs, forall z, (z \in zs) = A z && root P z, map own zs = cells
    & {in zs, forall z, in_disc R (own z).1 z && (\mu_z P == (own z).2)}].

Definition disjoint_discs (cells : seq (disc * nat)) : Prop :=
  forall z, (count (fun c => in_disc R c.1 z) cells <= 1)%N.

Lemma isolates_listed P cells : isolates P predT [seq (in_disc R c.1, c.2) | c <- cells] ->
  disjoint_discs cells /\ exists zs own, listed P predT cells zs own.
Proof.
case=> apart [zs mem each]; have {}apart : disjoint_discs cells.
  by move=> z; have := apart z; rewrite count_map.
split=> //; exists zs.
suff [own [? ? ?]] : exists own, [/\ uniq zs, map own zs = cells &
    {in zs, forall z, in_disc R (own z).1 z && (\mu_z P == (own z).2)}] by exists own.
elim: zs cells each apart {mem} => [|z zs IH] [|c cells] //.
  by exists (fun=> ((0%bigQ, 0%bigQ), 0%bigQ, 0%N)).
case/andP=> /= zc /IH rest apart; have [y|own [us E each]] := rest.
  exact: leq_trans (leq_addl _ _) (apart y).
have new : z \notin zs.
  apply/negP => z_in; have := apart z; rewrite /= (andP zc).1 ltnS leqNgt -has_count -E has_map.
  by case/hasP; exists z => //; case/andP: (each z z_in).
exists (fun y => if y == z then c else own y); split=> [||y]; rewrite ?new //.
  by rewrite eqxx -E; congr cons; apply/eq_in_map => y; case: eqP new => // -> /negbTE->.
by rewrite inE; case: eqP => [->|_ /each].
Qed.

Lemma listed_count P A cells zs own distinct : P != 0 -> listed P A cells zs own ->
  ccount distinct P A = count_selected distinct cells.
Proof.
move=> P0 [us mem <- each]; case: distinct => /=.
  rewrite size_map /ncdistinct -size_filter; apply/perm_size/uniq_perm => // [|z].
    by rewrite filter_uniq ?undup_uniq.
  by rewrite mem_filter mem_undup mem_croots.
rewrite sumnE !big_map -(eq_big_seq _ (fun z z_in => eqP (andP (each z z_in)).2)) sum_mu //.
by apply: eq_in_count => z; rewrite mem_croots // inE mem => ->; rewrite andbT.
Qed.

Lemma listed_filter P (A : pred R[i]) (keep : pred (disc * nat)) cells zs own :
    listed P predT cells zs own -> {in zs, forall z, A z = keep (own z)} ->
  listed P A (filter keep cells) (filter A zs) own.
Proof.
move=> [us mem <- each] same; split=> [|z||z]; rewrite ?filter_uniq ?mem_filter ?mem //.
  by rewrite filter_map (eq_in_filter same).
by case/andP=> _; rewrite -mem; apply: each.
Qed.

Lemma disc_sideP p discs isolation curves zs own s z k
    (w := RootSides p discs isolation curves) :
    valid_sides w -> listed (of_gpoly R p) predT discs zs own -> z \in zs ->
  disc_side w s (own z).1 = Some k -> side_of s z = k.
Proof.
case/and3P; rewrite (gpzeroE R) => p0 _ counts [us mem E each] z_in.
have within y : y \in zs -> in_disc R (own y).1 y by case/each/andP.
rewrite /disc_side /w; case C: clear_side => [j|].
  by case=> <-; case: (clear_sideP C (within z z_in)).
set unclear := sumn _; case: ifP => // counted [<-].
have [t ts sum] : exists2 t, lies_on t s & ncroots (of_gpoly R p) (border R t) = unclear.
  elim: (curves) counts counted => // -[[t [[i b] o]] cw] rest IH /andP[ok /IH more].
  case/orP=> [/andP[ts /eqP<-]|/more //]; exists t => //.
  by case/(check_sound R): ok => _ /(_ Border).
have part y : y \in zs ->
    (border R t y * \mu_y (of_gpoly R p) <= ~~ clear_side s (own y).1 * (own y).2)%N.
  move=> y_in; have /andP[yd /eqP->] := each y y_in; apply: leq_mul => //.
  case D: clear_side => [j|]; last exact: leq_b1.
  by have [_ /(contra (lies_onP ts))/negbTE->] := clear_sideP D yd.
have : (\sum_(y <- zs) (~~ clear_side s (own y).1 * (own y).2
                        - border R t y * \mu_y (of_gpoly R p)) == 0)%N.
  rewrite big_seq sumnB // -!big_seq subn_eq0 eq_leq //.
  transitivity unclear; first by rewrite /unclear -E sumnE !big_map.
  rewrite -sum (eq_bigr _ (fun y _ => mulnbl _ _)) -big_mkcond -big_filter.
  rewrite sum_mu ?filter_uniq //; apply: eq_in_count => y.
  rewrite mem_croots // => py; rewrite -[RHS]/(y \in filter _ zs) mem_filter mem py.
  by rewrite !andbT.
rewrite (big_rem z) //= addn_eq0 C => /andP[+ _]; have /andP[_ /eqP<-] := each z z_in.
case B: (border R t z); last by rewrite mul1n subn0 eqn0Ngt mu_gt0 // -[root _ _]mem z_in.
by have := shape_partition s z; rewrite /side_of (lies_onP ts B); case: inside.
Qed.

Lemma select_listed w q f cells (P := of_gpoly R q) : select w q f = Some cells ->
  [/\ P != 0, disjoint_discs cells, exists zs own, listed P (meets f) cells zs own
    & forall z, root P z -> has (fun c => in_disc R c.1 z) cells -> meets f z].
Proof.
case: w => p discs isolation curves; rewrite /select.
set g := map_atoms _ f; pose value (c : disc * nat) := decide (fun a => omap a.2 (a.1 c.1)) g.
case: and3P => // -[/(gpassociateP R) same valid decided] /Some_inj<-.
have /and3P[p0 /(check_sound R)/isolates_listed[apart [zs [own all_roots]]] _] := valid.
have [us mem E each] := all_roots.
have agree : {in zs, forall z, meets f z = (value (own z) == Some true)}.
  move=> z z_in; move: decided; rewrite -E all_map => /allP/(_ z z_in).
  rewrite /preim /SimplPred /pred_of_simpl /fun_of_simpl -/(value _).
  case V: (value _) => [b|] // _; transitivity b; last by case: (b).
  apply: decideP V => -[s zones] c; cbn [fst snd].
  by case S: disc_side => [k|] // [<-]; rewrite (disc_sideP valid all_roots z_in S).
split.
- by rewrite -size_poly_eq0 -(eqp_size same) size_poly_eq0 -gpzeroE.
- by move=> z; rewrite count_filter (leq_trans _ (apart z)) // sub_count // => c /andP[].
- exists (filter (meets f) zs), own; apply: listed_filter agree; split=> // z.
    by rewrite mem (eqp_root same).
  by rewrite -(eqp_mu _ same); apply: each.
move=> z; rewrite -(eqp_root same) -[root _ _]mem => z_in; rewrite agree //.
have := apart z; rewrite has_count count_filter -E !count_map.
rewrite !(permP (perm_to_rem z_in)) /= (andP (each z z_in)).1 -/(value _).
case: (value _ == _) => //; rewrite ltnS add0n leqNgt => /negP none some; case: none.
by rewrite (leq_trans some) // sub_count // => y /andP[].
Qed.

Theorem select_count w q f cells distinct : select w q f = Some cells ->
  of_gpoly R q != 0 /\ ccount distinct (of_gpoly R q) (meets f) = count_selected distinct cells.
Proof. by case/select_listed => q0 _ [zs [own /(listed_count distinct q0)]]. Qed.

Theorem select_locates w q f cells : select w q f = Some cells ->
  locates (of_gpoly R q) (meets f) [seq (in_disc R c.1, c.2) | c <- cells].
Proof.
case/select_listed => _ apart [zs [own [us mem E each]]] inner.
have covered z : root (of_gpoly R q) z -> meets f z = has (fun c => in_disc R c.1 z) cells.
  move=> qz; apply/idP/idP => [fz|]; last exact: inner.
  have z_in : z \in zs by rewrite mem fz.
  by rewrite -E has_map; apply/hasP; exists z => //; case/andP: (each z z_in).
split=> [|z /covered]; last by rewrite has_map.
split=> [z|]; first by rewrite has_count count_map; case: count (apart z) => [|[]].
exists zs => [z|]; first by rewrite mem has_map; apply: andb_id2r => /covered.
by rewrite -E; move/allP: each; elim: (zs) => //= z s IH /andP[-> /IH].
Qed.

End Soundness.
