//! A certificate without the parts that Isabelle's checker rebuilds or reads from the statement.
//!
//! `isabelle/tactic/certificate.ML` reads this form, and `docs/isabelle.md` specifies it.

use serde_json::{Value, json};

use super::fill;
use crate::certificate::formula::FormulaClaim;
use crate::certificate::{Claim, Contents, Witness};
use crate::region::Shape;

/// The certificates that prove a theorem, in the method's order: from the last conjunct to the first.
pub(super) fn texts(certificate: &Contents) -> Vec<String> {
    let Contents { region, claim, witness, .. } = certificate;
    match (claim, witness) {
        (Claim::Formula(formula_claim), Witness::SignTable(table)) => {
            let claim = match formula_claim {
                FormulaClaim::Forall { .. } => json!("forall"),
                FormulaClaim::Exists { .. } => json!("exists"),
                FormulaClaim::Solve { .. } => json!("shared"),
                FormulaClaim::Count { count, distinct, .. } => {
                    json!({"count": count, "distinct": distinct})
                }
            };
            vec![text(Some(table.within.as_ref().unwrap_or(region)), Some(claim), witness)]
        }
        (Claim::Roots { .. }, Witness::RootSides(sides)) => vec![
            text(Some(&Shape::Plane), None, &sides.isolation),
            text(None, Some(json!("shared")), witness),
        ],
        (_, Witness::RootSides(_)) => vec![text(None, Some(json!(claim)), witness)],
        (Claim::Roots { .. }, _) => vec![text(Some(region), None, witness)],
        _ => vec![text(Some(region), Some(json!(claim)), witness)],
    }
}

fn text(region: Option<&Shape>, claim: Option<Value>, witness: &Witness) -> String {
    let mut witness = json!(witness);
    shorten(&mut witness);
    let mut members = Vec::from_iter(region.map(|region| ("region", json!(region))));
    members.extend(claim.map(|claim| ("claim", claim)));
    members.push(("witness", witness));
    let lines = members.iter().map(|(key, value)| {
        let line = format!("\"{key}\": {}", one_line(value));
        fill(line.split_inclusive(", ").map(|item| item.trim_end().to_owned()))
    });
    format!("{{{}}}", lines.collect::<Vec<_>>().join(",\n    "))
}

fn shorten(witness: &mut Value) {
    match witness {
        Value::Array(items) => items.iter_mut().for_each(shorten),
        Value::Object(members) => {
            if let Some(Value::Array(quotient)) = members.get("quotient") {
                *witness = json!([quotient.len(), quotient.last().map_or(0, sign)]);
                return;
            }
            members.remove("image");
            members.remove("digits");
            members.remove("within");
            if let Some(Value::Array(coefficients)) = members.get("coefficients") {
                let signs: String =
                    coefficients.iter().map(|c| ['-', '0', '+'][(sign(c) + 1) as usize]).collect();
                members["coefficients"] = signs.into();
            }
            members.values_mut().for_each(shorten);
        }
        _ => {}
    }
}

/// The sign of an integer as the format spells it.
fn sign(integer: &Value) -> i8 {
    match integer.as_str() {
        Some("0") => 0,
        Some(digits) if digits.starts_with('-') => -1,
        _ => 1,
    }
}

/// JSON with `kind` as the first key.
fn one_line(value: &Value) -> String {
    match value {
        Value::Array(items) => {
            format!("[{}]", items.iter().map(one_line).collect::<Vec<_>>().join(", "))
        }
        Value::Object(members) => {
            let mut members: Vec<_> = members.iter().collect();
            members.sort_by_key(|(key, _)| (*key != "kind", *key));
            let members =
                members.iter().map(|(key, value)| format!("\"{key}\": {}", one_line(value)));
            format!("{{{}}}", members.collect::<Vec<_>>().join(", "))
        }
        _ => value.to_string(),
    }
}
