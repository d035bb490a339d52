"""What may go in, what comes out, and what is refused."""

import copy
import pickle
import re
import subprocess
import sys
import threading
import types
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest

import twelvefold as twf

M = 998244353
ctx = twf.Context()


class Index:
    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


@pytest.mark.parametrize("dtype", [order + kind + size for order in "<>" for kind in "iu" for size in "1248"])
def test_arrays_of_any_integer_type_stride_and_byte_order(dtype):
    limits = np.iinfo(dtype)
    a = np.array([limits.min, 7, limits.max, 0, 1], dtype)
    unaligned = np.frombuffer(b"\0" + a.tobytes(), dtype, offset=1)
    for view in (a, a[::-2], a[:0], unaligned):
        assert ctx.poly_add(view, []).tolist() == [int(term) % M for term in view]


def test_residues_are_reduced_and_exact_integers_never_are():
    terms = [-1, 2**64, -(10**40), np.int8(-3), Index(2**70), True]
    for sequence in (terms, tuple(terms), np.array(terms, object), iter(terms)):
        assert ctx.poly_add(sequence, []).tolist() == [term.__index__() % M for term in terms]
    assert ctx.multinomial([M, 1]) == 1 and ctx.binomial(Index(M + 5), np.uint8(M % 7)) == ctx.binomial(5, M % 7)


def test_answers_are_int64_and_tables_have_two_dimensions():
    assert ctx.bell_seq(5).dtype == np.int64 and ctx.binomial_table(3, 2).tolist() == [[1, 0], [1, 1], [1, 2]]
    assert ctx.binomial_table(0, 3).shape == (0, 3)


def test_out_gives_the_length_and_is_returned():
    out = np.array([0, 6, 0, 0], np.uint32)
    assert ctx.series_exp(out, out=out) is out and out.tolist() == [1, 6, 18, 36]
    table = np.empty((3, 2), np.uint32)
    assert ctx.binomial_table(out=table) is table and table[2, 1] == 2
    with pytest.raises(twf.Error):
        ctx.series_exp([1], out=out)
    assert out.tolist() == [1, 6, 18, 36]


@pytest.mark.parametrize(
    "call",
    [
        lambda: ctx.binomial(6.0, 2),
        lambda: ctx.bell_seq(5.0),
        lambda: ctx.poly_taylor_shift([1], 0.5),
        lambda: ctx.poly_add([1.0], []),
        lambda: ctx.poly_add(np.ones(3), []),
        lambda: ctx.poly_add(np.ones((2, 2), int), []),
        lambda: ctx.poly_add({1, 2}, []),
        lambda: ctx.poly_add(5, []),
        lambda: ctx.bell_seq(out=np.empty(3, np.int64)),
        lambda: ctx.bell_seq(out=np.empty(3, np.dtype(np.uint32).newbyteorder())),
        lambda: twf.Context(1e9),
        lambda: twf.exact.bell(3.0),
    ],
)
def test_what_is_not_an_integer_is_a_type_error(call):
    with pytest.raises(TypeError):
        call()


