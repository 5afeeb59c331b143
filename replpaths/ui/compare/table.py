"""A comparison as HTML. Names from the graph occur in one sentence only, which is escaped."""

from collections.abc import Iterable
from html import escape

from replpaths.lessons.narration.running_times import BOUNDS, Bound
from replpaths.solvers.buckets import OMEGA
from replpaths.ui.compare.comparison import LABELS, PAPERS, Comparison, Outcome, Work

MOST_LEVELS = 6  # columns; deeper levels share the last one
UNPLOTTED = {"sweep": "n<sup>3</sup>", "reversed": f"Mn<sup>{OMEGA}</sup>", "two_trees": "n<sup>2</sup>"}


def results(comparison: Comparison) -> str:
    """The finding and the paper's methods first; the reader opens the rest."""
    agreement = escape(comparison.agreement).replace("\u2068", "<bdi>").replace("\u2069", "</bdi>")
    sign = (
        "✗" if any(map(comparison.differences, comparison.finished)) else "✓" * (len(comparison.finished) > 1)
    )
    first = [outcome for outcome in comparison.outcomes if outcome.method in ("naive", *PAPERS)]
    others = [outcome for outcome in comparison.outcomes if outcome not in first]
    return f"""<div class="rp compare">
        <h1 data-race>{comparison.race}</h1>
        <p>We ran every method on this graph, which has {comparison.nodes:,} nodes and
        {_amount(comparison.edges, "edge")} on its shortest path. The plain method searches the graph again
        for each of those edges. The paper's methods only gain on huge, dense graphs. They also need a fast
        matrix product, and this program uses the ordinary one.</p>
        {_methods(comparison, first)}
        <p data-agreement>{sign} {agreement}</p>
        <details><summary>Four methods that are not from the paper</summary>
        <p>The sweep is a single search that goes on from one edge to the next. It is usually fast, but its
        worst case is that of the plain method. The other three have their own lessons.</p>
        {_methods(comparison, others)}</details>
        <details><summary>The work that each method did</summary>
        {_counted_work(comparison)}{_levels(comparison)}</details></div>"""


def formula(bound: Bound) -> str:
    powers = zip("Mn", bound.quoted, strict=True)
    return "".join(letter + f"<sup>{power:g}</sup>" * (power != 1) for letter, power in powers if power)


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.1f} s"
    return f"{1000 * seconds:.{2 if seconds < 0.001 else 1 if seconds < 0.1 else 0}f} ms"


def _methods(comparison: Comparison, outcomes: list[Outcome]) -> str:
    slowest = max((outcome.seconds for outcome in comparison.finished), default=0)

    def cells(outcome: Outcome) -> str:
        bound = BOUNDS.get(outcome.method)
        known = f"<td>{formula(bound) if bound else UNPLOTTED.get(outcome.method, '')}</td>"
        if outcome.excuse:
            return f'{known}<td class="muted">{outcome.excuse}</td>'
        wrong = comparison.differences(outcome)
        mark = f' <span class="bad">✗ {_amount(len(wrong), "answer")} wrong</span>' if wrong else ""
        bar = f'<i style="width:{outcome.seconds / slowest:.1%}"></i>'
        return f'{known}<td class="time">{duration(outcome.seconds)}{mark}{bar}</td>'

    headings = "Method", "Steps in theory", "Time on this graph"
    return _table(headings, ((outcome, cells(outcome)) for outcome in outcomes))


def _counted_work(comparison: Comparison) -> str:
    rows = ((outcome, f"<td>{_work(outcome.work)}</td>") for outcome in comparison.finished)
    return _table(("Method", "What we counted"), rows)


def _work(work: Work) -> str:
    if work.searches:
        return f"{_amount(work.searches, 'search', 'searches')}, which looked at {_amount(work.arcs, 'edge')}"
    largest = f" The largest product was {' × '.join(map(str, work.largest))}." if work.products else ""
    candidates = f" It listed {_amount(work.candidates, 'candidate')}." if work.candidates else ""
    return (
        f"{_amount(work.products, 'distance product')} and {_amount(work.sums, 'sum')}.{largest}{candidates}"
    )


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

    headings = [f"Level {level}{'+' * (level == shown[-1] < depth - 1)}" for level in shown]
    rows = ((outcome, "".join(cell(outcome.work, column) for column in shown)) for outcome in outcomes)
    about = (
        "<p>Each entry below is the number of graphs that were solved, times the nodes in the largest.</p>"
    )
    return about + _table(("Method", *headings), rows, "levels")


def _table(headings: Iterable[str], rows: Iterable[tuple[Outcome, str]], kind: str = "methods") -> str:
    head = "".join(f'<th scope="col">{heading}</th>' for heading in headings)
    body = "".join(
        f'<tr><th scope="row">{LABELS[outcome.method]}</th>{cells}</tr>' for outcome, cells in rows
    )
    return f'<div class="{kind}"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'


def _amount(number: int, noun: str, plural: str = "") -> str:
    figure = f"{number:,}" if number < 10**7 else f"{number / 10**6:,.0f} million"
    return f"{figure} {noun if number == 1 else plural or noun + 's'}"
