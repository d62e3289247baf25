//! The one record shape that serves every segment: a curve, a measure on it and a time law.
//!
//! Fields are ordered so that a line ends in zeros, which the wire leaves out.

use crate::MAX_AXES;
use crate::number::Field;

/// Seconds. At least one tick.
pub const DURATION: usize = 0;
/// How many later records the card needs to come to rest from here, as a count. Zero ends a run.
pub const LOOKAHEAD: usize = 1;
/// The whole part holds the [`switch`] bits, and the fraction is the spindle's duty.
pub const OUTPUTS: usize = 2;
/// Arc length in mm. It only sizes the footpoint's window.
pub const LENGTH: usize = 3;
/// How far past ξ = 1 the curve's polynomial still follows the next record.
pub const REACH: usize = 4;
const FIRST_LAW: usize = 5;
const FIRST_CURVE: usize = FIRST_LAW + 5;

/// The coefficient of τ^`power` (1 to 5) in the time law u(τ), which runs from 0 to 1.
///
/// τ is the time in the record, times the power of two that puts its duration in [½, 1).
pub const fn law(power: usize) -> usize {
    FIRST_LAW + power - 1
}

/// The coefficient of ξ^`power` (0 to 5) in one coordinate of the curve, in mm.
pub const fn curve<const N: usize>(power: usize, axis: usize) -> usize {
    FIRST_CURVE + power * N + axis
}

/// The coefficient of ξ^`power` (0 to 3) in the cubic c, where the measure is ξ + ξ(1 − ξ)·c(ξ).
///
/// This form is exactly 0 and 1 at the ends, however c is rounded.
pub const fn measure<const N: usize>(power: usize) -> usize {
    curve::<N>(6, 0) + power
}

/// Fields in a record.
pub const fn fields<const N: usize>() -> usize {
    measure::<N>(4)
}

/// Fields in a slot of the segment buffer.
pub const fn stride<const N: usize>() -> usize {
    assert!(N >= 1 && N <= MAX_AXES);
    fields::<N>().next_power_of_two()
}

/// Fields in the segment buffer.
pub const BUFFER_FIELDS: usize = 1 << 14;

/// Records in the segment buffer.
pub const fn slots<const N: usize>() -> usize {
    BUFFER_FIELDS / stride::<N>()
}

/// A record for three axes.
pub type Record = [Field; fields::<3>()];

/// The bits of [`OUTPUTS`].
pub mod switch {
    pub const SPINDLE: u8 = 1;
    pub const REVERSE: u8 = 2;
    pub const MIST: u8 = 4;
    pub const FLOOD: u8 = 8;
}
