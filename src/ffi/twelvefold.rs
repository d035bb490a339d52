//! The twelvefold way.

use super::guard::{fill, value};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::counting::twelvefold::{Kind, Rule};
use crate::error::{Cause, Result};

/// Balls, or boxes, that can be told apart.
pub const TWF_DISTINCT: u32 = 1;
/// Balls, or boxes, that all look alike.
pub const TWF_IDENTICAL: u32 = 2;
/// A box may hold any number of balls.
pub const TWF_ANY: u32 = 3;
/// A box holds at most one ball.
pub const TWF_AT_MOST_ONE: u32 = 4;
/// A box holds at least one ball.
pub const TWF_AT_LEAST_ONE: u32 = 5;

pub(super) fn kind(name: &'static str, constant: u32) -> Result<Kind> {
    match constant {
        TWF_DISTINCT => Ok(Kind::Distinct),
        TWF_IDENTICAL => Ok(Kind::Identical),
        _ => Cause::Domain { name, value: constant.into(), must: "be TWF_DISTINCT or TWF_IDENTICAL" }.fail(),
    }
}

pub(super) fn occupancy(constant: u32) -> Result<Rule> {
    let must = "be TWF_ANY, TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE";
    match constant {
        TWF_ANY => Ok(Rule::Any),
        TWF_AT_MOST_ONE => Ok(Rule::AtMostOne),
        TWF_AT_LEAST_ONE => Ok(Rule::AtLeastOne),
        _ => Cause::Domain { name: "rule", value: constant.into(), must }.fail(),
    }
}

/// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
/// any number in a box, 1 for at most one or 2 for at least one.
///
/// Range: balls < L; or boxes <= 2^9.
/// Cost: that of a second-kind row's sum, plus that of the partitions into at most `boxes` parts.
/// cbindgen:ptrs-as-arrays=[[out; 12]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_twelvefold(ctx: *mut twf_ctx, out: *mut u32, balls: i64, boxes: i64) -> twf_status {
    unsafe { fill(ctx, (out, 12), |ctx, out| ctx.twelvefold(balls, boxes).map(|all| out.copy_from_slice(&all))) }
}

/// One of the twelve counts of balls in boxes. Each kind is TWF_DISTINCT or TWF_IDENTICAL, and the rule is TWF_ANY,
/// TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE.
///
/// Range: that of twf_twelvefold; or wherever the function for that one formula answers.
/// Cost: that of the one formula.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_balls_in_boxes(
    ctx: *mut twf_ctx,
    out: *mut u32,
    balls: i64,
    ball_kind: u32,
    boxes: i64,
    box_kind: u32,
    rule: u32,
) -> twf_status {
    unsafe {
        value(ctx, out, |ctx| {
            ctx.balls_in_boxes(
                balls,
                kind("ball_kind", ball_kind)?,
                boxes,
                kind("box_kind", box_kind)?,
                occupancy(rule)?,
            )
        })
    }
}
