//! What must hold of formulas and their certificates.

use rootcert::{BigRational, CountOptions, Formula, Piece, Polynomial, Quantifier, Real, Region};
use serde_json::Value;

/// Reading never panics, errors point into the text, and what is read is answered with a valid
/// certificate.
pub fn read(text: &str) {
    match text.parse::<Formula>() {
        Ok(formula) => {
            let found = rootcert::solve(&formula, &Region::real(), None).unwrap();
            assert!(found.certificate.check().is_ok(), "{text:?}");
        }
        Err(error) => assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}"),
    }
}

pub fn is_condition(region: &Region) -> bool {
    let text = region.to_string();
    text.contains('z') || text.contains("true") || text.contains("false")
}

/// A tree of the certificate in the reader's spelling.
pub fn spelled(tree: &Value) -> String {
    if let Some(coefficients) = tree["polynomial"].as_array() {
        let term = |(k, c): (usize, &Value)| format!(" + ({})*x^{k}", c.as_str().unwrap());
        return format!("(0*x{})", coefficients.iter().enumerate().map(term).collect::<String>());
    }
    let Some([operator, parts @ ..]) = tree.as_array().map(Vec::as_slice) else {
        return tree.to_string();
    };
    let parts: Vec<String> = parts.iter().map(spelled).collect();
    match operator.as_str().unwrap() {
        "sqrt" => format!("sqrt({})", parts[0].replace('"', "")),
        "neg" => format!("(-{})", parts[0]),
        "not" => format!("(not {})", parts[0]),
        name @ ("abs" | "min" | "max" | "div0") => format!("{name}({})", parts.join(", ")),
        infix => format!("({})", parts.join(&format!(" {infix} "))),
    }
}

/// Whether a claim about a formula is what the generator finds. `None` for any other claim.
pub fn is_true(file: &Value, p: &Polynomial, region: &Region) -> Option<bool> {
    let claim = &file["claim"];
    let key =
        ["forall", "exists", "solve", "where"].into_iter().find(|key| claim.get(key).is_some())?;
    let formula: Formula = spelled(&claim[key]).parse().unwrap();
    let holds = |quantifier| rootcert::decide(quantifier, &formula, region).unwrap().holds;
    Some(match key {
        "forall" => holds(Quantifier::Forall),
        "exists" => holds(Quantifier::Exists),
        "where" => {
            let options = CountOptions::default().distinct(claim["distinct"] == true);
            claim["count"] == rootcert::count_where(p, &formula, region, options).unwrap().count
        }
        _ => {
            let found = rootcert::solve(&formula, region, None).unwrap().pieces;
            are_same(&claim["pieces"], &found)
        }
    })
}

/// Whether a claim's pieces are the ones that were found.
pub fn are_same(claimed: &Value, found: &[Piece]) -> bool {
    let claimed = claimed.as_array().unwrap();
    found.len() == claimed.len()
        && found.iter().zip(claimed).all(|(piece, claimed)| {
            claimed["from_closed"] == piece.from_closed
                && claimed["to_closed"] == piece.to_closed
                && is_same(&claimed["from"], &piece.from)
                && is_same(&claimed["to"], &piece.to)
        })
}

fn is_same(claimed: &Value, found: &Real) -> bool {
    let bare = |value: &Value| value.as_str().unwrap().to_owned();
    if let Some(text) = claimed.as_str() {
        return text.parse::<BigRational>().map_or(text.to_owned(), |x| x.to_string())
            == found.to_string();
    }
    let is_found = match found {
        Real::Rational(x) => format!("x = {x}"),
        Real::Irrational { polynomial, from, to, .. } => {
            format!("{polynomial} = 0, {from} < x < {to}")
        }
        _ => return false,
    };
    let (from, to) = (bare(&claimed["from"]), bare(&claimed["to"]));
    let same = format!("{} = 0, {from} < x < {to} <-> {is_found}", spelled(claimed));
    rootcert::decide(Quantifier::Forall, &same.parse().unwrap(), &Region::real()).unwrap().holds
}
