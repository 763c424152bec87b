//! Square roots in coefficients, in formulas and in the ends of intervals.

mod common;

use std::process::Command;

use common::{command, require, rootcert, run, surd_certificates};
use fastrand::Rng;
use rootcert::front::{Place, Subject, SubjectReading};
use rootcert::{Certificate, CountOptions, Enclosure, ReadOptions};

fn subject(text: &str) -> Subject {
    SubjectReading::new(text, ReadOptions::default()).unwrap().subject
}

fn place(text: &str) -> Place {
    Place::read(text, ReadOptions::default()).unwrap()
}

/// The roots inside, on the border and outside, once their certificate has been checked.
fn tally(p: &str, region: &str, distinct: bool) -> Vec<usize> {
    let options = CountOptions::default().distinct(distinct);
    let found = subject(p).count(&place(region), None, options).unwrap();
    let read = Certificate::from_json(&found.certificate.to_json());
    assert_eq!(read.as_ref(), Ok(&found.certificate), "{p} in {region}");
    [Some(found.count), found.border, found.outside].into_iter().flatten().collect()
}

/// Numbers with their values. Some are equal, opposite or conjugate, and some lie on the borders below.
fn number(rng: &mut Rng) -> (&'static str, f64) {
    let [two, three] = [2f64.sqrt(), 3f64.sqrt()];
    let all = [
        ("0", 0.0),
        ("(sqrt(2)*sqrt(3) - sqrt(6))", 0.0),
        ("1", 1.0),
        ("sqrt(2)", two),
        ("(sqrt(8) - 2/sqrt(2))", two),
        ("sqrt(3)", three),
        ("sqrt(1/2)", two / 2.0),
        ("(1 - sqrt(2))", 1.0 - two),
        ("(1/(sqrt(2) - 1))", 1.0 + two),
        ("(sqrt(6)/2)", two * three / 2.0),
        ("(99/70)", 99.0 / 70.0),
    ];
    rng.choice(all).unwrap()
}

/// A polynomial as a product, and its distinct roots with their multiplicities.
fn with_known_roots(rng: &mut Rng) -> (String, Vec<([f64; 2], usize)>) {
    let (mut text, mut roots) = ("(1 - sqrt(3))".to_owned(), Vec::<([f64; 2], usize)>::new());
    for _ in 0..rng.u8(1..5) {
        let (re, im) = (number(rng), if rng.bool() { ("0", 0.0) } else { number(rng) });
        let (sign, exponent) =
            (rng.choice([1.0, -1.0]).unwrap(), rng.choice([1, 1, 2, 3]).unwrap());
        text += &format!("*(x - ({sign})*({} + {}*i))^{exponent}", re.0, im.0);
        let z = [sign * re.1, sign * im.1];
        match roots.iter_mut().find(|(w, _)| side(w[0] - z[0]) == 0 && side(w[1] - z[1]) == 0) {
            Some((_, multiplicity)) => *multiplicity += exponent,
            None => roots.push((z, exponent)),
        }
    }
    (text, roots)
}

/// Numbers as short as those above differ by far more than this, if they differ.
fn side(x: f64) -> i8 {
    if x.abs() < 1e-10 { 0 } else { x.signum() as i8 }
}

/// A region, how many numbers its count has, and a point's side: 1 inside, 0 on the border.
type Known = (String, usize, Box<dyn Fn([f64; 2]) -> i8>);

