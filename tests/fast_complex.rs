//! The `inclusion` method and complex isolation, against `cauchy-index`, known roots and the checker.

mod common;

use fastrand::Rng;
use rootcert::{BigInt, CountOptions, Enclosure, Method, Polynomial, Region, Root, count, isolate};
use serde_json::json;

const REGIONS: [&str; 15] = [
    "upper",
    "lower",
    "left",
    "right",
    "half:1/3,1+2/3i",
    "half:i,1+i",
    "disc:0,1",
    "disc:1/2,3/2",
    "disc:1+i,1",
    "disc:1,0",
    "rect:-1-i,1+i",
    "rect:0,2+1/3i",
    "rect:-2,2",
    "rect:-i,2i",
    "rect:i,i",
];

fn parse(poly: &str, region: &str) -> (Polynomial, Region) {
    (poly.parse().expect(poly), region.parse().expect(region))
}

/// The numbers inside, on the border and outside, from a certificate that the checker accepts.
fn certified(poly: &str, region: &str, distinct: bool) -> [usize; 3] {
    let (p, shape) = parse(poly, region);
    let options = CountOptions::default().method(Method::Inclusion).distinct(distinct);
    let found = count(&p, &shape, options).unwrap();
    if let Err(error) = found.certificate.check() {
        panic!("{poly} in {region}: {error}");
    }
    [found.count, found.border.unwrap(), found.outside.unwrap()]
}

/// Compares the two methods on `rounds` polynomials from `draw`.
fn agree(seed: u64, rounds: usize, draw: impl Fn(&mut Rng) -> String) {
    let mut random = Rng::with_seed(seed);
    for _ in 0..rounds {
        let (poly, distinct) = (draw(&mut random), random.bool());
        let region = REGIONS[random.usize(..REGIONS.len())];
        let (p, shape) = parse(&poly, region);
        let options = CountOptions::default().method(Method::CauchyIndex).distinct(distinct);
        let slow = count(&p, &shape, options).unwrap();
        let expected = [slow.count, slow.border.unwrap(), slow.outside.unwrap()];
        assert_eq!(certified(&poly, region, distinct), expected, "{poly} in {region}");
    }
}

fn gaussian(random: &mut Rng, size: i64, real: bool) -> String {
    let im = if real { 0 } else { random.i64(-size..=size) };
    format!("({} + ({im})*i)", random.i64(-size..=size))
}

fn dense(random: &mut Rng, degree: usize, size: i64) -> String {
    let real = random.bool();
    let terms = (0..degree).map(|k| format!(" + {}*x^{k}", gaussian(random, size, real)));
    format!("(x^{degree}{})", terms.collect::<String>())
}

/// A factor whose roots lie on the borders of several of the regions.
fn on_borders(random: &mut Rng) -> &'static str {
    let factors = [
        "x",
        "x-1",
        "x+1",
        "x-i",
        "x-2",
        "x-1-i",
        "3x-1",
        "3x-i",
        "x^2+1",
        "x^2-2",
        "2x^2+1",
        "x^2+x+1",
        "5x-3-4i",
        "2(x-i)^2-1",
        "3(x-1)^2+1",
        "x^4-x^3-x^2-x+1",
        "x^2-2x+2",
    ];
    factors[random.usize(..factors.len())]
}

fn repeated(random: &mut Rng) -> String {
    let factors =
        (0..random.usize(1..5)).map(|_| format!("({})^{}", on_borders(random), random.u8(1..3)));
    factors.collect::<Vec<_>>().join("*")
}

fn clustered(random: &mut Rng) -> String {
    let cluster = |random: &mut Rng| {
        let (factor, size, depth) = (on_borders(random), random.u8(1..4), random.u32(1..90));
        let real = random.bool();
        format!("(({factor})^{size} - {}/10^{depth})", gaussian(random, 2, real))
    };
    format!("{}*{}", cluster(random), cluster(random))
}

fn beyond_doubles(random: &mut Rng) -> String {
    let (real, degree) = (random.bool(), random.usize(1..6));
    let term = |k| format!(" + {}*2^{}*x^{k}", gaussian(random, 9, real), random.u32(..1400));
    let terms: String = (0..degree).map(term).collect();
    format!("2^{}*x^{degree}{terms}", random.u32(..1400))
}

