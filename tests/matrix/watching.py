"""What the tests of the paper's theorems and methods share: a run's notes, and plain distances."""

import numpy as np

from replpaths.graph.network import to_network
from replpaths.graph.problem import make_problem
from replpaths.solvers import METHODS
from replpaths.solvers.options import Options


class Log(list):
    """A note that keeps every (step, values)."""

    def __call__(self, step, /, **values):
        self.append((step, values))

    def all(self, step):
        return [values for name, values in self if name == step]

    def values(self, step, name):
        return [values[name] for values in self.all(step)]


def watch(G, method, **options):
    """The problem from "s" to "t", the method's answers, and its notes."""
    problem, log = make_problem(to_network(G), "s", "t"), Log()
    return problem, METHODS[method](problem, Options(**options), log), log


def lengths(answers):
    return [answer and answer.length for answer in answers]


def path_of(problem):
    return [problem.network.names[node] for node in problem.P]


def floyd_warshall(W):
    D = W.copy()
    np.fill_diagonal(D, 0)
    for k in range(len(D)):
        D = np.minimum(D, D[:, [k]] + D[[k]])
    return D
