//! Times one run of segments from rest to rest, and makes sure of the result.

use super::audit::{self, Loads};
use super::cell::{Cell, Motion};
use super::fit::{self, Fault};
use super::rate::Rate;
use super::segment::{Form, Segment, Span};
use super::{MIN_PIECE_DURATION, jerk, line, sweep};
use crate::error::{Error, Result};

/// After this many attempts, what is still too fast is mended by slowing the whole run.
const MAX_ATTEMPTS: usize = 12;

/// A faulty cell of more seconds is cut in two.
const LONG_CELL: f64 = 3e-3;

/// How much further than seems needed a faulty cell is held from each limit.
const SPARE: Loads = [1e-4, 2e-3, 1e-2];

/// The pieces of a run. They keep every limit, whether or not the search for speed converges.
pub(super) fn plan(run: &mut [Segment], rate: Rate) -> Result<Vec<Span>> {
    let smooth = run[0].limits.limit_jerk();
    if let [only @ Segment { form: Form::Line, .. }] = run
        && smooth
    {
        let mut spans = Vec::new();
        line::s_curve(only, 0, &mut spans);
        return slowed_to_fit(spans, &[], rate);
    }
    let mut cells = if smooth { jerk::grid(run) } else { sweep::grid(run) };
    let mut attempt = 1;
    loop {
        let motions = if smooth { jerk::solve(run, &cells) } else { sweep::solve(run, &mut cells, [0.0; 2]) };
        let (spans, faults) = fit::spans(run, &cells, &motions);
        let crowded = rate.relieve(run, &spans);
        if faults.is_empty() && !crowded || attempt == MAX_ATTEMPTS {
            return slowed_to_fit(spans, &faults, rate);
        }
        cells = mended(run, &cells, &motions, &faults, attempt);
        attempt += 1;
    }
}

/// The grid with each faulty cell held further from its limits, and cut in two if it is long.
fn mended(
    run: &[Segment],
    cells: &[Cell],
    motions: &[Motion],
    faults: &[Fault],
    attempt: usize,
) -> Vec<Cell> {
    let mut mended = Vec::with_capacity(cells.len() + faults.len());
    let mut done = 0;
    for &Fault { cell: k, loads } in faults {
        let mut cell = cells[k];
        let long = motions[k].duration > LONG_CELL;
        // The plan may not have felt the limit that its piece broke.
        let felt =
            if run[0].limits.limit_jerk() { jerk::modelled_loads(run, cells, motions, k) } else { [1.0; 3] };
        for kind in (0..3).filter(|&kind| loads[kind] > 1.0) {
            let excess = loads[kind].min(3.0) / felt[kind].clamp(0.3, 1.0) - 1.0;
            let caution = attempt as f64 * if long { 0.25 } else { 1.2 };
            cell.share[kind] /= 1.0 + (excess * caution).min(3.0) + SPARE[kind] * attempt as f64;
        }
        mended.extend(&cells[done..k]);
        mended.extend(cell.split(if long { 2 } else { 1 }));
        done = k + 1;
    }
    mended.extend(&cells[done..]);
    mended
}

/// Stretches time evenly until no limit is broken. That keeps the motion continuous.
fn slowed_to_fit(mut spans: Vec<Span>, faults: &[Fault], rate: Rate) -> Result<Vec<Span>> {
    let factor = (faults.iter().map(|fault| audit::slowdown(fault.loads)))
        .chain(spans.iter().map(|span| MIN_PIECE_DURATION * (1.0 + 1e-9) / span.piece.duration))
        .fold(rate.slowdown(&spans), f64::max);
    for span in &mut spans {
        span.piece.duration *= factor;
        if !span.piece.duration.is_finite() {
            return Err(Error::new("no feed can be planned for this move").at_line(span.piece.lines[0]));
        }
    }
    Ok(spans)
}
