"""Pajek networks (.net) and the first network of a project (.paj)."""

import io
import re
from dataclasses import dataclass, field

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.numerals import is_number, point, whole_number
from replpaths.formats.oversize import check_cells, check_lines
from replpaths.formats.tables.grid import split_words
from replpaths.formats.tables.matrix import Matrix, read_cells

_EDGE_SECTIONS = ("arcs", "edges", "arcslist", "edgeslist", "matrix")
# An edge's line may go straight on to how it is drawn, or to when it exists.
_DECORATION = re.compile(r"\[.*|[cwpsal]|ap|l[pcra]|lphi|fos|font|[hak][12]", re.IGNORECASE)


@dataclass
class Section:
    name: str
    arguments: list[str]
    place: int
    lines: list[tuple[int, list[str]]] = field(default_factory=list)


def parse_pajek(text: str) -> Draft:
    _check_size(text)
    draft = Draft(unit="Line", weight="weight")
    sizes: list[int] = []
    for section in _network(text, draft):
        if section.name == "vertices":
            sizes = [size for size in map(whole_number, section.arguments[:2]) if size is not None]
            _read_vertices(section, draft)
        elif section.name == "matrix":
            _read_matrix(section, sizes, draft)
        else:
            _read_edges(section, draft)
    ids = {label: node for node, label in draft.labels.items()}
    draft.ends = [(_node(u, ids), _node(v, ids)) for u, v in draft.ends]
    if sizes:
        draft.number_nodes(sizes[0])
    if len({data["pos"] for data in draft.node_data.values()}) == 1:  # some writers put all at 0, 0
        draft.node_data.clear()
    return draft


def _check_size(text: str) -> None:
    if start := re.search(r"(?i)\*(?:(?:arcs|edges)(list)?|(matrix))", text):
        edges = text[start.start() :]
        check_lines(edges, comments="*%#")
        if start.lastindex:
            check_cells(edges, spare=edges.count("\n") if start[1] else 0)


def _node(end: str, ids: dict[str, str]) -> str:
    """Edges name their ends by number, or sometimes by label."""
    number = whole_number(end)
    return ids.get(end, end) if number is None else str(number)


def _network(text: str, draft: Draft) -> list[Section]:
    """The sections of the first network. Partitions and vectors have vertices of their own."""
    sections: list[Section] = []
    for place, line in enumerate(io.StringIO(text), 1):
        if heading := re.match(r"\s*\*\s*(\w+)(.*)", line):
            sections.append(Section(heading[1].lower(), heading[2].split(), place))
        elif line.strip() and not line.lstrip().startswith(("%", "#", "/*")):
            if not sections:
                raise InputError(f"Line {place} comes before *Vertices, where a Pajek file starts.")
            sections[-1].lines.append((place, split_words(line)))
    kept: list[Section] = []
    for before, section in zip([None, *sections], sections, strict=False):
        if section.name == "vertices" and before and before.name in ("partition", "vector", "permutation"):
            continue
        if section.name in ("network", "vertices") and kept:
            draft.notices.append(f"Only the first network is read; another starts on line {section.place}.")
            break
        if section.name == "vertices" or section.name in _EDGE_SECTIONS:
            kept.append(section)
        elif section.lines and section.name not in ("network", "description"):
            draft.notices.append(f"The section {quoted(section.name)} on line {section.place} is not read.")
    return kept


def _read_vertices(section: Section, draft: Draft) -> None:
    for place, fields in section.lines:
        if not fields or whole_number(fields[0]) is None:
            raise InputError(f"Line {place} should start with the number of a vertex.")
        numbers = [*filter(is_number, fields[2:6]), None, None]
        draft.add_node(str(int(fields[0])), "".join(fields[1:2]), point(*numbers[:2], y_down=True))


def _read_edges(section: Section, draft: Draft) -> None:
    directed = section.name.startswith("arcs")
    for place, fields in section.lines:
        if section.name.endswith("list"):
            for target in fields[1:]:
                draft.add_edge(fields[0], target.lstrip("-"), {}, place, directed)
            continue
        if fields and fields[0].endswith(":"):  # the number of a relation
            fields = fields[1:]
        if len(fields) < 2:
            raise InputError(f"Line {place} needs the numbers of two vertices.")
        has_weight = len(fields) > 2 and not _DECORATION.fullmatch(fields[2])
        draft.add_edge(fields[0], fields[1], {"weight": fields[2]} if has_weight else {}, place, directed)


def _read_matrix(section: Section, sizes: list[int], draft: Draft) -> None:
    """In a two-mode network the rows are the first vertices and the columns are the rest."""
    if not sizes:
        raise InputError(f"The matrix on line {section.place} needs a *Vertices line with a count above it.")
    two_mode = len(sizes) > 1 and 0 < sizes[1] < sizes[0]
    rows, columns = (sizes[1], sizes[0] - sizes[1]) if two_mode else (sizes[0], sizes[0])
    cells = [(place, cell) for place, fields in section.lines for cell in fields]
    if len(cells) != rows * columns or not cells:
        raise InputError(f"The matrix on line {section.place} does not have {rows:,} by {columns:,} values.")
    lines = [cells[start : start + columns] for start in range(0, len(cells), columns)]
    names = [str(number) for number in range(1, sizes[0] + 1)]
    values = [[cell for _, cell in line] for line in lines]
    draft.directed = not two_mode
    read_cells(Matrix(values, [line[0][0] for line in lines], names[:rows], names[-columns:]), draft)
