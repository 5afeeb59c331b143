"""Graphviz's DOT language. pydot is slow on large files, and leaves defaults and groups to its caller."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, check_depth, check_size, counted, quoted
from replpaths.formats.files.nodes import describe_node

Attributes = dict[str, str]

COMMENTS = r"(?:\s+|//[^\n]*|#[^\n]*|/\*.*?\*/)*+"
_TOKEN = re.compile(
    COMMENTS + r'(?:"(?P<quoted>(?:[^"\\]|\\.)*+)"|(?P<sign>->|--|[{}\[\];,=:+<])'
    r"|(?P<word>-?[\d.]++(?:[eE][-+]?\d++)?(?!\w)|(?:[\w.]|[^\x00-\x7f\s])+)|(?P<stray>.)|\Z)",
    re.DOTALL,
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


def parse_dot(text: str) -> Draft:
    check_size(max(text.count("->"), text.count("--") - text.count("---")), "edges")
    return Parser(text).graph()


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
        self.edges: list[tuple[str, str, int, Attributes]] = []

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
        strict = self.accept("strict")
        draft = Draft(unit="Line", directed=self.expect("graph", "digraph").kind == "digraph")
        self.accept("name")
        self.block({"node": {}, "edge": {}, "graph": {}}, depth=1)
        self.accept(";")
        if self.next.kind != "end":
            draft.notices.append(f"Only the first graph is read; more follows on line {self.next.line}.")
        for node, attributes in self.nodes.items():
            label = re.sub(r"\\[nlr]", " ", attributes.get("label", "")).replace("\\N", node)
            describe_node(draft, node, {"label": label, "pos": attributes.get("pos")})
        _add_edges(_merged(self.edges, draft) if strict else self.edges, draft)
        return draft

    def block(self, inherited: dict[str, Attributes], depth: int) -> list[str]:
        """Read "{ ... }" and return the nodes named in it."""
        check_depth(depth)
        self.expect("{")
        defaults = dict(inherited)
        members: dict[str, None] = {}
        while not self.accept("}"):
            if keyword := self.accept("node", "edge", "graph"):
                defaults[keyword.kind] = defaults[keyword.kind] | self.attributes()
            elif not self.accept(";", ","):
                members.update(dict.fromkeys(self.statement(defaults, depth)))
        return list(members)

    def statement(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        line, is_node = self.next.line, self.next.kind == "name"
        groups = [self.group(defaults, depth)]
        while self.accept("->", "--"):
            groups.append(self.group(defaults, depth))
        attributes = self.attributes()
        if len(groups) == 1 and is_node:
            for node in groups[0]:
                self.nodes[node] = self.nodes[node] | attributes
        attributes = defaults["edge"] | attributes
        for tails, heads in pairwise(groups):
            check_size(len(self.edges) + len(tails) * len(heads), "edges")
            self.edges += [(u, v, line, attributes) for u in tails for v in heads]
        return [node for group in groups for node in group]

    def group(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        """One side of an arrow: a subgraph, or nodes with commas between them."""
        if self.accept("subgraph"):
            self.accept("name")
        if self.next.kind == "{":
            return self.block(defaults, depth + 1)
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


def _merged(
    edges: list[tuple[str, str, int, Attributes]], draft: Draft
) -> list[tuple[str, str, int, Attributes]]:
    """In a strict graph, naming an edge again changes its attributes."""
    merged: dict[tuple[str, str], tuple[str, str, int, Attributes]] = {}
    for u, v, line, attributes in edges:
        pair = (u, v) if draft.directed or u < v else (v, u)
        merged[pair] = (u, v, line, merged[pair][3] | attributes if pair in merged else attributes)
    if repeats := len(edges) - len(merged):
        draft.notices.append(
            f"The graph is strict, so {counted(repeats, 'repeated edge')} replaced earlier ones."
        )
    return list(merged.values())


def _add_edges(edges: list[tuple[str, str, int, Attributes]], draft: Draft) -> None:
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
