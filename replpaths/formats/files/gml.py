"""GML. NetworkX's reader refuses repeated edges, repeated labels and text that is not ASCII."""

import html
import re
from typing import Any

from replpaths.errors import InputError
from replpaths.formats.draft import Draft, check_depth, quoted
from replpaths.formats.files.nodes import describe_node

# Keys repeat, so a block is a list of pairs. A value is text or another block.
Block = list[tuple[str, Any]]

_TOKEN = re.compile(r'#[^\n]*|"(?:[^"\\]|\\"(?![ \t]*[\n\]])|\\)*+"|[\[\]]|[^\s\[\]]+')
_ENTITY = re.compile(r"&#?\w{1,9};")


def parse_gml(text: str) -> Draft:
    top = _parse_blocks(text)
    graphs = _blocks(top, "graph")
    if not graphs:
        raise InputError('The GML has no "graph [ ... ]" block.')
    # The format itself makes a graph undirected unless it says otherwise.
    draft = Draft(directed=_texts(graphs[0]).get("directed", "0").lower() in ("1", "true"))
    draft.note_further_graphs(len(graphs))
    y_down = "gephi" not in _texts(top + graphs[0]).get("Creator", "").lower()
    for place, node in enumerate(_blocks(graphs[0], "node"), 1):
        values: dict[str, Any] = _texts(node)
        if not values.get("id"):
            raise InputError(f"Node {place} has no id.")
        if len(pair := [value for key, value in node if key == "pos"]) > 1:  # how NetworkX writes a list
            values["pos"] = pair[-2:]
        drawn = [_texts(block) for block in _blocks(node, "graphics")]
        describe_node(
            draft, values["id"], drawn[0] | values if drawn else values, y_down=y_down and bool(drawn)
        )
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
    for match in _TOKEN.finditer(text):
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
            stack[-1].append((key, _unquote(token) if token[0] == '"' else token))
            key = None
    if key or len(stack) > 1:
        raise InputError("The GML ends before its last block is closed.")
    return stack[0]


def _unquote(token: str) -> str:
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), token[1:-1].replace('\\"', '"')).strip()
