//! The paper's cheap upper bounds.

use crate::algebra::Polynomial;
use crate::certificate::witness::CountWitness;
use crate::certificate::{Certificate, Claim, Witness};
use crate::complex::collins_krandick::collins_krandick;
use crate::error::{Error, Result};
use crate::questions::interval::on_interval;
use crate::questions::method::Method;
use crate::real::{RealMethod, budan_fourier, descartes};
use crate::region::Region;

/// The answer of [`bound`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bound {
    /// The number of roots, with multiplicity, is this less an even natural number.
    pub bound: usize,
    /// Whether the bound is 0 or 1, and so is the count.
    pub exact: bool,
    /// [`Method::BudanFourier`] or [`Method::Descartes`].
    pub method: Method,
    /// The proof.
    pub certificate: Certificate,
}

/// Bounds the roots of `p` in an interval, with multiplicity.
///
/// [`Method::BudanFourier`] takes `(a,b]`, [`Method::Descartes`] takes `(a,b)`, and
/// [`Method::Auto`] follows the right bracket. Both take an infinite right end, and the
/// multiplicity of a closed left end is added. On `(0,inf)` this is Descartes' rule of signs.
///
/// ```
/// use rootcert::{Method, bound};
/// let answer = bound(&"x^3 - x^2 + x - 1".parse()?, &"(0,inf)".parse()?, Method::Auto)?;
/// assert_eq!((answer.bound, answer.exact), (3, false));
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn bound(p: &Polynomial, region: &Region, method: Method) -> Result<Bound> {
    let (integers, interval) = (p.non_zero()?, region.as_interval("a bound")?);
    let method = match method {
        Method::Auto if interval.to_closed => Method::BudanFourier,
        Method::Auto => Method::Descartes,
        named => named,
    };
    let real: RealMethod = match method {
        Method::BudanFourier if interval.to_closed || interval.span.to.is_none() => {
            budan_fourier::budan_fourier
        }
        Method::Descartes if !interval.to_closed => descartes::descartes,
        Method::BudanFourier => {
            return Err(Error::input(format!(
                "budan-fourier bounds the roots in (a,b], and {region} is open on the right: close it, or use descartes"
            )));
        }
        Method::Descartes => {
            return Err(Error::input(format!(
                "descartes bounds the roots in (a,b), and {region} is closed on the right: open it, or use budan-fourier"
            )));
        }
        _ => {
            return Err(Error::input(format!(
                "the method {method} gives no bound: use budan-fourier or descartes"
            )));
        }
    };
    let (bound, witness) = on_interval(&integers, interval, false, (collins_krandick, real));
    let witness = Witness::Count(CountWitness::Plain(witness));
    let certificate = Certificate::new(p, region, Claim::Bound { bound }, witness);
    Ok(Bound { bound, exact: bound <= 1, method, certificate })
}
