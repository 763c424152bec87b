//! The roots that meet a condition, in words.

use super::page::{self, Page};
use crate::certificate::Claim;
use crate::certificate::witness::{CurveCount, RootSides};
use crate::questions::condition::{disc, holds_at};
use crate::region::Shape;

impl Page {
    pub(super) fn root_sides(&mut self, sides: &RootSides, region: &Shape) {
        let Shape::Condition(condition) = region else { unreachable!("it goes with a condition") };
        if sides.roots.is_empty() {
            return self.say("P is constant, so it has no roots.");
        }
        self.say(
            "Each of these disjoint discs holds a root of at least its multiplicity m: P is divisible by the m-th power of \
             a polynomial f that has a root within n|f(c)/f'(c)| of the centre c, where n is its degree. The multiplicities \
             add up to the degree of P, so there is no other root.",
        );
        self.table(&["place", "multiplicity", "condition"], sides.roots.len(), |k| {
            let (centre, radius, multiplicity) = disc(&sides.roots[k]);
            let holds = if holds_at(condition, &sides.roots[k]) { "holds" } else { "fails" };
            let place = format!("within {radius} of {}", page::point(centre));
            vec![place, multiplicity.to_string(), holds.to_owned()]
        });
        self.say("A disc that does not meet the line or circle of a comparison shows which side its root is on.");
        let met: Vec<(String, usize)> = (condition.atoms().iter().zip(&sides.curves))
            .filter_map(|(side, count)| match count {
                Some(CurveCount { claim: Claim::Count { border, .. }, .. }) => {
                    Some((side.to_string(), (*border)?))
                }
                _ => None,
            })
            .collect();
        if met.is_empty() {
            return self.say("No disc meets one.");
        }
        self.say(
            "For the comparisons below, the certificate holds a count of the roots on the curve. The discs that meet it have \
             just so many, so each of their roots lies on it.",
        );
        self.table(&["comparison", "roots on its curve"], met.len(), |k| {
            vec![met[k].0.clone(), met[k].1.to_string()]
        });
    }
}
