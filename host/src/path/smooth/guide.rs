//! The fairest cubic spline within the tolerance of a polyline, at equal parameters.
//!
//! It minimises ∫|c″|² + μ²|c‴|², which stand for acceleration and jerk. Springs tie it to samples of
//! the polyline, and each is stiffened until its sample is near enough: the stiffnesses converge to
//! the Lagrange multipliers of the tolerance.

use super::band::Equations;
use super::knots::sagitta;
use super::polyline::Polyline;
use super::scale::{Scale, knob};
use crate::geometry::Point;
use crate::path::stroke::Stroke;

/// Where a spline starts or ends.
#[derive(Debug, Clone, Copy)]
pub(in crate::path) struct Anchor {
    pub point: Point,
    /// The first two derivatives, where it must join another curve. None at a corner.
    pub derivatives: Option<[Point; 2]>,
}

impl Anchor {
    pub fn free(point: Point) -> Self {
        Self { point, derivatives: None }
    }

    pub fn on(stroke: &Stroke, xi: f64) -> Self {
        Self {
            point: stroke.curve.at(xi),
            derivatives: Some([stroke.tangent(xi), stroke.curve.curvature_vector(xi)]),
        }
    }
}

/// A stretch of one span and one segment.
#[derive(Debug, Clone, Copy)]
pub(super) struct Cell {
    pub span: usize,
    /// The vertex at the end of the segment.
    pub segment: usize,
    pub from: f64,
    pub to: f64,
}

/// Divides the polyline at its vertices, at the knots, and in the middle of each span.
pub(super) fn cells(polyline: &Polyline, knots: &[f64]) -> Vec<Cell> {
    let (mut cells, mut from, mut segment) = (Vec::new(), 0.0, 1);
    for (span, pair) in knots.windows(2).enumerate() {
        for stop in [pair[0].midpoint(pair[1]), pair[1]] {
            while from < stop {
                segment = polyline.segment(from, segment);
                let to = stop.min(polyline.distances[segment]);
                cells.push(Cell { span, segment, from, to });
                from = to;
            }
        }
    }
    cells
}

struct Spring {
    span: usize,
    basis: [f64; 4],
    target: Point,
    /// The distance that it may be stretched.
    limit: f64,
    stiffness: f64,
    softest: f64,
}

/// A clamped cubic B-spline.
pub(super) struct Guide<'a> {
    knots: &'a [f64],
    origin: Point,
    /// From `origin`. Three more than the spans.
    controls: Vec<Point>,
}

impl<'a> Guide<'a> {
    /// The result may be out of tolerance where the knots are too few.
    pub fn fit(
        polyline: &Polyline,
        knots: &'a [f64],
        cells: &[Cell],
        anchors: [Anchor; 2],
        scale: &Scale,
    ) -> Self {
        let mut guide =
            Self { knots, origin: anchors[0].point, controls: vec![Point::zeros(); knots.len() + 2] };
        let free = guide.pin(0, &anchors[0])..guide.controls.len() - guide.pin(1, &anchors[1]);
        let (fairness, softness) = guide.fairness(scale);
        let mut springs = guide.springs(polyline, cells, &softness, scale, anchors);
        let (aim, accept, power, settle) =
            (knob("AIM", 0.9), knob("ACCEPT", 0.96), knob("POWER", 2.0) as i32, knob("SETTLE", 8.0) as usize);
        for iteration in 0..knob("ITER", 24.0) as usize {
            let mut equations = fairness.clone();
            for spring in &springs {
                equations.add(spring.span, &spring.basis, &spring.target, spring.stiffness);
            }
            equations.solve(&mut guide.controls, free.clone());
            let mut worst = 0.0f64;
            for spring in &mut springs {
                let stretch =
                    (guide.combine(spring.span, &spring.basis) - spring.target).norm() / spring.limit;
                worst = worst.max(stretch);
                let ratio = stretch / aim;
                let factor = if iteration < settle {
                    ratio.powi(power).clamp(0.25, 8.0)
                } else {
                    ratio.powi(2 * power).clamp(1.0, 4.0)
                };
                spring.stiffness = (spring.stiffness * factor).clamp(spring.softest, 1e9 * spring.softest);
            }
            if worst <= accept {
                break;
            }
        }
        guide
    }

    /// The point at each knot.
    pub fn points(&self) -> Vec<Point> {
        let last = self.knots.len() - 2;
        let point = |(k, &knot): (usize, &f64)| {
            self.origin + self.combine(k.min(last), &self.basis(k.min(last), knot))
        };
        self.knots.iter().enumerate().map(point).collect()
    }

    /// The derivative at each end.
    pub fn end_derivatives(&self) -> [Point; 2] {
        let (c, knots, last) = (&self.controls, self.knots, self.knots.len() - 1);
        [(c[1] - c[0]) / (knots[1] - knots[0]), (c[last + 2] - c[last + 1]) / (knots[last] - knots[last - 1])]
            .map(|d| d * 3.0)
    }

