//! Decides what the tokens are: an expression, an equation, a list or a matrix.

mod constructor;
mod definition;
pub(super) mod extended;
mod quotient;

use self::quotient::{Shape, Taken};
use super::functions::known;
use super::notes::Notes;
use super::options::{Order, ReadOptions, Roots};
use super::syntax::{self, Form, Node, Operator};
use super::text::{Text, not_a_number};
use super::token::{self, Gap, Kind, Token, extent};
use super::value::{Evaluator, Function};
use super::{doubts, list, table};
use crate::error::{Error, Result};

const TWO_SIDES: &str = "an equation needs two sides, and one = between them";

struct Reader<'a, 'n> {
    text: &'a Text<'a>,
    options: ReadOptions,
    evaluator: Evaluator<'a>,
    notes: &'n mut Notes,
    shape: Shape,
}

fn needs_matrix() -> Error {
    Error::input("a state-space model: it needs --matrix, for the eigenvalues of its matrix A")
}

/// The polynomial that the text asks about.
pub(super) fn read(text: &Text, options: ReadOptions, notes: &mut Notes) -> Result<Taken> {
    let evaluator = Evaluator::new(options.limits);
    let mut reader = Reader { text, options, evaluator, notes, shape: Shape::Other };
    let function = reader.function()?;
    quotient::take(function, &mut reader)
}

impl<'a> Reader<'a, '_> {
    /// The name to print the variable with.
    fn variable(&self) -> &'a str {
        self.evaluator.variable().filter(|name| *name != "#").unwrap_or("x")
    }

    fn function(&mut self) -> Result<Function> {
        let (text, is_matrix) = (self.text, self.options.roots == Some(Roots::Eigenvalues));
        // Wikipedia's formulas are copied as `{\displaystyle ...}`.
        let braced = token::enclosed(text.tokens).filter(|(open, inner)| {
            *open == '{' && text.characters.contains("\\displaystyle") && !inner.is_empty()
        });
        let tokens = braced.map_or(text.tokens, |(_, inner)| inner);
        let body = definition::body(tokens, is_matrix);
        self.refuse_chain(tokens)?;
        self.notes.interpreted |= body.tokens.len() < text.tokens.len();
        if let Some((name, place)) = body.variable.and_then(|t| Some((t.name()?, t.span.clone()))) {
            self.evaluator.meet_variable(name, place)?;
        }
        if is_matrix {
            let tokens = constructor::state_matrix(body.tokens).unwrap_or(body.tokens);
            return list::of_matrix(text, tokens, self.options.limits, self.notes)
                .map(Function::Polynomial);
        }
        if text.frame.state_space {
            return Err(needs_matrix().at(extent(body.tokens)));
        }
        match self.constructed(body.tokens)? {
            Some(function) => Ok(function),
            None => self.list_or_expression(body.tokens, None),
        }
    }

    /// In `p = A = B` the last two are one polynomial, and their difference is not meant.
    fn refuse_chain(&self, tokens: &[Token]) -> Result<()> {
        let is_plain = |k: &usize| self.text.spelling(&tokens[*k]) == "=";
        match token::outermost(tokens).filter(is_plain).nth(1) {
            Some(k) if tokens[k..].iter().any(|token| token.name().is_some()) => {
                Err(tokens[k].error("a chain of equal expressions: give one of them"))
            }
            _ => Ok(()),
        }
    }

    /// `implied` is the order that a constructor gives to a list.
    fn list_or_expression(
        &mut self,
        tokens: &'a [Token],
        implied: Option<Order>,
    ) -> Result<Function> {
        let given = self.options.order;
        let is_ordered = given.is_some() && table::is_numeric(tokens);
        if !(self.text.frame.tabular || is_ordered || table::is_list(tokens)) {
            if let ([heading], Some(_)) = (tokens, given)
                && self.text.spelling(heading).chars().count() > 1
            {
                self.notes
                    .warn("this one word is read as the variable, not as an empty list's heading");
            }
            let function = match token::split(tokens, |kind| *kind == Kind::Equals)[..] {
                [whole] => self.equation(whole, None),
                [left @ [_, ..], right @ [_, ..]] => self.equation(left, Some(right)),
                _ => Err(Error::input(TWO_SIDES).at(extent(tokens))),
            };
            return function
                .map_err(|error| unknown_function(tokens).or(stray_word(tokens)).unwrap_or(error));
        }
        self.refuse_list_as_quotient(tokens, implied)?;
        let entries = list::entries(self.text, tokens, self.notes)?;
        let order = self.order_of_list(tokens, implied)?;
        list::with_coefficients(self.text, entries, order, self.options.limits)
            .map(Function::Polynomial)
    }

    fn refuse_list_as_quotient(&self, tokens: &[Token], implied: Option<Order>) -> Result<()> {
        if implied.is_none() && matches!(self.options.roots, Some(Roots::Poles | Roots::Zeros)) {
            let message =
                "a list is no quotient: leave out --poles and --zeros, or write tf([...], [...])";
            return Err(Error::input(message).at(extent(tokens)));
        }
        Ok(())
    }

    fn order_of_list(&self, tokens: &[Token], implied: Option<Order>) -> Result<Order> {
        let refuse = |message: &str| Err(Error::input(message).at(extent(tokens)));
        let implied =
            if table::peel(tokens).0 == Some(':') { Some(Order::LowestFirst) } else { implied };
        match (implied, self.options.order) {
            (Some(own), Some(given)) if own != given => {
                refuse("this notation lists its coefficients in the other order")
            }
            (Some(order), _) | (_, Some(order)) => Ok(order),
            (None, None) => refuse("a list needs --highest-first or --lowest-first"),
        }
    }

    /// An expression, or the difference of an equation's sides.
    fn equation(&mut self, left: &'a [Token], right: Option<&'a [Token]>) -> Result<Function> {
        let trees = (syntax::parse(left)?, right.map(syntax::parse).transpose()?);
        let start = self.text.tokens.partition_point(|token| token.span.end <= left[0].span.start);
        let length = left.len() + right.map_or(0, |right| right.len() + 1);
        let whole = self.text.tokens.get(start..start + length).unwrap_or(left);
        doubts::about_expression(self.text, whole, self.notes)?;
        let function = self.evaluator.function(&trees.0, trees.1.as_deref())?;
        if self.evaluator.variable().is_none()
            && let Some(bracket) = whole.iter().find(|token| token.kind == Kind::Open('['))
        {
            return Err(
                bracket.error("arithmetic on lists is not read: give the one list that results")
            );
        }
        self.notes.interpreted |= right.is_some();
        self.shape = if right.is_some() { Shape::Equation } else { shape(&trees.0) };
        Ok(function)
    }
}

