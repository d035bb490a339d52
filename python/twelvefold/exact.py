# Generated from src/api by `make header`. Edit the description there.
"""The numbers themselves, as Python integers."""

from ._native import exact as _native

__all__ = [
    "balls_in_boxes",
    "bell",
    "bell_seq",
    "eulerian_row",
    "partitions_at_most_seq",
    "partitions_seq",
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
eulerian_row = _native.eulerian_row
partitions_at_most_seq = _native.partitions_at_most_seq
partitions_seq = _native.partitions_seq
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
