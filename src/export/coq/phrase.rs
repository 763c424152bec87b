//! Parts of a statement, each in two forms: as a user reads it, and as the data of
//! `coq/goals/` whose meaning Coq's kernel finds equal to that.

use num_traits::{One, Signed, Zero};

use crate::algebra::{GaussRat, Int, Poly, Rat};
use crate::formula::Logic;

/// Coq's levels of precedence. A lower one binds more tightly.
pub(super) mod level {
    pub const WORD: u8 = 0;
    pub const APPLICATION: u8 = 10;
    pub const POWER: u8 = 30;
    pub const PREFIX: u8 = 35;
    pub const PRODUCT: u8 = 40;
    pub const SUM: u8 = 50;
    pub const BOOLEAN_IMPLIES: u8 = 55;
    pub const COMPARISON: u8 = 70;
    pub const NOT: u8 = 75;
    pub const AND: u8 = 80;
    pub const OR: u8 = 85;
    pub const IFF: u8 = 95;
    pub const IMPLIES: u8 = 99;
}

/// Whose words a statement is in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    /// Mathematical Components', for any real closed field.
    AnyField,
    /// The standard library's, for its `R`.
    Standard,
}

#[derive(Clone)]
pub(super) struct Phrase {
    pub text: String,
    pub level: u8,
    pub data: String,
}

impl Phrase {
    pub fn new(text: impl Into<String>, level: u8, data: impl Into<String>) -> Phrase {
        Phrase { text: text.into(), level, data: data.into() }
    }

    /// The text, in parentheses unless it binds more tightly than `level`.
    pub fn below(&self, level: u8) -> String {
        if self.level < level { self.text.clone() } else { format!("({})", self.text) }
    }

    /// The same text, with a constructor around the data.
    pub fn tagged(self, constructor: &str) -> Phrase {
        Phrase { data: format!("({constructor} {})", self.data), ..self }
    }

    pub fn prefix(self, symbol: &str, level: u8, constructor: &str) -> Phrase {
        let text = format!("{symbol} {}", self.below(level));
        Phrase { text, level, ..self.tagged(constructor) }
    }

    /// An operator that groups to the left up to the level of sums, and to the right above that.
    pub fn infix(self, symbol: &str, level: u8, constructor: &str, right: Phrase) -> Phrase {
        let (left_level, right_level) = match level {
            ..=level::SUM => (level + 1, level),
            level::COMPARISON | level::IFF => (level, level),
            _ => (level, level + 1),
        };
        let text = format!("{} {symbol} {}", self.below(left_level), right.below(right_level));
        Phrase::new(text, level, format!("({constructor} {} {})", self.data, right.data))
    }

    pub fn power(self, symbol: &str, constructor: &str, exponent: usize) -> Phrase {
        let text = format!("{} {symbol} {exponent}", self.below(level::POWER));
        Phrase::new(text, level::POWER, format!("({constructor} {} {exponent})", self.data))
    }

    pub fn apply(function: &str, constructor: &str, arguments: &[Phrase]) -> Phrase {
        let texts: String =
            arguments.iter().map(|a| format!(" {}", a.below(level::APPLICATION))).collect();
        let data: String = arguments.iter().map(|a| format!(" {}", a.data)).collect();
        let text = format!("{function}{texts}");
        Phrase::new(text, level::APPLICATION, format!("({constructor}{data})"))
    }

    /// Between the bars of a norm. A bar beside another norm would make another token.
    pub fn norm(self, constructor: &str) -> Phrase {
        let gap = if self.text.starts_with('`') || self.text.ends_with('|') { " " } else { "" };
        let text = format!("`|{gap}{}{gap}|", self.text);
        Phrase { text, level: level::WORD, ..self.tagged(constructor) }
    }

    pub fn cast(self, to: &str) -> Phrase {
        Phrase { text: format!("({} : {to})", self.text), level: level::WORD, ..self }
    }

    pub fn minus(self, right: Phrase) -> Phrase {
        self.infix("-", level::SUM, "Plus", right.tagged("Opposite"))
    }
}

fn word(text: &str, data: &str) -> Phrase {
    Phrase::new(text, level::WORD, data)
}

pub(super) fn unknown(name: &str) -> Phrase {
    word(name, "Unknown")
}

/// The data of numbers and polynomials has the type `expr`.
impl Dialect {
    fn natural(self, n: &Int) -> Phrase {
        let digits = n.to_string();
        if self == Dialect::Standard {
            word(&digits, &format!("(StdInteger {digits})"))
        } else if *n <= Int::ONE {
            word(&digits, if n.is_zero() { "Zero" } else { "One" })
        } else if *n <= Int::from(5000) {
            word(&digits, &format!("(NatMultiple One {digits})"))
        } else {
            // Before `%:R`, Coq keeps such a numeral in decimal.
            let nested: String = digits.chars().map(|d| format!("(Decimal.D{d} ")).collect();
            let data =
                format!("(LongMultiple One {nested}Decimal.Nil{})", ")".repeat(digits.len()));
            word(&format!("{digits}%:R"), &data)
        }
    }

    pub fn rational(self, x: &Rat) -> Phrase {
        let mut top = self.natural(&x.numerator().abs());
        if x.is_negative() {
            top = top.prefix("-", level::PREFIX, "Opposite");
        }
        if x.is_int() {
            return top;
        }
        let bottom = self.natural(&x.denominator().clone().into());
        top.infix("/", level::PRODUCT, "Times", bottom.tagged("Inverse"))
    }

