//! One Stirling number, without its sign, at a cost that follows its size.

use super::alternating::{self, Alternating};
use super::natural::{Natural, binary_splitting};
use super::work::Work;
use super::{bounds, lift, short_powers, small};
use crate::counting;
use crate::counting::binomial::Binomials;
use crate::counting::stirling_values::Stirling;
use crate::counting::triangle::Triangle::{self, Stirling1, Stirling2};
use crate::error::Result;
use crate::memory::{collect, filled};
use alloc::vec::Vec;
use core::iter::repeat_with;
use core::ops::Range;

/// Up to this k, every n is in range, and has an algorithm without primes.
pub const NEAR_EDGE: u64 = 64;
/// Up to this n - k, every n is in range.
pub const NEAR_DIAGONAL: u64 = (1 << 12) - 1;
/// Up to this n - k, the associated numbers beat primes.
const FEW_ASSOCIATED: u64 = 256;
/// A power of a series of n - k terms beats the other algorithms under each prime, if k is this many times as large: for
/// the first kind, and for the second. At a ratio of 8 it took 0.4 and 13 times as long.
const FIRST_POWER_RATIO: u64 = 8;
const SECOND_POWER_RATIO: u64 = 128;
/// Up to this k, a sum of powers beats primes: S(60000, 100) took 0.15 times as long.
const MOST_POWERS: u64 = short_powers::LAST_COLUMN;
/// Up to this many bits in the answer, that sum is faster on machine words.
const SHORT_POWER_BITS: u64 = 40_000;
/// A tree of the first kind beats primes up to this k, and further while n is this many times k.
const WIDEST_TREE: u64 = 200;
const TREE_RATIO: u64 = 48;
/// Up to this many linear factors are multiplied one by one.
const FACTORS_IN_LEAF: usize = 64;
/// Kronecker's substitution packs up to this many limbs into a factor, and pays from this many coefficients.
const MOST_PACKED: usize = 1 << 19;
const FEWEST_PACKED: usize = 6;

pub fn entry(work: Work<'_>, kind: Triangle, n: u64, k: u64) -> Result<Natural> {
    debug_assert!(k <= n && (kind == Stirling1 || kind == Stirling2));
    if k == 0 || k == n {
        return Natural::new(u64::from(k == n));
    }
    let bits = bounds::bits(bounds::entry(kind, n, k));
    let is_short_sum = kind == Stirling2 && n <= small::LAST_ROW as u64;
    let distance = n - k;
    let ratio = if kind == Stirling1 {
        FIRST_POWER_RATIO
    } else {
        SECOND_POWER_RATIO
    };
    let is_near = distance <= NEAR_EDGE.max(k / ratio) && !is_short_sum;
    if is_near && distance <= FEW_ASSOCIATED {
        return by_associated_numbers(work, kind, n, distance as usize);
    }
    if is_near {
        return lift::tree::from_rings(work, bits, distance as usize, &|ring| {
            counting::stirling::near_diagonal(ring, kind, n, distance as usize)
        });
    }
    match kind {
        Stirling2 if k == 1 => Natural::new(1),
        Stirling2 if k == 2 => Natural::ones(n - 1),
        Stirling2 if k <= MOST_POWERS && bits <= SHORT_POWER_BITS => {
            over_factorial(work, short_powers::surjections(n, k)?, k)
        }
        Stirling2 if k <= MOST_POWERS => over_factorial(work, surjections(work, n, k)?, k),
        Stirling2 => alternating::sum(work, Alternating::Stirling2, n, k as usize, bits),
        _ if k <= WIDEST_TREE.max(n / TREE_RATIO) => by_tree(work, n as usize, k as usize),
        _ => lift::tree::from_rings(work, bits, n as usize, &|ring| {
            Stirling::default().entry(ring, &mut Binomials::new(ring), kind, n, k)
        }),
    }
}

/// k! S(n, k) is the sum of (-1)^(k - j) C(k, j) j^n. The powers of an odd j and its doubles differ by shifts.
fn surjections(work: Work<'_>, n: u64, k: u64) -> Result<Natural> {
    let mut binomials = zeros(k as usize / 2 + 1)?;
    binomials[0] = Natural::new(1)?;
    for j in 1..binomials.len() {
        binomials[j] = binomials[j - 1].copy()?;
        binomials[j].mul_word(k + 1 - j as u64)?;
        binomials[j].divide_exactly(j as u32);
    }
    let mut sums = [Natural::default(), Natural::default()];
    for odd in (1..=k).step_by(2) {
        let power = Natural::power(work.one_of(k.div_ceil(2) as usize), odd, n)?;
        for twos in 0..=(k / odd).ilog2() {
            let j = odd << twos;
            let term = power.times(&binomials[j.min(k - j) as usize], work)?;
            sums[((k - j) % 2) as usize].add_shifted(&term, u64::from(twos) * n)?;
        }
    }
    let [mut sum, negative] = sums;
    sum.sub(&negative);
    Ok(sum)
}

