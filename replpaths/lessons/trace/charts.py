"""Figures that follow sliders. They take the place of the graph, and their numbers are formulas."""

from dataclasses import dataclass, replace

from replpaths.lessons.trace.formula import Formula, Term


@dataclass(frozen=True)
class Digits:
    """A number in a phrase, with this many significant digits. A bare formula has two."""

    term: Term
    digits: int


Phrase = tuple[str | Formula | Digits, ...]


@dataclass(frozen=True)
class Dial:
    """A slider for the variable `name`. Its value is written after `prefix`."""

    name: str
    prefix: str
    stops: tuple[float, ...]
    start: float = 0

    def at(self, start: float) -> "Dial":
        return replace(self, stops=tuple(sorted({*self.stops, start})), start=start)


def hundredths(first: int, last: int, step: int = 1) -> tuple[float, ...]:
    return tuple(i / 100 for i in range(first, last + 1, step))


@dataclass(frozen=True)
class Reading:
    """What the figure shows, in a line. Of several, the first that holds is written."""

    phrase: Phrase
    holds: Term = 1


@dataclass(frozen=True)
class Row:
    label: str
    size: Term
    text: str = ""  # in the place of that number
    exists: Term = 1
    colour: int = 0


@dataclass(frozen=True)
class Bars:
    title: str
    rows: tuple[Row, ...]
    dials: tuple[Dial, ...] = ()
    readings: tuple[Reading, ...] = ()
    kind: str = "bars"


@dataclass(frozen=True)
class Curve:
    label: str
    exponent: Term  # of n


@dataclass(frozen=True)
class Curves:
    """Two costs against the last dial. Readings may use CROSSING."""

    title: str
    curves: tuple[Curve, Curve]
    dials: tuple[Dial, ...]
    readings: tuple[Reading, ...] = ()
    x_label: str = ""  # with one, the title names the other axis
    kind: str = "curves"


CROSSING = Formula("crossing")  # the first stop at which the first curve is under the second, or infinity
