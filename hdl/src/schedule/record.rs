//! Runs the tick on names instead of numbers, which leaves its data-flow graph.

use hodo_fixed_core::alu::Alu;
use hodo_fixed_core::number::Word;
use hodo_fixed_core::registers::{State, ports};
use hodo_fixed_core::tick::{self, Observer, Stage};
use rust_hdl::prelude::ToBits;

use crate::engine::Instruction;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operand {
    Constant(Word),
    Setting(usize),
    Recalled(usize),
    Node(usize),
}

const UNUSED: Operand = Operand::Constant(Word::ZERO);

/// One operation, before it has a cycle or registers.
pub struct Node {
    pub operation: Instruction,
    pub operands: [Operand; 3],
    pub kept: Option<usize>,
    pub stage: Stage,
}

impl Node {
    /// The nodes whose results this one reads.
    pub fn sources(&self) -> impl Iterator<Item = usize> {
        self.operands.into_iter().filter_map(|operand| match operand {
            Operand::Node(source) => Some(source),
            _ => None,
        })
    }
}

/// Each node comes after its sources.
pub struct Graph {
    pub nodes: Vec<Node>,
    stage: Stage,
}

pub fn tick<const N: usize>() -> Graph {
    let mut graph = Graph { nodes: Vec::new(), stage: Stage::Sequencing };
    tick::run::<_, N>(&mut graph, &mut StageLabels);

    // A state that is not kept would come back from the other bank, two ticks old.
    let mut kept: Vec<_> = graph.nodes.iter().filter_map(|node| node.kept).collect();
    kept.sort_unstable();
    assert!(kept.into_iter().eq(0..State::count(N)), "each state is kept exactly once");
    assert_eq!(graph.nodes.iter().filter(|node| node.operation.output).count(), ports::<N>());
    graph
}

struct StageLabels;

impl<const N: usize> Observer<Graph, N> for StageLabels {
    fn stage(&mut self, graph: &mut Graph, stage: Stage) {
        graph.stage = stage;
    }
}

impl Graph {
    fn push(&mut self, operands: [Operand; 3], describe: impl FnOnce(&mut Instruction)) -> Operand {
        let mut operation = Instruction::default();
        describe(&mut operation);
        self.nodes.push(Node { operation, operands, kept: None, stage: self.stage });
        Operand::Node(self.nodes.len() - 1)
    }

    /// The node that yields `value` if it is `free` for one more duty, or else a copy of it.
    fn carrier(&mut self, value: Operand, free: impl Fn(&Node) -> bool) -> &mut Node {
        let index = match value {
            Operand::Node(index) if free(&self.nodes[index]) => index,
            _ => {
                self.push([UNUSED, UNUSED, value], |_| {});
                self.nodes.len() - 1
            }
        };
        &mut self.nodes[index]
    }
}

impl Alu for Graph {
    type Value = Operand;

    fn constant(&mut self, word: Word) -> Operand {
        Operand::Constant(word)
    }

    fn setting(&mut self, index: usize) -> Operand {
        Operand::Setting(index)
    }

    fn recall(&mut self, index: usize) -> Operand {
        Operand::Recalled(index)
    }

    fn keep(&mut self, index: usize, value: Operand) {
        self.carrier(value, |node| node.kept.is_none()).kept = Some(index);
    }

    fn input(&mut self, port: usize) -> Operand {
        self.push([UNUSED; 3], |it| (it.input, it.index) = (true, port.to_bits()))
    }

    fn output(&mut self, port: usize, value: Operand) {
        let it = &mut self.carrier(value, |node| !node.operation.output).operation;
        (it.output, it.port) = (true, port.to_bits());
    }

    fn mul_add(&mut self, a: Operand, b: Operand, c: Operand) -> Operand {
        self.push([a, b, c], |it| it.multiply = true)
    }

    fn mul_sub(&mut self, a: Operand, b: Operand, c: Operand) -> Operand {
        self.push([a, b, c], |it| (it.multiply, it.subtract) = (true, true))
    }

    fn mul_add_field(&mut self, a: Operand, b: Operand, record: Operand, field: usize) -> Operand {
        self.push([a, b, record], |it| (it.multiply, it.field, it.index) = (true, true, field.to_bits()))
    }

    fn clamp(&mut self, a: Operand, low: Operand, high: Operand) -> Operand {
        self.push([a, low, high], |it| it.clamp = true)
    }

    fn limit(&mut self, a: Operand, bound: Operand) -> Operand {
        self.push([a, UNUSED, bound], |it| (it.clamp, it.symmetric) = (true, true))
    }

    fn select(&mut self, condition: Operand, then: Operand, otherwise: Operand) -> Operand {
        self.push([condition, then, otherwise], |it| it.select = true)
    }

    fn floor(&mut self, a: Operand) -> Operand {
        self.push([a, UNUSED, UNUSED], |it| it.floor = true)
    }

    fn normaliser(&mut self, a: Operand) -> Operand {
        self.push([a, UNUSED, UNUSED], |it| it.normalise = true)
    }
}
