//! Polynomials of degree five or less on [0, 1], in the power basis that the card evaluates.

use std::ops::{Add, Mul};

use super::Point;

/// Coefficients of 1, ξ, … ξ⁵.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Polynomial5<T = f64>(pub [T; 6]);

/// A polynomial curve r(ξ).
pub type Quintic = Polynomial5<Point>;

impl<T: Copy + Add<Output = T> + Mul<f64, Output = T>> Polynomial5<T> {
    /// The value at `xi`.
    pub fn at(&self, xi: f64) -> T {
        self.0[..5].iter().rev().fold(self.0[5], |sum, &term| sum * xi + term)
    }

    /// The derivative with respect to ξ.
    pub fn derivative(&self) -> Self {
        Self(std::array::from_fn(|k| match self.0.get(k + 1) {
            Some(&term) => term * (k + 1) as f64,
            None => self.0[5] * 0.0,
        }))
    }

    /// The part between `from` and `to`, with its parameter stretched to [0, 1].
    pub fn part(&self, from: f64, to: f64) -> Self {
        let mut terms = self.0;
        for settled in 0..5 {
            for k in (settled..5).rev() {
                terms[k] = terms[k] + terms[k + 1] * from;
            }
        }
        Self(std::array::from_fn(|k| terms[k] * (to - from).powi(k as i32)))
    }
}
