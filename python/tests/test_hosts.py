"""Interpreters that end, are interrupted, or pass numbers of unusual kinds."""

import math
import signal
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

import twelvefold as twf

ctx = twf.Context()


@pytest.mark.parametrize("progress", ["None", "lambda share: None"])
def test_a_daemon_thread_may_outlive_the_interpreter(progress):
    program = f"""
import threading, time, twelvefold as twf
class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)
last = SlowExit()
threading.Thread(target=twf.exact.bell, args=(65536,), kwargs=dict(progress={progress}), daemon=True).start()
time.sleep(0.1)
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert (run.returncode, run.stderr) == (0, "")


def test_an_endless_argument_can_be_interrupted():
    def interrupt(*_):
        raise KeyboardInterrupt

    old = signal.signal(signal.SIGALRM, interrupt)
    items = iter(range(2**25))
    with pytest.raises(KeyboardInterrupt):
        signal.setitimer(signal.ITIMER_REAL, 0.01)
        ctx.binomial(items, 2)
    signal.signal(signal.SIGALRM, old)
    assert next(items) < 2**25


@pytest.mark.parametrize("n", [range(10**10), [range(10**10)], np.broadcast_to(1, 10**10)])
def test_a_huge_argument_is_refused_unread(n):
    with pytest.raises(twf.TooLargeError, match="10000000000 terms"):
        ctx.binomial(n, 2)


def test_an_output_of_another_shape_is_refused():
    a = [[1, -1, 0], [-1, 0, 0]]
    for shape in [(2, 2), (3, 2)]:
        with pytest.raises(twf.DomainError, match="shape"):
            ctx.multivariate_inv(a, out=np.zeros(shape, np.uint32))
    with pytest.raises(twf.DomainError, match="shape"):
        ctx.binomial_table(2, 4, out=np.zeros((2, 2, 2), np.uint32))
    assert ctx.multivariate_inv(a, out=np.zeros((2, 3), np.uint32)).tolist() == [[1, 1, 1], [1, 2, 3]]
    assert ctx.multivariate_inv(a, out=np.zeros(5, np.uint32)).tolist() == [1, 1, 1, 1, 2]


HIDDEN = np.ma.array(5, mask=True)
ROW = np.ma.array([5, 6], mask=[False, True])


@pytest.mark.parametrize(
    "call",
    [
        lambda: ctx.factorial(HIDDEN),
        lambda: ctx.factorial([HIDDEN]),
        lambda: ctx.factorial([[ROW]]),
        lambda: ctx.poly_mul([HIDDEN], [1]),
        lambda: ctx.poly_mul64([HIDDEN], [1], 0),
        lambda: ctx.multivariate_inv([ROW, ROW]),
        lambda: ctx.bell_seq(HIDDEN),
        lambda: twf.exact.factorial(np.ma.masked),
    ],
)
def test_a_masked_value_is_refused(call):
    with pytest.raises(TypeError):
        call()


def test_any_integer_or_ratio_is_a_coefficient():
    class Index:
        def __index__(self):
            return 10**30

    class Ratio:
        numerator = Index()

        def denominator(self):
            return 4

    boxed = np.array(Fraction(1, 2), dtype=object)
    expected = [4 * 10**30 % ctx.modulus, 10**30 % ctx.modulus, 2, 20]
    assert ctx.poly_mul([Index(), Ratio(), boxed, np.ma.array(5)], [4]).tolist() == expected
    assert ctx.factorial(np.array(5, dtype=object)) == 120


def test_a_dense_broadcast_has_the_values_of_single_calls():
    shares = []
    n = [*range(600, -3, -1), 7, 2000]
    expected = [[math.comb(top, k) if k >= 0 else 0 for k in n] for top in (500, 10**12)]
    assert twf.exact.binomial([[500], [10**12]], n, progress=shares.append).tolist() == expected
    assert shares == sorted(shares) and shares[-1] == 1
    for name in ["partitions", "bernoulli", "bell"]:
        single = getattr(twf.exact, name)
        assert single(range(90)).tolist() == [single(i) for i in range(90)]
    for name in ["stirling1s", "stirling2", "eulerian"]:
        single = getattr(twf.exact, name)
        assert single(range(150), 9).tolist() == [single(i, 9) for i in range(150)]
        assert single(140, range(150)).tolist() == [single(140, i) for i in range(150)]
