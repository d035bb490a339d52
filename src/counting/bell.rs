//! Bell and Fubini numbers: all the partitions of a set, and all the ordered ones.

use super::caches::{CALL_COST, SequenceCache};
use super::{binomial, large_factorials, stirling, transforms};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{Modulus, slices};
use crate::ring::Ring;
use crate::series;

/// A far term of Touchard's recurrence takes up to half a second under a prime below this.
const TOUCHARD_LIMIT: u32 = 1 << 16;
/// It beats a row of the second kind from this many times the largest prime.
const TOUCHARD_FROM: u64 = 16;

/// What one number costs: for each unit of the prime, by Touchard; and for each term of a row, by its sum.
const FAR_TERM_COST: u64 = 2000;
const ROW_SUM_COST: u64 = 10;
const ROW_SUM_COST_WITHOUT_DIVISION: u64 = 300;
/// What each term of [`numbers`] costs, by its three algorithms.
const RECURRENCE_COST: u64 = 10;
const EXP_COST: u64 = 40;
const TRANSFORM_COST: u64 = 400;

/// The table of this family.
#[derive(Default)]
pub struct Bell(SequenceCache);

fn is_squarefree(ring: &Ring) -> bool {
    ring.factors.iter().all(|power| power.e == 1)
}

impl Bell {
    #[inline]
    pub fn number(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        self.0.get(n).map_or_else(|| self.far_number(ring, n), Ok)
    }

    /// The sum of a row of the second kind, or a far term of Touchard's B(n + p) = B(n) + B(n + 1) under each prime.
    #[inline(never)]
    fn far_number(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        let largest = ring.factors.last().map_or(0, |power| power.p);
        let by_primes = is_squarefree(ring) && largest < TOUCHARD_LIMIT && n > TOUCHARD_FROM * u64::from(largest);
        let (cost_without, cost_per_term) = if by_primes {
            (FAR_TERM_COST * u64::from(largest), RECURRENCE_COST)
        } else if ring.can_divide_to(ring.index("n", n)?) {
            (ROW_SUM_COST * n, EXP_COST)
        } else {
            (ROW_SUM_COST_WITHOUT_DIVISION * n, TRANSFORM_COST)
        };
        if let Some(number) = self
            .0
            .build_if_due(ring, n, cost_without + CALL_COST, cost_per_term, |len| {
                numbers(ring, len)
            })?
        {
            return Ok(number);
        }
        if !by_primes {
            return Ok(stirling::second_and_row_sum(ring, n, n as usize)?.1);
        }
        let term = by_crt(ring, 1, &|ring, p| {
            let mut denominator = ring.one(p + 1)?;
            denominator[p - 1..].fill(ring.m.neg(1));
            series::continued(ring, &by_exp(ring, p)?, &denominator, n, 1)
        })?;
        Ok(term[0])
    }
}

/// The terms that `job` finds under each prime p of a squarefree modulus, combined by the CRT.
fn by_crt<'r>(ring: &'r Ring, len: usize, job: &dyn Fn(&Ring, usize) -> Result<Buffer<'_>>) -> Result<Buffer<'r>> {
    let mut sums = ring.zeros(len)?;
    for power in &*ring.factors {
        large_factorials::under(ring, Modulus::new(power.p, ring.m.backend()), &mut |part| {
            job(part, power.p as usize).map(|terms| slices::add_scaled(ring.m, &mut sums, &terms, power.weight))
        })?;
    }
    Ok(sums)
}

/// Without division they follow Touchard's recurrence, or else are the Stirling transform of all ones.
pub fn numbers(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    if ring.can_divide_to(len - 1) {
        by_exp(ring, len)
    } else if is_squarefree(ring) {
        by_crt(ring, len, &|ring, p| {
            let mut terms = ring.copy(&by_exp(ring, p.min(len))?, len)?;
            for n in p..len {
                terms[n] = ring.m.add(terms[n - p], terms[n - p + 1]);
            }
            Ok(terms)
        })
    } else {
        transforms::stirling(ring, &ring.geometric(1, 1, len)?, len)
    }
}

/// The exponential generating function is exp(e^x - 1), whose logarithmic derivative is x e^x.
fn by_exp(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let factorials = ring.factorials(len - 1)?;
    let mut bell = series::from_log_derivative(ring, &ring.shifted(&factorials.inverse, 1, len)?, len)?;
    slices::mul(ring.m, &mut bell, &factorials.direct);
    Ok(bell)
}

/// The exponential generating function is 1 / (2 - e^x). Without division, they are the Stirling transform of k!.
pub fn fubini_numbers(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let mut terms = ring.one(len)?;
    if !ring.can_divide_to(len - 1) {
        binomial::factorials(m, &mut terms);
        return transforms::stirling(ring, slices::trimmed(&terms), len);
    }
    let factorials = ring.factorials(len - 1)?;
    slices::sub(m, &mut terms[1..], &factorials.inverse[1..]);
    let mut fubini = series::inv(ring, &terms, len)?;
    slices::mul(m, &mut fubini, &factorials.direct);
    Ok(fubini)
}
