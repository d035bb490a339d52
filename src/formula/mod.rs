//! From the text of a generating function to its terms.
//!
//! | stage | files |
//! |---|---|
//! | reading | `tokens`, `expressions`, `statements`; they make a `tree` |
//! | checking | `program`, with `graph` and `sorts` |
//! | values | `number` and `ratio`; `laurent` and `terms`, with their `algebra`, `elementary` functions and `substitution` |
//! | evaluating | `evaluate`, and `loops` with their `ends`; `calculus` carries each `tangent` along |
//! | solving | `newton`, whose steps are `linear` or go by `streams` |
//! | trusting | `run` works under one modulus and keeps its `doubts`, and this file settles them under others |

mod accumulators;
mod algebra;
mod calculus;
mod doubts;
mod elementary;
mod ends;
mod evaluate;
mod expressions;
mod fault;
mod graph;
mod laurent;
mod linear;
mod loops;
mod newton;
mod number;
mod program;
mod ratio;
mod run;
mod sorts;
mod statements;
mod streams;
mod substitution;
mod tangent;
mod terms;
mod tokens;
mod tree;

pub use statements::mentions;

use crate::error::{Cause, ErrorKind, Result};
use crate::integers::{ConfirmingPrimes, FractionInputs, List, Sample, Work, lift_fractions};
use crate::memory::{Buffer, collect, push};
use crate::modular::{Modulus, slices};
use crate::progress::Progress;
use crate::ring::Ring;
use alloc::vec::Vec;
use doubts::{Digest, FirstTerm};
use ends::{End, Ends};
use fault::{NUMBER_TOO_LARGE, ZERO_DIVISOR};
use laurent::Laurent;
use program::Program;
use ratio::Ratio;
use run::{Inputs, Run, Task};
use tree::NodeId;

/// A run of this many terms, under a random prime, says whether a formula has a series, and what its divisors start with.
const SHORT_RUN: usize = 32;
/// If a step cannot divide under so many random primes, it divides by zero.
const MOST_UNLUCKY_PRIMES: usize = 3;
/// If m has a prime factor up to this, terms vanish so often that a witness is always asked where the indices stop.
/// The bound is a judgement, and was not measured.
const LARGEST_SMALL_FACTOR: usize = 1 << 26;

/// A formula, and after it any definitions that its caller has added.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub whole: &'a str,
    pub formula_len: usize,
}

/// A formula over the rationals, with what has been learnt of it.
struct Rational<'a> {
    task: Task<'a>,
    first_terms: Vec<FirstTerm>,
    primes: ConfirmingPrimes,
}

/// A run under a random prime, which other runs are held to.
struct Witness {
    sample: Sample,
    digest: Digest,
    ends: Vec<End>,
}

/// A run that has raised no doubt of its own.
struct Candidate<'r> {
    answer: Laurent<'r>,
    digest: Digest,
    ends: Vec<End>,
}

/// Fills `out` with the terms modulo m, unless there is an error. The inputs lie end to end.
pub fn expand(
    work: Work<'_>,
    ring: &Ring,
    out: &mut [u32],
    text: Text<'_>,
    terms: &[u32],
    lens: &[usize],
) -> Result<()> {
    let program = Program::new(text.whole, text.formula_len, lens.len())?;
    let task = Task {
        program: &program,
        inputs: Inputs::Residues(terms),
        bounds: &bounds(lens)?,
        first_terms: None,
        ends: Ends::Watched,
        is_exact: false,
        spare: 0,
    };
    let m = ring.m;
    let answer = if !program.inputs.is_empty() {
        match m.get() {
            1 => Laurent::ZERO,
            _ => task.run(ring, out.len(), work.progress)?.answer?,
        }
    } else {
        let mut rational = Rational::new(work, task, text, &[]);
        let witness = rational.witness(work.uncounted(), out.len().min(SHORT_RUN), Ends::Recorded)?;
        if m.get() == 1 {
            out.fill(0);
            return Ok(());
        }
        if !rational.expand_modulo(work, ring, out, witness)? {
            rational.task.is_exact = true;
            let exact = rational.expand_exactly(work, out.len())?;
            out.copy_from_slice(&reduced(ring, &exact)?);
        }
        return Ok(());
    };
    write(ring, out, &answer);
    Ok(())
}

