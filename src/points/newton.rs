//! To and from the basis 1, (x - p0), (x - p0)(x - p1), ... After the last point it goes on by powers of x.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::poly::{self, newton::Basis};
use crate::ring::Ring;
use crate::series::{self, division};

/// The coefficients of `a` in a basis of as many factors, given their product backwards.
///
/// Over that product, `a` is the sum of its coefficients over the products of the last few factors. So the dot product
/// of its series in 1 / x with the product of the last k picks out one coefficient.
pub fn coordinates<'r>(
    ring: &'r Ring,
    a: &[u32],
    basis: impl FnOnce() -> Result<Basis<'r>>,
    product: Buffer<'r>,
) -> Result<Buffer<'r>> {
    if a.is_empty() {
        return ring.buffer(0);
    }
    let mut terms = series::div(ring, &ring.reversed(a)?, &product, a.len())?;
    drop(product);
    basis()?.reversed().project(&mut terms)?;
    terms.reverse();
    Ok(terms)
}

/// The first `len` coefficients of `a`, or more. Those after the last point are its quotient by all the factors.
pub fn to_newton<'r>(ring: &'r Ring, a: &[u32], points: &[u32], len: usize) -> Result<Buffer<'r>> {
    let points = head(points, a.len().min(len));
    let basis = Basis::with_roots(ring, points)?;
    let mut product = basis.product(usize::MAX)?;
    let (high, low) = division::divide(ring, a, &product)?;
    product.reverse();
    let low = coordinates(ring, &low, || Ok(basis), product)?;
    let mut terms = ring.copy(&low, a.len())?;
    terms[low.len()..].copy_from_slice(&high);
    Ok(terms)
}

pub fn from_newton<'r>(ring: &'r Ring, a: &[u32], points: &[u32]) -> Result<Buffer<'r>> {
    let (points, mut terms) = (head(points, a.len()), ring.copy(a, a.len().min(points.len()))?);
    let (basis, high) = (Basis::with_roots(ring, points)?, &a[points.len()..]);
    if high.is_empty() {
        return basis.expand(&mut terms).map(|()| terms);
    }
    let mut sum = poly::mul(ring, &basis.expand_with_product(&mut terms, usize::MAX)?, high, usize::MAX)?;
    slices::add(ring.m, &mut sum, &terms);
    Ok(sum)
}
