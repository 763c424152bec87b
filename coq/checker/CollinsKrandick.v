(** The Cauchy index from a subdivision on each of whose pieces the numerator
    or the denominator has no root (Collins and Krandick). *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs CauchyIndex.
From Rootcert Require Import Sturm Numbers IntPoly Endpoints Descartes.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive part := RealPart | ImaginaryPart.

Definition root_free (p : zpoly) (c d : endpoint) : bool :=
  [&& endpoint_lt c d, ~~ pzero p & descartes_bound p c d == 0%N].

(** The index of [v / u] on a piece where the named part has no root. *)
Definition piece_index (w : part) (u v : zpoly) (c d : endpoint) : option int :=
  let negative left e := Posz (psign_at left e u * psign_at left e v < 0)%R in
  match w with
  | RealPart => if root_free u c d then Some 0 else None
  | ImaginaryPart =>
    if root_free v c d then Some (negative false c - negative true d) else None
  end.

Fixpoint check_parts (cuts : seq bigQ) (parts : seq part) (u v : zpoly)
    (a b : endpoint) : option int :=
  match cuts, parts with
  | [::], [:: w] => piece_index w u v a b
  | x :: cuts, w :: parts =>
    if psign u x == 0 then None else
    match piece_index w u v a (At x), check_parts cuts parts u v (At x) b with
    | Some j, Some k => Some (j + k)
    | _, _ => None
    end
  | _, _ => None
  end.

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

(** The index of [v / u] on (a, b) is [k], and they have no common root there. *)
Definition coprime_index u v a b (k : int) : Prop :=
  [/\ endpoint_lt a b, cauchy_index (value v) (value u) (open_interval R a b) = k
    & {in open_interval R a b, forall x, ~~ root (gcdp (value u) (value v)) x}].

Lemma root_freeP p c d : root_free p c d ->
  endpoint_lt c d /\ {in open_interval R c d, forall x, ~~ root (value p) x}.
Proof.
rewrite /root_free (pzeroE R) => /and3P[cd p0 /eqP none]; split=> //.
by apply/nroots_eq0; rewrite // -leqn0 -none descartes_bound_ge.
Qed.

Lemma piece_index_sound w u v c d k :
  piece_index w u v c d = Some k -> coprime_index u v c d k.
Proof.
case: w => /=; case: ifP => // /root_freeP[cd np] [<-]; split=> //.
- exact: cauchy_index_noroot.
- by move=> x /np; rewrite root_gcd => /negbTE->.
- rewrite !(psign_atE R) -cauchy_index_swap ?endpoint_le //.
  by rewrite (cauchy_index_noroot _ np) addr0.
by move=> x /np; rewrite root_gcd andbC => /negbTE->.
Qed.

Theorem check_parts_sound cuts parts u v a b k :
  check_parts cuts parts u v a b = Some k -> coprime_index u v a b k.
Proof.
elim: cuts parts a k => [|x cuts IH] [|w parts] a k //=.
  by case: parts => //; apply: piece_index_sound.
rewrite (psign_eq0 R); case: ifPn => // ux.
case E: piece_index => [i|] //; case F: check_parts => [j|] // [<-].
have [ax <- left] := piece_index_sound E; have [xb <- right] := IH _ _ _ F.
split; first by apply: (@increasing_lt R _ [:: x]); apply/andP.
  rewrite [LHS](sum_roots_cut _ _ _ ax xb) sum_roots_point muNroot //=.
  by rewrite add0r.
move=> y; rewrite itv_boundlr => /andP[ay yb].
case: (ltgtP y (of_bigQ x)) => [yx|xy|->]; last by rewrite root_gcd (negbTE ux).
  by apply: left; rewrite itv_boundlr ay.
by apply: right; rewrite itv_boundlr yb andbT.
Qed.

End Soundness.
