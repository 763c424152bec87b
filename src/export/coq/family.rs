//! Theorems about a family, whose parameter is called `K`. The witness plays no part.

use num_traits::{One, Signed, Zero};

use super::Assertion;
use super::formula::{bounds, equivalence, range};
use super::notation::{self, list};
use super::phrase::{self, Dialect, Phrase, complex, level, unknown};
use crate::algebra::{Family, GaussRat, Poly, Rat};
use crate::certificate::formula::ClaimedPiece;
use crate::certificate::parameter::{ClaimedCount, FamilyClaim, Ranges, Side};
use crate::region::{Interval, Shape};

pub(super) fn assertion(region: &Shape, claim: &FamilyClaim) -> Assertion {
    let Shape::Interval(over) = &claim.over else {
        unreachable!("the checker accepts only an interval for the parameter")
    };
    let bounds = bounds(Dialect::AnyField, over, "K");
    let just_for = |property: Phrase, pieces: &[ClaimedPiece]| {
        let property = match &bounds {
            Some(bounds) => bounds.clone().infix("/\\", level::AND, "", property),
            None => property,
        };
        equivalence(Dialect::AnyField, "K", &property, pieces)
    };
    let (statement, family, goal) = match &claim.ranges {
        Ranges::All { all, pieces } => {
            let (p, outer) = (spelled(&claim.family, Form::Value), *all == Side::Outside);
            let set = open_set(region, outer);
            // Without `z` or `K`, nothing else would show the type.
            let typed = if claim.family.0.len() > 1 { "" } else { " :> R[i]" };
            let property = format!("forall z : R[i], {} = 0{typed} -> {}", p.text, set.text);
            let solved = just_for(Phrase::new(property, level::IMPLIES, ""), pieces);
            (solved.text, p.data, format!("AllRoots {outer} {} {}", set.data, solved.data))
        }
        Ranges::Counts { distinct, counts } => {
            let on_reals =
                matches!(region, Shape::Interval(_)) && claim.family.0.iter().all(|c| c.is_real());
            let form = if on_reals { Form::RealPolynomial } else { Form::ComplexPolynomial };
            let (p, roots) = (spelled(&claim.family, form), roots(region, *distinct, on_reals));
            let row = |(count, pieces): (Option<usize>, Vec<ClaimedPiece>)| {
                let (property, data) = match count {
                    Some(n) => {
                        (format!("p K != 0 /\\ {} = {n}%N", roots.text), format!("Some {n}%N"))
                    }
                    None => ("p K = 0".into(), "None".into()),
                };
                let solved = just_for(Phrase::new(property, level::AND, ""), &pieces);
                (format!("({})", solved.text), format!("({data}, {})", solved.data))
            };
            let (texts, rows): (Vec<_>, Vec<_>) = by_count(counts).into_iter().map(row).unzip();
            let statement = format!(
                "let p (K : R) : {{poly {}}} := {} in\n{}",
                form.field(),
                p.text,
                if texts.is_empty() { "True".into() } else { texts.join(" /\\\n") }
            );
            (statement, p.data, format!("Counts {} {}", roots.data, list(rows, |row| row)))
        }
    };
    let range = range(Dialect::AnyField, &bounds);
    Assertion {
        statement,
        test: format!("shows_family evidence {family} {range} ({goal})"),
        soundness: "@FamilyGoals.family_sound (Terms.any_lexicon R) _ _ _ _".into(),
    }
}

/// Each count with its pieces, in the order of their first pieces.
fn by_count(counts: &[ClaimedCount]) -> Vec<(Option<usize>, Vec<ClaimedPiece>)> {
    let mut rows: Vec<(Option<usize>, Vec<ClaimedPiece>)> = Vec::new();
    for ClaimedCount { piece, count } in counts {
        match rows.iter_mut().find(|(known, _)| known == count) {
            Some((_, pieces)) => pieces.push(piece.clone()),
            None => rows.push((*count, vec![piece.clone()])),
        }
    }
    rows
}

/// The number of roots of `p K`. The data is a `counted_in`.
fn roots(region: &Shape, distinct: bool, on_reals: bool) -> Phrase {
    let counter = if distinct { "distinct" } else { "roots" };
    let (text, data) = match region {
        Shape::Interval(interval) => {
            let [from, to] = ends(interval);
            let (set, data) = (notation::interval(interval), format!("{distinct} {from} {to}"));
            if on_reals {
                (format!("n{counter} (p K) {set}"), format!("(RealsBetween {data})"))
            } else {
                (format!("nc{counter} (p K) (on_line {set})"), format!("(LineBetween {data})"))
            }
        }
        _ => {
            let set = open_set(region, false);
            (format!("ncroots (p K) (fun z => {})", set.text), format!("(InsideOf {})", set.data))
        }
    };
    Phrase::new(text, level::APPLICATION, data)
}

