//! The hodo card in RustHDL: link, segment buffer, arithmetic engine, encoders, drives and safety.
//!
//! RustHDL's simulator and its Verilog can disagree about signs and widths. So every signal is
//! plain `Bits`, and the Verilog is what co-simulation checks.
//!
//! This crate is internal to hodo. Its users' interface is the `hodo` crate.

#![forbid(unsafe_code)]
// `hdl_gen` translates only a small part of Rust: plain index loops and nested conditions.
#![allow(clippy::needless_range_loop, clippy::collapsible_if, clippy::manual_range_contains)]

mod board;
mod card;
mod control;
mod engine;
mod inputs;
mod io;
mod link;
mod parameter;
mod safety;
mod schedule;
mod several;
#[cfg(test)]
mod testbench;

use rust_hdl::prelude::{Block, generate_verilog};
use sha2::{Digest, Sha256};

pub use io::{ENCODER_FILTER_CLOCKS, SWITCH_FILTER_CLOCKS};
pub use safety::{FAULT_TO_OFF_CLOCKS, SWITCH_TO_OFF_CLOCKS};
pub use schedule::{Budget, budget};

/// The Verilog of the card with `N` axes, with no board around it. Its top module is `top`.
pub fn card_verilog<const N: usize>() -> String {
    verilog(card::Card::<N>::new())
}

/// The Verilog of the three-axis card on a board whose oscillator runs at `oscillator_mhz`.
pub fn board_verilog(oscillator_mhz: u32, leds_active_low: bool) -> String {
    verilog(board::Board::new(oscillator_mhz, leds_active_low, gateware_id()))
}

/// What a card reports as its gateware: the start of the hash of [`card_verilog`].
pub fn gateware_id() -> u32 {
    let hash = Sha256::digest(card_verilog::<3>());
    u32::from_be_bytes([hash[0], hash[1], hash[2], hash[3]])
}

fn verilog(mut design: impl Block) -> String {
    design.connect_all();
    generate_verilog(&design)
}
