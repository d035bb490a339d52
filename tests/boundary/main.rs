//! The rules of the C interface, held against every function in the header.
#![allow(unsafe_code)]

mod allocator;
mod buffers;
mod call;
mod contexts;
#[cfg(unix)]
mod fences;
mod handles;
mod memory;
mod misuse;
#[path = "../support/mod.rs"]
mod support;
mod table;

use call::{Call, INTEGER_ARRAYS, INTEGERS};
use handles::{Ctx, Status};
use support::Random;
use table::{FUNCTIONS, Role};

/// A prime that suits the transform, one that does not, a small one, and a modulus that allows no division.
const KINDS_OF_MODULUS: [u64; 4] = [998_244_353, 1_000_000_007, 97, 1_000_000_000];

/// A valid call of each function, with about `size` terms.
fn all_samples(m: u64, size: usize) -> impl Iterator<Item = Call> {
    let sample = move |function| Call::sample(function, m, size, &mut Random(m));
    FUNCTIONS.iter().map(sample)
}

/// Those that write to an array of the caller's.
fn samples(m: u64, size: usize) -> impl Iterator<Item = Call> {
    all_samples(m, size).filter(|call| !call.function.is_exact())
}

/// Those that fill a list.
fn exact_samples(size: usize) -> impl Iterator<Item = Call> {
    all_samples(KINDS_OF_MODULUS[0], size).filter(|call| call.function.is_exact())
}
