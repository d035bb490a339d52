//! From residues to fractions whose size is not known: the one way to exact terms of a formula or a recurrence.
//!
//! Each round adds primes, and each term that they now determine *settles*: it is confirmed under four random primes, put
//! together by the CRT, and dropped from later rounds. So the cost follows each term's own size.

use super::confirm::{ConfirmingPrimes, Sample};
use super::lowest_terms::push_in_lowest_terms;
use super::primes::candidates;
use super::settle::{Denominator, Round, Running};
use super::signed::join_signed;
use crate::error::{Cause, Result};
use crate::integers::{List, Work};
use crate::memory::{Arena, Block, collect, filled, push};
use crate::modular::Modulus;
use crate::ntt::MIN_SIZE;
use crate::progress::Progress;
use crate::ring::Ring;
use crate::threads::{Lock, Queue};
use alloc::vec::Vec;

const CONFIRMING_PRIMES: usize = 4;
/// The first round has this many primes, and each later one adds a fifth, or one for each thread.
const FIRST_PRIMES: usize = 3;
const GROWTH: usize = 5;
/// The most bits of a whole answer, and the most primes for one term.
const MOST_BITS: u64 = 1 << 32;
const MOST_PRIMES: usize = 1 << 21;
/// A thread is worth starting for this many residues.
const RESIDUES_PER_THREAD: usize = 1 << 11;
/// If this many random primes in a row are of no use, none will be.
const MOST_SKIPPED: usize = 16;

