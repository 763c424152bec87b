//! The statement of a certificate that has been checked, in words.

use std::fmt;

use crate::arithmetic::{Gaussian, Int, Ring};
use crate::error::Result;
use crate::formula::{Formula, Sides};
use crate::read::Node;
use crate::region::{Curve, Region, Shape, read_condition};
use crate::running::meter;

/// What a certificate proves. It is made from `polynomial`, `region` and `claim` alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement(String);

impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Statement {
    pub(crate) fn new(polynomial: Node, region: Node, claim: Node) -> Result<Statement> {
        let place = region_text(region)?;
        Ok(Statement(if let Some(formula) = claim.find("forall") {
            format!("for every x in {place}: {}", formula_text(formula)?)
        } else if let Some(formula) = claim.find("exists") {
            format!("for some x in {place}: {}", formula_text(formula)?)
        } else if claim.find("family").is_some() {
            about_family(claim, &place)?
        } else if let Some(terms) = claim.find("surds") {
            surds_text(terms)? + " " + &predicate(claim, &place)?
        } else if let Some(formula) = claim.find("solve") {
            let set = set_text(claim.get("pieces")?, "x")?;
            format!("the x in {place} at which {} holds are those of {set}", formula_text(formula)?)
        } else {
            polynomial_text(polynomial)? + " " + &predicate(claim, &place)?
        }))
    }
}

/// What the claim says of the polynomial.
fn predicate(claim: Node, place: &str) -> Result<String> {
    if let Some(relation) = claim.find("sign") {
        return Ok(format!("{} 0 for every x in {place}", relation.text()?));
    }
    if let Some(bound) = claim.find("bound") {
        let roots = roots(bound.count()?, false);
        return Ok(format!(
            "has {roots} in {place}, or fewer by an even number, counted with multiplicity"
        ));
    }
    let is_said = |formula: &Node| claim.find("surds").is_none() || formula.flag() != Ok(true);
    let condition = match claim.find("where").filter(is_said) {
        Some(formula) => format!(" at which {} holds", formula_text(formula)?),
        None => String::new(),
    };
    if let Some(list) = claim.find("roots") {
        let entries = list.list(entry_text)?;
        let roots = roots(entries.len() as i128, true);
        return Ok(format!("has {roots} in {place}{condition}{}", entries.concat()));
    }
    let is_distinct = claim.get("distinct")?.flag()?;
    let mut text = format!("has {} in {place}", roots(claim.get("count")?.count()?, is_distinct));
    if let (Some(border), Some(outside)) = (claim.find("border"), claim.find("outside")) {
        text += &format!(", {} on its border and {} outside", border.count()?, outside.count()?);
    }
    text += &condition;
    if !is_distinct {
        text += ", counted with multiplicity";
    }
    Ok(text)
}

fn about_family(claim: Node, place: &str) -> Result<String> {
    let (family, over) = (family_text(claim.get("family")?)?, region_text(claim.get("over")?)?);
    if let Some(side) = claim.find("all") {
        let side = if side.text()? == "inside" { "in" } else { "outside the closure of" };
        let set = set_text(claim.get("pieces")?, "K")?;
        return Ok(format!(
            "the K in {over} at which {family} is not zero and has all its roots {side} {place} are those of {set}"
        ));
    }
    let is_distinct = claim.get("distinct")?.flag()?;
    let entries = claim.get("counts")?.list(|piece| {
        let (count, range) = (piece.get("count")?, piece_text(piece, "K")?);
        Ok(match count.is_null() {
            true => format!("; it is zero for K in {range}"),
            false => format!("; {} for K in {range}", roots(count.count()?, is_distinct)),
        })
    })?;
    let counted = if is_distinct { "" } else { ", counted with multiplicity" };
    Ok(format!("for K in {over}, {family} has these roots in {place}{counted}{}", entries.concat()))
}

fn roots(count: i128, are_distinct: bool) -> String {
    let adjective = if are_distinct { "distinct " } else { "" };
    format!("{count} {adjective}root{}", if count == 1 { "" } else { "s" })
}

