"""The Z-th power of the weights under the distance product: least lengths with at most Z edges."""

from replpaths.matrix.estimates import Estimates
from replpaths.matrix.product import Matrix, distance_product
from replpaths.notes import Note, silent


def power(W: Matrix, Z: int, note: Note = silent) -> Estimates:
    """Each entry's walk has at most Z edges too. It takes under 2·log₂ Z products."""
    found = Estimates(W)
    step = found.D  # its diagonal of zeros is standing still, so that "at most" holds
    Z = max(1, min(Z, len(W) - 1))
    for bit in f"{Z:b}"[1:]:
        if not found.lower(distance_product(found.D, found.D, note)):
            break  # more edges gain nothing
        if bit == "1":
            found.lower(distance_product(found.D, step, note), step)
    return found
