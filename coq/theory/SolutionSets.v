(** More definitions that statements use. *)

From Rootcert Require Import Prelude Definitions.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** [r] is the one thing that has the property [P]. *)
Definition is_the (T : Type) (r : T) (P : T -> Prop) : Prop := forall x, P x <-> x = r.

(** The number of roots of [p] in the set [A], with multiplicity. *)
Definition nroots_where (R : rcfType) (p : {poly R}) (A : pred R) : nat :=
  \sum_(x <- rootsR p | A x) \mu_x p.

(** Each cell is a set and a multiplicity. The cells are disjoint, and each holds one
    root, of that multiplicity. Those are the roots that lie in [A]. *)
Definition locates (F : idomainType) (p : {poly F}) (A : pred F)
    (cells : seq (pred F * nat)) : Prop :=
  let covered z := has (fun cell : pred F * nat => cell.1 z) cells in
  isolates p covered cells /\ forall z, root p z -> A z = covered z.
