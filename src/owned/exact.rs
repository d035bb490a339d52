//! The numbers themselves, with no modulus.
//!
//! N is the number of entries. `num-bigint` aborts if it cannot allocate a `BigInt`; [`Ints`](crate::Ints) never does.
//!
//! ```
//! assert_eq!(twelvefold::exact::stirling2(26, 10)?.to_string(), "13199555372846848005");
//! assert_eq!(twelvefold::exact::stirling1s_row(3)?, [0, 2, -3, 1].map(Into::into));
//! # Ok::<(), twelvefold::Error>(())
//! ```

pub use super::generated_exact::*;
