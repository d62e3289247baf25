//! Where a spline's knots go: close together where the polyline bends.

use super::polyline::Polyline;
use super::scale::knob;

/// Knots are placed from this many steps a span.
const STEPS: f64 = 4.0;

/// The sagitta of a span, in tolerances. Being above one, it takes no notice of rounding noise.
pub(super) fn sagitta() -> f64 {
    knob("SAG", 2.0)
}

/// The distances of at least `fewest` + 1 knots, from one end to the other.
pub(super) fn place(polyline: &Polyline, tolerance: f64, fewest: usize) -> Vec<f64> {
    // By how much a span may be longer than its neighbour.
    let grading = knob("GRADE", 0.5);
    let (distances, length) = (&polyline.distances, polyline.length());
    let mut spans = vec![length; distances.len()];
    let mut reach = tolerance;
    for k in 1..distances.len() - 1 {
        let bound = spans[k - 1] + grading * (distances[k] - distances[k - 1]);
        reach = straight_reach(polyline, k, sagitta() * tolerance, reach / 2.0, bound / 2.0);
        spans[k] = 2.0 * reach;
    }
    for k in (1..distances.len() - 1).rev() {
        spans[k] = spans[k].min(spans[k + 1] + grading * (distances[k + 1] - distances[k]));
    }

    let (mut steps, mut at, mut end) = (vec![0.0], 0.0, 1);
    while at < length {
        end = polyline.segment(at, end);
        let span = (spans[end - 1] + grading * (at - distances[end - 1]))
            .min(spans[end] + grading * (distances[end] - at));
        at += span / STEPS;
        steps.push(at);
    }
    let before = steps[steps.len() - 2];
    let total = (steps.len() - 2) as f64 + (length - before) / (at - before);
    let count = ((total / STEPS).round() as usize).max(fewest);
    let knot = |k: usize| {
        let place = total * k as f64 / count as f64;
        let index = place as usize;
        steps[index] + (steps[index + 1] - steps[index]) * place.fract()
    };
    (0..count).map(knot).chain([length]).collect()
}

/// How far the polyline can be followed each way, up to `most`, before `vertex` is `sagitta` from the chord.
fn straight_reach(polyline: &Polyline, vertex: usize, sagitta: f64, guess: f64, most: f64) -> f64 {
    let (distance, point) = (polyline.distances[vertex], polyline.vertices[vertex].point);
    let bulge = |reach: f64| {
        let (back, ahead) = (reach.min(distance), reach.min(polyline.length() - distance));
        let [before, after] = [distance - back, distance + ahead].map(|at| polyline.point(at, vertex));
        (before.lerp(&after, back / (back + ahead)) - point).norm()
    };
    // No vertex is further from a chord than the chord reaches.
    let (mut low, mut low_bulge) = (0.0, 0.0);
    let mut high = guess.max(sagitta).min(most);
    loop {
        let high_bulge = bulge(high);
        if high_bulge > sagitta {
            return (low + (high - low) * (sagitta - low_bulge) / (high_bulge - low_bulge)).max(sagitta);
        }
        if high >= most {
            return most;
        }
        (low, low_bulge, high) = (high, high_bulge, (1.6 * high).min(most));
    }
}
