//! Formulas in one real variable, and the connectives that they share with conditions.

mod expression;
mod logic;

pub use expression::{Expression, Operator, Sides};
pub use logic::{Logic, Truth};

pub type Formula<'a> = Logic<Sides<'a>>;
