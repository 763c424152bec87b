(** Mathematical Components 2: the standard library's [R] is a real closed field.
    Each operation of the structure unfolds to the standard library's own. *)

From Coq Require Import Reals.
From HB Require Import structures.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly.
From Rootcert Require Import StdLaws.

HB.instance Definition _ := hasDecEq.Build R ReqP.
HB.instance Definition _ := hasChoice.Build R find_correct find_complete find_extensional.
HB.instance Definition _ := GRing.isZmodule.Build R addA Rplus_comm Rplus_0_l Rplus_opp_l.
HB.instance Definition _ :=
  GRing.Zmodule_isComRing.Build R mulA Rmult_comm Rmult_1_l Rmult_plus_distr_r one_neq0.
HB.instance Definition _ := GRing.ComRing_isField.Build R mulV Rinv_0.
HB.instance Definition _ := Num.IntegralDomain_isLeReal.Build R
  le0_add le0_mul le0_anti sub_ge0 le0_total Rabs_Ropp ge0_norm lt_def.

Fact R_closed : Num.real_closed_axiom R.
Proof. by move=> p; apply: (@real_closed (@horner_rec _)). Qed.

HB.instance Definition _ := Num.RealField_isClosed.Build R R_closed.
