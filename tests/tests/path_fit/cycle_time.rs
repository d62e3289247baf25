//! Smoothing keeps its gain when a benchmark is turned, scaled and rounded more coarsely.

use std::path::Path;

use hodo::Point;
use hodo::internals::gcode::{self, Setup};
use hodo::internals::job::Job;
use hodo::internals::machine::Machine;
use hodo_tests::jobs::benchmark;

use crate::programs::{polyline, rounded};
use crate::smoothing::machines;

/// The vertices of a benchmark, turned about Z by `angle` radians.
fn turned(name: &str, angle: f64) -> Vec<Point> {
    let reading = gcode::interpret(Path::new(name), benchmark(name), &Machine::mill(), &Setup::default());
    let (program, (sine, cosine)) = (reading.unwrap().program, angle.sin_cos());
    let vertices = std::iter::once(program.start).chain(program.moves().map(|(_, step)| step.end));
    vertices.map(|p| Point::new(p.x * cosine - p.y * sine, p.x * sine + p.y * cosine, p.z)).collect()
}

fn cycle_time(points: &[Point], grid: f64, tolerance: f64, machine: &Machine) -> f64 {
    let points: Vec<Point> = points.iter().map(|&point| rounded(point, grid)).collect();
    Job::plan(Path::new("variant"), polyline(&points, tolerance), machine, &|_| {})
        .unwrap()
        .summary()
        .cycle_time
}

#[test]
fn the_targets_hold_at_any_angle_with_two_decimals() {
    for (name, target) in [("polycurve.ngc", 2.04), ("surface3d.ngc", 12.0)] {
        for angle in [0.0, 0.6] {
            for (machine, allowance) in machines().iter().zip([1.0, 1.25]) {
                let time = cycle_time(&turned(name, angle), 0.01, 0.015, machine);
                assert!(time <= allowance * target, "{name} at {angle}: {time} s");
            }
        }
    }
}

#[test]
fn rounding_to_a_third_of_the_tolerance_costs_under_one_percent_at_any_scale() {
    let curve = turned("polycurve.ngc", 0.3);
    for (scale, tolerance) in [(0.2, 0.003), (1.0, 0.005), (1.0, 0.1), (3.0, 0.015)] {
        let points: Vec<Point> = curve.iter().map(|point| point * scale).collect();
        for machine in machines() {
            let [fine, coarse] =
                [1e-6, tolerance / 3.0].map(|grid| cycle_time(&points, grid, tolerance, &machine));
            assert!(
                coarse < 1.01 * fine,
                "scale {scale}, tolerance {tolerance}: {coarse} s against {fine} s"
            );
        }
    }
}
