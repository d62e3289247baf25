//! The host half of hodo, a CNC motion controller built on Pythagorean-hodograph (PH) curves.
//!
//! | To | Use |
//! |---|---|
//! | Make and measure PH curves | [`PlanarPh`], [`SpatialPh`], [`Quintic`], [`Bernstein`] |
//! | Describe a machine | [`Machine::load`] |
//! | Plan G-code or curves | [`Job::from_program`], [`Job::from_curves`] |
//! | Run a plan on a simulated machine | [`Job::simulate`] |
//! | Get the inverse-dynamics path in closed form | [`Machine::modified_curve`] |
//!
//! Units are mm and s. What this page lists is supported from release to release.
//!
//! # From a curve to a simulated run
//!
//! ```
#![doc = include_str!("../examples/curve_to_run.rs")]
//! ```

mod api;
mod cli;
mod corner;
mod dynamics;
mod error;
mod feed;
mod gcode;
mod geometry;
mod job;
mod link;
mod machine;
mod metrology;
mod operator;
mod output;
mod path;
mod plant;
mod program;
mod report;
mod sim;
mod surface;
mod text;

pub use api::{Job, Machine, Sample};
pub use cli::main as command_line;
pub use dynamics::RationalBezier;
pub use error::{Error, Result};
pub use geometry::{Bernstein, PlanarPh, Point, Polynomial5, Quintic, SpatialPh};
pub use num_complex::Complex64;
pub use sim::{Engine, Outcome};

/// The stages, for this workspace's tests, benchmarks and tasks. They change without notice.
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals {
    macro_rules! expose {
        ($($stage:ident)*) => { $(pub mod $stage { pub use crate::$stage::*; })* };
    }
    expose!(corner dynamics feed gcode geometry job link machine metrology operator output path plant);
    expose!(program report sim surface text);
}
