//! Races twelvefold's C interface against FLINT and tfhe-ntt, and prints the tables of `docs/performance.md`.
//!
//! Arguments: `table`, `primes`, `sizes PLOT.svg`, or `all PLOT.svg`.

mod jobs;
mod plot;
mod race;

use jobs::{JOBS, Job};
use race::Times;

const PRIME: u64 = 998_244_353;

fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["first-call", side, job] => race::first_call(side, Job::named(job), PRIME),
        ["table"] => table(),
        ["primes"] => primes(),
        ["sizes", path] => sizes(path),
        ["all", path] => {
            table();
            primes();
            sizes(path);
        }
        _ => {
            eprintln!("usage: twelvefold-compare table | primes | sizes PLOT.svg | all PLOT.svg");
            std::process::exit(2);
        }
    }
}

fn ratio(times: Option<Times>) -> String {
    times.map_or("-".into(), |times| format!("{:.1}", times.ratio()))
}

fn table() {
    println!("| job | ours, ms | FLINT, ms | ratio | first call | AVX2 | portable | modulo 10^9 + 7 |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for job in JOBS {
        let warm = |modulus, backend| race::warm(job, modulus, job.usual_len(), backend);
        let best = warm(PRIME, None).expect("the best backend runs");
        let others = [warm(PRIME, Some(c"avx2")), warm(PRIME, Some(c"portable")), warm(1_000_000_007, None)];
        let (ours, peer, first) = (best.ours * 1e3, best.peer * 1e3, race::cold(job).ratio());
        let others = others.map(ratio).join(" | ");
        println!("| {} | {ours:.2} | {peer:.1} | **{:.1}** | {first:.1} | {others} |", job.name, best.ratio());
    }
}

fn primes() {
    println!("\n| modulus | product, ms | ratio to FLINT | ratio to tfhe-ntt | exp, ms | ratio to FLINT |");
    println!("|---|--:|--:|--:|--:|--:|");
    for modulus in [PRIME, 167_772_161, 469_762_049] {
        let [product, exp] = ["product", "exp"].map(Job::named).map(|job| {
            let times = race::warm(job, modulus, job.usual_len(), None).expect("the best backend runs");
            format!("{:.2} | {:.1}", times.ours * 1e3, times.ratio())
        });
        println!("| {modulus} | {product} | {:.1} | {exp} |", race::against_tfhe(modulus).ratio());
    }
}

/// Each power of two, and the lengths just over it and over each step on the way to the next.
fn sizes(path: &str) {
    let octave =
        |bits: u32| [1 << bits].into_iter().chain([8, 9, 10, 11, 12, 14].map(|eighths| (eighths << bits) / 8 + 1));
    let lens: Vec<usize> = (4..22).flat_map(octave).chain([4_000_000]).collect();
    println!("\n| job | lengths raced | least ratio | at length | median ratio |\n|---|--:|--:|--:|--:|");
    let sweeps = ["product", "exp"].map(|name| {
        let race = |&len: &usize| (len, race::warm(Job::named(name), PRIME, len, None).expect("the best backend runs"));
        let points: Vec<_> = lens.iter().map(race).collect();
        let mut ranked: Vec<_> = points.iter().map(|&(len, times)| (times.ratio(), len)).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        let ((least, at), (median, _)) = (ranked[0], ranked[ranked.len() / 2]);
        println!("| {name} | {} | {least:.2} | {at} | {median:.1} |", ranked.len());
        plot::Sweep { job: name, points }
    });
    std::fs::write(path, plot::svg(&sweeps).expect("a string takes any text")).expect("the plot can be written");
}
