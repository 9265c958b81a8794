"""Reading a simulator's files in any encoding and of any size, in bounded memory."""

import codecs
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

BLOCK = 2**22
LONGEST_MATCH = 2**20
_LOOK_BEHIND = 2**12
_SAMPLE_BYTES = 2**16
_COLOURS = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")


def wide_encoding(head: bytes) -> str | None:
    """UTF-16 with its byte order, if a file begins like that."""
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16-le" if head.startswith(codecs.BOM_UTF16_LE) else "utf-16-be"
    even, odd = head[0:4096:2].count(0), head[1:4096:2].count(0)
    if abs(even - odd) * 3 > min(len(head), 4096) >= 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def open_text(path: Path) -> TextIO:
    """As UTF-8, UTF-16 or else Windows-1252, with every line end as `\\n`."""
    return path.open(encoding=_encoding(path), errors="replace")


def plain(text: str) -> str:
    """Without what a terminal would not show."""
    text = _COLOURS.sub("", text) if "\x1b" in text else text
    return text.replace("\0", " ").replace("\ufeff", "")


def ending(path: Path, lines: int = 12, size: int = 1500) -> str:
    """The last lines that hold anything."""
    with path.open("rb") as file:
        start = file.seek(max(file.seek(0, os.SEEK_END) - size, 0) // 2 * 2)
        text = plain(file.read(size + 1).decode(_encoding(path), "replace"))
    kept = [line.rstrip() for line in text.splitlines() if line.strip()]
    return "\n".join(["..."] * (start > 0 or len(kept) > lines) + kept[-lines:])


def matches(pattern: re.Pattern[str], path: Path) -> Iterator[re.Match[str]]:
    """Every match in order. One of up to LONGEST_MATCH characters may lie across two blocks."""
    with open_text(path) as file:
        text, position, is_last = "", 0, False
        while not is_last:
            block = file.read(BLOCK)
            is_last = len(block) < BLOCK
            text += plain(block if is_last else block + file.readline(BLOCK))
            limit = len(text) + 1 if is_last else len(text) - LONGEST_MATCH
            end = position
            for match in pattern.finditer(text, position):
                if match.start() >= limit:
                    break
                end = match.end()
                yield match
            resume = max(end, limit)
            position = min(resume, _LOOK_BEHIND)
            text = text[resume - position :]


def line_of(match: re.Match[str], group: int = 0) -> str:
    """The line on which a group begins."""
    text, start = match.string, max(match.start(group), match.start())
    before = text[max(start - 100, 0) : start].rpartition("\n")[2]
    return (before + text[start : start + 100].partition("\n")[0]).strip()


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(_SAMPLE_BYTES)
        file.seek(max(file.seek(0, os.SEEK_END) - _SAMPLE_BYTES, 0))
        sample = (head + file.read(_SAMPLE_BYTES)).decode("utf-8", "replace")
    # A stray byte must not garble a file that is UTF-8 elsewhere.
    broken = sample.count("\ufffd")
    sound = len(sample) - broken - len(sample.encode("ascii", "ignore"))
    return wide_encoding(head) or ("cp1252" if broken > sound else "utf-8")
