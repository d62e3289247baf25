//! A PH spline for one window of a run, proved to lie within the tolerance.
//!
//! Spline and polyline share a parameter, and their distance at equal parameters is bounded. That
//! bounds the distance in both directions, and no part of the program can be skipped.

use super::guide::{Anchor, Cell, Guide, cells};
use super::knots;
use super::polyline::Polyline;
use super::scale::{Scale, knob};
use crate::geometry::{Point, SplineEnd, angle_between, ph_spline};
use crate::path::stroke::Stroke;

const MOST_REFINEMENTS: usize = 5;

/// The radians that a span may turn.
const WIDEST_TURN: f64 = 0.7;

/// The parametric speed of a span stays above this share of its mean.
const EVENNESS: f64 = 0.5;

pub(super) struct Spline {
    pub knots: Vec<f64>,
    pub strokes: Vec<Stroke>,
}

impl Spline {
    /// What a spline must match to take over at `knot`.
    pub fn anchor(&self, knot: usize) -> Anchor {
        let (terms, span) = (self.strokes[knot].curve.0, self.knots[knot + 1] - self.knots[knot]);
        Anchor { point: terms[0], derivatives: Some([terms[1] / span, terms[2] * (2.0 / (span * span))]) }
    }
}

/// The spline, or else one or more inner vertices that it cannot get round.
pub(super) fn fit(polyline: &Polyline, anchors: [Anchor; 2], scale: &Scale) -> Result<Spline, Vec<usize>> {
    let joins = anchors.iter().filter(|anchor| anchor.derivatives.is_some()).count();
    let mut knots = knots::place(polyline, scale.tolerance, 1 + 2 * joins);
    let short = knob("END", 16.0) * scale.tolerance;
    if anchors[0].derivatives.is_none() && knots[1] > 2.5 * short {
        knots.insert(1, short);
    }
    if anchors[1].derivatives.is_none() && polyline.length() - knots[knots.len() - 2] > 2.5 * short {
        knots.insert(knots.len() - 1, polyline.length() - short);
    }
    let mut refinements = 0;
    loop {
        let cells = cells(polyline, &knots);
        let guide = Guide::fit(polyline, &knots, &cells, anchors, scale);
        let mut points = guide.points();
        (points[0], points[knots.len() - 1]) = (anchors[0].point, anchors[1].point);
        let faulty: Vec<bool> = match quintics(&guide, &points, &knots, anchors) {
            Some(mut strokes) => {
                measure(&mut strokes, polyline, &knots, &cells);
                let sound = |stroke: &Stroke| {
                    stroke.spent.iter().all(|&spent| spent <= scale.tolerance)
                        && stroke.turn() <= WIDEST_TURN
                        && stroke.evenness() >= EVENNESS
                };
                let faulty: Vec<bool> = strokes.iter().map(|stroke| !sound(stroke)).collect();
                if knob("DEBUG", 0.0) > 0.0 {
                    eprintln!(
                        "round {refinements} spans {} faulty {} turn {}",
                        strokes.len(),
                        faulty.iter().filter(|f| **f).count(),
                        strokes.iter().filter(|s| s.turn() > WIDEST_TURN).count()
                    );
                }
                if !faulty.contains(&true) {
                    return Ok(Spline { knots, strokes });
                }
                faulty
            }
            None => tightest_spans(&points),
        };
        if refinements == MOST_REFINEMENTS {
            if knob("DEBUG", 0.0) > 0.0 {
                eprintln!("FAILED");
            }
            return Err(culprits(polyline, &knots, &faulty));
        }
        refinements += 1;
        let middles = knots
            .windows(2)
            .zip(faulty)
            .filter(|(_, faulty)| *faulty)
            .map(|(pair, _)| pair[0].midpoint(pair[1]));
        knots.extend(middles.collect::<Vec<f64>>());
        knots.sort_by(f64::total_cmp);
    }
}

/// The PH spline through the guide's `points` at its knots.
fn quintics(guide: &Guide, points: &[Point], knots: &[f64], anchors: [Anchor; 2]) -> Option<Vec<Stroke>> {
    let spans: Vec<f64> = knots.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let ends = [0, 1].map(|side| match anchors[side].derivatives {
        Some([first, second]) => SplineEnd { first, second: Some(second) },
        None => SplineEnd { first: guide.end_derivatives()[side], second: None },
    });
    Some(
        ph_spline(points, &spans, ends)?
            .iter()
            .map(|ph| Stroke::new(ph.curve(), ph.arc_length(), 0.0))
            .collect(),
    )
}

/// Sets what each half of each stroke has spent, and its source lines.
fn measure(strokes: &mut [Stroke], polyline: &Polyline, knots: &[f64], cells: &[Cell]) {
    for &Cell { span, segment, from, to } in cells {
        let (stroke, vertex) = (&mut strokes[span], &polyline.vertices[segment]);
        let xi = [from, to].map(|at| (at - knots[span]) / (knots[span + 1] - knots[span]));
        let [start, end] = [from, to].map(|at| polyline.point_on(segment, at));
        let mut error = stroke.curve.part(xi[0], xi[1]);
        error.0[0] -= start;
        error.0[1] -= end - start;
        let hull = error.control_points().iter().map(Point::norm_squared).fold(0.0, f64::max).sqrt();
        let spent = &mut stroke.spent[usize::from(xi[0] + xi[1] > 1.0)];
        *spent = spent.max(hull + vertex.spent);
        stroke.lines = [if from == knots[span] { vertex.lines[0] } else { stroke.lines[0] }, vertex.lines[1]];
    }
}

/// The spans beside the sharpest turns between the chords of a spline that could not be solved.
fn tightest_spans(points: &[Point]) -> Vec<bool> {
    let mut turns = vec![0.0; points.len()];
    for (turn, three) in turns[1..].iter_mut().zip(points.windows(3)) {
        *turn = angle_between(&(three[1] - three[0]), &(three[2] - three[1]));
    }
    let tight = turns.iter().fold(0.0f64, |most, turn| most.max(*turn)).min(WIDEST_TURN);
    turns.windows(2).map(|pair| !(pair[0] < tight && pair[1] < tight)).collect()
}

/// For each faulty span, the sharpest inner vertex in it or beside it.
fn culprits(polyline: &Polyline, knots: &[f64], faulty: &[bool]) -> Vec<usize> {
    let (last, mut end) = (polyline.vertices.len() - 2, 1);
    let spans = knots.windows(2).zip(faulty).filter(|(_, faulty)| **faulty);
    let sharpest = spans.filter_map(|(pair, _)| {
        let start = polyline.segment(pair[0], end);
        end = polyline.segment(pair[1], start);
        ((start - 1).max(1)..=end.min(last)).max_by(|&a, &b| polyline.turn(a).total_cmp(&polyline.turn(b)))
    });
    sharpest.collect()
}
