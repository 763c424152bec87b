//! Certificates as proofs in words, and as pictures.

mod common;

use common::known::{Known, every_method};
use common::{
    command, formula_certificates, parameter_certificates, rootcert, run, worked_certificates,
};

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
fn the_certificates_of_formulas_in_words_and_pictures() {
    let explain = |path: &std::path::PathBuf| {
        let certificate =
            rootcert::Certificate::from_json(&std::fs::read_to_string(path).unwrap()).unwrap();
        let svg = certificate.plot().unwrap();
        assert!(svg.contains("Where each holds") != svg.contains(" in the region"), "{path:?}");
        let (statement, proof) = (certificate.check().unwrap(), certificate.explain());
        format!("==== {}\n\n{statement}\n\n{proof}\n\n", path.file_name().unwrap().display())
    };
    insta::assert_snapshot!(formula_certificates().iter().map(explain).collect::<String>());
}

#[test]
fn the_certificates_of_families_in_words_and_pictures() {
    let explain = |path: &std::path::PathBuf| {
        let certificate =
            rootcert::Certificate::from_json(&std::fs::read_to_string(path).unwrap()).unwrap();
        assert!(certificate.plot().unwrap().contains("<polyline"), "{path:?}");
        let (statement, proof) = (certificate.check().unwrap(), certificate.explain());
        format!("==== {}\n\n{statement}\n\n{proof}\n\n", path.file_name().unwrap().display())
    };
    insta::assert_snapshot!(parameter_certificates().iter().map(explain).collect::<String>());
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

fn picture(polynomial: &str, region: &str) -> String {
    let (p, region) = (polynomial.parse().unwrap(), region.parse().unwrap());
    rootcert::count(&p, &region, Default::default()).unwrap().certificate.plot().unwrap()
}

#[test]
fn labels_have_no_rounding_noise() {
    for hundredths in 1..100 {
        let svg = picture(&format!("x^2 - {hundredths}/100"), "real");
        let numbers: Vec<&str> = svg.lines().filter(|line| line.parse::<f64>().is_ok()).collect();
        assert_eq!(numbers.iter().filter(|text| **text == "0").count(), 2, "{numbers:?}");
        assert!(numbers.iter().all(|text| text.len() <= 6 && !text.contains('e')), "{numbers:?}");
    }
}

#[test]
fn a_circle_is_round_to_a_twentieth_of_a_pixel() {
    let svg = picture("z", "disc:0,1");
    assert!(svg.starts_with(r#"<svg width="640" height="660" viewBox="0 0 32000 33000""#));
    let outline = svg.split("<polygon").nth(1).unwrap().split("points=\"").nth(1).unwrap();
    let point = |text: &str| {
        let (x, y) = text.split_once(',').unwrap();
        (x.parse::<f64>().unwrap() / 50.0, y.parse::<f64>().unwrap() / 50.0)
    };
    let points: Vec<_> = outline.split('"').next().unwrap().split_whitespace().map(point).collect();
    let (near, far) = points.split_at(points.len() / 2);
    let diameters: Vec<f64> =
        near.iter().zip(far).map(|(a, b)| (a.0 - b.0).hypot(a.1 - b.1)).collect();
    assert!(diameters.len() > 50 && diameters.iter().all(|d| (d - diameters[0]).abs() < 0.1));
}
