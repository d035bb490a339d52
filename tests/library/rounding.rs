//! Products that an FFT on doubles may estimate, on the inputs that are worst for it and at the edges of its bound.

use super::{naive, terms, under};

/// Signs that put all of a factor's weight on one value of its spectrum, or on a few.
const SIGNS: [fn(usize) -> bool; 4] = [
    |_| true,
    |i| i % 2 == 0,
    |i| i % 4 < 2,
    |i| (i as f64 * 0.7).cos() > 0.0,
];

fn wave(sign: fn(usize) -> bool, height: u64, len: usize, m: u64) -> Vec<u32> {
    (0..len)
        .map(|i| if sign(i) { height } else { (m - height) % m } as u32)
        .collect()
}

/// A wrong term changes the value at a unit, and wrong terms are unlikely to cancel at two.
#[track_caller]
fn assert_is_product(c: &[u32], a: &[u32], b: &[u32], m: u64) {
    for x in [7, 123_457] {
        let value = |a: &[u32]| naive::evaluate(a, (x % m) as u32, m);
        assert_eq!(value(c), naive::times(value(a), value(b), m));
    }
}

/// The heights fall by a tenth each time. That crosses each edge: three primes, in doubt, certain, and no prime.
#[test]
fn products_of_waves_are_right_at_every_height() {
    const LEN: usize = 1 << 14;
    under(&[u32::MAX.into(), 4_294_967_291, 1 << 31], |ctx, m, _| {
        let near_the_prime = (0..12).map(|i| (m / 2) as f64 * 0.9_f64.powi(i));
        let without_it = (0..12).map(|i| 1e5 * 0.9_f64.powi(i));
        for (i, height) in near_the_prime.chain(without_it).enumerate() {
            let a = wave(SIGNS[i % 4], height as u64, LEN, m);
            let b = wave(SIGNS[i % 4], height as u64 - 1, LEN - 1, m);
            assert_is_product(&terms(2 * LEN - 2, |out| ctx.poly_mul(out, &a, &b)), &a, &b, m);
            assert_is_product(&terms(2 * LEN - 1, |out| ctx.poly_mul(out, &a, &a)), &a, &a, m);
        }
    });
}

#[test]
fn the_longest_estimated_products_are_right() {
    const M: u64 = 1_000_000_007;
    const LEN: usize = 1 << 19;
    let mut random = super::Random(1);
    let factors = [random.series(1, LEN, M), wave(SIGNS[3], M / 4 + M / 20, LEN, M)];
    for backend in super::support::backends() {
        let mut ctx = twelvefold::Context::new(M).unwrap();
        ctx.set_backend(backend).unwrap();
        for a in &factors {
            let b = &a[..LEN - 1];
            let c = terms(2 * LEN - 2, |out| ctx.poly_mul(out, a, b));
            assert_is_product(&c, a, b, M);
            let middle = terms(LEN - 5, |out| ctx.poly_mul_from(out, a, b, 777));
            assert_eq!(middle, c[777..][..LEN - 5]);
        }
    }
}

/// Series take sums of spectra, whose bound is for the worst inputs that there could be.
#[test]
fn series_of_waves_are_right() {
    under(&[10_007, 4_294_967_291, 1_000_000_007], |ctx, m, _| {
        for (sign, len) in SIGNS.into_iter().zip([3000, 5000, 8192, 20_000]) {
            let mut g = wave(sign, m / 2, len, m);
            g[0] = 1;
            let square = terms(2 * len - 1, |out| ctx.poly_mul(out, &g, &g));
            assert_is_product(&square, &g, &g, m);
            assert_eq!(terms(len, |out| ctx.series_div(out, &square, &g)), g);
            assert_eq!(terms(len, |out| ctx.series_sqrt(out, &square)), g);
        }
    });
}
