(** Mathematical Components 1: the names that version 2 gives to its lemmas. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum.
Import Order.TTheory GRing.Theory Num.Theory.

Notation rmorphXn := rmorphX (only parsing).
Notation eqrXn2 := eqr_expn2 (only parsing).
Notation ge_max := le_maxl (only parsing).
Notation le_min := le_minr (only parsing).
Notation lerD := ler_add (only parsing).
Notation lerD2r := ler_add2r (only parsing).
Notation ltrD2l := ltr_add2l (only parsing).
Notation ltrD2r := ltr_add2r (only parsing).
Notation ltr_leD := ltr_le_add (only parsing).
Notation ltrDl := ltr_addl (only parsing).
Notation ltrDr := ltr_addr (only parsing).
Notation gtrDr := gtr_addr (only parsing).
Notation ler_wpDr := ler_paddr (only parsing).
Notation ltr_wpDl := ltr_paddl (only parsing).
Notation ltr_pwDl := ltr_spaddl (only parsing).
Notation ltrBlDl := ltr_subl_addl (only parsing).
Notation ltrBlDr := ltr_subl_addr (only parsing).
Notation ltrBrDl := ltr_subr_addl (only parsing).
Notation ltrBrDr := ltr_subr_addr (only parsing).
Notation ler_distD := ler_dist_add (only parsing).
Notation gtr_pMr := gtr_pmulr (only parsing).
Notation ler_pM2l := ler_pmul2l (only parsing).
Notation ler_wpM2r := ler_wpmul2r (only parsing).
Notation ler_pdivlMr := ler_pdivl_mulr (only parsing).
Notation ler_pdivrMr := ler_pdivr_mulr (only parsing).
Notation ltr_pdivlMr := ltr_pdivl_mulr (only parsing).
Notation ltr_pdivrMl := ltr_pdivr_mull (only parsing).
Notation ltr_pdivrMr := ltr_pdivr_mulr (only parsing).
