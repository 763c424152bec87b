//! Intervals of the real line.

use crate::arithmetic::Rational;
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;

pub struct Interval {
    /// What lies strictly between the ends.
    pub span: Span,
    /// The points of the interval that are not in the span, each once.
    pub closed_ends: Vec<Rational>,
}

impl Interval {
    pub fn read(node: Node) -> Result<Interval> {
        let [_, from, to, from_closed, to_closed] =
            node.fields(["kind", "from", "to", "from_closed", "to_closed"])?;
        let (from_closed, to_closed) = (from_closed.flag()?, to_closed.flag()?);
        let span = Span { from: end(from, "-inf", from_closed)?, to: end(to, "inf", to_closed)? };
        let is_one_point = span.from.is_some() && span.from == span.to;
        node.require(is_one_point || !span.is_empty(), "the ends are reversed")?;

        let mut closed_ends = Vec::new();
        if is_one_point {
            closed_ends.extend(span.from.clone().filter(|_| from_closed && to_closed));
        } else {
            closed_ends.extend(span.from.clone().filter(|_| from_closed));
            closed_ends.extend(span.to.clone().filter(|_| to_closed));
        }
        Ok(Interval { span, closed_ends })
    }

    pub fn contains(&self, x: &Rational) -> bool {
        self.span.contains(x) || self.closed_ends.contains(x)
    }

    pub fn is_empty(&self) -> bool {
        self.span.is_empty() && self.closed_ends.is_empty()
    }
}

/// `None` is an infinite end.
fn end(node: Node, infinite: &str, is_closed: bool) -> Result<Option<Rational>> {
    if node.text()? != infinite {
        return node.rational().map(Some);
    }
    node.require(!is_closed, "an infinite end is closed")?;
    Ok(None)
}

impl Node<'_> {
    /// A list of points that increase strictly inside a span.
    pub fn points_inside(self, span: &Span) -> Result<Vec<Rational>> {
        let points = self.list(Node::rational)?;
        let increase = span.pieces(&points).iter().all(|piece| !piece.is_empty());
        self.require(increase, "the points do not increase strictly inside their interval")?;
        Ok(points)
    }
}
