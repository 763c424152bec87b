//! For each condition that the checker tests, a forged certificate that only this condition stops.
//!
//! Each line of `forgeries.jsonl` is a certificate without its `format`, and the `error` that it
//! must get. It is checked twice: as it is, and with the condition that stopped it waived.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::panic::Location;
use std::path::Path;

use serde_json::Value;

use crate::{ErrorKind, Limits, check, check_within};

thread_local! {
    static FAILED: Cell<Option<&'static Location<'static>>> = const { Cell::new(None) };
    static WAIVED: Cell<Option<&'static Location<'static>>> = const { Cell::new(None) };
}

/// Called for a condition that has failed.
pub fn is_waived(condition: &'static Location<'static>) -> bool {
    FAILED.set(Some(condition));
    WAIVED.get() == Some(condition)
}

/// The file and line of every call of `require` in a folder.
fn conditions(folder: &Path) -> BTreeSet<(String, u32)> {
    let mut found = BTreeSet::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            found.extend(conditions(&path));
            continue;
        }
        let source = std::fs::read_to_string(&path).unwrap();
        let calls = source.lines().zip(1..).filter(|(line, _)| line.contains(".require("));
        found.extend(calls.map(|(_, line)| (short_name(&path), line)));
    }
    found
}

/// The file's name and that of its folder.
fn short_name(path: &Path) -> String {
    let names: Vec<_> = path.iter().rev().take(2).map(|name| name.to_str().unwrap()).collect();
    format!("{}/{}", names[1], names[0])
}

#[test]
fn each_condition_alone_stops_a_forgery() {
    let mut met = BTreeSet::new();
    for line in include_str!("forgeries.jsonl").lines() {
        let mut forgery: Value = serde_json::from_str(line).unwrap();
        let keys = forgery.as_object_mut().unwrap();
        // A guard only saves work: a later condition stops the same forgeries.
        let (expected, is_guard) = (keys.remove("error").unwrap(), keys.remove("guard").is_some());
        keys.insert("format".into(), "rootcert/1".into());

        WAIVED.set(None);
        let error = check(&forgery.to_string()).expect_err(line);
        assert_eq!(error.to_string(), expected, "{line}");
        let exact = Limits { exact: true, ..Limits::default() };
        assert_eq!(check_within(&forgery.to_string(), exact).as_ref(), Err(&error), "{line}");
        if error.kind() == ErrorKind::Invalid {
            let condition = FAILED.get().unwrap();
            met.insert((short_name(Path::new(condition.file())), condition.line()));
            WAIVED.set(Some(condition));
            let waived = check(&forgery.to_string());
            assert_eq!(waived.is_err(), is_guard, "{line}: {waived:?}");
        }
    }
    assert_eq!(met, conditions(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")));
}
