//! Binomials and factorials modulo one prime power q = p^e of the modulus.

use super::caches::{CALL_COST, SkiRental};
use super::large_factorials::{Fraction, RUN_WEIGHT, Samples};
use crate::error::Result;
use crate::memory::Block;
use crate::modular::primes::PrimePower;
use crate::modular::{Factorials, LONGEST_TABLE, Modulus, scan, slices};
use crate::ring::Ring;

/// A table of every so many factorials is quicker to build and more likely to be in cache. A million single
/// binomials with n below 10^7 took 145, 98 and 63 ms with strides of 1, 4 and 8.
const SPARSE_STRIDE: usize = 8;
/// From this row on, a table of every factorial outgrows the cache.
const SPARSE_FROM: u64 = 1 << 21;
/// Up to this q, a table of factorials covers a whole period.
const LONGEST_PERIOD: u32 = 1 << 16;
/// What a table costs beyond a nanosecond for each entry.
const TABLE_COST: u64 = 4 * CALL_COST;
/// What each factor of `unit_by_factors` costs.
const UNIT_FACTOR_COST: u64 = 16;

pub struct PrimePowerTables {
    power: PrimePower,
    p: Modulus,
    q: Modulus,
    /// Where a table of factorials ends: q, or a power of p whose square is 0 modulo q.
    period: Modulus,
    /// Without the multiples of p.
    pub dense: Factorials,
    /// The sums of the reciprocals of those factors, where the period is less than q.
    harmonic: Block,
    pub sparse: Factorials<SPARSE_STRIDE>,
    paid: SkiRental,
    samples: Samples,
}

impl PrimePowerTables {
    pub fn new(m: Modulus, power: PrimePower) -> Self {
        let period = if power.value <= LONGEST_PERIOD {
            power.value
        } else {
            power.p.pow(power.e.div_ceil(2))
        };
        let [p, q, period] = [power.p, power.value, period].map(|x| Modulus::new(x, m.backend()));
        Self {
            power,
            p,
            q,
            period,
            dense: Factorials::default(),
            harmonic: Block::default(),
            sparse: Factorials::default(),
            paid: SkiRental::default(),
            samples: Samples::default(),
        }
    }

    /// Adds a residue modulo q to a sum over the parts, by the CRT.
    pub fn add_by_crt(&self, m: Modulus, sum: u32, residue: u32) -> u32 {
        m.mul_add(self.power.weight, residue, sum)
    }

    /// Of `factorial`.
    pub fn factorial_cost(&self, n: u64) -> u64 {
        self.samples.cost(n.min(self.last_factorial()))
    }

    /// Every p consecutive integers hold a multiple of p, so later factorials are 0.
    fn last_factorial(&self) -> u64 {
        u64::from(self.power.p) * u64::from(self.power.e) - 1
    }

    pub fn factorial(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        if n > self.last_factorial() {
            Ok(0)
        } else if self.power.e > 1 {
            Ok(scan::consecutive_product(self.q, 1, n))
        } else {
            Ok(self.samples.rising(ring, self.p, 1, n)?.value(self.p))
        }
    }

    /// Builds a table that reaches row n, which is below the period, once the calls without it have cost as much.
    pub fn build_if_due(&mut self, n: u64, cost_without: u64) -> Result<()> {
        let q = self.q;
        let p = u64::from(self.power.p);
        let period = u64::from(self.period.get());
        let last = n.div_ceil(SPARSE_STRIDE as u64);
        let most = p.min(LONGEST_TABLE + 1).div_ceil(SPARSE_STRIDE as u64);
        if self.power.e == 1 && n >= SPARSE_FROM && last < most {
            if !self.sparse.reaches(n) && self.paid.is_due(cost_without, n) {
                self.sparse = self.sparse.extended(q, last as usize, p, most)?;
            }
        } else if n < LONGEST_TABLE && !self.dense.reaches(n) && self.paid.is_due(cost_without, n + TABLE_COST) {
            let dense = self.dense.extended(q, n as usize, p, period)?;
            if period < q.get().into() {
                let mut harmonic = Block::new(dense.len())?;
                dense.reciprocals(q, &mut harmonic[1..], 1);
                for skipped in harmonic.iter_mut().step_by(p as usize) {
                    *skipped = 0;
                }
                scan::running_sums(q, &mut harmonic, 1);
                self.harmonic = harmonic;
            }
            self.dense = dense;
        }
        Ok(())
    }

