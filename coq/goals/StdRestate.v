(** Exported statements over the standard library's [R], and their tactic. *)

From Coq Require Import Reals.
From Rootcert Require Import Prelude Definitions Counts Numbers StdReal ComplexParts.
From Rootcert Require Import GaussianPoly Certificate Expressions RealExpressions.
From Rootcert Require Import StdExpressions RealGoals StdGoals.
From Rootcert Require Import Spelling Statements Restate.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The interval as a condition, written as the standard library writes it. *)
Definition condition (i : interval R) (x : R) : Prop :=
  let above s a := if s then Rle a x else Rlt a x in
  let below t b := if t then Rlt x b else Rle x b in
  match i with
  | Interval (BSide s a) (BSide t b) => above s a /\ below t b
  | Interval (BSide s a) (BInfty false) => above s a
  | Interval (BInfty true) (BSide t b) => below t b
  | Interval (BInfty true) (BInfty false) => True
  | _ => False
  end.

Lemma conditionP i x : reflect (condition i x) (x \in i).
Proof.
have aboveP s a : reflect (if s then Rle a x else Rlt a x) (a < x ?<= if s).
  by case: s; [apply: RleP | apply: RltP].
have belowP t b : reflect (if t then Rlt x b else Rle x b) (x < b ?<= if ~~ t).
  by case: t; [apply: RltP | apply: RleP].
rewrite in_itv; case: i => -[s a|[]] [t b|[]] /=; rewrite ?andbT ?andbF //; try by constructor.
exact: andPP.
Qed.

Definition std_compares (rel : relation) (y : R) : Prop :=
  match rel with
  | Greater => Rlt 0 y | AtLeast => Rle 0 y | Less => Rlt y 0 | AtMost => Rle y 0
  | NotEqual => y <> 0
  end.

