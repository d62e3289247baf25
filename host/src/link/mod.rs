//! The host's end of the link to a card.

mod configure;
mod fault;
mod feeder;

pub use configure::{clocks_per_tick, command_per_effort, configuration, window_lag};
pub use fault::describe_faults;
pub use feeder::Feeder;
