(** Remainder sequences of families, on the cells of a sign table.

    A function here does its arithmetic once, and returns a [lookup], which only reads
    signs. A lookup fails on a cell where the arithmetic does not apply. The terms are those
    of the format up to factors of either sign: each step's inversion formula corrects for that. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs CauchyIndex Sturm Connectives.
From Rootcert Require Import ComplexParts RealLine Winding Numbers IntPoly GaussianPoly.
From Rootcert Require Import Cells Families SignTable.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A term's length, and the position of its divisor among the table's products. *)
Definition term_outline := (nat * option nat)%type.

Inductive sequence :=
  Sequence (multiplier : zpoly) (first second : term_outline) (rest : seq term_outline).

Definition lookup (A : Type) := cell -> option A.

Definition mode_of (distinct : bool) : mode := if distinct then Distinct else Multiplicity.

(** Whether the coefficients from position [n] on vanish. *)
Definition cuts_off (A : Type) (vanishes : A -> lookup bool) (n : nat) (p : seq A) : pred cell :=
  let tests := map vanishes (drop n p) in fun c => all (fun test => test c == Some true) tests.

(** Cancels the top [k] coefficients of [p], and counts the factors that this takes. *)
Fixpoint cancel_top (k : nat) (q p : zfamily) : zfamily * nat :=
  if k isn't k.+1 then (p, 0%N) else
  let a := nth [::] p (k + (size q).-1) in
  if pzero a then cancel_top k q p else
  let p := ladd zops (lscale zops (last [::] q) p) (ncons k [::] (lscale zops (popp a) q)) in
  let r := cancel_top k q p in (r.1, r.2.+1).

Section Lookups.
Variable known : catalogue.
Local Notation sign := (sign_on known).

Definition zvanishes (a : zpoly) : lookup bool :=
  let s := sign a in fun c => omap (fun s : int => s == 0) (s c).

Definition gvanishes (a : gpoly) : lookup bool :=
  let re := zvanishes (gpre a) in let im := zvanishes (gpim a) in
  fun c => omap2 andb (re c) (im c).

Definition strict_sign (a : zpoly) : lookup int :=
  let s := sign a in fun c => if s c is Some s then (if s == 0 then None else Some s) else None.

Fixpoint lowest_sign (p : zfamily) : lookup int :=
  if p isn't a :: p then fun=> Some 0 else
  let own := sign a in let later := lowest_sign p in
  fun c => if own c is Some s then (if s == 0 then later c else Some s) else None.

(** The multiplicity of the root 0. *)
Fixpoint lowest_order (p : gfamily) : lookup nat :=
  if p isn't a :: p then fun=> None else
  let own := gvanishes a in let later := lowest_order p in
  fun c => if own c is Some b then (if b then omap succn (later c) else Some 0%N) else None.

(** [p] divided and cut, and the sign of what it was divided by. *)
Definition make_term (w : term_outline) (p : zfamily) : zfamily * lookup int :=
  let d := if w.2 is Some i then primitive (nth [::] (map snd known) i) else [:: 1%bigZ] in
  if divide_by d p isn't Some q then ([::], fun=> None) else
  let cut := cuts_off zvanishes w.1 q in let s := strict_sign d in
  (shrink (take w.1 q), fun c => if cut c then s c else None).

(** The range is the positive half of the line, or all of it. *)
Variable positive : bool.

(** The signs just inside the two ends of the range. *)
Definition end_signs (p : zfamily) : lookup (int * int) :=
  if nilp p then fun=> Some (0, 0) else
  let top := strict_sign (last [::] p) in
  let low := if positive then lowest_sign p else fun=> None in
  fun c => if top c isn't Some s then None else
           if positive then omap (pair^~ s) (low c) else Some ((-1) ^+ (size p).-1 * s, s).

