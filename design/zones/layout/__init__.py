"""Checks a whole port plan: its channel, zones, structures and pipelines against one another."""

from .check import LayoutCheck, check_layout
from .plan import Layers, LayoutOptions

__all__ = ["Layers", "LayoutCheck", "LayoutOptions", "check_layout"]
