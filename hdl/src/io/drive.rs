//! An axis's two output pins, in the mode that `DriveMode` of `fixed-core` encodes.

use rust_hdl::prelude::*;

use super::step::StepGenerator;

/// The pins show a command from the second clock after `load`, and are low a clock after `enabled` is.
#[derive(LogicBlock, Default)]
pub struct Drive {
    pub clock: Signal<In, Clock>,
    pub enabled: Signal<In, Bit>,
    pub mode: Signal<In, Bits<38>>,
    pub period: Signal<In, Bits<12>>,
    pub load: Signal<In, Bit>,
    /// Two's complement: PWM clocks or steps.
    pub command: Signal<In, Bits<16>>,
    /// PWM or step.
    pub pulse: Signal<Out, Bit>,
    pub direction: Signal<Out, Bit>,

    stepper: StepGenerator,
    high_left: DFF<Bits<16>>,
    backward: DFF<Bit>,
    pulse_pin: DFF<Bit>,
    direction_pin: DFF<Bit>,
    magnitude: Signal<Local, Bits<16>>,
    centred: Signal<Local, Bits<16>>,
}

impl Logic for Drive {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, high_left, backward, pulse_pin, direction_pin);
        clock!(self, clock, stepper);
        self.magnitude.next = self.command.val();
        if self.command.val().get_bit(15) {
            self.magnitude.next = !self.command.val() + 1;
        }
        self.centred.next = self.command.val() + bit_cast::<16, 12>(self.period.val() >> 1);

        if self.high_left.q.val().any() {
            self.high_left.d.next = self.high_left.q.val() - 1;
        }
        if self.load.val() {
            self.backward.d.next = self.command.val().get_bit(15);
            if !self.mode.val().get_bit(0) {
                self.high_left.d.next = self.magnitude.val();
            } else if self.centred.val().get_bit(15) {
                self.high_left.d.next = 0.into();
            } else {
                self.high_left.d.next = self.centred.val();
            }
        }

        self.stepper.enabled.next = self.enabled.val();
        self.stepper.load.next = self.load.val();
        self.stepper.steps.next = self.magnitude.val().get_bits::<12>(0);
        self.stepper.backward.next = self.command.val().get_bit(15);
        self.stepper.period.next = self.period.val();
        self.stepper.pulse.next = self.mode.val().get_bits::<12>(2);
        self.stepper.setup.next = self.mode.val().get_bits::<12>(14);
        self.stepper.hold.next = self.mode.val().get_bits::<12>(26);

        self.pulse_pin.d.next = self.high_left.q.val().any();
        self.direction_pin.d.next = self.backward.q.val();
        if !self.enabled.val() {
            self.pulse_pin.d.next = false;
            self.direction_pin.d.next = false;
        } else if self.mode.val().get_bit(1) {
            self.pulse_pin.d.next = self.stepper.step.val();
            self.direction_pin.d.next = self.stepper.direction.val();
        } else if self.mode.val().get_bit(0) {
            self.direction_pin.d.next = !self.high_left.q.val().any();
        }
        self.pulse.next = self.pulse_pin.q.val();
        self.direction.next = self.direction_pin.q.val();
    }
}

#[cfg(test)]
mod tests {
    use hodo_fixed_core::control::DriveMode;

    use super::*;
    use crate::testbench::Bench;

    #[test]
    fn the_high_time_is_the_command_in_both_pwm_modes() {
        for (mode, command, expected) in [
            (DriveMode::PwmDirection, 0, (0, 0)),
            (DriveMode::PwmDirection, 40, (40, 0)),
            (DriveMode::PwmDirection, -7, (7, 40)),
            (DriveMode::CentredPwm, 0, (20, 20)),
            (DriveMode::CentredPwm, 13, (33, 7)),
            (DriveMode::CentredPwm, -25, (0, 40)),
        ] {
            let mut bench = Bench::new(Drive::default(), |it| &mut it.clock);
            (bench.enabled.next, bench.load.next) = (true, true);
            (bench.mode.next, bench.period.next) = (bits(mode.to_bits()), bits(40));
            bench.command.next = bits(u64::from(command as u16));
            bench.run(1);
            bench.load.next = false;
            let high = (0..40).fold((0, 0), |(pulse, direction), _| {
                bench.run(1);
                (pulse + i32::from(bench.pulse.val()), direction + i32::from(bench.direction.val()))
            });
            assert_eq!(high, expected, "{mode:?}, {command}", command = command as i16);
        }
    }
}
