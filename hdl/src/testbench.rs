//! Clocks a block in RustHDL's simulator, for unit tests.

use std::ops::{Deref, DerefMut};

use hodo_fixed_core::number::Word;
use rust_hdl::prelude::*;

pub struct Bench<T> {
    block: T,
    clock: fn(&mut T) -> &mut Signal<In, Clock>,
}

impl<T: Block> Bench<T> {
    pub fn new(mut block: T, clock: fn(&mut T) -> &mut Signal<In, Clock>) -> Self {
        block.connect_all();
        Self { block, clock }
    }

    /// Applies the inputs, then gives `clocks` rising edges.
    pub fn run(&mut self, clocks: usize) {
        for level in [false, true].into_iter().cycle().take(2 * clocks) {
            (self.clock)(&mut self.block).next = level.into();
            assert!(simulate(&mut self.block, 100), "the logic settles");
        }
    }
}

impl<T> Deref for Bench<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.block
    }
}

impl<T> DerefMut for Bench<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.block
    }
}

/// A word of any magnitude, now and then an extreme one.
pub fn any_word(random: &mut fastrand::Rng) -> Word {
    match random.u8(..20) {
        0 => Word::MIN,
        1 => Word::MAX,
        _ => Word::from_bits(random.i64(..) >> random.u32(..64)),
    }
}
