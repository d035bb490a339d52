"""The names that the stubs share."""

from collections.abc import Callable
from collections.abc import Iterable as Iterable
from fractions import Fraction as Fraction
from typing import Any as Any
from typing import Protocol, SupportsIndex, TypeAlias
from typing import overload as overload
from typing import type_check_only as type_check_only

import numpy as np
from numpy.typing import NDArray as NDArray

__all__ = [
    "Any",
    "Fraction",
    "Iterable",
    "NDArray",
    "_Array",
    "_Int",
    "_Ints",
    "_Many",
    "_Plain",
    "_Progress",
    "_Rational",
    "_Scalar",
    "_Scalars",
    "_Words",
    "np",
    "overload",
    "type_check_only",
]

class _Ratio(Protocol):
    @property
    def numerator(self) -> SupportsIndex: ...
    @property
    def denominator(self) -> SupportsIndex: ...

_Int: TypeAlias = SupportsIndex
_Plain: TypeAlias = int | np.integer[Any]
_Scalar: TypeAlias = _Int | _Ratio
_Ints: TypeAlias = Iterable[_Int]
_Scalars: TypeAlias = Iterable[_Scalar]
# What a function of single values broadcasts over.
_Many: TypeAlias = Iterable[_Scalar | _Many]
_Words: TypeAlias = NDArray[np.uint32]
# int64, unless it is the caller's own.
_Array: TypeAlias = NDArray[np.integer[Any]]
_Rational: TypeAlias = int | Fraction
_Progress: TypeAlias = Callable[[float], object] | None
