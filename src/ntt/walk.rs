//! The order of an NTT. It goes depth first, so that each block is split, multiplied and merged while it is in cache.

use super::field::Field;
use super::layers::{self, Depth};
use crate::threads::Threads;
use core::ops::Range;

/// A thread is worth starting for a block this long.
const SHORTEST_SHARED: usize = 1 << 16;

/// As many of the threads as are worth starting for this many terms.
#[inline]
pub fn worth_starting(threads: Threads<'_>, len: usize) -> Threads<'_> {
    threads.for_terms(len, SHORTEST_SHARED)
}

/// One field's NTT.
pub struct Walk<'a> {
    pub field: &'a Field,
    pub depth: Depth,
    /// What the way back multiplies each panel by.
    pub scale: u32,
    /// Where this field's part of a spectrum starts.
    pub offset: usize,
    /// Blocks outside these are left out.
    pub terms: Range<usize>,
}

/// What is done to each block. Its *partner* is the same block of a second array, and is empty if there is none.
pub trait Task: Sync {
    /// On the way down, before the block's 1, 2 or 4 parts are visited.
    fn split(&self, _walk: &Walk<'_>, _block: &mut [u32], _partner: &mut [u32], _index: usize, _parts: usize) {}

    fn panel(&self, walk: &Walk<'_>, panel: &mut [u32], partner: &mut [u32], index: usize);

    /// On the way back, after those parts.
    fn merge(&self, walk: &Walk<'_>, block: &mut [u32], index: usize, parts: usize) {
        layers::merge(walk.field, block, index, parts);
    }
}

impl Walk<'_> {
    /// Visits block `index`, and all the blocks inside it.
    pub fn block(&self, task: &dyn Task, block: &mut [u32], partner: &mut [u32], index: usize, threads: Threads<'_>) {
        let start = index * block.len();
        let end = start + block.len();
        if start >= self.terms.end || end <= self.terms.start {
            return;
        }
        let is_whole = start >= self.terms.start && end <= self.terms.end;
        let parts = if is_whole {
            (block.len() >> self.field.panel.ilog2()).clamp(1, 4)
        } else {
            2
        };
        task.split(self, block, partner, index, parts);
        if parts == 1 {
            return task.panel(self, block, partner, index);
        }
        self.parts(task, block, partner, parts * index..parts * (index + 1), threads);
        if is_whole {
            task.merge(self, block, index, parts);
        }
    }

    /// Visits the blocks of these indices, which lie end to end. With one thread, a partner as long as one of them
    /// serves each in turn.
    pub fn parts(
        &self,
        task: &dyn Task,
        blocks: &mut [u32],
        partner: &mut [u32],
        indices: Range<usize>,
        threads: Threads<'_>,
    ) {
        let len = blocks.len() / indices.len();
        let threads = worth_starting(threads, blocks.len());
        let each = threads.per_part(indices.len());
        if threads.count() > 1 {
            let partners = partner.chunks_mut(len).chain(core::iter::repeat_with(Default::default));
            let parts = blocks.chunks_mut(len).zip(partners).zip(indices.clone());
            let visit = |((block, partner), index)| self.block(task, block, partner, index, each);
            return threads.at_most(indices.len()).for_each(parts, visit);
        }
        for (i, index) in indices.enumerate() {
            let partner = if partner.len() > len {
                &mut partner[i * len..][..len]
            } else {
                &mut *partner
            };
            self.block(task, &mut blocks[i * len..][..len], partner, index, each);
        }
    }

    /// Where a panel starts in a spectrum.
    pub fn position(&self, panel: &[u32], index: usize) -> usize {
        self.offset + index * panel.len()
    }

    /// Starts a panel on its way back.
    pub fn merge_panel(&self, panel: &mut [u32], index: usize) {
        layers::merge_panel(self.field, panel, index, self.depth, self.scale);
    }
}

/// The inverse of van der Hoeven's truncated Fourier transform. Only the first `found` terms of this block were
/// transformed and merged, as far as they make whole blocks. The rest of it holds its own higher coefficients.
///
/// The block is low + x^half high, and its halves are low + w high and low - w high. Each merge doubles the scale.
pub fn finish_truncated(field: &Field, block: &mut [u32], index: usize, found: usize) {
    if found == 0 {
        return;
    }
    let p = field.p;
    let w = field.forward.values[index];
    let half = block.len() / 2;
    let (low, high) = block.split_at_mut(half);
    if found >= half {
        layers::combine(field, &mut high[found - half..], p.neg(w), &mut low[found - half..], 1);
        finish_truncated(field, high, 2 * index + 1, found - half);
        layers::merge(field, block, index, 2);
    } else {
        let one_half = p.get().div_ceil(2);
        layers::combine(
            field,
            &mut low[found..],
            one_half,
            &mut high[found..],
            p.mul(w, one_half),
        );
        finish_truncated(field, low, 2 * index, found);
        layers::combine(field, low, 2, high, p.neg(w));
    }
}
