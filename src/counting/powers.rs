//! The table of i^n.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;

/// 0^n, 1^n, ..., in `len` terms.
///
/// i^n is multiplicative, so only the bases prime to 6 are raised, a vector at a time. A full sieve would raise
/// fewer, but costs more than it saves.
pub fn powers(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let turns = len.div_ceil(6);
    let mut out = ring.buffer(6 * turns)?;
    let mut raised = ring.buffer(2 * turns)?;
    for (bases, first) in raised.chunks_mut(turns).zip([1, 5]) {
        slices::progression(m, bases, m.reduce(first), m.reduce(6));
    }
    slices::pow(m, &mut raised, n);

    let two = m.pow(2, n);
    let three = m.pow(3, n);
    let (ones, fives) = raised.split_at(turns);
    out[0] = m.pow(0, n);
    for (turn, (&one, &five)) in ones.iter().zip(fives).enumerate() {
        let i = 6 * turn;
        let half = 3 * turn;
        out[i] = m.mul(two, out[half]);
        out[i + 1] = one;
        out[i + 2] = m.mul(two, out[half + 1]);
        out[i + 3] = m.mul(three, out[2 * turn + 1]);
        out[i + 4] = m.mul(two, out[half + 2]);
        out[i + 5] = five;
    }
    out.truncate(len);
    Ok(out)
}
