(** Real terms with [abs], [min], [max], division and square roots, and comparisons
    between them, as a goal spells them. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Connectives Numbers IntPoly GaussianPoly Formulas.
From Rootcert Require Import Expressions RealExpressions RealGoals SquareRoots Propositions.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** Reals, with their spelling of the other functions. *)
Record lexicon := Lexicon {
  reals_of :> reals;
  absolute : reals_of -> reals_of;
  minimum : reals_of -> reals_of -> reals_of;
  maximum : reals_of -> reals_of -> reals_of;
  square_root : reals_of -> reals_of;
  absoluteE : forall x, absolute x = `|x|;
  minimumE : forall x y, minimum x y = Num.min x y;
  maximumE : forall x y, maximum x y = Num.max x y;
  square_rootE : forall x, square_root x = Num.sqrt x }.

Definition any_lexicon (R : rcfType) : lexicon :=
  @Lexicon (any_reals R) (fun x : R => `|x|) (fun x y : R => Num.min x y)
    (fun x y : R => Num.max x y) (fun x : R => Num.sqrt x)
    (fun _ => erefl) (fun _ _ => erefl) (fun _ _ => erefl) (fun _ => erefl).

Inductive term :=
| Flat of expr | SquareRoot of expr
| Sum of term & term | Opposed of term | Product of term & term
| Quotient of term & term | Reciprocal of term
| Raise of term & nat | Repeat of term & nat
| Absolute of term | Minimum of term & term | Maximum of term & term.

(** The standard library's [>=] is no notation for its [<=]. *)
Inductive verb := Is of comparator | IsAtLeast.

Definition comparison := (verb * term * term)%type.

Section Meaning.
Variable K : lexicon.

Fixpoint term_value (x : K) (t : term) : K :=
  match t with
  | Flat e => value (numbers K) x e
  | SquareRoot e => square_root (value (numbers K) x e)
  | Sum a b => term_value x a + term_value x b
  | Opposed a => - term_value x a
  | Product a b => term_value x a * term_value x b
  | Quotient a b => term_value x a / term_value x b
  | Reciprocal a => (term_value x a)^-1
  | Raise a n => power (numbers K) (term_value x a) n
  | Repeat a n => term_value x a *+ n
  | Absolute a => absolute (term_value x a)
  | Minimum a b => minimum (term_value x a) (term_value x b)
  | Maximum a b => maximum (term_value x a) (term_value x b)
  end.

Definition verb_test (v : verb) (y z : K) : bool :=
  if v is Is c then compare c y z else z <= y.

Definition verb_claim (v : verb) (y z : K) : Prop :=
  match v with
  | Is Below => less y z
  | Is BelowOrEqual => at_most y z
  | Is Equal => y = z
  | Is Unequal => y <> z
  | IsAtLeast => at_least y z
  end.

Definition comparison_test (x : K) (c : comparison) : bool :=
  let: (v, a, b) := c in verb_test v (term_value x a) (term_value x b).

Definition comparison_claim (x : K) (c : comparison) : Prop :=
  let: (v, a, b) := c in verb_claim v (term_value x a) (term_value x b).

Definition says (p : proposition comparison) (x : K) : Prop :=
  meaning (comparison_test x) (comparison_claim x) p.

End Meaning.

Definition expanded (leaf : zpoly -> bigZ -> quantity) (e : expr) : option quantity :=
  omap (fun f => leaf (ptrim (gpre f.1)) f.2) (expand_real monomial e).

Fixpoint quantity_of (t : term) : option quantity :=
  let both op a b := omap2 (Operate op) (quantity_of a) (quantity_of b) in
  match t with
  | Flat e => expanded Polynomial e
  | SquareRoot e => expanded Surd e
  | Sum a b => omap2 qadd (quantity_of a) (quantity_of b)
  | Opposed a => omap qopp (quantity_of a)
  | Product a b => both Multiply a b
  | Quotient a b => both Divide a b
  | Reciprocal a => omap (Operate Divide (whole 1)) (quantity_of a)
  | Raise a n => omap (Raised^~ n) (quantity_of a)
  | Repeat a n => omap (Operate Multiply (whole (znat n))) (quantity_of a)
  | Absolute a => omap Magnitude (quantity_of a)
  | Minimum a b => both Least a b
  | Maximum a b => both Greatest a b
  end.

(** The signs of the left side less the right. *)
Definition verb_signs (v : verb) : signs :=
  match v with
  | Is Below => Signs true false false
  | Is BelowOrEqual => Signs true true false
  | Is Equal => Signs false true false
  | Is Unequal => Signs true false true
  | IsAtLeast => Signs false true true
  end.

Definition sentence_of (p : proposition comparison) : option sentence :=
  let atom (c : comparison) :=
    omap2 (fun a b => (verb_signs c.1.1, qsub a b)) (quantity_of c.1.2) (quantity_of c.2) in
  omap remove_roots (translate atom (of_proposition p)).

Section Soundness.
Variable K : lexicon.

Lemma quantity_ofP (x : K) t q : quantity_of t = Some q -> quantity_at x q = term_value x t.
Proof.
have leaf e p d : expand_real monomial e = Some (p, d) ->
    (of_zpoly (ptrim (gpre p))).[x] / of_bigZ d = value (numbers K) x e.
  move=> E; have := expand_real_sound e (denotes_monomial x%:C%C); rewrite E of_zpoly_trim.
  by case/denotes_real => d0 ->; rewrite mulrC mulKf ?gt_eqF.
elim: t q => [e|e|a A b B|a A|a A b B|a A b B|a A|a A n|a A n|a A|a A b B|a A b B] q;
  cbn [quantity_of term_value]; rewrite ?absoluteE ?minimumE ?maximumE ?square_rootE ?powerE.
1,2: by rewrite /expanded; case E: expand_real => [[p d]|] // [<-]; rewrite -(leaf _ _ _ E).
all: case: (quantity_of a) A => // u /(_ u erefl)<-.
all: try case: (quantity_of b) B => // v /(_ v erefl)<-.
all: move=> /Some_inj<-; rewrite ?qaddE ?qoppE //.
  by rewrite -[RHS]div1r -[1 in RHS](wholeE x 1).
by rewrite -mulr_natl -of_bigZ_nat -(wholeE x).
Qed.

Lemma verb_signsE v (y z : K) : allows (verb_signs v) (sgz (y - z)) = verb_test v y z.
Proof. by rewrite allowsE subr_gt0 subr_lt0; case: v => [[]|] /=; case: ltgtP. Qed.

Lemma verbP v (y z : K) : reflect (verb_claim v y z) (verb_test v y z).
Proof.
by case: v => [[]|]; [apply: lessP|apply: at_mostP|apply: eqP|apply: (negPP eqP)|apply: at_leastP].
Qed.

Lemma sentence_ofE p f (x : K) : sentence_of p = Some f ->
  true_at f x = truth (comparison_test x) (of_proposition p).
Proof.
rewrite /sentence_of; case E: translate => [g|] // [<-]; rewrite remove_rootsE.
apply: translateP E => -[[v a] b] c /=; case A: (quantity_of a) => [u|] //.
case B: (quantity_of b) => [w|] // [<-] /=.
by rewrite qsubE (quantity_ofP x A) (quantity_ofP x B) verb_signsE.
Qed.

Theorem sentence_ofP p f (x : K) : sentence_of p = Some f -> reflect (says p x) (true_at f x).
Proof. by move/sentence_ofE->; apply: meaningP => -[[v a] b]; apply: verbP. Qed.

End Soundness.
