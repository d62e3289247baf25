//! The arithmetic engine: one pipelined 64-bit unit that runs the same program every tick.
//!
//! | Cycle after issue | Work |
//! |---|---|
//! | 1 | address the register file |
//! | 2 | read three operands |
//! | 3 | sixteen partial products; choose the addend; address the segment buffer |
//! | 4 | sum them to four; compare the addend with its bounds; read the buffer |
//! | 5 | sum those to one; clamp the addend |
//! | 6 | add, and write back |
//!
//! There are no branches and no stalls, so a tick always takes the same time.

mod addend;
mod multiplier;

use std::collections::BTreeMap;

use hodo_fixed_core::record;
use rust_hdl::prelude::*;

use crate::parameter::Parameter;
use crate::schedule;
use addend::Addend;
use multiplier::WideMultiplier;

/// Cycles from issuing an instruction until one that reads its result may issue.
pub const LATENCY: usize = 6;

pub const REGISTERS: usize = 512;

/// With no flag set, the result is operand c. `Alu` in `fixed-core` defines the rest.
#[derive(Copy, Clone, Debug, Default, PartialEq, LogicStruct)]
pub struct Instruction {
    pub a: Bits<9>,
    pub b: Bits<9>,
    pub c: Bits<9>,
    pub result: Bits<9>,
    /// The field or the input port.
    pub index: Bits<6>,
    pub port: Bits<6>,
    pub write: Bit,
    pub output: Bit,
    pub multiply: Bit,
    pub subtract: Bit,
    pub field: Bit,
    pub input: Bit,
    pub clamp: Bit,
    pub symmetric: Bit,
    pub select: Bit,
    pub floor: Bit,
    pub normalise: Bit,
}

/// Issues the instruction for `phase` each clock. Its output port follows seven clocks later.
#[derive(LogicBlock, Default)]
pub struct Engine {
    pub clock: Signal<In, Clock>,
    /// Clocks into the tick.
    pub phase: Signal<In, Bits<12>>,
    /// Alternates from tick to tick, and swaps the two banks of state.
    pub odd_tick: Signal<In, Bit>,

    /// Only in the tick's first clock, when the pipeline is empty.
    pub setting_write: Signal<In, Bit>,
    pub setting_address: Signal<In, Bits<8>>,
    pub setting_value: Signal<In, Bits<64>>,

    /// The segment buffer's write side.
    pub field_write: Signal<In, Bit>,
    pub field_address: Signal<In, Bits<14>>,
    pub field_value: Signal<In, Bits<45>>,

    /// `input_value` must follow `input_port` within the clock.
    pub input_port: Signal<Out, Bits<6>>,
    pub input_value: Signal<In, Bits<64>>,

    pub output_valid: Signal<Out, Bit>,
    pub output_port: Signal<Out, Bits<6>>,
    pub output_value: Signal<Out, Bits<64>>,
    pub overflow: Signal<Out, Bit>,

    instructions: RAM<Instruction, 10>,
    /// One copy for each operand.
    registers: [RAM<Bits<64>, 9>; 3],
    segments: RAM<Bits<45>, 14>,
    multiplier: WideMultiplier,
    addend: Addend,
    reading: DFF<Instruction>,
    multiplying: DFF<Instruction>,
    gathering: DFF<Instruction>,
    summing: DFF<Instruction>,
    adding: DFF<Instruction>,
    a: DFF<Bits<64>>,
    b: DFF<Bits<64>>,
    c: DFF<Bits<64>>,
    result: DFF<Bits<64>>,
    result_port: DFF<Bits<6>>,
    result_valid: DFF<Bit>,
    wrapped: DFF<Bit>,
    term: Signal<Local, Bits<64>>,
    sum: Signal<Local, Bits<64>>,
    addresses: [Signal<Local, Bits<9>>; 4],
    banked: [Signal<Local, Bits<9>>; 4],
    first_state: Parameter<9>,
    slot_shift: Parameter<3>,
}

impl Engine {
    pub fn new<const N: usize>() -> Self {
        let program = schedule::compile::<N>();
        let idle = std::iter::repeat(Instruction::default());
        assert!(program.instructions.len() < 1024, "the last address must hold no instruction");
        let contents: BTreeMap<_, _> = (0..REGISTERS)
            .map(|address| {
                let word = program.constants.get(&address).copied().unwrap_or_default();
                (address.to_bits(), bits(word.to_bits() as u64))
            })
            .collect();
        Self {
            instructions: RAM::from(program.instructions.into_iter().chain(idle).take(1024)),
            registers: std::array::from_fn(|_| RAM::new(contents.clone())),
            first_state: Parameter::new(program.first_state),
            slot_shift: Parameter::new(record::stride::<N>().ilog2() as usize),
            ..Self::default()
        }
    }
}

