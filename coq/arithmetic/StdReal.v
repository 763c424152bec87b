(** The standard library's [R] as a real closed field: its own operations in the
    words of Mathematical Components. *)

From Coq Require Import Reals.
From Rootcert Require Import Prelude Numbers.
From Rootcert Require Export StdField.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma RleP (x y : R) : reflect (Rle x y) (x <= y).
Proof. exact: StdLaws.RlebP. Qed.

Lemma RltP (x y : R) : reflect (Rlt x y) (x < y).
Proof. exact: StdLaws.RltbP. Qed.

Lemma RpowE (x : R) n : pow x n = x ^+ n.
Proof. by elim: n => //= n ->; rewrite exprS. Qed.

Lemma INRE n : INR n = n%:R.
Proof. by elim: n => // n IH; rewrite S_INR IH mulrSr. Qed.

Lemma IZRE z : IZR z = of_Z z.
Proof.
have positive p : IZR (Zpos p) = of_Z (Zpos p) by rewrite /IZR -INR_IPR INRE.
by case: z => // p; rewrite (of_ZN _ (Zpos p)) -positive.
Qed.
