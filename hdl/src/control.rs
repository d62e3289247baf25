//! The tick's timing, and the registers that the host's writes set.

use hodo_fixed_core::control::{self, address};
use hodo_fixed_core::registers::Setting;
use rust_hdl::prelude::*;

use crate::parameter::Parameter;

const _: () = assert!(address::PERIOD == 0xE0 && address::COMMAND == 0xE1);
const _: () = assert!(address::WATCH == 0xE2 && address::SPINDLE == 0xE3);

/// A waiting write takes effect in the tick's first clock, so a tick sees one set of values.
#[derive(LogicBlock, Default)]
pub struct Control {
    pub clock: Signal<In, Clock>,
    pub enabled: Signal<In, Bit>,
    pub write_waiting: Signal<In, Bit>,
    pub write_address: Signal<In, Bits<8>>,
    pub write_value: Signal<In, Bits<64>>,

    /// Clocks into the tick.
    pub phase: Signal<Out, Bits<12>>,
    /// High in phase 0.
    pub tick: Signal<Out, Bit>,
    /// High in phase 2, when a command has had its whole effect.
    pub sample: Signal<Out, Bit>,
    /// High in the last phase but one.
    pub load: Signal<Out, Bit>,
    /// Ticks before this one.
    pub ticks: Signal<Out, Bits<40>>,
    pub period: Signal<Out, Bits<12>>,
    /// From phase 2: whether this tick is reported, and whether the previous one was.
    pub reporting: Signal<Out, Bit>,
    pub reported: Signal<Out, Bit>,

    /// Each is high in phase 0 if the write is of its kind.
    pub setting_write: Signal<Out, Bit>,
    pub commanded: Signal<Out, Bit>,
    pub configure: Signal<Out, Bit>,
    /// The commands that this tick began with.
    pub commands: Signal<Out, Bits<8>>,
    pub watch: Signal<Out, Bits<10>>,
    pub spindle_mode: Signal<Out, Bits<23>>,

    counter: DFF<Bits<12>>,
    /// Inverted, so that the first clock after power-up begins a tick.
    not_first: DFF<Bit>,
    loading: DFF<Bit>,
    last: DFF<Bit>,
    count: DFF<Bits<40>>,
    /// XOR the period at power-up, since flip-flops start at zero.
    period_change: DFF<Bits<12>>,
    since_report: DFF<Bits<17>>,
    report_now: DFF<Bit>,
    report_before: DFF<Bit>,
    given: DFF<Bits<8>>,
    watched: DFF<Bits<10>>,
    spindle: DFF<Bits<23>>,
    clocks: Signal<Local, Bits<12>>,
    writing: Signal<Local, Bit>,
    wanted: Signal<Local, Bits<12>>,
    first_period: Parameter<12>,
    min_period: Parameter<12>,
    max_period: Parameter<12>,
    report_interval: Parameter<17>,
    settings: Parameter<8>,
}

impl Control {
    pub fn new<const N: usize>() -> Self {
        Self {
            first_period: Parameter::new(control::FIRST_PERIOD as usize),
            min_period: Parameter::new(control::min_period(N) as usize),
            max_period: Parameter::new(control::MAX_PERIOD as usize),
            report_interval: Parameter::new(control::REPORT_INTERVAL as usize),
            settings: Parameter::new(Setting::count(N)),
            ..Self::default()
        }
    }
}

impl Logic for Control {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, counter, not_first, loading, last, count, period_change, since_report);
        dff_setup!(self, clock, report_now, report_before, given, watched, spindle);
        self.clocks.next = self.period_change.q.val() ^ self.first_period.val();
        self.counter.d.next = self.counter.q.val() + 1;
        self.loading.d.next = self.counter.q.val() + 3 == self.clocks.val();
        self.last.d.next = self.loading.q.val();
        self.not_first.d.next = !self.last.q.val();
        if self.last.q.val() {
            self.counter.d.next = 0.into();
            self.count.d.next = self.count.q.val() + 1;
        }

        if self.counter.q.val() == 1 {
            self.report_before.d.next = self.report_now.q.val();
            self.report_now.d.next = false;
            self.since_report.d.next = self.since_report.q.val() + bit_cast::<17, 12>(self.clocks.val());
            if self.since_report.q.val() + bit_cast::<17, 12>(self.clocks.val()) >= self.report_interval.val()
            {
                self.report_now.d.next = true;
                self.since_report.d.next = 0.into();
            }
        }

        self.writing.next = !self.not_first.q.val() & self.write_waiting.val();
        self.wanted.next = self.write_value.val().get_bits::<12>(0);
        if !self.not_first.q.val() {
            self.given.d.next = 0.into();
        }
        if self.writing.val() {
            if self.write_address.val() == 0xE1 {
                self.given.d.next = self.write_value.val().get_bits::<8>(0);
            } else if self.write_address.val() == 0xE2 {
                self.watched.d.next = self.write_value.val().get_bits::<10>(0);
            } else if (self.write_address.val() == 0xE3) & !self.enabled.val() {
                self.spindle.d.next = self.write_value.val().get_bits::<23>(0);
            } else if (self.write_address.val() == 0xE0) & !self.enabled.val() {
                if (self.wanted.val() >= self.min_period.val()) & (self.wanted.val() <= self.max_period.val())
                {
                    self.period_change.d.next = self.wanted.val() ^ self.first_period.val();
                }
            }
        }

        self.phase.next = self.counter.q.val();
        self.tick.next = !self.not_first.q.val();
        self.sample.next = self.counter.q.val() == 2;
        self.load.next = self.loading.q.val();
        self.ticks.next = self.count.q.val();
        self.period.next = self.clocks.val();
        self.reporting.next = self.report_now.q.val();
        self.reported.next = self.report_before.q.val();
        self.setting_write.next = self.writing.val() & (self.write_address.val() < self.settings.val());
        self.commanded.next = self.writing.val() & (self.write_address.val() == 0xE1);
        self.configure.next = self.writing.val() & !self.enabled.val();
        self.commands.next = self.given.q.val();
        self.watch.next = self.watched.q.val();
        self.spindle_mode.next = self.spindle.q.val();
    }
}
