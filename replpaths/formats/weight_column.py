"""Choosing the column or attribute that holds the weights."""

import re
from collections.abc import Collection
from itertools import islice
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import AmbiguousError, Draft, MendableError, Remedy, counted, listed, quoted
from replpaths.formats.numerals import (
    UNCALCULATED,
    Number,
    is_number,
    plain_number,
    read_numbers,
    unit_of,
    without_units,
)
from replpaths.formats.request import Request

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


def read_weights(draft: Draft, request: Request) -> tuple[list[Number | None], str | None, list[str]]:
    """Each edge's weight or None for no edge, the attribute it came from, and all that could be asked for."""
    names = [name for name, column in draft.values.items() if _has_values(column)]
    numeric = [name for name in names if _is_numeric(draft.values[name], request)]
    if request.weight is None:
        name = _choose(draft, [name for name in names if not _forward_of(name, names)], numeric)
    else:
        name = _find(request.weight, names, draft.columns)
    offered = {*numeric, name}
    choices = [choice for choice in names if choice in offered] + [NO_WEIGHTS]
    back = next((other for other in names if name and _forward_of(other, names) == name), None)
    if unused := [other for other in numeric if _forward_of(other, names) and other not in (name, back)]:
        draft.notices.append(f"Not used, so no edge runs the other way: {listed(unused)}.")
    if name is None:
        empty = [name for name in draft.values if not _has_values(draft.values[name]) and _rank(name) < 2]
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
        numbers = read_numbers(without_units(column, draft), draft, draft.where)
    except InputError as error:
        if not hopeless or any(re.search(r"[\d#]", str(value)) for value in column.values()):
            raise
        raise MendableError(str(error), *_remedies_for_words(draft, name)) from None
    if missing := [edge for edge in edges if edge not in numbers and edge not in absent]:
        if not draft.weights_optional:
            raise InputError(f"{draft.where(missing[0])}: no weight is given.")
        draft.notices.append(
            f"The weight 1 is given to {counted(len(missing), 'edge')} without {quoted(name)}. "
            f"The first: {draft.where(missing[0])}."
        )
    if look_like_times(numbers.values()):
        draft.notices.append(f"The weights in {quoted(name)} look like Unix timestamps.")
    return [None if edge in absent else numbers.get(edge, 1) for edge in edges]


def _remedies_for_words(draft: Draft, name: str) -> list[Remedy]:
    """Dropping the column is right only if the two ends are, which shows in their sharing names."""
    if _rank(name) < 2 or {u for u, _ in draft.ends} & {v for _, v in draft.ends}:
        advice = f"If the edges have no weights, set the weight option to {NO_WEIGHTS}."
        return [Remedy(advice, "weight", NO_WEIGHTS)]
    return [
        Remedy(
            f"If the two ends are in {quoted(other)} and {quoted(name)}, set the ends option to them.",
            "ends",
            (other, name),
        )
        for other in draft.columns[:2]
    ]


def _forward_of(name: str, names: list[str]) -> str | None:
    """The "cost" of "reverse_cost", if there is one."""
    parts = words(name)
    rest = [part for part in parts if part not in _REVERSE]
    if rest == parts:
        return None
    return next((other for other in names if words(other) == rest and _rank(other) < 2), None)


def _add_ways_back(draft: Draft, name: str, back: str) -> None:
    draft.directed, draft.one_way = True, {}
    for edge, value in draft.values[back].items():
        if value != "":
            u, v = draft.ends[edge]
            draft.add_edge(v, u, {name: value}, draft.places[edge])
    draft.notices.append(f"{quoted(back)} gives the weight from target to source.")


def _has_values(column: dict[int, Any]) -> bool:
    return any(value != "" for value in column.values())


def _is_numeric(column: dict[int, Any], request: Request) -> bool:
    """Half is enough, so that a slip in a column of numbers is reported rather than the column ignored."""
    sample = list(islice((value for value in column.values() if value != ""), _SAMPLE))
    return 2 * sum(is_number(value) or request.means_no_edge(value) for value in sample) >= len(sample)


