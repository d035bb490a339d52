"""The numbers themselves, as Python integers and fractions."""

from . import _generated_exact
from ._generated_exact import *
from ._native import decimal, expand

__all__ = ["decimal", "expand"]
__all__ += _generated_exact.__all__
