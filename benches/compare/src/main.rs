//! Races twelvefold's C interface against its peers, and prints the tables of `docs/performance.md`.

mod exact;
mod jobs;
mod library;
mod plot;
mod race;

use jobs::{Job, SERIES, TOOLBOX, TREES};
use race::Peer::{Flint, OneThread, Past};
use race::Times;

const PRIME: u64 = 998_244_353;
const BILLION_SEVEN: u64 = 1_000_000_007;

fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["first-call", side, job, modulus] => race::first_call(side, Job::named(job), modulus.parse().unwrap()),
        ["table"] => table(),
        ["toolbox"] => toolbox(),
        ["primes"] => primes(),
        ["exact"] => exact::table(backend(), ""),
        ["exact", part] => exact::table(backend(), part),
        ["formulas"] => exact::formulas(backend()),
        ["sweep"] => exact::sweep(backend()),
        ["threads"] => threads(),
        ["job", name] => one_job(Job::named(name)),
        ["past"] => past(),
        ["sizes", path] => sizes(path),
        ["all", path] => {
            table();
            toolbox();
            exact::table(backend(), "");
            exact::formulas(backend());
            exact::sweep(backend());
            primes();
            sizes(path);
        }
        _ => {
            eprintln!(
                "usage: twelvefold-compare table | toolbox | job NAME | exact [PART] | formulas | sweep | primes | past | threads | sizes PLOT.svg | all PLOT.svg"
            );
            std::process::exit(2);
        }
    }
}

fn ratio(times: Option<Times>) -> String {
    times.map_or("-".into(), |times| format!("{:.1}", times.ratio()))
}

fn table() {
    println!("| job | ours, ms | FLINT, ms | ratio | first call | portable | modulo 10^9 + 7 |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for job in SERIES {
        let warm = |modulus, backend| race::warm(Flint, job, modulus, job.len, backend);
        let best = warm(PRIME, backend()).expect("the backend runs");
        let others = [warm(PRIME, Some(c"portable")), warm(BILLION_SEVEN, backend())]
            .map(ratio)
            .join(" | ");
        let ours = best.ours * 1e3;
        let peer = best.peer * 1e3;
        let first = race::cold(Flint, job, PRIME).ratio();
        println!(
            "| {} | {ours:.2} | {peer:.1} | **{:.1}** | {first:.1} | {others} |",
            job.name,
            best.ratio()
        );
    }
}

/// The best, unless the environment variable BACKEND names another.
fn backend() -> Option<&'static std::ffi::CStr> {
    let name = std::env::var("BACKEND").ok().filter(|name| !name.is_empty())?;
    Some(Box::leak(
        std::ffi::CString::new(name)
            .expect("a name has no NUL")
            .into_boxed_c_str(),
    ))
}

fn toolbox() {
    println!("\n| job | ours, ms | FLINT, ms | ratio | modulo 10^9 + 7 |\n|---|--:|--:|--:|--:|");
    for job in TOOLBOX {
        let [best, other] = [PRIME, BILLION_SEVEN].map(|modulus| race::warm(Flint, job, modulus, job.len, backend()));
        let best = best.expect("the backend runs");
        let ours = best.ours * 1e3;
        let peer = best.peer * 1e3;
        println!(
            "| {} | {ours:.1} | {peer:.0} | **{:.1}** | {} |",
            job.name,
            best.ratio(),
            ratio(other)
        );
    }
}

/// Against another commit: every job that it has, and the lengths and moduli where the algorithms differ.
fn past() {
    println!("\n| job | length | modulus | ours, ms | then, ms | ratio | first call |\n|---|--:|--:|--:|--:|--:|--:|");
    let [product, exp, first, second] = ["product", "exp", "first-kind row", "second-kind row"].map(Job::named);
    let usual = SERIES
        .iter()
        .filter(|job| !job.name.contains("against"))
        .chain(TREES)
        .map(|job| (job, job.len, PRIME));
    let lengths = [16, 200, 2900, 45_000, 360_000, 2_900_000].map(|len| (product, len, PRIME));
    let others = [
        (exp, 16, PRIME),
        (exp, 200, PRIME),
        (product, product.len, BILLION_SEVEN),
        (product, 1 << 16, BILLION_SEVEN),
        (product, 1 << 14, u32::MAX.into()),
        (product, product.len, 10_007),
        (exp, exp.len, BILLION_SEVEN),
        (exp, 100_000, BILLION_SEVEN),
        (Job::named("inverse"), 100_000, BILLION_SEVEN),
        (Job::named("evaluation, 2^17"), 1 << 17, BILLION_SEVEN),
    ];
    let composite = [first, second].map(|job| (job, job.len, 1_000_000_000));
    for (job, len, modulus) in usual.chain(lengths).chain(others).chain(composite) {
        let times = race::warm(Past, job, modulus, len, backend()).expect("the backend runs");
        let first_call = ratio((len == job.len).then(|| race::cold(Past, job, modulus)));
        let ours = times.ours * 1e3;
        let then = times.peer * 1e3;
        println!(
            "| {} | {len} | {modulus} | {ours:.4} | {then:.4} | {:.2} | {first_call} |",
            job.name,
            times.ratio()
        );
    }
}

