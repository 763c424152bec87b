(** Expressions as the standard library writes them. *)

From Coq Require Import Reals.
From Rootcert Require Import Prelude StdReal Expressions RealExpressions.

Lemma RgeP (x y : R) : reflect (Rge x y) (y <= x)%O.
Proof. by apply: (iffP (RleP _ _)); [apply: Rle_ge|apply: Rge_le]. Qed.

Definition std_reals : reals :=
  @Reals [rcfType of R] (Dialect IZR pow (fun=> R0)) Rlt Rle Rge
    IZRE RpowE RltP RleP RgeP.
