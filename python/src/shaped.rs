//! Series in several variables: flat with a shape beside them, or as n-dimensional arrays.

use crate::arguments::{Object, Scalar, iterate, residue, residues, size};
use crate::broadcast::{Argument, operand};
use crate::errors::{refusal, reserve};
use numpy::{PyUntypedArray, PyUntypedArrayMethods};
use pyo3::prelude::*;
use twelvefold::ErrorKind;

pub struct Shaped<const N: usize> {
    pub series: [Vec<u32>; N],
    pub shape: Vec<usize>,
    /// Whether an input had that shape, so that the answer gets it too.
    pub is_array: bool,
}

impl<const N: usize> Shaped<N> {
    pub fn new(inputs: [(&'static str, &Object<'_>); N], shape: Option<&Object<'_>>, m: u64) -> PyResult<Self> {
        let mut known = shape.map(sides).transpose()?;
        let mut series = std::array::from_fn(|_| Vec::new());
        let mut is_array = false;
        for (terms, (name, object)) in series.iter_mut().zip(inputs) {
            let has_dimensions = object.cast::<PyUntypedArray>().is_ok_and(|array| array.ndim() > 1);
            if shape.is_some() && !has_dimensions {
                *terms = residues(name, object, m)?;
                continue;
            }
            let (numbers, own) = operand(Argument(name, object, Scalar::Modulo(m)))?;
            let wanted = known.get_or_insert_with(|| own.clone());
            if *wanted != own {
                return Err(refusal(
                    ErrorKind::Domain,
                    format!("{name} has the shape {own:?}, but must have {wanted:?}"),
                ));
            }
            reserve(terms, numbers.len())?;
            terms.extend(numbers.into_iter().map(|number| residue(number, m)));
            is_array = true;
        }
        Ok(Self {
            series,
            shape: known.unwrap_or_default(),
            is_array,
        })
    }
}

fn sides(shape: &Object<'_>) -> PyResult<Vec<usize>> {
    let mut sides = Vec::new();
    for (i, side) in iterate(&"shape", shape)?.enumerate() {
        reserve(&mut sides, 1)?;
        sides.push(size(&format!("shape[{i}]"), &side?)?);
    }
    Ok(sides)
}
