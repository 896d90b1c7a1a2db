//! The tiles that a pass visits, and the thread that starts on each. The choice of thread changes no result.

use super::step::Step;
use super::target::RenderTarget;
use crate::simd::{Xy, xy};
use crate::tiling::TILE;
use crate::workers::{self, Shares};
use std::collections::BTreeSet;
use std::ops::Range;

/// A tile's pixels take about as much memory as so many primitives.
const PIXELS_WEIGHT: usize = 200;

#[derive(Clone, Copy)]
struct Tile {
    layer: usize,
    row: usize,
    column: usize,
    /// A running majority vote (Boyer and Moore's) for the thread whose cache holds most of what the tile needs.
    owner: usize,
    lead: usize,
}

impl Tile {
    fn vote(&mut self, thread: usize, weight: usize) {
        if thread == self.owner {
            self.lead += weight;
            return;
        }
        if weight > self.lead {
            self.owner = thread;
        }
        self.lead = self.lead.abs_diff(weight);
    }
}

pub struct Schedule {
    tiles: Vec<Tile>,
    shares: Shares,
}

impl Schedule {
    /// A tile goes to the thread whose band it lies in, which drew it last time, unless another made far more of its
    /// primitives.
    pub fn new(target: &RenderTarget, steps: &[Step]) -> Self {
        let mut tiles = touched_tiles(target, steps);
        for step in steps {
            let Step::Draw(chunk) = step else { continue };
            for bin in chunk.bins.summaries() {
                let index_of = |column| tiles.partition_point(|tile| (tile.row, tile.column) < (bin.row, column));
                let reached = index_of(bin.columns.start)..index_of(bin.columns.end);
                for tile in &mut tiles[reached] {
                    tile.vote(chunk.maker, bin.primitives / bin.columns.len());
                }
            }
        }
        if !target.further_layers.is_empty() {
            let in_layer = |layer| tiles.iter().map(move |&tile| Tile { layer, ..tile });
            tiles = touched_layers(steps).into_iter().flat_map(in_layer).collect();
        }
        tiles.sort_by_key(|tile| tile.owner);
        let shares = Shares::new(|thread| tiles.partition_point(|tile| tile.owner < thread));
        Self { tiles, shares }
    }

    pub fn count(&self) -> usize {
        self.tiles.len()
    }

    /// The column and row of the calling thread's next tile, and its layer.
    pub fn take(&self) -> Option<(Xy<usize>, usize)> {
        let tile = &self.tiles[self.shares.take()?];
        Some((xy(tile.column, tile.row), tile.layer))
    }
}

fn touched_layers(steps: &[Step]) -> BTreeSet<usize> {
    let mut layers = BTreeSet::new();
    for step in steps {
        match step {
            Step::Draw(chunk) => layers.extend(chunk.segments.iter().map(|segment| segment.layer)),
            Step::Clear(clear) => layers.extend([clear.layer]),
        }
    }
    layers
}

/// Each tile that some step may change in some layer, row by row.
fn touched_tiles(target: &RenderTarget, steps: &[Step]) -> Vec<Tile> {
    let column_count = target.width.div_ceil(TILE);
    let mut touched_columns = vec![column_count..0; target.height.div_ceil(TILE)];
    let mut touch = |row: usize, columns: Range<usize>| {
        let touched = &mut touched_columns[row];
        touched.start = touched.start.min(columns.start);
        touched.end = touched.end.max(columns.end.min(column_count));
    };
    let tiles_of = |pixels: Range<usize>| pixels.start / TILE..pixels.end.div_ceil(TILE);
    for step in steps {
        match step {
            Step::Draw(chunk) => {
                for bin in chunk.bins.summaries() {
                    touch(bin.row, bin.columns);
                }
            }
            Step::Clear(clear) => {
                for row in tiles_of(clear.rect.rows()) {
                    touch(row, tiles_of(clear.rect.columns()));
                }
            }
        }
    }
    let mut tiles = Vec::new();
    for (row, columns) in touched_columns.into_iter().enumerate() {
        let owner = row * TILE * workers::thread_count() / target.height;
        tiles.extend(columns.map(|column| Tile { layer: 0, row, column, owner, lead: PIXELS_WEIGHT }));
    }
    tiles
}
