//! Online products.

use super::Context;
use crate::error::{Cause, Result};
use crate::ring::Ring;
use crate::series::online::RelaxedProduct;

/// A product whose factors arrive a term at a time, and so may depend on its own earlier terms.
///
/// ```
/// // The Catalan numbers: c(n + 1) is term n of c * c.
/// let mut square = twelvefold::Context::new(998_244_353)?.online();
/// let catalan = (0..5).try_fold(1, |last, _| square.push(last, last))?;
/// assert_eq!(catalan, 42);
/// # Ok::<(), twelvefold::Error>(())
/// ```
pub struct Online(RelaxedProduct);

#[cfg_attr(bindings, by_hand)]
impl Context {
    /// An online product with this modulus and backend, which shares nothing with the context.
    pub fn online(&self) -> Online {
        Online(RelaxedProduct::new(Ring::new(self.ring.m)))
    }
}

#[cfg_attr(bindings, by_hand)]
impl Online {
    /// The call number n, counted from 0, gives `a[n]` and `b[n]`, and returns the coefficient of x^n in a * b. One
    /// that fails changes nothing.
    ///
    /// - Range: L pushes.
    /// - Cost: O(n log^2 n) for n pushes, by relaxed convolution.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn push(&mut self, a: u32, b: u32) -> Result<u32> {
        let index = self.0.len();
        let modulus = self.0.ring.m.get();
        if let Some((name, value)) = [("a", a), ("b", b)].into_iter().find(|&(_, value)| value >= modulus) {
            return Cause::Unreduced {
                name,
                index,
                value: value.into(),
                modulus: modulus.into(),
            }
            .fail();
        }
        self.0.ring.length("the number of pushes", index + 1)?;
        self.0.push([a, b])
    }
}

impl core::fmt::Debug for Online {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Online")
            .field("modulus", &self.0.ring.m.get())
            .field("pushes", &self.0.len())
            .finish()
    }
}