#[test]
fn dense_polynomials() {
    agree(1, 300, |random| {
        let (degree, size) = (random.usize(..14), 1 << random.u32(..20));
        dense(random, degree, size)
    });
}

#[test]
fn sparse_polynomials() {
    agree(2, 150, |random| {
        let term = |_| format!(" + ({})*x^{}", random.i8(-1..=1), random.u8(..16));
        let terms: String = (0..3).map(term).collect();
        format!("x^{}{terms}", random.u8(16..22))
    });
}

#[test]
fn repeated_roots_and_roots_on_the_border() {
    agree(3, 400, repeated);
}

#[test]
fn clusters_on_and_beside_the_border() {
    agree(4, 300, clustered);
}

#[test]
fn values_that_overflow_or_underflow_a_double() {
    agree(5, 120, beyond_doubles);
}

fn product(factors: impl Iterator<Item = String>) -> String {
    factors.map(|factor| format!("({factor})")).collect::<Vec<_>>().join("*")
}

#[test]
fn hard_families_with_known_roots() {
    let wilkinson = product((1..=80).map(|k| format!("x-{k}")));
    let geometric = product((0..40).map(|k| format!("2^600*x-2^{}", 30 * k)));
    let nested = product((1..=8).map(|k| format!("x-i-(-1/10^20)^{k}")));
    let mandelbrot = (0..7).fold("1".to_owned(), |p, _| format!("x*({p})^2+1"));
    for (poly, region, expected) in [
        (&wilkinson[..], "disc:40,10", [19, 2, 59]),
        (&wilkinson, "upper", [0, 80, 0]),
        (&geometric, "disc:0,1", [20, 1, 19]),
        (&nested, "right", [4, 0, 4]),
        (&mandelbrot, "upper", [54, 19, 54]),
        ("x^129 - 2(65535x - 1)^2", "upper", [63, 3, 63]),
        ("(3x-1)^40 - 1/10^2000", "half:1/3,1/3+i", [19, 2, 19]),
        ("(x+1)^90 + 1", "disc:0,1", [30, 0, 60]),
        ("x^200 - 1", "disc:0,1", [0, 200, 0]),
        ("10^300*x^60 - 10^300 - 1", "disc:0,1", [0, 0, 60]),
        ("1 + x^199 - x^217 + x^224 + x^246 - x^253 + x^271 + x^470", "disc:0,1", [100, 270, 100]),
    ] {
        assert_eq!(certified(poly, region, true), expected, "{poly} in {region}");
    }
}

/// One or two of each kind that has a route of its own.
#[test]
fn large_polynomials_with_structure() {
    let lopsided = product((1..=110).map(|k| format!("(x+{k})^2+{}", 121 - k)));
    let all_real = product((-20..=20).map(|k| format!("3x-({k})")));
    let nearly_all_real = format!("{all_real}*((x-1/7)^2+1/10^9)");
    for (poly, region, expected) in [
        ("x^1800 - 1", "disc:0,1", [0, 1800, 0]),
        ("(2x-1)^60 + 3^60", "disc:1/2,3/2", [0, 60, 0]),
        ("(x^300 + 1)(x^100 - 2)(3x^50 - i)", "disc:0,1", [50, 300, 100]),
        ("(x^301 + 1)(x^2 - 3x + 1)(2x - 1)", "disc:0,1", [2, 301, 1]),
        ("x^2000 + 3x^701 - 1", "disc:0,1", [701, 0, 1299]),
        ("(x^6 - 1)^3 - 1/10^90", "disc:0,1", [12, 0, 6]),
        (&lopsided, "half:-50,-50+i", [120, 2, 98]),
        (&all_real, "lower", [0, 41, 0]),
        (&all_real, "half:5,-1/3", [0, 41, 0]),
        (&nearly_all_real, "upper", [1, 41, 1]),
    ] {
        assert_eq!(certified(poly, region, true), expected, "{poly} in {region}");
    }
}

#[test]
fn the_certificate_does_not_depend_on_the_threads() {
    let wilkinson = product((1..=120).map(|k| format!("x-{k}")));
    for poly in [dense(&mut Rng::with_seed(6), 2000, 1000), wilkinson] {
        let (p, region) = parse(&poly, "disc:0,1");
        let [one, three] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let options = CountOptions::default().method(Method::Inclusion);
            pool.install(|| count(&p, &region, options)).unwrap().certificate.to_json()
        });
        assert!(one == three, "the certificates differ");
    }
}

