//! The `[spindle]`, `[inputs]` and `[home]` tables.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct SpindleSettings {
    /// Output changes need no stop, and the beam is off in rapids and at rest.
    pub laser: bool,
    /// The S word that gives 100 % duty.
    pub max_speed: f64,
    /// Hz.
    pub pwm_frequency: f64,
}

impl Default for SpindleSettings {
    fn default() -> Self {
        Self { laser: false, max_speed: 24_000.0, pwm_frequency: 5000.0 }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct InputSettings {
    /// Whether the probe opens its circuit on contact.
    pub probe_normally_closed: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct HomeSettings {
    /// Axis letters in the order of homing. Empty for a machine with no switches.
    pub order: String,
}
