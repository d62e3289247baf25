//! CRC-32 as in Ethernet and zip, a bit each clock.

use rust_hdl::prelude::*;

/// Takes `data` when `valid` is high, at most every ninth clock.
#[derive(LogicBlock, Default)]
pub struct Crc {
    pub clock: Signal<In, Clock>,
    pub restart: Signal<In, Bit>,
    pub data: Signal<In, Bits<8>>,
    pub valid: Signal<In, Bit>,
    pub checksum: Signal<Out, Bits<32>>,
    /// High when the bytes so far end in their own checksum.
    pub sound: Signal<Out, Bit>,
    /// The checksum is the complement of the usual register, and so starts at zero.
    sum: DFF<Bits<32>>,
    bits_left: DFF<Bits<4>>,
}

impl Logic for Crc {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, sum, bits_left);
        self.checksum.next = self.sum.q.val();
        self.sound.next = self.sum.q.val() == 0x2144_DF1C_u64;
        if self.restart.val() {
            self.sum.d.next = 0.into();
        } else if self.valid.val() {
            self.sum.d.next = self.sum.q.val() ^ bit_cast::<32, 8>(self.data.val());
            self.bits_left.d.next = 8.into();
        } else if self.bits_left.q.val() != 0 {
            self.bits_left.d.next = self.bits_left.q.val() - 1;
            self.sum.d.next = (self.sum.q.val() >> 1).replace_bit(31, true);
            if !self.sum.q.val().get_bit(0) {
                self.sum.d.next = (self.sum.q.val() >> 1).replace_bit(31, true) ^ 0xEDB8_8320_u64;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testbench::Bench;

    #[test]
    fn gives_the_standard_check_value_and_knows_its_own_checksum() {
        let mut bench = Bench::new(Crc::default(), |it| &mut it.clock);
        let mut feed = |bytes: &[u8]| {
            for &byte in bytes {
                (bench.data.next, bench.valid.next) = (bits(byte.into()), true);
                bench.run(1);
                bench.valid.next = false;
                bench.run(8);
            }
            (bench.checksum.val().to_u32(), bench.sound.val())
        };
        assert_eq!(feed(b"123456789"), (0xCBF4_3926, false));
        assert!(feed(&0xCBF4_3926_u32.to_le_bytes()).1);
    }
}
