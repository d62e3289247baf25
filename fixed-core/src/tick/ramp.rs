//! Hold and override: the time scale ρ moves to its target with ρ′ and ρ″ bounded.
//!
//! An axis then accelerates by ρ²a + ρ′v, so a bound on ρ′ bounds it everywhere on the path.

use crate::alu::Alu;
use crate::registers::{Report, Setting, State};

#[inline(always)]
pub fn advance<A: Alu>(alu: &mut A, halted: A::Value, idle: A::Value) {
    let [feed, step, ticks, slew, braking_gain] =
        [Setting::Feed, Setting::RampStep, Setting::RampTicks, Setting::SlewStep, Setting::BrakingGain]
            .map(|setting| alu.setting(setting.index()));
    let [rate, slope, was_idle] =
        [State::Rate, State::Slope, State::Idle].map(|state| alu.recall(state.index()));
    let (zero, one) = (alu.zero(), alu.one());

    let target = alu.unless(halted, feed);
    let gap = alu.sub(target, rate);
    let gap = alu.mul(gap, ticks);

    // Steer by what would be left of the gap after easing the slope to zero.
    let steepness = alu.abs(slope);
    let half = alu.constant(const { crate::alu::power_of_two(-1) });
    let easing_ticks = alu.mul_add(steepness, braking_gain, half);
    let left = alu.mul_sub(slope, easing_ticks, gap);
    let change = alu.limit(left, slew);
    let slope = alu.add(slope, change);
    let slope = alu.limit(slope, one);
    let rate = alu.mul_add(slope, step, rate);

    let gap_size = alu.abs(gap);
    let spare = alu.sub(slew, steepness);
    let arrived = alu.sub(gap_size, spare);
    // A run starts from rest, so it needs no ramp.
    let settled = alu.or(was_idle, arrived);
    let rate = alu.select(settled, target, rate);
    let ceiling = alu.unless(idle, one);
    let rate = alu.clamp(rate, zero, ceiling);
    let slope = alu.unless(settled, slope);

    alu.keep(State::Rate.index(), rate);
    alu.keep(State::Slope.index(), slope);
    alu.output(Report::Rate.index(), rate);
}