def _find(wanted: str, names: list[str], columns: list[str]) -> str | None:
    if wanted in names:
        return wanted
    spelled = str(wanted).strip().casefold()
    if spelled == NO_WEIGHTS:
        return None
    for name in names:
        if name.casefold() in (spelled, f"column {spelled}"):
            return name
    for number, name in enumerate(columns, 1):
        if spelled == f"column {number}" and name in names:
            return name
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


def _choose(draft: Draft, names: list[str], numeric: list[str]) -> str | None:
    best = [draft.weight] if draft.weight in names else _candidates(draft, names, numeric)
    # A copy of the column is no alternative to it.
    others = [name for name in names if not best or draft.values[name] != draft.values[best[0]]]
    rivals = [name for name in others if best and (name in best or _rivals(draft, name, best[0], numeric))]
    if rivals:
        cause = f"The weights could be in any of {listed([best[0], *rivals])}."
        raise AmbiguousError(cause, "weight", [*dict.fromkeys(best + rivals + numeric), NO_WEIGHTS])
    if best:
        if plausible := [name for name in others if _could_weigh(draft, name, numeric)]:
            draft.notices.append(f"The weights are from {quoted(best[0])}, not from {listed(plausible)}.")
        elif not (best[0] == draft.weight or names_a_weight(best[0]) or best[0].casefold() in _CAPTIONS):
            draft.notices.append(f"The numbers in {quoted(best[0])} are taken as the weights.")
        return best[0]
    if passed := [name for name in names if name in numeric or _has_digits(draft, name)]:
        draft.notices.append(f"Every edge has the weight 1. Not taken for weights: {listed(passed)}.")
    return None


def _candidates(draft: Draft, names: list[str], numeric: list[str]) -> list[str]:
    unknown = [name for name in numeric if _rank(name) == 2 and 2 * _filled(draft, name) > len(draft.ends)]
    return (
        [name for name in names if _rank(name) == 0]
        or [name for name in numeric if _rank(name) == 1]
        # "5 km" and "5-6" under "length" must be read or refused, not passed over.
        or [name for name in names if _rank(name) == 1 and _starts_with_numbers(draft.values[name])]
        or unknown
        or [name for name in names if _rank(name) == 2 and _holds_amounts(draft.values[name])]
    )


def _rivals(draft: Draft, name: str, chosen: str, numeric: list[str]) -> bool:
    """Gephi fills its Weight column with ones, and in DOT "weight" may only nudge a few edges' layout."""
    if name not in numeric or _rank(name) == 3 or _rank(chosen) != 0:
        return False
    all_ones = all(plain_number(value) == 1 for value in draft.values[chosen].values())
    is_caption = name.casefold() in _CAPTIONS
    return (is_caption or _rank(name) == 1) and (all_ones or _filled(draft, name) > _filled(draft, chosen))


def _filled(draft: Draft, name: str) -> int:
    return sum(value != "" for value in draft.values[name].values())


def _could_weigh(draft: Draft, name: str, numeric: list[str]) -> bool:
    if name in numeric:
        return _rank(name) < 3
    return _holds_amounts(draft.values[name]) or (_rank(name) < 2 and _has_digits(draft, name))


def _has_digits(draft: Draft, name: str) -> bool:
    if name.casefold() not in _CAPTIONS:
        return _rank(name) < 3 and _starts_with_numbers(draft.values[name])
    return any(re.search(r"\d", str(value)) for value in islice(draft.values[name].values(), _SAMPLE))


def _holds_amounts(column: dict[int, Any]) -> bool:
    sample = [str(value) for value in islice(column.values(), _SAMPLE)]
    return 2 * sum(has_known_unit(text) or text.startswith(UNCALCULATED) for text in sample) > len(sample)


def _starts_with_numbers(column: dict[int, Any]) -> bool:
    return any(
        re.match(rf"\W{{0,3}}\d|{UNCALCULATED}", str(value)) for value in islice(column.values(), _SAMPLE)
    )
