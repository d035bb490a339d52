//! Sums and differences of residues, which are all that these transforms do.

use crate::modular::{Lanes, Modulus};
use crate::simd::Vector;

/// With a `SPARE_BIT` above m, each takes half the steps of a general one.
#[derive(Clone, Copy)]
pub struct Adder<V, const SPARE_BIT: bool> {
    m: V,
    lanes: Lanes<V>,
}

impl<V: Vector, const SPARE_BIT: bool> Adder<V, SPARE_BIT> {
    #[inline(always)]
    pub fn new(m: Modulus) -> Self {
        Self {
            m: V::splat(m.get()),
            lanes: Lanes::new(m),
        }
    }

    #[inline(always)]
    pub fn add(self, a: V, b: V) -> V {
        if SPARE_BIT {
            (a + b).min(a + b - self.m)
        } else {
            self.lanes.add(a, b)
        }
    }

    #[inline(always)]
    pub fn sub(self, a: V, b: V) -> V {
        if SPARE_BIT {
            (a - b).min(a - b + self.m)
        } else {
            self.lanes.sub(a, b)
        }
    }
}

/// Compiles `body` for both kinds of adder, and runs it with the one that suits m.
macro_rules! with_adder {
    ($V:ty, $m:expr, |$adder:ident| $body:expr) => {
        if $m.get().leading_zeros() > 0 {
            let $adder = Adder::<$V, true>::new($m);
            $body
        } else {
            let $adder = Adder::<$V, false>::new($m);
            $body
        }
    };
}
pub(super) use with_adder;
