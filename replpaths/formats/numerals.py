"""Numbers as people and spreadsheets write them."""

import math
import re
import sys
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, Point, quoted

Number = int | float

_PLAIN = re.compile(r"[-+]?(?:[0-9]+(\.[0-9]*)?|(\.[0-9]+))([eE][-+]?[0-9]+)?")
_SPACED = re.compile(r"[-+]?[0-9]{1,3}(?:[ '’\u00a0\u202f\u2009][0-9]{3})+(?:[.,][0-9]+)?")
_GROUPED = {mark: re.compile(rf"[-+]?[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in ".,"}
_SIGNS = str.maketrans("−–‒﹣－０１２３４５６７８９．", "-----0123456789.")
_WITH_UNIT = re.compile(
    r"([$€£¥₹]?)\s*([-+−]?[\d.,]+(?:[ \u00a0\u202f]\d{3}[\d.,]*)*)\s*([^\W\d]+\.?|[$€£¥₹%])?"
)
_CLOCK = re.compile(r"\d{1,9}(?::[0-5]\d){1,2}")
_SHEET_ERROR = re.compile(r"#(?:N/A|NV|(?:DIV/0|NULL|NUM|REF|VALUE|WERT|BEZUG|SPILL|CALC)!|NAME\?)")
UNCALCULATED = "#uncalculated "
"""What a workbook's reader puts before a formula that has no value."""
_LONGEST = 400  # characters; no float is longer, and Python refuses to convert huge integers


def plain_number(value: Any) -> Number | None:
    """A finite number in the computer's notation, as an int where it is whole; else None."""
    if isinstance(value, str):
        match = _PLAIN.fullmatch(value) if len(value) < _LONGEST else None
        if not match:
            return None
        value = float(value) if match.lastindex else int(value)
    if type(value) is int:
        return value if abs(value) <= sys.float_info.max else None
    if type(value) is float and math.isfinite(value):
        return int(value) if value.is_integer() else value
    return None


def whole_number(text: str) -> int | None:
    """A count, or the number of a node."""
    return int(text) if len(text) < _LONGEST and text.isascii() and text.isdigit() else None


def is_number(value: Any) -> bool:
    return plain_number(value) is not None or bool(_meanings(value))


def sheet_fault(cell: Any) -> str | None:
    """What is wrong with a cell in which a spreadsheet has no value to give."""
    text = str(cell)
    if text.startswith(UNCALCULATED):
        formula = quoted(text.removeprefix(UNCALCULATED))
        return f"the formula {formula} was never calculated. Recalculate it in a spreadsheet, and save"
    return f"a cell holds the spreadsheet's error {text}" if _SHEET_ERROR.fullmatch(text) else None


def unit_of(value: Any) -> str:
    """The "km" of "5 km", the "$" of "$5" and the "mile" of "2 miles"; nothing for any other value."""
    match = _WITH_UNIT.fullmatch(str(value)[:_LONGEST])
    unit = (match[1] + (match[3] or "")).rstrip(".") if match else ""
    return unit.casefold().removesuffix("s") if len(unit) > 2 else unit


def _without_units(values: dict[int, Any], draft: Draft) -> dict[int, Any]:
    """A column in which every value is a duration, or has the same unit, as plain numbers."""
    first = next((str(value) for value in values.values() if plain_number(value) != 0), "")
    if _CLOCK.fullmatch(first):
        texts = {key: str(value) for key, value in values.items()}
        if all(_CLOCK.fullmatch(text) and text.count(":") == first.count(":") for text in texts.values()):
            draft.notices.append(f"The weights are read as durations: {first} counts {_ticks(first)}.")
            return {key: _ticks(text) for key, text in texts.items()}
    if not (unit := unit_of(first)):
        return values
    for key, value in values.items():
        if unit_of(value) != unit and plain_number(value) != 0:
            cause = f"{draft.where(key)}: the weight {quoted(value)} is not in the unit of {quoted(first)}."
            raise InputError(f"{cause} Write all weights in one unit.")
    draft.notices.append(f"The weights are in {quoted(unit)}.")
    return {key: _WITH_UNIT.sub(r"\2", str(value)) for key, value in values.items()}


def _ticks(clock: str) -> int:
    return sum(int(part) * 60**power for power, part in enumerate(reversed(clock.split(":"))))


def point(x: Any, y: Any, *, y_down: bool = False) -> Point | None:
    """A position with y pointing up, or None unless both coordinates are numbers."""
    across, up = plain_number(x), plain_number(y)
    if across is None or up is None:
        return None
    return across, -up if y_down else up


def read_numbers(values: dict[int, Any], draft: Draft) -> dict[int, Number]:
    """Read a column. Its other values settle whether 1,234 is about one or about a thousand."""
    values = _without_units(values, draft)
    numbers: dict[int, Number] = {}
    marks: set[str] = set()
    doubtful: dict[int, dict[str, Number]] = {}
    for key, value in values.items():
        if (number := plain_number(value)) is not None and not (isinstance(value, str) and "." in value):
            numbers[key] = number
            continue
        meanings = {".": number} if number is not None and str(value)[-4:-3] != "." else _meanings(value)
        if not meanings:
            fault = sheet_fault(value) or f"the weight {quoted(value)} is not a finite number"
            raise InputError(f"{draft.where(key)}: {'no weight is given' if value == '' else fault}.")
        if len(meanings) == 1:
            marks.update(meanings)
        elif meanings["."] != meanings[","]:
            doubtful[key] = meanings
        numbers[key] = next(iter(meanings.values()))
    if doubtful:
        grouped = any(re.search(r"\.\d+[.,]", str(value)) for value in values.values())
        mark = _decimal_mark(marks, {key: str(values[key]) for key in doubtful}, grouped, draft)
        numbers.update({key: meanings[mark] for key, meanings in doubtful.items()})
    return numbers


def _decimal_mark(marks: set[str], doubtful: dict[int, str], grouped: bool, draft: Draft) -> str:
    key, text = next(iter(doubtful.items()))
    used = {"," if "," in value else "." for value in doubtful.values()}
    # Beside 1,5 a 1.234 may be a slip of the finger, unless the file groups its thousands elsewhere too.
    if len(marks) == 1 and (marks == {"."} or used == {","} or grouped):
        mark = marks.pop()
        if used != {mark}:
            draft.notices.append(f'In the weights, "{"." if mark == "," else ","}" separates thousands.')
        return mark
    if not marks and len(used) == 1 and (draft.decimal_comma or used == {"."}):
        if draft.decimal_comma:
            draft.notices.append(f"Weights such as {text} are read as decimals, not as thousands.")
        return used.pop()
    cause = f"{draft.where(key)}: the weight {quoted(text)} could have decimals or thousands."
    raise InputError(f"{cause} Write the weights with a decimal point and no thousands separator.")


def _meanings(value: Any) -> dict[str, Number]:
    """What `value` is worth under each decimal mark that it can be read with."""
    if not isinstance(value, str) or len(value) >= _LONGEST or value[:1].isalpha():
        return {}
    text = value.strip() if value.isascii() else value.strip().translate(_SIGNS)
    if _SPACED.fullmatch(text):
        text = re.sub(r"[^-+0-9.,]", "", text)
    meanings = {}
    for mark, separator in (".,", ",."):
        whole, found, fraction = text.partition(mark)
        if separator in whole and _GROUPED[separator].fullmatch(whole):
            whole = whole.replace(separator, "")
        number = plain_number(f"{whole}{found and '.'}{fraction}")
        if separator not in whole and number is not None:
            meanings[mark] = number
    return meanings
