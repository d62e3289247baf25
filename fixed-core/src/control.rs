//! The registers that configure the card's hardware, as opposed to its arithmetic.

/// The fewest clocks in a tick: the gateware's schedule for that many axes fits in it.
pub const fn min_period(axes: usize) -> u32 {
    if axes <= 3 { 750 } else { 1000 }
}

/// The most clocks in a tick: 25 kHz.
pub const MAX_PERIOD: u32 = crate::CLOCK_RATE / 25_000;
/// Clocks in a tick at power-up: 50 kHz.
pub const FIRST_PERIOD: u32 = crate::CLOCK_RATE / 50_000;

/// The card reports once in this many clocks, or in the first tick after: 1 kHz.
pub const REPORT_INTERVAL: u32 = crate::CLOCK_RATE / 1000;

/// Addresses, after those of the settings.
pub mod address {
    /// Clocks in a tick, in 12 bits. Ignored while enabled, or if out of range.
    pub const PERIOD: u8 = 0xE0;
    /// The bits of [`super::command`].
    pub const COMMAND: u8 = 0xE1;
    /// A [`super::Watch`].
    pub const WATCH: u8 = 0xE2;
    /// A [`super::SpindleMode`]. Ignored while enabled.
    pub const SPINDLE: u8 = 0xE3;
    /// The first axis's [`super::DriveMode`], with the others after it. Ignored while enabled.
    pub const DRIVE: u8 = 0xE4;
}

/// Commands. Several may be given at once.
pub mod command {
    /// Every setting has been written. The card cannot be enabled before.
    pub const CONFIGURED: u8 = 1;
    /// Turn the drives on, if no fault is latched.
    pub const ENABLE: u8 = 2;
    /// Turn the drives off at once. Overrides `ENABLE`.
    pub const DISABLE: u8 = 4;
    /// Forget the latched faults. One whose cause remains latches again.
    pub const RESET: u8 = 8;
    /// Ignore the limit switches that are tripped now, until a later command finds them released.
    pub const BACK_OFF: u8 = 16;
    /// Begin the next run, or go on after a halt.
    pub const START: u8 = 32;
    /// Discard the buffer. Ignored unless the path is at rest.
    pub const FLUSH: u8 = 64;
}

/// The inputs whose activity is a contact: the card latches its position and comes to rest.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Watch {
    /// A bit per axis.
    pub home: u8,
    /// A bit per axis.
    pub index: u8,
    pub probe: bool,
    /// Whether a switch is active at a low level, not a high one.
    pub active_low: bool,
}

impl Watch {
    pub const fn to_bits(self) -> u64 {
        (self.home & 15) as u64
            | ((self.index & 15) as u64) << 4
            | (self.probe as u64) << 8
            | (self.active_low as u64) << 9
    }

    pub const fn from_bits(bits: u64) -> Self {
        Self {
            home: bits as u8 & 15,
            index: bits as u8 >> 4,
            probe: bits >> 8 & 1 == 1,
            active_low: bits >> 9 & 1 == 1,
        }
    }
}

/// The spindle's PWM.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct SpindleMode {
    /// Clocks, in 22 bits.
    pub period: u32,
    /// Whether the spindle's switch opens whenever its duty is zero.
    pub laser: bool,
}

impl SpindleMode {
    pub const MAX_PERIOD: u32 = (1 << 22) - 1;

    pub const fn to_bits(self) -> u64 {
        (self.period & Self::MAX_PERIOD) as u64 | (self.laser as u64) << 22
    }

    pub const fn from_bits(bits: u64) -> Self {
        Self { period: bits as u32 & Self::MAX_PERIOD, laser: bits >> 22 & 1 == 1 }
    }
}

/// What an axis's two output pins carry.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum DriveMode {
    #[default]
    PwmDirection,
    /// 50 % duty is zero. The second pin is the complement, so that both low is zero too.
    CentredPwm,
    /// Times are in clocks, in 12 bits.
    StepDirection { pulse: u16, setup: u16, hold: u16 },
}

impl DriveMode {
    pub const MAX_CLOCKS: u16 = (1 << 12) - 1;

    pub const fn to_bits(self) -> u64 {
        match self {
            Self::PwmDirection => 0,
            Self::CentredPwm => 1,
            Self::StepDirection { pulse, setup, hold } => {
                2 | (pulse as u64) << 2 | (setup as u64) << 14 | (hold as u64) << 26
            }
        }
    }

    pub fn from_bits(bits: u64) -> Self {
        let clocks = |shift: u32| (bits >> shift) as u16 & Self::MAX_CLOCKS;
        match bits & 3 {
            0 => Self::PwmDirection,
            1 => Self::CentredPwm,
            _ => Self::StepDirection { pulse: clocks(2), setup: clocks(14), hold: clocks(26) },
        }
    }
}
