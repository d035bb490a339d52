//! Composition, power projection and reversion, by Kinoshita-Li: "Power series composition in near-linear time".
//!
//! The powers of b are the rows of 1 / (1 - y b(x)). Each of Graeffe's steps halves the terms in x that matter and
//! doubles the degree in y, so the size stays. A projection takes those steps, and a composition their transposes.

use super::div::div;
use super::graeffe::{Bivariate, Step, spaced};
use super::pow::pow_by_equation;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ntt::MIN_SIZE;
use crate::poly;
use crate::ring::Ring;

/// Horner's rule wins while it takes at most this many products.
const FEW_PRODUCTS: usize = 16;

/// A denominator that is 1 where y is 0, and also where x is. It is known modulo x^width and y^most.
struct Denominator<'r> {
    ring: &'r Ring,
    /// `height + 1` rows.
    q: Buffer<'r>,
    width: usize,
    height: usize,
    most: usize,
}

impl<'r> Denominator<'r> {
    /// 1 - y (b - b(0)), for `len` terms of the first `powers` powers.
    fn first(ring: &'r Ring, b: &[u32], len: usize, powers: usize) -> Result<Self> {
        let width = len.next_power_of_two().max(MIN_SIZE / 2);
        let mut q = ring.one(2 * width)?;
        slices::sub(ring.m, &mut q[width + 1..], tail(b, 1));
        Ok(Self {
            ring,
            q,
            width,
            height: 1,
            most: powers.next_power_of_two(),
        })
    }

    fn step(&self) -> Result<Step<'r, '_>> {
        Step::new(
            self.ring,
            Bivariate {
                terms: &self.q,
                width: self.width,
            },
            self.size(),
        )
    }

    fn size(&self) -> usize {
        2 * self.height * self.width
    }

    fn next_height(&self) -> usize {
        self.most.min(2 * self.height)
    }

    /// The lower half of each of the first `rows` rows of a product.
    fn narrowed(&self, product: &[u32], rows: usize) -> Result<Buffer<'r>> {
        let half = self.width / 2;
        let mut out = self.ring.buffer(rows * self.width / 2)?;
        for (i, out) in out.iter_mut().enumerate() {
            *out = product[spaced(i, half) & (product.len() - 1)];
        }
        Ok(out)
    }

    fn next(&self, step: &mut Step<'r, '_>) -> Result<Self> {
        let m = self.ring.m;
        let width = self.width / 2;
        let height = self.next_height();
        let mut q = self.narrowed(&step.denominator(self.size())?, height + 1)?;
        // The top row has wrapped around onto the first, which is 1.
        slices::assign(&mut q[..width], &[m.one()]);
        q[height * width] = 0;
        Ok(Self {
            ring: self.ring,
            q,
            width,
            height,
            most: self.most,
        })
    }

    /// The terms in y^0, y^-1, ... of a(1 / y) / Q, as `height` rows, last first.
    fn composed(&self, a: &[u32]) -> Result<Buffer<'r>> {
        let ring = self.ring;
        let half = self.width / 2;
        let len = self.height * self.width;
        if self.width == 1 {
            return ring.reversed(&ring.copy(a, self.height)?);
        }
        let next = self.next(&mut self.step()?)?;
        let inner = next.composed(a)?;
        let mut spread = ring.zeros(next.height * self.width)?;
        for (i, &term) in inner.iter().enumerate() {
            spread[spaced(i, half)] = term;
        }
        drop((next, inner));
        let [even, odd] = self.step()?.back(&spread, spread.len() - len, len)?;
        let mut out = ring.buffer(len)?;
        for (i, pair) in out.as_chunks_mut().0.iter_mut().enumerate() {
            *pair = [even[spaced(i, half)], odd[spaced(i, half)]];
        }
        Ok(out)
    }
}

/// How many powers of b - b(0) have a term below x^len.
fn powers_below(b: &[u32], len: usize) -> usize {
    tail(b, 1)
        .iter()
        .position(|&term| term != 0)
        .map_or(1, |zeros| len.div_ceil(zeros + 1))
}

