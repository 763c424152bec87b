//! Theorems about the complex roots that meet a condition. The witness plays no part.

use num_traits::{One, Signed, Zero};

use super::Assertion;
use super::notation::list;
use super::phrase::{self, Dialect, Phrase, complex, level, unknown};
use crate::algebra::{GaussRat, Poly, Rat};
use crate::certificate::{Claim, ClaimedRoot};
use crate::formula::Comparison;
use crate::region::{Condition, Curve, Side};

pub(super) fn assertion(p: &Poly<GaussRat>, condition: &Condition, claim: &Claim) -> Assertion {
    let p = phrase::polynomial(p, "R[i]");
    let region = phrase::boolean(condition, &|side| compared(side).tagged("BAtom"));
    let about = format!("p (fun z => {})", region.text);
    let (statement, goal) = match claim {
        Claim::Count { count, distinct, .. } => (
            format!("{} {about} = {count}%N", if *distinct { "ncdistinct" } else { "ncroots" }),
            format!("RootsMeeting {distinct} {} {} {count}", p.data, region.data),
        ),
        Claim::Roots { roots } => {
            let cells: Vec<Phrase> = roots.iter().map(cell).collect();
            let texts = list(&cells, |cell| cell.text.clone()).replace("; ", ";\n    ");
            let data = list(cells, |cell| cell.data);
            (
                format!("locates {about}\n{texts}"),
                format!("RootsLocated {} {} {data}", p.data, region.data),
            )
        }
        _ => unreachable!("the checker accepts the other claims only on an interval"),
    };
    Assertion {
        statement: format!("let p : {{poly R[i]}} := {} in\n{statement}", p.text),
        test: format!("shows_plane evidence ({goal})"),
        soundness: "@ConditionGoals.plane_goal_sound (RealExpressions.any_reals R) _ _".into(),
    }
}

fn number(x: &Rat) -> Phrase {
    Dialect::AnyField.rational(x)
}

fn cell(root: &ClaimedRoot) -> Phrase {
    let ClaimedRoot::Disc { centre, radius, multiplicity } = root else {
        unreachable!("the checker accepts only discs in the plane")
    };
    let (centre, radius) = (complex(centre), number(radius));
    let data = format!("({}, {}, {multiplicity}%N)", centre.data, radius.data);
    let disc = Phrase::apply("closed_disc", "", &[centre, radius]);
    Phrase::new(format!("({}, {multiplicity}%N)", disc.text), level::WORD, data)
}

/// The data is a `plane_atom`.
fn compared(side: &Side) -> Phrase {
    let (kind, measure, bound) = match &side.curve {
        Curve::Line { re, im, level } => ("RealSides", linear_form(re, im), level),
        Curve::Circle { centre, radius } => {
            let z = unknown("z");
            let offset = if centre.is_zero() { z } else { z.minus(complex(centre)) };
            ("ComplexSides", offset.norm("Measured Modulus"), radius)
        }
    };
    let bound = number(bound).tagged("Number");
    let (left, symbol, comparator, right) = match side.comparison {
        Comparison::Less => (measure, "<", "Below", bound),
        Comparison::AtMost => (measure, "<=", "BelowOrEqual", bound),
        Comparison::Equal => (measure, "==", "Equal", bound),
        Comparison::NotEqual => (measure, "!=", "Unequal", bound),
        Comparison::AtLeast => (bound, "<=", "BelowOrEqual", measure),
        Comparison::Greater => (bound, "<", "Below", measure),
    };
    left.infix(symbol, level::COMPARISON, &format!("{kind} {comparator}"), right)
}

/// `re * Re z + im * Im z`, as a `reading`.
fn linear_form(re: &Rat, im: &Rat) -> Phrase {
    let scaled = |c: &Rat, name, axis| {
        let part = Phrase::apply(name, &format!("Measured {axis}"), &[unknown("z")]);
        if One::is_one(c) { part } else { number(c).infix("*", level::PRODUCT, "ScaledBy", part) }
    };
    let real = scaled(re, "Re", "RealAxis");
    let imaginary = |c: &Rat| scaled(c, "Im", "ImaginaryAxis");
    if im.is_zero() {
        real
    } else if re.is_zero() {
        imaginary(im)
    } else if im.is_negative() {
        real.infix("-", level::SUM, "Added", imaginary(&im.abs()).tagged("Reversed"))
    } else {
        real.infix("+", level::SUM, "Added", imaginary(im))
    }
}
