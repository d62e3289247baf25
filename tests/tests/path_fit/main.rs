//! `path::build` against brute-force distances to the program.

mod curves;
mod cycle_time;
mod judge;
mod programs;
mod smoothing;
