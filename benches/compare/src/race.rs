//! Times two libraries in turn on the same input, and checks that their results are equal.

use crate::backend;
use crate::jobs::{FlintJob, Job, K};
use crate::library::{Buffers, Library};
use std::ffi::CStr;
use std::process::Command;
use std::sync::LazyLock;
use std::time::Instant;

pub static OURS: LazyLock<Library> = LazyLock::new(|| Library::load("TWF_OURS"));
static PAST: LazyLock<Library> = LazyLock::new(|| Library::load("TWF_PAST"));

/// Each side's time is its median over at least this many rounds, and this many seconds of them.
const ROUNDS: usize = 7;
const SECONDS: f64 = 1.0;
/// A first call's time is the median over this many processes.
const PROCESSES: usize = 15;

/// Seconds a call.
#[derive(Clone, Copy)]
pub struct Times {
    pub ours: f64,
    pub peer: f64,
}

impl Times {
    fn median(mut rounds: Vec<Self>) -> Self {
        let middle = rounds.len() / 2;
        let ours = rounds
            .select_nth_unstable_by(middle, |a, b| a.ours.total_cmp(&b.ours))
            .1
            .ours;
        Self {
            ours,
            peer: rounds
                .select_nth_unstable_by(middle, |a, b| a.peer.total_cmp(&b.peer))
                .1
                .peer,
        }
    }

