"""“In the paper”: where each step stands in Faster Replacement Paths, and its statement in our words."""

from replpaths.lessons.trace.frames import Citation

PROBLEM = Citation(
    "§1, the problem",
    "Given a directed graph with whole weights from −M to M and a shortest path P from s to t, find for "
    "every edge of P a shortest path from s to t that avoids it.",
)
ONE_DETOUR = Citation(
    "§2, first paragraph",
    "The distance from s to t without the edge (vᵢ, vᵢ₊₁) is the least, over j ≤ i < k, of P up to vⱼ, "
    "plus the best detour from vⱼ to vₖ, plus P from vₖ on.",
)
SPLIT = Citation(
    "§2, Figure 1; §4, Algorithm 1, line 4",
    "G′ lacks the edges of P, and has two copies of each node of P. The distance from vⱼ out to vₖ in is the "
    "best detour. An edge between two nodes of P also runs from out to in, which §2 leaves unsaid.",
)
THEOREM_1 = Citation(
    "§2, Theorems 1 and 4",
    "Zwick's algorithm finds all distances in Õ(M^0.681·n^2.575) time. One run on G′ solves the problem "
    "within that bound, with no random choice.",
)
CANDIDATE = Citation(
    "§2, second paragraph",
    "With the lengths along P known, each detour gives the length of a whole route in constant time. There "
    "are O(n²) of them.",
)
COLLECT = Citation(
    "§4, Algorithm 1, lines 6 to 16",
    "Sort L. Each candidate (vⱼ, vₖ, d) in turn answers the open edges p with j ≤ p < k, which a search tree "
    "finds: O(n²·log n) in all. Line 11 misprints that range.",
)
ALGORITHM_2 = Citation(
    "§2, Algorithm 2 and Figure 2",
    "Cut P into pieces of about √M·n^((ω−1)/2) edges, and ask one Yuster–Zwick matrix about each piece's "
    "graph. That takes Õ(√M·n^((3+ω)/2)) time.",
)
PRODUCT = Citation(
    "§1, Preliminaries", "The distance product A ⋆ B has, at (i, j), the least A[i, k] + B[k, j] over all k."
)
THEOREM_5 = Citation(
    "§2, Theorem 5",
    "In Õ(M·n^ω) time one can find a matrix D such that D ⋆ D holds every distance. One distance then takes "
    "O(n) steps. The paper cites this from Yuster and Zwick.",
)
THEOREM_6 = Citation(
    "§3, Theorem 6",
    "A distance product of n × n matrices with entries from −N to N takes Õ(N·n^ω) time, so its cost grows "
    "with the entries. The paper cites this from Alon, Galil and Margalit.",
)
SHORT = Citation(
    "§3; §4, Procedure 2, lines 12 to 19",
    "§3 tells short from long by the number of edges. Procedure 2 keeps every length up to N·Z instead, "
    "which takes in those paths. Either way the products cost Õ(N·Z·n^ω), and short detours go straight "
    "into L.",
)
SAMPLE = Citation(
    "§3, Lemma 1; §4, Procedure 2, line 13",
    "B is a random share of about ln n / Z of the nodes off the path. With high probability it cuts the best "
    "long detours into short pieces.",
)
CHECK = Citation(
    "Not in the paper",
    "The paper's algorithm never learns whether its sample missed, and so is right with high probability "
    "only. Our check needs the true distances, and so gives up the time bound.",
)
LEMMA_1 = Citation(
    "§3, Lemma 1",
    "Fix up to n³ paths of Z nodes each. Then (C + 3)·(n/Z)·ln n random nodes meet them all, except with "
    "probability n^(−C). The paper writes Z as n^(1−ε); we take C = 1.",
)
KEEP = Citation(
    "§3, on pasting; §4, Procedure 3, line 4",
    "Keep the path and B, joined by the lengths of short paths. Unless the sample missed, each best long "
    "detour keeps its length, and no weight is beyond N·Z.",
)
BUCKETS = Citation(
    "§4, Procedure 3, lines 3 and 5",
    "The path is cut into Z buckets of consecutive nodes, handled one by one.",
)
SIDES = Citation(
    "§2, Algorithm 2; §4, the graph G(Pᵢ)",
    "Remove the in-copies to the left of the bucket and the out-copies to its right. For each edge at the "
    "bucket, some best route is still there.",
)
FIGURE_3 = Citation(
    "§3, Figure 3; §4, Procedure 3, line 7",
    "A chunk on the right becomes one node u for its last node. The edge from b to u weighs the least, "
    "over the chunk's nodes p, of w(b, p) + P from p to u. The u are chained as on P. The left side is the "
    "mirror image.",
)
SIDE_CANDIDATES = Citation(
    "§4, Procedure 3, lines 8 to 17",
    "Distances from the first node of the path, and to its last, give three kinds of candidate. Line 16 "
    "misprints dᵥ, and we let a candidate cover the edge between two buckets too.",
)
ALGORITHM_3 = Citation(
    "§3, Algorithm 3 and Theorem 2",
    "Short paths cost M·n^(3.376−ε), and all distances in every bucket's graph M^0.681·n^(1.681+0.894ε). The "
    "best ε gives O(M^0.832·n^2.481).",
)
CALL = Citation(
    "§4, Definition 4.1; Procedure 3, lines 18 and 19",
    "Without its sides, a bucket's graph poses the same problem: the best detour round each edge of a "
    "subpath. It is solved by a call with the weight bound N·Z.",
)
BASE = Citation(
    "§4, Procedure 2, lines 3 to 10",
    "A small call finds the distances between all nodes of its path. The paper tests the size of the "
    "graph, and we that of the path. The return in line 8 belongs after the loop.",
)
THEOREM_3 = Citation(
    "§4, Theorem 3",
    "Level i has Zⁱ calls, on Õ(n/Zⁱ) nodes with weights up to M·Zⁱ. In all that takes Õ(M·n^ω) time if ω "
    "> 2, and O(M·n^(2+ε)) for any ε > 0 if ω = 2.",
)
LEVEL = Citation(
    "§4, proof of Theorem 3",
    "Level i has about Z^i calls, each on n·(log n / Z)^i nodes with weights up to M·Z^i. Line 15 of "
    "Procedure 2 multiplies matrices whose entries are up to Z times that.",
)
LEVEL_SUM = Citation(
    "§4, the last sum",
    "For ω > 2, Z = 2·(log n)^(ω/(ω−2)) makes the sum Õ(Z·M·n^ω); for ω = 2, take Z = n^ε. The sum's first "
    "term divides by Z^(i(ω−1)), which is right for one call; a whole level has Z^(i(ω−2)).",
)
HEADLINE = Citation(
    "Abstract; §1, after Corollary 1",
    "For small whole weights, replacement paths in directed graphs may be easier than all pairs, for which "
    "Zwick's algorithm would take n^2.5 time even if ω = 2.",
)
NO_CONSTANTS = Citation(
    "§4, Theorem 3; the estimate is ours",
    "The paper bounds how the time grows with n. It gives no constants, and names no size at which its "
    "algorithm overtakes another.",
)
THIS_CODE = Citation(
    "§4, Theorem 3, against this code",
    "The bound needs a product with ω < 3 to beat n³, and Z of at least 2·(log n)^(ω/(ω−2)). This code's "
    "product is cubic, and its default Z is smaller than that.",
)
COROLLARY_1 = Citation(
    "§1, Corollary 1",
    "The k shortest simple paths take O(k) runs of replacement paths, by a reduction of Roditty and Zwick, "
    "and so Õ(k·M·n^ω) time.",
)
PRICES = Citation(
    "§1, first paragraph",
    "The paper names Vickrey prices of edges with selfish owners as one use of replacement paths.",
)
UNDIRECTED = Citation(
    "§1, second paragraph",
    "Undirected graphs are easy: Malik, Mittal and Gupta need Õ(m) time for m edges. The paper only cites "
    "this, and our version was not compared with their text.",
)
UNWEIGHTED = Citation(
    "§1, third paragraph",
    "For directed graphs without weights, Roditty and Zwick have a randomized algorithm that takes Õ(m√n) "
    "time. The paper only cites this, and our version was not compared with their text.",
)
REVERSED = Citation(
    "After the paper; it uses §2, Theorem 5",
    "Chechik and Nechushtan (2020) reach Õ(M·n^ω) with one distance query for each edge. Our version has the "
    "properties that their abstract states, and may differ from their construction.",
)
HARDNESS = Citation(
    "§1, second paragraph",
    "With arbitrary weights, replacement paths have a truly subcubic algorithm if and only if all-pairs "
    "shortest paths do. The paper cites this from Vassilevska Williams and Williams.",
)
ALIGNMENT = Citation(
    "§1, first paragraph",
    "The paper names biological sequence alignment as a use: replacement paths tell which pieces of an "
    "alignment matter most.",
)
EARLIER = Citation(
    "§1, Introduction",
    "The introduction gives these bounds. That of Chechik and Nechushtan is later, and from their abstract.",
)
