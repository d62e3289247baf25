//! The feed schedule: when the machine is where on the path.

mod piece;

pub use piece::{Event, MAX_PIECES_PER_WINDOW, MIN_PIECE_DURATION, Piece, RATE_WINDOW};

use crate::error::Result;
use crate::machine::Machine;
use crate::path::Path;

/// Rounds the corners of `path` and times it, from rest to rest, handing each event to `sink`.
///
/// `progress` hears the share of the work that is done.
pub fn schedule(
    _path: Path,
    _machine: &Machine,
    _progress: &(dyn Fn(f64) + Sync),
    _sink: &mut dyn FnMut(Event) -> Result<()>,
) -> Result<()> {
    todo!()
}
