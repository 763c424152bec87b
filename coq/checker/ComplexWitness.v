(** The witnesses for a complex region. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Edge ComplexRoots.
From Rootcert Require Import Gaussian GaussianPoly Shapes Discs CauchyIndexWitness.
From Rootcert Require Export Simple RootDiscs.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive complex_witness :=
| Degree
| CauchyIndex (rotation : gauss) (edges : seq edge_witness)
    (simple : option simple_witness)
| RootDiscs (discs : seq disc) (edges : seq edge_samples).

(** The roots of [p] inside [s], on its border and outside it. *)
Definition check_complex (distinct : bool) (w : complex_witness) (p : gpoly)
    (s : shape) : option (nat * nat * nat) :=
  if gpzero p || ~~ valid_shape s then None else
  match w, s with
  | Degree, Plane => if distinct then None else Some ((gpsize p).-1, 0, 0)%N
  | Degree, _ | CauchyIndex _ _ _, Plane => None
  | CauchyIndex rotation edges simple, _ =>
    if (if simple is Some w then distinct && check_simple w p else ~~ distinct)
    then check_cauchy_index rotation edges p s else None
  | RootDiscs discs edges, _ => check_root_discs discs edges p s
  end.

Theorem check_complex_sound (R : rcfType) distinct w p s t :
  check_complex distinct w p s = Some t ->
  [/\ of_gpoly R p != 0, valid_shape s & census distinct (of_gpoly R p) s = t].
Proof.
rewrite /check_complex (gpzeroE R); case: ifPn => // /norP[p0 /negbNE vs] E.
split=> //; case: w E => [|rotation edges simple|discs edges].
- case: s {vs} => //; case: distinct => // -[<-].
  by rewrite /census /= /ncroots count_predT count_pred0 size_croots -gpsizeE.
- set ok := (X in if X then _ else _) => E.
  have {E} : (if ok then check_cauchy_index rotation edges p s else None) = Some t.
    by case: (s) E.
  case: ifP => // + /(check_cauchy_index_sound p0 vs) <-; rewrite {}/ok.
  by case: simple => [w /andP[_ /(check_simple_sound R)/census_simple]|/negPf->].
exact: check_root_discs_sound.
Qed.