    /// Sets the control points that an anchor decides, and returns their number.
    fn pin(&mut self, side: usize, anchor: &Anchor) -> usize {
        let inward = |k: usize, count: usize| if side == 0 { k } else { count - 1 - k };
        let (count, point) = (self.controls.len(), anchor.point - self.origin);
        self.controls[inward(0, count)] = point;
        let Some([first, second]) = anchor.derivatives else { return 1 };
        let [a, b] = [1, 2].map(|k| self.knots[inward(k, count - 2)] - self.knots[inward(0, count - 2)]);
        self.controls[inward(1, count)] = point + first * (a / 3.0);
        self.controls[inward(2, count)] = point + first * ((a + b) / 3.0) + second * (a * b / 6.0);
        3
    }

    /// The cost of bending, and for each span the least stiffness per mm that holds it to the polyline.
    fn fairness(&self, scale: &Scale) -> (Equations, Vec<f64>) {
        let mut equations = Equations::new(self.controls.len());
        let (mu, mu0, ell, most, q) =
            (knob("MU", 1.0), knob("MU0", 0.3), knob("ELL", 4.0), knob("MOST", 3.0), knob("Q", 0.0));
        let softness = self.knots.windows(2).enumerate().map(|(span, pair)| {
            let width = pair[1] - pair[0];
            let easing =
                (mu * scale.easing(width * width / (8.0 * sagitta() * scale.tolerance))).max(mu0 * width);
            // c″ is linear, so its mean and its change give both integrals.
            let [start, end] = self.second_derivatives(span);
            let mean = std::array::from_fn(|k| start[k].midpoint(end[k]));
            let change = std::array::from_fn(|k| end[k] - start[k]);
            let weight = width.powf(q);
            equations.add(span, &mean, &Point::zeros(), weight * width);
            equations.add(span, &change, &Point::zeros(), weight * (width / 12.0 + easing * easing / width));
            let reach = (ell * scale.swerve()).clamp(0.2 * width, most * width);
            weight * (1.0 + (easing / reach).powi(2)) / reach.powi(4)
        });
        let softness = softness.collect();
        (equations, softness)
    }

    /// A spring at the end of every cell, and in the middle of each that is not small.
    fn springs(
        &self,
        polyline: &Polyline,
        cells: &[Cell],
        softness: &[f64],
        scale: &Scale,
        anchors: [Anchor; 2],
    ) -> Vec<Spring> {
        let mut springs: Vec<Spring> = Vec::with_capacity(2 * cells.len());
        let (taper, taper_length) = (knob("TAPER", 1.0), knob("TAPERL", 40.0) * scale.tolerance);
        for &Cell { span, segment, from, to } in cells {
            let limit = scale.tolerance - polyline.vertices[segment].spent;
            let halved = to - from > 0.25 * (self.knots[span + 1] - self.knots[span]);
            let softest = softness[span] * (to - from) / if halved { 4.0 } else { 2.0 };
            for at in halved.then(|| from.midpoint(to)).into_iter().chain([to]) {
                let room = [at, polyline.length() - at]
                    .into_iter()
                    .zip(anchors)
                    .filter(|(_, a)| a.derivatives.is_none())
                    .map(|(d, _)| d)
                    .fold(f64::INFINITY, f64::min);
                let limit = limit * (taper + room / taper_length).min(1.0);
                // Each stretch shares its weight between the springs at its ends.
                if let Some(before) = springs.last_mut() {
                    before.softest += softest;
                    before.stiffness += softest;
                    before.limit = before.limit.min(limit);
                }
                let target = polyline.point_on(segment, at) - self.origin;
                springs.push(Spring {
                    span,
                    basis: self.basis(span, at),
                    target,
                    limit,
                    stiffness: softest,
                    softest,
                });
            }
        }
        springs
    }

    #[inline]
    fn combine(&self, span: usize, factors: &[f64; 4]) -> Point {
        let c = &self.controls[span..span + 4];
        c[0] * factors[0] + c[1] * factors[1] + c[2] * factors[2] + c[3] * factors[3]
    }

    /// The six knots around a span, with the outer ones repeated.
    fn around(&self, span: usize) -> [f64; 6] {
        std::array::from_fn(|k| self.knots[(span + k).saturating_sub(2).min(self.knots.len() - 1)])
    }

    /// The weights of a span's four control points at `at`, by the Cox–de Boor recurrence.
    fn basis(&self, span: usize, at: f64) -> [f64; 4] {
        let (t, mut basis) = (self.around(span), [1.0, 0.0, 0.0, 0.0]);
        for degree in 1..4 {
            let mut carried = 0.0;
            for k in 0..degree {
                let (low, high) = (t[3 + k - degree], t[3 + k]);
                let share = basis[k] / (high - low);
                (basis[k], carried) = (carried + share * (high - at), share * (at - low));
            }
            basis[degree] = carried;
        }
        basis
    }

    /// The weights of a span's control points in c″ at each of its ends.
    fn second_derivatives(&self, span: usize) -> [[f64; 4]; 2] {
        let t = self.around(span);
        let [a, b, c] = [0, 1, 2].map(|k| 3.0 / (t[k + 3] - t[k]));
        let (start, end) = (2.0 / (t[3] - t[1]), 2.0 / (t[4] - t[2]));
        [[a, -a - b, b, 0.0].map(|x| x * start), [0.0, b, -b - c, c].map(|x| x * end)]
    }
}
