//! The fast real methods against the paper's methods and the checker, on seeded random input.

use fastrand::Rng;
use num_traits::Signed;
use rootcert::{
    BigInt, BigRational, CountOptions, Enclosure, Method, Polynomial, Region, Relation, Verdict,
    count, isolate, prove,
};

fn parse<T: std::str::FromStr<Err = rootcert::Error>>(text: &str) -> T {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Counts by subdivision, and has the checker confirm it.
fn checked_count(p: &Polynomial, region: &Region, distinct: bool) -> usize {
    let found =
        count(p, region, CountOptions::default().distinct(distinct).method(Method::Descartes))
            .unwrap();
    found.certificate.check().unwrap_or_else(|error| panic!("{p} in {region}: {error}"));
    found.count
}

fn sturm_count(p: &Polynomial, region: &Region, distinct: bool) -> usize {
    let method = if distinct { Method::Sturm } else { Method::ExtendedSturm };
    count(p, region, CountOptions::default().distinct(distinct).method(method)).unwrap().count
}

fn dense(random: &mut Rng, degree: usize) -> String {
    let terms: Vec<String> =
        (0..=degree).map(|k| format!("({})x^{k}", random.i32(..) | 1)).collect();
    terms.join(" + ")
}

/// A product of awkward factors, and an interval whose ends are often at or beside its roots.
fn awkward(random: &mut Rng, gaussian: bool) -> (String, Region) {
    let mut marks: Vec<BigRational> = [0, 1, -1].map(|n| BigInt::from(n).into()).into();
    let mut factors = Vec::new();
    for _ in 0..random.usize(1..4) {
        let scale = BigRational::from(BigInt::from(2))
            .pow([0, 0, 0, 60, -60, 1100, -1100][random.usize(..7)]);
        let mark = BigRational::new(random.i8(-9..=9).into(), random.u8(1..5).into()) * scale;
        let sign = if random.bool() { '+' } else { '-' };
        let factor = match random.u8(..if gaussian { 7 } else { 6 }) {
            0 | 1 => format!("x - ({mark})"),
            2 => format!("(x - ({mark}))^{} {sign} 1e-{}", random.u8(2..4), random.u16(..400)),
            3 => format!("x^{} {sign} 2({}x - 1)^2", random.u8(3..9), random.u16(1..)),
            4 => format!("x^{} {sign} 3e{}x - 1", random.u8(2..8), random.i16(-350..350)),
            5 => dense(random, 3),
            _ => format!("(1 + 2i)x^2 {sign} i - ({mark})x"),
        };
        factors.push(format!("({factor})^{}", [1, 1, 1, 2][random.usize(..4)]));
        marks.push(mark);
    }
    let mut ends = [(); 2].map(|()| random.choice(&marks).unwrap().clone());
    ends.sort();
    let [a, b] = ends;
    let from = random.choice(["(-inf".to_owned(), format!("({a}"), format!("[{a}")]).unwrap();
    let to = random.choice(["inf)".to_owned(), format!("{b})"), format!("{b}]")]).unwrap();
    (factors.join("*"), parse(&format!("{from},{to}")))
}

#[test]
fn subdivision_agrees_with_sturm() {
    let mut random = Rng::with_seed(1);
    for round in 0..150 {
        let (text, region) = awkward(&mut random, round % 3 == 0);
        let (p, distinct) = (parse(&text), random.bool());
        assert_eq!(
            checked_count(&p, &region, distinct),
            sturm_count(&p, &region, distinct),
            "{text} in {region}"
        );
    }
}

#[test]
fn families_of_high_degree_have_their_known_counts() {
    let product = |factor: &dyn Fn(usize) -> String, n| (1..=n).map(factor).collect::<String>();
    for (text, region, expected) in [
        (product(&|k| format!("(x - {k})"), 150), "real", 150),
        (product(&|k| format!("(x - {k})"), 150), "(32,128]", 96),
        (product(&|k| format!("({k}x + 1)"), 100), "[-1/7,0)", 94),
        (product(&|k| format!("(x - 2^{k})"), 70), "real", 70),
        (product(&|k| format!("(x^2 - {k})"), 60), "real", 120),
        (product(&|k| format!("((x - {k})^2 + 1e-20)"), 40), "real", 0),
        (product(&|k| format!("(3x - 1 - {k}e-90)"), 8) + "(x^70 + x + 1)", "real", 8),
        ("x^129 - 2(65535x - 1)^2".to_owned(), "real", 3),
        ("x^129 + 2(65535x - 1)^2".to_owned(), "real", 1),
        ("(x^80 - 2(1000x - 1)^2)(x^2 + x + 1)(x - 5)".to_owned(), "(0,inf)", 4),
        ("x^2000 - 3x + 1".to_owned(), "real", 2),
        ("(x - 1)^300 (x^2 - 2)^7".to_owned(), "real", 314),
    ] {
        assert_eq!(checked_count(&parse(&text), &parse(region), false), expected, "{text}");
    }
}

#[test]
fn the_certificate_does_not_depend_on_the_threads() {
    let p: Polynomial = parse(&dense(&mut Rng::with_seed(2), 2600));
    let [one, four] = [1, 4].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| isolate(&p, &Region::real(), Some(20)).unwrap().certificate.to_json())
    });
    assert!(one == four);
}

