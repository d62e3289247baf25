//! The engine's input ports: the rest of the card, held still for a tick.

use hodo_fixed_core::registers::{Input, Report};
use rust_hdl::prelude::*;

use crate::parameter::Parameter;

// The match below goes by the order of `Input`.
const _: () = assert!(Input::Head.index() == 3 && Input::Reported.index() == 9);

/// Takes the link's state at `tick` and the rest at `sample`. `input_value` is combinational.
#[derive(LogicBlock, Default)]
pub struct Inputs {
    pub clock: Signal<In, Clock>,
    pub tick: Signal<In, Bit>,
    pub sample: Signal<In, Bit>,
    pub identity: Signal<In, Bits<64>>,
    pub ticks: Signal<In, Bits<40>>,
    pub commands: Signal<In, Bits<8>>,
    pub reported: Signal<In, Bit>,
    /// As `Watch` of `fixed-core` encodes it.
    pub watch: Signal<In, Bits<10>>,
    pub head: Signal<In, Bits<40>>,
    pub expected: Signal<In, Bits<8>>,
    pub heard: Signal<In, Bit>,
    pub safety: Signal<In, Bits<24>>,
    pub e_stop: Signal<In, Bit>,
    pub probe: Signal<In, Bit>,
    pub drive_fault: Signal<In, Bits<4>>,
    pub limit: Signal<In, Bits<4>>,
    pub home: Signal<In, Bits<4>>,
    pub marked: Signal<In, Bit>,
    /// The value of an axis's port.
    pub count: Signal<In, Bits<40>>,

    pub input_port: Signal<In, Bits<6>>,
    pub input_value: Signal<Out, Bits<64>>,
    pub output_valid: Signal<In, Bit>,
    pub output_port: Signal<In, Bits<6>>,
    pub output_value: Signal<In, Bits<64>>,
    /// Whether this tick began with the drives on.
    pub was_enabled: Signal<Out, Bit>,
    /// The oldest record that this tick may read.
    pub tail: Signal<Out, Bits<40>>,

    held_head: DFF<Bits<40>>,
    held_expected: DFF<Bits<8>>,
    held_heard: DFF<Bit>,
    held_safety: DFF<Bits<24>>,
    held_switches: DFF<Bits<14>>,
    contact: DFF<Bit>,
    next_tail: DFF<Bits<40>>,
    held_tail: DFF<Bits<40>>,
    active_homes: Signal<Local, Bits<4>>,
    condition: Signal<Local, Bit>,
    axes: Parameter<4>,
    tail_port: Parameter<6>,
}

impl Inputs {
    pub fn new<const N: usize>() -> Self {
        Self {
            axes: Parameter::new((1 << N) - 1),
            tail_port: Parameter::new(Report::Tail.index()),
            ..Self::default()
        }
    }
}

impl Logic for Inputs {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, held_head, held_expected, held_heard, held_safety, held_switches, contact);
        dff_setup!(self, clock, next_tail, held_tail);
        if self.output_valid.val() & (self.output_port.val() == self.tail_port.val()) {
            self.next_tail.d.next = self.output_value.val().get_bits::<40>(24);
        }
        if self.tick.val() {
            self.held_head.d.next = self.head.val();
            self.held_expected.d.next = self.expected.val();
            self.held_heard.d.next = self.heard.val();
            self.held_tail.d.next = self.next_tail.q.val();
        }

        self.active_homes.next = self.home.val();
        if self.watch.val().get_bit(9) {
            self.active_homes.next = self.home.val() ^ self.axes.val();
        }
        if self.sample.val() {
            self.held_safety.d.next = self.safety.val();
            self.held_switches.d.next = bit_cast::<14, 1>(self.e_stop.val().into())
                | (bit_cast::<14, 1>(self.probe.val().into()) << 1)
                | (bit_cast::<14, 4>(self.drive_fault.val()) << 2)
                | (bit_cast::<14, 4>(self.limit.val()) << 6)
                | (bit_cast::<14, 4>(self.home.val()) << 10);
            self.contact.d.next = self.marked.val()
                | (self.active_homes.val() & self.watch.val().get_bits::<4>(0)).any()
                | (self.watch.val().get_bit(8) & (self.probe.val() != self.watch.val().get_bit(9)));
        }
        self.was_enabled.next = self.held_safety.q.val().get_bit(1);
        self.tail.next = self.held_tail.q.val();

        self.input_value.next = 0.into();
        self.condition.next = false;
        match self.input_port.val().index() {
            0 => self.input_value.next = self.identity.val(),
            1 => {
                self.input_value.next = bit_cast::<64, 8>(self.held_expected.q.val())
                    | (bit_cast::<64, 24>(self.held_safety.q.val()) << 8)
                    | (bit_cast::<64, 14>(self.held_switches.q.val()) << 32);
            }
            2 => self.input_value.next = bit_cast::<64, 40>(self.ticks.val()) << 24,
            3 => self.input_value.next = bit_cast::<64, 40>(self.held_head.q.val()) << 24,
            4 => self.condition.next = self.held_safety.q.val().get_bit(1),
            5 => self.condition.next = self.commands.val().get_bit(5),
            6 => self.condition.next = self.commands.val().get_bit(6),
            7 => self.condition.next = self.held_heard.q.val(),
            8 => self.condition.next = self.contact.q.val(),
            9 => self.condition.next = self.reported.val(),
            _ => self.input_value.next = bit_cast::<64, 40>(self.count.val()) << 24,
        }
        if self.condition.val() {
            self.input_value.next = 0xFFFF_FF00_0000_0000_u64.into();
        }
    }
}
