//! Terms and moduli of 64 bits.

use crate::arguments::{Object, index, iterate, length_hint, words};
use crate::errors::{refusal, reserve};
use numpy::{PyArray1, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use twelvefold::ErrorKind;

const RADIX: i128 = 1 << u64::BITS;

/// From 1 to 2^64, for which 0 stands too.
pub fn modulus(object: &Object<'_>) -> PyResult<i128> {
    let modulus = index(&"modulus", object)?;
    if modulus.lt(0)? || modulus.gt(RADIX)? {
        return Err(refusal(ErrorKind::Modulus, "modulus must be from 0 to 2^64".into()));
    }
    Ok(match modulus.extract()? {
        0 => RADIX,
        modulus => modulus,
    })
}

pub fn residues(name: &str, items: &Object<'_>, modulus: i128) -> PyResult<Vec<u64>> {
    let reduce = |term: i128| {
        if modulus == RADIX || (0..modulus).contains(&term) {
            term as u64
        } else {
            term.rem_euclid(modulus) as u64
        }
    };
    let mut list = Vec::new();
    reserve(&mut list, length_hint(items)?)?;
    if let Some(array) = words::<i64>(items)? {
        list.extend(
            array
                .try_readonly()?
                .as_slice()?
                .iter()
                .map(|&term| reduce(term.into())),
        );
    } else if let Some(array) = words::<u64>(items)? {
        list.extend(
            array
                .try_readonly()?
                .as_slice()?
                .iter()
                .map(|&term| reduce(term.into())),
        );
    } else {
        for (i, item) in iterate(&name, items)?.enumerate() {
            reserve(&mut list, 1)?;
            list.push(index(&format_args!("{name}[{i}]"), &item?)?.rem(modulus)?.extract()?);
        }
    }
    Ok(list)
}

/// The caller's array, or else a new one. It has `len` terms, or as many as the caller's, or the `natural` number.
pub fn output<'py>(
    py: Python<'py>,
    len: Option<usize>,
    out: Option<&Object<'py>>,
    natural: usize,
) -> PyResult<Bound<'py, PyArray1<u64>>> {
    let Some(out) = out else {
        let len = len.unwrap_or(natural);
        reserve(&mut Vec::<()>::new(), len)?;
        return crate::arrays::empty(py, len);
    };
    let out = out
        .cast::<PyArray1<u64>>()
        .map_err(|_| PyTypeError::new_err("out must be a NumPy vector of uint64"))?;
    let suits = len.is_none_or(|len| len == out.len()) && out.is_c_contiguous() && out.is_aligned();
    if !suits || out.try_readwrite().is_err() {
        return Err(refusal(
            ErrorKind::Domain,
            "out must be contiguous, aligned and writable, and have len terms".into(),
        ));
    }
    Ok(out.clone())
}
