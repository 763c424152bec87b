//! Regions that are given by comparisons with lines and circles.

use std::fmt;

use num_traits::{One, Signed, Zero};

use crate::algebra::number::{complex_text, sign};
use crate::algebra::{GaussRat, Rat};
use crate::formula::{Comparison, Logic};

pub(crate) type Condition = Logic<Side>;

/// The points at which a curve's measure compares so with its level.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Side {
    pub curve: Curve,
    pub comparison: Comparison,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Curve {
    /// `re`·Re z + `im`·Im z = `level`, where `re` or `im` is not 0.
    Line { re: Rat, im: Rat, level: Rat },
    /// |z − `centre`| = `radius`, which is not negative.
    Circle { centre: GaussRat, radius: Rat },
}

impl Side {
    /// A line gets a first coefficient that is positive, as people write it.
    pub fn new(curve: Curve, comparison: Comparison) -> Side {
        match curve {
            Curve::Line { re, im, level } if (&re, &im) < (&Rat::ZERO, &Rat::ZERO) => Side {
                curve: Curve::Line { re: -re, im: -im, level: -level },
                comparison: comparison.reversed(),
            },
            curve => Side { curve, comparison },
        }
    }
}

impl Curve {
    /// The line through two different points. Its measure is above its level on its left.
    pub fn through(from: &GaussRat, to: &GaussRat) -> Curve {
        let (re, im) = (&from.im - &to.im, &to.re - &from.re);
        let level = &re * &from.re + &im * &from.im;
        Curve::Line { re, im, level }
    }

    /// Whether the numbers are as its variant demands.
    pub fn is_proper(&self) -> bool {
        match self {
            Curve::Line { re, im, .. } => !re.is_zero() || !im.is_zero(),
            Curve::Circle { radius, .. } => *radius >= Rat::ZERO,
        }
    }

    /// The sign of the measure less the level at `z`.
    pub fn sign_at(&self, z: &GaussRat) -> i8 {
        sign(&match self {
            Curve::Line { re, im, level } => re * &z.re + im * &z.im - level,
            Curve::Circle { centre, radius } => (z - centre).norm_sqr() - radius * radius,
        })
    }

    /// Whether the closed disc around `z` does not meet the curve.
    pub fn is_clear_of(&self, z: &GaussRat, reach: &Rat) -> bool {
        match self {
            Curve::Line { re, im, level } => {
                (re * &z.re + im * &z.im - level).sqr() > reach.sqr() * (re.sqr() + im.sqr())
            }
            Curve::Circle { centre, radius } => {
                let squared = (z - centre).norm_sqr();
                squared > (radius + reach).sqr()
                    || reach < radius && squared < (radius - reach).sqr()
            }
        }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = self.comparison.symbol();
        match &self.curve {
            Curve::Line { re, im, level } => {
                let terms = [(re, "Re(z)"), (im, "Im(z)")];
                for (k, (c, name)) in terms.iter().filter(|(c, _)| !c.is_zero()).enumerate() {
                    let signs = if k == 0 { ["", "-"] } else { [" + ", " - "] };
                    f.write_str(signs[usize::from(sign(*c) < 0)])?;
                    if !One::is_one(&c.abs()) {
                        write!(f, "{}*", c.abs())?;
                    }
                    f.write_str(name)?;
                }
                write!(f, " {symbol} {level}")
            }
            Curve::Circle { centre, radius } if centre.is_zero() => {
                write!(f, "abs(z) {symbol} {radius}")
            }
            Curve::Circle { centre, radius } => {
                write!(f, "abs(z - ({})) {symbol} {radius}", complex_text(centre))
            }
        }
    }
}
