//! Between a polynomial and its values, or its coefficients in the Newton basis of some points.

mod extrapolate;
pub mod geometric;
pub mod newton;
mod tree;

pub use extrapolate::extrapolate;
pub use tree::{evaluate, interpolate, power_sums};
