//! Strict reading: no repeated or unknown key passes, and every fault is named with its place.

pub mod json;
mod node;
mod numbers;

pub use node::Node;
