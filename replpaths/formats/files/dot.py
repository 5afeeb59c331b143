"""Graphviz's DOT language. pydot is slow on large files, and leaves defaults and groups to its caller."""

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import NamedTuple

from replpaths.errors import InputError, LimitError
from replpaths.formats.draft import Draft, counted, quoted
from replpaths.formats.files.node_attributes import describe_node
from replpaths.formats.progress import EVERY, report
from replpaths.formats.size_limits import check_depth, check_size, chunks, could_pass_limit
from replpaths.limits import UNLISTED_EDGES

Attributes = dict[str, str]

COMMENTS = r"(?>(?:\s+|//[^\n]*|#[^\n]*|/\*.*?\*/)*)"
_TOKEN = re.compile(
    COMMENTS + r'(?:"(?P<quoted>(?>(?:[^"\\]++|\\.)*))"|(?P<sign>->|--|[{}\[\];,=:+<])'
    r"|(?P<word>-?[\d.]++(?:[eE][-+]?\d++)?(?!\w)|(?:[\w.]|[^\x00-\x7f\s])+)|(?P<stray>.)|\Z)",
    re.DOTALL,
)
_TEXTS = re.compile(r'"((?>(?:[^"\\]++|\\.)*))"|//[^\n]*|#[^\n]*|/\*.*?(?:\*/|\Z)', re.DOTALL)
# Attributes, ports and the names of graphs.
_ASIDES = re.compile(
    r"\[[^\]]*+\]?|(?<![\w.])[\w.]++\s*+=\s*+[\w.]*+|:\s*+[\w.]++|\b(?:sub|di)?graph\s++\w++"
)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
# Numbers that only steer the drawing.
_LAYOUT = re.compile(
    r"penwidth|(?:arrow|font|labelfont)size|minlen|label(?:angle|distance)|.*color|.*port|same.*"
)


class Token(NamedTuple):
    kind: str  # "name", "end", a keyword or a sign
    text: str
    line: int


class Edge(NamedTuple):
    tail: str
    head: str
    line: int
    attributes: Attributes


@dataclass
class Subgraph:
    """What a subgraph still has when it is opened again."""

    members: dict[str, None] = field(default_factory=dict)
    defaults: dict[str, Attributes] = field(default_factory=lambda: {"node": {}, "edge": {}, "graph": {}})


def parse(text: str) -> Draft:
    if could_pass_limit(text):
        _count_tokens(text)
    return Parser(text).graph()


def _count_tokens(text: str) -> None:
    """The parser would take a minute to reach a limit, so the arrows and names are counted in bulk first."""
    bare = _ASIDES.sub(" ", _TEXTS.sub(lambda match: re.sub(r"\W", "_", match[1] or "") + " ", text))
    check_size(bare.count("->") + bare.count("--"), "edges")
    names: set[str] = set()
    for chunk in chunks(bare, r"[\s;,]"):
        names.update(re.findall(r"[\w.]+", chunk))
        check_size(len(names) - len(names.intersection(_KEYWORDS)), "nodes")


def _tokens(text: str) -> Iterator[Token]:
    position, line = 0, 1
    while (match := _TOKEN.match(text, position)) and (kind := match.lastgroup):
        value, end = match[kind], match.end()
        if kind == "quoted":
            kind, value = "name", value.replace("\\\n", "").replace('\\"', '"')
        elif value == "<":
            end = _html_end(text, end)
            kind, value = "name", html.unescape(re.sub(r"<[^<>]*>", " ", text[match.end() : end - 1])).strip()
        elif kind == "word":
            kind = value.lower() if value.lower() in _KEYWORDS else "name"
        elif kind == "sign":
            kind = value
        line += text.count("\n", position, end)
        if end // EVERY > position // EVERY:
            report(share=end / len(text))
        position = end
        yield Token(kind, value, line)
    while True:
        yield Token("end", "the end of the file", line)


def _html_end(text: str, start: int) -> int:
    depth = 1
    for bracket in re.compile("[<>]").finditer(text, start):
        depth += 1 if bracket[0] == "<" else -1
        if not depth:
            return bracket.end()
    return len(text)


