//! The facts that the bound rests on, and the bound itself, against exact arithmetic.

use super::ends::{self, Estimates};
use super::{Fft, Tables, circle, relative_error, squared_norm};
use crate::memory::Block;
use crate::modular::Modulus;
use crate::simd::Backend;
use crate::simd::real::as_doubles;
use crate::threads::Threads;
use num_bigint::BigInt;
use std::vec::Vec;

fn backends() -> impl Iterator<Item = Backend> {
    let named = ["avx512", "avx2", "sixteen", "portable"].map(|name| Backend::named(name.as_bytes()));
    named.into_iter().flatten().filter(|backend| backend.has_reals())
}

fn scrambled(i: u32) -> u32 {
    (u64::from(i + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_pow(3) >> 32) as u32
}

#[test]
fn each_root_is_within_a_unit_of_its_series() {
    const BITS: u32 = 120;
    let one = BigInt::from(1) << BITS;
    let tau = &one * "6283185307179586476925286766559005768".parse::<BigInt>().unwrap() / BigInt::from(10).pow(36);
    // The marks, the points furthest from them, and others.
    let angles = (0..512).map(|i| i << 23).chain((0..2000).map(scrambled));
    for angle in angles {
        let x: BigInt = (&tau * angle) >> 32;
        let mut by_power_of_i = [0; 4].map(BigInt::from);
        let mut term = one.clone();
        for n in 0..80 {
            by_power_of_i[n % 4] += &term;
            term = ((term * &x) >> BITS) / (n + 1);
        }
        let [plus_one, plus_i, minus_one, minus_i] = by_power_of_i;
        let point = circle::point(angle);
        let fixed = |x: f64| BigInt::from((x * 2_f64.powi(BITS as i32)) as i128);
        let re = fixed(point.re) - (plus_one - minus_one);
        let im = fixed(point.im) - (plus_i - minus_i);
        assert!(re.pow(2) + im.pow(2) < (&one >> 53_u32).pow(2), "{angle}");
    }
}

#[test]
fn estimates_are_within_their_bound() {
    const M: u32 = u32::MAX;
    let centred = |x: u32| i128::from(x) - if x > M / 2 { M.into() } else { 0 };
    let patterns: [fn(u32) -> u32; 4] = [
        |i| scrambled(i) % M,
        |_| M / 2,
        |i| M / 2 + i % 2,
        |i| M / 2 + u32::from((f64::from(i) * 0.7).cos() < 0.0),
    ];
    for (size, pattern) in [512, 1024, 16384]
        .into_iter()
        .flat_map(|size| patterns.map(|pattern| (size, pattern)))
    {
        let a: Vec<_> = (0..size as u32).map(pattern).collect();
        let b: Vec<_> = (5..size as u32 - 2).map(pattern).collect();
        let exact = |k: usize| -> i128 {
            (0..b.len())
                .map(|j| centred(b[j]) * centred(a[(k + size - j) % size]))
                .sum()
        };
        let samples: Vec<_> = (0..size).step_by(size / 256 + 1).map(|k| (k, exact(k))).collect();
        for backend in backends() {
            let m = Modulus::new(M, backend);
            let fft = Fft {
                m,
                size,
                tables: &Tables::new(backend, size).unwrap(),
                threads: Threads::ONE,
            };
            let mut work = Block::new(fft.spectrum_len()).unwrap();
            fft.product(&mut work, &mut Block::new(fft.partner_len()).unwrap(), &a, &b);
            let bound = relative_error(size, 1) * (squared_norm(m, &a) * squared_norm(m, &b)).sqrt();
            let (negacyclic, cyclic) = as_doubles(&work).split_at(size / 2);
            for &(k, exact) in &samples {
                let sign = if k < size / 2 { 1.0 } else { -1.0 };
                let estimate = (cyclic[k % (size / 2)] + sign * negacyclic[k % (size / 2)]) / (size / 2) as f64;
                assert!((estimate as i128 - exact).abs() < bound as i128, "term {k} of {size}");
            }
        }
    }
}

#[test]
fn the_norm_is_that_of_centred_residues() {
    for backend in backends() {
        for len in [0, 1, 15, 16, 17, 100] {
            let a: Vec<_> = (0..len).map(|i| [50, 51, 100, 3][i % 4]).collect();
            let expected: u32 = (0..len).map(|i| [2500, 2500, 1, 9][i % 4]).sum();
            assert_eq!(squared_norm(Modulus::new(101, backend), &a), f64::from(expected));
        }
    }
}

#[test]
fn rounding_finds_the_largest_terms_under_any_modulus() {
    let moduli = [1, 2, 10_007, 1_000_000_007, 1 << 31, u32::MAX - 4, u32::MAX];
    for backend in backends() {
        for (m, step) in moduli.into_iter().flat_map(|m| [(m, 1), (m, 998_244_353)]) {
            let largest = i128::from(step) << 47;
            let term = |i: u32| {
                let any = (i128::from(scrambled(i)) - (1 << 31)) * (largest >> 31);
                let quarters = i128::from(m) * i128::from(i % 4) / 4;
                any / i128::from(m) * i128::from(m) + quarters + i128::from(i % 3) - 1
            };
            let terms: Vec<_> = (0..1024).map(term).collect();
            let cyclic: Vec<_> = terms.iter().map(|&c| c as f64 + 0.3 * f64::from(step)).collect();
            let modulo = |m: u32| -> Vec<_> { terms.iter().map(|c| c.rem_euclid(m.into()) as u32).collect() };
            let estimates = Estimates {
                cyclic: &cyclic,
                negacyclic: &[0.0; 1024],
                sign: 1.0,
                scale: 1.0,
                step,
            };
            let mut found = modulo(step);
            let longest_move = ends::round(Modulus::new(m, backend), &mut found, estimates).sqrt();
            assert_eq!(found, modulo(m));
            assert!((0.3..0.4).contains(&longest_move), "{longest_move}");
        }
    }
}
