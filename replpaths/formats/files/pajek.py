"""Pajek networks (.net) and the first network of a project (.paj)."""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.numerals import is_number, point, whole_number
from replpaths.formats.size_limits import check_size, count_rows, rows_of
from replpaths.formats.tables.grid import split_words
from replpaths.formats.tables.matrix_cells import Matrix, read_cells

_EDGE_SECTIONS = ("arcs", "edges", "arcslist", "edgeslist", "matrix")
# An edge's line may go straight on to how it is drawn, or to when it exists.
_DECORATION = re.compile(r"\[.*|[cwpsal]|ap|l[pcra]|lphi|fos|font|[hak][12]", re.IGNORECASE)


@dataclass
class Section:
    name: str
    arguments: list[str]
    place: int
    text: str

    def lines(self) -> Iterator[tuple[int, list[str]]]:
        rows = rows_of(self.text, idle="%#", first=self.place)
        return ((place, split_words(line)) for place, line in rows if not line.startswith("/*"))

    def size(self) -> int:
        """Its vertices or edges. A matrix is counted when its cells are known."""
        if self.name.endswith("list"):
            return sum(len(fields[1:]) for _, fields in self.lines())
        return 0 if self.name == "matrix" else count_rows(self.text, idle="%#/")


def parse(text: str) -> Draft:
    draft = Draft(unit="Line", weight="weight")
    sizes: list[int] = []
    sections = _network(text, draft)
    kinds = ("vertices", "arcs", "edges")
    nodes, arcs, links = (sum(it.size() for it in sections if it.name.startswith(kind)) for kind in kinds)
    check_size(nodes, "nodes")
    check_size(arcs + links * (2 if arcs else 1), "edges")
    for section in sections:
        if section.name == "vertices":
            sizes = [size for size in map(whole_number, section.arguments[:2]) if size is not None]
            _read_vertices(section, draft)
        elif section.name == "matrix":
            _read_matrix(section, sizes, draft)
        else:
            _read_edges(section, draft)
    ids = {label: node for node, label in draft.labels.items()}
    # Edges name their ends by number, or sometimes by label.
    node = {end: ids.get(end, end) if whole_number(end) is None else str(int(end)) for end in draft.used}
    draft.rename_ends(node.__getitem__, node.__getitem__)
    if sizes:
        draft.number_nodes(sizes[0])
    if len({data["pos"] for data in draft.node_data.values()}) == 1:  # some writers put all at 0, 0
        draft.node_data.clear()
    return draft


def _network(text: str, draft: Draft) -> list[Section]:
    """The sections of the first network. Partitions and vectors have vertices of their own."""
    lead, *parts = re.split(r"(?m)^[ \t]*\*[ \t]*(\w+)(.*)", text)
    if early := next(Section("", [], 1, lead).lines(), None):
        raise InputError(f"Line {early[0]} comes before *Vertices, where a Pajek file starts.")
    sections, place = [], 1 + lead.count("\n")
    for name, arguments, body in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
        sections.append(Section(name.lower(), arguments.split(), place, body))
        place += body.count("\n")
    kept: list[Section] = []
    for before, section in zip([None, *sections], sections, strict=False):
        if section.name == "vertices" and before and before.name in ("partition", "vector", "permutation"):
            continue
        if section.name in ("network", "vertices") and kept:
            draft.notices.append(f"Only the first network is read; another starts on line {section.place}.")
            break
        if section.name == "vertices" or section.name in _EDGE_SECTIONS:
            kept.append(section)
        elif any(section.lines()) and section.name not in ("network", "description"):
            draft.notices.append(f"The section {quoted(section.name)} on line {section.place} is not read.")
    return kept


def _read_vertices(section: Section, draft: Draft) -> None:
    for place, fields in section.lines():
        if not fields or whole_number(fields[0]) is None:
            raise InputError(f"Line {place} should start with the number of a vertex.")
        numbers = [*filter(is_number, fields[2:6]), None, None]
        draft.add_node(str(int(fields[0])), "".join(fields[1:2]), point(*numbers[:2], y_down=True))


def _read_edges(section: Section, draft: Draft) -> None:
    directed = section.name.startswith("arcs")
    for place, fields in section.lines():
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
    cells: list[str] = []
    places: list[int] = []  # where each row starts; it may go on over several lines
    for place, fields in section.lines():
        cells += map(sys.intern, fields)
        places += [place] * (-(-len(cells) // max(columns, 1)) - len(places))
    if len(cells) != rows * columns or not cells:
        raise InputError(f"The matrix on line {section.place} does not have {rows:,} by {columns:,} values.")
    values = [cells[start : start + columns] for start in range(0, len(cells), columns)]
    names = [str(number) for number in range(1, sizes[0] + 1)]
    draft.directed = not two_mode
    read_cells(Matrix(values, places, names[:rows], names[-columns:]), draft)
