//! What the Python package needs beyond the public interface. Any of it may change.

pub use super::lengths::*;
pub use crate::formula::mentions;

use crate::api::{Context, Ints};
use crate::error::Result;
use crate::formula::Text;

/// A formula of `formula_len` bytes, and after it definitions of some of its names.
#[derive(Clone, Copy)]
pub struct Defined<'a> {
    pub text: &'a str,
    pub formula_len: usize,
    pub lens: &'a [usize],
}

impl Defined<'_> {
    fn text(&self) -> Text<'_> {
        Text {
            whole: self.text,
            formula_len: self.formula_len,
        }
    }

    pub fn expand(self, ctx: &mut Context, out: &mut [u32], coeffs: &[u32]) -> Result<()> {
        ctx.expand_text(out, self.text(), coeffs, self.lens)
    }

    pub fn expand_exactly(self, ints: &mut Ints, len: usize, coeffs: &Ints) -> Result<()> {
        ints.expand_text(len, self.text(), coeffs, self.lens)
    }
}

/// Fills `out` with the first entry in decimal, and at least one NUL.
pub fn first_in_decimal(ints: &mut Ints, out: &mut [u8]) -> Result<()> {
    ints.decimal_into(out, 0)
}
