//! An NTT-friendly prime: its tables of roots (twiddle factors), and its arithmetic with lazy reduction.

use crate::error::Result;
use crate::memory::Block;
use crate::modular::{Modulus, inverse_modulo_word, primes, slices};
use crate::simd::{Backend, MAX_LANES, Vector, kernel};

/// Terms in a panel, the block that is finished in the first-level cache. An odd number of layers across vectors
/// makes it one twisted layer and then whole passes of radix 4. Panels four times as long were no faster, and a
/// quarter as long up to 20% slower.
fn panel_len(lanes: usize) -> usize {
    if lanes.ilog2().is_multiple_of(2) { 2048 } else { 1024 }
}

/// Vectors in a *base block*, the shortest block that the table of roots serves: one, unless that would be a single term.
pub const fn base_vectors(lanes: usize) -> usize {
    if lanes == 1 { MAX_LANES } else { 1 }
}

/// A prime below 2^30, so that values may stay unreduced below 4p.
pub struct Field {
    pub p: Modulus,
    /// Terms in a panel and in a base block, on this backend.
    pub panel: usize,
    pub base_len: usize,
    /// -1 / p modulo 2^32, for Montgomery's reduction.
    p_inverse: u32,
    /// 2^32 modulo p, and its Shoup quotient.
    pub radix: (u32, u32),
    pub forward: Roots,
    pub inverse: Roots,
}

/// The roots of unity for one direction.
///
/// Block j of any layer holds a polynomial modulo x^len - root(j)^2 and splits by root(j). So root(0) = 1,
/// root(2^k) has order 2^(k + 2), and root(i + j) = root(i) root(j) when i and j share no bit.
#[derive(Default)]
pub struct Roots {
    pub values: Block,
    /// With one word to spare, so that a run can be read again one word on.
    pub quotients: Block,
    /// For panel t, one base block of the powers of root(t * panel / 2). Multiplied by these, any panel can split its blocks
    /// of one base block with the roots of panel 0, and the table of roots ends where those blocks begin.
    pub twists: Block,
}

impl Field {
    /// Builds no tables.
    pub fn new(p: Modulus) -> Self {
        let p_inverse = inverse_modulo_word(p.get()).wrapping_neg();
        let radix = p.reduce(1 << 32);
        let quotient = p.mul(radix, radix).wrapping_mul(p_inverse);
        let lanes = p.backend().lanes();
        let panel = panel_len(lanes);
        let base_len = lanes * base_vectors(lanes);
        Self {
            p,
            panel,
            base_len,
            p_inverse,
            radix: (radix, quotient),
            forward: Roots::default(),
            inverse: Roots::default(),
        }
    }

    pub fn backend(&self) -> Backend {
        self.p.backend()
    }

    /// Whether every value is below this multiple of p. Debug builds hold each kernel to its bounds with it.
    #[inline(always)]
    pub fn all_below(&self, multiple: u32, values: &[u32]) -> bool {
        values.iter().fold(0, |largest, &value| largest.max(value)) < multiple * self.p.get()
    }

    /// 1 / 2^exponent, where that power divides p - 1.
    pub fn inverse_power_of_two(&self, exponent: u32) -> u32 {
        self.p.get() - (self.p.get() >> exponent)
    }

    /// Builds the tables for NTTs of up to `size` terms, a power of two that divides p - 1.
    pub fn extend(&mut self, size: usize) -> Result<()> {
        let p = self.p;
        debug_assert!(size.is_power_of_two() && (p.get() as usize - 1).is_multiple_of(size));
        let unity = p.pow(
            primes::two_adic_root(p),
            (1 << (p.get() - 1).trailing_zeros()) / size as u64,
        );
        (self.forward, self.inverse) = (self.roots(size, unity)?, self.roots(size, p.inverse(unity))?);
        Ok(())
    }

    /// The tables of `unity`, a root of order `size`.
    fn roots(&self, size: usize, unity: u32) -> Result<Roots> {
        let p = self.p;
        let base_len = self.base_len;
        let root = |power_of_two: usize| p.pow(unity, (size / 4 / power_of_two) as u64);

        let count = (size / base_len).max(size.min(self.panel)) / 2;
        let mut values = Block::new(count)?;
        let mut quotients = Block::new(count + 1)?;
        values[0] = 1;
        for done in (0..count.ilog2()).map(|bit| 1 << bit) {
            values.copy_within(..done, done);
            slices::scale(p, &mut values[done..2 * done], root(done));
        }
        fill_quotients(self, &mut quotients, &values);

        let panels = size.div_ceil(self.panel);
        let mut twists = Block::new(panels * base_len)?;
        twists[..base_len].fill(1);
        for done in (0..panels.ilog2()).map(|bit| 1 << bit) {
            let (old, new) = twists[..2 * done * base_len].split_at_mut(done * base_len);
            slices::geometric(p, &mut new[..base_len], 1, root(done * self.panel / 2));
            for row in 1..done {
                new.copy_within(..base_len, row * base_len);
            }
            slices::mul(p, new, old);
        }
        Ok(Roots {
            values,
            quotients,
            twists,
        })
    }
}

