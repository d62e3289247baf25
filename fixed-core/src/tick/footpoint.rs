//! The point of the path nearest to the machine, every tick.
//!
//! Newton's method follows a footpoint while it moves smoothly, but not when it jumps across a
//! self-bisector. So three trackers run at once. The best holds the footpoint. The rival holds
//! the next nearest local minimum, and takes over in the tick in which it becomes nearer. The
//! scout sweeps the window, a record a tick, for new minima to give to the rival.
//! Only a minimum that is born and becomes the nearest within one sweep is found late.

use core::array::from_fn;

use super::tracker::{self, Place, Step};
use super::window::Window;
use crate::alu::Alu;
use crate::number::{Word, from_count};
use crate::registers::State;

const BEST: [State; 2] = [State::BestRecord, State::BestXi];
const RIVAL: [State; 2] = [State::RivalRecord, State::RivalXi];
const SCOUT: [State; 2] = [State::ScoutRecord, State::ScoutXi];

/// The most further steps that the scout takes in one record.
const SCOUT_TRIES: Word = Word::const_from_int(4);

/// Successive multiples of the golden ratio spread the scout's starting points evenly over ξ.
const GOLDEN_SECTION: Word = Word::lit("0.618033988749");

/// The vector from `machine` to its footpoint, or zero when there is no path.
#[inline(always)]
pub fn contour_error<A: Alu, const N: usize>(
    alu: &mut A,
    window: &Window<A::Value>,
    machine: [A::Value; N],
) -> [A::Value; N] {
    let (best, rival, scout) = (recall(alu, BEST), recall(alu, RIVAL), recall(alu, SCOUT));
    let (best, rival) = (best.overtaken(alu, window), rival.overtaken(alu, window));
    let best = tracker::step(alu, window, best, machine);
    let rival = tracker::step(alu, window, rival, machine);
    let scout = tracker::step(alu, window, scout, machine);

    let nearer = alu.sub(rival.squared_distance, best.squared_distance);
    let accurate = rival.is_accurate(alu);
    let swap = alu.when(accurate, nearer);
    let (best_next, rival_next) = (best.onward(alu, window), rival.onward(alu, window));
    let winner = Place::select(alu, swap, rival_next, best_next);
    let loser = Place::select(alu, swap, best_next, rival_next);

    let found = sweep(alu, window, &scout, &best);
    let beats_rival = alu.sub(scout.squared_distance, rival.squared_distance);
    let better = alu.when(found, beats_rival);
    // A rival that has slid into the best's minimum guards nothing, so it sets out from the scout's place.
    let merged = rival.place.is_beside(alu, best.place);
    let replace = alu.or(merged, better);
    let replace = alu.unless(swap, replace);
    let challenger = Place::select(alu, replace, scout.place, loser);
    keep(alu, BEST, winner);
    keep(alu, RIVAL, challenger);

    from_fn(|axis| {
        let error = alu.select(swap, rival.error[axis], best.error[axis]);
        alu.unless(window.last, error)
    })
}

/// Moves the scout on. Returns a condition: it has settled in a minimum other than the best's.
#[inline(always)]
fn sweep<A: Alu, const N: usize>(
    alu: &mut A,
    window: &Window<A::Value>,
    scout: &Step<A::Value, N>,
    best: &Step<A::Value, N>,
) -> A::Value {
    let below_end = alu.offset(scout.aim, Word::NEG_ONE);
    let interior = alu.unless(scout.aim, below_end);
    let beats_best = alu.sub(scout.squared_distance, best.squared_distance);
    let promising = alu.or(beats_best, interior);
    let known = scout.place.is_beside(alu, best.place);
    let promising = alu.unless(known, promising);
    let accurate = scout.is_accurate(alu);

    let [tries, seed] = [State::ScoutTries, State::ScoutSeed].map(|state| alu.recall(state.index()));
    let may_retry = alu.offset(tries, -SCOUT_TRIES);
    let unsettled = alu.unless(accurate, promising);
    let stay = alu.when(may_retry, unsettled);
    let tries = alu.offset(tries, Word::ONE);
    let tries = alu.when(stay, tries);
    alu.keep(State::ScoutTries.index(), tries);

    let section = alu.constant(GOLDEN_SECTION);
    let section = alu.unless(stay, section);
    let seed = alu.add(seed, section);
    let whole = alu.floor(seed);
    let seed = alu.sub(seed, whole);
    alu.keep(State::ScoutSeed.index(), seed);

    let has_next = alu.sub(scout.place.record, window.last);
    let next = alu.offset(scout.place.record, from_count(1));
    let record = alu.select(has_next, next, window.first);
    let place = Place::select(alu, stay, scout.place, Place { record, xi: seed });
    keep(alu, SCOUT, place);
    alu.when(accurate, promising)
}

#[inline(always)]
fn recall<A: Alu>(alu: &mut A, [record, xi]: [State; 2]) -> Place<A::Value> {
    Place { record: alu.recall(record.index()), xi: alu.recall(xi.index()) }
}

#[inline(always)]
fn keep<A: Alu>(alu: &mut A, [record, xi]: [State; 2], place: Place<A::Value>) {
    alu.keep(record.index(), place.record);
    alu.keep(xi.index(), place.xi);
}
