//! The near-optimal feed under velocity, acceleration and jerk limits.
//!
//! The unknowns are the squared speed and the acceleration along the path at each node. Between
//! nodes the squared rate is their cubic Hermite interpolant, so each axis's squared velocity and
//! acceleration are linear in the unknowns, and its jerk is linear but for a factor of the rate.

mod barrier;
mod grid;
mod model;

use nalgebra::Vector2;

use super::audit::{self, Loads};
use super::cell::{Cell, Motion};
use super::segment::Segment;
pub(super) use grid::grid;
use model::Model;

/// The squared speed and the acceleration along the path.
type Node = Vector2<f64>;

/// A node this near to its feed, as a share of the square, is set to it.
const NEARLY_STEADY: f64 = 2e-3;

/// What that may add to the acceleration and the jerk, out of the share that the grid holds back.
const SETTLING_ALLOWANCE: f64 = 1.002;

/// The motion through `cells`, from rest to rest.
pub(super) fn solve(run: &[Segment], cells: &[Cell]) -> Vec<Motion> {
    let last = cells.len() - 1;
    let models: Vec<Model> = (cells.iter().enumerate())
        .map(|(k, cell)| Model::new(&run[cell.segment], cell, [k == 0, k == last]))
        .collect();
    let mut nodes = first_guess(&models);
    barrier::minimise_time(&models, &mut nodes);
    settle(&models, &mut nodes);
    models.iter().zip(nodes.windows(2)).map(|(model, pair)| model.motion(&model::state(pair))).collect()
}

/// The loads that the optimiser sees in a cell of `cells` under `motions`.
pub(super) fn modelled_loads(run: &[Segment], cells: &[Cell], motions: &[Motion], k: usize) -> Loads {
    let (segment, motion) = (&run[cells[k].segment], &motions[k]);
    let nodes = [0, 1].map(|end| {
        let jet = segment.jet(cells[k].xi[end]);
        let (stretch, square) = (segment.stretch(&jet), motion.rate[end].powi(2));
        Node::new(
            stretch * stretch * square,
            stretch * motion.acceleration[end] + segment.stretch_slope(&jet) * square,
        )
    });
    Model::new(segment, &cells[k], [k == 0, k == cells.len() - 1]).loads(&model::state(&nodes))
}

/// A smooth motion, strictly within every limit.
fn first_guess(models: &[Model]) -> Vec<Node> {
    let count = models.len();
    let mut speeds = vec![0.0; count + 1];
    for k in 1..count {
        speeds[k] = models[k - 1].steady_speed.min(models[k].steady_speed);
    }
    for k in 0..count {
        speeds[k + 1] = speeds[k + 1].min(models[k].gently_from(speeds[k]));
    }
    for k in (0..count).rev() {
        speeds[k] = speeds[k].min(models[k].gently_from(speeds[k + 1]));
    }
    let slope = |k: usize| (speeds[k + 1].powi(2) - speeds[k].powi(2)) / (2.0 * models[k].length);
    let mut nodes = vec![Node::zeros(); count + 1];
    for k in 1..count {
        // The harmonic mean keeps the interpolant monotone, and so positive.
        let (before, after) = (slope(k - 1), slope(k));
        let acceleration = if before * after > 0.0 { 2.0 * before * after / (before + after) } else { 0.0 };
        nodes[k] = Node::new(speeds[k].powi(2), acceleration);
    }
    let slowdowns = models
        .iter()
        .zip(nodes.windows(2))
        .map(|(model, pair)| audit::slowdown(model.loads(&model::state(pair))));
    let scale = 0.8 / slowdowns.fold(0.0, f64::max).powi(2);
    nodes.iter().map(|node| node * scale).collect()
}

/// A barrier method stops just short of a bound. Puts the nodes that cruise exactly on their feed.
fn settle(models: &[Model], nodes: &mut [Node]) {
    let found = nodes.to_vec();
    for k in 1..models.len() {
        let feeds = [&models[k - 1], &models[k]].map(|model| model.cruise.unwrap_or(f64::INFINITY));
        let square = feeds[0].min(feeds[1]).powi(2);
        if nodes[k].x > square * (1.0 - NEARLY_STEADY) {
            nodes[k] = Node::new(square, 0.0);
        }
    }
    let mut doubtful: Vec<usize> = (0..models.len()).collect();
    while let Some(k) = doubtful.pop() {
        if nodes[k..k + 2] == found[k..k + 2] {
            continue;
        }
        let [velocity, acceleration, jerk] = models[k].loads(&model::state(&nodes[k..k + 2]));
        if velocity > 1.0 + 1e-12 || acceleration.max(jerk) > SETTLING_ALLOWANCE {
            nodes[k..k + 2].copy_from_slice(&found[k..k + 2]);
            doubtful.extend([k.saturating_sub(1), (k + 1).min(models.len() - 1)]);
        }
    }
}
