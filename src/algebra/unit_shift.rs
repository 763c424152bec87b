//! The Taylor shift by 1, in vector registers.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::progress;
use super::vector::Vector;

/// The coefficients of p(x + 1), unless a few are so long that one width for all would not pay.
pub(super) fn if_even_in_length(p: &[IBig]) -> Option<Vec<IBig>> {
    let longest = p.iter().map(IBig::bit_len).max()?;
    let mean = p.iter().map(IBig::bit_len).sum::<usize>() / p.len();
    // No coefficient of the result is above 2ⁿ⁺¹ times the largest one of p.
    (longest <= 4 * (mean + p.len())).then(|| shifted_by_one(p, longest + p.len()))
}

/// The coefficients of p(x + 1), which must have at most `bits` bits. Those of p may have more.
///
/// The numbers are held modulo a power of 2⁴⁸, with the same digit of all of them side by side. A
/// pass at most doubles a digit, so the carries can wait.
pub(super) fn shifted_by_one(p: &[IBig], bits: usize) -> Vec<IBig> {
    const BYTES: usize = 6;
    const DIGIT: usize = 8 * BYTES;
    const PASSES: usize = 15;
    let (n, mask) = (p.len(), (1 << DIGIT) - 1);
    let mut planes = vec![vec![0u64; n]; bits / DIGIT + 1];
    for (k, c) in p.iter().enumerate() {
        let mut bytes = c.to_le_bytes().into_vec();
        bytes.resize(BYTES * planes.len() + 2, if *c < IBig::ZERO { 0xff } else { 0 });
        for (plane, eight) in planes.iter_mut().zip(bytes.windows(8).step_by(BYTES)) {
            plane[k] = u64::from_le_bytes(eight.try_into().expect("8 bytes")) & mask;
        }
    }
    let mut carries = vec![0; n];
    for done in (1..n).step_by(PASSES) {
        progress::report("changing the variable", done, n);
        let passes = done..n.min(done + PASSES);
        let first = n - passes.end;
        carries.fill(0);
        Vector::widest().run(
            #[inline(always)]
            || {
                for plane in &mut planes {
                    for pass in passes.clone() {
                        let digits = &mut plane[n - 1 - pass..];
                        for k in 1..digits.len() {
                            digits[k - 1] += digits[k];
                        }
                    }
                    for (digit, carry) in plane[first..].iter_mut().zip(&mut carries) {
                        let sum = *digit + *carry;
                        (*digit, *carry) = (sum & mask, sum >> DIGIT);
                    }
                }
            },
        );
    }
    let number = |k: usize| {
        let mut bytes = Vec::with_capacity(BYTES * planes.len());
        planes.iter().for_each(|plane| bytes.extend(&plane[k].to_le_bytes()[..BYTES]));
        IBig::from_le_bytes(&bytes)
    };
    (0..n).map(number).collect()
}
