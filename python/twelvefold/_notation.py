"""Terms as people type them, and a recurrence as they write it."""

import codecs
import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from . import exact

Number: TypeAlias = int | Fraction
LONGEST_QUOTED = 30


def read_terms(text: str | bytes) -> list[Number]:
    """Integers or fractions, between commas or spaces. The whole may be in brackets, or end in dots."""
    if isinstance(text, bytes):
        is_wide = text.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = text.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")
    text = text.replace("\N{MINUS SIGN}", "-").strip().lstrip("[({").rstrip("])}.\N{HORIZONTAL ELLIPSIS}")
    if re.search(r"(^|,)\s*,", text):
        raise ValueError("a term is missing before a comma")
    return [read_term(word) for word in text.replace(",", " ").split()]


def read_term(word: str) -> Number:
    parts = re.fullmatch(r"([+-]?[0-9]+)(?:/(0*[1-9][0-9]*))?", word)
    if not parts:
        raise ValueError(f"{word[:LONGEST_QUOTED]!r} is no term; write integers or fractions, as in 1, -2, 3/4")
    # int() alone refuses more than 4,300 digits.
    numerator = int(Decimal(parts[1]))
    return Fraction(numerator, int(Decimal(parts[2]))) if parts[2] else numerator


def signed_sum(terms: Sequence[tuple[bool, str]]) -> str:
    """Each term says whether it is subtracted."""
    first_sign = "-" if terms[0][0] else ""
    return first_sign + terms[0][1] + "".join(f" {'-' if minus else '+'} {text}" for minus, text in terms[1:])


def monomial(size: int, power: int) -> str:
    coefficient = "" if size == 1 and power else exact.decimal(size)
    return coefficient + ("" if power == 0 else "n" if power == 1 else f"n^{power}")


def multiple(polynomial: Sequence[int], of: str) -> tuple[bool, str]:
    """A polynomial in n, which is not zero, times a term. Its leading sign goes outside."""
    powers = [power for power in reversed(range(len(polynomial))) if polynomial[power]]
    minus = polynomial[powers[0]] < 0
    factor = signed_sum([((polynomial[j] < 0) != minus, monomial(abs(polynomial[j]), j)) for j in powers])
    if len(powers) > 1:
        return minus, f"({factor}) {of}"
    return minus, of if factor == "1" else f"{factor} {of}"


def equation(table: Sequence[Sequence[int]]) -> str:
    """Row i holds the polynomial that multiplies a(n-i)."""
    terms = [multiple(row, f"a(n-{i})" if i else "a(n)") for i, row in enumerate(table) if any(row)]
    return f"{signed_sum(terms)} = 0"
