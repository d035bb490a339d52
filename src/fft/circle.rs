//! Points of the unit circle, each within 2^-53 of the truth. A library's sine promises no such bound.

use super::complex::Complex;
use core::f64::consts::TAU;

/// In units of 2^-32 of a turn.
pub type Angle = u32;
pub const QUARTER_TURN: Angle = 1 << 30;

/// The angle from one of [`MARKS`] to the next.
const MARK_STEP: Angle = 1 << 24;
const MARKS_IN_A_QUARTER: usize = (QUARTER_TURN / MARK_STEP) as usize;

/// A point as the sum of its nearest doubles and what they miss.
#[derive(Clone, Copy)]
struct Mark {
    nearest: Complex<f64>,
    rest: Complex<f64>,
}

/// The nearest mark, turned by the small angle that is left. In units of 2^-53, the mark is off by 0.1, the small turn
/// by 0.15, and the last addition by 0.71.
#[inline]
pub const fn point(angle: Angle) -> Complex<f64> {
    let index = angle.wrapping_add(MARK_STEP / 2) / MARK_STEP;
    let Mark { nearest, rest } = MARKS[index as usize];
    let x = angle.wrapping_sub(index * MARK_STEP).cast_signed() as f64 * (TAU / 4_294_967_296.0);
    let square = x * x;
    let sine = x - x * square * (1.0 / 6.0 - square * (1.0 / 120.0 - square * (1.0 / 5040.0)));
    let versine = square * (1.0 / 2.0 - square * (1.0 / 24.0 - square * (1.0 / 720.0)));
    Complex {
        re: nearest.re + (rest.re - nearest.re * versine - nearest.im * sine),
        im: nearest.im + (rest.im - nearest.im * versine + nearest.re * sine),
    }
}

/// The marks are found on integers, with this for 1.
const ONE: i128 = 1 << 62;
const HALF_PI: i128 = 0x6487_ED51_10B4_611A;

static MARKS: [Mark; 4 * MARKS_IN_A_QUARTER] = {
    let mut marks = [mark(0, 0); 4 * MARKS_IN_A_QUARTER];
    let mut i = 0;
    while i < MARKS_IN_A_QUARTER {
        let (cos, sin) = cos_and_sin(HALF_PI * i as i128 / MARKS_IN_A_QUARTER as i128);
        marks[i] = mark(cos, sin);
        marks[i + MARKS_IN_A_QUARTER] = mark(-sin, cos);
        marks[i + 2 * MARKS_IN_A_QUARTER] = mark(-cos, -sin);
        marks[i + 3 * MARKS_IN_A_QUARTER] = mark(sin, -cos);
        i += 1;
    }
    marks
};

/// Taylor's series of exp(i x), for x up to pi / 2. Each part has at most 13 terms, which are off by less than 2 each.
const fn cos_and_sin(x: i128) -> (i128, i128) {
    let mut by_power_of_i = [0; 4];
    let mut term = ONE;
    let mut n = 0;
    while term > 0 {
        by_power_of_i[n % 4] += term;
        n += 1;
        term = term * x / (ONE * n as i128);
    }
    (by_power_of_i[0] - by_power_of_i[2], by_power_of_i[1] - by_power_of_i[3])
}

const fn mark(re: i128, im: i128) -> Mark {
    const fn nearest(x: i128) -> f64 {
        x as f64 / ONE as f64
    }
    const fn rest(x: i128) -> f64 {
        nearest(x - x as f64 as i128)
    }
    Mark {
        nearest: Complex {
            re: nearest(re),
            im: nearest(im),
        },
        rest: Complex {
            re: rest(re),
            im: rest(im),
        },
    }
}
