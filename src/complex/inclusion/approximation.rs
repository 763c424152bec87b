//! What is known of one root while the roots are being separated.

use super::accurate::Effort;
use super::float::Log2;
use super::point::Point;

/// A point that is not 0.
pub(super) struct Approximation {
    pub point: Point,
    /// A bound on |P/P′| there, or ∞.
    pub reach: Log2,
    /// A lower bound on the distance to the other points and to 0.
    pub gap: Log2,
    pub effort: Effort,
}

impl Approximation {
    pub fn is_isolated(&self, degree: Log2) -> bool {
        self.reach + degree + 4.0 < self.gap
    }

    pub fn move_to(&mut self, point: Point) {
        if !point.is_zero() {
            (self.point, self.reach) = (point, f64::INFINITY);
        }
    }
}