    pub fn ratio(self) -> f64 {
        self.peer / self.ours
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Peer {
    Flint,
    /// Another commit of twelvefold.
    Past,
    /// This one, on one thread.
    OneThread,
}

fn run_flint(job: &Job, modulus: u64, Buffers { a, b, out, .. }: &mut Buffers<u64>) {
    let arguments = FlintJob {
        out: out.as_mut_ptr(),
        a: a.as_ptr(),
        b: b.as_ptr(),
        len: a.len(),
        k: K as u64,
        modulus,
    };
    unsafe { job.flint.expect("FLINT has this job")(&arguments) }
}

fn seconds(calls: usize, mut call: impl FnMut()) -> f64 {
    let start = Instant::now();
    (0..calls).for_each(|_| call());
    start.elapsed().as_secs_f64() / calls as f64
}

pub fn alternate(len: usize, mut ours: impl FnMut(), mut peer: impl FnMut()) -> Times {
    let calls = 50_000_usize.div_ceil(len);
    let start = Instant::now();
    let rounds = (0..).take_while(|&round| round < ROUNDS || start.elapsed().as_secs_f64() < SECONDS);
    Times::median(
        rounds
            .map(|_| Times {
                ours: seconds(calls, &mut ours),
                peer: seconds(calls, &mut peer),
            })
            .collect(),
    )
}

/// Both sides warm. Nothing, if this processor lacks the backend.
pub fn warm(peer: Peer, job: &Job, modulus: u64, len: usize, backend: Option<&CStr>) -> Option<Times> {
    warm_on(1, peer, job, modulus, len, backend)
}

/// The same, with so many threads on our side.
pub fn warm_on(
    threads: usize,
    peer: Peer,
    job: &Job,
    modulus: u64,
    len: usize,
    backend: Option<&CStr>,
) -> Option<Times> {
    let context = OURS.context(modulus, backend)?;
    context.set_threads(threads);
    let mut ours = Buffers::new(job, modulus, len);
    let (times, theirs) = if peer == Peer::Flint {
        let mut theirs = Buffers::new(job, modulus, len);
        (
            alternate(len, context.call(job, &mut ours), || {
                run_flint(job, modulus, &mut theirs)
            }),
            theirs.out,
        )
    } else {
        let library = if peer == Peer::Past { &PAST } else { &OURS };
        let past = library.context(modulus, backend)?;
        let mut theirs = Buffers::new(job, modulus, len);
        let times = alternate(len, context.call(job, &mut ours), past.call(job, &mut theirs));
        (times, theirs.out.into_iter().map(u64::from).collect())
    };
    assert!(
        ours.out.iter().map(|&x| u64::from(x)).eq(theirs),
        "{} differs at length {len}",
        job.name
    );
    Some(times)
}

/// One job on two threads, against half the time of two such jobs side by side: the most that this machine can give.
pub fn against_separate_jobs(job: &Job, modulus: u64, len: usize) -> Times {
    let contexts = [2, 1, 1].map(|threads| {
        let context = OURS.context(modulus, backend()).expect("the backend runs");
        context.set_threads(threads);
        context
    });
    let [shared, first, second] = &mut [(); 3].map(|()| Buffers::new(job, modulus, len));
    let first = contexts[1].call(job, first);
    let second = contexts[2].call(job, second);
    let both = || {
        std::thread::scope(|scope| {
            scope.spawn(&first);
            second();
        })
    };
    let times = alternate(len, contexts[0].call(job, shared), both);
    Times {
        peer: times.peer / 2.0,
        ..times
    }
}

/// The product against tfhe-ntt, whose plan is made beforehand. It is negacyclic, at a size where nothing wraps.
pub fn against_tfhe(modulus: u64) -> Times {
    let job = Job::named("product");
    let context = OURS.context(modulus, backend()).expect("the backend runs");
    let len = job.len;
    let plan = tfhe_ntt::prime32::Plan::try_new(2 * len, modulus as u32).expect("the prime has these roots");
    let mut ours = Buffers::new(job, modulus, len);
    let inputs = Buffers::<u32>::new(job, modulus, len);
    let mut x = vec![0; 2 * len];
    let mut y = vec![0; 2 * len];
    let tfhe = || {
        for (work, input) in [(&mut x, &inputs.a), (&mut y, &inputs.b)] {
            work[..len].copy_from_slice(input);
            work[len..].fill(0);
            plan.fwd(work);
        }
        plan.mul_assign_normalize(&mut x, &y);
        plan.inv(&mut x);
    };
    let times = alternate(len, context.call(job, &mut ours), tfhe);
    assert!(x.starts_with(&ours.out), "the product differs from tfhe-ntt's");
    times
}

/// Each side's first call in a new process.
pub fn cold(peer: Peer, job: &Job, modulus: u64) -> Times {
    let child = |side: &str| -> (f64, String) {
        let output = Command::new(std::env::current_exe().unwrap())
            .args(["first-call", side, job.name, &modulus.to_string()])
            .output()
            .unwrap();
        let report = String::from_utf8(output.stdout).unwrap();
        let (seconds, digest) = report.split_once(' ').expect("the child reports");
        (seconds.parse().unwrap(), digest.into())
    };
    let round = |_| {
        let (ours, mine) = child("ours");
        let (peer, theirs) = child(if peer == Peer::Flint { "flint" } else { "past" });
        assert_eq!(mine, theirs, "{} differs on a first call", job.name);
        Times { ours, peer }
    };
    Times::median((0..PROCESSES).map(round).collect())
}

/// The child of [`cold`]: prints the time of one call, with the making of its context, and a digest of its result.
pub fn first_call(side: &str, job: &Job, modulus: u64) {
    let digest = |sum: u64, term: u64| sum.wrapping_mul(1_000_003).wrapping_add(term);
    let (time, digest) = if side != "flint" {
        let library: &Library = if side == "ours" { &OURS } else { &PAST };
        let mut buffers = Buffers::new(job, modulus, job.len);
        let mut context = None;
        let time = seconds(1, || {
            context
                .insert(library.context(modulus, backend()).expect("the backend runs"))
                .call(job, &mut buffers)()
        });
        (time, buffers.out.into_iter().map(u64::from).fold(0, digest))
    } else {
        let mut buffers = Buffers::new(job, modulus, job.len);
        (
            seconds(1, || run_flint(job, modulus, &mut buffers)),
            buffers.out.into_iter().fold(0, digest),
        )
    };
    println!("{time} {digest}");
}
