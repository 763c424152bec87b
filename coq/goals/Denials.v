(** Goals that deny a number of solutions, or that there are finitely many. *)

From Coq Require List.
From Rootcert Require Import Prelude Definitions Numbers Endpoints Ranges.
From Rootcert Require Import Cells SignTable Formulas FormulaClaims.
From Rootcert Require Import RealExpressions RealGoals Propositions Terms FormulaGoals.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive denial := NotExactly of nat | NotFinitely.

(** No list holds all that has the property [P]. *)
Definition unlisted (T : Type) (P : T -> Prop) : Prop :=
  ~ exists l, forall x, P x -> List.In x l.

Definition denied (K : lexicon) (p : proposition comparison) (d : denial) : Prop :=
  if d is NotExactly n then ~ has_card (fun x : K => says p x) n
  else unlisted (fun x : K => says p x).

Definition holds_on_gap (t : table) (f : sentence) : bool :=
  let holds := judge t f true in on_cells t whole_line (has (fun c => is_gap c && holds c)).

Definition shows_denial (c : tabulated) (p : proposition comparison) (d : denial) : bool :=
  let: Tabulated _ t := c in
  if sentence_of p isn't Some f then false else
  if holds_on_gap t f then true else
  if (d, count_solutions t whole_line f) is (NotExactly n, Some k) then k != n else false.

Lemma has_card_unique (T : Type) (P : T -> Prop) m n : has_card P m -> has_card P n -> m = n.
Proof.
suff bound i j : has_card P i -> has_card P j -> (i <= j)%N.
  by move=> M N; apply/eqP; rewrite eqn_leq !bound.
move=> [k [distinct [<- K]]] [l [_ [<- L]]].
by apply/ssrnat.leP/List.NoDup_incl_length => // x /K/L.
Qed.

Lemma unlisted_card (T : Type) (P : T -> Prop) n : unlisted P -> ~ has_card P n.
Proof. by move=> many [l [_ [_ mem]]]; apply: many; exists l => x /mem. Qed.

Section Soundness.
Variable K : lexicon.

Lemma fresh_between (l : seq K) a b : a < b -> exists2 x, a < x < b & ~ List.In x l.
Proof.
elim: l a b => [|y l IH] a b /midf_lt[am mb]; first by exists ((a + b) / 2%:R); rewrite ?am.
move: (_ / _) am mb => m am mb; case: (lerP m y) => side.
  have [x /andP[ax xm] new] := IH a m am; exists x; first by rewrite ax (lt_trans xm).
  by case=> // E; move: side; rewrite E leNgt xm.
have [x /andP[mx xb] new] := IH m b mb; exists x; first by rewrite xb (lt_trans am).
by case=> // E; move: mx; rewrite -E ltNge ltW.
Qed.

Lemma gap_unlisted c : is_gap c -> member K c \in extent K c -> unlisted (fun x => x \in extent K c).
Proof.
case: c => // from s to _; rewrite /extent; move: (member _ _) => a own [l listed].
suff [b ab room] : exists2 b, a < b & (BLeft b <= place_value K (true, to))%O.
  have [x /andP[ax xb] []] := fresh_between l ab; apply: listed.
  move: own; rewrite !itv_boundlr => /andP[left _]; apply/andP; split.
    by apply: le_trans left _; apply: ltW ax.
  exact: le_trans room.
move: own; rewrite itv_boundlr => /andP[_]; case: to {listed} => [[|b|]|r] // ab.
- by exists (of_bigQ b).
- by exists (a + 1); rewrite ?ltrDl ?ltr01.
by exists (root_of K r).
Qed.

Lemma holds_on_gap_sound t f : holds_on_gap t f -> unlisted (fun x : K => true_at f x).
Proof.
rewrite /holds_on_gap /on_cells; case E: cells_of => [cs|] //.
move: (bound_of _ _ (lower _)) (cells_of_sound K E) => l.
elim=> {l cs E} // c cs fit own _ _ IH /orP[/andP[gap yes] [l listed]|/IH //].
by apply: (gap_unlisted gap own); exists l => x /(judgeP fit yes)/listed.
Qed.

Theorem denial_sound c p d : shows_denial c p d -> denied K p d.
Proof.
case: c => part t; rewrite /shows_denial; case F: sentence_of => [f|] //.
case: ifP => [/holds_on_gap_sound many _|_].
  have : unlisted (fun x : K => says p x).
    by case=> l listed; apply: many; exists l => x /(sentence_ofP x F)/listed.
  by case: d => // n; apply: unlisted_card.
case: d => // n; case C: count_solutions => [k|] // /eqP other N; apply/other/(has_card_unique _ N).
have [s [us mem <-]] := count_solutions_sound K C.
by apply: has_card_seq => // x; rewrite mem; apply: sentence_ofP.
Qed.

End Soundness.
