"""Nodes' names as text that is short, and still tells them apart."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import count


def shortened(names: Sequence[object], most: float) -> list[str]:
    """Each in `most` characters, or in as few more as it takes to keep all of them distinct."""
    texts = _distinct(names)
    alike = defaultdict(list)
    for text in texts:
        if len(text) > most:
            alike[text[: int(most) - 1]].append(text)
    short: dict[str, str] = {}
    taken = set(texts)
    for group in alike.values():
        cuts = next(
            cuts for cuts in _cuts(group, int(most)) if len(set(cuts) - taken.difference(group)) == len(group)
        )
        short.update(zip(group, cuts, strict=True))
        taken.update(cuts)
    return [short.get(text, text) for text in texts]


def _distinct(names: Sequence[object]) -> list[str]:
    """On one line. Names that read the same, as 1 and "1" do, are numbered."""
    texts = [" ".join(str(name).replace("\u2068", "").replace("\u2069", "").split()) or "␣" for name in names]
    times, taken = Counter(texts), set(texts)
    for i, text in enumerate(texts):
        if times[text] > 1:
            texts[i] = next(new for k in count(1) if (new := f"{text} ({k})") not in taken)
            taken.add(texts[i])
    return texts


def _cuts(group: list[str], most: int) -> Iterator[list[str]]:
    """Ways to cut names that start alike: at the end, in the middle, or round where they first differ."""
    same = next(
        (i for i, at in enumerate(zip(*group, strict=False)) if len(set(at)) > 1), min(map(len, group))
    )
    for size in count(most):
        head = max(1, (size - 1) // 2)
        for start, tail in [
            (size - 1, slice(0)),
            (head, slice(head + 1 - size, None)),
            (head, slice(same, same + size - head - 1)),
        ]:
            yield [
                text if len(text) <= size else f"{text[:start].rstrip()}…{text[tail].strip()}"
                for text in group
            ]
