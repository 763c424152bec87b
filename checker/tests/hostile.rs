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
    // A run that reads nothing may have ended already.
    let _ = child.stdin.take().unwrap().write_all(text);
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
        (r#""count": 2"#, r#""count": 18446744073709551618"#, "a count is below 2^32"),
        (r#""count": 2"#, r#""count": -2"#, "at line 5 column 23"),
        (
            r#""count": 2"#,
            r#""count": 2.0"#,
            "digits alone (1, not 1.0 or 1e0), and any other number is a string: see the number at line 5 column 24",
        ),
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
    assert_eq!(check(&[], b"{\xff").0, 1);
}

#[test]
fn utf_16_is_named_as_the_cause() {
    for text in [VALID.to_owned(), format!("\u{feff}{VALID}")] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let (status, _, err) = check(&[], &Vec::from_iter(text.encode_utf16().flat_map(order)));
            assert!(status == 1 && err.contains("is in UTF-16"), "{err}");
        }
    }
}

#[test]
fn no_file_is_left_unchecked_with_status_0() {
    for flag in ["-V", "--version", "-h", "--help"] {
        let (status, out, err) = check(&[flag], VALID.as_bytes());
        assert!((status, &out[..]) == (2, "") && err.starts_with("nothing was checked"), "{err}");
    }
    // After `--`, a flag is the name of a file.
    let (status, out, _) = check(&["--json", "--", "-V"], VALID.as_bytes());
    let lines = out.lines().map(|line| serde_json::from_str(line).unwrap());
    let lines: Vec<serde_json::Value> = lines.collect();
    assert_eq!((status, lines.len()), (2, 2));
    assert!(lines[0]["file"] == "-V" && lines[0].get("valid").unwrap().is_null());
    assert_eq!(lines[1]["valid"], true);
}

#[test]
fn a_statement_says_what_the_region_is() {
    let statement = |region: &str, claim: &str, witness: &str| {
        let text = format!(
            r#"{{"format": "rootcert/1", "polynomial": ["1"], "region": {region},
            "claim": {{"count": 0, "distinct": false{claim}}}, "witness": {witness}}}"#
        );
        rootcert_check::check(&text).unwrap().to_string()
    };
    let half_planes = [
        (r#""0""#, r#"["1", "1"]"#, "Re z - Im z < 0"),
        (r#"["1", "1"]"#, r#""0""#, "Re z - Im z > 0"),
        (r#"["0", "1/2"]"#, r#"["1", "5/2"]"#, "4*Re z - 2*Im z < -1"),
        (r#""3""#, r#"["0", "2"]"#, "2*Re z + 3*Im z < 6"),
        (r#""-1/3""#, r#"["-1/3", "-7"]"#, "3*Re z > -1"),
        (r#"["5", "2"]"#, r#"["1", "2"]"#, "Im z < 2"),
        (r#""0""#, r#""1""#, "Im x > 0"),
    ];
    for (from, to, inequality) in half_planes {
        let region = format!(r#"{{"kind": "half-plane", "from": {from}, "to": {to}}}"#);
        let witness = r#"{"kind": "root-discs", "discs": [], "edges": [null]}"#;
        let text = statement(&region, r#", "border": 0, "outside": 0"#, witness);
        assert!(
            text.starts_with(&format!("1 has 0 roots in the half-plane {inequality},")),
            "{text}"
        );
    }
    for (is_closed, words) in [(false, "in the empty interval [1, 2/2)"), (true, "in [1, 2/2]")] {
        let region = format!(
            r#"{{"kind": "interval", "from": "1", "to": "2/2", "from_closed": true, "to_closed": {is_closed}}}"#
        );
        assert!(statement(&region, "", r#"{"kind": "point"}"#).contains(words));
    }
}

#[test]
fn deep_and_long_files_need_little_stack() {
    let nested = |depth: usize| "[".repeat(depth) + &"]".repeat(depth);
    let long = format!(r#""from": "-{}/{}""#, "7".repeat(200_000), "3".repeat(50_000));
    let texts = [
        (VALID.replace("[[]]", &nested(100_000)), false),
        (VALID.replace(r#""cuts": []"#, &format!(r#""cuts": [{}, 1]"#, nested(120))), false),
        (VALID.replace(r#""from": "0""#, &long), true),
    ];
    let run = move || {
        for (text, is_valid) in texts {
            assert_eq!(rootcert_check::check(&text).is_ok(), is_valid);
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join().unwrap();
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
        (&["--max-work", "1000000000"], &vast),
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
