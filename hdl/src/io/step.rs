//! Step and direction pulses, evenly spread over the tick and never faster than the drive allows.

use rust_hdl::prelude::*;

/// Steps that the timing delays are owed and sent later, never dropped, while `enabled`.
#[derive(LogicBlock, Default)]
pub struct StepGenerator {
    pub clock: Signal<In, Clock>,
    pub enabled: Signal<In, Bit>,
    /// Takes `steps` and `backward` for the next `period` clocks.
    pub load: Signal<In, Bit>,
    pub steps: Signal<In, Bits<12>>,
    pub backward: Signal<In, Bit>,
    pub period: Signal<In, Bits<12>>,
    /// Least clocks: of each level of `step`, from `direction` to a rise, from a fall to `direction`.
    pub pulse: Signal<In, Bits<12>>,
    pub setup: Signal<In, Bits<12>>,
    pub hold: Signal<In, Bits<12>>,
    pub step: Signal<Out, Bit>,
    /// High for backward.
    pub direction: Signal<Out, Bit>,

    rate: DFF<Bits<13>>,
    rate_backward: DFF<Bit>,
    progress: DFF<Bits<13>>,
    ahead: Signal<Local, Bits<13>>,
    due: DFF<Bits<16>>,
    owed: DFF<Bits<16>>,
    high: DFF<Bit>,
    reversed: DFF<Bit>,
    since_edge: DFF<Bits<12>>,
    since_turn: DFF<Bits<12>>,
}

impl Logic for StepGenerator {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(
            self,
            clock,
            rate,
            rate_backward,
            progress,
            due,
            owed,
            high,
            reversed,
            since_edge,
            since_turn
        );
        self.step.next = self.high.q.val();
        self.direction.next = self.reversed.q.val();

        self.ahead.next = self.progress.q.val() + self.rate.q.val();
        self.progress.d.next = self.ahead.val();
        self.due.d.next = 0.into();
        if self.ahead.val() >= bit_cast::<13, 12>(self.period.val()) {
            self.progress.d.next = self.ahead.val() - bit_cast::<13, 12>(self.period.val());
            self.due.d.next = 1.into();
            if self.rate_backward.q.val() {
                self.due.d.next = 0xFFFF.into();
            }
        }
        if self.load.val() {
            self.rate.d.next = bit_cast::<13, 12>(self.steps.val());
            self.rate_backward.d.next = self.backward.val();
            self.progress.d.next = bit_cast::<13, 12>(self.period.val() >> 1);
        }

        if !self.since_edge.q.val().all() {
            self.since_edge.d.next = self.since_edge.q.val() + 1;
        }
        if !self.since_turn.q.val().all() {
            self.since_turn.d.next = self.since_turn.q.val() + 1;
        }
        self.owed.d.next = self.owed.q.val() + self.due.q.val();
        if self.high.q.val() {
            if self.since_edge.q.val() >= self.pulse.val() {
                self.high.d.next = false;
                self.since_edge.d.next = 1.into();
            }
        } else if self.owed.q.val().any() {
            if self.owed.q.val().get_bit(15) != self.reversed.q.val() {
                if self.since_edge.q.val() >= self.hold.val() {
                    self.reversed.d.next = !self.reversed.q.val();
                    self.since_turn.d.next = 1.into();
                }
            } else if (self.since_edge.q.val() >= self.pulse.val())
                & (self.since_turn.q.val() >= self.setup.val())
            {
                self.high.d.next = true;
                self.since_edge.d.next = 1.into();
                self.owed.d.next = self.owed.q.val() + self.due.q.val() - 1;
                if self.reversed.q.val() {
                    self.owed.d.next = self.owed.q.val() + self.due.q.val() + 1;
                }
            }
        }
        if !self.enabled.val() {
            self.owed.d.next = 0.into();
            self.high.d.next = false;
            self.reversed.d.next = false;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testbench::Bench;

    #[test]
    fn every_step_is_sent_and_no_time_is_cut_short() {
        let (period, pulse, setup, hold) = (60, 4, 25, 11);
        let mut random = fastrand::Rng::with_seed(6);
        let mut bench = Bench::new(StepGenerator::default(), |it| &mut it.clock);
        bench.enabled.next = true;
        (bench.period.next, bench.pulse.next) = (bits(period), bits(pulse));
        (bench.setup.next, bench.hold.next) = (bits(setup), bits(hold));

        let (mut wanted, mut sent, mut last) = (0, 0, (false, false));
        let (mut edge_at, mut turn_at) = (0, 0);
        for clock in 1..200 * period {
            bench.load.next = clock % period == 0;
            if bench.load.next {
                let steps = if clock < 190 * period { random.i64(-6..=6) } else { 0 };
                (bench.steps.next, bench.backward.next) = (bits(steps.unsigned_abs()), steps < 0);
                wanted += steps;
            }
            bench.run(1);
            let (step, direction) = (bench.step.val(), bench.direction.val());
            if direction != last.1 {
                assert!(!step && !last.0 && clock - edge_at >= hold);
                turn_at = clock;
            }
            if step != last.0 {
                assert!(clock - edge_at >= pulse && clock - turn_at >= setup);
                edge_at = clock;
                sent += i64::from(step) * if direction { -1 } else { 1 };
            }
            last = (step, direction);
        }
        assert_eq!(sent, wanted);
    }
}
