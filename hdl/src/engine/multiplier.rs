//! The signed product of two words, rounded down to a word.

use rust_hdl::prelude::*;

/// Unsigned 32 × 32 bits in four DSP blocks, one clock. RustHDL's own `*` stops at 16 bits.
#[derive(LogicBlock, Default)]
struct Multiplier {
    pub clock: Signal<In, Clock>,
    pub a: Signal<In, Bits<32>>,
    pub b: Signal<In, Bits<32>>,
    pub product: Signal<Out, Bits<64>>,
}

impl Logic for Multiplier {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            self.product.next = bits(self.a.val().to_u64() * self.b.val().to_u64());
        }
    }

    fn connect(&mut self) {
        self.product.connect();
    }

    fn hdl(&self) -> Verilog {
        Verilog::Custom("initial product = 0;\nalways @(posedge clock) product <= a * b;".into())
    }
}

/// Takes a pair every clock. `product` and `overflow` follow two clocks later.
#[derive(LogicBlock, Default)]
pub struct WideMultiplier {
    pub clock: Signal<In, Clock>,
    pub a: Signal<In, Bits<64>>,
    pub b: Signal<In, Bits<64>>,
    pub product: Signal<Out, Bits<64>>,
    pub overflow: Signal<Out, Bit>,
    low: Multiplier,
    cross_a: Multiplier,
    cross_b: Multiplier,
    high: Multiplier,
    /// Read as unsigned, a negative factor is 2⁶⁴ too large. This is the excess, over 2⁶⁴.
    excess: DFF<Bits<64>>,
    a_excess: Signal<Local, Bits<64>>,
    b_excess: Signal<Local, Bits<64>>,
    /// Bits 32 to 127 of the full product.
    sum: DFF<Bits<96>>,
}

impl Logic for WideMultiplier {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, excess, sum);
        clock!(self, clock, low, cross_a, cross_b, high);
        self.low.a.next = self.a.val().get_bits::<32>(0);
        self.low.b.next = self.b.val().get_bits::<32>(0);
        self.cross_a.a.next = self.a.val().get_bits::<32>(32);
        self.cross_a.b.next = self.b.val().get_bits::<32>(0);
        self.cross_b.a.next = self.a.val().get_bits::<32>(0);
        self.cross_b.b.next = self.b.val().get_bits::<32>(32);
        self.high.a.next = self.a.val().get_bits::<32>(32);
        self.high.b.next = self.b.val().get_bits::<32>(32);

        self.a_excess.next = 0.into();
        if self.a.val().get_bit(63) {
            self.a_excess.next = self.b.val();
        }
        self.b_excess.next = 0.into();
        if self.b.val().get_bit(63) {
            self.b_excess.next = self.a.val();
        }
        self.excess.d.next = self.a_excess.val() + self.b_excess.val();

        self.sum.d.next = ((bit_cast::<96, 64>(self.high.product.val()) << 32)
            | bit_cast::<96, 32>(self.low.product.val().get_bits::<32>(32)))
            + bit_cast::<96, 64>(self.cross_a.product.val())
            + bit_cast::<96, 64>(self.cross_b.product.val())
            - (bit_cast::<96, 64>(self.excess.q.val()) << 32);

        // A word has 40 fraction bits. It fits if all the bits above it repeat its sign.
        self.product.next = self.sum.q.val().get_bits::<64>(8);
        self.overflow.next =
            self.sum.q.val().get_bits::<25>(71).any() & !self.sum.q.val().get_bits::<25>(71).all();
    }
}

#[cfg(test)]
mod tests {
    use hodo_fixed_core::number::Word;

    use super::*;
    use crate::testbench::{Bench, any_word};

    #[test]
    fn products_and_overflows_match_the_fixed_crate() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut bench = Bench::new(WideMultiplier::default(), |it| &mut it.clock);
        for _ in 0..500 {
            let (a, b) = (any_word(&mut random), any_word(&mut random));
            bench.a.next = bits(a.to_bits() as u64);
            bench.b.next = bits(b.to_bits() as u64);
            bench.run(2);
            let product = Word::from_bits(bench.product.val().to_u64() as i64);
            assert_eq!((product, bench.overflow.val()), a.overflowing_mul(b), "{a} × {b}");
        }
    }
}
