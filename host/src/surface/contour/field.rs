//! The offset surface sampled on a square grid, which tells where each plane's curves run.

use std::collections::{BTreeSet, HashMap};

use rayon::prelude::*;

use super::cutter::{Cutter, Rest};
use super::finish::Finish;
use crate::error::{Error, Result};
use crate::geometry::Point;

const MAX_NODES: f64 = 50e6;
/// Cells along the side of a block. Blocks let a plane skip most of the grid.
const BLOCK: usize = 8;
/// Places this close in X and Y, in mm, but apart in Z, are on the two sides of a cliff.
pub const CLIFF_WIDTH: f64 = 1e-5;

/// A side of a cell: its nodes, the lower index first.
pub type Edge = [usize; 2];
pub type Blocks = BTreeSet<usize>;

pub struct Field {
    corner: Point,
    pitch: f64,
    /// Blocks along X and Y.
    blocks: [usize; 2],
    /// The height of the ball's centre at each node, with X running fastest.
    heights: Vec<f64>,
    floor: f64,
    /// For each edge that leaves the surface: the last place on it, and the first beyond.
    /// Most planes cross the drop between them, so it is found once for all.
    pub lips: HashMap<Edge, [Rest; 2]>,
}

impl Field {
    pub fn new(cutter: &Cutter, finish: &Finish) -> Result<Self> {
        let pitch = finish.stepover().min(cutter.radius / 3.0);
        let border = cutter.radius + 1.37 * pitch;
        let size = cutter.bounds.size();
        let blocks = [size.x, size.y].map(|length| ((length + 2.0 * border) / pitch / BLOCK as f64).ceil());
        if blocks[0] * blocks[1] * (BLOCK * BLOCK) as f64 > MAX_NODES {
            return Err(Error::new(format!(
                "the surface is too large for this tool and scallop: it measures {:.0} by {:.0} mm, \
                 and the passes would be {:.3} mm apart",
                size.x,
                size.y,
                finish.stepover()
            )));
        }
        let (corner, blocks) = (cutter.bounds.min.add_scalar(-border), blocks.map(|count| count as usize));
        let mut field =
            Self { corner, pitch, blocks, heights: Vec::new(), floor: cutter.floor, lips: HashMap::new() };
        let (row, count) = (field.row(), field.row() * (blocks[1] * BLOCK + 1));
        field.heights =
            (0..count).into_par_iter().map(|node| cutter.rest(&field.place(node, 0.0)).centre.z).collect();

        let edges =
            (0..count - row).into_par_iter().flat_map_iter(|node| [[node, node + 1], [node, node + row]]);
        let leaving = edges.filter(|&[a, b]| field.is_floor(a) != field.is_floor(b));
        field.lips = leaving.map(|edge| (edge, field.lip(cutter, edge))).collect();
        Ok(field)
    }

    fn lip(&self, cutter: &Cutter, edge: Edge) -> [Rest; 2] {
        let mut ends = edge.map(|node| cutter.rest(&self.centre(node)));
        ends.sort_by_key(|end| end.over_floor);
        while ends[0].run_to(&ends[1]) > CLIFF_WIDTH {
            let middle = cutter.rest(&ends[0].centre.lerp(&ends[1].centre, 0.5));
            ends[usize::from(middle.over_floor)] = middle;
        }
        ends
    }

    fn row(&self) -> usize {
        self.blocks[0] * BLOCK + 1
    }

    fn place(&self, node: usize, z: f64) -> Point {
        let (column, row) = (node % self.row(), node / self.row());
        Point::new(self.corner.x + column as f64 * self.pitch, self.corner.y + row as f64 * self.pitch, z)
    }

    /// The ball's centre at a node.
    pub fn centre(&self, node: usize) -> Point {
        self.place(node, self.heights[node])
    }

    pub fn is_floor(&self, node: usize) -> bool {
        self.heights[node] <= self.floor
    }

    pub fn block_count(&self) -> usize {
        self.blocks[0] * self.blocks[1]
    }

    /// The cells of a block that the surface reaches into, each as its nodes anticlockwise.
    pub fn cells(&self, block: usize) -> impl Iterator<Item = [usize; 4]> {
        let row = self.row();
        let first = (block / self.blocks[0] * row + block % self.blocks[0]) * BLOCK;
        let nodes = (0..BLOCK * BLOCK).map(move |cell| first + cell / BLOCK * row + cell % BLOCK);
        let cells = nodes.map(move |node| [node, node + 1, node + row + 1, node + row]);
        cells.filter(|cell| !cell.iter().all(|&node| self.is_floor(node)))
    }

    /// The block under a point.
    pub fn block_at(&self, point: &Point) -> usize {
        let index = |axis: usize| ((point[axis] - self.corner[axis]) / self.pitch) as usize / BLOCK;
        index(1).min(self.blocks[1] - 1) * self.blocks[0] + index(0).min(self.blocks[0] - 1)
    }

    /// These blocks and all that touch them.
    pub fn around(&self, blocks: &Blocks) -> Blocks {
        let near = |index: usize, axis: usize| index.saturating_sub(1)..(index + 2).min(self.blocks[axis]);
        let row = self.blocks[0];
        let rows = blocks.iter().flat_map(|block| near(block / row, 1).map(move |y| (block % row, y)));
        rows.flat_map(|(x, y)| near(x, 0).map(move |x| y * row + x)).collect()
    }
}
