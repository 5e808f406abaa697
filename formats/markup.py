"""Writing XML in which the user's text stays text."""

from __future__ import annotations

import html
import re

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BREAKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]*[\x00-\x1f\x7f-\x9f\u2028\u2029][\s\x00-\x1f\x7f-\x9f]*")


def legal(text: object) -> str:
    """Text with a space for each character that XML cannot hold."""
    return _NOT_IN_XML.sub(" ", str(text))


def escaped(text: object) -> str:
    """Text for an element or a quoted attribute."""
    safe = html.escape(legal(text))
    return safe.replace("\r", "&#13;").replace("\n", "&#10;").replace("\t", "&#9;")


def element(tag: str, content: str = "", /, **attributes: object) -> str:
    """An element around `content`, which is markup already. Attributes that are None are left out."""
    listed = "".join(f' {name}="{escaped(value)}"' for name, value in attributes.items() if value is not None)
    return f"<{tag}{listed}>{content}</{tag}>" if content else f"<{tag}{listed}/>"


def one_line(text: object, length: int) -> str:
    """Text without line breaks or control characters, cut with an ellipsis to at most `length` characters."""
    line = _BREAKS.sub(" ", legal(text)).strip()
    return line if len(line) <= length else line[: length - 1] + "…"


def unique_name(name: str, taken: set[str], length: int) -> str:
    """`name`, numbered if `taken` has it in any case. The result is entered in `taken`."""
    candidate, copy = name[:length], 1
    while candidate.casefold() in taken:
        copy += 1
        candidate = f"{name[: length - len(str(copy)) - 1]}_{copy}"
    taken.add(candidate.casefold())
    return candidate
