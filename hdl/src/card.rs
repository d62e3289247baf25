//! The card for `N` axes, at its pins. Axis pins are four bits wide, of which `N` are used.

use rust_hdl::prelude::*;

use crate::control::Control;
use crate::engine::Engine;
use crate::inputs::Inputs;
use crate::io::{Axis, Filter, Gather, SWITCH_FILTER_CLOCKS, Spindle};
use crate::link::{Receiver, Telemetry};
use crate::safety::Safety;
use crate::several::Several;

/// Samples its inputs in a tick's first clock. The commands that follow reach the pins one tick later.
#[derive(LogicBlock, Default)]
pub struct Card<const N: usize> {
    pub clock: Signal<In, Clock>,
    pub identity: Signal<In, Bits<64>>,
    pub uart_in: Signal<In, Bit>,
    pub uart_out: Signal<Out, Bit>,
    pub encoder_a: Signal<In, Bits<4>>,
    pub encoder_b: Signal<In, Bits<4>>,
    pub encoder_index: Signal<In, Bits<4>>,
    pub drive_fault: Signal<In, Bits<4>>,
    pub limit: Signal<In, Bits<4>>,
    pub home: Signal<In, Bits<4>>,
    pub e_stop: Signal<In, Bit>,
    pub probe: Signal<In, Bit>,
    pub pulse: Signal<Out, Bits<4>>,
    pub direction: Signal<Out, Bits<4>>,
    pub enable: Signal<Out, Bit>,
    pub spindle_pwm: Signal<Out, Bit>,
    /// Spindle on, spindle reverse, mist, flood.
    pub switches: Signal<Out, Bits<4>>,
    /// Heartbeat, enabled, fault.
    pub lights: Signal<Out, Bits<3>>,
    /// The engine's output ports, for co-simulation. A board leaves them open.
    pub output_valid: Signal<Out, Bit>,
    pub output_port: Signal<Out, Bits<6>>,
    pub output_value: Signal<Out, Bits<64>>,

    receiver: Receiver,
    telemetry: Telemetry,
    control: Control,
    engine: Engine,
    safety: Safety,
    spindle: Spindle,
    inputs: Inputs,
    axes: Several<Axis, N>,
    e_stop_filter: Filter,
    probe_filter: Filter,
    pulses: Gather<N>,
    directions: Gather<N>,
    drive_faults: Gather<N>,
    limits: Gather<N>,
    homes: Gather<N>,
    marks: Gather<N>,
    encoder_faults: Gather<N>,
    following_faults: Gather<N>,
    enable_pin: DFF<Bit>,
}

impl<const N: usize> Card<N> {
    pub fn new() -> Self {
        Self {
            receiver: Receiver::new::<N>(),
            telemetry: Telemetry::new::<N>(),
            control: Control::new::<N>(),
            engine: Engine::new::<N>(),
            spindle: Spindle::new::<N>(),
            inputs: Inputs::new::<N>(),
            axes: Several(std::array::from_fn(Axis::new::<N>)),
            e_stop_filter: Filter::new(SWITCH_FILTER_CLOCKS),
            probe_filter: Filter::new(SWITCH_FILTER_CLOCKS),
            ..Self::default()
        }
    }
}

