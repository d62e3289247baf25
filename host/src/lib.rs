//! The host half of hodo, a CNC motion controller built on Pythagorean-hodograph curves.

mod api;
pub mod cli;
pub mod corner;
pub mod dynamics;
pub mod error;
pub mod feed;
pub mod gcode;
pub mod geometry;
pub mod job;
pub mod link;
pub mod machine;
pub mod metrology;
pub mod operator;
pub mod output;
pub mod path;
pub mod plant;
pub mod program;
pub mod report;
pub mod sim;
pub mod surface;
pub mod text;

pub use api::{Job, Machine, Sample};
pub use dynamics::RationalBezier;
pub use error::{Error, Result};
pub use geometry::{Bernstein, PlanarPh, Point, Polynomial5, Quintic, SpatialPh};
pub use num_complex::Complex64;
pub use sim::{Engine, Outcome};
