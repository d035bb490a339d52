//! The twelvefold way.

use super::{Context, Tables, natural};
use crate::counting::twelvefold::{self, Families, Kind, Rule};
use crate::error::Result;

impl Context {
    /// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0
    /// for any number in a box, 1 for at most one or 2 for at least one.
    pub fn twelvefold(&mut self, balls: i64, boxes: i64) -> Result<[u32; 12]> {
        twelvefold::all(&self.ring, natural("balls", balls)?, natural("boxes", boxes)?)
    }

    /// One of the twelve counts of balls in boxes.
    pub fn balls_in_boxes(
        &mut self,
        balls: i64,
        ball_kind: Kind,
        boxes: i64,
        box_kind: Kind,
        rule: Rule,
    ) -> Result<u32> {
        let Tables { stirling, partitions, .. } = &mut self.tables;
        let families = Families { binomials: &mut self.binomials, stirling, partitions };
        families.one(&self.ring, natural("balls", balls)?, ball_kind, natural("boxes", boxes)?, box_kind, rule)
    }
}
