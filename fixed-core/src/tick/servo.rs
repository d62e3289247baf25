//! One axis: PID on position and contour error, plus the inverse of the axis's dynamics.
//!
//! A command computed in this tick acts during the next. The loop therefore follows the
//! interpolator's point of two ticks ago, and the two newer points span the command's interval:
//! their velocities give its exact mean velocity and acceleration, under hold and override too.

use super::cursor::Cursor;
use crate::alu::{Alu, power_of_two};
use crate::registers::{AxisInput, AxisOutput, AxisReport, AxisSetting, AxisState, Input, Setting, port};

/// What the other stages give to an axis.
pub struct Signals<V> {
    pub target: V,
    pub velocity: V,
    pub position: V,
    pub contour_error: V,
}

/// The position of the load, in mm. Also latches it at a contact.
#[inline(always)]
pub fn measure<A: Alu>(alu: &mut A, axis: usize, cursor: &Cursor<A::Value>) -> A::Value {
    let [scale, step_size] =
        [AxisSetting::EncoderScale, AxisSetting::StepSize].map(|name| alu.setting(name.of(axis)));
    let [delivered, backlash, latch] =
        [AxisState::Delivered, AxisState::Backlash, AxisState::Latch].map(|name| alu.recall(name.of(axis)));
    let [count, mark] = [AxisInput::Count, AxisInput::Mark].map(|name| alu.input(name.of(axis)));

    // The backlash is kept negated, so that this is one operation.
    let base = alu.mul_add(delivered, step_size, backlash);
    let position = alu.mul_add(count, scale, base);
    let marked = alu.mul_add(mark, scale, base);
    let latch = alu.select(cursor.contact, marked, latch);
    alu.keep(AxisState::Latch.of(axis), latch);
    alu.output(AxisReport::Latch.of(axis), latch);
    alu.output(AxisReport::Position.of(axis), position);
    position
}

#[inline(always)]
pub fn close_loop<A: Alu, const N: usize>(
    alu: &mut A,
    axis: usize,
    cursor: &Cursor<A::Value>,
    signals: Signals<A::Value>,
) {
    let [newest, reference] = [AxisState::Newest, AxisState::Reference].map(|name| alu.recall(name.of(axis)));
    // While the drives are off the reference follows the machine, so enabling causes no jump.
    let held = alu.select(cursor.enabled, newest, signals.position);
    let target = alu.select(cursor.record, held, signals.target);
    alu.keep(AxisState::Newest.of(axis), target);
    alu.keep(AxisState::Reference.of(axis), held);
    alu.output(AxisReport::Reference.of(axis), reference);

    let [max_error, deadband] =
        [AxisSetting::MaxError, AxisSetting::Deadband].map(|name| alu.setting(name.of(axis)));
    let following_error = alu.sub(reference, signals.position);
    let allowed = alu.when(cursor.enabled, max_error);
    let error = alu.limit(following_error, allowed);
    let excess = alu.sub(following_error, error);
    alu.output(port::<N>(AxisOutput::ExcessError.of(axis)), excess);
    let ignored = alu.limit(error, deadband);
    let error = alu.sub(error, ignored);
    let coupling = alu.setting(Setting::CrossCoupling.index());
    let error = alu.mul_add(signals.contour_error, coupling, error);

    let command = pid(alu, axis, cursor.enabled, error, signals.velocity);
    send::<A, N>(alu, axis, command);
}

#[inline(always)]
fn pid<A: Alu>(alu: &mut A, axis: usize, enabled: A::Value, error: A::Value, velocity: A::Value) -> A::Value {
    use AxisSetting::{Derivative, DerivativeDecay, Integral, MaxCommand, Proportional};
    let [proportional_gain, integral_gain, decay, derivative_gain, max_command] =
        [Proportional, Integral, DerivativeDecay, Derivative, MaxCommand]
            .map(|name| alu.setting(name.of(axis)));
    let [last_error, derivative, last_integral] =
        [AxisState::Error, AxisState::Derivative, AxisState::Integral].map(|name| alu.recall(name.of(axis)));
    let bound = alu.when(enabled, max_command);

    let change = alu.sub(error, last_error);
    let faded = alu.mul(derivative, decay);
    let derivative = alu.mul_add(change, derivative_gain, faded);
    let integral = alu.mul_add(error, integral_gain, last_integral);
    let feedback = alu.mul_add(error, proportional_gain, integral);
    let feedback = alu.add(feedback, derivative);
    let wanted = add_inverse_dynamics(alu, axis, velocity, feedback);
    let command = alu.limit(wanted, bound);

    // Anti-windup: do not integrate an error that pushes further into saturation.
    let clipped = alu.sub(command, wanted);
    let one = alu.one();
    let direction = alu.limit(clipped, one);
    let winding = alu.mul(direction, error);
    let integral = alu.select(winding, last_integral, integral);
    let integral = alu.limit(integral, bound);

    alu.keep(AxisState::Error.of(axis), error);
    alu.keep(AxisState::Derivative.of(axis), derivative);
    alu.keep(AxisState::Integral.of(axis), integral);
    command
}

