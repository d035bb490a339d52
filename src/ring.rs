//! What every algorithm works in: a modulus, its factors, its tables and scratch memory.

use crate::error::{Result, at_most};
use crate::memory::{Arena, Block, Buffer};
use crate::modular::primes::{Factors, MOST_FACTORS};
use crate::modular::{Factorials, Modulus, slices};
use crate::ntt::Transforms;
use core::cell::{Cell, OnceCell, Ref, RefCell};

/// The fewest factorials that a table starts with, where the modulus has that many.
pub const SHORTEST_TABLE: u64 = 320;
/// The most factorials that are kept in advance of need: 128 MiB with their inverses.
pub const LONGEST_TABLE: u64 = 1 << 24;

/// A table of every so many factorials is quicker to build and more likely to be in cache. A million single
/// binomials with n below 10^7 took 145, 98 and 63 ms with strides of 1, 4 and 8.
pub const SPARSE_STRIDE: usize = 8;

/// A table that is bought once the work done without it would have paid for it, which never costs more than
/// twice the best choice in hindsight.
#[derive(Default)]
pub struct Rented<T> {
    pub table: RefCell<T>,
    paid: Cell<u64>,
}

impl<T> Rented<T> {
    /// Whether to build the table at `price`, rather than pay `rent` to do without it once more.
    pub fn worth_buying(&self, rent: u64, price: u64) -> bool {
        let paid = self.paid.get().saturating_add(rent);
        self.paid.set(if paid >= price { 0 } else { paid });
        paid >= price
    }
}

/// The integers modulo m.
pub struct Ring {
    pub m: Modulus,
    pub factors: Factors,
    pub transforms: Transforms,
    /// Modulo m, up to its least prime.
    pub factorials: Rented<Factorials>,
    /// For the binomials of long rows, modulo a prime.
    pub sparse_factorials: Rented<Factorials<SPARSE_STRIDE>>,
    /// Modulo each prime power of a composite m.
    pub unit_factorials: [Rented<Factorials>; MOST_FACTORS],
    /// The Stirling triangles of the first and the second kind, modulo a small prime.
    pub triangles: [Rented<Block>; 2],
    /// 1 / n for the recurrence of a short exp.
    pub short_reciprocals: OnceCell<Block>,
    arena: Arena,
}

impl Ring {
    /// Allocates nothing.
    pub fn new(m: Modulus) -> Self {
        let factors = Factors::of(m);
        let transforms = Transforms::new(m, factors.first().is_some_and(|power| power.p == m.get()));
        let (factorials, sparse_factorials, unit_factorials, triangles, short_reciprocals, arena) = Default::default();
        Self {
            m,
            factors,
            transforms,
            factorials,
            sparse_factorials,
            unit_factorials,
            triangles,
            short_reciprocals,
            arena,
        }
    }

    /// The least prime factor of m. Modulo 1, a number above any that is asked about.
    pub fn least_prime(&self) -> u64 {
        self.factors.first().map_or(u64::MAX, |power| power.p.into())
    }

    pub fn is_prime(&self) -> bool {
        self.least_prime() == self.m.get().into()
    }

    pub fn is_prime_below(&self, bound: u32) -> bool {
        self.is_prime() && self.m.get() < bound
    }

    /// Whether 1, 2, ..., n are all units. This chooses between the fast and the general route everywhere.
    pub fn can_divide_to(&self, n: usize) -> bool {
        (n as u64) < self.least_prime()
    }

    /// L, the length up to which every function answers.
    pub fn limit(&self) -> u64 {
        if self.is_prime() && self.m.get() > 1 << 25 { 1 << 24 } else { 1 << 22 }
    }

    /// `index` as a `usize`, if it is below L.
    pub fn index(&self, name: &'static str, index: u64) -> Result<usize> {
        at_most(name, index, self.limit() - 1).map(|()| index as usize)
    }

    /// `len`, if it is at most L.
    pub fn length(&self, name: &'static str, len: usize) -> Result<usize> {
        at_most(name, len as u64, self.limit()).map(|()| len)
    }

    /// A table that reaches n!, given `can_divide_to(n)`. While it is borrowed, no longer one may be asked for.
    pub fn factorials(&self, n: usize) -> Result<Ref<'_, Factorials>> {
        grown(&self.factorials.table, self.m, n, self.least_prime(), self.least_prime())
    }

    /// `len` words of scratch memory, with any contents.
    pub fn buffer(&self, len: usize) -> Result<Buffer<'_>> {
        self.arena.take(len)
    }

    /// `len` terms: those of `a`, then zeros.
    pub fn copy(&self, a: &[u32], len: usize) -> Result<Buffer<'_>> {
        self.shifted(a, 0, len)
    }

    /// `len` terms of `a` times x^shift.
    pub fn shifted(&self, a: &[u32], shift: usize, len: usize) -> Result<Buffer<'_>> {
        let mut copy = self.buffer(len)?;
        slices::assign_shifted(&mut copy, shift, a);
        Ok(copy)
    }

    /// The polynomial 1, in `len` terms.
    pub fn one(&self, len: usize) -> Result<Buffer<'_>> {
        self.copy(&[self.m.one()], len)
    }

    /// The terms of `a`, last first.
    pub fn reversed(&self, a: &[u32]) -> Result<Buffer<'_>> {
        let mut reversed = self.buffer(a.len())?;
        reversed.iter_mut().zip(a.iter().rev()).for_each(|(out, &x)| *out = x);
        Ok(reversed)
    }

    /// `a[i] * b[i]`, as far as `a` goes.
    pub fn termwise(&self, a: &[u32], b: &[u32]) -> Result<Buffer<'_>> {
        let mut products = self.buffer(a.len())?;
        slices::products(self.m, &mut products, a, b);
        Ok(products)
    }
}

/// Borrows `table` once it has the entry n, leaving out multiples of `p`. It grows by half at least, so that a run of
/// rising requests takes linear time, but never past `most` terms.
pub fn grown<const STRIDE: usize>(
    table: &RefCell<Factorials<STRIDE>>,
    m: Modulus,
    n: usize,
    p: u64,
    most: u64,
) -> Result<Ref<'_, Factorials<STRIDE>>> {
    let len = table.borrow().len();
    if len <= n {
        let roomy = (len as u64 * 3 / 2).max(SHORTEST_TABLE).min(most).min(LONGEST_TABLE) as usize;
        table.borrow_mut().grow(m, roomy.max(n + 1), p)?;
    }
    Ok(table.borrow())
}
