"""Recognising the headings of an edge table's two end columns."""

from replpaths.formats.numerals import is_number
from replpaths.formats.weight_column import has_known_unit, names_a_weight, vocabulary, words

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
_ROW_NUMBERS = vocabulary("id index idx no nr num number row key edge link arc unnamed 0")


def end_columns(cells: list[str], *, sure: bool = False) -> tuple[int, int] | None:
    """Where the source and the target are, if `cells` is a header that names both."""
    if len(cells) > 999 or (
        len(cells) <= 3 and any(is_number(cell) or has_known_unit(cell) for cell in cells)
    ):
        return None
    sources, targets = (_matches(cells, end, sure) for end in (_SOURCE, _TARGET))
    # Best are headings that match in their other words, leave no doubt, and stand side by side.
    pairs = [
        (
            rest != other_rest,
            doubt != other_doubt,
            doubt,
            len(rest - _FILLERS),
            target != source + 1,
            source,
            target,
        )
        for source, doubt, rest in sources
        for target, other_doubt, other_rest in targets
        if source != target and (rest == other_rest or not (doubt or other_doubt))
    ]
    if not pairs:
        return None
    _, mixed, doubt, *_, source, target = min(pairs)
    return None if (mixed or doubt) and any(map(is_number, cells)) else (source, target)


def end_pairs(header: list[str]) -> list[tuple[int, int]]:
    """Every two columns whose headings differ only as a source does from a target."""
    sources, targets = (_matches(header, end, sure=False) for end in (_SOURCE, _TARGET))
    return [
        (s, t) for s, _, rest in sources for t, _, other in targets if rest == other and not rest & _TIMES
    ]


def _matches(
    cells: list[str], end: tuple[frozenset[str], frozenset[str]], sure: bool
) -> list[tuple[int, int, set[str]]]:
    """Each column that could be this end, whether in doubt, and the other words of its heading."""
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
    return [
        column for column, cell in enumerate(header) if not numbers_rows(cell) and not names_a_weight(cell)
    ][:2]
