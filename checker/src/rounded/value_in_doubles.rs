//! The value of a real polynomial at a complex point, in doubles.

use super::ball::Ball;
use super::float::{Float, ROUNDING, exponent_of, power_of_two};
use crate::arithmetic::{Gaussian, Int, Point, Poly, Ring};
use crate::running::meter::{self, Lease};

/// A dense polynomial is summed this many terms at a time, against one table of powers.
const BLOCK: usize = 64;

/// (re + i·im)·2^exponent, as an estimate of a sum of terms. `size`·2^exponent estimates a bound on
/// the sum of their absolute values, and `size` is in [1, 2).
#[derive(Clone, Copy)]
struct Sum {
    re: f64,
    im: f64,
    size: f64,
    exponent: i64,
}

impl Sum {
    const ONE: Sum = Sum { re: 1.0, im: 0.0, size: 1.0, exponent: 0 };

    /// Exact, for a `size` between 2⁻⁹⁰⁰ and 2⁹⁰⁰.
    fn new(re: f64, im: f64, size: f64, exponent: i64) -> Sum {
        let own = exponent_of(size);
        let scale = power_of_two(-own);
        Sum { re: re * scale, im: im * scale, size: size * scale, exponent: exponent + own }
    }

    /// One rounding, for a point other than 0: each part errs by under 3.1u, or is dropped because
    /// it is under 2⁻⁶⁰ of the other.
    fn of_point(c: &Point) -> Sum {
        let [re, im] = [&c.top.re, &c.top.im].map(|part| Float::ratio(part, &c.bottom));
        let exponent = re.exponent.max(im.exponent);
        let [re, im] = [re, im].map(|part| part.in_units(exponent, -61));
        Sum::new(re, im, (re * re + im * im).sqrt(), exponent)
    }

    fn times(self, other: Sum) -> Sum {
        let re = self.re * other.re - self.im * other.im;
        let im = self.re * other.im + self.im * other.re;
        Sum::new(re, im, self.size * other.size, self.exponent + other.exponent)
    }

    fn plus(self, other: Sum) -> Sum {
        let exponent = self.exponent.max(other.exponent);
        let [a, b] = [self, other].map(|sum| power_of_two(sum.exponent - exponent));
        let (re, im) = (a * self.re + b * other.re, a * self.im + b * other.im);
        Sum::new(re, im, a * self.size + b * other.size, exponent)
    }
}

/// The coefficients from x^`start` on, over 2^`exponent`. The largest is in [1, 2).
struct Block {
    start: usize,
    exponent: i64,
    coefficients: [f64; BLOCK],
    /// The sum of their absolute values.
    total: f64,
}

pub struct InDoubles {
    /// Those that are not zero, with their exponents.
    terms: Vec<(usize, Float)>,
    /// Those that are not all zero. A sparse polynomial has none.
    blocks: Vec<Block>,
    degree: usize,
    _memory: Lease,
}

impl InDoubles {
    /// For `p ≠ 0`.
    pub fn new(p: &Poly) -> InDoubles {
        let _memory = Lease::new(40 * p.coefficients().len() as u64);
        let terms: Vec<(usize, Float)> = p.terms().map(|(k, c)| (k, Float::of(c))).collect();
        let mut blocks = Vec::new();
        if terms.len() >= 16 && 16 * terms.len() > p.degree() {
            blocks.extend(terms.chunk_by(|(j, _), (k, _)| j / BLOCK == k / BLOCK).map(Block::new));
        }
        InDoubles { terms, blocks, degree: p.degree(), _memory }
    }

