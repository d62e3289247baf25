//! Completing the planes' passes, and measuring what all of them together leave.

use rayon::prelude::*;

use super::cutter::Rest;
use super::extremes::extremes;
use super::scallop::{self, FAR, Side, Swath};
use super::section::Slicer;

/// The passes in one plane, and any that are added between it and the next.
pub type Layer = Vec<Vec<Rest>>;

/// Adds to each layer the passes that it lacks. Returns the highest scallop that is then left, or `None`
/// if one of the `contacts` is not cut at all.
pub fn complete(slicer: &Slicer, levels: &[f64], layers: &mut [Layer], contacts: &[Rest]) -> Option<f64> {
    let planes = Coverage::new(slicer, levels, layers);
    let sides = |low: usize| [low, low + 1].map(|at| Side { level: levels[at], swath: &planes.swaths[at] });
    let fillings: Vec<_> =
        (0..levels.len() - 1).into_par_iter().map(|low| scallop::fill_in(slicer, sides(low))).collect();
    let (mut accepted, mut doubts) = (0.0_f64, Vec::new());
    for (layer, filling) in layers.iter_mut().zip(fillings) {
        layer.extend(filling.passes);
        doubts.extend(filling.doubts);
        accepted = accepted.max(filling.scallop);
    }

    // One touch of the ball finishes a summit or a pit.
    let filled = Coverage::new(slicer, levels, layers);
    let missed = extremes(slicer).into_iter().filter(|rest| filled.leftover(rest) > slicer.finish.aim());
    for (layer, rest) in missed.map(|rest| (filled.layer_of(&rest), rest)).collect::<Vec<_>>() {
        layers[layer].push(vec![rest; 2]);
    }

    // The contacts catch what no plane comes near, such as a flat between two of them.
    let all = Coverage::new(slicer, levels, layers);
    let heights = contacts.par_iter().chain(&doubts).map(|rest| all.leftover(rest));
    heights.map(|height| height.is_finite().then_some(height)).try_reduce(|| accepted, |a, b| Some(a.max(b)))
}

struct Coverage<'a> {
    slicer: &'a Slicer<'a>,
    levels: &'a [f64],
    swaths: Vec<Swath<'a>>,
}

impl<'a> Coverage<'a> {
    fn new(slicer: &'a Slicer, levels: &'a [f64], layers: &'a [Layer]) -> Self {
        Self { slicer, levels, swaths: layers.par_iter().map(Swath::new).collect() }
    }

    fn layer_at(&self, level: f64) -> usize {
        self.levels.partition_point(|&other| other <= level).saturating_sub(1)
    }

    fn layer_of(&self, rest: &Rest) -> usize {
        self.layer_at(rest.centre.dot(&self.slicer.normal))
    }

    /// The material left at `rest`. Further layers are tried only if the nearest two leave too much.
    fn leftover(&self, rest: &Rest) -> f64 {
        let (finish, level) = (self.slicer.finish, rest.centre.dot(&self.slicer.normal));
        let least = |swaths: &[Swath]| {
            swaths.iter().map(|swath| swath.leftover(rest, finish)).fold(f64::INFINITY, f64::min)
        };
        let own = self.layer_at(level);
        let nearest = least(&self.swaths[own..self.swaths.len().min(own + 2)]);
        if nearest <= finish.aim() {
            return nearest;
        }
        let [low, high] = [-FAR, FAR].map(|offset| self.layer_at(level + offset * finish.stepover()));
        least(&self.swaths[low..=high])
    }
}
