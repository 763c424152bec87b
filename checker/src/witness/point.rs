//! `point`: the witness that holds nothing, where evaluating is enough.

use crate::error::Result;
use crate::read::Node;

pub fn check(witness: Node) -> Result<()> {
    witness.expect_kind("point")?;
    witness.allow_only(&["kind"])
}