    /// A ball that holds the value at `c ≠ 0`.
    ///
    /// The computed value is a sum of the terms aₖcᵏ, each times its own roundings. Term k meets one
    /// in aₖ, k from c, at most k + 1 in products (however the power is built), at most 64 in the
    /// sums of its block, and at most k + 1 in the other sums. That is at most 3n + 67, so the error
    /// is under 1.001·(3n + 67)·ε·Σ|aₖ||c|ᵏ. `size` is built from positive numbers in as many
    /// steps, so it is above 0.999 of that sum. What is dropped or underflows at any one step is
    /// under 2⁻¹⁰⁰ of the size there. So (4n + 100)·ε·`size` covers it all, and its own rounding.
    pub fn value(&self, c: &Point) -> Ball {
        let c = Sum::of_point(c);
        let sum = if !self.blocks.is_empty() && c.exponent.abs() <= 5 {
            meter::spend(300 + 70 * self.blocks.len() as u64);
            let powers = Powers::new(c);
            horner(self.blocks.iter().map(|block| (block.start, block.value(&powers))), c)
        } else {
            let mean_gap = self.degree / self.terms.len() + 1;
            meter::spend(300 + self.terms.len() as u64 * u64::from(20 + 10 * mean_gap.ilog2()));
            let term = |a: Float| Sum::new(a.mantissa, 0.0, a.mantissa.abs(), a.exponent);
            horner(self.terms.iter().map(|&(k, a)| (k, term(a))), c)
        };
        let error = (4 * self.degree + 100) as f64 * ROUNDING * sum.size;
        // Cutting off after 60 binary places adds less than √2 + 1 to the error.
        let whole = |x: f64| Int::from((x * power_of_two(60)) as i64);
        let centre = Gaussian { re: whole(sum.re), im: whole(sum.im) };
        Ball { centre, radius: whole(error).plus(&3.into()), unit: sum.exponent - 60 }
    }
}

/// Σ part·cᵏ by Horner's rule, for at least one part, with increasing k.
fn horner(parts: impl DoubleEndedIterator<Item = (usize, Sum)>, c: Sum) -> Sum {
    // c, c², c⁴, …
    let mut squares = vec![c];
    let mut last_power = (0, Sum::ONE);
    let mut power = |gap: usize| {
        if gap != last_power.0 {
            last_power = (gap, Sum::ONE);
            for bit in 0..(usize::BITS - gap.leading_zeros()) as usize {
                if bit == squares.len() {
                    squares.push(squares[bit - 1].times(squares[bit - 1]));
                }
                if (gap >> bit) & 1 == 1 {
                    last_power.1 = last_power.1.times(squares[bit]);
                }
            }
        }
        last_power.1
    };
    let step =
        |(higher, sum): (usize, Sum), (k, part)| (k, sum.times(power(higher - k)).plus(part));
    let (lowest, sum) = parts.rev().reduce(step).expect("the polynomial is not zero");
    sum.times(power(lowest))
}

/// c⁰ to c⁶³, for 2⁻⁶ < |c| < 2⁶. So all lie between 2⁻³⁸⁰ and 2³⁸⁰.
struct Powers {
    values: [[f64; 2]; BLOCK],
    sizes: [f64; BLOCK],
}

impl Powers {
    fn new(c: Sum) -> Powers {
        let [x, y, size] = [c.re, c.im, c.size].map(|part| part * power_of_two(c.exponent));
        let mut powers = Powers { values: [[1.0, 0.0]; BLOCK], sizes: [1.0; BLOCK] };
        for k in 1..BLOCK {
            let [re, im] = powers.values[k - 1];
            powers.values[k] = [re * x - im * y, re * y + im * x];
            powers.sizes[k] = powers.sizes[k - 1] * size;
        }
        powers
    }
}

impl Block {
    /// A coefficient under 2⁻⁵⁰⁰ of the largest is dropped: its term is under 2⁻¹²⁰ of that one's.
    fn new(terms: &[(usize, Float)]) -> Block {
        let exponent = terms.iter().map(|(_, a)| a.exponent).max().unwrap_or(0);
        let mut coefficients = [0.0; BLOCK];
        for (k, a) in terms {
            coefficients[k % BLOCK] = a.in_units(exponent, -501);
        }
        let total = coefficients.iter().map(|a| a.abs()).sum();
        Block { start: terms[0].0 / BLOCK * BLOCK, exponent, coefficients, total }
    }

    fn value(&self, powers: &Powers) -> Sum {
        // Four sums side by side keep the processor busy.
        let mut sums = [[0.0; 2]; 4];
        for (four, their_powers) in self.coefficients.chunks(4).zip(powers.values.chunks(4)) {
            for ((sum, a), power) in sums.iter_mut().zip(four).zip(their_powers) {
                *sum = [sum[0] + a * power[0], sum[1] + a * power[1]];
            }
        }
        let [re, im] = [0, 1].map(|i| (sums[0][i] + sums[1][i]) + (sums[2][i] + sums[3][i]));
        let last = powers.sizes[BLOCK - 1];
        let size = if (0.5..2.0).contains(&last) {
            self.total * last.max(1.0)
        } else {
            meter::spend(80);
            self.coefficients.iter().zip(&powers.sizes).map(|(a, size)| a.abs() * size).sum()
        };
        Sum::new(re, im, size, self.exponent)
    }
}
