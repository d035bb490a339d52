//! Power series, modulo x^len for a positive `len`.
//!
//! Each is the solution g of an equation that holds a product with g, found a block at a time: see [`blocks`].

mod blocks;
mod div;
mod exp;
mod pow;
mod recurrence;
mod sqrt;

pub use div::{div, inv};
pub use exp::{exp, from_log_derivative, integral, ln};
pub use pow::pow;
pub use sqrt::sqrt;
