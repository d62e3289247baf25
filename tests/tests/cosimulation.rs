//! The generated Verilog against the model, at the pins, every tick.

use std::collections::VecDeque;

use hodo::internals::job::Job;
use hodo::internals::machine::{Drive, Machine};
use hodo::internals::sim::{Cosimulation, Driver, Engine, SimulatedCard, Simulation};
use hodo_fixed_core::card::{Card, Sensed};
use hodo_fixed_core::control::{DriveMode, SpindleMode, Watch, command};
use hodo_fixed_core::link::{CLOCKS_PER_BYTE, Identity, Request};
use hodo_fixed_core::number::{Field, Word};
use hodo_fixed_core::registers::Setting;
use hodo_fixed_core::safety::Switches;
use hodo_tests::jobs::{benchmark, machine, plan, random_program};
use hodo_tests::{failure, has_tool, hodo, json};

/// Returns the ticks compared.
fn cosimulate(job: &Job, machine: &Machine) -> u64 {
    let simulation = Simulation::new(job, machine, Engine::Rtl).unwrap();
    simulation.run(1000.0, &mut |_| Ok(())).unwrap().ticks
}

#[test]
fn lines_arcs_helices_and_ph_blocks_match_with_everything_on() {
    if !has_tool("verilator") {
        return;
    }
    let everything = ["control.cross_coupling=2", "axis.*.backlash=0.004"];
    let contour = "G21 F12000 S9000 M3 M8\nG1 X8\nY3\nG3 X0 Y3 Z-1 I-4\nG18 G2 X4 I2\nG1 X0 Y0 Z0\nM2";
    let mill = machine("mill", &everything);
    let lagging = ["control.cross_coupling=4", "control.compensation=false", "program.length_unit=0.004"];
    let mill_p = machine("mill-p", &lagging);
    let ph = benchmark("farouki-g05.ngc").replace("U37200", "U1500000");
    let ticks = cosimulate(&plan(contour, &mill), &mill) + cosimulate(&plan(&ph, &mill_p), &mill_p);
    assert!(ticks > 60_000, "{ticks}");
}

#[test]
fn random_jobs_match_at_each_rate_and_with_each_kind_of_drive() {
    if !has_tool("verilator") {
        return;
    }
    let mut steppers = machine("mill-p", &["control.servo_rate=25000", "spindle.laser=true"]);
    for axis in [&mut steppers.axis.x, &mut steppers.axis.y] {
        (axis.drive, axis.step_size, axis.kp) = (Drive::Step, Some(0.002), 200.0);
        (axis.step_pulse, axis.direction_setup, axis.direction_hold) = (Some(2e-6), Some(5e-6), Some(5e-6));
    }
    (steppers.axis.x.encoder_resolution, steppers.axis.y.encoder_resolution) = (None, Some(0.002));
    let machines = [
        machine("mill", &["control.servo_rate=100000", "control.cross_coupling=1", "axis.*.max_jerk=200000"]),
        machine(
            "mill",
            &["axis.*.signal=centred-pwm", "axis.y.invert_output=true", "axis.z.encoder_resolution=-2e-4"],
        ),
        steppers,
    ];
    let mut random = fastrand::Rng::with_seed(8);
    let ticks: u64 = machines
        .iter()
        .map(|machine| cosimulate(&plan(&random_program(&mut random, 14, 3.0), machine), machine))
        .sum();
    assert!(ticks > 40_000, "{ticks}");
}

/// Frames of every kind with any contents, some of them damaged, while the inputs do anything.
fn abuse<const N: usize>(seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    let identity = Identity::new(N, 7, true);
    let mut verilog = Cosimulation::<N>::new(&hodo_hdl::card_verilog::<N>(), identity, None).unwrap();
    let (mut model, mut sensed) = (Box::new(Card::<N>::new(identity)), Sensed::default());
    let (mut wire, mut replies, mut enabled_ticks) = (VecDeque::new(), Vec::new(), 0);
    for _ in 0..12_000 {
        let driven = model.tick(&sensed, None);
        enabled_ticks += usize::from(driven.enabled);
        if wire.is_empty() {
            random_frame::<N>(&mut random, model.status().health.expected, &mut wire);
        }
        sensed = random_inputs(&mut random, sensed);
        let count = wire.len().min((model.period() / CLOCKS_PER_BYTE) as usize);
        let bytes: Vec<u8> = wire.drain(..count).collect();
        verilog.tick(&model, &driven, &sensed, &bytes, &mut replies).unwrap();
        bytes.into_iter().for_each(|byte| model.receive(byte));
    }
    assert!(enabled_ticks > 100 && model.status().head > 20 && replies.len() > 10_000, "{enabled_ticks}");
}

