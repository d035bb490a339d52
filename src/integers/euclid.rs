//! Euclid's algorithm on long integers, in Lehmer's form: the quotients come from the leading bits, many at a time.

use super::natural::Natural;
use super::sums::{BITS, MASK};
use crate::error::Result;
use crate::progress::Progress;
use core::mem::swap;

/// Two successive remainders of a and b. Each is b times a cofactor, modulo a. The cofactors' signs alternate.
pub struct Euclid {
    pub larger: Natural,
    pub smaller: Natural,
    /// The sizes of the cofactors of those two, if they are kept.
    cofactors: Option<[Natural; 2]>,
    /// Whether the cofactor of the smaller is negative.
    pub is_negative: bool,
}

/// The sizes of the entries of a product of steps, which each fit a limb, and how many steps those are.
struct Steps {
    rows: [[u32; 2]; 2],
    count: u32,
}

impl Euclid {
    /// `a` is at least `b`.
    pub fn with_cofactors(a: Natural, b: Natural) -> Result<Self> {
        Ok(Self {
            larger: a,
            smaller: b,
            cofactors: Some([Natural::default(), Natural::new(1)?]),
            is_negative: false,
        })
    }

    /// The size of the cofactor of the smaller remainder.
    pub fn cofactor(&self) -> &Natural {
        self.cofactors.as_ref().map_or(&self.smaller, |cofactors| &cofactors[1])
    }

    /// Takes one step or more, given that the smaller is not zero. A quotient that outgrows a limb is taken alone.
    pub fn advance(&mut self) -> Result<()> {
        let steps = self.leading_steps();
        if steps.count == 0 {
            return self.divide();
        }
        let [[a, b], [c, d]] = steps.rows.map(|row| row.map(i64::from));
        let sign = if steps.count.is_multiple_of(2) { 1 } else { -1 };
        Natural::combine(
            [&mut self.larger, &mut self.smaller],
            [[sign * a, -sign * b], [-sign * c, sign * d]],
        )?;
        if let Some([older, newer]) = &mut self.cofactors {
            Natural::combine([older, newer], [[a, b], [c, d]])?;
        }
        self.is_negative ^= sign < 0;
        Ok(())
    }

    fn divide(&mut self) -> Result<()> {
        let quotient = self.larger.reduce_by(&self.smaller)?;
        swap(&mut self.larger, &mut self.smaller);
        if let Some([older, newer]) = &mut self.cofactors {
            older.add_product(newer, &quotient)?;
            swap(older, newer);
        }
        self.is_negative = !self.is_negative;
        Ok(())
    }

    /// The steps that the leading 60 bits are sure of, by Jebelean's condition.
    fn leading_steps(&self) -> Steps {
        let shift = self.larger.bits().saturating_sub(2 * u64::from(BITS));
        let mut x = self.larger.bits_from(shift);
        let mut y = self.smaller.bits_from(shift);
        let mut steps = Steps {
            rows: [[1, 0], [0, 1]],
            count: 0,
        };
        while y > 0 && x / y <= MASK.into() {
            let quotient = x / y;
            let rest = x % y;
            let [older, newer] = steps.rows.map(|row| row.map(u64::from));
            let next = [older[0] + quotient * newer[0], older[1] + quotient * newer[1]];
            let is_sure = shift == 0 || (rest >= next[1] && y - rest >= next[1] + newer[1]);
            if !is_sure || next[1] > MASK.into() {
                break;
            }
            steps.rows = [steps.rows[1], next.map(|entry| entry as u32)];
            steps.count += 1;
            x = y;
            y = rest;
        }
        steps
    }
}

pub fn gcd(a: &Natural, b: &Natural, progress: Progress<'_>) -> Result<Natural> {
    let (larger, smaller) = if a < b { (b, a) } else { (a, b) };
    let mut euclid = Euclid {
        larger: larger.copy()?,
        smaller: smaller.copy()?,
        cofactors: None,
        is_negative: false,
    };
    while !euclid.smaller.is_zero() {
        euclid.advance()?;
        progress.poll_if_long(euclid.larger.limbs().len())?;
    }
    Ok(euclid.larger)
}
