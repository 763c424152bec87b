//! The statement of a theorem, in the words of `coq/theory/Definitions.v`. The witness plays no part.

use num_traits::Zero;

use super::notation::{self, atom, complex, list, rational};
use crate::algebra::GaussRat;
use crate::certificate::{Claim, ClaimedRoot, Contents, Relation};
use crate::region::{Interval, Shape};

/// The statement over any real closed field `R`, if it is about one polynomial in one shape.
pub(super) fn over_any_field(contents: &Contents) -> Option<String> {
    let (field, claim) = match &contents.region {
        Shape::Interval(interval) if contents.polynomial.is_real() => {
            ("R", on_interval(&contents.claim, interval, &REAL)?)
        }
        Shape::Interval(interval) => ("R[i]", on_interval(&contents.claim, interval, &GAUSSIAN)?),
        Shape::Condition(_) => return None,
        shape => ("R[i]", in_plane(&contents.claim, shape)),
    };
    let p = notation::polynomial(&contents.polynomial, field);
    Some(format!("let p : {{poly {field}}} := {p} in\n{claim}"))
}

/// The same over the standard library's `R`, for a count, a bound or a sign of a real polynomial.
pub(super) fn over_standard_reals(contents: &Contents) -> Option<String> {
    let Shape::Interval(interval) = &contents.region else { return None };
    let condition = notation::standard_interval(interval);
    let condition_then =
        |connective| condition.as_ref().map_or(String::new(), |c| format!("{c} {connective} "));
    let zeros = format!("has_zeros p (fun x => {})", condition.as_deref().unwrap_or("True"));
    let claim = match &contents.claim {
        _ if !contents.polynomial.is_real() => return None,
        Claim::Count { count, distinct: true, .. } => {
            format!("has_card (fun x => {}p x = 0) {count}", condition_then("/\\"))
        }
        Claim::Count { count, distinct: false, .. } => format!("{zeros} {count}"),
        Claim::Bound { bound } => format!("exists n k, {zeros} n /\\ (n + 2 * k = {bound})%nat"),
        Claim::Sign { sign } => {
            format!("forall x, {}{}", condition_then("->"), comparison(*sign, "p x", "<>"))
        }
        Claim::Roots { .. } | Claim::Formula(_) | Claim::Family(_) | Claim::Surds(_) => {
            return None;
        }
    };
    let p = notation::standard_polynomial(&contents.polynomial);
    Some(format!("let p (x : R) := {p} in\n{claim}"))
}

fn comparison(relation: Relation, value: &str, unequal: &str) -> String {
    match relation {
        Relation::Greater => format!("0 < {value}"),
        Relation::AtLeast => format!("0 <= {value}"),
        Relation::Less => format!("{value} < 0"),
        Relation::AtMost => format!("{value} <= 0"),
        Relation::NotEqual => format!("{value} {unequal} 0"),
    }
}

/// The definitions that speak of a polynomial's roots in an interval.
struct Words {
    roots: &'static str,
    distinct: &'static str,
    /// Turns an interval into a set.
    set: &'static str,
    /// Whether the counts take a set, and not an interval.
    counts_sets: bool,
}

const REAL: Words =
    Words { roots: "nroots", distinct: "ndistinct", set: "within", counts_sets: false };
const GAUSSIAN: Words =
    Words { roots: "ncroots", distinct: "ncdistinct", set: "on_line", counts_sets: true };

fn on_interval(claim: &Claim, interval: &Interval, words: &Words) -> Option<String> {
    let interval = notation::interval(interval);
    let set = format!("({} {interval})", words.set);
    let counted = if words.counts_sets { &set } else { &interval };
    Some(match claim {
        Claim::Formula(_) | Claim::Family(_) | Claim::Surds(_) => return None,
        Claim::Count { count, distinct, .. } => {
            let roots = if *distinct { words.distinct } else { words.roots };
            format!("{roots} p {counted} = {count}%N")
        }
        Claim::Bound { bound } => {
            // Mathematical Components 2.5 reads an open end before `in` as the notation `[in A]`.
            format!("let n := ({} p {counted}) in\nexists k, (n + 2 * k = {bound})%N", words.roots)
        }
        Claim::Roots { roots } => isolation(&set, roots, words),
        Claim::Sign { sign } => {
            format!("forall x, x \\in {interval} -> {}", comparison(*sign, "p.[x]", "!="))
        }
    })
}

