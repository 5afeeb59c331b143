"""The lesson on cost: its counts are the run's, and its formulas give the paper's figures."""

import math
import re
from collections import Counter

import pytest

from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, build, posed
from replpaths.lessons.narration import balance
from replpaths.lessons.narration.running_times import BOUNDS
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.cost import model
from replpaths.lessons.trace.calls import top_call
from replpaths.lessons.trace.recording import Recording
from replpaths.solvers import recursive
from tests import brute
from tests.lessons.building import every_frame, on_example


def frame_of(lesson, name):
    return next(frame for frame in every_frame(lesson) if frame.key.endswith(name))


@pytest.mark.parametrize("seed", range(8))
def test_the_first_bars_are_the_runs_own(seed, monkeypatch):
    graph = brute.shifted(brute.long_detours(seed, path_edges=1 + 2 * seed), seed)
    settings = Settings(z=2 + seed % 2, verify=seed % 3 > 0, short=("edges", "length")[seed % 4 // 2])
    lesson = build(TOPICS["cost"], graph, "s", "t", settings)

    open_calls, calls, sums, solve_call = [], [], Counter(), recursive.recursive

    def watched(run, G):
        open_calls.append(G.level)
        calls.append(G)
        solve_call(run, G)
        open_calls.pop()

    def note(step, shape=(), **_):
        if step == "product":
            sums[open_calls[-1]] += shape[0] * shape[1] * shape[2]

    monkeypatch.setattr(recursive, "recursive", watched)
    recursive.solve(posed(to_network(graph), "s", "t"), settings.options, note)
    levels = [[G for G in calls if G.level == i] for i in range(max(G.level for G in calls) + 1)]

    def shown(name):
        return [
            int(row.text.split()[-1].replace(",", "")) for row in frame_of(lesson, f".{name}").figure.rows
        ]

    assert shown("work") == [sums[i] for i in range(len(levels))]
    assert shown("calls") == [len(level) for level in levels]
    assert shown("edges") == [calls[0].N * settings.z**i for i in range(len(levels))]
    assert shown("entries") == [calls[0].N * settings.z ** (i + 1) for i in range(len(levels))]
    assert shown("nodes") == [max(len(G.W) - G.T for G in level) for level in levels]
    if len(levels) > 1:
        frame = frame_of(lesson, ".searches-note")
        rows = frame.tables[0].rows
        search, call = ([int(rows[i][k].text.replace(",", "")) for i in (1, 0, 2)] for k in (1, 2))
        assert call[:2] == [shown("entries")[1], len(calls[1].W) - calls[1].T]
        assert (
            search[1] - call[1] == len(frame.view.folds) == math.ceil((calls[0].T - calls[1].T) / settings.z)
        )
        assert search[0] >= max(abs(int(edge.label.replace("−", "-"))) for edge in frame.view.edges)
        for largest, nodes, cost in search, call:
            assert cost == pytest.approx(largest * nodes**2.376, rel=0.05)
    costs = [a * b * c**2.376 for a, b, c in zip(*map(shown, ("calls", "entries", "nodes")), strict=True)]
    product = frame_of(lesson, ".product")
    written = [int(row.text.split("≈")[1].replace(",", "")) for row in product.figure.rows]
    assert written == pytest.approx(costs, rel=0.05)
    assert ("costs more than the top one" in product.caption) == (costs[-1] > costs[0])


def test_the_examples_on_large_graphs_follow_lemma_1():
    lesson = on_example("cost")
    sizes = [row.size for row in frame_of(lesson, ".share").figure.rows]
    assert sizes == pytest.approx([1e6 * (4 * math.log(1e6) / 220) ** i for i in range(3)], rel=0.01)
    assert "Z = 220" in frame_of(lesson, ".share").caption
    small, its_z, large, that_z = (10**row.size for row in frame_of(lesson, ".enormous").figure.rows)
    assert its_z > small and that_z**3 < large  # no room for a second level, and room for a fourth
    for n, Z in (small, its_z), (large, that_z):
        assert Z * Z * (4 * math.log(n) / Z) ** 2.376 == pytest.approx(1)


def test_the_steps_of_the_two_methods_at_three_sizes():
    lesson = on_example("cost")
    plain, recursion = frame_of(lesson, ".assumptions").figure.rows
    assert recursion.size / plain.size == pytest.approx(
        2 * (4 * math.log(1e16)) ** (2.376 / 0.376) * 1e16**-0.624, rel=0.1
    )
    for cells in frame_of(lesson, ".race").tables[0].rows:
        n, *others = (10.0 ** int(cell.text.removeprefix("10^")) for cell in cells)
        Z = min(n, 2 * (4 * math.log(n)) ** (2.376 / 0.376))
        assert list(map(math.log10, others)) == pytest.approx(
            list(map(math.log10, (n**3, Z * n**2.376))), abs=0.5
        )


def test_it_has_a_lectures_shape():
    frames = on_example("cost").frames
    sentences = [sentence for frame in frames for sentence in re.split(r"(?<=[.?]) ", frame.caption)]
    assert 12 <= len(frames) <= 25
    assert len(set(sentences)) == len(sentences)
    assert all(frame.paper and not re.search(r"~|\.step$", frame.key) for frame in frames)
    questions = [frame.question for frame in frames if frame.question]
    assert [question.kind for question in questions] == ["reason"]
    assert not any(question.frame.figure.readings for question in questions)  # they would give it away


@pytest.mark.parametrize("omega", [2.2, 2.376, 3])
def test_the_bars_are_flat_at_half_the_papers_z(omega):
    given = {"n": 1e60, "M": 7, "omega": omega}
    Z = model.PAPER_Z.at(**given)
    assert pytest.approx(2 * (4 * math.log(1e60)) ** (omega / (omega - 2))) == Z
    assert model.RATIO.at(Z=Z / 2, **given) == pytest.approx(1)
    assert model.RATIO.at(Z=Z, **given) == pytest.approx(2 ** (2 - omega))


@pytest.mark.parametrize("mu", [0, 0.3, 0.6])
@pytest.mark.parametrize(
    ("costs", "method"), [(balance.piece_costs, "buckets"), (balance.epsilon_costs, "sampled")]
)
def test_the_lines_cross_at_the_papers_bound(costs, method, mu):
    of_M, of_n = BOUNDS[method].quoted
    both = [cost.at(mu=mu, omega=2.376) for cost in costs(balance.crossing(costs))]
    assert both == pytest.approx([of_M * mu + of_n] * 2, abs=1e-3)


@pytest.mark.parametrize(("name", "lemma_factor"), [("break-even", 4), ("break-even-note", 1)])
def test_the_break_even_names_the_last_size_that_loses(name, lemma_factor):
    def cost(n):
        return 2 * (lemma_factor * math.log(n)) ** (2.376 / 0.376) * n**2.376

    losing = 10.0 ** int(re.search(r"10\^(\d+)", frame_of(on_example("cost"), name).caption)[1])
    assert [cost(n) > n**3 for n in (losing, 10 * losing)] == [True, False]


@pytest.mark.parametrize("Z", [2, 3, 4])
def test_a_search_meets_edges_at_most_twice_as_heavy_as_the_next_levels_limit(Z):
    heaviest = 0
    for seed in range(6):
        run, graph = Recording(), brute.long_detours(seed, path_edges=12)
        recursive.solve(posed(to_network(graph), "s", "t"), Settings(z=Z).options, run)
        top = top_call(run)
        weights = (w for bucket in top.buckets for w in bucket.G_i.W.flat if math.isfinite(w))
        heaviest = max(heaviest, *(abs(w) / top.G.N for w in weights))
    assert 1 < heaviest < 2 * Z