@pytest.mark.parametrize(
    ("kind", "sentence", "call"),
    [
        (ValueError, r"a\[0\] is 1, but must be 0", lambda: ctx.series_exp([1], 4)),
        (ValueError, "modulus", lambda: twf.Context(0)),
        (ValueError, "modulus", lambda: twf.Context(-(2**70))),
        (ValueError, "negative", lambda: ctx.bell_seq(-1)),
        (ValueError, "length of k", lambda: ctx.binomial_many([1, 2], [1])),
        (ValueError, "constant is 3", lambda: ctx.balls_in_boxes(1, 3, 1, 1, 3)),
        (ValueError, "backend", lambda: ctx.set_backend("none")),
        (ValueError, "wanted", lambda: ctx.bell_seq(4, out=np.empty(3, np.uint32))),
        (ValueError, "contiguous", lambda: ctx.bell_seq(out=np.empty(6, np.uint32)[::2])),
        (ValueError, "writable", lambda: ctx.bell_seq(out=np.frombuffer(bytes(8), np.uint32))),
        (ValueError, "shape", lambda: ctx.binomial_table(2, 3, out=np.empty((3, 2), np.uint32))),
        (ZeroDivisionError, "shares a factor", lambda: twf.Context(10).series_inv([2], 3)),
        (OverflowError, "outside", lambda: ctx.binomial(2**63, 2)),
        (OverflowError, "outside", lambda: ctx.multinomial(np.array([2**63], np.uint64))),
        (OverflowError, "limit", lambda: ctx.stirling2_row(2**63 - 1)),
        (OverflowError, "limit", lambda: ctx.poly_add(range(10**30), [])),
        (OverflowError, "limit", lambda: ctx.binomial_table(2**40, 2**40)),
        (OverflowError, "limit", lambda: twf.exact.bell(10**6)),
    ],
)
def test_a_refusal_is_ours_and_also_pythons(kind, sentence, call):
    with pytest.raises(kind, match=sentence) as caught:
        call()
    assert isinstance(caught.value, twf.Error) and pickle.loads(pickle.dumps(caught.value)).args == caught.value.args


@pytest.mark.skipif(sys.platform != "linux", reason="limits the address space")
def test_running_out_of_memory_is_an_error():
    program = """
import resource, twelvefold as twf
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + (100 << 20),) * 2)
for length in (1 << 26, 1 << 24):
    try:
        twf.Context().bell_seq(length)
    except MemoryError as error:
        print(isinstance(error, twf.Error))
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["True", "True"]


def test_a_context_describes_itself_and_is_pickled():
    original = twf.Context(modulus=97)
    original.set_backend("portable")
    for twin in (pickle.loads(pickle.dumps(original)), copy.deepcopy(original)):
        assert (twin.modulus, twin.backend, repr(twin)) == (97, "portable", "twelvefold.Context(97)")


def test_threads_share_a_context():
    def job(n):
        return int(ctx.binomial_row(n).sum()) % M, ctx.binomial(n, 1)

    sizes = [5, 50_000, 700, 20_000] * 20
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(job, sizes)) == [(pow(2, n, M), n) for n in sizes]


def test_a_long_call_lets_other_threads_run():
    # With switching all but off, this thread gets to run again only when the other lets go of the lock.
    done, interval = [], sys.getswitchinterval()
    thread = threading.Thread(target=lambda: done.append(twf.Context(10**9).bell(500_000)))
    sys.setswitchinterval(1000)
    try:
        thread.start()
        assert not done
    finally:
        thread.join()
        sys.setswitchinterval(interval)


def run(program):
    return subprocess.run([sys.executable, "-c", program], text=True, capture_output=True, timeout=60, check=False)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a timer's signal")
def test_ctrl_c_during_the_first_call_is_a_keyboard_interrupt():
    program = """
import signal, twelvefold as twf
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.02)
twf.Context(10**9).bell_seq(10**6)
"""
    assert run(program).stderr.endswith("KeyboardInterrupt\n")


@pytest.mark.parametrize("method", ["__len__", "__iter__"])
def test_nothing_swallows_a_keyboard_interrupt(method):
    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        ctx.poly_add(type("Interrupted", (list,), {method: interrupt})([1]), [])


@pytest.mark.skipif(sys.platform != "linux", reason="forks")
def test_a_forked_child_can_use_a_context_that_a_thread_was_in():
    program = """
import os, threading, time, twelvefold as twf
ctx = twf.Context(10**9)
threading.Thread(target=ctx.bell_seq, args=(10**6,)).start()
time.sleep(0.05)
if os.fork() == 0:
    os._exit(ctx.binomial(5, 2))
