"""Plain rows as columns, split by Arrow's compiled reader."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from pyarrow import csv

from replpaths.errors import InputError
from replpaths.formats.size_limits import check_size
from replpaths.formats.tables.grid import SPACES

_LONGEST_CELL = 300  # bytes
_BLANK = r"\p{Z}\p{Cc}"
_DECIMAL = r"^-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?$"


def require(condition: object) -> None:
    """Gives the table up, to be read row by row."""
    if not condition:
        raise InputError("The table is not clean.")


@dataclass
class Columns:
    table: pa.Table

    @classmethod
    def split(cls, text: str, delimiter: str, width: int) -> Self:
        """Requires every line to have `width` cells that no reader could take in another way."""
        whole = _to_arrow([text])
        require(pc.match_substring_regex(whole, _plain_rows(delimiter, width))[0].as_py())
        names = list(map(str, range(width)))
        try:
            table = csv.read_csv(
                pa.BufferReader(whole.buffers()[-1]),
                csv.ReadOptions(column_names=names, use_threads=False),
                csv.ParseOptions(delimiter=delimiter),
                csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
            )
        except pa.ArrowInvalid:
            raise InputError("A line is longer than Arrow's blocks.") from None
        require(all(pc.max(pc.binary_length(column)).as_py() <= _LONGEST_CELL for column in table.columns))
        if delimiter != SPACES and " " in text:
            table = pa.table([pc.ascii_trim(column, " ") for column in table.columns], names)
        return cls(table)

    def __len__(self) -> int:
        return self.table.num_rows

    def after(self, rows: int) -> Self:
        return type(self)(self.table.slice(rows))

    def rows(self, indices: Iterable[int]) -> list[list[str]]:
        return [[column[index].as_py() for column in self.table.columns] for index in indices]

    def first_rows_with(self, cells: set[str]) -> set[int]:
        """For each column and each of these cells, the first row that has it there."""
        found: set[int] = set()
        for column in self.table.columns:
            matches = pc.index_in(column, _to_arrow(cells))
            if matches.null_count < len(matches):
                rows = _to_numpy([pc.indices_nonzero(matches.is_valid())])
                which = _to_numpy(matches.drop_null().chunks)
                found.update(rows[np.unique(which, return_index=True)[1]].tolist())
        return found

    def distinct(self, column: int) -> set[str]:
        return set(pc.unique(self.table[column]).to_pylist())

    def has(self, column: int, text: str) -> bool:
        return pc.any(pc.match_substring(self.table[column], text)).as_py()

    def numbers(self, column: int) -> NDArray[np.float64]:
        """Requires all to be written with digits and at most a sign, a point and an exponent."""
        require(pc.all(pc.match_substring_regex(self.table[column], _DECIMAL)).as_py())
        return _to_numpy(self.table[column].cast(pa.float64()).chunks) + 0.0  # which turns -0 into 0

    def numbered(self, source: int, target: int) -> tuple[list[str], NDArray[np.int32], NDArray[np.int32]]:
        """The names in two columns in the order of reading, and each row's two as places among them."""
        # A column at a time: one hash table for both would take a gigabyte near the limit.
        (sources, tail), (targets, head) = (_coded(self.table[column]) for column in (source, target))
        known = pc.index_in(targets, sources)
        names = pa.concat_arrays([sources, targets.filter(known.is_null())])
        check_size(len(self), "edges")
        check_size(len(names), "nodes")
        code, is_known = np.empty(len(targets), np.int32), _to_numpy([known.is_valid().cast(pa.int8())]) > 0
        code[is_known] = _to_numpy([known.drop_null()])
        code[~is_known] = np.arange(len(sources), len(names))
        codes = np.column_stack([tail, code[head]]).ravel()
        first = np.full(len(names), len(codes), np.int32)
        np.minimum.at(first, codes, np.arange(len(codes), dtype=np.int32))
        order = np.argsort(first)
        place = np.argsort(order).astype(np.int32)
        return np.array(names.to_pylist(), object)[order].tolist(), place[codes[::2]], place[codes[1::2]]


def _coded(column: pa.ChunkedArray) -> tuple[pa.Array, NDArray]:
    """The distinct cells, and each row's place among them."""
    chunks = column.dictionary_encode().chunks
    return chunks[-1].dictionary, _to_numpy(chunk.indices for chunk in chunks)


# Arrow's own two conversions import pandas, which takes as long as splitting a million rows.
def _to_arrow(texts: Iterable[str]) -> pa.Array:
    parts = [text.encode() for text in texts]
    offsets = np.cumsum([0, *map(len, parts)], dtype=np.int32)
    return pa.StringArray.from_buffers(len(parts), pa.py_buffer(offsets), pa.py_buffer(b"".join(parts)))


def _to_numpy(chunks: Iterable[pa.Array]) -> NDArray:
    return np.concatenate([np.from_dlpack(chunk) if len(chunk) else np.empty(0, np.int8) for chunk in chunks])


def release_memory() -> None:
    """Arrow would keep what it has freed, out of NumPy's reach."""
    pa.default_memory_pool().release_unused()


def _plain_rows(delimiter: str, width: int) -> str:
    """No cell is empty, has a quote or a line break inside, or starts as a comment or a quotation may."""
    mark = re.escape(delimiter)

    def value(outside: str) -> str:
        first = rf"""[^{_BLANK}{outside}"'“#%/\x{{feff}}]"""
        inner = _BLANK if outside == re.escape(SPACES) else r"\p{Cc}"
        return rf'{first}(?:[^{inner}{outside}"]*[^{_BLANK}{outside}"])?'

    padding = "" if delimiter == SPACES else " *"
    cell = f'(?:{padding}{value(mark)}{padding}|"{value("")}")'
    row = cell + f"(?:{mark}{cell})" * (width - 1)
    return rf"\A{row}(?:\n{row})*\n*\z"
