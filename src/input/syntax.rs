//! From tokens to a syntax tree, by operator precedence. Nothing is evaluated here.
//!
//! A tree is a slice of nodes in postfix order: each node follows its operands, and the root is
//! last. So it is built, walked and dropped without recursion, however deep it is.

use std::ops::Range;

use super::functions::{self, Known};
use super::token::{Gap, Kind, Token};
use crate::algebra::Rat;
use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    /// A product without its `*`.
    Juxtapose,
    Divide,
    Raise,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Form<'a> {
    Number(&'a Rat),
    Unit,
    Name(&'a str),
    Brackets,
    Negate,
    Binary(Operator),
    /// A function, and the number of its arguments.
    Call(&'a str, usize),
}

#[derive(Clone, Debug)]
pub(super) struct Node<'a> {
    pub form: Form<'a>,
    pub span: Range<usize>,
    /// The number of nodes in the tree of which this is the root.
    pub length: usize,
}

impl Form<'_> {
    pub fn arity(self) -> usize {
        match self {
            Form::Number(_) | Form::Unit | Form::Name(_) => 0,
            Form::Brackets | Form::Negate => 1,
            Form::Binary(_) => 2,
            Form::Call(_, arguments) => arguments,
        }
    }

    /// How tightly an operator that waits for its last operand binds it. A bracket does not.
    fn precedence(self) -> u8 {
        match self {
            Form::Binary(Operator::Add | Operator::Subtract) => 1,
            Form::Binary(Operator::Multiply | Operator::Juxtapose | Operator::Divide) => 2,
            Form::Negate => 3,
            Form::Binary(Operator::Raise) => 4,
            _ => 0,
        }
    }
}

pub(super) fn root<'t, 'a>(tree: &'t [Node<'a>]) -> &'t Node<'a> {
    tree.last().expect("a tree has a node")
}

/// The trees of the root's operands, the last one first.
pub(super) fn operands<'t, 'a>(tree: &'t [Node<'a>]) -> impl Iterator<Item = &'t [Node<'a>]> {
    let mut rest = &tree[..tree.len() - 1];
    std::iter::from_fn(move || {
        let operand;
        (rest, operand) = rest.split_at(rest.len() - rest.last()?.length);
        Some(operand)
    })
}

/// An operator, a bracket or a call that is not complete.
struct Waiting<'a> {
    form: Form<'a>,
    /// The sign, the bracket or the function's name.
    span: Range<usize>,
    bracket: Option<char>,
}

#[derive(Default)]
struct Parser<'a> {
    nodes: Vec<Node<'a>>,
    waiting: Vec<Waiting<'a>>,
}

/// The tree of tokens, of which there is at least one.
pub(super) fn parse(tokens: &[Token]) -> Result<Vec<Node<'_>>> {
    let mut parser = Parser { nodes: Vec::with_capacity(tokens.len()), waiting: Vec::new() };
    let mut k = 0;
    while let Some(token) = tokens.get(k) {
        let mut after_operand = tokens[..k].last().filter(|last| last.kind.ends_operand());
        if let Some(previous) = after_operand.take_if(|_| token.kind.starts_operand()) {
            may_multiply(previous, &tokens[k..])?;
            parser.binary(Operator::Juxtapose, token);
        }
        if after_operand.is_some() {
            parser.operator(token, &tokens[..k])?;
        } else if let Some((name, bracket)) = call(&tokens[k..]) {
            parser.wait(Form::Call(name, 1), token, Some(bracket));
            k += 1;
        } else {
            parser.operand(token)?;
        }
        k += 1;
    }
    if let Some(last) = tokens.last().filter(|last| !last.kind.ends_operand()) {
        return Err(last.error("the expression stops here: something is missing after this"));
    }
    parser.reduce(1);
    match parser.waiting.pop() {
        Some(open) => Err(Error::input("this bracket is never closed").at(open.span)),
        None => Ok(parser.nodes),
    }
}

/// The function's name and its bracket, if the tokens begin with a call and not with a product.
pub(super) fn call(tokens: &[Token]) -> Option<(&str, char)> {
    let [first, Token { kind: Kind::Open(bracket @ ('(' | '[' | '{')), gap, .. }, rest @ ..] =
        tokens
    else {
        return None;
    };
    if let Kind::Function(name) = first.kind {
        return Some((name, *bracket));
    }
    let name = first.name().filter(|_| *gap == Gap::None)?;
    // A short name may be the variable, as in `S(S + 1)`.
    let inside = rest.iter().take_while(|token| !matches!(token.kind, Kind::Close(_)));
    let is_call = functions::known(name)? == Known::Irrational
        || inside.take(16).all(|token| token.name() != Some(name));
    is_call.then_some((name, *bracket))
}

impl<'a> Parser<'a> {
    fn wait(&mut self, form: Form<'a>, token: &Token, bracket: Option<char>) {
        self.waiting.push(Waiting { form, span: token.span.clone(), bracket });
    }

    /// Adds a node over the last trees. Its place is `span`, widened to hold theirs.
    fn push(&mut self, form: Form<'a>, mut span: Range<usize>) {
        let mut start = self.nodes.len();
        for _ in 0..form.arity() {
            let operand = &self.nodes[start - 1];
            span = span.start.min(operand.span.start)..span.end.max(operand.span.end);
            start -= operand.length;
        }
        self.nodes.push(Node { form, span, length: self.nodes.len() - start + 1 });
    }

