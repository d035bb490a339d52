//! The library alone. After criterion's report comes each job's cost in products of 2^19 by 2^19 terms under the
//! same modulus, from the best time of each.

#[allow(dead_code)]
#[path = "../tests/support/mod.rs"]
mod support;

use criterion::{Criterion, SamplingMode};
use std::time::{Duration, Instant};
use support::Random;
use twelvefold::{Context, Error};

const PRIME: u64 = 998_244_353;
const COMPOSITE: u64 = 1_000_000_000;
const TERMS: usize = 500_000;
const N: i64 = TERMS as i64 - 1;
const K: i64 = 100_000;

type Job<'a> = &'a dyn Fn(&mut Context, &mut [u32]) -> Result<(), Error>;
type Transform = fn(&mut Context, &mut [u32], &[u32]) -> Result<(), Error>;

/// Whether each call gets a new context, and so pays for its tables.
#[derive(Clone, Copy, PartialEq)]
enum Tables {
    Warm,
    Included,
}

struct Bench {
    criterion: Criterion,
    report: Vec<String>,
    modulus: u64,
    /// The time of the product under `modulus`, unless it was filtered out.
    unit: Option<f64>,
}

impl Bench {
    /// The best time of a job in seconds, unless it was filtered out.
    fn time(&mut self, name: &str, len: usize, tables: Tables, job: Job<'_>) -> Option<f64> {
        let m = self.modulus;
        let mut out = vec![1; len];
        let mut best = None::<Duration>;
        let mut ctx = Context::new(m).unwrap();
        let mut once = || {
            if tables == Tables::Included {
                ctx = Context::new(m).unwrap();
            }
            let start = Instant::now();
            job(&mut ctx, &mut out).unwrap();
            let time = start.elapsed();
            best = Some(best.map_or(time, |best| best.min(time)));
            time
        };
        let mut group = self.criterion.benchmark_group(m.to_string());
        group
            .sampling_mode(SamplingMode::Flat)
            .bench_function(name, |b| b.iter_custom(|calls| (0..calls).map(|_| once()).sum()));
        best.map(|best| best.as_secs_f64())
    }

    fn under(&mut self, m: u64) {
        self.modulus = m;
        let a = Random(1).series(1, 1 << 19, m);
        let b = Random(2).series(1, 1 << 19, m);
        self.unit = self.time("product", (1 << 20) - 1, Tables::Warm, &|ctx, out| {
            ctx.poly_mul(out, &a, &b)
        });
    }

    fn cost(&mut self, name: &str, len: usize, tables: Tables, job: Job<'_>) {
        if let (Some(time), Some(unit)) = (self.time(name, len, tables, job), self.unit) {
            self.report.push(format!(
                "| {} | {name} | {:.2} | {:.1} |",
                self.modulus,
                time * 1e3,
                time / unit
            ));
        }
    }

