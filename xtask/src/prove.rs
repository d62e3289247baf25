//! Proves the properties of `verilog/safety.sv` on the card's Verilog.

use hodo_hdl::{FAULT_TO_OFF_CLOCKS, SWITCH_TO_OFF_CLOCKS};

use crate::{Result, yosys};

const PROPERTIES: &str = include_str!("../verilog/safety.sv");

pub fn run() -> Result<()> {
    let verilog = hodo_hdl::card_verilog::<3>();
    let (switch, fault) = (SWITCH_TO_OFF_CLOCKS, FAULT_TO_OFF_CLOCKS);
    if !holds(&verilog, switch, fault)? {
        return Err(
            "the safety proof failed; the newest yosys.log in target/fpga has the counterexample".into()
        );
    }
    // A proof that also passed with a clock less would not be looking at the design.
    if holds(&verilog, switch - 1, fault)? || holds(&verilog, switch, fault - 1)? {
        return Err("the safety proof also passes with a bound that is too short".into());
    }
    println!(
        "Proved by induction: outputs off {switch} clocks after a switch, {fault} after a fault, and until reset."
    );
    Ok(())
}

fn holds(verilog: &str, switch: usize, fault: usize) -> Result<bool> {
    let watched = ["commanded", "command", "summary", "overflow", "following_fault", "encoder_fault"];
    let watched = watched.map(|name| format!("top/w:safety${name}")).join(" ");
    let depth = switch + 2;
    let script = format!(
        "read_verilog top.v; hierarchy -top top; proc; \
         cutpoint top/engine top/receiver top/telemetry; expose {watched}; \
         read_verilog -sv -formal -DSWITCH_TO_OFF={switch} -DFAULT_TO_OFF={fault} safety.sv; \
         prep -flatten -top proof; async2sync; chformal -lower; opt -full -keepdc; \
         sat -tempinduct -prove-asserts -set-init-zero -initsteps {depth} -maxsteps {}",
        depth + 2
    );
    let folder = yosys::run(&script, &[("top.v", verilog), ("safety.sv", PROPERTIES)])?;
    Ok(std::fs::read_to_string(folder.join("yosys.log"))?.contains("Induction step proven: SUCCESS!"))
}
