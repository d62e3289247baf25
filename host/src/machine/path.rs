//! The `[path]` table.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct PathSettings {
    /// How far the path and the program may lie apart, where no G64 P says otherwise.
    pub tolerance: f64,
}

impl Default for PathSettings {
    fn default() -> Self {
        Self { tolerance: 0.015 }
    }
}
