//! A certificate's claim about a polynomial `p`, as a mathematician writes it in Isabelle/HOL.

use num_traits::{Signed, Zero};

use super::fill;
use crate::algebra::{GaussRat, Poly, Rat};
use crate::certificate::{Claim, ClaimedRoot, Contents, Relation};
use crate::region::{Interval, Shape};

const AND: &str = r" \<and> ";
const AND_NEXT_LINE: &str = " \\<and>\n    ";
const AT_MOST: &str = r"\<le>";

/// Whether the statement can be made about real numbers alone.
pub(super) fn is_real(certificate: &Contents) -> bool {
    matches!(certificate.region, Shape::Interval(_))
        && certificate.polynomial.coefficients().iter().all(|c| c.im.is_zero())
}

pub(super) fn polynomial(p: &Poly<GaussRat>) -> String {
    let Some((leading, lower)) = p.coefficients().split_last() else { return "0".into() };
    format!("[:{}:]", fill(lower.iter().map(|c| complex(c) + ",").chain([complex(leading)])))
}

pub(super) fn claim(certificate: &Contents) -> String {
    let x = if is_real(certificate) { Variable::Real } else { Variable::Complex };
    let zones = zones(x, &certificate.region);
    let inside = &zones[0];
    match &certificate.claim {
        Claim::Formula(_) | Claim::Family(_) | Claim::Surds(_) => {
            unreachable!("it is not about one polynomial")
        }
        Claim::Count { count, border, outside, distinct } => {
            let numbers = [Some(*count), *border, *outside].into_iter().flatten();
            let counts = zones.iter().zip(numbers).map(|(zone, n)| {
                if *distinct {
                    let equation = format!("poly p {} = 0", x.name());
                    format!("card {} = {n}", x.set(&[&zone[..], &[equation]].concat()))
                } else {
                    format!("root_count p {} = {n}", x.set(zone))
                }
            });
            counts.collect::<Vec<_>>().join(AND_NEXT_LINE)
        }
        Claim::Bound { bound } => {
            let count = format!("root_count p {}", x.set(inside));
            format!("{count} {AT_MOST} {bound}{AND_NEXT_LINE}even ({bound} - {count})")
        }
        Claim::Roots { roots } => isolation(x, inside, roots),
        Claim::Sign { sign } => {
            let premise = if inside.is_empty() {
                String::new()
            } else {
                inside.join(AND) + r" \<longrightarrow> "
            };
            format!(r"\<forall>x. {premise}poly p x {} 0", relation(*sign))
        }
    }
}

#[derive(Clone, Copy)]
enum Variable {
    Real,
    Complex,
}

/// The conditions that all hold on a set.
type Conditions = Vec<String>;

impl Variable {
    fn name(self) -> &'static str {
        match self {
            Variable::Real => "x",
            Variable::Complex => "z",
        }
    }

    fn set(self, conditions: &[String]) -> String {
        if conditions.is_empty() {
            "UNIV".into()
        } else {
            format!("{{{}. {}}}", self.name(), conditions.join(AND))
        }
    }

    /// On the real line, between ends that are each closed, open or missing.
    fn between(self, from: Option<(&Rat, bool)>, to: Option<(&Rat, bool)>) -> Conditions {
        match self {
            Variable::Real => bounds("x", from, to),
            Variable::Complex => [vec!["Im z = 0".into()], bounds("Re z", from, to)].concat(),
        }
    }
}

fn bounds(term: &str, from: Option<(&Rat, bool)>, to: Option<(&Rat, bool)>) -> Conditions {
    let below = |closed| if closed { AT_MOST } else { "<" };
    let lower = from.map(|(a, closed)| format!("{a} {} {term}", below(closed)));
    let upper = to.map(|(b, closed)| format!("{term} {} {b}", below(closed)));
    lower.into_iter().chain(upper).collect()
}

