//! A complex number that is known to lie in a disc.

use crate::arithmetic::{Gaussian, Int, Ring};

/// The number is within `radius` of `centre`, both in units of 2^`unit`.
#[derive(Debug)]
pub struct Ball {
    pub centre: Gaussian,
    pub radius: Int,
    pub unit: i64,
}

impl Ball {
    /// In a unit that is no finer. Rounding down moves the centre by less than √2, and takes less
    /// than 1 off the radius.
    fn coarsened(&self, unit: i64) -> Ball {
        let round = |n: &Int| n.shifted(self.unit - unit);
        Ball { centre: self.centre.map(round), radius: round(&self.radius) + Int::from(3), unit }
    }

    /// self + i·other.
    pub fn plus_i_times(&self, other: &Ball) -> Ball {
        let unit = self.unit.max(other.unit);
        let (a, b) = (self.coarsened(unit), other.coarsened(unit));
        Ball { centre: a.centre + b.centre.times_i(), radius: a.radius + b.radius, unit }
    }

    /// (a + α)(b + β) differs from ab by (a + α)β + bα, and |z| ≤ |Re z| + |Im z|.
    pub fn times(&self, other: &Ball) -> Ball {
        let [a, b] = [self, other].map(|ball| ball.centre.re.abs() + ball.centre.im.abs());
        let radius = (a + &self.radius) * &other.radius + b * &self.radius;
        Ball { centre: &self.centre * &other.centre, radius, unit: self.unit + other.unit }
    }

    /// The sign of the real part, if all points of the ball have the same.
    pub fn sign(&self) -> Option<i8> {
        (self.centre.re.abs() > self.radius).then(|| self.centre.re.sign())
    }

    /// A lower and an upper bound on the absolute value, in units. The lower may be negative.
    pub fn size(&self) -> [Int; 2] {
        let rounded_down = self.centre.norm().sqrt();
        [&rounded_down - &self.radius, rounded_down + Int::one() + &self.radius]
    }

    /// About how many of the centre's bits are right.
    pub fn accuracy(&self) -> i64 {
        self.centre.bits() - self.radius.bits()
    }
}
