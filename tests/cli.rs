//! What the command prints, and what it does to files.

mod common;

use std::fs;
use std::path::Path;
use std::process::Stdio;

use common::{command, project, rootcert, run, worked_certificates};
use insta::assert_snapshot;

/// A transcript of commands run in `folder`. Arguments are separated by two spaces.
fn transcript(folder: &Path, lines: &[&str]) -> String {
    let one = |line: &&str| {
        let done = run(command().current_dir(folder).args(line.split("  ")), b"");
        let errors: String = done.err.lines().map(|line| format!("! {line}\n")).collect();
        format!("$ rootcert {line}\n{}{errors}[exit {}]\n\n", done.out, done.status)
    };
    lines.iter().map(one).collect()
}

#[test]
fn answers() {
    let folder = tempfile::tempdir().unwrap();
    assert_snapshot!(transcript(
        folder.path(),
        &[
            "count  (x-1)^2*(x^2-2)  --in  [1,2)  --cert  c.json",
            "check  c.json",
            "check  c.json  --json",
            "count  -x^2+1  --distinct  --json  --threads  1",
            "count  x^3-x  --in  rect:0,1+i",
            "count  x^3-x  --in  disc:0,1  --method  cauchy-index  --json",
            "count  x^2+1  --in  disc:i,0",
            "bound  x^3-x^2+x-1  --in  (0,inf)",
            "bound  x^3-x^2+x-1  --in  (0,1]  --json",
            "bound  x^2-2  --in  (1,2)",
            "stable  s^3+2s^2+2s+1  --hurwitz",
            "stable  (s+2)(s^2+1)  --hurwitz  --json",
            "stable  (s^2+1)^2  --hurwitz",
            "stable  z^2-z+1  --schur",
            "stable  2z^2-5z+2  --schur",
        ]
    ));
}

#[test]
fn certificates() {
    assert_snapshot!(transcript(
        project(),
        &[
            "bound  x^3-2x+1/2  --in  (0,1]  --cert  -",
            "bound  x^3-2x+1/2  --in  (0,1)  --cert  -",
            "count  (x-1)^2(x+2)  --in  [1,inf)  --method  extended-sturm  --cert  -",
            "count  (x-1)^2(x+2)  --method  square-free  --distinct  --cert  -",
            "count  (x-1)(x-1-i)  --in  upper  --method  cauchy-index  --cert  -",
        ]
    ));
}

#[test]
fn errors() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("p.txt"),
        format!("# long\n{}y + {}1\n", "x + ".repeat(30), "x + ".repeat(30)),
    )
    .unwrap();
    fs::write(folder.path().join("cut.json"), r#"{"format": "rootcert/1", "polyn"#).unwrap();
    assert_snapshot!(transcript(
        folder.path(),
        &[
            "count  x^2 + a*x + 1",
            "count  x² − 1,5",
            "count  x^999999999999",
            "count  x^3  --max-degree  2",
            "count  -f  p.txt",
            "count  x-x",
            "count  --distnct",
            "count  x  --in  (2,1)",
            "count  x  --in  circle",
            "count  x  --method  sturm",
            "count  x  --in  upper  --method  descartes",
            "count  x  --method  inclusion",
            "count  x  --in  plane  --method  cauchy-index",
            "bound  x  --in  upper",
            "bound  x  --in  (0,1]  --method  descartes",
            "bound  x  --in  (0,1)  --method  budan-fourier",
            "check  cut.json",
            "check  cut.json  --json  --max-certificate-size  10",
        ]
    ));
}

#[test]
fn the_worked_certificates_are_small_and_pass_the_audit() {
    let done = run(command().current_dir(project()).args(["audit", "certificates"]), b"");
    assert_eq!(done.status, 0, "{}", done.out);
    let size: u64 = worked_certificates().iter().map(|path| path.metadata().unwrap().len()).sum();
    assert!(size < 2_000_000);
}

#[test]
fn the_worked_certificates_state_what_they_should() {
    let names = worked_certificates().into_iter().map(|path| path.file_name().unwrap().to_owned());
    let done =
        run(command().current_dir(project().join("certificates")).arg("check").args(names), b"");
    assert_snapshot!(done.out);
}