/// Fills in the first terms of the answer modulo a prime, unless that prime is of no use.
pub type FindResidues<'a> = &'a (dyn Fn(&Ring, &mut [u32], Progress<'_>) -> Result<bool> + Sync);

/// The terms that have not settled, with a row of residues for each.
struct Open {
    indices: Vec<u32>,
    primes: Vec<u32>,
    rows: Block,
}

struct Lifting<'a> {
    work: Work<'a>,
    residues: FindResidues<'a>,
    samples: Vec<Sample>,
    open: Open,
    running: Running,
    /// The fractions in the order in which they settled, and the place there of each term.
    settled: List,
    places: Vec<u32>,
}

/// As many terms as the `sample` has, each a numerator and a positive denominator in lowest terms. That sample is under the
/// latest of the confirming `primes`. Those that have an NTT for the `longest_product` are used first.
pub fn lift_fractions(
    work: Work<'_>,
    primes: &mut ConfirmingPrimes,
    sample: Sample,
    longest_product: usize,
    residues: FindResidues<'_>,
) -> Result<List> {
    let len = sample.residues.len();
    let mut lifting = Lifting {
        work,
        residues,
        samples: collect([sample].into_iter())?,
        open: Open {
            indices: collect(0..len as u32)?,
            primes: Vec::new(),
            rows: Block::default(),
        },
        running: Running::default(),
        settled: List::default(),
        places: filled(0, len)?,
    };
    lifting.find_samples(primes)?;
    let mut candidates = candidates(work.backend, longest_product.next_power_of_two().max(MIN_SIZE) as u32);
    while !lifting.open.indices.is_empty() {
        let count = lifting.open.primes.len();
        let more = (count / GROWTH).max(FIRST_PRIMES.saturating_sub(count)).max(1);
        let more = more.next_multiple_of(work.threads.at_most(len / RESIDUES_PER_THREAD).count());
        lifting.refuse_too_large()?;
        let new = collect(candidates.by_ref().take(more))?;
        if new.is_empty() {
            return too_large(MOST_BITS);
        }
        lifting.add_primes(&new)?;
        lifting.settle()?;
    }
    lifting.in_order()
}

fn too_large<T>(bits: u64) -> Result<T> {
    Cause::AnswerTooLarge { bits }.fail()
}

impl Lifting<'_> {
    /// Runs `take` on the first `len` terms modulo each prime that is of use, with the index of that prime.
    fn under_each(
        &self,
        primes: &[Modulus],
        len: usize,
        take: &(dyn Fn(usize, &[u32]) -> Result<()> + Sync),
    ) -> Result<()> {
        let residues = self.residues;
        let mut work = self.work.uncounted();
        work.threads = work.threads.at_most(primes.len() * len / RESIDUES_PER_THREAD);
        work.share(
            primes.iter().enumerate(),
            &|primes: Queue<'_, (usize, &Modulus)>, progress| {
                let mut scratch = Arena::default();
                let mut terms = Block::new(len)?;
                for (i, &p) in primes {
                    if Ring::of_prime(p).with_scratch(&mut scratch, |ring| residues(ring, &mut terms, progress))? {
                        take(i, &terms)?;
                    }
                    progress.poll()?;
                }
                Ok(())
            },
        )
    }

    fn find_samples(&mut self, source: &mut ConfirmingPrimes) -> Result<()> {
        for _ in 0..MOST_SKIPPED {
            let primes = collect((self.samples.len()..CONFIRMING_PRIMES).map(|_| source.next_prime()))?;
            let found = Lock::new(Vec::new());
            self.under_each(&primes, self.places.len(), &|i, terms| {
                let sample = Sample::new(primes[i], terms)?;
                found.with(|found| push(found, sample))
            })?;
            for sample in found.with(core::mem::take) {
                if self.samples.iter().all(|other| other.q.get() != sample.q.get()) {
                    push(&mut self.samples, sample)?;
                }
            }
            if self.samples.len() == CONFIRMING_PRIMES {
                return Ok(());
            }
        }
        Cause::Unconfirmed.fail()
    }

    /// Every open term has at least about as many bits as its primes.
    fn refuse_too_large(&self) -> Result<()> {
        const BITS_PER_PRIME: u64 = 28;
        let primes = self.open.primes.len();
        let open_bits = self.open.indices.len() as u64 * primes.saturating_sub(FIRST_PRIMES) as u64 * BITS_PER_PRIME;
        let settled_bits = 8 * (self.settled.all_bytes().len() - self.settled.len()) as u64;
        if open_bits + settled_bits > MOST_BITS || primes > MOST_PRIMES {
            return too_large(open_bits + settled_bits);
        }
        Ok(())
    }

    fn add_primes(&mut self, new: &[Modulus]) -> Result<()> {
        let Open { indices, primes, rows } = &self.open;
        let height = indices.len();
        let len = indices.last().map_or(0, |&last| last as usize + 1);
        let poll = || self.work.progress.poll();
        let mut columns = Block::in_steps(new.len() * height, poll)?;
        let mut is_of_use = filled(false, new.len())?;
        let shared = Lock::new((&mut columns, &mut is_of_use));
        self.under_each(new, len, &|i, terms| {
            shared.with(|(columns, is_of_use)| {
                is_of_use[i] = true;
                for (residue, &index) in columns[i * height..].iter_mut().zip(indices) {
                    *residue = terms[index as usize];
                }
            });
            Ok(())
        })?;

        let useful = collect((0..new.len()).filter(|&i| is_of_use[i]))?;
        let old = primes.len();
        let width = old + useful.len();
        let mut wider = Block::in_steps(height * width, poll)?;
        for (j, row) in wider.chunks_mut(width.max(1)).enumerate() {
            row[..old].copy_from_slice(&rows[j * old..][..old]);
            for (residue, &i) in row[old..].iter_mut().zip(&useful) {
                *residue = columns[i * height + j];
            }
        }
        self.open.rows = wider;
        useful
            .iter()
            .try_for_each(|&i| push(&mut self.open.primes, new[i].get()))
    }

    /// Moves the terms that the primes now determine from the open ones to the settled.
    fn settle(&mut self) -> Result<()> {
        /// The CRT takes this many residues at a time, which bounds its memory.
        const RESIDUES_PER_BATCH: usize = 1 << 22;
        let Open { indices, primes, rows } = &mut self.open;
        let width = primes.len();
        if width == 0 {
            return Ok(());
        }
        let mut round = Round::new(self.work, primes, &self.samples, &mut self.running)?;
        let mut found: Vec<(u32, Denominator)> = Vec::new();
        for (row, (&index, residues)) in indices.iter().zip(rows.chunks_mut(width)).enumerate() {
            if let Some(denominator) = round.settle(index as usize, residues)? {
                push(&mut found, (row as u32, denominator))?;
            }
            if row % 64 == 0 || width > 1 << 10 {
                self.work.progress.poll()?;
            }
        }

        for batch in found.chunks((RESIDUES_PER_BATCH / width).max(1)) {
            let row_of = |i: usize| &rows[batch[i].0 as usize * width..][..width];
            let numerators = join_signed(self.work.uncounted(), primes, batch.len(), &row_of)?;
            for (i, (row, denominator)) in batch.iter().enumerate() {
                self.places[indices[*row as usize] as usize] = (self.settled.len() / 2) as u32;
                let numerator = numerators.get(i).unwrap_or_default();
                push_in_lowest_terms(
                    self.work,
                    &mut self.settled,
                    numerator,
                    denominator,
                    &self.running.primes,
                )?;
            }
            self.work
                .progress
                .part(batch.len() as f64 / self.places.len() as f64)
                .done()?;
        }

        let mut settled_rows = found.iter().map(|(row, _)| *row as usize).peekable();
        let mut kept = 0;
        for row in (0..indices.len()).filter(|row| settled_rows.next_if_eq(row).is_none()) {
            indices[kept] = indices[row];
            rows.copy_within(row * width..(row + 1) * width, kept * width);
            kept += 1;
        }
        indices.truncate(kept);
        Ok(())
    }

    fn in_order(self) -> Result<List> {
        let Self {
            settled, places, work, ..
        } = self;
        if places.is_sorted() {
            return Ok(settled);
        }
        let mut list = List::with_room(settled.len(), 8 * settled.all_bytes().len() as u64)?;
        for entry in places
            .iter()
            .flat_map(|&place| [2 * place as usize, 2 * place as usize + 1])
        {
            let bytes = settled.get(entry).unwrap_or_default();
            list.push_bytes(bytes)?;
            work.progress.poll_if_long(bytes.len())?;
        }
        Ok(list)
    }
}
