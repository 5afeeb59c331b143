"""Theorem 6 in its textbook form, with Python's integers, and then as the solver's kernel has it."""

from dataclasses import dataclass, replace

import numpy as np

from replpaths.lessons.narration.phrases import count
from replpaths.lessons.topics.matrix.product import product_table
from replpaths.lessons.topics.matrix.sheet import Sheet, crossing
from replpaths.lessons.trace.frames import Cell, Explain, Question, Table
from replpaths.matrix.direct import directly
from replpaths.matrix.entries import span
from replpaths.matrix.product import Matrix, by_ordinary_product, distance_product, fits_float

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
    board, W = sheet.board, sheet.W
    code = Code.of(W)
    rows = sheet.window(i, j, *sheet.meeting_points(W, i, j))
    board.show(
        "Fast matrix multiplication needs subtraction, and a minimum cannot be undone. So Theorem 6 moves "
        "the weights into exponents: multiplying powers adds them, and the largest power stands out in a "
        "sum.",
        line="ordinary",
        tables=(sheet.weights(rows),),
    )
    if code.places <= MOST_DIGITS:
        encode(sheet, code, i, j)
        multiply(sheet, code, i, j)
    in_floats(sheet, code, rows)
    too_many = ", too many to write out" if code.places > MOST_DIGITS else ""
    board.show(
        f"The price is long numbers, up to {code.places:,} digits here{too_many}: entries within ±N cost "
        "Õ(N·n^ω), with ω = 3 for our cubic product. So the next two theorems let N grow only as a matrix "
        "shrinks.",
        line="ordinary",
        tables=board.frames[-1].tables,
    )


def in_floats(sheet: Sheet, code: Code, rows: list[int]) -> None:
    say, W = sheet.say, sheet.W
    C = minima = directly(W, W)
    if fits_float(W, W):
        C = by_ordinary_product(W, W)
        outcome = (
            f"Run here, that gives this table, and {np.equal(C, minima).sum():,} of its {C.size:,} cells "
            "equal the direct minimum."
        )
    else:
        outcome = (
            f"Entries from {say.number(code.least)} to {say.number(code.most)} would overflow it, so this "
            "table takes minima directly."
        )
    sheet.board.show(
        "On large matrices the solver uses powers of two in a float64, whose exponent is the place of the "
        f"leading digit. {outcome}",
        line="read",
        tables=(product_table(sheet, "W ⋆ W from the solver, shaded where it beats W", C, rows),),
    )


def encode(sheet: Sheet, code: Code, i: int, j: int) -> None:
    say, W = sheet.say, sheet.W
    rows = sheet.window(i, j, *sheet.meeting_points(W, i, j), characters=len(code.power(code.least)))

    def cell(a: int, b: int) -> Cell:
        text = code.power(W[a, b])
        arcs = sheet.G.unfold([a, b]) if a != b and np.isfinite(W[a, b]) else []
        explain = Explain(
            f"Cell {sheet.pair(a, b)} of W is {say.number(W[a, b])}, written {text}.", tuple(arcs)
        )
        return Cell(text, crossing(i, j)(a, b) or ("" if arcs else "muted"), explain)

    sheet.board.show(
        f"The heaviest entry, {say.number(code.most)}, is written {code.power(code.most)}, "
        f"and each step of {say.number(1)} down multiplies that by {code.base}. So the lightest, "
        f"{say.number(code.least)}, becomes the largest number, {code.power(code.least)}, "
        "while ∞ is written 0.",
        line="encode",
        marked=sheet.nodes((i, j)),
        tables=(sheet.table("W as powers", rows, cell),),
    )


def multiply(sheet: Sheet, code: Code, i: int, j: int) -> None:
    board, say, W = sheet.board, sheet.say, sheet.W
    product = code.multiply(W[i], W[:, j])
    digits = code.digits(product)
    length, leading = next(iter(digits.items()))
    places = 2 * code.most - length + 1
    total = str(product) if product < LONGEST_TOTAL else f"a number of {places:,} digits"
    terms = terms_table(sheet, code, i, j, total)
    board.show(
        f"Multiply the row of {sheet.name(i)} by the column of {sheet.name(j)} in the ordinary way, for "
        f"{total}. Each route gives one power, whose place depends only on the route's length; a missing "
        "leg gives 0.",
        line="multiply",
        marked=sheet.nodes((i, j)),
        tables=(terms,),
    )
    route = sheet.G.unfold(sheet.edges.query_walk(i, j))
    answer = f"The leading digit, {leading}, stands at length {say.number(length)}"
    prompt = f"Each digit counts the routes of one length. What is cell {sheet.pair(i, j)} of W ⋆ W?"
    asked = board.frame(prompt, line="read", tables=(digits_table(sheet, code, digits, i, j, None),))
    kernel = distance_product(W[[i]], W[:, [j]]).item()
    board.show(
        f"Each digit counts the routes of one length, and no cell has {code.base} routes, so none carries. "
        f"{answer}: that is the minimum, and the solver's product gives {say.number(kernel)}.",
        route,
        line="read",
        tables=(terms, digits_table(sheet, code, digits, i, j, length)),
        question=Question(
            "number", asked, Explain(f"{answer}.", tuple(route)), (say.network.number(length),)
        ),
    )


def terms_table(sheet: Sheet, code: Code, i: int, j: int, total: str) -> Table:
    W, points = sheet.W, sheet.meeting_points(sheet.W, i, j)

    def row(k: int) -> tuple[Cell, ...]:
        explain = sheet.say.explain("This power stands for", sheet.G.unfold(sheet.edges.walk_by(i, k, j)))
        return (
            Cell(sheet.name(k)),
            Cell(sheet.addition(W, i, k, j), explain=explain),
            Cell(f"{code.power(W[i, k])} × {code.power(W[k, j])}", explain=explain),
            Cell(code.power(W[i, k], W[k, j]), explain=explain),
        )

    part = f" ({MOST_TERMS} of its {len(points)} terms)" if len(points) > MOST_TERMS else ""
    last = (Cell("total"), Cell(""), Cell(""), Cell(total.removeprefix("a number of "), "new"))
    return Table(
        f"Cell {sheet.pair(i, j)} of the ordinary product{part}",
        ("through", "length", "row × column", "product"),
        (*map(row, points[:MOST_TERMS]), last),
    )


def digits_table(sheet: Sheet, code: Code, digits: dict[int, int], i: int, j: int, lit: int | None) -> Table:
    """Every place of a short product; of a long one, the first digits that are not 0."""
    say, W = sheet.say, sheet.W
    through = {W[i, k] + W[k, j]: k for k in reversed(sheet.meeting_points(W, i, j))}

    def cell(length: int) -> Cell:
        if length not in digits:
            return Cell("0", "muted", Explain(f"No route of two legs has length {say.number(length)}."))
        arcs = sheet.G.unfold(sheet.edges.walk_by(i, through[length], j))
        explain = say.explain(f"This digit counts {count(digits[length], 'sum')}, such as", arcs)
        return Cell(str(digits[length]), "good" if length == lit else "", explain)

    lengths = range(2 * code.least, 2 * code.most + 1) if code.is_short else list(digits)[: sheet.size]
    table = Table(
        f"The total's digits, in base {code.base}",
        ("length", *map(say.number, lengths)),
        ((Cell("digit"), *map(cell, lengths)),),
        grid=True,
    )
    return table if code.is_short else replace(table, note="Only the first digits other than 0 are shown.")
