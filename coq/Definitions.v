(** The definitions that statements use. *)

From Rootcert Require Import Prelude.
From mathcomp Require Import complex.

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

Section ComplexRoots.
Variable R : rcfType.
Implicit Types (p : {poly R[i]}) (A : pred R[i]) (a b z : R[i]).

(** The roots of [p], each as often as its multiplicity:
    [p = lead_coef p *: \prod_(z <- croots p) ('X - z%:P)]. *)
Definition croots p : seq R[i] :=
  if p == 0 then [::] else sval (closed_field_poly_normal p).

(** The number of roots of [p] in [A], with multiplicity. *)
Definition ncroots p A : nat := count A (croots p).

(** The number of distinct roots of [p] in [A]. *)
Definition ncdistinct p A : nat := count A (undup (croots p)).

(** The rectangles with lower left corner [a] and upper right corner [b]. *)
Definition open_rectangle a b z : bool :=
  (Re a < Re z < Re b) && (Im a < Im z < Im b).
Definition closed_rectangle a b z : bool :=
  (Re a <= Re z <= Re b) && (Im a <= Im z <= Im b).

End ComplexRoots.
