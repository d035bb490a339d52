"""Stirling numbers, the twelvefold way and power series: modulo any m as methods of Context, or themselves in exact."""

from typing import Final

from . import exact
from ._errors import DomainError, Error, NoMemoryError, NotInvertibleError, TooLargeError
from ._native import Context, Online, __version__, binomial_valuation, factorial_valuation, multinomial_valuation

# For balls_in_boxes: the kinds of balls and of boxes, and the rules on a box.
DISTINCT: Final = 1
IDENTICAL: Final = 2
ANY: Final = 3
AT_MOST_ONE: Final = 4
AT_LEAST_ONE: Final = 5

__all__ = [
    "ANY",
    "AT_LEAST_ONE",
    "AT_MOST_ONE",
    "DISTINCT",
    "IDENTICAL",
    "Context",
    "DomainError",
    "Error",
    "NoMemoryError",
    "NotInvertibleError",
    "Online",
    "TooLargeError",
    "__version__",
    "binomial_valuation",
    "exact",
    "factorial_valuation",
    "multinomial_valuation",
]
