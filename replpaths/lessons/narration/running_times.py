"""The running times in the paper, as exponents of n, for dense graphs and with logarithms left out.

The largest weight is M = n^μ, so a bound M^a·n^b has the exponent a·μ + b.
"""

from collections.abc import Callable
from dataclasses import dataclass

from replpaths.solvers.buckets import OMEGA

CUBIC = 3.0
MOST_MU = 0.7  # a little past the last bound's crossing of n³

Powers = tuple[float, float]  # of M, and of n
Point = tuple[float, float]


def zwick(omega: float) -> Powers:
    """Theorem 4, with square products only."""
    return 1 / (4 - omega), 2 + 1 / (4 - omega)


def balanced(omega: float, apsp: Powers) -> Powers:
    """§3: the short pieces cost M·n^(1+ω−ε), and the best ε makes the APSP instances cost the same."""
    a, b = apsp
    return 1 - (1 - a) / (b - a), 1 + omega - (omega - a) / (b - a)


@dataclass(frozen=True)
class Bound:
    name: str
    quoted: Powers  # as the paper has it, for its own ω
    general: Callable[[float], Powers]  # for any ω
    earlier: bool = False
    unweighted: bool = False  # holds for M = 1 only

    @property
    def rectangular(self) -> bool:
        """Whether the paper's figure gains on the general form, as it does by rectangular products."""
        return self.quoted[1] < self.general(OMEGA)[1] - 0.001

    def against_omega(self, steps: int = 20) -> list[Point]:
        """For M = 1."""
        return [(2 + i / steps, self.general(2 + i / steps)[1]) for i in range(steps + 1)]

    def against_weight(self) -> list[Point]:
        """For the paper's ω, until the bound is no better than the naive method's."""
        a, b = self.quoted
        if self.unweighted:
            return [(0, b)]
        last = (CUBIC - b) / a if a else MOST_MU
        return [(0, b), (last, a * last + b)]


# By method, where this package has one. Gotthilf and Lewenstein's O(mn + n²·log log n) is cubic when dense.
BOUNDS = {
    "naive": Bound("Plain method", (0, CUBIC), lambda omega: (0, CUBIC), earlier=True),
    # The paper quotes 2.584, and 2.33 for ω = 2. Both lie on this line.
    "weimann_yuster": Bound("Weimann–Yuster", (1, 2.584), lambda omega: (1, 1 + 2 * omega / 3), earlier=True),
    "roditty_zwick": Bound("Roditty–Zwick", (0, 2.5), lambda omega: (0, 2.5), earlier=True, unweighted=True),
    "apsp": Bound("Algorithm 1", (0.681, 2.575), zwick),
    "buckets": Bound("Algorithm 2", (0.5, 2.688), lambda omega: (0.5, (3 + omega) / 2)),
    "sampled": Bound("Algorithm 3", (0.832, 2.481), lambda omega: balanced(omega, zwick(omega))),
    "recursive": Bound("Recursion", (1, OMEGA), lambda omega: (1, omega)),
}
