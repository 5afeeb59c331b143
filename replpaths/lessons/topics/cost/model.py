"""The paper's costs as formulas, with every constant taken as 1, and the sliders for their variables."""

from replpaths.lessons.narration.running_times import BOUNDS
from replpaths.lessons.trace.charts import Dial
from replpaths.lessons.trace.formula import Formula, Term, below, ceil, least, ln
from replpaths.solvers.buckets import OMEGA

n, M, omega, Z = map(Formula, ("n", "M", "omega", "Z"))
mu, x = Formula("mu"), Formula("x")  # M = n^μ; x is Algorithm 3's ε, or Algorithm 2's Z = n^x

LOG = 4 * ln(n)  # Lemma 1's factor, which the paper's sum writes as log n
KEPT = least(1, LOG / Z)  # the share of its nodes that a call hands down
LEVELS = ceil(ln(n) / ln(Z) - 1e-9)  # rounding must not add a level where n is a power of Z
FLAT_Z = LOG ** (omega / (omega - 2))
PAPER_Z = 2 * FLAT_Z


def calls(i: int) -> Formula:
    return Z**i


def entry_size(i: int) -> Formula:
    return M * Z ** (i + 1)


def nodes(i: int) -> Formula:
    return n * KEPT**i


def factors(i: int) -> tuple[Formula, ...]:
    return calls(i), entry_size(i), nodes(i) ** omega


def cost(i: int) -> Formula:
    how_many, entries, product = factors(i)
    return how_many * entries * product


def exists(i: int) -> Formula:
    return below(i, LEVELS)


RATIO = cost(1) / cost(0)  # the same from each level to the next


# The rest are exponents of n.


def piece_costs(x: Term) -> tuple[Formula, Term]:
    """Algorithm 2: n/Z matrices, and for each of them Z² queries of n steps."""
    pieces = 1 - x
    return pieces + mu + omega, pieces + 2 * x + 1


def epsilon_costs(epsilon: Term) -> tuple[Formula, Term]:
    """Algorithm 3: the short paths, and Zwick's algorithm on n^ε nodes for each of n^(1−ε) buckets."""
    of_weights, of_nodes = BOUNDS["apsp"].quoted
    buckets, weights = 1 - epsilon, mu + 1 - epsilon
    return weights + OMEGA, buckets + of_weights * weights + of_nodes * epsilon


TOP_CALL = omega + ln(least(PAPER_Z, n) * M) / ln(n)  # Z·M·n^ω, for the paper's Z


def tens(first: int, last: int) -> tuple[float, ...]:
    return tuple(float(f"1e{power}") for power in range(first, last + 1))


def hundredths(first: int, last: int, step: int = 1) -> tuple[float, ...]:
    return tuple(i / 100 for i in range(first, last + 1, step))


def two_digits(value: float) -> float:
    return float(round(float(f"{value:.2g}")))


N_DIAL = Dial("n", "n = ", tens(2, 60))
M_DIAL = Dial("M", "M = ", tens(0, 6))
OMEGA_DIAL = Dial("omega", "ω = ", hundredths(200, 300, 2)).at(OMEGA)
Z_DIAL = Dial("Z", "Z = ", tuple(two_digits(10 ** (i / 10)) for i in range(3, 201)))
MU_DIAL = Dial("mu", "M = n^", hundredths(0, 60, 2))
