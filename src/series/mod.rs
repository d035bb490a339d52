//! Power series, modulo x^len for a positive `len`.
//!
//! Most are the solution g of an equation that holds a product with g, found a block at a time: see [`blocks`].

mod blocks;
mod compose;
mod div;
pub mod division;
mod euler;
mod exp;
mod far;
mod graeffe;
pub mod online;
mod pow;
mod short;
pub mod shortest;
pub mod sparse;
mod sqrt;

pub use compose::{compose, power_projection, revert};
pub use div::{div, inv};
pub use euler::euler_transform;
pub use exp::{exp, from_log_derivative, integral, ln};
pub use far::{continued, div_from, inverse_window};
pub use pow::{pow, pow_by_equation};
pub use sqrt::sqrt;
