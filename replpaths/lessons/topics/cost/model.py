"""The paper's costs as formulas, with no constant but Lemma 1's 4 and the 2 in Z, and their sliders."""

from replpaths.lessons.trace.charts import Dial, hundredths
from replpaths.lessons.trace.formula import Formula, ceil, least, ln
from replpaths.solvers.buckets import OMEGA

n, M, omega, Z = map(Formula, ("n", "M", "omega", "Z"))

LOG = 4 * ln(n)  # Lemma 1's factor, which the paper's sum writes as log n
KEPT = least(1, LOG / Z)  # the share of its nodes that a call hands down
LEVELS = ceil(ln(n) / ln(Z) - 1e-9)  # rounding must not add a level where n is a power of Z
FLAT_Z = LOG ** (omega / (omega - 2))
PAPER_Z = 2 * FLAT_Z
RATIO = Z * Z * KEPT**omega  # of a level's cost to the one above: its calls, entries and nodes


def top_call(lemma_factor: float = 4) -> Formula:
    """Z·M·n^ω with the paper's Z, as an exponent of n."""
    papers_z = 2 * (lemma_factor * ln(n)) ** (omega / (omega - 2))
    return omega + ln(least(papers_z, n) * M) / ln(n)


def tens(first: int, last: int) -> tuple[float, ...]:
    return tuple(float(f"1e{power}") for power in range(first, last + 1))


def two_digits(value: float) -> float:
    return float(round(float(f"{value:.2g}")))


N_DIAL = Dial("n", "n = ", tens(2, 60))
M_DIAL = Dial("M", "M = ", tens(0, 6))
OMEGA_DIAL = Dial("omega", "ω = ", hundredths(200, 300, 2)).at(OMEGA)
Z_DIAL = Dial("Z", "Z = ", tuple(two_digits(10 ** (i / 10)) for i in range(3, 201)))
