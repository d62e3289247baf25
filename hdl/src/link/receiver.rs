//! Reads the host's frames. A record goes straight into the next free slot, which only becomes
//! part of the buffer once its checksum and its sequence number hold.

use hodo_fixed_core::link::{PING, RECORD};
use hodo_fixed_core::record;
use rust_hdl::prelude::*;

use super::deframer::Deframer;
use crate::parameter::Parameter;

const _: () = assert!(RECORD == 0xFE && PING == 0xFF);

#[derive(Copy, Clone, Debug, PartialEq, LogicState)]
enum Expecting {
    Kind,
    Sequence,
    Count,
    Numbers,
    Checksum,
    Nothing,
}

/// A frame has its effect two clocks after the UART has its flag. One that finds no room is dropped.
#[derive(LogicBlock, Default)]
pub struct Receiver {
    pub clock: Signal<In, Clock>,
    pub line: Signal<In, Bit>,
    /// The tick's first clock: it consumes `write_waiting` and `heard`.
    pub tick: Signal<In, Bit>,
    /// The oldest record still needed.
    pub tail: Signal<In, Bits<40>>,
    pub head: Signal<Out, Bits<40>>,
    pub expected: Signal<Out, Bits<8>>,
    pub heard: Signal<Out, Bit>,
    pub write_waiting: Signal<Out, Bit>,
    pub write_address: Signal<Out, Bits<8>>,
    pub write_value: Signal<Out, Bits<64>>,
    pub field_write: Signal<Out, Bit>,
    pub field_address: Signal<Out, Bits<14>>,
    pub field_value: Signal<Out, Bits<45>>,

    deframer: Deframer,
    expecting: DFF<Expecting>,
    kind: DFF<Bits<8>>,
    in_turn: DFF<Bit>,
    count: DFF<Bits<8>>,
    /// Numbers read, then checksum bytes read.
    position: DFF<Bits<8>>,
    number: DFF<Bits<64>>,
    mid_number: DFF<Bit>,
    /// Whether this frame is a record and has a slot.
    storing: DFF<Bit>,
    /// A new record's slot is cleared first, since the wire leaves out its trailing zeros.
    to_clear: DFF<Bits<8>>,
    writing: DFF<Bit>,
    field: DFF<Bits<8>>,
    records: DFF<Bits<40>>,
    has_room: DFF<Bit>,
    next_sequence: DFF<Bits<8>>,
    was_heard: DFF<Bit>,
    waiting: DFF<Bit>,
    address: DFF<Bits<8>>,
    value: DFF<Bits<64>>,
    stride: Parameter<8>,
    slot_shift: Parameter<3>,
    slots: Parameter<40>,
}

impl Receiver {
    pub fn new<const N: usize>() -> Self {
        Self {
            stride: Parameter::new(record::stride::<N>()),
            slot_shift: Parameter::new(record::stride::<N>().ilog2() as usize),
            slots: Parameter::new(record::slots::<N>()),
            ..Self::default()
        }
    }
}

impl Logic for Receiver {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(
            self, clock, expecting, kind, in_turn, count, position, number, mid_number, storing, to_clear
        );
        dff_setup!(
            self,
            clock,
            writing,
            field,
            records,
            has_room,
            next_sequence,
            was_heard,
            waiting,
            address,
            value
        );
        clock!(self, clock, deframer);
        self.deframer.line.next = self.line.val();
        self.head.next = self.records.q.val();
        self.expected.next = self.next_sequence.q.val();
        self.heard.next = self.was_heard.q.val();
        self.write_waiting.next = self.waiting.q.val();
        self.write_address.next = self.address.q.val();
        self.write_value.next = self.value.q.val();
        self.field_write.next = self.writing.q.val();
        self.field_address.next = (self.records.q.val().get_bits::<14>(0) << self.slot_shift.val())
            | bit_cast::<14, 8>(self.field.q.val());
        self.field_value.next = self.number.q.val().get_bits::<45>(0);
        self.has_room.d.next = (self.records.q.val() - self.tail.val()) < self.slots.val();

        if self.tick.val() {
            self.was_heard.d.next = false;
            self.waiting.d.next = false;
        }
        self.writing.d.next = false;
        if self.to_clear.q.val() != 0 {
            self.to_clear.d.next = self.to_clear.q.val() - 1;
            self.field.d.next = self.to_clear.q.val() - 1;
            self.writing.d.next = self.storing.q.val();
        }

        if self.deframer.valid.val() {
            match self.expecting.q.val() {
                Expecting::Kind => {
                    self.kind.d.next = self.deframer.data.val();
                    self.storing.d.next = (self.deframer.data.val() == 0xFE) & self.has_room.q.val();
                    self.number.d.next = 0.into();
                    self.to_clear.d.next = self.stride.val();
                    self.expecting.d.next = Expecting::Sequence;
                }
                Expecting::Sequence => {
                    self.in_turn.d.next = self.deframer.data.val() == self.next_sequence.q.val();
                    self.expecting.d.next = Expecting::Count;
                }
                Expecting::Count => {
                    self.count.d.next = self.deframer.data.val();
                    self.position.d.next = 0.into();
                    self.mid_number.d.next = false;
                    self.expecting.d.next = Expecting::Numbers;
                    if self.deframer.data.val() == 0 {
                        self.expecting.d.next = Expecting::Checksum;
                    } else if self.deframer.data.val() > self.stride.val() {
                        self.expecting.d.next = Expecting::Nothing;
                    }
                }
                Expecting::Numbers => {
                    self.number.d.next = bit_cast::<64, 7>(self.deframer.data.val().get_bits::<7>(0));
                    if self.mid_number.q.val() {
                        self.number.d.next = (self.number.q.val() << 7)
                            | bit_cast::<64, 7>(self.deframer.data.val().get_bits::<7>(0));
                    } else if self.deframer.data.val().get_bit(6) {
                        self.number.d.next =
                            bit_cast::<64, 7>(self.deframer.data.val().get_bits::<7>(0)) - 128;
                    }
                    self.mid_number.d.next = self.deframer.data.val().get_bit(7);
                    if !self.deframer.data.val().get_bit(7) {
                        self.writing.d.next = self.storing.q.val();
                        self.field.d.next = self.position.q.val();
                        self.position.d.next = self.position.q.val() + 1;
                        if self.position.q.val() + 1 == self.count.q.val() {
                            self.position.d.next = 0.into();
                            self.expecting.d.next = Expecting::Checksum;
                        }
                    }
                }
                Expecting::Checksum => {
                    self.position.d.next = self.position.q.val() + 1;
                    if self.position.q.val() == 4 {
                        self.expecting.d.next = Expecting::Nothing;
                    }
                }
                _ => {}
            }
        }

        if self.deframer.frame_end.val() {
            self.expecting.d.next = Expecting::Kind;
            if (self.expecting.q.val() == Expecting::Checksum)
                & (self.position.q.val() == 4)
                & self.deframer.sound.val()
            {
                self.was_heard.d.next = true;
                if self.in_turn.q.val() & self.storing.q.val() {
                    self.records.d.next = self.records.q.val() + 1;
                    self.next_sequence.d.next = self.next_sequence.q.val() + 1;
                } else if self.in_turn.q.val()
                    & (self.kind.q.val() < 0xFE)
                    & (self.count.q.val() == 1)
                    & !self.waiting.q.val()
                {
                    self.waiting.d.next = true;
                    self.address.d.next = self.kind.q.val();
                    self.value.d.next = self.number.q.val();
                    self.next_sequence.d.next = self.next_sequence.q.val() + 1;
                }
            }
        }
    }
}
