//! The class `Context`: the shapes of its calls, and the few methods that are not generated.

use crate::arguments::{
    Object, Scalar, Work, end_to_end, integer, integers, padded_rows, residues, size, thread_count, to_kind, to_rule,
};
use crate::arrays::{Wanted, new_array, table_side, used_part};
use crate::broadcast::{Argument, Grid, is_array, scalars};
use crate::errors::{raised, refusal, reserve};
use crate::formulas::{Names, Options, expand_modulo};
use crate::generated::context_methods;
use crate::lengths;
use crate::online::Online;
use crate::pool::Pool;
use crate::shaped::Shaped;
use crate::wide;
use numpy::PyArrayMethods;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;
use pyo3::types::{PySlice, PyType};
use std::time::{Duration, Instant};
use twelvefold::{Context as Library, Counting, Error, ErrorKind};

const DEFAULT_MODULUS: u64 = 998_244_353;
/// With arguments up to this size, a call is over too soon to be worth releasing the interpreter's lock.
const SHORT: u64 = 256;
/// The same for the functions that are look-ups when repeated, and less than linear before that.
const LOOK_UP: u64 = 1 << 20;
/// A broadcast looks for Ctrl-C this often. It reads the clock after this many values, or once their arguments sum to this.
const PATIENCE: Duration = Duration::from_millis(50);
const VALUES_PER_LOOK: usize = 16;
const WORK_PER_LOOK: u64 = 1 << 16;

/// A modulus from 1 to 2^32 - 1, with its tables. Threads may share it, and a long call may use as many
/// threads as it is given: 0 stands for all that the machine runs.
///
/// An input array is any sequence of integers or fractions, lowest degree first. An answer is an array of int64, of len
/// terms; len may be left out where there is a natural length. Given out, a contiguous array of uint32, a method fills
/// and returns that.
#[pyclass(frozen, module = "twelvefold")]
pub struct Context {
    pool: Pool,
    /// The modulus.
    #[pyo3(get)]
    modulus: u64,
}

impl Context {
    #[inline]
    fn run<R: Send>(
        &self,
        py: Python<'_>,
        is_long: bool,
        job: impl FnOnce(&mut Library) -> Result<R, Error> + Send,
    ) -> PyResult<R> {
        self.pool.run(py, is_long, |counting| job(counting.context()))
    }

