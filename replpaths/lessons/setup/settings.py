"""The parameters that a user can set for a lesson."""

from dataclasses import dataclass
from numbers import Real

from replpaths.errors import InputError
from replpaths.lessons.setup.adapt_graph import NEAREST
from replpaths.lessons.setup.alignment_words import read_words
from replpaths.solvers.options import Options, check_whole

# Smaller than the library's ranges, so that a lesson stays quick and its link stays short.
RANGES: dict[str, tuple[float, float]] = {
    "z": (2, 20),
    "sample_rate": (0.0, 1.0),
    "seed": (0, 999_999),
    "epsilon": (0.0, 1.0),
    "k": (1, 12),
}


OF_SAMPLING = "z", "short", "sample_rate", "verify", "seed"


@dataclass(frozen=True)
class Settings:
    """The defaults are far below the paper's constants, which would sample every node of a small graph."""

    z: int = 3
    sample_rate: float = 0.4
    verify: bool = True
    seed: int = 0
    epsilon: float = 0.65
    short: str = "edges"
    k: int = 4
    chosen: tuple[int, ...] | None = None  # the student's own B
    words: tuple[str, str] | None = None  # to align
    taken: str | None = None  # the change that is made to a graph that the lesson cannot take

    def __post_init__(self) -> None:
        for name, (least, most) in RANGES.items():
            if not isinstance(getattr(self, name), Real) or not least <= getattr(self, name) <= most:
                raise InputError(
                    f"In a lesson, {name} must be from {least:g} to {most:g}, not {getattr(self, name)!r}."
                )
        check_whole("k", self.k, least=1)
        if self.words is not None:
            object.__setattr__(self, "words", read_words(self.words))
        if self.taken not in (None, *NEAREST):
            raise InputError(f"taken must be {' or '.join(NEAREST)}, not {self.taken!r:.40}.")
        _ = self.options  # checks the rest

    @property
    def options(self) -> Options:
        return Options(self.z, self.sample_rate, self.verify, self.seed, self.epsilon, self.short)