(** [f] is the certificate's polynomial [p], up to a positive factor. *)
Definition function_of (f : R -> R) (p : gpoly) : Prop :=
  exists2 P : {poly R}, scales (complex_poly P) p & forall x, f x = P.[x].

Section Statements.
Variables (p : gpoly) (r : range) (w : witness) (f : R -> R) (i : interval R).

Let nonzero (P : {poly R}) (fact : Prop) :
  of_gpoly [rcfType of R] p != 0 /\ fact -> scales (complex_poly P) p -> P != 0.
Proof.
move=> [p0 _] /scales_neq0/(_ p0).
by apply: contraNneq => ->; rewrite /complex_poly map_poly0.
Qed.

Theorem std_count n b o : check p (OnLine r) (CountClaim false n b o) w ->
  function_of f p -> i = range_interval _ r -> has_zeros f (condition i) n.
Proof.
move=> ok [P Pp fP] ir; rewrite -(real_count ok Pp ir).
exact: nroots_has_zeros (conditionP i) (nonzero (check_sound _ ok) Pp) fP.
Qed.

Theorem std_bound bound : check p (OnLine r) (BoundClaim bound) w ->
  function_of f p -> i = range_interval _ r ->
  exists n k, has_zeros f (condition i) n /\ (n + 2 * k = bound)%N.
Proof.
move=> ok [P Pp fP] /(real_bound ok Pp)[k <-]; exists (nroots P i), k; split=> //.
exact: nroots_has_zeros (conditionP i) (nonzero (check_sound _ ok) Pp) fP.
Qed.

Theorem std_distinct n b o : check p (OnLine r) (CountClaim true n b o) w ->
  function_of f p -> i = range_interval _ r ->
  has_card (fun x => condition i x /\ f x = 0) n.
Proof.
move=> ok [P Pp fP] ir; rewrite -(real_count ok Pp ir) /ndistinct sum1_count -size_filter.
apply: has_card_seq => [|x]; first by rewrite filter_uniq ?uniq_rootsR.
rewrite mem_filter mem_rootsR ?(nonzero (check_sound _ ok) Pp) // fP.
by apply: andPP; [apply: conditionP | apply: eqP].
Qed.

Theorem std_sign rel : check p (OnLine r) (SignClaim rel) w ->
  function_of f p -> i = range_interval _ r ->
  forall x, condition i x -> std_compares rel (f x).
Proof.
move=> ok [P Pp fP] ir x /conditionP/(real_sign ok Pp ir); rewrite fP.
by case: (rel) => /=; [move/RltP | move/RleP | move/RltP | move/RleP | move/eqP].
Qed.

End Statements.

(** A statement about the whole line has no condition. *)
Lemma has_card_everywhere (P : R -> Prop) n :
  has_card (fun x => True /\ P x) n -> has_card P n.
Proof.
by case=> l [? [? lP]]; exists l; do 2!split=> //; move=> x; split=> [/lP[]|?] //; apply/lP.
Qed.

Lemma forall_everywhere (P : R -> Prop) : (forall x, True -> P x) -> forall x, P x.
Proof. by move=> + x; apply. Qed.

#[global] Strategy expand [std_reals].

Ltac read_R t :=
  lazymatch t with
  | IZR ?n => uconstr:(StdInteger n)
  | Rplus ?a ?b => let a := read_R a in let b := read_R b in uconstr:(Plus a b)
  | Rminus ?a ?b => let a := read_R a in let b := read_R b in uconstr:(Plus a (Opposite b))
  | Rmult ?a ?b => let a := read_R a in let b := read_R b in uconstr:(Times a b)
  | Rdiv ?a ?b => let a := read_R a in let b := read_R b in uconstr:(Times a (Inverse b))
  | Ropp ?a => let a := read_R a in uconstr:(Opposite a)
  | pow ?a ?n => let a := read_R a in uconstr:(StdPower a n)
  | _ => uconstr:(Unknown)
  end.

Ltac read_condition A :=
  let ends l h := constr:(@Interval R l h) in
  lazymatch A with
  | fun x => Rlt ?a x /\ Rlt x ?b => ends (BRight a) (BLeft b)
  | fun x => Rlt ?a x /\ Rle x ?b => ends (BRight a) (BRight b)
  | fun x => Rle ?a x /\ Rlt x ?b => ends (BLeft a) (BLeft b)
  | fun x => Rle ?a x /\ Rle x ?b => ends (BLeft a) (BRight b)
  | fun x => Rlt ?a x => ends (BRight a) (BInfty R false)
  | fun x => Rle ?a x => ends (BLeft a) (BInfty R false)
  | fun x => Rlt x ?b => ends (BInfty R true) (BLeft b)
  | fun x => Rle x ?b => ends (BInfty R true) (BRight b)
  | fun x => True => ends (BInfty R true) (BInfty R false)
  end.

Ltac spell_function :=
  lazymatch goal with |- function_of ?f ?p =>
    let body := eval cbv beta delta [f] in (f R0) in
    let e := read_R body in by_test (@spells_functionP std_reals e p)
  end.

Ltac spell_real :=
  lazymatch goal with |- ?x = of_bigQ ?q =>
    let e := read_R x in by_test (@spells_rationalP std_reals e q)
  end.

Ltac over_R checked :=
  let f := fresh in intro f;
  lazymatch goal with
  | |- has_card (fun x => f x = _) _ => refine (has_card_everywhere _)
  | |- forall x, _ -> _ => idtac
  | |- forall x, @?P x => refine (@forall_everywhere P _)
  | |- _ => idtac
  end;
  lazymatch goal with
  | |- has_zeros _ ?A _ =>
    let i := read_condition A in refine (std_count (f := f) (i := i) checked _ _)
  | |- exists n k, has_zeros _ ?A n /\ _ =>
    let i := read_condition A in refine (std_bound (f := f) (i := i) checked _ _)
  | |- has_card (fun x => @?A x /\ _) _ =>
    let i := read_condition A in refine (std_distinct (f := f) (i := i) checked _ _)
  | |- forall x, @?A x -> _ =>
    let i := read_condition A in refine (std_sign (f := f) (i := i) checked _ _)
  end; [spell_function | spell_interval ltac:(idtac; spell_real)].
