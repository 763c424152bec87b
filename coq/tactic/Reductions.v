(** Other ways to write the goals that the tactic reads. *)

From Coq Require List Ensembles.
From Rootcert Require Import Prelude Definitions RealExpressions Terms Denials.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.

Section Reductions.
Variables (T : Type) (P Q : T -> Prop).
Local Notation finitely_many := (exists n, has_card P n).

Lemma none_exists : (forall x, ~ P x) -> ~ exists x, P x.
Proof. by move=> none [x /none]. Qed.

Lemma some_fails : (exists x, ~ P x) -> ~ forall x, P x.
Proof. by move=> [x fails] /(_ x). Qed.

Lemma exists_both : (exists x, P x /\ Q x) -> exists2 x, P x & Q x.
Proof. by move=> [x []]; exists x. Qed.

Lemma same_members : (forall x, P x <-> Q x) -> Ensembles.Same_set T P Q.
Proof. by move=> same; split=> x /same. Qed.

Lemma list_exactly : finitely_many -> exists l, forall x, List.In x l <-> P x.
Proof. by move=> [n [l [_ [_ mem]]]]; exists l. Qed.

Lemma exactly_list : finitely_many -> exists l, forall x, P x <-> List.In x l.
Proof. by move=> /list_exactly[l mem]; exists l => x; split=> /mem. Qed.

Lemma list_covers : finitely_many -> exists l, forall x, P x -> List.In x l.
Proof. by move=> /list_exactly[l mem]; exists l => x /mem. Qed.

Lemma only_one : (exists! x, P x) -> exists x, P x /\ forall y, P y -> y = x.
Proof. by move=> [x [Px only]]; exists x; split=> // y /only. Qed.

Lemma card_one : has_card P 1 <-> exists! x, P x.
Proof.
split=> [[[|x [|? ?]] [_ [// _ mem]]]|[x [Px only]]].
  by exists x; split=> [|y /mem[]] //; apply/mem; left.
exists [:: x]; split; first by do 2!constructor=> //.
by split=> // y; split=> [[<-|]|/only] //; left.
Qed.

Lemma not_one : ~ has_card P 1 -> ~ exists! x, P x.
Proof. by move=> other /card_one. Qed.

Lemma no_card : unlisted P -> ~ finitely_many.
Proof. by move=> many [n]; apply: unlisted_card. Qed.

Lemma no_list : unlisted P -> ~ exists l, forall x, List.In x l <-> P x.
Proof. by move=> many [l mem]; apply: many; exists l => x /mem. Qed.

Lemma no_list_of : unlisted P -> ~ exists l, forall x, P x <-> List.In x l.
Proof. by move=> many [l mem]; apply: many; exists l => x /mem. Qed.

End Reductions.

Lemma In_mem (T : eqType) (s : seq T) x : reflect (List.In x s) (x \in s).
Proof. by elim: s => [|y s IH]; [right|rewrite inE eq_sym; apply: orPP eqP IH]. Qed.

Lemma seq_covers (T : eqType) (P : T -> Prop) :
  (exists n, has_card P n) -> exists s : seq T, forall x, P x -> x \in s.
Proof. by move=> /list_covers[s mem]; exists s => x /mem/In_mem. Qed.

Lemma seq_exactly (T : eqType) (P : T -> bool) :
  (exists n, has_card (fun x => P x) n) -> exists s : seq T, forall x, P x = (x \in s).
Proof. by move=> /list_exactly[s mem]; exists s => x; apply/idP/In_mem => /mem. Qed.

Lemma first_of_both (a b : bool) : a && b -> a. Proof. by case: a. Qed.
Lemma second_of_both (a b : bool) : a && b -> b. Proof. by case: a. Qed.

(** The variable of a goal that has none. *)
Definition any_point (K : lexicon) : K := @GRing.zero K.

(** Introduces the variables and the premises, also from under a definition. *)
Ltac introduce :=
  repeat (intros; lazymatch goal with
                  | |- ~ _ => fail
                  | |- unlisted _ => fail
                  | |- _ => red; lazymatch goal with |- forall _, _ => idtac end
                  end);
  intros.

Ltac restate :=
  introduce;
  lazymatch goal with
  | |- ~ exists n, has_card ?P n => refine (@no_card _ P _)
  | |- ~ exists l, forall x, List.In x l <-> @?P x => refine (@no_list _ P _)
  | |- ~ exists l, forall x, @?P x <-> List.In x l => refine (@no_list_of _ P _)
  | |- ~ exists l, forall x, @?P x -> List.In x l => change (unlisted P)
  | |- ~ ex (unique ?P) => refine (@not_one _ P _)
  | |- ~ exists x, @?P x => refine (@none_exists _ P _); intro
  | |- ~ (?A -> ?B) => idtac
  | |- ~ forall x, @?P x => refine (@some_fails _ P _)
  | |- @ex (complex _) (unique ?P) => refine (proj1 (@card_one _ P) _)
  | |- exists x, @?P x /\ forall y, _ -> y = x => refine (@only_one _ P _)
  | |- ex2 ?P ?Q => refine (@exists_both _ P Q _)
  | |- Ensembles.Same_set _ ?P ?Q => refine (@same_members _ P Q _); intro
  | |- exists l, forall x, List.In x l <-> @?P x => refine (@list_exactly _ P _)
  | |- exists l, forall x, @?P x <-> List.In x l => refine (@exactly_list _ P _)
  | |- exists l, forall x, @?P x -> List.In x l => refine (@list_covers _ P _)
  | |- exists s : seq _, forall x, @?P x -> is_true (x \in s) => refine (@seq_covers _ P _)
  | |- exists s : seq _, forall x, @?P x = (x \in s) => refine (@seq_exactly _ P _)
  | |- False => repeat match goal with H : exists _, _ |- _ => destruct H as [? H] end
  | |- _ => idtac
  end.
