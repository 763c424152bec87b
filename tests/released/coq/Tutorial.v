(** * A tour of the [rootcert] tactic

    Step through this file with the [rootcert] program on PATH. The program
    searches for a certificate, and Coq checks it. *)

From Coq Require Import Reals.
From Rootcert Require Import Tactic.

(** ** Inequalities over the standard library's reals *)

Section StandardLibrary.
Local Open Scope R_scope.

Example cube : forall x : R, x > 1 -> x ^ 3 > 1.
Proof. rootcert. Qed.

(** The two sides may touch: here they do at 1. *)
Example touching : forall x : R, x ^ 4 - 4 * x + 3 >= 0.
Proof. rootcert. Qed.

(** Bounds may be assumptions. Decimals are exact, and definitions are unfolded. *)
Definition sine_series (x : R) := x - x ^ 3 / 6 + x ^ 5 / 120.

Example assumptions (x : R) (H : 0 < x <= 1.5) : sine_series x > 0.66 * x.
Proof. rootcert. Qed.

Example no_root : forall x : R, 0 <= x -> x <= 1 -> x ^ 2 <> 2.
Proof. rootcert. Qed.

(** [has_card P n] says that exactly [n] numbers satisfy [P]. *)
Example solutions : has_card (fun x : R => 0 < x <= 2 /\ x ^ 5 - 4 * x + 2 = 0) 2.
Proof. rootcert. Qed.

(** [has_zeros f A n] counts with multiplicity. *)
Example zeros : has_zeros (fun x => (x - 1) ^ 3 * (x ^ 2 - 2)) (fun x => 1 <= x) 4.
Proof. rootcert. Qed.

(** ** Goals that fail *)

(** A false inequality fails with a counterexample, *)
Goal forall x : R, 0 <= x -> x ^ 2 >= x.
Proof. Fail rootcert. Abort.

(** a false count with the true one, *)
Goal has_card (fun x : R => x ^ 5 - 4 * x + 2 = 0) 5.
Proof. Fail rootcert. Abort.

(** and a goal outside the fragment with the subterm at fault, here [sin x]. *)
Goal forall x : R, x > 0 -> sin x < x.
Proof. Fail rootcert. Abort.

(** ** Proofs that do not need the program *)

(** [rootcert_print] proves the goal, and prints a call to paste in its place. *)
Example printed : forall x : R, x ^ 2 + 1 > x.
Proof. rootcert_print. Qed.

Set Rootcert Program "not-installed".

Example pasted : forall x : R, x ^ 2 + 1 > x.
Proof.
Fail rootcert.
rootcert "(SignClaim Greater,
  Sign (BigQ.Qz 0) (Plain (RealWitness
    (Subdivision [:: BigQ.Qz 0; BigQ.Qz 1] [:: [::]; [::]; [::]]))))".
Qed.

Unset Rootcert Program.

End StandardLibrary.

(** ** Any real closed field *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint interval poly complex.

Section MathematicalComponents.
Variable F : rcfType.
Local Open Scope complex_scope.
Local Open Scope ring_scope.

Example cube_rcf : forall x : F, x > 1 -> x ^+ 3 > 1.
Proof. rootcert. Qed.

Example on_interval : {in `[-1, 1], forall x : F, 4 * x ^+ 3 - 3 * x <= 1}.
Proof. rootcert. Qed.

(** [ndistinct] counts each root once, and [nroots] with its multiplicity. *)
Example distinct_roots : ndistinct ('X^5 - 4 *: 'X + 2%:P : {poly F}) `]0, 2] = 2%N.
Proof. rootcert. Qed.

Let p : {poly F} := ('X - 1) ^+ 3 * ('X^2 - 2).

Example multiple_roots : nroots p `[1, +oo[ = 4%N.
Proof. rootcert. Qed.

Example coefficients : nroots (Poly [:: -2; 0; 1] : {poly F}) `]-oo, +oo[ = 2%N.
Proof. rootcert. Qed.

Example values : forall x, 2 <= x -> 0 < p.[x].
Proof. rootcert. Qed.

(** ** Complex roots *)

(** [ncroots] and [ncdistinct] count in a disc, a half-plane or a rectangle. *)
Example in_disc : ncdistinct ('X^3 - 4^-1 *: 'X : {poly F[i]}) (fun z => `|z| < 1) = 3%N.
Proof. rootcert. Qed.

Example solutions_in_disc : has_card (fun z : F[i] => `|z| < 1 /\ z ^+ 3 - z / 4 = 0) 3.
Proof. rootcert. Qed.

Example on_circle : ncroots ('X^6 - 1 : {poly F[i]}) [pred z | `|z| == 1] = 6%N.
Proof. rootcert. Qed.

Example in_rectangle :
  ncroots (('X - 'i%:P) ^+ 2 * ('X^2 + 4) : {poly F[i]})
          (fun z => (-1 < Re z < 1) && (0 < Im z < 2)) = 2%N.
Proof. rootcert. Qed.

(** Hurwitz stability. *)
Example stable : forall z : F[i], z ^+ 3 + 2 * z ^+ 2 + 2 * z + 1 = 0 -> Re z < 0.
Proof. rootcert. Qed.

Example zero_free : forall z : F[i], `|z - 'i| <= 1 / 2 -> z ^+ 5 + z + 1 != 0.
Proof. rootcert. Qed.

(** Two of these roots lie on the imaginary axis, and the failure says so. *)
Goal forall z : F[i], z ^+ 3 + z ^+ 2 + z + 1 = 0 -> Re z < 0.
Proof. Fail rootcert. Abort.

End MathematicalComponents.
