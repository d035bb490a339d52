"""The numbers themselves, as Python integers."""

from . import _generated_exact
from ._generated_exact import *  # noqa: F403

__all__: list[str] = []
__all__ += _generated_exact.__all__
