//! A certificate as data for the checker in `coq/checker/`.
//!
//! Coq is slow to read long numerals, so what the checker can rebuild is left out: an image
//! altogether, and all but the signs of a remainder sequence or a Taylor shift.

use crate::algebra::number::sign;
use crate::algebra::{GaussPoly, GaussRat, Gaussian, Int, IntPoly, Rat};
use crate::certificate::witness::{
    Case, CaseSequence, CaseTerm, CountWitness, CurveCount, EdgeSamples, EdgeWitness, Factor, Part,
    Power, RealWitness, RegionWitness, RootSides, SignTable, Simple, Step, TableWitness,
};
use crate::certificate::{Claim, ClaimedRoot, Contents, Relation, Witness};
use crate::region::{Interval, Shape};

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

fn range(interval: &Interval) -> String {
    let end = |x: &Option<Rat>, infinite: &str| {
        x.as_ref().map_or(infinite.into(), |x| apply("At", [rational(x)]))
    };
    let ends = [
        end(&interval.span.from, "MinusInfinity"),
        interval.from_closed.to_string(),
        end(&interval.span.to, "PlusInfinity"),
        interval.to_closed.to_string(),
    ];
    apply("Range", ends)
}

/// A `range` for an interval, and otherwise a `shape`. A condition is read from the statement.
fn place(shape: &Shape) -> Option<String> {
    Some(match shape {
        Shape::Interval(interval) => range(interval),
        Shape::HalfPlane { from, to } => apply("HalfPlane", [point(from), point(to)]),
        Shape::Disc { centre, radius } => apply("Disc", [point(centre), rational(radius)]),
        Shape::Rectangle { lower_left, upper_right } => {
            apply("Rectangle", [point(lower_left), point(upper_right)])
        }
        Shape::Plane => "Plane".into(),
        Shape::Condition(_) => return None,
    })
}

pub(super) fn region(shape: &Shape) -> Option<String> {
    let constructor = if matches!(shape, Shape::Interval(_)) { "OnLine" } else { "InPlane" };
    Some(apply(constructor, [place(shape)?]))
}

/// A claim about a formula, a family or a condition is read from the statement.
pub(super) fn claim(claim: &Claim, region: &Shape) -> Option<String> {
    Some(match claim {
        Claim::Formula(_) | Claim::Family(_) | Claim::Surds(_) => return None,
        _ if matches!(region, Shape::Condition(_)) => return None,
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
    })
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

pub(super) fn witness(contents: &Contents) -> String {
    match (&contents.witness, &contents.claim) {
        (Witness::ParameterCases(cases), Claim::Family(claim)) => {
            let TableWitness::SignTable(table) = &cases.table;
            apply("ParameterCases", [sign_table(table, &claim.over), list(&cases.cases, case)])
        }
        (Witness::SignTable(table), _) => sign_table(table, &contents.region),
        (Witness::RootSides(sides), _) => root_sides(sides, &contents.polynomial.cleared()),
        (Witness::NormRoots(_), _) => unreachable!("square roots are refused before export"),
        (witness, _) => plain_witness(witness),
    }
}

/// The witness for a claim about one polynomial in one shape.
fn plain_witness(witness: &Witness) -> String {
    match witness {
        Witness::Count(count) => apply("Count", [count_witness(count)]),
        Witness::Radical { factors, witness } => {
            let power = |f: &Power| tuple([polynomial(&f.polynomial), natural(&f.exponent)]);
            apply("Radical", [list(factors, power), region_witness(witness)])
        }
        Witness::Isolation { count, .. } => apply("Isolation", [count_witness(count)]),
        Witness::Sign { sample, count } => apply("Sign", [rational(sample), count_witness(count)]),
        _ => unreachable!("the checker accepts the other witnesses only for other claims"),
    }
}

fn case(case: &Case) -> String {
    let outline = |term: &CaseTerm| tuple([natural(&term.length), option(&term.divisor, natural)]);
    let sequence = |CaseSequence { multiplier, terms }: &CaseSequence| {
        let [first, second] = [&terms[0], &terms[1]].map(outline);
        apply("Sequence", [real_polynomial(multiplier), first, second, list(&terms[2..], outline)])
    };
    match case {
        Case::Rational { at, claim, witness } => {
            let count = option(&claim.as_ref().zip(witness.as_ref()), |(claim, witness)| {
                tuple([tally(claim), plain_witness(witness)])
            });
            apply("AtValue", [rational(at), count])
        }
        Case::BySequences { length, rotation, sequences } => {
            apply("BySequences", [natural(length), gaussian(rotation), list(sequences, sequence)])
        }
    }
}

/// The roots inside, on the border and outside.
fn tally(claim: &Claim) -> String {
    let Claim::Count { count, border, outside, .. } = claim else {
        unreachable!("the checker accepts only a count here")
    };
    tuple([*count, border.unwrap_or(0), outside.unwrap_or(0)].map(|n| natural(&n)))
}

fn sign_table(table: &SignTable, region: &Shape) -> String {
    let basis = list(&table.basis, |entry| {
        tuple([real_polynomial(&entry.polynomial), real_witness(&entry.roots)])
    });
    // The table for one point has no sample, and Coq looks at none.
    let first = rational(table.samples.first().unwrap_or(&Rat::ZERO));
    let steps = table.owners.iter().zip(table.samples.iter().skip(1));
    let steps = list(steps, |(owner, sample)| tuple([natural(owner), rational(sample)]));
    let power = |(position, exponent): &(usize, usize)| tuple([position, exponent].map(natural));
    let products = list(&table.products, |product| list(product, power));
    let interval =
        place(table.within.as_ref().unwrap_or(region)).expect("a table is for an interval");
    apply("Tabulated", [interval, apply("SignTable", [basis, first, steps, products])])
}

fn root_sides(sides: &RootSides, p: &GaussPoly) -> String {
    let Witness::Isolation { count: isolation, .. } = &*sides.isolation else {
        unreachable!("the checker accepts only an isolation here")
    };
    let curves = list(sides.curves.iter().flatten(), |CurveCount { region, claim, witness }| {
        let Witness::Count(witness) = witness else {
            unreachable!("the checker accepts only a count with multiplicity for a curve")
        };
        let shape = place(region).expect("a curve bounds a half-plane or a disc");
        tuple([shape, tally(claim), count_witness(witness)])
    });
    apply("RootSides", [polynomial(p), list(&sides.roots, cell), count_witness(isolation), curves])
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
