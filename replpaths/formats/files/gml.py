"""GML. NetworkX's reader refuses repeated edges, repeated labels and text that is not ASCII."""

import html
import re
from collections.abc import Iterator
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, quoted
from replpaths.formats.files.node_attributes import describe_node
from replpaths.formats.progress import EVERY, report
from replpaths.formats.size_limits import check_depth

# Keys repeat, so a block is a list of pairs. A value is text or another block.
Block = list[tuple[str, Any]]

_TOKEN = re.compile(r'#[^\n]*|"[^"]*+"|[\[\]]|[^\s\[\]]+')
# GML has no escapes, but some programs write \" for a quote.
_ESCAPING_TOKEN = re.compile(r'#[^\n]*|"(?>(?:[^"\\]++|\\"(?![ \t]*[\n\]])|\\)*)"|[\[\]]|[^\s\[\]]+')
_INTEGER = re.compile(r"[-+]?[0-9]{1,99}")
_ENTITY = re.compile(r"&#?\w{1,9};")


def parse(text: str) -> Draft:
    top = _parse_blocks(text)
    graphs = _blocks(top, "graph")
    if not graphs:
        raise InputError('The GML has no "graph [ ... ]" block.')
    # The format itself makes a graph undirected unless it says otherwise.
    draft = Draft(directed=_texts(graphs[0]).get("directed", "0").lower() in ("1", "true"))
    draft.mirrors_count = _texts(graphs[0]).get("multigraph") == "1"
    draft.note_further_graphs(len(graphs))
    y_down = "gephi" not in _texts(top + graphs[0]).get("Creator", "").lower()
    for place, node in enumerate(_blocks(graphs[0], "node"), 1):
        values: dict[str, Any] = _texts(node)
        if len(pair := [value for key, value in node if key == "pos"]) > 1:  # how NetworkX writes a list
            values["pos"] = pair[-2:]
        drawn = [_texts(block) for block in _blocks(node, "graphics")]
        attributes = drawn[0] | values if drawn else values
        describe_node(draft, values.get("id", ""), attributes, place, y_down=y_down and bool(drawn))
    for edge in _blocks(graphs[0], "edge"):
        values = _texts(edge)
        draft.add_edge(values.pop("source", ""), values.pop("target", ""), values)
    draft.note_undeclared()
    return draft


def _blocks(block: Block, name: str) -> list[Block]:
    return [value for key, value in block if key.lower() == name and isinstance(value, list)]


def _texts(block: Block) -> dict[str, str]:
    return {key: value for key, value in block if isinstance(value, str)}


def _parse_blocks(text: str) -> Block:
    stack: list[Block] = [[]]
    key = None
    for count, match in enumerate(_tokens(text)):
        if not count % EVERY:
            report(share=match.start() / len(text))
        token = match[0]
        if token[0] == "#":
            continue
        if key is None and token == "]" and len(stack) > 1:
            stack.pop()
        elif key is None and (token[0].isalpha() or token[0] == "_"):
            key = token
        elif key is None or token == "]" or (token[0] == '"' and (len(token) < 2 or token[-1] != '"')):
            line = text.count("\n", 0, match.start()) + 1
            raise InputError(f"The GML is broken on line {line}, at {quoted(token)}.")
        elif token == "[":
            block: Block = []
            stack[-1].append((key, block))
            stack.append(block)
            check_depth(len(stack))
            key = None
        else:
            if key in ("id", "source", "target") and _INTEGER.fullmatch(token):
                token = str(int(token))
            elif token[0] == '"':
                token = _ENTITY.sub(lambda it: html.unescape(it[0]), token[1:-1].replace('\\"', '"')).strip()
            stack[-1].append((key, token))
            key = None
    if key or len(stack) > 1:
        raise InputError("The GML ends before its last block is closed.")
    return stack[0]


def _tokens(text: str) -> Iterator[re.Match[str]]:
    """Escapes are assumed only if, without them, a quote would be left outside the strings."""
    tokens = (match[0] for match in _TOKEN.finditer(text) if match[0][0] != "#")
    escapes = '\\"' in text and any('"' in re.sub(r'(?s)^".*"$', "", token) for token in tokens)
    return (_ESCAPING_TOKEN if escapes else _TOKEN).finditer(text)
