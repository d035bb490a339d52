//! The safe interface: the rules on arguments, in their order, in front of the algorithms.

mod binomials;
mod composition;
mod dirichlet;
mod evaluation;
mod exact;
mod exact_ranges;
mod formulas;
mod holonomic;
mod ints;
mod multisets;
mod multivariate;
mod online;
mod polynomials;
mod power_sums;
mod recurrences;
mod sequences;
mod series;
mod sets;
mod stirling;
mod transforms;
mod twelvefold;
mod valuations;

pub use ints::{Int, Ints};
pub use online::Online;
pub use valuations::{binomial_valuation, factorial_valuation, multinomial_valuation};

use crate::bundle::{MANY_MODULI, ONLY_MODULUS};
use crate::counting::bell::Bell;
use crate::counting::binomial::Binomials;
use crate::counting::binomial_sums::BinomialSums;
use crate::counting::eulerian::Eulerian;
use crate::counting::gaussian::Gaussian;
use crate::counting::partitions::Partitions;
use crate::counting::power_sums::PowerSums;
use crate::counting::sequences::Sequences;
use crate::counting::stirling_values::Stirling;
use crate::counting::triangle::Triangle;
use crate::error::{Cause, Excerpt, Result, fits};
use crate::integers::Work;
use crate::memory::{Buffer, boxed};
use crate::modular::{Modulus, slices};
use crate::poly::multimodular::Multimodular;
use crate::progress::Reporter;
use crate::ring::Ring;
use crate::simd::Backend;
use crate::threads::Threads;
use alloc::boxed::Box;
use core::ffi::CStr;
use core::ops::ControlFlow;

/// A modulus, with the tables and scratch memory that calls under it have needed so far.
///
/// A method that takes `out` fills all of it: the first terms of the answer, then zeros. On an error it leaves
/// `out` untouched. Input slices hold residues, lowest degree first, and missing terms are zero. N is `out.len()`,
/// and the [front page](crate#ranges-and-costs) explains L and the costs. [`Counting`](crate::Counting) has the same
/// methods without `out`, and an example for each family.
///
/// Several polynomials lie end to end in one slice, and `lens` has their lengths. A table lies row after row.
///
/// ```
/// let mut ctx = twelvefold::Context::new(998_244_353)?;
/// let mut row = [0; 8];
/// ctx.stirling2_row(&mut row, 5)?;
/// assert_eq!(row, [0, 1, 15, 25, 10, 1, 0, 0]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
pub struct Context {
    ring: Ring,
    binomials: Binomials,
    tables: Tables,
    reporter: Reporter,
}

/// What the other families keep for single values.
#[derive(Default)]
struct Tables {
    bell: Bell,
    binomial_sums: BinomialSums,
    eulerian: Eulerian,
    gaussian: Gaussian,
    multimodular: Option<Box<Multimodular>>,
    partitions: Partitions,
    power_sums: PowerSums,
    sequences: Sequences,
    stirling: Stirling,
}

/// The range of a tree that is stored, which takes 4 bytes a point for each level.
const MOST_POINTS: usize = 1 << 22;

// The bindings tell parameters apart by these names. A plain `i64` is not meant to be negative.

/// An integer of either sign.
type Signed = i64;
/// An integer of which only the residue matters. The bindings reduce any integer, however large, to one.
type Scalar = i64;
/// The number of entries that are wanted.
type Len = usize;
/// The rows, or the columns, of a table that is the answer.
type Side = usize;
/// The entries in each row of the table that is the parameter before this one.
type Width = usize;
/// One integer for each answer.
type Queries<'a> = &'a [i64];
/// The shape of a series in several variables.
type Sides<'a> = &'a [usize];
/// The lengths of the lists that lie end to end in the parameter before this one.
type Lens<'a> = &'a [usize];

/// Input arrays of residues, with their names for messages.
type Inputs<'a> = &'a [(&'static str, &'a [u32])];