fn random_frame<const N: usize>(random: &mut fastrand::Rng, sequence: u8, wire: &mut VecDeque<u8>) {
    let fields: Vec<_> =
        (0..random.usize(..70)).map(|_| Field::from_bits(random.i64(..) >> random.u32(30..64))).collect();
    let small = Word::from_bits(random.i64(0..) >> random.u32(23..50));
    let request = match random.u8(..16) {
        0 => Request::Ping,
        1..3 => Request::Record(&fields),
        3 => Request::period(random.u32(500..3500)),
        4 => Request::watch(Watch::from_bits(random.u64(..))),
        5 => Request::spindle(SpindleMode { period: random.u32(1..5000), laser: random.bool() }),
        6 => Request::drive(random.usize(..6), DriveMode::from_bits(random.u64(..2))),
        7 => Request::command(random.u8(..)),
        8..10 => Request::command(command::CONFIGURED | command::RESET | command::ENABLE | command::START),
        10 => Request::Write { address: random.u8(Setting::count(N) as u8..0xE0), value: random.i64(..) },
        _ => Request::setting(random.usize(..Setting::count(N)), small),
    };
    request.send(sequence, &mut |byte| wire.push_back(byte));
    if random.u8(..8) == 0 {
        let place = random.usize(..wire.len());
        wire[place] = [0x7D, 0x7E, random.u8(..)][random.usize(..3)];
    }
}

fn random_inputs<const N: usize>(random: &mut fastrand::Rng, last: Sensed<N>) -> Sensed<N> {
    let mut rarely = |one_in: u32| if random.u32(..one_in) == 0 { random.u8(..1 << N) } else { 0 };
    let switches = Switches {
        e_stop: rarely(300) != 0,
        probe: last.switches.probe != (rarely(50) != 0),
        drive_fault: rarely(300),
        limit: last.switches.limit & !rarely(10) | rarely(300),
        home: last.switches.home ^ rarely(50),
    };
    let illegal = rarely(500);
    let steps: [i64; N] =
        std::array::from_fn(|_| if random.u8(..20) == 0 { random.i64(-60..=60) } else { 0 });
    let counts = std::array::from_fn(|axis| last.counts[axis] + steps[axis]);
    let index =
        std::array::from_fn(|axis| (steps[axis].abs() > 40).then(|| last.counts[axis] + steps[axis] / 2));
    Sensed { counts, index, illegal, switches }
}

#[test]
fn damaged_and_senseless_traffic_matches_on_three_axes() {
    if has_tool("verilator") {
        abuse::<3>(9);
    }
}

#[test]
fn damaged_and_senseless_traffic_matches_on_four_axes() {
    if has_tool("verilator") {
        abuse::<4>(10);
    }
}

#[test]
fn one_flipped_bit_in_the_gateware_is_caught_by_tick_and_signal() {
    if !has_tool("verilator") {
        return;
    }
    // The lowest bit of the X reference, once the axis has passed 1/16 mm.
    let sound = hodo_hdl::card_verilog::<3>();
    let flipped = "result$d = sum ^ (result_port$d == 10 && sum[36] && !sum[63]);";
    let faulty = sound
        .replace("result$d = sum;", "")
        .replace("output_value = result$q;", &format!("{flipped} output_value = result$q;"));
    assert!(sound.contains("result$d = sum;") && faulty.contains(flipped));

    let mill = Machine::mill();
    let verilog = Cosimulation::new(&faulty, SimulatedCard::identity(), None).unwrap();
    let card = SimulatedCard::with_cosimulation(&mill, Some(verilog));
    let mut driver = Driver::start(&plan("G21 G0 X1", &mill), &mill, card).unwrap();
    let error = (0..5000).find_map(|_| driver.step().err()).expect("a mismatch").to_string();
    assert!(error.contains(&format!("tick {} in Reference[0]", driver.ticks() - 1)), "{error}");
    assert!((driver.card.model().status().reference[0].to_num::<f64>() - 0.0625).abs() < 1e-3);
}

#[test]
fn the_command_reports_the_comparison_and_writes_waveforms() {
    let folder = tempfile::tempdir().unwrap();
    let [program, waves] = ["short.ngc", "short.vcd"].map(|name| folder.path().join(name));
    std::fs::write(&program, "G21 G0 X0.2\nM2\n").unwrap();
    let simulate = || {
        let mut command = hodo();
        command.arg("sim").arg(&program).args(["--engine", "rtl"]);
        command
    };
    assert!(failure(simulate().env("PATH", "")).contains("apt install verilator"));
    if has_tool("verilator") {
        let result = json(simulate().args(["--vcd-ticks", "2", "--vcd"]).arg(&waves));
        assert!(result["ticks_compared"].as_u64() > Some(1000) && result["mismatches"] == 0);
        let waves = std::fs::read_to_string(waves).unwrap();
        assert!(
            waves.contains("uart_in") && waves.lines().filter(|line| line.starts_with('#')).count() >= 6000
        );
    }
}