    /// A polynomial's value at `x`.
    pub fn value(self, p: &Poly<Rat>) -> Phrase {
        sum(&p.map(|c| GaussRat::from(c.clone())), |c, k| {
            let power = match (k, self) {
                (0, _) => return self.rational(&c.re),
                (1, _) => unknown("x"),
                (_, Dialect::AnyField) => unknown("x").power("^+", "Power", k),
                (_, Dialect::Standard) => unknown("x").power("^", "StdPower", k),
            };
            multiple(c, power, |power| {
                self.rational(&c.re).infix("*", level::PRODUCT, "Times", power)
            })
        })
    }
}

pub(super) fn complex(z: &GaussRat) -> Phrase {
    let [re, im] = [&z.re, &z.im].map(|part| Dialect::AnyField.rational(part));
    if z.im.is_zero() {
        return re;
    }
    let text = format!("{} +i* {}", re.below(level::PRODUCT), im.below(level::PREFIX));
    // It binds like a product, but is easier to read in parentheses.
    Phrase::new(text, level::COMPARISON, format!("(Parts {} {})", re.data, im.data))
}

/// A polynomial's value at `x`, in a field of Mathematical Components.
pub(super) fn value_at(p: &Poly<GaussRat>, x: &Phrase) -> Phrase {
    sum(p, |c, k| {
        let power = match k {
            0 => return complex(c),
            1 => x.clone(),
            _ => x.clone().power("^+", "Power", k),
        };
        multiple(c, power, |power| complex(c).infix("*", level::PRODUCT, "Times", power))
    })
}

/// A polynomial of Mathematical Components over `field`.
pub(super) fn polynomial(p: &Poly<GaussRat>, field: &str) -> Phrase {
    let is_integer = |c: &GaussRat| c.im.is_zero() && c.re.is_int();
    // Without the cast, version 2 can search for the coefficient's ring without end.
    let coefficient =
        |c: &GaussRat| if is_integer(c) { complex(c) } else { complex(c).cast(field) };
    sum(p, |c, k| {
        let power = match k {
            0 if is_integer(c) => return complex(c),
            0 => {
                let c = coefficient(c);
                return word(&format!("{}%:P", c.text), &format!("(Constant {})", c.data));
            }
            1 => word("'X", "Indeterminate"),
            _ => word(&format!("'X^{k}"), &format!("(Power Indeterminate {k})")),
        };
        multiple(c, power, |power| coefficient(c).infix("*:", level::PRODUCT, "Scaled", power))
    })
}

fn multiple(c: &GaussRat, power: Phrase, scale: impl FnOnce(Phrase) -> Phrase) -> Phrase {
    if c.is_one() {
        power
    } else if (-c.clone()).is_one() {
        power.prefix("-", level::PREFIX, "Opposite")
    } else {
        scale(power)
    }
}

/// The terms from the highest down.
fn sum(p: &Poly<GaussRat>, term: impl Fn(&GaussRat, usize) -> Phrase) -> Phrase {
    let mut terms = p.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    let Some((degree, leading)) = terms.next() else { return term(&GaussRat::zero(), 0) };
    terms.fold(term(leading, degree), |sum, (k, c)| {
        if c.im.is_zero() && c.re.is_negative() {
            sum.minus(term(&-c.clone(), k))
        } else {
            sum.infix("+", level::SUM, "Plus", term(c, k))
        }
    })
}

fn from_the_right(parts: Vec<Phrase>, symbol: &str, level: u8, constructor: &str) -> Phrase {
    let joined = parts.into_iter().rev().reduce(|b, a| a.infix(symbol, level, constructor, b));
    joined.expect("a connective has parts")
}

/// The data is a `boolean`, and so must that of each atom be.
pub(super) fn boolean<A>(tree: &Logic<A>, atom: &impl Fn(&A) -> Phrase) -> Phrase {
    let mut parts: Vec<Phrase> = tree.parts().iter().map(|part| boolean(part, atom)).collect();
    let from_the_left = |parts: Vec<Phrase>, symbol, level, constructor| {
        let joined = parts.into_iter().reduce(|a, b| a.infix(symbol, level, constructor, b));
        joined.expect("a connective has parts")
    };
    match tree {
        Logic::Constant(holds) => word(&holds.to_string(), &format!("(BFixed {holds})")),
        Logic::Atom(a) => atom(a),
        Logic::Not(_) => parts.remove(0).prefix("~~", level::PREFIX, "BNot"),
        Logic::And(_) => from_the_left(parts, "&&", level::PRODUCT, "BAnd"),
        Logic::Or(_) => from_the_left(parts, "||", level::SUM, "BOr"),
        Logic::Implies(_) => from_the_right(parts, "==>", level::BOOLEAN_IMPLIES, "BImplies"),
        Logic::Iff(_) => from_the_left(parts, "==", level::COMPARISON, "BEqual"),
    }
}

/// The data is a `proposition`, and so must that of each atom be.
pub(super) fn proposition<A>(tree: &Logic<A>, atom: &impl Fn(&A) -> Phrase) -> Phrase {
    let mut parts: Vec<Phrase> = tree.parts().iter().map(|part| proposition(part, atom)).collect();
    match tree {
        Logic::Constant(true) => word("True", "PTrue"),
        Logic::Constant(false) => word("False", "PFalse"),
        Logic::Atom(a) => atom(a),
        Logic::Not(_) => parts.remove(0).prefix("~", level::NOT, "PNot"),
        Logic::And(_) => from_the_right(parts, "/\\", level::AND, "PAnd"),
        Logic::Or(_) => from_the_right(parts, "\\/", level::OR, "POr"),
        Logic::Implies(_) => from_the_right(parts, "->", level::IMPLIES, "PImplies"),
        Logic::Iff(_) => from_the_right(parts, "<->", level::IFF, "PIff"),
    }
}
