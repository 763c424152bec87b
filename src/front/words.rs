//! Answers as people read them.

use num_traits::Zero;

use crate::algebra::number::{complex_from_num, complex_text};
use crate::export::isabelle;
use crate::export::provers::Prover;
use crate::questions::bound::Bound;
use crate::questions::count::Count;
use crate::questions::decide::Decision;
use crate::questions::isolate::{Enclosure, Isolation, Root};
use crate::questions::number::Real;
use crate::questions::parameter::{CountedPiece, Counts};
use crate::questions::pieces::as_condition;
use crate::questions::solve::Solution;

/// `1 root`, `2 roots`.
pub(crate) fn counted(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

fn roots(n: usize, distinct: bool) -> String {
    counted(n, if distinct { "distinct root" } else { "root" })
}

/// `3 roots`, or `1 root inside, 2 on the border, 0 outside`.
pub fn count(found: &Count, distinct: bool) -> String {
    let roots = roots(found.count, distinct);
    match found.border.zip(found.outside) {
        Some((border, outside)) => {
            format!("{roots} inside, {border} on the border, {outside} outside")
        }
        None => roots,
    }
}

/// `exactly 1 root`, or `3 roots, or fewer by an even number`.
pub fn bound(found: &Bound) -> String {
    let roots = counted(found.bound, "root");
    if found.exact {
        format!("exactly {roots}")
    } else {
        format!("{roots}, or fewer by an even number")
    }
}

/// A line for each root.
pub fn isolation(found: &Isolation, with_enclosures: bool) -> String {
    let lines: Vec<String> = found.roots.iter().map(|root| line(root, with_enclosures)).collect();
    if lines.is_empty() { "no roots".to_owned() } else { lines.join("\n") }
}

/// The root in decimal, then its exact value or its enclosure, and a multiplicity other than 1.
fn line(root: &Root, with_enclosure: bool) -> String {
    let exactly = |text: String| {
        if text == root.approx { "  exactly".to_owned() } else { format!("  exactly {text}") }
    };
    let place = match &root.enclosure {
        // `==` on long, close fractions recurses once for each term of a continued fraction.
        Enclosure::Interval { from, to }
            if (from.numer(), from.denom()) == (to.numer(), to.denom()) =>
        {
            exactly(from.to_string())
        }
        Enclosure::Disc { centre, radius } if radius.is_zero() => {
            exactly(complex_text(&complex_from_num(centre)))
        }
        _ if !with_enclosure => String::new(),
        Enclosure::Interval { from, to } => format!("  in [{from}, {to}]"),
        Enclosure::Disc { centre, radius } => {
            format!("  within {radius} of {}", complex_text(&complex_from_num(centre)))
        }
    };
    match root.multiplicity {
        1 => format!("{}{place}", root.approx),
        multiplicity => format!("{}{place}  multiplicity {multiplicity}", root.approx),
    }
}

/// `true` or `false`, with the example or the counterexample.
pub fn decision(decision: &Decision) -> String {
    let Some(point) = &decision.point else {
        return if decision.holds { "true" } else { "false: it holds nowhere" }.to_owned();
    };
    let mut words =
        format!("{} at {point}", if decision.holds { "true: it holds" } else { "false: it fails" });
    if let Real::Irrational { polynomial, from, to, .. } = point {
        let name = Some(polynomial.to_string()).filter(|name| name.len() <= 200);
        let name = name.unwrap_or_else(|| "the polynomial that --json gives".to_owned());
        words += &format!(", the root of {name} between {from} and {to}");
    }
    if decision.is_undefined {
        words += ", where it divides by zero";
    }
    words
}

/// A line for each range of the parameter `name`.
pub fn counts(found: &Counts, name: &str, distinct: bool) -> String {
    let line = |own: &CountedPiece| {
        let roots = own.count.map_or("the zero polynomial".to_owned(), |n| roots(n, distinct));
        format!("{roots} for {}", own.piece.as_condition(name))
    };
    let lines: Vec<String> = found.pieces.iter().map(line).collect();
    if lines.is_empty() { format!("the range of {name} is empty") } else { lines.join("\n") }
}

/// `stable for 0 < K < 6`.
pub fn stable_for(found: &Solution, name: &str) -> String {
    format!("stable for {}", as_condition(&found.pieces, name))
}

/// The shell command that verifies an export, which may hold its `library`.
pub fn build_command(prover: Prover, folder: &str, kernel: bool, library: bool) -> String {
    match prover {
        Prover::Isabelle => isabelle::build_command(folder, isabelle::Options { kernel, library }),
        Prover::Coq => format!("make -C {folder}"),
    }
}

/// What was written, and the `command` that verifies it.
pub fn exported(theorems: usize, folder: &str, command: &str) -> String {
    format!("wrote {} to {folder}; to verify, run: {command}", counted(theorems, "theorem"))
}