/// The roots of an isolation that the checker accepts, whose discs are in order and narrow enough.
fn isolated(poly: &str, region: &str, digits: Option<usize>) -> Vec<Root> {
    let (p, shape) = parse(poly, region);
    let found = isolate(&p, &shape, digits).unwrap();
    if let Err(error) = found.certificate.check() {
        panic!("{poly} in {region}: {error}");
    }
    let centres = found.roots.iter().map(|root| {
        let Enclosure::Disc { centre, radius } = &root.enclosure else { panic!("not a disc") };
        let width = radius * BigInt::from(2) * BigInt::from(10).pow(digits.unwrap_or(0) as u32);
        assert!(&width * &width <= centre.norm_sqr().min(BigInt::from(1).into()), "{poly}");
        (&centre.re, &centre.im)
    });
    assert!(centres.is_sorted(), "{poly} in {region}");
    found.roots
}

#[test]
fn isolation_lists_every_distinct_root() {
    let mut random = Rng::with_seed(7);
    for round in 0..300 {
        let poly = match round % 3 {
            0 => format!("{}*({})^2", repeated(&mut random), dense(&mut random, 3, 5)),
            1 => format!("{}*({})^2", clustered(&mut random), on_borders(&mut random)),
            _ => beyond_doubles(&mut random),
        };
        let region = if random.bool() { "plane" } else { REGIONS[random.usize(..REGIONS.len())] };
        let digits = random.bool().then(|| random.usize(..60));
        assert_eq!(isolated(&poly, region, digits).len(), certified(&poly, region, true)[0]);
    }
}

#[test]
fn approximations_have_the_digits_asked_for() {
    let texts = |poly, region, digits| -> Vec<String> {
        let roots = isolated(poly, region, digits).into_iter();
        roots.map(|root| format!("{} x{}", root.approx, root.multiplicity)).collect()
    };
    assert_eq!(
        texts("x (x^2+1)^2 (x^3-2)", "plane", None),
        ["-0.62996-1.09112i x1", "-0.62996+1.09112i x1", "-i x2", "0 x1", "i x2", "1.25992 x1"]
    );
    assert_eq!(
        texts("x^2 - x + 1", "upper", Some(30)),
        ["0.500000000000000000000000000000+0.866025403784438646763723170753i x1"]
    );
    assert_eq!(texts("10^40*x^2 + 2", "lower", Some(5)), ["-1.4142e-20i x1"]);
    // The 2,000th decimal of the square root of 2 is beyond the schoolbook kernel.
    let [root] = &isolated("x^2 + 2", "upper", Some(2000))[..] else { panic!("one root") };
    let twice = (BigInt::from(8) * BigInt::from(10).pow(4000)).sqrt();
    assert_eq!(root.approx_parts[1].replace('.', ""), ((twice + 1u8) / 2u8).to_string());
}

#[test]
fn the_command_gives_complex_numbers_as_pairs() {
    let run = common::rootcert(&["isolate", "(2x - 1 - 4i)^3", "--complex", "--json"]);
    let root =
        json!({"centre": ["1/2", "2"], "radius": "0", "multiplicity": 3, "approx": ["0.5", "2"]});
    assert_eq!(run.json(), json!({ "roots": [root] }));
}

#[test]
fn real_polynomials_whose_roots_are_sought_in_pairs() {
    let mut random = Rng::with_seed(21);
    for degree in [150, 151, 200, 301] {
        let terms = (0..=degree).map(|k| format!("({})x^{k}", random.i32(..) | 1));
        let dense = terms.collect::<Vec<_>>().join(" + ");
        let clusters = "(10^80(x^2 + x + 1)^2 + 1)(10^90(x^2 + 2)^6 - 1)(10^80(x - 3)^2 + 1)";
        for poly in [format!("({dense})(x^2 - 1)(9x^2 - 10)"), format!("({dense}){clusters}")] {
            let (p, line) = parse(&poly, "real");
            let real = count(&p, &line, CountOptions::default()).unwrap().count;
            let pairs = (p.degree().unwrap() - real) / 2;
            assert_eq!(certified(&poly, "upper", false), [pairs, real, pairs]);
        }
    }
}
