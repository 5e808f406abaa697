"""Lets a batch end when it has written reports.

In QGIS 3.22 and 3.40 the batch dialog lists an HTML result without the time that the list requires. It then stops
with a Python error, before its summary, and stays locked.
"""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any


def date_batch_results() -> Callable[[], None]:
    """Give a result with no time the present one. The function that is returned undoes this."""
    from processing.core.ProcessingResults import resultsList

    add = resultsList.addResult

    def add_dated(*given: Any, **named: Any) -> Any:
        if not given:
            named.setdefault("timestamp", time.localtime())
        return add(*given, **named)

    resultsList.addResult = add_dated
    return lambda: setattr(resultsList, "addResult", add)