impl Logic for Engine {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, reading, multiplying, gathering, summing, adding, a, b, c);
        dff_setup!(self, clock, result, result_port, result_valid, wrapped);
        clock!(self, clock, multiplier, addend);
        self.instructions.read_clock.next = self.clock.val();
        self.instructions.write_clock.next = self.clock.val();
        self.instructions.write_enable.next = false;
        self.instructions.write_address.next = 0.into();
        self.instructions.write_data.next = self.reading.q.val();
        self.instructions.read_address.next = self.phase.val().get_bits::<10>(0);
        if self.phase.val() >= 1024 {
            self.instructions.read_address.next = 1023.into();
        }
        self.reading.d.next = self.instructions.read_data.val();
        self.multiplying.d.next = self.reading.q.val();
        self.gathering.d.next = self.multiplying.q.val();
        self.summing.d.next = self.gathering.q.val();
        self.adding.d.next = self.summing.q.val();

        self.addresses[0].next = self.instructions.read_data.val().a;
        self.addresses[1].next = self.instructions.read_data.val().b;
        self.addresses[2].next = self.instructions.read_data.val().c;
        self.addresses[3].next = self.adding.q.val().result;
        for i in 0..4 {
            self.banked[i].next = self.addresses[i].val();
            if self.odd_tick.val() & (self.addresses[i].val() >= self.first_state.val()) {
                self.banked[i].next = self.addresses[i].val() ^ 1;
            }
        }
        self.a.d.next = self.registers[0].read_data.val();
        self.b.d.next = self.registers[1].read_data.val();
        self.c.d.next = self.registers[2].read_data.val();

        self.multiplier.a.next = self.a.q.val();
        self.multiplier.b.next = self.b.q.val();
        self.input_port.next = self.multiplying.q.val().index;
        self.addend.instruction.next = self.multiplying.q.val();
        self.addend.a.next = self.a.q.val();
        self.addend.b.next = self.b.q.val();
        self.addend.c.next = self.c.q.val();
        self.addend.input_value.next = self.input_value.val();
        self.addend.field_value.next = self.segments.read_data.val();

        // A record number is a count, which starts at bit 24.
        self.segments.read_clock.next = self.clock.val();
        self.segments.read_address.next = (self.c.q.val().get_bits::<14>(24) << self.slot_shift.val())
            | bit_cast::<14, 6>(self.multiplying.q.val().index);
        self.segments.write_clock.next = self.clock.val();
        self.segments.write_enable.next = self.field_write.val();
        self.segments.write_address.next = self.field_address.val();
        self.segments.write_data.next = self.field_value.val();

        self.term.next = 0.into();
        if self.adding.q.val().subtract {
            self.term.next = !self.multiplier.product.val();
        } else if self.adding.q.val().multiply {
            self.term.next = self.multiplier.product.val();
        }
        self.sum.next = self.addend.value.val()
            + self.term.val()
            + bit_cast::<64, 1>(self.adding.q.val().subtract.into());
        self.wrapped.d.next = (self.adding.q.val().multiply & self.multiplier.overflow.val())
            | ((self.addend.value.val().get_bit(63) == self.term.val().get_bit(63))
                & (self.sum.val().get_bit(63) != self.term.val().get_bit(63)));

        for i in 0..3 {
            self.registers[i].read_clock.next = self.clock.val();
            self.registers[i].read_address.next = self.banked[i].val();
            self.registers[i].write_clock.next = self.clock.val();
            self.registers[i].write_enable.next = self.adding.q.val().write | self.setting_write.val();
            self.registers[i].write_address.next = self.banked[3].val();
            self.registers[i].write_data.next = self.sum.val();
            if self.setting_write.val() {
                self.registers[i].write_address.next = bit_cast::<9, 8>(self.setting_address.val());
                self.registers[i].write_data.next = self.setting_value.val();
            }
        }

        self.result.d.next = self.sum.val();
        self.result_port.d.next = self.adding.q.val().port;
        self.result_valid.d.next = self.adding.q.val().output;
        self.output_value.next = self.result.q.val();
        self.output_port.next = self.result_port.q.val();
        self.output_valid.next = self.result_valid.q.val();
        self.overflow.next = self.wrapped.q.val();
    }
}
