//! Any text as a formula. It must get a status, more terms must not change earlier ones, and terms modulo m must be the
//! exact ones, reduced.
#![no_main]

use std::ops::ControlFlow;
use std::time::{Duration, Instant};
use twelvefold::{Context, ErrorKind, Ints};

const PATIENCE: Duration = Duration::from_millis(150);
const MODULI: [u64; 3] = [998_244_353, 1_000_000_000, 3];
const LEN: usize = 12;

fn impatient() -> impl FnMut(f64) -> ControlFlow<()> {
    let start = Instant::now();
    move |_| match start.elapsed() < PATIENCE {
        true => ControlFlow::Continue(()),
        false => ControlFlow::Break(()),
    }
}

/// Numerators and denominators in turn.
fn exactly(formula: &str, len: usize) -> Option<Vec<Vec<u8>>> {
    let mut ints = Ints::new();
    ints.set_progress(impatient()).unwrap();
    ints.expand(len, formula, &Ints::new(), &[]).ok()?;
    Some(ints.iter().map(|entry| entry.bytes().to_vec()).collect())
}

fn residue(bytes: &[u8], m: u64) -> u64 {
    let sign = if bytes[bytes.len() - 1] < 128 { 0 } else { m - 1 };
    bytes
        .iter()
        .rev()
        .fold(sign, |rest, &byte| (rest << 8 | u64::from(byte)) % m)
}

libfuzzer_sys::fuzz_target!(|formula: &str| {
    let m = MODULI[formula.len() % MODULI.len()];
    let mut ctx = Context::new(m).unwrap();
    ctx.set_progress(impatient()).unwrap();
    let mut terms = [0; LEN];
    if formula.contains('$') {
        _ = ctx.expand(&mut terms, formula, &[1, 2, 0, 1, 1], &[2, 3]);
        return;
    }
    let Some(exact) = exactly(formula, LEN) else { return };
    if let Some(fewer) = exactly(formula, LEN / 3) {
        assert_eq!(fewer, exact[..fewer.len()]);
    }
    match ctx.expand(&mut terms, formula, &[], &[]) {
        Ok(()) => {
            for (fraction, term) in exact.chunks(2).zip(terms) {
                assert_eq!(residue(&fraction[0], m), residue(&fraction[1], m) * u64::from(term) % m);
            }
        }
        Err(error) => assert_ne!(error.kind(), ErrorKind::Domain),
    }
});
