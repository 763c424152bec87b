(* The release's files, by their short and their full names, and the names in its manual. *)

From Rootcert Require Prelude Definitions Numbers IntPoly Counts Signs Variations CauchyIndex.
From Rootcert Require Sturm BudanFourier Substitution Endpoints SignLists Descartes.
From Rootcert Require Subdivision RemainderSequence OpenInterval CollinsKrandick Edge StdReal.
From Rootcert Require Identities ComplexRoots ComplexParts Gaussian Winding Shapes.
From Rootcert Require GaussianPoly Border RectangleWinding Images Discs Deflation Simple.
From Rootcert Require ArgumentPrinciple CauchyIndexWitness RootDiscs ComplexWitness Ranges.
From Rootcert Require RealLine RegionWitness Factors Isolation SignClaims Certificate.
From Rootcert Require Expressions RealExpressions StdExpressions Problems RealGoals StdGoals.
From Rootcert Require ComplexGoals Witnesses Spelling Statements Restate StdRestate.
From Rootcert Require Query Tactic.

Require Rootcert.Prelude Rootcert.Definitions Rootcert.Numbers Rootcert.IntPoly Rootcert.Counts.
Require Rootcert.Signs Rootcert.Variations Rootcert.CauchyIndex Rootcert.Sturm.
Require Rootcert.BudanFourier Rootcert.Substitution Rootcert.Endpoints Rootcert.SignLists.
Require Rootcert.Descartes Rootcert.Subdivision Rootcert.RemainderSequence.
Require Rootcert.OpenInterval Rootcert.CollinsKrandick Rootcert.Edge Rootcert.StdReal.
Require Rootcert.Identities Rootcert.ComplexRoots Rootcert.ComplexParts Rootcert.Gaussian.
Require Rootcert.Winding Rootcert.Shapes Rootcert.GaussianPoly Rootcert.Border.
Require Rootcert.RectangleWinding Rootcert.Images Rootcert.Discs Rootcert.Deflation.
Require Rootcert.Simple Rootcert.ArgumentPrinciple Rootcert.CauchyIndexWitness.
Require Rootcert.RootDiscs Rootcert.ComplexWitness Rootcert.Ranges Rootcert.RealLine.
Require Rootcert.RegionWitness Rootcert.Factors Rootcert.Isolation Rootcert.SignClaims.
Require Rootcert.Certificate Rootcert.Expressions Rootcert.RealExpressions.
Require Rootcert.StdExpressions Rootcert.Problems Rootcert.RealGoals Rootcert.StdGoals.
Require Rootcert.ComplexGoals Rootcert.Witnesses Rootcert.Spelling Rootcert.Statements.
Require Rootcert.Restate Rootcert.StdRestate Rootcert.tactic.Query Rootcert.tactic.Tactic.

From Rootcert Require Import Prelude Definitions Certificate.
From mathcomp Require Import complex.

Section Names.
Variable F : rcfType.

Check @Rootcert.Definitions.nroots F : {poly F} -> interval F -> nat.
Check @ndistinct F : {poly F} -> interval F -> nat.
Check @within F : interval F -> pred F.
Check @ncroots F : {poly F[i]} -> pred F[i] -> nat.
Check @ncdistinct F : {poly F[i]} -> pred F[i] -> nat.
Check @open_rectangle F : F[i] -> F[i] -> F[i] -> bool.
Check @closed_rectangle F : F[i] -> F[i] -> F[i] -> bool.
Check @closed_disc F : F[i] -> F -> F[i] -> bool.
Check @on_line F : interval F -> F[i] -> bool.
Check @isolates F : {poly F} -> pred F -> seq (pred F * nat) -> Prop.
Check @has_card F : (F -> Prop) -> nat -> Prop.
Check has_zeros : (Rdefinitions.R -> Rdefinitions.R) -> (Rdefinitions.R -> Prop) -> nat -> Prop.
Check @Rootcert.Certificate.check_sound F : forall p r c w, check p r c w -> holds F p r c.

End Names.
