//! An interval around one real root, narrowed by Abbott's quadratic interval refinement.

use dashu_base::BitTest;

use crate::algebra::evaluate::{self, dyadic, log2, shifted};
use crate::algebra::{Int, IntPoly, Rat, number};
use crate::region::Span;

/// An open interval with exactly one root of the square-free `q`, or that root itself.
pub(crate) struct Bracket<'a> {
    q: &'a IntPoly,
    /// Empty when the root is known exactly.
    span: Span,
    /// The sign of `q` between the left end and the root.
    left_sign: i8,
    /// Estimates m·2^e of `q` at the ends. They only steer the search.
    values: [Option<(Int, isize)>; 2],
    /// The bits that the next secant step hopes to gain.
    gain: usize,
}

impl<'a> Bracket<'a> {
    pub fn new(q: &'a IntPoly, span: Span, left_sign: i8) -> Self {
        Bracket { q, span, left_sign, values: [None, None], gain: 2 }
    }

    pub fn exact(q: &'a IntPoly, root: Rat) -> Self {
        Self::new(q, point(root), 0)
    }

    /// The two ends, once [`Self::narrow`] has made them finite.
    pub fn ends(&self) -> [&Rat; 2] {
        [&self.span.from, &self.span.to]
            .map(|end| end.as_ref().expect("a narrowed bracket is finite"))
    }

    pub fn polynomial(&self) -> &'a IntPoly {
        self.q
    }

    pub fn is_exact(&self) -> bool {
        self.span.is_empty()
    }

    /// How many leading bits of the root the ends fix, which may be a negative number.
    pub fn bits(&self) -> f64 {
        match (&self.span.from, &self.span.to) {
            _ if self.is_exact() => f64::INFINITY,
            (Some(a), Some(b)) if number::sign(a) * number::sign(b) > 0 => {
                log2(a).min(log2(b)) - log2(&(b - a))
            }
            _ => f64::NEG_INFINITY,
        }
    }

    /// Narrows the bracket until it fixes `bits` ≥ 0 leading bits of the root.
    pub fn narrow(&mut self, bits: f64) {
        while self.bits() < bits {
            if self.bits() < -1.0 {
                self.cut(self.span.middle());
            } else {
                if self.gain > 20_000 {
                    crate::algebra::progress::report(
                        "bits of a root",
                        self.bits() as usize,
                        bits as usize,
                    );
                }
                self.gain = self.gain.min((bits - self.bits()) as usize + 2);
                self.secant_step();
            }
        }
    }

    /// Keeps the side of `x` that holds the root, if `x` lies in the bracket.
    pub fn cut(&mut self, x: Rat) {
        if !self.span.contains(&x) {
            return;
        }
        let value = self.value(&x);
        match number::sign(&value.0) {
            0 => self.span = point(x),
            sign if sign == self.left_sign => {
                (self.span.from, self.values[0]) = (Some(x), Some(value))
            }
            _ => (self.span.to, self.values[1]) = (Some(x), Some(value)),
        }
    }

    /// Makes the bracket exact if the root is rational. Where `q` is not linear and its leading
    /// coefficient has more than `effort` bits, only denominators of `effort`/2 bits are sure.
    pub fn find_rational_root(&mut self, effort: usize) {
        let lead = self.q.leading();
        if let [constant, _] = self.q.coefficients() {
            self.span = point(Rat::from_parts_signed(-constant, lead));
            return;
        }
        self.narrow(0.0);
        if self.is_exact() {
            return;
        }
        // The root is a multiple of 1/`lead`, or else the simplest fraction this near to it.
        let places = lead.bit_len().min(effort);
        self.narrow((log2(self.ends()[0]) + places as f64 + 2.0).max(0.0));
        let [a, b] = self.ends();
        let candidate = if lead.bit_len() <= effort {
            Rat::from_parts_signed(((a + b) * &lead / Int::from(2)).round(), lead)
        } else {
            Rat::simplest_in(a.clone(), b.clone())
        };
        if self.span.contains(&candidate) && evaluate::is_root(self.q, &candidate) {
            self.span = point(candidate);
        }
    }

    /// q(x), with enough bits for the step after this one.
    fn value(&self, x: &Rat) -> (Int, isize) {
        let known = self.values.iter().flatten().filter(|(m, _)| !m.is_zero());
        let guess = match known.map(|(m, e)| m.bit_len() as isize + e).min() {
            Some(size) if self.bits() >= -1.0 => size - self.gain as isize,
            _ => evaluate::largest_term(self.q, x),
        };
        evaluate::value(self.q, x, 2 * self.gain + 4, guess)
    }

    /// Lays a grid of about 2^`gain` steps on the bracket and tries the step in which the secant
    /// crosses 0. The gain doubles if the root is there, and halves if not.
    fn secant_step(&mut self) {
        for end in 0..2 {
            if self.values[end].is_none() {
                self.values[end] = Some(self.value(self.ends()[end]));
            }
        }
        let ([a, b], [Some((left, e)), Some((right, f))]) = (self.ends(), &self.values) else {
            return;
        };
        let width = b - a;
        let exponent = libm::floor(log2(&width)) as isize - self.gain as isize;
        let step = dyadic(Int::ONE, exponent);

        let unit = (left.bit_len() as isize + e).max(right.bit_len() as isize + f)
            - self.gain as isize
            - 8;
        let (left, right) = (shifted(left, e - unit), shifted(right, f - unit));
        let part = if left == right {
            Int::ONE << (self.gain + 7)
        } else {
            (&left << (self.gain + 8)) / (left - right)
        };
        let crossing = a + width * dyadic(part, -(self.gain as isize) - 8);
        let nearest = dyadic((crossing / &step).round(), exponent);

        self.cut(nearest.clone());
        let is_left_of_root = *self.ends()[0] >= nearest;
        self.cut(if is_left_of_root { nearest + &step } else { nearest - &step });
        let [a, b] = self.ends();
        if b - a <= step {
            self.gain *= 2;
        } else {
            self.gain = (self.gain / 2).max(2);
            self.cut(self.span.middle());
        }
    }
}

/// Sorts distinct roots, and narrows them until they touch neither each other nor the span's ends.
/// Gives each the room that reaches half-way to its neighbours.
pub(crate) fn separate<T>(roots: &mut [(Bracket, T)], span: &Span) -> Vec<Span> {
    roots.iter_mut().for_each(|(root, _)| root.narrow(1.0));
    loop {
        roots.sort_by(|(one, _), (other, _)| one.ends().cmp(&other.ends()));
        let ends = |k: usize| roots[k].0.ends();
        let room = |k: usize| Span {
            from: if k == 0 {
                span.from.clone()
            } else {
                Some((ends(k - 1)[1] + ends(k)[0]) / Int::from(2))
            },
            to: if k + 1 == roots.len() {
                span.to.clone()
            } else {
                Some((ends(k)[1] + ends(k + 1)[0]) / Int::from(2))
            },
        };
        let rooms: Vec<Span> = (0..roots.len()).map(room).collect();
        let mut settled = true;
        for ((root, _), room) in roots.iter_mut().zip(&rooms) {
            if !root.is_exact() && !root.ends().iter().all(|end| room.contains(end)) {
                root.narrow(2.0 * root.bits());
                settled = false;
            }
        }
        if settled {
            return rooms;
        }
    }
}

fn point(x: Rat) -> Span {
    Span { from: Some(x.clone()), to: Some(x) }
}
