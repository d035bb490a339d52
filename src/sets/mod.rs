//! Convolutions over subsets and divisors, and set power series. Nothing here needs an inverse.
//!
//! Each is a zeta transform of both factors, a pointwise product, and a Möbius transform back.

mod adder;
pub mod bitwise;
pub mod dirichlet;
pub mod divisors;
pub mod series;
pub mod subset;
