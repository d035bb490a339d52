//! Between a polynomial and its values, or its coefficients in the Newton basis of some points.

mod extrapolate;
pub mod geometric;
pub mod newton;
mod progression;
mod tree;

pub use extrapolate::extrapolate;
pub use progression::Progression;
pub use tree::{evaluate, interpolate, power_sums};
