//! What the hodo host and card share: number formats, records, the wire protocol, the arithmetic
//! of one servo tick, and a bit-exact model of the card.
//!
//! Everything is generic over the number of axes `N`, from 1 to [`MAX_AXES`].
//!
//! This crate is internal to hodo. Its users' interface is the `hodo` crate.

#![no_std]
#![forbid(unsafe_code)]

pub mod alu;
pub mod card;
pub mod control;
pub mod exact;
pub mod link;
pub mod number;
pub mod record;
pub mod registers;
pub mod safety;
pub mod tick;

/// The card's clock, in Hz.
pub const CLOCK_RATE: u32 = 75_000_000;

/// The most axes that the status word and the register file have room for.
pub const MAX_AXES: usize = 4;
