(** Mathematical Components 1: the standard library's [R] is a real closed field.
    Each operation of the structure unfolds to the standard library's own. *)

From Coq Require Import Reals.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly.
From Rootcert Require Import StdLaws.

Canonical R_eqType := EqType R (EqMixin ReqP).
Canonical R_choiceType :=
  ChoiceType R (Choice.Mixin find_correct find_complete find_extensional).
Canonical R_zmodType :=
  ZmodType R (ZmodMixin addA Rplus_comm Rplus_0_l Rplus_opp_l).
Canonical R_ringType := RingType R
  (RingMixin mulA Rmult_1_l Rmult_1_r Rmult_plus_distr_r Rmult_plus_distr_l one_neq0).
Canonical R_comRingType := ComRingType R Rmult_comm.
Canonical R_unitRingType := UnitRingType R (FieldUnitMixin mulV Rinv_0).
Canonical R_comUnitRingType := [comUnitRingType of R].

Fact R_field : GRing.Field.mixin_of R_unitRingType. Proof. by []. Qed.

Canonical R_idomainType := IdomainType R (FieldIdomainMixin R_field).
Canonical R_fieldType := FieldType R R_field.

Definition R_order : realLeMixin R_idomainType :=
  RealLeMixin le0_add le0_mul le0_anti sub_ge0 le0_total Rabs_Ropp ge0_norm lt_def.

Canonical R_porderType := POrderType ring_display R R_order.
Canonical R_latticeType := LatticeType R R_order.
Canonical R_distrLatticeType := DistrLatticeType R R_order.
Canonical R_orderType := OrderType R R_order.
Canonical R_numDomainType := NumDomainType R R_order.
Canonical R_normedZmodType := NormedZmodType R R R_order.
Canonical R_numFieldType := [numFieldType of R].
Canonical R_realDomainType := [realDomainType of R].
Canonical R_realFieldType := [realFieldType of R].

Fact R_closed : Num.real_closed_axiom R_numDomainType.
Proof. by move=> p; apply: (@real_closed (@horner_rec _)). Qed.

Canonical R_rcfType := RcfType R R_closed.
