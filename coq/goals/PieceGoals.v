(** Exported statements that list the solutions of a formula, or add up the
    multiplicities of the roots at which it holds. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions SolutionSets Counts Connectives Numbers IntPoly.
From Rootcert Require Import Endpoints Ranges Cells Formulas FormulaClaims Pieces.
From Rootcert Require Import Expressions RealExpressions RealGoals Propositions Terms.
From Rootcert Require Import FormulaGoals.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive number := Rational of expr | Algebraic (p from to : expr).

(** A flag says that the end belongs to the piece. *)
Inductive piece :=
| Single of number
| Span of bool & number & number & bool
| Onwards of bool & number
| UpTo of number & bool
| Everything.

Section Meaning.
Variable K : lexicon.
Local Notation val := (value (numbers K)).

(** Each irrational end is introduced by a quantifier, ahead of the rest [k]. *)
Definition with_number (n : number) (k : K -> Prop) : Prop :=
  match n with
  | Rational e => k (val 0 e)
  | Algebraic p a b =>
    exists r, is_the r (fun x => less (val 0 a) x /\ less x (val 0 b) /\ val x p = val 0 Zero) /\ k r
  end.

Definition precedes (closed : bool) (x y : K) : Prop := if closed then at_most x y else less x y.

Definition with_piece (p : piece) (k : (K -> Prop) -> Prop) : Prop :=
  match p with
  | Single n => with_number n (fun a => k (fun x => x = a))
  | Span s m n t =>
    with_number m (fun a => with_number n (fun b => k (fun x => precedes s a x /\ precedes t x b)))
  | Onwards s m => with_number m (fun a => k (fun x => precedes s a x))
  | UpTo n t => with_number n (fun b => k (fun x => precedes t x b))
  | Everything => k (fun _ => True)
  end.

Fixpoint with_pieces (ps : seq piece) (k : (K -> Prop) -> Prop) : Prop :=
  if ps isn't p :: ps then k (fun _ => False) else
  with_piece p (fun A => if ps is [::] then k A
                         else with_pieces ps (fun B => k (fun x => A x \/ B x))).

Definition solutions_are bounds (p : proposition comparison) (ps : seq piece) : Prop :=
  with_pieces ps (fun A => forall x : K, bounded and bounds x (says p x) <-> A x).

End Meaning.

Definition mark_of (n : number) : option mark :=
  match n with
  | Rational e => omap (Known \o At) (rational e)
  | Algebraic p a b =>
    obind (fun p => omap2 (fun a b => RootOf (Crossing p a b)) (rational a) (rational b))
          (numerator (expand_real monomial p))
  end.

Definition places_of (p : piece) : option (place * place) :=
  let bottom := (false, Known MinusInfinity) in let top := (true, Known PlusInfinity) in
  match p with
  | Single n => omap (fun m => ((true, m), (false, m))) (mark_of n)
  | Span s m n t => omap2 (fun a b => ((s, a), (~~ t, b))) (mark_of m) (mark_of n)
  | Onwards s m => omap (fun a => ((s, a), top)) (mark_of m)
  | UpTo n t => omap (fun b => (bottom, (~~ t, b))) (mark_of n)
  | Everything => Some (bottom, top)
  end.

Definition all_places (ps : seq piece) : option (seq (place * place)) :=
  foldr (fun p => omap2 cons (places_of p)) (Some [::]) ps.

Definition shows_pieces (c : tabulated) bounds p (ps : seq piece) : bool :=
  let: Tabulated _ t := c in
  with_formula bounds p (fun r f => oapp (check_solve t r f) false (all_places ps)).

Section Soundness.
Variable K : lexicon.

Lemma with_numberP n m (k : K -> Prop) : mark_of n = Some m -> lone K m ->
  (forall a, (forall s, place_value K (s, m) = BSide s a) -> k a) -> with_number n k.
Proof.
case: n => [e|p a b] /=.
  by case E: rational => [q|] // [<-] _; apply; rewrite (rationalP _ E).
case P: numerator => [q|] //=; case A: (rational a) => [u|] //=.
case B: (rational b) => [v|] // [<-] only kP; exists (root_of K (Crossing q u v)).
split=> [x|]; last exact: kP.
have [d /lt0r_neq0/negbTE d0 qE] := numeratorP K P.
have := only x; rewrite in_itv /= rootE qE mulf_eq0 d0 /= -andbA (rationalP _ A) (rationalP _ B).
move=> E; split=> [[/lessP ax [/lessP xb /eqP px]]|/eqP]; first by apply/eqP; rewrite -E ax xb.
by rewrite -E => /and3P[/lessP ? /lessP ? /eqP].
Qed.

Lemma precedesP s (x y : K) : reflect (precedes s x y) (x < y ?<= if s).
Proof. by case: s; [apply: at_mostP|apply: lessP]. Qed.

Lemma with_pieceP p u (k : (K -> Prop) -> Prop) : places_of p = Some u -> lone_ends K u ->
    (forall A, (forall x, reflect (A x) (x \in Interval (place_value K u.1) (place_value K u.2))) ->
       k A) ->
  with_piece p k.
Proof.
case: p => [m|s m n t|s m|m t|]; rewrite /places_of /with_piece; last first.
  by case=> <- _; apply=> x; left.
all: case M: (mark_of m) => [a|] //; try case N: (mark_of n) => [b|] //.
all: move=> [<-] [lone_a lone_b] kP; apply: (with_numberP M) => // y yE.
- by apply: kP => x; rewrite yE in_itv /= negbK; apply: precedesP.
- by apply: kP => x; rewrite yE in_itv /= andbT; apply: precedesP.
- apply: (with_numberP N) => // z zE; apply: kP => x.
  by rewrite yE zE in_itv /= negbK; apply: andPP; apply: precedesP.
by apply: kP => x; rewrite !yE itvxx; apply: eqP.
Qed.

Lemma with_piecesP ps us (k : (K -> Prop) -> Prop) :
    all_places ps = Some us -> List.Forall (lone_ends K) us ->
  (forall A, (forall x, reflect (A x) (in_pieces x us)) -> k A) -> with_pieces ps k.
Proof.
elim: ps us k => [_ k [<-] _|p ps IH us k]; first by apply=> x; right.
rewrite [all_places _]/=; case U: places_of => [u|] //; case V: (all_places ps) => [vs|] // [<-].
case/List.Forall_cons_iff => lone_u lone_vs kP; apply: (with_pieceP U) => // A AP.
case: ps IH V => [_ [E]|q ps IH V].
  by apply: kP => x; rewrite -E /= orbF.
apply: (IH _ (fun B => k (fun x => A x \/ B x)) V lone_vs) => B BP.
by apply: kP => x; apply: (orPP (AP x) (BP x)).
Qed.

Theorem solutions_sound c bounds p ps : shows_pieces c bounds p ps -> solutions_are K bounds p ps.
Proof.
case: c => part t; rewrite /shows_pieces /with_formula.
case B: range_of => [r|] //; case F: sentence_of => [f|] //=.
case U: all_places => [us|] // /(check_solve_sound K)[ends mem].
apply: (with_piecesP U ends) => A AP x; have P := boundedP x B F; rewrite mem in P.
by split=> [/P/AP|/AP/P].
Qed.

Theorem root_sum_sound c e b n (P := poly_value (numbers K) 0 e) bounds :
    shows_roots c (integer_poly e) (Passes bounds) (PHolds b) n ->
  nroots_where P (fun x : K => let holds := boolean_value (comparison_test x) b in
                               if bounds is Always then holds else passes x bounds && holds) = n.
Proof.
case: c => part t; rewrite /shows_roots /with_formula.
case B: range_of => [r|] //; case F: sentence_of => [f|] //=.
case E: integer_poly => [q|] // /eqP/(count_roots_sound (integer_polyP K E))[_ <-].
apply: eq_bigl => x; rewrite (sentence_ofE x F) /= of_booleanE.
rewrite (sameP (boundsP x B) (@idP (passes x bounds))).
by case: (bounds).
Qed.

End Soundness.
