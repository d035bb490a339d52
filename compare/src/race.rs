//! Times two libraries in turn on the same input, and checks that their results are equal.

use crate::jobs::*;
use std::ffi::CStr;
use std::process::Command;
use std::time::Instant;

/// The k of a column or a bound on parts, the exponent of a power and the distance of a shift.
const K: u64 = 100_000;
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
        let ours = rounds.select_nth_unstable_by(middle, |a, b| a.ours.total_cmp(&b.ours)).1.ours;
        Self { ours, peer: rounds.select_nth_unstable_by(middle, |a, b| a.peer.total_cmp(&b.peer)).1.peer }
    }

    pub fn ratio(self) -> f64 {
        self.peer / self.ours
    }
}

/// One job's inputs and output, in one library's word size. The output is already paged in.
struct Buffers<Word> {
    a: Vec<Word>,
    b: Vec<Word>,
    out: Vec<Word>,
}

impl<Word: From<u32> + Clone> Buffers<Word> {
    fn new(job: &Job, modulus: u64, len: usize) -> Self {
        let mut state = len as u64;
        let mut series = |first: u32| -> Vec<Word> {
            let random = std::iter::repeat_with(|| {
                state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                ((state >> 24) % modulus) as u32
            });
            std::iter::once(first).chain(random).take(len).map(Word::from).collect()
        };
        let out_len = if matches!(job.ours, Call::Product(_)) { 2 * len - 1 } else { len };
        Self { a: series(1), b: series(0), out: vec![Word::from(1); out_len] }
    }
}

struct Context(Ctx);

impl Context {
    /// Nothing, if this processor lacks the backend.
    fn new(modulus: u64, backend: Option<&CStr>) -> Option<Self> {
        let mut context = Self(std::ptr::null_mut());
        assert_eq!(unsafe { twf_ctx_new(&mut context.0, modulus) }, 0);
        backend.is_none_or(|name| unsafe { twf_ctx_set_backend(context.0, name.as_ptr()) } == 0).then_some(context)
    }

    fn run(&self, job: &Job, Buffers { a, b, out }: &mut Buffers<u32>) {
        let (ctx, out_len, out, len, a, b) = (self.0, out.len(), out.as_mut_ptr(), a.len(), a.as_ptr(), b.as_ptr());
        let status = unsafe {
            match job.ours {
                Call::Product(f) => f(ctx, out, out_len, a, len, b, len),
                Call::OfA(f) => f(ctx, out, out_len, a, len),
                Call::OfB(f) => f(ctx, out, out_len, b, len),
                Call::OfAAndK(f) => f(ctx, out, out_len, a, len, K as i64),
                Call::Row(f) => f(ctx, out, out_len, len as i64 - 1),
                Call::OfK(f) => f(ctx, out, out_len, K as i64),
                Call::Sequence(f) => f(ctx, out, out_len),
            }
        };
        assert_eq!(status, 0, "{} failed", job.name);
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        unsafe { twf_ctx_free(self.0) }
    }
}

fn run_flint(job: &Job, modulus: u64, Buffers { a, b, out }: &mut Buffers<u64>) {
    unsafe {
        (job.flint)(&FlintJob { out: out.as_mut_ptr(), a: a.as_ptr(), b: b.as_ptr(), len: a.len(), k: K, modulus })
    }
}

fn seconds(calls: usize, mut call: impl FnMut()) -> f64 {
    let start = Instant::now();
    (0..calls).for_each(|_| call());
    start.elapsed().as_secs_f64() / calls as f64
}

fn alternate(len: usize, mut ours: impl FnMut(), mut peer: impl FnMut()) -> Times {
    let (calls, start) = (50_000_usize.div_ceil(len), Instant::now());
    let rounds = (0..).take_while(|&round| round < ROUNDS || start.elapsed().as_secs_f64() < SECONDS);
    Times::median(rounds.map(|_| Times { ours: seconds(calls, &mut ours), peer: seconds(calls, &mut peer) }).collect())
}

/// Against FLINT, both warm. Nothing, if this processor lacks the backend.
pub fn warm(job: &Job, modulus: u64, len: usize, backend: Option<&CStr>) -> Option<Times> {
    let context = Context::new(modulus, backend)?;
    let (mut ours, mut theirs) = (Buffers::new(job, modulus, len), Buffers::new(job, modulus, len));
    let times = alternate(len, || context.run(job, &mut ours), || run_flint(job, modulus, &mut theirs));
    assert!(ours.out.iter().map(|&x| u64::from(x)).eq(theirs.out), "{} differs at length {len}", job.name);
    Some(times)
}

/// The product against tfhe-ntt, whose plan is made beforehand. It is negacyclic, at a size where nothing wraps.
pub fn against_tfhe(modulus: u64) -> Times {
    let (job, context) = (Job::named("product"), Context::new(modulus, None).unwrap());
    let len = job.usual_len();
    let plan = tfhe_ntt::prime32::Plan::try_new(2 * len, modulus as u32).expect("the prime has these roots");
    let (mut ours, inputs) = (Buffers::new(job, modulus, len), Buffers::<u32>::new(job, modulus, len));
    let (mut x, mut y) = (vec![0; 2 * len], vec![0; 2 * len]);
    let tfhe = || {
        for (work, input) in [(&mut x, &inputs.a), (&mut y, &inputs.b)] {
            work[..len].copy_from_slice(input);
            work[len..].fill(0);
            plan.fwd(work);
        }
        plan.mul_assign_normalize(&mut x, &y);
        plan.inv(&mut x);
    };
    let times = alternate(len, || context.run(job, &mut ours), tfhe);
    assert!(x.starts_with(&ours.out), "the product differs from tfhe-ntt's");
    times
}

/// Against FLINT, each side's first call in a new process.
pub fn cold(job: &Job) -> Times {
    let child = |side: &str| -> (f64, String) {
        let output =
            Command::new(std::env::current_exe().unwrap()).args(["first-call", side, job.name]).output().unwrap();
        let report = String::from_utf8(output.stdout).unwrap();
        let (seconds, digest) = report.split_once(' ').expect("the child reports");
        (seconds.parse().unwrap(), digest.into())
    };
    let round = |_| {
        let ((ours, mine), (peer, theirs)) = (child("ours"), child("flint"));
        assert_eq!(mine, theirs, "{} differs on a first call", job.name);
        Times { ours, peer }
    };
    Times::median((0..PROCESSES).map(round).collect())
}

/// The child of [`cold`]: prints the time of one call, with the making of its context, and a digest of its result.
pub fn first_call(side: &str, job: &Job, modulus: u64) {
    let digest = |sum: u64, term: u64| sum.wrapping_mul(1_000_003).wrapping_add(term);
    let (time, digest) = if side == "ours" {
        let (mut buffers, mut context) = (Buffers::new(job, modulus, job.usual_len()), None);
        let time = seconds(1, || context.insert(Context::new(modulus, None).unwrap()).run(job, &mut buffers));
        (time, buffers.out.into_iter().map(u64::from).fold(0, digest))
    } else {
        let mut buffers = Buffers::new(job, modulus, job.usual_len());
        (seconds(1, || run_flint(job, modulus, &mut buffers)), buffers.out.into_iter().fold(0, digest))
    };
    println!("{time} {digest}");
}
