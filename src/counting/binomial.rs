//! Single binomial coefficients, under any modulus and for any n.

use super::factorial::{self, CALL_RENT, Part};
use crate::error::{Result, at_most};
use crate::modular::{Factorials, Modulus};
use crate::ring::{self, LONGEST_TABLE, Ring, SPARSE_STRIDE};
use core::cell::Ref;

/// From this row on, a table of every factorial outgrows the cache.
const SPARSE_FROM: u64 = 1 << 21;

/// C(n, k), which is 0 for k > n.
pub fn binomial(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    let Some((n, k)) = folded(n, k) else { return Ok(0) };
    if ring.is_prime() {
        let (dense, sparse) = (ring.factorials.table.borrow(), ring.sparse_factorials.table.borrow());
        if dense.reaches(n) {
            return Ok(dense.binomial(ring.m, n as usize, k as usize));
        } else if sparse.reaches(n) {
            return Ok(sparse.binomial(ring.m, n as usize, k as usize));
        }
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

/// Adds each query's answer to `sums`, which start at zero, a prime power at a time. Doing without tables would cost
/// `rent`.
fn accumulate(
    ring: &Ring,
    sums: &mut [u32],
    queries: impl Iterator<Item = Option<(u64, u64)>> + Clone,
    largest: u64,
    rent: u64,
) -> Result<()> {
    if let Some(table) = sparse_table(ring, largest, rent)? {
        table.binomials(ring.m, sums, queries);
        return Ok(());
    }
    for part in factorial::parts(ring) {
        let (table, p) = (part.table(largest, rent)?, Modulus::new(part.power.p, ring.m.backend()));
        for (sum, query) in sums.iter_mut().zip(queries.clone()) {
            let Some((n, k)) = query else { continue };
            let residue = match &table {
                Some(table) if n < part.power.p.into() => table.binomial(part.q, n as usize, k as usize),
                Some(table) => by_table(part, p, table, n, k),
                None if part.power.e == 1 => by_digits(part, n, k)?,
                None => by_factors(part, n, k),
            };
            *sum = part.join(*sum, residue);
        }
    }
    Ok(())
}

/// The sparse table that reaches row n, if that row is long, below a prime modulus, and now worth the table's price.
fn sparse_table(ring: &Ring, n: u64, rent: u64) -> Result<Option<Ref<'_, Factorials<SPARSE_STRIDE>>>> {
    let (rented, p) = (&ring.sparse_factorials, ring.least_prime());
    let (last, most) = (n.div_ceil(SPARSE_STRIDE as u64), p.min(LONGEST_TABLE + 1).div_ceil(SPARSE_STRIDE as u64));
    let suits = ring.is_prime() && n >= SPARSE_FROM && last < most;
    if suits && (rented.table.borrow().reaches(n) || rented.worth_buying(rent, last)) {
        ring::grown(&rented.table, ring.m, last as usize, p, most).map(Some)
    } else {
        Ok(None)
    }
}

/// Granville's extension of Lucas's theorem to q = p^e.
///
/// n! is a power of p times the unit factorials of n, n / p, ..., and a unit factorial repeats with period q, up
/// to a sign. The power of p in C(n, k) is the number of carries in k + (n - k).
fn by_table(part: Part<'_>, p: Modulus, table: &Factorials, n: u64, k: u64) -> u32 {
    // Up to the place where k is used up and nothing carries: from there on, n and n - k cancel.
    let places = core::iter::successors(Some([n, k, n - k]), |above| Some(above.map(|x| p.divide(x).0)));
    let (q, places) = (part.q, places.take_while(|[n, _, rest]| n != rest));

    // Most binomials of huge arguments are 0, which the carries alone show.
    let add_carry =
        |carries: u64, [n, k, rest]: [u64; 3]| Some(carries + (n - k - rest)).filter(|&sum| sum < part.power.e.into());
    let Some(carries) = places.clone().try_fold(0, add_carry) else { return 0 };

    let (mut unit, mut periods) = (q.pow(p.get(), carries), 0);
    for place in places {
        let [n, k, rest] = place.map(|x| q.divide(x));
        let below = q.mul(table.inverse[k.1 as usize], table.inverse[rest.1 as usize]);
        unit = q.mul(unit, q.mul(table.direct[n.1 as usize], below));
        periods += n.0 - k.0 - rest.0;
    }
    // The units modulo q multiply to -1, except modulo 8, 16, 32, ...
    q.negate_if(periods % 2 == 1 && !q.get().is_multiple_of(8), unit)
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
