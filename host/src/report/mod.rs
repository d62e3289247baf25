//! What a run leaves behind: the trace and the report.

mod sample;

pub use sample::{Measured, Sample};
