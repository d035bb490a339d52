"""Formulas, guesses and decimal text, against published terms."""

import math
import sys
from fractions import Fraction

import numpy as np
import pytest

import twelvefold as twf

M = 998244353
ctx = twf.Context(M)


def test_keywords_give_names_their_values():
    assert ctx.expand("A = 1 + x g A^k", 4, g=[1, 1], k=2).tolist() == [1, 1, 3, 9]
    assert twf.exact.expand("(1 + x)^len.", 3, len=Fraction(-1, 2)) == [1, Fraction(-1, 2), Fraction(3, 8)]
    assert twf.exact.expand("a b;", 2, a=np.array([2, 3]), b=-(10**5000)) == [-2 * 10**5000, -3 * 10**5000]
    assert [type(term) for term in twf.exact.expand("log(a)", 3, a=[1, 1])] == [int, int, Fraction]


def test_an_unused_keyword_or_a_float_is_a_type_error():
    for expand in (ctx.expand, twf.exact.expand):
        with pytest.raises(TypeError, match="no name k"):
            expand("1 + x", 3, k=2)
        with pytest.raises(TypeError, match="k must be"):
            expand("k x", 3, k=0.5)


def test_the_text_of_a_sympy_expression_is_a_formula():
    assert twf.exact.expand("(1 - sqrt(1 - 4*x))/(2*x) + x**2*atan(x)/3", 4) == [1, 1, 2, Fraction(16, 3)]


def test_out_is_filled_and_progress_ends_at_one():
    out, shares = np.zeros(5, np.uint32), []
    assert ctx.expand("1 / (1 - 2x)", out=out, progress=shares.append, threads=2) is out
    assert out.tolist() == [1, 2, 4, 8, 16] and shares[-1] == 1


def test_an_exception_from_progress_stops_a_formula():
    def stop(_):
        raise KeyboardInterrupt

    for expand in (ctx.expand, twf.exact.expand):
        with pytest.raises(KeyboardInterrupt):
            expand("Sum_{i=1..8000} Sum_{j=1..8000} x sigma(i j)", 2, progress=stop)
    assert ctx.expand("x", 2).tolist() == [0, 1]


def test_a_recurrence_is_a_table_without_padding():
    factorials = [math.factorial(n) for n in range(9)]
    assert twf.exact.holonomic_find(factorials) == [[1, 0], [0, -1]]
    assert ctx.holonomic_find(factorials).tolist() == [[1, 0], [0, M - 1]]
    assert ctx.holonomic_terms([1], [[1], [0, -1]], 20, 1).tolist() == [math.factorial(20) % M]
    assert twf.exact.holonomic_guess([Fraction(1, f) for f in factorials], 30, 1) == [Fraction(1, math.factorial(30))]


def test_decimal_is_str_without_its_limit():
    numbers = [0, -7, 2**63, -(2**63), -(7**20000), Fraction(-(3**10000), 2**20000), Fraction(4)]
    limit = sys.get_int_max_str_digits()
    texts = twf.exact.decimal(numbers)
    try:
        sys.set_int_max_str_digits(0)
        assert texts == [str(number) for number in numbers] == [twf.exact.decimal(number) for number in numbers]
    finally:
        sys.set_int_max_str_digits(limit)
