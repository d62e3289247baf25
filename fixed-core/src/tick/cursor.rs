//! Which record runs, how far into it, and whether the run must come to rest.

use super::ramp;
use crate::alu::Alu;
use crate::link::motion;
use crate::number::{Word, from_count};
use crate::record;
use crate::registers::{Input, Report, Setting, State};

/// Where this tick is on the path.
pub struct Cursor<V> {
    /// Negative, and so also a condition, when there is no record.
    pub record: V,
    pub clock: V,
    pub duration: V,
    /// The time scale of the step that led here.
    pub rate: V,
    pub head: V,
    pub enabled: V,
    /// A condition: the buffer is being discarded.
    pub flush: V,
    /// A condition: nobody is in control any more, and the path has come to rest.
    pub abandoned: V,
    /// A condition: this is the first tick of a contact.
    pub contact: V,
}

#[inline(always)]
pub fn advance<A: Alu>(alu: &mut A) -> Cursor<A::Value> {
    let [head, enabled, start, flush] =
        [Input::Head, Input::Enabled, Input::Start, Input::Flush].map(|input| alu.input(input.index()));
    let [record, clock, rate, floor] =
        [State::Cursor, State::Clock, State::Rate, State::Floor].map(|state| alu.recall(state.index()));
    let (yes, tick_time) = (alu.yes(), alu.setting(Setting::TickTime.index()));

    // Discarding the path at speed would be a dead stop.
    let resting = alu.offset(rate, -Word::DELTA);
    let flush = alu.when(resting, flush);
    let flush = alu.select(enabled, flush, yes);

    let successor = alu.offset(record, from_count(1));
    let following = alu.select(record, floor, successor);
    let available = alu.sub(following, head);
    let lookahead = alu.field(record, record::LOOKAHEAD);
    let ends_run = alu.offset(lookahead, -Word::DELTA);
    let started = alu.when(start, available);
    let may_pass = alu.select(ends_run, started, available);

    // What is left of the tick carries into the next record, so feed is even across the joint.
    let clock = alu.mul_add(rate, tick_time, clock);
    let duration = alu.field(record, record::DURATION);
    let remainder = alu.sub(clock, duration);
    let pass = alu.unless(remainder, may_pass);
    let record = alu.select(pass, following, record);
    let none = alu.constant(from_count(-1));
    let record = alu.select(flush, none, record);
    let duration = alu.field(record, record::DURATION);
    let clock = alu.select(pass, remainder, clock);
    let clock = alu.min(clock, duration);

    let blocked = alu.unless(may_pass, yes);
    let idle = alu.unless(remainder, blocked);
    let idle = alu.or(flush, idle);
    let entered = alu.unless(flush, pass);

    let halts = Halts::update(alu, record, head, start);
    let unattended = alu.or(halts.starved, halts.host_lost);
    let halted = alu.or(halts.contact, unattended);
    ramp::advance(alu, halted, idle);

    alu.keep(State::Cursor.index(), record);
    alu.keep(State::Clock.index(), clock);
    alu.keep(State::Entered.index(), entered);
    alu.keep(State::Idle.index(), idle);
    alu.output(Report::Head.index(), head);
    alu.output(Report::Cursor.index(), record);
    alu.output(Report::Clock.index(), clock);
    halts.report(alu, idle);

    let abandoned = alu.when(resting, unattended);
    Cursor { record, clock, duration, rate, head, enabled, flush, abandoned, contact: halts.new_contact }
}

/// Reasons to come to rest. Each stays, as −1, until the host says start.
struct Halts<V> {
    starved: V,
    host_lost: V,
    contact: V,
    new_contact: V,
}

impl<V: Copy> Halts<V> {
    #[inline(always)]
    fn update<A: Alu<Value = V>>(alu: &mut A, record: V, head: V, start: V) -> Self {
        let latch = |alu: &mut A, state: State, now: V| {
            let before = alu.recall(state.index());
            let before = alu.unless(start, before);
            let latched = alu.or(now, before);
            alu.keep(state.index(), latched);
            (latched, before)
        };

        let newest = alu.offset(head, from_count(-1));
        let one = alu.one();
        let needed = alu.mul_add_field(record, one, record, record::LOOKAHEAD);
        let short = alu.sub(newest, needed);
        let (starved, _) = latch(alu, State::Starved, short);

        let [tick_time, timeout] =
            [Setting::TickTime, Setting::Timeout].map(|setting| alu.setting(setting.index()));
        let heard = alu.input(Input::Heard.index());
        let silence = alu.recall(State::Silence.index());
        let silence = alu.add(silence, tick_time);
        let silence = alu.unless(heard, silence);
        let overdue = alu.sub(timeout, silence);
        let silence = alu.min(silence, timeout);
        alu.keep(State::Silence.index(), silence);
        let (host_lost, _) = latch(alu, State::HostLost, overdue);

        let touching = alu.input(Input::Contact.index());
        let (contact, touched_before) = latch(alu, State::Contact, touching);
        let new_contact = alu.unless(touched_before, touching);
        Self { starved, host_lost, contact, new_contact }
    }

    #[inline(always)]
    fn report<A: Alu<Value = V>>(&self, alu: &mut A, idle: V) {
        let mut bits = alu.zero();
        for (condition, bit) in [
            (idle, motion::IDLE),
            (self.starved, motion::STARVED),
            (self.host_lost, motion::HOST_LOST),
            (self.contact, motion::CONTACT),
        ] {
            let bit = alu.constant(Word::const_from_int(bit.into()));
            bits = alu.mul_sub(condition, bit, bits);
        }
        alu.output(Report::Motion.index(), bits);
    }
}
