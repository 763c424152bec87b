(** The [subdivision] witness: on each piece, the samples show as many roots as
    the Descartes test allows. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs Variations.
From Rootcert Require Import Numbers IntPoly Endpoints Descartes.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The Descartes bound is at most the degree. So a piece that shows that many
    roots needs no transform. *)
Definition check_piece (samples : seq bigQ) (p : zpoly) (c d : endpoint) :
    option nat :=
  let k := variations
    (psign_at false c p :: rcons (map (psign p) samples) (psign_at true d p)) in
  if increasing c samples d then
    if ((psize p).-1 <= k)%N then Some k
    else if (descartes_bound p c d <= k)%N then Some k else None
  else None.

Fixpoint check_subdivision (distinct : bool) (cuts : seq bigQ)
    (samples : seq (seq bigQ)) (p : zpoly) (a b : endpoint) : option nat :=
  match cuts, samples with
  | [::], [:: s] => check_piece s p a b
  | x :: cuts, s :: samples =>
    match check_piece s p a (At x),
          check_subdivision distinct cuts samples p (At x) b with
    | Some k, Some n =>
      Some (k + ((if distinct then minn 1 (pmu p x) else pmu p x) + n))%N
    | _, _ => None
    end
  | _, _ => None
  end.

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

Lemma increasing_path c xs d : increasing c xs d ->
  path <=%O (bound_of R false c)
    (rcons [seq BLeft x | x <- map of_bigQ xs] (bound_of R true d)).
Proof.
elim: xs c => [|x xs IH] c /=; first by move/(endpoint_le R)->.
by case/andP=> /(endpoint_le R)-> /IH; apply/(path_le le_trans)/bound_point.
Qed.

Lemma check_piece_sound (distinct : bool) samples p c d k : value p != 0 ->
  check_piece samples p c d = Some k ->
  endpoint_lt c d /\
  counts (if distinct then Distinct else Multiplicity)
    (value p) (open_interval R c d) k.
Proof.
move=> p0; rewrite /check_piece; set v := variations _; case: ifP => // inc E.
have cd := increasing_lt R inc; split=> //; set i := open_interval R c d.
have [<- upper] : v = k /\ (nroots (value p) i <= v)%N.
  move: E; case: ifP => [le [<-]|_]; last case: ifP => // le [<-].
    by rewrite (leq_trans _ le) // (psizeE R) nroots_le_degree.
  by rewrite (leq_trans _ le) // descartes_bound_ge.
have lower : (v <= ndistinct (value p) i)%N.
  apply: leq_trans (variations_le_ndistinct p0 (increasing_path inc)).
  by rewrite /v !(psign_atE R) -map_comp (eq_map (psignE R p)).
have middle := ndistinct_le_nroots (value p) i.
case: distinct; apply/eqP; rewrite eqn_leq.
  by rewrite lower (leq_trans middle).
by rewrite upper (leq_trans lower).
Qed.

Theorem check_subdivision_sound distinct cuts samples p a b n : value p != 0 ->
  check_subdivision distinct cuts samples p a b = Some n ->
  endpoint_lt a b /\
  counts (if distinct then Distinct else Multiplicity)
    (value p) (open_interval R a b) n.
Proof.
move=> p0; elim: cuts samples a n => [|x cuts IH] [|s samples] a n //=.
  by case: samples => //; apply: check_piece_sound.
case E: check_piece => [k|] //; case F: check_subdivision => [m|] // [<-].
have [ax left] := check_piece_sound distinct p0 E; have [xb right] := IH _ _ _ F.
split; first by apply: (@increasing_lt R _ [:: x]); apply/andP.
case: (distinct) left right => /= <- <-; rewrite (pmuE R).
  by rewrite -ndistinct_point; apply: sum_roots_cut.
by rewrite -nroots_point; apply: sum_roots_cut.
Qed.

End Soundness.
