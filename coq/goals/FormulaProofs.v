(** What an exported theorem about a formula or a condition needs for its data and its proof. *)

From Coq Require Export BinInt.
From Rootcert Require Export Witnesses Connectives SignTable RootSides Expressions RealExpressions.
From Rootcert Require Export RealGoals ComplexGoals Propositions Terms FormulaGoals PieceGoals.
From Rootcert Require Export Curves ConditionGoals.
From Rootcert Require Import StdExpressions StdFormulas MonotoneGoals.

(** A long numeral has no normal form that fits in memory. So conversion must unfold
    the meaning of a statement, and find the two sides equal, before it looks into one. *)
#[global] Strategy expand [value poly_value passes satisfies compare complex_numbers Shapes.ccount
  any_reals std_reals field numbers integer power complex_constant less at_most at_least
  any_lexicon std_lexicon reals_of absolute minimum maximum square_root
  term_value verb_test verb_claim comparison_test comparison_claim boolean_value meaning says
  bounded quantified linked links with_number precedes with_piece with_pieces solutions_are
  reading_value real_reading complex_reading plane_test plane_claim plane_meaning].
