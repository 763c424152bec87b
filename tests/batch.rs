//! The forms of a batch's file, and the keys of its questions.

mod common;

use common::{Run, command, run};
use serde_json::Value;

fn batch(input: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    run(command().args(["batch", "-"]).args(flags), input.as_ref())
}

/// The `count` of each answer, or `None` for an error.
fn counts(done: &Run) -> Vec<Option<u64>> {
    let count = |line| serde_json::from_str::<Value>(line).unwrap()["count"].as_u64();
    done.out.lines().map(count).collect()
}

#[test]
fn any_line_ends_utf16_and_an_array() {
    let (a, b) = (r#"{"poly": "x^2 - 2", "id": "],\""}"#, r#"{"poly": "x"}"#);
    let lines = format!("{a}\n{b}\n");
    let wide = format!("\u{feff}{lines}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts =
        [lines.replace('\n', "\r"), lines.replace('\n', "\r\n"), format!("[\n {a},\n {b}\n]\n")];
    let expected = batch(&lines, &[]);
    assert_eq!(counts(&expected), [Some(2), Some(1)]);
    for input in texts.map(String::into_bytes).into_iter().chain([wide]) {
        let done = batch(input, &[]);
        assert_eq!((done.status, &done.out), (0, &expected.out));
    }
    for damaged in [format!("[{a}, {b}"), format!("[{a},"), format!("[{a}] {b}")] {
        assert_eq!(batch(&damaged, &[]).status, 2, "{damaged}");
    }
}

#[test]
fn in_is_the_region_and_an_unknown_key_is_named_once() {
    let done =
        batch("{\"poly\": \"x^2 - 2\", \"in\": \"(0,inf)\", \"colour\": 1}\n".repeat(3), &[]);
    assert_eq!((done.status, counts(&done)), (0, vec![Some(1); 3]));
    assert_eq!((done.err.lines().count(), done.err.contains("\"colour\"")), (1, true));
    assert_eq!(counts(&batch(r#"{"poly": "x", "in": "left", "region": "real"}"#, &[])), [None]);
}

#[test]
fn an_id_comes_back_byte_for_byte() {
    for id in ["18446744073709551617", "1.10", "1E400", r#""\u00e9""#, r#"{"b": 1,  "a": [ ]}"#] {
        for poly in ["x", "x +"] {
            let done = batch(format!(r#"{{"poly": "{poly}", "id": {id}}}"#), &[]);
            assert!(done.out.starts_with(&format!(r#"{{"line":1,"id":{id},"#)), "{}", done.out);
        }
    }
}

#[test]
fn quotients_and_matrices_by_key_or_by_flag() {
    let quotient = r#"{"poly": "(s + 1)/(s^2 - 4)""#;
    let lines = format!(
        "{quotient}}}\n{quotient}, \"zeros\": true}}\n{{\"poly\": [[0, 1], [-1, 0]], \"matrix\": true}}\n"
    );
    assert_eq!(counts(&batch(&lines, &[])), [None, Some(1), Some(0)]);
    let done = batch(&lines, &["--poles"]);
    assert_eq!(counts(&done), [Some(2), Some(1), Some(0)]);
    assert!(done.err.contains("read as: s^2 - 4 (line 1)"), "{}", done.err);
}

#[test]
fn a_deep_question_leaves_its_neighbours_their_answers() {
    let deep = |open: &str, middle: &str, close: &str| {
        format!("{}{middle}{}", open.repeat(20_000), close.repeat(20_000))
    };
    let lines = [
        r#"{"poly": "x"}"#.to_owned(),
        format!(r#"{{"poly": "x", "id": {}}}"#, deep("[", "", "]")),
        format!(r#"{{"prove": "{}"}}"#, deep("not (", "x > 0", ")")),
        format!(r#"{{"poly": "{}"}}"#, deep("-(", "x", ")")),
    ];
    assert_eq!(batch(lines.join("\n"), &[]).out.matches("\"count\":1").count(), 3);
}
