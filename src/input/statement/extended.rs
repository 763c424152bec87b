//! Reads a text that has a parameter or square roots: an expression, an equation, a quotient, a list or
//! a matrix.

use super::quotient::{Shape, settle_roots};
use super::{Reader, definition, needs_matrix, shape, unknown_function};
use crate::algebra::Poly;
use crate::error::{Error, Result};
use crate::input::notes::Notes;
use crate::input::options::{Order, ReadOptions, Roots};
use crate::input::text::Text;
use crate::input::token::{self, Gap, Kind, Token, extent};
use crate::input::value::{Evaluator, Extended, Fraction, RESERVED};
use crate::input::{doubts, list, syntax, table};

pub(in crate::input) struct Taken<T> {
    pub value: T,
    pub cancelled: Option<T>,
    pub variable: String,
}

/// The polynomial that the text asks about. Its symbols' tokens have their reserved names.
pub(in crate::input) fn read<T: Extended>(
    text: &Text,
    options: ReadOptions,
    notes: &mut Notes,
) -> Result<Taken<T>> {
    let evaluator = Evaluator::new(options.limits);
    let mut reader = Reader { text, options, evaluator, notes, shape: Shape::Other };
    let (value, cancelled) = reader.extended()?;
    Ok(Taken { value, cancelled, variable: reader.variable().to_owned() })
}

fn is_symbol(token: &Token) -> bool {
    token.name().is_some_and(|name| name.starts_with(RESERVED))
}

/// In `f([1 K])` and `2*[1 K]` the brackets hold a list, and no product.
fn refuse_inner_list(tokens: &[Token]) -> Result<()> {
    let is_variable = |token: &Token| token.name().is_some() && !is_symbol(token);
    let is_gap = |pair: &[Token]| {
        let starts =
            pair[1].kind.starts_operand() || pair[1].kind.is_sign() && pair[2].gap == Gap::None;
        pair[0].kind.ends_operand() && pair[1].gap > Gap::None && starts
    };
    for after in tokens.split(|token| token.kind == Kind::Open('[')).skip(1) {
        let Some(end) = after.iter().position(|token| token.kind == Kind::Close('[')) else {
            continue;
        };
        if !after[..end].iter().any(is_variable) && after[..=end].windows(3).any(is_gap) {
            let message =
                "arithmetic on lists is not read, nor a call with one: give the list alone";
            return Err(Error::input(message).at(extent(&after[..end])));
        }
    }
    Ok(())
}

/// Whether nothing but symbols keeps the tokens from being numbers.
fn lacks_variable(tokens: &[Token]) -> bool {
    let as_number = |token: &Token| match is_symbol(token) {
        true => Token { kind: Kind::Unit, ..token.clone() },
        false => token.clone(),
    };
    table::is_numeric(&tokens.iter().map(as_number).collect::<Vec<_>>())
}

