//! The stretch of path in which the footpoint may lie.
//!
//! Its far end follows the reference point as a slower servo would: through a first-order lag
//! that the host sets to twice the machine's. So it holds the machine wherever that trails,
//! and lets go of earlier passes as soon as the machine must have left them.

use super::cursor::Cursor;
use crate::alu::{Alu, power_of_two};
use crate::number::{Word, from_count};
use crate::record;
use crate::registers::{Report, Setting, State};

/// mm of path that stay in the window behind a reference point at rest. Up to as much lies ahead.
pub const MARGIN: Word = power_of_two(-2);

/// The most records behind the reference point's.
pub const MAX_RECORDS: usize = 96;

/// The ends of the window, as the previous tick left them.
pub(super) struct Window<V> {
    pub first: V,
    pub first_xi: V,
    /// Negative when there is no path.
    pub last: V,
    pub last_xi: V,
}

#[inline(always)]
pub(super) fn advance<A: Alu>(alu: &mut A, cursor: &Cursor<A::Value>) -> Window<A::Value> {
    let [last, xi, entered, floor, passed, span] =
        [State::Cursor, State::Xi, State::Entered, State::Floor, State::FloorDistance, State::Span]
            .map(|state| alu.recall(state.index()));
    let (zero, one, margin) = (alu.zero(), alu.one(), alu.constant(MARGIN));
    let first = alu.min(floor, last);
    let first_length = alu.field(first, record::LENGTH);
    let last_length = alu.field(last, record::LENGTH);

    let shortest = alu.constant(const { power_of_two(-20) });
    let divisor = alu.max(first_length, shortest);
    let per_mm = alu.reciprocal(divisor);
    let within = alu.min(passed, first_length);
    let first_xi = alu.mul(within, per_mm);
    let about_per_mm = alu.normaliser(last_length);
    let last_xi = alu.mul_add(about_per_mm, margin, xi);

    let added = alu.when(entered, last_length);
    let span = alu.add(span, added);
    let to_go = alu.sub(one, xi);
    let behind = alu.mul_sub(to_go, last_length, span);
    let kept = alu.add(passed, margin);
    let excess = alu.sub(behind, kept);
    let excess = alu.max(excess, zero);
    let decay = alu.setting(Setting::WindowDecay.index());
    let passed = alu.mul_add(excess, decay, passed);

    let beyond = alu.sub(passed, first_length);
    let older = alu.sub(first, last);
    let crowded = alu.offset(older, from_count(MAX_RECORDS as i64));
    let used_up = alu.unless(beyond, older);
    let leave = alu.or(crowded, used_up);
    let step = alu.constant(from_count(1));
    let floor_step = alu.when(leave, step);
    let floor = alu.add(floor, floor_step);
    let dropped = alu.when(leave, first_length);
    let span = alu.sub(span, dropped);
    let passed = alu.sub(passed, dropped);

    let floor = alu.select(cursor.flush, cursor.head, floor);
    let span = alu.unless(cursor.flush, span);
    let passed = alu.clamp(passed, zero, span);
    alu.keep(State::Floor.index(), floor);
    alu.keep(State::Span.index(), span);
    alu.keep(State::FloorDistance.index(), passed);
    alu.output(Report::Tail.index(), floor);
    Window { first, first_xi, last, last_xi }
}