(** The sum of the indices of [q / p] and [p / q]. *)
Definition inversion (p q : zfamily) : lookup int :=
  let u := end_signs p in let v := end_signs q in
  fun c => omap2 (fun u v : int * int => Posz (u.1 * v.1 < 0)%R - Posz (u.2 * v.2 < 0)%R)
                 (u c) (v c).

(** A gcd of [p] and [q], and the index of [q / p]. *)
Fixpoint follow (ws : seq term_outline) (p q : zfamily) : zfamily * lookup int :=
  let both := inversion p q in
  if ws isn't w :: ws then (if nilp q then p else q, if (size q <= 1)%N then both else fun=> None)
  else
  let r := cancel_top (size p - (size q).-1) q p in
  let top := strict_sign (last [::] q) in
  let next := make_term w r.1 in let later := follow ws q next.1 in
  (later.1, fun c => if (top c, next.2 c) isn't (Some s, Some d) then None else
                     omap2 (fun j k : int => j - s ^+ r.2 * d * k) (both c) (later.2 c)).

(** A family with the common real roots of [a] and [b], the size of [a], and the index. *)
Definition run_sequence (w : sequence) (a b : zfamily) : zfamily * lookup (nat * int) :=
  let: Sequence h first second rest := w in
  let p := make_term first a in let n := size p.1 in
  let top := strict_sign (last [::] p.1) in let cut := cuts_off zvanishes n b in
  let q := make_term second (lmul zops (constants (padd (pmul h h) [:: 1%bigZ])) (take n b)) in
  let found := follow rest p.1 q.1 in
  (found.1, fun c => if (cut c, top c, p.2 c, q.2 c) is (true, Some _, Some d, Some e)
                     then omap (fun k : int => (n, e * (d * k))) (found.2 c) else None).

(** The roots of [g] in the range. *)
Fixpoint run_chain (distinct : bool) (ws : seq sequence) (g : zfamily) : lookup nat :=
  if ws isn't w :: ws then fun=> if (size g <= 1)%N then Some 0%N else None else
  let found := run_sequence w g (zderiv g) in
  let later := if distinct then fun=> Some 0%N else run_chain distinct ws found.1 in
  fun c => if found.2 c is Some (_, Posz n) then omap (addn n) (later c) else None.

(** The size of [q], its index on the range, and its roots there. *)
Definition run_sequences (distinct : bool) (ws : seq sequence) (q : gfamily) :
    lookup (nat * int * nat) :=
  if ws isn't w :: ws then fun=> None else
  let found := run_sequence w (map gpre q) (map gpim q) in
  let roots := run_chain distinct ws found.1 in
  fun c => omap2 pair (found.2 c) (roots c).

End Lookups.

Section Soundness.
Variables (R : rcfType) (t : table) (c : cell) (k : R).
Hypotheses (fit : fits R t c) (kc : k \in extent R c).
Local Notation known := (catalogue_of t).
Local Notation "<< p >>" := (real_at k p : {poly R}).

Let signP a s : sign_on known a c = Some s -> sgz (zvalues k a : R) = s.
Proof. exact: sign_onP. Qed.

Lemma zvanishesP a b : zvanishes known a c = Some b -> (zvalues k a == 0) = b.
Proof. by rewrite /zvanishes; case E: sign_on => [s|] // [<-]; rewrite -(signP E) sgz_eq0. Qed.

Lemma gvanishesP a b : gvanishes known a c = Some b -> (gvalues k a == 0) = b.
Proof.
rewrite /gvanishes; case U: (zvanishes _ (gpre a)) => [u|] //.
case V: (zvanishes _ (gpim a)) => [v|] // [<-].
by rewrite gvalues_parts eq_complex -(zvanishesP U) -(zvanishesP V).
Qed.

Lemma strict_signP a s : strict_sign known a c = Some s ->
  zvalues k a != 0 /\ sgz (zvalues k a : R) = s.
Proof.
rewrite /strict_sign; case E: sign_on => [u|] //; rewrite -(signP E) sgz_eq0.
by case: ifP => // _ [].
Qed.

