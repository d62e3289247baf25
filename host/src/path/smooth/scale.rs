//! The lengths over which smoothing pays on a given machine at a given feed.
//!
//! They steer the fit toward a short cycle time. The tolerance never depends on them.

use crate::machine::Machine;
use crate::path::budget::Budget;
use crate::program::Feed;

pub fn knob(name: &'static str, default: f64) -> f64 {
    static ALL: std::sync::OnceLock<Vec<(String, f64)>> = std::sync::OnceLock::new();
    let all = ALL.get_or_init(|| {
        std::env::vars()
            .filter_map(|(k, v)| Some((k.strip_prefix("K_")?.to_owned(), v.parse().ok()?)))
            .collect()
    });
    all.iter().find(|(k, _)| k == name).map_or(default, |(_, v)| *v)
}

#[derive(Debug, Clone, Copy)]
pub(in crate::path) struct Scale {
    pub tolerance: f64,
    speed: f64,
    acceleration: f64,
    /// The seconds that the jerk limit needs to build up full acceleration. Zero without one.
    ramp: f64,
}

impl Scale {
    pub fn new(budget: &Budget, machine: &Machine) -> Self {
        let axes = machine.axes();
        let fastest = axes.iter().map(|axis| axis.max_velocity).fold(0.0, f64::max);
        let ramps = axes.iter().filter_map(|axis| Some(axis.max_acceleration / axis.max_jerk?));
        Self {
            tolerance: budget.tolerance,
            speed: if let Feed::Constant(feed) = budget.feed { feed.min(fastest) } else { fastest },
            acceleration: axes.iter().map(|axis| axis.max_acceleration).fold(f64::INFINITY, f64::min),
            ramp: ramps.fold(0.0, f64::max),
        }
    }

    /// The distance at full feed in which the machine can move sideways by about the tolerance.
    /// Straightening the path over much more than this gains no time.
    pub fn swerve(&self) -> f64 {
        let squared = self.tolerance / self.acceleration;
        self.speed * squared.sqrt().max((squared * self.ramp).cbrt())
    }

    /// A move shorter than this is over too soon to be worth its joints.
    pub fn brief(&self) -> f64 {
        self.speed * (2.0 * self.ramp).max(knob("BRIEF", 0.02))
    }

    /// The largest sagitta of a brief arc that is smoothed.
    pub fn arc_sagitta(&self) -> f64 {
        self.tolerance * if self.ramp > 0.0 { knob("ARCJ", 8.0) } else { knob("ARC", 2.0) }
    }

    /// The distance in which the curvature may build up on a bend of this `radius`.
    pub fn easing(&self, radius: f64) -> f64 {
        self.ramp * self.speed.min((self.acceleration * radius).sqrt())
    }
}
