//! The coefficients of a series. A loop makes millions of very short ones, which need no allocation.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;
use core::ops::{Deref, DerefMut};

/// The most terms that lie inline.
pub const FEW: usize = 6;

pub enum Terms<'r> {
    Few { words: [u32; FEW], len: u8 },
    Many(Buffer<'r>),
}

impl<'r> Terms<'r> {
    pub const NONE: Self = Self::Few {
        words: [0; FEW],
        len: 0,
    };

    #[inline]
    pub fn one(term: u32) -> Self {
        let mut words = [0; FEW];
        words[0] = term;
        Self::Few { words, len: 1 }
    }

    #[inline]
    pub fn two(first: u32, second: u32) -> Self {
        let mut words = [0; FEW];
        words[0] = first;
        words[1] = second;
        Self::Few { words, len: 2 }
    }

    /// With any contents.
    #[inline]
    pub fn new(ring: &'r Ring, len: usize) -> Result<Self> {
        if len <= FEW {
            Self::zeros(ring, len)
        } else {
            ring.buffer(len).map(Self::Many)
        }
    }

    #[inline]
    pub fn zeros(ring: &'r Ring, len: usize) -> Result<Self> {
        if len > FEW {
            return ring.zeros(len).map(Self::Many);
        }
        Ok(Self::Few {
            words: [0; FEW],
            len: len as u8,
        })
    }

    /// `len` terms: those of `a`, then zeros.
    #[inline]
    pub fn copy(ring: &'r Ring, a: &[u32], len: usize) -> Result<Self> {
        if len > FEW {
            return ring.copy(a, len).map(Self::Many);
        }
        let a = slices::head(a, len);
        Ok(Self::Few {
            words: core::array::from_fn(|i| a.get(i).copied().unwrap_or(0)),
            len: len as u8,
        })
    }

    #[inline]
    pub fn truncate(&mut self, most: usize) {
        match self {
            Self::Few { len, .. } => *len = most.min((*len).into()) as u8,
            Self::Many(buffer) => buffer.truncate(most),
        }
    }

    pub fn drop_first(&mut self, count: usize) {
        self.copy_within(count.., 0);
        self.truncate(self.len() - count);
    }
}

impl Deref for Terms<'_> {
    type Target = [u32];

    #[inline]
    fn deref(&self) -> &[u32] {
        match self {
            Self::Few { words, len } => &words[..usize::from(*len)],
            Self::Many(buffer) => buffer,
        }
    }
}

impl DerefMut for Terms<'_> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u32] {
        match self {
            Self::Few { words, len } => &mut words[..usize::from(*len)],
            Self::Many(buffer) => buffer,
        }
    }
}
