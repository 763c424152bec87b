//! The polynomial of a list of coefficients, of a list of roots, and of a square matrix.

use num_traits::One;

use super::notes::Notes;
use super::options::{Limits, Order};
use super::size::{Size, at_most};
use super::table::{self, Entry, Table};
use super::text::Text;
use super::token::{Kind, Token, extent};
use super::value::{Evaluator, denominator_within};
use crate::algebra::characteristic::Matrix;
use crate::algebra::number::{cleared, common_denominator, fraction};
use crate::algebra::{GaussPoly, GaussRat, Poly, Ring};
use crate::error::{Error, Result};

/// A printer wraps no list whose lines are shorter than this.
const WRAPPED_WIDTH: usize = 40;

/// The values of a table's rows, with its common factor multiplied in.
fn values(text: &Text, rows: Vec<Vec<Entry>>, limits: Limits) -> Result<Vec<Vec<GaussRat>>> {
    let mut evaluator = Evaluator::new(limits);
    let factor = text.frame.common_factor.clone().map(GaussRat::from);
    let mut value = |entry| {
        let value = evaluator.constant(entry)?;
        Ok(if let Some(factor) = &factor { value.times(factor) } else { value })
    };
    rows.into_iter().map(|row| row.into_iter().map(&mut value).collect()).collect()
}

fn split<'a>(text: &Text, tokens: &'a [Token], notes: &mut Notes) -> Result<Table<'a>> {
    notes.interpreted = true;
    table::split(text, tokens, notes)
}

/// The entries of one row or one column.
pub(super) fn entries<'a>(
    text: &Text,
    tokens: &'a [Token],
    notes: &mut Notes,
) -> Result<Vec<Entry<'a>>> {
    let Table { rows, may_be_wrapped, bracketed } = split(text, tokens, notes)?;
    let (height, width) = (rows.len(), rows[0].len());
    if height == 1 || rows.iter().all(|row| row.len() == 1) {
        return Ok(rows.concat());
    }
    let is_rectangle = rows.iter().all(|row| row.len() == width);
    let length = extent(rows[0][width - 1]).end.saturating_sub(rows[0][0][0].span.start);
    if may_be_wrapped && !is_rectangle {
        if rows[1..].iter().any(|row| row.len() > width) || length < WRAPPED_WIDTH {
            notes.warn("lines of different lengths are read as one list");
        }
    } else if may_be_wrapped && bracketed && (height != width || length >= WRAPPED_WIDTH) {
        notes.warn(format!(
            "{height} lines of {width} entries are read as one list, not as a matrix"
        ));
    } else {
        let has_commas = tokens.iter().any(|token| token.kind == Kind::Comma);
        let message = match has_commas && !bracketed {
            true => {
                "two kinds of separator: a table needs --matrix, and a decimal needs a point for its comma"
            }
            false => "a table: needs --matrix. For one list, put commas between all the entries",
        };
        return Err(Error::input(message).at(extent(tokens)));
    }
    Ok(rows.concat())
}

/// The polynomial with the listed coefficients.
pub(super) fn with_coefficients(
    text: &Text,
    entries: Vec<Entry>,
    order: Order,
    limits: Limits,
) -> Result<Poly<GaussRat>> {
    at_most(entries.len() as f64 - 1.0, limits.degree, "the degree", "degree")?;
    let mut coefficients = values(text, vec![entries], limits)?.swap_remove(0);
    if order == Order::HighestFirst {
        coefficients.reverse();
    }
    let p = Poly::new(coefficients);
    denominator_within(&p, limits)?;
    Ok(p)
}

/// The monic polynomial with the listed roots.
pub(super) fn with_roots(
    text: &Text,
    entries: Vec<Entry>,
    limits: Limits,
) -> Result<Poly<GaussRat>> {
    let roots = values(text, vec![entries], limits)?.swap_remove(0);
    let sizes = roots.iter().map(|root| Size::VARIABLE.plus(Size::of(root)));
    sizes.fold(Size::constant(0.0), Size::times).within(limits)?.total_within(limits)?;
    let factor = |root: &GaussRat| {
        let multiple = common_denominator([root]);
        GaussPoly::new(vec![-cleared(root, &multiple), multiple.into()])
    };
    let product = roots.iter().fold(GaussPoly::constant(One::one()), |p, root| &p * &factor(root));
    let leading = product.leading().re;
    Ok(product.map(|c| fraction(c, &leading)))
}

/// The rows of a square matrix.
pub(super) fn square<'a>(
    text: &Text,
    tokens: &'a [Token],
    notes: &mut Notes,
) -> Result<Vec<Vec<Entry<'a>>>> {
    let (sizes, tokens) = table::sized(tokens).unwrap_or((Vec::new(), tokens));
    let mut rows = split(text, tokens, notes)?.rows;
    if !sizes.is_empty() && rows.len() == 1 {
        rows = rows[0].chunks(rows[0].len().isqrt()).map(<[Entry]>::to_vec).collect();
    }
    if let Some(size) = sizes.iter().find(|size| size.kind != Kind::Number(rows.len().into())) {
        return Err(size.error("the entries do not make a square matrix of this size"));
    }
    if let Some((k, row)) = rows.iter().enumerate().find(|(_, row)| row.len() != rows.len()) {
        let message = format!(
            "the matrix is not square: the number of rows is {}, and of entries in row {} it is {}",
            rows.len(),
            k + 1,
            row.len()
        );
        return Err(Error::input(message).at(extent(row[0])));
    }
    Ok(rows)
}

/// The characteristic polynomial.
pub(super) fn of_matrix(
    text: &Text,
    tokens: &[Token],
    limits: Limits,
    notes: &mut Notes,
) -> Result<Poly<GaussRat>> {
    let rows = square(text, tokens, notes)?;
    let degree = rows.len() as f64;
    let rows = values(text, rows, limits)?;
    for row in &rows {
        denominator_within(&Poly::new(row.clone()), limits)?;
    }
    let matrix = Matrix::new(&rows);
    let digits = matrix.coefficient_bits() as f64 * std::f64::consts::LOG10_2;
    Size { degree, terms: degree + 1.0, digits }.within(limits)?.total_within(limits)?;
    Ok(matrix.characteristic_polynomial())
}
