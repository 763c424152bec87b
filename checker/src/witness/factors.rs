//! Lists of factors with exponents, whose product must be the polynomial up to a constant.

use crate::arithmetic::{ComplexPoly, Int, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::running::mode::may_be_fast;

/// A polynomial of degree at least 1, to an exponent of at least 1.
pub struct Power {
    pub base: ComplexPoly,
    pub exponent: i128,
}

/// Reads the factors of `p ≠ 0`. Each entry may have only these keys.
pub fn read(list: Node, keys: &[&str], p: &ComplexPoly) -> Result<Vec<Power>> {
    let mut powers = Vec::new();
    for entry in list.items()? {
        entry.allow_only(keys)?;
        let base = entry.get("polynomial")?.gaussian_polynomial()?;
        let exponent = entry.get("exponent")?.count()?;
        entry.require(base.degree() > 0, "the factor is constant")?;
        entry.require(exponent > 0, "the exponent is 0")?;
        powers.push(Power { base, exponent });
    }
    let degree: i128 = powers.iter().map(|f| f.base.degree() as i128 * f.exponent).sum();
    list.require(degree == p.degree() as i128, "the degrees do not add up to the polynomial's")?;

    let degree_of_bases: usize = powers.iter().map(|f| f.base.degree()).sum();
    let is_product = match may_be_fast() && 12 * degree_of_bases < p.degree() {
        true => has_logarithmic_derivative_of(&powers, p),
        false => multiplies_out_to(&powers, p),
    };
    list.require(is_product, "the product is not the polynomial")?;
    Ok(powers)
}

/// The plain test that the product is a multiple of `p ≠ 0`.
pub fn multiplies_out_to(powers: &[Power], p: &ComplexPoly) -> bool {
    let mut product = ComplexPoly::one();
    for f in powers {
        product = product * f.base.pow(f.exponent as usize);
    }
    product.is_multiple_of(p)
}

/// The fast test, for high exponents. The product F has F′/F = Σ e·f′/f, and P/F is constant exactly
/// if P′/P is that too.
pub fn has_logarithmic_derivative_of(powers: &[Power], p: &ComplexPoly) -> bool {
    let (mut above, mut below) = (ComplexPoly::zero(), ComplexPoly::one());
    for f in powers {
        let slope = f.base.derivative().scaled(Int::from(f.exponent).into());
        above = above * &f.base + slope * &below;
        below = below * &f.base;
    }
    p.derivative() * below == p * above
}
