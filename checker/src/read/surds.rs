//! Square roots, and polynomials that have them.

use super::Node;
use crate::arithmetic::{Complex, Int, MOST_RADICANDS, Poly, Ring, Surd, over_common_denominator};
use crate::error::Result;

/// The different radicands of one comparison, or of one polynomial with its factors.
#[derive(Default)]
pub struct Radicands(Vec<Int>);

impl Radicands {
    /// √q, where q is what stands at `place`.
    pub fn root(&mut self, place: Node, q: Int) -> Result<Surd> {
        if q.sign() <= 0 {
            return Err(place.malformed("the radicand is not positive"));
        }
        if !self.0.contains(&q) {
            self.0.push(q.clone());
        }
        if self.0.len() > MOST_RADICANDS {
            return Err(place.malformed(format!("more than {MOST_RADICANDS} different radicands")));
        }
        Ok(Surd::root(q))
    }

    /// The sum of a list of terms, times their least common denominator. Its leading coefficient is
    /// not zero.
    pub fn polynomial(&mut self, list: Node) -> Result<Complex<Surd>> {
        let terms = list.list(|term| term.fields(["sqrt", "times"]))?;
        let mut points = Vec::new();
        for [_, coefficients] in &terms {
            points.extend(coefficients.list(Node::point)?);
        }
        let mut numerators = over_common_denominator(points).0.into_iter();
        let mut sum = Complex::<Surd>::zero();
        for [radicands, coefficients] in terms {
            let own = numerators.by_ref().take(coefficients.items()?.len()).collect();
            let plain = Complex::<Poly>::new(coefficients.with_leading(own)?);
            let mut term = plain.map(|part| Surd::Plain(part.clone()));
            for radicand in radicands.items()? {
                term = term.times(&self.root(radicand, radicand.integer()?)?.into());
            }
            sum.increase(&term);
        }
        let Complex { re, im } = sum.coefficient(sum.degree());
        list.require(re.sign() != 0 || im.sign() != 0, "the leading coefficient is zero")?;
        Ok(sum)
    }
}