fn region(rng: &mut Rng) -> Known {
    let (mut a, mut b) = (number(rng), number(rng));
    if a.1 > b.1 {
        (a, b) = (b, a);
    }
    let (from_closed, to_closed) = (rng.bool(), rng.bool());
    let within = move |[x, y]: [f64; 2]| {
        let follows = |gap: f64, is_closed: bool| side(gap) > 0 || side(gap) == 0 && is_closed;
        i8::from(side(y) == 0 && follows(x - a.1, from_closed) && follows(b.1 - x, to_closed))
    };
    let (open, close) = (['(', '['][usize::from(from_closed)], [')', ']'][usize::from(to_closed)]);
    match rng.u8(..10) {
        0 => ("real".into(), 1, Box::new(|[_, y]| i8::from(side(y) == 0))),
        1 => ("left".into(), 3, Box::new(|[x, _]| side(-x))),
        2 => ("disc:0,2".into(), 3, Box::new(|[x, y]| side(2.0 - x.hypot(y)))),
        3 => ("half:0,1+i".into(), 3, Box::new(|[x, y]| side(y - x))),
        4 => {
            ("rect:-1,1+2i".into(), 3, Box::new(|[x, y]| side((1.0 - x.abs()).min(y).min(2.0 - y))))
        }
        5 => ("plane".into(), 3, Box::new(|_| 1)),
        6 => {
            let holds = |[x, y]: [f64; 2]| side(x.hypot(y) - 1.0) >= 0 && side(y) <= 0;
            ("|z| >= 1 and Im z <= 0".into(), 1, Box::new(move |z| i8::from(holds(z))))
        }
        _ => (format!("{open}{},{}{close}", a.0, b.0), 1, Box::new(within)),
    }
}

#[test]
fn counts_and_enclosures_are_those_of_known_roots() {
    let (mut rng, mut on_borders) = (Rng::with_seed(14), 0);
    for round in 0..150 {
        let ((p, roots), (region, length, side_of)) =
            (with_known_roots(&mut rng), region(&mut rng));
        let on = |side: i8| roots.iter().filter(|(z, _)| side_of(*z) == side).collect::<Vec<_>>();
        let distinct = round % 2 == 0;
        let weigh =
            |side| on(side).iter().map(|(_, times)| if distinct { 1 } else { *times }).sum();
        let expected: [usize; 3] = [1, 0, -1].map(weigh);
        assert_eq!(tally(&p, &region, distinct), expected[..length], "{p} in {region}");
        on_borders += usize::from(length == 3 && expected[1] > 0);

        let found = subject(&p).isolate(&place(&region), Some(14)).unwrap();
        assert!(found.certificate.check().is_ok(), "{p} in {region}");
        assert_eq!(found.roots.len(), on(1).len(), "{p} in {region}");
        for (z, multiplicity) in on(1) {
            let is_it = |root: &rootcert::Root| {
                let parts = root.approx_parts.iter().map(|part| part.parse::<f64>().unwrap());
                root.multiplicity == *multiplicity && parts.zip(z).all(|(a, b)| side(a - b) == 0)
            };
            assert!(found.roots.iter().any(is_it), "{p} in {region}: {:?}", found.roots);
        }
    }
    assert!(on_borders > 10, "only {on_borders} questions had a root on a border");
}

