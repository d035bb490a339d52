//! What every algorithm works in: a modulus, its factors, its tables and scratch memory.

use crate::bundle::{ALWAYS_DIVIDES, MANY_MODULI, ONLY_PRIME, THREADS};
use crate::error::{Result, at_most};
use crate::memory::{Arena, Block, Buffer, GrowingTable, TableRef};
use crate::modular::primes::Factors;
use crate::modular::{Factorials, Modulus, Multiplier, scan, slices};
use crate::ntt::{Demand, Plan, Transforms};
use crate::threads::{Crew, Hook, Threads};
use core::cell::{Cell, OnceCell};

/// How many reciprocals are kept ready for sums that come a term at a time.
pub const SHORT_RECIPROCALS: usize = 320;

/// L is larger under a prime above this.
const LARGE_PRIME: u64 = 1 << 25;
const LIMIT_UNDER_LARGE_PRIME: u64 = 1 << 24;
const LIMIT: u64 = 1 << 22;

/// The integers modulo m.
pub struct Ring {
    pub m: Modulus,
    pub factors: Factors,
    pub transforms: Transforms,
    threads: Cell<Threads<'static>>,
    crew: Crew,
    poll: Hook,
    /// Modulo m, up to its least prime.
    factorials: GrowingTable<Factorials>,
    reciprocals: OnceCell<Block>,
    arena: Arena,
}

impl Ring {
    /// Allocates nothing.
    pub fn new(m: Modulus) -> Self {
        Self::with_factors(m, Factors::of(m))
    }

    pub fn of_prime(p: Modulus) -> Self {
        Self::with_factors(p, Factors::of_prime(p.get()))
    }

    pub fn with_factors(m: Modulus, factors: Factors) -> Self {
        let transforms = Transforms::new(m, factors.first().is_some_and(|power| power.p == m.get()));
        Self {
            m,
            factors,
            transforms,
            threads: Cell::new(Threads::ONE),
            crew: Crew::default(),
            poll: Hook::default(),
            factorials: GrowingTable::default(),
            reciprocals: OnceCell::new(),
            arena: Arena::default(),
        }
    }

