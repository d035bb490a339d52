//! From residues to limbs under many primes, where the quadratic time of Garner's algorithm would dominate.
//!
//! This is the explicit CRT. With P the product of the primes, an integer is the sum of y P / p over each prime p, less
//! a few times P, where y is its residue over P / p. That sum is taken in two steps. The primes are cut into groups, and
//! a group's *share* is the part of the sum that is its own, over its *cofactor*, the product of the other groups. A
//! share is a product with a small matrix. The shares times their cofactors are then summed on spectra.

use super::garner::{TILE, Tile};
use super::primes::{product_modulo, product_of_others};
use crate::crt::{self, PRIMES};
use crate::error::Result;
use crate::integers::limbs::{BINARY, Multiplication};
use crate::integers::natural::Natural;
use crate::integers::sums::{self, BITS, Carries, MASK, Sums};
use crate::memory::{Block, collect, filled, push};
use crate::modular::{Modulus, Scaler};
use crate::ntt::side_by_side::{PIECE, Row, Weights, Workspace};
use crate::progress::Progress;
use crate::simd::{Backend, kernel};
use crate::threads::Threads;
use alloc::vec::Vec;

/// Primes in a group. A share is less than this many times their product, and so its limbs fit a piece.
pub const GROUP: usize = PIECE - 1;
/// The sum of y / p is found with this many bits after the point. For fewer than 2^16 primes it then fits 64 bits, and
/// is short by less than a quarter.
const FRACTION_BITS: u32 = 48;

/// For the tiles that have more than `few` rows. Each has whole groups or all the primes, and entries below half their
/// product.
pub fn to_limbs(
    backend: Backend,
    progress: Progress<'_>,
    tiles: &mut [Tile<'_>],
    primes: &[u32],
    few: usize,
) -> Result<()> {
    debug_assert!(few >= GROUP && primes.len() < 1 << (u64::BITS - FRACTION_BITS));
    let all_rows: usize = tiles.iter().map(|tile| tile.len()).filter(|&rows| rows > few).sum();
    let multiplication = Multiplication::new(backend, Threads::ONE);
    let mut groups = Groups::new()?;
    for count in (1..=primes.len().div_ceil(GROUP)).map(|groups| primes.len().min(groups * GROUP)) {
        groups.add(&multiplication, &primes[..count])?;
        progress.poll()?;
        if count <= few || tiles.iter().all(|tile| tile.len() != count) {
            continue;
        }
        let mut crt = ExplicitCrt::new(backend, &groups, &primes[..count])?;
        for tile in tiles.iter_mut().filter(|tile| tile.len() == count) {
            crt.turn_into_limbs(tile);
            progress.part(count as f64 / all_rows as f64).done()?;
        }
    }
    Ok(())
}

/// What is known of the groups so far.
struct Groups {
    /// The limbs of P.
    product: Vec<u32>,
    cofactors: Vec<Vec<u32>>,
    /// For each group, a column for each prime: the limbs of the product of the others in the group. Rows are in bands
    /// of four, whose columns lie together.
    matrices: Vec<Vec<[u32; 4]>>,
    /// For each prime, P / p modulo p.
    residues: Vec<u32>,
}

impl Groups {
    fn new() -> Result<Self> {
        Ok(Self {
            product: filled(1, 1)?,
            cofactors: Vec::new(),
            matrices: Vec::new(),
            residues: Vec::new(),
        })
    }

    /// Takes in those of the primes that are new.
    fn add(&mut self, multiplication: &Multiplication, primes: &[u32]) -> Result<()> {
        let old = self.residues.len();
        let group = &primes[old..];
        let mut factor = Natural::new(1)?;
        for &p in group {
            factor.mul_word(p.into())?;
            push(&mut self.residues, 1)?;
        }
        for cofactor in &mut self.cofactors {
            *cofactor = multiplication.mul::<BINARY>(cofactor, factor.limbs())?;
        }
        let product = multiplication.mul::<BINARY>(&self.product, factor.limbs())?;
        push(&mut self.cofactors, core::mem::replace(&mut self.product, product))?;

        let mut matrix = filled([0; 4], PIECE / 4 * group.len())?;
        for (column, &p) in group.iter().enumerate() {
            let mut others = factor.copy()?;
            others.divide_exactly(p);
            for (row, &limb) in others.limbs().iter().enumerate() {
                matrix[row / 4 * group.len() + column][row % 4] = limb;
            }
        }
        push(&mut self.matrices, matrix)?;

        let mut spare = Block::new(primes.len())?;
        for (i, (residue, &p)) in self.residues.iter_mut().zip(primes).enumerate() {
            let p = Modulus::new(p, multiplication.backend);
            *residue = if i < old {
                p.mul(*residue, product_modulo(p, &mut spare, group))
            } else {
                product_of_others(p, &mut spare, primes, i)
            };
        }
        Ok(())
    }
}

/// The tables and work space for tiles of one height.
struct ExplicitCrt<'g> {
    backend: Backend,
    groups: &'g Groups,
    /// Each prime, with the inverse of P / p.
    inverses: Vec<(Modulus, u32)>,
    /// The cofactors modulo three primes, which determine a sum of products of limbs.
    cofactors: [Weights; 3],
    work: Workspace,
    shares: Block,
    /// The sum of the shares times their cofactors, before any carry, modulo each of the three.
    columns: Block,
}

