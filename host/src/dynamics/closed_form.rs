//! The modified path under P control, which on a PH curve is a rational Bézier curve.

use super::DELAY_TICKS;
use super::polynomial::{product, sum};
use crate::error::{Error, Result};
use crate::geometry::{Point, Polynomial5, Quintic};
use crate::machine::Machine;

const DEGREE: usize = 17;

/// A rational Bézier curve on [0, 1], in homogeneous form because a weight may be zero.
#[derive(Debug, Clone, PartialEq)]
pub struct RationalBezier {
    /// Each control point times its weight.
    pub weighted_points: Vec<Point>,
    pub weights: Vec<f64>,
}

impl RationalBezier {
    /// The point at `xi`, by de Casteljau's method.
    pub fn at(&self, xi: f64) -> Point {
        let mut level: Vec<_> =
            self.weighted_points.iter().zip(&self.weights).map(|(point, &w)| point.push(w)).collect();
        while level.len() > 1 {
            level = level.windows(2).map(|pair| pair[0].lerp(&pair[1], xi)).collect();
        }
        level[0].xyz() / level[0].w
    }
}

/// The curve of degree 17 to command so that P loops follow a PH `curve` at `feed`, in mm/s against ξ.
///
/// This is the closed form of Ernesto and Farouki (2010), as given in Farouki's talk, with the loop's delay
/// added to the axis's own lag. Friction, backlash and other controllers need [`super::ModifiedPath`].
pub fn modified_curve(
    machine: &Machine,
    curve: &Quintic,
    arc_length: &Polynomial5,
    feed: &Polynomial5,
) -> Result<RationalBezier> {
    if machine.axes().iter().any(|axis| axis.ki != 0.0 || axis.kd != 0.0) {
        return Err(Error::new(
            "the modified path is a rational curve only under P control, with ki and kd 0",
        ));
    }
    let [_, speed, speed_slope] = &with_derivatives(arc_length);
    let [feed, feed_slope, _] = &with_derivatives(feed);
    let speed_cubed = &product(&[speed, speed, speed]);
    let feed_change = &sum(&[&product(&[speed, feed_slope]), &product(&[&[-1.0], speed_slope, feed])]);

    let numerator = |k: usize| {
        let [x, slope, bend] = &with_derivatives(&Polynomial5(curve.0.map(|term| term[k])));
        let (effort, kp) = (machine.axes()[k].effort(), machine.axes()[k].kp);
        let c = effort.per_velocity / kp;
        let b = effort.per_acceleration / kp + c * DELAY_TICKS / machine.control.servo_rate;
        bernstein(&sum(&[
            &product(&[&[b], speed, feed, feed, bend]),
            &product(&[&[b], feed, feed_change, slope]),
            &product(&[&[c], feed, speed, speed, slope]),
            &product(&[speed_cubed, x]),
        ]))
    };
    let [x, y, z] = [0, 1, 2].map(numerator);
    Ok(RationalBezier {
        weighted_points: (0..=DEGREE).map(|k| Point::new(x[k], y[k], z[k])).collect(),
        weights: bernstein(&product(&[speed_cubed, &one(5)])),
    })
}

/// A quintic and two derivatives, of degree 5, 4 and 3, each in the basis ξᵏ(1 - ξ)ⁿ⁻ᵏ.
///
/// Products there are convolutions, as in the power basis, but stay accurate at high degree.
fn with_derivatives(quintic: &Polynomial5) -> [Vec<f64>; 3] {
    let convert = |terms: &[f64]| {
        let mut converted = vec![terms[0]];
        for &term in &terms[1..] {
            converted = product(&[&converted, &one(1)]);
            let top = converted.len() - 1;
            converted[top] += term;
        }
        converted
    };
    let slope = quintic.derivative();
    [convert(&quintic.0), convert(&slope.0[..5]), convert(&slope.derivative().0[..4])]
}

/// The constant 1 at some degree of that basis: the binomial coefficients.
fn one(degree: usize) -> Vec<f64> {
    product(&vec![[1.0, 1.0].as_slice(); degree])
}

fn bernstein(scaled: &[f64]) -> Vec<f64> {
    scaled.iter().zip(one(DEGREE)).map(|(term, binomial)| term / binomial).collect()
}
