//! Between a polynomial and its values, or its coefficients in the Newton basis of some points.

pub mod chirp_z;
mod extrapolate;
mod multipoint;
pub mod newton;
mod progression;
mod runs;

pub use extrapolate::extrapolate;
pub use multipoint::{evaluate, interpolate, power_sums};
pub use progression::Progression;
pub use runs::run_products;
