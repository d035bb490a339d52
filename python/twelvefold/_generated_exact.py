# Generated from src/api by `make header`. Edit the description there.

from ._native import _exact as _native

__all__ = [
    "balls_in_boxes",
    "bell",
    "bell_seq",
    "bernoulli",
    "bernoulli_seq",
    "binomial",
    "binomial_row",
    "catalan",
    "catalan_seq",
    "derangements",
    "eulerian",
    "eulerian_row",
    "factorial",
    "falling_factorial",
    "fibonacci",
    "fubini_seq",
    "generalized_binomial",
    "holonomic_find",
    "holonomic_guess",
    "lah_row",
    "multichoose",
    "multinomial",
    "partitions",
    "partitions_at_most_seq",
    "partitions_seq",
    "power_sum",
    "rising_factorial",
    "stirling1s",
    "stirling1s_col",
    "stirling1s_row",
    "stirling1u",
    "stirling1u_col",
    "stirling1u_row",
    "stirling2",
    "stirling2_col",
    "stirling2_row",
    "twelvefold",
]

balls_in_boxes = _native.balls_in_boxes
bell = _native.bell
bell_seq = _native.bell_seq
bernoulli = _native.bernoulli
bernoulli_seq = _native.bernoulli_seq
binomial = _native.binomial
binomial_row = _native.binomial_row
catalan = _native.catalan
catalan_seq = _native.catalan_seq
derangements = _native.derangements
eulerian = _native.eulerian
eulerian_row = _native.eulerian_row
factorial = _native.factorial
falling_factorial = _native.falling_factorial
fibonacci = _native.fibonacci
fubini_seq = _native.fubini_seq
generalized_binomial = _native.generalized_binomial
holonomic_find = _native.holonomic_find
holonomic_guess = _native.holonomic_guess
lah_row = _native.lah_row
multichoose = _native.multichoose
multinomial = _native.multinomial
partitions = _native.partitions
partitions_at_most_seq = _native.partitions_at_most_seq
partitions_seq = _native.partitions_seq
power_sum = _native.power_sum
rising_factorial = _native.rising_factorial
stirling1s = _native.stirling1s
stirling1s_col = _native.stirling1s_col
stirling1s_row = _native.stirling1s_row
stirling1u = _native.stirling1u
stirling1u_col = _native.stirling1u_col
stirling1u_row = _native.stirling1u_row
stirling2 = _native.stirling2
stirling2_col = _native.stirling2_col
stirling2_row = _native.stirling2_row
twelvefold = _native.twelvefold
