//! A claim about a polynomial with square roots, in words.

use super::formula::SIGNS;
use super::page::{self, Page};
use crate::algebra::surd::SurdPolynomial;
use crate::certificate::Witness;
use crate::certificate::surds::{SurdClaim, SurdRoots};
use crate::certificate::witness::{NormRoots, Sides};
use crate::formula::Logic;
use crate::region::Shape;

/// The most characters of a polynomial or a formula that are shown.
const MOST_CHARACTERS: usize = 300;

fn shortened(mut text: String) -> String {
    if text.len() > MOST_CHARACTERS {
        text.replace_range(MOST_CHARACTERS - 60..text.len() - 55, " ... ");
    }
    text
}

fn spelled(p: &SurdPolynomial) -> String {
    shortened(p.spelled("x"))
}

impl Page {
    pub(super) fn surds(
        &mut self,
        claim: &SurdClaim,
        place: &str,
        shape: &Shape,
        witness: &Witness,
    ) {
        let place = match claim.formula.as_ref().filter(|f| f.0 != Logic::Constant(true)) {
            Some(formula) => format!("{place} at which {} holds", shortened(formula.to_string())),
            None => place.to_owned(),
        };
        let statement = match claim.roots {
            SurdRoots::Listed { .. } => format!("Its distinct roots {place} are these."),
            SurdRoots::Count { count, border, outside, distinct } => {
                let roots = if distinct { "distinct roots" } else { "roots, with multiplicity," };
                let others = border.zip(outside).map_or(String::new(), |(border, outside)| {
                    format!(", with {border} on the border and {outside} outside")
                });
                format!("The number of its {roots} {place} is {count}{others}.")
            }
        };
        self.say(format!("Claim. Let P = {}. {statement}", spelled(&claim.surds)));
        if let SurdRoots::Listed { roots } = &claim.roots {
            self.roots(roots);
        }
        match (witness, shape) {
            (Witness::NormRoots(witness), _) => self.norm_roots(&claim.surds, witness),
            (Witness::SignTable(table), Shape::Interval(interval)) if !interval.span.is_empty() => {
                self.say(format!("Proof. {SIGNS}"));
                self.basis(table, interval, "do P and its derivatives");
                self.say(
                    "The roots are the cells on which P is 0, and the first derivative that is not 0 there gives the \
                     multiplicity.",
                );
            }
            _ => {
                self.say("Proof. The interval has at most one point, so it is enough to evaluate.")
            }
        }
    }

    fn norm_roots(&mut self, p: &SurdPolynomial, NormRoots { sides, factors }: &NormRoots) {
        self.say(format!(
            "Proof. Multiplying P by its conjugates, in which square roots change their signs, gives a multiple of N = {}. \
             So each root of P is one of N.",
            page::gaussian(&p.cleared().norm(), "x")
        ));
        let (roots, border) = match sides {
            Sides::OfShape { roots, .. } => (&roots[..], "the border"),
            Sides::OfCondition(witness) => match &**witness {
                Witness::RootSides(sides) => {
                    (&sides.roots[..], "a line or circle of the condition")
                }
                _ => unreachable!("a condition has root-sides"),
            },
        };
        self.say(format!(
            "The roots of N lie in these disjoint discs, one in each. Where discs meet {border}, a count shows that N has \
             just as many roots on it. So the side of each root is known."
        ));
        self.roots(roots);
        self.say(
            "P is a constant times the product of these powers. A factor f of degree n has a root within n|f(c)/f'(c)| of \
             any point c. That puts one in each of the n discs that are named, counted from 1, and f has no other.",
        );
        self.table(&["exponent", "discs", "factor"], factors.len(), |k| {
            let discs: Vec<String> = factors[k].discs.iter().map(|k| (k + 1).to_string()).collect();
            let discs = shortened(discs.join(", "));
            vec![factors[k].exponent.to_string(), discs, spelled(&factors[k].surds)]
        });
    }
}
