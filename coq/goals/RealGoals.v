(** Goals about real numbers as data, and the problems that they come down to. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly Endpoints.
From Rootcert Require Import ComplexParts GaussianPoly Shapes RealLine Certificate.
From Rootcert Require Import Expressions RealExpressions Problems.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive comparator := Below | BelowOrEqual | Equal | Unequal.

Definition compare (R : numDomainType) (c : comparator) (x y : R) : bool :=
  match c with
  | Below => x < y | BelowOrEqual => x <= y | Equal => x == y | Unequal => x != y
  end.

(** Booleans, as Mathematical Components writes them. *)
Inductive test := Always | Both of test & test | Compare of comparator & expr & expr.

(** Propositions, as the standard library writes them. *)
Inductive formula :=
| Truth
| Passes of test
| Conjunction of formula & formula
| Relates of comparator & expr & expr
| AboveOrEqual of expr & expr.

Inductive end_expr := Finite of bool & expr | Infinite of bool.

Inductive real_goal :=
| Inequality (premise conclusion : formula)
| RootCount (distinct : bool) (p : expr) (l h : end_expr) (n : nat)
| Solutions (f : formula) (n : nat).

Section Meaning.
Variable K : reals.
Local Notation val := (value (numbers K)).

Fixpoint passes (x : K) (t : test) : bool :=
  match t with
  | Always => true
  | Both s t => passes x s && passes x t
  | Compare c a b => compare c (val x a) (val x b)
  end.

Fixpoint satisfies (x : K) (f : formula) : Prop :=
  match f with
  | Truth => True
  | Passes t => passes x t
  | Conjunction f g => satisfies x f /\ satisfies x g
  | Relates Below a b => less (val x a) (val x b)
  | Relates BelowOrEqual a b => at_most (val x a) (val x b)
  | Relates Equal a b => val x a = val x b
  | Relates Unequal a b => val x a <> val x b
  | AboveOrEqual a b => at_least (val x a) (val x b)
  end.

Definition end_value (e : end_expr) : itv_bound K :=
  match e with Finite s a => BSide s (val 0 a) | Infinite s => BInfty K s end.

Definition real_meaning (g : real_goal) : Prop :=
  match g with
  | Inequality premise conclusion =>
    forall x, satisfies x premise -> satisfies x conclusion
  | RootCount distinct p l h n =>
    (if distinct then @ndistinct K else @nroots K)
      (poly_value (numbers K) 0 p) (Interval (end_value l) (end_value h)) = n
  | Solutions f n => has_card (satisfies^~ f) n
  end.

End Meaning.

(** * From goals to problems *)

Definition atom := (comparator * expr * expr)%type.

Fixpoint test_atoms (t : test) : seq atom :=
  match t with
  | Always => [::]
  | Both s t => test_atoms s ++ test_atoms t
  | Compare c a b => [:: (c, a, b)]
  end.

Fixpoint atoms (f : formula) : seq atom :=
  match f with
  | Truth => [::]
  | Passes t => test_atoms t
  | Conjunction f g => atoms f ++ atoms g
  | Relates c a b => [:: (c, a, b)]
  | AboveOrEqual a b => [:: (BelowOrEqual, b, a)]
  end.

Definition is_equation (a : atom) : bool := if a.1.1 is Equal then true else false.

Definition is_unknown (e : expr) : bool := if e is Unknown then true else false.

Definition ray (a : atom) : option range :=
  let: (c, l, r) := a in
  let ray closed :=
    if is_unknown l
    then omap (fun b => Range MinusInfinity false (At b) closed) (rational r)
    else if is_unknown r
    then omap (fun a => Range (At a) closed PlusInfinity false) (rational l)
    else None in
  match c with Below => ray false | BelowOrEqual => ray true | _ => None end.

Fixpoint range_of (bounds : seq atom) : option range :=
  if bounds isn't a :: bounds then Some (Range MinusInfinity false PlusInfinity false)
  else if (ray a, range_of bounds) is (Some r, Some s) then Some (range_meet r s)
  else None.

Definition difference (a b : expr) : option zpoly :=
  numerator (expand_real monomial (Plus b (Opposite a))).

(** An endpoint, and whether the end lies to the left of it. *)
Definition place_of (e : end_expr) : option (bool * endpoint) :=
  match e with
  | Finite s a => omap (fun x => (s, At x)) (rational a)
  | Infinite s => Some (s, if s then MinusInfinity else PlusInfinity)
  end.

(** A certificate's interval cannot have reversed ends. *)
Definition tidy (r : range) : range :=
  if place_le true (lower r) false (upper r) then r
  else Range (At (BigQ.Qz 0)) false (At (BigQ.Qz 0)) false.

Definition line_problem (q : question) (p : option zpoly) (r : option range) :=
  if (p, r) is (Some p, Some r)
  then Some (Problem (gpreal (ptrim p)) (OnLine (tidy r)) q) else None.

Definition count_inside (distinct : bool) : nat -> question :=
  CountIs distinct (fun k => if k is Inside then true else false).

Definition relation_of (c : comparator) : option relation :=
  match c with
  | Below => Some Greater | BelowOrEqual => Some AtLeast | Unequal => Some NotEqual
  | Equal => None
  end.

Definition real_problem (g : real_goal) : option problem :=
  match g with
  | Inequality premise conclusion =>
    if atoms conclusion isn't [:: (c, a, b)] then None else
    if relation_of c isn't Some rel then None else
    line_problem (SignIs rel) (difference a b) (range_of (atoms premise))
  | RootCount distinct p l h n =>
    if (place_of l, place_of h) isn't (Some (s, a), Some (t, b)) then None else
    line_problem (count_inside distinct n) (integer_poly p) (Some (Range a s b (~~ t)))
  | Solutions f n =>
    if filter is_equation (atoms f) isn't [:: (_, a, b)] then None else
    line_problem (count_inside true n) (difference b a)
      (range_of (filter (predC is_equation) (atoms f)))
  end.

Section Soundness.
Variable K : reals.
Local Notation val := (value (numbers K)).

Definition atom_holds (x : K) (a : atom) : bool :=
  compare a.1.1 (val x a.1.2) (val x a.2).

Lemma atomsP x f : reflect (satisfies x f) (all (atom_holds x) (atoms f)).
Proof.
elim: f => [|t|f IHf g IHg|c a b|a b] /=; rewrite ?andbT.
- by left.
- suff -> : all (atom_holds x) (test_atoms t) = passes x t by apply: idP.
  by elim: t => //= [s <- t <-|c a b]; rewrite ?all_cat ?andbT.
- by rewrite all_cat; apply: andPP.
- by case: c; [apply: lessP|apply: at_mostP|apply: eqP|apply: (negPP eqP)].
exact: at_leastP.
Qed.

Lemma rayP a r x : ray a = Some r -> (x \in range_interval K r) = atom_holds x a.
Proof.
have unknown e : is_unknown e -> val x e = x by case: e.
case: a => [[c l] h]; rewrite /atom_holds /=.
by case: c => //; (case: ifP => [/unknown->|_]; last case: ifP => // /unknown->);
  case E: rational => [b|] // [<-]; rewrite (rationalP x E) in_itv /= ?andbT.
Qed.

Lemma range_ofP bounds r x : range_of bounds = Some r ->
  (x \in range_interval K r) = all (atom_holds x) bounds.
Proof.
elim: bounds r => [_ [<-] //|a bounds IH r] /=.
case E: ray => [s|] //; case: range_of IH => // t IH [<-].
by rewrite range_meetE (rayP x E) IH.
Qed.

Lemma place_ofP e s a : place_of e = Some (s, a) -> end_value K e = bound_of K s a.
Proof.
case: e => [t c|[] [_ <-] //] /=; case E: rational => [x|] // [<- <-].
by rewrite (rationalP _ E).
Qed.

Lemma tidyE r : range_interval K (tidy r) =i range_interval K r.
Proof.
rewrite /tidy (place_leE K); case: ifPn => // reversed x.
rewrite [LHS]itv_xx; apply/esym; apply: contraNF reversed => /lt_in_itv/ltW le.
exact: le_trans (bound_of_le K _ _).2 (le_trans le (bound_of_le K _ _).1).
Qed.

Lemma solved_count distinct n p r :
  solved K (Problem (gpreal (ptrim p)) (OnLine (tidy r)) (count_inside distinct n)) ->
  of_zpoly p != 0 :> {poly K} /\
  (if distinct then @ndistinct K else @nroots K) (of_zpoly p) (range_interval K r) = n.
Proof.
case; rewrite of_gpoly_real of_zpoly_trim map_poly_eq0 /sum_zones mul1n !addn0.
move=> p0 <-; split=> //.
by case: distinct; rewrite /= ?ncdistinct_on_line ?ncroots_on_line real_factor_real;
  apply/esym/eq_bigl/tidyE.
Qed.

Lemma has_card_seq (T : eqType) (P : T -> Prop) (s : seq T) :
  uniq s -> (forall x, reflect (P x) (x \in s)) -> has_card P (size s).
Proof.
have InP (t : seq T) x : reflect (List.In x t) (x \in t).
  by elim: t => [|y t IH]; [right|rewrite inE eq_sym; apply: orPP eqP IH].
move=> us sP; exists s; split; last by split=> // x; split=> [/InP/sP|/sP/InP].
by elim: (s) us => [_|x t IH /andP[/InP new /IH]]; constructor.
Qed.

Theorem real_goal_sound certificate g :
  settles certificate (real_problem g) -> real_meaning K g.
Proof.
case/(settles_sound K) => pb; case: g => [premise conclusion|distinct p l h n|f n] /=.
- case E: (atoms conclusion) => [|[[c a] b] []] //; case C: relation_of => [rel|] //.
  case D: difference => [p|] //; case B: range_of => [r|] // [<-] sign x /atomsP.
  rewrite -(range_ofP x B) -tidyE => /sign; have [d d0 px] := numeratorP K D.
  rewrite /gpre -map_comp map_id of_zpoly_trim px -compares_sgz sgzM gtr0_sgz //.
  rewrite mul1r compares_sgz => ok; apply/atomsP; rewrite E /= andbT.
  by case: (c) C ok => // -[<-]; rewrite /= ?subr_gt0 ?subr_ge0 // subr_eq0 eq_sym.
- case L: (place_of l) => [[s a]|] //; case H: (place_of h) => [[t b]|] //.
  case P: integer_poly => [q|] // [<-] /solved_count[_ <-].
  rewrite (place_ofP L) (place_ofP H) /range_interval /= negbK.
  by case: distinct; apply/esym; [apply: eqp_ndistinct|apply: eqp_nroots];
    apply: integer_polyP.
case E: (filter is_equation _) => [|[[c a] b] []] //.
case D: difference => [p|] //; case B: range_of => [r|] // [<-] /solved_count[p0 <-].
rewrite /ndistinct sum1_count -size_filter.
apply: has_card_seq => [|x]; first by rewrite filter_uniq ?uniq_rootsR.
suff -> : (x \in [seq y <- rootsR (of_zpoly p) | y \in range_interval K r]) =
          all (atom_holds x) (atoms f) by apply: atomsP.
have -> : all (atom_holds x) (atoms f) =
    all (atom_holds x) (filter (predC is_equation) (atoms f)) &&
    all (atom_holds x) (filter is_equation (atoms f)).
  rewrite !all_filter -all_predI; apply: eq_all => t /=.
  by case: is_equation; rewrite ?andbT.
have [d /lt0r_neq0/negbTE d0 px] := numeratorP K D.
rewrite mem_filter (range_ofP x B) mem_rootsR // rootE px mulf_eq0 d0 /= subr_eq0 E.
by have := filter_all is_equation (atoms f); rewrite E; case: (c) => //=; rewrite !andbT.
Qed.

End Soundness.
