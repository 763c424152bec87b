//! The witnesses for an open interval and for an edge, in words.

use super::page::{self, Page};
use crate::algebra::gcd::exact_quotient;
use crate::algebra::{GaussPoly, IntPoly, Rat, number};
use crate::certificate::witness::{EdgeWitness, Part, RealWitness, Step, Subdivision};
use crate::real::descartes;
use crate::real::signs::{after_start, before_end, variations};
use crate::region::Span;

/// An open interval, and what is counted on it.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    pub span: &'a Span,
    pub variable: &'a str,
    pub distinct: bool,
}

fn ends(span: &Span) -> [String; 2] {
    [
        span.from.as_ref().map_or("-inf".into(), Rat::to_string),
        span.to.as_ref().map_or("inf".into(), Rat::to_string),
    ]
}

pub(super) fn open(span: &Span) -> String {
    format!("({})", ends(span).join(", "))
}

fn pieces(span: &Span, cuts: &[Rat]) -> Vec<Span> {
    let mut pieces = vec![span.clone()];
    for cut in cuts {
        let last = pieces.pop().expect("there is always a piece");
        pieces.extend(<[Span; 2]>::from(last.split_at(cut)));
    }
    pieces
}

impl Page {
    /// Explains a witness for `q`, which the text calls `name`, and returns its number.
    pub fn open_interval(
        &mut self,
        witness: &RealWitness,
        name: &str,
        q: &IntPoly,
        setting: Setting,
    ) -> usize {
        let place = open(setting.span);
        match witness {
            RealWitness::SignLists { from, to } => self.sign_lists([from, to], name, setting.span),
            RealWitness::TaylorShift { coefficients } => {
                self.taylor_shift(coefficients, name, q, setting)
            }
            RealWitness::RemainderSequence { steps } => {
                self.say(format!(
                    "Sturm's theorem. Start with {name} and its derivative, and go on with the negated remainder of the \
                     last two terms. The sequence loses one sign change at each distinct root of {name}, and none elsewhere."
                ));
                let count =
                    self.sequence([q.clone(), q.derivative()], steps, setting).0.unsigned_abs();
                self.say(format!(
                    "So the number of distinct roots of {name} in {place} is {count}."
                ));
                count
            }
            RealWitness::GcdChain { sequences } => self.gcd_chain(sequences, name, q, setting),
            RealWitness::Subdivision(subdivision) => {
                self.subdivision(subdivision, name, q, setting)
            }
        }
    }

    fn sign_lists(&mut self, lists: [&String; 2], name: &str, span: &Span) -> usize {
        let read = |sign| match sign {
            '+' => 1,
            '-' => -1,
            _ => 0,
        };
        let (lists, ends) =
            (lists.map(|list| list.chars().map(read).collect::<Vec<i8>>()), ends(span));
        let changes = lists.each_ref().map(|list| variations(list.iter().copied()));
        self.say(format!(
            "The Budan-Fourier theorem. List the signs of {name} and of all its derivatives at both ends. The number of \
             roots in (a, b] is the number of sign changes that are lost, or less by an even number."
        ));
        let row = |k: usize| vec![ends[k].clone(), page::signs(&lists[k]), changes[k].to_string()];
        self.table(&["at", "signs", "changes"], 2, row);
        let at_end = lists[1].iter().take_while(|sign| **sign == 0).count();
        let less = if at_end > 0 { format!(" - {at_end}") } else { String::new() };
        let why = if at_end > 0 { ", leaving out the roots at the right end," } else { "" };
        let bound = changes[0] - changes[1] - at_end;
        self.say(format!(
            "So the bound on {}{why} is {} - {}{less} = {bound}.",
            open(span),
            changes[0],
            changes[1]
        ));
        bound
    }

