//! Rows and columns of Stirling numbers. The first kind is unsigned here.

use super::powers::powers;
use super::triangle::Triangle;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::points::{self, Progression};
use crate::poly::{self, Ratios, newton::Basis};
use crate::ring::Ring;
use crate::series;

/// Rows of the first kind up to this n come from the product tree rather than from doubling. Row 200
/// took 3.7, 3.8 and 6.0 us with 16, 64 and 256.
const SHORT_ROW: usize = 64;
const SHORT_ROW_WITHOUT_DIVISION: usize = 1024;
/// Up to this column of the first kind, the recurrence on all the columns before it beats a power of a series.
const FEW_COLUMNS: usize = 24;
const FEW_COLUMNS_WITHOUT_DIVISION: usize = 384;
/// Without division, a column of the second kind beats a row down to this many times k.
const DEEPEST_COLUMN: u64 = 16;

/// Row n is the rising power x (x + 1) ... (x + n - 1), here cut to about `most` terms.
///
/// The rising power of 2h is that of h, times its own shift by h. For 2h - 1, that shift is by h - 1 and lacks the
/// factor x. Without division, it is the last element of a basis, or a product tree.
pub fn first_row(ring: &Ring, n: usize, most: usize) -> Result<Buffer<'_>> {
    let half = n.div_ceil(2);
    if !ring.can_divide_to(half)
        && n > SHORT_ROW_WITHOUT_DIVISION
        && let Some(basis) = Progression::new(ring, 1, n + 1)
    {
        let mut row = ring.shifted(&[1], n, n + 1)?;
        return basis.expand(&mut row).map(|()| row);
    }
    if n <= SHORT_ROW || most <= SHORT_ROW || !ring.can_divide_to(half) {
        return Basis::progression(ring, 0, 1, n)?.product(most);
    }
    // The largest table first, so that it is built once.
    ring.factorials(half)?;
    let low = first_row(ring, half, usize::MAX)?;
    poly::mul(
        ring,
        &low,
        &poly::taylor_shift(ring, &low[n % 2..], n as i64 / 2, most)?,
        most,
    )
}

/// (1 - x)(1 - 2x) ... (1 - kx), which is row k + 1 of the first kind, reversed and signed.
pub fn column_denominator(ring: &Ring, k: usize) -> Result<Buffer<'_>> {
    let mut denominator = ring.reversed(&first_row(ring, k + 1, usize::MAX)?[1..])?;
    slices::alternate(ring.m, &mut denominator, 0);
    Ok(denominator)
}

/// Column k has the exponential generating function (-ln(1 - x))^k / k!. Without division, it is the dot product
/// of each rising power with x^k.
pub fn first_column(ring: &Ring, k: u64, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let k = k.min(len as u64) as usize;
    if k == 0 || k == len {
        return ring.shifted(&[m.one()], k, len);
    }
    let can_divide = ring.can_divide_to(len - 1);
    let few_columns = if can_divide {
        FEW_COLUMNS
    } else {
        FEW_COLUMNS_WITHOUT_DIVISION
    };
    if k < few_columns {
        let mut column = ring.zeros(len)?;
        Triangle::Stirling1.each_row(ring, len, k + 1, &mut |n, row| {
            column[n] = row.get(k).copied().unwrap_or(0)
        })?;
        return Ok(column);
    }
    if !can_divide {
        let mut column = ring.shifted(&[m.one()], k, len)?;
        Basis::progression(ring, 0, 1, len)?.project(&mut column)?;
        return Ok(column);
    }
    let factorials = ring.factorials(len - 1)?;
    let mut log = ring.buffer(len - k)?;
    factorials.reciprocals(m, &mut log, 1);
    let mut power = series::pow_by_equation(ring, &log, k as u32, len - k)?;
    slices::mul(m, &mut power, &factorials.direct[k..]);
    slices::scale(m, &mut power, factorials.inverse[k]);
    ring.shifted(&power, k, len)
}

/// Column k has the generating function x^k / ((1 - x)(1 - 2x) ... (1 - kx)).
pub fn second_column(ring: &Ring, k: u64, len: usize) -> Result<Buffer<'_>> {
    if k >= len as u64 {
        return ring.buffer(0);
    }
    let k = k as usize;
    let terms = series::inv(ring, &column_denominator(ring, k)?, len - k)?;
    ring.shifted(&terms, k, len)
}

/// i^n / i! and (-1)^i / i!, whose product is row n of the second kind.
fn row_factors(ring: &Ring, n: u64, len: usize) -> Result<(Buffer<'_>, Buffer<'_>)> {
    let factorials = ring.factorials(len - 1)?;
    let mut powers = powers(ring, n, len)?;
    slices::mul(ring.m, &mut powers, &factorials.inverse);
    let mut signs = ring.copy(&factorials.inverse, len)?;
    slices::alternate(ring.m, &mut signs, 0);
    Ok((powers, signs))
}

/// Row n of the second kind by inclusion and exclusion, for `len` up to n + 1. Needs `can_divide_to(len - 1)`.
pub fn second_row_by_product(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let (powers, signs) = row_factors(ring, n, len)?;
    poly::mul(ring, &powers, &signs, len)
}

