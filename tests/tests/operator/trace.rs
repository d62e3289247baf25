//! Reads a trace, and differences it.

use std::path::Path;

use hodo::Point;

/// Rows a millisecond apart.
pub struct Trace {
    pub header: String,
    pub points: Vec<Point>,
    pub lines: Vec<u32>,
}

impl Trace {
    pub fn read(path: &Path) -> Self {
        let text = std::fs::read_to_string(path).unwrap();
        let mut rows = text.lines();
        let mut trace = Self { header: rows.next().unwrap().into(), points: Vec::new(), lines: Vec::new() };
        for (number, row) in rows.enumerate() {
            let cells: Vec<f64> = row.split(',').map(|cell| cell.parse().unwrap()).collect();
            assert!((cells[0] - number as f64 / 1e3).abs() < 1e-9, "uneven at {row}");
            trace.points.push(Point::new(cells[1], cells[2], cells[3]));
            trace.lines.push(cells[4] as u32);
        }
        trace
    }

    /// The largest derivative of this order on any axis, with rest before and after.
    pub fn peak(&self, order: usize) -> f64 {
        let (first, last) = (self.points[0], self.points[self.points.len() - 1]);
        let mut values = [&[first; 3][..], &self.points, &[last; 3]].concat();
        for _ in 0..order {
            values = values.windows(2).map(|pair| (pair[1] - pair[0]) * 1e3).collect();
        }
        values.iter().map(|value| value.amax()).fold(0.0, f64::max)
    }

    /// The largest difference between rows of the same time. The shorter trace stays at its end.
    pub fn difference(&self, other: &Self) -> f64 {
        let at = |trace: &Self, row: usize| trace.points[row.min(trace.points.len() - 1)];
        let rows = 0..self.points.len().max(other.points.len());
        rows.map(|row| (at(self, row) - at(other, row)).amax()).fold(0.0, f64::max)
    }

    /// From `point` to the nearest chord.
    pub fn distance(&self, point: Point) -> f64 {
        hodo_tests::distance(point, &self.points)
    }
}
