(** What a file that has imported [Prelude] needs to write a certificate down and
    to check it. Importing [Prelude] again would take longer than most checks. *)

From Bignums Require Export BigN BigZ BigQ.
From Rootcert Require Export Endpoints OpenInterval Edge Gaussian GaussianPoly.
From Rootcert Require Export Shapes ComplexWitness Certificate.

Delimit Scope nat_scope with N.
