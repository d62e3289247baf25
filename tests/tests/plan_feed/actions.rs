//! Actions, rapids and the rate of pieces.

use std::fmt::Write;

use hodo::Point;
use hodo::internals::feed::Event;
use hodo::internals::program::{Action, Step};

use crate::{duration, judge, mill, mills, pieces, plan, read};

/// Each action, with the machine's position and speed when it happens.
fn happenings(events: &[Event]) -> Vec<(Action, Point, f64)> {
    let mut state = [Point::zeros(); 4];
    let mut happenings = Vec::new();
    for event in events {
        match event {
            Event::Piece(piece) => state = judge::state(piece, 1.0),
            Event::Action { action, .. } => happenings.push((action.clone(), state[0], state[1].norm())),
        }
    }
    happenings
}

const BUSY: &str = "M3 S100\nG1 X10 F6000\nS200\nX20\n(MSG, halfway)\nX30\nG4 P1\nX40\nM8\nY10\nM0\nY20";

#[test]
fn actions_keep_their_order_and_only_some_pass_without_a_stop() {
    for laser in [false, true] {
        let machine = mill(&[&format!("spindle.laser={laser}")]);
        let program = read(BUSY, &machine);
        let happenings = happenings(&plan(&program, &machine));
        let programmed = program.steps.iter().filter_map(|step| match step {
            Step::Action { action, .. } => Some(action),
            Step::Move(_) => None,
        });
        assert!(programmed.eq(happenings.iter().map(|(action, ..)| action)));
        for (action, at, speed) in happenings.iter().filter(|(_, at, _)| at.x > 0.0 && at.y < 19.0) {
            let passes =
                matches!(action, Action::Message(_)) || laser && matches!(action, Action::Outputs(_));
            assert_eq!(*speed > 1.0, passes, "{action:?} at {at:?}");
        }
    }
}

#[test]
fn a_probing_move_runs_from_rest_to_rest() {
    let machine = mill(&[]);
    let events = plan(&read("G1 Z-5 F600\nG38.2 Z-10\nG1 Z-15", &machine), &machine);
    let probing: Vec<_> = pieces(&events).into_iter().filter(|piece| piece.lines == [3; 2]).collect();
    let ends = [judge::state(probing[0], 0.0), judge::state(probing[probing.len() - 1], 1.0)];
    assert!(
        ends.iter().zip([-5.0, -10.0]).all(|(end, z)| (end[0].z - z).abs() < 1e-9 && end[1].norm() < 1e-9)
    );
}

#[test]
fn the_beam_switches_within_the_tolerance_of_a_rounded_corner() {
    for machine in mills(&["spindle.laser=true", "path.tolerance=0.05"]) {
        let events = plan(&read("M3 S1\nG0 X10\nG1 X20 Y3 F3000\nX25 Y9 S2\nG0 X25 Y20", &machine), &machine);
        let (_, at, speed) = &happenings(&events)[1];
        assert!(*speed > 1.0 && (at - Point::new(20.0, 3.0, 0.0)).norm() <= 0.05 + 1e-9);
        let cuts: Vec<_> = pieces(&events).into_iter().filter(|piece| !piece.rapid).collect();
        let ends = [judge::state(cuts[0], 0.0), judge::state(cuts[cuts.len() - 1], 1.0)];
        for (end, vertex) in ends.iter().zip([Point::new(10.0, 0.0, 0.0), Point::new(25.0, 9.0, 0.0)]) {
            assert!(end[1].norm() > 1.0 && (end[0] - vertex).norm() <= 0.05 + 1e-9);
        }
        assert!(cuts.iter().flat_map(|piece| judge::samples(piece)).all(|state| state[1].norm() < 50.005));
    }
}

#[test]
fn a_dense_raster_runs_as_fast_as_the_link_allows_and_never_stops() {
    for machine in mills(&["spindle.laser=true"]) {
        let mut text = "M3 S0\nG1 F12000\n".to_owned();
        (1..=3000).for_each(|pixel| writeln!(text, "X{} S{}", pixel as f64 * 0.05, pixel % 7 + 1).unwrap());
        let events = plan(&read(&text, &machine), &machine);
        let inner = happenings(&events).into_iter().filter(|(_, at, _)| (2.0..148.0).contains(&at.x));
        assert!(inner.map(|(.., speed)| speed).all(|speed| speed > 25.0));
        assert!(duration(&events) < 3000.0 / 700.0, "{} s", duration(&events));
    }
}

#[test]
fn tiny_moves_with_stops_keep_the_rate() {
    for machine in [mill(&[]), mill(&["axis.*.max_jerk=1e9"])] {
        let mut text = "G61.1\nG1 F12000\n".to_owned();
        (1..=400).for_each(|step| writeln!(text, "X{:.5}", step as f64 * 1e-4).unwrap());
        assert!(pieces(&plan(&read(&text, &machine), &machine)).len() >= 800);
    }
}
