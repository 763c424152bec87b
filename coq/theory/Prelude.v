(** The parts of Mathematical Components that every file uses.

    Import Bignums and ZArith before this file: they give the scope keys
    [%N] and [%Z] other meanings. *)

From mathcomp Require Export all_ssreflect ssralg ssrnum ssrint interval.
From mathcomp Require Export poly polydiv polyorder polyrcf.
Export Order.TTheory GRing.Theory Num.Theory.
From Rootcert Require Export Compat.
