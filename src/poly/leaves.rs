//! The bottom of a tree of linear factors. Its levels would cost more in calls than in arithmetic, so a leaf of many
//! factors is handled by a quadratic recurrence, with one leaf to a lane.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{head, tail};
use crate::modular::{Lanes, Modulus};
use crate::ring::Ring;
use crate::simd::{MAX_LANES, Vector, kernel};

/// The most factors in a leaf.
const LARGEST: usize = 32;

/// The product of each leaf.
pub struct Leaves<'r> {
    pub ring: &'r Ring,
    /// Factors in a leaf: a power of two.
    pub size: usize,
    /// `size + 1` terms for each.
    products: Buffer<'r>,
}

impl<'r> Leaves<'r> {
    /// For the factors `constants[i] + slopes[i] x`. Without any slopes, they are all 1.
    pub fn new(ring: &'r Ring, constants: &[u32], slopes: &[u32]) -> Result<Self> {
        // Few factors make small leaves, so that no lane idles.
        let size = (constants.len() / ring.m.backend().lanes().max(8))
            .next_power_of_two()
            .clamp(2, LARGEST);
        let whole = constants.len() / size;
        let rest = constants.len() % size;
        let mut products = ring.buffer(constants.len().div_ceil(size).max(1) * (size + 1))?;
        multiply(ring.m, &mut products, constants, slopes, size);
        // The last leaf was filled up with the factor x.
        if let Some(last) = products.chunks_mut(size + 1).nth(whole) {
            last.rotate_left(size - rest);
        }
        Ok(Self { ring, size, products })
    }

    /// The product of the leaf that starts with this factor, and zeros if it is short.
    pub fn product(&self, factor: usize) -> &[u32] {
        &self.products[factor / self.size * (self.size + 1)..][..=self.size]
    }
}

/// Rows of a leaf's terms, with a leaf in each column.
type Columns = [[u32; MAX_LANES]; LARGEST + 1];

/// Takes up to `lanes` runs of `size` words, with `filler` for those that are missing.
#[inline(never)]
fn gather(tile: &mut Columns, words: &[u32], size: usize, lanes: usize, filler: u32) {
    if words.len() < size * lanes {
        tile[..size].fill([filler; MAX_LANES]);
    }
    for (lane, run) in words.chunks(size).take(lanes).enumerate() {
        for (row, &word) in tile.iter_mut().zip(run) {
            row[lane] = word;
        }
    }
}

#[inline(never)]
fn scatter(words: &mut [u32], tile: &Columns, size: usize) {
    for (lane, run) in words.chunks_mut(size).enumerate() {
        for (row, word) in tile.iter().zip(run) {
            *word = row[lane];
        }
    }
}

/// `tile[to] += c * tile[from]`.
#[inline(always)]
fn add_row<V: Vector>(lanes: Lanes<V>, tile: &mut Columns, to: usize, c: V, from: usize) {
    lanes
        .mul_add(V::load_whole(&tile[from]), c, V::load_whole(&tile[to]))
        .store_whole(&mut tile[to]);
}

kernel!(
    /// The product grows downwards from the top row, so that a factor x + c moves nothing.
    fn multiply<V>(m: Modulus, products: &mut [u32], constants: &[u32], slopes: &[u32], size: usize) {
        let lanes = Lanes::<V>::new(m);
        let [mut c, mut s, mut tile] = [[[0; MAX_LANES]; LARGEST + 1]; 3];
        for (i, products) in products.chunks_mut(V::LANES * (size + 1)).enumerate() {
            gather(&mut c, tail(constants, i * V::LANES * size), size, V::LANES, 0);
            gather(&mut s, tail(slopes, i * V::LANES * size), size, V::LANES, m.one());
            tile[..size].fill([0; MAX_LANES]);
            tile[size] = [m.one(); MAX_LANES];
            for k in (0..size).rev() {
                let c = V::load_whole(&c[k]);
                let s = V::load_whole(&s[k]);
                for j in k + 1..=size {
                    add_row(lanes, &mut tile, j - 1, c, j);
                    if !slopes.is_empty() {
                        lanes.mul(V::load_whole(&tile[j]), s).store_whole(&mut tile[j]);
                    }
                }
            }
            scatter(products, &tile, size + 1);
        }
    }
);

kernel!(
    /// Takes each leaf of `a` from the Newton basis of its constants to ordinary powers, by Horner's rule. If
    /// `transposed`, takes the same steps, each transposed, in the opposite order.
    pub fn expand<V>(m: Modulus, a: &mut [u32], constants: &[u32], size: usize, transposed: bool) {
        let lanes = Lanes::<V>::new(m);
        let [mut c, mut tile] = [[[0; MAX_LANES]; LARGEST + 1]; 2];
        for (i, a) in a.chunks_mut(V::LANES * size).enumerate() {
            gather(
                &mut c,
                head(&constants[i * V::LANES * size..], a.len()),
                size,
                V::LANES,
                0,
            );
            gather(&mut tile, a, size, V::LANES, 0);
            for step in 0..size {
                let k = if transposed { step } else { size - 1 - step };
                let c = V::load_whole(&c[k]);
                if transposed {
                    for j in (k + 1..size).rev() {
                        add_row(lanes, &mut tile, j, c, j - 1);
                    }
                } else {
                    for j in k + 1..size {
                        add_row(lanes, &mut tile, j - 1, c, j);
                    }
                }
            }
            scatter(a, &tile, size);
        }
    }
);
