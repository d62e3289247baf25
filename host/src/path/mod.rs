//! From programmed moves to lines and PH quintics. Corners stay sharp here.

mod element;

pub use element::{Element, Item, Path};

use crate::error::Result;
use crate::machine::Machine;
use crate::program::Program;

/// Turns arcs, splines and dense runs of lines into PH quintics within the tolerance.
pub fn build(_program: &Program, _machine: &Machine) -> Result<Path> {
    todo!()
}
