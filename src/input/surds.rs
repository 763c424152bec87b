//! Polynomials and ends of intervals that hold square roots.

use super::layout;
use super::notes::{Notes, shortened};
use super::options::{Limits, ReadOptions};
use super::size::at_most;
use super::square_roots::marked;
use super::statement::extended;
use super::syntax;
use super::text::{Frame, Text};
use super::token::{Kind, Token, extent};
use super::value::{Evaluator, radicands, root_name};
use crate::algebra::surd::{SurdPolynomial, independent};
use crate::algebra::{Rat, Ring};
use crate::error::{Error, Result};

/// What a text with square roots was read as. The fields are those of a [`Reading`](super::Reading).
pub(crate) struct SurdReading {
    pub polynomial: SurdPolynomial,
    pub read_as: Option<String>,
    pub warnings: Vec<String>,
    pub cancelled: Option<SurdPolynomial>,
    pub discrete_time: Option<bool>,
}

/// The tokens, with each square root written over independent ones. `None` if there is none.
fn over_independent(text: &Text, limits: Limits, notes: &mut Notes) -> Result<Option<Vec<Token>>> {
    let mut tokens = marked(text, limits, notes)?;
    let radicand = |token: &Token| radicands(token.name()?)?.pop();
    let mut numbers: Vec<Rat> = tokens.iter().filter_map(radicand).collect();
    if numbers.is_empty() {
        return Ok(None);
    }
    numbers.retain(|q| !q.is_zero());
    numbers.sort();
    numbers.dedup();
    let written = independent(&numbers)?;
    for token in &mut tokens {
        if let Some(Ok(k)) = radicand(token).map(|q| numbers.binary_search(&q)) {
            let (square, integers) = written[k].clone();
            let all = integers.into_iter().map(Rat::from_int).chain([square]);
            token.kind = Kind::Name(root_name(all));
        }
    }
    Ok(Some(tokens))
}

impl SurdReading {
    /// `None` if the text has no square root, or cannot be cut into tokens.
    pub fn new(text: &str, options: ReadOptions) -> Option<Result<SurdReading>> {
        let mut has_tokens = false;
        let read = |text: &Text, notes: &mut Notes| {
            has_tokens = true;
            let tokens = over_independent(text, options.limits, notes)?;
            let read = |tokens: Vec<Token>| {
                extended::read::<SurdPolynomial>(&Text { tokens: &tokens, ..*text }, options, notes)
            };
            tokens.map(read).transpose()
        };
        let (taken, notes) = match layout::read(text, options.limits, read) {
            Ok((taken, notes)) => (taken?, notes),
            Err(error) => return has_tokens.then_some(Err(error)),
        };
        let norm = taken.value.degree() << taken.value.radicands().len();
        if let Err(error) =
            at_most(norm as f64, options.limits.degree, "the norm's degree", "degree")
        {
            return Some(Err(error));
        }
        // If the roots cancel, the certificate will not show them.
        let is_told = notes.interpreted || taken.value.as_plain().is_some();
        Some(Ok(SurdReading {
            read_as: is_told.then(|| shortened(&taken.value.spelled(&taken.variable))),
            polynomial: taken.value,
            warnings: notes.warnings,
            cancelled: taken.cancelled,
            discrete_time: notes.discrete_time,
        }))
    }
}

/// The value of some tokens of `characters`, if they have a square root. It must be a constant.
pub(super) fn constant(
    characters: &str,
    tokens: &[Token],
    limits: Limits,
) -> Result<Option<SurdPolynomial>> {
    let (text, mut notes) =
        (Text { characters, tokens, frame: &Frame::default() }, Notes::default());
    let Some(marked) = over_independent(&text, limits, &mut notes)? else { return Ok(None) };
    let refuse = |message: &str| Err(Error::input(message).at(extent(tokens)));
    if let Some(doubt) = notes.warnings.first() {
        return refuse(&format!("{doubt}: write brackets, or *"));
    }
    let mut evaluator = Evaluator::new(limits);
    let value = evaluator.extended::<SurdPolynomial>(&syntax::parse(&marked)?)?;
    match value.as_whole().filter(|_| evaluator.variable().is_none()) {
        Some(value) => Ok(Some(value)),
        None => refuse("a number is needed here"),
    }
}
