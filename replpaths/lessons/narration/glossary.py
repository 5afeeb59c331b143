"""The symbols that the lessons use."""

SHORT = {
    "edges": "A path is short if it has at most Z edges of the graph in hand, and long otherwise.",
    "length": "A path is short if its length is within ±N·Z, and long otherwise.",
}


def glossary(short: str = "edges") -> tuple[tuple[str, str], ...]:
    """`short` is the rule in force."""
    return (
        ("s, t", "The source and the target."),
        ("P", "The shortest path from s to t, drawn on a line. P′ is a part of it."),
        ("n, M", "The number of nodes, and the largest weight, sign aside."),
        ("detour", "A path from a node of P to a later one, with no edge of P and no node of P in between."),
        ("prefix, suffix", "The parts of a route along P, before and after its detour."),
        ("G′", "The graph without the edges of P, and with each node of P split into in and out."),
        ("piece, G(P′)", "Consecutive edges of P, and the graph that Algorithm 2 makes for them (Figure 2)."),
        ("L", "The list of candidates: routes from s to t, each with edges of P that it is known to avoid."),
        ("short, long", SHORT[short]),
        (
            "Z",
            "Sets what is short, the number of buckets and the size of a chunk; in the paper, the sample "
            "too.",
        ),
        ("N", "The bound on one call's weights: M at the top, and Z times as much at each level."),
        ("B", "Nodes that are meant to cut long paths into short ones: a random sample, or a bridging set."),
        ("stretch", "Nodes in a row on a detour."),
        ("shortcut", "One edge that stands for the best short path between its ends."),
        ("bucket", "Consecutive nodes of P that are handled together."),
        (
            "chunk, uᵢ",
            "Up to Z nodes of P beside the bucket, and the one node that they fold into (Figure 3).",
        ),
        (
            "kinds",
            "Where a candidate is found: short, base (a smallest call), or left, right, across or inside a "
            "bucket.",
        ),
        ("W, D", "The matrix of edge weights, and that of the best lengths known so far."),
        ("A ⋆ B", "The distance product: entry (i, j) is the least A[i, k] + B[k, j]."),
        ("ε", "Algorithm 3's dial: it takes Z = n^(1−ε)."),
        (
            "family",
            "Simple paths with one fixed prefix that avoid banned edges and branch off one listed path.",
        ),
        ("price", "The most that an edge's owner can bid and still be chosen: replacement − P + the edge."),
        (
            "ω, Õ",
            "Two n × n matrices multiply in n^ω steps (ω < 2.38 in theory, 3 here). Õ leaves out logarithmic "
            "factors.",
        ),
    )
