//! The rules of the C interface, held against every function in the header.
#![allow(unsafe_code)]

mod allocator;
mod buffers;
mod call;
mod contexts;
#[cfg(unix)]
mod fences;
mod memory;
mod misuse;
#[path = "../support/mod.rs"]
mod support;
mod table;

use call::{Call, Ctx, Status};
use support::Random;
use table::{Role, functions};

/// A prime that suits the transform, one that does not, a small one, and a modulus that allows no division.
const KINDS_OF_MODULUS: [u64; 4] = [998_244_353, 1_000_000_007, 97, 1_000_000_000];

/// A valid call of each function, with about `size` terms.
fn samples(m: u64, size: usize) -> impl Iterator<Item = Call> {
    functions()
        .iter()
        .map(move |function| Call::sample(function, m, size, &mut Random(m)))
}
