"""The chain of calls under the top one, in which the followed detour has fewer and fewer edges."""

from replpaths.lessons.narration.candidate_list import own_bar
from replpaths.lessons.narration.derived_graph import Shrunk, kept
from replpaths.lessons.narration.questions import choice_question, length_question
from replpaths.lessons.narration.sampling import Sampling
from replpaths.lessons.narration.views import Pair
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.topics.recursion import TEXT
from replpaths.lessons.topics.recursion.followed_detour import Followed
from replpaths.lessons.trace.board import Board
from replpaths.lessons.trace.calls import SolvedCall
from replpaths.lessons.trace.frames import Explain, Strip, View
from replpaths.solvers.instance import Instance


def show_deeper_calls(board: Board, followed: Followed, settings: Settings) -> None:
    say, (top, *below) = board.say, followed.calls
    board.strip = Strip()
    for call in below:
        G, graph = call.G, Shrunk(say, call.G)
        edges = followed.edges_in(graph)
        ends = {"first": say.on_P(G.first), "last": say.on_P(G.last)}
        picture, number = graph.lighting(edges), list(top.with_descendants()).index(call)
        if G.level == 1:
            board.show(TEXT("call", on_path=G.T), key="level-1", **picture)
            _heavier_edges(board, G, graph, settings.z)
            board.show(TEXT("tree"), call=number, **picture)
        else:
            words = TEXT("deeper-call", level=G.level, others=len(G.others), edges=len(edges), **ends)
            board.show(words, call=number, key=f"level-{G.level}", **picture)
        if call is not below[-1]:
            _sample_again(board, call, graph, followed, settings)
        else:
            _found(board, graph, followed, settings.z)


def _heavier_edges(board: Board, G: Instance, graph: Shrunk, Z: int) -> None:
    say, undrawn = board.say, set(graph.off_path).difference(*graph.drawn)

    def merit(edge: Pair) -> tuple[bool, int, float]:
        return edge in graph.drawn, sum(row not in undrawn for row in edge), abs(G.W[edge])

    best_first = sorted(graph.all_edges, key=merit, reverse=True)
    edge = next((e for e in best_first if len(G.stands_for(*e)) > 1), None)
    words = TEXT(
        "why-n-grows",
        weight=edge and say.number(G.W[edge]),
        edges=edge and len(G.stands_for(*edge)),
        old=say.number(G.N // Z),
        z=Z,
        new=say.number(G.N),
    )
    lit = graph.lighting([edge] if edge else [])
    board.show(words, question=choice_question(board, TEXT("ask-n-grows"), **lit), **lit)


def _sample_again(
    board: Board, call: SolvedCall, graph: Shrunk, followed: Followed, settings: Settings
) -> None:
    G, edges = call.G, followed.edges_in(graph)
    lit = graph.lighting(edges)
    board.view = lit["view"]
    words = TEXT("deeper-sample", level=G.level, edges=len(edges), sampled=len(call.B), others=len(G.others))
    sampling = Sampling(board, call.short, settings.z, settings.short)
    sampling.show(call.drawn, call.B, words, lit_edges=lit["lit_edges"], key=f"sample-{G.level}")
    small = kept(board.say, call.short, call.B)
    edges = followed.edges_in(small)
    words = TEXT("deeper-keep", edges=len(edges), sum=small.sum(edges))
    board.show(words, key=f"keep-{G.level}", **small.lighting(edges))


def _found(board: Board, graph: Shrunk, followed: Followed, Z: int) -> None:
    if not (followed.item and followed.ends):
        return
    say, (leave, rejoin) = board.say, followed.ends
    found_by, strip = followed.item.batch.found_by, own_bar(board, followed.item)
    terms = say.route_terms(leave, say.weight(followed.arcs), rejoin)
    total = say.sum(terms)
    line = found_by.kind if found_by.kind in ("short", "base") else "sides"
    words = TEXT("found", level=found_by.level, how=found_by.kind, z=Z, sum=total)
    lit = graph.lighting(followed.edges_in(graph))
    ends = say.between(leave, rejoin)
    before, _, after = map(say.number, terms)
    asked = board.frame(TEXT("ask-found", before=before, after=after, **ends), **lit)
    answer = Explain(TEXT.label("found-answer", sum=total))
    question = length_question(board, asked, answer, followed.item.length)
    board.show(words, strip=strip, line=line, question=question, **lit)
    board.show(TEXT("unfolded", edges=len(followed.arcs)), followed.arcs, view=View(), strip=strip, line=line)
