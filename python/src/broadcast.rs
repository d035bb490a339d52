//! Functions of single values over arrays, by NumPy's rules of broadcasting.

use crate::arguments::{Object, Scalar, iterate, length_hint};
use crate::arrays::new_array;
use crate::errors::{raised, refusal, reserve};
use numpy::PyUntypedArray;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyList, PyString, PyTuple};
use twelvefold::{Error, ErrorKind};

/// A name, the object that was passed for it, and what each number in that stands for.
#[derive(Clone, Copy)]
pub struct Argument<'a, 'py>(pub &'static str, pub &'a Object<'py>, pub Scalar);

/// Whether an argument holds numbers, rather than being one.
#[inline]
pub fn is_array(object: &Object<'_>) -> PyResult<bool> {
    if object.is_exact_instance_of::<PyInt>() {
        return Ok(false);
    }
    if object.is_instance_of::<PyUntypedArray>() {
        return object.getattr("ndim")?.gt(0);
    }
    let is_text = object.is_instance_of::<PyString>() || object.is_instance_of::<PyBytes>();
    Ok(!is_text && object.hasattr("__iter__")? && (object.hasattr("__len__")? || !is_number(object)?))
}

fn is_number(object: &Object<'_>) -> PyResult<bool> {
    Ok(object.hasattr("__index__")? || object.hasattr("denominator")?)
}

/// NumPy drops the masks of the arrays inside a list, so they are looked for first, down to its deepest dimension.
fn refuse_masks(name: &str, item: &Object<'_>, depth: usize) -> PyResult<()> {
    const DEEPEST: usize = 64;
    if item.is_exact_instance_of::<PyInt>() || depth == DEEPEST {
        return Ok(());
    }
    if item.is_instance_of::<PyUntypedArray>() {
        if item
            .py()
            .import("numpy.ma")?
            .call_method1("is_masked", (item,))?
            .is_truthy()?
        {
            return Err(PyTypeError::new_err(format!(
                "{name} has a masked value, which is no integer"
            )));
        }
    } else if item.is_instance_of::<PyList>() || item.is_instance_of::<PyTuple>() {
        for inner in iterate(&name, item)? {
            refuse_masks(name, &inner?, depth + 1)?;
        }
    } else {
        // Such as a range, which NumPy would spell out.
        reserve(&mut Vec::<()>::new(), length_hint(item)?)?;
    }
    Ok(())
}

/// The numbers, unless some argument is an array.
#[inline]
pub fn scalars<const N: usize>(arguments: &[Argument; N]) -> PyResult<Option<[i64; N]>> {
    let mut numbers = [0; N];
    for (number, &Argument(name, object, scalar)) in numbers.iter_mut().zip(arguments) {
        if is_array(object)? {
            return Ok(None);
        }
        *number = scalar.read(name, object)?;
    }
    Ok(Some(numbers))
}

/// The arguments of many calls.
pub struct Grid<const N: usize> {
    pub shape: Vec<usize>,
    /// For each argument, its numbers in row-major order, and its shape.
    operands: Vec<(Vec<i64>, Vec<usize>)>,
}

impl<const N: usize> Grid<N> {
    pub fn new(py: Python<'_>, arguments: [Argument; N]) -> PyResult<Self> {
        let operands = arguments.into_iter().map(operand).collect::<PyResult<Vec<_>>>()?;
        let mut shape = vec![1; operands.iter().map(|(_, shape)| shape.len()).max().unwrap_or(0)];
        for (Argument(name, ..), (_, own)) in arguments.iter().zip(&operands) {
            for (side, &own_side) in shape.iter_mut().rev().zip(own.iter().rev()) {
                if *side == 1 {
                    *side = own_side;
                } else if own_side != 1 && own_side != *side {
                    let own = PyTuple::new(py, own)?;
                    let message = format!("{name} has the shape {own}, which does not broadcast with the others");
                    return Err(refusal(ErrorKind::Domain, message));
                }
            }
        }
        Ok(Self { shape, operands })
    }

    pub fn len(&self) -> usize {
        self.shape.iter().fold(1, |len, &side| len.saturating_mul(side))
    }

    /// The arguments of the call that has this index in row-major order.
    pub fn get(&self, index: usize) -> [i64; N] {
        std::array::from_fn(|i| {
            let (numbers, own) = &self.operands[i];
            if numbers.len() == 1 {
                return numbers[0];
            }
            let mut rest = index;
            let mut offset = 0;
            let mut stride = 1;
            for (&side, &own_side) in self.shape.iter().rev().zip(own.iter().rev()) {
                if own_side > 1 {
                    offset += rest % side * stride;
                }
                rest /= side;
                stride *= own_side;
            }
            numbers[offset]
        })
    }

    /// An empty vector with room for an answer to each call.
    pub fn room<T>(&self) -> PyResult<Vec<T>> {
        let mut answers = Vec::new();
        reserve(&mut answers, self.len())?;
        Ok(answers)
    }

    pub fn array<'py>(&self, py: Python<'py>, answers: &[impl Copy + Into<i64>]) -> PyResult<Object<'py>> {
        new_array(py, answers)?.call_method1("reshape", (&self.shape,))
    }
}

/// The numbers of an argument in row-major order, and its shape.
pub fn operand(Argument(name, object, scalar): Argument) -> PyResult<(Vec<i64>, Vec<usize>)> {
    if !is_array(object)? {
        return Ok((vec![scalar.read(name, object)?], vec![]));
    }
    let py = object.py();
    let numpy = py.import("numpy")?;
    let array = if object.is_instance_of::<PyUntypedArray>() {
        object.clone()
    } else {
        // As objects, since NumPy would round a mixture of large integers.
        reserve(&mut Vec::<()>::new(), length_hint(object)?)?;
        let items = PyList::empty(py);
        for item in iterate(&name, object)? {
            let item = item?;
            reserve(&mut Vec::<()>::new(), items.len() + 1)?;
            refuse_masks(name, &item, 0)?;
            items.append(item)?;
        }
        numpy.call_method1("array", (items, "object")).map_err(|error| {
            match error.is_instance_of::<PyValueError>(py) {
                true => refusal(ErrorKind::Domain, format!("{name} has rows of different shapes")),
                false => error,
            }
        })?
    };
    reserve(&mut Vec::<()>::new(), array.getattr("size")?.extract()?)?;
    let numbers = scalar.read_all(&name, &numpy.call_method1("ravel", (&array,))?, |number| number)?;
    Ok((numbers, array.getattr("shape")?.extract()?))
}

pub fn one(py: Python<'_>, answer: Result<i64, Error>) -> PyResult<Object<'_>> {
    answer.map_err(raised)?.into_bound_py_any(py)
}

pub fn valuations<'py, const N: usize>(
    py: Python<'py>,
    arguments: [Argument; N],
    function: impl Fn([i64; N]) -> Result<i64, Error>,
) -> PyResult<Object<'py>> {
    if let Some(numbers) = scalars(&arguments)? {
        return one(py, function(numbers));
    }
    let grid = Grid::new(py, arguments)?;
    let mut answers = grid.room()?;
    for index in 0..grid.len() {
        py.check_signals()?;
        answers.push(function(grid.get(index)).map_err(raised)?);
    }
    grid.array(py, &answers)
}
