//! Formal power series, modulo x^len for a positive `len`.
//!
//! Most are the solution g of an equation that holds a product with g, found a block at a time: see [`blocks`].

pub mod berlekamp_massey;
mod blocks;
mod bostan_mori;
mod compose;
mod div;
mod euler;
mod exp;
pub mod gcd;
mod graeffe;
mod lambert;
mod mostly_twos;
pub mod multivariate;
pub mod online;
mod pow;
pub mod remainder;
mod short;
mod sparse;
mod sqrt;
pub mod trigonometric;

pub use bostan_mori::{continued, div_from, inverse_window};
pub use compose::{compose, power_projection, revert};
pub use div::{div, div_into, inv};
pub use euler::{cycle_transform, euler_transform};
pub use exp::{exp, from_log_derivative, integral, ln};
pub use lambert::lambert_w;
pub use pow::{pow, pow_by_equation};
pub use sqrt::sqrt;
