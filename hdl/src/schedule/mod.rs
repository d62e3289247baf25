//! Turns the tick of `fixed-core` into a program for the engine.

mod order;
mod record;
mod registers;

use std::collections::BTreeMap;

use hodo_fixed_core::number::Word;
use hodo_fixed_core::tick::Stage;

use crate::engine::{Instruction, LATENCY};

/// Idle cycles at the start of a tick, while commands take effect and the inputs are sampled.
const LEAD_IN: usize = 2;

/// Cycles from the last instruction's result until the drives have loaded it.
const LEAD_OUT: usize = 4;

/// What the engine is built with.
pub struct Program {
    /// One per cycle of the tick.
    pub instructions: Vec<Instruction>,
    /// The registers that hold constants.
    pub constants: BTreeMap<usize, Word>,
    /// Registers from here on come in pairs that swap each tick.
    pub first_state: usize,
}

pub fn compile<const N: usize>() -> Program {
    let graph = record::tick::<N>();
    registers::assign::<N>(&graph, &order::issue_order(&graph))
}

/// Where the cycles of a tick go.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Budget {
    /// Instructions by stage. Stages overlap in the pipeline.
    pub stages: BTreeMap<Stage, usize>,
    /// The shortest tick that holds them, with stalls and the pipeline's ends.
    pub cycles: usize,
}

/// The cycles that a tick for `N` axes takes.
pub fn budget<const N: usize>() -> Budget {
    let graph = record::tick::<N>();
    let mut stages = BTreeMap::new();
    graph.nodes.iter().for_each(|node| *stages.entry(node.stage).or_default() += 1);
    Budget { stages, cycles: order::issue_order(&graph).len() + LATENCY + LEAD_OUT }
}

#[cfg(test)]
mod tests {
    use hodo_fixed_core::control::min_period;

    use super::*;

    #[test]
    fn the_tick_fits_the_shortest_period_for_every_number_of_axes() {
        let budgets = [budget::<1>(), budget::<2>(), budget::<3>(), budget::<4>()];
        for (axes, budget) in (1..).zip(budgets) {
            assert!(budget.cycles <= min_period(axes) as usize, "{axes} axes: {budget:?}");
        }
    }
}