/// A word that only ever stands before a bracket is the likeliest cause of a fault in an expression.
fn unknown_function(tokens: &[Token]) -> Option<Error> {
    let is_called = |k: usize| {
        tokens.get(k + 1).is_some_and(|t| t.gap == Gap::None && matches!(t.kind, Kind::Open(_)))
    };
    let is_unknown = |name: &&str| {
        name.len() > 2 && name.bytes().all(|b| b.is_ascii_alphabetic()) && known(name).is_none()
    };
    let mut called = (0..tokens.len()).filter(|&k| is_called(k));
    let (k, name) = called.find_map(|k| Some((k, tokens[k].name().filter(is_unknown)?)))?;
    let message = format!("the function {name} is not understood here: give its result");
    let is_function = (0..tokens.len()).all(|m| tokens[m].name() != Some(name) || is_called(m));
    is_function.then(|| tokens[k].error(message))
}

/// The first entry with a word in it, where most entries are single numbers.
fn stray_word(tokens: &[Token]) -> Option<Error> {
    let entries =
        token::split(table::peel(tokens).1, |k| matches!(k, Kind::Comma | Kind::Semicolon));
    let numbers = entries.iter().filter(|entry| entry.len() <= 2 && table::is_numeric(entry));
    let word = entries.iter().find(|entry| !table::is_numeric(entry))?;
    (2 * numbers.count() > entries.len()).then(|| not_a_number(extent(word)))
}

fn shape(mut tree: &[Node]) -> Shape {
    while syntax::root(tree).form == Form::Brackets {
        tree = syntax::operands(tree).next().expect("brackets hold an operand");
    }
    match syntax::root(tree).form {
        Form::Binary(Operator::Add | Operator::Subtract) => Shape::Sum,
        _ => Shape::Other,
    }
}