kernel!(
    fn fill_quotients<V>(field: &Field, quotients: &mut [u32], values: &[u32]) {
        let lazy = Lazy::<V>::new(field);
        for (quotients, values) in quotients.chunks_mut(V::LANES).zip(values.chunks(V::LANES)) {
            lazy.twiddle(V::load(values)).quotient.store(quotients);
        }
    }
);

/// Residues w with their quotients floor(w 2^32 / p), for Shoup's product.
#[derive(Clone, Copy)]
pub struct Twiddle<V> {
    pub value: V,
    pub quotient: V,
    /// For [`Vector::mul_wide_by`].
    pub odd_quotient: V,
}

impl<V: Vector> Twiddle<V> {
    #[inline(always)]
    pub fn splat(value: u32, quotient: u32) -> Self {
        Self {
            value: V::splat(value),
            quotient: V::splat(quotient),
            odd_quotient: V::splat(quotient),
        }
    }
}

/// Arithmetic modulo p that leaves its results below 2p or 4p.
#[derive(Clone, Copy)]
pub struct Lazy<V> {
    p: V,
    twice_p: V,
    p_inverse: V,
    radix: Twiddle<V>,
}

impl<V: Vector> Lazy<V> {
    #[inline(always)]
    pub fn new(field: &Field) -> Self {
        let p = V::splat(field.p.get());
        let radix = Twiddle::splat(field.radix.0, field.radix.1);
        Self {
            p,
            twice_p: p + p,
            p_inverse: V::splat(field.p_inverse),
            radix,
        }
    }

    /// From below 4p to below 2p.
    #[inline(always)]
    pub fn shrink(self, x: V) -> V {
        x.min(x - self.twice_p)
    }

    /// From below 2p to below p.
    #[inline(always)]
    pub fn finish(self, x: V) -> V {
        x.min(x - self.p)
    }

    /// From below 4p to below p.
    #[inline(always)]
    pub fn reduce(self, x: V) -> V {
        self.finish(self.shrink(x))
    }

    /// -x, from below p to at most p.
    #[inline(always)]
    pub fn negate(self, x: V) -> V {
        self.p - x
    }

    /// x - y, from below 2p to below 4p.
    #[inline(always)]
    pub fn sub(self, x: V, y: V) -> V {
        x - y + self.twice_p
    }

    /// x w, from any x to below 2p.
    #[inline(always)]
    pub fn mul(self, x: V, w: Twiddle<V>) -> V {
        x.mul_low(w.value) - V::high(x.mul_wide_by(w.quotient, w.odd_quotient)).mul_low(self.p)
    }

    /// Values stay below 4p going forward, and below 2p coming back.
    #[inline(always)]
    pub fn butterfly<const FORWARD: bool>(self, x: V, y: V, w: Twiddle<V>) -> (V, V) {
        if FORWARD {
            let x = self.shrink(x);
            let y = self.mul(y, w);
            (x + y, self.sub(x, y))
        } else {
            (self.shrink(x + y), self.mul(self.sub(x, y), w))
        }
    }

    /// product / 2^32, from below p 2^32 to below 2p.
    #[inline(always)]
    pub fn montgomery(self, product: V::Wide) -> V {
        V::high(product + V::mul_low_half(V::mul_low_half(product, self.p_inverse), self.p))
    }

    /// A factor for a sum of `count` products with values below p: from at most 2p to at most 16p / count.
    #[inline(always)]
    pub fn for_sum(self, x: V, count: usize) -> V {
        if count <= 8 { x } else { self.finish(x) }
    }

    /// sum / 2^32, from below 4p 2^32 to below 2p. Such a sum has no room for a multiple of p, so one is subtracted.
    #[inline(always)]
    pub fn montgomery_of_sum(self, sum: V::Wide) -> V {
        let multiple = V::mul_low_half(V::mul_low_half(sum, V::splat(0) - self.p_inverse), self.p);
        self.shrink(self.shrink(V::high(sum)) + self.negate(V::high(multiple)))
    }

    /// Prepares `w`, below 2p, for `mul`. Its quotient is the exact (w 2^32 - w 2^32 mod p) / p.
    #[inline(always)]
    pub fn twiddle(self, w: V) -> Twiddle<V> {
        let remainder = self.finish(self.mul(w, self.radix));
        let quotient = remainder.mul_low(self.p_inverse);
        Twiddle {
            value: self.finish(w),
            quotient,
            odd_quotient: quotient.odd_lanes(),
        }
    }
}
