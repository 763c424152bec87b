//! The search on one side of the pivot: bisection, sampling and Newton's step.

use std::sync::atomic::{AtomicUsize, Ordering};

use dashu_base::BitTest;

use super::node::{MARGIN, Node};
use super::piece::{Piece, Solved};
use super::trust::Trust;
use super::{THREAD_COST, overlap};
use crate::algebra::bernstein::{Bernstein, Cell, Sampler};
use crate::algebra::evaluate::{self, dyadic, shifted};
use crate::algebra::{Int, IntPoly, Rat, progress};
use crate::real::signs::variations;
use crate::region::Span;

/// Newton's step is tried each time that this many halvings in a row have kept the bound.
const STREAK: usize = 3;
/// A step that saves fewer halvings than this is not worth a new expansion.
const LEAST_ZOOM: usize = 6;
/// How deep searches on other threads may nest.
const MOST_FORKS: usize = 8;

/// A map from t in (0, 1) to the positive x below the pivot, or to those above it.
pub(super) struct Chart<'a> {
    q: &'a IntPoly,
    /// The points of interest. Cells that miss them are dropped.
    wanted: &'a Span,
    trust: &'a Trust,
    /// q below the pivot, where x = 2^`scale`·t. Its reversal above, where 1/x = 2^`scale`·t.
    local: &'a IntPoly,
    scale: isize,
    inverted: bool,
    /// The cells that were split, and those of them that are settled.
    made: AtomicUsize,
    done: AtomicUsize,
}

/// A clear node to search, and how many halvings in a row have kept its parent's bound.
struct Search {
    node: Node,
    parent_bound: usize,
    streak: usize,
}

/// A step that leaves one more result on the stack of results.
enum Task {
    Search(Search),
    Known(Solved),
    /// Takes the last `parts` results, which cover a cell whose Descartes bound lies in `bounds`.
    Unite {
        parts: usize,
        bounds: (usize, usize),
    },
}

impl<'a> Chart<'a> {
    /// The pieces below 2^`pivot`, which is a root or not. q(0) must not be 0.
    pub fn below(q: &IntPoly, wanted: &Span, trust: &Trust, pivot: isize, is_root: bool) -> Solved {
        Chart::new(q, wanted, trust, q, pivot, false).search(is_root)
    }

    /// The pieces above 2^`pivot`.
    pub fn above(q: &IntPoly, wanted: &Span, trust: &Trust, pivot: isize, is_root: bool) -> Solved {
        let reversal = IntPoly::new(q.coefficients().iter().rev().cloned().collect());
        Chart::new(q, wanted, trust, &reversal, -pivot, true).search(is_root)
    }

    fn new(
        q: &'a IntPoly,
        wanted: &'a Span,
        trust: &'a Trust,
        local: &'a IntPoly,
        scale: isize,
        inverted: bool,
    ) -> Self {
        Chart { q, wanted, trust, local, scale, inverted, made: 0.into(), done: 0.into() }
    }

    fn search(&self, pivot_is_root: bool) -> Solved {
        if !overlap(&self.span(&Cell::UNIT), self.wanted) {
            return Solved::default();
        }
        let b = Bernstein::rough(self.local, self.scale);
        let mut node = Node { cell: Cell::UNIT, b, root_at: [false, pivot_is_root] };
        let mut bits = 0;
        while !node.is_clear() {
            if !self.trust.allows_hard_step() {
                return Solved::default();
            }
            self.sharpen(&mut node, &mut bits);
        }
        self.solve(Search { node, parent_bound: usize::MAX, streak: 0 }, MOST_FORKS)
    }

    /// The argument of `local` at t = `numerator`/2^`depth`.
    fn argument(&self, numerator: Int, depth: usize) -> Rat {
        dyadic(numerator, self.scale - depth as isize)
    }

    /// The x at t = `numerator`/2^`depth`. `None` is infinity.
    fn point(&self, numerator: Int, depth: usize) -> Option<Rat> {
        let y = self.argument(numerator, depth);
        if self.inverted { (!y.is_zero()).then(|| Rat::ONE / y) } else { Some(y) }
    }

    /// From the order of t to the order of x.
    fn ordered<T>(&self, [first, second]: [T; 2]) -> [T; 2] {
        if self.inverted { [second, first] } else { [first, second] }
    }

    fn span(&self, cell: &Cell) -> Span {
        let [from, to] = self.ordered([0u8, 2].map(|k| self.point(&cell.start + k, cell.depth)));
        Span { from, to }
    }

    /// Expands the node afresh, with at least twice the `bits` that were last used for it.
    fn sharpen(&self, node: &mut Node, bits: &mut isize) {
        let largest = node.b.largest();
        // Where doubles fail at once, the cancellation is commonly a bit or two for each degree.
        let degree = if node.cell.depth == 1 { self.q.degree() as isize } else { 0 };
        *bits = (2 * (*bits).max(largest - node.b.unit()).max(MARGIN)).max(degree + degree / 2);
        node.b = Bernstein::expand(self.local, self.scale, &node.cell, largest - *bits);
    }