/// Appends a term, which may begin with a minus sign, to a sum.
fn add_term(sum: &mut String, term: &str) {
    let (joint, rest) = match term.strip_prefix('-') {
        _ if sum.is_empty() => ("", term),
        Some(size) => (" - ", size),
        None => (" + ", term),
    };
    sum.push_str(joint);
    sum.push_str(rest);
}

/// Appends coefficient·symbol to a sum, unless the coefficient is written as 0.
fn add_multiple(sum: &mut String, coefficient: &str, symbol: &str) {
    match coefficient {
        "0" => {}
        _ if symbol.is_empty() => add_term(sum, coefficient),
        "1" => add_term(sum, symbol),
        "-1" => add_term(sum, &format!("-{symbol}")),
        _ => {
            add_term(sum, coefficient);
            sum.push('*');
            sum.push_str(symbol);
        }
    }
}

/// A number with the digits that the file has.
fn number(node: Node) -> Result<String> {
    if !node.is_list() {
        return node.text().map(str::to_owned);
    }
    let mut sum = String::new();
    for part in node.list(Node::text)? {
        add_term(&mut sum, part);
    }
    Ok(format!("({sum}*i)"))
}

fn power_text(variable: &str, k: usize) -> String {
    match k {
        0 => String::new(),
        1 => variable.to_owned(),
        _ => format!("{variable}^{k}"),
    }
}

/// A sum of powers of a variable, with coefficients that are written by `text`.
fn sum_text(list: Node, variable: &str, text: impl Fn(Node) -> Result<String>) -> Result<String> {
    let mut sum = String::new();
    for (k, coefficient) in list.items()?.into_iter().enumerate().rev() {
        let coefficient = text(coefficient)?;
        if coefficient != "0" {
            add_multiple(&mut sum, &coefficient, &power_text(variable, k));
        }
    }
    Ok(if sum.is_empty() { "0".to_owned() } else { sum })
}

fn polynomial_text(polynomial: Node) -> Result<String> {
    sum_text(polynomial, "x", number)
}

fn family_text(family: Node) -> Result<String> {
    sum_text(family, "x", |coefficient| {
        let text = sum_text(coefficient, "K", number)?;
        Ok(if text.contains(' ') { format!("({text})") } else { text })
    })
}

/// By powers of x. The square roots of a term are written as one.
fn surds_text(list: Node) -> Result<String> {
    let mut coefficients: Vec<String> = Vec::new();
    for term in list.items()? {
        let radicand = term.get("sqrt")?.list(Node::integer)?.iter().fold(Int::one(), |a, b| a * b);
        let root = if radicand.is_one() { String::new() } else { format!("sqrt({radicand})") };
        let numbers = term.get("times")?.list(number)?;
        meter::spend((numbers.len() as u64).saturating_mul(100 * root.len() as u64));
        coefficients.resize(coefficients.len().max(numbers.len()), String::new());
        for (coefficient, number) in coefficients.iter_mut().zip(numbers) {
            add_multiple(coefficient, &number, &root);
        }
    }
    let mut sum = String::new();
    for (k, coefficient) in coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_empty()) {
        let is_sum = k > 0 && coefficient.contains(' ');
        let coefficient = if is_sum { &format!("({coefficient})") } else { coefficient };
        add_multiple(&mut sum, coefficient, &power_text("x", k));
    }
    Ok(sum)
}

fn formula_text(formula: Node) -> Result<String> {
    Formula::read(formula, Sides::read)?.text(&|Sides([left, right])| {
        Ok([left.text(polynomial_text)?, right.text(polynomial_text)?])
    })
}

fn set_text(list: Node, variable: &str) -> Result<String> {
    let pieces = list.list(|piece| piece_text(piece, variable))?;
    Ok(if pieces.is_empty() { "the empty set".to_owned() } else { pieces.join(" ∪ ") })
}