/// The inside of the region, then its border and its outside if it has them.
fn zones(x: Variable, region: &Shape) -> Vec<Conditions> {
    let compare = |term: &str, relations: [&str; 3], level: &Rat| {
        relations.map(|relation| vec![format!("{term} {relation} {level}")]).into()
    };
    let (above, below) = ([">", "=", "<"], ["<", "=", ">"]);
    match region {
        Shape::Condition(_) => unreachable!("a condition has no zones"),
        Shape::Interval(Interval { span, from_closed, to_closed }) => {
            vec![x.between(
                span.from.as_ref().zip(Some(*from_closed)),
                span.to.as_ref().zip(Some(*to_closed)),
            )]
        }
        Shape::HalfPlane { from, to } if from.im == to.im => {
            compare("Im z", if from.re < to.re { above } else { below }, &from.im)
        }
        Shape::HalfPlane { from, to } if from.re == to.re => {
            compare("Re z", if from.im < to.im { below } else { above }, &from.re)
        }
        Shape::HalfPlane { from, to } => compare(
            &format!("Im ({} / {})", offset(from), operand(&(to - from))),
            above,
            &Rat::ZERO,
        ),
        Shape::Disc { centre, radius } => {
            compare(&format!("cmod {}", offset(centre)), below, radius)
        }
        Shape::Rectangle { lower_left: a, upper_right: b } => {
            let [open, closed] = [false, true].map(|closed| {
                let across = bounds("Re z", Some((&a.re, closed)), Some((&b.re, closed)));
                [across, bounds("Im z", Some((&a.im, closed)), Some((&b.im, closed)))].concat()
            });
            let not = |conditions: &Conditions| vec![format!(r"\<not> ({})", conditions.join(AND))];
            let (border, outside) = ([closed.clone(), not(&open)].concat(), not(&closed));
            vec![open, border, outside]
        }
        Shape::Plane => vec![Vec::new()],
    }
}

pub(super) fn isolation_in_plane(roots: &[ClaimedRoot]) -> String {
    isolation(Variable::Complex, &[], roots)
}

fn isolation(x: Variable, inside: &[String], roots: &[ClaimedRoot]) -> String {
    let entries: Vec<_> = roots.iter().map(|root| isolated(x, root)).collect();
    format!("isolates p {}\n    [{}]", x.set(inside), entries.join(",\n     "))
}

fn isolated(x: Variable, root: &ClaimedRoot) -> String {
    let (conditions, multiplicity) = match root {
        ClaimedRoot::Interval { from, to, multiplicity } => {
            (x.between(Some((from, true)), Some((to, true))), multiplicity)
        }
        ClaimedRoot::Disc { centre, radius, multiplicity } => {
            (vec![format!("cmod {} {AT_MOST} {radius}", offset(centre))], multiplicity)
        }
    };
    format!("({}, {multiplicity})", x.set(&conditions))
}

fn relation(sign: Relation) -> &'static str {
    match sign {
        Relation::Greater => ">",
        Relation::AtLeast => r"\<ge>",
        Relation::Less => "<",
        Relation::AtMost => AT_MOST,
        Relation::NotEqual => r"\<noteq>",
    }
}

fn complex(c: &GaussRat) -> String {
    let size = c.im.abs();
    let imaginary = if size.is_one() { r"\<i>".into() } else { format!(r"{size} * \<i>") };
    match (c.re.is_zero(), c.im.is_negative()) {
        _ if c.im.is_zero() => c.re.to_string(),
        (true, false) => imaginary,
        (true, true) => format!("-{imaginary}"),
        (false, false) => format!("{} + {imaginary}", c.re),
        (false, true) => format!("{} - {imaginary}", c.re),
    }
}

/// The number, in brackets unless it is a single token.
fn operand(c: &GaussRat) -> String {
    let text = complex(c);
    if text.contains([' ', '-', '/']) { format!("({text})") } else { text }
}

/// `z - c`, fit to be an operand.
pub(super) fn offset(c: &GaussRat) -> String {
    if c.is_zero() { "z".into() } else { format!("(z - {})", operand(c)) }
}
