//! The feed laws, against their closed forms or a quadrature.

use std::f64::consts::PI;

use hodo::Point;
use hodo::internals::feed::Event;

use crate::{duration, judge, mill, mills, pieces, plan, read, try_plan};

/// Two tangent PH blocks with w = 10 + 6iξ and its mirror image, between two tangent lines.
fn ph_run(header: &str, feeds: [f64; 2]) -> String {
    format!(
        "G1 X20 F{}\nG05 H5 {header}\nG05 X108 Y60 A10 B10 C10 P0 Q3 R6\nG05 X196 Y120 A10 B10 C10 P6 Q3 R0\n\
         G1 X216 F{}",
        feeds[0], feeds[1]
    )
}

/// The lines of the two blocks, and the length of both.
const BLOCKS: [u32; 2] = [4, 5];
const LENGTH: f64 = 2.0 * (100.0 + 12.0);

/// The time, distance, speed and signed curvature at many points of the PH blocks.
fn course(events: &[Event]) -> Vec<[f64; 4]> {
    let (mut time, mut distance) = (0.0, 0.0);
    let mut course = Vec::new();
    for piece in pieces(events) {
        for tau in (0..16).map(|k| f64::from(k) / 16.0) {
            let [_, velocity, acceleration, _] = judge::state(piece, tau);
            let curvature = velocity.cross(&acceleration).dot(&Point::z()) / velocity.norm().powi(3);
            course.push([
                time + tau * piece.duration,
                distance + piece.law.at(tau) - 20.0,
                velocity.norm(),
                curvature,
            ]);
        }
        (time, distance) = (time + piece.duration, distance + piece.law.at(1.0));
    }
    assert!(pieces(events).iter().any(|piece| BLOCKS.contains(&piece.lines[0])));
    course.retain(|point| (0.01 * LENGTH..0.99 * LENGTH).contains(&point[1]));
    course
}

/// Requires the speed to follow `law`, given the share of the length and the curvature, to 0.1 %.
fn assert_follows(header: &str, feeds: [f64; 2], law: impl Fn(f64, f64) -> f64) {
    for machine in mills(&[]) {
        let course = course(&plan(&read(&ph_run(header, feeds), &machine), &machine));
        assert!(course.len() >= 4);
        // The curvature jumps halfway, where no feed can jump with it.
        for [_, distance, speed, curvature] in
            course.into_iter().filter(|point| (point[1] - LENGTH / 2.0).abs() > 3.0)
        {
            let expected = law(distance / LENGTH, curvature);
            assert!(
                (speed / expected - 1.0).abs() < 1e-3,
                "{header}: {speed}, not {expected}, at {distance} mm"
            );
        }
    }
}

#[test]
fn f0_is_constant() {
    assert_follows("F0 U3000", [3000.0; 2], |_, _| 50.0);
}

#[test]
fn f1_is_linear_in_arc_length() {
    assert_follows("F1 U600 V6000", [600.0, 6000.0], |share, _| 10.0 + 90.0 * share);
}

#[test]
fn f2_is_quadratic_in_arc_length() {
    let law = |s: f64, _| 10.0 * (1.0 - s).powi(2) + 300.0 * s * (1.0 - s) + 30.0 * s * s;
    assert_follows("F2 U600 V9000 W1800", [600.0, 1800.0], law);
}

#[test]
fn f3_holds_the_removal_rate_on_either_side() {
    assert_follows("F3 U3000 V20 W4", [3000.0; 2], |_, curvature| 50.0 / (1.0 + 18.0 * curvature));
    assert_follows("F3 U3000 V-20 W4", [3000.0; 2], |_, curvature| 50.0 / (1.0 - 18.0 * curvature));
}

#[test]
fn f4_is_a_smooth_ramp_in_time() {
    let total = 2.0 * LENGTH / (10.0 + 100.0);
    let covered = |tau: f64| total * (10.0 * tau + 90.0 * (tau.powi(3) - tau.powi(4) / 2.0)) / LENGTH;
    assert_follows("F4 U600 V6000", [600.0, 6000.0], |share, _| {
        let halve = |tau: f64, k: i32| tau + 0.5_f64.powi(k).copysign(share - covered(tau));
        let tau = (2..40).fold(0.5, halve);
        10.0 + 90.0 * tau * tau * (3.0 - 2.0 * tau)
    });
}

#[test]
fn a_ramp_from_rest_takes_its_closed_form_time() {
    for machine in mills(&[]) {
        let text = "G05 H5 F4 U0 V600\nG05 X88 Y60 A10 B10 C10 P0 Q3 R6\nG1 X88.8 Y61.5 F600";
        let ramp = duration(&plan(&read(text, &machine), &machine)) - 1.7 / 10.0;
        assert!((ramp / (2.0 * 112.0 / 10.0) - 1.0).abs() < 1e-3, "{ramp} s");
    }
}

#[test]
fn the_axes_cap_a_law() {
    for machine in mills(&[]) {
        let course = course(&plan(&read(&ph_run("F1 U600 V60000", [600.0; 2]), &machine), &machine));
        assert!(course.iter().any(|point| point[2] > 199.0));
    }
}

#[test]
fn the_removal_rate_can_be_held_on_ordinary_arcs() {
    let machine = mill(&["path.removal_tool_radius=3", "path.removal_depth=2"]);
    for (code, expected) in [(3, 10.0 / (1.0 + 2.0 / 5.0)), (2, 10.0 / (1.0 - 2.0 / 5.0))] {
        let time =
            |turns: u32| duration(&plan(&read(&format!("G{code} I5 P{turns} F600"), &machine), &machine));
        let speed = 10.0 * PI / (time(2) - time(1));
        assert!((speed / expected - 1.0).abs() < 1e-3, "{speed}, not {expected}");
    }
}

#[test]
fn a_curve_too_tight_for_the_tool_is_refused_with_its_line() {
    let machine = mill(&["path.removal_tool_radius=3", "path.removal_depth=2"]);
    let error = try_plan(&read("G1 X5 F600\nG2 X9 I2", &machine), &machine).unwrap_err();
    assert!(error.line() == Some(3) && error.to_string().contains("too tight for the tool"), "{error}");
}
