//! `expand`, modulo m and exactly: a formula, and the keywords that give its names their values.

use crate::arguments::{Object, fraction, residues, thread_count, wrong_type};
use crate::arrays::Wanted;
use crate::broadcast::is_array;
use crate::errors::{raised, reserve};
use crate::exact::{self, Call, Form};
use crate::numbers::{push_fractions, text_of};
use crate::pool::Pool;
use crate::watch::Watch;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};
use twelvefold::Ints;
use twelvefold::bindings::{Defined, mentions};

pub type Names<'py> = Bound<'py, PyDict>;

/// A formula, and then a definition for each keyword.
struct Formula {
    text: String,
    formula_len: usize,
    lens: Vec<usize>,
}

impl Formula {
    /// A number is written out. A sequence becomes an input: `push` takes its terms, and counts them.
    fn new<'py>(
        formula: &Object<'py>,
        names: Option<&Names<'py>>,
        mut push: impl FnMut(&str, &Object<'py>) -> PyResult<usize>,
    ) -> PyResult<Self> {
        let no_text = |_| wrong_type(&"formula", "a str, such as str() of a sympy expression", formula);
        let formula = formula.cast::<PyString>().map_err(no_text)?.to_string_lossy();
        let mut text = formula.to_string();
        let mut lens = Vec::new();
        for (name, value) in names.into_iter().flatten() {
            let name: String = name.extract()?;
            if !mentions(&formula, &name).map_err(raised)? {
                return Err(PyTypeError::new_err(format!("the formula has no name {name}")));
            }
            if is_array(&value)? {
                lens.push(push(&name, &value)?);
                text += &format!(" {name} = ${};", lens.len());
            } else {
                let [numerator, denominator] = fraction(&name, &value)?;
                text += &format!(" {name} = ({}) / ({});", text_of(&numerator)?, text_of(&denominator)?);
            }
        }
        Ok(Self {
            text,
            formula_len: formula.len(),
            lens,
        })
    }

    fn defined(&self) -> Defined<'_> {
        Defined {
            text: &self.text,
            formula_len: self.formula_len,
            lens: &self.lens,
        }
    }
}

/// The keywords that are no names.
pub struct Options<'a, 'py> {
    pub out: Option<&'a Object<'py>>,
    pub progress: Option<&'a Object<'py>>,
    pub threads: Option<&'a Object<'py>>,
}

pub fn expand_modulo<'py>(
    pool: &Pool,
    modulus: u64,
    formula: &Object<'py>,
    len: Option<&Object<'py>>,
    options: &Options<'_, 'py>,
    names: Option<&Names<'py>>,
) -> PyResult<Object<'py>> {
    let py = formula.py();
    let mut coeffs = Vec::new();
    let formula = Formula::new(formula, names, |name, terms| {
        let terms = residues(name, terms, modulus)?;
        reserve(&mut coeffs, terms.len())?;
        coeffs.extend(&terms);
        Ok(terms.len())
    })?;
    let threads = options.threads.map(|threads| thread_count(Some(threads))).transpose()?;
    let watch = Watch::new(options.progress)?;
    let terms = Wanted::new(len, options.out, None)?.fill(py, |out| {
        let outcome = pool.run(py, true, |counting| {
            let ctx = counting.context();
            if let Some(threads) = threads {
                ctx.set_threads(threads);
            }
            ctx.set_progress(watch.reporter())?;
            let outcome = formula.defined().expand(ctx, out, &coeffs);
            ctx.clear_progress();
            Ok(outcome)
        })?;
        outcome.map_err(|error| watch.exception(error))
    })?;
    watch.report(py, 1.0).map(|()| terms)
}

/// The first len terms of a generating function, which is given as a formula or by equations, such as
/// "T = x mset(T)". A term is an int, or else a Fraction. Any other keyword gives a name in the formula its number or
/// its sequence of terms.
///
/// Range: up to 2^22 terms, and an answer of at most 2^32 bits.
/// Errors: DomainError if the text cannot be read, or has no series. TypeError for a name that it lacks.
#[pyfunction]
#[pyo3(signature = (formula, len, /, *, progress = None, threads = None, **names))]
pub fn expand<'py>(
    formula: &Object<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
    names: Option<&Names<'py>>,
) -> PyResult<Object<'py>> {
    let call = Call::new(formula.py(), Form::Rationals, progress, threads)?;
    let mut coeffs = Ints::new();
    let formula = Formula::new(formula, names, |name, terms| push_fractions(&mut coeffs, name, terms))?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| formula.defined().expand_exactly(ints, len, &coeffs))
}
