//! The card's contour error against the Laguerre oracle, every tick.

use hodo::feed::Piece;
use hodo::geometry::{Point, Polynomial5};
use hodo::job::{Item, Job, to_point};
use hodo::link::{self, Feeder};
use hodo::machine::Machine;
use hodo::sim::{Engine, Gauge, SimulatedCard};
use hodo_fixed_core::card::{Card, Sensed};
use hodo_fixed_core::control::command;
use hodo_fixed_core::link::{Request, motion};
use hodo_fixed_core::number::Word;
use hodo_fixed_core::registers::{AxisOutput, Setting};
use hodo_tests::jobs::{benchmark, job_of, machine, plan, random_program, start};

/// mm.
const TARGET: f64 = 1e-4;

fn card_error(card: &Card<3>) -> Point {
    to_point([0, 1, 2].map(|axis| card.output(AxisOutput::ContourError.of(axis))))
}

/// How far the card's contour error is from the oracle's in each tick, with the largest of those errors.
fn discrepancies(job: &Job, machine: &Machine) -> (Vec<f64>, f64) {
    let mut driver = start(job, machine, Engine::Model);
    let (mut gaps, mut largest) = (Vec::new(), 0.0_f64);
    while driver.card.model().status().motion & motion::IDLE == 0 {
        let (from, reference) = driver.gauge.window(driver.card.model()).unwrap();
        driver.step().unwrap();
        let position = to_point(driver.card.model().status().position);
        let oracle = driver.gauge.contour_error(position, from, reference).norm();
        gaps.push((card_error(driver.card.model()).norm() - oracle).abs());
        largest = largest.max(oracle);
    }
    (gaps, largest)
}

fn worst(name: &str, job: &Job, machine: &Machine) -> f64 {
    let (gaps, largest) = discrepancies(job, machine);
    let (worst, misses) =
        (gaps.iter().copied().fold(0.0, f64::max), gaps.iter().filter(|&&gap| gap > TARGET).count());
    let ticks = gaps.len();
    println!(
        "{name}: {:.4} µm off, at errors up to {:.0} µm; {misses} of {ticks} ticks miss",
        worst * 1e3,
        largest * 1e3
    );
    worst
}

fn lagging(settings: &[&str]) -> Machine {
    machine("mill-p", &[&["control.compensation=false"], settings].concat())
}

#[test]
fn matches_the_oracle_on_the_benchmarks_with_the_machine_far_behind() {
    let mut all = 0.0_f64;
    for gain in ["control.cross_coupling=0", "control.cross_coupling=4"] {
        for name in
            ["polycurve.ngc", "helix.ngc", "star.ngc", "zigzag.ngc", "surface3d.ngc", "farouki-g05.ngc"]
        {
            let unit = if name.contains("g05") { "program.length_unit=0.01" } else { gain };
            let machine = lagging(&[gain, unit]);
            all = all.max(worst(&format!("{name}, {gain}"), &plan(&benchmark(name), &machine), &machine));
        }
    }
    assert!(all < TARGET);
}

#[test]
fn matches_the_oracle_on_random_paths() {
    let mut random = fastrand::Rng::with_seed(16);
    let mut all = 0.0_f64;
    for size in [1.0, 5.0, 25.0] {
        for machine in [
            lagging(&["control.cross_coupling=2"]),
            lagging(&[]),
            machine("mill", &["control.compensation=false"]),
        ] {
            all = all.max(worst(
                &format!("{} {size} mm", machine.name),
                &plan(&random_program(&mut random, 40, size), &machine),
                &machine,
            ));
        }
    }
    assert!(all < TARGET);
}

#[test]
fn jumps_with_the_footpoint_across_the_self_bisector_of_a_cubic() {
    // (ξ, ξ³) for ξ from −1.5 to 1.5.
    let mut terms = [Point::zeros(); 6];
    (terms[1], terms[3]) = (Point::x(), Point::y());
    let (curve, ramp) = (Polynomial5(terms).part(-1.5, 1.5), Polynomial5([0.0, 1.0, 0.0, 0.0, 0.0, 0.0]));
    let machine = lagging(&["axis.*.max_following_error=50"]);
    let job = job_of(
        [Piece { curve, measure: ramp, law: ramp, duration: 0.002, rapid: false, lines: [1, 1] }],
        &machine,
    );

    // The window never shrinks, so the whole curve stays in it while the encoders are moved about.
    let (mut card, mut gauge) = (Box::new(Card::<3>::new(SimulatedCard::identity())), Gauge::default());
    let segments: Vec<_> = Feeder::new(job.items(), &machine, Point::zeros()).map(Result::unwrap).collect();
    let mut requests = link::configuration(&machine).unwrap();
    requests.extend([
        Request::setting(Setting::WindowDecay.index(), Word::ZERO),
        Request::command(command::ENABLE),
    ]);
    for item in &segments {
        let Item::Segment(segment) = item else { unreachable!() };
        requests.push(Request::Record(&segment.record));
        gauge.push(segment.clone());
    }
    requests.push(Request::command(command::START));
    for (sequence, request) in (0..).zip(requests) {
        request.send(sequence, &mut |byte| card.receive(byte));
        card.tick(&Sensed::default(), None);
    }

    let (mut worst, mut jumps, mut last) = (0.0_f64, 0, None::<Point>);
    for tick in -500..40_000 {
        // A figure of eight at up to 150 mm/s, through both lobes of the evolute.
        let angle = f64::from(tick.max(0)) * 1e-3;
        let point = Point::new(1.6 * (1.1 * angle).sin(), 1.9 * (0.7 * angle).cos(), 0.0);
        card.tick(&Sensed { counts: point.map(|mm| (mm * 1e4) as i64).into(), ..Sensed::default() }, None);
        if tick >= 0 {
            let position = to_point(card.status().position);
            let oracle = gauge.contour_error(position, (0, 0.0), (segments.len() as u64 - 1, 1.0));
            worst = worst.max((card_error(&card).norm() - oracle.norm()).abs());
            let foot = position + card_error(&card);
            jumps += usize::from(last.replace(foot).is_some_and(|last| (foot - last).norm() > 0.3));
        }
    }
    println!("cubic: {:.4} µm off, over {jumps} jumps", worst * 1e3);
    assert!(card.safety().enabled && jumps >= 10 && worst < TARGET);
}

#[test]
fn never_latches_onto_a_neighbouring_pass() {
    // Passes 20 µm apart, on a machine whose Y encoder reads 15 µm off: the wrong pass is the nearer.
    let machine = lagging(&["path.tolerance=0.002"]);
    let passes: String =
        (1..=4).map(|pass| format!("X{}\nY{}\n", 60 * (pass % 2), 0.02 * f64::from(pass))).collect();
    let job = plan(&format!("G21 F12000 G1\n{passes}").replace("G1\n", "G1 "), &machine);
    let mut driver = start(&job, &machine, Engine::Model);
    let deadband = hodo_fixed_core::registers::AxisSetting::Deadband.of(1);
    driver.send(Request::setting(deadband, Word::from_num(0.015)));
    let mut checked = 0;
    while driver.card.model().status().motion & motion::IDLE == 0 {
        driver.step().unwrap();
        let status = driver.card.model().status();
        let (position, reference) = (to_point(status.position), to_point(status.reference));
        if (25.0..35.0).contains(&position.x) && reference.y > 0.01 {
            assert!(reference.y - position.y > 0.012);
            assert!((position.y + card_error(driver.card.model()).y - reference.y).abs() < TARGET);
            checked += 1;
        }
    }
    assert!(checked > 5000);
}
