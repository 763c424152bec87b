//! Theorems about a formula in one real variable. The witness plays no part.
//!
//! Coq divides by zero and gets zero, so a statement says where the divisors must not be zero.

use super::Assertion;
use super::notation::list;
use super::phrase::{self, Dialect, Phrase, level, unknown};
use crate::algebra::{GaussRat, Poly, Rat};
use crate::certificate::formula::{ClaimedEnd, ClaimedPiece, FormulaClaim};
use crate::error::Result;
use crate::formula::{Atom, Comparison, Expression, Logic, Operator};
use crate::region::Interval;

pub(super) fn assertion(
    dialect: Dialect,
    p: &Poly<GaussRat>,
    interval: &Interval,
    claim: &FormulaClaim,
) -> Result<Assertion> {
    let tree = claim.formula().guarded()?.0;
    let bounds = bounds(dialect, interval, "x");
    let range = range(dialect, &bounds);
    let lexicon = match dialect {
        Dialect::AnyField => "(Terms.any_lexicon R)",
        Dialect::Standard => "StdFormulas.std_lexicon",
    };
    let said = |tree: &Logic<Atom>| phrase::proposition(tree, &|atom| claimed(dialect, atom));
    let bounded = |symbol, level, body: &Phrase| match &bounds {
        Some(bounds) => bounds.clone().infix(symbol, level, "", body.clone()),
        None => body.clone(),
    };
    let solution = |body: &Phrase| bounded("/\\", level::AND, body);
    let quantified = |statement, quantifier: &str, body: &Phrase| Assertion {
        statement,
        test: format!("shows evidence {quantifier} {range} {}", body.data),
        soundness: format!("@FormulaGoals.quantified_sound {lexicon} _ _ _ _"),
    };
    let body = said(&tree);
    let real_part = p.map(|c| c.re.clone());
    Ok(match claim {
        FormulaClaim::Forall { .. } => {
            let statement = format!("forall x : R, {}", bounded("->", level::IMPLIES, &body).text);
            quantified(statement, "AtAll", &body)
        }
        FormulaClaim::Exists { .. } => {
            quantified(format!("exists x : R, {}", solution(&body).text), "AtSome", &body)
        }
        FormulaClaim::Count { count, distinct: true, .. } => {
            let (left, right) = (Expression::Polynomial(real_part), Expression::zero());
            let root = Logic::Atom(Atom { left, comparison: Comparison::Equal, right });
            let body = said(&Logic::And(vec![root, tree]));
            let statement = format!("has_card (fun x : R => {}) {count}", solution(&body).text);
            quantified(statement, &format!("(AtExactly {count})"), &body)
        }
        FormulaClaim::Count { count, .. } if dialect == Dialect::Standard => {
            let function = dialect.value(&real_part);
            Assertion {
                statement: format!(
                    "has_zeros (fun x => {})\n(fun x => {}) {count}",
                    function.text,
                    solution(&body).text
                ),
                test: format!(
                    "shows_roots evidence (numerator (expand_real monomial {})) {range} {} {count}",
                    function.data, body.data
                ),
                soundness: "@StdFormulas.zeros_where_sound _ _ _ _ _".into(),
            }
        }
        FormulaClaim::Count { count, .. } => {
            let p = phrase::polynomial(p, "R");
            let body = phrase::boolean(&tree, &|atom| compared(dialect, atom).tagged("BAtom"));
            Assertion {
                statement: format!(
                    "let p : {{poly R}} := {} in\nnroots_where p (fun x => {}) = {count}%N",
                    p.text,
                    bounded("&&", level::PRODUCT, &body).text
                ),
                test: format!(
                    "shows_roots evidence (integer_poly {}) (Passes {}) (PHolds {}) {count}",
                    p.data,
                    bounds.as_ref().map_or("Always", |bounds| &bounds.data),
                    body.data
                ),
                soundness: format!("@PieceGoals.root_sum_sound {lexicon} _ _ _ _ _"),
            }
        }
        FormulaClaim::Solve { pieces, .. } => {
            let solved = equivalence(dialect, "x", &solution(&body), pieces);
            Assertion {
                statement: solved.text,
                test: format!("shows_pieces evidence {range} {} {}", body.data, solved.data),
                soundness: format!("@PieceGoals.solutions_sound {lexicon} _ _ _ _"),
            }
        }
    })
}

