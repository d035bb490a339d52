//! From residues to limbs under many primes, where [`garner`]'s quadratic time would outweigh everything else.
//!
//! Cut the primes into groups, and let P be their product. A group's *cofactor* is the product of all the others, and
//! its *share* of an integer is that integer over the cofactor, modulo its own primes. Garner's algorithm finds the shares.
//! The integer is then the sum of each share times its cofactor, less a few times P, and that sum is taken on spectra.

use super::garner::{self, TILE, Tile};
use super::sums::{BITS, MASK};
use crate::error::Result;
use crate::memory::{Block, Buffer, collect, reserve};
use crate::modular::{Modulus, slices};
use crate::ntt::PRIMES;
use crate::poly::Cyclic;
use crate::ring::Ring;
use crate::simd::Backend;
use alloc::vec::Vec;
use core::iter::repeat_n;

/// Primes in a group, and so limbs in a share.
pub const GROUP: usize = 256;

/// For the tiles that have more than `few` rows. Each has whole groups or all the primes, and entries below half
/// their product.
pub fn to_limbs(backend: Backend, tiles: &mut [Tile<'_>], primes: &[u32], few: usize) -> Result<()> {
    let rings = PRIMES.map(|p| Ring::of_prime(Modulus::new(p, backend)));
    // Row j has the limbs of cofactor j, and the row after those has P. Each prime has its cofactor's residue.
    let width = primes.len().next_multiple_of(GROUP);
    let mut limbs = Block::new((width / GROUP + 1) * width)?;
    let mut residues = collect(repeat_n(1, primes.len()))?;
    limbs[0] = 1;
    let mut spare = Block::new(width)?;
    for (newest, group) in primes.chunks(GROUP).enumerate() {
        let before = &primes[..newest * GROUP];
        let primes = &primes[..newest * GROUP + group.len()];
        let limbs = &mut limbs[..(newest + 2) * width];
        limbs.copy_within(newest * width..(newest + 1) * width, (newest + 1) * width);
        for (_, row) in limbs.chunks_mut(width).enumerate().filter(|&(j, _)| j != newest) {
            for (len, &p) in (before.len() + 1..).zip(group) {
                multiply(&mut row[..len], p);
            }
        }
        for (i, (residue, &p)) in residues.iter_mut().zip(primes).enumerate() {
            let p = Modulus::new(p, backend);
            *residue = p.mul(
                *residue,
                garner::products(p, &mut spare, if i < before.len() { group } else { before }),
            );
        }

        let mut tiles = collect(
            tiles
                .iter_mut()
                .map(|tile| &mut **tile)
                .filter(|tile| tile.len() == primes.len()),
        )?;
        if primes.len() > few && !tiles.is_empty() {
            let multiples = to_shares(backend, &mut tiles, primes, &residues)?;
            let (cofactors, product) = limbs.split_at(limbs.len() - width);
            let [a, b, c] = rings.each_ref().map(|ring| Cofactors::new(ring, cofactors, width));
            let mut fields = [a?, b?, c?];
            for (tile, multiples) in tiles.iter_mut().zip(multiples) {
                for (lane, multiple) in multiples.into_iter().enumerate() {
                    for (limb, row) in spare.iter_mut().zip(&**tile) {
                        *limb = row[lane];
                    }
                    fields
                        .iter_mut()
                        .try_for_each(|field| field.times(&spare[..tile.len()]))?;
                    carry(
                        &mut fields,
                        tile.iter_mut().map(|row| &mut row[lane]),
                        product,
                        multiple,
                    );
                }
            }
        }
    }
    Ok(())
}

/// There is room for the product.
fn multiply(limbs: &mut [u32], factor: u32) {
    limbs.iter_mut().fold(0, |carry, limb| {
        let product = u64::from(*limb) * u64::from(factor) + carry;
        *limb = product as u32 & MASK;
        product >> BITS
    });
}

/// Turns each group's rows into the limbs of its shares. Returns how many times P each entry's sum is too large: the
/// sum of each share over its group's product, rounded down. The top digits give that to within 2^-10.
fn to_shares(backend: Backend, tiles: &mut [Tile<'_>], primes: &[u32], residues: &[u32]) -> Result<Vec<[u32; TILE]>> {
    const ONE: u64 = 1 << 16;
    for (i, (&p, &residue)) in primes.iter().zip(residues).enumerate() {
        let p = Modulus::new(p, backend);
        let inverse = p.inverse(residue);
        for tile in tiles.iter_mut() {
            slices::scale(p, &mut tile[i], inverse);
        }
    }
    let mut fractions = collect(repeat_n([ONE / 4; TILE], tiles.len()))?;
    for (start, group) in (0..).step_by(GROUP).zip(primes.chunks(GROUP)) {
        let mut parts = collect(tiles.iter_mut().map(|tile| &mut tile[start..][..group.len()]))?;
        let top = group.len() - 1;
        garner::to_digits(backend, &mut parts, group)?;
        for (fraction, &digit) in fractions
            .as_flattened_mut()
            .iter_mut()
            .zip(parts.iter().flat_map(|part| &part[top]))
        {
            *fraction += u64::from(digit) * ONE / u64::from(group[top]);
        }
        garner::to_limbs(backend, &mut parts, group)?;
    }
    collect(
        fractions
            .iter()
            .map(|fractions| fractions.map(|fraction| (fraction / ONE) as u32)),
    )
}

/// The cofactors modulo one of three primes. A sum of products of their limbs is below 2^73, so three determine it.
struct Cofactors<'r> {
    ring: &'r Ring,
    cyclic: Cyclic<'r>,
    /// For each block of [`GROUP`] limbs, that block of each cofactor.
    spectra: Vec<Buffer<'r>>,
    sum: Buffer<'r>,
}

impl<'r> Cofactors<'r> {
    fn new(ring: &'r Ring, limbs: &[u32], width: usize) -> Result<Self> {
        let cyclic = Cyclic::new(ring, 2 * GROUP, GROUP)?;
        let count = limbs.len() / width;
        let mut spectra = Vec::new();
        reserve(&mut spectra, count * count)?;
        for block in 0..count - 1 {
            for cofactor in limbs.chunks(width) {
                spectra.push(cyclic.spectrum(&cofactor[block * GROUP..][..GROUP])?);
            }
        }
        Ok(Self {
            ring,
            cyclic,
            spectra,
            sum: ring.buffer(count * GROUP)?,
        })
    }

    /// Sums the products with these shares.
    fn times(&mut self, shares: &[u32]) -> Result<()> {
        let mut spectra = self.ring.buffer(2 * self.sum.len())?;
        for (spectrum, share) in spectra.chunks_mut(2 * GROUP).zip(shares.chunks(GROUP)) {
            self.cyclic.plan.forward(spectrum, share);
        }
        let mut pairs = collect(spectra.chunks(2 * GROUP).map(|share| [share, share]))?;
        self.sum.fill(0);
        for (block, cofactors) in self.spectra.chunks(pairs.len()).enumerate() {
            for (pair, cofactor) in pairs.iter_mut().zip(cofactors) {
                pair[1] = cofactor;
            }
            slices::add(
                self.ring.m,
                &mut self.sum[block * GROUP..],
                &self.cyclic.sum(&pairs, 0, 2 * GROUP)?,
            );
        }
        Ok(())
    }
}

/// Writes the limbs of the sum that the three fields hold, less `multiple` times `product`.
fn carry<'a>(fields: &mut [Cofactors<'_>; 3], out: impl Iterator<Item = &'a mut u32>, product: &[u32], multiple: u32) {
    // Garner's algorithm once more, a limb to a lane.
    for (i, j) in [(0, 1), (0, 2), (1, 2)] {
        let m = fields[j].ring.m;
        let (lower, upper) = fields.split_at_mut(j);
        let inverse = m.inverse(m.reduce(PRIMES[i].into()));
        slices::scale(m, &mut upper[0].sum, inverse);
        slices::add_scaled(m, &mut upper[0].sum, &lower[i].sum, m.neg(inverse));
    }
    let [low, middle, high] = fields
        .each_ref()
        .map(|field| field.sum.iter().map(|&digit| i64::from(digit)));
    out.zip(low.zip(middle).zip(high).zip(product))
        .fold(0, |carry, (out, (((low, middle), high), &limb))| {
            let upper = i128::from(high * i64::from(PRIMES[1]) + middle) * i128::from(PRIMES[0]);
            let sum = upper + i128::from(low - i64::from(multiple) * i64::from(limb) + carry);
            *out = sum as u32 & MASK;
            (sum >> BITS) as i64
        });
}
