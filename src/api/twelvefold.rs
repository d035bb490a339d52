//! The twelvefold way.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! use twelvefold::{Kind, Rule};
//! assert_eq!(c.twelvefold(13, 6)?[0], 83_517_427);
//! assert_eq!(c.balls_in_boxes(7, Kind::Distinct, 3, Kind::Identical, Rule::AtLeastOne)?, 301);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Tables, natural};
#[cfg(doc)]
use crate::ErrorKind::Domain;
use crate::counting::twelvefold::{self, Families, Kind, Rule};
use crate::error::Result;
#[cfg(doc)]
use crate::{Kind::*, Rule::*};

/// # The twelvefold way
impl Context {
    /// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
    /// any number in a box, 1 for at most one or 2 for at least one.
    ///
    /// - Range: balls < L; or boxes <= 2^9.
    /// - Cost: that of a second-kind row's sum, plus that of the partitions into at most `boxes` parts.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    pub fn twelvefold(&mut self, balls: i64, boxes: i64) -> Result<[u32; 12]> {
        twelvefold::all(&self.ring, natural("balls", balls)?, natural("boxes", boxes)?)
    }

    /// One of the twelve counts of balls in boxes. Each kind is [`Distinct`] or [`Identical`], and the rule is [`Any`],
    /// [`AtMostOne`] or [`AtLeastOne`].
    ///
    /// - Range: that of all twelve; or wherever the function for that one formula answers.
    /// - Cost: that of the one formula.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    pub fn balls_in_boxes(
        &mut self,
        balls: i64,
        ball_kind: Kind,
        boxes: i64,
        box_kind: Kind,
        rule: Rule,
    ) -> Result<u32> {
        let Tables {
            stirling, partitions, ..
        } = &mut self.tables;
        let families = Families {
            binomials: &mut self.binomials,
            stirling,
            partitions,
        };
        families.one(
            &self.ring,
            natural("balls", balls)?,
            ball_kind,
            natural("boxes", boxes)?,
            box_kind,
            rule,
        )
    }
}
