//! What the gateware costs: cycles of a tick, and cells of each FPGA.

use std::path::Path;

use hodo_bitstreams::BOARDS;
use hodo_fixed_core::CLOCK_RATE;
use serde_json::Value;

use super::table;
use crate::Result;

pub fn tick(_root: &Path) -> Result<String> {
    let budget = hodo_hdl::budget::<3>();
    let mut rows: Vec<_> =
        budget.stages.iter().map(|(stage, cycles)| format!("{stage:?} | {cycles}")).collect();
    let idle = budget.cycles - budget.stages.values().sum::<usize>();
    rows.push(format!("Filling and draining the pipeline | {idle}"));
    let micros = budget.cycles as f64 / f64::from(CLOCK_RATE) * 1e6;
    rows.push(format!("**A tick** | **{}** ({micros:.2} µs)", budget.cycles));
    Ok(table("Stage | Clock cycles", rows))
}

pub fn boards(root: &Path) -> Result<String> {
    let manifest: Value = serde_json::from_slice(&std::fs::read(root.join("bitstreams/manifest.json"))?)?;
    let rows = BOARDS.iter().map(|board| {
        let entry = &manifest[board.name];
        let cells = ["luts", "flip_flops", "block_rams", "multipliers"].map(|cell| {
            let count = &entry["utilisation"][cell];
            format!("{} of {}", count["used"], count["available"])
        });
        format!("`{}` | {} | {}", board.name, entry["achieved_mhz"], cells.join(" | "))
    });
    Ok(table("Board | Highest clock, MHz | LUTs | Flip-flops | Block RAMs | Multipliers", rows))
}