#[test]
fn counts_are_those_of_pari() {
    if !require("gp") {
        return;
    }
    let mut rng = Rng::with_seed(15);
    let mut draw = || {
        let radicands =
            [(); 3].map(|()| rng.choice(["2", "3", "5", "6", "8", "2/3", "10"]).unwrap());
        (0..rng.u8(1..7)).fold("1".to_owned(), |high, _| {
            let root = rng.choice(radicands).unwrap();
            format!("({high})*x{:+}{:+}*sqrt({root})", rng.i8(-4..=4), rng.i8(-2..=2))
        })
    };
    let polynomials: Vec<String> = (0..30).map(|_| draw()).collect();
    // At 300 digits even a root of multiplicity 6 is found to 40.
    let mut script = "default(realprecision, 300);
side(t) = if(abs(t) < 1e-30, 0, sign(t));
tally(r, depth) = [#[z | z <- r, side(depth(z)) == s] | s <- [1, 0, -1]];
online(r) = #[z | z <- r, side(imag(z)) == 0 && side(real(z) + sqrt(2)) >= 0];
all(r) = concat([[online(r)], tally(r, z -> -real(z)), tally(r, z -> 1 - abs(z))]);\n"
        .to_owned();
    script.extend(polynomials.iter().map(|p| format!("print(all(Vec(polroots({p}))))\n")));
    let gp = run(Command::new("gp").args(["-q", "-f"]), script.as_bytes());
    assert_eq!(gp.out.lines().count(), polynomials.len(), "{}", gp.err);
    for (p, line) in polynomials.iter().zip(gp.out.lines()) {
        let ours = ["[-sqrt(2),inf)", "left", "disc:0,1"].map(|region| tally(p, region, false));
        assert_eq!(ours.concat(), serde_json::from_str::<Vec<usize>>(line).unwrap(), "{p}");
    }
}

/// The polynomial that the checker prints back.
fn stated(text: &str, flags: &[&str]) -> String {
    let done = rootcert(&[&["count", text, "--cert", "-"], flags].concat());
    assert_eq!(done.status, 0, "{text}: {}", done.err);
    let statement = rootcert_check::check(&done.out).unwrap().to_string();
    statement.split(" has ").next().unwrap().to_owned()
}

#[test]
fn spellings_of_one_polynomial() {
    let (none, highest): (&[&str], &[&str]) = (&[], &["--highest-first"]);
    for (text, flags) in [
        ("s^2 + sqrt(2)*s + 1", none),
        ("x**2 + np.sqrt(2)*x + 1", none),
        ("1 + Sqrt[2] x + x^2", none),
        (r"s^2 + \sqrt{2}s + 1", none),
        (r"s^2 + \sqrt2 s + 1", none),
        (r"s^{2} + \frac{2s}{\sqrt{2}} + 1", none),
        ("s² + √2s + 1", none),
        ("s² + s√(2) + 1", none),
        (" 2\nx  + √2⋅x + 1", none),
        ("s^2 + 2^(1/2)*s + 1", none),
        ("s**2 + 2**0.5*s + 1", none),
        ("s**2 + 2**Rational(1, 2)*s + 1", none),
        ("s^2 + 2*2^(-1/2)*s + 1", none),
        ("s^2 + (2^(3/2) - 2^{1/2})*s + 1", none),
        ("s^2 + 2*(1/2)^(1/2)*s + sqrt(1) + sqrt(0)", none),
        ("s^2 + (sqrt(18) - 2*sqrt(2))*s + sqrt(4)/2", none),
        ("s^2 + sqrt(6)/sqrt(3)*s + 1 + (sqrt(2)*sqrt(3) - sqrt(6))*s^3", none),
        ("s^2 + (1/(sqrt(2) - 1) - 1)*s + 1", none),
        ("(s + (1 + i)/sqrt(2))*(s + (1 - i)/sqrt(2))", none),
        ("p(s) = s^2 + sqrt(2)*s + 1", none),
        ("s^2 + 1 = -sqrt(2)*s", none),
        ("1 + sqrt(2)*z^-1 + z^-2", none),
        ("[1 sqrt(2) 1]", highest),
        ("np.array([1, 2**0.5, 1])", highest),
        ("[0 1; -1 -sqrt(2)]", &["--matrix"]),
        ("tf([1], [1 sqrt(2) 1])", &["--poles"]),
        ("(s - sqrt(3))/((s^2 + sqrt(2)*s + 1)*(s - 3/sqrt(3)))", &["--poles"]),
    ] {
        assert_eq!(stated(text, flags), "x^2 + sqrt(2)*x + 1", "{text}");
    }
    assert_eq!(stated("x = sqrt(8)", none), "x - sqrt(8)");
    assert_eq!(
        stated("-2^(1/2)*x + sqrt(6) + x*sqrt(3)", none),
        "(-sqrt(2) + sqrt(3))*x + sqrt(6)"
    );
    assert_eq!(stated("(x - sqrt(2))*(x + sqrt(2))", none), "x^2 - 2");
    assert_eq!(stated("(x^2 - 2)/(x - sqrt(2))", &["--zeros"]), "x + sqrt(2)");
    let cyclic = "[0 sqrt(2) 0; 0 0 sqrt(3); 1 0 sqrt(2)]";
    assert_eq!(stated(cyclic, &["--matrix"]), "x^3 - sqrt(2)*x^2 - sqrt(6)");
}

#[test]
fn what_is_not_taken_is_refused_with_its_cause() {
    let six = "x + √2 + √3 + √5 + √7 + √11 + √13";
    for (arguments, cause) in [
        (&["count", "sqrt(2)*sqrt(3)*x - sqrt(6)*x"][..], "the polynomial is zero"),
        (&["count", "x/(sqrt(8) - 2*sqrt(2))"], "division by zero"),
        (&["count", "x - sqrt(-2)"], "not negative"),
        (&["count", "x - sqrt(i)"], "that is real"),
        (&["count", "sqrt(x) - 2"], "only of a rational number"),
        (&["count", "x - sqrt(2 + sqrt(2))"], "only of a rational number"),
        (&["count", r"x - \sqrt[3]{2}"], "an index"),
        (&["count", r"x - \sqrt23"], "how many digits"),
        (&["count", "x - 2^(1/3)"], "not a whole number"),
        (&["count", "x - 2^(1/2)^2"], "not a whole number"),
        (&["count", "x^(1/2) - sqrt(2)"], "not a whole number"),
        (&["count", "x^sqrt(2)"], "not a whole number"),
        (&["count", "x - 2^(99999999999/2)"], "over the limit"),
        (&["count", "roots([1 sqrt(2)])"], "give the list alone"),
        (&["count", "roots([sqrt(2)])"], "the function roots"),
        (&["count", "x - √1/2"], "the whole fraction"),
        (&["count", six], "more than 5 different square roots"),
        (&["prove", &format!("{six} > 0")], "more than 5 different square roots"),
        (&["count", "(x + sqrt(2))^99999"], "at most 1000"),
        (&["count", "x^600 + sqrt(2)*x + sqrt(3)"], "at most 2000"),
        (&["count", "x - sqrt(2)", "--method", "extended-sturm"], "takes no square root"),
        (&["count", "x", "--in", "[sqrt(2),1.414]"], "the ends are reversed"),
        (&["count", "x", "--in", "[sqrt(3),sqrt(2)]"], "the ends are reversed"),
        (&["count", "x", "--in", "[0,i*sqrt(2)]"], "must be real"),
        (&["count", "x", "--in", "[0,x*sqrt(2)]"], "a number is needed"),
        (&["count", "x", "--in", "disc:0,sqrt(2)"], "must be rational"),
        (&["count", "x - sqrt(2)*K", "--for", "K"], "must be rational"),
        (&["bound", "x - sqrt(2)"], "must be rational"),
    ] {
        let done = rootcert(arguments);
        assert!(done.status == 2 && done.err.contains(cause), "{arguments:?}: {}", done.err);
    }
    assert!(rootcert(&["count", "1/√2x - 1"]).err.contains("only √2 is below the bar"));
}

#[test]
fn statements_are_decided_exactly() {
    for (statement, flags, holds) in [
        ("x^2 - 2*sqrt(2)*x + 2 >= 0", &[][..], true),
        ("x^2 - 2*sqrt(2)*x + 2 > 0", &[], false),
        ("x^2 - sqrt(8)*x + 2 > 0", &["--in", "(sqrt(2),inf)"], true),
        ("x^2 - sqrt(8)*x + 2 > 0", &["--in", "[sqrt(2),inf)"], false),
        ("x^2 - sqrt(8)*x + 2 > 0", &["--in", "(-inf,0]"], true),
        ("x^2 <= 2", &["--in", "[-sqrt(2),sqrt(2)]"], true),
        ("x^2 < 2", &["--in", "(0,sqrt(2)]"], false),
        ("x^2 = 2", &["--exists", "--in", "(0,sqrt(2))"], false),
        ("x^2 = 2", &["--exists", "--in", "[sqrt(2),2/sqrt(2)]"], true),
        ("sqrt(2)*sqrt(3) = sqrt(6)", &[], true),
        ("sqrt 2 + sqrt 3 < sqrt 10", &[], true),
        ("sqrt(2) + sqrt(3) < 3.14626436994197234232", &[], false),
        ("sqrt(2) + sqrt(3) < 3.14626436994197234233", &[], true),
        ("(sqrt(8) - 2*sqrt(2))*x = 0", &[], true),
        ("1/(sqrt(8) - 2*sqrt(2)) = x", &["--exists"], false),
        ("|x - sqrt(2)| + |x - sqrt(3)| >= sqrt(3) - sqrt(2)", &[], true),
        ("x > 0 -> x + 2/x >= 2^(3/2)", &[], true),
        ("1/(x - sqrt(2)) != 0", &[], false),
        ("min(x, sqrt(1/2)) <= 1/sqrt(2)", &[], true),
    ] {
        let done = rootcert(&[&["prove", statement, "--cert", "-"], flags].concat());
        assert_eq!(done.status, i32::from(!holds), "{statement} {flags:?}: {}", done.err);
        assert_eq!(rootcert_check::check(&done.out).is_ok(), holds, "{statement} {flags:?}");
    }
}

#[test]
fn stability_tells_repeated_and_cancelled_roots() {
    for (text, verdict, cancelled) in [
        ("(s + 1)*(s^2 + sqrt(2)*s + 1)", "stable", None),
        ("(s + sqrt(3))*(s^2 + sqrt(2))", "marginal", None),
        ("(s^2 + sqrt(2))^2", "unstable", None),
        ("s^2 + (1 - sqrt(2))*s + 1", "unstable", None),
        ("(s - sqrt(2))/(s^2 - 2)", "stable", Some(1)),
    ] {
        let found = rootcert(&["stable", text, "--hurwitz", "--json"]).json();
        assert_eq!(found["verdict"], verdict, "{text}");
        assert_eq!(found["cancelled_unstable"].as_u64(), cancelled, "{text}");
    }
}

#[test]
fn roots_of_conjugates_are_told_apart_however_near() {
    let p = "x^2 - 1 - sqrt(2)/10^40";
    assert_eq!(tally(p, "disc:0,1", false), [0, 0, 2]);
    assert_eq!(tally(p, "[0,1]", false), [0]);
    let found = subject("(x - 1/3)*(x - sqrt(2))").isolate(&place("[1/3,1]"), None).unwrap();
    assert!(matches!(&found.roots[0].enclosure, Enclosure::Interval { from, to } if from == to));
    assert!(found.roots.len() == 1 && found.certificate.check().is_ok());
}

#[test]
fn a_batch_takes_square_roots() {
    let lines =
        br#"{"poly": "x^2 - sqrt(2)", "in": "(-sqrt(3),sqrt(3))", "where": "x > sqrt(5) - 2"}
{"prove": "x^2 < 3", "in": "(0,sqrt(3))"}"#;
    assert_eq!(
        run(command().args(["batch", "-"]), lines).out,
        "{\"line\":1,\"count\":1,\"degree\":2,\"method\":\"descartes\"}\n{\"line\":2,\"holds\":true}\n"
    );
}

#[test]
fn the_worked_certificates_in_words() {
    let explain = |path: &std::path::PathBuf| {
        let certificate = Certificate::from_json(&std::fs::read_to_string(path).unwrap()).unwrap();
        let (statement, proof) = (certificate.check().unwrap(), certificate.explain());
        format!("==== {}\n\n{statement}\n\n{proof}\n\n", path.file_name().unwrap().display())
    };
    insta::assert_snapshot!(surd_certificates().iter().map(explain).collect::<String>());
}

#[test]
fn export_refuses_square_roots() {
    let folder = tempfile::tempdir().unwrap();
    for (path, prover) in surd_certificates().iter().flat_map(|p| [(p, "coq"), (p, "isabelle")]) {
        let done = run(command().args(["export", prover, "-o"]).arg(folder.path()).arg(path), b"");
        assert!(done.status == 2 && done.err.contains("with square roots"), "{}", done.err);
    }
}