/// Adds the command that the motion itself needs, and takes up backlash as the axis reverses.
#[inline(always)]
fn add_inverse_dynamics<A: Alu>(
    alu: &mut A,
    axis: usize,
    velocity: A::Value,
    feedback: A::Value,
) -> A::Value {
    let mut setting = |name: AxisSetting| alu.setting(name.of(axis));
    let [
        per_velocity,
        per_acceleration,
        friction,
        friction_slope,
        half_backlash,
        backlash_step,
        per_backlash,
    ] = [
        setting(AxisSetting::VelocityForward),
        setting(AxisSetting::AccelerationForward),
        setting(AxisSetting::Friction),
        setting(AxisSetting::FrictionSlope),
        setting(AxisSetting::HalfBacklash),
        setting(AxisSetting::BacklashStep),
        setting(AxisSetting::BacklashForward),
    ];
    let [last_velocity, last_backlash] =
        [AxisState::Velocity, AxisState::Backlash].map(|name| alu.recall(name.of(axis)));
    alu.keep(AxisState::Velocity.of(axis), velocity);

    // The whole step is taken from about 0.05 mm/s, and rounding noise at rest takes none to speak of.
    let gain = alu.constant(const { power_of_two(-8) });
    let wanted = alu.mul(last_velocity, gain);
    let step = alu.limit(wanted, backlash_step);
    let backlash = alu.sub(last_backlash, step);
    let backlash = alu.limit(backlash, half_backlash);
    alu.keep(AxisState::Backlash.of(axis), backlash);
    let taken_up = alu.sub(last_backlash, backlash);
    let command = alu.mul_add(taken_up, per_backlash, feedback);

    let sum = alu.add(velocity, last_velocity);
    let difference = alu.sub(velocity, last_velocity);
    let drag = alu.mul(sum, friction_slope);
    let drag = alu.limit(drag, friction);
    let command = alu.mul_add(sum, per_velocity, command);
    let command = alu.mul_add(difference, per_acceleration, command);
    alu.add(command, drag)
}

/// Sends the whole part of the command and carries the fraction, so that its mean is exact.
#[inline(always)]
fn send<A: Alu, const N: usize>(alu: &mut A, axis: usize, command: A::Value) {
    let [remainder, sent, sum] =
        [AxisState::Remainder, AxisState::Sent, AxisState::CommandSum].map(|name| alu.recall(name.of(axis)));
    let polarity = alu.setting(AxisSetting::Polarity.of(axis));
    let owed = alu.mul_add(command, polarity, remainder);
    let half = alu.constant(const { power_of_two(-1) });
    let raised = alu.add(owed, half);
    let whole = alu.floor(raised);
    let remainder = alu.sub(owed, whole);
    alu.keep(AxisState::Remainder.of(axis), remainder);
    alu.output(port::<N>(AxisOutput::Command.of(axis)), whole);

    let open_loop = alu.setting(AxisSetting::OpenLoop.of(axis));
    let now_sent = alu.mul_add(command, open_loop, sent);
    alu.keep(AxisState::Sent.of(axis), now_sent);
    alu.keep(AxisState::Delivered.of(axis), sent);

    let reported = alu.input(Input::Reported.index());
    let sum = alu.unless(reported, sum);
    let sum = alu.add(sum, whole);
    alu.keep(AxisState::CommandSum.of(axis), sum);
    alu.output(AxisReport::CommandSum.of(axis), sum);
}
