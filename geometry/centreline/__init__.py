"""Recovers the straights and bends of a centreline from the lines that were drawn for it."""

from .recovery import Straight, largest_departure, recover_straights

__all__ = ["Straight", "largest_departure", "recover_straights"]
