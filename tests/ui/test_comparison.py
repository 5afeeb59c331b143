import math

import networkx as nx
import pytest

from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.lessons.narration.running_times import BOUNDS, balanced
from replpaths.lessons.setup.examples import EXAMPLES, example
from replpaths.solvers import METHODS
from replpaths.solvers.options import Options
from replpaths.ui.compare.comparison import LABELS, ON_MATRICES, PAPERS, Comparison, Outcome, compare
from replpaths.ui.compare.table import results
from tests import brute

MISSING = Options(z=2, sample_rate=0, verify=False, epsilon=1)


def problem_of(G, s="s", t="t"):
    return make_problem(to_network(G), s, t)


def test_every_method_gives_the_true_lengths_and_counts_its_work():
    G, shares = example("three_levels"), []
    problem = problem_of(G)
    comparison = compare(problem, EXAMPLES["three_levels"].options, lambda share, _: shares.append(share))
    truth = brute.replacement_lengths(G, [problem.network.names[node] for node in problem.P])
    assert [list(outcome.lengths) for outcome in comparison.finished] == [truth] * 8
    assert comparison.agreement.startswith("The 8 methods")
    assert "needs an undirected graph" in results(comparison)
    assert shares[0] == 0 and 8 / 9 <= max(shares) <= 1

    work = {outcome.method: outcome.work for outcome in comparison.outcomes}
    assert (work["naive"].searches, work["sweep"].searches) == (len(truth), 1)
    assert all(work[method].products and work[method].candidates for method in PAPERS)
    split = len(G) + len(problem.P)
    assert (work["apsp"].levels, work["apsp"].largest) == ({0: [split]}, (split,) * 3)
    assert [len(sizes) for _, sizes in sorted(work["recursive"].levels.items())] == [1, 2, 4]
    products = sum(math.prod(shape) * times for shape, times in work["apsp"].shapes.items())
    assert work["apsp"].sums - products == work["apsp"].bridging > split**2


def test_a_graph_without_weights_or_directions_suits_every_method():
    G = nx.grid_2d_graph(3, 6)
    comparison = compare(problem_of(G, (0, 0), (0, 5)), Options(z=2, sample_rate=0.3))
    assert [outcome.lengths for outcome in comparison.outcomes] == [(7,) * 5] * len(METHODS.keys() - {"auto"})
    assert comparison.agreement.startswith("All the methods")
    assert comparison.outcomes[-1].work.searches == 2


def test_a_miss_is_shown_as_a_disagreement_and_names_stay_text():
    G = nx.relabel_nodes(example("five_kinds"), lambda name: f"<b>{name}")
    comparison = compare(problem_of(G, "<b>s", "<b>t"), MISSING)
    wrong = {outcome.method for outcome in comparison.finished if comparison.differences(outcome)}
    assert wrong == {"sampled", "recursive"}
    page = results(comparison)
    assert "too long" in page and page.count(" wrong<") == 2
    assert "<bdi>&lt;b&gt;" in page and "<bdi><b>" not in page


@pytest.mark.parametrize(("nodes", "excuse"), [(1_001, "too slow for a page"), (2_001, "up to 2,000 nodes")])
def test_the_matrix_methods_stand_back_on_a_large_graph(nodes, excuse):
    comparison = compare(problem_of(nx.cycle_graph(nodes), 0, 3), Options(sample_rate=0))
    assert [outcome.method for outcome in comparison.finished] == [
        "naive",
        "sweep",
        "roditty_zwick",
        "two_trees",
    ]
    assert results(comparison).count(excuse) == len(ON_MATRICES)


def test_a_method_is_stopped_when_patience_runs_out():
    comparison = compare(problem_of(nx.cycle_graph(6), 0, 2), Options(), patience=1e-9)
    assert results(comparison).count("We stopped it after") == len(LABELS)
    assert comparison.agreement.startswith("Too few")


@pytest.mark.parametrize(
    ("naive", "words"),
    [(1, "plain method was 4.0 times"), (80, "Recursion was 20 times"), (math.inf, "plain method did not")],
)
def test_the_race_follows_the_clock(naive, words):
    seconds = dict.fromkeys(LABELS, 9) | {"naive": naive, "recursive": 4}
    outcomes = tuple(Outcome(method, seconds=time) for method, time in seconds.items())
    assert words in Comparison(5, 2, outcomes, "").race


@pytest.mark.parametrize(
    ("key", "omega", "powers"),
    [
        ("weimann_yuster", 2.376, (1, 2.584)),
        ("weimann_yuster", 2, (1, 2.333)),
        ("apsp", 2, (0.5, 2.5)),
        ("buckets", 2.376, (0.5, 2.688)),
        ("recursive", 2.376, (1, 2.376)),
    ],
)
def test_the_general_bounds_give_the_papers_figures(key, omega, powers):
    assert BOUNDS[key].general(omega) == pytest.approx(powers, abs=1e-3)


def test_theorem_2_follows_from_theorem_1():
    assert balanced(2.376, BOUNDS["apsp"].quoted) == pytest.approx(BOUNDS["sampled"].quoted, abs=1e-3)
    assert {key for key, bound in BOUNDS.items() if bound.rectangular} == {"apsp", "sampled"}


def test_the_bounds_turn_cubic_where_the_paper_says():
    assert BOUNDS["weimann_yuster"].against_weight()[-1] == pytest.approx((0.416, 3))
    for method in PAPERS:
        assert BOUNDS[method].against_weight()[-1] == pytest.approx((0.623, 3), abs=2e-3)
        assert BOUNDS[method].against_omega()[-1] == pytest.approx((3, 3))