#[test]
fn isolation_lists_every_root_to_the_digits_asked_for() {
    let mut random = Rng::with_seed(3);
    for round in 0..150 {
        let (text, region) = awkward(&mut random, round % 3 == 0);
        let (p, digits) = (parse(&text), random.bool().then(|| random.usize(..40)));
        let found = isolate(&p, &region, digits).unwrap();
        found.certificate.check().unwrap_or_else(|error| panic!("{text} in {region}: {error}"));
        assert_eq!(found.roots.len(), checked_count(&p, &region, true));
        for root in found.roots {
            let Enclosure::Interval { from, to } = root.enclosure else {
                panic!("a disc on the line")
            };
            if let Some(digits) = digits {
                let size = from.abs().min(to.abs()).min(BigInt::from(1).into());
                assert!((&to - &from) * BigInt::from(10).pow(digits as u32) <= size, "{text}");
            }
            // The root is within half a unit of the last digit.
            let (mantissa, exponent) = root.approx.split_once('e').unwrap_or((&root.approx, "0"));
            let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
            let unit =
                BigRational::from(BigInt::from(10)).pow(exponent.parse::<i32>().unwrap() - places);
            let approx = &unit * mantissa.replace('.', "").parse::<BigInt>().unwrap();
            let half = unit / BigInt::from(2);
            let near = parse(&format!("[{},{}]", from.max(&approx - &half), to.min(approx + half)));
            assert_eq!(checked_count(&p, &near, true), 1, "{text}: {}", root.approx);
        }
    }
}

