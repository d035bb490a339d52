//! Single binomials, factorials and falling powers, under any modulus and for any n.

use super::caches::{CALL_COST, SHORT_CALL_COST, SequenceCache, TriangleCache};
use super::large_factorials::{RUN_WEIGHT, SUBLINEAR_FROM};
use super::prime_power::PrimePowerTables;
use super::triangle::Triangle;
use crate::error::{Result, at_most};
use crate::modular::primes::MOST_FACTORS;
use crate::modular::{Modulus, scan};
use crate::poly::Ratios;
use crate::ring::Ring;

/// So few factors are multiplied sooner than looked up.
const FEW_FACTORS: u64 = 4;
/// What each factorial in a cache costs.
const FACTORIAL_COST: u64 = 2;

/// The tables of this family.
pub struct Binomials {
    parts: [Option<PrimePowerTables>; MOST_FACTORS],
    factorials: SequenceCache,
    /// Where the modulus cannot divide, a look-up in factorials is not enough.
    pascal: TriangleCache,
}

impl Binomials {
    pub fn new(ring: &Ring) -> Self {
        let parts = core::array::from_fn(|i| ring.factors.get(i).map(|&power| PrimePowerTables::new(ring.m, power)));
        Self {
            parts,
            factorials: SequenceCache::default(),
            pascal: TriangleCache::default(),
        }
    }

    /// The CRT of the results under each prime power.
    fn by_parts(&mut self, m: Modulus, mut residue: impl FnMut(&mut PrimePowerTables) -> Result<u32>) -> Result<u32> {
        self.parts
            .iter_mut()
            .map_while(Option::as_mut)
            .try_fold(0, |sum, part| residue(part).map(|x| part.add_by_crt(m, sum, x)))
    }

    /// The only part, under a prime.
    #[inline]
    fn prime(&self, ring: &Ring) -> Option<&PrimePowerTables> {
        self.parts[0].as_ref().filter(|_| ring.is_prime())
    }

    #[inline]
    pub fn factorial(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        self.factorials.get(n).map_or_else(|| self.far_factorial(ring, n), Ok)
    }

    #[inline(never)]
    fn far_factorial(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        let cost_without = self
            .parts
            .iter()
            .flatten()
            .map(|part| RUN_WEIGHT * part.factorial_cost(n) + SHORT_CALL_COST)
            .sum();
        let table = |len| {
            let mut terms = ring.buffer(len)?;
            factorials(ring.m, &mut terms);
            Ok(terms)
        };
        let cached = self
            .factorials
            .build_if_due(ring, n, cost_without, FACTORIAL_COST, table)?;
        cached.map_or_else(|| self.by_parts(ring.m, |part| part.factorial(ring, n)), Ok)
    }

    /// C(n, k), which is 0 for k > n.
    #[inline]
    pub fn binomial(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        match self.prime(ring) {
            _ if k > n => Ok(0),
            Some(part) if part.dense.reaches(n) => Ok(part.dense.binomial(ring.m, n as usize, k as usize)),
            _ => self.far_binomial(ring, n, k.min(n - k)),
        }
    }

    #[inline(never)]
    fn far_binomial(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        if let Some(part) = self.prime(ring).filter(|part| part.sparse.reaches(n)) {
            return Ok(part.sparse.binomial(ring.m, n as usize, k as usize));
        }
        let mut known = self.pascal.get(n, k);
        if known.is_none() && (!ring.is_prime() || n >= ring.least_prime()) {
            known = self.pascal.build_if_due(ring, n, k, CALL_COST, Triangle::Binomial)?;
        }
        known.map_or_else(|| self.by_parts(ring.m, |part| part.binomial(ring, n, k)), Ok)
    }

