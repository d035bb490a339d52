//! Gcd and lcm convolution. The zeta transform sums over multiples, or over divisors, a prime at a time.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::Modulus;
use crate::modular::sieve::primes_up_to;
use crate::modular::slices::{self, head, tail};
use crate::ring::Ring;

/// The multiples of a small prime are gathered this many at a time, so that they can be added as vectors.
const BATCH: usize = 256;
/// A prime is large if it has fewer multiples than this, and its square is not one of them.
const FEW_MULTIPLES: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum Over {
    Multiples,
    Divisors,
}

/// The zeta transform, or the Möbius transform that undoes it. A term holds `N` sequences side by side, which so share
/// their cache misses. Index 0 takes no part.
#[derive(Clone, Copy)]
struct Transform {
    m: Modulus,
    over: Over,
    is_mobius: bool,
}

impl Transform {
    fn apply<const N: usize>(self, terms: &mut [[u32; N]], primes: &[u32]) {
        let last = terms.len() - 1;
        let small_limit = last.isqrt().max(last / FEW_MULTIPLES);
        let (small, large) = primes.split_at(primes.partition_point(|&p| p as usize <= small_limit));
        for &p in small {
            self.by_small_prime(terms, p as usize);
        }
        // No index has two large primes, so those may go in any order. This one has the longer loops.
        for i in 1..=last / (small_limit + 1) {
            self.by_large_primes(terms, i, &large[..large.partition_point(|&p| p as usize <= last / i)]);
        }
    }

    /// The indices from one power of p up to the next are a level, and their multiples by p are in the level above.
    /// The zeta transform reads levels that it has already changed, and the Möbius transform those that it has not.
    fn by_small_prime<const N: usize>(self, terms: &mut [[u32; N]], p: usize) {
        let levels = (terms.len() - 1).ilog(p);
        let goes_upwards = (self.over == Over::Divisors) != self.is_mobius;
        let mut batch = [[0; N]; BATCH];
        for step in 0..levels {
            let start = p.pow(if goes_upwards { step } else { levels - 1 - step });
            let (level, above) = terms[start..].split_at_mut(start * (p - 1));
            for (run, spread) in level.chunks_mut(BATCH).zip(above.chunks_mut(BATCH * p)) {
                let multiples = &mut batch[..run.len().min(spread.len().div_ceil(p))];
                zip_strided(multiples, spread, p, |multiple, term| *multiple = *term);
                match self.over {
                    Over::Multiples => self.combine(run, multiples),
                    Over::Divisors => {
                        self.combine(multiples, run);
                        zip_strided(multiples, spread, p, |multiple, term| *term = *multiple);
                    }
                }
            }
        }
    }

    fn combine<const N: usize>(self, out: &mut [[u32; N]], terms: &[[u32; N]]) {
        let pass = if self.is_mobius { slices::sub } else { slices::add };
        pass(self.m, out.as_flattened_mut(), terms.as_flattened());
    }

    /// Combines term i with its multiple by each of the primes.
    fn by_large_primes<const N: usize>(self, terms: &mut [[u32; N]], i: usize, primes: &[u32]) {
        let m = self.m;
        match self.over {
            Over::Multiples => {
                let mut sums = [0; N];
                for &p in primes {
                    for (sum, x) in sums.iter_mut().zip(terms[i * p as usize]) {
                        *sum += u64::from(x);
                    }
                }
                self.combine(&mut terms[i..=i], &[sums.map(|sum| m.reduce(sum))]);
            }
            Over::Divisors => {
                let subtrahends = terms[i].map(|x| m.negate_if(!self.is_mobius, x));
                for &p in primes {
                    for (x, y) in terms[i * p as usize].iter_mut().zip(subtrahends) {
                        *x = m.sub(*x, y);
                    }
                }
            }
        }
    }
}

/// Visits each `dense[i]` with `spread[i * stride]`. Whole strides go first, in a loop that needs no bounds checks.
fn zip_strided<T>(dense: &mut [T], spread: &mut [T], stride: usize, visit: impl Fn(&mut T, &mut T)) {
    let Some((last, dense)) = dense.split_last_mut() else {
        return;
    };
    let (strides, rest) = spread.split_at_mut(dense.len() * stride);
    for (x, stride) in dense.iter_mut().zip(strides.chunks_exact_mut(stride)) {
        visit(x, &mut stride[0]);
    }
    visit(last, &mut rest[0]);
}

/// The convolution at the positive indices below `len`.
fn convolve<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize, over: Over) -> Result<Buffer<'r>> {
    let m = ring.m;
    let primes = primes_up_to(len as u64 - 1)?;
    let mut words = ring.buffer(2 * len)?;
    let pairs = words.as_chunks_mut::<2>().0;
    for (pair, (&x, &y)) in pairs.iter_mut().zip(a.iter().zip(b)) {
        *pair = [x, y];
    }
    for (i, pair) in pairs.iter_mut().enumerate().skip(a.len().min(b.len())) {
        *pair = [a, b].map(|factor| factor.get(i).copied().unwrap_or(0));
    }
    let zeta = Transform {
        m,
        over,
        is_mobius: false,
    };
    let mobius = Transform {
        m,
        over,
        is_mobius: true,
    };
    zeta.apply(pairs, &primes);
    let mut product = ring.buffer(len)?;
    slices::multiply_pairs(m, &mut product, &words);
    mobius.apply(product.as_chunks_mut::<1>().0, &primes);
    Ok(product)
}

fn constant(a: &[u32]) -> u32 {
    a.first().copied().unwrap_or(0)
}

/// gcd(0, j) is j.
pub fn gcd<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    let mut product = convolve(ring, a, b, a.len().max(b.len()).max(1), Over::Multiples)?;
    slices::add_scaled(ring.m, &mut product[1..], tail(a, 1), constant(b));
    slices::add_scaled(ring.m, &mut product[1..], tail(b, 1), constant(a));
    product[0] = ring.m.mul(constant(a), constant(b));
    Ok(product)
}

/// lcm(0, j) is 0.
pub fn lcm<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let mut product = convolve(ring, head(a, len), head(b, len), len, Over::Divisors)?;
    product[0] = m.mul_add(
        constant(a),
        slices::sum(m, b),
        m.mul(constant(b), slices::sum(m, tail(a, 1))),
    );
    Ok(product)
}
