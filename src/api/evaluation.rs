//! Evaluation and interpolation.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.poly_evaluate(&[1, 0, 1], &[2, 3])?, [5, 10]);
//! assert_eq!(c.poly_interpolate(&[0, 1, 2], &[1, 2, 5])?, [1, 0, 1]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, MOST_POINTS, Scalar, Signed, matches, up_to};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::error::{Cause, Result};
use crate::modular::slices::head;
use crate::points::{self, chirp_z, newton};
use crate::ring::Ring;

/// # Evaluation and interpolation
impl Context {
    /// Multipoint evaluation: `a(points[0])`, `a(points[1])`, ... Points may repeat.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(T log^2 t), where T is the longer input and t the shorter.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(points)), bytes_per_term(512))]
    #[cfg_attr(bindings, length_matters(points))]
    pub fn poly_evaluate(&mut self, out: &mut [u32], a: &[u32], points: &[u32]) -> Result<()> {
        let inputs = [("a", a), ("points", points)];
        self.fill(out, &inputs, up_to(MOST_POINTS, &inputs), |ring, len, ()| {
            points::evaluate(ring, a, head(points, len))
        })
    }

    /// The polynomial of degree below `values.len()` that takes these `values` at these `points`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(T log^2 T) for T points.
    ///
    /// # Errors
    /// [`Domain`] unless the two are equally long. [`NotInvertible`] unless the difference of any two points has an
    /// inverse. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer(points, values)), bytes_per_term(512))]
    #[cfg_attr(bindings, length_matters(points, values))]
    #[cfg_attr(bindings, sample(points, distinct()))]
    pub fn poly_interpolate(&mut self, out: &mut [u32], points: &[u32], values: &[u32]) -> Result<()> {
        let inputs = [("points", points), ("values", values)];
        let checked = matches(
            "the length of values",
            values.len() as u64,
            "the length of points",
            points.len(),
        );
        self.fill(out, &inputs, checked.and(up_to(MOST_POINTS, &inputs)), |ring, _, ()| {
            points::interpolate(ring, points, values)?.map_or_else(|| collision(ring, points), Ok)
        })
    }

    /// The chirp-z transform: a(c), a(c r), a(c r^2), ... `c` and `r` may be 0.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: one middle product, where r has an inverse or is 0; otherwise that of any points.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_evaluate_geometric(&mut self, out: &mut [u32], a: &[u32], c: Scalar, r: Scalar) -> Result<()> {
        self.fill(out, &[("a", a)], up_to(MOST_POINTS, &[("a", a)]), |ring, len, ()| {
            chirp_z::evaluate(ring, a, ring.m.reduce_signed(c), ring.m.reduce_signed(r), len)
        })
    }

    /// The polynomial of degree below `values.len()` that takes these `values` at c, c r, c r^2, ...
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: two products.
    ///
    /// # Errors
    /// [`NotInvertible`] unless the difference of any two points has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(values)), length_matters(values))]
    pub fn poly_interpolate_geometric(&mut self, out: &mut [u32], values: &[u32], c: Scalar, r: Scalar) -> Result<()> {
        let inputs = [("values", values)];
        self.fill(out, &inputs, up_to(MOST_POINTS, &inputs), |ring, _, ()| {
            let first = ring.m.reduce_signed(c);
            let ratio = ring.m.reduce_signed(r);
            match chirp_z::interpolate(ring, values, first, ratio)? {
                Some(polynomial) => Ok(polynomial),
                None => collision(ring, &ring.geometric(first, ratio, values.len())?),
            }
        })
    }

    /// From a polynomial's `values` at 0, 1, ... to its values at `c`, `c` + 1, ... Those are integer combinations of
    /// the first, so no inverse is needed.
    ///
    /// - Range: lengths up to L; c below 2^63 in size.
    /// - Cost: one product under a large prime, otherwise two. One value takes linear time.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(values)), length_matters(values))]
    pub fn poly_extrapolate(&mut self, out: &mut [u32], values: &[u32], c: Signed) -> Result<()> {
        self.fill(out, &[("values", values)], self.whole(values), |ring, len, values| {
            points::extrapolate(ring, values, c, len)
        })
    }

    /// `a` in the Newton basis 1, (x - p0), (x - p0)(x - p1), ... of the `points`. Missing points are 0.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T points, and one division.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn poly_to_newton(&mut self, out: &mut [u32], a: &[u32], points: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("points", points)], self.whole(a), |ring, len, a| {
            newton::to_newton(ring, a, points, len)
        })
    }

    /// The ordinary coefficients of a polynomial that is given in the Newton basis 1, (x - p0), (x - p0)(x - p1), ...
    /// of the `points`. Missing points are 0.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T points, and one product.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn poly_from_newton(&mut self, out: &mut [u32], a: &[u32], points: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("points", points)], self.whole(a), |ring, _, a| {
            newton::from_newton(ring, a, points)
        })
    }
}

/// Says why `points` have a difference with no inverse. It looks for a repeat, by a hash table with linear probing.
#[cold]
fn collision<T>(ring: &Ring, points: &[u32]) -> Result<T> {
    const EMPTY: u32 = u32::MAX;
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    let mut indices = ring.buffer(2 * points.len())?;
    indices.fill(EMPTY);
    for (index, &point) in points.iter().enumerate() {
        let mut slot = (u64::from(point).wrapping_mul(GOLDEN_RATIO) >> 32) as usize % indices.len();
        while indices[slot] != EMPTY {
            let earlier = indices[slot] as usize;
            if points[earlier] == point {
                return Cause::RepeatedPoint { index, earlier }.fail();
            }
            slot = (slot + 1) % indices.len();
        }
        indices[slot] = index as u32;
    }
    Cause::Collision { modulus: ring.m.get() }.fail()
}
