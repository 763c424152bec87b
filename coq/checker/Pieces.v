(** The claim [solve]: the solutions of a formula are the points of some intervals. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Counts Connectives Numbers IntPoly Endpoints Ranges.
From Rootcert Require Import Cells SignTable Formulas FormulaClaims.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The mark [m] of a claim is the mark [n] of a table. *)
Definition same_mark (m n : mark) : bool :=
  match m, n with
  | Known a, Known b => place_le true a true b && place_le true b true a
  | Known (At x), RootOf d =>
    [&& qltb (before d) x, qltb x (after d) & psign (vanishing d) x == 0]
  | RootOf c, RootOf d =>
    [&& peqb (vanishing c) (vanishing d), qleb (before d) (before c),
        qleb (after c) (after d) & crosses c]
  | _, _ => false
  end.

Definition same_place (p q : place) : bool :=
  if p.1 == q.1 then same_mark p.2 q.2 else false.

(** If [started], the first piece began before the first cell. *)
Fixpoint runs_are (has_value : bool -> cell -> bool) (started : bool) (cs : seq cell)
    (pieces : seq (place * place)) : bool :=
  if cs isn't c :: cs then nilp pieces && ~~ started else
  if has_value false c then ~~ started && runs_are has_value false cs pieces else
  if pieces isn't (u, v) :: later then false else
  [&& has_value true c, started || same_place u (left_place c)
    & if same_place v (right_place c) then runs_are has_value false cs later
      else runs_are has_value true cs pieces].

Definition check_solve t r (f : sentence) (pieces : seq (place * place)) : bool :=
  on_cells t r (fun cs => runs_are (judge t f) false cs pieces).

Section Soundness.
Variables (R : rcfType) (t : table).

Lemma same_placeP p q : lone R q.2 -> same_place p q ->
  lone R p.2 /\ place_value R p = place_value R q.
Proof.
case: p q => s m [s' n]; rewrite /same_place /place_value /=; case: eqP => // <-.
case: m n => [a|c] [b|d] //=.
- by case: a b => [|x|] [|y|] //= _; rewrite -!(of_bigQ_le R) -eq_le => /eqP->.
- case: a => // x /(_ (of_bigQ x)) only.
  rewrite -!(of_bigQ_lt R) (psign_eq0 R) andbA => /(etrans (esym only))/eqP<-.
  by [].
rewrite (peqbE R) -!(of_bigQ_le R) => only /and4P[/eqP same lo hi /(root_ofP R)[c_in c_root]].
have inner x : x \in bracket R c -> root (of_zpoly (vanishing c)) x -> x = root_of R d.
  move=> xi px; apply/eqP; rewrite -only -same px andbT.
  by apply: subitvP xi; apply/andP.
split=> [x|]; last by rewrite (inner _ c_in c_root).
by apply/andP/eqP => [[xi px]|->] //; rewrite (inner _ c_in c_root) (inner x).
Qed.

Definition in_pieces (x : R) (pieces : seq (place * place)) : bool :=
  has (fun p => x \in Interval (place_value R p.1) (place_value R p.2)) pieces.

Definition lone_ends (p : place * place) : Prop := lone R p.1.2 /\ lone R p.2.2.

(** What [runs_are] shows of the solutions [P] from [l] on. *)
Let described (started : bool) l (P : pred R) (pieces : seq (place * place)) : Prop :=
  if ~~ started then List.Forall lone_ends pieces /\ forall x, P x = in_pieces x pieces else
  if pieces isn't (_, v) :: later then False else
  [/\ lone R v.2, List.Forall lone_ends later, (l <= place_value R v)%O
    & forall x, P x = (x \in Interval l (place_value R v)) || in_pieces x later].

Lemma runs_areP f h l cs started pieces : tiling (fits R t) h l cs ->
    runs_are (judge t f) started cs pieces ->
  described started l (fun x => (x \in Interval l h) && true_at f x) pieces.
Proof.
move=> tiled; elim: tiled started pieces => {l cs} [l hl|c cs fit own ch _ IH] started pieces.
  by case: pieces started => // -[] // _; split=> // x; rewrite itv_empty.
rewrite /runs_are -/runs_are; case: ifP => [no|_].
  case: started => // /IH[ends mem]; split=> // x; rewrite -mem tiling_head // andb_orl.
  by case xi: (x \in extent R c); rewrite // (judgeP fit no xi) andbF.
case: pieces => // -[u v] later /and3P[yes first rest].
have [lone_left lone_right _] := fit; have wide := ltW (lt_in_itv own).
have step x : (x \in Interval (place_value R (left_place c)) h) && true_at f x =
    (x \in extent R c) || (x \in Interval (place_value R (right_place c)) h) && true_at f x.
  rewrite tiling_head // andb_orl.
  by case xi: (x \in extent R c); rewrite // (judgeP fit yes xi).
have : described true (place_value R (left_place c))
    (fun x => (x \in Interval (place_value R (left_place c)) h) && true_at f x) ((u, v) :: later).
  case: ifP rest => [/(same_placeP lone_right)[lone_v E] /IH[ends mem]|_ /IH[? ? cv mem]].
    by split; rewrite ?E // => x; rewrite step mem.
  by split=> [|||x] //; [apply: le_trans cv|rewrite step mem orbA -itv_join].
case: started first => // /(same_placeP lone_left)[lone_u <-] [lone_v ends _ mem].
by split=> //; constructor.
Qed.

Theorem check_solve_sound r f pieces : check_solve t r f pieces ->
  List.Forall lone_ends pieces /\
  forall x, (x \in range_interval R r) && true_at f x = in_pieces x pieces.
Proof.
rewrite /check_solve /on_cells; case E: cells_of => [cs|] //.
exact: (runs_areP (started := false) (cells_of_sound R E)).
Qed.

End Soundness.