    /// The pieces that cover the wanted part of a search's cell, from left to right.
    ///
    /// The tree of cells is as deep as the roots are close, so it is walked with a stack of tasks.
    /// Only handing a half to another thread nests calls, and that happens at most `forks` deep.
    fn solve(&self, search: Search, forks: usize) -> Solved {
        let (mut tasks, mut solved) = (vec![Task::Search(search)], Vec::new());
        while let Some(task) = tasks.pop() {
            if self.trust.has_stopped() {
                return Solved::default();
            }
            match task {
                Task::Known(part) => solved.push(part),
                Task::Unite { parts, bounds } => {
                    let parts = solved.split_off(solved.len() - parts);
                    solved.push(Solved::union(parts, bounds, self.q));
                    self.done.fetch_add(1, Ordering::Relaxed);
                }
                Task::Search(search) => tasks.extend(self.plan(search, forks).into_iter().rev()),
            }
        }
        solved.pop().unwrap_or_default()
    }

    /// The tasks that a search comes to, in the order in which they are to be done.
    fn plan(&self, Search { node, parent_bound, streak }: Search, forks: usize) -> Vec<Task> {
        let span = self.span(&node.cell);
        if !overlap(&span, self.wanted) {
            return vec![Task::Known(Solved::default())];
        }
        let bounds @ (_, bound) = node.bounds();
        let [first_sign, last_sign] = self.ordered(node.end_signs());
        if bound <= 1 {
            return vec![Task::Known(Piece::plain(span, first_sign, last_sign).into())];
        }
        if let Some(runs) = self.sample(&node, bound) {
            return vec![Task::Known(Piece { span, first_sign, runs }.into())];
        }
        let made = self.made.fetch_add(1, Ordering::Relaxed) + 1;
        progress::report("subdividing", self.done.load(Ordering::Relaxed), made);
        let streak = if bound == parent_bound { streak + 1 } else { 0 };
        let cluster =
            if streak > 0 && streak % STREAK == 0 { self.zoom(&node, bound) } else { None };
        if cluster.is_some() && !self.trust.allows_hard_step() {
            return Vec::new();
        }
        let mut tasks = match cluster {
            None => self.bisect(node, bound, streak, forks),
            Some(mut inner) => {
                drop(node);
                while let Some(closer) = self.zoom(&inner, bound) {
                    inner = closer;
                }
                // The inner cell has the whole bound, which leaves 0 for either side of it.
                let Span { from, to } = self.span(&inner.cell);
                let side = |from, to, sign| {
                    let span = Span { from, to };
                    (!span.is_empty() && overlap(&span, self.wanted))
                        .then(|| Task::Known(Piece::plain(span, sign, sign).into()))
                };
                let right = to.and_then(|to| side(Some(to), span.to, last_sign));
                let left = side(span.from, from, first_sign);
                inner.trim();
                let inner = Task::Search(Search { node: inner, parent_bound: bound, streak: 0 });
                left.into_iter().chain([inner]).chain(right).collect()
            }
        };
        tasks.push(Task::Unite { parts: tasks.len(), bounds });
        tasks
    }

    /// A task for each half of the node. Two costly ones are done at once, side by side.
    fn bisect(&self, mut node: Node, bound: usize, streak: usize, forks: usize) -> Vec<Task> {
        let (mut bits, mut on_root) = (0, None);
        let halves = loop {
            let [left, right] = node.b.halves();
            let middle = || self.argument(&node.cell.start + 1u8, node.cell.depth);
            let on_root = right.sign(0) == 0
                && *on_root.get_or_insert_with(|| evaluate::is_root(self.local, &middle()));
            let [left_cell, right_cell] = node.cell.halves();
            let halves = [
                Node { cell: left_cell, b: left, root_at: [node.root_at[0], on_root] },
                Node { cell: right_cell, b: right, root_at: [on_root, node.root_at[1]] },
            ];
            let is_clear = halves.iter().all(Node::is_clear);
            if (on_root || !is_clear) && !self.trust.allows_hard_step() {
                return Vec::new();
            }
            if is_clear {
                break halves;
            }
            self.sharpen(&mut node, &mut bits);
        };
        let cost = node.b.cost().saturating_mul(4 * bound);
        drop(node);
        let [left, right] = self.ordered(halves).map(|mut node| {
            node.trim();
            Search { node, parent_bound: bound, streak }
        });
        let is_open = |search: &Search| search.node.bounds().1 > 1;
        if forks == 0 || cost < THREAD_COST || !is_open(&left) || !is_open(&right) {
            return vec![Task::Search(left), Task::Search(right)];
        }
        let (left, right) =
            rayon::join(|| self.solve(left, forks - 1), || self.solve(right, forks - 1));
        vec![Task::Known(left), Task::Known(right)]
    }

