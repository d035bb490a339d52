//! How near a product is to what this processor could do: its butterflies and pointwise steps run from registers, plus
//! its passes over memory with no arithmetic.
#![allow(dead_code, unused_imports)]

extern crate alloc;

// The library's own arithmetic, which it does not export.
#[path = "../src/error.rs"]
mod error;
#[path = "../src/ntt/field.rs"]
mod field;
#[path = "../src/memory.rs"]
mod memory;
#[path = "../src/modular/mod.rs"]
mod modular;
#[path = "../src/simd/mod.rs"]
mod simd;
#[path = "../tests/support/mod.rs"]
mod support;

use field::{Field, Lazy, period_vectors};
use modular::Modulus;
use simd::{Backend, kernel};
use std::hint::black_box;
use std::time::Instant;

const PRIME: u32 = 998_244_353;
/// Independent vectors: as many as the registers hold beside the constants.
const CHAINS: usize = 8;

kernel!(
    /// One layer of butterflies over this many terms.
    fn butterflies<V>(field: &Field, terms: usize) -> u32 {
        let lazy = Lazy::<V>::new(field);
        let (w, mut x) = (lazy.factor(V::splat(black_box(3))), black_box([V::splat(5); CHAINS]));
        for _ in 0..terms / (CHAINS * V::LANES) {
            for i in 0..CHAINS / 2 {
                (x[i], x[i + CHAINS / 2]) = lazy.butterfly::<true>(x[i], x[i + CHAINS / 2], w);
            }
        }
        black_box(x)[0].to_array()[0]
    }
);

kernel!(
    /// The arithmetic of `multiply_periods` over this many terms. Each product has a factor of its own, so that none
    /// is shared, and the last four results take turns as factors, so that none waits.
    fn pointwise<V>(field: &Field, terms: usize) -> u32 {
        let (lazy, n) = (Lazy::<V>::new(field), period_vectors(V::LANES) * V::LANES);
        let (w, mut x) = (lazy.factor(V::splat(black_box(3))), black_box([V::splat(5); 4]));
        let factors = black_box([V::splat(7); 17]);
        for _ in 0..terms / (x.len() * V::LANES) {
            for x in &mut x {
                let operands =
                    [lazy.for_sum(lazy.mul(*x, w), n), lazy.for_sum(lazy.shrink(*x), n), lazy.reduce(*x + *x)];
                let mut sum = factors[0].mul_wide_by(operands[2], operands[2]);
                for (j, &factor) in factors.iter().enumerate().take(n).skip(1) {
                    sum = sum + factor.mul_wide_by(operands[j % 2], operands[j % 2]);
                }
                *x = lazy.montgomery_of_sum(sum);
            }
        }
        black_box(x)[0].to_array()[0]
    }
);

fn milliseconds<T>(job: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(job());
    start.elapsed().as_secs_f64() * 1e3
}

/// The medians, over rounds in which they take turns, of the three parts of the floor, of the product itself, and of
/// its ratio to their sum.
fn measure(name: &str, m: u32, len: usize) -> [f64; 5] {
    let field = Field::new(Modulus::new(PRIME, Backend::named(name.as_bytes()).unwrap()));
    let mut ctx = twelvefold::Context::new(m.into()).unwrap();
    ctx.set_backend(name).unwrap();
    let [a, b] = [1, 2].map(|seed| support::Random(seed).series(1, len, m.into()));
    let (size, fields) = (2 * len, if m == PRIME { 1 } else { 3 });
    let (mut out, mut work) = (vec![0; size], vec![0; fields * size + len]);
    // The top layer has the root 1, and the last few are the pointwise step.
    let layers = (size / field.period).ilog2() as usize - 1;
    let mut rounds: Vec<_> = (0..41)
        .map(|_| {
            // Each input is checked, and copied into each half of each field. The fields are then read out.
            let memory = || {
                black_box([&a, &b].map(|input| input.iter().fold(0, |all, x| all | x)));
                let (halves, partner) = work.split_at_mut(fields * size);
                for half in halves.chunks_mut(len) {
                    half.copy_from_slice(&a);
                    black_box(&mut *partner).copy_from_slice(&b);
                }
                halves.chunks(size).for_each(|field| black_box(&mut out).copy_from_slice(field));
            };
            let memory = milliseconds(memory);
            let arithmetic = [
                milliseconds(|| butterflies(&field, 3 * fields * layers * size)),
                milliseconds(|| pointwise(&field, fields * size)),
            ];
            let product = milliseconds(|| ctx.poly_mul(&mut out, &a, &b).unwrap());
            [arithmetic[0], arithmetic[1], memory, product, product / (arithmetic[0] + arithmetic[1] + memory)]
        })
        .collect();
    std::array::from_fn(|i| rounds.select_nth_unstable_by(20, |x, y| x[i].total_cmp(&y[i])).1[i])
}

fn main() {
    println!("| backend | modulus | terms | butterflies, ms | pointwise | memory | product | over their sum |");
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    // The portable backend counts on the compiler to vectorise whole loops, which it cannot do for these.
    for name in support::backends().filter(|&name| name != "portable") {
        for (m, bits) in [(PRIME, 13), (PRIME, 16), (PRIME, 19), (1_000_000_007, 19)] {
            let [butterflies, pointwise, memory, product, multiple] = measure(name, m, 1 << bits);
            println!(
                "| {name} | {m} | 2^{bits} | {butterflies:.3} | {pointwise:.3} | {memory:.3} | {product:.3} | {multiple:.2} |"
            );
        }
    }
}
