//! Gives every value a register. The file holds settings, constants, temporaries, then state.

use std::collections::BTreeSet;

use hodo_fixed_core::registers::{Setting, State};
use rust_hdl::prelude::ToBits;

use super::Program;
use super::record::{Graph, Operand};
use crate::engine::{Instruction, REGISTERS};

pub fn assign<const N: usize>(graph: &Graph, order: &[Option<usize>]) -> Program {
    let operands = graph.nodes.iter().flat_map(|node| node.operands);
    let words: BTreeSet<_> = operands
        .filter_map(|operand| match operand {
            Operand::Constant(word) => Some(word),
            _ => None,
        })
        .collect();
    let first_constant = Setting::count(N);
    let first_state = REGISTERS - 2 * State::count(N);
    let mut free: Vec<usize> = (first_constant + words.len()..first_state).collect();

    let mut readers = vec![0; graph.nodes.len()];
    graph.nodes.iter().flat_map(|node| node.sources()).for_each(|source| readers[source] += 1);

    let mut home = vec![0; graph.nodes.len()];
    let mut instructions = vec![Instruction::default(); order.len()];
    for (instruction, &issued) in instructions.iter_mut().zip(order) {
        let Some(index) = issued else { continue };
        let node = &graph.nodes[index];
        let [a, b, c] = node.operands.map(|operand| match operand {
            Operand::Constant(word) => first_constant + words.range(..word).count(),
            Operand::Setting(setting) => setting,
            Operand::Recalled(state) => first_state + 2 * state,
            Operand::Node(source) => home[source],
        });
        for source in node.sources() {
            readers[source] -= 1;
            if readers[source] == 0 && graph.nodes[source].kept.is_none() {
                free.push(home[source]);
            }
        }
        let write = node.kept.is_some() || readers[index] > 0;
        assert!(write || node.operation.output, "a value of the {:?} stage is never used", node.stage);
        home[index] = match node.kept {
            Some(state) => first_state + 2 * state + 1,
            None if write => free.pop().expect("the register file is large enough"),
            None => 0,
        };
        let [a, b, c, result] = [a, b, c, home[index]].map(ToBits::to_bits);
        *instruction = Instruction { a, b, c, result, write, ..node.operation };
    }
    Program { instructions, constants: (first_constant..).zip(words).collect(), first_state }
}
