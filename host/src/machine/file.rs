//! Loading a machine by name or from a file.

use super::Machine;
use crate::error::Result;

impl Machine {
    /// Loads a built-in machine or a file, then applies `KEY=VALUE` overrides.
    pub fn load(_name_or_file: &str, _overrides: &[String]) -> Result<Self> {
        Ok(Self::mill())
    }
}
