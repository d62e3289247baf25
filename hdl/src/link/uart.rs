//! The UART: eight data bits, no parity, one stop bit, 25 clocks a bit.

use rust_hdl::prelude::*;

const _: () = assert!(hodo_fixed_core::link::CLOCKS_PER_BIT == 25);

/// `valid` is high for a clock in the middle of each sound stop bit. No back-pressure.
#[derive(LogicBlock, Default)]
pub struct UartReceiver {
    pub clock: Signal<In, Clock>,
    pub line: Signal<In, Bit>,
    pub data: Signal<Out, Bits<8>>,
    pub valid: Signal<Out, Bit>,
    /// The line, inverted so that it starts idle, through two flip-flops against metastability.
    space: [DFF<Bit>; 2],
    bits_left: DFF<Bits<4>>,
    clocks_left: DFF<Bits<5>>,
    shifter: DFF<Bits<8>>,
    done: DFF<Bit>,
}

impl Logic for UartReceiver {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, bits_left, clocks_left, shifter, done);
        self.space[0].clock.next = self.clock.val();
        self.space[1].clock.next = self.clock.val();
        self.space[0].d.next = !self.line.val();
        self.space[1].d.next = self.space[0].q.val();
        self.data.next = self.shifter.q.val();
        self.valid.next = self.done.q.val();

        self.done.d.next = false;
        self.clocks_left.d.next = self.clocks_left.q.val() - 1;
        if self.bits_left.q.val() == 0 {
            self.clocks_left.d.next = 11.into();
            if self.space[1].q.val() {
                self.bits_left.d.next = 10.into();
            }
        } else if self.clocks_left.q.val() == 0 {
            self.clocks_left.d.next = 24.into();
            self.bits_left.d.next = self.bits_left.q.val() - 1;
            if self.bits_left.q.val() == 1 {
                self.done.d.next = !self.space[1].q.val();
            } else if (self.bits_left.q.val() == 10) & !self.space[1].q.val() {
                // The start bit was a glitch.
                self.bits_left.d.next = 0.into();
            } else {
                self.shifter.d.next = (self.shifter.q.val() >> 1).replace_bit(7, !self.space[1].q.val());
            }
        }
    }
}

/// Takes `data` when `start` is high, which it may be only while `ready` is.
#[derive(LogicBlock, Default)]
pub struct UartTransmitter {
    pub clock: Signal<In, Clock>,
    pub data: Signal<In, Bits<8>>,
    pub start: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub line: Signal<Out, Bit>,
    bits_left: DFF<Bits<4>>,
    clocks_left: DFF<Bits<5>>,
    /// Inverted, so that the line starts idle and stop bits shift in.
    shifter: DFF<Bits<9>>,
}

impl Logic for UartTransmitter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, bits_left, clocks_left, shifter);
        self.ready.next = self.bits_left.q.val() == 0;
        self.line.next = !self.shifter.q.val().get_bit(0);
        self.clocks_left.d.next = self.clocks_left.q.val() - 1;
        if self.bits_left.q.val() == 0 {
            self.clocks_left.d.next = 24.into();
            if self.start.val() {
                self.shifter.d.next = !(bit_cast::<9, 8>(self.data.val()) << 1);
                self.bits_left.d.next = 10.into();
            }
        } else if self.clocks_left.q.val() == 0 {
            self.clocks_left.d.next = 24.into();
            self.bits_left.d.next = self.bits_left.q.val() - 1;
            self.shifter.d.next = self.shifter.q.val() >> 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testbench::Bench;

    #[test]
    fn bytes_arrive_with_the_baud_rate_three_percent_off() {
        for clocks_per_bit in [24.25, 25.0, 25.75] {
            let sent = [0x00, 0xFF, 0x55, 0xA3, 0x7E];
            let levels: Vec<bool> = sent
                .iter()
                .flat_map(|&byte| (0..10).map(move |bit| (0x200 | byte << 1) >> bit & 1 == 1))
                .collect();
            let mut bench = Bench::new(UartReceiver::default(), |it| &mut it.clock);
            let mut received = Vec::new();
            for clock in 0..1400 {
                bench.line.next = *levels.get((f64::from(clock) / clocks_per_bit) as usize).unwrap_or(&true);
                bench.run(1);
                if bench.valid.val() {
                    received.push(bench.data.val().to_u64());
                }
            }
            assert_eq!(received, sent, "{clocks_per_bit} clocks a bit");
        }
    }
}