    /// Fills `out` with C(n, k) for each query, or 0 for `None`. It is untouched on an error.
    pub fn binomials(
        &mut self,
        ring: &Ring,
        out: &mut [u32],
        queries: impl Iterator<Item = Option<(u64, u64)>> + Clone,
    ) -> Result<()> {
        let queries = queries.map(|query| query.and_then(|(n, k)| Some((n, k.min(n.checked_sub(k)?)))));
        if let Some(part) = self.parts[0].as_mut().filter(|_| ring.is_prime()) {
            let mut largest = 0;
            let mut cost_without = 0;
            for (n, k) in queries.clone().flatten() {
                largest = largest.max(n);
                cost_without += k.min(SUBLINEAR_FROM) + CALL_COST;
            }
            if largest < ring.least_prime() {
                part.build_if_due(largest, cost_without)?;
            }
            if part.sparse.reaches(largest) && !part.dense.reaches(largest) {
                part.sparse.binomials(ring.m, out, queries);
                return Ok(());
            }
        }
        let mut answers = ring.buffer(out.len())?;
        for (answer, query) in answers.iter_mut().zip(queries) {
            *answer = query.map_or(Ok(0), |(n, k)| self.binomial(ring, n, k))?;
        }
        out.copy_from_slice(&answers);
        Ok(())
    }

    /// Multisets of size k from n kinds.
    #[inline]
    pub fn multichoose(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        // Both are below 2^63, so their sum fits.
        if k == 0 {
            Ok(ring.m.one())
        } else {
            self.binomial(ring, n + k - 1, k)
        }
    }

    /// Each letter in turn chooses its places among those of the letters so far. No count is negative.
    #[inline]
    pub fn multinomial(&mut self, ring: &Ring, counts: &[i64]) -> Result<u32> {
        let m = ring.m;
        let counts = counts.iter().map(|&count| count as u64);
        let total = counts.clone().fold(0, u64::saturating_add);
        if let Some(PrimePowerTables { dense, .. }) = self.prime(ring).filter(|part| part.dense.reaches(total)) {
            return Ok(counts.fold(dense.direct[total as usize], |ways, count| {
                m.mul(ways, dense.inverse[count as usize])
            }));
        }
        at_most("the sum of the counts", total, i64::MAX as u64)?;
        let mut placed = 0;
        let mut ways = m.one();
        for count in counts {
            placed += count;
            ways = m.mul(ways, self.binomial(ring, placed, count)?);
        }
        Ok(ways)
    }

    /// x (x - 1) ... (x - n + 1), which is n! C(x, n). A residue near m stands for a small negative number.
    pub fn falling(&mut self, ring: &Ring, x: u32, n: u64) -> Result<u32> {
        let m = ring.m;
        let top = u64::from(x);
        if n > top {
            return Ok(0);
        }
        if n <= FEW_FACTORS {
            return Ok((0..n as u32).fold(m.one(), |product, i| m.mul(product, x - i)));
        }
        if let Some(PrimePowerTables { dense, .. }) = self.prime(ring).filter(|part| part.dense.reaches(top)) {
            return Ok(m.mul(dense.direct[x as usize], dense.inverse[(top - n) as usize]));
        }
        let mirrored = u64::from(m.get()) - top + n - 1;
        match self.factorial(ring, n)? {
            0 => Ok(0),
            factorial => {
                let choices = self.binomial(ring, top.min(mirrored), n)?;
                Ok(m.negate_if(mirrored < top && n % 2 == 1, m.mul(factorial, choices)))
            }
        }
    }

    /// x (x + 1) ... (x + n - 1).
    pub fn rising(&mut self, ring: &Ring, x: u32, n: u64) -> Result<u32> {
        Ok(ring.m.negate_if(n % 2 == 1, self.falling(ring, ring.m.neg(x), n)?))
    }
}

/// C(n, k) in time linear in min(k, n - k), with no table of this family.
pub fn directly(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    let Some(k) = n.checked_sub(k).map(|rest| rest.min(k)) else {
        return Ok(0);
    };
    let m = ring.m;
    if ring.can_divide_to(k as usize) {
        let [above, below] = [n - k + 1, 1].map(|first| scan::consecutive_product(m, m.reduce(first), k));
        return Ok(m.mul(above, m.inverse(below)));
    }
    Ok(Ratios::binomial_series(n.into(), 1).terms(ring, k as usize + 1)?[k as usize])
}

/// Fills `out` with 0!, 1!, ...
pub fn factorials(m: Modulus, out: &mut [u32]) {
    scan::progression_products(m, out, m.one(), m.one(), m.one());
}
