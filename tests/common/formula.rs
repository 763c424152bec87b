//! Seeded random formulas, with a meaning of their own at rationals and in SMT-LIB.

use fastrand::Rng;
use num_traits::{Signed, Zero};
use rootcert::BigRational;

pub enum Term {
    Polynomial(Vec<i32>),
    Unary(&'static str, Box<Term>),
    Binary(&'static str, Box<[Term; 2]>),
}

pub enum Statement {
    Compare(&'static str, [Term; 2]),
    Not(Box<Statement>),
    Join(&'static str, Box<[Statement; 2]>),
}

fn smt_number(n: i32) -> String {
    if n < 0 { format!("(- {}.0)", -n) } else { format!("{n}.0") }
}

impl Term {
    /// Few small polynomials recur, so that roots are often shared and repeated.
    fn random(rng: &mut Rng, depth: usize) -> Term {
        const COMMON: [&[i32]; 8] = [
            &[0, 1],
            &[-1, 1],
            &[-2, 0, 1],
            &[1, -2, 1],
            &[0, -2, 0, 1],
            &[-1, 0, 1],
            &[1],
            &[1, 2],
        ];
        match rng.u8(..if depth == 0 { 3 } else { 8 }) {
            0 | 1 => Term::Polynomial(COMMON[rng.usize(..COMMON.len())].to_vec()),
            2 => Term::Polynomial((0..rng.usize(1..5)).map(|_| rng.i32(-3..=3)).collect()),
            3 | 4 => {
                let operator = rng.choice(["abs", "abs", "-", "square"]).unwrap();
                Term::Unary(operator, Box::new(Term::random(rng, depth - 1)))
            }
            _ => {
                let operator = rng.choice(["+", "-", "*", "/", "div0", "min", "max"]).unwrap();
                let [a, b] = [(); 2].map(|()| Term::random(rng, depth - 1));
                // The reader refuses a divisor that is written as the number 0.
                let b = if operator == "/" && b.is_constant() {
                    Term::Polynomial(vec![-1, 1])
                } else {
                    b
                };
                Term::Binary(operator, Box::new([a, b]))
            }
        }
    }

    fn is_constant(&self) -> bool {
        match self {
            Term::Polynomial(p) => p.len() == 1,
            Term::Unary(_, a) => a.is_constant(),
            Term::Binary(_, parts) => parts.iter().all(Term::is_constant),
        }
    }

    fn text(&self) -> String {
        match self {
            Term::Polynomial(p) => {
                let term = |(k, c)| if k == 0 { format!("({c})") } else { format!("({c})*x^{k}") };
                format!("({})", p.iter().enumerate().map(term).collect::<Vec<_>>().join(" + "))
            }
            Term::Unary("square", a) => format!("({}^2)", a.text()),
            Term::Unary(operator, a) => format!("({operator}({}))", a.text()),
            Term::Binary(operator, parts) => match parts.each_ref().map(Term::text) {
                [a, b] if operator.len() == 1 => format!("({a} {operator} {b})"),
                [a, b] => format!("{operator}({a}, {b})"),
            },
        }
    }

    fn at(&self, x: &BigRational) -> Option<BigRational> {
        Some(match self {
            Term::Polynomial(p) => p.iter().rfold(BigRational::zero(), |sum, c| {
                sum * x + BigRational::from_integer((*c).into())
            }),
            Term::Unary("abs", a) => a.at(x)?.abs(),
            Term::Unary("-", a) => -a.at(x)?,
            Term::Unary(_, a) => a.at(x)?.pow(2),
            Term::Binary(operator, parts) => match (*operator, parts[0].at(x)?, parts[1].at(x)?) {
                ("+", a, b) => a + b,
                ("-", a, b) => a - b,
                ("*", a, b) => a * b,
                ("min", a, b) => a.min(b),
                ("max", a, b) => a.max(b),
                ("/", _, b) if b.is_zero() => return None,
                (_, _, b) if b.is_zero() => b,
                (_, a, b) => a / b,
            },
        })
    }

    fn smt(&self, defined: &mut String) -> String {
        match self {
            Term::Polynomial(p) => p
                .iter()
                .rfold("0.0".to_owned(), |sum, c| format!("(+ {} (* x {sum}))", smt_number(*c))),
            Term::Unary(operator, a) => match (*operator, a.smt(defined)) {
                ("abs", a) => format!("(ite (< {a} 0.0) (- {a}) {a})"),
                ("-", a) => format!("(- {a})"),
                (_, a) => format!("(* {a} {a})"),
            },
            Term::Binary(operator, parts) => {
                match (*operator, parts.each_ref().map(|part| part.smt(defined))) {
                    ("min", [a, b]) => format!("(ite (< {a} {b}) {a} {b})"),
                    ("max", [a, b]) => format!("(ite (< {a} {b}) {b} {a})"),
                    ("/" | "div0", [a, b]) => {
                        if *operator == "/" {
                            *defined += &format!(" (distinct {b} 0.0)");
                        }
                        format!("(ite (= {b} 0.0) 0.0 (/ {a} {b}))")
                    }
                    (_, [a, b]) => format!("({operator} {a} {b})"),
                }
            }
        }
    }
}

impl Statement {
    pub fn random(rng: &mut Rng, depth: usize) -> Statement {
        match rng.u8(..if depth == 0 { 1 } else { 6 }) {
            0 => {
                let relation = rng.choice(["<", "<=", "=", "!=", ">=", ">"]).unwrap();
                Statement::Compare(relation, [Term::random(rng, 2), Term::random(rng, 1)])
            }
            1 => Statement::Not(Box::new(Statement::random(rng, depth - 1))),
            _ => {
                let connective = rng.choice(["and", "or", "or", "->", "<->"]).unwrap();
                Statement::Join(
                    connective,
                    Box::new([(); 2].map(|()| Statement::random(rng, depth - 1))),
                )
            }
        }
    }

    pub fn text(&self) -> String {
        match self {
            Statement::Compare(relation, [a, b]) => format!("{} {relation} {}", a.text(), b.text()),
            Statement::Not(part) => format!("not ({})", part.text()),
            Statement::Join(word, parts) => {
                format!("({}) {word} ({})", parts[0].text(), parts[1].text())
            }
        }
    }

    /// 1 for true, 0 for undefined and −1 for false.
    pub fn at(&self, x: &BigRational) -> i8 {
        match self {
            Statement::Compare(relation, [a, b]) => a.at(x).zip(b.at(x)).map_or(0, |(a, b)| {
                let holds = match *relation {
                    "!=" => a != b,
                    _ => relation.contains(if a < b {
                        '<'
                    } else if a > b {
                        '>'
                    } else {
                        '='
                    }),
                };
                if holds { 1 } else { -1 }
            }),
            Statement::Not(part) => -part.at(x),
            Statement::Join(word, parts) => match (*word, parts[0].at(x), parts[1].at(x)) {
                ("and", a, b) => a.min(b),
                ("or", a, b) => a.max(b),
                ("->", a, b) => b.max(-a),
                (_, a, b) => a * b,
            },
        }
    }

    /// Where it is true, and where it is false.
    pub fn smt(&self) -> [String; 2] {
        match self {
            Statement::Compare(relation, sides) => {
                let mut defined = "true".to_owned();
                let [a, b] = sides.each_ref().map(|side| side.smt(&mut defined));
                let holds = format!("({} {a} {b})", relation.replace("!=", "distinct"));
                [format!("(and {defined} {holds})"), format!("(and {defined} (not {holds}))")]
            }
            Statement::Not(part) => {
                let [yes, no] = part.smt();
                [no, yes]
            }
            Statement::Join(word, parts) => {
                let [[a, not_a], [b, not_b]] = parts.each_ref().map(Statement::smt);
                let (and, or) = (
                    |p: &str, q: &str| format!("(and {p} {q})"),
                    |p: &str, q: &str| format!("(or {p} {q})"),
                );
                match *word {
                    "and" => [and(&a, &b), or(&not_a, &not_b)],
                    "or" => [or(&a, &b), and(&not_a, &not_b)],
                    "->" => [or(&not_a, &b), and(&a, &not_b)],
                    _ => [
                        or(&and(&a, &b), &and(&not_a, &not_b)),
                        or(&and(&a, &not_b), &and(&not_a, &b)),
                    ],
                }
            }
        }
    }
}
