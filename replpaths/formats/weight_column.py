"""Choosing the column or attribute that holds the weights."""

import re
from collections.abc import Collection
from itertools import islice
from operator import countOf
from typing import Any, Self

from replpaths.errors import InputError
from replpaths.formats.draft import AmbiguousError, Draft, MendableError, Remedy, counted, listed, quoted
from replpaths.formats.numerals import UNCALCULATED, Number, is_number, plain_number, read_numbers, unit_of
from replpaths.formats.options import AS_NEIGHBOURS, Request

NO_WEIGHTS = "none"
"""The value of `weight` that gives every edge the weight 1."""


def vocabulary(text: str) -> frozenset[str]:
    return frozenset(text.split())


_WEIGHT = vocabulary("weight weights w wt wgt gewicht poids peso pesos waga váha vikt вес 权重 重み 가중치")
_COST = vocabulary(
    """cost costs length len distance distances dist metric time duration delay latency price fare toll km
    miles meters metres minutes mins seconds hours kosten länge laenge entfernung distanz dauer zeit coût
    cout longueur durée temps costo coste custo distancia distância distanza lunghezza tiempo tempo afstand
    расстояние длина стоимость 距离 距離"""
)
_NOT_A_WEIGHT = vocabulary(
    """id ids idx index key no nr num number uid suid fid osmid ref code row unnamed capacity capacities cap
    kapazität capacité capacidad bandwidth bw mbps gbps speed maxspeed lanes width penwidth timestamp date
    year start end departure arrival type kind class group color colour size x y lat lon lng latitude
    longitude bearing grade oneway directed name"""
)
_CAPTIONS = vocabulary("label text title xlabel headlabel taillabel")
_UNITS = vocabulary("km m mi mile metre meter ft s ms sec min minute h hr hour $ € £ ¥ ₹ eur usd")
_REVERSE = vocabulary("reverse reversed rev back backward return")
_SAMPLE = 1000
_UNIX_TIMES = range(1_000_000_001, 2_000_000_000)


def words(name: str) -> list[str]:
    """The words of a heading: "sourceNode_ID" has source, node and id."""
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())


def names_a_weight(name: str) -> bool:
    return _rank(name) < 2 or words(name) == ["value"]


def has_known_unit(cell: str) -> bool:
    return unit_of(cell) in _UNITS


def look_like_times(weights: Collection[Number | None]) -> bool:
    return bool(weights) and all(type(weight) is int and weight in _UNIX_TIMES for weight in weights)


class Column:
    """A column or an attribute that has values, and what its name and first values show of it."""

    def __init__(self, name: str, cells: dict[int, Any], request: Request) -> None:
        self.name, self.cells, self.rank = name, cells, _rank(name)
        self.is_caption = name.casefold() in _CAPTIONS
        self.filled = len(cells) - countOf(cells.values(), "")
        self.sample = list(islice((value for value in cells.values() if value != ""), _SAMPLE))
        # Half is enough, so that a slip in a column of numbers is reported rather than the column ignored.
        numbers = sum(is_number(value) or request.means_no_edge(value) for value in self.sample)
        self.is_numeric = 2 * numbers >= len(self.sample)

    def has_digits(self) -> bool:
        """Anywhere in a caption, or at the start of another value, as in "5 km" and "5-6"."""
        start = r"(?s).*\d" if self.is_caption else rf"\W{{0,3}}\d|{UNCALCULATED}"
        return self.rank < 3 and any(re.match(start, str(value)) for value in self.sample)

    def holds_amounts(self) -> bool:
        amounts = sum(has_known_unit(text) or text.startswith(UNCALCULATED) for text in map(str, self.sample))
        return 2 * amounts > len(self.sample)

    def could_weigh(self) -> bool:
        if self.is_numeric:
            return self.rank < 3
        return self.holds_amounts() or (self.rank < 2 and self.has_digits())

    def rivals(self, chosen: Self) -> bool:
        """Gephi fills its Weight column with ones, and in DOT "weight" may only nudge a few edges' layout."""
        if chosen.rank or not (self.is_numeric and (self.is_caption or self.rank == 1)):
            return False
        return self.filled > chosen.filled or all(plain_number(value) == 1 for value in chosen.cells.values())


