"""Finds a sizing standard by its key."""

from __future__ import annotations

from importlib import import_module
from typing import cast

from .interface import Norm


def norm_for(key: str) -> Norm:
    """The standard that `Basis.norm` names."""
    return cast(Norm, import_module(f"{__package__}.{key}"))
