//! Decides which moves are smoothed together, and which corners are real.

use super::guide::Anchor;
use super::polyline::{Polyline, Vertex, merged};
use super::run::Run;
use super::scale::{Scale, knob};
use crate::error::Result;
use crate::geometry::{Point, angle_between};
use crate::machine::Machine;
use crate::path::arc::Helix;
use crate::path::budget::Budget;
use crate::path::stroke::Stroke;
use crate::program::{Move, Shape};

/// The shares of the tolerance for merging segments, and for turning short arcs into segments.
const MERGING: f64 = 0.08;
const FLATTENING: f64 = 0.03;

/// The share of a long move that a spline may take at each end.
const LARGEST_LEAD: f64 = 0.4;

/// What a chain is divided into.
pub(in crate::path) enum Part {
    Line(Point, Vertex),
    Arc(Box<Helix>, u32),
    Ready(Vec<Stroke>),
    Run(Box<Run>),
}

impl Part {
    pub fn strokes(&self, budget: &Budget) -> Vec<Stroke> {
        match self {
            Part::Line(from, to) => vec![Stroke::line(*from, to.point, to.spent).on(to.lines)],
            Part::Arc(helix, line) => {
                helix.strokes(budget.accuracy()).iter().map(|stroke| stroke.on([*line; 2])).collect()
            }
            Part::Ready(strokes) => strokes.clone(),
            Part::Run(run) => run.strokes(),
        }
    }
}

/// Lines and arcs in a row, with one feed and one tolerance.
pub(in crate::path) struct Chain<'a> {
    pub budget: Budget<'a>,
    scale: Scale,
    /// The ends of the legs. Leg k arrives at vertex k.
    vertices: Vec<Vertex>,
    /// For each leg, its arc if it is a long one.
    arcs: Vec<Option<Box<Helix>>>,
    /// The last vertex and the segments after it, yet to be merged.
    pending: Vec<Vertex>,
}

impl<'a> Chain<'a> {
    pub fn new(start: Point, budget: Budget<'a>, machine: &Machine) -> Self {
        let start = Vertex { point: start, spent: 0.0, lines: [0; 2] };
        Self {
            budget,
            scale: Scale::new(&budget, machine),
            vertices: vec![start],
            arcs: vec![None],
            pending: vec![start],
        }
    }

    /// Adds a line or an arc.
    pub fn push(&mut self, programmed: &Move) {
        let end = Vertex { point: programmed.end, spent: 0.0, lines: [programmed.line; 2] };
        let Shape::Arc(arc) = &programmed.shape else { return self.pending.push(end) };
        let helix = Helix::new(self.pending[self.pending.len() - 1].point, end.point, arc);
        if helix.sagitta() <= self.scale.arc_sagitta()
            && helix.length() <= self.scale.brief()
            && helix.sweep < 2.0
        {
            return flatten(&helix, end.lines, self.scale.tolerance, &mut self.pending);
        }
        self.merge();
        self.vertices.push(end);
        self.arcs.push(Some(Box::new(helix)));
        self.pending = vec![end];
    }

    fn merge(&mut self) {
        self.vertices.extend(
            &merged(&std::mem::take(&mut self.pending), knob("MERGE", MERGING) * self.scale.tolerance)[1..],
        );
        self.arcs.resize(self.vertices.len(), None);
    }

    /// Hands the parts to `sink` in order.
    pub fn divide(mut self, mut sink: impl FnMut(Budget<'a>, Part) -> Result<()>) -> Result<()> {
        self.merge();
        let legs = Legs { chords: Polyline::new(self.vertices), arcs: self.arcs, scale: self.scale };
        let mut run = vec![legs.chords.vertices[0]];
        let mut start = Anchor::free(run[0].point);
        let mut smooth = [false; 2];
        for leg in 1..legs.arcs.len() {
            let end = legs.chords.vertices[leg];
            smooth = [smooth[1], leg + 1 < legs.arcs.len() && legs.is_smooth(leg)];
            let mut close = |run: &mut Vec<Vertex>, anchors: [Anchor; 2]| {
                let vertices = std::mem::take(run);
                sink(
                    self.budget,
                    Part::Run(Box::new(Run {
                        polyline: Polyline::new(vertices),
                        anchors,
                        scale: self.scale,
                    })),
                )
            };
            if smooth == [false; 2] {
                sink(self.budget, legs.part(leg, 0.0, 1.0))?;
            } else if let Some([from, to]) = legs.kept_range(leg, smooth) {
                let kept = legs.part(leg, from, to).strokes(&self.budget);
                let anchors = [Anchor::on(&kept[0], 0.0), Anchor::on(&kept[kept.len() - 1], 1.0)];
                if smooth[0] {
                    legs.extend(&mut run, leg, 0.0, from);
                    close(&mut run, [start, anchors[0]])?;
                }
                sink(self.budget, Part::Ready(kept))?;
                (run, start) = (vec![Vertex { point: anchors[1].point, ..end }], anchors[1]);
                if smooth[1] {
                    legs.extend(&mut run, leg, to, 1.0);
                }
            } else {
                run.push(end);
                if !smooth[1] {
                    close(&mut run, [start, Anchor::free(end.point)])?;
                }
            }
            if !smooth[1] {
                run.clear();
                run.push(end);
                start = Anchor::free(end.point);
            }
        }
        Ok(())
    }
}

/// Adds the chords of `helix` to `vertices`.
fn flatten(helix: &Helix, lines: [u32; 2], tolerance: f64, vertices: &mut Vec<Vertex>) {
    let count = (helix.sagitta() / (FLATTENING * tolerance)).sqrt().ceil().max(1.0);
    let spent = helix.sagitta() / (count * count);
    vertices.extend((1..=count as usize).map(|k| Vertex {
        point: helix.point(k as f64 / count),
        spent,
        lines,
    }));
}

/// The merged lines and the long arcs of a chain.
struct Legs {
    chords: Polyline,
    arcs: Vec<Option<Box<Helix>>>,
    scale: Scale,
}

impl Legs {
    fn chord(&self, leg: usize) -> Point {
        self.chords.vertices[leg].point - self.chords.vertices[leg - 1].point
    }