impl<'a> Reader<'a, '_> {
    /// Also gives what cancelled.
    fn extended<T: Extended>(&mut self) -> Result<(T, Option<T>)> {
        let (text, is_matrix) = (self.text, self.options.roots == Some(Roots::Eigenvalues));
        self.refuse_chain(text.tokens)?;
        let mut body = definition::body(text.tokens, is_matrix);
        // `K = s^2` and `s = K` are equations.
        let head = &text.tokens[..text.tokens.len() - body.tokens.len()];
        let is_table = is_matrix || table::is_list(body.tokens) || self.options.order.is_some();
        if head.iter().any(is_symbol) || !is_table && lacks_variable(body.tokens) {
            body = definition::Body { tokens: text.tokens, variable: None };
        }
        self.notes.interpreted |= body.tokens.len() < text.tokens.len();
        if let Some((name, place)) = body.variable.and_then(|t| Some((t.name()?, t.span.clone()))) {
            self.evaluator.meet_variable(name, place)?;
        }
        if is_matrix {
            let tokens = super::constructor::state_matrix(body.tokens).unwrap_or(body.tokens);
            return Ok((self.characteristic(tokens)?, None));
        }
        if text.frame.state_space {
            return Err(needs_matrix().at(extent(body.tokens)));
        }
        if let Some(sides) = self.transfer_function_sides(body.tokens)? {
            let [top, bottom] = sides.map(|side| self.side::<T>(side, Order::HighestFirst));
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
            return Ok((self.listed(body.tokens, order)?, None));
        }
        let value = self.sides(body.tokens)?;
        // In `roots([K])` the one word is no variable.
        if let Some(error) = unknown_function(body.tokens) {
            return Err(error);
        }
        if self.evaluator.variable().is_none() {
            self.notes
                .warn(format!("there is no variable beside {}, so this is a constant", T::SYMBOL));
        }
        self.of_expression(value)
    }

    fn is_list(&self, tokens: &[Token]) -> bool {
        let is_ordered = self.options.order.is_some() || table::peel(tokens).0 == Some('[');
        self.text.frame.tabular || table::is_list(tokens) || is_ordered && lacks_variable(tokens)
    }

    /// The numerator or the denominator in `tf(...)`.
    fn side<T: Extended>(&mut self, tokens: &'a [Token], order: Order) -> Result<Fraction<T>> {
        if !self.is_list(tokens) {
            return self.sides(tokens);
        }
        let order = self.order_of_list(tokens, Some(order))?;
        self.listed(tokens, order).map(Fraction::whole)
    }

    /// An expression, or the difference of an equation's sides.
    fn sides<T: Extended>(&mut self, tokens: &'a [Token]) -> Result<Fraction<T>> {
        let parts = token::split(tokens, |kind| *kind == Kind::Equals);
        if parts.len() > 2 || parts.iter().any(|part| part.is_empty()) {
            return Err(Error::input(super::TWO_SIDES).at(extent(tokens)));
        }
        let left = syntax::parse(parts[0])?;
        refuse_inner_list(tokens)?;
        doubts::about_expression(self.text, tokens, self.notes)?;
        let value = self.evaluator.extended(&left)?;
        let Some(right) = parts.get(1) else {
            self.shape = shape(&left);
            return Ok(value);
        };
        (self.shape, self.notes.interpreted) = (Shape::Equation, true);
        value.plus(self.evaluator.extended(&syntax::parse(right)?)?.negated(), self.options.limits)
    }

    /// An entry of a list or a matrix.
    fn entry<T: Extended>(&mut self, tokens: &'a [Token]) -> Result<T> {
        let mut evaluator = Evaluator::new(self.options.limits);
        let value = evaluator.extended::<T>(&syntax::parse(tokens)?)?.as_whole();
        let Some(value) = value.filter(|_| evaluator.variable().is_none()) else {
            return Err(Error::input(format!("{} is needed here", T::ENTRY)).at(extent(tokens)));
        };
        match self.text.frame.common_factor.clone() {
            Some(factor) => {
                value.times(T::fixed(&Poly::constant(factor.into())), self.options.limits)
            }
            None => Ok(value),
        }
    }

    fn listed<T: Extended>(&mut self, tokens: &'a [Token], order: Order) -> Result<T> {
        let mut entries = list::entries(self.text, tokens, self.notes)?;
        T::admit(entries.len() - 1)?;
        if order == Order::HighestFirst {
            entries.reverse();
        }
        entries
            .into_iter()
            .map(|entry| self.entry(entry))
            .collect::<Result<_>>()
            .map(T::with_coefficients)
    }

    fn characteristic<T: Extended>(&mut self, tokens: &'a [Token]) -> Result<T> {
        let mut rows: Vec<Vec<T>> = Vec::new();
        for row in list::square(self.text, tokens, self.notes)? {
            rows.push(row.into_iter().map(|entry| self.entry(entry)).collect::<Result<_>>()?);
        }
        T::characteristic(rows)
    }

    fn of_expression<T: Extended>(&mut self, value: Fraction<T>) -> Result<(T, Option<T>)> {
        let roots = self.options.roots;
        let [numerator, denominator] = value.parts().map(T::coefficients);
        if self.text.frame.system || roots == Some(Roots::Poles) {
            return self.of_quotient(value);
        }
        if let Some(whole) = value.as_whole() {
            return Ok((whole, None));
        }
        match self.evaluator.divisor.clone() {
            // Only negative powers of the variable make the denominator.
            None => {
                self.notes.interpreted = true;
                let lowest = |all: &[T]| all.iter().take_while(|c| c.is_zero()).count();
                let cleared = numerator[lowest(&numerator).min(lowest(&denominator))..].to_vec();
                Ok((T::with_coefficients(cleared), None))
            }
            Some(place) if denominator.len() == 1 && roots != Some(Roots::Zeros) => {
                let message = "division by the parameter: multiply through, or give --zeros";
                Err(Error::input(message).at(place))
            }
            Some(_) => self.of_quotient(value),
        }
    }

    /// The numerator or the denominator, in lowest terms, and what cancelled.
    fn of_quotient<T: Extended>(&mut self, value: Fraction<T>) -> Result<(T, Option<T>)> {
        self.notes.interpreted = true;
        let [numerator, denominator] = value.parts().map(T::clone);
        let is_power = denominator.coefficients().iter().filter(|c| !c.is_zero()).count() == 1;
        settle_roots(self, is_power)?;
        if numerator.is_zero() {
            return Err(Error::input("the quotient is zero").at(extent(self.text.tokens)));
        }
        let length = denominator.coefficients().len();
        let ([numerator, denominator], cancelled) = T::cancel(numerator, denominator);
        if let lost @ 1.. = length - denominator.coefficients().len() {
            self.notes.warn(format!(
                "a factor of degree {lost} cancelled from the quotient, so its roots are not counted"
            ));
        }
        let is_zeros = self.options.roots == Some(Roots::Zeros);
        Ok((if is_zeros { numerator } else { denominator }, cancelled))
    }
}
