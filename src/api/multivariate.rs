//! Series in several variables.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! // 1 / (1 - x - y) counts lattice paths.
//! let minus_one = 998_244_352;
//! assert_eq!(c.multivariate_inv(&[1, minus_one, 0, minus_one], &[3, 3])?, [1, 1, 1, 1, 2, 3, 1, 3, 6]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Inputs, Sides, divisor, starts_with, term};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::error::{Cause, Result, at_most, fits};
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;
use crate::series::multivariate::{self, Shape};

const LARGEST_SIZE: u64 = 1 << 20;

fn size(shape: &[usize]) -> u64 {
    shape.iter().fold(1, |size, &side| size.saturating_mul(side as u64))
}

fn fits_shape(inputs: Inputs<'_>, shape: &[usize]) -> Result<()> {
    if shape.contains(&0) {
        return Cause::Domain {
            name: "a side of shape",
            value: 0,
            must: "be positive",
        }
        .fail();
    }
    let longest = inputs.iter().map(|(_, terms)| terms.len()).max().unwrap_or(0);
    if longest as u64 > size(shape) {
        let must = "be at most the size of shape";
        return Cause::Domain {
            name: "the length of an input",
            value: longest as i64,
            must,
        }
        .fail();
    }
    Ok(())
}

/// # Series in several variables
impl Context {
    /// The product of series in several variables. `shape[i]` powers of variable i are kept, and the size is their
    /// product. Terms lie in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: O(k n log n), for k variables and a size of n.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(size_of_shape(shape)), bytes_per_term(512))]
    pub fn multivariate_mul(&mut self, out: &mut [u32], a: &[u32], b: &[u32], shape: Sides<'_>) -> Result<()> {
        self.in_variables(out, &[("a", a), ("b", b)], shape, Ok(()), |ring, shape, len| {
            multivariate::mul(ring, a, b, shape, len)
        })
    }

    /// 1 / `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product. Terms
    /// lie in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: about four products.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size. [`NotInvertible`] unless `a[0]` has an
    /// inverse. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(size_of_shape(shape)), bytes_per_term(512))]
    pub fn multivariate_inv(&mut self, out: &mut [u32], a: &[u32], shape: Sides<'_>) -> Result<()> {
        let checked = self.unit("a[0]", term(a, 0)).map(drop);
        self.in_variables(out, &[("a", a)], shape, checked, |ring, shape, len| {
            multivariate::inv(ring, divisor(a), shape, len)
        })
    }

    /// ln `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product. Terms lie
    /// in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: about five products.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size, and unless `a[0]` is 1. [`NotInvertible`]
    /// unless each positive integer below the size has an inverse. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(size_of_shape(shape)), bytes_per_term(512))]
    pub fn multivariate_ln(&mut self, out: &mut [u32], a: &[u32], shape: Sides<'_>) -> Result<()> {
        let checked = starts_with(a, self.ring.m.one(), "be 1").and(self.can_divide_by_indices(shape));
        self.in_variables(out, &[("a", a)], shape, checked, |ring, shape, len| {
            multivariate::ln(ring, divisor(a), shape, len)
        })
    }

    /// exp `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product. Terms
    /// lie in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: about ten products.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size, and unless `a[0]` is 0. [`NotInvertible`]
    /// unless each positive integer below the size has an inverse. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(size_of_shape(shape)), bytes_per_term(512))]
    #[cfg_attr(bindings, sample(a, starts_with(0)))]
    pub fn multivariate_exp(&mut self, out: &mut [u32], a: &[u32], shape: Sides<'_>) -> Result<()> {
        let checked = starts_with(a, 0, "be 0").and(self.can_divide_by_indices(shape));
        self.in_variables(out, &[("a", a)], shape, checked, |ring, shape, len| {
            multivariate::exp(ring, a, shape, len)
        })
    }

    /// ln and exp integrate along the index of a term, though their answers divide by less.
    fn can_divide_by_indices(&self, shape: &[usize]) -> Result<()> {
        let prime = self.ring.least_prime();
        if size(shape) <= prime {
            return Ok(());
        }
        Cause::MethodDivides {
            size: size(shape),
            prime,
        }
        .fail()
    }

    /// `fill` for a job on a shape.
    fn in_variables(
        &self,
        out: &mut [u32],
        inputs: Inputs<'_>,
        shape: &[usize],
        checked: Result<()>,
        job: impl for<'r> Fn(&'r Ring, &Shape, usize) -> Result<Buffer<'r>>,
    ) -> Result<()> {
        fits("shape", shape.len())?;
        let checked =
            fits_shape(inputs, shape)
                .and(checked)
                .and(at_most("the size of shape", size(shape), LARGEST_SIZE));
        self.solve(out, inputs, checked, |ring, out, ()| {
            let shape = Shape::new(shape);
            slices::assign(out, &job(ring, &shape, shape.size().min(out.len()))?);
            Ok(())
        })
    }
}
