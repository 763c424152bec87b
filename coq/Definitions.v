(** The definitions that statements use. *)

From Rootcert Require Import Prelude.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section RealRoots.
Variable R : rcfType.

(** [rootsR p] lists each root of [p] once, and [\mu_x p] is the multiplicity
    of [x]. Both counts are 0 for the zero polynomial. *)

(** The number of roots of [p] in [i], with multiplicity. *)
Definition nroots (p : {poly R}) (i : interval R) : nat :=
  \sum_(x <- rootsR p | x \in i) \mu_x p.

(** The number of distinct roots of [p] in [i]. *)
Definition ndistinct (p : {poly R}) (i : interval R) : nat :=
  \sum_(x <- rootsR p | x \in i) 1.

End RealRoots.
