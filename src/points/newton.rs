//! To and from the basis 1, (x - p0), (x - p0)(x - p1), ... After the last point it goes on by powers of x.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::poly::{self, newton::Basis};
use crate::ring::Ring;
use crate::series::{self, remainder};

/// The first `len` coefficients of `a`, or more. Those after the last point are its quotient by all the factors.
///
/// Over their product, the remainder is the sum of its coefficients over the products of the last few factors. So the
/// dot product of its series in 1 / x with the product of the last k picks out one coefficient.
pub fn to_newton<'r>(ring: &'r Ring, a: &[u32], points: &[u32], len: usize) -> Result<Buffer<'r>> {
    let points = head(points, a.len().min(len));
    let basis = Basis::with_roots(ring, points)?;
    let mut product = basis.product(usize::MAX)?;
    let (high, mut low) = remainder::divide(ring, a, &product)?;
    product.reverse();
    let mut terms = ring.shifted(&high, low.len(), a.len())?;
    if !low.is_empty() {
        low.reverse();
        terms[..low.len()].copy_from_slice(&series::div(ring, &low, &product, low.len())?);
        drop((high, low, product));
        basis.reversed().project(&mut terms[..points.len()])?;
        terms[..points.len()].reverse();
    }
    Ok(terms)
}

pub fn from_newton<'r>(ring: &'r Ring, a: &[u32], points: &[u32]) -> Result<Buffer<'r>> {
    let mut terms = ring.copy(a, a.len().min(points.len()))?;
    let points = head(points, a.len());
    let basis = Basis::with_roots(ring, points)?;
    let high = &a[points.len()..];
    if high.is_empty() {
        return basis.expand(&mut terms).map(|()| terms);
    }
    let mut sum = poly::mul(
        ring,
        &basis.expand_with_product(&mut terms, usize::MAX)?,
        high,
        usize::MAX,
    )?;
    slices::add(ring.m, &mut sum, &terms);
    Ok(sum)
}
