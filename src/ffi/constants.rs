//! The constants of the twelvefold way.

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
        _ => Cause::Domain {
            name,
            value: constant.into(),
            must: "be TWF_DISTINCT or TWF_IDENTICAL",
        }
        .fail(),
    }
}

pub(super) fn occupancy(constant: u32) -> Result<Rule> {
    let must = "be TWF_ANY, TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE";
    match constant {
        TWF_ANY => Ok(Rule::Any),
        TWF_AT_MOST_ONE => Ok(Rule::AtMostOne),
        TWF_AT_LEAST_ONE => Ok(Rule::AtLeastOne),
        _ => Cause::Domain {
            name: "rule",
            value: constant.into(),
            must,
        }
        .fail(),
    }
}
