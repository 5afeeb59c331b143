"""Lemma 1's sample: what a miss costs, how `verify` mends it, and what the seed decides."""

from functools import partial

import numpy as np
import pytest

from replpaths.matrix.yuster_zwick import yuster_zwick
from replpaths.result import to_result
from replpaths.solvers import buckets, run, sampled
from replpaths.solvers.options import Options
from replpaths.solvers.sample import Check
from tests import brute
from tests.matrix.watching import Log, floyd_warshall, lengths, path_of, watch

SAMPLING = ["sampled", "recursive"]


def graph(seed):
    G = brute.long_detours(seed, path_edges=12, detours=7, longest=12)
    return brute.shifted(brute.with_twins(brute.with_zero_cycles(G, seed), seed, share=0.1), seed, spread=3)


def misses(G, problem, answers):
    """How many answers are too long. None may be too short, and every path must be real."""
    arcs, count = brute.arcs_of(G), 0
    best = brute.replacement_lengths(G, path_of(problem))
    for r, least in zip(to_result(problem, answers).replacements, best, strict=True):
        if r.length is not None:
            assert r.length >= least
            brute.check_path(brute.without(arcs, *r.edge), r.path, "s", "t", r.length)
        count += r.length != least
    return count


@pytest.mark.parametrize(("short", "rate"), [("length", 0.4), ("edges", 0.85)])
@pytest.mark.parametrize("method", SAMPLING)
def test_verify_mends_the_samples_that_miss(method, short, rate):
    unlucky = 0
    for seed in range(12):
        G, options = graph(seed), {"z": 2, "sample_rate": rate, "seed": seed, "short": short}
        problem, answers, unchecked = watch(G, method, verify=False, **options)
        missed = misses(G, problem, answers)
        problem, answers, checked = watch(G, method, **options)
        assert not misses(G, problem, answers)
        assert not unchecked.all("mend")
        assert checked.all("mend") or not missed
        unlucky += bool(missed)
    assert 0 < unlucky < 12


@pytest.mark.parametrize("method", ["buckets", *SAMPLING])
def test_verify_also_covers_the_sample_of_theorem_5(monkeypatch, method):
    for module in run, buckets:
        monkeypatch.setattr(module, "yuster_zwick", partial(yuster_zwick, constant=0.05))
    missed = {True: 0, False: 0}
    for seed in range(6):
        G = graph(seed)
        for verify in missed:
            problem, answers, _ = watch(G, method, z=3, sample_rate=0.5, seed=seed, verify=verify)
            missed[verify] += misses(G, problem, answers)
    assert missed[False] and not missed[True]


@pytest.mark.parametrize("seed", [0, 2, 3])
def test_each_added_node_lies_on_a_stretch_with_no_shortcut(seed):
    _, _, log = watch(graph(seed), "sampled", z=2, sample_rate=0.1, seed=seed)
    (short,), (drawn,), (kept,) = map(log.values, ["shortcuts", "sample", "keep"], ["short", "B", "B"])
    W, B = short.G.W, set(drawn)
    assert log.all("mend")
    for mend in log.all("mend"):
        detour, stretch = mend["miss"].detour, mend["miss"].stretch
        assert W[detour[:-1], detour[1:]].sum() == floyd_warshall(W)[detour[0], detour[-1]]
        assert short.S[stretch[0], stretch[-1]] > W[stretch[:-1], stretch[1:]].sum()
        assert mend["added"] in stretch[1:-1] and not B & set(stretch[1:-1])
        B.add(mend["added"])
    assert B == set(kept) < set(short.G.others)


def test_the_check_allows_only_nodes_of_the_sample_between_shortcuts():
    _, _, log = watch(graph(0), "sampled", z=2, sample_rate=0.5, verify=False)
    short, B = log.values("shortcuts", "short")[0], log.values("sample", "B")[0]
    expected = short.S
    for b in B:
        expected = np.minimum(expected, expected[:, [b]] + expected[[b]])
    check = Check(short)
    assert (expected < short.S).any()
    assert np.array_equal(check.kept(B), expected)
    assert np.array_equal(check.kept(B[3:], check.kept(B[:3])), expected)
    assert np.array_equal(check.kept([]), short.S)


@pytest.mark.parametrize("method", SAMPLING)
def test_the_seed_decides_the_run(method):
    def story(seed):
        _, answers, log = watch(graph(0), method, z=2, sample_rate=0.5, seed=seed)
        return [step for step, _ in log], [B.tolist() for B in log.values("sample", "B")], answers

    assert story(5) == story(5)
    assert story(5)[1] != story(6)[1]


@pytest.mark.parametrize("rate", [0, 0.3, 1])
def test_the_sample_is_that_share_of_the_nodes_off_the_path(rate):
    _, _, log = watch(graph(0), "sampled", z=2, sample_rate=rate, verify=False)
    others, B = log.values("split", "G")[0].others, log.values("sample", "B")[0]
    assert set(B) <= set(others)
    assert abs(len(set(B)) - rate * len(others)) <= 0.5


def test_a_chosen_sample_stands_in_for_the_draw():
    problem, exact, _ = watch(brute.case("five_kinds"), "naive")
    options = Options(z=3, verify=False)

    def solve(names):
        log = Log()
        answers = sampled.solve(problem, options, log, chosen=[problem.network.node(name) for name in names])
        ports = log.values("split", "G")[0].ports[log.values("sample", "B")[0]]
        assert {problem.network.names[port] for port in ports} == set(names)
        return lengths(answers)

    assert solve("dh") == lengths(exact)
    assert solve("d") == [*lengths(exact)[:-1], None]
