//! Strict reading: no repeated or unknown key passes, and every fault is named with its place.

pub mod json;
mod node;
mod numbers;
mod surds;

pub use node::Node;
pub use surds::Radicands;
