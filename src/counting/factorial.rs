//! Factorials, and rising powers of any length.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::primes::{self, PrimePower};
use crate::modular::{Factorials, Modulus, scan, slices};
use crate::poly;
use crate::ring::{self, LONGEST_TABLE, Ring};
use core::cell::Ref;

/// From this many factors on, shifting sample points beats multiplying them all: at 2^17 it took 8 us
/// against 31, and its time goes with the square root.
const SUBLINEAR_FROM: u64 = 1 << 15;
/// What a call without a table costs besides its factors, in entries of a table: chiefly one inversion.
pub const CALL_RENT: u64 = 64;

/// One prime power of the modulus. Results modulo each are joined by the Chinese remainder theorem.
#[derive(Clone, Copy)]
pub struct Part<'r> {
    ring: &'r Ring,
    index: usize,
    pub power: PrimePower,
    pub q: Modulus,
}

pub fn parts(ring: &Ring) -> impl Iterator<Item = Part<'_>> {
    ring.factors.iter().enumerate().map(move |(index, &power)| {
        let q = if ring.factors.len() == 1 { ring.m } else { Modulus::new(power.value, ring.m.backend()) };
        Part { ring, index, power, q }
    })
}

impl<'r> Part<'r> {
    /// Adds a residue modulo this part to a sum over the parts.
    pub fn join(self, sum: u32, residue: u32) -> u32 {
        self.ring.m.mul_add(self.power.weight, residue, sum)
    }

    /// The table that serves arguments up to `n`, if it exists or is now worth its price.
    pub fn table(self, n: u64, rent: u64) -> Result<Option<Ref<'r, Factorials>>> {
        let (ring, q) = (self.ring, u64::from(self.power.value));
        let rented = if ring.is_prime() { &ring.factorials } else { &ring.unit_factorials[self.index] };
        let last = n.min(q - 1);
        let exists = last < rented.table.borrow().len() as u64;
        if exists || last < LONGEST_TABLE && rented.worth_buying(rent, last) {
            ring::grown(&rented.table, self.q, last as usize, self.power.p.into(), q).map(Some)
        } else {
            Ok(None)
        }
    }

    /// x (x + 1) ... (x + n - 1), for a reduced `x`.
    pub fn rising(self, x: u32, n: u64) -> Result<u32> {
        let PrimePower { p, e, .. } = self.power;
        // Every p consecutive integers hold a multiple of p.
        if n >= u64::from(p) * u64::from(e) {
            Ok(0)
        } else if n < SUBLINEAR_FROM || e > 1 {
            Ok(scan::consecutive_product(self.q, x, n))
        } else if self.ring.is_prime() {
            by_samples(self.ring, x, n)
        } else {
            by_samples(&Ring::new(self.q), x, n)
        }
    }

    /// n! is p^v times the unit factorials of n, n / p, n / p^2, ...
    fn factorial(self, n: u64) -> Result<u32> {
        let (q, p) = (self.q, u64::from(self.power.p));
        let table = if n < p * u64::from(self.power.e) { self.table(n, n / 16 + CALL_RENT)? } else { None };
        let Some(table) = table else { return self.rising(1, n) };
        let quotients = core::iter::successors(Some(n), |&n| (n >= p).then(|| n / p));
        let primes = q.pow(self.power.p, primes::factorial_valuation(n, p));
        Ok(quotients.fold(primes, |product, n| q.mul(product, table.direct[n as usize])))
    }
}

pub fn factorial(ring: &Ring, n: u64) -> Result<u32> {
    parts(ring).try_fold(0, |sum, part| Ok(part.join(sum, part.factorial(n)?)))
}

/// x (x + 1) ... (x + n - 1).
pub fn rising(ring: &Ring, x: u32, n: u64) -> Result<u32> {
    parts(ring).try_fold(0, |sum, part| Ok(part.join(sum, part.rising(part.q.reduce(x.into()), n)?)))
}

/// x (x - 1) ... (x - n + 1).
pub fn falling(ring: &Ring, x: u32, n: u64) -> Result<u32> {
    Ok(ring.m.negate_if(n % 2 == 1, rising(ring, ring.m.neg(x), n)?))
}

/// Fills `out` with 0!, 1!, ...
pub fn factorials(ring: &Ring, out: &mut [u32]) {
    scan::progression_products(ring.m, out, ring.m.one(), ring.m.one(), ring.m.one());
}

/// The rising power modulo a prime above `n`, in O(sqrt(n) log n).
///
/// Let f_d(i) be the product of the i-th run of d factors. It is a polynomial in i of degree d, and f_2d(i) is
/// f_d(2i) f_d(2i + 1). So double d, keeping the values at 0 ..= d, until sqrt(n) runs cover the range.
fn by_samples(ring: &Ring, x: u32, n: u64) -> Result<u32> {
    let m = ring.m;
    let mut samples = ring.copy(&[x, m.add(x, 1)], 2)?;
    let mut d = 1;
    while 8 * d * d <= n {
        let mut values = extrapolate(ring, &samples, 4 * d as usize + 2)?;
        d *= 2;
        for i in 0..=d as usize {
            values[i] = m.mul(values[2 * i], values[2 * i + 1]);
        }
        values.truncate(d as usize + 1);
        samples = values;
    }
    let rest = scan::consecutive_product(m, m.reduce(u64::from(x) + n / d * d), n % d);
    Ok(scan::running_products(m, &mut extrapolate(ring, &samples, (n / d) as usize)?, rest))
}

/// The values at 0 .. len of the polynomial of degree d whose values at 0 ..= d are `samples`, for `len > d`.
///
/// By Lagrange, f(t) = t! / (t - d - 1)! times the sum of w(i) / (t - i), with w(i) = ±f(i) / (i! (d - i)!).
fn extrapolate<'r>(ring: &'r Ring, samples: &[u32], len: usize) -> Result<Buffer<'r>> {
    let (m, d, factorials) = (ring.m, samples.len() - 1, ring.factorials(len - 1)?);
    let mut weights = ring.reversed(&factorials.inverse[..=d])?;
    slices::mul(m, &mut weights, &factorials.inverse);
    slices::mul(m, &mut weights, samples);
    slices::alternate(m, &mut weights, d as u64);
    let mut reciprocals = ring.buffer(len - 1)?;
    factorials.reciprocals(m, &mut reciprocals, 1);

    let mut values = ring.copy(samples, len)?;
    let new = &mut values[d + 1..];
    poly::mul_into(ring, new, &weights, &reciprocals, d)?;
    slices::mul(m, new, &factorials.direct[d + 1..]);
    slices::mul(m, new, &factorials.inverse);
    Ok(values)
}