    fn operand(&mut self, token: &'a Token) -> Result<()> {
        match &token.kind {
            Kind::Number(value) => self.push(Form::Number(value), token.span.clone()),
            Kind::Unit => self.push(Form::Unit, token.span.clone()),
            Kind::Name(name) => self.push(Form::Name(name), token.span.clone()),
            Kind::Plus => {}
            Kind::Minus => self.wait(Form::Negate, token, None),
            Kind::Open(':') => {
                return Err(token.error("a list [:...:] must be the whole polynomial"));
            }
            Kind::Open(bracket) => self.wait(Form::Brackets, token, Some(*bracket)),
            Kind::Quoted(_) => return Err(token.error("quoted text stands where a number should")),
            _ => {
                return Err(token
                    .error("a number, the variable or an opening bracket is missing before this"));
            }
        }
        Ok(())
    }

    fn operator(&mut self, token: &Token, before: &[Token]) -> Result<()> {
        let operator = match token.kind {
            Kind::Plus => Operator::Add,
            Kind::Minus => Operator::Subtract,
            Kind::Times => Operator::Multiply,
            Kind::Over => Operator::Divide,
            Kind::Power => Operator::Raise,
            Kind::Close(bracket) => {
                self.reduce(1);
                let open = self.waiting.pop().filter(|open| open.bracket == Some(bracket));
                let open =
                    open.ok_or_else(|| token.error("this bracket closes none of its kind"))?;
                self.push(open.form, open.span.start..token.span.end);
                return Ok(());
            }
            Kind::Comma => return self.comma(token, before),
            _ => return Err(token.error(misplaced(&token.kind))),
        };
        self.binary(operator, token);
        Ok(())
    }

    fn comma(&mut self, token: &Token, before: &[Token]) -> Result<()> {
        self.reduce(1);
        if let Some(Waiting { form: Form::Call(_, arguments), .. }) = self.waiting.last_mut() {
            *arguments += 1;
            return Ok(());
        }
        // A word of several letters before one of the open brackets was meant as a function.
        let is_open = |open: &Token| self.waiting.iter().rev().take(4).any(|w| w.span == open.span);
        let function = before.windows(2).rfind(|pair| {
            pair[0].name().is_some_and(|name| name.chars().count() > 1)
                && matches!(pair[1].kind, Kind::Open(_))
                && is_open(&pair[1])
        });
        Err(match function.and_then(|pair| Some((&pair[0], pair[0].name()?))) {
            Some((word, name)) => {
                word.error(format!("the function {name} is not understood here: give its result"))
            }
            None if self.waiting.last().is_some_and(|open| open.bracket == Some('[')) => token
                .error("arithmetic on lists is not read, nor a call with one: give the list alone"),
            None => token.error(misplaced(&token.kind)),
        })
    }

    fn binary(&mut self, operator: Operator, token: &Token) {
        // Powers group to the right, and everything else to the left.
        let form = Form::Binary(operator);
        self.reduce(form.precedence() + u8::from(operator == Operator::Raise));
        self.wait(form, token, None);
    }

    /// Completes the waiting operators of at least this precedence.
    fn reduce(&mut self, precedence: u8) {
        while let Some(top) = self.waiting.pop_if(|top| top.form.precedence() >= precedence) {
            self.push(top.form, top.span);
        }
    }
}

fn misplaced(kind: &Kind) -> &'static str {
    match kind {
        Kind::Comma => {
            "a comma: decimal mark or list? Write decimals with a point, and give one polynomial"
        }
        Kind::Semicolon => "text goes on after this semicolon: give one polynomial",
        Kind::Relation(_) => "an inequality is not a polynomial: `rootcert prove` takes one",
        Kind::Colon => "a colon: a label, a range or a ratio is not read here",
        Kind::Ampersand => "an & outside LaTeX: give one polynomial",
        Kind::Transpose | Kind::Adjoint => {
            "a derivative or a conjugate is not read: give its result"
        }
        _ => "this cannot stand inside an expression",
    }
}

/// Refuses the products without a `*` that might mean something else.
fn may_multiply(left: &Token, right: &[Token]) -> Result<()> {
    let kinds: Vec<&Kind> = right.iter().take(9).map(|token| &token.kind).collect();
    let fault = match (&left.kind, &kinds[..]) {
        _ if right[0].gap == Gap::Line => {
            "an operator is missing before this line: give one polynomial"
        }
        (Kind::Name(name), [Kind::Number(_), ..]) if functions::is_irrational(name) => {
            return Err(functions::not_rational(name).at(left.span.clone()));
        }
        // Mathematica draws `2.5 10^-6`.
        (Kind::Number(_), [Kind::Number(base), Kind::Power, ..])
            if *base == Rat::from(10) && right[0].gap == Gap::Space =>
        {
            return Ok(());
        }
        (_, [Kind::Number(_) | Kind::Open('"'), ..]) => "an operator is missing before this number",
        (Kind::Name(_), [Kind::Open('[' | '('), Kind::Number(_), Kind::Close(_), ..])
            if right[0].gap == Gap::None =>
        {
            "an index, an argument or a factor? For a product write *"
        }
        (Kind::Number(_), [Kind::Open('f'), Kind::Number(_), Kind::Over, Kind::Number(_), ..])
        | (
            Kind::Number(_),
            [
                Kind::Open('f'),
                _,
                Kind::Number(_),
                _,
                Kind::Over,
                _,
                Kind::Number(_),
                Kind::Close(_),
                ..,
            ],
        ) => "a mixed number or a product? Write + or *",
        _ => return Ok(()),
    };
    Err(right[0].error(fault))
}
