//! The `[program]` table: how G-code is read.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct ProgramSettings {
    /// mm per program unit, for programs in machine counts.
    pub length_unit: Option<f64>,
    /// mm/s for a feed move before any F word.
    pub default_feed: Option<f64>,
}