    pub fn allowed_threads(&self) -> Threads<'static> {
        self.threads.get()
    }

    /// The same, from the ring's crew while it has one.
    pub fn threads(&self) -> Threads<'_> {
        let crew = Some(&self.crew).filter(|crew| THREADS && crew.is_open());
        self.threads.get().with_crew(crew)
    }

    pub fn set_threads(&self, threads: Threads<'_>) {
        self.threads.set(threads.with_crew(None));
    }

    /// Runs a job of many NTTs on a series of `len` terms, with helpers that stay for all of it.
    #[inline]
    pub fn with_crew<T>(&self, len: usize, job: impl FnOnce() -> T) -> T {
        /// A helper is worth keeping for this many terms.
        const TERMS_PER_HELPER: usize = 1 << 15;
        let threads = self.threads().at_most(len / TERMS_PER_HELPER);
        if threads.count() == 1 || self.crew.is_open() {
            return job();
        }
        let job = Cell::new(Some(job));
        let outcome = Cell::new(None);
        self.crew
            .during(threads.count() - 1, &|| outcome.set(job.take().map(|job| job())));
        outcome.into_inner().expect("a crew runs its job")
    }

    /// Runs a job. If it runs out of memory on several threads, it starts again on one.
    #[inline]
    pub fn attempt<T>(&self, mut job: impl FnMut() -> Result<T>) -> Result<T> {
        let threads = self.allowed_threads();
        let mut outcome = job();
        if threads.were_too_many(&outcome) {
            self.arena.shrink();
            self.set_threads(Threads::ONE);
            outcome = job();
            self.set_threads(threads);
        }
        outcome
    }

    /// Runs a job in which `poll` is called before each long step, and may stop it.
    pub fn polling<T>(&self, poll: &dyn Fn() -> Result<()>, job: impl FnOnce() -> T) -> T {
        self.poll.during(poll, job)
    }

    /// Lets such a job be stopped, before a step on so many terms.
    pub fn poll(&self, terms: usize) -> Result<()> {
        /// A shorter step takes less time than a look at the clock.
        const SHORTEST_POLLED: usize = 1 << 12;
        if MANY_MODULI && terms >= SHORTEST_POLLED {
            self.poll.call()?;
        }
        Ok(())
    }

    /// [`Transforms::plan`], on this ring's threads.
    pub fn plan(&self, size: usize, demand: Demand<'_>) -> Result<Plan<'_>> {
        self.poll(size)?;
        self.transforms.plan(size, demand, self.threads())
    }

    /// The least prime factor of m. Modulo 1, a number above any that is asked about.
    pub fn least_prime(&self) -> u64 {
        ONLY_PRIME
            .or(self.factors.first().map(|power| power.p))
            .map_or(u64::MAX, u64::from)
    }

    pub fn is_prime(&self) -> bool {
        ONLY_PRIME.is_some() || self.least_prime() == self.m.get().into()
    }

    pub fn is_prime_below(&self, bound: u32) -> bool {
        self.is_prime() && self.least_prime() < bound.into()
    }

    /// Whether 1, 2, ..., n are all units. This chooses between the fast and the general algorithm everywhere.
    pub fn can_divide_to(&self, n: usize) -> bool {
        ALWAYS_DIVIDES || (n as u64) < self.least_prime()
    }

    /// L, the length up to which every function answers.
    pub fn limit(&self) -> u64 {
        if self.is_prime() && self.least_prime() > LARGE_PRIME {
            LIMIT_UNDER_LARGE_PRIME
        } else {
            LIMIT
        }
    }

    /// `index` as a `usize`, if it is below L.
    pub fn index(&self, name: &'static str, index: u64) -> Result<usize> {
        at_most(name, index, self.limit() - 1).map(|()| index as usize)
    }

    /// `len`, if it is at most L.
    pub fn length(&self, name: &'static str, len: usize) -> Result<usize> {
        at_most(name, len as u64, self.limit()).map(|()| len)
    }

    /// A table that reaches n!, given `can_divide_to(n)`.
    pub fn factorials(&self, n: usize) -> Result<TableRef<'_, Factorials>> {
        debug_assert!(self.can_divide_to(n));
        let p = self.least_prime();
        let none = Factorials::default();
        self.factorials.get(
            |table| n < table.len(),
            |old| old.unwrap_or(&none).extended(self.m, n, p, p),
        )
    }

    /// The parts of the [`Multiplier`] 1 / n, for each positive n below [`SHORT_RECIPROCALS`] and m's least prime.
    #[inline]
    pub fn reciprocals(&self) -> Result<&[[u32; 3]]> {
        if let Some(table) = self.reciprocals.get() {
            return Ok(table.as_chunks().0);
        }
        let m = self.m;
        let len = self.least_prime().min(SHORT_RECIPROCALS as u64) as usize;
        let mut table = Block::new(3 * len)?;
        let factorials = self.factorials(len - 1)?;
        for (n, parts) in table.as_chunks_mut().0.iter_mut().enumerate().skip(1) {
            *parts = Multiplier::new(m, m.mul(factorials.direct[n - 1], factorials.inverse[n])).0;
        }
        Ok(self.reciprocals.get_or_init(|| table).as_chunks().0)
    }

    /// `len` words of scratch memory, with any contents.
    pub fn buffer(&self, len: usize) -> Result<Buffer<'_>> {
        self.arena.take(len)
    }

    /// Runs a job on borrowed scratch memory, so that rings which take turns need only one arena.
    pub fn with_scratch<T>(&mut self, scratch: &mut Arena, job: impl FnOnce(&Self) -> T) -> T {
        core::mem::swap(&mut self.arena, scratch);
        let result = job(self);
        core::mem::swap(&mut self.arena, scratch);
        result
    }

    /// The residues of any words.
    pub fn reduced(&self, words: &[u32]) -> Result<Buffer<'_>> {
        let mut residues = self.copy(words, words.len())?;
        slices::reduce(self.m, &mut residues);
        Ok(residues)
    }

    /// `len` zeros.
    pub fn zeros(&self, len: usize) -> Result<Buffer<'_>> {
        self.shifted(&[], 0, len)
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
        slices::reverse_into(&mut reversed, a);
        Ok(reversed)
    }

    /// `a[i] * b[i]`, as far as `a` goes.
    pub fn termwise(&self, a: &[u32], b: &[u32]) -> Result<Buffer<'_>> {
        let mut products = self.buffer(a.len())?;
        slices::products(self.m, &mut products, a, b);
        Ok(products)
    }

    /// first, first * ratio, ..., in `len` terms.
    pub fn geometric(&self, first: u32, ratio: u32, len: usize) -> Result<Buffer<'_>> {
        let mut terms = self.buffer(len)?;
        slices::geometric(self.m, &mut terms, first, ratio);
        Ok(terms)
    }

    /// The inverse of each term, by one inversion, unless one of them has none.
    pub fn inverses(&self, a: &[u32]) -> Result<Option<Buffer<'_>>> {
        let mut inverses = self.buffer(a.len())?;
        Ok(scan::inverses(self.m, &mut inverses, a).then_some(inverses))
    }
}
