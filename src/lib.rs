//! Fast combinatorics and formal power series modulo m: Stirling, Bell, Eulerian, partition and Bernoulli numbers,
//! binomials, the twelvefold way, NTT convolution, exp, ln, interpolation and linear recurrences. Every modulus from
//! 1 to 2^32 - 1 works, prime or not.
//!
//! # A tour
//!
//! [`Counting`] holds a modulus, and returns what it computes.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.binomial(10, 3)?, 120);
//! assert_eq!(c.stirling2_row(5)?, [0, 1, 15, 25, 10, 1]);
//! assert_eq!(c.twelvefold(13, 6)?[0], 83_517_427);
//!
//! // A polynomial is a slice of residues, lowest degree first. This is 1 / (1 - x), to three terms.
//! assert_eq!(c.series_inv(&[1, 998_244_352], 3)?, [1, 1, 1]);
//! # Ok::<(), twelvefold::Error>(())
//! ```
//!
//! [`Context`] has the same methods, and fills a buffer of yours with as many terms as that has.
//!
//! ```
//! let mut ctx = twelvefold::Context::new(1_000_000_000)?;
//! let mut bell = [0; 6];
//! ctx.bell_seq(&mut bell)?;
//! assert_eq!(bell, [1, 1, 2, 5, 15, 52]);
//! # Ok::<(), twelvefold::Error>(())
//! ```
//!
//! [`Ints`] has the numbers themselves, with no modulus. With the feature `num-bigint`, the module `exact` returns
//! them as `BigInt`s. [`Online`] multiplies series whose terms arrive one at a time.
//!
//! # Ranges and costs
//!
//! Each function states its range and its cost, in these terms:
//!
//! - N is the number of terms of the answer.
//! - L is 2^24 when m is a prime above 2^25, and otherwise 2^22. Lengths up to L are in range unless it says otherwise.
//! - *Large primes* means that every prime factor of m exceeds the size of the problem.
//!
//! A function of single values that is called in a loop builds a table, and then is a look-up.
//!
//! # Errors
//!
//! Nothing panics or aborts. A refusal is an [`Error`], which names its cause. Any function may give these:
//!
//! - [`ErrorKind::TooLarge`] past its range, or for a slice longer than [`MAX_LEN`].
//! - [`ErrorKind::Unreduced`] for an input term that is not below m.
//! - [`ErrorKind::Domain`] for slices that do not fit together: a table's `out` and `rows * cols`, the arrays of many
//!   queries, or `lens` and the terms that it cuts up.
//! - [`ErrorKind::NoMemory`] if an allocation fails.
//!
//! A call for no terms succeeds, whatever its integer arguments are.
#![no_std]

extern crate alloc;
#[cfg(not(twf_embedded))]
extern crate std;

// Each layer imports only from those after it.
mod ffi;

mod owned;

mod api;

mod formula;

mod holonomic;
mod integers;

mod counting;

mod points;

mod series;

mod sets;

mod poly;

mod ring;

mod ntt;

mod fft;

mod crt;

mod modular;

mod simd;

mod progress;

mod threads;

mod memory;

mod error;

mod bundle;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

pub use api::{Context, Int, Ints, Online, binomial_valuation, factorial_valuation, multinomial_valuation};
pub use counting::twelvefold::{Kind, Rule};
pub use error::{Error, ErrorKind, MAX_LEN};
pub use owned::Counting;
#[doc(hidden)]
pub use owned::bindings;
#[cfg(feature = "num-bigint")]
pub use owned::exact;
