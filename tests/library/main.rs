//! The safe interface against naive reference code, on every backend that the processor has.

mod analytic;
mod binomials;
mod composition;
mod counting;
mod dirichlet;
mod evaluation;
mod exact;
mod exact_edges;
mod exact_values;
mod formula_limits;
mod formulas;
mod formulas_at_random;
mod further_products;
mod holonomic;
mod identities;
mod multisets;
mod multivariate;
mod naive;
mod paths;
mod polynomials;
mod rational;
mod recurrences;
mod rounding;
mod sequences;
mod series;
mod sets;
mod single_values;
mod stirling;
#[path = "../support/mod.rs"]
mod support;
mod transforms;
mod twelvefold_way;

use support::{MODULI, Random};
use twelvefold::{Context, Error, ErrorKind};

/// Sixteen lanes on plain arrays, which only a debug build has.
const STAND_IN_FOR_AVX512: Option<&str> = if cfg!(all(debug_assertions, not(coverage))) {
    Some("sixteen")
} else {
    None
};

/// Runs `check` with a new context on each backend, under each of these moduli.
fn under(moduli: &[u64], mut check: impl FnMut(&mut Context, u64, &mut Random)) {
    for (i, &m) in moduli.iter().enumerate() {
        // It is slow, so it runs under every third modulus.
        let stand_in = STAND_IN_FOR_AVX512.filter(|_| i % 3 == 0);
        for backend in support::backends().chain(stand_in) {
            println!("modulo {m} on {backend}");
            let mut ctx = Context::new(m).unwrap();
            ctx.set_backend(backend).unwrap();
            check(&mut ctx, m, &mut Random(m));
        }
    }
}

/// The `len` terms that `call` writes, or its refusal.
fn attempt(len: usize, call: impl FnOnce(&mut [u32]) -> Result<(), Error>) -> Result<Vec<u32>, ErrorKind> {
    let mut out = vec![u32::MAX; len];
    call(&mut out).map(|()| out).map_err(|error| error.kind())
}

#[track_caller]
fn terms(len: usize, call: impl FnOnce(&mut [u32]) -> Result<(), Error>) -> Vec<u32> {
    attempt(len, call).unwrap()
}

/// `expected()` if the modulus can divide by each integer below `end`, and otherwise a refusal.
fn dividing_below(end: usize, m: u64, expected: impl FnOnce() -> Vec<u32>) -> Result<Vec<u32>, ErrorKind> {
    if (2..end as u64).any(|d| m.is_multiple_of(d)) {
        Err(ErrorKind::NotInvertible)
    } else {
        Ok(expected())
    }
}

/// Short lengths, and both sides of each threshold: lanes, leaves, runs, recurrences, transforms and small primes.
const LENGTHS: [usize; 34] = [
    1, 2, 3, 7, 8, 9, 12, 13, 16, 17, 24, 25, 32, 33, 48, 49, 64, 65, 66, 97, 98, 108, 109, 128, 129, 192, 193, 224,
    225, 257, 320, 321, 641, 642,
];
