"""A comparison as HTML. Names from the graph occur in one sentence only, which is escaped."""

from collections.abc import Iterable
from html import escape

from replpaths.lessons.narration.running_times import BOUNDS, Bound
from replpaths.solvers.buckets import OMEGA
from replpaths.ui.compare.comparison import LABELS, PAPERS, Comparison, Outcome, Work

MOST_LEVELS = 6  # columns; deeper levels share the last one
UNPLOTTED = {"reversed": f"Mn<sup>{OMEGA}</sup>", "two_trees": "n<sup>2</sup>"}


def results(comparison: Comparison) -> str:
    agreement = escape(comparison.agreement).replace("\u2068", "<bdi>").replace("\u2069", "</bdi>")
    sign = (
        "✗" if any(map(comparison.differences, comparison.finished)) else "✓" * (len(comparison.finished) > 1)
    )
    size = f"{comparison.nodes:,} nodes, {_amount(comparison.edges, 'edge')} on P"
    return (
        f'<div class="compare"><h1>Nine methods on this graph <small>{size}</small></h1>'
        f"<p data-agreement>{sign} {agreement}</p>{_methods(comparison)}<p "
        "data-race><b>At classroom size the naive method wins</b> against the paper's, whose gain needs "
        f"huge, dense graphs and a fast product. {comparison.race} The sweep, one search that is never "
        "restarted, is at worst no better than naive. It and the last three are not from the paper.</p>"
        f"{_levels(comparison)}</div>"
    )


def formula(bound: Bound) -> str:
    powers = zip("Mn", bound.quoted, strict=True)
    return "".join(letter + f"<sup>{power:g}</sup>" * (power != 1) for letter, power in powers if power)


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.1f} s"
    return f"{1000 * seconds:.{2 if seconds < 0.001 else 1 if seconds < 0.1 else 0}f} ms"


def _methods(comparison: Comparison) -> str:
    slowest = max((outcome.seconds for outcome in comparison.finished), default=0)

    def cells(outcome: Outcome) -> str:
        bound = BOUNDS.get(outcome.method)
        known = f"<td>{formula(bound) if bound else UNPLOTTED.get(outcome.method, '')}</td>"
        if outcome.excuse:
            return f'{known}<td colspan="3" class="muted excuse"><span>{outcome.excuse}</span></td>'
        bar = f'<i style="width:{outcome.seconds / slowest:.1%}"></i>'
        return (
            f'{known}{_answers(comparison, outcome)}<td class="time">{duration(outcome.seconds)}{bar}</td>'
            f"<td>{_work(outcome.work)}</td>"
        )

    return _table(
        ("method", "bound", "answers", "time", "counted work"), ((o, cells(o)) for o in comparison.outcomes)
    )


def _answers(comparison: Comparison, outcome: Outcome) -> str:
    if outcome is comparison.finished[0]:
        return '<td class="muted">reference</td>'
    if wrong := comparison.differences(outcome):
        return f'<td class="bad">✗ {len(wrong):,} wrong</td>'
    return '<td class="good">✓ same</td>'


def _work(work: Work) -> str:
    if work.searches:
        return f"{_amount(work.searches, 'search', 'searches')}, {_amount(work.arcs, 'edge')} scanned"
    largest = f", up to {'×'.join(map(str, work.largest))}" if work.products else ""
    candidates = f", {_amount(work.candidates, 'candidate')}" if work.candidates else ""
    return f"{_amount(work.products, 'product')}{largest}<br>{_amount(work.sums, 'sum')}{candidates}"


def _levels(comparison: Comparison) -> str:
    outcomes = [outcome for outcome in comparison.finished if outcome.method in PAPERS]
    if not outcomes:
        return ""
    depth = 1 + max(max(outcome.work.levels) for outcome in outcomes)
    shown = range(min(depth, MOST_LEVELS))

    def cell(work: Work, column: int) -> str:
        sizes = [
            size for level, own in work.levels.items() if min(level, shown[-1]) == column for size in own
        ]
        return f"<td>{len(sizes):,} × {max(sizes):,}</td>" if sizes else "<td></td>"

    headings = [f"level {level}{'+' * (level == shown[-1] < depth - 1)}" for level in shown]
    rows = ((outcome, "".join(cell(outcome.work, column) for column in shown)) for outcome in outcomes)
    return _table(("graphs solved × their most nodes", *headings), rows, "levels")


def _table(headings: Iterable[str], rows: Iterable[tuple[Outcome, str]], kind: str = "methods") -> str:
    head = "".join(f'<th scope="col">{heading}</th>' for heading in headings)
    body = "".join(
        f'<tr><th scope="row">{LABELS[outcome.method]}</th>{cells}</tr>' for outcome, cells in rows
    )
    return f'<div class="{kind}"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'


def _amount(number: int, noun: str, plural: str = "") -> str:
    figure = f"{number:,}" if number < 10**7 else f"{number / 10**6:,.0f} million"
    return f"{figure} {noun if number == 1 else plural or noun + 's'}"
