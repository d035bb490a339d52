"""Shapes, 64-bit terms, trimmed answers and threads."""

import pickle

import numpy as np
import pytest

import twelvefold as twf

ctx = twf.Context()


def test_an_array_gives_the_shape_and_gets_it_back():
    a = np.array([[1, -1, 0], [-1, 0, 0]])
    assert ctx.multivariate_inv(a).tolist() == [[1, 1, 1], [1, 2, 3]]
    assert ctx.multivariate_inv(a.T).tolist() == [[1, 1], [1, 2], [1, 3]]
    assert ctx.multivariate_mul(a.tolist(), ctx.multivariate_inv(a)).tolist() == [[1, 0, 0], [0, 0, 0]]
    assert ctx.multivariate_inv([1, -1, 0, -1], (2, 3)).tolist() == [1, 1, 1, 1, 2, 3]
    assert ctx.multivariate_inv(a, len=2).tolist() == [1, 1]
    for call in [lambda: ctx.multivariate_mul(a, a.T), lambda: ctx.multivariate_inv(a, (6,))]:
        with pytest.raises(twf.DomainError, match="shape"):
            call()


def test_wide_products_reduce_by_their_own_modulus():
    product = ctx.poly_mul64([-1, 2**64 + 2], np.array([-1, 2]), 2**64)
    assert product.dtype == np.uint64 and product.view(np.int64).tolist() == [1, -4, 4]
    out = np.ones(3, np.uint64)
    assert ctx.poly_mul64(np.array([-1, 12]), [10**30 + 1], 10, out=out) is out and out.tolist() == [9, 2, 0]
    with pytest.raises(twf.DomainError, match="modulus"):
        ctx.poly_mul64([1], [1], 2**64 + 1)
    with pytest.raises(TypeError, match=r"b\[1\]"):
        ctx.poly_mul64([1], [1, 0.5], 0)


def test_natural_lengths():
    assert ctx.poly_gcd([-1, 0, 1], [2, 2, 0]).tolist() == [1, 1] and ctx.poly_gcd([], [0]).size == 0
    assert ctx.poly_gcd([2, 2], [], 3).tolist() == [1, 1, 0]
    assert ctx.or_convolution([1, 2, 3], [1]).tolist() == [1, 2, 3, 0]
    assert ctx.and_convolution([1, 2, 3], [1]).tolist() == [6, 0, 0]
    assert ctx.set_series_exp([]).tolist() == [1]
    assert ctx.q_binomial(4, range(5), 2).tolist() == [1, 15, 35, 15, 1]


def test_threads_change_no_answer():
    ones = np.ones(200_000, np.int64)
    threaded = pickle.loads(pickle.dumps(twf.Context(998244353, threads=2)))
    assert (threaded.poly_mul(ones, ones, ones.size) == ones.cumsum()).all()