    fn length(&self, leg: usize) -> f64 {
        self.arcs[leg].as_ref().map_or_else(|| self.chord(leg).norm(), |helix| helix.length())
    }

    fn turn(&self, vertex: usize) -> f64 {
        let direction = |leg: usize, share| {
            self.arcs[leg].as_ref().map_or_else(|| self.chord(leg), |helix| helix.derivative(share))
        };
        angle_between(&direction(vertex, 1.0), &direction(vertex + 1, 0.0))
    }

    /// Whether a leg this long, with this turn at its end, could be the chord of a smooth curve.
    /// The sagitta is an eighth of their product, and a spline may use both sides of the tolerance.
    fn is_chord(&self, length: f64, turn: f64) -> bool {
        length * turn <= knob("CHORD", 16.0) * self.scale.tolerance
    }

    /// Whether a spline runs through an inner vertex. If not, the vertex stays sharp.
    fn is_smooth(&self, vertex: usize) -> bool {
        let (turn, lengths) = (self.turn(vertex), [self.length(vertex), self.length(vertex + 1)]);
        let sharpest = knob("SHARP", 0.8);
        let gentle = |length: f64| self.is_chord(length, turn) && turn <= sharpest;
        match (&self.arcs[vertex], &self.arcs[vertex + 1]) {
            (Some(_), Some(_)) => false,
            (Some(_), None) => gentle(lengths[1]) && lengths[1] <= self.scale.brief(),
            (None, Some(_)) => gentle(lengths[0]) && lengths[0] <= self.scale.brief(),
            (None, None) => {
                let shorter = lengths[0].min(lengths[1]);
                gentle(shorter)
                    || shorter < 3.0 * self.scale.tolerance
                        && self.turn_from_afar(vertex) <= knob("AFAR", 1.0)
            }
        }
    }

    /// The turn as seen over several tolerances: a staircase of rounding errors has none.
    fn turn_from_afar(&self, vertex: usize) -> f64 {
        let (distance, reach) = (self.chords.distances[vertex], 6.0 * self.scale.tolerance);
        let [before, at, after] = [-reach, 0.0, reach].map(|step| self.chords.point(distance + step, vertex));
        angle_between(&(at - before), &(after - at))
    }

    /// The shares between which a leg stays as it is, if it is long. Splines take its `smooth` ends.
    fn kept_range(&self, leg: usize, smooth: [bool; 2]) -> Option<[f64; 2]> {
        let length = self.length(leg);
        let lead = |neighbour: usize| {
            (knob("LEAD", 4.0) * self.scale.swerve()).max(2.0 * self.length(neighbour)) / length
        };
        let leads = [0, 1].map(|side| if smooth[side] { lead(leg - 1 + 2 * side) } else { 0.0 });
        let straight = |side: usize| smooth[side] && !self.is_chord(length, self.turn(leg - 1 + side));
        let long = self.arcs[leg].is_some()
            || leads[0].max(leads[1]) <= LARGEST_LEAD && (straight(0) || straight(1));
        long.then(|| [leads[0].min(LARGEST_LEAD), 1.0 - leads[1].min(LARGEST_LEAD)])
    }

    fn vertex(&self, leg: usize, share: f64) -> Vertex {
        let end = self.chords.vertices[leg];
        Vertex { point: self.chords.vertices[leg - 1].point.lerp(&end.point, share), ..end }
    }

    fn part(&self, leg: usize, from: f64, to: f64) -> Part {
        match &self.arcs[leg] {
            Some(helix) => Part::Arc(Box::new(helix.part(from, to)), self.chords.vertices[leg].lines[0]),
            None => Part::Line(self.vertex(leg, from).point, self.vertex(leg, to)),
        }
    }

    /// Adds part of a leg to a run.
    fn extend(&self, run: &mut Vec<Vertex>, leg: usize, from: f64, to: f64) {
        match &self.arcs[leg] {
            Some(helix) => {
                flatten(&helix.part(from, to), self.chords.vertices[leg].lines, self.scale.tolerance, run)
            }
            None => run.push(self.vertex(leg, to)),
        }
    }
}