class Parser:
    """Recursive descent, with a method for each rule of the grammar."""

    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.next = next(self.tokens)
        self.nodes: dict[str, Attributes] = {}
        # By what makes an edge the same one when it is named again.
        self.edges: dict[object, Edge] = {}
        self.subgraphs: dict[str, Subgraph] = {}
        self.strict = self.directed = False
        self.repeats = self.unlisted = 0

    def accept(self, *kinds: str) -> Token | None:
        token = self.next
        if token.kind not in kinds:
            return None
        self.next = next(self.tokens)
        return token

    def expect(self, *kinds: str) -> Token:
        if token := self.accept(*kinds):
            return token
        wanted = " or ".join("a name" if kind == "name" else f'"{kind}"' for kind in kinds)
        found = self.next.text if self.next.kind == "end" else quoted(self.next.text)
        raise InputError(f"The DOT is broken on line {self.next.line}: expected {wanted}, found {found}.")

    def graph(self) -> Draft:
        self.strict = bool(self.accept("strict"))
        self.directed = self.expect("graph", "digraph").kind == "digraph"
        draft = Draft(unit="Line", directed=self.directed, mirrors_count=True)
        self.accept("name")
        self.block(Subgraph(), Subgraph().defaults, depth=1)
        self.accept(";")
        if self.next.kind != "end":
            draft.notices.append(f"Only the first graph is read; more follows on line {self.next.line}.")
        for node, attributes in self.nodes.items():
            label = re.sub(r"\\[nlr]", " ", attributes.get("label", "")).replace("\\N", node)
            describe_node(draft, node, {"label": label, "pos": attributes.get("pos")})
        if self.repeats:
            repeats = counted(self.repeats, "edge")
            draft.notices.append(f"Named again, by a key or in a strict graph, and kept once: {repeats}.")
        _add_edges(self.edges.values(), draft)
        return draft

    def block(self, subgraph: Subgraph, inherited: dict[str, Attributes], depth: int) -> None:
        """Read "{ ... }" into the subgraph."""
        check_depth(depth)
        self.expect("{")
        defaults = {kind: inherited[kind] | own for kind, own in subgraph.defaults.items()}
        while not self.accept("}"):
            if keyword := self.accept("node", "edge", "graph"):
                subgraph.defaults[keyword.kind] |= self.attributes()
                defaults[keyword.kind] = inherited[keyword.kind] | subgraph.defaults[keyword.kind]
            elif not self.accept(";", ","):
                subgraph.members.update(dict.fromkeys(self.statement(defaults, depth)))

    def statement(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        line, is_node = self.next.line, self.next.kind == "name"
        groups = [self.group(defaults, depth)]
        while self.accept("->", "--"):
            groups.append(self.group(defaults, depth))
        attributes = self.attributes()
        if len(groups) == 1 and is_node:
            for node in groups[0]:
                self.nodes[node] = self.nodes[node] | attributes
        for tails, heads in pairwise(groups):
            self.join(tails, heads, line, attributes, defaults["edge"] | attributes)
        return [node for group in groups for node in group]

    def join(self, tails: list[str], heads: list[str], line: int, own: Attributes, full: Attributes) -> None:
        """An edge that is named again takes the statement's `own` attributes, and no defaults."""
        check_size(len(self.edges) + len(tails) * len(heads), "edges")
        self.unlisted += max(0, len(tails) * len(heads) - len(tails) - len(heads))
        if self.unlisted > UNLISTED_EDGES:
            raise LimitError(f"Joined groups make more than {UNLISTED_EDGES:,} edges, which is the limit.")
        for u, v in product(tails, heads):
            pair = (u, v) if self.directed or u < v else (v, u)
            key = pair if self.strict else (pair, own["key"]) if "key" in own else len(self.edges)
            if old := self.edges.get(key):
                self.repeats += 1
                self.edges[key] = old._replace(line=line, attributes=old.attributes | own)
            else:
                self.edges[key] = Edge(u, v, line, full)

    def group(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        """One side of an arrow: a subgraph, or nodes with commas between them."""
        name = self.name() if self.accept("subgraph") and self.next.kind == "name" else None
        if name is not None or self.next.kind == "{":
            subgraph = Subgraph() if name is None else self.subgraphs.setdefault(name, Subgraph())
            if self.next.kind == "{":
                self.block(subgraph, defaults, depth + 1)
            return list(subgraph.members)
        names: list[str] = []
        while not names or (self.accept(",") and self.next.kind == "name"):
            name = self.name()
            if self.accept("="):  # an attribute of the graph
                self.name()
                break
            while self.accept(":"):  # a port
                self.name()
            name = name or '""'
            self.nodes.setdefault(name, defaults["node"])
            names.append(name)
        return names

    def name(self) -> str:
        parts = [self.expect("name").text]
        while self.accept("+"):
            parts.append(self.expect("name").text)
        return "".join(parts)

    def attributes(self) -> Attributes:
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.name()
                found[key] = self.name().strip() if self.accept("=") else "true"
                self.accept(",", ";")
        return found


def _add_edges(edges: Iterable[Edge], draft: Draft) -> None:
    """Edges are read as they are drawn, since that is what their author saw."""
    turned = hidden = 0
    for u, v, line, attributes in edges:
        if "invis" in attributes.get("style", ""):
            hidden += 1
            continue
        arrow = attributes.get("dir", "")
        directed = {"forward": True, "back": True, "both": False, "none": False}.get(arrow, draft.directed)
        turned += arrow == "back" or directed != draft.directed
        values = {key: value for key, value in attributes.items() if value and not _LAYOUT.fullmatch(key)}
        tail, head = (v, u) if arrow == "back" else (u, v)
        draft.add_edge(tail, head, values, line, directed)
    if turned:
        draft.notices.append(f'The direction is taken from "dir" for {counted(turned, "edge")}.')
    if hidden:
        draft.notices.append(f"Not read: {counted(hidden, 'invisible edge')}.")
