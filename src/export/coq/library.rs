//! The library `Rootcert`, which travels inside the binary.

macro_rules! sources {
    ($($module:literal),* $(,)?) => {
        &[$((concat!($module, ".v"), include_str!(concat!("../../../coq/", $module, ".v")))),*]
    };
}

/// The name and the text of each file. The tactic is not among them, as it needs Elpi.
pub(super) const FILES: &[(&str, &str)] = sources![
    "Prelude",
    "Definitions",
    "Numbers",
    "IntPoly",
    "Counts",
    "Signs",
    "Variations",
    "CauchyIndex",
    "Sturm",
    "BudanFourier",
    "Substitution",
    "Endpoints",
    "SignLists",
    "Descartes",
    "Subdivision",
    "RemainderSequence",
    "OpenInterval",
    "CollinsKrandick",
    "Edge",
    "StdReal",
    "Identities",
    "ComplexRoots",
    "ComplexParts",
    "Gaussian",
    "Winding",
    "Shapes",
    "GaussianPoly",
    "Border",
    "RectangleWinding",
    "Images",
    "Discs",
    "Deflation",
    "Simple",
    "ArgumentPrinciple",
    "CauchyIndexWitness",
    "RootDiscs",
    "ComplexWitness",
    "Ranges",
    "RealLine",
    "RegionWitness",
    "Factors",
    "Isolation",
    "SignClaims",
    "Certificate",
    "Expressions",
    "RealExpressions",
    "StdExpressions",
    "Problems",
    "RealGoals",
    "StdGoals",
    "ComplexGoals",
    "Witnesses",
    "Spelling",
    "Statements",
    "Restate",
    "StdRestate",
];

#[cfg(test)]
mod tests {
    #[test]
    fn every_file_of_the_library_is_embedded() {
        let project = include_str!("../../../coq/_CoqProject");
        let listed: Vec<&str> = project.lines().filter(|line| line.ends_with(".v")).collect();
        assert_eq!(super::FILES.iter().map(|(name, _)| *name).collect::<Vec<_>>(), listed);
    }
}
