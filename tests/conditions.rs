//! Regions given by conditions and polygons, on roots that lie on their edges and corners.

use rootcert::{Certificate, CountOptions, Polynomial, Region, count, isolate};

type Point = (i64, i64);

/// Every Gaussian integer of a square is a root, and those on the diagonal are double.
fn grid() -> (Vec<Point>, Polynomial) {
    let mut roots: Vec<Point> = (-2..=2).flat_map(|x| (-2..=2).map(move |y| (x, y))).collect();
    roots.extend((-2..=2).map(|x| (x, x)));
    let factors: Vec<String> =
        roots.iter().map(|(x, y)| format!("(z - ({x}) - ({y})*i)")).collect();
    (roots, factors.join("*").parse().unwrap())
}

fn counted(p: &Polynomial, text: &str) -> usize {
    let region: Region = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
    let found = count(p, &region, CountOptions::default()).unwrap();
    assert_eq!((found.border, found.outside), (None, None));
    assert_eq!(Certificate::from_json(&found.certificate.to_json()).unwrap(), found.certificate);
    let again = count(p, &region.to_string().parse().unwrap(), CountOptions::default()).unwrap();
    assert_eq!(again.count, found.count, "{region}");
    found.count
}

#[test]
fn each_condition_counts_the_roots_that_meet_it() {
    let (roots, p) = grid();
    type Meaning = fn(i64, i64) -> bool;
    let conditions: [(&str, Meaning); 14] = [
        ("1 <= |z| <= 2", |x, y| (1..=4).contains(&(x * x + y * y))),
        ("Re z > 0 and Im z > 0", |x, y| x > 0 && y > 0),
        ("|z - 1/2 - i| > 1 or Im(z) = 2*Re(z) + 1", |x, y| {
            (2 * x - 1).pow(2) + 4 * (y - 1).pow(2) > 4 || y == 2 * x + 1
        }),
        ("|z-1| < |z+1|", |x, _| x > 0),
        ("|z - 2| >= 2|z + 1|", |x, y| (x - 2).pow(2) + y * y >= 4 * ((x + 1).pow(2) + y * y)),
        ("0 < arg z < pi/4", |x, y| 0 < y && y < x),
        ("not arg z > 0", |x, y| y < 0 || y == 0 && x > 0),
        ("|arg(z + 1)| >= 3pi/4", |x, y| x < -1 && y.abs() <= -1 - x),
        ("|Re z| + |Im z| <= 2", |x, y| x.abs() + y.abs() <= 2),
        ("¬ (cmod (z::complex) ≥ 1 ⟶ Re z < Im z)", |x, y| (x, y) != (0, 0) && x >= y),
        (r"\Re(iz) \le 1 \iff |2z - 2|^2 = 4", |x, y| (-y <= 1) == ((x - 1).pow(2) + y * y == 1)),
        ("z != 1 + i, |z| > -1", |x, y| (x, y) != (1, 1)),
        ("polygon:0,2,2+2i", |x, y| 0 < y && y < x && x < 2),
        ("false", |_, _| false),
    ];
    for (text, meaning) in conditions {
        assert_eq!(
            counted(&p, text),
            roots.iter().filter(|(x, y)| meaning(*x, *y)).count(),
            "{text}"
        );
    }
}

#[test]
fn every_angle_compares_as_the_argument_does() {
    for (x, y) in (-2..=2).flat_map(|x| (-2..=2).map(move |y| (x, y))) {
        let p: Polynomial = format!("z - ({x}) - ({y})*i").parse().unwrap();
        let eighths =
            (f64::from(y).atan2(f64::from(x)) * 4.0 / std::f64::consts::PI * 1e6).round() / 1e6;
        for n in -4..=4 {
            let at = f64::from(n);
            let meanings = [
                eighths < at,
                eighths <= at,
                eighths == at,
                eighths != at,
                eighths >= at,
                eighths > at,
            ];
            for (relation, holds) in ["<", "<=", "=", "!=", ">=", ">"].into_iter().zip(meanings) {
                let text = format!("arg z {relation} {n}*pi/4");
                assert_eq!(
                    counted(&p, &text),
                    usize::from(holds && (x, y) != (0, 0)),
                    "{text} at {x}, {y}"
                );
            }
        }
    }
}

/// By the crossings of a ray. A point on an edge is not inside.
fn is_inside(corners: &[Point], (x, y): Point) -> bool {
    let mut inside = false;
    for (&(a, b), &(c, d)) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let turn = (c - a) * (y - b) - (d - b) * (x - a);
        if turn == 0 && (a - x) * (c - x) + (b - y) * (d - y) <= 0 {
            return false;
        }
        inside ^= (b > y) != (d > y) && (turn > 0) == (d > b);
    }
    inside
}

#[test]
fn random_polygons_hold_the_roots_that_a_ray_says() {
    let (mut rng, (roots, p), mut simple) = (fastrand::Rng::with_seed(3), grid(), 0);
    while simple < 60 {
        let corners: Vec<Point> =
            (0..4 + simple % 5).map(|_| (rng.i64(-3..=3), rng.i64(-3..=3))).collect();
        let spelled: Vec<String> = corners.iter().map(|(x, y)| format!("{x}+({y})*i")).collect();
        let text = format!("polygon:{}", spelled.join(","));
        if text.parse::<Region>().is_ok() {
            simple += 1;
            assert_eq!(
                counted(&p, &text),
                roots.iter().filter(|root| is_inside(&corners, **root)).count(),
                "{text}"
            );
        }
    }
}

#[test]
fn irrational_roots_on_and_next_to_a_curve_are_told_apart() {
    let p: Polynomial = "(z^12 - 1)(z^5 - 1 - 10^-40)".parse().unwrap();
    for (text, expected) in
        [("|z| = 1", 12), ("|z| > 1", 5), ("|z| <= 1 and Re z >= 1/2", 5), ("Im z = 1/2", 2)]
    {
        assert_eq!(counted(&p, text), expected, "{text}");
    }
    let found = isolate(&p, &"Im z = 1/2".parse().unwrap(), Some(4)).unwrap();
    assert_eq!(
        found.roots.iter().map(|root| &root.approx[..]).collect::<Vec<_>>(),
        ["-0.8660+0.5000i", "0.8660+0.5000i"]
    );
    assert!(found.certificate.check().unwrap().contains("2 distinct roots"));
}

#[test]
fn what_is_no_line_or_circle_is_refused_for_its_cause() {
    for (text, cause) in [
        ("0 < x < 1", "not ordered"),
        ("Re z * Im z > 0", "a line or a circle"),
        ("|z - 1| + |z + 1| < 3", "a line or a circle"),
        ("|z^2 - 1| < 1", "a line or a circle"),
        ("|z|^2 < 2", "sqrt(2)"),
        ("arg z < pi/3", "multiple of pi/4"),
        ("arg z < 3pi/2", "from -pi to pi"),
        ("Re z < pi", "only stand in an angle"),
        ("polygon:0,1+i,1,i", "not simple"),
        ("polygon:0,1,2", "not simple"),
        ("polygon:0,1", "three"),
    ] {
        let error = text.parse::<Region>().unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}
