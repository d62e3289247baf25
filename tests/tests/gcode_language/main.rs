//! What each code of `docs/gcode.md` means, and what is refused.

mod arcs;
mod check;
mod compensation;
mod cycles;
mod dialects;
mod flow;
mod limits;
mod modes;
mod ph;
mod reader;
mod splines;
mod trace;
