(** The [isolation] witness: if disjoint cells each show a root, and their
    multiplicities add up to the count, then there is no room for more. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Numbers IntPoly Ranges RealLine.
From Rootcert Require Import ComplexRoots ComplexParts Gaussian GaussianPoly Shapes.
From Rootcert Require Import Discs RegionWitness Factors.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition check_cells (T : Type) (within : T -> bool) (apart : rel T)
    (shows_root : gpoly -> T -> bool) (cells : seq (T * nat)) (fs : seq factor) :=
  let shown (c : T * nat) :=
    has (fun f => if (exponent f == c.2) && (0 < c.2)%N
                  then shows_root (base f) c.1 else false) fs in
  [&& all (within \o fst) cells, pairwise apart (map fst cells), all shown cells
    & sumn (map snd cells) == total Inside fs].

Definition changes_sign (p : gpoly) (c : bigQ * bigQ) : bool :=
  [&& pzero (gpim p), qleb c.1 c.2 & psign (gpre p) c.1 * psign (gpre p) c.2 <= 0].

Definition check_intervals (r : range) : seq (bigQ * bigQ * nat) -> seq factor -> bool :=
  check_cells (fun c => in_range r c.1 && in_range r c.2)
              (fun c d => qltb c.2 d.1) changes_sign.

Definition check_discs (s : shape) : seq (disc * nat) -> seq factor -> bool :=
  check_cells (disc_inside s) discs_apart disc_test.

Section Soundness.
Variable R : rcfType.
Local Notation value := (of_gpoly R).

Lemma isolates_by_count (p : {poly R[i]}) (A : pred R[i]) cells zs : p != 0 ->
    (forall z, count (fun c : pred R[i] * nat => c.1 z) cells <= A z)%N ->
    all2 (fun z (c : pred R[i] * nat) => c.1 z && (0 < c.2 <= \mu_z p)%N) zs cells ->
    sumn (map snd cells) = ncroots p A ->
  isolates p A cells.
Proof.
move=> p0 apart each sum; split=> //.
have once z : (count_mem z zs <= A z)%N.
  apply: leq_trans (apart z); elim: zs (cells) each => [|y zs IH] [|c cs] //=.
  by case/andP=> /andP[cy _] /IH; apply: leq_add; case: eqP => // <-; rewrite cy.
have inA z : z \in zs -> A z.
  by rewrite -has_pred1 has_count => /leq_trans/(_ (once z)); rewrite lt0b.
have uniq_zs : uniq zs.
  apply: count_mem_uniq => z; have [z_in|/count_memPn //] := boolP (z \in zs).
  apply/eqP; rewrite eqn_leq (leq_trans (once z)) ?leq_b1 //.
  by rewrite -has_count has_pred1.
have [lower_bound exact] : (sumn (map snd cells) <= \sum_(z <- zs) \mu_z p
    ?= iff all2 (fun z (c : pred R[i] * nat) => c.1 z && (\mu_z p == c.2)) zs cells)%N.
  elim: (zs) (cells) each => [|y ys IH] [|c cs] //=; first by rewrite big_nil.
  case/andP=> /and3P[-> _ le] /IH; rewrite big_cons eq_sym.
  exact/leqif_add/leqif_eq.
rewrite sum sum_mu // in lower_bound exact.
have split_count : ncroots p A = (ncroots p (mem zs) + ncroots p [predD A & zs])%N.
  rewrite /ncroots; elim: (croots p) => //= z s ->; rewrite addnACA; congr (_ + _)%N.
  by case: (boolP (z \in zs)) => [/inA->|].
have none : ncroots p [predD A & zs] == 0%N.
  by rewrite -leqn0 -(leq_add2l (ncroots p (mem zs))) addn0 -split_count.
exists zs => [z|]; last by rewrite -exact split_count (eqP none) addn0.
apply/idP/andP => [z_in|[Az]]; last first.
  by apply: contraLR => out; apply: (ncroots_eq0 _ p0 none); apply/andP.
split; first exact: inA.
elim: (zs) (cells) each z_in => [|y ys IH] [|c cs] //= /andP[/and3P[_ m0 le] /IH rest].
by case/predU1P => // ->; rewrite -mu_gt0 // (leq_trans m0).
Qed.

Section Cells.
Variables (T : Type) (within : T -> bool) (apart : rel T).
Variables (shows_root : gpoly -> T -> bool) (set : T -> pred R[i]) (r : region).
Hypothesis withinP : forall c z, within c -> set c z -> zone_of R r Inside z.
Hypothesis apartP : forall c d z, apart c d -> set c z -> set d z -> False.
Hypothesis shows_rootP :
  forall f c, shows_root f c -> exists2 z, set c z & root (value f) z.

Lemma check_cells_sound p cells fs : factors_of R p r fs ->
  check_cells within apart shows_root cells fs ->
  isolates (value p) (zone_of R r Inside) [seq (set c.1, c.2) | c <- cells].
Proof.
move=> factors /and4P[all_in all_apart shown /eqP sum].
have [p0 counted product] := factors.
have [zs each] : exists zs, all2
    (fun z (c : pred R[i] * nat) => c.1 z && (0 < c.2 <= \mu_z (value p))%N)
    zs [seq (set c.1, c.2) | c <- cells].
  elim: (cells) shown => [|c cs IH /andP[has_f /IH[zs each]]]; first by exists [::].
  suff [z ok] : exists z, set c.1 z && (0 < c.2 <= \mu_z (value p))%N.
    by exists (z :: zs); rewrite /= ok.
  suff [z ok] : exists z, set c.1 z &&
      (0 < c.2 <= \sum_(f <- fs) exponent f * ncroots (value (base f)) (pred1 z))%N.
    by exists z; rewrite -count_croots -/(ncroots _ _) product.
  elim: counted has_f => //= f gs [f0 _] _ rest /orP[|/rest[z /and3P[cz m0 le]]].
    case: andP => // -[/eqP e m0] /shows_rootP[z cz fz]; exists z.
    rewrite cz m0 big_cons e (leq_trans _ (leq_addr _ _)) // leq_pmulr //.
    by rewrite /ncroots count_croots mu_gt0.
  by exists z; rewrite cz m0 big_cons (leq_trans le) ?leq_addl.
apply: (isolates_by_count p0 _ each); last first.
  by rewrite (total_sound _ factors) -sum -map_comp.
move=> z; elim: (cells) all_in all_apart => //= c cs IH /andP[c_in /IH rest].
case/andP=> c_apart /rest; case cz: (set c.1 z) => // _.
rewrite (withinP c_in cz) add1n ltnS.
elim: (cs) c_apart => //= d ds IHd /andP[cd /IHd].
by case dz: (set d.1 z) => //; case: (apartP cd cz dz).
Qed.

End Cells.

Definition closed_interval (c : bigQ * bigQ) : interval R :=
  `[of_bigQ c.1, of_bigQ c.2].

Lemma changes_sign_root f c : changes_sign f c ->
  exists2 z, on_line (closed_interval c) z & root (value f) z.
Proof.
case/and3P=> /(real_gpoly R)->; rewrite -(of_bigQ_le R) !(psignE R) -sgzM sgz_le0.
set u := of_zpoly _ => ab signs.
suff [x xc ux] : exists2 x, x \in closed_interval c & root u x.
  by exists x%:C%C; rewrite ?on_line_real ?fmorph_root.
move: signs; rewrite le_eqVlt mulf_eq0 => /orP[/orP[ua|ub]|/ltr0_sg].
- by exists (of_bigQ c.1); rewrite // boundl_in_itv.
- by exists (of_bigQ c.2); rewrite // boundr_in_itv.
by rewrite sgrM => /(ivt_sign ab)[x /subset_itv_oo_cc]; exists x.
Qed.

Theorem check_intervals_sound p r cells fs : factors_of R p (OnLine r) fs ->
  check_intervals r cells fs ->
  isolates (value p) (on_line (range_interval R r))
    [seq (on_line (closed_interval c.1), c.2) | c <- cells].
Proof.
rewrite /check_intervals; pose set c := on_line (closed_interval c).
apply: (@check_cells_sound _ _ _ _ set (OnLine r) _ _ _ p cells fs).
- move=> c z; rewrite !(in_rangeE R) /set /= /on_line => /andP[/andP[la _] /andP[_ bh]].
  by case/andP=> ->; apply/subitvP/andP.
- move=> c d z cd /andP[_ /andP[_ zc]] /andP[_ /andP[dz _]].
  by rewrite -(of_bigQ_lt R) ltNge (le_trans (dz : _ <= Re z) zc) in cd.
exact: changes_sign_root.
Qed.

Theorem check_discs_sound p s cells fs : factors_of R p (InPlane s) fs ->
  check_discs s cells fs ->
  isolates (value p) (inside R s) [seq (in_disc R c.1, c.2) | c <- cells].
Proof.
apply: (@check_cells_sound _ _ _ _ (in_disc R) (InPlane s)).
- exact: disc_inside_sound.
- exact: discs_apart_sound.
exact: disc_test_sound.
Qed.

End Soundness.