Lemma cuts_offP A (ops : operations A) F (ev : evaluation ops F) vanishes n p :
    (forall a b, vanishes a c = Some b -> (ev a == 0) = b) ->
  cuts_off vanishes n p c -> instance ev (take n p) = instance ev p.
Proof.
rewrite /cuts_off all_map => P cut; apply: instance_take.
by apply: sub_all cut => a /eqP/P.
Qed.

Lemma lowest_signP p s : lowest_sign known p c = Some s -> sign_at (BRight 0) <<p>> = s.
Proof.
elim: p => [[<-]|a p IH]; first exact: sign_at0.
cbn [lowest_sign]; case E: sign_on => [u|] //; rewrite -(signP E) sgz_eq0 instance_cons.
case: ifPn => [/eqP-> /IH<-|a0 [<-]]; last first.
  by rewrite sign_at_side ?rootE hornerMXaddC mulr0 add0r.
rewrite addr0 sign_atM [sign_at _ 'X]sign_at_root ?rootX // derivX sign_atC sgz1.
by rewrite !mulr1.
Qed.

Lemma lowest_orderP p n (P := complex_at k p : {poly R[i]}) :
  lowest_order known p c = Some n -> P != 0 /\ \mu_0 P = n.
Proof.
rewrite {}/P; elim: p n => // a p IH n; cbn [lowest_order]; rewrite instance_cons.
case E: gvanishes => [[]|] //; move/gvanishesP: E => E.
  case: lowest_order IH => // m /(_ m erefl)[p0 <-] [<-]; rewrite (eqP E) addr0.
  by rewrite mu_mul ?mulf_neq0 ?polyX_eq0 // -['X]subr0 mu_XsubC addn1.
have : ~~ root (complex_at k p * 'X + (gvalues k a)%:P) 0.
  by rewrite rootE hornerMXaddC mulr0 add0r E.
by move=> no [<-]; split; [apply: contraNneq no => ->; apply: root0|apply: muNroot].
Qed.

Lemma make_termP w p s : (make_term known w p).2 c = Some s ->
  exists e : R, [/\ e != 0, sgz e = s & <<p>> = e *: <<(make_term known w p).1>>].
Proof.
rewrite /make_term; move: (if w.2 is Some _ then _ else _) => d.
case E: divide_by => [q|] //; cbn [fst snd]; case: ifP => // /(cuts_offP zvanishesP) cut.
case/strict_signP => d0 <-; have [e e0 short] := shrinkP k (take w.1 q).
exists (zvalues k d * e); rewrite mulf_neq0 ?(lt0r_neq0 e0) // sgzM (gtr0_sgz e0) mulr1.
by rewrite (divide_byP k E) -cut short scalerA.
Qed.

Lemma cancel_topP n q p (r := cancel_top n q p) :
  exists s, zvalues k (last [::] q) ^+ r.2 *: <<p>> = s * <<q>> + <<r.1>>.
Proof.
rewrite {}/r; elim: n p => [|n IH] p; first by exists 0; rewrite mul0r add0r scale1r.
cbn [cancel_top]; case: ifP => _ //; cbn [fst snd]; move: (popp _) => a.
set p' := ladd _ _ _; have [s] := IH p'; move: (cancel_top n q p') => r.
rewrite instanceD instance_ncons !instanceZ scalerDr scalerA -exprSr => /(canRL (addrK _))->.
exists (s - zvalues k (last [::] q) ^+ r.2 *: (zvalues k a *: 'X^n)).
by rewrite addrAC mulrBl -!scalerAl (mulrC 'X^n).
Qed.

Variable positive : bool.

Definition range_start : itv_bound R := if positive then BRight 0 else -oo%O.
Local Notation range := (Interval range_start +oo%O).

Lemma end_signsP p u : end_signs known positive p c = Some u ->
  [/\ size <<p>> = size p, sign_at range_start <<p>> = u.1 & sign_at +oo%O <<p>> = u.2].
Proof.
rewrite /end_signs /range_start; case: ifP => [/nilP-> [<-]|_].
  by rewrite !sign_at0 size_poly0.
case E: strict_sign => [s|] //; have [/instance_exact[_ exact lead] <-] := strict_signP E.
rewrite sign_at_pinfty lead; case: positive => [|[<-]]; last by rewrite sign_at_minfty exact lead.
by case L: lowest_sign => [l|] // [<-]; rewrite (lowest_signP L).
Qed.

Lemma inversionP p q j : inversion known positive p q c = Some j ->
  size <<q>> = size q /\ cauchy_index <<q>> <<p>> range = j - cauchy_index <<p>> <<q>> range.
Proof.
rewrite /inversion; case U: (end_signs _ _ p) => [u|] //.
case V: (end_signs _ _ q) => [v|] // [<-].
have [_ <- <-] := end_signsP U; have [exact <- <-] := end_signsP V.
by rewrite -cauchy_index_swap ?addrK // /range_start; case: positive.
Qed.

Lemma followP ws p q j (found := follow known positive ws p q) : found.2 c = Some j ->
  cauchy_index <<q>> <<p>> range = j /\ <<found.1>> %= gcdp <<p>> <<q>>.
Proof.
rewrite {}/found; elim: ws p q j => [|w ws IH] p q j; cbn [follow fst snd].
  case: ifP => // small /inversionP[exact ->]; rewrite -exact in small.
  rewrite {1}(size1_polyC small) cauchy_indexpC subr0; split=> //.
  rewrite /nilp -exact size_poly_eq0; have [->|q0] := eqVneq; first by rewrite gcdp0 eqpxx.
  have one : <<q>> %= 1 by rewrite -size_poly_eq1 eqn_leq small size_poly_gt0.
  by rewrite eqp_sym dvdp_gcd_idr // (eqp_dvdl _ one) dvd1p.
have [s] := cancel_topP (size p - (size q).-1) q p; move: (cancel_top _ _ _) => r E.
case T: strict_sign => [u|] //; case D: ((make_term _ _ _).2 c) => [d|] //.
case B: inversion => [i|] //; case L: ((follow _ _ _ _ _).2 c) => [l|] // [<-].
have [top0 <-] := strict_signP T; have [e [e0 <- Er]] := make_termP D.
have [<- same] := IH _ _ _ L; have [_ ->] := inversionP B.
have m0 := expf_neq0 r.2 top0; rewrite Er in E; split.
  rewrite -mulrA -cauchy_indexZl -(cauchy_index_addl s (e *: _)) -E cauchy_indexZl -sgzX.
  by rewrite mulrA mulz_sg m0 mul1r.
apply: eqp_trans same _; rewrite eqp_sym (eqp_trans (gcdpC _ _)) //.
rewrite -(eqp_ltrans (gcdp_scaler _ _ m0)) E (eqp_trans (gcdp_addl_mul _ _ _)) //.
exact: gcdp_scaler.
Qed.

Lemma run_sequenceP w a b n j (found := run_sequence known positive w a b) :
    found.2 c = Some (n, j) ->
  [/\ <<a>> != 0, size <<a>> = n, (size <<b>> <= n)%N, cauchy_index <<b>> <<a>> range = j
    & forall x, \mu_x <<found.1>> = \mu_x (gcdp <<a>> <<b>>)].
Proof.
rewrite {}/found; case: w => h first second rest; cbn [run_sequence fst snd].
have := @make_termP first a; move: (make_term _ first a) => p Ep.
set b' := lmul _ _ _; have := @make_termP second b'; move: (make_term _ second b') => q Eq.
case C: cuts_off => //; move/(cuts_offP zvanishesP): C => cut.
case T: strict_sign => [s|] //; have [/instance_exact[p0 exact _] _] := strict_signP T.
case: (p.2 c) Ep => // _ /(_ _ erefl)[d [d0 <- Ea]].
case: (q.2 c) Eq => // _ /(_ _ erefl)[e [e0 <- Eb]].
case F: ((follow _ _ _ _ _).2 c) => [l|] // [<- <-]; have [<- same] := followP F.
move: Eb; rewrite instanceM cut real_constants; set m := of_zpoly _ => Eb.
have m0 x : 0 < m.[x].
  by rewrite /m of_zpolyD of_zpolyM of_zpolyC hornerD hornerM hornerC ltr_wpDl ?ltr01 ?sqr_ge0.
have a0 : <<a>> != 0 by rewrite Ea scale_poly_eq0 negb_or d0.
split=> [||||x] //; first by rewrite Ea size_scale.
- by rewrite -cut (leq_trans (size_instance_le _ _)) // size_take; case: ltnP.
- by rewrite -cauchy_indexZr -cauchy_indexZl -Ea -Eb cauchy_index_positive.
have scaled : gcdp <<a>> (m * <<b>>) %= gcdp <<p.1>> <<q.1>>.
  by rewrite Ea Eb eqp_gcd ?eqp_scale.
rewrite (eqp_mu _ same) -(eqp_mu _ scaled).
have [->|b0] := eqVneq <<b>> 0; first by rewrite mulr0.
have mx : ~~ root m x by rewrite rootE gt_eqF.
have mb : m * <<b>> != 0 by rewrite mulf_neq0 //; apply: contraNneq mx => ->; apply: root0.
by rewrite !mu_gcdp // mu_mul // (muNroot mx).
Qed.

Lemma run_chainP distinct ws g n : run_chain known positive distinct ws g c = Some n ->
  counts (mode_of distinct) <<g>> range n.
Proof.
have constant (p : {poly R}) : (size p <= 1)%N -> nroots p range = 0%N /\ ndistinct p range = 0%N.
  by move/size1_polyC->; rewrite nrootsC /ndistinct rootsRC big_nil.
elim: ws g n => [|w ws IH] g n; cbn [run_chain].
  case: ifP => // /(leq_trans (size_instance_le (zvalues k) g))/constant[? ?] [<-].
  by case: distinct.
case S: (_.2 c) => [[m [j|]]|] //; have [_ _ _] := run_sequenceP S.
rewrite instance_deriv cauchy_index_deriv => -[<-] same.
case: distinct IH => IH; first by case=> <-; rewrite /= addn0.
case L: run_chain => [l|] // [<-]; rewrite /counts /mode_of -(IH _ _ L).
rewrite (eq_nroots (in1W same)); have [|/nroots_gcd_deriv //] := eqVneq <<g>>^`() 0.
move=> d0; rewrite d0 gcdp0; suff /constant[_ ->] : (size <<g>> <= 1)%N by [].
by rewrite derivn_poly0 derivn1 d0.
Qed.

Theorem run_sequencesP distinct ws q m j n (Q := complex_at k q : {poly R[i]}) :
    run_sequences known positive distinct ws q c = Some (m, j, n) ->
  [/\ Re (lead_coef Q) != 0, size Q = m, parts_index Q range = j
    & counts (mode_of distinct) (real_factor Q) range n].
Proof.
case: ws => // w ws; cbn [run_sequences]; case S: (_.2 c) => [[m' j']|] //.
case L: run_chain => [l|] // [<- <- <-]; have [] := run_sequenceP S.
have [<- <-] := instance_parts k q; rewrite -/Q => re0 <- low index same.
have sizeE : size Q = size (re_poly Q).
  apply/eqP; rewrite eqn_leq [X in _ && X]size_poly andbT; apply/leq_sizeP => i large.
  apply/eqP; rewrite eq_complex -coef_re_poly -coef_im_poly.
  by rewrite !nth_default ?eqxx // (leq_trans low).
split=> //; last exact: eq_counts (in1W same) (run_chainP L).
by rewrite lead_coefE sizeE -coef_re_poly -lead_coefE lead_coef_eq0.
Qed.

End Soundness.
