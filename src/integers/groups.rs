//! From residues to limbs under many primes, where [`garner`]'s quadratic time would outweigh everything else.
//!
//! Cut the primes into groups, and let P be their product. A group's *cofactor* is the product of all the others, and
//! its *share* of an integer is that integer over the cofactor, modulo its own primes. Garner's algorithm finds the shares.
//! The integer is then the sum of each share times its cofactor, less a few times P, and that sum is taken on spectra.

use super::garner::{self, TILE, Tile};
use super::limbs::{BINARY, Multiplication};
use super::natural::Natural;
use super::sums::{BITS, MASK};
use super::work::Progress;
use crate::error::Result;
use crate::memory::{Block, Buffer, collect, filled, push};
use crate::modular::{Modulus, slices};
use crate::ntt::PRIMES;
use crate::poly::{Cyclic, multimodular};
use crate::ring::Ring;
use crate::simd::Backend;
use crate::threads::Threads;
use alloc::vec::Vec;

/// Primes in a group, and so limbs in a share.
pub const GROUP: usize = 128;

/// The share of the work on a tile that finding its shares is taken to be.
const SHARES_SHARE: f64 = 0.5;

/// For the tiles that have more than `few` rows. Each has whole groups or all the primes, and entries below half their
/// product.
pub fn to_limbs(
    backend: Backend,
    progress: Progress<'_>,
    tiles: &mut [Tile<'_>],
    primes: &[u32],
    few: usize,
) -> Result<()> {
    let all_rows: usize = tiles.iter().map(|tile| tile.len()).filter(|&rows| rows > few).sum();
    let multiplication = Multiplication::new(backend, Threads::ONE);
    let mut products = Products::new()?;
    for count in (1..=primes.len().div_ceil(GROUP)).map(|groups| primes.len().min(groups * GROUP)) {
        products.add_group(&multiplication, &primes[..count])?;
        progress.poll()?;
        let mut tiles = collect(
            tiles
                .iter_mut()
                .map(|tile| &mut **tile)
                .filter(|tile| tile.len() == count),
        )?;
        if count > few && !tiles.is_empty() {
            let progress = progress.part((count * tiles.len()) as f64 / all_rows as f64);
            let multiples = to_shares(
                backend,
                progress.part(SHARES_SHARE),
                &mut tiles,
                &primes[..count],
                &products.residues,
            )?;
            sum_shares(
                backend,
                progress.part(1.0 - SHARES_SHARE),
                &mut tiles,
                &multiples,
                &products,
            )?;
        }
    }
    Ok(())
}

/// The products of the groups so far, as limbs.
struct Products {
    all: Vec<u32>,
    cofactors: Vec<Vec<u32>>,
    /// For each prime, the residue of its group's cofactor.
    residues: Vec<u32>,
}

impl Products {
    fn new() -> Result<Self> {
        Ok(Self {
            all: filled(1, 1)?,
            cofactors: Vec::new(),
            residues: Vec::new(),
        })
    }

    /// Takes in those of the primes that are new.
    fn add_group(&mut self, multiplication: &Multiplication, primes: &[u32]) -> Result<()> {
        let (before, group) = primes.split_at(self.residues.len());
        let mut product = Natural::new(1)?;
        for &p in group {
            product.mul_word(p.into())?;
            push(&mut self.residues, 1)?;
        }
        for cofactor in &mut self.cofactors {
            *cofactor = multiplication.mul::<BINARY>(cofactor, product.limbs())?;
        }
        let all = multiplication.mul::<BINARY>(&self.all, product.limbs())?;
        push(&mut self.cofactors, core::mem::replace(&mut self.all, all))?;

        let mut spare = Block::new(primes.len())?;
        for (i, (residue, &p)) in self.residues.iter_mut().zip(primes).enumerate() {
            let p = Modulus::new(p, multiplication.backend);
            let others = if i < before.len() { group } else { before };
            *residue = p.mul(*residue, garner::products(p, &mut spare, others));
        }
        Ok(())
    }
}

/// Replaces the shares of each entry with the sum of their products with the cofactors, less its multiple of P.
fn sum_shares(
    backend: Backend,
    progress: Progress<'_>,
    tiles: &mut [Tile<'_>],
    multiples: &[[u32; TILE]],
    products: &Products,
) -> Result<()> {
    let width = products.cofactors.len() * GROUP;
    let [a, b, c] = PRIMES.map(|p| Ring::of_prime(Modulus::new(p, backend)));
    let mut fields = [
        Cofactors::new(&a, products)?,
        Cofactors::new(&b, products)?,
        Cofactors::new(&c, products)?,
    ];
    let mut shares = Block::new(width)?;
    let mut columns = Block::new(fields.len() * width)?;
    let progress = progress.one_of(tiles.len());
    for (tile, multiples) in tiles.iter_mut().zip(multiples) {
        for (lane, &multiple) in multiples.iter().enumerate() {
            for (limb, row) in shares.iter_mut().zip(&**tile) {
                *limb = row[lane];
            }
            for (field, sum) in fields.iter_mut().zip(columns.chunks_mut(width)) {
                field.times(sum, &shares)?;
            }
            multimodular::garner(backend, &mut columns, width);
            let product = products.all.iter().chain(core::iter::repeat(&0));
            let mut carry = 0;
            for ((row, column), &limb) in tile
                .iter_mut()
                .zip(multimodular::values_of_three(&columns))
                .zip(product)
            {
                let sum = column as i128 + i128::from(carry - i64::from(multiple) * i64::from(limb));
                row[lane] = sum as u32 & MASK;
                carry = (sum >> BITS) as i64;
            }
        }
        progress.done()?;
    }
    Ok(())
}

/// Turns each group's rows into the limbs of its shares. Returns how many times P each entry's sum is too large: the
/// sum of each share over its group's product, rounded down. The top digits give that to within 2^-10.
fn to_shares(
    backend: Backend,
    progress: Progress<'_>,
    tiles: &mut [Tile<'_>],
    primes: &[u32],
    residues: &[u32],
) -> Result<Vec<[u32; TILE]>> {
    const ONE: u64 = 1 << 16;
    for (i, (&p, &residue)) in primes.iter().zip(residues).enumerate() {
        let p = Modulus::new(p, backend);
        let inverse = p.inverse(residue);
        for tile in tiles.iter_mut() {
            slices::scale(p, &mut tile[i], inverse);
        }
        progress.poll()?;
    }
    let step = progress.one_of(2 * primes.len().div_ceil(GROUP));
    let mut fractions = filled([ONE / 4; TILE], tiles.len())?;
    for (start, group) in (0..).step_by(GROUP).zip(primes.chunks(GROUP)) {
        let mut parts = collect(tiles.iter_mut().map(|tile| &mut tile[start..][..group.len()]))?;
        let top = group.len() - 1;
        garner::to_digits(backend, step, &mut parts, group)?;
        for (fraction, &digit) in fractions
            .as_flattened_mut()
            .iter_mut()
            .zip(parts.iter().flat_map(|part| &part[top]))
        {
            *fraction += u64::from(digit) * ONE / u64::from(group[top]);
        }
        garner::to_limbs(backend, step, &mut parts, group)?;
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
}

impl<'r> Cofactors<'r> {
    fn new(ring: &'r Ring, products: &Products) -> Result<Self> {
        let cyclic = Cyclic::new(ring, 2 * GROUP, GROUP)?;
        let mut spectra = Vec::new();
        for block in 0..products.cofactors.len() - 1 {
            for cofactor in &products.cofactors {
                let limbs = slices::head(slices::tail(cofactor, block * GROUP), GROUP);
                push(&mut spectra, cyclic.spectrum(limbs)?)?;
            }
        }
        Ok(Self { ring, cyclic, spectra })
    }

    /// Sums the products with these shares.
    fn times(&mut self, sum: &mut [u32], shares: &[u32]) -> Result<()> {
        let mut spectra = self.ring.buffer(2 * shares.len())?;
        for (spectrum, share) in spectra.chunks_mut(2 * GROUP).zip(shares.chunks(GROUP)) {
            self.cyclic.plan.forward(spectrum, share);
        }
        let mut pairs = collect(spectra.chunks(2 * GROUP).map(|share| [share, share]))?;
        sum.fill(0);
        for (block, cofactors) in self.spectra.chunks(pairs.len()).enumerate() {
            for (pair, cofactor) in pairs.iter_mut().zip(cofactors) {
                pair[1] = cofactor;
            }
            let terms = self.cyclic.sum(&pairs, 0, 2 * GROUP)?;
            slices::add(self.ring.m, &mut sum[block * GROUP..], &terms);
        }
        Ok(())
    }
}
