//! Counts for every value of a parameter, held to plain counts and to PARI/GP.

mod common;

use std::process::Command;

use common::{command, require, rootcert, run};
use fastrand::Rng;
use rootcert::{
    BigRational, CountOptions, Counts, Criterion, Family, Piece, ReadOptions, Real, Region, Roots,
    count, count_for, stable, stable_for,
};

/// Each region, with how deep in it GP finds a root z.
const REGIONS: [(&str, &str); 9] = [
    ("real", "onaxis(z, 1)"),
    ("(0,inf)", "onaxis(z, real(z))"),
    ("(-inf,1]", "onaxis(z, 1 - real(z) + 1e-30)"),
    ("[-1,2)", "onaxis(z, min(real(z) + 1 + 1e-30, 2 - real(z)))"),
    ("[1,1]", "1e-30 - abs(z - 1)"),
    ("left", "-real(z)"),
    ("upper", "imag(z)"),
    ("disc:0,1", "1 - abs(z)"),
    ("disc:1/2+i,2", "2 - abs(z - 1/2 - I)"),
];

/// GP's roots have 1,000 digits, less what a multiple root loses, so 10^-60 is 0. It counts with
/// multiplicity, and gives -1 for the zero polynomial.
const DEFINITIONS: &str = "default(realprecision, 1000);
onaxis(z, depth) = if(abs(imag(z)) < 1e-60, depth, -1);
inside(family, q, a, b, depth) = {
  my(k = polrootsreal(subst(q, x, K), [a, b])[1]);
  my(terms = [subst(polcoef(family, j, x), K, k) | j <- [0..poldegree(family, x)]]);
  my(p = Polrev([if(abs(c) < 1e-500, 0, c) | c <- terms]));
  if(p == 0, -1, #[z | z <- polroots(p), depth(z) > 1e-60]);
}
";

fn families(seed: u64, how_many: usize) -> impl Iterator<Item = (String, Family)> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(move || common::family::random(&mut rng))
        .filter_map(|text| Some((text.clone(), read(&text, ReadOptions::default()).ok()?)))
        .filter(|(_, family)| !family.coefficients().is_empty())
        .take(how_many)
}

fn read(text: &str, options: ReadOptions) -> Result<Family, rootcert::Error> {
    Family::read(text, "K", options)
}

fn counts(family: &Family, region: &str, over: &str, distinct: bool) -> Counts {
    let [region, over] = [region, over].map(|text| text.parse::<Region>().unwrap());
    let options = CountOptions::default().distinct(distinct);
    let found = count_for(family, &region, &over, options, Some(30)).unwrap();
    found.certificate.check().unwrap();
    found
}

/// Rationals in a piece: its closed ends, its middle, and one close to each end.
fn rationals(piece: &Piece) -> Vec<BigRational> {
    let whole = |n: i32| BigRational::from_integer(n.into());
    let (low, high) = match [(&piece.from, 1), (&piece.to, 0)].map(|(end, inner)| match end {
        Real::Rational(x) => Some(x.clone()),
        Real::Irrational { from, to, .. } => Some([from, to][inner].clone()),
        _ => None,
    }) {
        [Some(low), Some(high)] => (low, high),
        [Some(low), None] => (low.clone(), low + whole(100)),
        [None, Some(high)] => (&high - whole(100), high),
        [None, None] => (whole(-100), whole(100)),
    };
    let mut found = Vec::new();
    if !piece.is_point {
        found.extend([1, 500, 999].map(|k| &low + (&high - &low) * whole(k) / whole(1000)));
    }
    for (end, is_closed) in [(&piece.from, piece.from_closed), (&piece.to, piece.to_closed)] {
        if let (Real::Rational(x), true) = (end, is_closed) {
            found.push(x.clone());
        }
    }
    found
}

#[test]
fn each_piece_has_the_plain_count_at_its_rationals() {
    let mut rng = Rng::with_seed(1);
    for (text, family) in families(2, 400) {
        let (spelled, _) = rng.choice(REGIONS).unwrap();
        let over = rng.choice(["real", "real", "[0,inf)", "(-2,1]"]).unwrap();
        let region: Region = spelled.parse().unwrap();
        let distinct = region.is_interval() && rng.bool();
        let pieces = counts(&family, spelled, over, distinct).pieces;
        for (a, b) in pieces.iter().zip(&pieces[1..]) {
            assert_ne!(a.count, b.count, "{text}");
            assert_eq!(a.piece.to.to_string(), b.piece.from.to_string(), "{text}");
            assert_ne!(a.piece.to_closed, b.piece.from_closed, "{text}");
        }
        for own in &pieces {
            for k in rationals(&own.piece) {
                let (p, options) = (family.at(k.clone()), CountOptions::default());
                let plain = p.degree().map(|_| count(&p, &region, options.distinct(distinct)));
                let plain = plain.map(|found| found.unwrap().count);
                assert_eq!(own.count, plain, "{text} in {spelled} at {k}");
            }
        }
    }
}

