//! Reads a text that has a parameter: an expression, an equation, a quotient, a list or a matrix.

use super::quotient::{Shape, settle_roots};
use super::{Reader, definition, needs_matrix, shape};
use crate::algebra::family::characteristic_polynomial;
use crate::algebra::{Family, GaussRat, Poly};
use crate::error::{Error, Result};
use crate::input::notes::Notes;
use crate::input::options::{Order, ReadOptions, Roots};
use crate::input::text::Text;
use crate::input::token::{self, Kind, Token, extent};
use crate::input::value::{Evaluator, Fraction, PARAMETER, Quotient, require_degrees};
use crate::input::{doubts, list, syntax, table};

/// The family that the text asks about, and the name of its variable. The parameter's tokens have
/// been renamed.
pub(in crate::input) fn read(
    text: &Text,
    options: ReadOptions,
    notes: &mut Notes,
) -> Result<(Family, String)> {
    let evaluator = Evaluator::new(options.limits);
    let mut reader = Reader { text, options, evaluator, notes, shape: Shape::Other };
    let family = reader.family()?;
    Ok((family, reader.variable().to_owned()))
}

fn is_parameter(token: &Token) -> bool {
    token.name() == Some(PARAMETER)
}

/// Whether nothing but the parameter keeps the tokens from being numbers.
fn lacks_variable(tokens: &[Token]) -> bool {
    let as_number = |token: &Token| match is_parameter(token) {
        true => Token { kind: Kind::Unit, ..token.clone() },
        false => token.clone(),
    };
    table::is_numeric(&tokens.iter().map(as_number).collect::<Vec<_>>())
}