print(os.waitstatus_to_exitcode(os.wait()[1]))
"""
    assert run(program).stdout == "10\n"


class Frame:
    columns = (0, 1)

    def __iter__(self):
        return iter(self.columns)


@pytest.mark.parametrize("keys", [frozenset({1}), {1: 2}, types.MappingProxyType({1: 2}), Frame()])
def test_sets_mappings_and_frames_are_refused(keys):
    calls = [ctx.poly_derivative, ctx.poly_product, ctx.multinomial, ctx.factorial, lambda a: ctx.poly_product([a])]
    for call in calls:
        with pytest.raises(TypeError, match="must be a sequence"):
            call(keys)


def test_single_values_broadcast():
    assert ctx.binomial(10, range(4)).tolist() == [1, 10, 45, 120]
    grid = ctx.binomial(np.array([[4], [5]]), (k for k in range(3)))
    assert grid.dtype == np.int64 and grid.tolist() == [[1, 4, 6], [1, 5, 10]]
    assert ctx.factorial([[3, 4]]).tolist() == [[6, 24]] and ctx.factorial([]).shape == (0,)
    assert ctx.falling_factorial([10**30, -1], 1).tolist() == [10**30 % M, M - 1]
    assert ctx.balls_in_boxes(3, 1, 2, 1, [twf.ANY, twf.AT_LEAST_ONE]).tolist() == [8, 6]
    assert twf.factorial_valuation(100, [2, 5]).tolist() == [97, 24]
    exact = twf.exact.stirling2([26, 5], 10)
    assert exact.dtype == object and exact.tolist() == [13199555372846848005, 0]
    assert type(ctx.binomial(np.array(5), np.int8(2))) is int
    assert ctx.binomial_many(5, [1, 2]).tolist() == [5, 10] and ctx.binomial_many([4, 5], 2).tolist() == [6, 10]


def test_a_fraction_is_a_coefficient():
    assert ctx.series_exp([0, Fraction(1, 2)], 3).tolist() == [1, pow(2, -1, M), pow(8, -1, M)]
    assert ctx.poly_taylor_shift([0, 3], Fraction(-1, 3)).tolist() == [M - 1, 3]


@pytest.mark.parametrize(
    ("kind", "message", "call"),
    [
        (TypeError, r"b\[1\] must be an integer or a Fraction, not float", lambda: ctx.poly_mul([1], [1, 2.0])),
        (TypeError, r"factors\[1\]\[0\]", lambda: ctx.poly_product([[1], ["x"]])),
        (TypeError, "k must be an integer, not Fraction", lambda: ctx.binomial(1, Fraction(1, 2))),
        (twf.DomainError, "k has the shape", lambda: ctx.binomial([1, 2], [1, 2, 3])),
        (twf.DomainError, "length of values", lambda: ctx.poly_interpolate([1, 2, 3], [])),
        (twf.DomainError, "length of n is 1", lambda: ctx.binomial_many([1], [1, 2])),
        (twf.NotInvertibleError, r"points\[2\] is a repeated", lambda: ctx.poly_interpolate([5, 6, 5], [1, 2, 3])),
        (twf.NotInvertibleError, r"points\[2\] is a repeated", lambda: ctx.poly_interpolate_geometric([1] * 3, 1, -1)),
        (twf.NotInvertibleError, "which is zero", lambda: ctx.series_inv([0], 1)),
        (twf.NotInvertibleError, r"a\[0\] is 1/2", lambda: twf.Context(4).poly_add([Fraction(1, 2)], [])),
        (twf.TooLargeError, "the answer", lambda: ctx.bell_seq(2**24 + 1)),
        (twf.TooLargeError, "the answer", lambda: ctx.series_revert([0, 1], 2**21)),
        (twf.TooLargeError, "the answer", lambda: twf.exact.bell_seq(2**20)),
    ],
)
def test_messages_use_the_callers_terms(kind, message, call):
    with pytest.raises(kind, match=message) as caught:
        call()
    assert not re.search(r"\bout\b", str(caught.value))
