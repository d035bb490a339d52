"""The numbers themselves, as Python integers and fractions."""

from ._generated_exact import *
from ._native import decimal as decimal
from ._native import expand as expand
