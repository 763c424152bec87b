(** The [sign-table] witness. Its cells tile the interval, and each product of
    basis polynomials has one sign on each cell. *)

From Bignums Require Import BigZ BigQ.
From mathcomp Require Import zify.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly Endpoints Ranges.
From Rootcert Require Import Cells OpenInterval.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Positions in the basis, each with an exponent. *)
Definition powers := seq (nat * nat).

(** Each of the [steps] is an owner and the sample after its root. *)
Inductive table := SignTable
  (basis : seq (zpoly * open_witness)) (first_sample : bigQ) (steps : seq (nat * bigQ))
  (products : seq powers).

Definition basis_at (t : table) (i : nat) : zpoly :=
  let: SignTable basis _ _ _ := t in nth [:: 1%bigZ] (map fst basis) i.

(** * Cells *)

Fixpoint sign_changes (t : table) (s : bigQ) (steps : seq (nat * bigQ)) (b : endpoint) :=
  if steps is (o, s') :: steps
  then crosses (Crossing (basis_at t o) s s') && sign_changes t s' steps b
  else endpoint_lt (At s) b.

Definition end_cell (closed : bool) (e : endpoint) : seq cell :=
  if (closed, e) is (true, At x) then [:: Exact x] else [::].

Fixpoint inner_cells (t : table) (from : mark) (s : bigQ) (steps : seq (nat * bigQ))
    (b : endpoint) (closed : bool) : seq cell :=
  if steps isn't (o, s') :: steps then Gap from s (Known b) :: end_cell closed b else
  let r := Crossing (basis_at t o) s s' in
  Gap from s (RootOf r) :: Owned o r :: inner_cells t (RootOf r) s' steps b closed.

Fixpoint roots_owned (basis : seq (zpoly * open_witness)) (owned : nat -> nat) a b : bool :=
  if basis isn't (p, w) :: basis then true else
  (check_open Multiplicity w p a b == Some (owned 0%N)) &&
  roots_owned basis (fun i => owned i.+1) a b.

Definition cells_of (t : table) (r : range) : option (seq cell) :=
  let: SignTable basis s steps _ := t in let: Range a u b v := r in
  if single_end r is Some x then Some (end_cell (u && v) (At x)) else
  if [&& endpoint_lt a (At s), sign_changes t s steps b
       & roots_owned basis (fun i => count_mem i (map fst steps)) a b]
  then Some (end_cell u a ++ inner_cells t (Known a) s steps b v) else None.

(** * Signs *)

Definition multiply_out (t : table) (fs : powers) : zpoly :=
  foldr (fun f => pmul (pexp (basis_at t f.1) f.2)) [:: 1%bigZ] fs.

(** The products of a table, multiplied out. *)
Definition catalogue := seq (powers * zpoly).

Definition catalogue_of (t : table) : catalogue :=
  let: SignTable _ _ _ products := t in
  [seq (fs, ptrim (multiply_out t fs)) | fs <- products].

(** The first two tests only save time. *)
Definition multiple_of (p q : zpoly) : bool :=
  if size p != size q then false else
  let u := last 0%bigZ p in let v := last 0%bigZ q in
  if (v * head 0 p =? u * head 0 q)%bigZ
  then ~~ (v =? 0)%bigZ && peqb (pscale v p) (pscale u q) else false.

Fixpoint search (known : catalogue) (p : zpoly) : option powers :=
  if known isn't (fs, q) :: known then None else
  if multiple_of p q then Some fs else search known p.

Definition factorise (known : catalogue) (p : zpoly) : option powers :=
  let p := ptrim p in if (size p <= 1)%N then Some [::] else search known p.

Definition weight (i : nat) (fs : powers) : nat :=
  foldr (fun f n => (i == f.1) * f.2 + n)%N 0%N fs.

(** The search is done once, for all cells. *)
Definition sign_on (known : catalogue) (p : zpoly) : cell -> option int :=
  let found := factorise known p in
  fun c => match c, found with
  | Exact x, _ | Gap _ x _, Some _ => Some (psign p x)
  | Owned o r, Some fs => Some (if weight o fs is 0%N then psign p (before r) else 0)
  | _, None => None
  end.

(** The multiplicity of a point in a polynomial other than zero. *)
Definition order_on (known : catalogue) (p : zpoly) : cell -> option nat :=
  let found := factorise known p in
  fun c => match c with
  | Exact x => Some (pmu p x)
  | Owned o _ => omap (weight o) found
  | Gap _ _ _ => None
  end.

Lemma no_room (k mu n u v w : nat) : (k <= mu -> n <= w -> u + mu + (v + w) <= k + n ->
  [/\ u = 0, mu = k, v = 0 & v + w <= n])%N.
Proof. by move=> *; split; lia. Qed.

Section Soundness.
Variables (R : rcfType) (t : table).
Local Notation value p := (of_zpoly p : {poly R}).
Local Notation base i := (value (basis_at t i)).

Definition fits (c : cell) : Prop :=
  [/\ lone R (left_place c).2, lone R (right_place c).2 &
  match c with
  | Exact _ => True
  | Owned o r => forall i,
    [/\ base i != 0, \mu_(root_of R r) (base i) = (o == i)
      & o != i -> sgz (base i).[root_of R r] = sgz (base i).[of_bigQ (before r)]]
  | Gap _ s _ => forall i x, x \in extent R c -> sgz (base i).[x] = sgz (base i).[of_bigQ s]
  end].

Lemma rootless_sign (p : {poly R}) i x y : p != 0 -> nroots p i = 0%N ->
  x \in i -> y \in i -> sgz p.[x] = sgz p.[y].
Proof.
move=> p0 /eqP/(nroots_eq0 _ p0) none xi yi.
by rewrite -sgz_sgr (polyrN0_itv none yi xi) sgz_sgr.
Qed.

Lemma nroots_around (p : {poly R}) l h x : x \in Interval l h ->
  nroots p (Interval l h) =
  (nroots p (Interval l (BLeft x)) + \mu_x p + nroots p (Interval (BRight x) h))%N.
Proof.
rewrite itv_boundlr => /andP[lx xh]; rewrite -nroots_point -addnA.
by rewrite -!nroots_split ?bound_point // (le_trans (bound_point x)).
Qed.

Section Interior.
Variables (b : endpoint) (closed : bool).
Hypothesis base_neq0 : forall i, base i != 0.
Local Notation top := (bound_of R true b).

Lemma sample_below s steps : sign_changes t s steps b -> (BRight (of_bigQ s) <= top)%O.
Proof.
elim: steps s => [s /(endpoint_le R) //|[o s'] steps IH s /andP[/andP[ss _] /IH]].
by apply: le_trans; rewrite leBSide /= ltW // of_bigQ_lt.
Qed.

Lemma owner_root o s s' i (r := Crossing (basis_at t o) s s') :
  crosses r -> ((o == i) <= \mu_(root_of R r) (base i))%N.
Proof. by case/(root_ofP R) => _; case: eqP => // <-; rewrite mu_gt0. Qed.

Lemma owned_le_nroots i s steps l : sign_changes t s steps b ->
    (l <= BRight (of_bigQ s))%O ->
  (count_mem i (map fst steps) <= nroots (base i) (Interval l top))%N.
Proof.
elim: steps s l => // -[o s'] steps IH s l /andP[cross rest] ls.
have [+ _] := root_ofP R cross; have := owner_root i cross.
move: (root_of _ _) => r mu; rewrite itv_boundlr => /andP[sr rs].
have rs' := le_trans rs (bound_point _).
rewrite (@nroots_around _ _ _ r); last first.
  by rewrite itv_boundlr (le_trans ls sr) (le_trans rs' (sample_below rest)).
by rewrite -addnA (leq_trans _ (leq_addl _ _)) // leq_add // (IH s').
Qed.

Lemma end_tiling : tiling fits (bound_of R (~~ closed) b) top (end_cell closed b).
Proof.
case: closed; last exact: TilingNil.
case: b => [|x|]; try exact: TilingNil.
apply: (@TilingCons R fits _ (Exact x)) => //; first by rewrite extent_point.
exact: TilingNil.
Qed.

Lemma inner_tiling from s steps (l := place_value R (false, from)) :
    lone R from -> sign_changes t s steps b -> (l <= BLeft (of_bigQ s))%O ->
    (forall i, nroots (base i) (Interval l top) <= count_mem i (map fst steps))%N ->
  tiling fits (bound_of R (~~ closed) b) l (inner_cells t from s steps b closed).
Proof.
have below_end := (bound_of_le R (~~ closed) b).2; rewrite {}/l.
elim: steps from s => [|[o s'] steps IH] from s lone_from changes ls few.
  have own : member R (Gap from s (Known b)) \in extent R (Gap from s (Known b)).
    by rewrite itv_boundlr ls (sample_below changes).
  apply: (@TilingCons R fits _ (Gap from s (Known b))) => //; last exact: end_tiling.
  by split=> // i x xi; apply: rootless_sign xi own => //; apply/eqP; rewrite -leqn0 few.
case/andP: changes => cross rest; set r := Crossing _ s s' in cross *.
have [r_in owner_r] := root_ofP R cross; move: (r_in); rewrite itv_boundlr => /andP[sr rs].
have s'_top := le_trans (bound_point _) (sample_below rest).
have r_top := le_trans rs s'_top.
have lr := le_trans ls (le_trans (bound_point _) sr).
have exactly i :
    [/\ nroots (base i) (Interval (place_value R (false, from)) (BLeft (root_of R r))) = 0,
        \mu_(root_of R r) (base i) = (o == i),
        nroots (base i) (Interval (BRight (root_of R r)) (BLeft (of_bigQ s'))) = 0
      & nroots (base i) (Interval (BRight (root_of R r)) top) <= count_mem i (map fst steps)]%N.
  have := few i; rewrite (@nroots_around _ _ _ (root_of R r)) ?itv_boundlr ?lr //.
  rewrite (nroots_split _ rs s'_top) [count _ _]/=.
  move: (owner_root i cross) (owned_le_nroots i rest (bound_point _)); rewrite -/r.
  exact: no_room.
have lone_r : lone R (RootOf r).
  move=> x; apply/andP/eqP => [[+ px]|->] //; rewrite itv_boundlr => /andP[sx xs].
  have [/eqP/(nroots_eq0 _ (base_neq0 o)) left _ + _] := exactly o.
  move=> /eqP/(nroots_eq0 _ (base_neq0 o)) right.
  case: (ltgtP x (root_of R r)) => // side; [move: (left x)|move: (right x)].
    by rewrite px itv_boundlr (le_trans ls (le_trans (bound_point _) sx)) => /(_ side).
  by rewrite px itv_boundlr xs andbT => /(_ side).
have own : member R (Gap from s (RootOf r)) \in extent R (Gap from s (RootOf r)).
  by rewrite itv_boundlr ls.
apply: (@TilingCons R fits _ (Gap from s (RootOf r))) => //.
- by split=> // i x xi; apply: rootless_sign xi own => //; case: (exactly i).
- exact: le_trans (bound_point _) (le_trans r_top below_end).
apply: (@TilingCons R fits _ (Owned o r)).
- split=> // i; have [left mu _ _] := exactly i; split=> // /negbTE other.
  apply: (@rootless_sign _ (Interval (place_value R (false, from)) (BRight (root_of R r)))).
  + by [].
  + by rewrite (nroots_split _ lr (bound_point _)) left nroots_point mu other.
  + by rewrite itv_boundlr lr lexx.
  by rewrite itv_boundlr ls (le_trans sr (bound_point _)).
- by rewrite extent_point.
- exact: le_trans r_top below_end.
by apply: IH => // i; case: (exactly i).
Qed.

End Interior.

Lemma roots_ownedP basis owned a b i (p := value (nth [:: 1%bigZ] (map fst basis) i)) :
  roots_owned basis owned a b -> p != 0 /\ (nroots p (open_interval R a b) <= owned i)%N.
Proof.
rewrite {}/p; elim: basis owned i => [|[p w] basis IH] owned i.
  by rewrite nth_nil of_zpolyC nrootsC oner_neq0.
by case/andP=> /eqP/(check_open_sound R)[p0 _ /= E] /IH rest; case: i => [|i] /=;
  rewrite ?E //; apply: rest.
Qed.

Theorem cells_of_sound r cs : cells_of t r = Some cs ->
  tiling fits (bound_of R (~~ upper_closed r) (upper r))
    (bound_of R (lower_closed r) (lower r)) cs.
Proof.
rewrite /cells_of; case T: {1}t => [basis s steps products]; case: r => a u b v.
case S: single_end => [x|].
  move: S; case: a b => [|p|] [|q|] //=; rewrite -!(of_bigQ_le R) -eq_le.
  case: eqP => // <- [<-] [<-]; case: u v => -[]; try by apply: TilingNil; rewrite bound_lexx.
  exact: (end_tiling (At p) true).
case: and3P => // -[/(endpoint_le R) first changes /roots_ownedP owned] [<-].
have base_neq0 i : base i != 0 by rewrite T; case: (owned i).
have inner : tiling fits (bound_of R (~~ v) b) (bound_of R false a)
                    (inner_cells t (Known a) s steps b v).
  by apply: (@inner_tiling b v base_neq0 (Known a)) => // i; rewrite T; case: (owned i).
case: u {S} => //; case: a first inner {owned} => // x first inner.
apply: (@TilingCons R fits _ (Exact x)) => //; first by rewrite extent_point.
apply: le_trans first (le_trans (bound_point _) (le_trans (sample_below changes) _)).
exact: (bound_of_le R _ b).2.
Qed.

Lemma factoriseP p fs : factorise (catalogue_of t) p = Some fs ->
  exists c, value p = c *: value (multiply_out t fs).
Proof.
rewrite /factorise -(of_zpoly_trim _ p); move: (ptrim p) => {}p; case: ifP => [small [<-]|_].
  exists (value p)`_0; rewrite of_zpolyC alg_polyC; apply: size1_polyC.
  exact: leq_trans (size_of_zpoly_le _ _) small.
rewrite /catalogue_of; case: {1}t => _ _ _; elim=> //= gs products IH.
case: ifP => // + [<-]; rewrite /multiple_of; do 2!case: ifP => // _.
rewrite -(of_bigZ_eq0 R) (peqbE R) !of_zpolyZ of_zpoly_trim => /andP[v0 /eqP].
by move/(canRL (scalerK v0)); rewrite scalerA => ->; eexists.
Qed.

Lemma product_sign fs x y :
    (forall i, (0 < weight i fs)%N -> sgz (base i).[x] = sgz (base i).[y]) ->
  sgz (value (multiply_out t fs)).[x] = sgz (value (multiply_out t fs)).[y].
Proof.
elim: fs => [|[i e] fs IH] same /=; first by rewrite of_zpolyC !hornerC.
rewrite of_zpolyM of_zpolyX !hornerM !horner_exp !sgzM !sgzX IH => [|j pos].
  by case: e same => // e /(_ i)-> //; rewrite /= eqxx mul1n.
by apply: same; rewrite /= addn_gt0 pos orbT.
Qed.

Lemma product_order fs o r : fits (Owned o r) ->
  value (multiply_out t fs) != 0 /\ \mu_(root_of R r) (value (multiply_out t fs)) = weight o fs.
Proof.
case=> _ _ each; elim: fs => [|[i e] fs [nonzero IH]] /=.
  by rewrite of_zpolyC mu_polyC oner_neq0.
have [base0 mu _] := each i; rewrite of_zpolyM of_zpolyX.
by rewrite mu_mul ?mulf_neq0 ?expf_neq0 // IH mu_exp mu.
Qed.

Theorem sign_onP p c x s : fits c -> x \in extent R c ->
  sign_on (catalogue_of t) p c = Some s -> sgz (value p).[x] = s.
Proof.
rewrite /sign_on; case: c => [q|o r|m q n] fit.
- by rewrite extent_point // => /eqP-> [<-]; rewrite (psignE R).
- rewrite extent_point // => /eqP-> /=; case F: factorise => [fs|] // [<-].
  have [c E] := factoriseP F; have [nonzero mu] := product_order fs fit.
  rewrite (psignE R) E !hornerZ; case W: (weight o fs) mu => [|n] mu; last first.
    by rewrite (rootP (_ : root _ (root_of R r))) ?mulr0 ?sgz0 // -mu_gt0 // mu.
  rewrite !sgzM; congr (_ * _); apply: product_sign => i pos.
  by case: fit => _ _ /(_ i)[_ _]; apply; apply: contraTneq pos => <-; rewrite W.
move=> xi; case F: factorise => [fs|] // [<-]; have [c E] := factoriseP F.
rewrite (psignE R) E !hornerZ !sgzM; congr (_ * _); apply: product_sign => i _.
by case: fit => _ _; apply.
Qed.

Theorem order_onP p c n : fits c -> value p != 0 ->
  order_on (catalogue_of t) p c = Some n -> \mu_(member R c) (value p) = n.
Proof.
rewrite /order_on; case: c => // [q|o r] fit; first by move=> _ [<-]; rewrite (pmuE R).
case F: factorise => [fs|] // + [<-]; have [c ->] := factoriseP F.
rewrite scale_poly_eq0 => /norP[c0 _]; rewrite mu_mulC //.
by case: (product_order fs fit).
Qed.

End Soundness.
