"""The best route so far round each edge of P, counted in edges."""

from dataclasses import replace
from typing import Any

import numpy as np

from replpaths.lessons.topics.related.unweighted import TEXT
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.frames import Cell, Explain
from replpaths.solvers.split import arcs_off_path


class Best:
    def __init__(self, board: Board) -> None:
        self.board, self.problem = board, board.problem
        self.detours: dict[int, list[int]] = {}
        self.routes: dict[int, list[int]] = {}
        self._cells = [Cell("∞", "muted")] * len(self.problem.P_arcs)
        self._lightest = self.problem.network.arc_finder(arcs_off_path(self.problem))

    def arcs(self, nodes: list[int]) -> list[int]:
        """Of a walk off P."""
        return self._lightest(np.array(nodes[:-1]), np.array(nodes[1:])).tolist()

    def take(self, *searches: dict[str, Any]) -> list[int]:
        """Put what these improved under the path, and return those edges."""
        say, P_arcs = self.board.say, self.problem.P_arcs
        improved = {p: noted["offers"] for noted in searches for p in noted["improved"].tolist()}
        for p, offers in improved.items():
            self.detours[p] = self.arcs(offers.detour(self.problem.P, p))
            route = self.routes[p] = P_arcs[: offers.leave[p]] + self.detours[p] + P_arcs[offers.rejoin[p] :]
            text = TEXT.label("about-best", edge=say.edge(p), edges=len(route))
            self._cells[p] = Cell(str(len(route)), "", Explain(text, tuple(route)))
        cells = (replace(cell, tone="new") if p in improved else cell for p, cell in enumerate(self._cells))
        self.board.under(TEXT.label("best"), cells)
        return sorted(improved)
