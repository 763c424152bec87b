//! Files that are not certificates, or that ask for too much, through the real binary.

use std::io::Write;
use std::process::{Command, Stdio};

const VALID: &str = r#"{
  "format": "rootcert/1",
  "polynomial": ["1", "-2", "1"],
  "region": {"kind": "interval", "from": "0", "to": "2", "from_closed": true, "to_closed": false},
  "claim": {"count": 2, "distinct": false},
  "witness": {"kind": "factorisation", "factors": [{"polynomial": ["-1", "1"], "exponent": 2,
    "witness": {"kind": "subdivision", "cuts": [], "samples": [[]]}}]}
}"#;

/// The exit status, standard output and standard error.
fn check(flags: &[&str], text: &[u8]) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rootcert-check"));
    command
        .args(flags)
        .arg("-")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(text).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap().trim_end().to_owned();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn a_valid_certificate_gets_its_statement() {
    let statement = "x^2 - 2*x + 1 has 2 roots in [0, 2), counted with multiplicity";
    assert_eq!(check(&[], VALID.as_bytes()), (0, format!("-: {statement}"), String::new()));
    let from_windows = format!("\u{feff}{}", VALID.replace('\n', "\r\n"));
    let json = format!(r#"{{"file":"-","statement":"{statement}","valid":true}}"#);
    assert_eq!(check(&["--json"], from_windows.as_bytes()), (0, json, String::new()));
}

#[test]
fn each_fault_is_named_with_its_place() {
    let number = "polynomial[1]: not a number such as \"-7\" or \"22/7\"";
    let deep = "[".repeat(1000);
    let faults = [
        ("rootcert/1", "rootcert/2", "format: unknown format: this checker reads rootcert/1"),
        (
            r#""count": 2"#,
            r#""count": 2, "count": 3"#,
            "repeated key \"count\" at line 5 column 31",
        ),
        (r#""count": 2"#, r#""count": 2, "\u0063ount": 3"#, "repeated key \"count\" at line 5"),
        (
            r#""cuts""#,
            r#""a\u001b": 1, "cuts""#,
            "witness.factors[0].witness: unknown key \"a\\u{1b}\"",
        ),
        (r#""claim""#, r#""note": "", "claim""#, "top level: unknown key \"note\""),
        (r#", "distinct": false"#, "", "claim: no key \"distinct\""),
        (r#""count": 2"#, r#""count": "2""#, "claim.count: not a natural number below 2^32"),
        (r#""count": 2"#, r#""count": 4294967298"#, "claim.count: not a natural number below 2^32"),
        (
            r#""count": 2"#,
            r#""count": 18446744073709551618"#,
            "expected a natural number below 2^64",
        ),
        (r#""count": 2"#, r#""count": -2"#, "at line 5 column 23"),
        (r#""count": 2"#, r#""count": 2.0"#, "at line 5 column 24"),
        (
            r#""exponent": 2"#,
            r#""exponent": 4294967295"#,
            "witness.factors: the degrees do not add up",
        ),
        (r#""-2""#, r#""-2/0""#, number),
        (r#""-2""#, r#""2/-1""#, number),
        (r#""-2""#, r#""-0_2""#, number),
        (r#""-2""#, r#""--2""#, number),
        (r#""-2""#, r#""1e999999999""#, number),
        (r#""-2""#, r#""""#, number),
        (r#""-2""#, r#"["-2", "0", "0"]"#, "polynomial[1]: not a pair"),
        (r#""-2", "1""#, r#""-2", "1", "0""#, "polynomial: the last coefficient is zero"),
        (
            r#""-1", "1""#,
            r#""-1/2", "1/2""#,
            "witness.factors[0].polynomial[0]: not a whole number",
        ),
        (r#""-1", "1""#, r#""-2/2", "1""#, "witness.factors[0].polynomial[0]: not a whole number"),
        (r#""from": "0""#, r#""from": "inf""#, "region.from: not a number"),
        (r#""from_closed": true"#, r#""from_closed": 1"#, "region.from_closed: not true or false"),
        ("[[]]", &deep, "recursion limit exceeded at line 7"),
        ("\n}", "\n} {}", "trailing characters at line 8 column 3"),
    ];
    for (old, new, message) in faults {
        assert!(VALID.contains(old), "{old}");
        let (status, out, err) = check(&[], VALID.replacen(old, new, 1).as_bytes());
        assert!((status, &out[..]) == (1, "") && err.contains(message), "{new}: {status} {err}");
    }
    assert_eq!(check(&[], b"\xff\xfe{").0, 1);
}

#[test]
fn a_file_that_is_cut_off_anywhere_is_malformed() {
    for length in 0..VALID.len() {
        let error = rootcert_check::check(&VALID[..length]).unwrap_err();
        assert_eq!(error.kind(), rootcert_check::ErrorKind::Malformed);
        assert!(error.to_string().contains(" at line "), "{error}");
    }
}

#[test]
fn past_a_limit_it_gives_up_and_does_not_call_the_certificate_invalid() {
    // Shifting x^20000 - 1 by a number with 2,000 digits would take terabytes.
    let vast = format!(
        r#"{{"format": "rootcert/1", "polynomial": ["-1", {} "1"], "claim": {{"bound": 0}},
        "region": {{"kind": "interval", "from": "{}", "to": "inf", "from_closed": false, "to_closed": false}},
        "witness": {{"kind": "sign-lists", "from": "", "to": ""}}}}"#,
        r#""0", "#.repeat(19_999),
        "9".repeat(2000)
    );
    let cases = [
        (&["--max-work", "100"][..], VALID),
        (&["--max-certificate-size", "100"], VALID),
        (&[], &vast),
    ];
    for (flags, text) in cases {
        let (status, _, err) = check(flags, text.as_bytes());
        assert!(
            status == 2
                && err.starts_with("-: gave up without a verdict")
                && err.contains("raises"),
            "{err}"
        );
    }
}
