"""A record of observations in time, as a gauge or a buoy gives it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..common.text import Text
from ..common.trace import Finding
from ..geometry.arrays import Array


@dataclass(frozen=True)
class Series:
    """`times` are datetime64[s], rising and without repeats. `values` are in SI units, and NaN where missing.

    An optional reading that the record lacks has no entry. `notes` say how the files were read.
    """

    times: Array
    values: Mapping[str, Array]
    findings: Sequence[Finding] = ()
    notes: Sequence[Text] = ()
