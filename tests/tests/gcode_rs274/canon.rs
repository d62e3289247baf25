//! Runs rs274, and turns its canonical calls into events in machine coordinates.

use std::f64::consts::TAU;
use std::process::{Command, Stdio};

use hodo::Point;

use crate::generate::TOOLS;

/// What both interpreters must agree on, in mm and s.
#[derive(Debug)]
pub enum Event {
    /// `feed` is zero in a rapid. `middle` is the point halfway along.
    Move {
        end: Point,
        middle: Point,
        sweep: f64,
        feed: f64,
    },
    Dwell(f64),
    Pause,
    ToolChange,
}

/// The point of a helix that is halfway from `from` to `end`.
pub fn halfway(from: Point, end: Point, centre: Point, normal: usize, sweep: f64) -> Point {
    let (u, v) = ((normal + 1) % 3, (normal + 2) % 3);
    let radius = |point: Point| (point[u] - centre[u]).hypot(point[v] - centre[v]);
    let angle = (from[v] - centre[v]).atan2(from[u] - centre[u]) + sweep / 2.0;
    let mut middle = (from + end) / 2.0;
    middle[u] = centre[u] + radius(from).midpoint(radius(end)) * angle.cos();
    middle[v] = centre[v] + radius(from).midpoint(radius(end)) * angle.sin();
    middle
}

/// The events of a program, or rs274's complaint.
pub fn events(program: &str) -> Result<Vec<Event>, String> {
    let folder = tempfile::tempdir().unwrap();
    // Without an INI file, rs274 keeps its tables in inches.
    let entry = |(n, (length, diameter)): (u32, (f64, f64))| {
        format!("T{n} P{n} Z{} D{}\n", length / 25.4, diameter / 25.4)
    };
    std::fs::write(folder.path().join("tools"), (1..).zip(TOOLS).map(entry).collect::<String>()).unwrap();
    std::fs::write(folder.path().join("program.ngc"), program).unwrap();
    let mut command = Command::new("rs274");
    command.args(["-g", "-t", "tools", "program.ngc"]).current_dir(&folder).env("HOME", folder.path());
    let output = command.stdin(Stdio::null()).output().unwrap();
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into_owned());
    }
    let mut canon = Canon { unit: 1.0, normal: 2, ..Canon::default() };
    let calls = String::from_utf8_lossy(&output.stdout);
    Ok(calls.lines().filter_map(|line| canon.call(line)).collect())
}

#[derive(Default)]
struct Canon {
    unit: f64,
    normal: usize,
    feed: f64,
    at: Point,
    work: Point,
    shift: Point,
    tool: Point,
}

impl Canon {
    fn call(&mut self, line: &str) -> Option<Event> {
        let (head, text) = line.split_once('(')?;
        let numbers: Vec<f64> = text.split([',', ' ', ')']).filter_map(|word| word.parse().ok()).collect();
        let point = |first: usize| Point::from_row_slice(&numbers[first..first + 3]) * self.unit;
        let origin = self.work + self.shift + self.tool;
        match head.rsplit(' ').next()? {
            "USE_LENGTH_UNITS" => self.unit = if text.contains("INCH") { 25.4 } else { 1.0 },
            "SELECT_PLANE" => self.normal = ["YZ", "XZ", "XY"].iter().position(|name| text.contains(name))?,
            "SET_FEED_RATE" => self.feed = numbers[0] * self.unit / 60.0,
            "SET_G5X_OFFSET" => self.work = point(1),
            "SET_G92_OFFSET" => self.shift = point(0),
            "USE_TOOL_LENGTH_OFFSET" => self.tool = point(0),
            "DWELL" => return Some(Event::Dwell(numbers[0])),
            "PROGRAM_STOP" | "OPTIONAL_PROGRAM_STOP" => return Some(Event::Pause),
            "CHANGE_TOOL" => return Some(Event::ToolChange),
            name @ ("STRAIGHT_TRAVERSE" | "STRAIGHT_FEED") => {
                let end = origin + point(0);
                let middle = (std::mem::replace(&mut self.at, end) + end) / 2.0;
                let feed = if name == "STRAIGHT_FEED" { self.feed } else { 0.0 };
                return Some(Event::Move { end, middle, sweep: 0.0, feed });
            }
            "ARC_FEED" => return Some(self.arc(&numbers, origin)),
            _ => {}
        }
        None
    }

    fn arc(&mut self, numbers: &[f64], origin: Point) -> Event {
        let (u, v) = ((self.normal + 1) % 3, (self.normal + 2) % 3);
        let (mut end, mut centre) = (origin, origin);
        for (axis, index) in [(u, 0), (v, 1), (self.normal, 5)] {
            end[axis] += numbers[index] * self.unit;
        }
        centre[u] += numbers[2] * self.unit;
        centre[v] += numbers[3] * self.unit;
        let (from, turns) = (std::mem::replace(&mut self.at, end), numbers[4]);
        let angle = |point: Point| (point[v] - centre[v]).atan2(point[u] - centre[u]);
        let first_turn = match (end[u] - from[u]).hypot(end[v] - from[v]) {
            ..1e-6 => TAU,
            _ => (turns.signum() * (angle(end) - angle(from))).rem_euclid(TAU),
        };
        let sweep = (first_turn + (turns.abs() - 1.0) * TAU).copysign(turns);
        Event::Move { end, middle: halfway(from, end, centre, self.normal, sweep), sweep, feed: self.feed }
    }
}