def read_weights(draft: Draft, request: Request) -> tuple[list[Number | None], str | None, list[str]]:
    """Each edge's weight or None for no edge, the attribute it came from, and all that could be asked for."""
    columns = [it for name, cells in draft.values.items() if (it := Column(name, cells, request)).filled]
    numeric = {column.name: None for column in columns if column.is_numeric}
    forwards = _forwards([column.name for column in columns])
    if request.weight is None:
        name = _choose(draft, [column for column in columns if column.name not in forwards], list(numeric))
    else:
        name = _find(request.weight, [column.name for column in columns], draft.columns)
    choices = [column.name for column in columns if column.is_numeric or column.name == name] + [NO_WEIGHTS]
    back = next((other for other, forward in forwards.items() if forward == name), None)
    if unused := [other for other in forwards if other in numeric and other not in (name, back)]:
        draft.notices.append(f"Not used, so no edge runs the other way: {listed(unused)}.")
    if name is None:
        used = {column.name for column in columns}
        empty = [name for name in draft.values if name not in used and _rank(name) < 2]
        if empty and draft.ends and request.weight is None:
            draft.notices.append(f"{quoted(empty[0])} is empty, so every edge has the weight 1.")
        return [1] * len(draft.ends), None, choices
    request.preview.roles[name] = "weight"
    if back:
        request.preview.roles[back] = "weight back"
        _add_ways_back(draft, name, back)
    weights = _read_column(draft, name, request, hopeless=name not in numeric)
    if back and "cost" in words(name) and request.no_edge is None:  # pgRouting's rule
        if closed := sum(weight is not None and weight < 0 for weight in weights):
            draft.notices.append(f"A negative cost is read as no edge, {counted(closed, 'time')}.")
        weights = [None if weight is None or weight < 0 else weight for weight in weights]
    return weights, name, choices


def _read_column(draft: Draft, name: str, request: Request, hopeless: bool) -> list[Number | None]:
    column, edges = draft.values[name], range(len(draft.ends))
    absent: set[int] = set()
    if request.no_edge is not None:
        marks = set(filter(request.means_no_edge, {"", *map(str, column.values())}))
        absent = {edge for edge in edges if str(column.get(edge, "")) in marks}
        column = {edge: value for edge, value in column.items() if edge not in absent}
        draft.no_edge_met |= bool(absent)
    try:
        numbers = read_numbers(column, draft)
    except InputError as error:
        if not hopeless or any(re.search(r"[\d#]", str(value)) for value in column.values()):
            raise
        raise MendableError(str(error), *_remedies_for_words(draft, name)) from None
    if missing := [edge for edge in edges if edge not in numbers and edge not in absent]:
        if not draft.weights_optional:
            raise InputError(f"{draft.where(missing[0])}: no weight is given.")
        lacking = f"{counted(len(missing), 'edge')} without {quoted(name)}"
        draft.notices.append(f"The weight 1 is given to {lacking}. The first: {draft.where(missing[0])}.")
    if look_like_times(numbers.values()):
        draft.notices.append(f"The weights in {quoted(name)} look like Unix timestamps.")
    return [None if edge in absent else numbers.get(edge, 1) for edge in edges]


def _remedies_for_words(draft: Draft, name: str) -> list[Remedy]:
    """Dropping the column is right only if the two ends are, which shows in their sharing names."""
    sources, targets, cells = {u for u, _ in draft.ends}, {v for _, v in draft.ends}, draft.values[name]
    goes_on_with_nodes = name == "column 3" and (sources | targets) & set(map(str, cells.values()))
    if goes_on_with_nodes and sources & targets and len(sources) == len(draft.ends):
        return [AS_NEIGHBOURS]
    if _rank(name) < 2 or sources & targets:
        advice = f"If the edges have no weights, set the weight option to {NO_WEIGHTS}."
        return [Remedy(advice, "weight", NO_WEIGHTS)]
    advice, ends = "If the two ends are in {} and {}, set the ends option to them.", draft.columns[:2]
    return [Remedy(advice.format(quoted(end), quoted(name)), "ends", (end, name)) for end in ends]


