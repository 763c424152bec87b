(** Real roots as complex roots: the two ways of counting them agree. *)

From Rootcert Require Import Prelude Definitions Counts ComplexRoots ComplexParts.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Local Open Scope complex_scope.

Section RealLine.
Variable R : rcfType.
Implicit Types (p : {poly R[i]}) (u : {poly R}) (i : interval R) (x : R).

(** Its real roots are those of [p], with the same multiplicities. *)
Definition real_factor p : {poly R} := gcdp (re_poly p) (im_poly p).

Lemma real_factor_real u : real_factor (complex_poly u) = u.
Proof. by rewrite /real_factor re_complex_poly im_complex_poly gcdp0. Qed.

Lemma on_line_real i x : on_line i x%:C = (x \in i).
Proof. by rewrite /on_line eqxx. Qed.

Lemma on_lineP i z : on_line i z -> z = (Re z)%:C.
Proof. by case: z => x y /andP[/= /eqP->]. Qed.

Lemma mem_croots_mu p z : (z \in croots p) = (0 < \mu_z p)%N.
Proof. by rewrite -count_croots -has_count has_pred1. Qed.

Lemma sum_mu p (zs : seq R[i]) : uniq zs ->
  (\sum_(z <- zs) \mu_z p)%N = ncroots p (mem zs).
Proof.
elim: zs => [_|z zs IH /andP[new /IH E]]; first by rewrite big_nil /ncroots count_pred0.
rewrite big_cons E -count_croots -count_predUI (@eq_count _ (predI _ _) pred0).
  by rewrite count_pred0 addn0.
by move=> w /=; case: eqP => // ->; apply/negbTE.
Qed.

Let line_roots p i := [seq x%:C | x <- rootsR (real_factor p) & x \in i].

Let uniq_line_roots p i : uniq (line_roots p i).
Proof. by rewrite (map_inj_uniq (@complexI R)) filter_uniq ?uniq_rootsR. Qed.

Let mem_line_roots p i z : (z \in line_roots p i) = on_line i z && (z \in croots p).
Proof.
apply/mapP/andP => [[x + ->]|[zi]]; last rewrite {1}(on_lineP zi).
  by rewrite mem_filter mem_rootsR_mu mem_croots_mu mu_parts on_line_real => /andP.
rewrite mem_croots_mu mu_parts => pz; exists (Re z); last exact: on_lineP zi.
by rewrite mem_filter mem_rootsR_mu pz; case/andP: zi => _ ->.
Qed.

Theorem ncroots_on_line p i : ncroots p (on_line i) = nroots (real_factor p) i.
Proof.
have := sum_mu p (uniq_line_roots p i).
rewrite big_map big_filter (eq_bigr _ (fun x _ => mu_parts p x)) /nroots => ->.
by apply: eq_in_count => z pz /=; rewrite mem_line_roots pz andbT.
Qed.

Theorem ncdistinct_on_line p i :
  ncdistinct p (on_line i) = ndistinct (real_factor p) i.
Proof.
rewrite /ndistinct sum1_count /ncdistinct -!size_filter.
rewrite -[RHS](size_map (real_complex R)); apply/perm_size/uniq_perm.
- by rewrite filter_uniq ?undup_uniq.
- exact: uniq_line_roots.
by move=> z; rewrite mem_line_roots mem_filter mem_undup.
Qed.

(** An isolation on the line, for a real polynomial, in real terms. *)
Theorem isolates_on_line u i (cells : seq (interval R * nat)) :
  isolates (complex_poly u) (on_line i) [seq (on_line c.1, c.2) | c <- cells] ->
  isolates u (fun x => x \in i)
    [seq (fun x => x \in c.1, c.2) | c : interval R * nat <- cells].
Proof.
case=> apart [zs all_roots each]; split=> [x|].
  rewrite /= -on_line_real; apply: leq_trans (apart _); rewrite !count_map.
  by apply: sub_count => c /=; rewrite on_line_real.
have real z : z \in zs -> z = (Re z)%:C by rewrite all_roots => /andP[/on_lineP].
exists (map (@Re R) zs) => [x|].
  rewrite /= -on_line_real -(fmorph_root [rmorphism of real_complex R]) -all_roots.
  by apply/mapP/idP => [[z zzs ->]|]; [rewrite -real|exists x%:C].
elim: zs cells each {apart all_roots real} => [|z zs IH] [|c cells] //=.
case/andP=> /andP[zc] + /IH->; rewrite {1}(on_lineP zc) mu_parts.
by rewrite -/(real_factor _) real_factor_real => ->; case/andP: zc => _ ->.
Qed.

End RealLine.
