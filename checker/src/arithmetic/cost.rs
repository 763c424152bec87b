//! What an operation on integers costs, from their lengths in 64-bit words.
//!
//! Work is in about nanoseconds, as measured on a 2 GHz Xeon. A mistake here can make the checker
//! give up too soon or too late, and nothing else.

/// The bytes that an integer takes, with its place in a list. Up to two words need no allocation.
pub fn bytes(words: u64) -> u64 {
    if words <= 2 { 32 } else { 64 + 10 * words }
}

/// Also a copy, a shift or a comparison.
pub fn sum(words: u64) -> u64 {
    match words {
        0..=2 => 10,
        // A long result is likely to be in fresh memory.
        3..1000 => 25 + words,
        _ => 4 * words,
    }
}

pub fn product(a: u64, b: u64) -> u64 {
    let (long, short) = (a.max(b), a.min(b));
    // The schoolbook method, then Karatsuba's and Toom's, then a transform.
    let per_word = match short {
        0..32 => short + short / 4,
        32..8000 => 7 * short.isqrt(),
        _ => 50 * u64::from(short.ilog2()),
    };
    sum(a + b).saturating_add(long.saturating_mul(per_word))
}

/// The room that a product or a quotient needs while it is computed.
pub fn scratch(a: u64, b: u64) -> u64 {
    bytes(a + b) + 160 * a.min(b)
}

pub fn quotient(dividend: u64, divisor: u64) -> u64 {
    sum(dividend) + product(dividend.saturating_sub(divisor) + 1, divisor).saturating_mul(3)
}

/// One division, and then Lehmer's method.
pub fn gcd(a: u64, b: u64) -> u64 {
    let (long, short) = (a.max(b), a.min(b));
    quotient(long, short).saturating_add(short.saturating_mul(200 + 4 * short))
}

/// To or from decimal digits.
pub fn conversion(words: u64) -> u64 {
    40 + 30 * words + product(words, words).saturating_mul(2)
}
