//! The order of an FFT. It goes depth first, so that each block is split, multiplied and merged while it is in cache.

use super::roots::Roots;
use super::{TIP, Tables, ends, layers, pointwise};
use crate::modular::Modulus;
use crate::simd::real::rounding_to_nearest;
use crate::threads::Threads;

/// The most points in a panel, the block that one kernel finishes. Half and twice as many were no faster.
const LONGEST_PANEL: usize = 2048;
/// A thread is worth starting for this many points.
const SHORTEST_SHARED: usize = 1 << 15;

/// What is done to the values of one half of a spectrum.
#[derive(Clone, Copy)]
pub enum Task<'a> {
    /// They are kept. There is no way back.
    Forward,
    /// They are multiplied by these.
    Multiply(&'a [f64]),
    /// They are multiplied by those of the partner, which is split alongside.
    Product,
    /// They are found from those at the word `start` of other spectra. There is no way down.
    SumOfProducts { pairs: &'a [[&'a [u32]; 2]], start: usize },
}

impl Task<'_> {
    pub fn splits(self) -> bool {
        !matches!(self, Self::SumOfProducts { .. })
    }

    fn merges(self) -> bool {
        !matches!(self, Self::Forward)
    }
}

/// A run of doubles in one half of a spectrum.
pub struct Run<'a> {
    pub own: &'a mut [f64],
    /// The same run of a second array, or empty if there is none.
    pub partner: &'a mut [f64],
    /// How many doubles of the half come before it.
    pub position: usize,
}

impl Run<'_> {
    fn split_at(self, middle: usize) -> (Self, Self) {
        let (own, own_rest) = self.own.split_at_mut(middle);
        let (partner, partner_rest) = self.partner.split_at_mut(middle.min(self.partner.len()));
        let first = Run {
            own,
            partner,
            position: self.position,
        };
        let rest = Run {
            own: own_rest,
            partner: partner_rest,
            position: self.position + middle,
        };
        (first, rest)
    }

    fn halves(self) -> (Self, Self) {
        let middle = self.own.len() / 2;
        self.split_at(middle)
    }

    fn quarters(self) -> [Self; 4] {
        let (low, high) = self.halves();
        let (first, second) = low.halves();
        let (third, fourth) = high.halves();
        [first, second, third, fourth]
    }

    fn reborrow(&mut self) -> Run<'_> {
        Run {
            own: self.own,
            partner: self.partner,
            position: self.position,
        }
    }

    /// Its own, and its partner's if it has one.
    fn arrays(&mut self) -> impl Iterator<Item = &mut [f64]> {
        [&mut *self.own, &mut *self.partner]
            .into_iter()
            .filter(|array| !array.is_empty())
    }
}

/// [`Threads::for_each`], where each thread rounds as the bound assumes.
pub fn side_by_side<T>(threads: Threads<'_>, items: impl Iterator<Item = T> + Send, job: impl Fn(T) + Sync) {
    threads.for_each(items, |item| rounding_to_nearest(|| job(item)));
}

/// A task on one half of a spectrum.
pub struct Walk<'a> {
    pub m: Modulus,
    pub tables: &'a Tables,
    pub task: Task<'a>,
    pub threads: Threads<'a>,
}

impl Walk<'_> {
    /// Visits a real block modulo x^n + 1. It comes back n / 2 times too large.
    pub fn negacyclic(&self, block: Run<'_>) {
        let (re, im) = block.halves();
        self.complex(&self.tables.tower, re, im, 1, self.threads);
    }

    /// Likewise modulo x^n - 1, where `tower` has room after the n terms for the imaginary parts of its tip.
    pub fn cyclic(&self, mut tower: Run<'_>) {
        let len = tower.own.len() - TIP;
        if len == TIP {
            return self.tip(tower);
        }
        if self.task.splits() {
            tower
                .arrays()
                .for_each(|terms| ends::split_real(self.m, &mut terms[..len]));
        }
        let (block, rest) = tower.reborrow().split_at(len / 2);
        self.negacyclic(block);
        self.cyclic(rest);
        if self.task.merges() {
            ends::merge_real(self.m, &mut tower.own[..len]);
        }
    }

    fn tip(&self, mut tip: Run<'_>) {
        let (re, mut im) = tip.reborrow().halves();
        if self.task.splits() {
            im.arrays().for_each(|parts| parts.fill(0.0));
        }
        self.complex(&self.tables.tip, re, im, 1, Threads::ONE);
        if self.task.merges() {
            tip.own[..TIP].iter_mut().for_each(|term| *term /= 2.0);
        }
    }

    /// Visits the complex block of this index, and all the blocks inside it.
    fn complex(&self, roots: &Roots, mut re: Run<'_>, mut im: Run<'_>, index: usize, threads: Threads<'_>) {
        let len = re.own.len();
        if len <= LONGEST_PANEL {
            return self.panel(roots, re, im, index);
        }
        if self.task.splits() {
            for (re, im) in re.arrays().zip(im.arrays()) {
                layers::split(roots, re, im, index);
            }
        }
        let threads = threads.for_terms(len, SHORTEST_SHARED);
        let quarters = re
            .reborrow()
            .quarters()
            .into_iter()
            .zip(im.reborrow().quarters())
            .zip(4 * index..);
        let visit = |((re, im), index)| self.complex(roots, re, im, index, threads.per_part(4));
        side_by_side(threads.at_most(4), quarters, visit);
        if self.task.merges() {
            layers::merge(roots, re.own, im.own, index);
        }
    }

    fn panel(&self, roots: &Roots, mut re: Run<'_>, mut im: Run<'_>, index: usize) {
        if self.task.splits() {
            for (re, im) in re.arrays().zip(im.arrays()) {
                layers::split_panel(roots, re, im, index);
            }
        }
        self.values(&mut re);
        self.values(&mut im);
        if self.task.merges() {
            layers::merge_panel(roots, re.own, im.own, index);
        }
    }

    fn values(&self, run: &mut Run<'_>) {
        match self.task {
            Task::Forward => {}
            Task::Multiply(factor) => pointwise::multiply(self.m, run.own, &factor[run.position..]),
            Task::Product => pointwise::multiply(self.m, run.own, run.partner),
            Task::SumOfProducts { pairs, start } => pointwise::sum(self.m, run.own, pairs, start + 2 * run.position),
        }
    }
}