fn piece_text(piece: Node, variable: &str) -> Result<String> {
    let end = |key: &str| match piece.get(key)? {
        end if end.text().is_ok() => number(end),
        root => {
            let [polynomial, from, to] = root.fields(["polynomial", "from", "to"])?;
            let polynomial = sum_text(polynomial, variable, number)?;
            Ok(format!(
                "the one root of {polynomial} between {} and {}",
                number(from)?,
                number(to)?
            ))
        }
    };
    let open = if piece.get("from_closed")?.flag()? { '[' } else { '(' };
    let close = if piece.get("to_closed")?.flag()? { ']' } else { ')' };
    Ok(format!("{open}{}, {}{close}", end("from")?, end("to")?))
}

fn curve_text(curve: &Curve) -> Result<[String; 2]> {
    let mut measure = String::new();
    match curve.measure.find("distance").map(number).transpose()? {
        Some(centre) if centre == "0" => measure += "|z|",
        Some(centre) if centre.starts_with('-') => measure += &format!("|z + {}|", &centre[1..]),
        Some(centre) => measure += &format!("|z - {centre}|"),
        None => {
            add_multiple(&mut measure, curve.measure.get("re")?.text()?, "Re z");
            add_multiple(&mut measure, curve.measure.get("im")?.text()?, "Im z");
        }
    }
    Ok([measure, number(curve.level)?])
}

fn region_text(region: Node) -> Result<String> {
    if region.kind()? == "condition" {
        return Ok(format!("{{z : {}}}", read_condition(region)?.text(&curve_text)?));
    }
    let part = |key: &str| number(region.get(key)?);
    Ok(match Region::read(region)? {
        Region::Interval(interval) => {
            let name = if interval.is_empty() { "the empty interval " } else { "" };
            let open = if region.get("from_closed")?.flag()? { '[' } else { '(' };
            let close = if region.get("to_closed")?.flag()? { ']' } else { ')' };
            format!("{name}{open}{}, {}{close}", part("from")?, part("to")?)
        }
        Region::Complex(Shape::HalfPlane { from, to, bottom }) => {
            let condition = match [part("from")?.as_str(), part("to")?.as_str()] {
                ["0", "1"] => "Im x > 0".to_owned(),
                ["0", "-1"] => "Im x < 0".to_owned(),
                ["0", "(0 + 1*i)"] => "Re x < 0".to_owned(),
                ["0", "(0 - 1*i)"] => "Re x > 0".to_owned(),
                _ => inequality(&from, &to, &bottom),
            };
            format!("the half-plane {condition}")
        }
        Region::Complex(Shape::Disc { .. }) => {
            format!("the open disc with centre {} and radius {}", part("centre")?, part("radius")?)
        }
        Region::Complex(Shape::Rectangle { .. }) => {
            format!("the open rectangle from {} to {}", part("lower_left")?, part("upper_right")?)
        }
        Region::Complex(Shape::Plane) => "the complex plane".to_owned(),
    })
}

/// The points z left of the line from A = from/bottom to B = to/bottom, in least integers.
///
/// With D = to − from, they have Im(z·D̄) > Im(A·D̄).
fn inequality(from: &Gaussian, to: &Gaussian, bottom: &Int) -> String {
    let direction = to - from;
    let (of_re, of_im) = (-&direction.im * bottom, &direction.re * bottom);
    let constant = (from * direction.conj()).im;

    let is_turned = if of_re.is_zero() { of_im.sign() < 0 } else { of_re.sign() < 0 };
    let common = of_re.gcd(&of_im).gcd(&constant).max(Int::one());
    let (divisor, relation) = if is_turned { (-common, '<') } else { (common, '>') };
    let mut sum = String::new();
    add_multiple(&mut sum, &(&of_re / &divisor).to_string(), "Re z");
    add_multiple(&mut sum, &(&of_im / &divisor).to_string(), "Im z");
    format!("{sum} {relation} {}", &constant / &divisor)
}

fn entry_text(entry: Node) -> Result<String> {
    let part = |key: &str| number(entry.get(key)?);
    let place = match entry.find("centre") {
        Some(centre) => format!("within {} of {}", part("radius")?, number(centre)?),
        None => format!("in [{}, {}]", part("from")?, part("to")?),
    };
    Ok(format!("; one {place} with multiplicity {}", entry.get("multiplicity")?.count()?))
}
