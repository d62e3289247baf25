//! The geometry of an element, before it is given its feed.

use crate::geometry::{Point, Polynomial5, Quintic, angle_between};

/// A line or a PH quintic.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stroke {
    pub curve: Quintic,
    pub arc_length: Polynomial5,
    /// How far each half may lie from the program.
    pub spent: [f64; 2],
    pub lines: [u32; 2],
}

impl Stroke {
    pub fn new(curve: Quintic, arc_length: Polynomial5, spent: f64) -> Self {
        Self { curve, arc_length, spent: [spent; 2], lines: [0; 2] }
    }

    pub fn line(from: Point, to: Point, spent: f64) -> Self {
        Self::new(Quintic::line(from, to), Polynomial5([0.0, (to - from).norm(), 0.0, 0.0, 0.0, 0.0]), spent)
    }

    /// The same, standing for these source lines.
    pub fn on(self, lines: [u32; 2]) -> Self {
        Self { lines, ..self }
    }

    pub fn length(&self) -> f64 {
        self.arc_length.at(1.0)
    }

    pub fn part(&self, from: f64, to: f64) -> Self {
        let mut arc_length = self.arc_length.part(from, to);
        arc_length.0[0] = 0.0;
        Self { curve: self.curve.part(from, to), arc_length, ..*self }
    }

    pub fn tangent(&self, xi: f64) -> Point {
        self.curve.derivative().at(xi).normalize()
    }

    /// The radians by which the tangent turns, counted by halves so that an S shows.
    pub fn turn(&self) -> f64 {
        let hodograph = self.curve.derivative();
        let [start, middle, end] = [0.0, 0.5, 1.0].map(|xi| hodograph.at(xi));
        angle_between(&start, &middle) + angle_between(&middle, &end)
    }

    /// A lower bound on the parametric speed, as a share of its mean.
    pub fn evenness(&self) -> f64 {
        self.arc_length.derivative().control_points().into_iter().fold(f64::INFINITY, f64::min)
            / self.length()
    }
}