impl<'g> ExplicitCrt<'g> {
    fn new(backend: Backend, groups: &'g Groups, primes: &[u32]) -> Result<Self> {
        let inverses = primes.iter().zip(&groups.residues).map(|(&p, &residue)| {
            let p = Modulus::new(p, backend);
            (p, p.inverse(residue))
        });
        let cofactors = collect(groups.cofactors.iter().map(Vec::as_slice))?;
        let modulo = |i: usize| Weights::new(Modulus::new(PRIMES[i], backend), &cofactors);
        let words = cofactors.len() * PIECE * TILE;
        Ok(Self {
            backend,
            groups,
            inverses: collect(inverses)?,
            cofactors: [modulo(0)?, modulo(1)?, modulo(2)?],
            work: Workspace::new(cofactors.len())?,
            shares: Block::new(words)?,
            columns: Block::new(3 * words)?,
        })
    }

    fn backend(&self) -> Backend {
        self.backend
    }

    fn turn_into_limbs(&mut self, tile: &mut [Row]) {
        let multiples = divide_residues(self, tile);
        self.find_shares(tile);
        let words = self.shares.len();
        for (cofactors, sum) in self.cofactors.iter().zip(self.columns.chunks_mut(words)) {
            cofactors.combine(sum.as_chunks_mut().0, self.shares.as_chunks().0, &mut self.work);
        }
        crt::to_digits(self.backend, &mut self.columns, words);
        carry(self, tile, multiples);
    }

    fn find_shares(&mut self, tile: &[Row]) {
        let mut sums = Sums::new(self.backend);
        let shares = self.shares.as_chunks_mut::<TILE>().0.chunks_mut(PIECE);
        for ((share, group), matrix) in shares.zip(tile.chunks(GROUP)).zip(&self.groups.matrices) {
            let mut carries = Carries::default();
            for (limbs, band) in share.chunks_mut(4).zip(matrix.chunks(group.len())) {
                sums::four_by_16(&mut sums, band, group);
                for (i, limb) in limbs.iter_mut().enumerate() {
                    *limb = carries.next_limb(sums.sixteen(i));
                }
            }
        }
    }
}

kernel!(
    /// Turns each residue into its y. Returns how many times P each sum will be too large: the sum of y / p, rounded
    /// down. What that leaves is below a half, so adding a quarter makes up for the error.
    fn divide_residues<V>(crt: &ExplicitCrt<'_>, tile: &mut [Row]) -> Row {
        let half = V::splat(1 << (FRACTION_BITS / 2 - 1));
        let fractions = &mut [half.mul_wide(half); TILE][..TILE / V::LANES];
        for (row, &(p, inverse)) in tile.iter_mut().zip(&crt.inverses) {
            let scaler = Scaler::<V>::new(p, inverse);
            let reciprocal = V::splat(p.divide(1 << FRACTION_BITS).0 as u32);
            for (y, fraction) in V::view_mut(row).iter_mut().zip(&mut *fractions) {
                *y = scaler.times(*y);
                *fraction = *fraction + y.mul_wide_by(reciprocal, reciprocal);
            }
        }
        let mut multiples = [0; TILE];
        for (multiples, &fraction) in multiples.chunks_exact_mut(V::LANES).zip(&*fractions) {
            V::high(fraction).shr(FRACTION_BITS - u32::BITS).store_whole(multiples);
        }
        multiples
    }
);

kernel!(
    /// Writes the limbs of the sum that has Garner's digits for its columns, less these multiples of P. Subtracting P is
    /// adding the complement of each limb, and 1.
    fn carry<V>(crt: &ExplicitCrt<'_>, tile: &mut [Row], multiples: Row) {
        const TOP_WEIGHT: u64 = PRIMES[0] as u64 * PRIMES[1] as u64;
        let times = |x: V, weight: u32| x.mul_wide_by(V::splat(weight), V::splat(weight));
        let words = crt.shares.len();
        for at in (0..TILE).step_by(V::LANES) {
            let multiple = V::load_whole(&multiples[at..]);
            let mut carry = multiple;
            // A column is below 2^76, so its top digit is small, and a sum stays below 2^61.
            let mut top_below = V::splat(0);
            for (i, row) in tile.iter_mut().enumerate() {
                let digit = |j: usize| V::load_whole(&crt.columns[j * words + i * TILE + at..]);
                let complement = MASK - crt.groups.product.get(i).copied().unwrap_or(0);
                let sum = times(digit(1), PRIMES[0])
                    + times(digit(2), TOP_WEIGHT as u32 & MASK)
                    + times(top_below, (TOP_WEIGHT >> BITS) as u32)
                    + times(multiple, complement)
                    + times(digit(0) + carry, 1);
                let spare_bits = u32::BITS - BITS;
                V::low(sum).shl(spare_bits).shr(spare_bits).store_whole(&mut row[at..]);
                carry = V::high(sum).shl(spare_bits) + V::low(sum).shr(BITS);
                top_below = digit(2);
            }
        }
    }
);
