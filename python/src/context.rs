//! Each C function as a method, with the arguments and the default length that it has in C++.

use crate::arguments::{AnyKind, AnyRule, Integer, Integers, Object, Residues, Scalar, small};
use crate::arrays::{filled, table};
use crate::errors::{raised, refusal, reserve};
use crate::online::Online;
use crate::shared::Shared;
use pyo3::prelude::*;
use pyo3::types::PyType;
use twelvefold::ErrorKind;

/// With arguments up to this size, a call is over too soon to be worth releasing the interpreter's lock.
const SHORT: u64 = 256;
/// The same for the functions that are look-ups when repeated, and less than linear before that.
const LOOK_UP: u64 = 1 << 20;

/// A modulus from 1 to 2^32 - 1, with its tables. Threads may share it, and take turns.
///
/// An input array is any sequence of integers, lowest degree first. An answer is an array of int64, of len terms; len
/// may be left out where there is a natural one. Given out, a contiguous array of uint32, a method fills and returns that.
#[pyclass(frozen, module = "twelvefold")]
pub struct Context {
    pub inner: Shared<twelvefold::Context>,
    /// The modulus.
    #[pyo3(get)]
    pub modulus: u64,
}

fn product_len(a: &Residues, b: &Residues) -> usize {
    if a.len().min(b.len()) == 0 { 0 } else { a.len() + b.len() - 1 }
}

/// How many of `len` terms lie from `start` on. A negative start gets one, so that the library refuses it.
fn rest_of(len: usize, start: Integer) -> usize {
    usize::try_from(start.0).map_or(1, |start| len.saturating_sub(start))
}

fn letters(counts: &Integers) -> usize {
    counts.0.iter().map(|&count| count.clamp(0, twelvefold::MAX_LEN as i64) as usize).sum()
}

macro_rules! methods {
    (
        values { $($value:ident($($v:ident: $V:ty),*) $short:ident;)* }
        arrays { $($array:ident($($a:ident: $A:ty),*) $(= $natural:expr)?;)* }
        tables { $($table:ident)* }
        batches { $($batch:ident)* }
        others { $($other:tt)* }
    ) => {
        #[pymethods]
        #[allow(clippy::too_many_arguments)]
        impl Context {
            $(#[doc = doc!(stringify!($value))]
            fn $value(&self, py: Python<'_>, $($v: &Object<'_>),*) -> PyResult<u32> {
                $(let $v = <$V>::new($v, self.modulus)?;)*
                self.inner.run(py, $($v.size() > $short)||*, |ctx| ctx.$value($($v.get()),*))
            })*

            $(#[doc = doc!(stringify!($array))]
            #[pyo3(signature = ($($a,)* len = None, *, out = None))]
            fn $array<'py>(&self, py: Python<'py>, $($a: &Object<'_>,)* len: Option<Integer>, out: Option<Object<'py>>) -> PyResult<Object<'py>> {
                $(let $a = <$A>::new($a, self.modulus)?;)*
                filled(py, len, out, None$(.or(Some($natural)))?, |out| {
                    self.inner.run(py, out.len() as u64 > SHORT $(|| $a.size() > SHORT)*, |ctx| ctx.$array(out $(, $a.get())*))
                })
            })*

            $(#[doc = doc!(stringify!($table))]
            #[pyo3(signature = (rows = None, cols = None, *, out = None))]
            fn $table<'py>(&self, py: Python<'py>, rows: Option<Integer>, cols: Option<Integer>, out: Option<Object<'py>>) -> PyResult<Object<'py>> {
                table(py, [rows, cols], out, |out, rows, cols| self.inner.run(py, true, |ctx| ctx.$table(out, rows, cols)))
            })*

            $(#[doc = doc!(stringify!($batch))]
            #[pyo3(signature = (n, k, *, out = None))]
            fn $batch<'py>(&self, py: Python<'py>, n: &Object<'_>, k: &Object<'_>, out: Option<Object<'py>>) -> PyResult<Object<'py>> {
                let (n, k) = (Integers::new(n, 0)?, Integers::new(k, 0)?);
                let count = Integer(n.len().max(k.len()) as i64);
                filled(py, Some(count), out, None, |out| self.inner.run(py, true, |ctx| ctx.$batch(out, &n.0, &k.0)))
            })*

            $($other)*
        }
    };
}