impl<const N: usize> Logic for Card<N> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, enable_pin);
        clock!(
            self,
            clock,
            receiver,
            telemetry,
            control,
            engine,
            safety,
            spindle,
            inputs,
            e_stop_filter,
            probe_filter
        );
        self.e_stop_filter.pin.next = self.e_stop.val();
        self.probe_filter.pin.next = self.probe.val();

        self.receiver.line.next = self.uart_in.val();
        self.receiver.tick.next = self.control.tick.val();
        self.receiver.tail.next = self.inputs.tail.val();
        self.control.enabled.next = self.safety.enabled.val();
        self.control.write_waiting.next = self.receiver.write_waiting.val();
        self.control.write_address.next = self.receiver.write_address.val();
        self.control.write_value.next = self.receiver.write_value.val();

        self.engine.phase.next = self.control.phase.val();
        self.engine.odd_tick.next = self.control.ticks.val().get_bit(0);
        self.engine.setting_write.next = self.control.setting_write.val();
        self.engine.setting_address.next = self.receiver.write_address.val();
        self.engine.setting_value.next = self.receiver.write_value.val();
        self.engine.field_write.next = self.receiver.field_write.val();
        self.engine.field_address.next = self.receiver.field_address.val();
        self.engine.field_value.next = self.receiver.field_value.val();
        self.engine.input_value.next = self.inputs.input_value.val();
        self.output_valid.next = self.engine.output_valid.val();
        self.output_port.next = self.engine.output_port.val();
        self.output_value.next = self.engine.output_value.val();

        self.inputs.count.next = 0.into();
        for i in 0..N {
            self.axes[i].clock.next = self.clock.val();
            self.axes[i].tick.next = self.control.tick.val();
            self.axes[i].load.next = self.control.load.val();
            self.axes[i].period.next = self.control.period.val();
            self.axes[i].enabled.next = self.safety.enabled.val();
            self.axes[i].watch_index.next = self.control.watch.val().get_bit(4 + i);
            self.axes[i].configure.next = self.control.configure.val();
            self.axes[i].write_address.next = self.receiver.write_address.val();
            self.axes[i].write_value.next = self.receiver.write_value.val();
            self.axes[i].input_port.next = self.engine.input_port.val();
            self.axes[i].output_valid.next = self.engine.output_valid.val();
            self.axes[i].output_port.next = self.engine.output_port.val();
            self.axes[i].output_value.next = self.engine.output_value.val();
            self.axes[i].a_pin.next = self.encoder_a.val().get_bit(i);
            self.axes[i].b_pin.next = self.encoder_b.val().get_bit(i);
            self.axes[i].index_pin.next = self.encoder_index.val().get_bit(i);
            self.axes[i].fault_pin.next = self.drive_fault.val().get_bit(i);
            self.axes[i].limit_pin.next = self.limit.val().get_bit(i);
            self.axes[i].home_pin.next = self.home.val().get_bit(i);
            self.pulses.each[i].next = self.axes[i].pulse_pin.val();
            self.directions.each[i].next = self.axes[i].direction_pin.val();
            self.drive_faults.each[i].next = self.axes[i].drive_fault.val();
            self.limits.each[i].next = self.axes[i].limit.val();
            self.homes.each[i].next = self.axes[i].home.val();
            self.marks.each[i].next = self.axes[i].marked.val();
            self.encoder_faults.each[i].next = self.axes[i].encoder_fault.val();
            self.following_faults.each[i].next =
                self.axes[i].following_fault.val() & self.inputs.was_enabled.val();
            if self.axes[i].input_selected.val() {
                self.inputs.count.next = self.axes[i].input_value.val();
            }
        }

        self.inputs.tick.next = self.control.tick.val();
        self.inputs.sample.next = self.control.sample.val();
        self.inputs.identity.next = self.identity.val();
        self.inputs.ticks.next = self.control.ticks.val();
        self.inputs.commands.next = self.control.commands.val();
        self.inputs.reported.next = self.control.reported.val();
        self.inputs.watch.next = self.control.watch.val();
        self.inputs.head.next = self.receiver.head.val();
        self.inputs.expected.next = self.receiver.expected.val();
        self.inputs.heard.next = self.receiver.heard.val();
        self.inputs.safety.next = self.safety.summary.val();
        self.inputs.e_stop.next = self.e_stop_filter.level.val();
        self.inputs.probe.next = self.probe_filter.level.val();
        self.inputs.drive_fault.next = self.drive_faults.word.val();
        self.inputs.limit.next = self.limits.word.val();
        self.inputs.home.next = self.homes.word.val();
        self.inputs.marked.next = self.marks.word.val().any();
        self.inputs.input_port.next = self.engine.input_port.val();
        self.inputs.output_valid.next = self.engine.output_valid.val();
        self.inputs.output_port.next = self.engine.output_port.val();
        self.inputs.output_value.next = self.engine.output_value.val();

        self.safety.commanded.next = self.control.commanded.val();
        self.safety.command.next = self.receiver.write_value.val().get_bits::<8>(0);
        self.safety.e_stop.next = self.e_stop_filter.level.val();
        // While the drives are off, half-written settings may overflow harmlessly.
        self.safety.overflow.next = self.engine.overflow.val() & self.inputs.was_enabled.val();
        self.safety.drive_fault.next = self.drive_faults.word.val();
        self.safety.limit.next = self.limits.word.val();
        self.safety.following_fault.next = self.following_faults.word.val();
        self.safety.encoder_fault.next = self.encoder_faults.word.val();

        self.spindle.allowed.next = self.safety.spindle_allowed.val();
        self.spindle.mode.next = self.control.spindle_mode.val();
        self.spindle.load.next = self.control.load.val();
        self.spindle.output_valid.next = self.engine.output_valid.val();
        self.spindle.output_port.next = self.engine.output_port.val();
        self.spindle.output_value.next = self.engine.output_value.val();

        self.telemetry.tick.next = self.control.tick.val();
        self.telemetry.due.next = self.control.sample.val() & self.control.reporting.val();
        self.telemetry.output_valid.next = self.engine.output_valid.val();
        self.telemetry.output_port.next = self.engine.output_port.val();
        self.telemetry.output_value.next = self.engine.output_value.val();

        self.enable_pin.d.next = self.safety.enabled.val();
        self.enable.next = self.enable_pin.q.val();
        self.pulse.next = self.pulses.word.val();
        self.direction.next = self.directions.word.val();
        self.spindle_pwm.next = self.spindle.pwm.val();
        self.switches.next = self.spindle.switches.val();
        self.uart_out.next = self.telemetry.line.val();
        self.lights.next = bit_cast::<3, 1>(self.control.ticks.val().get_bits::<1>(15))
            | (bit_cast::<3, 1>(self.enable_pin.q.val().into()) << 1)
            | (bit_cast::<3, 1>(self.safety.summary.val().get_bits::<18>(6).any().into()) << 2);
    }
}
