(** Whole certificates: the checker, what it proves, and its soundness. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Numbers IntPoly RealLine.
From Rootcert Require Import GaussianPoly Shapes Discs Isolation.
From Rootcert Require Export Ranges RegionWitness Factors SignClaims.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** On an interval, [border] and [outside] are 0. *)
Inductive claim :=
| CountClaim (distinct : bool) (count border outside : nat)
| BoundClaim of nat
| IntervalsClaim of seq (bigQ * bigQ * nat)
| DiscsClaim of seq (disc * nat)
| SignClaim of relation.

Inductive witness :=
| Count of count_witness
| Radical of seq (gpoly * nat) & region_witness
| Isolation of count_witness
| Sign of bigQ & count_witness.

Definition check (p : gpoly) (r : region) (c : claim) (w : witness) : bool :=
  let with_factors w test := oapp test false (check_factors w p r) in
  match c, w, r with
  | CountClaim false i b o, Count w, _ =>
    with_factors w (fun fs =>
      (total Inside fs, total Border fs, total Outside fs) == (i, b, o))
  | CountClaim true i b o, Count (Plain w), _ =>
    check_region true w p r == Some (i, b, o)
  | CountClaim true i b o, Radical powers w, _ =>
    check_radical powers w p r == Some (i, b, o)
  | BoundClaim n, Count (Plain w), OnLine r => check_interval Bound w p r == Some n
  | IntervalsClaim cells, Isolation w, OnLine r =>
    with_factors w (check_intervals r cells)
  | DiscsClaim cells, Isolation w, InPlane s => with_factors w (check_discs s cells)
  | SignClaim rel, Sign sample w, OnLine r =>
    pzero (gpim p) && check_sign rel sample w p r
  | SignClaim rel, Count (Plain Point), OnLine r =>
    pzero (gpim p) && check_sign_point rel (gpre p) r
  | _, _, _ => false
  end.

Definition holds (R : rcfType) (p : gpoly) (r : region) (c : claim) : Prop :=
  let P := of_gpoly R p in
  match c, r with
  | CountClaim distinct i b o, _ =>
    P != 0 /\ forall k, ccount distinct P (zone_of R r k) = entry k (i, b, o)
  | BoundClaim n, OnLine r =>
    P != 0 /\ counts Bound (real_factor P) (range_interval R r) n
  | IntervalsClaim cells, OnLine r =>
    isolates P (on_line (range_interval R r))
      [seq (on_line (closed_interval R c.1), c.2) | c <- cells]
  | DiscsClaim cells, InPlane s =>
    isolates P (inside R s) [seq (in_disc R c.1, c.2) | c <- cells]
  | SignClaim rel, OnLine r =>
    {in range_interval R r, forall x, compares rel (of_zpoly (gpre p)).[x]}
  | _, _ => False
  end.

Theorem check_sound (R : rcfType) p r c w : check p r c w -> holds R p r c.
Proof.
rewrite /check; case: c => [[] i b o|n|cells|cells|rel].
- case: w => [[w|]|powers w||] // /eqP; first exact: check_region_sound.
  exact: check_radical_sound.
- case: w => // w; case E: check_factors => [fs|] // /eqP[<- <- <-].
  have factors := check_factors_sound R E; split; first by case: factors.
  by move=> k; rewrite /ccount (total_sound k factors); case: k.
- by case: w => // -[] // w; case: r => // r /eqP/(check_interval_sound R).
- case: w => // w; case: r => // r; case E: check_factors => [fs|] //.
  exact/check_intervals_sound/check_factors_sound/E.
- case: w => // w; case: r => // s; case E: check_factors => [fs|] //.
  exact/check_discs_sound/check_factors_sound/E.
case: w => [[[]|]|||sample w] //; case: r => // r /andP[real].
  exact: check_sign_point_sound.
exact: check_sign_sound.
Qed.
