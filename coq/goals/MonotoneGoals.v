(** Goals that compare a polynomial's values at two points, each of which has
    assumptions of its own. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Connectives Monotone Numbers IntPoly Endpoints Ranges.
From Rootcert Require Import Cells SignTable Formulas FormulaClaims Expressions RealExpressions.
From Rootcert Require Import RealGoals SquareRoots Propositions Terms FormulaGoals.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Two spellings of one polynomial. The left is taken at the first point, unless [swapped]. *)
Inductive link := Link (v : verb) (swapped : bool) (left right : expr).

Section Meaning.
Variables (K : lexicon) (x y : K).

Definition linked (T : Type) (relate : verb -> K -> K -> T) (l : link) : T :=
  let: Link v swapped a b := l in let val := value (numbers K) in
  if swapped then relate v (val y a) (val x b) else relate v (val x a) (val y b).

Definition links (p : proposition link) : Prop :=
  meaning (linked (@verb_test K)) (linked (@verb_claim K)) p.

End Meaning.

(** A positive multiple of the derivative. *)
Definition slope (l : link) : option zpoly :=
  let: Link _ _ a b := l in
  if oapp pzero false (difference a b)
  then omap (ptrim \o pderiv) (numerator (expand_real monomial a)) else None.

(** The sign of the value at a solution of [f] less that at a larger solution of [g]. *)
Definition drop (t : table) (f g : sentence) (d : zpoly) : option int :=
  let keeps m := check_between t whole_line f (Atom (m, Polynomial d 1)) g in
  if pzero d then Some 0
  else if keeps (Signs false true true) then Some (-1)
  else if keeps (Signs true true false) then Some 1 else None.

(** [change] gives the sign of the value at the first point less that at the second. *)
Definition link_value (change : zpoly -> option int) (l : link) : option bool :=
  let: Link v swapped _ _ := l in
  omap (fun s : int => allows (verb_signs v) (if swapped then - s else s))
       (obind change (slope l)).

Fixpoint none_later (no_first no_last : pred cell) (cs : seq cell) : bool :=
  if cs isn't c :: rest then true else if no_first c then none_later no_first no_last rest
  else (~~ is_gap c || no_last c) && all no_last rest.

(** No solution of [f] is below one of [g]. *)
Definition never_below (t : table) (r : range) (f g : sentence) : bool :=
  on_cells t r (none_later (judge t f false) (judge t g false)).

(** The first point is below the second, equal to it, or above it. *)
Definition shows_links (c : tabulated) (first second : proposition comparison)
    (p : proposition link) : bool :=
  let: Tabulated _ t := c in
  let holds change := decide (link_value change) (of_proposition p) == Some true in
  if (sentence_of first, sentence_of second) isn't (Some f, Some g) then false else
  [&& holds (drop t f g) || never_below t whole_line f g,
      holds (fun=> Some 0) || check_forall t whole_line (Negation (Meet f g))
    & holds (omap -%R \o drop t g f) || never_below t whole_line g f].

Section Soundness.
Variable K : lexicon.
Local Notation poly p := (of_zpoly p : {poly K}).

Lemma dropP t f g d s (P : {poly K}) (x y : K) : drop t f g d = Some s -> poly d = P^`() ->
  x < y -> true_at f x -> true_at g y -> sgz (P.[x] - P.[y]) = s.
Proof.
move=> + dP xy fx gy; rewrite /drop (pzeroE K) dP; case: eqVneq => [flat [<-]|nonzero].
  by have [c _] := mean_value P xy; rewrite flat horner0 mul0r => /subr0_eq->; rewrite subrr sgz0.
have keeps m : check_between t whole_line f (Atom (m, Polynomial d 1)) g ->
    forall z, x <= z -> z <= y -> allows m (sgz P^`().[z]).
  move=> ok z xz zy; have := check_between_sound ok _ _ xz zy fx gy.
  by rewrite /true_at /= divr1 dP; apply.
case: ifP => [/keeps up [<-]|_].
  by apply: ltr0_sgz; rewrite subr_lt0; apply: rises => // z xz /(up z xz); case: sgzP.
case: ifP => // /keeps down [<-]; apply: gtr0_sgz; rewrite subr_gt0 -[_ < _]negbK -leNgt.
have : (- P).[x] < (- P).[y].
  apply: rises; rewrite ?derivN ?oppr_eq0 // => z xz /(down z xz).
  by rewrite hornerN oppr_ge0; case: sgzP.