    fn taylor_shift(
        &mut self,
        shifted: &IntPoly,
        name: &str,
        q: &IntPoly,
        setting: Setting,
    ) -> usize {
        let rule = "Descartes' rule of signs: the number of positive roots of a polynomial is the number of sign changes \
                    in its coefficients, or less by an even number.";
        let bound = descartes::bound(q, setting.span);
        if *setting.span == Span::LINE {
            self.say(format!("{rule} Apply it to {name}(x) and to {name}(-x), and add the multiplicity of 0. That gives {bound}."));
            return bound;
        }
        let transform = match (&setting.span.from, &setting.span.to) {
            (Some(a), Some(b)) => format!(
                "(x + 1)^{} {name}((a*x + b)/(x + 1)), with a = {a} and b = {b},",
                q.degree()
            ),
            (Some(a), None) => format!("{name}({a} + x)"),
            (None, _) => format!("{name}({} - x)", ends(setting.span)[1]),
        };
        let signs: Vec<i8> = shifted.coefficients().iter().rev().map(number::sign).collect();
        self.say(format!(
            "{rule} The roots of {name} in {} match the positive roots of {transform} which is a positive multiple of {}. \
             Its coefficients have the signs {}, so the bound is {bound}.",
            open(setting.span), page::real(shifted, "x"), page::signs(&signs)
        ));
        bound
    }

    /// Shows a remainder sequence. Returns the sign changes that it loses, and its last term.
    fn sequence(
        &mut self,
        first: [IntPoly; 2],
        steps: &[Step],
        setting: Setting,
    ) -> (isize, IntPoly) {
        let mut terms = first.to_vec();
        for (k, Step { scale, quotient, divisor }) in steps.iter().enumerate() {
            terms
                .push((&(quotient * &terms[k + 1]) - &terms[k].scaled(scale)).map(|c| c / divisor));
        }
        terms.retain(|term| !term.is_zero());
        let [from, to] = [after_start, before_end]
            .map(|side| terms.iter().map(|term| side(term, setting.span)).collect::<Vec<_>>());
        let [a, b] = ends(setting.span);
        let row = |k: usize| {
            vec![page::sign(from[k]), page::sign(to[k]), page::real(&terms[k], setting.variable)]
        };
        self.table(
            &[
                &format!("just after {a}"),
                &format!("just before {b}"),
                "term, up to a positive factor",
            ],
            terms.len(),
            row,
        );
        let [before, after] = [from, to].map(|signs| variations(signs) as isize);
        self.say(format!("Sign changes: {before} - {after} = {}.", before - after));
        (before - after, terms.pop().expect("one of the first two terms is not zero"))
    }

    fn gcd_chain(
        &mut self,
        sequences: &[Vec<Step>],
        name: &str,
        q: &IntPoly,
        setting: Setting,
    ) -> usize {
        if sequences.is_empty() {
            self.say(format!("{name} is constant, so it has no roots."));
            return 0;
        }
        self.say(format!(
            "The extended Sturm theorem. Start with {name} and its derivative, and go on with the negated remainder of the \
             last two terms. The sequence loses one sign change at each distinct root of {name}. Its last term is their \
             greatest common divisor, in which each root's multiplicity is less by one."
        ));
        let (mut count, mut g) = (0, q.clone());
        for (k, steps) in sequences.iter().enumerate() {
            if k > 0 {
                self.say(format!("Starting again from that last term counts the roots of multiplicity {} or more.", k + 1));
            }
            let (lost, last) = self.sequence([g.clone(), g.derivative()], steps, setting);
            (count, g) = (count + lost.unsigned_abs(), last);
        }
        self.say(format!("The last term is constant. So the number of roots of {name} in {}, with multiplicity, is {count}.", open(setting.span)));
        count
    }

