//! The Coq tactic, driven as a user drives it.

mod common;

use common::coq::{self, ANY_FIELD, STANDARD};
use common::{project, run};

/// Compiles a file, which must succeed, and returns what it printed.
fn compile(text: &str) -> String {
    let compiled = coq::compile(coq::library_with_tactic(), text);
    assert_eq!(compiled.status, 0, "{}", compiled.err);
    compiled.out
}

fn proves(preamble: &str, goals: &[&str]) {
    let proofs: String = goals.iter().map(|g| format!("Goal {g}. rootcert. Qed.\n")).collect();
    let end = if preamble == ANY_FIELD { "End Goals." } else { "" };
    compile(&format!("{preamble}\n{proofs}{end}\n"));
}

/// Each row is a script that ends in the tactic, and a part of the message that it fails with.
fn fails(preamble: &str, rows: &[(&str, &str)]) {
    let scripts: String = rows.iter().map(|(script, _)| format!("{script}\nAbort.\n")).collect();
    let input = format!("{preamble}\n{scripts}");
    let session =
        run(coq::with_library(&mut coq::repl(), coq::library_with_tactic()), input.as_bytes());
    let errors: Vec<&str> = session.err.split("Error:").skip(1).collect();
    assert_eq!(errors.len(), rows.len(), "{}", session.err);
    for ((script, expected), error) in rows.iter().zip(errors) {
        let error = error.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(error.contains(expected), "{script}\nfailed with {error}");
    }
}

#[test]
fn the_tutorial_builds_without_a_warning() {
    if !coq::available() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("Tutorial.v");
    std::fs::copy(project().join("coq/tactic/Tutorial.v"), &file).unwrap();
    let mut compiler = coq::compiler();
    compiler.arg("-Q").arg(coq::library_with_tactic()).arg("Rootcert").arg(file);
    let compiled = run(coq::with_program(&mut compiler), b"");
    assert_eq!((compiled.status, compiled.err.as_str()), (0, ""));
}

