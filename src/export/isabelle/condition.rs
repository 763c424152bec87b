//! Theorems about the complex roots that meet a condition.

use super::phrase::{Level, Phrase};
use super::statement::{isolation_in_plane, offset};
use super::{Assertion, Definitions, fill_text};
use crate::algebra::{GaussRat, Rat};
use crate::certificate::{Claim, ClaimedRoot, Contents, Witness};
use crate::formula::Comparison;
use crate::region::{Condition, Curve, Side};

pub(super) fn assertion(certificate: &Contents, condition: &Condition) -> Assertion {
    let region = Phrase::proposition(condition, &compared);
    let is_root = Phrase::new("poly p z = 0", Level::Comparison);
    let statement = match (&certificate.claim, &certificate.witness) {
        (Claim::Count { count, distinct: true, .. }, _) => {
            fill_text(&format!("card {{z. {}}} = {count}", Phrase::all([region, is_root]).text))
        }
        (Claim::Count { count, .. }, _) => {
            fill_text(&format!("root_count p {{z. {}}} = {count}", region.text))
        }
        // A disc may reach out of the region, so the theorem selects among the discs of all roots.
        (Claim::Roots { roots }, Witness::RootSides(sides)) => {
            let selection = is_root.implies(&region.iff(&Phrase::any(roots.iter().map(in_disc))));
            let selection = fill_text(&format!(r"(\<forall>z. {})", selection.text));
            format!("{selection} \\<and>\n    {}", isolation_in_plane(&sides.roots))
        }
        _ => unreachable!("the checker accepts nothing else for a condition"),
    };
    let definitions = Definitions::of_polynomial(&certificate.polynomial, "complex");
    Assertion { definitions: Some(definitions), statement }
}

fn in_disc(root: &ClaimedRoot) -> Phrase {
    let ClaimedRoot::Disc { centre, radius, .. } = root else {
        unreachable!("the checker accepts only discs in the plane")
    };
    circle(centre, Comparison::AtMost, radius)
}

fn circle(centre: &GaussRat, comparison: Comparison, radius: &Rat) -> Phrase {
    let distance = Phrase::new(format!("cmod {}", offset(centre)), Level::Application);
    distance.compared(comparison, &Phrase::number(radius))
}

fn compared(side: &Side) -> Phrase {
    let part = |text| Some(Phrase::new(text, Level::Application));
    match &side.curve {
        Curve::Line { re, im, level } => Phrase::linear([(re, part("Re z")), (im, part("Im z"))])
            .compared(side.comparison, &Phrase::number(level)),
        Curve::Circle { centre, radius } => circle(centre, side.comparison, radius),
    }
}
