//! One servo tick, as straight-line arithmetic.

mod cursor;
mod footpoint;
pub mod interpolator;
mod ramp;
mod servo;
mod spindle;
mod tracker;
pub mod window;

use core::array::from_fn;

use crate::alu::Alu;
use crate::registers::{AxisOutput, AxisReport, AxisSetting, Input, Report, Setting, State, port};

/// The parts of a tick, for the count of cycles that each takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Sequencing,
    Interpolation,
    Footpoint,
    Servo,
    Reporting,
}

/// What a caller may see of a tick from inside it.
pub trait Observer<A: Alu, const N: usize> {
    /// The operations that follow belong to `stage`.
    fn stage(&mut self, _alu: &mut A, _stage: Stage) {}

    /// The contour error that cross-coupling uses, given the exact one.
    fn contour_error(&mut self, exact: [A::Value; N]) -> [A::Value; N] {
        exact
    }
}

impl<A: Alu, const N: usize> Observer<A, N> for () {}

/// Advances along the path, finds the contour error and closes the loops.
#[inline(always)]
pub fn run<A: Alu, const N: usize>(alu: &mut A, observer: &mut impl Observer<A, N>) {
    observer.stage(alu, Stage::Sequencing);
    let cursor = cursor::advance(alu);
    spindle::drive::<A, N>(alu, &cursor);

    observer.stage(alu, Stage::Interpolation);
    let point = interpolator::sample::<A, N>(alu, cursor.record, cursor.clock, cursor.duration, cursor.rate);
    alu.keep(State::Xi.index(), point.xi);

    observer.stage(alu, Stage::Servo);
    let position: [_; N] = from_fn(|axis| servo::measure(alu, axis, &cursor));

    observer.stage(alu, Stage::Footpoint);
    let window = window::advance(alu, &cursor);
    let exact = footpoint::contour_error(alu, &window, position);
    let contour_error = observer.contour_error(exact);

    observer.stage(alu, Stage::Servo);
    for axis in 0..N {
        alu.output(port::<N>(AxisOutput::ContourError.of(axis)), exact[axis]);
        let signals = servo::Signals {
            target: point.position[axis],
            velocity: point.velocity[axis],
            position: position[axis],
            contour_error: contour_error[axis],
        };
        servo::close_loop::<A, N>(alu, axis, &cursor, signals);
    }

    observer.stage(alu, Stage::Reporting);
    echo::<A, N>(alu);
}

/// Copies to the status frame what the tick does not compute.
#[inline(always)]
fn echo<A: Alu, const N: usize>(alu: &mut A) {
    for (input, report) in
        [(Input::Identity, Report::Identity), (Input::Health, Report::Health), (Input::Tick, Report::Tick)]
    {
        let value = alu.input(input.index());
        alu.output(report.index(), value);
    }
    let note = alu.setting(Setting::Note.index());
    alu.output(Report::Note.index(), note);
    for axis in 0..N {
        let origin = alu.setting(AxisSetting::Origin.of(axis));
        alu.output(AxisReport::Origin.of(axis), origin);
    }
}