/// Two threads, against one, against two separate jobs, and against FLINT on two.
fn threads() {
    println!("\n| job | length | modulus | two threads, ms | to one | to separate jobs | to FLINT on two |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    exact::flint_set_num_threads(2);
    let jobs = [
        ("product", 1 << 21, PRIME),
        ("product", 1 << 19, BILLION_SEVEN),
        ("exp", 2_000_000, PRIME),
        ("ln", 2_000_000, PRIME),
        ("inverse", 2_000_000, PRIME),
        ("exp", 200_000, PRIME),
        ("first-kind row", 2_000_000, PRIME),
        ("product of linear factors", 1 << 20, PRIME),
        ("product", 1 << 16, PRIME),
        ("product", 200, PRIME),
        ("exp", 20_000, PRIME),
    ];
    for (name, len, modulus) in jobs {
        let job = Job::named(name);
        let race = |peer| race::warm_on(2, peer, job, modulus, len, backend());
        let times = race(OneThread).expect("the backend runs");
        let flint = ratio(job.flint.and_then(|_| race(Flint)));
        // Starting the second of two short jobs would take longer than they do.
        let separate = (len >= 200_000).then(|| race::against_separate_jobs(job, modulus, len).ratio());
        let separate = separate.map_or("-".into(), |ratio| format!("{ratio:.2}"));
        println!(
            "| {name} | {len} | {modulus} | {:.3} | {:.2} | {separate} | {flint} |",
            times.ours * 1e3,
            times.ratio()
        );
    }
    exact::on_two_threads(backend());
}

/// Against FLINT, under both moduli.
fn one_job(job: &Job) {
    for modulus in [PRIME, BILLION_SEVEN] {
        let times = race::warm(Flint, job, modulus, job.len, backend()).expect("the backend runs");
        println!(
            "| {} | {modulus} | {:.2} | {:.2} |",
            job.name,
            times.ours * 1e3,
            times.ratio()
        );
    }
}

fn primes() {
    println!("\n| modulus | product, ms | ratio to FLINT | ratio to tfhe-ntt | exp, ms | ratio to FLINT |");
    println!("|---|--:|--:|--:|--:|--:|");
    for modulus in [PRIME, 167_772_161, 469_762_049] {
        let [product, exp] = ["product", "exp"].map(Job::named).map(|job| {
            let times = race::warm(Flint, job, modulus, job.len, backend()).expect("the backend runs");
            format!("{:.2} | {:.1}", times.ours * 1e3, times.ratio())
        });
        println!(
            "| {modulus} | {product} | {:.1} | {exp} |",
            race::against_tfhe(modulus).ratio()
        );
    }
}

/// Each power of two, and the lengths just over it and over each step on the way to the next.
fn sizes(path: &str) {
    let octave = |bits: u32| {
        [1 << bits]
            .into_iter()
            .chain([8, 9, 10, 11, 12, 14].map(|eighths| (eighths << bits) / 8 + 1))
    };
    let lens: Vec<usize> = (4..22).flat_map(octave).chain([4_000_000]).collect();
    println!("\n| job | lengths raced | least ratio | at length | median ratio |\n|---|--:|--:|--:|--:|");
    let sweeps = ["product", "exp"].map(|name| {
        let race = |&len: &usize| {
            (
                len,
                race::warm(Flint, Job::named(name), PRIME, len, backend()).expect("the backend runs"),
            )
        };
        let points: Vec<_> = lens.iter().map(race).collect();
        let mut ranked: Vec<_> = points.iter().map(|&(len, times)| (times.ratio(), len)).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (least, at) = ranked[0];
        let (median, _) = ranked[ranked.len() / 2];
        println!("| {name} | {} | {least:.2} | {at} | {median:.1} |", ranked.len());
        plot::Sweep { job: name, points }
    });
    std::fs::write(path, plot::svg(&sweeps).expect("a string takes any text")).expect("the plot can be written");
}