#[cfg_attr(bindings, by_hand)]
impl Context {
    /// A context for a modulus from 1 to 2^32 - 1. It builds no tables and allocates nothing.
    ///
    /// # Errors
    /// [`Modulus`](crate::ErrorKind::Modulus) for any other.
    pub fn new(modulus: u64) -> Result<Self> {
        match u32::try_from(modulus) {
            m if ONLY_MODULUS.is_some_and(|only| m != Ok(only)) => Cause::Modulus {
                value: modulus,
                needs: "this bundle was made for another",
            }
            .fail(),
            Ok(m @ 1..) => Ok(Self::under(Modulus::new(m, Backend::best()), Threads::ONE)),
            _ => Cause::Modulus {
                value: modulus,
                needs: "it must be from 1 to 2^32 - 1",
            }
            .fail(),
        }
    }

    fn under(m: Modulus, threads: Threads<'static>) -> Self {
        let ring = Ring::new(m);
        ring.set_threads(threads);
        Self {
            binomials: Binomials::new(&ring),
            ring,
            tables: Tables::default(),
            reporter: Reporter::default(),
        }
    }

    /// The modulus.
    pub fn modulus(&self) -> u64 {
        self.ring.m.get().into()
    }

    /// `"avx512"`, `"avx2"` or `"portable"`: the best that this processor runs, until another is set.
    pub fn backend(&self) -> &'static str {
        self.backend_name().to_str().unwrap_or_default()
    }

    /// Switches to the backend of this name, and drops all tables and scratch memory.
    ///
    /// # Errors
    /// [`Domain`](crate::ErrorKind::Domain) unless the processor runs a backend of that name.
    pub fn set_backend(&mut self, name: &str) -> Result<()> {
        self.set_backend_name(name.as_bytes())
    }

    /// The most threads that a call may use, the caller's included: 1 until set, and 0 for as many as the machine runs.
    /// Answers do not depend on it, and the threads end before the call returns.
    pub fn set_threads(&mut self, threads: u32) {
        self.ring.set_threads(Threads::new(threads));
    }

    /// Has each long call that expands a formula, or needs an exact number, tell `report` the share of its work that is
    /// done, as [`Ints::set_progress`] does. A clone has no reports.
    ///
    /// # Errors
    /// [`NoMemory`](crate::ErrorKind::NoMemory) if there is no room for `report`.
    pub fn set_progress(&mut self, report: impl FnMut(f64) -> ControlFlow<()> + Send + 'static) -> Result<()> {
        self.reporter = Reporter::new(report)?;
        Ok(())
    }

    /// Turns the reports off.
    pub fn clear_progress(&mut self) {
        self.reporter = Reporter::default();
    }

    pub(crate) fn backend_name(&self) -> &'static CStr {
        self.ring.m.backend().name()
    }

    pub(crate) fn set_backend_name(&mut self, name: &[u8]) -> Result<()> {
        let m = Modulus::new(self.ring.m.get(), backend_named(name)?);
        *self = Self {
            reporter: core::mem::take(&mut self.reporter),
            ..Self::under(m, self.ring.allowed_threads())
        };
        Ok(())
    }

    /// The checks that come before any other: lengths, then unreduced terms.
    fn admit(&self, out: &[u32], inputs: Inputs<'_>) -> Result<()> {
        fits("out", out.len())?;
        inputs.iter().try_for_each(|(name, terms)| fits(name, terms.len()))?;
        let m = self.ring.m;
        let modulus = self.ring.m.get();
        for &(name, terms) in inputs.iter().filter(|(_, terms)| !slices::all_reduced(m, terms)) {
            if let Some(index) = terms.iter().position(|&term| term >= modulus) {
                return Cause::Unreduced {
                    name,
                    index,
                    value: terms[index].into(),
                    modulus: modulus.into(),
                }
                .fail();
            }
        }
        Ok(())
    }

    /// Runs a job that writes `out` itself, after its last allocation. `checked` is the verdict on the other
    /// arguments, which counts only once the inputs are admitted and there is something to write.
    fn write<T: Copy>(
        &self,
        out: &mut [u32],
        inputs: Inputs<'_>,
        checked: Result<T>,
        job: impl Fn(&Ring, &mut [u32], T) -> Result<()>,
    ) -> Result<()> {
        self.admit(out, inputs)?;
        if out.is_empty() {
            return Ok(());
        }
        let checked = checked?;
        self.ring.attempt(|| job(&self.ring, out, checked))
    }

    /// `write` for a job that returns its terms, given how many are wanted. That may be at most L.
    fn fill<T: Copy>(
        &self,
        out: &mut [u32],
        inputs: Inputs<'_>,
        checked: Result<T>,
        job: impl for<'r> Fn(&'r Ring, usize, T) -> Result<Buffer<'r>>,
    ) -> Result<()> {
        self.write(out, inputs, checked, |ring, out, checked| {
            slices::assign(
                out,
                &job(ring, ring.length("the length of the answer", out.len())?, checked)?,
            );
            Ok(())
        })
    }

    /// `write` for a job that fills up to L terms.
    fn solve<T: Copy>(
        &self,
        out: &mut [u32],
        inputs: Inputs<'_>,
        checked: Result<T>,
        job: impl Fn(&Ring, &mut [u32], T) -> Result<()>,
    ) -> Result<()> {
        self.write(out, inputs, checked, |ring, out, checked| {
            ring.length("the length of the answer", out.len())?;
            job(ring, out, checked)
        })
    }

    /// Runs a job on exact integers, with this context's backend, threads and reports.
    fn exactly<T>(&mut self, job: impl Fn(Work<'_>) -> Result<T>) -> Result<T> {
        if !MANY_MODULI {
            let needs = "so large an answer needs others, and this bundle was made for one";
            return Cause::Modulus {
                value: self.modulus(),
                needs,
            }
            .fail();
        }
        Work::run(
            self.ring.m.backend(),
            self.ring.allowed_threads(),
            self.reporter.report(),
            job,
        )
    }

    /// Runs a job on the primes for products that no one modulus holds. If it runs out of memory on several threads, it
    /// starts again on one.
    fn with_primes(&mut self, mut job: impl FnMut(&mut Multimodular) -> Result<()>) -> Result<()> {
        let threads = self.ring.allowed_threads();
        let outcome = job(self.multimodular(threads)?);
        if !threads.were_too_many(&outcome) {
            return outcome;
        }
        self.tables.multimodular = None;
        job(self.multimodular(Threads::ONE)?)
    }

    fn multimodular(&mut self, threads: Threads<'static>) -> Result<&mut Multimodular> {
        let primes = match &mut self.tables.multimodular {
            Some(primes) => primes,
            none => none.insert(boxed(Multimodular::new(self.ring.m.backend()))?),
        };
        primes.set_threads(threads);
        Ok(primes)
    }

    /// Refuses a modulus that is not prime.
    fn prime(&self, needs: &'static str) -> Result<()> {
        if self.ring.is_prime() {
            Ok(())
        } else {
            Cause::Modulus {
                value: self.modulus(),
                needs,
            }
            .fail()
        }
    }

    fn table(&self, out: &mut [u32], rows: usize, cols: usize, triangle: Triangle) -> Result<()> {
        is_table(out, rows, cols)?;
        self.write(out, &[], Ok(()), |ring, out, ()| triangle.table(ring, out, cols))
    }

    /// The inverse of `value`, which the answer divides by.
    fn unit(&self, name: &'static str, value: i64) -> Result<u32> {
        let m = self.ring.m;
        m.checked_inverse(m.reduce_signed(value)).map_or_else(
            || {
                Cause::NotInvertible {
                    name,
                    value,
                    modulus: m.get(),
                }
                .fail()
            },
            Ok,
        )
    }

    /// The inverse of a fraction's denominator.
    fn denominator(&self, den: i64) -> Result<u32> {
        if den == 0 {
            Cause::Domain {
                name: "den",
                value: 0,
                must: "not be zero",
            }
            .fail()
        } else {
            self.unit("den", den)
        }
    }

    /// Checks that the answer can divide by each integer below `end`.
    fn units_below(&self, end: u64) -> Result<()> {
        let least = self.ring.least_prime();
        if end <= least {
            Ok(())
        } else {
            self.unit("each integer up to its size", least as i64).map(drop)
        }
    }

    /// All of `a`, for a job in which every term counts. It may have at most L.
    fn whole<'a>(&self, a: &'a [u32]) -> Result<&'a [u32]> {
        self.ring.length("the length of the input", a.len()).map(|_| a)
    }
}

