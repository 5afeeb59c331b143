"""Writing to a terminal or a pipe, whatever its encoding: results to stdout, all else to stderr."""

import codecs
import io
import json
import re
import sys
import time
from collections.abc import Iterable
from typing import Any, TextIO

PLAIN_SIGNS = str.maketrans({"→": "->", "–": "-", "−": "-", "…": "...", "“": '"', "”": '"'})
BEYOND_ASCII = re.compile(r"[^\x00-\x7e]+")


def one_line(text: object) -> str:
    """A name from a file must not break the line or drive the terminal."""
    return "".join(char if char.isprintable() else " " for char in str(text))


def say(message: object) -> None:
    line = one_line(message)
    print(line if _is_utf8(sys.stderr) else line.translate(PLAIN_SIGNS), file=sys.stderr)


def write(pieces: Iterable[str], format: str = "table") -> None:
    """Where the encoding lacks a letter, a table escapes it, JSON stays valid, and CSV is UTF-8 anyway."""
    if format == "json" and not _is_utf8(sys.stdout):
        pieces = (BEYOND_ASCII.sub(lambda match: json.dumps(match[0])[1:-1], piece) for piece in pieces)
    if isinstance(sys.stdout, io.TextIOWrapper) and format == "csv" and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    escape_missing_letters()
    sys.stdout.writelines(pieces)
    sys.stdout.flush()


def escape_missing_letters() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def _is_utf8(stream: TextIO) -> bool:
    return codecs.lookup(stream.encoding or "utf-8").name == "utf-8"


class Progress:
    """A note callback that reports how far a solve has come, once it has taken a while."""

    SECONDS_BETWEEN_LINES = 2.0

    def __init__(self) -> None:
        self.last_line = time.monotonic()
        self.share = 0.0

    def __call__(self, step: str, /, **values: Any) -> None:
        if step != "progress":
            return
        self.share = max(self.share, values["done"] / values["total"])
        if time.monotonic() - self.last_line >= self.SECONDS_BETWEEN_LINES:
            say(f"Solving: {self.share:.0%}")
            self.last_line = time.monotonic()
