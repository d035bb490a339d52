//! Counting modulo m: Stirling numbers, the twelvefold way, power series and the rest of the contest toolbox,
//! under every modulus from 1 to 2^32 - 1.
//!
//! ```
//! let mut ctx = twelvefold::Context::new(998_244_353)?;
//! let mut row = [0; 6];
//! ctx.stirling2_row(&mut row, 5)?;
//! assert_eq!(row, [0, 1, 15, 25, 10, 1]);
//! assert_eq!(ctx.binomial(10, 3)?, 120);
//! # Ok::<(), twelvefold::Error>(())
//! ```
//!
//! Each method of [`Context`] is the C function of the same name, whose comment in `twelvefold.h` gives its range
//! and cost.
#![no_std]

extern crate alloc;
#[cfg(not(twf_embedded))]
extern crate std;

// Each layer imports only from those after it.
mod ffi;

mod api;

mod exact;

mod counting;

mod points;

mod series;

mod poly;

mod ring;

mod ntt;

mod modular;

mod simd;

mod error;
mod memory;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

pub use api::{Context, Int, Ints, Online, binomial_valuation, factorial_valuation, multinomial_valuation};
pub use counting::twelvefold::{Kind, Rule};
pub use error::{Error, ErrorKind, MAX_LEN};
