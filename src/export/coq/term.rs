//! A certificate as data for the checker in `coq/Certificate.v`.
//!
//! Coq is slow to read long numerals, so what the checker can rebuild is left out: an image
//! altogether, and all but the signs of a remainder sequence or a Taylor shift.

use crate::algebra::number::sign;
use crate::algebra::{GaussPoly, GaussRat, Gaussian, Int, IntPoly, Rat};
use crate::certificate::witness::{
    CountWitness, EdgeSamples, EdgeWitness, Factor, Part, Power, RealWitness, RegionWitness,
    Simple, Step,
};
use crate::certificate::{Claim, ClaimedRoot, Relation, Witness};
use crate::region::Shape;

use super::notation::list;

/// A constructor and its arguments, in parentheses.
fn apply<const N: usize>(constructor: &str, arguments: [String; N]) -> String {
    format!("({constructor} {})", arguments.join(" "))
}

fn tuple<const N: usize>(parts: [String; N]) -> String {
    format!("({})", parts.join(", "))
}

fn option<T>(value: &Option<T>, spell: impl Fn(&T) -> String) -> String {
    value.as_ref().map_or("None".into(), |value| apply("Some", [spell(value)]))
}

fn natural(n: &usize) -> String {
    format!("{n}%N")
}

fn integer(n: &Int) -> String {
    if sign(n) < 0 { format!("({n})%bigZ") } else { format!("{n}%bigZ") }
}

fn rational(x: &Rat) -> String {
    if x.is_int() {
        apply("BigQ.Qz", [integer(x.numerator())])
    } else {
        apply("BigQ.Qq", [integer(x.numerator()), format!("{}%bigN", x.denominator())])
    }
}

fn gaussian(z: &Gaussian) -> String {
    tuple([integer(&z.re), integer(&z.im)])
}

fn point(z: &GaussRat) -> String {
    tuple([rational(&z.re), rational(&z.im)])
}

/// A sign as an `int` of Mathematical Components.
fn signum(sign: i8) -> String {
    match sign {
        0 => "Posz 0",
        1.. => "Posz 1",
        _ => "Negz 0",
    }
    .into()
}

fn sign_list(signs: &str) -> String {
    list(signs.chars(), |c| signum(i8::from(c == '+') - i8::from(c == '-')))
}

fn real_polynomial(p: &IntPoly) -> String {
    list(p.coefficients(), integer)
}

pub(super) fn polynomial(p: &GaussPoly) -> String {
    list(p.coefficients(), gaussian)
}

pub(super) fn region(shape: &Shape) -> String {
    let end = |x: &Option<Rat>, infinite: &str| {
        x.as_ref().map_or(infinite.into(), |x| apply("At", [rational(x)]))
    };
    let shape = match shape {
        Shape::Interval(interval) => {
            let ends = [
                end(&interval.span.from, "MinusInfinity"),
                interval.from_closed.to_string(),
                end(&interval.span.to, "PlusInfinity"),
                interval.to_closed.to_string(),
            ];
            return apply("OnLine", [apply("Range", ends)]);
        }
        Shape::HalfPlane { from, to } => apply("HalfPlane", [point(from), point(to)]),
        Shape::Disc { centre, radius } => apply("Disc", [point(centre), rational(radius)]),
        Shape::Rectangle { lower_left, upper_right } => {
            apply("Rectangle", [point(lower_left), point(upper_right)])
        }
        Shape::Plane => "Plane".into(),
    };
    apply("InPlane", [shape])
}

pub(super) fn claim(claim: &Claim, region: &Shape) -> String {
    match claim {
        Claim::Count { count, border, outside, distinct } => {
            let [count, border, outside] =
                [*count, border.unwrap_or(0), outside.unwrap_or(0)].map(|n| natural(&n));
            apply("CountClaim", [distinct.to_string(), count, border, outside])
        }
        Claim::Bound { bound } => apply("BoundClaim", [natural(bound)]),
        Claim::Roots { roots } => {
            let on_line = matches!(region, Shape::Interval(_));
            apply(if on_line { "IntervalsClaim" } else { "DiscsClaim" }, [list(roots, cell)])
        }
        Claim::Sign { sign } => {
            let relation = match sign {
                Relation::Greater => "Greater",
                Relation::AtLeast => "AtLeast",
                Relation::Less => "Less",
                Relation::AtMost => "AtMost",
                Relation::NotEqual => "NotEqual",
            };
            apply("SignClaim", [relation.into()])
        }
    }
}

