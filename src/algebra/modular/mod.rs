//! Finds factors of a polynomial modulo many primes, and puts them together.

pub(crate) mod characteristic;
mod field;
mod fraction;

pub(crate) use self::field::{Field, Image};
use super::number::bits;
use super::{GaussPoly, Int, IntPoly};

/// What a computation finds modulo one prime.
pub(crate) struct Factors {
    /// The degree of the greatest common divisor. A prime can only make it too large, and the
    /// factors are the images of the true ones exactly when it does not.
    pub common_degree: usize,
    /// Monic, each a divisor of the first input.
    pub factors: Vec<Image>,
}

/// Runs `modulo` on the images of `inputs` for one prime after another, and offers multiples of the
/// factors to `verify` once they have stopped changing. `None` means a common degree of 0. The first
/// input must have a real leading coefficient.
pub(crate) fn lift<const N: usize, R>(
    inputs: [&GaussPoly; N],
    modulo: impl Fn(Field, [Image; N]) -> Factors,
    verify: impl Fn(Vec<GaussPoly>) -> Option<R>,
) -> Option<R> {
    let is_real = inputs.iter().all(|p| p.is_real());
    let lead = inputs[0].leading().re;
    let mut lifted = Lifted { common_degree: usize::MAX, modulus: Int::ONE, parts: Vec::new() };
    for field in Field::all() {
        // Gaussian integers map to the field in two ways, one for each square root of −1.
        let roots = if is_real { vec![0] } else { vec![field.i(), field.minus(0, field.i())] };
        let mut found = Vec::new();
        for &i in &roots {
            let images = inputs.map(|p| image(field, p, i));
            if images.iter().any(|image| image.last() == Some(&0)) {
                break;
            }
            let Factors { common_degree, factors } = modulo(field, images);
            if common_degree == 0 {
                return None;
            }
            if common_degree < lifted.common_degree {
                lifted = Lifted { common_degree, modulus: Int::ONE, parts: Vec::new() };
                found.clear();
            }
            if common_degree == lifted.common_degree {
                found.push(factors);
            }
        }
        let parts = match &found[..] {
            [only] if is_real => only.iter().flat_map(|re| [re.clone(), Vec::new()]).collect(),
            [one, other] if one.iter().map(Vec::len).eq(other.iter().map(Vec::len)) => one
                .iter()
                .zip(other)
                .flat_map(|(f, g)| real_and_imaginary(field, roots[0], f, g))
                .collect(),
            _ => continue,
        };
        lifted.include(field, parts);
        if let Some(result) = lifted.settled(&lead).and_then(&verify) {
            return Some(result);
        }
    }
    unreachable!("the primes reach to coefficients of 390 million bits")
}

fn image(field: Field, p: &GaussPoly, i: u32) -> Vec<u32> {
    let mut image = field.residues(p.coefficients().iter().map(|c| &c.re));
    if i != 0 {
        let imaginary = field.residues(p.coefficients().iter().map(|c| &c.im));
        image
            .iter_mut()
            .zip(imaginary)
            .for_each(|(re, im)| *re = field.plus(*re, field.times(im, i)));
    }
    image
}

/// u and v from f = u + iv and g = u − iv.
fn real_and_imaginary(field: Field, i: u32, f: &[u32], g: &[u32]) -> [Vec<u32>; 2] {
    let (half, over_2i) = (field.inverse(2), field.inverse(field.plus(i, i)));
    let pairs = || f.iter().zip(g);
    [
        pairs().map(|(&f, &g)| field.times(field.plus(f, g), half)).collect(),
        pairs().map(|(&f, &g)| field.times(field.minus(f, g), over_2i)).collect(),
    ]
}

/// The real and the imaginary part of each monic factor, as the residues nearest to 0.
struct Lifted {
    common_degree: usize,
    modulus: Int,
    parts: Vec<Vec<Int>>,
}

impl Lifted {
    /// One step of Chinese remaindering.
    fn include(&mut self, field: Field, parts: Vec<Vec<u32>>) {
        if !self.parts.iter().map(Vec::len).eq(parts.iter().map(Vec::len)) {
            self.modulus = Int::ONE;
            self.parts = parts.iter().map(|part| vec![Int::ZERO; part.len()]).collect();
        }
        let (prime, inverse) = (field.prime(), field.inverse(field.residues([&self.modulus])[0]));
        for (known, wanted) in self.parts.iter_mut().zip(parts) {
            let residues = field.residues(known.iter());
            for ((c, residue), wanted) in known.iter_mut().zip(residues).zip(wanted) {
                let digit = field.times(field.minus(wanted, residue), inverse);
                let nearest =
                    i64::from(digit) - if digit > prime / 2 { i64::from(prime) } else { 0 };
                *c += &self.modulus * nearest;
            }
        }
        self.modulus *= prime;
    }

    /// Multiples of the factors, if they have coefficients far below the modulus.
    ///
    /// `lead` clears the denominators, by Gauss's lemma. If it is long, as it is for a high power, a
    /// shorter multiple is looked for each time that the number of primes has doubled.
    fn settled(&self, lead: &Int) -> Option<Vec<GaussPoly>> {
        let primes = bits(&self.modulus).div_ceil(30);
        let is_lead_short = bits(lead) < bits(&self.modulus);
        let factor = |pair: &[Vec<Int>]| {
            let multiple = match is_lead_short {
                _ if pair[0].len() == 1 => return Some(GaussPoly::constant(Int::ONE.into())),
                true => lead.clone(),
                false if !primes.is_power_of_two() => return None,
                false => fraction::denominator(pair.iter().flatten(), &self.modulus)?,
            };
            let part = |k: usize| fraction::cleared(&pair[k], &multiple, &self.modulus);
            Some(GaussPoly::from_parts(&IntPoly::new(part(0)?), &IntPoly::new(part(1)?)))
        };
        self.parts.chunks(2).map(factor).collect()
    }
}
