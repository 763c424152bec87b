//! Numbers, polynomials and intervals as Coq's users write them. `coq/goals/Restate.v` reads them back.

use num_traits::{One, Signed, Zero};

use crate::algebra::{GaussRat, Int, Poly, Rat};
use crate::region::Interval;

pub(super) fn list<T>(items: impl IntoIterator<Item = T>, spell: impl Fn(T) -> String) -> String {
    let items: Vec<String> = items.into_iter().map(spell).collect();
    if items.is_empty() { "[::]".into() } else { format!("[:: {}]", items.join("; ")) }
}

/// The text in parentheses, unless it is one numeral.
pub(super) fn atom(text: String) -> String {
    if text.contains([' ', '-']) { format!("({text})") } else { text }
}

/// An integer in a ring of Mathematical Components. Coq expands a bare numeral to unary. Before
/// `%:R` it does so only up to 5000.
fn numeral(n: &Int) -> String {
    if n.abs() <= Int::from(5000) { n.to_string() } else { format!("{n}%:R") }
}

pub(super) fn rational(x: &Rat) -> String {
    let top = numeral(x.numerator());
    if x.is_int() { top } else { format!("{top} / {}", numeral(&x.denominator().clone().into())) }
}

pub(super) fn complex(z: &GaussRat) -> String {
    if z.im.is_zero() {
        rational(&z.re)
    } else {
        let sign = if z.im.is_negative() { '-' } else { '+' };
        format!("{} {sign}i* {}", rational(&z.re), atom(rational(&z.im.abs())))
    }
}

pub(super) fn interval(interval: &Interval) -> String {
    let end =
        |x: &Option<Rat>, infinite: &str| x.as_ref().map_or(infinite.into(), |x| atom(rational(x)));
    format!(
        "`{}{}, {}{}",
        if interval.from_closed { '[' } else { ']' },
        end(&interval.span.from, "-oo"),
        end(&interval.span.to, "+oo"),
        if interval.to_closed { ']' } else { '[' },
    )
}

/// The terms from the highest down. `term` is given no negative real coefficient.
fn sum(p: &Poly<GaussRat>, term: impl Fn(&GaussRat, usize) -> String) -> String {
    let mut text = String::new();
    for (k, c) in p.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
        let negative = c.im.is_zero() && c.re.is_negative();
        let term = term(&if negative { -c.clone() } else { c.clone() }, k);
        text += &match (text.is_empty(), negative) {
            (true, false) => term,
            (true, true) => format!("- {term}"),
            (false, false) => format!(" + {term}"),
            (false, true) => format!(" - {term}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

/// A polynomial over `field`. Each coefficient but an integer is given its type, which
/// Mathematical Components 2 can take minutes to infer.
pub(super) fn polynomial(p: &Poly<GaussRat>, field: &str) -> String {
    sum(p, |c, k| {
        let power = if k == 1 { "'X".into() } else { format!("'X^{k}") };
        let is_integer = c.im.is_zero() && c.re.is_int();
        match (k, is_integer) {
            (0, true) => rational(&c.re),
            (0, false) => format!("({} : {field})%:P", complex(c)),
            (_, true) if c.is_one() => power,
            (_, true) => format!("{} *: {power}", rational(&c.re)),
            (_, false) => format!("({} : {field}) *: {power}", complex(c)),
        }
    })
}

/// A real polynomial in `x`, over the standard library's `R`.
pub(super) fn standard_polynomial(p: &Poly<GaussRat>) -> String {
    sum(p, |c, k| {
        let power = if k == 1 { "x".into() } else { format!("x^{k}") };
        match (k, c.is_one()) {
            (0, _) => c.re.to_string(),
            (_, true) => power,
            (_, false) => format!("{} * {power}", c.re),
        }
    })
}

/// That `x` lies in the interval, over the standard library's `R`. The whole line needs no words.
pub(super) fn standard_interval(interval: &Interval) -> Option<String> {
    let less = |closed| if closed { "<=" } else { "<" };
    let (lower, upper) = (less(interval.from_closed), less(interval.to_closed));
    Some(match (&interval.span.from, &interval.span.to) {
        (Some(a), Some(b)) => format!("{a} {lower} x {upper} {b}"),
        (Some(a), None) => format!("{a} {lower} x"),
        (None, Some(b)) => format!("x {upper} {b}"),
        (None, None) => return None,
    })
}
