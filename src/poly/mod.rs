//! Polynomials: products, product trees, Taylor shifts, Newton bases and binomial series.

mod cyclic;
pub mod leaves;
mod mul;
pub mod multimodular;
pub mod newton;
mod ratios;
pub mod schoolbook;
mod shift;
pub mod tree;
pub mod wide;

pub use cyclic::{Cyclic, SharedFactor};
pub use mul::{mul, mul_cyclic, mul_into, mul_range};
pub use ratios::{Ratios, binomial_column};
pub use shift::{binomial_transform, taylor_shift};
