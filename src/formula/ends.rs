//! Where an index without end stops.
//!
//! That depends on the orders of its terms, which are facts about the rationals. Modulo 2, the order of k x^k + x^2k seems to
//! fall at every odd k, and Catalan numbers seem to be zero for long runs. So a run under a large prime can record where
//! each loop has stopped, for a run under another modulus to stop there too.

use super::fault::{Fault::Mistake, Outcome};

/// An index stops once its order has been past the end, and has not fallen, for this many values.
const QUIET_VALUES: u32 = 32;
/// It does not converge if its order reaches no new height in this many.
const PATIENT_VALUES: u32 = 4096;

/// How a run finds the ends of its indices.
#[derive(Clone, Copy)]
pub enum Ends<'a> {
    Watched,
    /// They are watched, but the run is given up if zero residues put an order past the end.
    Guarded,
    /// They are watched, and kept for another run.
    Recorded,
    /// By such a record, sorted by key.
    Given(&'a [End]),
}

/// Where one loop has stopped.
#[derive(Clone, Copy, PartialEq)]
pub struct End {
    /// A hash of the evaluation, the loop's node, the terms that were wanted, and the indices outside it.
    pub key: u64,
    pub last: i64,
    /// The later terms start at this power, or above.
    pub precision: i64,
}

impl Ends<'_> {
    /// There is none for a loop that a fault has cut short.
    pub fn given(self, key: u64) -> Option<End> {
        let Self::Given(record) = self else { return None };
        let index = record.binary_search_by_key(&key, |end| end.key).ok()?;
        Some(record[index])
    }
}

/// The orders of the terms of a loop.
pub struct Watch {
    pub latest: i64,
    pub highest: i64,
    quiet_values: u32,
    values_since_highest: u32,
    /// Whether every term has been exactly zero, or in a product 1.
    pub is_trivial: bool,
}

impl Watch {
    pub const NEW: Self = Self {
        latest: i64::MIN,
        highest: i64::MIN,
        quiet_values: 0,
        values_since_highest: 0,
        is_trivial: true,
    };

    /// Whether the loop is over, now that a term has had this order. One that has cancelled has no order to compare.
    #[inline]
    pub fn is_over(&mut self, order: Option<i64>, end: usize) -> Outcome<bool> {
        self.quiet_values += 1;
        self.values_since_highest += 1;
        if let Some(order) = order {
            if order < self.latest || order < end as i64 {
                self.quiet_values = 0;
            }
            if order > self.highest {
                self.highest = order;
                self.values_since_highest = 0;
            }
            self.latest = order;
        }
        if self.values_since_highest >= PATIENT_VALUES && self.quiet_values == 0 {
            return Err(Mistake(
                "this does not converge, since the order of its term stops rising; give the index an end, as in k=1..10",
            ));
        }
        Ok(self.quiet_values >= QUIET_VALUES)
    }
}
