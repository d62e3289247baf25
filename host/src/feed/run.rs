//! Times one run of segments from rest to rest, and makes sure of the result.

use super::audit;
use super::fit::{self, Fault};
use super::segment::{Form, Segment, Span};
use super::{MIN_PIECE_DURATION, jerk, line, rate, sweep};
use crate::error::{Error, Result};

/// After this many attempts, what is still too fast is mended by slowing the whole run.
const MAX_ATTEMPTS: usize = 12;

/// The pieces of a run. They keep every limit, whether or not the search for speed converges.
pub(super) fn plan(run: &mut [Segment]) -> Result<Vec<Span>> {
    let smooth = run[0].limits.limit_jerk();
    if let [only @ Segment { form: Form::Line, .. }] = run
        && smooth
    {
        let mut spans = Vec::new();
        line::s_curve(only, 0, &mut spans);
        return slowed_to_fit(spans, &[]);
    }
    let mut cells = if smooth { jerk::grid(run) } else { sweep::grid(run) };
    let mut attempt = 1;
    loop {
        let motions = if smooth { jerk::solve(run, &cells) } else { sweep::solve(run, &mut cells, [0.0; 2]) };
        let (spans, faults) = fit::spans(run, &cells, &motions);
        let crowded = rate::relieve(run, &spans);
        if faults.is_empty() && !crowded || attempt == MAX_ATTEMPTS {
            return slowed_to_fit(spans, &faults);
        }
        for Fault { cell, loads } in faults {
            for (share, load) in cells[cell].share.iter_mut().zip(loads) {
                if load > 1.0 {
                    *share /= 1.0 + (load.min(2.0) - 1.0 + 1e-4) * attempt as f64 * 1.5;
                }
            }
        }
        attempt += 1;
    }
}

/// Stretches time evenly until no limit is broken. That keeps the motion continuous.
fn slowed_to_fit(mut spans: Vec<Span>, faults: &[Fault]) -> Result<Vec<Span>> {
    let factor = (faults.iter().map(|fault| audit::slowdown(fault.loads)))
        .chain(spans.iter().map(|span| MIN_PIECE_DURATION * (1.0 + 1e-9) / span.piece.duration))
        .fold(rate::slowdown(&spans), f64::max);
    for span in &mut spans {
        span.piece.duration *= factor;
        if !span.piece.duration.is_finite() {
            return Err(Error::new("no feed can be planned for this move").at_line(span.piece.lines[0]));
        }
    }
    Ok(spans)
}
