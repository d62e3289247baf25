//! Everything that one axis has at the pins, and its ports on the engine.

use hodo_fixed_core::control::address;
use hodo_fixed_core::registers::{AxisInput, AxisOutput, port};
use rust_hdl::prelude::*;

use super::drive::Drive;
use super::encoder::Encoder;
use super::{Filter, SWITCH_FILTER_CLOCKS};
use crate::parameter::Parameter;

/// See [`Encoder`], [`Drive`] and [`Filter`] for the latencies.
#[derive(LogicBlock, Default)]
pub struct Axis {
    pub clock: Signal<In, Clock>,
    pub tick: Signal<In, Bit>,
    pub load: Signal<In, Bit>,
    pub period: Signal<In, Bits<12>>,
    pub enabled: Signal<In, Bit>,
    pub watch_index: Signal<In, Bit>,
    /// A register write that is allowed only while the drives are off.
    pub configure: Signal<In, Bit>,
    pub write_address: Signal<In, Bits<8>>,
    pub write_value: Signal<In, Bits<64>>,

    pub input_port: Signal<In, Bits<6>>,
    /// A count, which matters only if the port is this axis's.
    pub input_value: Signal<Out, Bits<40>>,
    pub input_selected: Signal<Out, Bit>,
    pub output_valid: Signal<In, Bit>,
    pub output_port: Signal<In, Bits<6>>,
    pub output_value: Signal<In, Bits<64>>,

    pub a_pin: Signal<In, Bit>,
    pub b_pin: Signal<In, Bit>,
    pub index_pin: Signal<In, Bit>,
    pub fault_pin: Signal<In, Bit>,
    pub limit_pin: Signal<In, Bit>,
    pub home_pin: Signal<In, Bit>,
    pub pulse_pin: Signal<Out, Bit>,
    pub direction_pin: Signal<Out, Bit>,

    pub drive_fault: Signal<Out, Bit>,
    pub limit: Signal<Out, Bit>,
    pub home: Signal<Out, Bit>,
    /// A watched index pulse passed during the previous tick.
    pub marked: Signal<Out, Bit>,
    /// Each is high for a clock.
    pub encoder_fault: Signal<Out, Bit>,
    pub following_fault: Signal<Out, Bit>,

    encoder: Encoder,
    drive: Drive,
    switches: [Filter; 3],
    mode: DFF<Bits<38>>,
    command: DFF<Bits<16>>,
    exceeded: DFF<Bit>,
    mode_address: Parameter<8>,
    count_port: Parameter<6>,
    mark_port: Parameter<6>,
    command_port: Parameter<6>,
    excess_port: Parameter<6>,
}

impl Axis {
    pub fn new<const N: usize>(axis: usize) -> Self {
        Self {
            encoder: Encoder::new(),
            switches: std::array::from_fn(|_| Filter::new(SWITCH_FILTER_CLOCKS)),
            mode_address: Parameter::new(usize::from(address::DRIVE) + axis),
            count_port: Parameter::new(AxisInput::Count.of(axis)),
            mark_port: Parameter::new(AxisInput::Mark.of(axis)),
            command_port: Parameter::new(port::<N>(AxisOutput::Command.of(axis))),
            excess_port: Parameter::new(port::<N>(AxisOutput::ExcessError.of(axis))),
            ..Self::default()
        }
    }
}

impl Logic for Axis {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, mode, command, exceeded);
        clock!(self, clock, encoder, drive);
        for i in 0..3 {
            self.switches[i].clock.next = self.clock.val();
        }
        self.switches[0].pin.next = self.fault_pin.val();
        self.switches[1].pin.next = self.limit_pin.val();
        self.switches[2].pin.next = self.home_pin.val();
        self.drive_fault.next = self.switches[0].level.val();
        self.limit.next = self.switches[1].level.val();
        self.home.next = self.switches[2].level.val();

        self.encoder.pins[0].next = self.a_pin.val();
        self.encoder.pins[1].next = self.b_pin.val();
        self.encoder.pins[2].next = self.index_pin.val();
        self.encoder.tick.next = self.tick.val();
        self.encoder_fault.next = self.encoder.illegal.val();
        self.marked.next = self.watch_index.val() & self.encoder.indexed.val();
        self.input_selected.next = (self.input_port.val() == self.count_port.val())
            | (self.input_port.val() == self.mark_port.val());
        self.input_value.next = self.encoder.count.val();
        if (self.input_port.val() == self.mark_port.val())
            & self.watch_index.val()
            & self.encoder.indexed.val()
        {
            self.input_value.next = self.encoder.index_count.val();
        }

        if self.configure.val() & (self.write_address.val() == self.mode_address.val()) {
            self.mode.d.next = self.write_value.val().get_bits::<38>(0);
        }
        // The whole part of a word starts at bit 40.
        if self.output_valid.val() & (self.output_port.val() == self.command_port.val()) {
            self.command.d.next = self.output_value.val().get_bits::<16>(40);
        }
        self.exceeded.d.next = self.output_valid.val()
            & (self.output_port.val() == self.excess_port.val())
            & self.output_value.val().any();
        self.following_fault.next = self.exceeded.q.val();

        self.drive.enabled.next = self.enabled.val();
        self.drive.mode.next = self.mode.q.val();
        self.drive.period.next = self.period.val();
        self.drive.load.next = self.load.val();
        self.drive.command.next = self.command.q.val();
        self.pulse_pin.next = self.drive.pulse.val();
        self.direction_pin.next = self.drive.direction.val();
    }
}