    /// C(n, k), for k up to n / 2.
    pub fn binomial(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        debug_assert!(k <= n / 2);
        // n, k and n - k over 1, p, p^2, ..., up to where k is used up and nothing carries.
        let p = self.p;
        let places = core::iter::successors(Some([n, k, n - k]), move |above| Some(above.map(|x| p.divide(x).0)));
        let places = places.take_while(|[n, _, rest]| n != rest);
        // By Kummer's theorem the power of p is the number of carries in k + (n - k), so most binomials of huge arguments are 0.
        let add_carry = |carries: u64, [n, k, rest]: [u64; 3]| {
            Some(carries + (n - k - rest)).filter(|&sum| sum < self.power.e.into())
        };
        let Some(carries) = places.clone().try_fold(0, add_carry) else {
            return Ok(0);
        };
        if self.power.e == 1 {
            return self.by_digits(ring, places);
        }
        let last = n.min(u64::from(self.period.get()) - 1);
        self.build_if_due(last, k.saturating_mul(UNIT_FACTOR_COST).saturating_add(CALL_COST))?;
        let unit = if self.dense.reaches(last) {
            self.unit_by_table(places)
        } else {
            self.unit_by_factors(n, k)
        };
        Ok(self.q.mul(unit, self.q.pow(p.get(), carries)))
    }

    /// Lucas's theorem: the product of the binomials of the digits.
    fn by_digits(&mut self, ring: &Ring, places: impl Iterator<Item = [u64; 3]>) -> Result<u32> {
        let p = self.p;
        let mut product = Fraction(1, 1);
        for [n, k, rest] in places.map(|place| place.map(|x| u64::from(p.reduce(x)))) {
            let k = k.min(rest);
            if k > 0 && !self.dense.reaches(n) {
                self.build_if_due(n, RUN_WEIGHT * self.samples.cost(k) + CALL_COST)?;
            }
            if self.dense.reaches(n) {
                product.0 = p.mul(product.0, self.dense.binomial(p, n as usize, k as usize));
            } else if self.sparse.reaches(n) {
                product.0 = p.mul(product.0, self.sparse.binomial(p, n as usize, k as usize));
            } else if k > 0 {
                let above = self.samples.rising(ring, p, n - k + 1, k)?;
                let below = self.samples.rising(ring, p, 1, k)?;
                product = product.over(p, below.over(p, above));
            }
        }
        Ok(product.value(p))
    }

    /// Granville's extension of it. But for powers of p, n! is the product of the unit factorials of n, n / p, ...
    ///
    /// The units from t + 1 to t + s, where the period r divides t, multiply to those up to s times 1 + t H(s), with
    /// H(s) the sum of their reciprocals, since t^2 is 0. And r divides H(r), so all whole periods are alike.
    fn unit_by_table(&self, places: impl Iterator<Item = [u64; 3]>) -> u32 {
        let q = self.q;
        let table = &self.dense;
        let mut unit = 1;
        let mut periods = 0;
        let mut correction = 1;
        for place in places {
            let [n, k, rest] = place.map(|x| self.period.divide(x));
            let below = q.mul(table.inverse[k.1 as usize], table.inverse[rest.1 as usize]);
            unit = q.mul(unit, q.mul(table.direct[n.1 as usize], below));
            periods += n.0 - k.0 - rest.0;
            if !self.harmonic.is_empty() {
                let term = |(whole, s): (u64, u32)| {
                    q.mul(
                        q.reduce(whole * u64::from(self.period.get())),
                        self.harmonic[s as usize],
                    )
                };
                correction = q.sub(q.add(correction, term(n)), q.add(term(k), term(rest)));
            }
        }
        let whole_period = slices::tail(&table.direct, self.period.get() as usize - 1)
            .first()
            .copied()
            .unwrap_or(1);
        q.mul(q.mul(unit, correction), q.pow(whole_period, periods))
    }

    /// n (n - 1) ... (n - k + 1) / k!, without its powers of p.
    fn unit_by_factors(&self, n: u64, k: u64) -> u32 {
        let q = self.q;
        let times = |unit: u32, mut factor: u64| {
            while let (quotient, 0) = self.p.divide(factor) {
                factor = quotient;
            }
            q.mul(unit, q.reduce(factor))
        };
        Fraction((n - k + 1..=n).fold(1, times), (1..=k).fold(1, times)).value(q)
    }
}
