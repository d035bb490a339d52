//! The interface that returns its answers, where [`Context`] and [`Ints`](crate::Ints) fill the caller's.

#[cfg(feature = "num-bigint")]
mod big;
#[allow(missing_docs, clippy::missing_errors_doc)]
pub mod bindings;
#[cfg(feature = "num-bigint")]
pub mod exact;
#[cfg(feature = "num-bigint")]
#[rustfmt::skip]
mod generated_exact;
#[rustfmt::skip]
mod generated_methods;
mod lengths;

use crate::api::{Context, Online};
use crate::error::{Result, fits};
use crate::memory;
use crate::modular::slices;
use alloc::vec::Vec;

/// Counting modulo m, with each answer returned as a number or a vector.
///
/// It has every method of [`Context`] under the same name, without `out`. An answer has its natural length. Where
/// there is none, the last argument is N, the number of terms. A table is a vector of rows. Inputs are residues,
/// lowest degree first. The [front page](crate#ranges-and-costs) explains L and the costs.
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.stirling2_row(5)?, [0, 1, 15, 25, 10, 1]);
/// assert_eq!(c.series_inv(&[1, 998_244_352], 3)?, [1, 1, 1]);
///
/// let mut first_two = [0; 2];
/// c.context().stirling2_row(&mut first_two, 1_000_000)?;
/// assert_eq!(first_two, [0, 1]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Counting(Context);

impl Counting {
    /// Takes a modulus from 1 to 2^32 - 1. It builds no tables and allocates nothing.
    ///
    /// # Errors
    /// [`Modulus`](crate::ErrorKind::Modulus) for any other.
    pub fn new(modulus: u64) -> Result<Self> {
        Context::new(modulus).map(Self)
    }

    /// The context inside, for an answer of another length, or into a buffer of your own.
    pub fn context(&mut self) -> &mut Context {
        &mut self.0
    }

    /// The modulus.
    pub fn modulus(&self) -> u64 {
        self.0.modulus()
    }

    /// `"avx512"`, `"avx2"` or `"portable"`: the best that this processor runs, until another is set.
    pub fn backend(&self) -> &'static str {
        self.0.backend()
    }

    /// Switches to the backend of this name, and drops all tables and scratch memory.
    ///
    /// # Errors
    /// [`Domain`](crate::ErrorKind::Domain) unless the processor runs a backend of that name.
    pub fn set_backend(&mut self, name: &str) -> Result<()> {
        self.0.set_backend(name)
    }

    /// The most threads that a call may use, the caller's included: 1 until set, and 0 for as many as the machine runs.
    /// Answers do not depend on it, and the threads end before the call returns.
    pub fn set_threads(&mut self, threads: u32) {
        self.0.set_threads(threads);
    }

    /// An online product with this modulus and backend.
    pub fn online(&self) -> Online {
        self.0.online()
    }

    /// The coefficients of a shortest recurrence that `a` obeys, as [`Self::recurrence_terms`] takes them.
    ///
    /// - Range: inputs of up to 2^20 terms.
    ///
    /// # Errors
    /// Those of [`Self::recurrence_polynomial`].
    pub fn recurrence_find(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        let mut coeffs = self.recurrence_polynomial(a)?;
        coeffs.truncate(lengths::significant(&coeffs).saturating_sub(1));
        coeffs.reverse();
        let m = self.modulus() as u32;
        for term in &mut coeffs {
            *term = (m - *term) % m;
        }
        Ok(coeffs)
    }

    /// The product of any number of polynomials, by a product tree. They lie end to end in `coeffs`, and `lens` has their
    /// lengths. It is empty if a factor is.
    ///
    /// - Range: lengths up to L.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_product(&mut self, coeffs: &[u32], lens: &[usize]) -> Result<Vec<u32>> {
        self.filled(lengths::product_of_factors(lens), |ctx, out| {
            ctx.poly_product(out, coeffs, lens)
        })
    }

    /// The `len` terms that `method` writes.
    fn filled<Word: Clone + Default>(
        &mut self,
        len: usize,
        method: impl FnOnce(&mut Context, &mut [Word]) -> Result<()>,
    ) -> Result<Vec<Word>> {
        fits("the answer", len)?;
        let mut terms = memory::filled(Word::default(), len)?;
        method(&mut self.0, &mut terms)?;
        Ok(terms)
    }

    fn table(
        &mut self,
        rows: usize,
        cols: usize,
        method: impl FnOnce(&mut Context, &mut [u32]) -> Result<()>,
    ) -> Result<Vec<Vec<u32>>> {
        fits("a column", rows)?;
        let entries = self.filled(rows.saturating_mul(cols), method)?;
        in_rows(&entries, rows, cols)
    }
}

fn in_rows<T: Clone>(entries: &[T], rows: usize, cols: usize) -> Result<Vec<Vec<T>>> {
    let mut table = memory::filled(Vec::new(), rows)?;
    for (row, entries) in table.iter_mut().zip(entries.chunks(cols.max(1))) {
        *row = memory::collect(entries.iter().cloned())?;
    }
    Ok(table)
}

/// Polynomials end to end, and their lengths.
fn end_to_end(polynomials: &[&[u32]]) -> Result<(Vec<u32>, Vec<usize>)> {
    let lens = memory::collect(polynomials.iter().map(|terms| terms.len()))?;
    let mut terms = Vec::new();
    memory::reserve(&mut terms, lengths::sum_of(&lens))?;
    terms.extend(polynomials.iter().copied().flatten());
    Ok((terms, lens))
}

/// The rows of a table end to end, each padded with zeros to the length of the longest; and that length.
fn padded_rows(rows: &[impl AsRef<[u32]>]) -> Result<(Vec<u32>, usize)> {
    let width = rows.iter().map(|row| row.as_ref().len()).max().unwrap_or(0);
    fits("the table", rows.len().saturating_mul(width))?;
    let mut entries = memory::filled(0, rows.len() * width)?;
    for (padded, row) in entries.chunks_mut(width.max(1)).zip(rows) {
        slices::assign(padded, row.as_ref());
    }
    Ok((entries, width))
}

/// A table without the rows and columns of zeros at its ends.
fn without_padding<T: Default + PartialEq>(mut table: Vec<Vec<T>>) -> Vec<Vec<T>> {
    let last_entry = |row: &Vec<T>| row.iter().rposition(|entry| *entry != T::default());
    let rows = table.iter().rposition(|row| last_entry(row).is_some());
    let cols = table.iter().filter_map(last_entry).max();
    table.truncate(rows.map_or(0, |last| last + 1));
    for row in &mut table {
        row.truncate(cols.map_or(0, |last| last + 1));
    }
    table
}

fn without_trailing_zeros(mut terms: Vec<u32>) -> Vec<u32> {
    terms.truncate(lengths::significant(&terms));
    terms
}

impl From<Context> for Counting {
    fn from(context: Context) -> Self {
        Self(context)
    }
}
