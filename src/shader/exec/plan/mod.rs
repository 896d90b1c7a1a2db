//! A program laid out as steps over a batch, with a location for each value.
//!
//! [`planner`] goes once through the live nodes of the graph. Fixed ones go to the prologue, runs of arithmetic become
//! kernels, and each other node becomes a step of its own. [`rows`] hands out the storage, and takes it back when
//! [`lifetimes`] says that a value has been read for the last time.

mod lifetimes;
mod planner;
mod rows;

use super::kernel::{Kernel, Layout, Location};
use super::prologue::{Prologue, TableWords};
use crate::shader::interface::Input;
use crate::shader::ir::{Program, Sample, Texture, TooLarge};
use crate::shader::optimize::Optimized;
use std::ops::Range;

/// Bounds the working memory of a thread at 32 MiB.
const MAX_WORKING_ROWS: usize = 1 << 15;

/// An `array` is a range of rows. No target is also an operand.
pub enum Step {
    /// Runs one of the plan's kernels.
    Kernel(usize),
    /// Makes the mask of the lanes that matter.
    Needed(Location),
    Read {
        table: TableWords,
        index: Location,
        offset: u32,
        target: Location,
    },
    Load {
        array: Range<u32>,
        index: Location,
        target: Location,
    },
    Store {
        array: Range<u32>,
        index: Location,
        value: Location,
        mask: Location,
    },
    /// `sampler` is a position among the plan's textures. An operand without a location is zero.
    Sample {
        sampler: usize,
        sample: Box<Sample<Option<Location>>>,
        targets: [Location; 4],
    },
    /// Sets aside the vectors whose mask is empty until the step `leave`, and goes past that if none is left.
    Enter {
        mask: Location,
        leave: usize,
    },
    /// Goes back to the step after `enter` with the vectors whose mask is not empty, if there are any.
    Repeat {
        mask: Location,
        enter: usize,
    },
    Leave,
}

#[derive(Default)]
pub struct Plan {
    pub prologue: Prologue,
    pub steps: Vec<Step>,
    pub kernels: Vec<Kernel>,
    pub layout: Layout,
    /// What each [`Location::Input`] holds.
    pub inputs: Vec<Input>,
    pub textures: Vec<Texture>,
    /// Those of them that `texelFetch` reads.
    pub fetched_textures: Vec<Texture>,
    /// The mask of the discarded lanes, once the steps have run.
    pub discarded: Option<Location>,
    /// The rows of the locals that live in memory, which start as zero.
    pub arrays: Vec<Range<u32>>,
    /// Whether lanes read the others of their quad.
    pub has_derivatives: bool,
    /// Whether a filtering lookup fills only its first target, with `0xAARRGGBB`.
    pub has_packed_texels: bool,
}

impl Plan {
    pub fn new(program: &Program, optimized: &Optimized) -> Result<Self, TooLarge> {
        let plan = planner::plan(program, optimized);
        if plan.layout.working_rows() > MAX_WORKING_ROWS { Err(TooLarge) } else { Ok(plan) }
    }
}
