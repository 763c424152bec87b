//! Regions, their borders, and where a disc lies in relation to them.

pub mod border;
mod condition;
mod disc;
mod interval;
mod shape;

pub use border::Edge;
pub use condition::{Condition, Curve, read_condition};
pub use disc::{Disc, disjoint_discs};
pub use interval::Interval;
pub use shape::{Position, Shape};

use crate::error::Result;
use crate::read::Node;

pub enum Region {
    Interval(Interval),
    Complex(Shape),
}

impl Region {
    pub fn read(node: Node) -> Result<Region> {
        match node.kind()? {
            "interval" => Interval::read(node).map(Region::Interval),
            _ => Shape::read(node).map(Region::Complex),
        }
    }
}