    fn subdivision(
        &mut self,
        Subdivision { cuts, samples }: &Subdivision,
        name: &str,
        q: &IntPoly,
        setting: Setting,
    ) -> usize {
        self.say(format!(
            "On each piece below, {name} has a root between any two neighbouring points at which its signs differ (the \
             intermediate value theorem). Descartes' rule of signs, applied to the piece, allows no more roots than that, so \
             these are all, and they are simple. The signs are those just inside the ends and at the samples."
        ));
        let pieces = pieces(setting.span, cuts);
        let signs = |(piece, samples): (&Span, &Vec<Rat>)| {
            let between = samples.iter().map(|x| q.sign_at(x));
            [after_start(q, piece)]
                .into_iter()
                .chain(between)
                .chain([before_end(q, piece)])
                .collect::<Vec<i8>>()
        };
        let signs: Vec<Vec<i8>> = pieces.iter().zip(samples).map(signs).collect();
        let roots = |k: usize| variations(signs[k].iter().copied());
        self.table(&["piece", "samples", "signs", "roots"], pieces.len(), |k| {
            let mut shown: Vec<String> = samples[k].iter().take(5).map(Rat::to_string).collect();
            shown.extend(
                (samples[k].len() > 5).then(|| format!("... ({} in all)", samples[k].len())),
            );
            vec![
                open(&pieces[k]),
                if shown.is_empty() { "none".into() } else { shown.join(", ") },
                page::signs(&signs[k]),
                roots(k).to_string(),
            ]
        });
        let whole = GaussPoly::from_parts(q, &IntPoly::zero());
        let at_cuts: usize = cuts
            .iter()
            .map(|cut| self.root_at(&cut.clone().into(), "cut", name, &whole, setting.distinct))
            .sum();
        let count = (0..pieces.len()).map(roots).sum::<usize>() + at_cuts;
        self.say(format!("So the number of roots of {name} in {} is {count}.", open(setting.span)));
        count
    }

    /// Explains a witness for the Gaussian `q`. Returns its real roots and its Cauchy index.
    pub fn edge(
        &mut self,
        witness: &EdgeWitness,
        name: &str,
        q: &GaussPoly,
        setting: Setting,
    ) -> (usize, isize) {
        let (index, common, roots) = match witness {
            EdgeWitness::ChangeOfVariable { image, steps, roots } => {
                self.say(format!(
                    "Start with Re {name} and Im {name}, and go on with the negated remainder of the last two terms. By \
                     Sturm's theorem, the sign changes that this sequence loses are the Cauchy index of Im {name} / Re {name}."
                ));
                let (index, last) = self.sequence([image.re(), image.im()], steps, setting);
                (index, last, roots)
            }
            EdgeWitness::CollinsKrandick { common, cuts, parts, roots } => {
                let [u, v] =
                    [q.re(), q.im()].map(|part| exact_quotient(&part, &common.primitive()));
                (
                    self.quadrants(name, [&u, &v], &pieces(setting.span, cuts), parts),
                    common.clone(),
                    roots,
                )
            }
        };
        let place = open(setting.span);
        if common.degree() == 0 {
            self.say(format!(
                "Re {name} and Im {name} have no common root, so {name} has no root in {place}."
            ));
            return (0, index);
        }
        let g = page::real(&common, setting.variable);
        self.say(format!("The roots of {name} in {place} are those of G = {g}, the common factor of Re {name} and Im {name}."));
        (self.open_interval(roots, "G", &common, setting), index)
    }

    fn quadrants(
        &mut self,
        name: &str,
        [u, v]: [&IntPoly; 2],
        pieces: &[Span],
        parts: &[Part],
    ) -> isize {
        self.say(format!(
            "The method of Collins and Krandick. Let U and V be Re {name} and Im {name} without their common factor. On each \
             piece below, Descartes' rule of signs shows that one of them has no root. If that is U, then V/U has no pole. \
             If it is V, the Cauchy index of V/U is half the change in the sign of UV."
        ));
        let signs = |k: usize| {
            [after_start, before_end].map(|side| side(u, &pieces[k]) * side(v, &pieces[k]))
        };
        let index = |k: usize| {
            if parts[k] == Part::Im { isize::from(signs(k)[1] - signs(k)[0]) / 2 } else { 0 }
        };
        self.table(&["piece", "has no root", "signs of UV", "index"], pieces.len(), |k| {
            let free = if parts[k] == Part::Re { "U" } else { "V" };
            vec![open(&pieces[k]), free.to_owned(), page::signs(&signs(k)), index(k).to_string()]
        });
        let total = (0..pieces.len()).map(index).sum();
        self.say(format!("So the Cauchy index is {total}."));
        total
    }
}
