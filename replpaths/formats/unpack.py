"""Compressed files, unpacked no further than the size limit."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable
from typing import Any

from replpaths.errors import InputError, LimitError
from replpaths.formats.unsupported import NUMPY, not_read
from replpaths.limits import UPLOAD_BYTES

_STREAMS: dict[bytes, Callable[[io.BytesIO], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9]1AY": bz2.open,
    rb"\xfd7zXZ": lzma.open,
}
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


def is_zip(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def unpack(data: bytes) -> bytes:
    """The content of a compressed file. A workbook, like any other file, comes back as it is."""
    _check(len(data), "")
    try:
        if is_zip(data):
            data = _unzip(data)
        for magic, opener in _STREAMS.items():
            if re.match(magic, data):
                data = opener(io.BytesIO(data)).read(UPLOAD_BYTES + 1)
                break
        _check(len(data), " once unpacked")
        if is_zip(data) and "xl/workbook.xml" not in _members(zipfile.ZipFile(io.BytesIO(data))):
            raise InputError("The file holds another archive. Unpack it and choose the graph file.")
    except _DAMAGE:
        raise InputError("The file is compressed, but damaged or locked with a password.") from None
    return data


def _check(size: int, when: str) -> None:
    if size > UPLOAD_BYTES:
        raise LimitError(f"The file is larger than {UPLOAD_BYTES >> 20} MB{when}, which is the limit.")


def _members(archive: zipfile.ZipFile) -> list[str]:
    # zipfile never unpacks more than a member's declared size, so the sum can be trusted.
    _check(sum(member.file_size for member in archive.infolist()), " once unpacked")
    return [name for name in archive.namelist() if not re.search(r"/$|^__MACOSX/|(?i:readme)", name)]


def _unzip(data: bytes) -> bytes:
    archive = zipfile.ZipFile(io.BytesIO(data))
    names = _members(archive)
    if "xl/workbook.xml" in names:
        return data
    if "content.xml" in names:
        raise not_read("an OpenDocument file. Save it as .xlsx or CSV")
    if "word/document.xml" in names:
        raise not_read("a Word document. Paste its table as text instead")
    if names and all(name.endswith(".npy") for name in names):
        raise not_read(NUMPY)
    if len(names) != 1:
        raise InputError(f"The archive holds {len(names)} files. Unpack it and choose the graph file.")
    return archive.open(names[0]).read(UPLOAD_BYTES + 1)