/// The first `len` terms, each a numerator and a denominator. So is each term of the inputs.
pub fn expand_exactly(work: Work<'_>, len: usize, text: Text<'_>, fractions: &List, lens: &[usize]) -> Result<List> {
    let program = Program::new(text.whole, text.formula_len, lens.len())?;
    let task = Task {
        program: &program,
        inputs: Inputs::Fractions(&FractionInputs::new(fractions)?),
        bounds: &bounds(lens)?,
        first_terms: None,
        ends: Ends::Watched,
        is_exact: true,
        spare: 0,
    };
    let mut rational = Rational::new(work, task, text, fractions.all_bytes());
    rational.witness(work.uncounted(), len.min(SHORT_RUN), Ends::Watched)?;
    rational.expand_exactly(work, len)
}

/// Where each input starts, and where the last ends.
fn bounds(lens: &[usize]) -> Result<Vec<usize>> {
    let ends = lens.iter().scan(0, |end, &len| {
        *end += len;
        Some(*end)
    });
    collect([0].into_iter().chain(ends))
}

fn write(ring: &Ring, out: &mut [u32], answer: &Laurent<'_>) {
    if answer.spacing() <= 1 {
        return slices::assign_shifted(out, answer.order.min(out.len() as i64) as usize, &answer.terms);
    }
    out.fill(0);
    answer.add_into(ring.m, out, 0, 1);
}

/// Exact terms modulo m, unless a denominator shares a factor with it.
fn reduced<'r>(ring: &'r Ring, fractions: &List) -> Result<Buffer<'r>> {
    let inputs = FractionInputs::new(fractions)?;
    let len = fractions.len() / 2;
    if let Some(residues) = inputs.residues(ring, 0..len)? {
        return Ok(residues);
    }
    let index = (0..len).find(|&index| matches!(inputs.residues(ring, index..index + 1), Ok(None)));
    Cause::TermNotInvertible {
        index: index.unwrap_or(0),
        modulus: ring.m.get(),
    }
    .fail()
}

/// Whether this error may be the fault of the modulus, rather than of the formula.
fn may_be_bad_luck(kind: ErrorKind) -> bool {
    matches!(kind, ErrorKind::Domain | ErrorKind::NotInvertible)
}

impl<'a> Rational<'a> {
    fn new(work: Work<'_>, task: Task<'a>, text: Text<'_>, inputs: &[u8]) -> Self {
        Self {
            task,
            first_terms: Vec::new(),
            primes: ConfirmingPrimes::new(work.backend, &[text.whole.as_bytes(), inputs]),
        }
    }

    fn task<'t>(&'t self, ends: Ends<'t>) -> Task<'t> {
        Task {
            first_terms: Some(&self.first_terms),
            ends,
            ..self.task
        }
    }

