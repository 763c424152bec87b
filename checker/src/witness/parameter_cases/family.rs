//! A polynomial in z whose coefficients are polynomials in the parameter K.

use crate::arithmetic::form::form;
use crate::arithmetic::{ComplexPoly, Gaussian, Poly, Rational};
use crate::error::Result;
use crate::read::Node;
use crate::running::meter;

/// The coefficients, constant term first. The last may be zero: the length gives the formal degree.
#[derive(Clone)]
pub struct Family(pub Vec<ComplexPoly>);

/// Exchanges the two variables. There are as many results as the longest polynomial has terms.
fn transposed(polynomials: &[ComplexPoly]) -> Vec<ComplexPoly> {
    let length = polynomials.iter().map(|p| p.degree() + 1).max().unwrap_or(0);
    pay_for(length, polynomials.len());
    let column = |k| ComplexPoly::new(polynomials.iter().map(|p| p.coefficient(k)).collect());
    (0..length).map(column).collect()
}

/// Pays for a table of numbers, most of which may be zeros that the file does not spell out.
fn pay_for(rows: usize, columns: usize) {
    let entries = (rows as u64).saturating_mul(columns as u64);
    meter::need_room(entries.saturating_mul(200));
    meter::spend(entries.saturating_mul(100));
}

impl Family {
    /// A positive multiple of the family, which is not zero.
    pub fn read(node: Node) -> Result<Family> {
        let coefficients = node.cleared_polynomials()?;
        if coefficients.is_empty() {
            return Err(node.malformed("the family is zero"));
        }
        Ok(Family(coefficients))
    }

    /// The primitive positive multiple of the polynomial at K = x.
    pub fn at(&self, x: &Rational) -> ComplexPoly {
        let [top, bottom] = [&x.top, &x.bottom].map(|n| Poly::from(n.clone()).into());
        let p = form(&transposed(&self.0), &top, &bottom);
        let content = Poly::content([&p.re, &p.im]);
        p.map(|part| part.over(&content))
    }

    /// belowⁿ·P(K, above/below), for the formal degree n and two polynomials of degree at most 1.
    pub fn substitute(&self, above: &ComplexPoly, below: &ComplexPoly) -> Family {
        let image = |in_z: &ComplexPoly| {
            let constant = |k| ComplexPoly::constant(in_z.coefficient(k));
            form(&(0..self.0.len()).map(constant).collect::<Vec<_>>(), above, below)
        };
        Family(transposed(&transposed(&self.0).iter().map(image).collect::<Vec<_>>()))
    }

    /// The real and the imaginary part of `rotation` times the family.
    pub fn parts(&self, rotation: &Gaussian) -> [Vec<Poly>; 2] {
        let turned = self.0.iter().map(|c| c.scaled(rotation.clone()));
        <[_; 2]>::from(turned.map(|c| (c.re, c.im)).unzip::<_, _, Vec<_>, Vec<_>>())
    }
}
