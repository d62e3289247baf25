//! A finishing toolpath for a ball-end cutter on three axes, in parallel section planes.

mod chords;
mod cutter;
mod facet;
mod field;
mod finish;
mod link;
mod reach;
mod scallop;
mod section;
mod spacing;
#[cfg(test)]
mod tests;
mod toolpath;
mod tree;

use rayon::prelude::*;

use cutter::{Cutter, Rest};
use field::Field;
pub use finish::Finish;
pub use reach::Reach;
use reach::Survey;
use scallop::{Side, Swath};
use section::Slicer;
use spacing::Spacing;
pub use toolpath::{Feeds, Toolpath};

use super::Surface;
use crate::error::{Error, Result};
use crate::geometry::Point;

/// An estimate measures about this many planes, evenly chosen.
const ESTIMATE_PLANES: usize = 40;
const MAX_CHORDS: f64 = 40e6;

/// A surface made ready for one tool and finish, to be sectioned in any direction.
pub struct Contouring {
    finish: Finish,
    cutter: Cutter,
    field: Field,
    survey: Survey,
}

/// What planes with some normal would give, without links or added passes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate {
    /// The length of the passes, in mm.
    pub length: f64,
    /// The highest scallop; `None` if some of the surface lies in a plane and is missed.
    pub scallop: Option<f64>,
}

impl Contouring {
    /// Offsets the surface for the tool. Fails if the finish is out of range or the work too large.
    pub fn new(surface: &Surface, finish: Finish) -> Result<Self> {
        finish.check()?;
        let cutter = Cutter::new(surface, finish.radius(), finish.faceting(), finish.floor)?;
        let (field, survey) = (Field::new(&cutter, &finish)?, Survey::new(&cutter, &finish));
        if survey.contacts.is_empty() {
            return Err(Error::new(
                "the tool reaches none of the surface: it is all vertical, or below the floor",
            ));
        }
        Ok(Self { finish, cutter, field, survey })
    }

    /// What the tool can and cannot touch.
    pub fn reach(&self) -> &Reach {
        &self.survey.reach
    }

    /// A quick forecast of [`Contouring::toolpath`].
    pub fn estimate(&self, normal: Point) -> Result<Estimate> {
        let (slicer, spacing) = self.planes(normal)?;
        Ok(estimate(&slicer, &spacing))
    }

    /// The toolpath in planes with this normal, which need not be of unit length.
    pub fn toolpath(&self, normal: Point) -> Result<Toolpath> {
        let (slicer, spacing) = self.planes(normal)?;
        let length = estimate(&slicer, &spacing).length;
        if length / self.finish.chord() > MAX_CHORDS {
            let advice = "allow a higher scallop, or use a larger tool";
            return Err(Error::new(format!("the toolpath would be {:.0} m long; {advice}", length / 1000.0)));
        }
        let levels = &spacing.levels;
        let planes: Vec<_> =
            levels.par_iter().map(|&level| slicer.passes(level, None, slicer.fine())).collect();
        let (added, scallop) = self.fill_in(&slicer, levels, &planes);

        let plane_count = planes.iter().filter(|passes| !passes.is_empty()).count();
        let added_passes = added.iter().map(Vec::len).sum();
        let passes = planes.into_iter().zip(added).flat_map(|(plane, added)| plane.into_iter().chain(added));
        let mut cuts = link::link(&self.cutter, &self.finish, passes.collect());
        if cuts.is_empty() {
            return Err(Error::new(
                "no plane cuts the surface, which lies along them; choose another normal",
            ));
        }
        cuts.iter_mut().flatten().for_each(|centre| centre.z -= self.cutter.radius);
        Ok(Toolpath {
            normal: slicer.normal,
            cuts,
            planes: plane_count,
            added_passes,
            scallop: scallop.is_finite().then_some(scallop),
            finish: self.finish,
            top: self.cutter.bounds.max.z,
        })
    }

    fn planes(&self, normal: Point) -> Result<(Slicer<'_>, Spacing)> {
        let unit = (normal / normal.amax()).normalize();
        if !unit.sum().is_finite() {
            return Err(Error::new("the normal must be finite, and not zero"));
        }
        let slicer = Slicer::new(&self.cutter, &self.finish, &self.field, unit);
        // A summit may stand between the nodes of the field.
        let [low, high] = slicer.range();
        let range = [low - self.finish.stepover(), high + self.finish.stepover()];
        Ok((slicer, Spacing::new(&self.cutter, &self.finish, &self.survey, &unit, range)))
    }

    /// The passes to add above each plane, and the highest scallop that is then left.
    fn fill_in(
        &self,
        slicer: &Slicer,
        levels: &[f64],
        planes: &[Vec<Vec<Rest>>],
    ) -> (Vec<Vec<Vec<Rest>>>, f64) {
        let mut contacts: Vec<_> =
            self.survey.contacts.iter().map(|rest| (rest.centre.dot(&slicer.normal), rest)).collect();
        contacts.sort_by(|a, b| a.0.total_cmp(&b.0));
        let swaths: Vec<_> = planes.par_iter().map(Swath::new).collect();
        let fill_gap = |low: usize| {
            let sides = [low, (low + 1).min(levels.len() - 1)]
                .map(|at| Side { level: levels[at], swath: &swaths[at] });
            let mut added = Vec::new();
            let ridges = scallop::fill_in(slicer, sides, &mut added);
            // The survey catches what no plane comes near, such as a flat between two of them.
            let [first, last] = sides.map(|side| contacts.partition_point(|(level, _)| *level < side.level));
            let between = Swath::new(&added);
            let leftover = |rest| {
                let each = [sides[0].swath, sides[1].swath, &between]
                    .map(|swath| swath.leftover(rest, &self.finish));
                each.into_iter().fold(f64::INFINITY, f64::min)
            };
            let worst = contacts[first..last].iter().map(|(_, rest)| leftover(rest)).fold(ridges, f64::max);
            (added, worst)
        };
        let (added, scallops): (_, Vec<_>) = (0..levels.len()).into_par_iter().map(fill_gap).unzip();
        (added, scallops.into_iter().fold(0.0, f64::max))
    }
}

fn estimate(slicer: &Slicer, spacing: &Spacing) -> Estimate {
    let groups = spacing.levels.par_chunks(spacing.levels.len().div_ceil(ESTIMATE_PLANES));
    let group_length = |levels: &[f64]| {
        let passes = slicer.passes(levels[levels.len() / 2], None, slicer.coarse());
        levels.len() as f64 * passes.iter().map(|pass| chords::length(pass)).sum::<f64>()
    };
    // Summed in order, so that the result does not depend on the threads.
    let lengths: Vec<_> = groups.map(group_length).collect();
    Estimate { length: lengths.iter().sum::<f64>() + 0.0, scallop: spacing.scallop }
}
