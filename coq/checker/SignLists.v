(** The [sign-lists] witness: the Budan-Fourier bound. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs Variations.
From Rootcert Require Import BudanFourier Numbers IntPoly Endpoints.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The signs of [p], [p'], and so on, at [e]. *)
Definition sign_list (p : zpoly) (e : endpoint) : seq int :=
  [seq if e is At x then psign q x else psign_at false e q
  | q <- traject pderiv p (psize p)].

Definition check_sign_lists (from to : seq int) (p : zpoly) (a b : endpoint) :
    option nat :=
  if (from == sign_list p a) && (to == sign_list p b) then
    Some (variations from - variations to - if b is At x then pmu p x else 0)%N
  else None.

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

Lemma variations_sign_list p e :
  variations (sign_list p e) = fourier_variations (bound_of R false e) (value p).
Proof.
have E : derivatives (value p) = map of_zpoly (traject pderiv p (psize p)).
  rewrite /derivatives -psizeE; move: (psize p) => n.
  by elim: n p => //= n IH p; rewrite -IH of_zpoly_deriv.
case: e => [|x|]; rewrite ?fourier_variations_right /fourier_variations E -map_comp;
  congr variations; apply: eq_map => q; [exact: psign_atE|exact: psignE|].
exact: psign_atE.
Qed.

Theorem check_sign_lists_sound from to p a b n : endpoint_lt a b ->
  check_sign_lists from to p a b = Some n ->
  counts Bound (value p) (open_interval R a b) n.
Proof.
move=> /(endpoint_le R) ab; rewrite /check_sign_lists.
case: andP => // -[/eqP-> /eqP->] [<-]; rewrite !variations_sign_list.
have bb := bound_of_sides R b.
have [k ->] := budan_fourier (value p) (le_trans ab bb); exists k.
rewrite -addnA addKn (nroots_split _ ab bb) addnAC.
suff -> : nroots (value p) (Interval (bound_of R true b) (bound_of R false b)) =
          if b is At x then pmu p x else 0%N by rewrite addnK.
case: (b) => [|x|]; rewrite ?nroots_point ?(pmuE R) //;
  by apply: nroots_noroot => x; rewrite in_itv /= ?andbF.
Qed.

End Soundness.