#[test]
fn the_installed_tactic_needs_no_options() {
    if !coq::available() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let (installed, file) = (folder.path().join("installed"), folder.path().join("Goals.v"));
    coq::install("tactic", &installed);
    let program = format!(r#"Set Rootcert Program "{}"."#, env!("CARGO_BIN_EXE_rootcert"));
    let goal = "Goal forall x, x^2 + 1 > x. rootcert. Qed.";
    // Rocq would warn of the old name in the user's own line.
    let preamble = STANDARD.replace("Coq", if coq::is_rocq() { "Stdlib" } else { "Coq" });
    std::fs::write(&file, format!("{preamble} {program} {goal}")).unwrap();
    let compiled = run(coq::compiler().arg(file).env(coq::library_path_variable(), installed), b"");
    assert_eq!((compiled.status, compiled.err.as_str()), (0, ""));
}

#[test]
fn true_goals_over_the_standard_reals_are_proved() {
    if !coq::available() {
        return;
    }
    let goals = [
        "forall x, x^2 + 1/100000000000000000000000000000001 > 0",
        "forall x, x² + 1e3 >= 2e-1 * x",
        "forall x, - (x - 1)^4 * (x^2 - 2)^2 <= 0",
        "forall x, x >= 1 -> 3 > x -> x <= 2 -> 0 < x -> x^2 <= 4",
        "forall x, 1 <= x <= 1 -> x^2 <= 1",
        "forall x, 2 < x < 1 -> x^2 < 0",
        "forall x, x - x >= 0",
        "forall x y, y > 0 -> x < -1 -> x^3 < x",
        "has_card (fun x => x^3 = x) 3",
        "has_card (fun x => -1 <= x /\\ (x^3 - x)^2 = 0 /\\ x < 1) 2",
        "has_zeros (fun x => (x^3 - x)^2 / 3) (fun x => -1 <= x < 1) 4",
        "let p x := - x^3 * (x^2 + 1) in has_zeros p (fun x => True) 3",
    ];
    proves(STANDARD, &goals);
    compile(&format!(
        "{STANDARD} Section S. Variable y : R. Hypothesis H : 1 < y <= 3.
         Goal y^2 <= 9. rootcert. Qed. End S."
    ));
}

#[test]
fn true_goals_over_any_real_closed_field_are_proved() {
    if !coq::available() {
        return;
    }
    let goals = [
        "forall x : F, x < x ^ 2 + 100000000000000000000000%N%:R",
        "forall x : F, x \\in `]1, +oo[ -> ~~ root ('X^3 - 'X) x",
        "nroots (('X^2 - 1) ^+ 2 : {poly F}) `[-1, 1[ = 2%N",
        "nroots (('X^2 - 1) ^+ 2 : {poly F}) `[1, 1] = 2%N",
        "ndistinct (('X^2 - 1) ^+ 2 : {poly F}) `]-oo, 1] = 2%N",
        "nroots ('X : {poly F}) `[1, -1] = 0%N",
        "forall z : F[i], root ('X^2 + 'X + 1) z -> 'Re z < 0",
        "forall z : F[i], z ^+ 2 - 3 * 'i * z == 2 -> 1 <= 'Im z",
        "forall z : F[i], 1 < `|z| -> z ^+ 4 <> 1",
        "ncroots ('X^3 - 1 : {poly F[i]}) (fun z => 0 < complex.Im ((z - 1) / 'i)) = 2%N",
        "ncroots ('X^4 - 1 : {poly F[i]}) (closed_rectangle 0 (1 + 'i)) = 2%N",
        "ncroots ('X^4 - 1 : {poly F[i]}) (fun z => complex.Re z != 0) = 2%N",
        "ncdistinct (('X^3 - 1) ^+ 2 : {poly F[i]}) predT = 3%N",
        "has_card (fun z : F[i] => (z ^+ 3 - 1) ^+ 2 = 0) 3",
        "has_card (fun z : F[i] => z ^+ 3 == z /\\ 1 == `|z|) 2",
    ];
    proves(ANY_FIELD, &goals);
}

/// If Coq ever expanded such a numeral to unary, it would run out of memory.
#[test]
fn long_numerals_are_never_expanded() {
    if !coq::available() {
        return;
    }
    let goals = [
        "ncroots (# *: 'X^2 - 'X + # : {poly F[i]}) (fun z => `|z| < #) = 2%N",
        "ncdistinct (# *: 'X^2 - ('i / #)%:P : {poly F[i]}) [pred z | complex.Re z < #] = 2%N",
        "ncroots (Poly [:: #; 0; 1] : {poly F[i]}) (open_rectangle 0 (# + # * 'i)) = 0%N",
        "ncroots ('X^2 + # : {poly F[i]})
           (fun z => (-1 < complex.Re z < #) && (0 < complex.Im z < #)) = 1%N",
        "has_card (fun z : F[i] => `|z - #| <= # /\\ z ^+ 2 = #) 1",
        "forall z : F[i], root ('X^2 + # *: 'X + 1) z -> 'Re z < - #^-1",
        "forall z : F[i], # < `|z| -> z ^+ 2 != #",
        "let p : {poly F[i]} := 'X^2 + # in ncroots p (fun z => `|z| < 1) = 0%N",
        "ndistinct (Poly [:: - #; 0; 1] : {poly F}) `[(- #), +oo[ = 2%N",
        "has_card (fun x : F => 0 < x < # /\\ x ^+ 2 = #) 1",
        "forall x : F, x \\in `[#, +oo[ -> ~~ root ('X^2 - #) x",
        "let c : F := # in let p := 'X^2 + c%:P in forall x, x < c -> 0 < p.[x] / (c + 1)",
    ];
    let goals = goals.map(|goal| goal.replace('#', "123456789012345678901234567890%N%:R"));
    proves(ANY_FIELD, &goals.each_ref().map(String::as_str));
}

#[test]
fn false_and_unreadable_goals_say_why() {
    if !coq::available() {
        return;
    }
    let standard = [
        ("Goal forall x, 0 <= x -> x^2 >= x. rootcert.", "false: it fails at 1/2"),
        ("Goal forall x, x^4 - 4*x + 3 > 0. rootcert.", "false: it fails at 1"),
        ("Goal forall x, x^2 <> 2. rootcert.", "the root of x^2 - 2 between"),
        ("Goal has_card (fun x => x^3 = x) 2. rootcert.", "the number of roots is 3"),
        (
            "Goal forall x, sin x < 1 -> x < 1. rootcert.",
            "use `sin x < 1` to bound the variable. Without that the goal is false",
        ),
        ("Goal forall n, has_card (fun x => x = 1) n. rootcert.", "cannot read `n` as a numeral"),
        ("Goal has_zeros (fun x => x^3) (fun x => x < 1) 1. rootcert.", "number of roots is 3"),
        ("Goal False. rootcert.", "cannot read `False`"),
    ];
    fails(STANDARD, &standard);
    let any_field = [
        ("Goal nroots ('X^3 : {poly F}) `[0, 1] = 1%N. rootcert.", "number of roots is 3"),
        ("Goal nroots (0 : {poly F}) `[0, 1] = 0%N. rootcert.", "the polynomial is zero"),
        ("Goal forall z : F[i], z ^+ 4 = 1 -> `|z| < 1. rootcert.", "outside the region is 4"),
        ("Goal forall z : F[i], z ^+ 2 + 1 != 0. rootcert.", "in the region is 2"),
        ("Goal has_card (fun z : F[i] => z ^+ 2 = -1) 0. rootcert.", "number of roots is 2"),
        ("Goal has_card (fun z : F[i] => `|z| = 1) 0. rootcert.", "roots of one equation"),
        ("Goal forall z : F[i], z = 0 -> `|z * z| < 1. rootcert.", "as a line, a circle or"),
    ];
    fails(ANY_FIELD, &any_field);
}

#[test]
fn a_printed_call_works_without_the_program() {
    if !coq::available() {
        return;
    }
    let goal =
        "Goal ncdistinct (('X^5 + 'i *: 'X - 1) ^+ 2 : {poly F[i]}) (fun z => `|z| < 2) = 5%N.";
    let call = compile(&format!("{ANY_FIELD} {goal} rootcert_print. Qed. End Goals."));
    let absent = r#"Set Rootcert Program "not-installed"."#;
    compile(&format!("{ANY_FIELD} {absent} {goal} Fail rootcert. {call} Qed. End Goals."));
}

#[cfg(unix)]
#[test]
fn a_faulty_program_or_certificate_proves_nothing() {
    use std::os::unix::fs::PermissionsExt;

    if !coq::available() {
        return;
    }
    // This certificate is valid for x^2 + 1 > 0.
    let other = "(SignClaim Greater, Sign (BigQ.Qz 0) (Plain (RealWitness \
                 (Subdivision [::] [:: [::]]))))";
    let miscount = "(CountClaim true 7 0 0, Count (Plain (RealWitness \
                    (Subdivision [::] [:: [::]]))))";
    compile(&format!(r#"{STANDARD} Goal forall x, x^2 + 1 > 0. rootcert "{other}". Qed."#));

    let folder = tempfile::tempdir().unwrap();
    let using = |name: &str, body: &str| {
        let path = folder.path().join(name);
        std::fs::write(&path, format!("#!/bin/sh\n{body}\n")).unwrap();
        std::fs::set_permissions(&path, std::fs::Permissions::from_mode(0o755)).unwrap();
        let goal = "Goal forall x, x^2 - 1 > 0. rootcert.";
        format!(r#"Set Rootcert Program "{}". {goal}"#, path.display())
    };
    let count =
        |n: usize| format!(r#"Goal has_card (fun x => x^2 = 1) {n}. rootcert "{miscount}"."#);
    let wrong = "the certificate does not prove this goal";
    let rows = [
        (r#"Set Rootcert Program "absent". Goal forall x, x >= x. rootcert."#.into(), "cannot run"),
        (using("crashes", "echo out of memory >&2; exit 101"), "status 101: out of memory"),
        (using("says nothing", ""), "the certificate cannot be read"),
        (using("it's babbling", "echo '(Sign, ]'"), "the certificate cannot be read"),
        (using("lies", &format!("echo '{other}'")), wrong),
        (format!(r#"Goal forall x, x^2 > 0. rootcert "{other}"."#), wrong),
        (count(7), wrong),
        // An invalid certificate must not be quoted as the true count either.
        (count(2), wrong),
    ];
    fails(STANDARD, &rows.each_ref().map(|(script, message)| (script.as_str(), *message)));
}