#[test]
fn it_is_stable_just_where_the_plain_answer_is() {
    let criteria = [Criterion::Hurwitz, Criterion::Schur, Criterion::Outside];
    let mut stable_values = 0;
    for ((text, family), criterion) in families(3, 150).zip(criteria.into_iter().cycle()) {
        let found = stable_for(&family, criterion, &Region::real(), Some(30)).unwrap();
        found.certificate.check().unwrap();
        let is_stable = |k: &BigRational| {
            let p = family.at(k.clone());
            p.degree().is_some() && stable(&p, criterion).unwrap().stable
        };
        for k in found.pieces.iter().flat_map(rationals) {
            assert!(is_stable(&k), "{text} at {k}");
        }
        for k in (-8..=8).map(|k| BigRational::new(k.into(), 2.into())) {
            let point = format!("[{k},{k}]").parse().unwrap();
            let at_point = stable_for(&family, criterion, &point, None).unwrap();
            assert_eq!(at_point.pieces.len() == 1, is_stable(&k), "{text} at {k}");
            let is_before = |end: &Real, is_closed: bool| match end {
                Real::Rational(x) => *x < k || *x == k && is_closed,
                Real::Irrational { to, .. } => *to <= k,
                other => matches!(other, Real::NegativeInfinity),
            };
            let holds =
                |p: &Piece| is_before(&p.from, p.from_closed) && !is_before(&p.to, !p.to_closed);
            assert_eq!(found.pieces.iter().any(holds), is_stable(&k), "{text} at {k}");
            stable_values += usize::from(is_stable(&k));
        }
    }
    assert!(stable_values > 200, "{stable_values}");
}

#[test]
fn pari_agrees_at_the_irrational_ends() {
    if !require("gp") {
        return;
    }
    let (mut script, mut ours) = (DEFINITIONS.to_owned(), Vec::new());
    for ((text, family), (region, depth)) in families(4, 300).zip(REGIONS.into_iter().cycle()) {
        for own in counts(&family, region, "real", false).pieces {
            let Piece { from, to, from_closed, to_closed, .. } = own.piece;
            for end in [(from, from_closed), (to, to_closed)] {
                let (Real::Irrational { polynomial, from, to, .. }, true) = end else { continue };
                let arguments = format!("{text}, {polynomial}, {from}, {to}, z -> {depth}");
                script += &format!("print(inside({arguments}))\n");
                ours.push((own.count.map_or("-1".to_owned(), |n| n.to_string()), arguments));
            }
        }
    }
    let gp = run(Command::new("gp").args(["-q", "-f", "-s", "64M"]), script.as_bytes());
    assert_eq!(gp.out.lines().count(), ours.len(), "{}", gp.err);
    assert!(ours.len() > 200, "{}", ours.len());
    for ((count, question), theirs) in ours.iter().zip(gp.out.lines()) {
        assert_eq!(count, theirs, "{question}");
    }
}

#[test]
fn spellings_of_one_family() {
    let plain = ReadOptions::default();
    let meant = read("s^2 + (K + 1)*s + 2*K", plain).unwrap();
    for (text, options) in [
        ("s^2 + K s + s + 2K", plain),
        ("s^2 + Ks + s + 2K = 0", plain),
        ("s(s + 1) = -K(s + 2)", plain),
        ("(s + 3)/(s^2 + (K + 1)s + 2K)", plain.roots(Roots::Poles)),
        ("1 + K(s + 2)/(s(s + 1))", plain.roots(Roots::Zeros)),
        ("[0, 1; -2K, -K-1]", plain.roots(Roots::Eigenvalues)),
    ] {
        assert_eq!(read(text, options).as_ref(), Ok(&meant), "{text}");
    }
    assert_eq!(Family::read(r"s^2 + (\mu + 1)s + 2\mu", "mu", plain), Ok(meant));
}

#[test]
fn refusals_name_their_cause() {
    for (arguments, cause) in [
        (&["s^2 + a s + K"][..], "no second parameter"),
        (&["(s + K)^30 + K^30"], "too large"),
        (&["s + K", "--in", "rect:0,1+i"], "an interval, a half-plane or a disc"),
        (&["s + K", "--in", "left", "--distinct"], "only in an interval"),
        (&["s + K", "--over", "left"], "the range of a parameter"),
        (&["s + K", "--method", "descartes"], "no choice of method"),
        (&["K s - K s"], "zero"),
    ] {
        let done = rootcert(&[&["count", "--for", "K"], arguments].concat());
        assert!(done.status == 2 && done.err.contains(cause), "{arguments:?}: {}", done.err);
    }
}

#[test]
fn a_batch_takes_a_parameter() {
    let line = br#"{"poly": "x^2 - K", "for": "K", "over": "[0,1]", "distinct": true}"#;
    let pieces = &run(command().args(["batch", "-"]), line).json()["pieces"];
    let counts: Vec<_> = pieces.as_array().unwrap().iter().map(|piece| &piece["count"]).collect();
    assert_eq!(counts, [1, 2]);
}

#[test]
fn the_export_to_isabelle_refuses_a_family() {
    let (folder, path) = (tempfile::tempdir().unwrap(), &common::parameter_certificates()[0]);
    let done = run(command().args(["export", "isabelle", "-o"]).arg(folder.path()).arg(path), b"");
    assert!(done.status == 2 && done.err.contains("with a parameter"), "{}", done.err);
}
