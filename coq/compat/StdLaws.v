(** The laws of a real closed field, for the standard library's [R]. [StdField]
    packs them into structures, in the way of each version of Mathematical Components.

    Each structure has a choice operator, which comes from the standard library's
    axiom [epsilon_statement]. *)

From Coq Require Import Reals Lra Epsilon FunctionalExtensionality.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope R_scope.

Definition Reqb (x y : R) : bool := Req_EM_T x y.
Definition Rleb (x y : R) : bool := Rle_dec x y.
Definition Rltb (x y : R) : bool := Rlt_dec x y.

Lemma ReqP : Equality.axiom Reqb. Proof. by move=> x y; apply: sumboolP. Qed.
Lemma RlebP x y : reflect (x <= y) (Rleb x y). Proof. exact: sumboolP. Qed.
Lemma RltbP x y : reflect (x < y) (Rltb x y). Proof. exact: sumboolP. Qed.

Definition find (P : pred R) (_ : nat) : option R :=
  let x := epsilon (inhabits 0) P in if P x then Some x else None.

Fact find_correct P n x : find P n = Some x -> P x.
Proof. by rewrite /find; case: ifP => // + [<-]. Qed.

Fact find_complete (P : pred R) : (exists x, P x) -> exists n, find P n.
Proof. by move=> /(epsilon_spec (inhabits 0)) Px; exists O; rewrite /find Px. Qed.

Fact find_extensional (P Q : pred R) : P =1 Q -> find P =1 find Q.
Proof. by move=> /functional_extensionality->. Qed.

Fact addA : associative Rplus. Proof. by move=> *; rewrite Rplus_assoc. Qed.
Fact mulA : associative Rmult. Proof. by move=> *; rewrite Rmult_assoc. Qed.
Fact one_neq0 : ~~ Reqb 1 0. Proof. exact/ReqP/R1_neq_R0. Qed.

Fact mulV (x : R) : ~~ Reqb x 0 -> / x * x = 1. Proof. by move/ReqP/Rinv_l. Qed.

Fact le0_add x y : Rleb 0 x -> Rleb 0 y -> Rleb 0 (x + y).
Proof. by move=> /RlebP ? /RlebP ?; apply/RlebP; lra. Qed.

Fact le0_mul x y : Rleb 0 x -> Rleb 0 y -> Rleb 0 (x * y).
Proof. by move=> /RlebP ? /RlebP ?; apply/RlebP/Rmult_le_pos. Qed.

Fact le0_anti x : Rleb 0 x -> Rleb x 0 -> x = 0.
Proof. by move=> /RlebP ? /RlebP ?; lra. Qed.

Fact sub_ge0 x y : Rleb 0 (y - x) = Rleb x y.
Proof. by apply/RlebP/RlebP; lra. Qed.

Fact le0_total x : Rleb 0 x || Rleb x 0.
Proof. by case: RlebP => // ?; apply/RlebP; lra. Qed.

Fact ge0_norm x : Rleb 0 x -> Rabs x = x.
Proof. by move/RlebP/Rabs_pos_eq. Qed.

Fact lt_def x y : Rltb x y = ~~ Reqb y x && Rleb x y.
Proof.
apply/RltbP/andP => [?|[/ReqP ? /RlebP ?]]; last lra.
by split; [apply/ReqP|apply/RlebP]; lra.
Qed.

(** The intermediate value theorem, where [value] is Horner's rule. *)
Fact real_closed (value : list R -> R -> R) :
  value nil = (fun=> 0) -> (forall c s, value (cons c s) = fun x => value s x * x + c) ->
  forall s a b, Rleb a b -> Rleb (value s a) 0 && Rleb 0 (value s b) ->
  exists2 x, Rleb a x && Rleb x b & Reqb (value s x) 0.
Proof.
move=> base step s a b /RlebP ab /andP[/RlebP sa /RlebP sb].
have continuous : continuity (value s).
  elim: (s) => [|c t IH]; first by rewrite base; apply: continuity_const.
  rewrite step; apply: continuity_plus; last exact: continuity_const.
  exact: continuity_mult IH (derivable_continuous _ derivable_id).
have [|x [[/RlebP ax /RlebP xb] /ReqP sx]] := IVT_cor _ a b continuous ab; first nra.
by exists x => //; apply/andP.
Qed.
