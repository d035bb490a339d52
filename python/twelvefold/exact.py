"""The numbers themselves, as Python integers and fractions."""

from . import _generated_exact
from ._generated_exact import *  # noqa: F403
from ._native import decimal as decimal
from ._native import expand as expand

__all__ = [*_generated_exact.__all__, "decimal", "expand"]
