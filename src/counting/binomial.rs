//! Single binomial coefficients, under any modulus and for any n.

use super::factorial::{self, CALL_RENT, Part};
use crate::error::{Result, at_most};
use crate::modular::Factorials;
use crate::ring::{LONGEST_TABLE, Ring};

/// C(n, k), which is 0 for k > n.
pub fn binomial(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    let Some((n, k)) = folded(n, k) else { return Ok(0) };
    if ring.is_prime()
        && let table = ring.factorials.table.borrow()
        && n < table.len() as u64
    {
        return Ok(table.binomial(ring.m, n as usize, k as usize));
    }
    if n >= LONGEST_TABLE && ring.factors.iter().any(|power| power.e > 1 && u64::from(power.value) > LONGEST_TABLE) {
        ring.index("min(k, n - k)", k)?;
    }
    let mut out = [0];
    accumulate(ring, &mut out, core::iter::once(Some((n, k))), n, k.saturating_add(CALL_RENT))?;
    Ok(out[0])
}

/// Fills `out` with C(n, k) for each query, or 0 for `None`.
pub fn binomials(
    ring: &Ring,
    out: &mut [u32],
    queries: impl Iterator<Item = Option<(u64, u64)>> + Clone,
) -> Result<()> {
    let queries = queries.map(|query| query.and_then(|(n, k)| folded(n, k)));
    let (largest, rent) = queries.clone().flatten().fold((0, 0), |(largest, rent): (u64, u64), (n, k)| {
        (largest.max(n), rent.saturating_add(k).saturating_add(CALL_RENT))
    });
    if ring.factors.iter().any(|power| u64::from(power.value) > LONGEST_TABLE) {
        at_most("the largest n", largest, LONGEST_TABLE - 1)?;
    }
    let mut sums = ring.copy(&[], out.len())?;
    accumulate(ring, &mut sums, queries, largest, rent)?;
    out.copy_from_slice(&sums);
    Ok(())
}

/// Multisets of size k from n kinds.
pub fn multichoose(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    // Both are below 2^63, so their sum fits.
    if k == 0 { Ok(ring.m.one()) } else { binomial(ring, n + k - 1, k) }
}

/// The same entry in the left half of its row, if it is in the triangle.
fn folded(n: u64, k: u64) -> Option<(u64, u64)> {
    Some((n, k.min(n.checked_sub(k)?)))
}

/// Adds each query's answer to `sums`, a prime power at a time. Doing without tables would cost `rent`.
fn accumulate(
    ring: &Ring,
    sums: &mut [u32],
    queries: impl Iterator<Item = Option<(u64, u64)>> + Clone,
    largest: u64,
    rent: u64,
) -> Result<()> {
    for part in factorial::parts(ring) {
        let table = part.table(largest, rent)?;
        for (sum, query) in sums.iter_mut().zip(queries.clone()) {
            let Some((n, k)) = query else { continue };
            let residue = match &table {
                Some(table) if n < part.power.p.into() => table.binomial(part.q, n as usize, k as usize),
                Some(table) => by_table(part, table, n, k),
                None if part.power.e == 1 => by_digits(part, n, k)?,
                None => by_factors(part, n, k),
            };
            *sum = part.join(*sum, residue);
        }
    }
    Ok(())
}

/// Granville's extension of Lucas's theorem to q = p^e.
///
/// n! is a power of p times the unit factorials of n, n / p, ..., and a unit factorial repeats with period q, up
/// to a sign. The power of p in C(n, k) is the number of carries in k + (n - k).
fn by_table(part: Part<'_>, table: &Factorials, mut n: u64, mut k: u64) -> u32 {
    let (q, p, period) = (part.q, u64::from(part.power.p), u64::from(part.power.value));
    let (mut rest, mut unit, mut carries, mut periods) = (n - k, 1, 0, 0);
    while n != rest {
        let (entry, digit) = (|x: u64| (x % period) as usize, |x: u64| x / p);
        carries += digit(n) - digit(k) - digit(rest);
        if carries >= part.power.e.into() {
            return 0;
        }
        let below = q.mul(table.inverse[entry(k)], table.inverse[entry(rest)]);
        unit = q.mul(unit, q.mul(table.direct[entry(n)], below));
        periods += n / period - k / period - rest / period;
        (n, k, rest) = (digit(n), digit(k), digit(rest));
    }
    // The units modulo q multiply to -1, except modulo 8, 16, 32, ...
    q.negate_if(periods % 2 == 1 && period % 8 != 0, q.mul(unit, q.pow(part.power.p, carries)))
}

/// Lucas's theorem, with each digit's binomial a quotient of rising powers.
fn by_digits(part: Part<'_>, mut n: u64, mut k: u64) -> Result<u32> {
    let (q, p) = (part.q, u64::from(part.power.p));
    let (mut above, mut below) = (1, 1);
    while k > 0 {
        let Some((n_digit, k_digit)) = folded(n % p, k % p) else { return Ok(0) };
        above = q.mul(above, part.rising(q.reduce(n_digit - k_digit + 1), k_digit)?);
        below = q.mul(below, part.rising(1, k_digit)?);
        (n, k) = (n / p, k / p);
    }
    Ok(q.mul(above, q.inverse(below)))
}

/// n (n - 1) ... (n - k + 1) / k!, with the powers of p counted apart.
fn by_factors(part: Part<'_>, n: u64, k: u64) -> u32 {
    let (q, p) = (part.q, u64::from(part.power.p));
    let product = |factors: core::ops::Range<u64>| {
        factors.fold((1, 0), |(unit, mut exponent), predecessor| {
            let mut factor = predecessor + 1;
            while factor % p == 0 {
                (factor, exponent) = (factor / p, exponent + 1);
            }
            (q.mul(unit, q.reduce(factor)), exponent)
        })
    };
    let ((above, gained), (below, lost)) = (product(n - k..n), product(0..k));
    q.mul(q.mul(above, q.inverse(below)), q.pow(part.power.p, gained - lost))
}
