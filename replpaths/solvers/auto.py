"""The sweep for as long as it pays, and the naive method for the edges that are left.

The sweep usually looks at a small part of the graph, but it does so in Python, and in its worst case it
searches as often as the naive method's compiled loop does. So it gets a share of what that loop would cost,
and never more than the loop would cost for the edges that are left.
Work is counted, not timed, so the same graph always gives the same paths.
"""

from replpaths.graph.problem import Problem
from replpaths.notes import Note, silent
from replpaths.result import Answer
from replpaths.solvers import naive, sweep
from replpaths.solvers.options import Options

# The most that the sweep may waste, as a share of the naive method's cost.
SHARE = 0.1


def solve(problem: Problem, options: Options, note: Note = silent) -> list[Answer | None]:
    """Notes "change_course", with the number of the first `edge` left, if the sweep runs out of budget."""
    edges = len(problem.P_arcs)
    # Roughly what one compiled search and its path cost, in the sweep's units of work.
    one_search = 2000 + len(problem.nodes) / 3 + len(problem.arcs) / 50
    answers = sweep.solve_within(problem, SHARE * edges * one_search, one_search, note)
    if len(answers) < edges:
        note("change_course", edge=len(answers))
        answers += naive.solve(problem, options, note, first=len(answers))
    return answers
