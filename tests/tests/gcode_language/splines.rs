//! G5, G5.1 and G5.2, from the text to the card's path.

use hodo::Point;

use crate::reader::mill;
use crate::trace::{follows, sampled};

/// By de Casteljau's algorithm.
fn bezier(corners: &[[f64; 2]]) -> Vec<Point> {
    sampled(|t| {
        let mut points: Vec<_> = corners.iter().map(|&[x, y]| Point::new(x, y, 0.0)).collect();
        while points.len() > 1 {
            points = points.windows(2).map(|pair| pair[0].lerp(&pair[1], t)).collect();
        }
        points[0]
    })
}

#[test]
fn cubics_are_followed_and_a_series_keeps_its_tangent() {
    let curve = [
        bezier(&[[0.0, 0.0], [0.0, 9.0], [10.0, 1.0], [10.0, 10.0]]),
        bezier(&[[10.0, 10.0], [10.0, 19.0], [14.0, 20.0], [20.0, 20.0]]),
    ];
    follows("G21 F3000\nG5 I0 J9 P0 Q-9 X10 Y10\nG91 P-6 Q0 X10 Y10", &curve.concat());
}

#[test]
fn a_quadratic_is_followed() {
    follows("G20 F120\nG5.1 X1 I0.5 J-1", &bezier(&[[0.0, 0.0], [12.7, -25.4], [25.4, 0.0]]));
}

#[test]
fn weights_make_a_nurbs_curve_a_circle() {
    let quarter = sampled(|t| {
        let (sine, cosine) = (90.0 * t).to_radians().sin_cos();
        Point::new(20.0 * sine, 20.0 - 20.0 * cosine, 0.0)
    });
    follows("G21 F3000\nG5.2 X20 Y0 P[SQRT[0.5]] L3\nX20 Y20 P1\nG5.3", &quarter);
}

#[test]
fn a_nurbs_curve_has_uniform_knots() {
    // The spans of a uniform quadratic meet halfway between control points.
    let curve = [
        bezier(&[[0.0, 0.0], [0.0, 10.0], [10.0, 10.0]]),
        bezier(&[[10.0, 10.0], [20.0, 10.0], [20.0, 2.0]]),
        bezier(&[[20.0, 2.0], [20.0, -6.0], [30.0, 0.0]]),
    ];
    follows("G21 F3000\nG5.2 P1\nX0 Y10 P1\nX20 Y10 P1\nX20 Y-6 P1\nX30 Y0 P1\nG5.3", &curve.concat());
    let cubic = bezier(&[[0.0, 0.0], [0.0, 10.0], [20.0, 10.0], [20.0, -6.0]]);
    follows("G21 F3000\nG5.2 X0 Y10 L4\nX20 Y10\nX20 Y-6\nG5.3", &cubic);
}

#[test]
fn a_malformed_spline_is_refused() {
    for (text, line, words) in [
        ("G5 X5 P1 Q1", 1, "needs I and J"),
        ("G5 X5 I1 J1 P1 Q1\nG1 X6\nG5 X9 P1 Q1", 3, "needs I and J"),
        ("G5 X5 I1 J1", 1, "needs P and Q"),
        ("G5 X5 I1 P1 Q1", 1, "both I and J"),
        ("G5 X5 Z1 I1 J1 P1 Q1", 1, "only X and Y"),
        ("G18 G5.1 X5 I1", 1, "G17"),
        ("G5.1 X5", 1, "needs I or J"),
        ("G5.2 X1 Y1\nX2 Y0", 1, "no G5.3"),
        ("G5.2 X1 Y1\nG1 X2\nX3", 2, "G5.3 must end"),
        ("G5.2 X1 Y1\nX2\nX3 Y3\nG5.3", 2, "both X and Y"),
        ("G5.2 X1 Y1\nX2 Y0 P0\nX3 Y3\nG5.3", 2, "above 0"),
        ("G5.2 X1 Y1\nX2 Y0 L2\nX3 Y3\nG5.3", 2, "order, from 3"),
        ("G5.2 X1 Y1 L4\nX2 Y0\nG5.3", 3, "needs 4 control points"),
        ("G5.3", 1, "no G5.2"),
    ] {
        mill().refuses(text, line, words);
    }
}
