//! What a run leaves behind: the trace and the report.

mod html;
mod sample;
mod trace;

pub use html::escape_html;
pub use sample::{Measured, Sample};
pub use trace::TraceWriter;
