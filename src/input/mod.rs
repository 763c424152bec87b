//! From text and files to polynomials and regions. `docs/input.md` lists what is understood.
//!
//! A text passes through these stages, and none of them recurses deeper than a fixed bound.
//!
//! | Stage | Module | Decides |
//! | --- | --- | --- |
//! | layout | `layout` | the language, the frame around the text, and whether it is drawn in two dimensions |
//! | tokens | `lexer`, `numeral` | the many spellings of each sign and number |
//! | kind | `statement`, `table` | expression, equation, list or matrix |
//! | tree | `syntax` | precedence |
//! | value | `value`, `list` | the polynomial, within the limits of `size` |
//!
//! `doubts` looks at the tokens for second readings. `formula` has the stages of formulas and conditions,
//! and `parameter` and `surds` send a family and a polynomial with square roots through the same stages.
//! `monomials` spares a plain sum all of them.

mod basis;
mod characters;
pub(crate) mod decode;
mod doubts;
mod formula;
mod functions;
mod given;
mod layout;
mod lexer;
mod list;
mod monomials;
mod notes;
mod numeral;
mod options;
mod parameter;
mod place;
mod pol;
mod reading;
mod region;
mod size;
mod square_roots;
mod statement;
mod surds;
mod syntax;
mod table;
mod text;
mod token;
mod value;

use std::str::FromStr;

pub(crate) use formula::{Read, Statement, read_formula, read_statement};
pub(crate) use given::admit;
pub(crate) use options::Limits;
pub use options::{Order, ReadOptions, Roots};
pub use parameter::FamilyReading;
pub(crate) use place::read_place;
pub use reading::Reading;
pub(crate) use region::read_region;
pub(crate) use surds::SurdReading;

use crate::algebra::Polynomial;
use crate::error::{Error, Result};
use crate::formula::Formula;
use crate::region::Region;

impl Polynomial {
    /// Reads an expression, an equation, a definition, a list of coefficients, a `.pol` file or
    /// another system's print-out; with [`Roots`], also a quotient or a matrix.
    ///
    /// [`str::parse`] does the same with the default options. [`Reading`] also gives the warnings.
    ///
    /// ```
    /// use rootcert::{Order, Polynomial, ReadOptions};
    /// let options = ReadOptions::default().order(Order::HighestFirst);
    /// assert_eq!(Polynomial::read("[1 0 -2]", options)?, "z² = 2".parse()?);
    /// # Ok::<(), rootcert::Error>(())
    /// ```
    pub fn read(text: &str, options: ReadOptions) -> Result<Polynomial> {
        Reading::new(text, options).map(|reading| reading.polynomial)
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

impl FromStr for Formula {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        read_formula(text, Limits::default()).map(|read| read.value)
    }
}
