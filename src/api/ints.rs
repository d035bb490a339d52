//! The list that holds exact integers.

use super::backend_named;
use super::exact_ranges::MOST_BITS;
#[cfg(doc)]
use crate::ErrorKind::{Cancelled, Domain, NoMemory, TooLarge};
use crate::bundle::MANY_MODULI;
use crate::error::{Cause, Excerpt, Result, at_most};
use crate::integers::{Decimal, List, Natural, Work, sign_of};
use crate::memory::filled;
use crate::progress::Reporter;
use crate::simd::Backend;
use crate::threads::Threads;
use core::fmt;
use core::ops::ControlFlow;

/// Limbs in a block of decimal output: where its table is kept, and where it serves one number.
const KEPT_BLOCK: usize = 256;
const LONE_BLOCK: usize = 64;

/// A list of integers of any size.
///
/// Each method that has the name of one of [`Context`](super::Context) replaces the contents with that answer, exactly:
/// `len` entries, or twelve, or one. A fraction takes two. On an error they stay as they were. N is `len`.
///
/// ```
/// let mut ints = twelvefold::Ints::new();
/// ints.stirling2(26, 10)?;
/// assert_eq!(ints.get(0).unwrap().to_string(), "13199555372846848005");
/// ints.stirling1s_row(4, 3)?;
/// assert_eq!(ints.iter().map(|int| int.bytes()).collect::<Vec<_>>(), [[0], [2], [253], [1]]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
pub struct Ints {
    list: List,
    backend: Backend,
    threads: Threads<'static>,
    reporter: Reporter,
    decimal: Decimal,
}

/// An entry of [`Ints`]. It displays in decimal, and with the feature `num-bigint` converts to a `BigInt`.
#[derive(Clone, Copy)]
pub struct Int<'a> {
    bytes: &'a [u8],
    backend: Backend,
}

impl Default for Ints {
    fn default() -> Self {
        Self {
            list: List::default(),
            backend: Backend::best(),
            threads: Threads::ONE,
            reporter: Reporter::default(),
            decimal: Decimal::new(Backend::best(), KEPT_BLOCK),
        }
    }
}

#[cfg_attr(bindings, by_hand)]
impl Ints {
    /// An empty list. It allocates nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Switches to the backend of this name. The contents stay.
    ///
    /// # Errors
    /// [`Domain`] unless the processor runs a backend of that name.
    pub fn set_backend(&mut self, name: &str) -> Result<()> {
        self.set_backend_name(name.as_bytes())
    }

    pub(crate) fn set_backend_name(&mut self, name: &[u8]) -> Result<()> {
        self.backend = backend_named(name)?;
        self.decimal = Decimal::new(self.backend, KEPT_BLOCK);
        Ok(())
    }

    /// The most threads that a call may use, the caller's included: 1 until set, and 0 for as many as the machine runs.
    /// Answers do not depend on it.
    pub fn set_threads(&mut self, threads: u32) {
        self.threads = Threads::new(threads);
    }

    /// Has each long call tell `report` the share of its work that is done, from 0 to 1, several times a second and on
    /// the caller's thread. If that breaks, the call ends with [`Cancelled`].
    ///
    /// ```
    /// let mut ints = twelvefold::Ints::new();
    /// ints.set_progress(|_share| std::ops::ControlFlow::Break(()))?;
    /// assert_eq!(ints.bell(60_000).unwrap_err().kind(), twelvefold::ErrorKind::Cancelled);
    /// # Ok::<(), twelvefold::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`NoMemory`] if there is no room for `report`.
    pub fn set_progress(&mut self, report: impl FnMut(f64) -> ControlFlow<()> + Send + 'static) -> Result<()> {
        self.reporter = Reporter::new(report)?;
        Ok(())
    }

    /// Turns the reports off.
    pub fn clear_progress(&mut self) {
        self.reporter = Reporter::default();
    }

    /// Drops every entry.
    pub fn clear(&mut self) {
        self.list = List::default();
    }