/// That `property` holds just where `variable` lies in the pieces. The data is a list of `piece`.
pub(super) fn equivalence(
    dialect: Dialect,
    variable: &str,
    property: &Phrase,
    pieces: &[ClaimedPiece],
) -> Phrase {
    let mut ends = Ends { dialect, introductions: Vec::new() };
    let pieces: Vec<Phrase> = pieces.iter().map(|piece| ends.piece(piece, variable)).collect();
    let texts: Vec<&str> = pieces.iter().map(|piece| piece.text.as_str()).collect();
    let text = format!(
        "{}forall {variable} : R, {} <->\n{}",
        ends.introductions.concat(),
        property.below(level::IFF),
        if texts.is_empty() { "False".into() } else { texts.join(" \\/ ") }
    );
    Phrase::new(text, level::IMPLIES, list(pieces, |piece| piece.data))
}

/// The [`bounds`] as a `formula`.
pub(super) fn range(dialect: Dialect, bounds: &Option<Phrase>) -> String {
    bounds.as_ref().map_or("Truth".to_owned(), |bounds| match dialect {
        Dialect::AnyField => format!("(Passes {})", bounds.data),
        Dialect::Standard => bounds.data.clone(),
    })
}

fn order(closed: bool) -> &'static str {
    if closed { "<=" } else { "<" }
}

/// That `x` lies in the interval: a `test`, or for the standard library a `formula`.
pub(super) fn bounds(dialect: Dialect, interval: &Interval, x: &str) -> Option<Phrase> {
    let (compare, both) = match dialect {
        Dialect::AnyField => ("Compare", "Both"),
        Dialect::Standard => ("Relates", "Conjunction"),
    };
    let precedes = |a: Phrase, closed, b| {
        let constructor = format!("{compare} {}", if closed { "BelowOrEqual" } else { "Below" });
        a.infix(order(closed), level::COMPARISON, &constructor, b)
    };
    let end = |a: &Option<Rat>| a.as_ref().map(|a| dialect.rational(a));
    let lower = end(&interval.span.from).map(|a| precedes(a, interval.from_closed, unknown(x)));
    let upper = end(&interval.span.to).map(|b| precedes(unknown(x), interval.to_closed, b));
    match (lower, upper) {
        (Some(lower), Some(upper)) => Some(Phrase::new(
            format!("{}{}", lower.text, &upper.text[x.len()..]),
            level::COMPARISON,
            format!("({both} {} {})", lower.data, upper.data),
        )),
        (lower, upper) => lower.or(upper),
    }
}

/// The ends of pieces. An irrational one is introduced ahead of the statement, under a name.
struct Ends {
    dialect: Dialect,
    introductions: Vec<String>,
}

impl Ends {
    fn number(&mut self, end: &ClaimedEnd) -> Option<Phrase> {
        let (polynomial, from, to) = match end {
            ClaimedEnd::NegativeInfinity | ClaimedEnd::Infinity => return None,
            ClaimedEnd::Rational(x) => return Some(self.dialect.rational(x).tagged("Rational")),
            ClaimedEnd::Root { polynomial, from, to } => (polynomial, from, to),
        };
        let name = format!("r{}", self.introductions.len() + 1);
        let p = self.dialect.value(&polynomial.map(|c| Rat::from(c.clone())));
        let [a, b] = [from, to].map(|x| self.dialect.rational(x));
        self.introductions.push(format!(
            "exists {name} : R, is_the {name} (fun x => {} < x /\\ x < {} /\\ {} = 0) /\\\n",
            a.text, b.text, p.text
        ));
        Some(Phrase::new(
            name,
            level::WORD,
            format!("(Algebraic {} {} {})", p.data, a.data, b.data),
        ))
    }

