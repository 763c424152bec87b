(** Signed remainder sequences over the integers, and the [remainder-sequence]
    and [gcd-chain] witnesses.

    Long numerals are slow to parse, so a witness only outlines each step and
    the checker rebuilds the terms, by Collins's subresultant algorithm. They are
    those of the certificate up to positive factors. The algorithm's divisors
    only keep the numbers short: [reduce] tests each division, and no proof
    depends on them. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs Variations.
From Rootcert Require Import CauchyIndex Sturm Numbers IntPoly Endpoints.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The length and the leading sign of each step's quotient: (0, 0) if it is 0. *)
Definition steps := seq (nat * int).

Definition outline (p q : zpoly) : nat * int :=
  if (psize p < psize q)%N then (0%N, 0)
  else ((psize p - psize q).+1, zsign (plead p) * zsign (plead q)).

(** Cancels the top [k] coefficients of [p] with a [q] of degree [n] and leading
    coefficient [c]. *)
Fixpoint eliminate (k n : nat) (c : bigZ) (q p : zpoly) : zpoly :=
  if k is k.+1 then
    let a := nth 0%bigZ p (k + n) in
    eliminate k n c q (psub (pscale c p) (ncons k 0%bigZ (pscale a q)))
  else p.

Definition next_term (divisor : bigZ) (p q : zpoly) : zpoly :=
  let n := (psize q).-1 in
  let q' := if (0 <? plead q)%bigZ then q else popp q in
  let r := eliminate (psize p - n) n (BigZ.abs (plead q)) q' p in
  reduce divisor (popp (ptrim r)).

(** The terms after [p] and [q]. [g] and [h] are the algorithm's two scalars. *)
Fixpoint remainders (w : steps) (g h : bigZ) (p q : zpoly) : option (seq zpoly) :=
  match w, (psize q <= 1)%N with
  | [::], true => Some [::]
  | step :: w, false =>
    let gap := (psize p - psize q)%N in
    let r := next_term (g * zpow h gap) p q in
    let g := if (psize p < psize q)%N then g else BigZ.abs (plead q) in
    let h := if gap is k.+1 then (zpow g gap / zpow h k)%bigZ else h in
    if step == outline p q then omap (cons r) (remainders w g h q r) else None
  | _, _ => None
  end.

Fixpoint last_nonzero (p q : zpoly) (rs : seq zpoly) : zpoly :=
  if rs is r :: rs then last_nonzero q r rs else if pzero q then p else q.

(** The primitive part of a [g] that divides [p]. Scaling [g] to the leading
    coefficient of [p] first leaves only short numbers to take the gcd of. *)
Definition shorten (p g : zpoly) : zpoly :=
  primitive (if pzero p then g else
             reduce (BigZ.abs (plead g)) (pscale (BigZ.abs (plead p)) g)).

(** The Cauchy index of [q / p] on (a, b), and a gcd of [p] and [q]. *)
Definition check_steps (w : steps) (p q : zpoly) (a b : endpoint) :
    option (int * zpoly) :=
  let p := primitive p in let q := primitive q in
  if remainders w 1 1 p q is Some rs then
    let var left e := Posz (variations (map (psign_at left e) [:: p, q & rs])) in
    Some (var false a - var true b, shorten p (last_nonzero p q rs))
  else None.

Definition check_remainder_sequence (w : steps) (p : zpoly) (a b : endpoint) :
    option nat :=
  if check_steps w p (pderiv p) a b is Some (Posz n, _) then Some n else None.

Fixpoint check_gcd_chain (ws : seq steps) (p : zpoly) (a b : endpoint) :
    option nat :=
  match ws, (psize p <= 1)%N with
  | [::], true => Some 0%N
  | w :: ws, false =>
    if check_steps w p (pderiv p) a b is Some (Posz n, g)
    then omap (addn n) (check_gcd_chain ws g a b) else None
  | _, _ => None
  end.

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

Lemma eliminateP k n c q p : exists s,
  value (eliminate k n c q p) = of_bigZ c ^+ k *: value p - s * value q.
Proof.
elim: k p => [|k IH] p /=; first by exists 0; rewrite mul0r subr0 scale1r.
set a := nth _ _ _; set p' := psub _ _; have [s ->] := IH p'.
exists (of_bigZ c ^+ k *: (of_bigZ a *: 'X^k) + s).
rewrite of_zpolyB of_zpoly_ncons !of_zpolyZ scalerBr exprSr -scalerA.
by rewrite mulrDl opprD addrA -!scalerAl (mulrC 'X^k).
Qed.

Lemma lead_abs_gt0 p : value p != 0 -> 0 < of_bigZ (BigZ.abs (plead p)) :> R.
Proof. by rewrite of_bigZ_abs pleadE normr_gt0 lead_coef_eq0. Qed.

Lemma next_termP d p q : value q != 0 ->
  signed_remainder (value p) (value q) (value (next_term d p q)).
Proof.
move=> /lead_abs_gt0; rewrite /next_term; set q' := if _ then q else _.
move: (BigZ.abs _) (_ - _)%N => c k c0; set r := popp _.
have [e e0 ->] := reduceP R d r; rewrite of_zpolyN of_zpoly_trim.
have [s ->] := eliminateP k (psize q).-1 c q' p.
exists (e * of_bigZ c ^+ k); first by rewrite mulr_gt0 ?exprn_gt0.
rewrite opprB scalerBr scalerA scalerAl /q'; case: ifP => _.
  by exists (e *: s).
by exists (- (e *: s)); rewrite of_zpolyN mulrN mulNr.
Qed.

Lemma remaindersP w g h p q rs : remainders w g h p q = Some rs ->
  continues (value p) (value q) (map of_zpoly rs).
Proof.
elim: w g h p q rs => [|step w IH] g h p q rs /=; rewrite [in X in X = _](psizeE R q).
  by case: ifP => // q1 [<-].
case: ifPn => // q1; case: ifP => // _.
case E: remainders => [rs'|] // [<-].
have q0 : value q != 0 by apply: contraNneq q1 => ->; rewrite size_poly0.
by split; [|apply: next_termP|apply: IH E].
Qed.

Lemma last_nonzeroP p q rs : continues (value p) (value q) (map of_zpoly rs) ->
  value (last_nonzero p q rs) %= gcdp (value p) (value q).
Proof.
elim: rs p q => [|r rs IH] p q /=; last first.
  by case=> _ /signed_remainder_gcd + /IH/eqp_trans; move=> + E; apply: E.
rewrite (pzeroE R); have [-> _|q0 q1] := eqVneq; first by rewrite gcdp0 eqpxx.
have one : value q %= 1 by rewrite -size_poly_eq1 eqn_leq q1 size_poly_gt0.
by rewrite eqp_sym dvdp_gcd_idr // (eqp_dvdl _ one) dvd1p.
Qed.

Lemma eqp_reduce d p : value (reduce d p) %= value p.
Proof. by have [c /lt0r_neq0 c0 ->] := reduceP R d p; apply: eqp_scale. Qed.

Lemma eqp_primitive p : value (primitive p) %= value p.
Proof. by rewrite -(of_zpoly_trim _ p); apply: eqp_reduce. Qed.

Lemma eqp_shorten p g : value (shorten p g) %= value g.
Proof.
apply: eqp_trans (eqp_primitive _) _; rewrite (pzeroE R).
case: ifPn => [_|/lead_abs_gt0/lt0r_neq0 c0]; first exact: eqpxx.
by rewrite (eqp_trans (eqp_reduce _ _)) // of_zpolyZ eqp_scale.
Qed.

Theorem check_steps_sound w p q a b k g : endpoint_lt a b ->
  check_steps w p q a b = Some (k, g) ->
  cauchy_index (value q) (value p) (open_interval R a b) = k /\
  value g %= gcdp (value p) (value q).
Proof.
move=> /(endpoint_le R) ab; rewrite /check_steps.
case E: remainders => [rs|] //; move/remaindersP: E => E.
rewrite !(eq_map (psign_atE R _ _)) !(map_comp (sign_at _) of_zpoly).
rewrite -(sturm E ab) => -[<- <-]; split.
  have [c c0 ->] := primitiveP R p; have [d d0 ->] := primitiveP R q.
  by rewrite cauchy_indexZl cauchy_indexZr !gtr0_sgz // !mul1r.
apply: eqp_trans (eqp_shorten _ _) (eqp_trans (last_nonzeroP E) _).
by rewrite eqp_gcd ?eqp_primitive.
Qed.

Theorem check_remainder_sequence_sound w p a b n : endpoint_lt a b ->
  check_remainder_sequence w p a b = Some n ->
  ndistinct (value p) (open_interval R a b) = n.
Proof.
move=> ab; rewrite /check_remainder_sequence.
case E: check_steps => [[[k|] g]|] // [<-].
by have [] := check_steps_sound ab E; rewrite of_zpoly_deriv cauchy_index_deriv => -[].
Qed.

Theorem check_gcd_chain_sound ws p a b n : endpoint_lt a b ->
  check_gcd_chain ws p a b = Some n -> nroots (value p) (open_interval R a b) = n.
Proof.
move=> ab; elim: ws p n => [|w ws IH] p n /=; rewrite (psizeE R).
  by case: ifP => // /size1_polyC-> [<-]; rewrite nrootsC.
rewrite derivn_poly0 derivn1; case: ifPn => // /nroots_gcd_deriv->.
case E: check_steps => [[[k|] g]|] //; case F: check_gcd_chain => [m|] // [<-].
have [] := check_steps_sound ab E; rewrite of_zpoly_deriv cauchy_index_deriv.
by move=> [->] /eqp_nroots<-; rewrite (IH _ _ F).
Qed.

End Soundness.
