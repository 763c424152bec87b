//! The library `Rootcert` and its build, which travel inside the binary.

macro_rules! embed {
    ($($path:literal,)*) => {
        &[$(($path, include_str!(concat!("../../../coq/", $path)))),*]
    };
}

/// What `make` runs, in `coq/` and in an export alike.
pub(super) const BUILD: &[(&str, &str)] = embed!["Makefile", "make/cache.sh", "make/configure.sh",];

/// The path within `coq/` and the text of each file. The tactic is not among them, as it needs Elpi.
const SOURCES: &[(&str, &str)] = embed![
    "compat/StdLaws.v",
    "theory/Prelude.v",
    "theory/Definitions.v",
    "theory/Counts.v",
    "theory/Signs.v",
    "theory/Variations.v",
    "theory/CauchyIndex.v",
    "theory/Sturm.v",
    "theory/BudanFourier.v",
    "theory/Substitution.v",
    "theory/Identities.v",
    "theory/ComplexRoots.v",
    "theory/ComplexParts.v",
    "theory/RealLine.v",
    "theory/Winding.v",
    "theory/RectangleWinding.v",
    "theory/Connectives.v",
    "theory/Monotone.v",
    "theory/SolutionSets.v",
    "arithmetic/Numbers.v",
    "arithmetic/IntPoly.v",
    "arithmetic/Endpoints.v",
    "arithmetic/Ranges.v",
    "arithmetic/StdReal.v",
    "arithmetic/Gaussian.v",
    "arithmetic/GaussianPoly.v",
    "arithmetic/Shapes.v",
    "arithmetic/Border.v",
    "arithmetic/Images.v",
    "arithmetic/Discs.v",
    "arithmetic/Deflation.v",
    "arithmetic/Cells.v",
    "arithmetic/Families.v",
    "checker/SignLists.v",
    "checker/Descartes.v",
    "checker/Subdivision.v",
    "checker/RemainderSequence.v",
    "checker/OpenInterval.v",
    "checker/CollinsKrandick.v",
    "checker/Edge.v",
    "checker/Simple.v",
    "checker/ArgumentPrinciple.v",
    "checker/CauchyIndexWitness.v",
    "checker/RootDiscs.v",
    "checker/ComplexWitness.v",
    "checker/RegionWitness.v",
    "checker/Factors.v",
    "checker/Isolation.v",
    "checker/SignClaims.v",
    "checker/Certificate.v",
    "checker/Witnesses.v",
    "checker/SignTable.v",
    "checker/Formulas.v",
    "checker/FormulaClaims.v",
    "checker/Pieces.v",
    "checker/RootSides.v",
    "checker/FamilySequences.v",
    "checker/ParameterCases.v",
    "goals/Expressions.v",
    "goals/RealExpressions.v",
    "goals/StdExpressions.v",
    "goals/Problems.v",
    "goals/RealGoals.v",
    "goals/StdGoals.v",
    "goals/ComplexGoals.v",
    "goals/Spelling.v",
    "goals/Statements.v",
    "goals/Restate.v",
    "goals/StdRestate.v",
    "goals/Propositions.v",
    "goals/SquareRoots.v",
    "goals/Terms.v",
    "goals/FormulaGoals.v",
    "goals/Denials.v",
    "goals/PieceGoals.v",
    "goals/MonotoneGoals.v",
    "goals/StdFormulas.v",
    "goals/Curves.v",
    "goals/ConditionGoals.v",
    "goals/FormulaProofs.v",
    "goals/FamilyGoals.v",
];

/// `make` copies one version of each of these to the folder above it.
const VARIANTS: &[(&str, &str)] = embed![
    "compat/mathcomp-1/Compat.v",
    "compat/mathcomp-1/StdField.v",
    "compat/mathcomp-2/Compat.v",
    "compat/mathcomp-2/StdField.v",
];

/// In an export the library is the one folder `Rootcert`, as all its folders have that logical path.
fn exported(path: &str) -> Option<String> {
    Some(format!("Rootcert/{}", path.split_once('/')?.1))
}

/// The library's files in an export.
pub(super) fn files() -> impl Iterator<Item = (String, String)> {
    let copy = |(path, text): &(&str, &str)| Some((exported(path)?, text.to_string()));
    SOURCES.iter().chain(VARIANTS).filter_map(copy)
}

/// The paths in an export of the files that are compiled.
pub(super) fn compiled() -> impl Iterator<Item = String> {
    let project = include_str!("../../../coq/_CoqProject");
    project.lines().filter(|line| line.ends_with(".v")).filter_map(exported)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    #[test]
    fn every_file_of_the_library_is_embedded_under_a_name_of_its_own() {
        let listed: Vec<String> = super::compiled().collect();
        for (kept, dropped) in [("mathcomp-1/", "mathcomp-2/"), ("mathcomp-2/", "mathcomp-1/")] {
            let paths = super::files().map(|(path, _)| path.replace(kept, ""));
            let embedded: BTreeSet<String> = paths.filter(|path| !path.contains(dropped)).collect();
            assert_eq!(embedded, listed.iter().cloned().collect());
            assert_eq!(embedded.len(), listed.len());
        }
    }
}
