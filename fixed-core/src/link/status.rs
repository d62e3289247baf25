//! What the card sends, a thousand times a second: the words of [`Report`], low byte first.

use core::array::from_fn;

use super::framing;
use crate::number::{Word, to_count};
use crate::registers::{AxisReport, Report};
use crate::safety::{Safety, Switches, fault};

/// The bits of [`Status::motion`].
pub mod motion {
    /// The run has ended, or none has begun.
    pub const IDLE: u8 = 1;
    /// The buffer held too little to stop in, so the card halted.
    pub const STARVED: u8 = 2;
    /// The host fell silent, so the card halted.
    pub const HOST_LOST: u8 = 4;
    /// A watched input became active, so the card latched its position and halted.
    pub const CONTACT: u8 = 8;
}

/// The first word of a status frame. Its layout is the same in every version of the protocol.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Identity {
    pub protocol: u8,
    pub axes: u8,
    pub clock_mhz: u8,
    pub simulated: bool,
    /// The start of the hash of the Verilog.
    pub gateware: u32,
}

impl Identity {
    /// The identity of this version's card with `axes` axes.
    pub const fn new(axes: usize, gateware: u32, simulated: bool) -> Self {
        let clock_mhz = (crate::CLOCK_RATE / 1_000_000) as u8;
        Self { protocol: super::PROTOCOL_VERSION, axes: axes as u8, clock_mhz, simulated, gateware }
    }

    pub fn to_bits(self) -> u64 {
        let [a, b, c, d] = self.gateware.to_le_bytes();
        u64::from_le_bytes([self.protocol, self.axes, self.clock_mhz, self.simulated.into(), a, b, c, d])
    }

    /// The identity at the start of any version's status frame.
    pub fn from_frame(body: &[u8]) -> Option<Self> {
        let &[protocol, axes, clock_mhz, simulated, ref gateware @ ..] = body.first_chunk::<8>()?;
        Some(Self {
            protocol,
            axes,
            clock_mhz,
            simulated: simulated != 0,
            gateware: u32::from_le_bytes(*gateware),
        })
    }
}

/// The state of the hardware around the arithmetic.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Health {
    /// The sequence number that the card will take next.
    pub expected: u8,
    pub safety: Safety,
    pub switches: Switches,
}

impl Health {
    pub const SAFETY_SHIFT: u32 = 8;
    pub const FAULT_SHIFT: u32 = Self::SAFETY_SHIFT + 6;
    pub const SWITCH_SHIFT: u32 = Self::FAULT_SHIFT + fault::BITS;

    pub fn to_bits(self) -> u64 {
        let Safety { configured, enabled, faults, ignored_limits } = self.safety;
        let safety = u8::from(configured) | u8::from(enabled) << 1 | ignored_limits << 2;
        u64::from(self.expected)
            | u64::from(safety) << Self::SAFETY_SHIFT
            | u64::from(faults) << Self::FAULT_SHIFT
            | self.switches.to_bits() << Self::SWITCH_SHIFT
    }

    pub fn from_bits(bits: u64) -> Self {
        let safety = (bits >> Self::SAFETY_SHIFT) as u8;
        Self {
            expected: bits as u8,
            safety: Safety {
                configured: safety & 1 == 1,
                enabled: safety & 2 == 2,
                faults: (bits >> Self::FAULT_SHIFT) as u32 & ((1 << fault::BITS) - 1),
                ignored_limits: safety >> 2 & 15,
            },
            switches: Switches::from_bits(bits >> Self::SWITCH_SHIFT),
        }
    }
}

/// A status frame. Positions are in mm from where the encoders were at power-up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Status<const N: usize> {
    pub identity: Identity,
    pub health: Health,
    pub tick: i64,
    /// Records received since power-up, which also numbers the next one.
    pub head: i64,
    /// The oldest record still needed. The host may send records below `tail` plus the slots.
    pub tail: i64,
    /// The record being run. It is two ticks ahead of `reference`.
    pub cursor: Option<i64>,
    /// Seconds into that record.
    pub clock: Word,
    /// The time scale: 0 at rest, 1 at full feed.
    pub rate: Word,
    /// The bits of [`motion`].
    pub motion: u8,
    pub note: Word,
    pub reference: [Word; N],
    pub position: [Word; N],
    /// The sum of the commands computed since the previous status, each of which acts a tick later.
    pub command_sum: [Word; N],
    pub latch: [Word; N],
    pub origin: [Word; N],
}

impl<const N: usize> Status<N> {
    /// Reads the body of a frame, if it has this version's length.
    pub fn from_frame(body: &[u8]) -> Option<Self> {
        let (words, rest) = body.as_chunks::<8>();
        let whole = rest.is_empty() && words.len() == Report::count(N);
        whole.then(|| Self::from_words(|index| Word::from_le_bytes(words[index])))?
    }

    pub(crate) fn from_words(word: impl Fn(usize) -> Word) -> Option<Self> {
        let common = |name: Report| word(name.index());
        let axes = |name: AxisReport| from_fn(|axis| word(name.of(axis)));
        Some(Self {
            identity: Identity::from_frame(&common(Report::Identity).to_le_bytes())?,
            health: Health::from_bits(common(Report::Health).to_bits() as u64),
            tick: to_count(common(Report::Tick)),
            head: to_count(common(Report::Head)),
            tail: to_count(common(Report::Tail)),
            cursor: Some(to_count(common(Report::Cursor))).filter(|&cursor| cursor >= 0),
            clock: common(Report::Clock),
            rate: common(Report::Rate),
            motion: common(Report::Motion).wrapping_to_num(),
            note: common(Report::Note),
            reference: axes(AxisReport::Reference),
            position: axes(AxisReport::Position),
            command_sum: axes(AxisReport::CommandSum),
            latch: axes(AxisReport::Latch),
            origin: axes(AxisReport::Origin),
        })
    }

    /// Puts the frame for a tick's output ports on the wire.
    pub(crate) fn send(outputs: &[Word], wire: &mut impl FnMut(u8)) {
        let words = &outputs[..Report::count(N)];
        framing::send(wire, |body| words.iter().flat_map(|word| word.to_le_bytes()).for_each(body));
    }
}
