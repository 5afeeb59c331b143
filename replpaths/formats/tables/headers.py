"""Recognising the headings of an edge table's two end columns."""

import re
from collections.abc import Iterator
from itertools import product

from replpaths.formats.numerals import is_number
from replpaths.formats.weight_column import has_known_unit, names_a_weight, vocabulary, words

# A column that could be an end, whether that is in doubt, and the other words of its heading.
Match = tuple[int, int, set[str]]

# For each end: the words that leave no doubt, then those that might also be a node's name.
_SOURCE = (
    vocabulary("source sources src from origin von quelle origen origem origine desde откуда 起点 始点"),
    vocabulary("start begin tail u i s parent sender orig departure init de da od depart départ"),
)
_TARGET = (
    vocabulary(
        """target targets tgt trg dst dest destination to nach ziel destino destinazione cible hasta куда
        终点 終点"""
    ),
    vocabulary("end ende finish head v j t child receiver recipient sink arrival term vers para do arrivée"),
)
_FILLERS = vocabulary("node nodes vertex id name label")
_MEASURES = vocabulary("x y lat lon lng latitude longitude date year type")
_OF_A_NODE = vocabulary("label name x y lat lon lng long latitude longitude population group color colour")
_TIMES = vocabulary("time times day hour")
_CAPTION = re.compile(
    r"(?i)\W*(?:list of )?(?:nodes?|vertices|vertex|edges?|arcs|links|cities|towns|roads|id|name"
    r"|quer(?:y|ies)|end|eof)(?: list| of \w+)?\W*|.*:"
)
_ROW_NUMBERS = vocabulary("id index idx no nr num number row key edge link arc unnamed 0")


def end_columns(cells: list[str], *, sure: bool = False) -> tuple[int, int] | None:
    """Where the source and the target are, if `cells` is a header that names both."""
    if len(cells) > 999 or (len(cells) <= 3 and any(is_number(c) or has_known_unit(c) for c in cells)):
        return None
    flaws = {}
    for (s, doubt, rest), (t, other_doubt, other) in _pairs(cells, sure):
        if s != t and (rest == other or not (doubt or other_doubt)):
            # Best are headings that match in their other words, leave no doubt, and stand side by side.
            flaws[s, t] = rest != other, doubt != other_doubt, doubt, len(rest - _FILLERS), t != s + 1
    ends = min(flaws, key=flaws.__getitem__, default=None)
    return None if ends and any(flaws[ends][1:3]) and any(map(is_number, cells)) else ends


def end_pairs(header: list[str]) -> list[tuple[int, int]]:
    """Every two columns whose headings differ only as a source does from a target."""
    return [(s, t) for (s, _, rest), (t, _, other) in _pairs(header) if rest == other and not rest & _TIMES]


def _pairs(cells: list[str], sure: bool = False) -> Iterator[tuple[Match, Match]]:
    return product(_matches(cells, _SOURCE, sure)[:40], _matches(cells, _TARGET, sure)[:40])


def _matches(cells: list[str], end: tuple[frozenset[str], frozenset[str]], sure: bool) -> list[Match]:
    found = []
    for column, cell in enumerate(cells):
        parts = set(words(cell[:99]))
        if parts & _MEASURES or names_a_weight(cell):
            continue
        if parts & end[0]:
            found.append((column, 0, parts - end[0]))
        elif parts & end[1] and not sure and not any(map(str.isdigit, parts)):
            found.append((column, 1, parts - end[1]))
    return found


def is_caption(*texts: str) -> bool:
    """True of "EDGES" and of "Towns:", which head a block."""
    return any(_CAPTION.fullmatch(text[:999]) for text in texts)


def describes_an_end(heading: str) -> bool:
    """True of "source_degree", which is no property of the edge."""
    return bool(set(words(heading)) & (_SOURCE[0] | _TARGET[0])) and not names_a_weight(heading)


def describes_a_node(heading: str) -> bool:
    return bool(parts := set(words(heading)) - {"node", "coord"}) and parts <= _OF_A_NODE


def numbers_rows(heading: str) -> bool:
    return set(words(heading)) <= _ROW_NUMBERS


def is_numbered_pair(first: str, second: str) -> bool:
    """True of "City 1" and "City 2", and of "nodeA" and "nodeB"."""
    one, two = words(first), words(second)
    endings = [("1", "2"), ("a", "b"), ("0", "1"), ("x", "y")]
    return len(one) > 1 and one[:-1] == two[:-1] and len(one[0]) > 1 and (one[-1], two[-1]) in endings


def guess_end_columns(header: list[str]) -> list[int]:
    """For a header of unknown words: a numbered pair, or the first two columns that could hold names."""
    for column in range(len(header) - 1):
        if is_numbered_pair(header[column], header[column + 1]):
            return [column, column + 1]
    return [at for at, cell in enumerate(header) if not (numbers_rows(cell) or names_a_weight(cell))][:2]