/// A clone has the same modulus, backend and threads, and builds its own tables.
impl Clone for Context {
    fn clone(&self) -> Self {
        Self::under(self.ring.m, self.ring.allowed_threads())
    }
}

impl core::fmt::Debug for Context {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Context")
            .field("modulus", &self.modulus())
            .field("backend", &self.backend())
            .finish()
    }
}

fn backend_named(name: &[u8]) -> Result<Backend> {
    Backend::named(name).map_or_else(|| Cause::UnknownBackend(Excerpt::of(name)).fail(), Ok)
}

fn matches(name: &'static str, value: u64, other: &'static str, expected: usize) -> Result<()> {
    if value == expected as u64 {
        Ok(())
    } else {
        Cause::Mismatch {
            name,
            value,
            other,
            expected,
        }
        .fail()
    }
}

/// Refuses `lens` unless they sum to the number of terms that they cut up.
fn lens_cover(lens: &[usize], terms: usize) -> Result<()> {
    let total = lens.iter().fold(0, |sum: u64, &len| sum.saturating_add(len as u64));
    matches("the sum of lens", total, "the length of coeffs", terms)
}

#[inline]
fn natural(name: &'static str, value: i64) -> Result<u64> {
    u64::try_from(value).or_else(|_| {
        Cause::Domain {
            name,
            value,
            must: "not be negative",
        }
        .fail()
    })
}

