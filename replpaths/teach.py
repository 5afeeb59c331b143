"""A lesson from a program: to save as one HTML file, or to show in a notebook."""

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from replpaths.player.publish import Publication


def lesson(
    name: str,
    G: Any = None,
    s: Hashable = None,
    t: Hashable = None,
    *,
    weight: Any = "weight",
    z: int | None = None,
    short: str | None = None,
    sample_rate: float | None = None,
    verify: bool | None = None,
    seed: int | None = None,
    epsilon: float | None = None,
    k: int | None = None,
    words: tuple[str, str] | None = None,
) -> "Publication":
    """One lesson of the course, on your graph or on its own example.

    Parameters
    ----------
    name : the end of the lesson's address in the app, such as "hitting_set" or "recursion"; or "home"
    G : anything that `replacement_paths` takes, with up to 150 nodes and 1,500 edges
    s, t, z, short, sample_rate, verify, seed, epsilon, k
        Whichever is left out is chosen as in the app, so that the lesson's step matters.
    words : the two words, or DNA strings, that the lesson "alignment" aligns; up to 10 letters each
    weight : as in `replacement_paths`

    Returns
    -------
    An object with `result`, the result of the run that the lesson shows (None if it shows no such run), and
    `save(path)`, which writes one HTML file. In a notebook it shows as the player.

    Raises
    ------
    InputError, NoPathError, NegativeCycleError, LimitError

    Examples
    --------
    >>> lesson("splitting").result.path
    ['s', 'a', 'b', 'c', 't']
    """
    from replpaths.player.publish import prepare  # only now: solving needs no lessons

    given: dict[str, Any] = {"z": z, "short": short, "sample_rate": sample_rate, "verify": verify}
    given |= {"seed": seed, "epsilon": epsilon, "k": k, "words": words}
    changes = {key: value for key, value in given.items() if value is not None}
    return prepare(name, G, (s, t), changes, weight)