/// The same without division. Row n is x^n in the basis of falling powers, and its first `len` terms depend only on
/// x^n modulo the falling power of `len`.
pub fn second_row_by_basis(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    to_factorial_powers(ring, &power_of_x(ring, n, len)?, -1)
}

/// The coefficients of `a` in falling powers (`step` is -1) or rising powers (1).
pub fn to_factorial_powers<'r>(ring: &'r Ring, a: &[u32], step: i64) -> Result<Buffer<'r>> {
    if let Some(basis) = Progression::new(ring, step, a.len()) {
        let mut terms = ring.copy(a, a.len())?;
        return basis.coordinates(&mut terms).map(|()| terms);
    }
    let mut roots = ring.buffer(a.len())?;
    slices::progression(ring.m, &mut roots, 0, ring.m.reduce_signed(-step));
    points::newton::to_newton(ring, a, &roots, a.len())
}

/// x^n modulo x (x - 1) ... (x - len + 1), by squaring.
fn power_of_x(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let steps = (0..64).find(|&steps| n >> steps < len as u64).unwrap_or(64);
    let mut power = ring.shifted(&[ring.m.one()], (n >> steps) as usize, len)?;
    if steps == 0 {
        return Ok(power);
    }
    // A quotient's terms, from the top down, are those of the dividend over those of the divisor.
    let reversed = column_denominator(ring, len - 1)?;
    let mut inverse = series::inv(ring, &reversed, len)?;
    let divisor = ring.reversed(&reversed)?;
    inverse.reverse();
    for bit in (0..steps).rev() {
        let mut square = ring.zeros(2 * len)?;
        poly::mul_into(ring, &mut square[(n >> bit & 1) as usize..], &power, &power, 0)?;
        let quotient = poly::mul_range(ring, &square[len..], &inverse, len - 1, len)?;
        power[0] = 0;
        poly::mul_into(ring, &mut power[1..], &quotient, &divisor, 0)?;
        slices::sub_from(ring.m, &mut power, &square);
    }
    Ok(power)
}

/// S(n, last), for `last` below n. One term of the row's product is a dot product. Without division, take the cheaper
/// of the row and the column.
pub fn second_entry(ring: &Ring, n: u64, last: usize) -> Result<u32> {
    let k = last as u64;
    debug_assert!(k < n);
    if ring.can_divide_to(last) {
        let (powers, mut signs) = row_factors(ring, n, last + 1)?;
        signs.reverse();
        Ok(slices::dot(ring.m, &powers, &signs))
    } else if n - k < ring.limit().min(DEEPEST_COLUMN * k) {
        let depth = (n - k) as usize;
        Ok(series::inv(ring, &column_denominator(ring, last)?, depth + 1)?[depth])
    } else {
        Ok(second_row_by_basis(ring, n, last + 1)?[last])
    }
}

/// The entry (n, n - d), which for a fixed d is a polynomial in n. Needs `can_divide_to(d + 1)`.
///
/// S(n, n - d) is n (n - 1) ... (n - d + 1) times the term in x^d of ((e^x - 1) / x)^(n - d). And c(n, n - d) is that
/// polynomial at d - n.
pub fn near_diagonal(ring: &Ring, kind: Triangle, n: u64, d: usize) -> Result<u32> {
    let m = ring.m;
    let blocks = if kind == Triangle::Stirling2 {
        m.reduce(n - d as u64)
    } else {
        m.neg(m.reduce(n))
    };
    let factorials = ring.factorials(d + 1)?;
    let power = series::pow_by_equation(ring, &factorials.inverse[1..d + 2], blocks, d + 1)?;
    Ok(m.mul(power[d], scan::consecutive_product(m, m.add(blocks, 1), d as u64)))
}

/// S(n, last), and S(n, 0) + ... + S(n, last), for `last <= n`.
pub fn second_and_row_sum(ring: &Ring, n: u64, last: usize) -> Result<(u32, u32)> {
    let m = ring.m;
    if !ring.can_divide_to(last) {
        let row = second_row_by_basis(ring, n, last + 1)?;
        return Ok((row[last], slices::sum(m, &row)));
    }
    let (mut powers, mut signs) = row_factors(ring, n, last + 1)?;
    powers.reverse();
    let entry = slices::dot(m, &powers, &signs);
    scan::running_sums(m, &mut signs, 1);
    Ok((entry, slices::dot(m, &powers, &signs)))
}

/// The Lah numbers C(n - 1, k - 1) n! / k!, which take rising powers to falling ones.
pub fn lah_row(ring: &Ring, n: usize, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let last = n.min(len - 1);
    if last == 0 {
        return ring.one(usize::from(n == 0));
    }
    let mut row = ring.buffer(last + 1)?;
    let beyond = scan::consecutive_product(m, m.reduce(last as u64 + 1), (n - last) as u64);
    scan::progression_products(m, &mut row, beyond, m.reduce(last as u64), m.neg(m.one()));
    row.reverse();
    row[0] = 0;
    slices::mul(
        m,
        &mut row[1..],
        &Ratios::binomial_series(n as i128 - 1, 1).terms(ring, last)?,
    );
    Ok(row)
}