    /// Looks for `bound` sign changes on ever finer grids, and gives the plainest point of each run.
    fn sample(&self, node: &Node, bound: usize) -> Option<Vec<Option<Rat>>> {
        let [first, last] = node.end_sizes();
        if node.b.largest() - first.max(last) > 60 {
            return None;
        }
        let sampler = Sampler::new(&node.b, first.min(last));
        // Points that are unlikely to be roots tell whether doubles are enough on this cell.
        if [331, 677].iter().any(|&k| sampler.sign(k, 1009) == 0) {
            return None;
        }
        let (mut signs, mut levels) = (node.end_signs().to_vec(), 0);
        loop {
            let gaps = 2 * (signs.len() - 1);
            let sign =
                |k: usize| if k.is_multiple_of(2) { signs[k / 2] } else { sampler.sign(k, gaps) };
            signs = (0..=gaps).map(sign).collect();
            levels += 1;
            let found = variations(signs.iter().copied());
            if found == bound {
                break;
            }
            // A point in doubt may well be a root. Unevenly spread roots are left to halving.
            let hoped = found + signs.iter().filter(|sign| **sign == 0).count();
            let expected = if gaps < 2 * bound { gaps / 4 } else { bound - bound / 16 };
            if hoped + 2 < expected || gaps >= 4 * bound {
                return None;
            }
        }
        let mut runs: Vec<Option<usize>> = vec![None];
        let (gaps, mut current) = (signs.len() - 1, signs[0]);
        for (k, &sign) in signs.iter().enumerate().skip(1).filter(|(_, sign)| **sign != 0) {
            if std::mem::replace(&mut current, sign) != sign {
                runs.push(None);
            }
            let best = runs.last_mut()?;
            if k < gaps && best.is_none_or(|best| k.trailing_zeros() > best.trailing_zeros()) {
                *best = Some(k);
            }
        }
        if self.inverted {
            runs.reverse();
        }
        let Cell { start, depth } = &node.cell;
        let point = |k| self.point((start << (levels - 1)) + k, depth + levels - 1);
        Some(runs.into_iter().map(|k| k.and_then(point)).collect())
    }

    /// A much smaller cell that provably has the node's whole `bound`, if Newton's step finds one.
    fn zoom(&self, node: &Node, bound: usize) -> Option<Node> {
        let (n, Cell { start, depth }) = (node.b.degree(), &node.cell);
        progress::report("closing in on a cluster", *depth, 2 * depth);
        let sizes = [0, n].map(|i| node.b.size(i));
        let from_right = sizes[1] > sizes[0];
        let size = sizes[0].max(sizes[1]);

        // From afar a cluster of m roots looks like one root of multiplicity m = f′²/(f′² − f·f″).
        let [f, b1, b2] = [0, 1, 2].map(|i| node.b.coefficient(if from_right { n - i } else { i }));
        let (slope, bend) = ((&b1 - &f) * n, (b2 - &b1 * 2u8 + &f) * n * (n - 1));
        let square = &slope * &slope;
        let excess = &square - &f * bend;
        if excess <= Int::ZERO || slope.is_zero() {
            return None;
        }
        let m = isize::try_from((square * 2u8 / excess + 1u8) / 2u8).ok().filter(|&m| m >= 2)?;
        let reach = usize::try_from(size - node.b.noise()).ok()?.min(depth + 16);
        let width = Int::from(2) << reach;
        let step = (-f * m * &width / slope).clamp(Int::ZERO, width.clone());
        let centre = if from_right { width - step } else { step };

        // The value at the centre tells how far the roots lie from it.
        let noise = evaluate::noise(self.local);
        let unit = size - m.min(n as isize) * reach as isize - noise as isize;
        let argument = self.argument((start << reach) + &centre, depth + reach);
        let value = unit + evaluate::estimate(self.local, &argument, unit).bit_len() as isize;
        let mut zoom = usize::try_from((size - value) / m - 3).ok()?.min(reach);
        while zoom >= LEAST_ZOOM {
            let last = (Int::from(2) << zoom) - 2u8;
            let nearest = (shifted(&centre, zoom as isize - reach as isize + 1) + 1u8) >> 1;
            let offset = (nearest - Int::ONE).clamp(Int::ZERO, last.clone());
            let shared = [offset.is_zero(), offset == last];
            let cell = Cell { start: (start << zoom) + offset, depth: depth + zoom };
            let at_shared = node.end_sizes().into_iter().zip(shared).filter(|(_, shared)| *shared);
            let smallest = at_shared.fold(size - m * zoom as isize, |low, (end, _)| low.min(end));
            let unit = smallest - cell.depth as isize - MARGIN;
            let b = Bernstein::expand(self.local, self.scale, &cell, unit);
            let inner =
                Node { cell, b, root_at: [0, 1].map(|end| shared[end] && node.root_at[end]) };
            if inner.is_clear() && inner.bounds().0 >= bound {
                return Some(inner);
            }
            zoom /= 2;
        }
        None
    }
}