fn isolation(set: &str, roots: &[ClaimedRoot], words: &Words) -> String {
    let cells = list(roots, |root| match root {
        ClaimedRoot::Interval { from, to, multiplicity } => {
            let [from, to] = [from, to].map(|x| atom(rational(x)));
            format!("({} `[{from}, {to}], {multiplicity}%N)", words.set)
        }
        ClaimedRoot::Disc { centre, radius, multiplicity } => {
            let (centre, radius) = (atom(complex(centre)), atom(rational(radius)));
            format!("(closed_disc {centre} {radius}, {multiplicity}%N)")
        }
    });
    format!("isolates p {set}\n{}", cells.replace("; ", ";\n    "))
}

fn in_plane(claim: &Claim, shape: &Shape) -> String {
    let zones = zones(shape);
    let inside = zones.as_ref().map_or("predT", |[inside, ..]| inside);
    match claim {
        Claim::Count { count, border, outside, distinct } => {
            let roots = if *distinct { GAUSSIAN.distinct } else { GAUSSIAN.roots };
            let equation = |set: &str, n: &usize| format!("{roots} p {set} = {n}%N");
            let within = equation(inside, count);
            let (Some([_, edge, beyond]), Some(border), Some(outside)) = (&zones, border, outside)
            else {
                return within;
            };
            let (border, outside) = (equation(edge, border), equation(beyond, outside));
            format!("[/\\ {within},\n    {border} &\n    {outside}]")
        }
        Claim::Roots { roots } => isolation(inside, roots, &GAUSSIAN),
        Claim::Bound { .. }
        | Claim::Sign { .. }
        | Claim::Formula(_)
        | Claim::Family(_)
        | Claim::Surds(_) => {
            unreachable!("the checker accepts these claims only on an interval")
        }
    }
}

/// The inside, the border and the outside of a half-plane, a disc or a rectangle.
fn zones(shape: &Shape) -> Option<[String; 3]> {
    let point = |z: &GaussRat| atom(complex(z));
    let positive = |x: &str| [format!("0 < {x}"), format!("{x} == 0"), format!("{x} < 0")];
    let below =
        |x: &str, y: &str| [format!("{x} < {y}"), format!("{x} == {y}"), format!("{y} < {x}")];
    let conditions = match (shape.name(), shape) {
        (Some("upper"), _) => positive("Im z"),
        (Some("lower"), _) => below("Im z", "0"),
        (Some("left"), _) => below("Re z", "0"),
        (Some("right"), _) => positive("Re z"),
        (_, Shape::HalfPlane { from, to }) => {
            let (a, b) = (point(from), point(to));
            positive(&format!("Im ((z - {a}) / ({b} - {a}))"))
        }
        (_, Shape::Disc { centre, radius }) if centre.is_zero() => below("`|z|", &rational(radius)),
        (_, Shape::Disc { centre, radius }) => {
            below(&format!("`|z - {}|", point(centre)), &rational(radius))
        }
        (_, Shape::Rectangle { lower_left, upper_right }) => {
            let [open, closed] = ["open", "closed"].map(|kind| {
                format!("{kind}_rectangle {} {} z", point(lower_left), point(upper_right))
            });
            [open.clone(), format!("{closed} &&\n        ~~ {open}"), format!("~~ {closed}")]
        }
        (_, Shape::Plane | Shape::Interval(_) | Shape::Condition(_)) => return None,
    };
    Some(conditions.map(|condition| format!("(fun z => {condition})")))
}
