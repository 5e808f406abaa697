"""The two ways in which a job stops early."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .text import Text, tr


class InputError(ValueError):
    """Input that cannot be used. The message names the parameter, feature or line, and the remedy."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


class Cancelled(Exception):
    """The user stopped the job."""


@contextmanager
def naming(subject: Text | str) -> Iterator[None]:
    """Put the name of a feature, row, file or parameter in front of any complaint about its input."""
    try:
        yield
    except InputError as error:
        raise InputError(tr("{subject}: {problem}", subject=subject, problem=error.message)) from None
