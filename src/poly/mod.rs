//! Polynomials: products, product trees, Taylor shifts and Newton bases.

mod mul;
pub mod newton;
pub mod schoolbook;
mod shift;
pub mod tree;

pub use mul::{mul, mul_into, mul_range};
pub use shift::{binomial_transform, taylor_shift};
