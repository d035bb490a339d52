"""What the package costs over the C calls, and how it compares with its peers. Its argument is the shared library."""

import ctypes
import math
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
            lambda: twf.exact.stirling2_row(1000),
            name,
            peer,
            1 if name == "sympy" else 5,
        )

    f, g = flint.nmod_poly(a.tolist(), M), flint.nmod_poly(a[::-1].tolist(), M)
    race("a product, 500,000 by 500,000", lambda: ctx.poly_mul(a, a[::-1]), "python-flint", lambda: f * g, 5)
    assert flint_exp(f, 99) == flint.nmod_poly(ctx.series_exp(a, 99).tolist(), M)
    race("exp, 500,000 terms", lambda: ctx.series_exp(a, TERMS), "python-flint", lambda: flint_exp(f, TERMS), 3)


if __name__ == "__main__":
    main()
