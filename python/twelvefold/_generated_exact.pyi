# Generated from src/api by `make header`. Edit the description there.
# mypy: disable-error-code="overload-overlap"
# ruff: noqa: F811

from ._types import *

__all__ = [
    "balls_in_boxes",
    "bell",
    "bell_seq",
    "bernoulli",
    "bernoulli_seq",
    "binomial",
    "binomial_row",
    "catalan",
    "catalan_seq",
    "derangements",
    "eulerian",
    "eulerian_row",
    "factorial",
    "falling_factorial",
    "fibonacci",
    "fubini_seq",
    "generalized_binomial",
    "holonomic_find",
    "holonomic_guess",
    "lah_row",
    "multichoose",
    "multinomial",
    "partitions",
    "partitions_at_most_seq",
    "partitions_seq",
    "power_sum",
    "rising_factorial",
    "stirling1s",
    "stirling1s_col",
    "stirling1s_row",
    "stirling1u",
    "stirling1u_col",
    "stirling1u_row",
    "stirling2",
    "stirling2_col",
    "stirling2_row",
    "twelvefold",
]

@overload
def factorial(n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def factorial(
    n: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def factorial(n: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
@overload
def falling_factorial(x: _Plain, n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def falling_factorial(
    x: _Plain | _Many,
    n: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def falling_factorial(
    x: _Int | _Many,
    n: _Int | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> Any: ...
@overload
def rising_factorial(x: _Plain, n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def rising_factorial(
    x: _Plain | _Many,
    n: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def rising_factorial(
    x: _Int | _Many,
    n: _Int | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> Any: ...
@overload
def binomial(n: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def binomial(
    n: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def binomial(n: _Int | _Many, k: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
@overload
def generalized_binomial(x: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def generalized_binomial(
    x: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def generalized_binomial(
    x: _Int | _Many,
    k: _Int | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> Any: ...
@overload
def multichoose(n: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def multichoose(
    n: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def multichoose(
    n: _Int | _Many,
    k: _Int | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> Any: ...
def multinomial(counts: _Ints, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def catalan(n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def catalan(n: _Plain | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> NDArray[np.object_]: ...
@overload
def catalan(n: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
@overload
def fibonacci(n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def fibonacci(
    n: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def fibonacci(n: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
@overload
def derangements(n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def derangements(
    n: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def derangements(n: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
@overload
def eulerian(n: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def eulerian(
    n: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def eulerian(n: _Int | _Many, k: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
@overload
def partitions(n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def partitions(
    n: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def partitions(n: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
@overload
def bernoulli(n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> Fraction: ...
@overload
def bernoulli(
    n: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def bernoulli(n: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
def bernoulli_seq(len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[Fraction]: ...
@overload
def power_sum(n: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def power_sum(
    n: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def power_sum(n: _Int | _Many, k: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
def binomial_row(
    n: _Int,
    len: _Int | None = None,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[int]: ...
def catalan_seq(len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
def fubini_seq(len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
def lah_row(
    n: _Int,
    len: _Int | None = None,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[int]: ...
@overload
def stirling1u(n: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def stirling1u(
    n: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def stirling1u(
    n: _Int | _Many,
    k: _Int | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> Any: ...
@overload
def stirling1s(n: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def stirling1s(
    n: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def stirling1s(
    n: _Int | _Many,
    k: _Int | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> Any: ...
@overload
def stirling2(n: _Plain, k: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def stirling2(
    n: _Plain | _Many,
    k: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def stirling2(n: _Int | _Many, k: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
def stirling1u_row(
    n: _Int,
    len: _Int | None = None,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[int]: ...
def stirling1s_row(
    n: _Int,
    len: _Int | None = None,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[int]: ...
def stirling2_row(
    n: _Int,
    len: _Int | None = None,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[int]: ...
def eulerian_row(
    n: _Int,
    len: _Int | None = None,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[int]: ...
def stirling1u_col(k: _Int, len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
def stirling1s_col(k: _Int, len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
def stirling2_col(k: _Int, len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
def twelvefold(balls: _Int, boxes: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
@overload
def balls_in_boxes(
    balls: _Plain,
    ball_kind: _Plain,
    boxes: _Plain,
    box_kind: _Plain,
    rule: _Plain,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> int: ...
@overload
def balls_in_boxes(
    balls: _Plain | _Many,
    ball_kind: _Plain | _Many,
    boxes: _Plain | _Many,
    box_kind: _Plain | _Many,
    rule: _Plain | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> NDArray[np.object_]: ...
@overload
def balls_in_boxes(
    balls: _Int | _Many,
    ball_kind: _Int | _Many,
    boxes: _Int | _Many,
    box_kind: _Int | _Many,
    rule: _Int | _Many,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> Any: ...
@overload
def bell(n: _Plain, *, progress: _Progress = None, threads: _Int | None = None) -> int: ...
@overload
def bell(n: _Plain | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> NDArray[np.object_]: ...
@overload
def bell(n: _Int | _Many, *, progress: _Progress = None, threads: _Int | None = None) -> Any: ...
def bell_seq(len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
def partitions_seq(len: _Int, *, progress: _Progress = None, threads: _Int | None = None) -> list[int]: ...
def partitions_at_most_seq(
    k: _Int,
    len: _Int,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[int]: ...
def holonomic_find(a: _Scalars, *, progress: _Progress = None, threads: _Int | None = None) -> list[list[int]]: ...
def holonomic_guess(
    a: _Scalars,
    start: _Int,
    len: _Int,
    *,
    progress: _Progress = None,
    threads: _Int | None = None,
) -> list[_Rational]: ...
