(** Goals about the complex roots that meet a condition made of lines and circles. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions SolutionSets Connectives Numbers Identities.
From Rootcert Require Import ComplexRoots ComplexParts Gaussian GaussianPoly Shapes Discs.
From Rootcert Require Import Certificate RootSides Expressions RealExpressions RealGoals.
From Rootcert Require Import ComplexGoals Spelling Statements Propositions Curves.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive plane_goal :=
| RootsMeeting (distinct : bool) (p : expr) (b : boolean plane_atom) (n : nat)
| RootsLocated (p : expr) (b : boolean plane_atom) (cells : seq (expr * expr * nat))
| PointsMeeting (f : proposition plane_atom) (n : nat)
| SomePoint (f : proposition plane_atom)
| AllPoints (premise conclusion : proposition plane_atom).

Section Meaning.
Variable K : reals.
Local Notation holds_at f z := (meaning (plane_test z) (plane_claim z) f).
Local Notation region b := (fun z : K[i] => boolean_value (plane_test z) b).

Definition plane_meaning (g : plane_goal) : Prop :=
  let subject p := poly_value (complex_numbers K) 0 p in
  match g with
  | RootsMeeting distinct p b n => ccount distinct (subject p) (region b) = n
  | RootsLocated p b cells =>
    locates (subject p) (region b)
      [seq let: (c, r, m) := e in
           (closed_disc (value (complex_numbers K) 0 c) (value (numbers K) 0 r), m) | e <- cells]
  | PointsMeeting f n => has_card (fun z : K[i] => holds_at f z) n
  | SomePoint f => exists z : K[i], holds_at f z
  | AllPoints premise conclusion => forall z : K[i], holds_at premise z -> holds_at conclusion z
  end.

End Meaning.

Definition equation_of (a : plane_atom) : option gpoly :=
  if a isn't Equation l r then None
  else omap (gptrim \o fst) (expand_complex monomial (Plus l (Opposite r))).

(** [None] stands for the equation [p = 0]. *)
Definition atom_about (p : gpoly) (a : plane_atom) : option (option (shape * (zone -> bool))) :=
  if oapp (gpassociate p) false (equation_of a) then Some None else omap Some (curve_of a).

(** The points at which [f] holds, as the roots of [p] that meet a condition. *)
Definition as_roots_of (f : combination plane_atom) (p : gpoly) : option (gpoly * plane_condition) :=
  if translate (atom_about p) f isn't Some g then None else
  if decide (fun a => if a is None then Some false else None) g != Some false then None
  else Some (p, substitute (fun a => if a is Some c then Atom c else Fixed true) g).

Definition as_roots (f : combination plane_atom) : option (gpoly * plane_condition) :=
  ohead (pmap (as_roots_of (split_signs f)) (pmap equation_of (atoms_in f))).

Definition plane_question (g : plane_goal) : option (gpoly * plane_condition) :=
  match g with
  | RootsMeeting _ p b _ | RootsLocated p b _ =>
    omap2 (fun f => pair (gptrim f.1)) (expand_poly expand_constant None monomial p)
          (translate curve_of (split_signs (of_boolean b)))
  | PointsMeeting f _ | SomePoint f => as_roots (of_proposition f)
  | AllPoints f g => as_roots (Meet (of_proposition f) (Negation (of_proposition g)))
  end.

Definition selected (w : root_sides) (g : plane_goal) : option (seq (disc * nat)) :=
  obind (fun q => select w q.1 q.2) (plane_question g).

Definition shows_plane (w : root_sides) (g : plane_goal) : bool :=
  if selected w g isn't Some cells then false else
  match g with
  | RootsMeeting distinct _ _ n => count_selected distinct cells == n
  | RootsLocated _ _ es => spells_discs es cells
  | PointsMeeting _ n => size cells == n
  | SomePoint _ => ~~ nilp cells
  | AllPoints _ _ => nilp cells
  end.

Section Soundness.
Variable K : reals.

Lemma as_roots_ofP f q p c (z : K[i]) : as_roots_of f q = Some (p, c) ->
  truth (plane_test z) f = meets c z && root (of_gpoly K p) z.
Proof.
rewrite /as_roots_of; case T: translate => [g|] //.
case: eqP => // off [<- <-].
pose atom (a : option (shape * (zone -> bool))) :=
  if a is Some c then c.2 (side_of c.1 z) else root (of_gpoly K q) z.
have <- : truth atom g = truth (plane_test z) f.
  apply: translateP T => a b; rewrite /atom_about; case: ifP => [|_]; last first.
    by case C: curve_of => [d|] // [<-]; rewrite (curve_ofP z C).
  case E: equation_of => [r|] // /(gpassociateP K) same [<-]; rewrite /= (eqp_root same).
  case: a E => // l h /=; case D: expand_complex => [[u d]|] // [<-].
  have [/negbTE d0 uz] := expand_complexP D z.
  by rewrite of_gpoly_trim rootE uz mulf_eq0 d0 subr_eq0.
case qz: (root _ z); rewrite ?andbT ?andbF; first by apply/esym/substituteP => -[].
by apply: decide_sound off => -[] // b [<-].
Qed.

Lemma as_rootsP f p c (z : K[i]) : as_roots f = Some (p, c) ->
  truth (plane_test z) f = meets c z && root (of_gpoly K p) z.
Proof.
rewrite /as_roots -split_signsE; elim: (pmap equation_of _) => //= q others IH.
by case E: as_roots_of => [u|] //= [uE]; apply: (@as_roots_ofP _ q); rewrite E uE.
Qed.

Lemma subjectP e p d : expand_poly expand_constant None monomial e = Some (p, d) ->
  scales (poly_value (complex_numbers K) 0 e) (gptrim p).
Proof.
move=> E; have values (z : K[i]) := (@expand_sound K z _ (complex_numbers K) [rmorphism of idfun] _
  (fun=> erefl) (fun _ _ => erefl) (expand_constantP z) None 0 e I).2 _ z (denotes_monomial z).
rewrite E in values; exists (of_bigZ d).
  by rewrite -ltcR of_bigZ_complex; case: (values 0).
by apply: eq_horner => n; rewrite of_gpoly_trim hornerZ of_bigZ_complex; case: (values n%:R).
Qed.

Lemma regionP b f (z : K[i]) : translate curve_of (split_signs (of_boolean b)) = Some f ->
  boolean_value (plane_test z) b = meets f z.
Proof.
move=> T; rewrite -of_booleanE -split_signsE.
by apply/esym/(translateP _ T) => a c /curve_ofP->.
Qed.

Lemma roots_card w f q cells (P : K[i] -> Prop) : as_roots f = Some q ->
    select w q.1 q.2 = Some cells -> (forall z, reflect (P z) (truth (plane_test z) f)) ->
  has_card P (size cells).
Proof.
case: q => p c E /(select_count K true)[p0 /= <-] PP; rewrite /ncdistinct -size_filter.
apply: has_card_seq => [|z]; first by rewrite filter_uniq ?undup_uniq.
by rewrite mem_filter mem_undup mem_croots // -(as_rootsP z E).
Qed.

Theorem plane_goal_sound w g : shows_plane w g -> plane_meaning K g.
Proof.
have P (z : K[i]) := meaningP (plane_atomP z).
rewrite /shows_plane /selected; case Q: plane_question => [q|] //=.
case S: select => [cells|] //; case: g Q => [distinct e b n|e b es|f n|f|f g] /=.
1,2: case E: expand_poly => [[p d]|] //=; case T: translate => [c|] // [Q]; rewrite -Q /= in S.
- move=> /eqP<-; have [_ <-] := select_count K distinct S.
  by apply: (scales_ccount (subjectP E)) => z; apply: regionP.
- move=> /(spells_discsP K)->; have [alone inner] := select_locates K S.
  split=> [|z]; first exact: (scales_isolates (subjectP E) (frefl _) alone).
  by rewrite -(eqp_root (scales_eqp (subjectP E))) (regionP z T); apply: inner.
- by move=> Q /eqP<-; apply: (roots_card Q S).
- move=> Q; rewrite /nilp; have [[|z zs] [_ [<- mem]]] // := roots_card Q S (fun z => P z f).
  by exists z; apply/mem; left.
move=> Q /nilP none z /P fz; apply/P; apply: contraT => gz.
have [[|? ?] [_ [+ mem]]] := roots_card Q S (fun _ => idP); rewrite none // => _.
by case: ((mem z).2 _); rewrite /= fz.
Qed.

End Soundness.
