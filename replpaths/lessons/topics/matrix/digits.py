"""Theorem 6 in its textbook form, with Python's integers, and then as the solver's kernel has it."""

from dataclasses import dataclass

import numpy as np

from replpaths.lessons.narration.questions import length_question
from replpaths.lessons.narration.tables import Row, row
from replpaths.lessons.narration.views import explained
from replpaths.lessons.topics.matrix import TEXT
from replpaths.lessons.topics.matrix.matrix_tables import Sheet
from replpaths.lessons.topics.matrix.product import product_table
from replpaths.lessons.trace.frames import Cell, Explain, Frame, Table
from replpaths.matrix.direct import directly
from replpaths.matrix.entries import span
from replpaths.matrix.product import Matrix, by_ordinary_product, fits_float

MOST_DIGITS = 20_000  # that the lesson multiplies out
WRITTEN_OUT = 13  # the most decimal digits of a product that is not written as a power
LONGEST_TOTAL = 10**20
MOST_TERMS = 5
SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Code:
    """An entry w is written base^(most − w), so a sum of two entries is a place in their product."""

    least: int
    most: int
    base: int

    @classmethod
    def of(cls, W: Matrix) -> "Code":
        """In the least power of ten that is above every cell's count of sums, so that no digit carries."""
        finite = np.isfinite(W).astype(float)
        return cls(*span(W), 10 ** len(str(int((finite @ finite).max()))))

    @property
    def places(self) -> int:
        return 2 * (self.most - self.least) + 1

    @property
    def is_short(self) -> bool:
        return self.places * (len(str(self.base)) - 1) <= WRITTEN_OUT

    def encode(self, w: float) -> int:
        return 0 if np.isinf(w) else self.base ** (self.most - int(w))

    def multiply(self, row: Matrix, column: Matrix) -> int:
        return sum(self.encode(a) * self.encode(b) for a, b in zip(row, column, strict=True))

    def digits(self, product: int) -> dict[int, int]:
        """The digits other than 0, by the length that their place stands for; the leading one first."""
        digits, length = {}, 2 * self.most
        while product:
            product, digit = divmod(product, self.base)
            if digit:
                digits[length] = digit
            length -= 1
        return dict(reversed(digits.items()))

    def power(self, *entries: float) -> str:
        """The product of these entries' codes."""
        if np.isinf(sum(entries)):
            return "0"
        exponent = sum(self.most - int(w) for w in entries)
        if self.is_short:
            return str(self.base**exponent)
        return f"{self.base}{str(exponent).translate(SUPERSCRIPTS)}"


def as_ordinary_product(sheet: Sheet, i: int, j: int) -> None:
    board, code = sheet.board, Code.of(sheet.W)
    rows = sheet.window(i, j, *sheet.meeting_points(sheet.W, i, j))
    tables = (sheet.matrix(sheet.edges, rows),)
    board.show(TEXT("ordinary"), tables=tables)
    if code.places <= MOST_DIGITS:
        tables = (_powers_table(sheet, code, i, j),)
        number, power = sheet.say.number, code.power
        words = TEXT(
            "encode",
            base=code.base,
            most=number(code.most),
            small=power(code.most),
            least=number(code.least),
            large=power(code.least),
        )
        board.show(words, tables=tables)
        _multiply(sheet, code, i, j)
    board.show(TEXT("cost", places=code.places), tables=tables)
    board.add_note([_in_floats(sheet, rows)])


def _in_floats(sheet: Sheet, rows: list[int]) -> Frame:
    W, minima, fits = sheet.W, directly(sheet.W, sheet.W), fits_float(sheet.W, sheet.W)
    C = by_ordinary_product(W, W) if fits else minima
    words = TEXT("in-floats", fits=fits, equal=int(np.equal(C, minima).sum()), entries=C.size)
    return sheet.board.frame(words, tables=(product_table(sheet, C, rows),))


def _powers_table(sheet: Sheet, code: Code, i: int, j: int) -> Table:
    W = sheet.W
    rows = sheet.window(i, j, *sheet.meeting_points(W, i, j), characters=len(code.power(code.least)))

    def cell(a: int, b: int) -> Cell:
        text = code.power(W[a, b])
        arcs = sheet.G.unfold([a, b]) if a != b and np.isfinite(W[a, b]) else []
        about = TEXT.label("about-power", weight=sheet.say.number(W[a, b]), power=text)
        return Cell(text, "new" if a == i or b == j else "" if arcs else "muted", Explain(about, tuple(arcs)))

    return sheet.table("title-powers", rows, cell)


def _multiply(sheet: Sheet, code: Code, i: int, j: int) -> None:
    board, W, points = sheet.board, sheet.W, sheet.meeting_points(sheet.W, i, j)
    product = code.multiply(W[i], W[:, j])
    digits = code.digits(product)
    length = next(iter(digits))

    def term(k: int) -> Row:
        powers = f"{code.power(W[i, k])} × {code.power(W[k, j])}"
        texts = sheet.name(k), sheet.say.sum([W[i, k], W[k, j]]), powers, code.power(W[i, k], W[k, j])
        return row(texts, sheet.explain(sheet.edges.walk_by(i, k, j)))

    places = 2 * code.most - length + 1
    total = str(product) if product < LONGEST_TOTAL else TEXT.label("digits-long", digits=places)
    rows = (*map(term, points[:MOST_TERMS]), row((TEXT.label("total"), "", "", total), new=True))
    words = TEXT("multiply", more=len(points) > MOST_TERMS, rows=rows, **sheet.ends(i, j))
    board.show(words, marked=sheet.nodes((i, j)))

    route, written = sheet.G.unfold(sheet.edges.query_walk(i, j)), sheet.say.number(length)
    asked = board.frame(TEXT("ask-digits"), tables=(_digits_table(sheet, code, digits, i, j, None),))
    answer = Explain(TEXT.label("first-digit", length=written), tuple(route))
    board.show(
        TEXT("read", base=code.base, length=written),
        route,
        tables=(*words.tables, _digits_table(sheet, code, digits, i, j, length)),
        question=length_question(board, asked, answer, length),
    )


def _digits_table(sheet: Sheet, code: Code, digits: dict[int, int], i: int, j: int, lit: int | None) -> Table:
    """Every place of a short product; of a long one, the first digits that are not 0."""
    say, W = sheet.say, sheet.W
    through = {W[i, k] + W[k, j]: k for k in reversed(sheet.meeting_points(W, i, j))}

    def cell(length: int) -> Cell:
        if length not in digits:
            return Cell("0", "muted")
        arcs = sheet.G.unfold(sheet.edges.walk_by(i, through[length], j))
        about = explained(say, TEXT, "about-digit", arcs, routes=digits[length])
        return Cell(str(digits[length]), "new" if length == lit else "", about)

    lengths = range(2 * code.least, 2 * code.most + 1) if code.is_short else list(digits)[: sheet.size]
    return Table(
        TEXT.label("title-digits", base=code.base, part=not code.is_short),
        (TEXT.label("length"), *map(say.number, lengths)),
        ((Cell(TEXT.label("digit")), *map(cell, lengths)),),
        grid=True,
    )
