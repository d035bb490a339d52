//! Evaluation and interpolation.

use super::{Context, MOST_POINTS, matches, up_to};
use crate::error::{Cause, Result};
use crate::memory::Buffer;
use crate::modular::slices::head;
use crate::points::{self, geometric, newton};
use crate::ring::Ring;

impl Context {
    /// `a(points[0])`, `a(points[1])`, ... Points may repeat.
    pub fn poly_evaluate(&mut self, out: &mut [u32], a: &[u32], points: &[u32]) -> Result<()> {
        let inputs = [("a", a), ("points", points)];
        self.fill(out, &inputs, up_to(MOST_POINTS, &inputs), |ring, len, ()| {
            points::evaluate(ring, a, head(points, len))
        })
    }

    /// The polynomial of least degree that takes `values` at as many `points`. Divides by their differences.
    pub fn poly_interpolate(&mut self, out: &mut [u32], points: &[u32], values: &[u32]) -> Result<()> {
        let inputs = [("points", points), ("values", values)];
        let checked = matches("the length of values", values.len() as u64, "the length of points", points.len());
        self.fill(out, &inputs, checked.and(up_to(MOST_POINTS, &inputs)), |ring, _, ()| {
            distinct(ring, points::interpolate(ring, points, values)?)
        })
    }

    /// a(c), a(c r), a(c r^2), ..., for any c and r.
    pub fn poly_evaluate_geometric(&mut self, out: &mut [u32], a: &[u32], c: i64, r: i64) -> Result<()> {
        self.fill(out, &[("a", a)], up_to(MOST_POINTS, &[("a", a)]), |ring, len, ()| {
            geometric::evaluate(ring, a, ring.m.reduce_signed(c), ring.m.reduce_signed(r), len)
        })
    }

    /// The polynomial of least degree that takes `values` at c, c r, c r^2, ... Divides by their differences.
    pub fn poly_interpolate_geometric(&mut self, out: &mut [u32], values: &[u32], c: i64, r: i64) -> Result<()> {
        let inputs = [("values", values)];
        self.fill(out, &inputs, up_to(MOST_POINTS, &inputs), |ring, _, ()| {
            distinct(ring, geometric::interpolate(ring, values, ring.m.reduce_signed(c), ring.m.reduce_signed(r))?)
        })
    }

    /// From a polynomial's `values` at 0, 1, ... to its values at c, c + 1, ...
    pub fn poly_extrapolate(&mut self, out: &mut [u32], values: &[u32], c: i64) -> Result<()> {
        self.fill(out, &[("values", values)], self.whole(values), |ring, len, values| {
            points::extrapolate(ring, values, c, len)
        })
    }

    /// The same polynomial in the basis 1, (x - p0), (x - p0)(x - p1), ... Missing points are 0.
    pub fn poly_to_newton(&mut self, out: &mut [u32], a: &[u32], points: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("points", points)], self.whole(a), |ring, len, a| {
            newton::to_newton(ring, a, points, len)
        })
    }

    /// The ordinary coefficients of a polynomial given in that basis.
    pub fn poly_from_newton(&mut self, out: &mut [u32], a: &[u32], points: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("points", points)], self.whole(a), |ring, _, a| {
            newton::from_newton(ring, a, points)
        })
    }
}

fn distinct<'r>(ring: &Ring, polynomial: Option<Buffer<'r>>) -> Result<Buffer<'r>> {
    polynomial.map_or_else(|| Cause::Collision { modulus: ring.m.get() }.fail(), Ok)
}
