//! How near a job is to what this processor could do: its butterflies and pointwise steps run from registers, plus its
//! passes over memory with no arithmetic.
#![allow(dead_code, unused_imports)]

extern crate alloc;

// The library's own arithmetic, which it does not export.
#[path = "../src/bundle.rs"]
mod bundle;
#[path = "../src/error/mod.rs"]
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

use field::{Field, Lazy, base_vectors};
use modular::{Lanes, Modulus};
use simd::{Backend, kernel};
use std::hint::black_box;
use std::time::Instant;

const PRIME: u32 = 998_244_353;
/// Independent vectors: as many as the registers hold beside the constants.
const CHAINS: usize = 10;

kernel!(
    /// One layer of butterflies over this many terms.
    fn butterflies<V>(field: &Field, terms: usize) -> u32 {
        let lazy = Lazy::<V>::new(field);
        let w = lazy.twiddle(V::splat(black_box(3)));
        let mut x = black_box([V::splat(5); CHAINS]);
        for _ in 0..terms / (CHAINS * V::LANES) {
            for i in 0..CHAINS / 2 {
                (x[i], x[i + CHAINS / 2]) = lazy.butterfly::<true>(x[i], x[i + CHAINS / 2], w);
            }
        }
        black_box(x)[0].to_array()[0]
    }
);

