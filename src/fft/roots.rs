//! The tables of roots of unity (twiddle factors).

use super::circle::{Angle, point};
use super::complex::Complex;
use crate::error::Result;
use crate::memory::Block;
use crate::simd::real::{MAX_REAL_LANES, Real, as_doubles, as_doubles_mut, rounding_to_nearest};
use crate::simd::{Backend, prefetch};

/// Points in a *base block*, the shortest block that the table serves.
pub const BASE_LEN: usize = 16;

/// A block modulo x^len - z keeps these powers of t, the 16th root of z. A step of radix 4 needs the first three, and a
/// base block needs the others for its second step.
const POWERS: [u32; 6] = [4, 8, 12, 1, 2, 3];

/// For as many neighbouring blocks as a vector may hold: the real and the imaginary parts of each power.
type Group = [[[f64; MAX_REAL_LANES]; 2]; POWERS.len()];
const GROUP_LEN: usize = size_of::<Group>() / size_of::<f64>();

/// The roots for blocks that are numbered as in a heap. Block 1 is the whole. Block j, modulo x^2n - w^2, splits into
/// block 2j modulo x^n - w and block 2j + 1 modulo x^n + w.
pub struct Roots {
    backend: Backend,
    groups: Block,
}

impl Roots {
    /// For up to `len` points modulo x^len - z, where z has this angle.
    pub fn new(backend: Backend, len: usize, whole: Angle) -> Result<Self> {
        let blocks = 2 * len / BASE_LEN;
        let mut groups = Block::new(2 * GROUP_LEN * blocks / MAX_REAL_LANES)?;
        let values = as_doubles_mut(&mut groups);
        rounding_to_nearest(|| {
            for index in 1..blocks {
                let depth = index.ilog2();
                let angle = (whole >> depth) + (index as u32 - (1 << depth)).reverse_bits();
                let place = &mut values[Self::start(index)..];
                for (i, power) in POWERS.into_iter().enumerate() {
                    let root = point(angle / BASE_LEN as u32 * power);
                    place[2 * i * MAX_REAL_LANES] = root.re;
                    place[(2 * i + 1) * MAX_REAL_LANES] = root.im;
                }
            }
        });
        Ok(Self { backend, groups })
    }

    pub fn backend(&self) -> Backend {
        self.backend
    }

    #[inline(always)]
    fn start(index: usize) -> usize {
        index / MAX_REAL_LANES * GROUP_LEN + index % MAX_REAL_LANES
    }

    /// Asks for the roots of so many blocks. A product of 2^19 by 2^19 terms is 2% faster for it.
    #[inline(always)]
    pub fn prefetch(&self, index: usize, count: usize) {
        if index % MAX_REAL_LANES < count {
            for line in 0..2 * POWERS.len() {
                prefetch(as_doubles(&self.groups), Self::start(index) + line * MAX_REAL_LANES);
            }
        }
    }

    /// w, w^2 and w^3 in every lane, for the block modulo x^len - w^4 that has this index.
    #[inline(always)]
    pub fn of_block<R: Real>(&self, index: usize) -> [Complex<R>; 3] {
        let [first, second, third] = self.of_block_in_each_lane(index);
        [Complex::splat(first), Complex::splat(second), Complex::splat(third)]
    }

    /// The same for the blocks from this index on.
    #[inline(always)]
    pub fn of_block_in_each_lane<R: Real>(&self, index: usize) -> [Complex<R>; 3] {
        self.three_powers(index, 0)
    }

    /// The same for the first quarters of those blocks.
    #[inline(always)]
    pub fn of_first_quarters<R: Real>(&self, index: usize) -> [Complex<R>; 3] {
        self.three_powers(index, 3)
    }

    #[inline(always)]
    fn three_powers<R: Real>(&self, index: usize, skipped: usize) -> [Complex<R>; 3] {
        let values = &as_doubles(&self.groups)[Self::start(index)..][..GROUP_LEN - MAX_REAL_LANES + R::LANES];
        let mut roots = [Complex::splat(Complex::new(0.0, 0.0)); 3];
        for (i, root) in (skipped..).zip(&mut roots) {
            root.re = R::load(&values[2 * i * MAX_REAL_LANES..]);
            root.im = R::load(&values[(2 * i + 1) * MAX_REAL_LANES..]);
        }
        roots
    }
}