fn cell(root: &ClaimedRoot) -> String {
    match root {
        ClaimedRoot::Interval { from, to, multiplicity } => {
            tuple([rational(from), rational(to), natural(multiplicity)])
        }
        ClaimedRoot::Disc { centre, radius, multiplicity } => {
            tuple([point(centre), rational(radius), natural(multiplicity)])
        }
    }
}

pub(super) fn witness(witness: &Witness) -> String {
    match witness {
        Witness::Count(count) => apply("Count", [count_witness(count)]),
        Witness::Radical { factors, witness } => {
            let power = |f: &Power| tuple([polynomial(&f.polynomial), natural(&f.exponent)]);
            apply("Radical", [list(factors, power), region_witness(witness)])
        }
        Witness::Isolation { count, .. } => apply("Isolation", [count_witness(count)]),
        Witness::Sign { sample, count } => apply("Sign", [rational(sample), count_witness(count)]),
    }
}

fn count_witness(witness: &CountWitness) -> String {
    let factor = |f: &Factor| {
        tuple([polynomial(&f.polynomial), natural(&f.exponent), region_witness(&f.witness)])
    };
    match witness {
        CountWitness::Plain(witness) => apply("Plain", [region_witness(witness)]),
        CountWitness::Factorisation { factors } => apply("Factorisation", [list(factors, factor)]),
    }
}

fn region_witness(witness: &RegionWitness) -> String {
    let simplicity =
        |s: &Simple| apply("Simple", [integer(&s.modulus), polynomial(&s.u), polynomial(&s.v)]);
    let samples = |e: &EdgeSamples| tuple([real_polynomial(&e.common), list(&e.samples, rational)]);
    let complex = match witness {
        RegionWitness::Point => return "Point".into(),
        RegionWitness::Real(real) => return apply("RealWitness", [real_witness(real)]),
        RegionWitness::CommonRoots { edge } => return apply("CommonRoots", [edge_witness(edge)]),
        RegionWitness::Degree => "Degree".into(),
        RegionWitness::CauchyIndex { rotation, edges, simple } => apply(
            "CauchyIndex",
            [gaussian(rotation), list(edges, edge_witness), option(simple, simplicity)],
        ),
        RegionWitness::RootDiscs { discs, edges } => {
            let discs = list(discs, |disc| tuple([point(&disc.centre), rational(&disc.radius)]));
            apply("RootDiscs", [discs, list(edges, |edge| option(edge, samples))])
        }
    };
    apply("ComplexWitness", [complex])
}

fn edge_witness(witness: &EdgeWitness) -> String {
    let part = |part: &Part| match part {
        Part::Re => "RealPart".into(),
        Part::Im => "ImaginaryPart".into(),
    };
    match witness {
        EdgeWitness::ChangeOfVariable { steps, roots, .. } => {
            apply("ChangeOfVariable", [outline(steps), real_witness(roots)])
        }
        EdgeWitness::CollinsKrandick { common, cuts, parts, roots } => apply(
            "CollinsKrandick",
            [real_polynomial(common), list(cuts, rational), list(parts, part), real_witness(roots)],
        ),
    }
}

fn real_witness(witness: &RealWitness) -> String {
    match witness {
        RealWitness::SignLists { from, to } => apply("SignLists", [sign_list(from), sign_list(to)]),
        RealWitness::TaylorShift { coefficients } => {
            apply("TaylorShift", [list(coefficients.coefficients(), |c| signum(sign(c)))])
        }
        RealWitness::RemainderSequence { steps } => apply("RemainderSequence", [outline(steps)]),
        RealWitness::GcdChain { sequences } => {
            apply("GcdChain", [list(sequences, |steps| outline(steps))])
        }
        RealWitness::Subdivision(pieces) => {
            let samples = list(&pieces.samples, |samples| list(samples, rational));
            apply("Subdivision", [list(&pieces.cuts, rational), samples])
        }
    }
}

/// The length and the leading sign of each quotient.
fn outline(steps: &[Step]) -> String {
    list(steps, |Step { quotient, .. }| {
        tuple([natural(&quotient.coefficients().len()), signum(sign(&quotient.leading()))])
    })
}
