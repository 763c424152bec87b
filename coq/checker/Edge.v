(** The witnesses for an edge: the real roots of [U + iV] in an open interval,
    and the Cauchy index of [V / U] there. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts CauchyIndex Numbers IntPoly.
From Rootcert Require Import Endpoints RemainderSequence OpenInterval.
From Rootcert Require Export CollinsKrandick.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The [image] of [change-of-variable] is left out: the caller computes it. *)
Inductive edge_witness :=
| ChangeOfVariable (s : steps) (roots : open_witness)
| CollinsKrandick (common : zpoly) (cuts : seq bigQ) (parts : seq part)
    (roots : open_witness).

Definition edge_roots (w : edge_witness) : open_witness :=
  match w with ChangeOfVariable _ roots | CollinsKrandick _ _ _ roots => roots end.

(** The index, and a polynomial with the common roots of [re] and [im]. *)
Definition check_index (w : edge_witness) (re im : zpoly) (a b : endpoint) :
    option (int * zpoly) :=
  match w with
  | ChangeOfVariable s _ => check_steps s re im a b
  | CollinsKrandick common cuts parts _ =>
    let g := primitive common in
    match exact_quotient re g, exact_quotient im g with
    | Some u, Some v => omap (fun k => (k, g)) (check_parts cuts parts u v a b)
    | _, _ => None
    end
  end.

Definition check_edge (m : mode) (w : edge_witness) (re im : zpoly)
    (a b : endpoint) : option (nat * int) :=
  if check_index w re im a b is Some (k, g)
  then omap (fun n => (n, k)) (check_open m (edge_roots w) g a b) else None.

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

Lemma check_index_sound w re im a b k g : endpoint_lt a b -> value g != 0 ->
  check_index w re im a b = Some (k, g) ->
  let d := gcdp (value re) (value im) in let i := open_interval R a b in
  [/\ d != 0, {in i, forall x, \mu_x (value g) = \mu_x d}
    & cauchy_index (value im) (value re) i = k].
Proof.
move=> ab g0; case: w => [s _|common cuts parts _] /=.
  case/(check_steps_sound R ab) => -> gd; split=> // [|x _]; last exact: eqp_mu.
  by rewrite -size_poly_eq0 -(eqp_size gd) size_poly_eq0.
case U: exact_quotient => [u|] //; case V: exact_quotient => [v|] //.
case E: check_parts => [j|] // [<- gE]; have [_ <- np] := check_parts_sound R E.
rewrite (exact_quotientP R U) (exact_quotientP R V) gE !(mulrC _ (value g)).
have gd := gcdp_mul2l (value g) (value u) (value v).
have d0 : value g * gcdp (value u) (value v) != 0.
  rewrite (endpoint_ltE R) in ab; rewrite mulf_neq0 //.
  by apply: contraNneq (np _ (@mem_miditv _ (open_interval R a b) ab)) => ->; apply: root0.
split; last exact: cauchy_index_mul2l.
  by rewrite -size_poly_eq0 (eqp_size gd) size_poly_eq0.
by move=> x /np px; rewrite (eqp_mu _ gd) mu_mul // (muNroot px) addn0.
Qed.

Theorem check_edge_sound m w re im a b n k :
  check_edge m w re im a b = Some (n, k) ->
  let U := value re in let V := value im in let i := open_interval R a b in
  [/\ gcdp U V != 0, endpoint_lt a b, counts m (gcdp U V) i n
    & cauchy_index V U i = k].
Proof.
rewrite /check_edge; case E: check_index => [[j g]|] //.
case F: check_open => [n'|] // [<- <-]; have [g0 ab roots] := check_open_sound R F.
by have [d0 /eq_counts/(_ roots)] := check_index_sound ab g0 E.
Qed.

End Soundness.
