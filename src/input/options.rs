//! How to read a polynomial, and how large it may be.

/// The order of a list of coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// The leading coefficient comes first, as in MATLAB and `numpy.roots`.
    HighestFirst,
    /// The constant term comes first, as in `numpy.polynomial` and Isabelle.
    LowestFirst,
}

/// Which roots are asked about, where the text is not simply a polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Roots {
    /// Those of a quotient's denominator, in lowest terms.
    Poles,
    /// Those of a quotient's numerator, in lowest terms.
    Zeros,
    /// The poles of a quotient, but the roots of a polynomial, as for a question of stability.
    PolesOfQuotient,
    /// Those of a square matrix's characteristic polynomial.
    Eigenvalues,
}

/// Options for [`Polynomial::read`](crate::Polynomial::read). `docs/input.md` gives the defaults.
#[derive(Clone, Copy, Debug, Default)]
pub struct ReadOptions {
    pub(crate) order: Option<Order>,
    pub(crate) roots: Option<Roots>,
    pub(crate) limits: Limits,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub degree: usize,
    /// Decimal digits in one coefficient.
    pub digits: usize,
    /// Decimal digits in all coefficients together.
    pub size: usize,
    /// Brackets inside one another.
    pub depth: usize,
}

impl Limits {
    pub const DEFAULT: Limits =
        Limits { degree: 1_000_000, digits: 5_000_000, size: 200_000_000, depth: 1_000_000 };
}

impl Default for Limits {
    fn default() -> Self {
        Limits::DEFAULT
    }
}

impl ReadOptions {
    /// The order of a bare list of coefficients, which is refused without one.
    #[must_use]
    pub fn order(mut self, order: Order) -> Self {
        self.order = Some(order);
        self
    }

    /// What to take of a quotient or a matrix, which are refused without this.
    #[must_use]
    pub fn roots(mut self, roots: Roots) -> Self {
        self.roots = Some(roots);
        self
    }

    /// The largest degree.
    #[must_use]
    pub fn max_degree(mut self, degree: usize) -> Self {
        self.limits.degree = degree;
        self
    }

    /// The most decimal digits in one coefficient.
    #[must_use]
    pub fn max_digits(mut self, digits: usize) -> Self {
        self.limits.digits = digits;
        self
    }

    /// The most decimal digits in all coefficients together.
    #[must_use]
    pub fn max_size(mut self, digits: usize) -> Self {
        self.limits.size = digits;
        self
    }

    /// The deepest nesting of brackets.
    #[must_use]
    pub fn max_depth(mut self, depth: usize) -> Self {
        self.limits.depth = depth;
        self
    }
}