#[inline]
fn naturals(counts: &[i64]) -> Result<&[i64]> {
    fits("counts", counts.len())?;
    match counts.iter().position(|&count| count < 0) {
        Some(index) => Cause::NegativeCount {
            index,
            value: counts[index],
        }
        .fail(),
        None => Ok(counts),
    }
}

/// An entry of a triangle that is 0 for a negative `n` or `k`.
#[inline]
fn entry(n: i64, k: i64, job: impl FnOnce(u64, u64) -> Result<u32>) -> Result<u32> {
    inside(n, k).map_or(Ok(0), |(n, k)| job(n, k))
}

/// Refuses an input, or an output, of more than `most` terms.
fn up_to(most: usize, inputs: Inputs<'_>) -> Result<()> {
    inputs.iter().try_for_each(|&(name, terms)| {
        if terms.len() <= most {
            Ok(())
        } else {
            Cause::TooLong {
                name,
                len: terms.len(),
                most,
            }
            .fail()
        }
    })
}

/// Term n of `a`, which may be missing.
fn term(a: &[u32], n: usize) -> i64 {
    a.get(n).map_or(0, |&term| term.into())
}

/// `a`, with a constant term to divide by. Modulo 1 even a missing one is a unit.
fn divisor(a: &[u32]) -> &[u32] {
    if a.is_empty() { &[0] } else { a }
}

fn starts_with(a: &[u32], wanted: u32, must: &'static str) -> Result<()> {
    is("a[0]", term(a, 0), wanted.into(), must)
}

fn is(name: &'static str, value: i64, wanted: i64, must: &'static str) -> Result<()> {
    if value == wanted {
        Ok(())
    } else {
        Cause::Domain { name, value, must }.fail()
    }
}

/// `n` and `k`, unless one is negative.
fn inside(n: i64, k: i64) -> Option<(u64, u64)> {
    u64::try_from(n).ok().zip(u64::try_from(k).ok())
}

/// `out` has just the entries of a table of this shape.
fn is_table(out: &[u32], rows: usize, cols: usize) -> Result<()> {
    let area = (rows as u64).saturating_mul(cols as u64);
    matches("rows * cols", area, "the length of out", out.len())
}
