(** Counts with multiplicity over the standard library's [R], which has no polynomials. *)

From Coq Require Import Reals.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly StdReal Ranges.
From Rootcert Require Import Expressions RealExpressions StdExpressions Problems RealGoals.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma nroots_has_zeros (P : {poly R}) f A (i : interval R) :
    (forall x, reflect (A x) (x \in i)) -> P != 0 -> f =1 horner P ->
  has_zeros f A (nroots P i).
Proof.
move=> AP; move E: (nroots P i) => n; elim: n P f E => [|n IH] P f E P0 fP.
  have fold x : List.fold_right (fun c y => Rplus (Rmult y x) c) 0 P = P.[x].
    by rewrite /horner; elim: (polyseq P) => //= c s ->.
  exists [::], P; do 2!split=> //; move=> x /=; rewrite fold; split=> // /AP xi.
  by apply/eqP; move/eqP/(nroots_eq0 _ P0): E; apply.
have [a /andP[ai /factor_theorem[Q PQ]]] : exists a, (a \in i) && root P a.
  have [/hasP[a /root_roots ? ?]|/hasPn none] := boolP (has (mem i) (rootsR P)).
    by exists a; apply/andP.
  by move: E; rewrite /nroots big_hasC //; apply/hasPn.
have Q0 : Q != 0 by apply: contraNneq P0 => Q0; rewrite PQ Q0 mul0r.
have [|zs [q [size_zs [zsi each]]]] := IH Q (horner Q) _ Q0 (frefl _).
  by move: E; rewrite PQ nrootsM -?PQ // nroots_XsubC ai addn1 => -[].
exists (a :: zs), q; split; first by rewrite /= size_zs.
split=> [|x]; first by constructor=> //; apply/AP.
by have [/= <- ?] := each x; rewrite fP PQ hornerM hornerXsubC mulrC.
Qed.

Definition zeros_problem (e : expr) (bounds : formula) (n : nat) : option problem :=
  line_problem (count_inside false n) (numerator (expand_real monomial e))
    (range_of (atoms bounds)).

Theorem zeros_goal_sound certificate e bounds n :
  settles certificate (zeros_problem e bounds n) ->
  has_zeros (fun x => value (numbers std_reals) x e) (@satisfies std_reals ^~ bounds) n.
Proof.
case/(settles_sound std_reals) => pb; rewrite /zeros_problem.
case D: numerator => [p|] //; case B: range_of => [r|] // [<-] /solved_count[p0 <-].
have [d /lt0r_neq0 d0 px] := numeratorP std_reals D.
rewrite -(eqp_nroots _ (eqp_scale _ (invr_neq0 d0))); apply: nroots_has_zeros => [x||x].
- by rewrite (@range_ofP std_reals _ _ x B); apply: (@atomsP std_reals).
- by rewrite scale_poly_eq0 invr_eq0 negb_or d0.
by rewrite hornerZ px mulKf.
Qed.
