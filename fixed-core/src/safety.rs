//! The model of the latch between the faults and the outputs.

use crate::control::command;

/// The bits of the fault word. Those of an axis move up by its number.
pub mod fault {
    pub const E_STOP: u32 = 1;
    pub const OVERFLOW: u32 = 1 << 1;
    pub const DRIVE: u32 = 1 << 2;
    pub const LIMIT: u32 = 1 << 6;
    pub const FOLLOWING_ERROR: u32 = 1 << 10;
    pub const ENCODER: u32 = 1 << 14;
    /// The width of the word.
    pub const BITS: u32 = 18;
}

/// The levels on the switch inputs, with a bit per axis. High is an open circuit, and so tripped.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Switches {
    pub e_stop: bool,
    pub probe: bool,
    pub drive_fault: u8,
    pub limit: u8,
    pub home: u8,
}

impl Switches {
    /// The width of [`Switches::to_bits`].
    pub const BITS: u32 = 14;

    pub const fn to_bits(self) -> u64 {
        self.e_stop as u64
            | (self.probe as u64) << 1
            | (self.drive_fault as u64) << 2
            | (self.limit as u64) << 6
            | (self.home as u64) << 10
    }

    pub fn from_bits(bits: u64) -> Self {
        let axes = |shift: u32| (bits >> shift) as u8 & 15;
        Self {
            e_stop: bits & 1 == 1,
            probe: bits & 2 == 2,
            drive_fault: axes(2),
            limit: axes(6),
            home: axes(10),
        }
    }
}

/// Whether the outputs may be on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Safety {
    pub configured: bool,
    pub enabled: bool,
    /// The bits of [`fault`].
    pub faults: u32,
    /// The limit switches being backed off, a bit per axis. The spindle stays off meanwhile.
    pub ignored_limits: u8,
}

impl Safety {
    /// Latches faults, which turns the outputs off.
    pub fn trip(&mut self, faults: u32) {
        self.faults |= faults;
        if self.faults != 0 {
            self.enabled = false;
            self.ignored_limits = 0;
        }
    }

    /// Latches the faults that the switches show.
    pub fn sense(&mut self, switches: Switches) {
        // Twice, because any fault also ends a back-off.
        for _ in 0..2 {
            let limits = switches.limit & !self.ignored_limits;
            self.trip(
                (u32::from(switches.e_stop) * fault::E_STOP)
                    | (u32::from(switches.drive_fault) * fault::DRIVE)
                    | (u32::from(limits) * fault::LIMIT),
            );
        }
    }

    /// Obeys the bits of [`command`].
    pub fn obey(&mut self, commands: u8, switches: Switches) {
        let given = |bit: u8| commands & bit != 0;
        self.configured |= given(command::CONFIGURED);
        self.ignored_limits =
            switches.limit & if given(command::BACK_OFF) { !0 } else { self.ignored_limits };
        if given(command::RESET) {
            self.faults = 0;
        }
        self.enabled =
            (self.enabled || given(command::ENABLE) && self.configured) && !given(command::DISABLE);
        self.sense(switches);
    }
}
