"""The extension module: what is written by hand, around what `make header` generates."""

from collections.abc import Iterable
from typing import Any, Self, final, overload

from ._generated import _Methods
from ._generated import binomial_valuation as binomial_valuation
from ._generated import factorial_valuation as factorial_valuation
from ._generated import multinomial_valuation as multinomial_valuation
from ._types import _Array, _Int, _Progress, _Rational, _Scalar, _Scalars, _Words

__all__ = [
    "Context",
    "Online",
    "__version__",
    "_exact",
    "binomial_valuation",
    "decimal",
    "expand",
    "factorial_valuation",
    "multinomial_valuation",
]

__version__: str
_exact: Any

def expand(
    formula: str, len: _Int, /, *, progress: _Progress = None, threads: _Int | None = None, **names: _Scalar | _Scalars
) -> list[_Rational]: ...
@overload
def decimal(value: _Rational, /) -> str: ...
@overload
def decimal(value: Iterable[_Scalar], /) -> list[str]: ...

@final
class Online:
    def __new__(cls, ctx: Context | None = None) -> Self: ...
    @property
    def modulus(self) -> int: ...
    def push(self, a: _Scalar, b: _Scalar) -> int: ...

@final
class Context(_Methods):
    def __new__(cls, modulus: _Int = 998244353, threads: _Int = 1) -> Self: ...
    @property
    def modulus(self) -> int: ...
    @property
    def backend(self) -> str: ...
    def set_backend(self, name: str) -> None: ...
    def set_threads(self, threads: _Int) -> None: ...
    def online(self) -> Online: ...
    def expand(
        self,
        formula: str,
        len: _Int | None = None,
        /,
        *,
        out: _Words | None = None,
        progress: _Progress = None,
        threads: _Int | None = None,
        **names: _Scalar | _Scalars,
    ) -> _Array: ...
    def recurrence_find(self, a: _Scalars) -> _Array: ...
