//! The names of what a tick reads, remembers and writes. Per-axis entries follow the common ones.

/// Declares the common and the per-axis entries of one memory, and numbers them.
macro_rules! memory {
    (
        $(#[$common_doc:meta])* $common:ident { $($(#[$doc:meta])* $name:ident,)* }
        $(#[$axis_doc:meta])* $per_axis:ident { $($(#[$axis_entry_doc:meta])* $axis_name:ident,)* }
    ) => {
        $(#[$common_doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum $common { $($(#[$doc])* $name,)* }

        $(#[$axis_doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum $per_axis { $($(#[$axis_entry_doc])* $axis_name,)* }

        impl $common {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub const fn index(self) -> usize {
                self as usize
            }

            /// The size of the whole memory, with the entries of `axes` axes.
            pub const fn count(axes: usize) -> usize {
                Self::ALL.len() + axes * $per_axis::ALL.len()
            }
        }

        impl $per_axis {
            pub const ALL: &[Self] = &[$(Self::$axis_name),*];

            pub const fn of(self, axis: usize) -> usize {
                $common::count(axis) + self as usize
            }
        }
    };
}

memory! {
    /// What the host configures. All are zero at power-up.
    Setting {
        /// Seconds per tick.
        TickTime,
        /// The time scale wanted, from 0 (hold) to 1.
        Feed,
        /// The most that the time scale changes in a tick.
        RampStep,
        /// 1 / `RampStep`.
        RampTicks,
        /// The share of `RampStep` by which that change may itself change in a tick.
        SlewStep,
        /// 1 / (2·`SlewStep`).
        BrakingGain,
        /// Seconds without a frame after which the host counts as lost.
        Timeout,
        CrossCoupling,
        /// The share of its length by which the footpoint's window shrinks in a tick.
        WindowDecay,
        /// A condition: power follows the time scale.
        Laser,
        /// Clocks in a period of the spindle's PWM.
        SpindlePeriod,
        /// The card only reports this back. It outlives the host's process, but not a power cut.
        Note,
    }
    /// Commands are in the output's own unit: PWM clocks, or steps a tick.
    AxisSetting {
        /// mm per 65,536 encoder counts.
        EncoderScale,
        /// 1 if the steps sent stand in for an encoder, else 0.
        OpenLoop,
        /// mm per step, if they do.
        StepSize,
        MaxError,
        Deadband,
        Proportional,
        /// Per tick.
        Integral,
        /// What one tick leaves of the filtered derivative term.
        DerivativeDecay,
        /// The gain on a tick's change of error.
        Derivative,
        MaxCommand,
        /// 1, or −1 if a positive command moves the axis backward.
        Polarity,
        /// The gain on the sum of the velocities at both ends of a tick.
        VelocityForward,
        /// The gain on their difference.
        AccelerationForward,
        Friction,
        /// The gain on that sum below the speed at which all of `Friction` applies.
        FrictionSlope,
        HalfBacklash,
        /// The most backlash taken up in a tick, in mm.
        BacklashStep,
        /// The gain on the backlash taken up in a tick.
        BacklashForward,
        /// Machine zero in the card's coordinates. Only reported back, like `Note`.
        Origin,
    }
}

memory! {
    /// What one tick leaves for the next. All are zero at power-up.
    State {
        /// The record being run, as a count. Negative if there is none.
        Cursor,
        /// Seconds into it.
        Clock,
        Xi,
        /// A condition: the cursor has just moved on.
        Entered,
        /// A condition: the run has ended.
        Idle,
        /// The time scale.
        Rate,
        /// Its change per tick, as a share of `RampStep`.
        Slope,
        Silence,
        Starved,
        HostLost,
        Contact,
        /// The oldest record in the footpoint's window.
        Floor,
        /// mm of that record that have left the window.
        FloorDistance,
        /// The length of the records from `Floor` to `Cursor`.
        Span,
        /// The newest record in the window.
        Front,
        /// The length of the records from `Floor` up to, but without, `Front`.
        FrontSpan,
        /// The ξ at which the window that this tick searched began, and at which it ended. No tick reads them.
        FirstXi,
        LastXi,
        BestRecord,
        BestXi,
        RivalRecord,
        RivalXi,
        ScoutRecord,
        ScoutXi,
        ScoutTries,
        ScoutSeed,
    }
    AxisState {
        /// The interpolator's last point. The loop runs two ticks behind it.
        Newest,
        Reference,
        Velocity,
        Backlash,
        Error,
        Derivative,
        Integral,
        /// The fraction of a command that has not been sent yet.
        Remainder,
        Sent,
        Delivered,
        CommandSum,
        Latch,
    }
}

memory! {
    /// What the hardware samples at the start of a tick.
    Input {
        Identity,
        /// See [`crate::link::Health`].
        Health,
        Tick,
        /// Records received.
        Head,
        Enabled,
        Start,
        Flush,
        /// A condition: a sound frame arrived.
        Heard,
        /// A condition: a watched input is active.
        Contact,
        /// A condition: the previous tick was reported.
        Reported,
    }
    AxisInput {
        Count,
        /// The count at a watched index pulse if one just passed, else the count.
        Mark,
    }
}

memory! {
    /// The words of a status frame. They are also the first output ports.
    Report {
        /// See [`crate::link::Identity`].
        Identity,
        Health,
        Tick,
        Head,
        /// The oldest record still needed.
        Tail,
        Cursor,
        Clock,
        Rate,
        /// The bits of [`crate::link::motion`], as a whole number.
        Motion,
        Note,
    }
    AxisReport {
        Reference,
        Position,
        /// The sum of the commands since the previous report.
        CommandSum,
        /// The position at the last contact.
        Latch,
        Origin,
    }
}

memory! {
    /// The output ports after those of [`Report`]: see [`port`].
    Output {
        /// The bits of [`crate::record::switch`], as a whole number.
        Switches,
        /// Clocks of high level in a period of the spindle's PWM.
        SpindleDuty,
    }
    AxisOutput {
        /// A whole number of PWM clocks or steps, for the next tick.
        Command,
        /// The following error beyond its limit. Anything but zero is a fault.
        ExcessError,
        /// The contour error vector. No pin depends on it, but co-simulation compares it.
        ContourError,
    }
}

/// The port of an entry of [`Output`] or [`AxisOutput`].
pub const fn port<const N: usize>(output: usize) -> usize {
    Report::count(N) + output
}

/// Output ports in all.
pub const fn ports<const N: usize>() -> usize {
    port::<N>(Output::count(N))
}