def _forwards(names: list[str]) -> dict[str, str]:
    """For each name such as "reverse_cost", the "cost" that it belongs to."""
    costs = {tuple(words(name)): name for name in reversed(names) if _rank(name) < 2}
    backs = [name for name in names if _REVERSE.intersection(words(name))]
    rests = {name: tuple(word for word in words(name) if word not in _REVERSE) for name in backs}
    return {name: costs[rest] for name, rest in rests.items() if rest in costs}


def _add_ways_back(draft: Draft, name: str, back: str) -> None:
    draft.directed, draft.one_way = True, {}
    for edge, value in draft.values[back].items():
        if value != "":
            u, v = draft.ends[edge]
            draft.add_edge(v, u, {name: value}, draft.places[edge])
    draft.notices.append(f"{quoted(back)} gives the weight from target to source.")


def _find(wanted: str, names: list[str], columns: list[str]) -> str | None:
    if wanted in names:
        return wanted
    spelled = str(wanted).strip().casefold()
    if spelled == NO_WEIGHTS:
        return None
    by_name = [name for name in names if name.casefold() in (spelled, f"column {spelled}")]
    by_place = [name for place, name in enumerate(columns, 1) if spelled == f"column {place}"]
    if fitting := [name for name in by_name + by_place if name in names]:
        return fitting[0]
    found = f"The file has {listed(names)}" if names else "Its edges carry no values"
    raise InputError(f"The file has no column or attribute {quoted(wanted)} to take weights from. {found}.")


def _rank(name: str) -> int:
    """0 for "weight", 1 for a kind of cost, 2 for anything unknown, 3 for what is known to be no weight."""
    parts = set(words(name))
    if not parts or parts & _NOT_A_WEIGHT:
        return 3
    if parts - {"edge", "link", "arc", "e"} <= _WEIGHT and parts & _WEIGHT:
        return 0
    return 1 if parts & (_WEIGHT | _COST) else 2


def _choose(draft: Draft, columns: list[Column], numeric: list[str]) -> str | None:
    costs, unknown = ([column for column in columns if column.rank == rank] for rank in (1, 2))
    best = (
        [column for column in columns if column.name == draft.weight]
        or [column for column in columns if column.rank == 0]
        or [column for column in costs if column.is_numeric]
        # "5 km" and "5-6" under "length" must be read or refused, not passed over.
        or [column for column in costs if column.has_digits()]
        or [column for column in unknown if column.is_numeric and 2 * column.filled > len(draft.ends)]
        or [column for column in unknown if column.holds_amounts()]
    )
    if not best:
        if passed := [column.name for column in columns if column.is_numeric or column.has_digits()]:
            draft.notices.append(f"Every edge has the weight 1. Not taken for weights: {listed(passed)}.")
        return None
    chosen, tied = best[0], dict.fromkeys(column.name for column in best)
    others = [column for column in columns if column.cells != chosen.cells]  # a copy is no alternative
    if rivals := [column.name for column in others if column.name in tied or column.rivals(chosen)]:
        cause = f"The weights could be in any of {listed([chosen.name, *rivals])}."
        raise AmbiguousError(cause, "weight", [*dict.fromkeys([*tied, *rivals, *numeric]), NO_WEIGHTS])
    if plausible := [column.name for column in others if column.could_weigh()]:
        draft.notices.append(f"The weights are from {quoted(chosen.name)}, not from {listed(plausible)}.")
    elif not (chosen.name == draft.weight or names_a_weight(chosen.name) or chosen.is_caption):
        draft.notices.append(f"The numbers in {quoted(chosen.name)} are taken as the weights.")
    return chosen.name
