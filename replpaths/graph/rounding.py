"""Whether rounded weights are still good for a problem. That depends on which of them P is made of."""

import numpy as np

from replpaths.graph.exact_weights import too_large
from replpaths.graph.network import Ints, Network

# The error that a weight may have, as a share of its size. It grows with the graph, as the unit must.
ERROR_PER_NODE = 1e-10
LEAST_ERROR = 1e-9
ERROR_ON_PATH = 0.01  # for the odd tiny weight on P


def check_rounding(network: Network, arcs: Ints, P_arcs: list[int]) -> None:
    """Raise LimitError if an arc's error is large both for its own weight and for the light edges of P.

    Random floats always hold a few that are tiny, and lose most of their digits. That harms no answer
    unless the answers are made of such weights.
    """
    if network.unrounded is None or not P_arcs:
        return
    size = np.abs(network.unrounded)
    error = np.abs(network.unrounded - network.weight * float(network.unit))
    on_path = np.array(P_arcs)
    usual = next((sizes[sizes > 0] for sizes in (size[on_path], size[arcs]) if sizes.any()), [0])
    light = np.quantile(usual, 0.25, method="lower")
    allowed = max(LEAST_ERROR, ERROR_PER_NODE * network.n) * np.maximum(size[arcs], light)
    spoilt = [*on_path[error[on_path] > ERROR_ON_PATH * size[on_path]], *arcs[error[arcs] > allowed][:1]]
    if spoilt:
        heaviest, lost = int(size.argmax()), spoilt[0]
        other = f"the {network.unrounded[lost]:g} of {network.edge_name(lost)}"
        raise too_large(network.edge_name(heaviest), network.unrounded[heaviest], other)
