//! `sign-lists`: the Budan-Fourier theorem.

use crate::arithmetic::{Int, Poly, Rational, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;
use crate::roots::signs::{alternated, variations};

/// A bound on the roots of `q ≠ 0` in the span.
pub fn check(witness: Node, q: &Poly, span: &Span) -> Result<i128> {
    let [_, from, to] = witness.fields(["kind", "from", "to"])?;
    let (leading, n) = (q.leading_sign(), q.degree());
    let at_start = match &span.from {
        Some(a) => signs_of_derivatives(q, a),
        None => (0..=n).map(|k| alternated(leading, (n - k) as i128)).collect(),
    };
    require_spelled(from, &at_start)?;
    let at_end = match &span.to {
        Some(b) => signs_of_derivatives(q, b),
        None => vec![leading; n + 1],
    };
    require_spelled(to, &at_end)?;

    // The theorem is about (a, b], so the roots at b are taken off.
    let roots_at_end = at_end.iter().take_while(|sign| **sign == 0).count() as i128;
    Ok(variations(at_start) - variations(at_end) - roots_at_end)
}

/// The derivatives at a point have the signs of the Taylor coefficients there.
fn signs_of_derivatives(q: &Poly, x: &Rational) -> Vec<i8> {
    let above = Poly::linear(x.top.clone(), Int::one());
    let taylor = q.substitute(q.degree(), &above, &x.bottom.clone().into());
    taylor.coefficients().iter().map(Int::sign).collect()
}

fn require_spelled(list: Node, signs: &[i8]) -> Result<()> {
    let spelled = signs.iter().map(|sign| ['-', '0', '+'][(sign + 1) as usize]);
    list.require(spelled.eq(list.text()?.chars()), "not the signs of the derivatives")
}