    /// Runs the formula under the next random prime, and learns on the way what its roots start with.
    fn witness(&mut self, work: Work<'_>, len: usize, ends: Ends<'_>) -> Result<Witness> {
        let mut unlucky = 0;
        loop {
            let ring = Ring::of_prime(self.primes.next_prime());
            ring.set_threads(work.threads);
            let Run {
                answer,
                digest,
                unknown_roots,
                ends,
                spare,
            } = self.task(ends).run(&ring, len, work.progress)?;
            let terms = answer.and_then(|answer| {
                let mut terms = ring.buffer(len)?;
                write(&ring, &mut terms, &answer);
                Sample::new(ring.m, &terms)
            });
            match terms {
                Err(error) if error.kind() == ErrorKind::Cancelled => return Err(error),
                _ if !unknown_roots.is_empty() => self.learn(work, len, ring.m, &unknown_roots)?,
                Ok(sample) => {
                    self.task.spare = spare;
                    return Ok(Witness { sample, digest, ends });
                }
                Err(error) if error.kind() == ErrorKind::NotInvertible => {
                    unlucky += 1;
                    if unlucky == MOST_UNLUCKY_PRIMES {
                        return Err(error.as_mistake(ZERO_DIVISOR));
                    }
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// Finds exactly what these roots start with, given the residues of that modulo q.
    fn learn(&mut self, work: Work<'_>, len: usize, q: Modulus, roots: &[(NodeId, u32)]) -> Result<()> {
        let residues_of = |roots: &[(NodeId, u32)]| collect(roots.iter().map(|&(_, residue)| residue));
        let mut primes = self.primes.clone();
        let task = self.task(Ends::Watched);
        let residues = |ring: &Ring, out: &mut [u32], progress: Progress<'_>| {
            let found = task.run(ring, len, progress)?.unknown_roots;
            progress.poll()?;
            let are_the_same = found.iter().map(|root| root.0).eq(roots.iter().map(|root| root.0));
            slices::assign(out, &residues_of(&found)?);
            Ok(are_the_same)
        };
        let sample = Sample::new(q, &residues_of(roots)?)?;
        let values = lift_fractions(work.uncounted(), &mut primes, sample, len, &residues)?;
        for (i, &(root, _)) in roots.iter().enumerate() {
            let parts = values.small(2 * i).zip(values.small(2 * i + 1));
            match parts.and_then(|(num, den)| Ratio::new(num.into(), den.into())) {
                Some(value) => push(&mut self.first_terms, FirstTerm { root, value })?,
                None if i == 0 => {
                    return self
                        .task
                        .program
                        .error(NUMBER_TOO_LARGE, self.task.program.tree.node(root).place);
                }
                // It may have been spoilt by an earlier root, and will be asked for again if not.
                None => {}
            }
        }
        Ok(())
    }

    /// None if this modulus is of no use.
    fn candidate<'r>(
        &'r self,
        ring: &'r Ring,
        len: usize,
        ends: Ends<'r>,
        progress: Progress<'r>,
    ) -> Result<Option<Candidate<'r>>> {
        let run = self.task(ends).run(ring, len, progress)?;
        match run.answer {
            Ok(answer) => Ok(run.unknown_roots.is_empty().then_some(Candidate {
                answer,
                digest: run.digest,
                ends: run.ends,
            })),
            Err(error) if may_be_bad_luck(error.kind()) => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// Fills `out` by a run modulo m itself, if that takes the same decisions as a witness. The `short` one has at most
    /// [`SHORT_RUN`] terms. Another is run only if that one cannot speak for the rest.
    fn expand_modulo(&mut self, work: Work<'_>, ring: &Ring, out: &mut [u32], short: Witness) -> Result<bool> {
        let len = out.len();
        if len <= SHORT_RUN {
            return self.expand_as_witnessed(work, ring, out, Some(&short));
        }
        if !self.expand_as_witnessed(work.uncounted(), ring, &mut [0; SHORT_RUN], Some(&short))? {
            return Ok(false);
        }
        let decisions_are_known = !short.digest.grows_with_length;
        if decisions_are_known && short.ends.is_empty() {
            return self.expand_as_witnessed(work, ring, out, None);
        }
        // A long witness doubles the time, so a large prime first tries to find the ends of the indices itself.
        let may_find_ends = decisions_are_known && ring.can_divide_to(LARGEST_SMALL_FACTOR);
        if may_find_ends && self.expand_as_witnessed(work, ring, out, None)? {
            return Ok(true);
        }
        let long = self.witness(work.uncounted(), len, Ends::Recorded)?;
        self.expand_as_witnessed(work, ring, out, Some(&long))
    }

    /// Without a witness, no decision may depend on an index.
    fn expand_as_witnessed(
        &self,
        work: Work<'_>,
        ring: &Ring,
        out: &mut [u32],
        witness: Option<&Witness>,
    ) -> Result<bool> {
        let ends = witness.map_or(Ends::Guarded, |witness| Ends::Given(&witness.ends));
        let Some(Candidate { answer, digest, .. }) = self.candidate(ring, out.len(), ends, work.progress)? else {
            return Ok(false);
        };
        let is_confirmed = witness.map_or(!digest.grows_with_length, |witness| digest == witness.digest);
        if is_confirmed {
            write(ring, out, &answer);
        }
        Ok(is_confirmed)
    }

    fn expand_exactly(&mut self, work: Work<'_>, len: usize) -> Result<List> {
        let witness = self.witness(work.uncounted(), len, Ends::Recorded)?;
        let mut primes = self.primes.clone();
        let residues = |ring: &Ring, out: &mut [u32], progress: Progress<'_>| {
            // Terms that have settled can be left off, unless their decisions or their ends count.
            let may_be_shorter = witness.digest.is_empty() && witness.ends.is_empty();
            let wanted = if may_be_shorter { out.len() } else { len };
            let run = self
                .candidate(ring, wanted, Ends::Recorded, progress)?
                .filter(|run| run.digest == witness.digest && run.ends == witness.ends);
            Ok(run.map(|run| write(ring, out, &run.answer)).is_some())
        };
        lift_fractions(work, &mut primes, witness.sample, len, &residues)
    }
}
