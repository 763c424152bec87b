//! Certificates as proofs in words, and as pictures.

mod common;

use common::known::{Known, every_method};
use common::{command, rootcert, run, worked_certificates};

#[test]
fn the_worked_certificates_in_words() {
    let explain = |path: &std::path::PathBuf| {
        let done = rootcert(&["explain", path.to_str().unwrap()]);
        assert_eq!(done.status, 0, "{}", done.err);
        format!("==== {}\n\n{}\n", path.file_name().unwrap().display(), done.out)
    };
    insta::assert_snapshot!(worked_certificates().iter().map(explain).collect::<String>());
}

#[test]
fn pictures_count_the_roots_on_each_side() {
    let (mut rng, folder) = (fastrand::Rng::with_seed(8), tempfile::tempdir().unwrap());
    let picture = folder.path().join("roots.svg");
    for draw in [Known::on_interval, Known::in_complex_region].repeat(60) {
        let known = draw(&mut rng);
        let (p, region) = known.question();
        let (_, options) = rng.choice(every_method(&region)).unwrap();
        let certificate = rootcert::count(&p, &region, options).unwrap().certificate.to_json();
        let done =
            run(command().args(["explain", "-", "--plot"]).arg(&picture), certificate.as_bytes());
        assert!(done.out.ends_with("This proves the claim.\n"), "{known:?}: {}", done.err);

        let (svg, [inside, border, outside]) =
            (std::fs::read_to_string(&picture).unwrap(), known.tally(false));
        let key = match region.is_interval() {
            true => vec![format!("\n{inside} in the interval")],
            false => vec![
                format!("\n{inside} inside"),
                format!("\n{border} on the border"),
                format!("\n{outside} outside"),
            ],
        };
        assert!(key.iter().all(|words| svg.contains(words)), "{known:?}");
    }
}

#[test]
fn an_invalid_certificate_is_not_explained() {
    let forged =
        rootcert(&["count", "x", "--cert", "-"]).out.replace("\"count\": 1", "\"count\": 0");
    let done = run(command().args(["explain", "-"]), forged.as_bytes());
    assert_eq!((done.status, &done.out[..]), (1, ""));
}
