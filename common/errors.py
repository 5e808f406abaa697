"""The two ways in which a job stops early."""

from __future__ import annotations

from .text import Text


class InputError(ValueError):
    """Input that cannot be used. The message names the parameter, feature or line, and the remedy."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


class Cancelled(Exception):
    """The user stopped the job."""
