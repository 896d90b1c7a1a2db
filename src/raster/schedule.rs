//! The tiles that a pass visits, and the thread that starts on each. The choice of thread changes no result.

use super::pass::{Clear, Step};
use super::target::Target;
use crate::image::TILE;
use crate::workers::{self, Shares};
use std::ops::Range;

/// A tile's pixels take about as much memory as so many primitives.
const PIXELS_WEIGHT: usize = 200;

struct Tile {
    row: usize,
    column: usize,
    /// A running majority vote for the thread whose cache holds most of what the tile needs.
    owner: usize,
    lead: usize,
}

impl Tile {
    fn vote(&mut self, thread: usize, weight: usize) {
        if thread == self.owner {
            self.lead += weight;
        } else {
            self.owner = if weight > self.lead { thread } else { self.owner };
            self.lead = self.lead.abs_diff(weight);
        }
    }
}

pub struct Schedule {
    tiles: Vec<Tile>,
    shares: Shares,
}

impl Schedule {
    /// A tile goes to the thread whose band it lies in, which drew it last time, unless another made far more of its
    /// primitives.
    pub fn new(target: &Target, steps: &[Step]) -> Self {
        let mut tiles = touched_tiles(target, steps);
        for step in steps {
            let Step::Draw(chunk) = step else { continue };
            for (row, columns, primitives) in chunk.bins.reach() {
                let [start, end] = [columns.start, columns.end]
                    .map(|column| tiles.partition_point(|tile| (tile.row, tile.column) < (row, column)));
                let weight = primitives / columns.len();
                tiles[start..end].iter_mut().for_each(|tile| tile.vote(chunk.maker, weight));
            }
        }
        tiles.sort_by_key(|tile| tile.owner);
        let shares = Shares::new(|thread, _| tiles.partition_point(|tile| tile.owner < thread));
        Self { tiles, shares }
    }

    pub fn count(&self) -> usize {
        self.tiles.len()
    }

    /// The column and row of the calling thread's next tile.
    pub fn take(&self) -> Option<[usize; 2]> {
        self.shares.take().map(|index| [self.tiles[index].column, self.tiles[index].row])
    }
}

/// Each tile that some step may change, row by row.
fn touched_tiles(target: &Target, steps: &[Step]) -> Vec<Tile> {
    let mut spans = vec![(usize::MAX, 0); target.height.div_ceil(TILE)];
    let mut touch = |row: usize, columns: Range<usize>| {
        spans[row] = (spans[row].0.min(columns.start), spans[row].1.max(columns.end.min(target.width.div_ceil(TILE))));
    };
    for step in steps {
        match step {
            Step::Draw(chunk) => chunk.bins.reach().for_each(|(row, columns, _)| touch(row, columns)),
            Step::Clear(Clear { area, .. }) => {
                let [columns, rows] =
                    [0, 1].map(|i| usize::from(area.start[i]) / TILE..usize::from(area.end[i]).div_ceil(TILE));
                rows.for_each(|row| touch(row, columns.clone()));
            }
        }
    }
    let tiles_of_row = |(row, &(first, end)): (usize, _)| {
        let owner = row * TILE * workers::thread_count() / target.height;
        (first..end).map(move |column| Tile { row, column, owner, lead: PIXELS_WEIGHT })
    };
    spans.iter().enumerate().flat_map(tiles_of_row).collect()
}
