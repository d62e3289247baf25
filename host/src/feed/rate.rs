//! Keeps the pieces within what the link and the card's buffer can supply.
//!
//! Runs are planned apart, so each assumes that its neighbours send pieces at a steady rate, and may
//! run ahead of that rate by a burst. A window that holds the end of one run and the start of
//! another then holds at most the steady count and two bursts.

use super::segment::{Form, Segment, Span};
use super::{MAX_PIECES_PER_WINDOW, RATE_WINDOW};

const BURST: usize = 14;
const STEADY_COUNT: usize = MAX_PIECES_PER_WINDOW - 2 * BURST - 2;
const STEADY_INTERVAL: f64 = RATE_WINDOW / STEADY_COUNT as f64;

/// Any this many pieces in a row of one run last a window or more.
const CROWD: usize = STEADY_COUNT + BURST;

/// Ceilings are powers of this ratio, so that overlapping plans agree on them.
const CEILING_STEP: f64 = 1.02;

/// The time that the `CROWD` pieces before each index last, up to one that has left the run behind.
fn crowd_times(spans: &[Span]) -> impl Iterator<Item = (usize, f64)> {
    let duration =
        |k: Option<usize>| k.and_then(|k| spans.get(k)).map_or(STEADY_INTERVAL, |s| s.piece.duration);
    let ends = if spans.len() > BURST { spans.len() + CROWD } else { 0 };
    (0..ends).scan(CROWD as f64 * STEADY_INTERVAL, move |time, k| {
        *time += duration(Some(k)) - duration(k.checked_sub(CROWD));
        Some((k + 1, *time))
    })
}

/// The spans of the run among the `CROWD` pieces before `end`.
fn crowd(spans: &[Span], end: usize) -> &[Span] {
    &spans[end.saturating_sub(CROWD)..end.min(spans.len())]
}

fn total_time(spans: &[Span]) -> f64 {
    spans.iter().map(|span| span.piece.duration).sum()
}

/// By what factor the whole run must be slowed. 1 if it keeps the rate.
pub(super) fn slowdown(spans: &[Span]) -> f64 {
    let time = total_time(spans);
    // A run that fits in a window gets no burst on the whole.
    let short = (spans.len() as f64 * STEADY_INTERVAL).min(RATE_WINDOW) / time;
    crowd_times(spans)
        .filter(|&(_, time)| time < RATE_WINDOW)
        .map(|(end, time)| 1.0 + (RATE_WINDOW - time) / total_time(crowd(spans, end)))
        .fold(short.max(1.0), f64::max)
}

/// Whether pieces of these durations, in a row, keep the card's bound.
pub(super) fn is_kept(durations: &[f64]) -> bool {
    durations.windows(MAX_PIECES_PER_WINDOW - 1).all(|window| window.iter().sum::<f64>() > RATE_WINDOW)
}

/// Lowers the ceilings of the segments where pieces crowd. Returns whether any did.
pub(super) fn relieve(run: &mut [Segment], spans: &[Span]) -> bool {
    let (mut crowded, mut next) = (false, 0);
    for (end, time) in crowd_times(spans) {
        if time >= RATE_WINDOW || end < next {
            continue;
        }
        (crowded, next) = (true, end + BURST);
        // A long line has few pieces at any speed, so slowing it would only waste time.
        let slowed: Vec<(&Span, f64)> = crowd(spans, end)
            .iter()
            .map(|span| (span, (span.piece.curve.at(1.0) - span.piece.curve.0[0]).norm()))
            .filter(|(span, length)| {
                let segment = &run[span.segment];
                segment.form != Form::Line || segment.measure.0[1] * span.piece.duration < 0.01 * length
            })
            .collect();
        let gain = |ceiling: f64| -> f64 {
            slowed.iter().map(|(span, length)| (length / ceiling - span.piece.duration).max(0.0)).sum()
        };
        let fastest = slowed.iter().map(|(span, length)| length / span.piece.duration).fold(0.0, f64::max);
        if fastest == 0.0 {
            continue;
        }
        // Slower pieces merge into fewer, so go down by steps and look again.
        let top = fastest.log(CEILING_STEP).floor() as i32;
        let steps: Vec<f64> = (0..64).map(|k| CEILING_STEP.powi(top - k)).collect();
        let wanted = RATE_WINDOW * 1.005 - time;
        let ceiling = steps[steps.partition_point(|&ceiling| gain(ceiling) < wanted).min(steps.len() - 1)];
        for (span, _) in slowed {
            let segment = &mut run[span.segment];
            segment.ceiling = segment.ceiling.min(ceiling);
        }
    }
    crowded
}
