//! The signed product of two words, rounded down to a word.

use rust_hdl::prelude::*;

/// Unsigned 32 × 32 bits: four DSP blocks in one clock, and their sum in the next.
#[derive(LogicBlock, Default)]
struct Multiplier {
    pub clock: Signal<In, Clock>,
    pub a: Signal<In, Bits<32>>,
    pub b: Signal<In, Bits<32>>,
    pub product: Signal<Out, Bits<64>>,
    low: DFF<Bits<32>>,
    cross_a: DFF<Bits<32>>,
    cross_b: DFF<Bits<32>>,
    high: DFF<Bits<32>>,
    sum: DFF<Bits<64>>,
}

impl Logic for Multiplier {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, low, cross_a, cross_b, high, sum);
        self.low.d.next = self.a.val().get_bits::<16>(0) * self.b.val().get_bits::<16>(0);
        self.cross_a.d.next = self.a.val().get_bits::<16>(16) * self.b.val().get_bits::<16>(0);
        self.cross_b.d.next = self.a.val().get_bits::<16>(0) * self.b.val().get_bits::<16>(16);
        self.high.d.next = self.a.val().get_bits::<16>(16) * self.b.val().get_bits::<16>(16);
        self.sum.d.next = ((bit_cast::<64, 32>(self.high.q.val()) << 32)
            | bit_cast::<64, 32>(self.low.q.val()))
            + (bit_cast::<64, 32>(self.cross_a.q.val()) << 16)
            + (bit_cast::<64, 32>(self.cross_b.q.val()) << 16);
        self.product.next = self.sum.q.val();
    }
}

/// Takes a pair every clock. `product` and `overflow` follow three clocks later.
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
    a_excess: DFF<Bits<64>>,
    b_excess: DFF<Bits<64>>,
    /// Bits 32 to 127 of the full product.
    sum: DFF<Bits<96>>,
}

impl Logic for WideMultiplier {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, excess, a_excess, b_excess, sum);
        clock!(self, clock, low, cross_a, cross_b, high);
        self.low.a.next = self.a.val().get_bits::<32>(0);
        self.low.b.next = self.b.val().get_bits::<32>(0);
        self.cross_a.a.next = self.a.val().get_bits::<32>(32);
        self.cross_a.b.next = self.b.val().get_bits::<32>(0);
        self.cross_b.a.next = self.a.val().get_bits::<32>(0);
        self.cross_b.b.next = self.b.val().get_bits::<32>(32);
        self.high.a.next = self.a.val().get_bits::<32>(32);
        self.high.b.next = self.b.val().get_bits::<32>(32);

        self.a_excess.d.next = 0.into();
        if self.a.val().get_bit(63) {
            self.a_excess.d.next = self.b.val();
        }
        self.b_excess.d.next = 0.into();
        if self.b.val().get_bit(63) {
            self.b_excess.d.next = self.a.val();
        }
        self.excess.d.next = self.a_excess.q.val() + self.b_excess.q.val();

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
            bench.run(3);
            let product = Word::from_bits(bench.product.val().to_u64() as i64);
            assert_eq!((product, bench.overflow.val()), a.overflowing_mul(b), "{a} × {b}");
        }
    }
}
