"""twelvefold from Python: ctypes fills NumPy arrays in place, and errors become exceptions."""

import ctypes
import weakref
from collections.abc import Callable
from ctypes import POINTER, c_char_p, c_int32, c_int64, c_size_t, c_uint64, c_void_p
from typing import Any

import numpy as np
from numpy.typing import NDArray

Residues = NDArray[np.uint32]
RESIDUES = np.ctypeslib.ndpointer(np.uint32, ndim=1, flags="C_CONTIGUOUS")

lib = ctypes.CDLL("libtwelvefold.so.0")


def declare(name: str, result: Any, *parameters: Any) -> Callable[..., Any]:
    function = lib[name]
    function.restype, function.argtypes = result, parameters
    return function


ctx_new = declare("twf_ctx_new", c_int32, POINTER(c_void_p), c_uint64)
ctx_free = declare("twf_ctx_free", None, c_void_p)
last_error = declare("twf_ctx_last_error", c_char_p, c_void_p)
status_name = declare("twf_status_name", c_char_p, c_int32)
stirling2_row = declare("twf_stirling2_row", c_int32, c_void_p, RESIDUES, c_size_t, c_int64)
twelvefold = declare("twf_twelvefold", c_int32, c_void_p, RESIDUES, c_int64, c_int64)
series_exp = declare("twf_series_exp", c_int32, c_void_p, RESIDUES, c_size_t, RESIDUES, c_size_t)


class TwelvefoldError(Exception):
    """A refused call."""


class Context:
    def __init__(self, modulus: int = 998244353) -> None:
        self.handle = c_void_p()
        if status := ctx_new(ctypes.byref(self.handle), modulus):
            raise TwelvefoldError(f"{status_name(status).decode()}: no context modulo {modulus}")
        weakref.finalize(self, ctx_free, self.handle)

    def fill(self, function: Callable[..., Any], length: int, *arguments: object) -> Residues:
        """A new array, which the library writes directly."""
        out = np.empty(length, np.uint32)
        if status := function(self.handle, out, *arguments):
            raise TwelvefoldError(f"{status_name(status).decode()}: {last_error(self.handle).decode()}")
        return out

    def stirling2_row(self, n: int) -> Residues:
        return self.fill(stirling2_row, n + 1, n + 1, n)

    def twelvefold(self, balls: int, boxes: int) -> Residues:
        return self.fill(twelvefold, 12, balls, boxes)

    def exp(self, a: Residues, length: int) -> Residues:
        return self.fill(series_exp, length, length, a, len(a))


if __name__ == "__main__":
    ctx = Context()
    print(*ctx.stirling2_row(5))
    print(*ctx.twelvefold(13, 6))
    print(*ctx.exp(np.array([0, 6], np.uint32), 4))
    try:
        ctx.exp(np.array([1], np.uint32), 4)
    except TwelvefoldError as error:
        print(error)
