//! Proves the properties of `verilog/safety.sv` on the card's Verilog.

use hodo_hdl::{FAULT_TO_OFF_CLOCKS, SWITCH_FILTER_CLOCKS, SWITCH_TO_OFF_CLOCKS};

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
    let switches = (0..6).map(|k| format!("axes${}.switches${}", k % 3, k / 3));
    let mut filters = String::new();
    for (k, filter) in ["e_stop_filter".to_owned()].into_iter().chain(switches).enumerate() {
        for register in ["first", "second", "held", "accepted"] {
            filters += &format!("rename {filter}.{register}$q {register}{k}; expose w:{register}{k}; ");
        }
    }
    let script = format!(
        "read_verilog top.v; hierarchy -top top; proc; \
         cutpoint top/engine top/receiver top/telemetry; expose {watched}; flatten; cd top; {filters} cd; \
         read_verilog -sv -formal -DSWITCH_TO_OFF={switch} -DFAULT_TO_OFF={fault} \
         -DFILTER_CLOCKS={SWITCH_FILTER_CLOCKS} safety.sv; \
         prep -flatten -top proof; async2sync; chformal -lower; opt -full -keepdc; \
         sat -tempinduct -prove-asserts -set-init-zero -maxsteps 6"
    );
    let folder = yosys::run(&script, &[("top.v", verilog), ("safety.sv", PROPERTIES)])?;
    Ok(std::fs::read_to_string(folder.join("yosys.log"))?.contains("Induction step proven: SUCCESS!"))
}
