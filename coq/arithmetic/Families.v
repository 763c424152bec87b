(** Families: polynomials whose coefficients are polynomials in a real parameter.

    A family is the list of its coefficients, constant term first. At a value of the
    parameter it gives a polynomial, whose degree may be lower than the list suggests. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers IntPoly ComplexRoots ComplexParts.
From Rootcert Require Import Gaussian GaussianPoly.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Definition zfamily := seq zpoly.
Definition gfamily := seq gpoly.

(** * Arithmetic, for real and complex families alike *)

Record operations (A : Type) := Operations {
  coef_add : seq A -> seq A -> seq A;
  coef_mul : seq A -> seq A -> seq A }.

Definition zops := Operations (fun a b => ptrim (padd a b)) pmul.
Definition gops := Operations (fun a b => gptrim (gpadd a b)) gpmul.

Section Arithmetic.
Variables (A : Type) (ops : operations A).
Implicit Types p q : seq (seq A).

Fixpoint ladd p q : seq (seq A) :=
  match p, q with
  | a :: p, b :: q => coef_add ops a b :: ladd p q
  | [::], _ => q
  | _, [::] => p
  end.

Definition lscale (c : seq A) p := map (coef_mul ops c) p.

Fixpoint lmul p q : seq (seq A) :=
  if p is a :: p then ladd (lscale a q) ([::] :: lmul p q) else [::].

(** A polynomial without the parameter. *)
Definition constants (u : seq A) : seq (seq A) := [seq [:: a] | a <- u].

Variable F : comRingType.

(** The values of coefficients, for one value of the parameter. *)
Record evaluation := Evaluation {
  evaluate :> seq A -> F;
  evaluate0 : evaluate [::] = 0;
  evaluateD : forall a b, evaluate (coef_add ops a b) = evaluate a + evaluate b;
  evaluateM : forall a b, evaluate (coef_mul ops a b) = evaluate a * evaluate b }.

Variable ev : evaluation.

Definition instance p : {poly F} := Poly (map ev p).
Arguments instance : simpl never.

Lemma instance_cons a p : instance (a :: p) = instance p * 'X + (ev a)%:P.
Proof. exact: cons_poly_def. Qed.

Lemma instanceC a : instance [:: a] = (ev a)%:P.
Proof. by rewrite instance_cons mul0r add0r. Qed.

Lemma coef_instance p i : (instance p)`_i = ev (nth [::] p i).
Proof. by rewrite coef_Poly; elim: p i => [|a p IH] [|i] /=; rewrite ?evaluate0. Qed.

Lemma size_instance_le p : (size (instance p) <= size p)%N.
Proof. by rewrite (leq_trans (size_Poly _)) ?size_map. Qed.

Lemma instanceD p q : instance (ladd p q) = instance p + instance q.
Proof.
elim: p q => [|a p IH] [|b q]; rewrite /= ?add0r ?addr0 //.
by rewrite !instance_cons IH evaluateD polyCD mulrDl addrACA.
Qed.

Lemma instanceZ c p : instance (lscale c p) = ev c *: instance p.
Proof.
elim: p => [|a p IH]; rewrite /= ?scaler0 //.
by rewrite !instance_cons IH evaluateM polyCM scalerDr scalerAl mul_polyC.
Qed.

Lemma instance_ncons n p : instance (ncons n [::] p) = instance p * 'X^n.
Proof.
elim: n => [|n IH]; rewrite /= ?mulr1 //.
by rewrite instance_cons IH evaluate0 addr0 exprSr mulrA.
Qed.

Lemma instanceM p q : instance (lmul p q) = instance p * instance q.
Proof.
elim: p => [|a p IH]; rewrite /= ?mul0r // instanceD instanceZ !instance_cons.
by rewrite IH evaluate0 addr0 mulrDl mul_polyC addrC mulrAC.
Qed.

Lemma instance_take n p : all (fun a => ev a == 0) (drop n p) ->
  instance (take n p) = instance p.
Proof.
elim: p n => [|a p IH] [|n] //=; last by move/IH; rewrite !instance_cons => ->.
case/andP=> /eqP a0; rewrite -{1}[p]drop0 instance_cons a0 => /IH<-.
by rewrite take0 mul0r addr0.
Qed.

Lemma instance_exact p : ev (last [::] p) != 0 ->
  [/\ instance p != 0, size (instance p) = size p & lead_coef (instance p) = ev (last [::] p)].
Proof.
move=> top; have E : instance p = map ev p :> seq F.
  by apply: (@PolyK _ (ev [::])); rewrite last_map.
have lead : lead_coef (instance p) = ev (last [::] p).
  by rewrite lead_coefE nth_last E -(evaluate0 ev) last_map.
by rewrite -lead_coef_eq0 lead E size_map.
Qed.

End Arithmetic.
Arguments instance : simpl never.

(** * Real families *)

Definition zderiv (p : zfamily) : zfamily :=
  mkseq (fun i => pscale (znat i.+1) (nth [::] p i.+1)) (size p).-1.

Fixpoint divide_by (d : zpoly) (p : zfamily) : option zfamily :=
  if p isn't a :: p then Some [::] else
  if exact_quotient a d is Some b then omap (cons b) (divide_by d p) else None.

(** [p] without a common factor of its integers. *)
Definition shrink (p : zfamily) : zfamily :=
  let g := content (flatten p) in
  if (1 <? g)%bigZ then odflt p (divide_by [:: g] p) else p.

(** * Complex families *)

(** [v ^ n * p(u / v)] and [v ^ (n + 1)], where [p] has [n + 1] entries. *)
Fixpoint homogenise (u v p : gfamily) : gfamily * gfamily :=
  if p is a :: p then
    let r := homogenise u v p in
    (ladd gops (lscale gops a r.2) (lmul gops u r.1), lmul gops v r.2)
  else ([::], [:: [:: greal 1]]).

Definition family_image (rotation : gauss) (u v : gpoly) (p : gfamily) : gfamily :=
  lscale gops [:: rotation] (homogenise (constants u) (constants v) p).1.

(** The primitive multiple of the polynomial at [x]. *)
Definition specialise (p : gfamily) (x : bigQ) : gpoly :=
  let z := (x, BigQ.Qz 0) in let n := foldr (fun a => maxn (size a)) 0%N p in
  gptrim (gpprimitive [seq gscale (zpow (gdenom z) (n - size a)) (gpeval a z) | a <- p]).

Section Values.
Variables (R : rcfType) (k : R).
Local Notation "<< p >>" := (of_gpoly R p).

Definition zvalues : evaluation zops [comRingType of R].
Proof.
exists (fun a => (of_zpoly a).[k]) => [|a b|a b] /=; first exact: horner0.
  by rewrite of_zpoly_trim of_zpolyD hornerD.
by rewrite of_zpolyM hornerM.
Defined.

Definition gvalues : evaluation gops [comRingType of R[i]].
Proof.
exists (fun a => <<a>>.[k%:C]) => [|a b|a b] /=; first exact: horner0.
  by rewrite of_gpoly_trim of_gpolyD hornerD.
by rewrite of_gpolyM hornerM.
Defined.

Local Notation real_at p := (instance zvalues p : {poly R}).
Local Notation complex_at p := (instance gvalues p : {poly R[i]}).

Lemma zvaluesE a : zvalues a = (of_zpoly a).[k]. Proof. by []. Qed.
Lemma gvaluesE a : gvalues a = <<a>>.[k%:C]. Proof. by []. Qed.

Lemma zvaluesC a : zvalues [:: a] = of_bigZ a.
Proof. by rewrite zvaluesE of_zpolyC hornerC. Qed.

Lemma gvaluesC a : gvalues [:: a] = of_gauss R a.
Proof. by rewrite gvaluesE of_gpolyC hornerC. Qed.

Lemma real_constants u : real_at (constants u) = of_zpoly u.
Proof. by rewrite /instance -map_comp (eq_map zvaluesC). Qed.

Lemma complex_constants u : complex_at (constants u) = <<u>>.
Proof. by rewrite /instance -map_comp (eq_map gvaluesC). Qed.

Lemma gvalues_parts a : gvalues a = zvalues (gpre a) +i* zvalues (gpim a).
Proof. by rewrite gvaluesE horner_parts re_of_gpoly im_of_gpoly. Qed.

Lemma instance_parts p : re_poly (complex_at p) = real_at (map gpre p) /\
                         im_poly (complex_at p) = real_at (map gpim p).
Proof.
rewrite /re_poly /im_poly /instance !map_Poly_id0 // -!map_comp.
by split; congr Poly; apply: eq_map => a; rewrite /comp gvalues_parts.
Qed.

Lemma instance_deriv p : real_at (zderiv p) = (real_at p)^`().
Proof.
apply/polyP=> i; rewrite coef_deriv !coef_instance /zderiv.
have [small|large] := ltnP i (size p).-1.
  by rewrite nth_mkseq // !zvaluesE of_zpolyZ hornerZ of_bigZ_nat mulr_natl.
by rewrite !nth_default ?evaluate0 ?mul0rn ?size_mkseq //; case: (size p) large.
Qed.

Lemma divide_byP d p q : divide_by d p = Some q -> real_at p = zvalues d *: real_at q.
Proof.
rewrite -instanceZ; elim: p q => [_ [<-] //|a p IH q]; rewrite [divide_by _ _]/=.
case E: exact_quotient => [b|] //; case: divide_by IH => // u /(_ u erefl) IH [<-].
rewrite [lscale _ _ _]map_cons !instance_cons IH evaluateM !zvaluesE.
by rewrite (exact_quotientP R E) hornerM [_.[k] * _]mulrC.
Qed.

Lemma shrinkP p : exists2 e : R, 0 < e & real_at p = e *: real_at (shrink p).
Proof.
have same : exists2 e : R, 0 < e & real_at p = e *: real_at p.
  by exists 1; rewrite ?scale1r ?ltr01.
rewrite /shrink -(of_bigZ_lt R); case: ifP => // /(lt_trans ltr01) g0.
case E: divide_by => [q|] //; rewrite (divide_byP E) zvaluesC.
by eexists; last reflexivity.
Qed.

Lemma homogeniseP u v p x z (r := homogenise u v p) :
    (complex_at u).[x] = (complex_at v).[x] * z ->
  (complex_at r.2).[x] = (complex_at v).[x] ^+ size p /\
  (complex_at v).[x] * (complex_at r.1).[x] = (complex_at r.2).[x] * (complex_at p).[z].
Proof.
move=> uv; rewrite {}/r; elim: p => [|a p [Ew Eq]]; cbn [homogenise fst snd size].
  by rewrite instanceC gvaluesC hornerC !horner0 !mulr0.
rewrite instanceD instanceZ !instanceM instance_cons hornerMXaddC hornerD hornerZ !hornerM.
rewrite exprS -Ew; split=> //; rewrite uv [_ * z * _]mulrAC Eq -[RHS]mulrA; congr (_ * _).
by rewrite mulrDr addrC mulrA [gvalues a * _]mulrC.
Qed.

(** Each root [z] of the family gives the image a linear or a constant factor. *)
Section Image.
Variables (u v : gpoly) (scale : R[i]) (slope offset : R[i] -> R[i]).
Hypothesis v0 : <<v>> != 0.
Hypothesis factorE : forall z (t : R),
  <<u>>.[t%:C] - z * <<v>>.[t%:C] = scale * (slope z * t%:C - offset z).
Local Notation factors zs := (\prod_(z <- zs) (slope z *: 'X - (offset z)%:P)).

Lemma image_factors rotation p : gvalues (last [::] p) != 0 ->
  exists c, complex_at (family_image rotation u v p) = c *: factors (croots (complex_at p)).
Proof.
case/instance_exact => p0 exact _; rewrite instanceZ; set P := complex_at p in p0 exact *.
suff -> : complex_at (homogenise (constants u) (constants v) p).1 =
          (lead_coef P * scale ^+ size (croots P)) *: factors (croots P).
  by rewrite scalerA; eexists.
apply: (mulfI v0); apply: eq_on_reals => t; rewrite !hornerM.
have [->|vt] := eqVneq <<v>>.[t%:C] 0; first by rewrite !mul0r.
have := @homogeniseP (constants u) (constants v) p t%:C (<<u>>.[t%:C] / <<v>>.[t%:C]).
rewrite !complex_constants => -[|-> ->]; first by rewrite mulrC divfK.
rewrite -exact (polySpred p0) -size_croots exprS -mulrA; congr (_ * _).
rewrite hornerZ (horner_croots P) mulrCA -mulrA; congr (_ * _).
elim: (croots P) => [|z zs IH]; first by rewrite !big_nil hornerC.
rewrite !big_cons hornerM [size _]/= !exprS mulrACA IH [RHS]mulrACA; congr (_ * _).
by rewrite mulrC mulrBl divfK // factorE hornerD hornerN hornerZ hornerX hornerC.
Qed.

Theorem image_roots rotation p (q := complex_at (family_image rotation u v p)) :
    gvalues (last [::] p) != 0 -> q != 0 ->
  perm_eq (croots q) [seq offset z / slope z | z <- croots (complex_at p) & slope z != 0].
Proof.
rewrite {}/q => /(image_factors rotation)[c ->].
have constant (a : R[i]) : croots a%:P = [::].
  by apply: size0nil; rewrite size_croots size_polyC; case: eqP.
elim: (croots (complex_at p)) => [|z zs IH]; first by rewrite big_nil alg_polyC constant.
rewrite big_cons scalerAr => q0; rewrite (permPl (crootsM q0)) [filter _ _]/=.
have /IH rest : c *: factors zs != 0 by apply: contraNneq q0 => ->; rewrite mulr0.
have [->|s0] := eqVneq (slope z) 0; first by rewrite scale0r sub0r -polyCN constant.
rewrite map_cons -cat1s perm_cat // -{1}[offset z](divfK s0) [_ * slope z]mulrC polyCM.
by rewrite mul_polyC -scalerBr (permPl (crootsZ _ s0)) croots_XsubC.
Qed.

End Image.

Lemma specialiseP p x : k = of_bigQ x -> <<specialise p x>> %= complex_at p.
Proof.
move=> kx; rewrite /specialise of_gpoly_trim; set n := foldr _ _ _; set q := map _ _.
have [c c0 ->] := gpprimitiveP R q; rewrite (eqp_trans (eqp_scale _ _)) ?fmorph_eq0 //.
suff -> : <<q>> = of_bigZ (gdenom (x, BigQ.Qz 0)) ^+ n *: complex_at p.
  by rewrite eqp_scale // expf_neq0 ?gdenom_neq0.
have := leqnn n; rewrite {1}/n {}/q; elim: (p) => [|a s IH]; first by rewrite scaler0.
rewrite [foldr _ _ _]/= geq_max => /andP[an /IH {}IH].
rewrite map_cons of_gpoly_cons instance_cons IH scalerDr scalerAl; congr (_ + _).
rewrite of_gaussZ gpevalE of_bigZX mulrA -exprD subnK // polyCM mul_polyC gvaluesE kx.
by rewrite /of_point of_bigQ_int.
Qed.

End Values.
Arguments zvalues : simpl never.
Arguments gvalues : simpl never.

Notation real_at k p := (instance (zvalues k) p).
Notation complex_at k p := (instance (gvalues k) p).
