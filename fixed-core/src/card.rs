//! The model of the whole card, a tick at a time. It takes the same bytes as the hardware.

use core::array::from_fn;

use crate::MAX_AXES;
use crate::control::{self, DriveMode, SpindleMode, Watch, address, command};
use crate::exact::Exact;
use crate::link::{Accepted, Health, Identity, Receiver, Status};
use crate::number::{Word, flag, from_count, to_count, widen};
use crate::record::{self, BUFFER_FIELDS, switch};
use crate::registers::{AxisInput, AxisOutput, Input, Output, Report, Setting, State, port, ports};
use crate::safety::{Safety, Switches, fault};
use crate::tick;

/// What the card's inputs did during the tick that has just ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Sensed<const N: usize> {
    pub counts: [i64; N],
    /// The count at the last index pulse, if there was one.
    pub index: [Option<i64>; N],
    /// The encoders whose two channels changed at once, a bit per axis.
    pub illegal: u8,
    pub switches: Switches,
}

impl<const N: usize> Default for Sensed<N> {
    fn default() -> Self {
        Self { counts: [0; N], index: [None; N], illegal: 0, switches: Switches::default() }
    }
}

/// What the card's outputs do during the tick that begins.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Driven<const N: usize> {
    pub enabled: bool,
    /// PWM clocks or steps.
    pub commands: [i32; N],
    /// The bits of [`switch`].
    pub switches: u8,
    /// Clocks of high level in a period of the spindle's PWM.
    pub spindle_duty: u32,
}

/// The card with `N` axes.
#[derive(Clone)]
pub struct Card<const N: usize> {
    identity: Identity,
    receiver: Receiver<N>,
    heard: bool,
    waiting_write: Option<(u8, i64)>,
    head: i64,
    tail: i64,
    fields: [Word; BUFFER_FIELDS],

    period: u32,
    watch: Watch,
    spindle: SpindleMode,
    drives: [DriveMode; N],
    safety: Safety,

    ticks: i64,
    since_report: u32,
    reporting: bool,
    settings: [Word; Setting::count(MAX_AXES)],
    /// Ticks recall from one bank and keep in the other, in turn.
    state: [[Word; State::count(MAX_AXES)]; 2],
    outputs: [Word; ports::<MAX_AXES>()],
}

impl<const N: usize> Card<N> {
    /// A card at power-up.
    pub fn new(identity: Identity) -> Self {
        Self {
            identity,
            receiver: Receiver::default(),
            heard: false,
            waiting_write: None,
            head: 0,
            tail: 0,
            fields: [Word::ZERO; BUFFER_FIELDS],
            period: control::FIRST_PERIOD,
            watch: Watch::default(),
            spindle: SpindleMode::default(),
            drives: [DriveMode::default(); N],
            safety: Safety::default(),
            ticks: 0,
            since_report: 0,
            reporting: false,
            settings: [Word::ZERO; Setting::count(MAX_AXES)],
            state: [[Word::ZERO; State::count(MAX_AXES)]; 2],
            outputs: [Word::ZERO; ports::<MAX_AXES>()],
        }
    }

    /// Takes a byte that arrives during the present tick. It has its effect in the next.
    pub fn receive(&mut self, byte: u8) {
        let slots = record::slots::<N>() as i64;
        let room = self.head - self.tail < slots;
        let Some(accepted) = self.receiver.push(byte, room, self.waiting_write.is_none()) else { return };
        self.heard = true;
        match accepted {
            Accepted::Nothing => {}
            Accepted::Write { address, value } => self.waiting_write = Some((address, value)),
            Accepted::Record(fields) => {
                let slot = &mut self.fields[(self.head % slots) as usize * fields.len()..];
                slot.iter_mut().zip(fields).for_each(|(place, &field)| *place = widen(field));
                self.head += 1;
            }
        }
    }

    /// Begins a tick. `contour_error`, if given, is used in place of the card's own.
    pub fn tick(&mut self, sensed: &Sensed<N>, contour_error: Option<[Word; N]>) -> Driven<N> {
        self.safety.trip(u32::from(sensed.illegal) * fault::ENCODER);
        self.safety.sense(sensed.switches);
        let commands = self.apply_write(sensed.switches);
        let driven = self.driven();
        self.tail = to_count(self.outputs[Report::Tail.index()]);

        let inputs = self.inputs(sensed, commands);
        self.since_report += self.period;
        self.reporting = self.since_report >= control::REPORT_INTERVAL;
        if self.reporting {
            self.since_report = 0;
        }
        let [even, odd] = &mut self.state;
        let (recalled, kept) = if self.ticks % 2 == 0 { (even, odd) } else { (odd, even) };
        let mut alu = Exact {
            fields: &self.fields,
            stride: record::stride::<N>(),
            settings: &self.settings,
            recalled,
            kept,
            inputs: &inputs,
            outputs: &mut self.outputs,
            overflow: false,
        };
        tick::run::<_, N>(&mut alu, &mut Substitute(contour_error));
        let overflow = alu.overflow;
        self.ticks += 1;

        if self.safety.enabled {
            let exceeded = |axis| self.output(AxisOutput::ExcessError.of(axis)) != Word::ZERO;
            let axes: u32 = (0..N).map(|axis| u32::from(exceeded(axis)) << axis).sum();
            self.safety.trip((axes * fault::FOLLOWING_ERROR) | (u32::from(overflow) * fault::OVERFLOW));
        }
        driven
    }

