(** What a sign table shows about a formula: that it holds everywhere or somewhere,
    and how many solutions it has. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Connectives Numbers IntPoly.
From Rootcert Require Import Endpoints Ranges Cells SignTable Formulas.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition on_cells (t : table) (r : range) (test : seq cell -> bool) : bool :=
  oapp test false (cells_of t r).

Definition check_forall t r (f : sentence) : bool := on_cells t r (all (judge t f true)).

(** The table is for [part]. *)
Definition check_exists t (part r : range) (f : sentence) : bool :=
  [&& place_le (lower_closed r) (lower r) (lower_closed part) (lower part),
      place_le (~~ upper_closed part) (upper part) (~~ upper_closed r) (upper r)
    & on_cells t part (has (judge t f true))].

(** The sum of [size] over the solutions, if they are all points. *)
Fixpoint tally_points (has_value : bool -> cell -> bool) (size : cell -> option nat)
    (cs : seq cell) : option nat :=
  if cs isn't c :: cs then Some 0%N else
  if has_value false c then tally_points has_value size cs else
  if ~~ is_gap c && has_value true c
  then omap2 addn (size c) (tally_points has_value size cs) else None.

Definition count_solutions t r (f : sentence) : option nat :=
  obind (tally_points (judge t f) (fun=> Some 1%N)) (cells_of t r).

(** The number of roots of [p] at which [f] holds, with multiplicity. *)
Definition count_roots t r (p : zpoly) (f : sentence) : option nat :=
  let roots := Meet (Atom (Signs false true false, Polynomial p 1)) f in
  if pzero p then None
  else obind (tally_points (judge t roots) (order_on (catalogue_of t) p)) (cells_of t r).

(** * Points between solutions *)

Section Between.
Variables no_first middle no_last : pred cell.

Fixpoint until_last (cs : seq cell) : bool :=
  if cs isn't c :: rest then true else if middle c then until_last rest else all no_last cs.

Fixpoint from_first (cs : seq cell) : bool :=
  if cs isn't c :: rest then true else if no_first c then from_first rest else until_last cs.

End Between.

(** [g] holds from the first solution of [f] to the last of [h]. *)
Definition check_between t r (f g h : sentence) : bool :=
  on_cells t r (from_first (judge t f false) (judge t g true) (judge t h false)).

Section Soundness.
Variables (R : rcfType) (t : table).
Local Notation tiles := (tiling (fits R t)).

Theorem check_forall_sound r f : check_forall t r f ->
  forall x, x \in range_interval R r -> true_at f x.
Proof.
rewrite /check_forall /on_cells; case E: cells_of => [cs|] //.
by apply: (tiling_all (cells_of_sound R E)) => c x; apply: judgeP.
Qed.

Theorem check_exists_sound part r f : check_exists t part r f ->
  exists2 x, x \in range_interval R r & true_at f x.
Proof.
rewrite /check_exists /on_cells !(place_leE R) => /and3P[lo hi].
case E: cells_of => [cs|] // /(tiling_has (P := true_at f) (cells_of_sound R E))[c x|x xi fx].
  exact: judgeP.
by exists x => //; apply: subitvPl lo _ (subitvPr hi xi).
Qed.

Lemma tally_pointsP f size (w : R -> nat) h l cs n : tiles h l cs ->
    (forall c k, fits R t c -> size c = Some k -> w (member R c) = k) ->
    tally_points (judge t f) size cs = Some n ->
  exists s, [/\ uniq s, forall x, (x \in s) = (x \in Interval l h) && true_at f x
              & (\sum_(x <- s) w x)%N = n].
Proof.
move=> tiled sizeP; elim: tiled n => {l cs} [l hl _ [<-]|c cs fit own ch _ IH n].
  by exists [::]; split=> [|x|]; rewrite ?big_nil ?itv_empty.
rewrite [tally_points _ _ _]/=; case: ifP => [no /IH[s [us mem sum]]|_].
  exists s; split=> // x; rewrite tiling_head // mem andb_orl.
  by case xi: (x \in extent R c); rewrite // (judgeP fit no xi) andbF.
case: andP => // -[point yes]; case S: (size c) => [k|] //.
case: tally_points IH => // m /(_ m erefl)[s [us mem sum]] [<-].
exists (member R c :: s); split=> [|x|].
- rewrite /= us andbT mem; apply/negP => /andP[/(itv_before own)]; by rewrite ltxx.
- rewrite tiling_head // in_cons mem andb_orl -extent_point //.
  by case xi: (x \in extent R c); rewrite // (judgeP fit yes xi).
by rewrite big_cons sum (sizeP c k).
Qed.

Theorem count_solutions_sound r f n : count_solutions t r f = Some n ->
  exists s, [/\ uniq s, forall x, (x \in s) = (x \in range_interval R r) && true_at f x
              & size s = n].
Proof.
rewrite /count_solutions; case E: cells_of => [cs|] //.
case/(tally_pointsP (w := fun=> 1%N) (cells_of_sound R E)) => [c k _ [] //|s [us mem <-]].
by exists s; rewrite sum1_size.
Qed.

Theorem count_roots_sound r p f n (P : {poly R}) :
  of_zpoly p %= P -> count_roots t r p f = Some n ->
  P != 0 /\ (\sum_(x <- rootsR P | (x \in range_interval R r) && true_at f x) \mu_x P)%N = n.
Proof.
move=> same; rewrite /count_roots (pzeroE R); case: ifPn => // p0.
have P0 : P != 0 by rewrite -size_poly_eq0 -(eqp_size same) size_poly_eq0.
case E: cells_of => [cs|] //.
case/(tally_pointsP (w := fun x => \mu_x P) (cells_of_sound R E)) => [c k fit|s [us mem <-]].
  by rewrite -(eqp_mu _ same); apply: order_onP.
split=> //; rewrite -big_filter; apply/perm_big/uniq_perm => // [|x].
  by rewrite filter_uniq ?uniq_rootsR.
rewrite mem mem_filter mem_rootsR // -andbA [_ && root _ _]andbC -(eqp_root same).
by rewrite /true_at /= divr1 rootE; case: sgzP.
Qed.

Lemma until_lastP g k h l cs (y z : R) : tiles h l cs ->
    until_last (judge t g true) (judge t k false) cs ->
  y \in Interval l h -> z \in Interval l h -> y <= z -> true_at k z -> true_at g y.
Proof.
move=> tiled + + + yz kz; elim: tiled => {l cs} [l hl _|c cs fit own ch tiled IH].
  by rewrite itv_empty.
rewrite /until_last -/until_last; case: ifP => [yes /IH rest|_ none _ zi].
  rewrite 2!(tiling_head _ own ch) => /orP[/(judgeP fit yes) //|yi] /orP[zi|/(rest yi) //].
  by rewrite leNgt (itv_before zi yi) in yz.
suff : ~~ true_at k z by rewrite kz.
apply: (tiling_all (P := predC (true_at k)) (TilingCons fit own ch tiled) _ none zi).
by move=> d x fit_d no /(judgeP fit_d no) /= ->.
Qed.

Theorem check_between_sound r f g k (x y z : R) : check_between t r f g k ->
    x \in range_interval R r -> z \in range_interval R r -> x <= y -> y <= z ->
  true_at f x -> true_at k z -> true_at g y.
Proof.
rewrite /check_between /on_cells /range_interval; case E: cells_of => [cs|] // + + + xy yz fx kz.
move: (bound_of _ _ (lower r)) (cells_of_sound R E) => l.
elim=> {l cs E} [l hl _|c cs fit own ch tiled IH]; first by rewrite itv_empty.
rewrite /oapp /from_first -/from_first; case: ifP => [no /IH rest|_ ok xi zi].
  rewrite 2!(tiling_head _ own ch) => /orP[/(judgeP fit no)|xi]; first by rewrite fx.
  case/orP=> [zi|]; last exact: rest.
  by have := le_trans xy yz; rewrite leNgt (itv_before zi xi).
apply: (until_lastP (TilingCons fit own ch tiled) ok _ zi) => //.
move: xi zi; rewrite !itv_boundlr => /andP[lx _] /andP[_ zh].
by rewrite (le_trans lx) ?(le_trans _ zh).
Qed.

End Soundness.