    #[inline]
    fn value<'py>(
        &self,
        py: Python<'py>,
        work: &[u64],
        short: u64,
        method: impl FnOnce(&mut Library) -> Result<u32, Error> + Send,
    ) -> PyResult<Object<'py>> {
        self.run(py, work.iter().any(|&work| work > short), method)?
            .into_bound_py_any(py)
    }

    /// One value, or an array of them if an argument is an array.
    #[inline]
    fn values<'py, const N: usize>(
        &self,
        py: Python<'py>,
        arguments: [Argument; N],
        short: u64,
        method: impl Fn(&mut Library, [i64; N]) -> Result<u32, Error> + Sync,
    ) -> PyResult<Object<'py>> {
        if let Some(numbers) = scalars(&arguments)? {
            return self.value(py, &numbers.map(|number| number.work()), short, |ctx| {
                method(ctx, numbers)
            });
        }
        let grid = Grid::new(py, arguments)?;
        let count = grid.len();
        let mut answers = grid.room()?;
        while answers.len() < count {
            py.check_signals()?;
            self.run(py, true, |ctx| {
                let start = Instant::now();
                while answers.len() < count && start.elapsed() < PATIENCE {
                    let mut work = 0_u64;
                    for index in answers.len()..count.min(answers.len() + VALUES_PER_LOOK) {
                        let numbers = grid.get(index);
                        answers.push(method(ctx, numbers)?);
                        work = work.saturating_add(numbers.work());
                        if work > short.max(WORK_PER_LOOK) {
                            break;
                        }
                    }
                }
                Ok(())
            })?;
        }
        grid.array(py, &answers)
    }

    fn fill<'py>(
        &self,
        py: Python<'py>,
        wanted: Wanted<'py>,
        work: &[u64],
        method: impl FnOnce(&mut Library, &mut [u32]) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let is_long = wanted.len as u64 > SHORT || work.iter().any(|&work| work > SHORT);
        wanted.fill(py, |out| self.run(py, is_long, |ctx| method(ctx, out)))
    }

    /// `fill`, and then without trailing zeros unless the caller gave a length.
    fn trimmed<'py>(
        &self,
        py: Python<'py>,
        wanted: Wanted<'py>,
        work: &[u64],
        method: impl FnOnce(&mut Library, &mut [u32]) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let is_natural = wanted.is_natural;
        let mut len = 0;
        let terms = self.fill(py, wanted, work, |ctx, out| {
            method(ctx, out).map(|()| len = lengths::significant(out))
        })?;
        if is_natural {
            terms
                .get_item(PySlice::new(py, 0, len as isize, 1))?
                .call_method0("copy")
        } else {
            Ok(terms)
        }
    }

    fn shaped<'py, const N: usize>(
        &self,
        py: Python<'py>,
        Shaped {
            series,
            shape,
            is_array,
        }: Shaped<N>,
        len: Option<&Object<'py>>,
        out: Option<&Object<'py>>,
        method: impl FnOnce(&mut Library, &mut [u32], &[Vec<u32>; N], &[usize]) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let wanted = Wanted::new(len, out, Some(lengths::size_of_shape(&shape)))?;
        wanted.has_shape_or_is_flat(&shape)?;
        let gets_shape = is_array && wanted.is_natural;
        let terms = self.fill(py, wanted, &[], |ctx, out| method(ctx, out, &series, &shape))?;
        if gets_shape {
            terms.call_method1("reshape", (shape,))
        } else {
            Ok(terms)
        }
    }

    fn wide<'py>(
        &self,
        py: Python<'py>,
        [a, b, modulus]: [&Object<'py>; 3],
        len: Option<&Object<'py>>,
        out: Option<&Object<'py>>,
        method: impl FnOnce(&mut Library, &mut [u64], &[u64], &[u64], u64) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let modulus = wide::modulus(modulus)?;
        let a = wide::residues("a", a, modulus)?;
        let b = wide::residues("b", b, modulus)?;
        let len = len.map(|len| size("len", len)).transpose()?;
        let array = wide::output(py, len, out, lengths::whole_product(&a, &b))?;
        let mut terms = array.try_readwrite()?;
        let out = terms.as_slice_mut()?;
        self.run(py, out.len() as u64 > SHORT, |ctx| {
            method(ctx, out, &a, &b, modulus as u64)
        })?;
        Ok(array.into_any())
    }

    fn twelve<'py>(
        &self,
        py: Python<'py>,
        out: Option<&Object<'py>>,
        work: &[u64],
        method: impl FnOnce(&mut Library) -> Result<[u32; 12], Error> + Send,
    ) -> PyResult<Object<'py>> {
        self.fill(py, Wanted::exactly(12, out)?, work, |ctx, out| {
            method(ctx).map(|all| out.copy_from_slice(&all))
        })
    }

    /// A number on one side stands for as many as the other has.
    fn many<'py>(
        &self,
        py: Python<'py>,
        n: &Object<'py>,
        k: &Object<'py>,
        out: Option<&Object<'py>>,
        method: impl FnOnce(&mut Library, &mut [u32], &[i64], &[i64]) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let is_number = |side: &Object<'py>| PyResult::Ok(!is_array(side)? && side.hasattr("__index__")?);
        let repeated = |name, side, count| {
            let mut numbers = Vec::new();
            reserve(&mut numbers, count)?;
            numbers.resize(count, integer(name, side)?);
            PyResult::Ok(numbers)
        };
        let (n, k) = if is_number(n)? {
            let k = if is_number(k)? {
                repeated("k", k, 1)?
            } else {
                integers("k", k)?
            };
            (repeated("n", n, k.len())?, k)
        } else {
            let n = integers("n", n)?;
            let k = if is_number(k)? {
                repeated("k", k, n.len())?
            } else {
                integers("k", k)?
            };
            (n, k)
        };
        let wanted = Wanted::exactly(lengths::longer(&n, &k), out)?;
        self.fill(py, wanted, &[n.work()], |ctx, out| method(ctx, out, &n, &k))
    }

    fn table<'py>(
        &self,
        py: Python<'py>,
        rows: Option<&Object<'py>>,
        cols: Option<&Object<'py>>,
        out: Option<&Object<'py>>,
        method: impl FnOnce(&mut Library, &mut [u32], usize, usize) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let rows = table_side("rows", 0, rows, out)?;
        let cols = table_side("cols", 1, cols, out)?;
        let wanted = Wanted::exactly(rows.saturating_mul(cols), out)?;
        wanted.has_shape_or_is_flat(&[rows, cols])?;
        let entries = self.fill(py, wanted, &[], |ctx, out| method(ctx, out, rows, cols))?;
        if out.is_some() {
            Ok(entries)
        } else {
            entries.call_method1("reshape", (rows, cols))
        }
    }

    /// A table of this shape, without its padding.
    fn trimmed_table<'py>(
        &self,
        py: Python<'py>,
        [rows, cols]: [usize; 2],
        method: impl FnOnce(&mut Library, &mut [u32], usize, usize) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let mut entries = vec![0; rows * cols];
        self.run(py, true, |ctx| method(ctx, &mut entries, rows, cols))?;
        let [used_rows, used_cols] = used_part(entries.iter().map(|&entry| entry != 0), cols);
        let used = entries.chunks(cols).take(used_rows).flat_map(|row| &row[..used_cols]);
        new_array(py, &used.copied().collect::<Vec<_>>())?.call_method1("reshape", (used_rows, used_cols))
    }
}

