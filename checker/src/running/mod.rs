//! How a check is run. Nothing here knows any mathematics.

pub mod meter;
pub mod mode;
pub mod threads;
