//! One file for each thing that can be asked. Each chooses its methods and assembles a certificate.

pub(crate) mod any_region;
pub(crate) mod bound;
pub(crate) mod condition;
pub(crate) mod count;
pub(crate) mod count_where;
pub(crate) mod decide;
pub(crate) mod index;
mod interval;
pub(crate) mod isolate;
pub(crate) mod method;
pub(crate) mod number;
pub(crate) mod parameter;
pub(crate) mod pieces;
pub(crate) mod prove;
#[cfg(feature = "cli")]
mod regenerate;
pub(crate) mod solve;
pub(crate) mod stable;
pub(crate) mod surds;

#[cfg(test)]
mod tests;