    /// Applies the waiting write. Returns its bits if it is a command.
    fn apply_write(&mut self, switches: Switches) -> u8 {
        let Some((address, value)) = self.waiting_write.take() else { return 0 };
        let bits = value as u64;
        match address {
            address::COMMAND => {
                self.safety.obey(bits as u8, switches);
                return bits as u8;
            }
            address::WATCH => self.watch = Watch::from_bits(bits),
            _ if usize::from(address) < Setting::count(N) => {
                self.settings[usize::from(address)] = Word::from_bits(value);
            }
            _ if self.safety.enabled => {}
            address::PERIOD => {
                let period = bits as u32 & 0xFFF;
                if (control::min_period(N)..=control::MAX_PERIOD).contains(&period) {
                    self.period = period;
                }
            }
            address::SPINDLE => self.spindle = SpindleMode::from_bits(bits),
            _ => {
                if let Some(drive) = self.drives.get_mut(usize::from(address.wrapping_sub(address::DRIVE))) {
                    *drive = DriveMode::from_bits(bits);
                }
            }
        }
        0
    }

    /// The previous tick's results reach the pins now.
    fn driven(&self) -> Driven<N> {
        let enabled = self.safety.enabled;
        let whole = |output: usize, on: bool| if on { self.output(output).to_num::<i32>() } else { 0 };
        let spindle_allowed = enabled && self.safety.ignored_limits == 0;
        let spindle_duty =
            whole(Output::SpindleDuty.index(), spindle_allowed) as u32 & SpindleMode::MAX_PERIOD;
        let dark = if self.spindle.laser && spindle_duty == 0 { switch::SPINDLE } else { 0 };
        Driven {
            enabled,
            commands: from_fn(|axis| whole(AxisOutput::Command.of(axis), enabled)),
            switches: whole(Output::Switches.index(), spindle_allowed) as u8 & 15 & !dark,
            spindle_duty,
        }
    }

    fn inputs(&mut self, sensed: &Sensed<N>, commands: u8) -> [Word; Input::count(MAX_AXES)] {
        let Watch { home, index, probe, active_low } = self.watch;
        let switches = sensed.switches;
        let homes = if active_low { !switches.home & ((1 << N) - 1) } else { switches.home };
        let marks: [_; N] = from_fn(|axis| sensed.index[axis].filter(|_| index >> axis & 1 == 1));
        let contact =
            homes & home != 0 || probe && switches.probe != active_low || marks.iter().any(Option::is_some);
        let health = Health { expected: self.receiver.expected(), safety: self.safety, switches };

        let mut inputs = [Word::ZERO; Input::count(MAX_AXES)];
        for (input, value) in [
            (Input::Identity, Word::from_bits(self.identity.to_bits() as i64)),
            (Input::Health, Word::from_bits(health.to_bits() as i64)),
            (Input::Tick, from_count(self.ticks)),
            (Input::Head, from_count(self.head)),
            (Input::Enabled, flag(self.safety.enabled)),
            (Input::Start, flag(commands & command::START != 0)),
            (Input::Flush, flag(commands & command::FLUSH != 0)),
            (Input::Heard, flag(core::mem::take(&mut self.heard))),
            (Input::Contact, flag(contact)),
            (Input::Reported, flag(self.reporting)),
        ] {
            inputs[input.index()] = value;
        }
        for axis in 0..N {
            inputs[AxisInput::Count.of(axis)] = from_count(sensed.counts[axis]);
            inputs[AxisInput::Mark.of(axis)] = from_count(marks[axis].unwrap_or(sensed.counts[axis]));
        }
        inputs
    }

    /// Puts a status frame on the wire, if the present tick is one that is reported.
    pub fn transmit(&self, wire: &mut impl FnMut(u8)) {
        if self.reporting {
            Status::<N>::send(&self.outputs, wire);
        }
    }

    /// The present tick's status, whether it is reported or not.
    pub fn status(&self) -> Status<N> {
        Status::from_words(|index| self.outputs[index]).expect("a word holds an identity")
    }

    /// Every output port, as the present tick wrote it.
    pub fn ports(&self) -> &[Word] {
        &self.outputs[..ports::<N>()]
    }

    /// An entry of [`Output`] or [`AxisOutput`].
    pub fn output(&self, output: usize) -> Word {
        self.outputs[port::<N>(output)]
    }

    /// What the present tick kept for the next.
    pub fn state(&self, index: usize) -> Word {
        self.state[(self.ticks % 2) as usize][index]
    }

    /// Clocks in the present tick.
    pub fn period(&self) -> u32 {
        self.period
    }

    pub fn drives(&self) -> [DriveMode; N] {
        self.drives
    }

    pub fn spindle(&self) -> SpindleMode {
        self.spindle
    }

    /// The latch as it stands, with any fault that the present tick has raised.
    pub fn safety(&self) -> Safety {
        self.safety
    }
}

struct Substitute<const N: usize>(Option<[Word; N]>);

impl<const N: usize> tick::Observer<Exact<'_>, N> for Substitute<N> {
    fn contour_error(&mut self, exact: [Word; N]) -> [Word; N] {
        self.0.unwrap_or(exact)
    }
}
