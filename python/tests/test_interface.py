"""Every C function has its twin, with the arguments and the default length of C++."""

import importlib.util
import inspect
import math
import pickle
import re
from pathlib import Path

import mypy.api
import pytest

import twelvefold as twf

INCLUDE = Path(__file__).parents[2] / "include"
C_FUNCTIONS = re.findall(r"^twf_status twf_(\w+)\(", (INCLUDE / "twelvefold.h").read_text(), re.MULTILINE)
M = 998244353
ctx = twf.Context()


def twin(name):
    renamed = {"ctx_new": twf.Context, "online_new": twf.Online, "ctx_set_progress": ctx.expand}
    if name.startswith("exact_"):
        return getattr(twf.exact, name.removeprefix("exact_"))
    owner = twf.Online() if name.startswith("online_") else twf if name.endswith("_valuation") else ctx
    return renamed.get(name) or getattr(owner, name.removeprefix("online_").removeprefix("ctx_"))


@pytest.mark.parametrize("name", [name for name in C_FUNCTIONS if not name.startswith("ints_")])
def test_each_c_function_has_a_documented_twin(name):
    assert len(twin(name).__doc__) > 1 and "TWF_" not in twin(name).__doc__


def test_arguments_are_those_of_cpp():
    layer = (INCLUDE / "twelvefold/generated_methods.hpp").read_text()
    methods = re.findall(r"(?:Value|Array|Table) (\w+)\((.*?)\) const", layer)
    assert len(methods) > 90
    for name, parameters in methods:
        # Its inputs are keywords.
        if name == "expand":
            continue
        ours = [parameter for parameter in inspect.signature(getattr(ctx, name)).parameters if parameter != "out"]
        assert ours == re.findall(r"(\w+)(?: = \{\})?(?:, |$)", parameters), name
        if "integer len" in parameters:
            with pytest.raises(TypeError, match="len or out"):
                getattr(ctx, name)(
                    *(
                        [[1]] if "coeffs" in part and name == "holonomic_terms" else [1] if "&" in part else 1
                        for part in parameters.split(", ")[:-1]
                    )
                )


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        (lambda: ctx.stirling1s_row(3), [0, 2, -3, 1]),
        (lambda: ctx.stirling2_col(k=2, len=5), [0, 0, 1, 3, 7]),
        (lambda: ctx.twelvefold(5, 3), [243, 0, 150, 41, 0, 25, 21, 0, 6, 5, 0, 2]),
        (lambda: ctx.poly_add([1], [2, 3]), [3, 3]),
        (lambda: ctx.poly_mul([1, -1], [1, 1]), [1, 0, -1]),
        (lambda: ctx.poly_mul([], [1, 1]), []),
        (lambda: ctx.poly_mul_from([1, 2], [3, 4], 1), [10, 8]),
        (lambda: ctx.poly_quotient([5, 3, 2], [1, 1, 0]), [1, 2]),
        (lambda: ctx.poly_remainder([5, 3, 2], [1, 1, 0]), [4]),
        (lambda: ctx.poly_derivative([1, 2, 3]), [2, 6]),
        (lambda: ctx.poly_integral([1, 2, 3]), [0, 1, 1, 1]),
        (lambda: ctx.poly_product([[1, 1], (2,), range(-1, 2, 2)]), [-2, 0, 2]),
        (lambda: ctx.poly_evaluate([1, 2], [0, 3, -1]), [1, 7, -1]),
        (lambda: ctx.poly_taylor_shift([0, 1], 10**30), [10**30, 1]),
        (lambda: ctx.series_pow([1, 1], -2, 3), [1, -2, 3]),
        (lambda: ctx.series_power_projection([1], [1, 1], 2), [0, 0, 1]),
        (lambda: ctx.recurrence_polynomial([1, 2, 4]), [-2, 1, 0, 0]),
        (lambda: ctx.recurrence_find([0, 1, 2, 5, 12]), [2, 1]),
        (lambda: ctx.binomial_many([10**12, 4], [3, 2]), [math.comb(10**12, 3), 6]),
        (lambda: ctx.multiset_permutations([2, 1]), [1, 2, 3, 3]),
        (lambda: ctx.poly_scale(ctx.faulhaber(2), 6, 1), [0, 1, 3, 2]),
    ],
)
def test_published_values_at_their_natural_lengths(call, expected):
    assert call().tolist() == [term % M for term in expected]


def test_single_values_are_ints():
    assert type(ctx.binomial(100, 50)) is int and ctx.binomial(n=100, k=50) == math.comb(100, 50) % M
    assert ctx.balls_in_boxes(3, twf.DISTINCT, 5, twf.DISTINCT, twf.AT_MOST_ONE) == 60
    assert (twf.factorial_valuation(100, 5), twf.multinomial_valuation([1, 4, 4, 2], 3)) == (24, 2)


def test_exact_integers_match_their_recurrence():
    row = [1]
    for n in range(300):
        row = [left - n * above for left, above in zip([0, *row], [*row, 0], strict=True)]
    assert twf.exact.stirling1s_row(300) == row and twf.exact.stirling1u(300, 1) == math.factorial(299)
    assert twf.exact.twelvefold(50, 10**9)[7] == math.comb(10**9, 50) and twf.exact.bell_seq(0) == []


def test_an_online_product_finds_the_catalan_numbers():
    square, catalan = twf.Online(twf.Context(10**9)), [1]
    for _ in range(200):
        catalan.append(square.push(catalan[-1], b=catalan[-1] - 10**9))
    assert catalan[200] == math.comb(400, 200) // 201 % 10**9


def test_help_speaks_of_python():
    for owner in (twf.Context, twf.exact):
        for name, function in inspect.getmembers(owner, inspect.isroutine):
            if not name.startswith("_"):
                assert not re.search(r"_len\b|MAX_LEN|any [nk]\b|\bout\b|`", function.__doc__), name


def test_exact_is_a_module_like_any_other():
    assert importlib.util.find_spec("twelvefold.exact").name == "twelvefold.exact"
    assert pickle.loads(pickle.dumps(twf.exact.bell))(5) == 52


def test_the_stubs_refuse_a_call_without_a_length(tmp_path):
    calls = ["series_exp([0, 1], 3)", "series_exp([0, 1])", "binomial_table(3, 3)", "binomial_table(3)"]
    program = "import twelvefold\n" + "".join(f"twelvefold.Context().{call}\n" for call in calls)
    report, _, _ = mypy.api.run(["--cache-dir", str(tmp_path), "-c", program])
    assert re.findall(r":(\d+): error", report) == ["3", "5"]
