//! The session `Rootcert`, which travels inside the binary.

macro_rules! embed {
    ($($path:literal,)*) => {
        &[$(($path, include_str!(concat!("../../../isabelle/", $path)))),*]
    };
}

/// Each file's path within `isabelle/`, and its text. `tests/isabelle.rs` finds any that is missing.
pub(super) const FILES: &[(&str, &str)] = embed![
    "Argument_Change.thy",
    "Border_Counts.thy",
    "Budan_Fourier_Theorem.thy",
    "Cauchy_Index.thy",
    "Cauchy_Index_Witness.thy",
    "Certificate.thy",
    "Complex_Checker.thy",
    "Complex_Counts.thy",
    "Complex_Region.thy",
    "Descartes.thy",
    "Edge_Witness.thy",
    "Expression.thy",
    "Extended_Line.thy",
    "Factorisation.thy",
    "Gaussian_Polynomial.thy",
    "Goal_Rules.thy",
    "Int_Poly.thy",
    "Interval_Checker.thy",
    "Interval_Witness.thy",
    "Isolation.thy",
    "Kernel_Evaluation.thy",
    "Mobius.thy",
    "Points.thy",
    "ROOT",
    "Real_Complex_Poly.thy",
    "Region_Border.thy",
    "Region_Checker.thy",
    "Remainder_Sequence.thy",
    "Root_Count.thy",
    "Root_Discs.thy",
    "Root_Discs_Witness.thy",
    "Rootcert.thy",
    "Sign_Claim.thy",
    "Signs.thy",
    "Simple_Roots.thy",
    "Sturm_Counts.thy",
    "Taylor_Shift.thy",
    "Variations.thy",
    "ml/certificate.ML",
    "ml/evaluation.ML",
    "ml/exact.ML",
    "ml/json.ML",
    "ml/method.ML",
    "ml/program.ML",
    "ml/reading.ML",
    "ml/replay.ML",
];
