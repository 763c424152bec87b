//! Where to cut an interval.

use num_traits::Signed;

use crate::algebra::number::bits;
use crate::algebra::{Int, Rat};
use crate::region::Span;

impl Span {
    /// The fraction with the least denominator, and then the least size, in a span that is not empty.
    pub fn simplest(&self) -> Rat {
        match (&self.from, &self.to) {
            _ if self.contains(&Rat::ZERO) => Rat::ZERO,
            (Some(a), Some(b)) if *b <= Rat::ZERO => {
                -Span { from: Some(-b), to: Some(-a) }.simplest()
            }
            (Some(a), Some(b)) => Rat::simplest_in(a.clone(), b.clone()),
            (Some(a), None) => Rat::from(a.floor() + Int::ONE),
            (None, b) => b.as_ref().map_or(Rat::ZERO, |b| Rat::from(b.ceil() - Int::ONE)),
        }
    }

    /// A short dyadic number well inside a span that is not empty. Where the ends differ by orders
    /// of magnitude it halves the range of exponents, so huge and tiny roots are reached quickly.
    pub fn middle(&self) -> Rat {
        if self.contains(&Rat::ZERO) {
            return Rat::ZERO;
        }
        if self.to.as_ref().is_some_and(|b| !b.is_positive() || b.is_zero()) {
            let negated = |end: &Option<Rat>| end.as_ref().map(|x| -x);
            return -Span { from: negated(&self.to), to: negated(&self.from) }.middle();
        }
        if self.contains(&Rat::ONE) {
            return Rat::ONE;
        }
        match (self.from.as_ref().filter(|a| !a.is_zero()), &self.to) {
            (None, None) => Rat::ONE,
            (None, Some(b)) => power_of_two(2 * exponent(b) - 1),
            (Some(a), None) => power_of_two(2 * exponent(a) + 1),
            (Some(a), Some(b)) if exponent(b) - exponent(a) > 3 => {
                power_of_two((exponent(a) + exponent(b)).div_euclid(2))
            }
            (Some(a), Some(b)) => {
                let unit = power_of_two(exponent(&(b - a)) - 2);
                Rat::from(((a + b) / Rat::from(2) / &unit).round()) * unit
            }
        }
    }
}

/// An e with 2^(e-1) < x < 2^(e+1), for x > 0.
fn exponent(x: &Rat) -> isize {
    bits(x.numerator()) as isize - bits(x.denominator().as_ibig()) as isize
}

fn power_of_two(e: isize) -> Rat {
    let power = Rat::from(Int::ONE << e.unsigned_abs());
    if e < 0 { Rat::ONE / power } else { power }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_middle_is_strictly_inside() {
        let mut ends: Vec<Rat> =
            (-40..=40).flat_map(|n| [1, 3, 8, 1000].map(|d| Rat::from(n) / Rat::from(d))).collect();
        ends.sort();
        ends.dedup();
        for (k, a) in ends.iter().enumerate() {
            let (below, above) = Span::LINE.split_at(a);
            let between = ends[k + 1..].iter().map(|b| above.split_at(b).0);
            for span in between.chain([below, above.clone()]) {
                assert!(span.contains(&span.middle()), "{span:?}");
                assert!(span.contains(&span.simplest()), "{span:?}");
            }
        }
    }
}
