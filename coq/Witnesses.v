(** All that is needed to write a certificate down and to check it. *)

From Bignums Require Export BigN BigZ BigQ.
From Rootcert Require Export Prelude Endpoints OpenInterval Edge Gaussian GaussianPoly.
From Rootcert Require Export Shapes ComplexWitness Certificate.
