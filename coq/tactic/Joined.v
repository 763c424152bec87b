(** Goals that join whole statements, each with a quantifier or a count of its own. *)

From Rootcert Require Import Prelude Definitions SolutionSets Reductions.

Section Connectives.
Variables A B : Prop.

Lemma not_first : ~ A -> ~ (A /\ B). Proof. tauto. Qed.
Lemma not_second : ~ B -> ~ (A /\ B). Proof. tauto. Qed.
Lemma neither : ~ A /\ ~ B -> ~ (A \/ B). Proof. tauto. Qed.
Lemma not_implied : A /\ ~ B -> ~ (A -> B). Proof. tauto. Qed.
Lemma not_equivalent : A /\ ~ B \/ ~ A /\ B -> ~ (A <-> B). Proof. tauto. Qed.
Lemma not_denied : A -> ~ ~ A. Proof. tauto. Qed.
Lemma vacuously : ~ A -> A -> B. Proof. tauto. Qed.

End Connectives.

(** Succeeds if a quantifier or a count stands under the connectives of [P]. *)
Ltac has_quantifier P :=
  let either A B := first [has_quantifier A | has_quantifier B] in
  lazymatch P with
  | ?A /\ ?B => either A B
  | ?A \/ ?B => either A B
  | ?A <-> ?B => either A B
  | ?A -> ?B => either A B
  | ~ ?A => has_quantifier A
  | forall _, _ => idtac
  | ex _ => idtac
  | ex2 _ _ => idtac
  | has_card _ _ => idtac
  | has_zeros _ _ _ => idtac
  | nroots _ _ = _ => idtac
  | ndistinct _ _ = _ => idtac
  | ncroots _ _ = _ => idtac
  | ncdistinct _ _ = _ => idtac
  | nroots_where _ _ = _ => idtac
  end.

(** Runs [prove] on enough of the statements that a goal joins, or on their negations. *)
Ltac each_statement prove :=
  let by_ step := step; each_statement prove in
  let either one other := tryif by_ one then idtac else by_ other in
  lazymatch goal with
  | |- True => exact Logic.I
  | |- ?P =>
    tryif has_quantifier P then
      lazymatch P with
      | _ /\ _ => by_ ltac:(idtac; split)
      | _ <-> _ => by_ ltac:(idtac; split)
      | _ \/ _ => either ltac:(idtac; left) ltac:(idtac; right)
      | ~ (_ /\ _) => either ltac:(idtac; apply not_first) ltac:(idtac; apply not_second)
      | ~ (_ \/ _) => by_ ltac:(idtac; apply neither)
      | ~ (_ <-> _) => by_ ltac:(idtac; apply not_equivalent)
      | ~ (?A -> ?B) => by_ ltac:(idtac; apply not_implied)
      | ~ ~ _ => by_ ltac:(idtac; apply not_denied)
      | ?A -> ?B =>
        either ltac:(idtac; has_quantifier A; refine (vacuously A B _)) ltac:(idtac; intro)
      | forall _, _ => by_ ltac:(idtac; intro)
      | _ => prove
      end
    else prove
  end.

(** Proves the goal, or else refutes an assumption that has a quantifier. If neither
    works, the failure is that of the goal. *)
Ltac any_way prove :=
  introduce;
  tryif match goal with _ : ?P |- _ => has_quantifier P end then
    tryif each_statement prove then idtac else
    tryif match goal with H : ?P |- _ =>
            has_quantifier P; exfalso; revert H; change (~ P); each_statement prove
          end
    then idtac else each_statement prove
  else each_statement prove.
