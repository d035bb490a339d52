//! The families of numbers, a file each, and the machinery that they share.
//!
//! A function that returns a [`Buffer`](crate::memory::Buffer) is asked for a positive number of terms, already
//! checked against L, and may leave off trailing zeros. One that returns a single value checks its own range, since
//! that depends on its algorithm, and is a method of its family's [`caches`] tables.

pub mod bell;
pub mod binomial;
pub mod binomial_sums;
mod caches;
pub mod eulerian;
pub mod gaussian;
mod large_factorials;
pub mod multiset;
pub mod partitions;
pub mod paths;
pub mod power_sums;
mod powers;
mod prime_power;
pub mod sequences;
pub mod stirling;
pub mod stirling_values;
pub mod transforms;
pub mod triangle;
pub mod twelvefold;
