(** The witnesses for a real polynomial on an open interval. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly Endpoints.
From Rootcert Require Import SignLists Descartes RemainderSequence Subdivision.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive open_witness :=
| SignLists (from to : seq int)
| TaylorShift (signs : seq int)
| RemainderSequence (s : steps)
| GcdChain (sequences : seq steps)
| Subdivision (cuts : seq bigQ) (samples : seq (seq bigQ)).

(** The number that [w] gives for [q] on (a, b), if it is of the kind [m]. *)
Definition check_open (m : mode) (w : open_witness) (q : zpoly) (a b : endpoint) :
    option nat :=
  if ~~ pzero q && endpoint_lt a b then
    match w, m with
    | SignLists from to, Bound => check_sign_lists from to q a b
    | TaylorShift signs, Bound => check_taylor_shift signs q a b
    | RemainderSequence s, Distinct => check_remainder_sequence s q a b
    | GcdChain sequences, Multiplicity => check_gcd_chain sequences q a b
    | Subdivision cuts samples, Multiplicity =>
      check_subdivision false cuts samples q a b
    | Subdivision cuts samples, Distinct =>
      check_subdivision true cuts samples q a b
    | _, _ => None
    end
  else None.

Theorem check_open_sound (R : rcfType) m w q a b n :
  check_open m w q a b = Some n ->
  [/\ of_zpoly q != 0 :> {poly R}, endpoint_lt a b
    & counts m (of_zpoly q) (open_interval R a b) n].
Proof.
rewrite /check_open (pzeroE R); case: andP => // -[q0 ab] E; split=> //.
case: w m E => [from to|signs|s|sequences|cuts samples] [] //.
- exact: check_sign_lists_sound.
- exact: check_taylor_shift_sound.
- exact: check_remainder_sequence_sound.
- exact: check_gcd_chain_sound.
- by case/(check_subdivision_sound q0).
by case/(check_subdivision_sound q0).
Qed.
