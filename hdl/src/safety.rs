//! The latch between the faults and the outputs. `cargo xtask prove` proves its timing.

use rust_hdl::prelude::*;

use crate::io::SWITCH_FILTER_CLOCKS;

/// Clocks from a fault's cause, inside the card, until every output pin is low.
pub const FAULT_TO_OFF_CLOCKS: usize = 2;

/// Clocks from E-stop, a drive fault or a limit at its pin until every output pin is low.
pub const SWITCH_TO_OFF_CLOCKS: usize = 2 + SWITCH_FILTER_CLOCKS + FAULT_TO_OFF_CLOCKS;

/// `enabled` falls one clock after any cause, and only a reset and an enable raise it again.
#[derive(LogicBlock, Default)]
pub struct Safety {
    pub clock: Signal<In, Clock>,
    /// High for a clock with the bits of `command` in `fixed-core`.
    pub commanded: Signal<In, Bit>,
    pub command: Signal<In, Bits<8>>,
    pub e_stop: Signal<In, Bit>,
    pub overflow: Signal<In, Bit>,
    pub drive_fault: Signal<In, Bits<4>>,
    pub limit: Signal<In, Bits<4>>,
    pub following_fault: Signal<In, Bits<4>>,
    pub encoder_fault: Signal<In, Bits<4>>,
    pub enabled: Signal<Out, Bit>,
    pub spindle_allowed: Signal<Out, Bit>,
    /// The safety and fault bits of `Health` in `fixed-core`.
    pub summary: Signal<Out, Bits<24>>,

    configured: DFF<Bit>,
    on: DFF<Bit>,
    faults: DFF<Bits<18>>,
    ignored_limits: DFF<Bits<4>>,
    given: Signal<Local, Bits<8>>,
    ignoring: Signal<Local, Bits<4>>,
    causes: Signal<Local, Bits<18>>,
    latched: Signal<Local, Bits<18>>,
}

impl Logic for Safety {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, configured, on, faults, ignored_limits);
        self.given.next = 0.into();
        self.ignoring.next = self.ignored_limits.q.val();
        if self.commanded.val() {
            self.given.next = self.command.val();
            self.ignoring.next = self.limit.val() & self.ignored_limits.q.val();
            // Back off.
            if self.command.val().get_bit(4) {
                self.ignoring.next = self.limit.val();
            }
        }

        self.causes.next = bit_cast::<18, 1>(self.e_stop.val().into())
            | (bit_cast::<18, 1>(self.overflow.val().into()) << 1)
            | (bit_cast::<18, 4>(self.drive_fault.val()) << 2)
            | (bit_cast::<18, 4>(self.limit.val() & !self.ignoring.val()) << 6)
            | (bit_cast::<18, 4>(self.following_fault.val()) << 10)
            | (bit_cast::<18, 4>(self.encoder_fault.val()) << 14);
        self.latched.next = self.faults.q.val() | self.causes.val();
        // Reset.
        if self.given.val().get_bit(3) {
            self.latched.next = self.causes.val();
        }
        self.faults.d.next = self.latched.val();

        // Configured, enable and disable.
        self.configured.d.next = self.configured.q.val() | self.given.val().get_bit(0);
        self.on.d.next = (self.on.q.val()
            | (self.given.val().get_bit(1) & (self.configured.q.val() | self.given.val().get_bit(0))))
            & !self.given.val().get_bit(2);
        self.ignored_limits.d.next = self.ignoring.val();
        if self.latched.val().any() {
            self.on.d.next = false;
            self.ignored_limits.d.next = 0.into();
        }

        self.enabled.next = self.on.q.val();
        self.spindle_allowed.next = self.on.q.val() & !self.ignored_limits.q.val().any();
        self.summary.next = bit_cast::<24, 1>(self.configured.q.val().into())
            | (bit_cast::<24, 1>(self.on.q.val().into()) << 1)
            | (bit_cast::<24, 4>(self.ignored_limits.q.val()) << 2)
            | (bit_cast::<24, 18>(self.faults.q.val()) << 6);
    }
}

#[cfg(test)]
mod tests {
    use hodo_fixed_core::link::Health;
    use hodo_fixed_core::safety::{self as model, Switches};

    use super::*;
    use crate::testbench::Bench;

    #[test]
    fn random_commands_and_switches_leave_it_as_the_model() {
        let mut random = fastrand::Rng::with_seed(7);
        let mut bench = Bench::new(Safety::default(), |it| &mut it.clock);
        let (mut model, mut times_enabled) = (model::Safety::default(), 0);
        for _ in 0..3000 {
            let mut rarely = |one_in: u8| if random.u8(..one_in) == 0 { random.u8(..16) } else { 0 };
            let switches = Switches {
                e_stop: rarely(10) > 7,
                drive_fault: rarely(20),
                limit: rarely(2) & 3,
                ..Switches::default()
            };
            bench.e_stop.next = switches.e_stop;
            bench.drive_fault.next = bits(switches.drive_fault.into());
            bench.limit.next = bits(switches.limit.into());
            bench.run(3);
            model.sense(switches);

            let command = random.u8(..32);
            (bench.commanded.next, bench.command.next) = (true, bits(command.into()));
            bench.run(1);
            bench.commanded.next = false;
            bench.run(1);
            model.obey(command, switches);
            assert_eq!(Health::from_bits(bench.summary.val().to_u64() << Health::SAFETY_SHIFT).safety, model);
            times_enabled += usize::from(model.enabled);
        }
        assert!(times_enabled > 100);
    }
}
