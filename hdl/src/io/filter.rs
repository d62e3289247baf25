//! Brings a pin into the clock domain and drops its glitches.

use rust_hdl::prelude::*;

use crate::parameter::Parameter;

/// `level` follows `pin` once that has held for `clocks`, and two clocks of synchronising.
#[derive(LogicBlock, Default)]
pub struct Filter {
    pub clock: Signal<In, Clock>,
    pub pin: Signal<In, Bit>,
    pub level: Signal<Out, Bit>,
    first: DFF<Bit>,
    second: DFF<Bit>,
    held: DFF<Bits<6>>,
    accepted: DFF<Bit>,
    enough: Parameter<6>,
}

impl Filter {
    pub fn new(clocks: usize) -> Self {
        Self { enough: Parameter::new(clocks - 1), ..Self::default() }
    }
}

impl Logic for Filter {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, first, second, held, accepted);
        self.first.d.next = self.pin.val();
        self.second.d.next = self.first.q.val();
        self.level.next = self.accepted.q.val();
        self.held.d.next = 0.into();
        if self.second.q.val() != self.accepted.q.val() {
            if self.held.q.val() >= self.enough.val() {
                self.accepted.d.next = self.second.q.val();
            } else {
                self.held.d.next = self.held.q.val() + 1;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testbench::Bench;

    #[test]
    fn only_pulses_of_the_full_length_pass() {
        for length in 1..8 {
            let mut bench = Bench::new(Filter::new(4), |it| &mut it.clock);
            let passed = (0..20).fold(false, |passed, clock| {
                bench.pin.next = clock < length;
                bench.run(1);
                passed | bench.level.val()
            });
            assert_eq!(passed, length >= 4, "{length} clocks");
        }
    }
}
