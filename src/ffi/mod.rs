//! The C interface: pointers to slices, and errors to statuses. No mathematics.
//!
//! The doc comment of each function is its text in `twelvefold.h`, which cbindgen generates from this folder.
//! `generated.rs` is itself generated, from the descriptions in `api/`.
//!
//! # Safety
//! One contract covers every function. A context is NULL or live, and in use by one thread. Any other pointer is
//! NULL or valid for as many elements as its length says, unless that length is above `TWF_MAX_LEN`.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]
#![cfg_attr(test, allow(dead_code))]

mod status;

mod handles;

mod progress;

mod context;

mod constants;

mod online;

mod ints;

// Without these exports, the unit tests compile only the code that they call.
#[cfg(not(test))]
#[rustfmt::skip]
mod generated;

/// cbindgen:ignore
mod guard;

/// cbindgen:ignore
mod inputs;

/// cbindgen:ignore
mod failure;

/// cbindgen:ignore
#[cfg(twf_embedded)]
mod runtime;
