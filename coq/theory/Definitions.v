(** The definitions that statements use. *)

From Coq Require List Rdefinitions.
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

(** The interval [i] as a set. *)
Definition within (i : interval R) : pred R := fun x => x \in i.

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

Definition closed_disc (centre : R[i]) (radius : R) z : bool :=
  `|z - centre| <= radius%:C%C.

(** The interval [i] as a part of the complex plane. *)
Definition on_line (i : interval R) z : bool := (Im z == 0) && (Re z \in i).

End ComplexRoots.

(** Each cell is a set and a multiplicity. The cells are disjoint parts of [A].
    Each holds one root, of that multiplicity, and [A] holds no other root. *)
Definition isolates (F : idomainType) (p : {poly F}) (A : pred F)
    (cells : seq (pred F * nat)) : Prop :=
  (forall z, count (fun cell => cell.1 z) cells <= A z)%N /\
  exists2 roots : seq F, (forall z, (z \in roots) = A z && root p z)
    & all2 (fun z cell => cell.1 z && (\mu_z p == cell.2)) roots cells.

(** Exactly [n] things have the property [P]. *)
Definition has_card (T : Type) (P : T -> Prop) (n : nat) : Prop :=
  exists l, List.NoDup l /\ length l = n /\ forall x, List.In x l <-> P x.

Section StandardReals.
Import Rdefinitions.
Local Open Scope R_scope.

(** [f] has [n] zeros in [A], with multiplicity: [f x = (x - a1) ... (x - an) g],
    where the [ak] lie in [A] and the polynomial [g] has no zero there. *)
Definition has_zeros (f : R -> R) (A : R -> Prop) (n : nat) : Prop :=
  exists zeros coefficients, length zeros = n /\ List.Forall A zeros /\ forall x,
    let g := List.fold_right (fun c y => y * x + c) 0 coefficients in
    f x = List.fold_right (fun a y => (x - a) * y) g zeros /\ (A x -> g <> 0).

End StandardReals.
