"""From bytes in any common encoding to text whose lines end in a newline."""

import codecs
import re
from itertools import islice

from replpaths.errors import InputError
from replpaths.formats.unsupported import refuse_binary

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_LATIN = ["cp1252", "cp1250", "mac_roman", "cp850", "latin_1"]
_OTHER_SCRIPTS = ["cp1251", "koi8_r", "cp1253", "cp1255", "cp1256", "cp932", "gb18030", "big5", "cp949"]
_SAMPLE = 1 << 16


def decode(data: bytes, notices: list[str]) -> str:
    refuse_binary(data)
    # DOS ends a file with Ctrl-Z, and joined files keep their byte-order marks.
    text = _characters(data, notices).rstrip("\x1a\0").lstrip("\ufeff").replace("\n\ufeff", "\n")
    if "\0" in text:
        raise InputError("The file is neither text nor an .xlsx workbook.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if fenced := re.fullmatch(r"\s*```\w*(\n.*\n)```\s*", text, re.DOTALL):  # pasted from Markdown
        return fenced[1]
    return text


def _characters(data: bytes, notices: list[str]) -> str:
    if encoding := _unicode_encoding(data):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError as error:
            cause = f"The file is {encoding.upper()}, but damaged at byte {error.start:,}."
            raise InputError(cause) from None
    if (text := _attempt(data, "utf-8")) is not None:
        return text
    declared = re.match(rb"\s*<\?xml[^>]{0,99}encoding=[\"']([-\w]+)", data)
    if declared and (text := _attempt(data, declared[1].decode())):
        return text
    if text := _mostly_utf8(data):
        notices.append("Parts of the file are not UTF-8, and are read as Latin-1. Check its accented names.")
        return text
    encoding = _code_page(data)
    notices.append(f"The file is not UTF-8, and is read as {encoding}. If names look odd, save it as UTF-8.")
    return data.decode(encoding)


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of every digit and separator.
    even, odd = (data[start:_SAMPLE:2].count(0) for start in (0, 1))
    if max(even, odd) > 4 * min(even, odd) + min(len(data), _SAMPLE) // 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except (ValueError, LookupError):
        return None


def _mostly_utf8(data: bytes) -> str | None:
    """A file that two editors have worked on, which any one code page would garble throughout."""
    text = data.decode(errors="surrogateescape")
    accents = "".join(match[0] for match in islice(re.finditer(r"[^\x00-\x7f]", text), _SAMPLE))
    if 2 * len(re.findall("[\udc80-\udcff]", accents)) > len(accents):
        return None
    return text.translate({0xDC00 + byte: byte for byte in range(128, 256)})


def _code_page(data: bytes) -> str:
    """Detectors are poor on a few accented names, so they are asked only about other scripts."""
    first = re.search(rb"[\x80-\xff]", data)
    start = max(0, first.start() - 1) if first else 0
    words = re.findall(rb"(?:[\x80-\xff][@-~]?|[A-Za-z])+", data[start : start + _SAMPLE])
    sample = b" ".join(word for word in words if not word.isascii())
    if 2 * sum(byte > 127 for byte in sample) > len(sample) > 3:
        from charset_normalizer import from_bytes

        for match in from_bytes(sample, cp_isolation=_OTHER_SCRIPTS):
            if _attempt(data, match.encoding):
                return match.encoding
    ranked = sorted(_LATIN, key=lambda encoding: _oddities(sample.decode(encoding, "replace")))
    return next(encoding for encoding in ranked if _attempt(data, encoding))


def _oddities(text: str) -> int:
    """Signs and capitals inside a word, which is how a wrong code page looks."""
    return sum(
        (not char.isalpha() and char not in " ’–—°€£\xa0")
        or char in "¹³ºªƒ"
        or (char.isupper() and before.islower())
        for before, char in zip(" " + text, text, strict=False)
    )
