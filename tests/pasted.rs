//! Print-outs of other systems: read as they were meant, or refused for a named cause.

mod common;

use common::sample::{flags, is_meant, read};
use common::{Run, cases, command, rootcert, run};
use rootcert::{Formula, Region, solve};
use serde_json::Value;

fn samples() -> Vec<Value> {
    [cases("pasted.jsonl"), cases("printouts.jsonl")].concat()
}

fn fault(case: &Value) -> Option<String> {
    let reading = match (read(case), case["error"].as_str()) {
        (Err(error), Some(cause)) if error.to_string().contains(cause) => return None,
        (Err(_), None) if case["may_refuse"] == true => return None,
        (Err(error), _) => return Some(format!("refused: {error}")),
        (Ok(reading), None) if case["same_as"].is_null() || is_meant(&reading.polynomial, case) => {
            reading
        }
        (Ok(reading), _) => return Some(format!("read as {}", reading.polynomial)),
    };
    let is_warned = match case["warning"].as_str() {
        Some(words) => reading.warnings.iter().any(|warning| warning.contains(words)),
        None => true,
    };
    (!is_warned).then(|| format!("warnings: {:?}", reading.warnings))
}

#[test]
fn every_sample_is_read_or_refused_as_it_should_be() {
    let faults: Vec<String> =
        samples().iter().filter_map(|case| Some(format!("{case}\n  {}", fault(case)?))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn line_ends_and_a_byte_order_mark_change_nothing() {
    for case in samples() {
        let text = case["text"].as_str().unwrap().replace("\r\n", "\n");
        for other in
            [text.replace('\n', "\r\n"), text.replace('\n', "\r"), format!("\u{feff}{text}")]
        {
            let mut changed = case.clone();
            changed["text"] = other.into();
            assert_eq!(fault(&changed), None, "{changed}");
        }
    }
}

fn with_file(arguments: &[&str], flags: &[&str], text: &str) -> Run {
    run(command().args(arguments).args(flags).args(["-f", "-"]), text.as_bytes())
}

#[test]
fn the_commands_answer_for_what_was_meant() {
    for case in cases("pasted.jsonl") {
        let (Some(meant), Ok(_)) = (case["same_as"].as_str(), read(&case)) else { continue };
        let text = case["text"].as_str().unwrap();
        for question in [&["count", "--in", "(0,inf)"][..], &["stable", "--hurwitz"]] {
            let found = with_file(question, &flags(&case), text);
            assert_eq!(found.out, with_file(question, &[], meant).out, "{case}");
            assert!(found.err.starts_with("read as: ") || !text.contains('\n'), "{case}");
        }
    }
}

#[test]
fn in_a_formula_a_sample_keeps_its_meaning_or_is_refused() {
    let mut seen = 0;
    for case in samples().iter().filter(|case| flags(case).is_empty()) {
        let Some(meant) = case["same_as"].as_str() else { continue };
        let text = format!("{} != 0", case["text"].as_str().unwrap().trim_end());
        let Ok(formula) = text.parse::<Formula>() else { continue };
        // A definition or an equation makes a chain, and a negative power excludes 0.
        if text.matches('=').count() == 1 && !text.contains("z") {
            let differs = format!("not (({formula}) <-> {} != 0)", meant.replace('s', "x"));
            let found = solve(&differs.parse().unwrap(), &Region::real(), None).unwrap();
            assert!(found.pieces.is_empty(), "{case}");
            seen += 1;
        }
    }
    assert!(seen > 40, "{seen}");
}

#[test]
fn nothing_that_changes_a_statement_is_dropped() {
    for (statement, status) in [
        ("\\begin{align*} x^2 + 1\n\\\\ &- 2 > 0\n\\end{align*}", 1),
        ("x^2 + 1 > 0\n\\\\ \\land x > 0", 1),
        ("x^2 > -1\n\\\\ + 2", 2),
        ("x^2 + 1 > 0 \\\\ x > 0", 2),
        ("x^2 + 2 > 1\n-x^2 > -x^2", 2),
        ("x^2 + 1 > 0 # always", 0),
        ("   2\n- x  + 2 > 0", 1),
        (" 2\nx  + 2 > 0", 0),
    ] {
        assert_eq!(rootcert(&["prove", statement]).status, status, "{statement}");
    }
}

#[test]
fn only_a_plain_expression_is_read_in_silence() {
    assert_eq!(rootcert(&["count", "x^2 - 3x + 1/2"]).err, "");
    assert_eq!(rootcert(&["count", "x^2 = 2"]).err, "read as: x^2 - 2\n");
    let long = rootcert(&["count", "p = (x + 1)^200"]).err;
    assert!(long.contains(" + ... ") && long.len() < 200, "{long}");
}

#[test]
fn stable_takes_the_poles_and_tells_of_a_hidden_unstable_root() {
    assert_eq!(rootcert(&["stable", "   20\n ------\n s - 10", "--hurwitz"]).status, 1);
    let hidden = rootcert(&["stable", "(s - 1)/(s^2 - 1)", "--hurwitz", "--json"]);
    assert_eq!((hidden.status, &hidden.json()["cancelled_unstable"]), (0, &1.into()));
    assert!(hidden.err.contains("warning: the factor s - 1 cancelled"), "{}", hidden.err);
    let harmless = rootcert(&["stable", "(s + 1)/(s^2 - 1)", "--hurwitz", "--json"]);
    assert_eq!((harmless.status, &harmless.json()["cancelled_unstable"]), (1, &Value::Null));
}

#[test]
fn stable_outside_the_unit_circle() {
    for (lags, verdict) in [
        ("1 - 1.2B + 0.35B^2", "stable"),
        ("1 - 1.5B + 0.5B^2", "marginal"),
        ("(1 - B)^2", "unstable"),
        ("1 - 2B", "unstable"),
    ] {
        let done = rootcert(&["stable", lags, "--outside", "--json"]);
        assert_eq!(done.json()["verdict"], verdict, "{lags}");
        assert_eq!(done.status, i32::from(verdict != "stable"));
    }
}

#[test]
fn a_range_is_not_taken_for_a_flag() {
    for question in
        [["count", "x"], ["bound", "x"], ["isolate", "x"], ["prove", "x>0"], ["solve", "x>0"]]
    {
        let done = run(command().args(question).args(["--in", "-10..10"]), b"");
        assert!(done.status == 2 && done.err.contains("'[-10,10]'"), "{}", done.err);
    }
}
