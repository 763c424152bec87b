(** The standard library's [R] is a real closed field.

    Each operation of the structure unfolds to the standard library's own.
    Mathematical Components asks for a choice operator, which comes from the
    standard library's axiom [epsilon_statement]. *)

From Coq Require Import Reals Lra Epsilon FunctionalExtensionality.
From Rootcert Require Import Prelude Numbers.

Set Implicit Arguments.
Unset Strict Implicit.

Module Instances.
Local Open Scope R_scope.

Definition Reqb (x y : R) : bool := Req_EM_T x y.
Definition Rleb (x y : R) : bool := Rle_dec x y.
Definition Rltb (x y : R) : bool := Rlt_dec x y.

Lemma ReqP : Equality.axiom Reqb. Proof. by move=> x y; apply: sumboolP. Qed.
Lemma RlebP x y : reflect (x <= y) (Rleb x y). Proof. exact: sumboolP. Qed.
Lemma RltbP x y : reflect (x < y) (Rltb x y). Proof. exact: sumboolP. Qed.

Canonical R_eqType := EqType R (EqMixin ReqP).

Definition find (P : pred R) (_ : nat) : option R :=
  let x := epsilon (inhabits 0) P in if P x then Some x else None.

Fact find_correct P n x : find P n = Some x -> P x.
Proof. by rewrite /find; case: ifP => // + [<-]. Qed.

Fact find_complete (P : pred R) : (exists x, P x) -> exists n, find P n.
Proof. by move=> /(epsilon_spec (inhabits 0)) Px; exists O; rewrite /find Px. Qed.

Fact find_extensional (P Q : pred R) : P =1 Q -> find P =1 find Q.
Proof. by move=> /functional_extensionality->. Qed.

Canonical R_choiceType :=
  ChoiceType R (Choice.Mixin find_correct find_complete find_extensional).

Fact addA : associative Rplus. Proof. by move=> *; rewrite Rplus_assoc. Qed.
Fact mulA : associative Rmult. Proof. by move=> *; rewrite Rmult_assoc. Qed.
Fact one_neq0 : 1 != 0. Proof. exact/eqP/R1_neq_R0. Qed.

Canonical R_zmodType :=
  ZmodType R (ZmodMixin addA Rplus_comm Rplus_0_l Rplus_opp_l).
Canonical R_ringType := RingType R
  (RingMixin mulA Rmult_1_l Rmult_1_r Rmult_plus_distr_r Rmult_plus_distr_l one_neq0).
Canonical R_comRingType := ComRingType R Rmult_comm.

Fact mulV (x : R) : x != 0 -> / x * x = 1. Proof. by move/eqP/Rinv_l. Qed.

Canonical R_unitRingType := UnitRingType R (FieldUnitMixin mulV Rinv_0).
Canonical R_comUnitRingType := [comUnitRingType of R].

Fact field_axiom : GRing.Field.mixin_of R_unitRingType. Proof. by []. Qed.

Canonical R_idomainType := IdomainType R (FieldIdomainMixin field_axiom).
Canonical R_fieldType := FieldType R field_axiom.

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

Fact lt_def x y : Rltb x y = (y != x) && Rleb x y.
Proof.
apply/RltbP/andP => [?|[/eqP ? /RlebP ?]]; last lra.
by split; [apply/eqP|apply/RlebP]; lra.
Qed.

Definition order_mixin : realLeMixin R_idomainType :=
  RealLeMixin le0_add le0_mul le0_anti sub_ge0 le0_total Rabs_Ropp ge0_norm lt_def.

Canonical R_porderType := POrderType ring_display R order_mixin.
Canonical R_latticeType := LatticeType R order_mixin.
Canonical R_distrLatticeType := DistrLatticeType R order_mixin.
Canonical R_orderType := OrderType R order_mixin.
Canonical R_numDomainType := NumDomainType R order_mixin.
Canonical R_normedZmodType := NormedZmodType R R order_mixin.
Canonical R_numFieldType := [numFieldType of R].
Canonical R_realDomainType := [realDomainType of R].
Canonical R_realFieldType := [realFieldType of R].

Lemma continuity_horner (p : {poly R}) : continuity (horner p).
Proof.
rewrite /horner; elim: (polyseq p) => [|a s IH] /=; first exact: continuity_const.
apply: continuity_plus; last exact: continuity_const.
exact: continuity_mult IH (derivable_continuous _ derivable_id).
Qed.

Fact real_closed : Num.real_closed_axiom R_numDomainType.
Proof.
move=> p a b /RlebP ab /andP[pa pb].
have [|x [[/RlebP ax /RlebP xb] /eqP px]] := IVT_cor _ a b (continuity_horner p) ab.
  exact/RlebP/(mulr_le0_ge0 pa pb).
by exists x => //; apply/andP.
Qed.

Canonical R_rcfType := RcfType R real_closed.

End Instances.

Canonical Instances.R_eqType.
Canonical Instances.R_choiceType.
Canonical Instances.R_zmodType.
Canonical Instances.R_ringType.
Canonical Instances.R_comRingType.
Canonical Instances.R_unitRingType.
Canonical Instances.R_comUnitRingType.
Canonical Instances.R_idomainType.
Canonical Instances.R_fieldType.
Canonical Instances.R_porderType.
Canonical Instances.R_latticeType.
Canonical Instances.R_distrLatticeType.
Canonical Instances.R_orderType.
Canonical Instances.R_numDomainType.
Canonical Instances.R_normedZmodType.
Canonical Instances.R_numFieldType.
Canonical Instances.R_realDomainType.
Canonical Instances.R_realFieldType.
Canonical Instances.R_rcfType.

Local Open Scope ring_scope.

Lemma RleP (x y : R) : reflect (Rle x y) (x <= y).
Proof. exact: Instances.RlebP. Qed.

Lemma RltP (x y : R) : reflect (Rlt x y) (x < y).
Proof. exact: Instances.RltbP. Qed.

Lemma RpowE (x : R) n : pow x n = x ^+ n.
Proof. by elim: n => //= n ->; rewrite exprS. Qed.

Lemma INRE n : INR n = n%:R.
Proof. by elim: n => // n IH; rewrite S_INR IH mulrSr. Qed.

Lemma IZRE z : IZR z = of_Z z.
Proof.
have positive p : IZR (Zpos p) = of_Z (Zpos p) by rewrite /IZR -INR_IPR INRE.
by case: z => // p; rewrite (of_ZN _ (Zpos p)) -positive.
Qed.