    fn lines(&mut self, jobs: &[(&str, Job<'_>)]) {
        jobs.iter()
            .for_each(|&(name, job)| self.cost(name, TERMS, Tables::Warm, job));
    }

    /// How many times as long ten times the terms take.
    fn growth(&mut self, name: &str, len: usize, job: Job<'_>) {
        let times = [len, 10 * len].map(|len| self.time(&format!("{name} at {len}"), len, Tables::Warm, job));
        if let [Some(short), Some(long)] = times {
            let growth = format!(
                "{name} grows {:.1}-fold from {len} terms to ten times that",
                long / short
            );
            self.report.push(format!("| {} | {growth} | | |", self.modulus));
        }
    }
}

fn integers(seed: u64, count: usize, first: i64, bound: u64) -> Vec<i64> {
    let mut random = Random(seed);
    (0..count).map(|_| first + random.below(bound) as i64).collect()
}

/// A lower index from 0 to n, for each n.
fn lower_indices(n: &[i64]) -> Vec<i64> {
    let mut random = Random(7);
    n.iter().map(|&n| random.below(n as u64 + 1) as i64).collect()
}

/// The families that have an algorithm without division.
const STIRLING_AND_BELL: [(&str, Job<'static>); 5] = [
    ("stirling1s_row", &|ctx, out| {
        ctx.stirling1s_row(out, out.len() as i64 - 1)
    }),
    ("stirling2_row", &|ctx, out| {
        ctx.stirling2_row(out, out.len() as i64 - 1)
    }),
    ("stirling1s_col", &|ctx, out| {
        ctx.stirling1s_col(out, out.len() as i64 / 5)
    }),
    ("stirling2_col", &|ctx, out| {
        ctx.stirling2_col(out, out.len() as i64 / 5)
    }),
    ("bell_seq", &Context::bell_seq),
];

fn large_prime(bench: &mut Bench) {
    bench.under(PRIME);
    bench.lines(&STIRLING_AND_BELL);
    bench.lines(&[
        ("stirling1u_col, k = 100", &|ctx, out| ctx.stirling1u_col(out, 100)),
        ("factorial_seq", &Context::factorial_seq),
        ("inverse_factorial_seq", &Context::inverse_factorial_seq),
        ("binomial_row", &|ctx, out| ctx.binomial_row(out, N)),
        ("binomial_col", &|ctx, out| ctx.binomial_col(out, K)),
        ("fibonacci_seq", &Context::fibonacci_seq),
        ("catalan_seq", &Context::catalan_seq),
        ("partitions_seq", &Context::partitions_seq),
        ("partitions_at_most_seq", &|ctx, out| ctx.partitions_at_most_seq(out, K)),
        ("partitions_at_most_seq, k = 1000", &|ctx, out| {
            ctx.partitions_at_most_seq(out, 1000)
        }),
        ("bernoulli_seq", &Context::bernoulli_seq),
        ("eulerian_row", &|ctx, out| ctx.eulerian_row(out, N)),
        ("power_sum_seq", &|ctx, out| ctx.power_sum_seq(out, 1 << 60)),
    ]);

    let a = Random(3).series(1, 4_000_000, PRIME);
    let transforms: [(&str, Transform); 6] = [
        ("stirling_transform", Context::stirling_transform),
        ("stirling_transform_inverse", Context::stirling_transform_inverse),
        ("poly_to_falling", Context::poly_to_falling),
        ("poly_from_falling", Context::poly_from_falling),
        ("poly_to_rising", Context::poly_to_rising),
        ("poly_from_rising", Context::poly_from_rising),
    ];
    for (name, transform) in transforms {
        bench.cost(name, TERMS, Tables::Warm, &|ctx, out| transform(ctx, out, &a[..TERMS]));
    }
    bench.cost(
        "product of 500,000 by 100 terms",
        TERMS + 99,
        Tables::Warm,
        &|ctx, out| ctx.poly_mul(out, &a[..TERMS], &a[..100]),
    );
    bench.cost("twelvefold(200000, 100000)", 0, Tables::Warm, &|ctx, _| {
        ctx.twelvefold(200_000, 100_000).map(drop)
    });
    bench.cost("factorial(500000000)", 0, Tables::Included, &|ctx, _| {
        ctx.factorial(500_000_000).map(drop)
    });

    let n = integers(4, 1_000_000, 0, 10_000_000);
    let k = lower_indices(&n);
    bench.cost("10^6 binomials, n < 10^7", n.len(), Tables::Included, &|ctx, out| {
        ctx.binomial_many(out, &n, &k)
    });
    bench.cost(
        "the same, a call each",
        n.len(),
        Tables::Included,
        &each(Context::binomial, &n, &k),
    );
    let n = integers(5, 100_000, 0, 100_000);
    let k = lower_indices(&n);
    bench.cost("10^5 prefix sums, n < 10^5", n.len(), Tables::Included, &|ctx, out| {
        ctx.binomial_sum_many(out, &n, &k)
    });

    bench.growth("product", 400_000, &|ctx, out| {
        ctx.poly_mul(out, &a[..out.len()], &a[1..out.len()])
    });
    bench.growth("series_ln", 400_000, &|ctx, out| ctx.series_ln(out, &a[..out.len()]));
    STIRLING_AND_BELL
        .into_iter()
        .for_each(|(name, job)| bench.growth(name, 400_000, job));
}

/// The polynomial toolbox. Each input is as long as the output.
fn toolbox(bench: &mut Bench) {
    let [a, b] = [0, 1].map(|first| Random(first).series(first, 2_000_000, PRIME));
    let points: Vec<u32> = (1..=1_000_000).map(|i| i * 997).collect();
    let jobs: [(&str, Job<'_>); 23] = [
        ("poly_mul_from", &|ctx, out| {
            ctx.poly_mul_from(out, &a[..out.len()], &b[..out.len()], N / 10)
        }),
        ("poly_quotient", &|ctx, out| {
            ctx.poly_quotient(out, &a[..2 * out.len()], &b[..out.len()])
        }),
        ("poly_remainder", &|ctx, out| {
            ctx.poly_remainder(out, &a[..2 * out.len()], &b[..out.len()])
        }),
        ("poly_evaluate", &|ctx, out| {
            ctx.poly_evaluate(out, &a[..out.len()], &points[..out.len()])
        }),
        ("poly_interpolate", &|ctx, out| {
            ctx.poly_interpolate(out, &points[..out.len()], &a[..out.len()])
        }),
        ("poly_evaluate_geometric", &|ctx, out| {
            ctx.poly_evaluate_geometric(out, &a[..out.len()], 2, 3)
        }),
        ("poly_interpolate_geometric", &|ctx, out| {
            ctx.poly_interpolate_geometric(out, &a[..out.len()], 2, 3)
        }),
        ("poly_extrapolate", &|ctx, out| {
            ctx.poly_extrapolate(out, &a[..out.len()], 1 << 28)
        }),
        ("poly_to_newton", &|ctx, out| {
            ctx.poly_to_newton(out, &a[..out.len()], &points[..out.len()])
        }),
        ("poly_from_newton", &|ctx, out| {
            ctx.poly_from_newton(out, &a[..out.len()], &points[..out.len()])
        }),
        ("series_compose", &|ctx, out| {
            ctx.series_compose(out, &b[..out.len()], &a[..out.len()])
        }),
        ("series_revert", &|ctx, out| ctx.series_revert(out, &a[..out.len()])),
        ("series_power_projection", &|ctx, out| {
            ctx.series_power_projection(out, &a[..out.len()], &b[..out.len()], out.len() as i64 - 1)
        }),
        ("euler_transform", &|ctx, out| ctx.euler_transform(out, &a[..out.len()])),
        ("weigh_transform", &|ctx, out| ctx.weigh_transform(out, &a[..out.len()])),
        ("series_div_from", &|ctx, out| {
            ctx.series_div_from(out, &a[..out.len()], &b[..out.len()], 1 << 60)
        }),
        ("recurrence_terms", &|ctx, out| {
            ctx.recurrence_terms(out, &a[..out.len()], &b[..out.len()], 1 << 60)
        }),
        ("recurrence_polynomial", &|ctx, out| {
            ctx.recurrence_polynomial(out, &a[..out.len()])
        }),
        ("weighted_power_sums", &|ctx, out| {
            ctx.weighted_power_sums(out, &points[..out.len()], &b[..out.len()])
        }),
        ("power_sum_geometric", &|ctx, out| {
            ctx.power_sum_geometric(1 << 60, out.len() as i64, 3).map(drop)
        }),
        ("derangements_seq", &Context::derangements_seq),
        ("fubini_seq", &Context::fubini_seq),
        ("lah_row", &|ctx, out| ctx.lah_row(out, out.len() as i64 - 1)),
    ];
    jobs.into_iter()
        .for_each(|(name, job)| bench.growth(&format!("toolbox {name}"), 100_000, job));
}

/// One call for each query.
fn each(
    value: fn(&mut Context, i64, i64) -> Result<u32, Error>,
    n: &[i64],
    k: &[i64],
) -> impl Fn(&mut Context, &mut [u32]) -> Result<(), Error> {
    move |ctx, out| {
        out.iter_mut()
            .zip(n.iter().zip(k))
            .try_for_each(|(out, (&n, &k))| value(ctx, n, k).map(|x| *out = x))
    }
}

fn other_moduli(bench: &mut Bench) {
    bench.under(COMPOSITE);
    bench.lines(&STIRLING_AND_BELL);
    STIRLING_AND_BELL
        .into_iter()
        .for_each(|(name, job)| bench.growth(name, 400_000, job));

    let n = integers(6, 200_000, 1_000_000_000_000_000_000, 1 << 50);
    let k = lower_indices(&n);
    bench.under(720_720);
    bench.cost(
        "200,000 binomials, n near 10^18",
        n.len(),
        Tables::Included,
        &|ctx, out| ctx.binomial_many(out, &n, &k),
    );
    bench.under(4999);
    bench.cost(
        "200,000 stirling1u, n near 10^18",
        n.len(),
        Tables::Included,
        &each(Context::stirling1u, &n, &k),
    );
    bench.cost(
        "200,000 stirling2, n near 10^18",
        n.len(),
        Tables::Included,
        &each(Context::stirling2, &n, &k),
    );
}

fn main() {
    let quick = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200));
    let criterion = quick.measurement_time(Duration::from_secs(1)).configure_from_args();
    let mut bench = Bench {
        criterion,
        report: Vec::new(),
        modulus: PRIME,
        unit: None,
    };
    large_prime(&mut bench);
    toolbox(&mut bench);
    other_moduli(&mut bench);
    bench.criterion.final_summary();
    println!(
        "| modulus | job | ms | products |\n|---|---|--:|--:|\n{}",
        bench.report.join("\n")
    );
}
