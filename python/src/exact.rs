//! The shapes of the calls of `twelvefold.exact`.

use crate::arguments::{Object, size, thread_count};
use crate::arrays::used_part;
use crate::broadcast::{Argument, Grid, scalars};
pub use crate::numbers::Form;
use crate::numbers::{Numbers, push_fractions};
use crate::watch::Watch;
use pyo3::prelude::*;
use pyo3::types::PyList;
use twelvefold::{Error, ErrorKind, Ints};

/// The number of entries: as given, or else the natural one.
pub fn length(given: Option<&Object<'_>>, natural: Option<usize>) -> PyResult<usize> {
    let len = given.map_or(Ok(natural.unwrap_or(0)), |len| size("len", len))?;
    crate::errors::reserve(&mut Vec::<()>::new(), len)?;
    Ok(len)
}

/// A list of the numerators and denominators of these items.
pub fn fractions(name: &str, items: &Object<'_>) -> PyResult<Ints> {
    let mut list = Ints::new();
    push_fractions(&mut list, name, items).map(|_| list)
}

/// A row, a column or a sequence, whose entries are the values of a function as one of its arguments runs from 0.
pub struct Line<const N: usize> {
    /// Which argument that is.
    pub index: usize,
    /// It takes as long as about this many of its last value.
    pub cost: u32,
    pub entries: fn(&mut Ints, usize, [i64; N]) -> Result<(), Error>,
}

/// The arguments of a value that a broadcast still lacks, and its place among the answers.
type Wanted<const N: usize> = ([i64; N], usize);

impl<const N: usize> Line<N> {
    /// The arguments that say which line a value is on.
    fn others(&self, mut arguments: [i64; N]) -> [i64; N] {
        arguments[self.index] = 0;
        arguments
    }

    /// How many of these values, which lie in order on one line, cost more one by one than the line up to the last does.
    fn worth_listing(&self, values: &[Wanted<N>]) -> usize {
        let mut count = 0;
        let mut sum = 0.0;
        for (i, (arguments, _)) in values.iter().enumerate() {
            let cost = arguments[self.index] as f64 + 1.0;
            sum += cost;
            if sum >= f64::from(self.cost) * cost {
                count = i + 1;
            }
        }
        count
    }
}

/// One call of a function of `twelvefold.exact`.
pub struct Call<'py> {
    py: Python<'py>,
    numbers: Numbers<'py>,
    threads: u32,
    watch: Watch,
}

impl<'py> Call<'py> {
    pub fn new(
        py: Python<'py>,
        form: Form,
        progress: Option<&Object<'py>>,
        threads: Option<&Object<'py>>,
    ) -> PyResult<Self> {
        Ok(Self {
            py,
            numbers: Numbers::new(py, form)?,
            watch: Watch::new(progress)?,
            threads: thread_count(threads)?,
        })
    }

    /// The list that `job` fills.
    fn attempt(&self, job: impl FnOnce(&mut Ints) -> Result<(), Error> + Send) -> Result<Ints, Error> {
        let mut ints = Ints::new();
        ints.set_threads(self.threads);
        ints.set_progress(self.watch.reporter())?;
        self.py.detach(|| job(&mut ints))?;
        Ok(ints)
    }

    /// Its numbers.
    pub fn list(&self, job: impl FnOnce(&mut Ints) -> Result<(), Error> + Send) -> PyResult<Object<'py>> {
        let ints = self.attempt(job).map_err(|error| self.watch.exception(error))?;
        let list = PyList::empty(self.py);
        for index in 0..self.numbers.count(&ints) {
            list.append(self.numbers.get(&ints, index)?)?;
        }
        self.watch.report(self.py, 1.0)?;
        Ok(list.into_any())
    }

    /// The rows of a table of this shape, without its padding.
    pub fn trimmed_table(
        &self,
        [rows, cols]: [usize; 2],
        job: impl FnOnce(&mut Ints, usize, usize) -> Result<(), Error> + Send,
    ) -> PyResult<Object<'py>> {
        let entries = self.list(|ints| job(ints, rows, cols))?;
        let is_used: PyResult<Vec<bool>> = entries.try_iter()?.map(|entry| entry?.is_truthy()).collect();
        let [used_rows, used_cols] = used_part(is_used?.into_iter(), cols);
        let table = PyList::empty(self.py);
        for start in (0..used_rows).map(|row| row * cols) {
            table.append(entries.cast::<PyList>()?.get_slice(start, start + used_cols))?;
        }
        Ok(table.into_any())
    }

    /// One number, or an array of them as objects if an argument is an array. Values that lie close together on one of
    /// the `lines` are taken from that.
    pub fn values<const N: usize>(
        &self,
        arguments: [Argument; N],
        lines: &[Line<N>],
        method: impl Fn(&mut Ints, [i64; N]) -> Result<(), Error> + Sync,
    ) -> PyResult<Object<'py>> {
        let value = |numbers| self.list(|ints| method(ints, numbers))?.get_item(0);
        if let Some(numbers) = scalars(&arguments)? {
            return value(numbers);
        }
        let grid = Grid::new(self.py, arguments)?;
        let count = grid.len();
        let mut answers = grid.room()?;
        answers.resize(count, None);
        let mut done = 0;
        for line in lines {
            let is_wanted =
                |&(arguments, place): &Wanted<N>| answers[place].is_none() && arguments.iter().all(|&x| x >= 0);
            let mut wanted = grid.room()?;
            wanted.extend((0..count).map(|place| (grid.get(place), place)).filter(is_wanted));
            wanted.sort_unstable_by_key(|&(arguments, _)| (line.others(arguments), arguments[line.index]));
            for values in wanted.chunk_by(|a, b| line.others(a.0) == line.others(b.0)) {
                let values = &values[..line.worth_listing(values)];
                self.watch.set_part(done..done + values.len(), count);
                done += self.take_from_line(line, values, &mut answers)?;
            }
        }
        for (place, answer) in answers.iter_mut().enumerate().filter(|(_, answer)| answer.is_none()) {
            self.watch.set_part(done..done + 1, count);
            *answer = Some(value(grid.get(place))?);
            done += 1;
        }
        let array = self.py.import("numpy")?.call_method1("array", (answers, "object"))?;
        array.call_method1("reshape", (&grid.shape,))
    }

    /// Returns how many of the values it has answered: none, where the line is out of range or of memory.
    fn take_from_line<const N: usize>(
        &self,
        line: &Line<N>,
        values: &[Wanted<N>],
        answers: &mut [Option<Object<'py>>],
    ) -> PyResult<usize> {
        let Some(&(last, _)) = values.last() else {
            return Ok(0);
        };
        let len = usize::try_from(last[line.index]).map_or(usize::MAX, |index| index + 1);
        let ints = match self.attempt(|ints| (line.entries)(ints, len, last)) {
            Err(error) if matches!(error.kind(), ErrorKind::TooLarge | ErrorKind::NoMemory) => return Ok(0),
            outcome => outcome.map_err(|error| self.watch.exception(error))?,
        };
        for &(arguments, place) in values {
            answers[place] = Some(self.numbers.get(&ints, arguments[line.index] as usize)?);
        }
        self.watch.report(self.py, 1.0)?;
        Ok(values.len())
    }
}
