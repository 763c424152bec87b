//! The session `Rootcert`, which travels inside the binary.

macro_rules! embed {
    ($($path:literal,)*) => {
        &[$(($path, include_str!(concat!("../../../isabelle/", $path)))),*]
    };
}

/// Each file's path within `isabelle/`, and its text. `tests/isabelle.rs` finds any that is missing.
pub(super) const FILES: &[(&str, &str)] = embed![
    "ROOT",
    "arithmetic/Complex_Region.thy",
    "arithmetic/Expression.thy",
    "arithmetic/Gaussian_Polynomial.thy",
    "arithmetic/Int_Poly.thy",
    "arithmetic/Points.thy",
    "arithmetic/Region_Border.thy",
    "arithmetic/Remainder_Sequence.thy",
    "arithmetic/Root_Discs.thy",
    "arithmetic/Taylor_Shift.thy",
    "checker/Cauchy_Index_Witness.thy",
    "checker/Certificate.thy",
    "checker/Complex_Checker.thy",
    "checker/Edge_Witness.thy",
    "checker/Factorisation.thy",
    "checker/Interval_Checker.thy",
    "checker/Interval_Witness.thy",
    "checker/Isolation.thy",
    "checker/Region_Checker.thy",
    "checker/Root_Discs_Witness.thy",
    "checker/Sign_Claim.thy",
    "checker/Simple_Roots.thy",
    "etc/settings",
    "tactic/Goal_Rules.thy",
    "tactic/Kernel_Evaluation.thy",
    "tactic/Rootcert.thy",
    "tactic/certificate.ML",
    "tactic/evaluation.ML",
    "tactic/exact.ML",
    "tactic/json.ML",
    "tactic/method.ML",
    "tactic/names.ML",
    "tactic/program.ML",
    "tactic/reading.ML",
    "tactic/replay.ML",
    "theory/Argument_Change.thy",
    "theory/Border_Counts.thy",
    "theory/Budan_Fourier_Theorem.thy",
    "theory/Cauchy_Index.thy",
    "theory/Complex_Counts.thy",
    "theory/Descartes.thy",
    "theory/Extended_Line.thy",
    "theory/Mobius.thy",
    "theory/Real_Complex_Poly.thy",
    "theory/Root_Count.thy",
    "theory/Signs.thy",
    "theory/Sturm_Counts.thy",
    "theory/Variations.thy",
];
