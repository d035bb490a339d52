"""Exact integers against the standard library, with progress, Ctrl-C and threads."""

import math
import signal
from fractions import Fraction

import pytest

from twelvefold import DomainError, TooLargeError, exact


def test_values_are_those_of_math():
    assert exact.factorial(3000) == math.factorial(3000)
    assert exact.binomial(10**15, 40, threads=2) == math.comb(10**15, 40)
    assert exact.falling_factorial(90, 40) == math.perm(90, 40)
    assert exact.multinomial(iter([1, 4, 4, 2])) == 34650
    assert exact.binomial_row(70) == [math.comb(70, k) for k in range(71)]
    assert exact.catalan(range(5)).tolist() == [1, 1, 2, 5, 14]


def test_bernoulli_numbers_are_fractions():
    assert exact.bernoulli(12) == Fraction(-691, 2730) and type(exact.bernoulli(0)) is Fraction
    assert exact.bernoulli_seq(4) == [1, Fraction(-1, 2), Fraction(1, 6), 0]
    assert exact.bernoulli([2, 4]).tolist() == [Fraction(1, 6), Fraction(-1, 30)]


def test_progress_rises_to_one_across_a_broadcast():
    shares = []
    exact.bell([9000, 9001], progress=shares.append, threads=0)
    assert len(shares) > 2 and shares == sorted(shares) and shares[0] >= 0 and shares[-1] == 1


def test_an_exception_from_progress_stops_the_call():
    with pytest.raises(ZeroDivisionError):
        exact.stirling1u(65536, 30000, progress=lambda share: 1 / 0)


def test_ctrl_c_stops_a_call_that_would_take_minutes():
    old = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.1)
    shares = []
    with pytest.raises(KeyboardInterrupt):
        exact.stirling1u(65536, 30000, threads=2, progress=shares.append)
    signal.signal(signal.SIGALRM, old)
    assert max(shares, default=0) < 0.5


def test_refusals():
    with pytest.raises(TooLargeError, match="about 38977759 bits"):
        exact.factorial(2_000_000)
    with pytest.raises(TypeError, match="progress"):
        exact.bell(5, progress=3)
    with pytest.raises(DomainError, match="threads"):
        exact.bell(5, threads=-1)
