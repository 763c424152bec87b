(** * A tour of the [rootcert] tactic

    Step through this file with the [rootcert] program on PATH. The program
    searches for a certificate, and Coq checks it. *)

(* Quiets what the imports of the standard library and Mathematical Components print. *)
Set Warnings "-deprecated,-notation-overridden,-ambiguous-paths".

From Coq Require Import Reals.
From Rootcert Require Import Tactic.

(** ** Statements in one real variable *)

Section StandardLibrary.
Local Open Scope R_scope.

(** The two sides may touch: here they do at 1. *)
Example touching : forall x : R, x ^ 4 - 4 * x + 3 >= 0.
Proof. rootcert. Qed.

(** Any connectives will do, with [Rabs], [Rmin], [Rmax] and division. *)
Example functions : forall x : R, Rabs x < 1 -> x = 0 \/ 1 / x ^ 2 > Rmax x 1.
Proof. rootcert. Qed.

Example solution_set : forall x : R, x ^ 3 <= 2 * x <-> x <= - sqrt 2 \/ 0 <= x <= sqrt 2.
Proof. rootcert. Qed.

(** The witness need not be rational. *)
Example some_number : exists x : R, x * x = 2 /\ x ^ 3 > 2.5.
Proof. rootcert. Qed.

Example one_number : exists! x : R, sqrt (x + 2) = x.
Proof. rootcert. Qed.

(** [has_card P n] says that exactly [n] numbers satisfy [P]. *)
Example solutions : has_card (fun x : R => Rabs x > 1 /\ x ^ 5 - 4 * x + 2 = 0) 2.
Proof. rootcert. Qed.

Example finitely_many : exists n, has_card (fun x : R => (x ^ 3 - x) ^ 2 <= 0) n.
Proof. rootcert. Qed.

(** [has_zeros f A n] counts with multiplicity. *)
Example zeros : has_zeros (fun x => (x - 1) ^ 3 * (x ^ 2 - 2)) (fun x => 1 <= x) 4.
Proof. rootcert. Qed.

(** Two variables are allowed in one case: to compare a polynomial's values. *)
Example falling : forall x y : R, -1 <= x -> x < y -> y <= 1 -> y ^ 3 - 3 * y < x * (x ^ 2 - 3).
Proof. rootcert. Qed.

(** ** In the middle of a proof *)

(** Assumptions are used, decimals are exact, and definitions are unfolded. *)
Definition sine_series (x : R) := x - x ^ 3 / 6 + x ^ 5 / 120.

Example assumptions (x : R) (H : 0 < x <= 1.5) : sine_series x > 0.66 * x.
Proof. rootcert. Qed.

(** Here the variable is [sin t], and the assumption about [t] is left aside. *)
Example sine (t : R) (H : t > 0) : Rabs (3 * sin t - 4 * sin t ^ 3) <= 1.
Proof. pose proof (SIN_bound t). rootcert. Qed.

(** ** Goals that fail *)

(** A false statement fails with a counterexample, *)
Goal forall x : R, 0 <= x -> x ^ 2 <> 2.
Proof. Fail rootcert. Abort.

(** a false count with the true one, *)
Goal has_card (fun x : R => x ^ 5 - 4 * x + 2 = 0) 5.
Proof. Fail rootcert. Abort.

(** and this goal because [sin x] would be a second variable. *)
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

Example booleans : forall x : F, (x ^+ 3 == x) = (x \in [:: -1; 0; 1]).
Proof. rootcert. Qed.

Example rising : {homo (fun x : F => x ^+ 3 + x) : x y / x < y}.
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

(** [ncroots] and [ncdistinct] count in any region of lines and circles. *)
Example in_disc : ncdistinct ('X^3 - 4^-1 *: 'X : {poly F[i]}) (fun z => `|z| < 1) = 3%N.
Proof. rootcert. Qed.

(** Roots may lie on an edge, as two of these do. *)
Example in_sector : ncroots ('X^8 - 1 : {poly F[i]}) (fun z => `|Im z| <= Re z) = 3%N.
Proof. rootcert. Qed.

Example in_union : has_card (fun z : F[i] => z ^+ 4 = 1 /\ (0 < Re z \/ 0 < Im z)) 2.
Proof. rootcert. Qed.

Example in_rectangle :
  ncroots (('X - 'i%:P) ^+ 2 * ('X^2 + 4) : {poly F[i]})
          (fun z => (-1 < Re z < 1) && (0 < Im z < 2)) = 2%N.
Proof. rootcert. Qed.

(** Hurwitz stability. *)
Example stable : forall z : F[i], z ^+ 3 + 2 * z ^+ 2 + 2 * z + 1 = 0 -> Re z < 0.
Proof. rootcert. Qed.

Example in_annulus : forall z : F[i], z ^+ 3 + z + 3 = 0 -> 1 < `|z| < 2.
Proof. rootcert. Qed.

Example zero_free : forall z : F[i], `|z - 'i| <= 1 / 2 -> z ^+ 5 + z + 1 != 0.
Proof. rootcert. Qed.

(** Two of these roots lie on the imaginary axis, and the failure says so. *)
Goal forall z : F[i], z ^+ 3 + z ^+ 2 + z + 1 = 0 -> Re z < 0.
Proof. Fail rootcert. Abort.

End MathematicalComponents.
