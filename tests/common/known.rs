//! Random questions about polynomials that are built from known roots.
//!
//! Roots and regions are drawn from one small grid, so many roots are on ends, borders and corners.

use std::cmp::Ordering;

use fastrand::Rng;
use rootcert::{BigRational, Complex, CountOptions, Method, Polynomial, Region};

pub type Point = Complex<BigRational>;

#[derive(Debug)]
pub struct Known {
    /// A product of linear factors, as text.
    pub polynomial: String,
    pub region: String,
    /// Each distinct root, its multiplicity, and whether it is inside (`Greater`), on the border
    /// of a complex region (`Equal`) or neither (`Less`).
    pub roots: Vec<(Point, usize, Ordering)>,
}

pub fn ratio(top: i32, bottom: i32) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

fn coordinate(rng: &mut Rng) -> BigRational {
    if rng.u8(..6) == 0 { ratio(rng.i32(-7..=7), 5) } else { ratio(rng.i32(-3..=3), 2) }
}

fn point(rng: &mut Rng) -> Point {
    Point::new(coordinate(rng), coordinate(rng))
}

fn text(z: &Point) -> String {
    format!("({}+({})*i)", z.re, z.im)
}

fn sorted(rng: &mut Rng) -> [BigRational; 2] {
    let mut pair = [coordinate(rng), coordinate(rng)];
    pair.sort();
    pair
}

/// A region's spelling, some points on its border, and where any point lies.
type Drawn = (String, Vec<Point>, Box<dyn Fn(&Point) -> Ordering>);

fn interval(rng: &mut Rng) -> Drawn {
    let [a, b] = sorted(rng);
    let ends = vec![a.clone().into(), b.clone().into()];
    let [left, right] =
        [(); 2].map(|()| rng.choice(["open", "open", "closed", "closed", "infinite"]).unwrap());
    let from = if left == "infinite" { "-inf".to_owned() } else { a.to_string() };
    let to = if right == "infinite" { "inf".to_owned() } else { b.to_string() };
    let (open, close) =
        (if left == "closed" { '[' } else { '(' }, if right == "closed" { ']' } else { ')' });
    let side = move |z: &Point| {
        let above = left == "infinite" || a < z.re || left == "closed" && a == z.re;
        let below = right == "infinite" || z.re < b || right == "closed" && b == z.re;
        if z.im == ratio(0, 1) && above && below { Ordering::Greater } else { Ordering::Less }
    };
    (format!("{open}{from},{to}{close}"), ends, Box::new(side))
}

fn half_plane(rng: &mut Rng) -> Drawn {
    let named = [("upper", 1, 0), ("lower", -1, 0), ("left", 0, 1), ("right", 0, -1)];
    let (name, re, im) = rng.choice(named).unwrap();
    let (mut a, mut step) = (Point::from(ratio(0, 1)), Point::new(ratio(re, 1), ratio(im, 1)));
    let mut spelling = name.to_owned();
    if rng.bool() {
        (a, step) = (point(rng), step * Point::new(ratio(1, 1), coordinate(rng)));
        spelling = format!("half:{},{}", text(&a), text(&(&a + &step)));
    }
    let on_line = (0..4).map(|_| &a + &step * coordinate(rng)).collect();
    (spelling, on_line, Box::new(move |z| ((z - &a) / &step).im.cmp(&ratio(0, 1))))
}

fn disc(rng: &mut Rng) -> Drawn {
    let centre = if rng.bool() { point(rng) } else { ratio(0, 1).into() };
    let radius = ratio(rng.i32(0..=4), 2);
    let turns = [(5, 0), (-5, 0), (0, 5), (3, 4), (-4, -3)]
        .map(|(x, y)| Point::new(ratio(x, 5), ratio(y, 5)));
    let on_circle = turns.iter().map(|turn| &centre + turn * &radius).collect();
    let spelling = format!("disc:{},{radius}", text(&centre));
    (spelling, on_circle, Box::new(move |z| (&radius * &radius).cmp(&(z - &centre).norm_sqr())))
}

fn rectangle(rng: &mut Rng) -> Drawn {
    let ([x0, x1], [y0, y1]) = (sorted(rng), sorted(rng));
    let (xs, ys) = (
        [x0.clone(), (&x0 + &x1) / ratio(2, 1), x1.clone()],
        [y0.clone(), coordinate(rng), y1.clone()],
    );
    let marked: Vec<Point> =
        xs.iter().flat_map(|x| ys.iter().map(|y| Point::new(x.clone(), y.clone()))).collect();
    let spelling = format!("rect:{},{}", text(&marked[0]), text(&marked[8]));
    let side =
        move |z: &Point| z.re.cmp(&x0).min(x1.cmp(&z.re)).min(z.im.cmp(&y0)).min(y1.cmp(&z.im));
    (spelling, marked, Box::new(side))
}

impl Known {
    pub fn on_interval(rng: &mut Rng) -> Known {
        let region = interval(rng);
        Known::with_roots(rng, region)
    }

    pub fn in_complex_region(rng: &mut Rng) -> Known {
        let region = [half_plane, disc, rectangle, rectangle][rng.usize(..4)](rng);
        Known::with_roots(rng, region)
    }

    fn with_roots(rng: &mut Rng, (region, marked, side): Drawn) -> Known {
        let real = rng.bool();
        let mut roots: Vec<(Point, usize, Ordering)> = Vec::new();
        for _ in 0..rng.usize(0..=5) {
            let root = match rng.u8(..3) {
                0 => rng.choice(&marked).unwrap().clone(),
                1 => coordinate(rng).into(),
                _ => point(rng),
            };
            let multiplicity = rng.choice([1, 1, 1, 2, 3]).unwrap();
            for z in real.then(|| root.conj()).into_iter().chain([root]) {
                if roots.iter().all(|(other, ..)| *other != z) {
                    roots.push((z.clone(), multiplicity, side(&z)));
                }
            }
        }
        let leads: &[&str] =
            if real { &["1", "-1", "-3/7", "12"] } else { &["1", "i", "-2/3", "(1-2i)"] };
        let factors =
            roots.iter().map(|(z, multiplicity, _)| format!("*(x-{})^{multiplicity}", text(z)));
        Known {
            polynomial: rng.choice(leads).unwrap().to_string() + &factors.collect::<String>(),
            region,
            roots,
        }
    }

    pub fn question(&self) -> (Polynomial, Region) {
        (self.polynomial.parse().unwrap(), self.region.parse().unwrap())
    }

    /// The roots inside, on the border and outside.
    pub fn tally(&self, distinct: bool) -> [usize; 3] {
        [Ordering::Greater, Ordering::Equal, Ordering::Less].map(|place| {
            let there = self.roots.iter().filter(|(.., side)| *side == place);
            there.map(|(_, multiplicity, _)| if distinct { 1 } else { *multiplicity }).sum()
        })
    }
}

/// Every way to count in a region: whether roots are distinct, and the options.
pub fn every_method(region: &Region) -> Vec<(bool, CountOptions)> {
    use Method::*;
    let methods: &[Method] = match region.is_interval() {
        true => &[Auto, Sturm, ExtendedSturm, SquareFree, Descartes],
        false => &[Auto, CauchyIndex, CollinsKrandick, Inclusion],
    };
    let pairs = methods.iter().flat_map(|method| [(true, *method), (false, *method)]);
    let options =
        |(distinct, method)| (distinct, CountOptions::default().distinct(distinct).method(method));
    pairs.filter(|pair| *pair != (false, Sturm)).map(options).collect()
}
