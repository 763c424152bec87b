//! Where a formula and each of its comparisons hold, one line of the picture for each.

use plotters::prelude::{Circle, Color, PathElement, RGBColor, Text, WHITE};

use super::{BLUE, Canvas, Drawn, FONT, GREY, LINE, ORANGE, chart, extent, float, pixels, view};
use crate::algebra::Polynomial;
use crate::certificate::formula::FormulaClaim;
use crate::error::Result;
use crate::formula::Truth;
use crate::real::sign_table::{Cell, Table};
use crate::region::Interval;

/// The most comparisons that get a line, and the most characters of their names.
const MOST_ROWS: usize = 12;
const MOST_CHARACTERS: usize = 68;

struct Row {
    name: String,
    colour: RGBColor,
    /// For each cell.
    holds: Vec<bool>,
}

pub(super) struct Rows {
    rows: Vec<Row>,
    /// For each cell, where it is if it is a point.
    points: Vec<Option<f64>>,
    ends: [Option<f64>; 2],
}

impl Rows {
    pub fn new(claim: &FormulaClaim, p: &Polynomial, interval: &Interval) -> Result<Rows> {
        let p = matches!(claim, FormulaClaim::Count { .. }).then(|| p.0.cleared().re());
        let table = Table::new(claim.formula(), interval, p.as_ref())?;
        let row = |name: String, colour, values: &[Truth]| Row {
            name,
            colour,
            holds: values.iter().map(|value| *value == Truth::True).collect(),
        };
        let mut rows = vec![row(claim.formula().to_string(), BLUE, &table.values)];
        if let Some(p) = &p {
            let holds = table.multiplicities(p).iter().map(|times| *times > 0).collect();
            rows.push(Row { name: "the roots of P".to_owned(), colour: ORANGE, holds });
        }
        let atoms = claim.formula().0.atoms();
        if atoms.len() > 1 {
            let named = atoms.iter().zip(&table.rows).take(MOST_ROWS);
            rows.extend(named.map(|(atom, values)| row(atom.to_string(), GREY, values)));
        }
        let point = |cell: &Cell| match cell {
            Cell::End(x) => Some(float(x)),
            Cell::Gap(_) => None,
            Cell::Root(k) => Some(float(table.bracket(*k).ends()[0])),
        };
        let ends = [&interval.span.from, &interval.span.to].map(|end| end.as_ref().map(float));
        Ok(Rows { rows, points: table.cells.list.iter().map(point).collect(), ends })
    }

    pub fn height(&self) -> u32 {
        120 + 52 * self.rows.len() as u32
    }

    pub fn draw(&self, canvas: &Canvas) -> Drawn {
        let (middle, reach) = extent(self.points.iter().chain(&self.ends).flatten().copied());
        let window = view(middle, reach)?;
        let upright = -0.5..self.rows.len() as f64 - 0.3;
        let chart = chart(canvas, [window.clone(), upright], ["x", ""], 0)?;
        let point = |cell: Option<usize>| *self.points.get(cell?)?;
        for (rank, Row { name, colour, holds }) in self.rows.iter().enumerate() {
            let at = |x: f64| chart.backend_coord(&(x, (self.rows.len() - 1 - rank) as f64));
            let (left, level) = at(window.start);
            canvas.draw(&Text::new(
                abridged(name),
                (left + pixels(8), level - pixels(26)),
                FONT,
            ))?;
            let (mut dots, mut next) = (Vec::new(), 0);
            for run in holds.chunk_by(|a, b| a == b) {
                let (first, last) = (next, next + run.len() - 1);
                next += run.len();
                if !run[0] {
                    continue;
                }
                let from = point(Some(first)).or(point(first.checked_sub(1))).or(self.ends[0]);
                let to = point(Some(last)).or(point(Some(last + 1))).or(self.ends[1]);
                let line = [from.unwrap_or(window.start), to.unwrap_or(window.end)].map(at);
                canvas.draw(&PathElement::new(line, colour.stroke_width(2 * LINE)))?;
                let is_closed = [first, last].map(|cell| self.points[cell].is_some());
                dots.extend(
                    [from, to].into_iter().zip(is_closed).filter_map(|(x, c)| Some((x?, c))),
                );
            }
            for (x, is_closed) in dots {
                canvas.draw(&Circle::new(at(x), pixels(6), colour.filled()))?;
                if !is_closed {
                    canvas.draw(&Circle::new(at(x), pixels(4), WHITE.filled()))?;
                }
            }
        }
        let key = "Where each holds. A hollow end is left out.";
        canvas.draw(&Text::new(key, (pixels(88), pixels(20)), FONT))?;
        Ok(canvas.present()?)
    }
}

fn abridged(name: &str) -> String {
    match name.len() {
        ..=MOST_CHARACTERS => name.to_owned(),
        length => format!("{} … {}", &name[..MOST_CHARACTERS - 20], &name[length - 17..]),
    }
}
