//! The spindle's PWM, and the switches for spindle and coolant.

use hodo_fixed_core::registers::{Output, port};
use rust_hdl::prelude::*;

use crate::parameter::Parameter;

/// The pins show a tick's values from the second clock after `load`, and are low a clock after `allowed` is.
#[derive(LogicBlock, Default)]
pub struct Spindle {
    pub clock: Signal<In, Clock>,
    pub allowed: Signal<In, Bit>,
    /// As `SpindleMode` of `fixed-core` encodes it.
    pub mode: Signal<In, Bits<23>>,
    pub load: Signal<In, Bit>,
    pub output_valid: Signal<In, Bit>,
    pub output_port: Signal<In, Bits<6>>,
    pub output_value: Signal<In, Bits<64>>,
    pub pwm: Signal<Out, Bit>,
    /// On, reverse, mist, flood.
    pub switches: Signal<Out, Bits<4>>,

    next_duty: DFF<Bits<22>>,
    next_switches: DFF<Bits<4>>,
    duty: DFF<Bits<22>>,
    wanted: DFF<Bits<4>>,
    /// From 1 to the period.
    phase: DFF<Bits<22>>,
    pwm_pin: DFF<Bit>,
    switch_pins: DFF<Bits<4>>,
    duty_port: Parameter<6>,
    switches_port: Parameter<6>,
}

impl Spindle {
    pub fn new<const N: usize>() -> Self {
        Self {
            duty_port: Parameter::new(port::<N>(Output::SpindleDuty.index())),
            switches_port: Parameter::new(port::<N>(Output::Switches.index())),
            ..Self::default()
        }
    }
}

impl Logic for Spindle {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, next_duty, next_switches, duty, wanted, phase, pwm_pin, switch_pins);
        if self.output_valid.val() & (self.output_port.val() == self.duty_port.val()) {
            self.next_duty.d.next = self.output_value.val().get_bits::<22>(40);
        }
        if self.output_valid.val() & (self.output_port.val() == self.switches_port.val()) {
            self.next_switches.d.next = self.output_value.val().get_bits::<4>(40);
        }
        if self.load.val() {
            self.duty.d.next = self.next_duty.q.val();
            self.wanted.d.next = self.next_switches.q.val();
            if self.mode.val().get_bit(22) & !self.next_duty.q.val().any() {
                self.wanted.d.next = self.next_switches.q.val() & 0b1110;
            }
        }

        self.phase.d.next = self.phase.q.val() + 1;
        if self.phase.q.val() >= self.mode.val().get_bits::<22>(0) {
            self.phase.d.next = 1.into();
        }
        self.pwm_pin.d.next = self.allowed.val() & (self.phase.q.val() <= self.duty.q.val());
        self.switch_pins.d.next = 0.into();
        if self.allowed.val() {
            self.switch_pins.d.next = self.wanted.q.val();
        }
        self.pwm.next = self.pwm_pin.q.val();
        self.switches.next = self.switch_pins.q.val();
    }
}

#[cfg(test)]
mod tests {
    use hodo_fixed_core::control::SpindleMode;

    use super::*;
    use crate::testbench::Bench;

    #[test]
    fn the_duty_runs_from_always_low_to_always_high() {
        for duty in [0, 1, 17, 50] {
            let mut bench = Bench::new(Spindle::new::<3>(), |it| &mut it.clock);
            bench.mode.next = bits(SpindleMode { period: 50, laser: false }.to_bits());
            (bench.allowed.next, bench.load.next, bench.output_valid.next) = (true, true, true);
            bench.output_port.next = port::<3>(Output::SpindleDuty.index()).to_bits();
            bench.output_value.next = bits(duty << 40);
            bench.run(3);
            let high = (0..100).filter(|_| (bench.run(1), bench.pwm.val()).1).count();
            assert_eq!(high as u64, 2 * duty);
        }
    }
}
