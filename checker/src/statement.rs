//! The statement of a certificate that has been checked, in words.

use std::fmt;

use crate::error::Result;
use crate::json::{Node, Value};

/// What a certificate proves. It is made from `polynomial`, `region` and `claim` alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement(String);

impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Statement {
    pub(crate) fn new(polynomial: &Node, region: &Node, claim: &Node) -> Result<Statement> {
        let (p, place) = (polynomial_text(polynomial)?, region_text(region)?);
        let count = |key: &str| claim.get(key)?.count();
        let roots = |n: i128, adjective: &str| {
            format!("{n} {adjective}root{}", if n == 1 { "" } else { "s" })
        };
        Ok(Statement(if let Ok(relation) = claim.get("sign") {
            format!("{p} {} 0 for every x in {place}", relation.text()?)
        } else if let Ok(bound) = count("bound") {
            format!(
                "{p} has {} in {place}, or fewer by an even number, counted with multiplicity",
                roots(bound, "")
            )
        } else if let Ok(list) = claim.get("roots") {
            let entries = list.list(entry_text)?;
            format!(
                "{p} has {} in {place}{}",
                roots(entries.len() as i128, "distinct "),
                entries.concat()
            )
        } else {
            let (adjective, manner) = if claim.get("distinct")?.flag()? {
                ("distinct ", "")
            } else {
                ("", ", counted with multiplicity")
            };
            let around = count("border").ok().zip(count("outside").ok());
            let around = around
                .map(|(border, outside)| format!(", {border} on its border and {outside} outside"));
            format!(
                "{p} has {} in {place}{}{manner}",
                roots(count("count")?, adjective),
                around.unwrap_or_default()
            )
        }))
    }
}

fn number(node: &Node) -> Result<String> {
    let Value::List(_) = node.value else { return node.text().map(str::to_owned) };
    Ok(format!("({}*i)", node.list(Node::text)?.join(" + ").replace("+ -", "- ")))
}

fn polynomial_text(polynomial: &Node) -> Result<String> {
    let coefficients = polynomial.list(number)?;
    let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| *c != "0").map(|(k, c)| {
        let power = if k == 1 { "x".to_owned() } else { format!("x^{k}") };
        match c.as_str() {
            _ if k == 0 => c.clone(),
            "1" => power,
            "-1" => format!("-{power}"),
            _ => format!("{c}*{power}"),
        }
    });
    let text = terms.collect::<Vec<_>>().join(" + ").replace("+ -", "- ");
    Ok(if text.is_empty() { "0".to_owned() } else { text })
}

fn region_text(region: &Node) -> Result<String> {
    let part = |key: &str| number(&region.get(key)?);
    Ok(match region.kind()? {
        "interval" => {
            let open = if region.get("from_closed")?.flag()? { '[' } else { '(' };
            let close = if region.get("to_closed")?.flag()? { ']' } else { ')' };
            format!("{open}{}, {}{close}", part("from")?, part("to")?)
        }
        "half-plane" => match [part("from")?.as_str(), part("to")?.as_str()] {
            ["0", "1"] => "the half-plane Im x > 0".to_owned(),
            ["0", "-1"] => "the half-plane Im x < 0".to_owned(),
            ["0", "(0 + 1*i)"] => "the half-plane Re x < 0".to_owned(),
            ["0", "(0 - 1*i)"] => "the half-plane Re x > 0".to_owned(),
            [from, to] => format!("the open half-plane left of the line from {from} to {to}"),
        },
        "disc" => {
            format!("the open disc with centre {} and radius {}", part("centre")?, part("radius")?)
        }
        "rectangle" => {
            format!("the open rectangle from {} to {}", part("lower_left")?, part("upper_right")?)
        }
        _ => "the complex plane".to_owned(),
    })
}

fn entry_text(entry: &Node) -> Result<String> {
    let part = |key: &str| number(&entry.get(key)?);
    let place = match part("centre") {
        Ok(centre) => format!("within {} of {centre}", part("radius")?),
        Err(_) => format!("in [{}, {}]", part("from")?, part("to")?),
    };
    Ok(format!("; one {place} with multiplicity {}", entry.get("multiplicity")?.count()?))
}
