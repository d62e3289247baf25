//! What a path is made of.

use crate::geometry::{Point, Polynomial5, Quintic};
use crate::program::{Action, Blend, Feed};

/// A connected sequence of curves, with the program's actions in place.
#[derive(Debug, Clone, Default)]
pub struct Path {
    pub start: Point,
    pub items: Vec<Item>,
}

#[derive(Debug, Clone)]
#[allow(clippy::large_enum_variant)] // Nearly every item is an element.
pub enum Item {
    Element(Element),
    Action { action: Action, line: u32 },
}

/// A line or a regular PH quintic, of positive length.
#[derive(Debug, Clone)]
pub struct Element {
    /// For a line, only the first two coefficients are non-zero.
    pub curve: Quintic,
    /// The exact arc length s(ξ), with s(0) = 0.
    pub arc_length: Polynomial5,
    pub feed: Feed,
    /// How it may join the next element.
    pub blend: Blend,
    /// The tolerance that fitting left unspent near each end: a corner splice may use this much.
    pub slack: [f64; 2],
    /// The first and last source lines that it stands for.
    pub lines: [u32; 2],
}