methods! {
    values {
        stirling1u(n: Integer, k: Integer) SHORT;
        stirling1s(n: Integer, k: Integer) SHORT;
        stirling2(n: Integer, k: Integer) SHORT;
        balls_in_boxes(balls: Integer, ball_kind: AnyKind, boxes: Integer, box_kind: AnyKind, rule: AnyRule) SHORT;
        factorial(n: Integer) LOOK_UP;
        falling_factorial(x: Scalar, n: Integer) LOOK_UP;
        rising_factorial(x: Scalar, n: Integer) LOOK_UP;
        binomial(n: Integer, k: Integer) LOOK_UP;
        binomial_sum(n: Integer, k: Integer) SHORT;
        multichoose(n: Integer, k: Integer) LOOK_UP;
        multinomial(counts: Integers) LOOK_UP;
        multiset_no_adjacent(counts: Integers) SHORT;
        fibonacci(n: Integer) LOOK_UP;
        catalan(n: Integer) LOOK_UP;
        bell(n: Integer) SHORT;
        partitions(n: Integer) SHORT;
        eulerian(n: Integer, k: Integer) SHORT;
        eulerian2(n: Integer, k: Integer) SHORT;
        power_sum(n: Integer, k: Integer) SHORT;
        power_sum_geometric(n: Integer, k: Integer, r: Scalar) SHORT;
    }
    arrays {
        stirling1u_row(n: Integer) = n.through();
        stirling1s_row(n: Integer) = n.through();
        stirling2_row(n: Integer) = n.through();
        stirling1u_col(k: Integer);
        stirling1s_col(k: Integer);
        stirling2_col(k: Integer);
        poly_add(a: Residues, b: Residues) = a.len().max(b.len());
        poly_sub(a: Residues, b: Residues) = a.len().max(b.len());
        poly_mul(a: Residues, b: Residues) = product_len(&a, &b);
        poly_mul_from(a: Residues, b: Residues, start: Integer) = rest_of(product_len(&a, &b), start);
        poly_quotient(a: Residues, b: Residues) = (a.len() + 1).saturating_sub(b.trimmed_len());
        poly_remainder(a: Residues, b: Residues) = b.trimmed_len().checked_sub(1).unwrap_or(1);
        poly_derivative(a: Residues) = a.len().saturating_sub(1);
        poly_scale(a: Residues, num: Scalar, den: Scalar) = a.len();
        poly_taylor_shift(a: Residues, c: Scalar) = a.len();
        poly_integral(a: Residues) = a.len() + 1;
        poly_evaluate(a: Residues, points: Residues) = points.len();
        poly_interpolate(points: Residues, values: Residues) = values.len();
        poly_evaluate_geometric(a: Residues, c: Scalar, r: Scalar);
        poly_interpolate_geometric(values: Residues, c: Scalar, r: Scalar) = values.len();
        poly_extrapolate(values: Residues, c: Integer) = values.len();
        poly_to_newton(a: Residues, points: Residues) = a.len();
        poly_from_newton(a: Residues, points: Residues) = a.len();
        series_inv(a: Residues);
        series_div(a: Residues, b: Residues);
        series_ln(a: Residues);
        series_exp(a: Residues);
        series_pow(a: Residues, exponent: Integer);
        series_sqrt(a: Residues);
        euler_transform(a: Residues) = a.len();
        weigh_transform(a: Residues) = a.len();
        series_compose(a: Residues, b: Residues);
        series_revert(a: Residues);
        series_power_projection(a: Residues, b: Residues, n: Integer) = n.through();
        series_div_from(a: Residues, b: Residues, start: Integer);
        recurrence_terms(a: Residues, coeffs: Residues, start: Integer);
        recurrence_polynomial(a: Residues) = a.len() + 1;
        recurrence_guess(a: Residues, start: Integer);
        factorial_seq();
        inverse_factorial_seq();
        binomial_row(n: Integer) = n.through();
        binomial_col(k: Integer);
        binomial_series(num: Integer, den: Integer);
        multiset_permutations(counts: Integers) = letters(&counts) + 1;
        fibonacci_seq();
        catalan_seq();
        bell_seq();
        partitions_seq();
        derangements_seq();
        fubini_seq();
        lah_row(n: Integer) = n.through();
        partitions_at_most_seq(k: Integer);
        bernoulli_seq();
        eulerian_row(n: Integer) = n.through();
        eulerian2_row(n: Integer) = n.through();
        power_sum_seq(n: Integer);
        faulhaber(k: Integer) = k.through() + 1;
        weighted_power_sums(points: Residues, weights: Residues);
        binomial_transform(a: Residues) = a.len();
        binomial_transform_inverse(a: Residues) = a.len();
        stirling_transform(a: Residues) = a.len();
        stirling_transform_inverse(a: Residues) = a.len();
        poly_to_falling(a: Residues) = a.len();
        poly_from_falling(a: Residues) = a.len();
        poly_to_rising(a: Residues) = a.len();
        poly_from_rising(a: Residues) = a.len();
        falling_to_values(a: Residues) = a.len();
        falling_from_values(a: Residues) = a.len();
    }
    tables { stirling1u_table stirling1s_table stirling2_table binomial_table eulerian_table eulerian2_table }
    batches { binomial_many binomial_sum_many }
    others {
        #[new]
        #[pyo3(signature = (modulus = None), text_signature = "(modulus=998244353)")]
        pub fn new(modulus: Option<&Object<'_>>) -> PyResult<Self> {
            let modulus = modulus.map_or(Ok(Some(998_244_353)), small)?.and_then(|m| u64::try_from(m).ok());
            let modulus = modulus.ok_or_else(|| refusal(ErrorKind::Modulus, "a modulus must be from 1 to 2^32 - 1".into()))?;
            Ok(Self { inner: Shared::new(twelvefold::Context::new(modulus).map_err(raised)?), modulus })
        }

        /// "avx512", "avx2" or "portable": the best that this processor runs, until another is set.
        #[getter]
        fn backend(&self, py: Python<'_>) -> PyResult<&'static str> {
            self.inner.run(py, false, |ctx| Ok(ctx.backend()))
        }

        /// Switches to the backend of this name, and drops all tables. A ValueError unless the processor runs it.
        fn set_backend(&self, py: Python<'_>, name: &str) -> PyResult<()> {
            self.inner.run(py, false, |ctx| ctx.set_backend(name))
        }

        fn __repr__(&self) -> String {
            format!("twelvefold.Context({})", self.modulus)
        }

        fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<(Bound<'py, PyType>, (u64,), &'static str)> {
            Ok((py.get_type::<Self>(), (self.modulus,), self.backend(py)?))
        }

        /// On a processor that lacks the backend that was pickled, the best one stays.
        fn __setstate__(&self, py: Python<'_>, backend: &str) {
            _ = self.set_backend(py, backend);
        }

        /// A new online product, with this modulus and backend.
        fn online(&self, py: Python<'_>) -> PyResult<Online> {
            Online::new(py, Some(self))
        }

        #[doc = doc!("twelvefold")]
        #[pyo3(signature = (balls, boxes, *, out = None))]
        fn twelvefold<'py>(&self, py: Python<'py>, balls: Integer, boxes: Integer, out: Option<Object<'py>>) -> PyResult<Object<'py>> {
            filled(py, Some(Integer(12)), out, None, |out| {
                out.copy_from_slice(&self.inner.run(py, balls.size() > SHORT, |ctx| ctx.twelvefold(balls.0, boxes.0))?);
                Ok(())
            })
        }

        /// The product of any number of polynomials.
        #[pyo3(signature = (factors, len = None, *, out = None))]
        fn poly_product<'py>(&self, py: Python<'py>, factors: &Object<'_>, len: Option<Integer>, out: Option<Object<'py>>) -> PyResult<Object<'py>> {
            let (mut coeffs, mut lens) = (Vec::new(), Vec::new());
            for factor in factors.try_iter()? {
                let factor = Residues::new(&factor?, self.modulus)?;
                reserve(&mut coeffs, factor.len()).and(reserve(&mut lens, 1))?;
                coeffs.extend(factor.get());
                lens.push(factor.len());
            }
            let whole = if lens.contains(&0) { 0 } else { coeffs.len() + 1 - lens.len() };
            filled(py, len, out, Some(whole), |out| self.inner.run(py, true, |ctx| ctx.poly_product(out, &coeffs, &lens)))
        }

        /// The coefficients of a shortest recurrence that a obeys, as recurrence_terms takes them.
        fn recurrence_find<'py>(&self, py: Python<'py>, a: &Object<'_>) -> PyResult<Object<'py>> {
            let polynomial = Residues::new(&self.recurrence_polynomial(py, a, None, None)?, self.modulus)?;
            let lower = &polynomial.get()[..polynomial.trimmed_len() - 1];
            filled(py, None, None, Some(lower.len()), |out| {
                out.iter_mut().zip(lower.iter().rev()).for_each(|(out, &term)| *out = (self.modulus as u32 - term) % self.modulus as u32);
                Ok(())
            })
        }
    }
}