by rewrite !hornerN -subr_gt0 opprK addrC subr_gt0 ltNge.
Qed.

Lemma never_belowP t r f g (x y : K) : never_below t r f g ->
  x \in range_interval K r -> y \in range_interval K r -> true_at f x -> true_at g y -> y <= x.
Proof.
rewrite /never_below /on_cells /range_interval; case E: cells_of => [cs|] // + + + fx gy.
move: (bound_of _ _ (lower r)) (cells_of_sound K E) => l.
elim=> {l cs E} [l hl _|c cs fit own ch tiled IH]; first by rewrite itv_empty.
rewrite /oapp /none_later -/none_later 2!(tiling_head _ own ch).
case: ifP => [no /IH rest|_ /andP[point none]].
  move=> /orP[/(judgeP fit no)|xi]; first by rewrite fx.
  by case/orP=> [yi|/(rest xi) //]; apply/ltW/(itv_before yi xi).
move=> xi /orP[yi|yi]; last first.
  suff : ~~ true_at g y by rewrite gy.
  apply: (tiling_all (P := predC (true_at g)) tiled _ none yi).
  by move=> d z fit_d no /(judgeP fit_d no) /= ->.
case/orP: xi => [xi|xi]; last exact/ltW/(itv_before yi xi).
case/orP: point => [point|no]; last by rewrite (judgeP fit no yi) in gy.
by move: xi yi; rewrite !extent_point // => /eqP-> /eqP->.
Qed.

Lemma link_valueP change (x y : K) l b :
    (forall d s (P : {poly K}), change d = Some s -> poly d = P^`() -> sgz (P.[x] - P.[y]) = s) ->
  link_value change l = Some b -> linked x y (@verb_test K) l = b.
Proof.
case: l => v swapped e1 e2 changeP; rewrite /link_value /slope /linked.
case D: difference => [q|] //; rewrite [oapp _ _ _](pzeroE K); case: eqP => // q0.
case N: numerator => [p|] //=; case C: change => [s|] // [<-].
have same z : value (numbers K) z e2 = value (numbers K) z e1.
  have [k /lt0r_neq0 k0 /(_ z)/esym/eqP] := numeratorP K D.
  by rewrite q0 horner0 mulf_eq0 (negbTE k0) /= subr_eq0 => /eqP.
have [k k0 pE] := numeratorP K N.
rewrite -(changeP _ _ (poly p) C) ?of_zpoly_trim ?of_zpoly_deriv //.
rewrite !same -!verb_signsE !pE -mulrBr sgzM (gtr0_sgz k0) mul1r -sgzN opprB.
by case: swapped.
Qed.

Theorem links_sound c first second p : shows_links c first second p ->
  forall x y : K, says first x -> says second y -> links x y p.
Proof.
case: c => part t; rewrite /shows_links.
case F: (sentence_of first) => [f|] //; case G: (sentence_of second) => [g|] //.
case/and3P=> below equal above x y /(sentence_ofP x F) fx /(sentence_ofP y G) gy.
have linkP l : reflect (linked x y (@verb_claim K) l) (linked x y (@verb_test K) l).
  by case: l => v [] a b; apply: verbP.
apply/(meaningP linkP).
have anywhere (z : K) : z \in range_interval K whole_line by [].
case: (ltgtP x y) => side; [case/orP: below|case/orP: above|case/orP: equal].
2: by move/never_belowP/(_ (anywhere x) (anywhere y) fx gy); rewrite leNgt side.
3: by move/never_belowP/(_ (anywhere y) (anywhere x) gy fx); rewrite leNgt side.
4: move=> apart; have /negP[] := check_forall_sound apart (anywhere x).
4: by apply/andP; split; [|rewrite side].
all: move/eqP; apply: decide_sound => l b; apply: link_valueP => d s P /=.
- by move=> D dP; apply: dropP D dP side fx gy.
- by case D: drop => [u|] // [<-] dP; rewrite -(dropP D dP side gy fx) -sgzN opprB.
by rewrite side subrr sgz0 => -[].
Qed.

(** The form in which the tactic states a goal with assumptions. *)
Corollary links_assuming_sound c first second premise p :
    shows_links c first second (PImplies premise p) ->
  forall x y : K, says first x -> says second y -> links x y premise -> links x y p.
Proof. exact: links_sound. Qed.

End Soundness.
