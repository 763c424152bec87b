(** Dividing a Gaussian rational root out of a polynomial. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers.
From Rootcert Require Import ComplexRoots Gaussian GaussianPoly.
From Rootcert Require Import Identities.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** [(q, v, k)] with [k p = (X - n / d) q + v] and [k = d ^ size p]. *)
Fixpoint divide_linear (n : gauss) (d : bigZ) (p : gpoly) : gpoly * gauss * bigZ :=
  if p is a :: p then
    let: (q, v, k) := divide_linear n d p in let k := (d * k)%bigZ in
    (gpscale (greal d) (v :: q), gadd (gmul n v) (gscale k a), k)
  else ([::], greal 0, 1%bigZ).

(** A positive multiple of [p / (X - z)], if [z] is a root. *)
Definition divide_root (p : gpoly) (z : point) : gpoly :=
  gpprimitive (gptrim (divide_linear (gnumer z) (gdenom z) p).1.1).

Fixpoint deflate_rec (fuel : nat) (z : point) (p : gpoly) : gpoly :=
  if fuel is fuel.+1 then
    if gproot p z then deflate_rec fuel z (divide_root p z) else p
  else p.

(** A positive multiple of [p / (X - z) ^ \mu_z p]. *)
Definition deflate (z : point) (p : gpoly) : gpoly := deflate_rec (gpsize p) z p.

(** The multiplicity of [z] as a root of [p]. *)
Definition gpmu (p : gpoly) (z : point) : nat := gpsize p - gpsize (deflate z p).

Section Deflation.
Variable R : rcfType.
Local Notation value := (of_gpoly R).

Lemma divide_linearP z p (r := divide_linear (gnumer z) (gdenom z) p) :
  of_bigZ r.2 != 0 :> R[i] /\
  of_bigZ r.2 *: value p =
    ('X - (of_point R z)%:P) * value r.1.1 + (of_gauss R r.1.2)%:P.
Proof.
rewrite {}/r; elim: p => [|a p]; first by rewrite oner_eq0 scaler0 mulr0 addr0.
rewrite [divide_linear _ _ (_ :: _)]/=; case: divide_linear => -[q v] k /= [k0 E].
rewrite of_bigZM; split; first by rewrite mulf_neq0 ?gdenom_neq0.
rewrite !of_gpoly_cons scalerDr -scalerA scalerAl E of_gpolyZ of_gaussD.
rewrite !of_gaussM of_gaussZ of_gnumer of_gauss_real (of_bigZM _ _ k).
rewrite -!mul_polyC polyCD !polyCM; identity.
Qed.

Lemma divide_rootP p z : gproot p z ->
  value p %= ('X - (of_point R z)%:P) * value (divide_root p z).
Proof.
rewrite (gprootE R) /divide_root => /rootP pz; have [] := divide_linearP z p.
case: divide_linear => -[q v] k /= k0 E.
have /(congr1 (horner^~ (of_point R z))) := E.
rewrite hornerZ pz !hornerE subrr mul0r add0r => v0.
have [c c0 ->] := gpprimitiveP R (gptrim q); rewrite of_gpoly_trim -scalerAr.
rewrite -v0 addr0 in E; rewrite -E scalerA eqp_sym eqp_scale //.
by rewrite mulf_neq0 ?fmorph_eq0.
Qed.

Lemma deflateP z p : value p != 0 -> value (deflate z p) != 0 /\
  perm_eq (croots (value (deflate z p))) [seq w <- croots (value p) | w != of_point R z].
Proof.
rewrite /deflate (gpsizeE R) => p0.
have : (size (croots (value p)) < size (value p))%N.
  by rewrite size_croots prednK ?size_poly_gt0.
move: (size (value p)) => n; elim: n p p0 => // n IH p p0 /= small.
case: ifPn => [pz|]; last first.
  rewrite (gprootE R) -mem_croots // => pz; split=> //.
  by rewrite (all_filterP _) // all_predC has_pred1.
have E := divide_rootP pz; set q := divide_root p z in E *.
have q0 : ('X - (of_point R z)%:P) * value q != 0.
  by rewrite -size_poly_eq0 -(eqp_size E) size_poly_eq0.
have {}E : perm_eq (croots (value p)) (of_point R z :: croots (value q)).
  apply: perm_trans (eqp_croots E) (perm_trans (crootsM q0) _).
  by rewrite -cat1s perm_cat2r croots_XsubC.
have [||-> P] := IH q; first by move: q0; rewrite mulf_eq0 => /norP[].
  by rewrite (perm_size E) in small.
split=> //; rewrite (permPl P) perm_sym (permPl (perm_filter _ E)).
by rewrite /= eqxx /=.
Qed.

Lemma deflate_allP zs p (q := foldr deflate p zs) : value p != 0 -> value q != 0 /\
  perm_eq (croots (value q)) [seq w <- croots (value p) | w \notin map (of_point R) zs].
Proof.
move=> p0; rewrite {}/q; elim: zs => [|z zs [q0 E]] /=.
  by rewrite filter_predT.
have [-> /permPl->] := deflateP z q0; rewrite (permPl (perm_filter _ E)).
by rewrite -filter_predI; under [X in perm_eq _ X]eq_filter do rewrite inE negb_or.
Qed.

Lemma gpmuE p z : gpmu p z = \mu_(of_point R z) (value p).
Proof.
rewrite /gpmu !(gpsizeE R); have [->|p0] := eqVneq (value p) 0.
  by rewrite size_poly0 mu0.
have [q0 /perm_size] := deflateP z p0.
rewrite (polySpred p0) (polySpred q0) subSS -!size_croots size_filter => ->.
by rewrite -(count_predC (pred1 (of_point R z))) addnK count_croots.
Qed.

End Deflation.
