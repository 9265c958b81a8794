"""From a user's bytes to lines of text."""

import codecs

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


def decode_text(data: bytes) -> str:
    """Decode UTF-8, UTF-16 or UTF-32, with or without a mark, and else Windows-1252.

    Line ends become `\\n`. It never fails: keywords and numbers are ASCII in every code page.
    """
    encoding = _wide_encoding(data)
    if encoding:
        return _clean(data.decode(encoding, errors="replace"))
    # Byte by byte, so that one stray byte does not garble the UTF-8 around it.
    return _clean(data.decode("utf-8", errors="surrogateescape").translate(_WINDOWS_1252))


def split_lines(text: str) -> list[str]:
    """The lines as an editor numbers them, which `str.splitlines` does not give."""
    return _clean(text).split("\n")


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
