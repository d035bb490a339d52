//! Numbers that follow a short recurrence.

use super::factorials::factorial;
use super::list::List;
use super::natural::{Natural, binary_splitting};
use super::work::Work;
use crate::error::Result;
use core::ops::Range;

/// Up to this many steps of a recurrence are taken one by one.
const STEPS_IN_LEAF: usize = 16;

/// Fast doubling. From F(k) and F(k - 1), two squares give F(2k - 1) = F(k)^2 + F(k - 1)^2 and
/// F(2k + 1) = 4 F(k)^2 - F(k - 1)^2 + 2 (-1)^k, and F(2k) is their difference.
pub fn fibonacci(work: Work<'_>, n: u64) -> Result<Natural> {
    if n == 0 {
        return Ok(Natural::default());
    }
    let two = Natural::new(2)?;
    let mut current = Natural::new(1)?;
    let mut previous = Natural::default();
    for bit in (0..n.ilog2()).rev() {
        let square = current.times(&current, work)?;
        let mut below = previous.times(&previous, work)?;
        let mut above = square.shifted(2)?;
        above.sub(&below);
        let k = n >> (bit + 1);
        if k.is_multiple_of(2) {
            above.add(&two)?;
        } else {
            above.sub(&two);
        }
        below.add(&square)?;
        let mut middle = above.copy()?;
        middle.sub(&below);
        (current, previous) = if n >> bit & 1 == 1 {
            (above, middle)
        } else {
            (middle, below)
        };
        work.progress.doubling_step(bit).done()?;
    }
    Ok(current)
}

/// The map x -> slope x + offset.
struct Affine {
    slope: Natural,
    offset: Natural,
}

/// Binary splitting of D(n) = n D(n - 1) + (-1)^n. Two steps at a time have no signs:
/// D(2j + 1) = 2j (2j + 1) D(2j - 1) + 2j, from D(1) = 0.
pub fn derangements(work: Work<'_>, n: u64) -> Result<Natural> {
    let leaf = |steps: Range<usize>| {
        let mut map = Affine {
            slope: Natural::new(1)?,
            offset: Natural::default(),
        };
        for even in steps.map(|j| 2 * j as u64) {
            map.slope.mul_word(even * (even + 1))?;
            map.offset.mul_add_word(even * (even + 1), even)?;
        }
        Ok(map)
    };
    let compose = |first: Affine, second: Affine| {
        let mut offset = first.offset.times(&second.slope, work)?;
        offset.add(&second.offset)?;
        Ok(Affine {
            slope: first.slope.times(&second.slope, work)?,
            offset,
        })
    };
    let steps = 1..n.div_ceil(2).max(1) as usize;
    let mut count = binary_splitting(work.progress, steps, STEPS_IN_LEAF, &leaf, &compose)?.offset;
    if n.is_multiple_of(2) {
        count.mul_add_word(n, 1)?;
    }
    Ok(count)
}

/// Adds entries to a list until it has `len`. Entry i + 1 is entry i times a / b, where `ratio(i)` is (a, b).
fn by_ratios(
    work: Work<'_>,
    mut list: List,
    mut term: Natural,
    len: usize,
    ratio: impl Fn(u64) -> (u64, u64),
) -> Result<List> {
    for i in list.len()..len {
        list.push_natural(&term, false)?;
        let (above, below) = ratio(i as u64);
        term.mul_word(above)?;
        term.divide_exactly(below as u32);
        work.progress.one_of(len).done()?;
    }
    Ok(list)
}

pub fn binomial_row(work: Work<'_>, n: u64, len: usize) -> Result<List> {
    by_ratios(work, List::default(), Natural::new(1)?, len, |k| {
        (n.saturating_sub(k), k + 1)
    })
}

pub fn catalan_numbers(work: Work<'_>, len: usize) -> Result<List> {
    by_ratios(work, List::default(), Natural::new(1)?, len, |n| (4 * n + 2, n + 2))
}

/// L(n, 1) is n!, for a positive n.
pub fn lah_row(work: Work<'_>, n: u64, len: usize) -> Result<List> {
    let list = List::of(&Natural::new(u64::from(n == 0))?, false)?;
    let first = if n == 0 {
        Natural::default()
    } else {
        factorial(work.uncounted(), n)?
    };
    by_ratios(work, list, first, len, |k| (n.saturating_sub(k), k * (k + 1)))
}
