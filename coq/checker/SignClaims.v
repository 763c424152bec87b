(** The [sign] witness: a polynomial keeps its sign unless it passes a root of
    odd multiplicity. *)

From Bignums Require Import BigZ BigQ.
From Rootcert Require Import Prelude Definitions Counts Signs Numbers IntPoly.
From Rootcert Require Import Endpoints Ranges RealLine ComplexRoots ComplexParts.
From Rootcert Require Import GaussianPoly RegionWitness Factors.
From mathcomp Require Import complex.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Inductive relation := Greater | AtLeast | Less | AtMost | NotEqual.

Definition compares (R : numDomainType) (rel : relation) (y : R) : bool :=
  match rel with
  | Greater => 0 < y | AtLeast => 0 <= y | Less => y < 0 | AtMost => y <= 0
  | NotEqual => y != 0
  end.

Definition check_sign (rel : relation) (sample : bigQ) (w : count_witness)
    (p : gpoly) (r : range) : bool :=
  let s := psign (gpre p) sample in
  let weak := compares rel (0 : int) in
  let harmless f := (entry Inside (roots_of f) == 0%N) || weak && ~~ odd (exponent f) in
  if check_factors w p (OnLine (if weak then interior r else r)) is Some fs
  then [&& in_range (interior r) sample, s != 0, compares rel s & all harmless fs]
  else false.

(** The cases without an interior, or without a polynomial. *)
Definition check_sign_point (rel : relation) (p : zpoly) (r : range) : bool :=
  if single_end r is Some x
  then lower_closed r && upper_closed r ==> compares rel (psign p x)
  else pzero p && compares rel (0 : int).

Section Soundness.
Variable R : rcfType.
Local Notation value p := (of_zpoly p : {poly R}).

Lemma compares_sgz rel (y : R) : compares rel (sgz y) = compares rel y.
Proof. by case: rel; rewrite /= ?sgz_gt0 ?sgz_ge0 ?sgz_lt0 ?sgz_le0 ?sgz_eq0. Qed.

Theorem check_sign_point_sound rel p r : check_sign_point rel p r ->
  {in range_interval R r, forall x, compares rel (value p).[x]}.
Proof.
rewrite /check_sign_point (pzeroE R); case E: single_end => [y|] ok x.
  rewrite (single_endP E) andbA => /andP[/(implyP ok) + /eqP->].
  by rewrite (psignE R) compares_sgz.
by case/andP: ok => /eqP-> ok _; rewrite horner0 -compares_sgz sgz0.
Qed.

Lemma same_sign (u : {poly R}) x y : x < y -> ~~ root u x -> ~~ root u y ->
  ~~ odd (nroots u `]x, y[) -> sgz u.[x] = sgz u.[y].
Proof.
move=> xy ux uy /negbTE even; rewrite -(sign_at_side false ux) -(sign_at_side true uy).
by rewrite (@sign_at_parity _ (BRight x) (BLeft y)) // -signr_odd even mul1r.
Qed.

Theorem check_sign_sound rel sample w p r : pzero (gpim p) ->
  check_sign rel sample w p r ->
  {in range_interval R r, forall x, compares rel (value (gpre p)).[x]}.
Proof.
move=> /(real_gpoly R) real; rewrite /check_sign (psign_eq0 R) (psignE R) (in_rangeE R).
set u := value _ in real *; set y := of_bigQ sample; set weak := compares rel 0.
set r' := if weak then _ else _; case E: check_factors => [fs|] //.
case/and4P=> y_in uy holds_y harmless x x_in.
have [p0 counted product] := check_factors_sound R E.
have u0 : u != 0 by apply: contraNneq uy => ->; apply: root0.
have quiet (i : interval R) : {subset i <= range_interval R r'} ->
    (nroots u i == 0%N) || weak && ~~ odd (nroots u i).
  move=> sub; rewrite -[u]real_factor_real -real -ncroots_on_line product.
  elim: counted harmless => [|f gs [_ count] _ IH /andP[ok /IH]]; first by rewrite big_nil.
  rewrite big_cons; case/orP: ok => [|/andP[-> /negbTE even]]; last first.
    by rewrite oddD oddM even => /orP[/eqP->|/= ->]; rewrite orbT.
  rewrite -count -leqn0 => none.
  suff /eqP-> : (ncroots (of_gpoly R (base f)) (on_line i) == 0)%N by rewrite muln0.
  rewrite -leqn0; apply: leq_trans none; apply: sub_count => z /andP[real_z /sub].
  by rewrite /= /on_line real_z.
have even (i : interval R) : {subset i <= range_interval R (interior r)} ->
    ~~ odd (nroots u i).
  move=> sub; suff /quiet/orP[/eqP->|/andP[]] : {subset i <= range_interval R r'} by [].
  move=> z /sub; rewrite /r'; case: (weak) => //; apply/subitvP/andP.
  by split; [apply: (bound_of_le R _ _).1|apply: (bound_of_le R _ _).2].
rewrite -compares_sgz; have [ux|ux] := boolP (root u x).
  rewrite (rootP ux) sgz0 -/weak; apply: contraTT ux => /negbTE strict.
  have := quiet (range_interval R r); rewrite /r' strict orbF => /(_ (fun _ => id)).
  by move/(nroots_eq0 _ u0); apply.
move: x_in y_in; rewrite !itv_boundlr /= => /andP[ax xb] /andP[ay yb].
have {}ax : (bound_of R false (lower r) <= BRight x)%O.
  by case: (lower r) ax => //= a; rewrite !leBSide => /lteifW.
have {}xb : (BLeft x <= bound_of R true (upper r))%O.
  by case: (upper r) xb => //= b; rewrite !leBSide => /lteifW.
case: (ltgtP x y) => [xy|yx|-> //].
  rewrite (same_sign xy) // even //.
  by apply/subitvP/andP; split; last apply: le_trans (bound_point y) yb.
rewrite -(same_sign yx) // even //.
by apply/subitvP/andP; split; first apply: le_trans ay (bound_point y).
Qed.

End Soundness.