/// a(b(x)), cut to at most `len` terms.
pub fn compose<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let a = slices::trimmed(a);
    let b = slices::trimmed(head(b, len));
    let constant = b.first().copied().unwrap_or(0);
    let powers = a.len().min(powers_below(b, len));
    let mut a = if constant == 0 {
        ring.copy(a, powers)?
    } else {
        poly::taylor_shift(ring, a, constant.into(), powers)?
    };
    a.truncate(powers);
    if let [_, slope] = *b {
        return ring.termwise(&a, &ring.geometric(m.one(), slope, powers)?);
    }
    if powers <= FEW_PRODUCTS {
        let mut sum = ring.buffer(0)?;
        for &term in a.iter().rev() {
            let product = poly::mul(ring, &sum, tail(b, 1), len - 1)?;
            sum = ring.shifted(&product, 1, len.min(sum.len() + b.len() + 1))?;
            sum[0] = term;
        }
        return Ok(sum);
    }
    let len = (powers - 1).saturating_mul(b.len() - 1).min(len - 1) + 1;
    let mut composed = Denominator::first(ring, b, len, powers)?.composed(&a)?;
    composed.truncate(len);
    Ok(composed)
}

/// The terms in x^n of a, a b, a b^2, ..., cut to at most `len` of them.
pub fn power_projection<'r>(ring: &'r Ring, a: &[u32], b: &[u32], n: usize, len: usize) -> Result<Buffer<'r>> {
    let a = head(a, n + 1);
    let b = head(b, n + 1);
    let powers = len.min(powers_below(b, n + 1));
    let mut level = Denominator::first(ring, b, n + 1, powers)?;
    // Moved to the end of its row, the wanted term is odd at every step.
    let mut p = ring.shifted(a, level.width - 1 - n, level.width)?;
    while level.width > 1 {
        let mut step = level.step()?;
        let product = step.numerator(
            Bivariate {
                terms: &p,
                width: level.width,
            },
            1,
            level.size(),
        )?;
        p = level.narrowed(&product, level.next_height())?;
        drop(product);
        let next = level.next(&mut step)?;
        drop(step);
        level = next;
    }
    p.truncate(powers);
    match b.first() {
        Some(&constant @ 1..) => poly::binomial_transform(ring, &p, constant.into(), len),
        _ => Ok(p),
    }
}

/// The series g with g(0) = 0 and a(g(x)) = x, where `a[0]` is 0 and `unit` is the inverse of `a[1]`.
///
/// By Lagrange inversion, the term in x^n of a^i is i / n times that in x^(n - i) of (x / g)^n.
pub fn revert<'r>(ring: &'r Ring, a: &[u32], unit: u32, len: usize) -> Result<Buffer<'r>> {
    debug_assert!(a.first().is_none_or(|&constant| constant == 0));
    let m = ring.m;
    let n = len - 1;
    if len <= 2 || slices::trimmed(head(a, len)).len() <= 2 {
        return ring.copy(&[0, unit], len);
    }
    if !ring.can_divide_to(n) {
        return revert_by_newton(ring, a, unit, len);
    }
    let projection = power_projection(ring, &[1], a, n, len)?;
    let mut power = ring.buffer(n)?;
    ring.factorials(n)?.reciprocals(m, &mut power, 1);
    slices::mul(m, &mut power, &projection[1..]);
    power.reverse();
    let mut root = pow_by_equation(ring, &power, m.neg(m.inverse(n as u32)), n)?;
    slices::scale(m, &mut root, unit);
    ring.shifted(&root, 1, len)
}

/// Newton's step takes (a(g) - x) / a'(g) from g, and a'(g) is the derivative of a(g) over that of g.
fn revert_by_newton<'r>(ring: &'r Ring, a: &[u32], unit: u32, len: usize) -> Result<Buffer<'r>> {
    if len <= 2 {
        return ring.copy(&[0, unit], len);
    }
    let m = ring.m;
    let known = len.div_ceil(2);
    let g = revert_by_newton(ring, a, unit, known)?;
    let composed = ring.copy(&compose(ring, a, &g, len)?, len)?;
    let derivative = |f: &[u32]| {
        let mut terms = ring.buffer(known.min(f.len() - 1))?;
        slices::times_indices(m, &mut terms, &f[1..], 1);
        Ok::<_, crate::error::Error>(terms)
    };
    let error = poly::mul(ring, &composed[known..], &derivative(&g)?, len - known)?;
    let mut better = ring.copy(&g, len)?;
    slices::sub(
        m,
        &mut better[known..],
        &div(ring, &error, &derivative(&composed)?, len - known)?,
    );
    Ok(better)
}
