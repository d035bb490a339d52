//! The linear equations of a step of Newton's iteration: each residual is its own tangent, at the errors of the unknowns.
//!
//! Where the tangents only multiply those errors by series, that is Gaussian elimination. Otherwise see [`streams`].

use super::calculus::Calculus;
use super::fault::{Fault, Fault::Mistake, Outcome};
use super::streams;
use super::tangent::Value;
use super::terms::Terms;
use crate::memory::{push, reserve};
use crate::modular::slices;
use crate::progress::Progress;
use crate::ring::Ring;
use crate::{poly, series};
use alloc::vec::Vec;
use core::ops::Range;

pub const NOT_FIXED: Fault =
    Mistake("this equation does not fix its terms one by one; write it as A = ..., with x times each A on the right");

/// The errors of the unknowns, at these powers.
pub fn solve<'r>(
    calculus: &Calculus<'r>,
    residuals: &[Value<'r>],
    powers: Range<usize>,
    progress: Progress<'_>,
) -> Outcome<Vec<Terms<'r>>> {
    let ring = calculus.algebra.ring;
    let len = powers.len();
    let mut sides = Vec::new();
    for residual in residuals {
        let side = if residual.series.is_zero() {
            Terms::zeros(ring, len)?
        } else {
            residual.series.window(ring, powers.start as i64, 1, len)?
        };
        push(&mut sides, side)?;
        for part in &residual.tangent.0 {
            let delay = calculus.tape.atoms[part.atom].delay;
            let lacking = len as i64 - part.coefficient.precision.saturating_add(delay).min(len as i64);
            if lacking > 0 {
                return Err(Fault::Imprecise(lacking));
            }
        }
        if calculus.tape.delay(&residual.tangent) < 0 {
            return Err(NOT_FIXED);
        }
    }
    let mut parts = residuals.iter().flat_map(|residual| &residual.tangent.0);
    if parts.any(|part| part.atom >= residuals.len()) {
        return streams::solve(calculus, residuals, sides, powers, progress);
    }
    let mut rows = Vec::new();
    for (residual, side) in residuals.iter().zip(sides) {
        let mut row = Vec::new();
        reserve(&mut row, residuals.len() + 1)?;
        row.resize_with(residuals.len(), || Terms::NONE);
        for part in &residual.tangent.0 {
            let end = part
                .coefficient
                .order
                .saturating_add(part.coefficient.span())
                .min(len as i64 - 1);
            row[part.atom] = part.coefficient.window(ring, 0, 1, end as usize + 1)?;
        }
        row.push(side);
        push(&mut rows, row)?;
    }
    eliminate(ring, &mut rows, len)?;
    Ok(crate::memory::collect(
        rows.into_iter().filter_map(|mut row| row.pop()),
    )?)
}

/// Gauss-Jordan elimination on rows of series, to `len` terms. The columns past the square part become the solutions.
pub fn eliminate<'r>(ring: &'r Ring, rows: &mut [Vec<Terms<'r>>], len: usize) -> Outcome {
    let m = ring.m;
    for i in 0..rows.len() {
        let first_term = |row: &Vec<Terms<'r>>| row[i].first().copied().unwrap_or(0);
        let Some(pivot) = rows[i..].iter().position(|row| m.is_unit(first_term(row))) else {
            let is_singular = rows[i..].iter().all(|row| first_term(row) == 0);
            return Err(if is_singular { NOT_FIXED } else { Fault::NotInvertible });
        };
        rows.swap(i, i + pivot);
        let mut own = core::mem::take(&mut rows[i]);
        let (divisor, rest) = own[i..].split_at_mut(1);
        for entry in rest.iter_mut().filter(|entry| !entry.is_empty()) {
            *entry = Terms::Many(series::div(ring, entry, &divisor[0], len)?);
        }
        for row in rows
            .iter_mut()
            .filter(|row| row.get(i).is_some_and(|factor| !factor.is_empty()))
        {
            let (factor, entries) = row[i..].split_at_mut(1);
            for (entry, own) in entries.iter_mut().zip(&*rest).filter(|(_, own)| !own.is_empty()) {
                let mut difference = poly::mul_range(ring, &factor[0], own, 0, len)?;
                slices::sub_from(m, &mut difference, entry);
                *entry = Terms::Many(difference);
            }
        }
        rows[i] = own;
    }
    Ok(())
}