    fn piece(&mut self, piece: &ClaimedPiece, x: &str) -> Phrase {
        let (s, t) = (piece.from_closed, piece.to_closed);
        let from = self.number(&piece.from);
        let (text, data) = match from {
            Some(a) if piece.from == piece.to && s && t => {
                (format!("{x} = {}", a.text), format!("Single {}", a.data))
            }
            from => match (from, self.number(&piece.to)) {
                (Some(a), Some(b)) => (
                    format!("{} {} {x} /\\ {x} {} {}", a.text, order(s), order(t), b.text),
                    format!("Span {s} {} {} {t}", a.data, b.data),
                ),
                (Some(a), None) => {
                    (format!("{} {} {x}", a.text, order(s)), format!("Onwards {s} {}", a.data))
                }
                (None, Some(b)) => {
                    (format!("{x} {} {}", order(t), b.text), format!("UpTo {} {t}", b.data))
                }
                (None, None) => ("True".into(), "Everything".into()),
            },
        };
        Phrase::new(text, level::AND, data)
    }
}

/// A comparison as a proposition.
fn claimed(dialect: Dialect, atom: &Atom) -> Phrase {
    let comparison = compared(dialect, atom);
    match dialect {
        Dialect::AnyField => comparison.tagged("BAtom").tagged("PHolds"),
        Dialect::Standard => comparison.tagged("PAtom"),
    }
}

/// A boolean, or for the standard library a proposition. The data is a `comparison`.
fn compared(dialect: Dialect, atom: &Atom) -> Phrase {
    let standard = dialect == Dialect::Standard;
    let (left, right) = (typed(dialect, &atom.left, &[&atom.right]), term(dialect, &atom.right));
    let (symbol, verb, a, b) = match atom.comparison {
        Comparison::Less => ("<", "Is Below", &left, &right),
        Comparison::Greater => (">", "Is Below", &right, &left),
        Comparison::AtMost => ("<=", "Is BelowOrEqual", &left, &right),
        Comparison::AtLeast => (">=", "IsAtLeast", &left, &right),
        Comparison::Equal => (if standard { "=" } else { "==" }, "Is Equal", &left, &right),
        Comparison::NotEqual => (if standard { "<>" } else { "!=" }, "Is Unequal", &left, &right),
    };
    let text = format!("{} {symbol} {}", left.text, right.text);
    Phrase::new(text, level::COMPARISON, format!("({verb}, {}, {})", a.data, b.data))
}

/// The term, with its type if neither it nor the terms `beside` it have the variable to show that.
fn typed(dialect: Dialect, e: &Expression, beside: &[&Expression]) -> Phrase {
    let varies =
        |e: &Expression| matches!(e, Expression::Polynomial(p) if p.coefficients().len() > 1);
    let written = term(dialect, e);
    let mut parts = beside.iter().chain([&e]).flat_map(|e| e.subterms());
    if dialect == Dialect::Standard || parts.any(varies) {
        return written;
    }
    written.cast("R")
}

/// The data is a `term`.
fn term(dialect: Dialect, e: &Expression) -> Phrase {
    let standard = dialect == Dialect::Standard;
    let (operator, parts) = match e {
        Expression::Polynomial(p) => return dialect.value(p).tagged("Flat"),
        Expression::Sqrt(_) => unreachable!("square roots are refused before export"),
        Expression::Negative(a) => return term(dialect, a).prefix("-", level::PREFIX, "Opposed"),
        Expression::Abs(a) if standard => {
            return Phrase::apply("Rabs", "Absolute", &[term(dialect, a)]);
        }
        Expression::Abs(a) => return typed(dialect, a, &[]).norm("Absolute"),
        Expression::Power(a, n) => {
            return term(dialect, a).power(if standard { "^" } else { "^+" }, "Raise", *n);
        }
        Expression::Chain(operator, parts) => (operator, parts),
    };
    let join = |a: Phrase, b: Phrase| match operator {
        Operator::Plus => a.infix("+", level::SUM, "Sum", b),
        Operator::Minus => a.infix("-", level::SUM, "Sum", b.tagged("Opposed")),
        Operator::Times => a.infix("*", level::PRODUCT, "Product", b),
        Operator::Over | Operator::OverOrZero => a.infix("/", level::PRODUCT, "Quotient", b),
        Operator::Min => {
            Phrase::apply(if standard { "Rmin" } else { "Num.min" }, "Minimum", &[a, b])
        }
        Operator::Max => {
            Phrase::apply(if standard { "Rmax" } else { "Num.max" }, "Maximum", &[a, b])
        }
    };
    parts.iter().map(|part| term(dialect, part)).reduce(join).expect("a chain has parts")
}
