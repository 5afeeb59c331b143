"""The symbols that the lessons use."""

GLOSSARY = (
    ("s, t", "The source and the target."),
    ("P", "The shortest path from s to t, drawn on a line. P′ is a part of it."),
    ("n, M", "The number of nodes, and the largest weight, sign aside."),
    ("detour", "A path between two nodes of P that touches P nowhere else."),
    ("prefix, suffix", "The parts of a route along P, before and after its detour."),
    ("G′", "The graph without the edges of P, and with each node of P split into in and out."),
    ("piece, G(P′)", "Consecutive edges of P, and the graph that Algorithm 2 makes for them (Figure 2)."),
    ("L", "The list of candidates: routes from s to t, each with the edges of P that it avoids."),
    ("Z", "The most edges of a short path, and of a piece; the number of buckets; the size of a chunk."),
    ("N", "The bound on one call's weights: M at the top, and Z times as much at each level."),
    ("B", "A set of nodes meant to lie on every long path: a random sample, or a bridging set."),
    ("shortcut", "One edge that stands for a short path, of length at most N·Z."),
    ("bucket", "Consecutive nodes of P that are handled together."),
    ("uᵢ", "The node that a chunk of P outside the bucket folds into (Figure 3)."),
    (
        "kinds",
        "Where a candidate is found: short, base (a smallest call), or left, right, across or inside a "
        "bucket.",
    ),
    ("W, D", "The matrix of edge weights, and that of the best lengths known so far."),
    ("A ⋆ B", "The distance product: entry (i, j) is the least A[i, k] + B[k, j]."),
    ("ε", "Algorithm 3's dial: paths of more than n^(1−ε) edges count as long."),
    ("family", "Simple paths with one fixed prefix that avoid banned edges and branch off one listed path."),
    ("price", "The most that an edge's owner can bid and still be chosen: replacement − P + the edge."),
    (
        "ω, Õ",
        "Two n × n matrices multiply in n^ω steps (ω < 2.38 in theory, 3 here). Õ leaves out logarithmic "
        "factors.",
    ),
)