    /// Appends an integer in little-endian two's complement. No bytes at all are 0.
    ///
    /// # Errors
    /// [`TooLarge`] for one of more than 2^25 bits.
    pub fn push_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.list.push_bytes(bytes)?;
        self.keep_last_if_in_range()
    }

    /// Appends an integer in decimal.
    ///
    /// # Errors
    /// [`Domain`] unless the text is an optional sign and then digits. [`TooLarge`] for more than 2^25 bits.
    pub fn push_decimal(&mut self, text: &str) -> Result<()> {
        /// Of 2^(2^25).
        const MOST_DIGITS: u64 = 10_100_891;
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|symbol| symbol.is_ascii_digit()) {
            return Cause::NotDecimal(Excerpt::of(text.as_bytes())).fail();
        }
        let digits = digits.trim_start_matches('0').as_bytes();
        at_most("the number of digits", digits.len() as u64, MOST_DIGITS)?;
        let size = Work::run(self.backend, self.threads, None, |work| {
            Natural::of_digits(work, digits)
        })?;
        self.list.push_natural(&size, text.starts_with('-'))?;
        self.keep_last_if_in_range()
    }

    /// A sign may take one more byte.
    fn keep_last_if_in_range(&mut self) -> Result<()> {
        let size = self.list.get(self.len() - 1).map_or(0, <[u8]>::len);
        at_most("the size of the entry in bytes", size as u64, MOST_BITS / 8 + 1).inspect_err(|_| self.list.pop())
    }

    /// A list with the same entries, and none of its settings.
    pub(crate) fn copy(&self) -> Result<Self> {
        Ok(Self {
            list: self.list.copy()?,
            ..Self::new()
        })
    }

    /// Its entries, if they are numerators and denominators in turn.
    pub(super) fn fractions(&self) -> Result<&List> {
        let lacking = (1..=self.len())
            .step_by(2)
            .find(|&index| matches!(self.list.get(index), None | Some([0])));
        match lacking {
            Some(index) => Cause::NoDenominator { index }.fail(),
            None => Ok(&self.list),
        }
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The entry at this index, if there is one.
    pub fn get(&self, index: usize) -> Option<Int<'_>> {
        self.list.get(index).map(|bytes| Int {
            bytes,
            backend: self.backend,
        })
    }

    /// Each entry in turn.
    pub fn iter(&self) -> impl Iterator<Item = Int<'_>> {
        (0..self.len()).filter_map(|index| self.get(index))
    }

    /// Fills `out` with an entry, its sign extended.
    pub(crate) fn bytes_into(&mut self, out: &mut [u8], index: usize) -> Result<()> {
        let bytes = listed(&self.list, index)?;
        at_most("the size of the entry", bytes.len() as u64, out.len() as u64)?;
        out[..bytes.len()].copy_from_slice(bytes);
        out[bytes.len()..].fill(sign_of(bytes[bytes.len() - 1]));
        Ok(())
    }

    /// Fills `out` with an entry in decimal, and at least one NUL.
    pub(crate) fn decimal_into(&mut self, out: &mut [u8], index: usize) -> Result<()> {
        let digits = self.decimal.digits(listed(&self.list, index)?)?;
        let start = usize::from(digits.is_negative);
        let end = start + digits.count();
        at_most("the size of the entry in decimal", end as u64 + 1, out.len() as u64)?;
        out[0] = b'-';
        digits.write(&mut out[start..end]);
        out[end..].fill(0);
        Ok(())
    }

    /// Replaces the contents with what `job` makes, unless it fails.
    pub(super) fn replace(&mut self, job: impl Fn(Work<'_>) -> Result<List>) -> Result<()> {
        if !MANY_MODULI {
            unreachable!();
        }
        self.list = Work::run(self.backend, self.threads, self.reporter.report(), job)?;
        Ok(())
    }
}

/// A call that panics has changed nothing.
impl core::panic::UnwindSafe for Ints {}

fn listed(list: &List, index: usize) -> Result<&[u8]> {
    let value = i64::try_from(index).unwrap_or(i64::MAX);
    list.get(index).map_or_else(
        || {
            Cause::Domain {
                name: "index",
                value,
                must: "be below the length of the list",
            }
            .fail()
        },
        Ok,
    )
}

#[cfg_attr(bindings, by_hand)]
impl<'a> Int<'a> {
    /// The fewest bytes that hold it in little-endian two's complement.
    pub fn bytes(self) -> &'a [u8] {
        self.bytes
    }
}

impl fmt::Display for Int<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = Decimal::new(self.backend, LONE_BLOCK)
            .digits(self.bytes)
            .or(Err(fmt::Error))?;
        let mut text = filled(0, digits.count()).or(Err(fmt::Error))?;
        digits.write(&mut text);
        f.pad_integral(!digits.is_negative, "", str::from_utf8(&text).or(Err(fmt::Error))?)
    }
}

impl PartialEq for Int<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes
    }
}

impl Eq for Int<'_> {}

impl core::hash::Hash for Int<'_> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.bytes.hash(state);
    }
}

impl fmt::Debug for Int<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Debug for Ints {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(feature = "num-bigint")]
impl From<Int<'_>> for num_bigint::BigInt {
    fn from(int: Int<'_>) -> Self {
        Self::from_signed_bytes_le(int.bytes)
    }
}