#[test]
fn isolation_gives_known_digits_and_exact_rational_roots() {
    let listed = |text: &str, digits| {
        let found = isolate(&parse(text), &Region::real(), digits).unwrap();
        found.certificate.check().unwrap();
        let spelled = found.roots.into_iter().map(|root| match root.enclosure {
            Enclosure::Interval { from, to } if from == to => format!("={from}"),
            _ => root.approx,
        });
        spelled.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(listed("x^3 - 2", Some(30)), "1.259921049894873164767210607278");
    assert_eq!(
        listed("x(7x + 3)(1001x - 1000)(x^2 - 2)", None),
        "-1.41421 =-3/7 =0 =1000/1001 1.41421"
    );
    assert_eq!(listed("(3x - 1)(1e40x^2 - 2)", None), "-1.41421e-20 1.41421e-20 =1/3");
    assert_eq!(listed("i(x^2 - 3)", None), "-1.73205 1.73205");
    assert_eq!(listed("(x - i)(x^2 - 3)", Some(2)), "-1.73 1.73");
    assert_eq!(listed("5", None), "");
}

#[test]
fn a_statement_gets_a_valid_certificate_or_a_true_counterexample() {
    use Relation::*;
    let mut random = Rng::with_seed(4);
    let mut verdicts = [0; 3];
    for _ in 0..400 {
        let (text, region) = awkward(&mut random, false);
        let p: Polynomial = parse(&format!("{}({text})^{}", random.i8(-1..=2), random.u8(1..=2)));
        let relation = random.choice([Greater, AtLeast, Less, AtMost, NotEqual]).unwrap();
        match prove(&p, relation, &region).unwrap() {
            Verdict::Holds(certificate) => {
                certificate.check().unwrap_or_else(|error| panic!("{text} in {region}: {error}"));
                verdicts[0] += 1;
            }
            Verdict::FailsAt(x) => {
                assert_eq!(checked_count(&parse(&format!("x - ({x})")), &region, true), 1);
                let value = p
                    .coefficients()
                    .iter()
                    .rfold(BigRational::default(), |sum, c| sum * &x + &c.re);
                let fails = match relation {
                    Greater => !value.is_positive(),
                    AtLeast => value.is_negative(),
                    Less => !value.is_negative(),
                    AtMost => value.is_positive(),
                    _ => value == BigRational::default(),
                };
                assert!(fails, "{text} {relation} 0 at {x}");
                verdicts[1] += 1;
            }
            Verdict::FailsBetween(from, to) => {
                assert!(!matches!(relation, AtLeast | AtMost));
                assert_eq!(
                    checked_count(&parse(&format!("(x - ({from}))(x - ({to}))")), &region, true),
                    2
                );
                assert_eq!(checked_count(&p, &parse(&format!("({from},{to})")), true), 1);
                verdicts[2] += 1;
            }
            other => panic!("an unknown verdict: {other:?}"),
        }
    }
    assert!(verdicts.iter().all(|&n| n >= 10), "{verdicts:?}");
}

#[test]
fn a_rational_counterexample_is_found_however_long() {
    let p = parse("(x^2 - 2)^2 (3^90 x - 7^50)^2");
    let Verdict::FailsAt(x) = prove(&p, Relation::Greater, &Region::real()).unwrap() else {
        panic!()
    };
    assert_eq!(x, BigRational::new(BigInt::from(7).pow(50), BigInt::from(3).pow(90)));
}

#[test]
fn the_command_prints_many_digits() {
    let arguments = ["isolate", "x^2 - 2", "--in", "(0,2)", "--digits", "40000"];
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_rootcert"))
        .args(arguments)
        .output()
        .unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    let printed: BigInt = text.trim().replace('.', "").parse().unwrap();
    let twice = (BigInt::from(10).pow(80000) * 8u8).sqrt();
    assert!(printed == (twice + 1u8) / 2u8);
}

#[test]
fn a_cut_at_one_keeps_the_count_whether_or_not_it_is_a_root() {
    // The real roots are ±2^(1/300) or ±1, then 1/2, 3/2 and -3.
    for (constant, at_one) in [(2, 0), (1, 1)] {
        let p = parse(&format!("(x^300 - {constant})(2x - 1)(2x - 3)(x + 3)"));
        for (region, expected) in [
            ("(1/3,7/5)", 2),
            ("(-7/5,2/3)", 2),
            ("(-4,4)", 5),
            ("(1/2,inf)", 2),
            ("(-inf,3/2]", 5),
            ("(0,1001/1000)", 1 + at_one),
        ] {
            assert_eq!(checked_count(&p, &parse(region), false), expected, "{region}");
        }
    }
}

/// The pieces beside ±1 are cut further at this degree.
#[test]
fn a_high_degree_with_roots_on_and_near_the_cuts() {
    let p = parse("(x^1500 + x^701 + 3)(4x - 3)(7x + 8)(100x - 99)(1000x - 1001)(x^2 - x + 1)");
    for (region, expected) in [("real", 4), ("(1/3,7/2)", 3), ("(3/4,1)", 1), ("(-5,-1/5)", 1)] {
        assert_eq!(checked_count(&p, &parse(region), true), expected, "{region}");
    }
}

/// At this degree the search starts before the polynomial is known to be square-free.
#[test]
fn a_high_degree_with_repeated_roots() {
    for (factors, region, distinct, with_multiplicity) in [
        ("(3x - 1)^2", "real", 1, 2),
        ("(4x - 3)^2 (x + 1)^3", "real", 2, 5),
        ("(x - 1)^2", "(0,1]", 1, 2),
        ("(x^2 - 2)^3", "(0,inf)", 1, 3),
        ("(x^2 + x + 1)^2 (5x - 1)", "real", 1, 1),
        ("(3x + 1)^2 (3x - 1)", "(0,9)", 1, 1),
        ("(3x - 1)^2 (5x - 3)", "[1/3,9)", 2, 3),
        ("x^2 (3x - 1)", "real", 2, 3),
    ] {
        let (p, region) = (parse(&format!("(x^600 + x^301 + 3) {factors}")), parse(region));
        let counts = [true, false].map(|distinct| checked_count(&p, &region, distinct));
        assert_eq!(counts, [distinct, with_multiplicity], "{factors}");
    }
}

#[test]
fn even_and_odd_polynomials_with_many_real_roots() {
    let mut random = Rng::with_seed(13);
    for round in 0..24 {
        let pairs = if round == 0 { 140 } else { random.usize(33..45) };
        // Some roots are dyadic, some are close together, and some are close to 0 or far from it.
        let factor = |k: usize| match (k % 4, round % 3) {
            (0, _) => format!("(x^2 - {k}^2/1024)"),
            (1, 1) => format!("(x^2 - {}^2/1024 - 1e-30)", k - 1),
            (2, 2) => format!("(x^2 - 3*2^({}))", 4 * k as isize - 70),
            _ => format!("({}x^2 - {})", 2 * k + 1, 2 * k + 3),
        };
        let mut text: String = (2..pairs + 2).map(factor).collect();
        let is_odd = random.bool();
        text += if is_odd { "x" } else { "" };
        text += if round % 4 == 3 { "(x^4 - x^2 + 1)" } else { "" };
        let p = parse(&text);
        assert_eq!(checked_count(&p, &Region::real(), true), 2 * pairs + usize::from(is_odd));
        assert_eq!(checked_count(&p, &parse("(0,inf)"), false), pairs);
        assert_eq!(isolate(&p, &parse("(-inf,0)"), None).unwrap().roots.len(), pairs);
    }
}
