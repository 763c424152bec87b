(** What a goal comes down to: a question about one polynomial and one region. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions IntPoly GaussianPoly Shapes Certificate.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive question :=
| SignIs of relation
| CountIs (distinct : bool) (zones : zone -> bool) (n : nat).

Record problem := Problem { subject : gpoly; domain : region; asked : question }.

Definition sum_zones (zones : zone -> bool) (f : zone -> nat) : nat :=
  zones Inside * f Inside + zones Border * f Border + zones Outside * f Outside.

Definition solved (R : rcfType) (pb : problem) : Prop :=
  let: Problem p r q := pb in
  match q with
  | SignIs rel => holds R p r (SignClaim rel)
  | CountIs distinct zones n =>
    of_gpoly R p != 0 /\
    sum_zones zones (fun k => ccount distinct (of_gpoly R p) (zone_of R r k)) = n
  end.

(** The count that a claim gives in answer. *)
Definition answer (q : question) (c : claim) : option nat :=
  if (q, c) is (CountIs _ zones _, CountClaim _ i b o)
  then Some (sum_zones zones (entry^~ (i, b, o))) else None.

(** Only the numbers are taken from the claim: the rest comes from the goal. *)
Definition settles (certificate : claim * witness) (pb : option problem) : bool :=
  let: (c, w) := certificate in
  match pb, c with
  | Some (Problem p r (SignIs rel)), _ => check p r (SignClaim rel) w
  | Some (Problem p r (CountIs distinct _ n as q)), CountClaim _ i b o =>
    (answer q c == Some n) && check p r (CountClaim distinct i b o) w
  | _, _ => false
  end.

Theorem settles_sound R certificate pb : settles certificate pb ->
  exists2 pb', pb = Some pb' & solved R pb'.
Proof.
case: certificate pb => c w [[p r q]|] // ok; exists (Problem p r q) => //.
case: q ok => [rel /(check_sound R) //|distinct zones n].
case: c => // d i b o /andP[/eqP[<-] /(check_sound R)[p0 count]].
by split=> //; rewrite /sum_zones !count.
Qed.
