//! The blocks at the machine's pins.

mod axis;
mod drive;
mod encoder;
mod filter;
mod gather;
mod spindle;
mod step;

pub use axis::Axis;
pub use filter::Filter;
pub use gather::Gather;
pub use spindle::Spindle;

/// Clocks for which an encoder's line must hold a new level.
pub const ENCODER_FILTER_CLOCKS: usize = 4;

/// Clocks for which a switch must hold a new level: 0.8 µs.
pub const SWITCH_FILTER_CLOCKS: usize = 60;
