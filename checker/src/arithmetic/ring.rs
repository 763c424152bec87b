//! What integers, Gaussian integers and polynomials have in common.

pub trait Ring: Clone + PartialEq {
    fn zero() -> Self;
    fn one() -> Self;
    fn is_zero(&self) -> bool;
    fn increase(&mut self, other: &Self);
    fn decrease(&mut self, other: &Self);
    fn negated(self) -> Self;
    fn times(&self, other: &Self) -> Self;

    fn plus(mut self, other: &Self) -> Self {
        self.increase(other);
        self
    }

    fn minus(mut self, other: &Self) -> Self {
        self.decrease(other);
        self
    }

    fn pow(&self, exponent: usize) -> Self {
        power_by_squaring(self, exponent)
    }
}

pub fn power_by_squaring<T: Ring>(base: &T, exponent: usize) -> T {
    let mut power = T::one();
    for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
        power = power.times(&power);
        if (exponent >> bit) & 1 == 1 {
            power = power.times(base);
        }
    }
    power
}

/// Gives a `Ring` the operators `+`, `-` and `*`, on values and on references.
macro_rules! operators {
    ($ring:ty) => {
        operators!($ring, $ring, $ring, std::convert::identity);
        operators!($ring, $ring, &$ring, std::convert::identity);
        operators!($ring, &$ring, $ring, Clone::clone);
        operators!($ring, &$ring, &$ring, Clone::clone);

        impl std::ops::Neg for $ring {
            type Output = $ring;
            fn neg(self) -> $ring {
                self.negated()
            }
        }

        impl std::ops::Neg for &$ring {
            type Output = $ring;
            fn neg(self) -> $ring {
                self.clone().negated()
            }
        }
    };
    ($ring:ty, $left:ty, $right:ty, $owned:path) => {
        impl std::ops::Add<$right> for $left {
            type Output = $ring;
            fn add(self, other: $right) -> $ring {
                <$ring>::plus($owned(self), &other)
            }
        }

        impl std::ops::Sub<$right> for $left {
            type Output = $ring;
            fn sub(self, other: $right) -> $ring {
                <$ring>::minus($owned(self), &other)
            }
        }

        impl std::ops::Mul<$right> for $left {
            type Output = $ring;
            fn mul(self, other: $right) -> $ring {
                <$ring>::times(&self, &other)
            }
        }
    };
}
