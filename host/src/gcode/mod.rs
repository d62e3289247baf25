//! The G-code interpreter.

use std::path::Path;

use crate::error::Result;
use crate::geometry::Point;
use crate::machine::Machine;
use crate::program::Program;

/// The state of the machine when a program starts.
#[derive(Debug, Clone, Default)]
pub struct Setup {
    /// Machine coordinates.
    pub start: Point,
    /// G54 to G59.3.
    pub work_offsets: [Point; 9],
    /// Where the first G38.2 moves made contact. Any further one is taken to reach its end.
    pub probe_contacts: Vec<Point>,
}

/// A program that was read without error.
#[derive(Debug, Clone)]
pub struct Reading {
    pub program: Program,
    /// Each names its file and line.
    pub warnings: Vec<String>,
    /// The decoded source.
    pub text: String,
}

/// Reads a program file, and checks it against the machine's travel.
pub fn read(_file: &Path, _machine: &Machine, _setup: &Setup) -> Result<Reading> {
    todo!()
}

/// As [`read`], for text that is already in memory. `file` only labels the messages.
pub fn interpret(_file: &Path, _text: String, _machine: &Machine, _setup: &Setup) -> Result<Reading> {
    todo!()
}