kernel!(
    /// The arithmetic of `multiply_base_blocks` over this many terms. Each product has a factor of its own, so that none
    /// is shared, and the last four results take turns as factors, so that none waits.
    fn base_blocks<V>(field: &Field, terms: usize) -> u32 {
        let lazy = Lazy::<V>::new(field);
        let n = base_vectors(V::LANES) * V::LANES;
        let w = lazy.twiddle(V::splat(black_box(3)));
        let mut x = black_box([V::splat(5); 4]);
        let factors = black_box([V::splat(7); 17]);
        for _ in 0..terms / (x.len() * V::LANES) {
            for x in &mut x {
                let operands = [
                    lazy.for_sum(lazy.mul(*x, w), n),
                    lazy.for_sum(lazy.shrink(*x), n),
                    lazy.reduce(*x + *x),
                ];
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

kernel!(
    /// This many products of values, each added to a sum.
    fn sums<V>(_field: &Field, terms: usize) -> u32 {
        let factor = V::splat(black_box(7));
        let mut sums = black_box([V::splat(5).mul_wide(V::splat(3)); 7]);
        for _ in 0..terms / (sums.len() * V::LANES) {
            for sum in &mut sums {
                *sum = *sum + V::mul_low_half(*sum, factor);
            }
        }
        V::high(black_box(sums)[0]).to_array()[0]
    }
);

kernel!(
    /// This many products of residues.
    fn products<V>(field: &Field, terms: usize) -> u32 {
        let lanes = Lanes::<V>::new(field.p);
        let w = V::splat(black_box(3));
        let mut x = black_box([V::splat(5); CHAINS]);
        for _ in 0..terms / (CHAINS * V::LANES) {
            for x in &mut x {
                *x = lanes.mul(*x, w);
            }
        }
        black_box(x)[0].to_array()[0]
    }
);

/// What a job has to do, in terms.
#[derive(Default)]
struct Work {
    butterflies: usize,
    base_blocks: usize,
    sums: usize,
    products: usize,
    /// Words that are copied, and words that are only read, in runs of so many.
    copies: Vec<usize>,
    reads: Vec<usize>,
    /// The words that those passes range over.
    footprint: usize,
}

impl Work {
    /// The top layer has the root 1, and the last few are the pointwise step. Each input is copied into each half of
    /// each field, and the fields are then read out. Joining a term from three takes no less than two products.
    fn product(&mut self, field: &Field, size: usize, fields: usize, read_out: usize) {
        self.butterflies += 3 * fields * size * ((size / field.base_len).ilog2() as usize - 1);
        self.base_blocks += fields * size;
        self.products += if fields > 1 { 2 * read_out } else { 0 };
        self.copies
            .extend([size / 2, size / 2, size / 2, size / 2, read_out].repeat(fields));
        self.footprint = self.footprint.max((fields + 2) * size + size / 2);
    }

    /// Each doubling is a Taylor shift, which is half a product between three linear passes, and then a product.
    fn first_row(&mut self, field: &Field, len: usize) {
        for size in (7..=len.next_power_of_two().ilog2()).map(|bits| 1 << bits) {
            self.product(field, size, 1, size / 2);
            self.product(field, size, 1, size);
            self.products += 3 * size / 2;
            self.copies.extend([size / 2; 3]);
        }
    }

    /// Each block after the first takes seven transforms, a sum over those before it, two products of spectra and three
    /// linear passes. The first is an exp of its own; the inverse of that is left out.
    fn exp(&mut self, len: usize) {
        let block = len.div_ceil(16).next_power_of_two();
        for k in 1..len.div_ceil(block) {
            self.butterflies += 7 * 2 * block * block.ilog2() as usize;
            self.sums += (k + 2) * 2 * block;
            self.products += 3 * block;
            self.copies.extend([block; 4 * 2 + 3 + 3]);
            self.reads.extend([2 * block].repeat(2 * k + 2));
        }
        self.footprint = self.footprint.max(7 * len);
        if block >= 1024 {
            self.exp(block);
        }
    }

    /// A copy goes between a place that moves on through `words` and one that stays in cache.
    fn passes(&self, words: &mut [u32], near: &mut [u32]) {
        let mut at = 0;
        for (i, &len) in self.copies.iter().chain(&self.reads).enumerate() {
            at = if at + len > words.len() { len } else { at + len };
            if i < self.copies.len() {
                black_box(&mut near[..len]).copy_from_slice(&words[at - len..at]);
            } else {
                black_box(words[at - len..at].iter().fold(0, |all, x| all | x));
            }
        }
    }
}

fn milliseconds<T>(job: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(job());
    start.elapsed().as_secs_f64() * 1e3
}

/// The medians, over rounds in which they take turns, of the three parts of the floor, of the job itself, and of its
/// ratios to the arithmetic and to all three.
fn measure(backend: &str, job: &str, m: u32, len: usize) -> [f64; 6] {
    let field = Field::new(Modulus::new(PRIME, Backend::named(backend.as_bytes()).unwrap()));
    let mut ctx = twelvefold::Context::new(m.into()).unwrap();
    ctx.set_backend(backend).unwrap();
    let [a, b] = [1, 2].map(|seed| support::Random(seed).series(0, len, m.into()));
    let mut out = vec![0; 2 * len];
    let mut work = Work::default();
    match job {
        "exp" => work.exp(len),
        "first-kind row" => work.first_row(&field, len),
        _ => {
            work.product(&field, 2 * len, if m == PRIME { 1 } else { 3 }, 2 * len);
            // The inputs are checked.
            work.reads.extend([len; 2]);
        }
    }
    let mut words = vec![1; work.footprint];
    let mut near = vec![1; 2 * len.next_power_of_two()];
    let mut rounds: Vec<_> = (0..41)
        .map(|_| {
            let floor = [
                milliseconds(|| butterflies(&field, work.butterflies)),
                milliseconds(|| {
                    [
                        base_blocks(&field, work.base_blocks),
                        sums(&field, work.sums),
                        products(&field, work.products),
                    ]
                }),
                milliseconds(|| work.passes(&mut words, &mut near)),
            ];
            let time = milliseconds(|| match job {
                "exp" => ctx.series_exp(&mut out[..len], &a).unwrap(),
                "first-kind row" => ctx.stirling1u_row(&mut out[..len], len as i64 - 1).unwrap(),
                _ => ctx.poly_mul(&mut out, &a, &b).unwrap(),
            });
            [
                floor[0],
                floor[1],
                floor[2],
                time,
                time / (floor[0] + floor[1]),
                time / floor.iter().sum::<f64>(),
            ]
        })
        .collect();
    std::array::from_fn(|i| rounds.select_nth_unstable_by(20, |x, y| x[i].total_cmp(&y[i])).1[i])
}

fn main() {
    print!("| backend | job | modulus | terms | butterflies, ms | pointwise | memory | the job |");
    println!(" over the arithmetic | over all three |\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    let products =
        [(PRIME, 13), (PRIME, 16), (PRIME, 19), (1_000_000_007, 19)].map(|(m, bits)| ("product", m, 1 << bits));
    // The portable backend counts on the compiler to vectorise whole loops, which it cannot do for these.
    for backend in support::backends().filter(|&name| name != "portable") {
        for (job, m, len) in products
            .into_iter()
            .chain(["exp", "first-kind row"].map(|job| (job, PRIME, 500_000)))
        {
            let [butterflies, pointwise, memory, time, over_two, over_three] = measure(backend, job, m, len);
            let floor = format!("{butterflies:.3} | {pointwise:.3} | {memory:.3}");
            println!("| {backend} | {job} | {m} | {len} | {floor} | {time:.3} | {over_two:.2} | {over_three:.2} |");
        }
    }
}
