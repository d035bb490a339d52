"""What the package costs over the C calls, and how it compares with its peers. Its argument is the shared library."""

import ctypes
import itertools
import math
import operator
import statistics
import sys
import timeit
from collections.abc import Callable

import flint
import numpy as np
import scipy.special
from sympy.core.cache import clear_cache
from sympy.functions.combinatorial.numbers import stirling

import twelvefold as twf
from twelvefold import exact

M, TERMS = 998244353, 500_000
Job = Callable[[], object]


def race(name: str, ours: Job, peer_name: str, peer: Job, rounds: int = 15) -> None:
    times = [[timeit.timeit(job, number=1) * 1e3 for job in (ours, peer)] for _ in range(rounds)]
    mine, theirs = (statistics.median(column) for column in zip(*times, strict=True))
    print(f"| {name} | {mine:.1f} | {peer_name} | {theirs:.1f} | {mine / theirs:.3g} |", flush=True)


def sympy_row(n: int) -> list[object]:
    clear_cache()
    return [stirling(n, k) for k in range(n + 1)]


def flint_exp(f: flint.nmod_poly, terms: int) -> flint.nmod_poly:
    """python-flint has no exp modulo m, so this is Newton's iteration on its products and its inverse."""
    if terms == 1:
        return flint.nmod_poly([1], M)
    g = flint_exp(f, (terms + 1) // 2)
    log = g.derivative().mul_low(g.inverse_series_trunc(terms - 1), terms - 1).integral()
    return g.mul_low(f.truncate(terms) - log + 1, terms)


def race_exact_neighbours() -> None:
    """Each question should cost little more than its neighbour, whose answer is the same or as long."""
    race(
        "`partitions(range(10000))`",
        lambda: exact.partitions(range(10000)),
        "the sequence",
        lambda: exact.partitions_seq(10000),
    )
    race(
        "`bernoulli(range(2000))`",
        lambda: exact.bernoulli(range(2000)),
        "the sequence",
        lambda: exact.bernoulli_seq(2000),
    )
    race(
        "c(45000, 65)",
        lambda: exact.stirling1u(45000, 65),
        "c(45000, 64)",
        lambda: exact.stirling1u(45000, 64),
        rounds=3,
    )
    race(
        "`stirling1u_col(1, 6000)`",
        lambda: exact.stirling1u_col(1, 6000),
        "a running product",
        lambda: list(itertools.accumulate(range(1, 5999), operator.mul)),
    )
    race(
        "16,384 distinct balls, at most one in a box",
        lambda: exact.balls_in_boxes(16384, twf.DISTINCT, 16384, twf.DISTINCT, twf.AT_MOST_ONE),
        "`falling_factorial`",
        lambda: exact.falling_factorial(16384, 16384),
    )
    race(
        "16,384 identical balls",
        lambda: exact.balls_in_boxes(16384, twf.IDENTICAL, 16384, twf.DISTINCT, twf.ANY),
        "`multichoose`",
        lambda: exact.multichoose(16384, 16384),
    )


def race_modular_neighbours(ctx: twf.Context) -> None:
    terms = np.random.default_rng(2).integers(1, M, size=2**20)
    b = terms[: 10**6]
    a = ctx.poly_mul(b, [1, 1])
    race("the gcd of b (1 + x) and b", lambda: ctx.poly_gcd(a, b), "a remainder", lambda: ctx.poly_remainder(a, b))
    race("1 / 3 modulo b", lambda: ctx.poly_inverse_mod([3], b), "a remainder", lambda: ctx.poly_remainder(a, b))
    uneven = terms.reshape([4] + [2] * 18)
    twos = terms.reshape([2] * 20)
    race(
        "a product in the shape 4, 2, 2, ...",
        lambda: ctx.multivariate_mul(uneven, uneven),
        "all twos",
        lambda: ctx.multivariate_mul(twos, twos),
        rounds=5,
    )


def main() -> None:
    ctx, library, handle = twf.Context(M), ctypes.CDLL(sys.argv[1]), ctypes.c_void_p()
    library.twf_ctx_new(ctypes.byref(handle), ctypes.c_uint64(M))
    a = np.random.default_rng(1).integers(M, size=TERMS)
    a[0] = 0
    words, out, terms = a.astype(np.uint32), np.zeros(TERMS, np.uint32), ctypes.c_size_t(TERMS)

    print("| job | ours, ms | against | ms | ours over that |\n|---|--:|---|--:|--:|")
    race(
        "`series_exp`, 500,000 terms",
        lambda: ctx.series_exp(a, TERMS),
        "the C call",
        lambda: library.twf_series_exp(handle, out.ctypes, terms, words.ctypes, terms),
    )
    race(
        "`stirling2_row`, 500,000 terms",
        lambda: ctx.stirling2_row(TERMS - 1),
        "the C call",
        lambda: library.twf_stirling2_row(handle, out.ctypes, terms, ctypes.c_int64(TERMS - 1)),
    )
    pairs = [(n, n // 3) for n in range(1000)] * 200
    race(
        "200,000 of `binomial`",
        lambda: [ctx.binomial(n, k) for n, k in pairs],
        "`math.gcd`",
        lambda: [math.gcd(n, k) for n, k in pairs],
    )

    peers: dict[str, Job] = {
        "sympy": lambda: sympy_row(1000),
        "scipy": lambda: scipy.special.stirling2(1000, np.arange(1001), exact=True),
        "python-flint": lambda: [flint.fmpz.stirling_s2(1000, k) for k in range(1001)],
    }
    for name, peer in peers.items():
        race(
            "the exact second-kind row 1,000",
            lambda: exact.stirling2_row(1000),
            name,
            peer,
            1 if name == "sympy" else 5,
        )

    f, g = flint.nmod_poly(a.tolist(), M), flint.nmod_poly(a[::-1].tolist(), M)
    race("a product, 500,000 by 500,000", lambda: ctx.poly_mul(a, a[::-1]), "python-flint", lambda: f * g, 5)
    assert flint_exp(f, 99) == flint.nmod_poly(ctx.series_exp(a, 99).tolist(), M)
    race("exp, 500,000 terms", lambda: ctx.series_exp(a, TERMS), "python-flint", lambda: flint_exp(f, TERMS), 3)

    race_exact_neighbours()
    race_modular_neighbours(ctx)


if __name__ == "__main__":
    main()
