//! A quadrature counter with an index. It counts up when A leads B.

use rust_hdl::prelude::*;

use super::{ENCODER_FILTER_CLOCKS, Filter};

/// An edge is counted seven clocks after it reaches the pin. The outputs change only at `tick`.
#[derive(LogicBlock, Default)]
pub struct Encoder {
    pub clock: Signal<In, Clock>,
    /// A, B and index.
    pub pins: [Signal<In, Bit>; 3],
    pub tick: Signal<In, Bit>,
    pub count: Signal<Out, Bits<40>>,
    /// Whether the index rose during the previous tick, and the count when it did.
    pub indexed: Signal<Out, Bit>,
    pub index_count: Signal<Out, Bits<40>>,
    /// High for a clock when A and B change together, so that a count is lost.
    pub illegal: Signal<Out, Bit>,

    filters: [Filter; 3],
    last_a: DFF<Bit>,
    last_b: DFF<Bit>,
    last_index: DFF<Bit>,
    /// The filters start low, so their first change only tells where the encoder stands.
    age: DFF<Bits<5>>,
    running: DFF<Bits<40>>,
    index_rose: DFF<Bit>,
    index_seen: DFF<Bit>,
    at_index: DFF<Bits<40>>,
    sampled: DFF<Bits<40>>,
    sampled_seen: DFF<Bit>,
    sampled_at_index: DFF<Bits<40>>,
    lost: DFF<Bit>,
    a_changed: Signal<Local, Bit>,
    b_changed: Signal<Local, Bit>,
}

impl Encoder {
    pub fn new() -> Self {
        Self { filters: std::array::from_fn(|_| Filter::new(ENCODER_FILTER_CLOCKS)), ..Self::default() }
    }
}

impl Logic for Encoder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, last_a, last_b, last_index, age, running, index_rose, index_seen, at_index);
        dff_setup!(self, clock, sampled, sampled_seen, sampled_at_index, lost);
        for i in 0..3 {
            self.filters[i].clock.next = self.clock.val();
            self.filters[i].pin.next = self.pins[i].val();
        }
        self.last_a.d.next = self.filters[0].level.val();
        self.last_b.d.next = self.filters[1].level.val();
        self.last_index.d.next = self.filters[2].level.val();
        self.a_changed.next = self.filters[0].level.val() != self.last_a.q.val();
        self.b_changed.next = self.filters[1].level.val() != self.last_b.q.val();

        self.lost.d.next = false;
        if !self.age.q.val().get_bit(4) {
            self.age.d.next = self.age.q.val() + 1;
        } else {
            self.index_rose.d.next = self.filters[2].level.val() & !self.last_index.q.val();
            if self.a_changed.val() & self.b_changed.val() {
                self.lost.d.next = true;
            } else if self.a_changed.val() | self.b_changed.val() {
                self.running.d.next = self.running.q.val() - 1;
                if self.filters[0].level.val() != self.last_b.q.val() {
                    self.running.d.next = self.running.q.val() + 1;
                }
            }
        }

        if self.tick.val() {
            self.sampled.d.next = self.running.q.val();
            self.sampled_seen.d.next = self.index_seen.q.val();
            self.sampled_at_index.d.next = self.at_index.q.val();
            self.index_seen.d.next = false;
        }
        if self.index_rose.q.val() {
            self.index_seen.d.next = true;
            self.at_index.d.next = self.running.q.val();
        }
        self.count.next = self.sampled.q.val();
        self.indexed.next = self.sampled_seen.q.val();
        self.index_count.next = self.sampled_at_index.q.val();
        self.illegal.next = self.lost.q.val();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testbench::Bench;

    /// Holds the pins at `position` for `clocks`. Returns whether that was illegal.
    fn stand_at(bench: &mut Bench<Encoder>, position: i64, clocks: usize) -> bool {
        let levels = [(position + 1) & 2 != 0, position & 2 != 0, position == 7];
        bench.pins.iter_mut().zip(levels).for_each(|(pin, level)| pin.next = level);
        (0..clocks).fold(false, |illegal, _| {
            bench.run(1);
            illegal | bench.illegal.val()
        })
    }

    #[test]
    fn follows_a_random_walk_from_any_phase_and_marks_the_index() {
        let mut random = fastrand::Rng::with_seed(5);
        for start in 0..4 {
            let mut bench = Bench::new(Encoder::new(), |it| &mut it.clock);
            assert!(!stand_at(&mut bench, start, 20));
            let (mut position, mut passed_index) = (start, false);
            for _ in 0..200 {
                position += if random.u8(..10) < 6 { 1 } else { -1 };
                passed_index |= position == 7;
                assert!(!stand_at(&mut bench, position, 4));
            }
            stand_at(&mut bench, position, 6);
            bench.tick.next = true;
            bench.run(1);
            assert_eq!(bench.count.val().to_u64() as i32, (position - start) as i32);
            assert!(passed_index && bench.indexed.val());
            assert_eq!(bench.index_count.val().to_u64() as i64, 7 - start);
        }
    }

    #[test]
    fn a_skipped_state_is_illegal() {
        let mut bench = Bench::new(Encoder::new(), |it| &mut it.clock);
        assert!(!stand_at(&mut bench, 0, 20));
        assert!(stand_at(&mut bench, 2, 10));
    }
}
