"""The parameters of the paper's methods. A method ignores those that it has no use for."""

from dataclasses import dataclass
from numbers import Integral, Real

from replpaths.errors import InputError

SHORT_RULES = ("length", "edges")


class OptionError(InputError):
    """A parameter is out of range. Its name is kept apart, since the command line spells it another way."""

    def __init__(self, option: str, demand: str) -> None:
        super().__init__(option, demand)
        self.option, self.demand = option, demand

    def __str__(self) -> str:
        return f"{self.option} {self.demand}"


@dataclass(frozen=True)
class Options:
    z: int | None = None  # Z, the most edges of a short detour; None chooses it from n
    sample_rate: float | None = None  # the share of the nodes that is drawn into B; None is Lemma 1's
    verify: bool = True  # add to B until every answer is exact; False is the Monte Carlo algorithm
    seed: int | None = 0  # None draws afresh on each run
    epsilon: float = 0.5  # ε of Algorithm 3
    short: str = "length"  # what makes a path short: at most Z "edges", or a "length" within ±N·Z

    def __post_init__(self) -> None:
        if self.z is not None:
            check_whole("z", self.z, least=2)
        if self.sample_rate is not None:
            _check_share("sample_rate", self.sample_rate)
        if self.verify not in (True, False):
            raise OptionError("verify", f"must be True or False, not {self.verify!r}.")
        if self.seed is not None:
            check_whole("seed", self.seed, least=0)
        _check_share("epsilon", self.epsilon)
        if not isinstance(self.short, str) or self.short not in SHORT_RULES:
            raise OptionError("short", f'must be "length" or "edges", not {self.short!r}.')


def check_suitable(method: str, obstacle: str) -> None:
    if obstacle:
        raise InputError(f'The method "{method}" {obstacle}. The method "auto" takes any graph.')


def check_whole(name: str, value: object, least: int) -> None:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise OptionError(name, f"must be a whole number, {least} or more, not {value!r}.")


def _check_share(name: str, value: object) -> None:
    if isinstance(value, bool) or not isinstance(value, Real) or not 0 <= float(value) <= 1:
        raise OptionError(name, f"must be a number from 0 to 1, not {value!r}.")
