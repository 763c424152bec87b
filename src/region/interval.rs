//! Intervals of the real line.

use crate::algebra::Rat;

/// An interval whose ends are in order. Infinite ends are open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub span: Span,
    pub from_closed: bool,
    pub to_closed: bool,
}

/// An open interval. `None` is an infinite end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub from: Option<Rat>,
    pub to: Option<Rat>,
}

impl Span {
    pub const LINE: Span = Span { from: None, to: None };

    pub fn is_empty(&self) -> bool {
        self.from.is_some() && self.from == self.to
    }

    pub fn contains(&self, x: &Rat) -> bool {
        self.from.as_ref().is_none_or(|a| a < x) && self.to.as_ref().is_none_or(|b| x < b)
    }

    pub fn split_at(&self, cut: &Rat) -> (Span, Span) {
        let left = Span { from: self.from.clone(), to: Some(cut.clone()) };
        (left, Span { from: Some(cut.clone()), to: self.to.clone() })
    }
}

impl Interval {
    pub fn open(span: Span) -> Self {
        Interval { span, from_closed: false, to_closed: false }
    }

    /// The points of the interval that are not in its span.
    pub fn closed_ends(&self) -> Vec<&Rat> {
        let from = self.span.from.as_ref().filter(|_| self.from_closed);
        let to = self.span.to.as_ref().filter(|_| self.to_closed);
        if self.span.is_empty() {
            Vec::from_iter(from.and(to))
        } else {
            from.into_iter().chain(to).collect()
        }
    }
}
