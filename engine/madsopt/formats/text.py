"""From a user's bytes to lines of text."""

import codecs
import unicodedata
from collections.abc import Iterable
from itertools import islice

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)
}
# Those of Windows, then of DOS, Unix and the Mac.
_CODE_PAGES = (
    *(f"cp{number}" for number in (1251, 1250, *range(1253, 1259), 874, 932, 936, 949, 950)),
    *("cp850", "cp852", "cp866", "koi8-u", "iso8859-2", "iso8859-15", "euc-jp"),
    *("mac-roman", "mac-cyrillic"),
)
_SAMPLE_LINES, _SAMPLE_BYTES, _SAMPLE_WORDS = 1000, 100_000, 200


def decode_text(data: bytes, words: Iterable[str] = ()) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, with or without a mark. Other bytes are Windows-1252, unless
    another code page shows more of the `words` that are expected.

    Line ends become `\\n`. It never fails: keywords and numbers are ASCII in every code page.
    """
    if encoding := _wide_encoding(data):
        return _clean(data.decode(encoding, errors="replace"))
    try:
        return _clean(data.decode())
    except UnicodeDecodeError:
        page = _code_page(data, words)
    return _clean(data.decode(page, errors="replace") if page else _western(data))


def split_lines(text: str) -> list[str]:
    """The lines as an editor numbers them, which `str.splitlines` does not give."""
    return _clean(text).split("\n")


def _western(data: bytes) -> str:
    # Byte by byte, so that one stray byte does not garble the UTF-8 around it.
    text = data.decode("utf-8", errors="surrogateescape")
    for code, character in _WINDOWS_1252.items():
        text = text.replace(chr(code), character)
    return text


def _code_page(data: bytes, words: Iterable[str]) -> str | None:
    telling = [_caseless(word) for word in words if not word.isascii()][:_SAMPLE_WORDS]
    if not telling:
        return None
    lines = (line for line in data.splitlines() if not line.isascii())
    sample = b"\n".join(islice(lines, _SAMPLE_LINES))[:_SAMPLE_BYTES]

    def letters_found(page: str | None) -> int:
        text = _caseless(sample.decode(page, errors="replace") if page else _western(sample))
        return sum(len(word) for word in telling if word in text)

    return max((None, *_CODE_PAGES), key=letters_found)


def _caseless(text: str) -> str:
    return unicodedata.normalize("NFC", text).casefold()


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if abs(even - odd) * 4 > len(head):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _clean(text: str) -> str:
    # Joined files have marks in the middle, and DOS editors end a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
