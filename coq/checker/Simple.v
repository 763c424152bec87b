(** The [simple] witness: a Bezout identity for [p] and [p'] modulo an integer
    shows that every root of [p] is simple. *)

From Coq Require Import ZArith.
From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers IntPoly.
From Rootcert Require Import ComplexRoots ComplexParts Gaussian GaussianPoly.
From mathcomp Require Import zmodp intdiv complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Record simple_witness :=
  Simple { modulus : bigZ; cofactor_u : gpoly; cofactor_v : gpoly }.

Definition divides_all (m : bigZ) (p : zpoly) : bool :=
  all (fun a => (a =? m * (a / m))%bigZ) p.

Definition check_simple (w : simple_witness) (p : gpoly) : bool :=
  let: Simple m u v := w in
  let e := gpadd (gpmul u p) (gpmul v (gpderiv p)) in
  [&& (1 <? m)%bigZ, (BigZ.gcd m (gnorm (gplead p)) =? 1)%bigZ,
      divides_all m (psub (gpre e) [:: 1%bigZ]) & divides_all m (gpim e)].

(** A common factor of [t] and [e] would keep its degree modulo a prime that
    does not divide the leading coefficient of [t], and would divide 1 there. *)
Lemma coprimep_modular (F : fieldType) (t e : {poly int}) :
  (lead_coef t)%:~R != 0 :> F -> map_poly intr e = 1 :> {poly F} -> coprimep t e.
Proof.
move=> lead one; rewrite coprimep_def -size_zprimitive.
have [t' Et] := dvdpP_int (dvdp_gcdl t e); have [e' Ee] := dvdpP_int (dvdp_gcdr t e).
move: (zprimitive _) Et Ee => g Et Ee.
move: lead; rewrite Et lead_coefM intrM mulf_eq0 => /norP[/size_map_poly_id0 <- _].
by rewrite -dvdp1 -one Ee rmorphM dvdp_mulIl.
Qed.

Lemma divides_allP (F : comRingType) m p :
  of_bigZ m = 0 :> F -> divides_all m p -> of_zpoly p = 0 :> {poly F}.
Proof.
move=> m0; elim: p => //= a p IH /andP[/(of_bigZ_eqb F) E /IH].
by rewrite of_zpoly_cons E of_bigZM m0 => ->; rewrite !mul0r addr0.
Qed.

(** [p] times its conjugate. *)
Definition norm_poly (p : gpoly) : {poly int} :=
  of_zpoly (gpre p) ^+ 2 + of_zpoly (gpim p) ^+ 2.

Section Simple.
Variable R : rcfType.
Local Notation "[[ p ]]" := (of_gpoly R p).

Lemma norm_polyE p : map_poly intr (norm_poly p) = [[p]] * map_poly conjc [[p]].
Proof.
rewrite [ [[p]] ]partsE re_of_gpoly im_of_gpoly /complex_poly !map_of_zpoly.
rewrite !rmorphD !rmorphXn /= map_polyZ !map_of_zpoly.
have -> : [rmorphism of conjc] 'i%C = - 'i%C :> R[i] by rewrite /=; simpc.
by rewrite scaleNr mulrC -subr_sqr exprZn sqr_i scaleN1r opprK.
Qed.

Lemma lead_norm_poly p : lead_coef (norm_poly p) = of_bigZ (gnorm (gplead p)).
Proof.
apply: (@intr_inj [numDomainType of R[i]]).
rewrite -(lead_coef_map_inj (@intr_inj _)) // norm_polyE lead_coefM lead_coef_map.
by rewrite rmorph_of_bigZ gnormE gpleadE sqr_normc.
Qed.

Lemma check_simple_root w p z : check_simple w p -> root [[p]] z -> ~~ root [[p]]^`() z.
Proof.
case: w => m u v /and4P[m1 coprime_m]; set e := gpadd _ _ => re im pz.
pose l := pdiv `|of_bigZ m : int|.
have lP : prime l.
  by apply: pdiv_prime; move: m1; rewrite -(of_bigZ_lt [numDomainType of int]); case: (of_bigZ m).
have m0 : of_bigZ m = 0 :> 'F_l.
  apply/eqP; rewrite -(rmorph_of_bigZ [rmorphism of intr]) /=.
  rewrite [of_bigZ m]intEsign rmorphMsign /= -[_%:~R]/(_%:R).
  by have := pdiv_dvd `|of_bigZ m : int|; rewrite (dvdn_charf (char_Fp lP)) => /eqP->; rewrite mulr0.
have: coprimep (norm_poly p) (norm_poly e).
  apply: (@coprimep_modular [fieldType of 'F_l]).
    rewrite lead_norm_poly rmorph_of_bigZ; apply: contra_neq (oner_neq0 [ringType of 'F_l]) => n0.
    move: coprime_m; rewrite BigZ.spec_eqb BigZ.spec_gcd => /Z.eqb_eq/Z.gcd_bezout[a] [b].
    move/(congr1 (@of_Z [ringType of 'F_l])); rewrite of_ZD !of_ZM.
    by rewrite -!/(of_bigZ _) m0 n0 !mulr0 addr0.
  rewrite rmorphD !rmorphXn /= !map_of_zpoly (divides_allP m0 im).
  have := divides_allP m0 re; rewrite of_zpolyB of_zpolyC => /subr0_eq->.
  by rewrite expr1n expr0n addr0.
case/Bezout_coprimepP=> -[a b] /= /eqp_size; rewrite size_poly1 => /eqP/size_poly1P[c c0].
move/(congr1 (fun q => (map_poly intr q).[z])); rewrite rmorphD !rmorphM /= !norm_polyE.
rewrite map_polyC hornerC => E; apply: contra c0 => /rootP dz.
rewrite -(intr_eq0 [numDomainType of R[i]]) -[_%:~R]E of_gpolyD !of_gpolyM of_gpoly_deriv.
by rewrite hornerD !hornerM hornerD !hornerM dz (rootP pz) !(mulr0, mul0r, addr0).
Qed.

Theorem check_simple_sound w p : check_simple w p -> uniq (croots [[p]]).
Proof.
move=> ok; have [->|p0] := eqVneq [[p]] 0; first by rewrite croots0.
apply: count_mem_uniq => z; rewrite count_croots mem_croots //.
have [pz|/muNroot //] := boolP (root _ z); apply/eqP.
rewrite eqn_leq mu_gt0 // pz andbT leqNgt -root_le_mu //.
apply: contra (check_simple_root ok pz) => /dvdpP[q ->].
by rewrite expr2 !derivM rootE !(hornerXsubC, hornerD, hornerM) subrr !(mulr0, mul0r, addr0).
Qed.

End Simple.
