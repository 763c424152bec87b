//! The Routh table of a family, with the condition from each row. It illustrates, and proves nothing.

use num_traits::One;

use super::page::{self, Page};
use crate::algebra::gcd::{exact_quotient, gcd};
use crate::algebra::{GaussPoly, Gaussian, Int, IntPoly, Ring, number};
use crate::certificate::parameter::{FamilyClaim, Ranges, Side};
use crate::parameter::image;
use crate::questions::pieces::{as_condition, where_true};
use crate::real::sign_table::Table;
use crate::region::{Interval, Shape};

/// The highest degree that gets a table, and the most columns that are shown.
const MOST_DEGREE: usize = 24;
const MOST_COLUMNS: usize = 4;

/// A quotient of polynomials in K, in lowest terms. The denominator has a positive leading coefficient.
#[derive(Clone)]
struct Entry([IntPoly; 2]);

impl Entry {
    fn new(above: IntPoly, below: IntPoly) -> Entry {
        let common = gcd(&above, &below);
        let both = [above, below].map(|part| exact_quotient(&part, &common));
        let content = number::content(both.iter().flat_map(IntPoly::coefficients));
        let divisor = content * both[1].leading().signum();
        Entry(both.map(|part| part.map(|c| c / &divisor)))
    }

    /// The entry less `factor` times `other`.
    fn less(&self, factor: &Entry, other: &Entry) -> Entry {
        let [above, below] = [0, 1].map(|k| &factor.0[k] * &other.0[k]);
        Entry::new(&(&self.0[0] * &below) - &(&above * &self.0[1]), &self.0[1] * &below)
    }

    fn text(&self) -> String {
        let [above, below] = self.0.each_ref().map(|part| page::real(part, "K"));
        let bracketed = |text: String, marks: &[char]| {
            if text.contains(marks) { format!("({text})") } else { text }
        };
        if below == "1" {
            above
        } else {
            format!("{}/{}", bracketed(above, &[' ']), bracketed(below, &[' ', '*']))
        }
    }
}

/// The rows from the highest power down, as far as the first that begins with 0.
fn rows(coefficients: &[IntPoly], denominator: &Int) -> Vec<Vec<Entry>> {
    let entry = |c: &IntPoly| Entry::new(c.clone(), IntPoly::constant(denominator.clone()));
    let row =
        |skipped: usize| coefficients.iter().rev().skip(skipped).step_by(2).map(entry).collect();
    let mut rows: Vec<Vec<Entry>> = vec![row(0), row(1)];
    while let [.., a, b] = &rows[..]
        && rows.len() < coefficients.len()
        && !b[0].0[0].is_zero()
    {
        let ratio = Entry::new(&a[0].0[0] * &b[0].0[1], &a[0].0[1] * &b[0].0[0]);
        let next =
            |k: usize| b.get(k).map_or_else(|| a[k].clone(), |below| a[k].less(&ratio, below));
        rows.push((1..a.len()).map(next).collect());
    }
    rows
}

/// Where an entry has the sign of the leading coefficient, neither being 0.
fn condition(entry: &Entry, leading: &IntPoly, over: &Interval) -> String {
    let (parts, mut table) =
        ([entry.0[0].clone(), entry.0[1].clone(), leading.clone()], Table::over(over));
    let signs = table
        .require(&parts)
        .ok()
        .and_then(|()| parts.iter().map(|part| table.signs(part)).collect());
    let Some::<Vec<Vec<i8>>>(signs) = signs else { return String::new() };
    let holds =
        (0..signs[0].len()).map(|cell| signs.iter().map(|column| column[cell]).product::<i8>() > 0);
    as_condition(&where_true(&table, holds, None).0, "K")
}

/// The polynomial in w = it whose roots in the left half-plane match the image's in the upper one, or
/// for `Outside` in the lower one, if it is real.
fn in_w(image: Vec<GaussPoly>, side: Side) -> Option<Vec<IntPoly>> {
    let step = if side == Side::Inside { -Gaussian::i() } else { Gaussian::i() };
    let (mut power, mut coefficients) = (Gaussian::one(), Vec::new());
    for c in image {
        coefficients.push(Some(c.scaled(&power)).filter(GaussPoly::is_real)?.re());
        power = power.times(&step);
    }
    Some(coefficients)
}

impl Page {
    pub(super) fn routh_table(&mut self, claim: &FamilyClaim, shape: &Shape) {
        let (family, Shape::Interval(over)) = (&claim.family, &claim.over) else { return };
        let degree = family.degrees()[0];
        if matches!(shape, Shape::Interval(_)) || !(1..=MOST_DEGREE).contains(&degree) {
            return;
        }
        let side = if let Ranges::All { all, .. } = claim.ranges { all } else { Side::Inside };
        let Some(coefficients) = in_w(image(&family.cleared(), shape), side) else { return };
        let leading = &coefficients[degree];
        if leading.is_zero() {
            return;
        }
        let is_own = shape.name() == Some("left") && side == Side::Inside;
        let (variable, subject) = match (is_own, side) {
            (true, _) => ("x", "P"),
            (_, Side::Inside) => ("w", "P in a variable w, whose left half-plane is the region"),
            (_, Side::Outside) => {
                ("w", "P in a variable w, whose left half-plane is the outside of the region")
            }
        };
        self.say(format!(
            "This is the Routh table of {subject}. Where its first entry is not 0, all roots lie in the left half-plane \
             exactly if the whole first column has that entry's sign. Each row says where its own entry does."
        ));
        let rows = rows(&coefficients, &number::common_denominator(family.numbers()));
        let columns = rows[0].len().min(MOST_COLUMNS);
        let name = |k: usize| format!("{variable}^{}", degree - k);
        let heading: Vec<&str> = ["row"].into_iter().chain(vec![""; columns]).collect();
        self.table(&heading, rows.len(), |k| {
            let cell = |column: usize| match rows[k].get(column) {
                Some(_) if column + 1 == MOST_COLUMNS && rows[k].len() > MOST_COLUMNS => {
                    "...".to_owned()
                }
                entry => entry.map(Entry::text).unwrap_or_default(),
            };
            [name(k)].into_iter().chain((0..columns).map(cell)).collect()
        });
        self.table(&["row", "condition"], rows.len(), |k| {
            vec![name(k), condition(&rows[k][0], leading, over)]
        });
    }
}
