//! The sequences that count the roots at one place, and on every cell where the same coefficients vanish.

use num_traits::One;

use super::OnCell;
use super::image::{image, shifted};
use super::place::Place;
use super::sequence::{Generic, Sequence, Term};
use super::signs::Signs;
use crate::algebra::{GaussPoly, Gaussian, Int, IntPoly};
use crate::certificate::witness;
use crate::real::sign_table::Table;
use crate::real::signs::{alternated, variations};
use crate::region::{Shape, Span, Tally};

pub(super) struct Case<'a> {
    shape: &'a Shape,
    distinct: bool,
    /// The family's coefficients up to the last one that does not vanish, and the others.
    kept: &'a [GaussPoly],
    vanishing: &'a [GaussPoly],
    rotation: Gaussian,
    /// That of the image's two parts, and then the chain of common divisors.
    sequences: Vec<Sequence>,
}

impl<'a> Case<'a> {
    pub fn new(
        family: &'a [GaussPoly],
        shape: &'a Shape,
        distinct: bool,
        place: &Place,
        generic: &mut Generic,
    ) -> Case<'a> {
        let stays = |c: &GaussPoly| !place.is_root_of(&c.re()) || !place.is_root_of(&c.im());
        let (kept, vanishing) =
            family.split_at(family.iter().rposition(stays).map_or(0, |k| k + 1));
        let mut case =
            Case { shape, distinct, kept, vanishing, rotation: One::one(), sequences: vec![] };
        if kept.is_empty() || matches!(shape, Shape::Interval(interval) if interval.span.is_empty())
        {
            return case;
        }
        let image = image(kept, shape);
        if image.iter().rfind(|c| stays(c)).is_some_and(|leading| place.is_root_of(&leading.re())) {
            case.rotation = Gaussian::i();
        }
        let turned = image.iter().map(|c| c.scaled(&case.rotation));
        let (u, v) = turned.map(|c| (c.re(), c.im())).unzip();
        case.sequences.push(Sequence::new(u, v, place, generic));
        while let Some(common) = case.sequences.last().map(Sequence::last).filter(|g| g.len() > 1)
            && !(distinct && case.sequences.len() == 2)
        {
            let derivative =
                common.iter().enumerate().skip(1).map(|(k, c)| c.scaled(&Int::from(k)));
            let next = Sequence::new(common.to_vec(), derivative.collect(), place, generic);
            case.sequences.push(next);
        }
        case
    }

    fn terms(&self) -> impl Iterator<Item = &Term> {
        self.sequences.iter().flat_map(|sequence| &sequence.terms)
    }

    fn must_vanish(&self) -> Vec<IntPoly> {
        let of_family = self.vanishing.iter().flat_map(|c| [c.re(), c.im()]);
        of_family.chain(self.terms().flat_map(|term| term.vanishing.clone())).collect()
    }

    fn must_not_vanish(&self) -> impl Iterator<Item = &IntPoly> {
        self.terms().flat_map(|term| term.coefficients.last().into_iter().chain(&term.divisor))
    }

    /// Whether t ranges over (0, ∞), and not over the whole line.
    fn is_on_half_line(&self) -> bool {
        matches!(self.shape, Shape::Interval(interval) if interval.span != Span::LINE)
    }

    /// Those whose signs are needed whatever the cell.
    pub fn polynomials(&self) -> Vec<IntPoly> {
        let mut all = self.must_vanish();
        all.extend(self.kept.last().into_iter().flat_map(|c| [c.re(), c.im()]));
        all.extend(self.must_not_vanish().cloned());
        if self.is_on_half_line() {
            all.extend(self.terms().filter_map(|term| term.coefficients.first().cloned()));
        }
        all
    }

    /// For each cell, whether the sequences are true there.
    pub fn serves(&self, signs: &mut Signs) -> Vec<bool> {
        let mut served = match self.kept.last() {
            Some(leading) => signs.vanishes(leading).into_iter().map(|is_zero| !is_zero).collect(),
            None => vec![true; signs.cells()],
        };
        let vanishing = self.must_vanish();
        let conditions = vanishing.iter().map(|q| (q, true));
        for (q, is_zero) in conditions.chain(self.must_not_vanish().map(|q| (q, false))) {
            served
                .iter_mut()
                .zip(signs.of(q))
                .for_each(|(served, sign)| *served &= (sign == 0) == is_zero);
        }
        served
    }

    /// Fills in the roots on the cells that have this case, which has this position.
    pub fn count(&self, position: usize, all: &mut [OnCell], signs: &mut Signs) {
        let Some(degree) = self.kept.len().checked_sub(1) else { return };
        let is_own = |k: &usize| matches!(all[*k], OnCell::Counted(case, _) if case == position);
        let cells: Vec<usize> = (0..all.len()).filter(is_own).collect();
        let indices: Vec<Vec<isize>> =
            self.sequences.iter().map(|sequence| self.index(sequence, &cells, signs)).collect();
        let at_ends = self.at_closed_ends(&cells, signs);
        for (k, &cell) in cells.iter().enumerate() {
            let on_range = indices.iter().skip(1).map(|index| index[k]).sum::<isize>() as usize;
            let tally = if let Shape::Interval(_) = self.shape {
                Tally { inside: on_range + at_ends[k], ..Tally::default() }
            } else {
                let off_border = self.sequences[0].terms[0].coefficients.len() - 1 - on_range;
                let inside = (off_border as isize - indices[0][k]) as usize / 2;
                Tally { inside, border: degree - off_border, outside: off_border - inside }
            };
            all[cell] = OnCell::Counted(position, Some(tally));
        }
    }

    fn at_closed_ends(&self, cells: &[usize], signs: &mut Signs) -> Vec<usize> {
        let mut counts = vec![0; cells.len()];
        let Shape::Interval(interval) = self.shape else { return counts };
        for end in interval.closed_ends() {
            let stays = |signs: &mut Signs, c: &GaussPoly| {
                signs.vanishes(c).into_iter().map(|is_zero| i8::from(!is_zero)).collect()
            };
            let found = signs.first_not_zero(&shifted(self.kept, end), cells, stays);
            for (count, (multiplicity, _)) in counts.iter_mut().zip(found) {
                *count += if self.distinct { multiplicity.min(1) } else { multiplicity };
            }
        }
        counts
    }

    /// The Cauchy index on each of the cells, by Sturm's theorem.
    fn index(&self, sequence: &Sequence, cells: &[usize], signs: &mut Signs) -> Vec<isize> {
        let mut rows: Vec<Vec<Row>> = vec![Vec::new(); cells.len()];
        for term in &sequence.terms {
            let leading = signs.of(term.coefficients.last().unwrap_or(&IntPoly::zero()));
            let divisor = term.divisor.as_ref().map(|divisor| signs.of(divisor));
            let lowest = self
                .is_on_half_line()
                .then(|| signs.first_not_zero(&term.coefficients, cells, Signs::of));
            for (k, (&cell, rows)) in cells.iter().zip(&mut rows).enumerate() {
                let turn = match &rows[..] {
                    [.., before, last] => before.turn * last.leading.pow(term.rounds as u32 % 2),
                    _ => 1,
                };
                let at_minus_infinity = alternated(leading[cell], term.coefficients.len() + 1);
                rows.push(Row {
                    turn: turn * divisor.as_ref().map_or(1, |signs| signs[cell]),
                    start: lowest.as_ref().map_or(at_minus_infinity, |lowest| lowest[k].1),
                    leading: leading[cell],
                });
            }
        }
        let index = |rows: &Vec<Row>| {
            let changes =
                |end: fn(&Row) -> i8| variations(rows.iter().map(|row| row.turn * end(row)));
            changes(|row| row.start) as isize - changes(|row| row.leading) as isize
        };
        rows.iter().map(index).collect()
    }

    pub fn witness(&self, table: &Table) -> witness::Case {
        let term = |term: &Term| witness::CaseTerm {
            length: term.coefficients.len(),
            divisor: term.divisor.as_ref().map(|divisor| table.position(divisor)),
        };
        let sequence = |sequence: &Sequence| witness::CaseSequence {
            multiplier: sequence.multiplier.clone(),
            terms: sequence.terms.iter().map(term).collect(),
        };
        let sequences = self.sequences.iter().map(sequence).collect();
        witness::Case::BySequences {
            length: self.kept.len(),
            rotation: self.rotation.clone(),
            sequences,
        }
    }
}

/// The signs of one term on one cell.
#[derive(Clone)]
struct Row {
    /// The sign that makes it a term of the signed remainder sequence.
    turn: i8,
    start: i8,
    leading: i8,
}