context_methods! {
    #[new]
    #[pyo3(signature = (modulus = None, threads = None), text_signature = "(modulus=998244353, threads=1)")]
    fn new(py: Python<'_>, modulus: Option<&Object<'_>>, threads: Option<&Object<'_>>) -> PyResult<Self> {
        let modulus = match modulus.map_or(Ok(DEFAULT_MODULUS as i64), |modulus| integer("modulus", modulus)) {
            Ok(modulus @ 0..) => modulus as u64,
            Err(error) if !error.is_instance_of::<PyOverflowError>(py) => return Err(error),
            _ => return Err(refusal(ErrorKind::Modulus, "a modulus must be from 1 to 2^32 - 1".into())),
        };
        let pool = Pool::new(Counting::new(modulus).map_err(raised)?, thread_count(threads)?);
        Ok(Self { pool, modulus })
    }

    /// "avx512", "avx2" or "portable": the best that this processor runs, until another is set.
    #[getter]
    fn backend(&self) -> &'static str {
        self.pool.backend()
    }

    /// Switches to the backend of this name, and drops all tables. A DomainError unless the processor runs it.
    fn set_backend(&self, name: &str) -> PyResult<()> {
        self.pool.set_backend(name)
    }

    /// The most threads that a call may use, or 0 for as many as the machine runs. Answers do not depend on it.
    fn set_threads(&self, threads: &Object<'_>) -> PyResult<()> {
        thread_count(Some(threads)).map(|threads| self.pool.set_threads(threads))
    }

    fn __repr__(&self) -> String {
        format!("twelvefold.Context({})", self.modulus)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (u64, u32), &'static str) {
        (py.get_type::<Self>(), (self.modulus, self.pool.threads()), self.backend())
    }

    /// On a processor that lacks the backend that was pickled, the best one stays.
    fn __setstate__(&self, backend: &str) {
        _ = self.set_backend(backend);
    }

    /// A new online product, with this modulus and backend.
    fn online(&self, py: Python<'_>) -> PyResult<Online> {
        Ok(Online::new(self.run(py, false, |ctx| Ok(ctx.online()))?, self.modulus))
    }

    /// The first len terms of a generating function, which is given as a formula or by equations, such as
    /// "T = x mset(T)". Any other keyword gives a name in the formula its number or its sequence of terms.
    ///
    /// Range: up to 2^22 terms, or 2^20 with a composition or a reversion.
    /// Errors: DomainError if the text cannot be read, or has no series. NotInvertibleError if the denominator of a
    /// term shares a factor with m; or with a sequence, if a step divides by what does. TypeError for a name that the
    /// formula lacks.
    #[pyo3(signature = (formula, len = None, /, *, out = None, progress = None, threads = None, **names))]
    fn expand<'py>(
        &self,
        formula: &Object<'py>,
        len: Option<&Object<'py>>,
        out: Option<&Object<'py>>,
        progress: Option<&Object<'py>>,
        threads: Option<&Object<'py>>,
        names: Option<&Names<'py>>,
    ) -> PyResult<Object<'py>> {
        expand_modulo(&self.pool, self.modulus, formula, len, &Options { out, progress, threads }, names)
    }

    /// The coefficients of a shortest recurrence that a obeys, as recurrence_terms takes them.
    fn recurrence_find<'py>(&self, py: Python<'py>, a: &Object<'py>) -> PyResult<Object<'py>> {
        let a = residues("a", a, self.modulus)?;
        new_array(py, &self.pool.run(py, a.work() > SHORT, |counting| counting.recurrence_find(&a))?)
    }
}