#[test]
fn audit_tells_a_changed_claim_from_a_changed_witness() {
    let folder = tempfile::tempdir().unwrap();
    let good = rootcert(&["count", "x^2-2", "--method", "extended-sturm", "--cert", "-"]).out;
    let mut other: serde_json::Value = serde_json::from_str(&good).unwrap();
    other["witness"]["sequences"][0][0]["divisor"] = "1".into();
    fs::create_dir(folder.path().join("inner")).unwrap();
    let files = [
        ("good.json", good.replace('\n', "\r\n")),
        ("claim.json", good.replace("\"count\": 2", "\"count\": 1")),
        ("inner/witness.json", other.to_string()),
        ("notes.txt", "not a certificate".to_owned()),
    ];
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    assert_snapshot!(transcript(
        folder.path(),
        &["audit  .", "audit  .  --json", "audit  .  --update", "audit  ."]
    ));
    assert_eq!(fs::read_to_string(folder.path().join("claim.json")).unwrap(), good);

    fs::write(folder.path().join("good.json"), "{").unwrap();
    assert_eq!(run(command().current_dir(&folder).args(["audit", ".", "--update"]), b"").status, 1);
}

#[test]
fn batch_goes_on_after_bad_lines() {
    let folder = tempfile::tempdir().unwrap();
    let lines = concat!(
        "\u{feff}{\"poly\": \"x^2-2\", \"region\": \"(0,inf)\", \"id\": \"a\"}\r\n",
        "{\"poly\": \"x^2-2\", \"region\": \"(0,\"}\n\n",
        "{\"poly\": \"x^2 y\"}\nnot json\n",
        "{\"poly\": \"x^3\", \"region\": \"left\", \"distinct\": true, \"method\": \"cauchy-index\"}",
    );
    fs::write(folder.path().join("in.jsonl"), lines).unwrap();
    assert_snapshot!(transcript(
        folder.path(),
        &["batch  in.jsonl  --cert-dir  out", "check  out/1.json  out/6.json"]
    ));
    assert_eq!(fs::read_dir(folder.path().join("out")).unwrap().count(), 2);
}

#[test]
fn batch_keeps_the_order_over_many_blocks() {
    let question = |k: usize| format!("{{\"poly\": \"x^{}\"}}{:100}\n", k % 7, "");
    let done = run(
        command().args(["batch", "-", "--threads", "3"]),
        (0..6000).map(question).collect::<String>().as_bytes(),
    );
    assert_eq!((done.status, done.out.lines().count()), (0, 6000));
    for (k, line) in done.out.lines().enumerate() {
        assert!(line.starts_with(&format!("{{\"line\":{},\"count\":{},", k + 1, k % 7)), "{line}");
    }
}

#[test]
fn a_failed_command_leaves_files_as_they_were() {
    let folder = tempfile::tempdir().unwrap();
    let kept = folder.path().join("c.json");
    fs::write(&kept, "before").unwrap();
    assert_eq!(rootcert(&["count", "0", "--cert", kept.to_str().unwrap()]).status, 2);
    let done =
        rootcert(&["count", "x", "--cert", folder.path().join("none/c.json").to_str().unwrap()]);
    assert_eq!((done.status, &done.out[..]), (2, ""));
    if cfg!(unix) {
        // With a limit on the size of files, the write stops half way, as it does on a full disk.
        let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" count '(x+1)^200' --cert c.json";
        let mut shell = std::process::Command::new("sh");
        let done =
            run(shell.current_dir(&folder).args(["-c", script]).arg(command().get_program()), b"");
        assert!(done.status == 2 && done.err.contains("cannot write c.json"), "{}", done.err);
    }
    assert_eq!(fs::read_to_string(&kept).unwrap(), "before");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    // Larger than a pipe's buffer, in case another test's child still holds the other end.
    let arguments = ["bound", "(x+1)^1000", "--cert", "-"];
    let output = command().args(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(2), &b""[..]));
}

#[test]
fn colour_follows_the_environment() {
    let coloured = |variables: &[(&str, &str)]| {
        run(
            command().env_remove("NO_COLOR").envs(variables.iter().copied()).args(["count", "x+"]),
            b"",
        )
        .err
        .contains('\x1b')
    };
    assert!(!coloured(&[]));
    assert!(coloured(&[("CLICOLOR_FORCE", "1")]));
    assert!(!coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn every_command_has_examples_completions_and_a_manual_page() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(rootcert(&["man", "-o", folder.path().to_str().unwrap()]).status, 0);
    let completions = rootcert(&["completions", "bash"]).out;
    for name in [
        "count", "bound", "isolate", "stable", "prove", "check", "export", "explain", "audit",
        "batch",
    ] {
        assert!(rootcert(&[name, "--help"]).out.contains("Example"), "{name}");
        assert!(completions.contains(&format!("rootcert,{name})")), "{name}");
        assert!(
            fs::read_to_string(folder.path().join(format!("rootcert-{name}.1")))
                .unwrap()
                .contains(".TH")
        );
    }
}