/// Each as an `end_expr`, whose flag says that the end lies just left of its number.
fn ends(interval: &Interval) -> [String; 2] {
    let end = |x: &Option<Rat>, is_left: bool, is_lower: bool| match x {
        Some(x) => format!("(Finite {is_left} {})", Dialect::AnyField.rational(x).data),
        None => format!("(Infinite {is_lower})"),
    };
    [
        end(&interval.span.from, interval.from_closed, true),
        end(&interval.span.to, !interval.to_closed, false),
    ]
}

/// That `z` lies inside a half-plane or a disc, or if `outer` outside it. The data is an `open_set`.
fn open_set(shape: &Shape, outer: bool) -> Phrase {
    let less = |z: &GaussRat, point: &str| format!("{point} - {}", complex(z).below(level::SUM));
    let (low, high, data): (String, String, String) = match (shape.name(), shape) {
        (Some("upper"), _) => ("0".into(), "Im z".into(), "UpperHalf".into()),
        (Some("lower"), _) => ("Im z".into(), "0".into(), "LowerHalf".into()),
        (Some("left"), _) => ("Re z".into(), "0".into(), "LeftHalf".into()),
        (Some("right"), _) => ("0".into(), "Re z".into(), "RightHalf".into()),
        (_, Shape::HalfPlane { from, to }) => (
            "0".into(),
            format!(
                "Im (({}) / ({}))",
                less(from, "z"),
                less(from, &complex(to).below(level::SUM))
            ),
            format!("(LeftOf {} {})", complex(from).data, complex(to).data),
        ),
        (_, Shape::Disc { centre, radius }) => {
            let radius = Dialect::AnyField.rational(radius);
            let (offset, centre) = if centre.is_zero() {
                ("z".into(), "None".into())
            } else {
                (less(centre, "z"), format!("(Some {})", complex(centre).data))
            };
            (format!("`|{offset}|"), radius.text, format!("(Around {centre} {})", radius.data))
        }
        _ => unreachable!("the checker accepts no other region for a family"),
    };
    let text = if outer { format!("{high} < {low}") } else { format!("{low} < {high}") };
    Phrase::new(text, level::COMPARISON, data)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// The value at a complex `z`.
    Value,
    RealPolynomial,
    ComplexPolynomial,
}

impl Form {
    fn field(self) -> &'static str {
        if self == Form::RealPolynomial { "R" } else { "R[i]" }
    }
}

/// The terms from the highest down. The data is a `family_expr`.
fn spelled(family: &Family, form: Form) -> Phrase {
    let mut terms = family.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    let (degree, leading) = terms.next().expect("the checker accepts no zero family");
    terms.fold(term(leading, degree, form), |sum, (k, c)| {
        let highest = c.leading();
        if highest.im.is_zero() && highest.re.is_negative() {
            let subtracted = term(&c.map(|a| -a.clone()), k, form).tagged("Negated");
            sum.infix("-", level::SUM, "Summed", subtracted)
        } else {
            sum.infix("+", level::SUM, "Summed", term(c, k, form))
        }
    })
}

fn term(c: &Poly<GaussRat>, k: usize, form: Form) -> Phrase {
    let parameter = unknown(if form == Form::RealPolynomial { "K" } else { "K%:C" });
    let mut coefficient = phrase::value_at(c, &parameter);
    if form != Form::Value && coefficient.text != parameter.text {
        // Without the cast, Mathematical Components 2 can search for the ring without end.
        coefficient = coefficient.cast(form.field());
    }
    let power = match (k, form) {
        (0, Form::Value) => return coefficient.tagged("Given"),
        (0, _) => {
            return Phrase { text: format!("{}%:P", coefficient.text), ..coefficient }
                .tagged("Given");
        }
        (1, Form::Value) => Phrase::new("z", level::WORD, "FirstPower"),
        (1, _) => Phrase::new("'X", level::WORD, "FirstPower"),
        (_, Form::Value) => {
            Phrase::new(format!("z ^+ {k}"), level::POWER, format!("(HigherPower {k})"))
        }
        _ => Phrase::new(format!("'X^{k}"), level::WORD, format!("(HigherPower {k})")),
    };
    if matches!(c.coefficients(), [only] if only.is_one()) {
        return power;
    }
    let symbol = if form == Form::Value { "*" } else { "*:" };
    coefficient.infix(symbol, level::PRODUCT, "Weighted", power)
}
