//! What the real printers write is read back as itself, or refused.

mod common;

use std::collections::BTreeMap;
use std::io::Write;
use std::process::Command;

use common::sample::{is_meant, read};
use common::{project, require, run};
use serde_json::{Value, json};

/// `ROOTCERT_FUZZ_SEED` picks other polynomials.
fn seed() -> String {
    std::env::var("ROOTCERT_FUZZ_SEED").unwrap_or_else(|_| "1".to_owned())
}

/// No sample is misread, and none is refused unless its style is one of `hard`.
fn assert_read_back(cases: &[Value], hard: &[&str]) {
    let mut styles: BTreeMap<&str, [usize; 2]> = BTreeMap::new();
    let mut faults = Vec::new();
    for case in cases {
        let (style, text) = (case["from"].as_str().unwrap(), case["text"].as_str().unwrap());
        let result = read(case);
        styles.entry(style).or_default()[usize::from(result.is_err())] += 1;
        match result {
            Ok(found) if !is_meant(&found.polynomial, case) => {
                faults.push(format!("MISREAD {style}:\n{text}\nas {}", found.polynomial));
            }
            Err(error) if !hard.contains(&style) => {
                faults.push(format!("REFUSED {style}:\n{text}\n{error}"));
            }
            _ => {}
        }
    }
    println!("read and refused: {styles:?}");
    faults.sort_by_key(|fault| (!fault.starts_with("MISREAD"), fault.len()));
    assert!(faults.is_empty(), "{}", faults[..faults.len().min(20)].join("\n\n"));
    assert!(styles.len() > 5 && styles.values().all(|[read, _]| *read > 0));
}

#[test]
fn numpy_scipy_sympy_and_python_control() {
    if !require("python3") {
        return;
    }
    let script = project().join("tests/printers/samples.py");
    let python = run(Command::new("python3").arg(script).args([&seed(), "40"]), b"");
    if python.err.contains("ModuleNotFoundError") {
        assert!(std::env::var_os("CI").is_none(), "{}", python.err);
        return writeln!(
            std::io::stderr(),
            "SKIPPED: a package of .ci/requirements.txt is missing"
        )
        .unwrap();
    }
    assert_eq!(python.status, 0, "{}", python.err);
    let cases: Vec<Value> =
        python.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let hard = ["SymPy, Julia", "SymPy, matrix, Unicode True", "SymPy, matrix, Unicode False"];
    assert_read_back(&cases, &hard);
}

#[test]
fn pari() {
    if !require("gp") {
        return;
    }
    let script = format!("setrand({});\n{}", seed(), include_str!("printers/samples.gp"));
    let gp = run(Command::new("gp").args(["-q", "-f"]), script.as_bytes());
    assert_eq!(gp.err, "");
    let mut cases = Vec::new();
    for (k, record) in gp.out.split_terminator("\n~~~~\n").enumerate() {
        let [style, flag, meant, text] = record.splitn(4, "~~").collect::<Vec<_>>()[..] else {
            panic!("not a record: {record}");
        };
        let flags = Vec::from_iter((!flag.is_empty()).then_some(flag));
        cases.push(json!({"from": style, "text": text, "flags": flags, "same_as": meant}));
        // A terminal breaks a line anywhere, even in a number.
        let lines: Vec<_> =
            text.as_bytes().chunks(30 + k % 71).map(String::from_utf8_lossy).collect();
        cases.push(
            json!({"from": "cut", "text": lines.join("\n"), "flags": flags, "same_as": meant}),
        );
    }
    assert_read_back(&cases, &["cut"]);
}