/// Divides a multiple of k! by that, four factors at a time, since they fit a limb.
fn over_factorial(work: Work<'_>, mut multiple: Natural, k: u64) -> Result<Natural> {
    for first in (1..=k as u32).step_by(4) {
        multiple.divide_exactly((first..=(k as u32).min(first + 3)).product());
        work.progress.poll()?;
    }
    Ok(multiple)
}

/// The entry (n, n - d) is the sum of C(n, d + j) b(d, j), where the associated Stirling number b(d, j) counts the ways
/// to put d + j items into j blocks, or cycles, of at least two.
fn by_associated_numbers(work: Work<'_>, kind: Triangle, n: u64, d: usize) -> Result<Natural> {
    let mut associated = zeros(d + 1)?;
    associated[0] = Natural::new(1)?;
    for i in 1..=d {
        for j in (1..=i).rev() {
            let (lower, upper) = associated.split_at_mut(j);
            let others = i + j - 1;
            upper[0].mul_word(if kind == Stirling1 { others } else { j } as u64)?;
            upper[0].add_scaled(&lower[j - 1], others as u32)?;
        }
        associated[0] = Natural::default();
    }
    let mut sum = Natural::default();
    let mut binomial = Natural::new(1)?;
    for chosen in 1..=2 * d {
        binomial.mul_word((n + 1).saturating_sub(chosen as u64))?;
        binomial.divide_exactly(chosen as u32);
        if chosen > d {
            sum.add(&binomial.times(&associated[chosen - d], work)?)?;
        }
    }
    Ok(sum)
}

fn zeros(len: usize) -> Result<Vec<Natural>> {
    collect(repeat_with(Natural::default).take(len))
}

/// c(n, k) is the term in x^(k - 1) of (x + 1) ... (x + n - 1). The root of their tree needs only that term.
fn by_tree(work: Work<'_>, n: usize, k: usize) -> Result<Natural> {
    let half = work.one_of(2);
    let left = rising_product(half, 1..n / 2, k)?;
    let right = rising_product(half, n / 2..n, k)?;
    let mut sum = Natural::default();
    for (a, b) in left.iter().skip(k - right.len()).zip(right.iter().rev()) {
        sum.add(&a.times(b, work)?)?;
    }
    Ok(sum)
}

/// The product of x + i, cut to at most `len` terms.
pub fn rising_product(work: Work<'_>, factors: Range<usize>, len: usize) -> Result<Vec<Natural>> {
    let leaf = |factors: Range<usize>| {
        let mut terms = zeros(len.min(factors.len() + 1))?;
        terms[0] = Natural::new(1)?;
        for (degree, i) in (1..).zip(factors) {
            for j in (0..len.min(degree + 1)).rev() {
                let (lower, upper) = terms.split_at_mut(j);
                upper[0].mul_word(i as u64)?;
                if let Some(below) = lower.last() {
                    upper[0].add(below)?;
                }
            }
        }
        Ok(terms)
    };
    let merge = |a: Vec<Natural>, b: Vec<Natural>| truncated_product(work, &a, &b, len);
    binary_splitting(work.progress, factors, FACTORS_IN_LEAF, &leaf, &merge)
}

/// At most `len` terms of a product of polynomials. By Kronecker's substitution, a block of coefficients
/// is one integer, with room between them for those of the product.
fn truncated_product(work: Work<'_>, a: &[Natural], b: &[Natural], len: usize) -> Result<Vec<Natural>> {
    let longest = |terms: &[Natural]| terms.iter().map(|term| term.limbs().len()).max().unwrap_or(0);
    let stride = longest(a) + longest(b) + 1;
    let fitting = a.len().max(b.len()).min(MOST_PACKED / stride);
    let block = if fitting < FEWEST_PACKED { 1 } else { fitting };
    let pack = |terms: &[Natural]| {
        let mut limbs = filled(0, terms.len() * stride)?;
        for (place, term) in limbs.chunks_mut(stride).zip(terms) {
            place[..term.limbs().len()].copy_from_slice(term.limbs());
        }
        Natural::from_limbs(&limbs)
    };
    let blocks = len.div_ceil(block);
    let mut product = zeros(len.min(a.len() + b.len() - 1))?;
    for (i, a) in a.chunks(block).enumerate() {
        let a = pack(a)?;
        for (j, b) in b.chunks(block).take(blocks - i).enumerate() {
            let packed = a.times(&pack(b)?, work)?;
            for (sum, limbs) in product[(i + j) * block..].iter_mut().zip(packed.limbs().chunks(stride)) {
                sum.add(&Natural::from_limbs(limbs)?)?;
            }
        }
    }
    Ok(product)
}
