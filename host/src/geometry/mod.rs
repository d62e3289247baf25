//! Curves and the polynomials behind them.

mod quintic;

pub use quintic::{Polynomial5, Quintic};

/// A point or a vector, in mm.
pub type Point = nalgebra::Vector3<f64>;
