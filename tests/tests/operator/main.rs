//! Running a machine. No test depends on the clock on the wall: the card's time waits for the host.

mod commands;
mod controls;
mod display;
mod flash;
mod homing;
mod link;
mod manual;
mod programs;
mod rig;
mod served;
mod trace;
