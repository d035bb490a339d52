//! Refusals as the exceptions of `_errors.py`.

use pyo3::prelude::*;
use twelvefold::{Error, ErrorKind};

#[cold]
pub fn refusal(kind: ErrorKind, message: String) -> PyErr {
    let class = match kind {
        ErrorKind::NotInvertible => "NotInvertibleError",
        ErrorKind::TooLarge => "TooLargeError",
        ErrorKind::NoMemory => "NoMemoryError",
        _ => "DomainError",
    };
    let made = |py: Python<'_>| {
        Ok(PyErr::from_value(
            py.import("twelvefold._errors")?.call_method1(class, (message,))?,
        ))
    };
    Python::attach(made).unwrap_or_else(|error| error)
}

pub fn raised(error: Error) -> PyErr {
    refusal(error.kind(), error.to_string())
}

/// Makes room for `extra` more items, of which there may be `MAX_LEN` in all.
pub fn reserve<T>(items: &mut Vec<T>, extra: usize) -> PyResult<()> {
    let len = items.len().saturating_add(extra);
    if len > twelvefold::MAX_LEN {
        return Err(refusal(
            ErrorKind::TooLarge,
            format!("{len} terms are above the limit of {}", twelvefold::MAX_LEN),
        ));
    }
    items
        .try_reserve(extra)
        .map_err(|_| refusal(ErrorKind::NoMemory, format!("an allocation of {len} terms failed")))
}