impl<'a> Reader<'a, '_> {
    fn family(&mut self) -> Result<Family> {
        let (text, is_matrix) = (self.text, self.options.roots == Some(Roots::Eigenvalues));
        self.refuse_chain(text.tokens)?;
        let mut body = definition::body(text.tokens, is_matrix);
        // `K = s^2` and `s = K` are equations.
        let head = &text.tokens[..text.tokens.len() - body.tokens.len()];
        let is_table = is_matrix || table::is_list(body.tokens) || self.options.order.is_some();
        if head.iter().any(is_parameter) || !is_table && lacks_variable(body.tokens) {
            body = definition::Body { tokens: text.tokens, variable: None };
        }
        self.notes.interpreted |= body.tokens.len() < text.tokens.len();
        if let Some((name, place)) = body.variable.and_then(|t| Some((t.name()?, t.span.clone()))) {
            self.evaluator.meet_variable(name, place)?;
        }
        if is_matrix {
            return self.characteristic(
                super::constructor::state_matrix(body.tokens).unwrap_or(body.tokens),
            );
        }
        if text.frame.state_space {
            return Err(needs_matrix().at(extent(body.tokens)));
        }
        if let Some(sides) = self.transfer_function_sides(body.tokens)? {
            let [top, bottom] = sides.map(|side| self.side(side, Order::HighestFirst));
            let (top, bottom) = (top?, bottom?);
            self.shape = Shape::Other;
            if bottom.is_zero() {
                return Err(Error::input("division by zero").at(extent(sides[1])));
            }
            return self.of_quotient(top.over(bottom, self.options.limits)?);
        }
        if self.is_list(body.tokens) {
            self.refuse_list_as_quotient(body.tokens, None)?;
            let order = self.order_of_list(body.tokens, None)?;
            return self.listed(body.tokens, order);
        }
        let value = self.sides(body.tokens)?;
        if self.evaluator.variable().is_none() {
            self.notes.warn("there is no variable beside the parameter, so this is a constant");
        }
        self.of_expression(value)
    }

    fn is_list(&self, tokens: &[Token]) -> bool {
        let is_ordered = self.options.order.is_some() || table::peel(tokens).0 == Some('[');
        self.text.frame.tabular || table::is_list(tokens) || is_ordered && lacks_variable(tokens)
    }

    /// The numerator or the denominator in `tf(...)`.
    fn side(&mut self, tokens: &'a [Token], order: Order) -> Result<Quotient> {
        if !self.is_list(tokens) {
            return self.sides(tokens);
        }
        let order = self.order_of_list(tokens, Some(order))?;
        self.listed(tokens, order).map(Fraction::whole)
    }

    /// An expression, or the difference of an equation's sides.
    fn sides(&mut self, tokens: &'a [Token]) -> Result<Quotient> {
        let parts = token::split(tokens, |kind| *kind == Kind::Equals);
        if parts.len() > 2 || parts.iter().any(|part| part.is_empty()) {
            return Err(Error::input(super::TWO_SIDES).at(extent(tokens)));
        }
        let left = syntax::parse(parts[0])?;
        doubts::about_expression(self.text, tokens, self.notes)?;
        let value = self.evaluator.family(&left)?;
        let Some(right) = parts.get(1) else {
            self.shape = shape(&left);
            return Ok(value);
        };
        (self.shape, self.notes.interpreted) = (Shape::Equation, true);
        value.plus(self.evaluator.family(&syntax::parse(right)?)?.negated(), self.options.limits)
    }

    /// An entry of a list or a matrix.
    fn entry(&mut self, tokens: &'a [Token]) -> Result<Poly<GaussRat>> {
        let mut evaluator = Evaluator::new(self.options.limits);
        let value = evaluator.family(&syntax::parse(tokens)?)?.as_family();
        let Some(mut value) = value.filter(|_| evaluator.variable().is_none()) else {
            return Err(
                Error::input("a polynomial in the one parameter is needed here").at(extent(tokens))
            );
        };
        if let Some(factor) = &self.text.frame.common_factor {
            value = value.scaled(&factor.clone().into());
        }
        Ok(value.0.pop().unwrap_or_else(Poly::zero))
    }

    fn listed(&mut self, tokens: &'a [Token], order: Order) -> Result<Family> {
        let mut entries = list::entries(self.text, tokens, self.notes)?;
        require_degrees([entries.len() - 1, 0])?;
        if order == Order::HighestFirst {
            entries.reverse();
        }
        entries.into_iter().map(|entry| self.entry(entry)).collect::<Result<_>>().map(Family::of)
    }

    fn characteristic(&mut self, tokens: &'a [Token]) -> Result<Family> {
        let mut rows: Vec<Vec<Poly<GaussRat>>> = Vec::new();
        for row in list::square(self.text, tokens, self.notes)? {
            rows.push(row.into_iter().map(|entry| self.entry(entry)).collect::<Result<_>>()?);
        }
        // Each term of the determinant takes one entry from each row, and one from each column.
        let size = rows.len();
        let bound = |at: &dyn Fn(usize, usize) -> usize| -> usize {
            (0..size).map(|j| (0..size).map(|k| at(j, k)).max().unwrap_or(0)).sum()
        };
        let degree = bound(&|j, k| rows[j][k].degree()).min(bound(&|j, k| rows[k][j].degree()));
        require_degrees([size, degree])?;
        Ok(characteristic_polynomial(&rows, degree))
    }

    fn of_expression(&mut self, value: Quotient) -> Result<Family> {
        let roots = self.options.roots;
        let [numerator, denominator] = value.parts();
        if self.text.frame.system || roots == Some(Roots::Poles) {
            return self.of_quotient(value);
        }
        if let Some(family) = value.as_family() {
            return Ok(family);
        }
        match self.evaluator.divisor.clone() {
            // Only negative powers of the variable make the denominator.
            None => {
                self.notes.interpreted = true;
                let lowest = |family: &Family| family.0.iter().take_while(|c| c.is_zero()).count();
                let cleared = numerator.0[lowest(numerator).min(lowest(denominator))..].to_vec();
                Ok(Family::of(cleared))
            }
            Some(place) if denominator.degrees()[0] == 0 && roots != Some(Roots::Zeros) => {
                let message = "division by the parameter: multiply through, or give --zeros";
                Err(Error::input(message).at(place))
            }
            Some(_) => self.of_quotient(value),
        }
    }

    /// The numerator or the denominator, in lowest terms for a parameter that has no value yet.
    fn of_quotient(&mut self, value: Quotient) -> Result<Family> {
        self.notes.interpreted = true;
        let [numerator, denominator] = value.parts().map(Family::clone);
        let is_power = denominator.0.iter().filter(|c| !c.is_zero()).count() == 1;
        settle_roots(self, is_power)?;
        if numerator.is_zero() {
            return Err(Error::input("the quotient is zero").at(extent(self.text.tokens)));
        }
        let degree = denominator.degrees()[0];
        let [numerator, denominator] = Family::in_lowest_terms(numerator, denominator);
        if denominator.degrees()[0] < degree {
            self.notes.warn(format!(
                "a factor of degree {} cancelled from the quotient, so its roots are not counted",
                degree - denominator.degrees()[0]
            ));
        }
        Ok(if self.options.roots == Some(Roots::Zeros) { numerator } else { denominator })
    }
}
