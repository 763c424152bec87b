//! From text and files to polynomials and regions. `docs/input.md` lists what is understood.

pub(crate) mod decode;
mod expand;
mod lexer;
mod list;
mod numeral;
mod options;
mod parser;
mod pol;
mod region;
mod size;
mod statement;
mod token;

use std::str::FromStr;

pub(crate) use options::Limits;
pub use options::{Order, ReadOptions};
pub(crate) use region::read_region;
pub(crate) use statement::read_inequality;

use crate::error::{Error, Result};
use crate::polynomial::Polynomial;
use crate::region::Region;

impl Polynomial {
    /// Reads an expression, an equation, a definition, a list of coefficients or a `.pol` file.
    ///
    /// [`str::parse`] does the same with the default options.
    ///
    /// ```
    /// use rootcert::{Order, Polynomial, ReadOptions};
    /// let options = ReadOptions::default().order(Order::HighestFirst);
    /// assert_eq!(Polynomial::read("[1 0 -2]", options)?, "z² = 2".parse()?);
    /// # Ok::<(), rootcert::Error>(())
    /// ```
    pub fn read(text: &str, options: ReadOptions) -> Result<Polynomial> {
        if pol::is_pol(text) {
            return pol::read_pol(text, options.limits).map(Polynomial);
        }
        statement::read_polynomial(text, options).map(Polynomial)
    }
}

impl FromStr for Polynomial {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Polynomial::read(text, ReadOptions::default())
    }
}

impl FromStr for Region {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        read_region(text, Limits::default())
    }
}
