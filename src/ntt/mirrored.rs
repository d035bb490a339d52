//! The even or the odd part of p(x) q(-x), as a polynomial in x^2, from spectra to a spectrum.
//!
//! The values of that part are half of its next spectrum. So it costs two half NTTs, where going through its terms
//! would cost two whole ones.

use super::field::{Field, Lazy};
use super::task::{Forward, Input};
use super::walk::{Task, Walk, finish_truncated};
use super::{Pair, Plan, truncated};
use crate::modular::slices;
use crate::simd::kernel;

/// Such parts under a direct plan. They all come out times one and the same unit, which cancels in a quotient.
pub struct MirroredProducts<'a> {
    plan: &'a Plan<'a>,
    /// How many values determine a part.
    found: usize,
    /// The spectrum of 1 / x, in Montgomery's form.
    over_x: &'a [u32],
    work: &'a mut [u32],
}

impl<'a> MirroredProducts<'a> {
    /// For parts of up to `len` terms, at most half the plan's size. `space` has twice that size.
    pub fn new(plan: &'a Plan<'a>, len: usize, space: &'a mut [u32]) -> Self {
        let field = &plan.fields()[0];
        let half = plan.size / 2;
        let (over_x, work) = space.split_at_mut(plan.size);
        slices::assign_shifted(work, plan.size - 1, &[field.radix.0]);
        plan.forward(over_x, work);
        Self {
            plan,
            // Whole panels, since past the first a shorter block cannot be split to values.
            found: truncated(half, len).next_multiple_of(field.panel).min(half),
            over_x,
            work: &mut work[..half],
        }
    }

    /// Fills `out` with the spectrum of a part.
    pub fn spectrum(&mut self, out: &mut [u32], pair: Pair<'_>, is_odd: bool) {
        let threads = self.plan.threads;
        let found = self.found;
        let (values, terms) = self.values_and_terms(out, pair, is_odd);
        let walk = self.plan.first_walk(1, found..2 * found);
        if found < values.len() {
            self.work.copy_from_slice(terms);
            walk.block(&Forward(Input::IN_PLACE), self.work, &mut [], 0, threads);
            values[found..].copy_from_slice(&self.work[found..]);
        }
        walk.block(&Forward(Input::IN_PLACE), terms, &mut [], 1, threads);
    }

    /// The terms of a part, which it leaves in `space`, of the plan's size.
    pub fn terms<'s>(&self, space: &'s mut [u32], pair: Pair<'_>, is_odd: bool) -> &'s [u32] {
        let (_, terms) = self.values_and_terms(space, pair, is_odd);
        slices::reduce(self.plan.m, terms);
        terms
    }

    /// The halves of `space`, which now hold the first values of a part, and its terms below 2p.
    fn values_and_terms<'s>(
        &self,
        space: &'s mut [u32],
        pair: Pair<'_>,
        is_odd: bool,
    ) -> (&'s mut [u32], &'s mut [u32]) {
        let plan = self.plan;
        let field = &plan.fields()[0];
        let (values, terms) = space[..plan.size].split_at_mut(plan.size / 2);
        let task = PartOfProduct {
            pair,
            over_x: is_odd.then_some(self.over_x),
        };
        let walk = plan.first_walk(field.inverse_power_of_two(values.len().ilog2()), 0..self.found);
        walk.block(&task, terms, values, 0, plan.threads);
        if self.found < terms.len() {
            terms[self.found..].fill(0);
            finish_truncated(field, terms, 0, self.found);
        }
        (values, terms)
    }
}

/// The polynomial that has the values of [`values_of_part`]. Those are kept in the partner.
struct PartOfProduct<'a> {
    pair: [&'a [u32]; 2],
    over_x: Option<&'a [u32]>,
}

impl Task for PartOfProduct<'_> {
    fn panel(&self, walk: &Walk<'_>, panel: &mut [u32], partner: &mut [u32], index: usize) {
        let start = 2 * walk.position(panel, index);
        let [p, q] = self.pair;
        let over_x = self.over_x.map(|over_x| &over_x[start..]);
        values_of_part(walk.field, partner, &p[start..], &q[start..], over_x);
        panel.copy_from_slice(partner);
        walk.merge_panel(panel, index);
    }
}

kernel!(
    /// The part of p(x) q(-x) that is even, or with the spectrum `over_x` of 1 / x odd, as a polynomial in x^2. Its
    /// spectrum is half as long, and comes out below p, times 2^-31.
    ///
    /// Vectors 2j and 2j + 1 of a spectrum hold the values at some points and at their negatives, and the squares of
    /// those points are in the order that the last layer of an NTT starts from.
    fn values_of_part<V>(field: &Field, out: &mut [u32], p: &[u32], q: &[u32], over_x: Option<&[u32]>) {
        let lazy = Lazy::<V>::new(field);
        for (i, out) in V::view_mut(out).as_chunks_mut::<2>().0.iter_mut().enumerate() {
            for (j, out) in out.iter_mut().enumerate() {
                let at = (2 * i + j) * 2 * V::LANES;
                let p = &p[at..][..2 * V::LANES];
                let q = &q[at..][..2 * V::LANES];
                let plus = V::load_whole(p);
                let minus = V::load_whole(&p[V::LANES..]);
                let minus = if over_x.is_some() { lazy.negate(minus) } else { minus };
                *out = lazy.montgomery(plus.mul_wide(V::load_whole(&q[V::LANES..])) + minus.mul_wide(V::load_whole(q)));
                if let Some(over_x) = over_x {
                    *out = lazy.montgomery(out.mul_wide(V::load_whole(&over_x[at..])));
                }
            }
            (out[0], out[1]) = V::deinterleave(lazy.finish(out[0]), lazy.finish(out[1]));
        }
    }
);
