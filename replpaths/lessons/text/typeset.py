"""Markdown with LaTeX between dollar signs, as a tree of HTML and MathML elements.

A value from the run stands in the source as one private character, and is put in after parsing. So a
node's name is never read as Markdown, as LaTeX or as markup.
"""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from html import unescape
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element as XmlElement

import mistune
from latex2mathml.converter import convert_to_element

FIRST_MARK = 0xE000
MARK = re.compile("[\ue000-\uefff]")
# With the punctuation after it, which goes inside so that it cannot start a line.
FORMULA = re.compile(r"\$([^$]+)\$([.,;?]?)")
# The letters that mean the same in every lesson, and so show their entry in glossary.md.
SYMBOLS = {"P", "G′", "n", "M", "N", "Z", "B", "L", "W", "D", "⋆", "ω", "Õ"}
TAGS = {"emphasis": "em", "strong": "strong", "paragraph": "p", "block_text": "span"}

Token = dict[str, Any]  # of mistune's


class Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    children: tuple["str | Element", ...]


class Typeset(str):
    """Plain text that also knows how it is set. The player gets the `parts`."""

    parts: tuple[str | Element, ...]

    def __new__(cls, *parts: str | Element) -> "Typeset":
        text = super().__new__(cls, "".join(map(_plain, parts)).strip())
        text.parts = parts
        return text


@lru_cache(maxsize=2000)
def parse(source: str) -> list[Token]:
    """The blocks of a text. They are shared, so do not change them."""
    source = FORMULA.sub(lambda found: f"${found[1]}\\text{{{found[2]}}}$" if found[2] else found[0], source)
    return [block for block in _markdown()(source) if block["type"] != "blank_line"]


def typeset(tokens: Sequence[Token], values: Sequence[object] = ()) -> Typeset:
    return Typeset(*(_fill(_element(token), values) for token in tokens))


def fill(text: str, values: Sequence[object]) -> str:
    return MARK.sub(lambda mark: str(values[ord(mark[0]) - FIRST_MARK]), text)


@cache
def _markdown() -> Any:
    return mistune.create_markdown(renderer=None, plugins=["math", "table"])


def _element(token: Token) -> str | Element:
    kind, children = token["type"], tuple(map(_element, token.get("children", ())))
    if kind == "softbreak":
        return " "
    if kind in ("inline_math", "block_math"):
        return _formula(token["raw"], kind == "block_math")
    if kind == "link":
        return Element("span", {"data-term": token["attrs"]["url"].removeprefix("#")}, children)
    if kind in TAGS:
        return Element(TAGS[kind], {}, children)
    return token.get("raw", "") or Element("span", {}, children)


@lru_cache(maxsize=2000)
def _formula(latex: str, alone: bool) -> Element:
    return Element("math", {"display": "block"} if alone else {}, _mathml(convert_to_element(latex)).children)


def _mathml(xml: XmlElement, before: str = "", after: str = "") -> Element:
    """`before` and `after` are the texts of its neighbours."""
    text, texts = unescape(xml.text or ""), ["", *(unescape(child.text or " ") for child in xml), ""]
    children = tuple(_mathml(child, texts[i], texts[i + 2]) for i, child in enumerate(xml))
    attributes: dict[str, str] = {
        name: xml.attrib[name] for name in ("stretchy", "width") if name in xml.attrib
    }
    if xml.tag == "mi" and text.isalpha() and len(text) > 1:
        attributes["class"] = "upright" if after == "(" else "function"
    elif xml.tag == "mi" and text in "′∞":
        attributes["class"] = "upright"
    elif text in ("/", ",") or (text == "−" and before in ("", "(")):  # a browser spaces these like a plus
        attributes["lspace"], attributes["rspace"] = "0", "0.25em" if text == "," else "0"
    element = Element(xml.tag, attributes, (text,) if text else children)
    if xml.tag != "mrow" and (symbol := _plain(element)) in SYMBOLS:
        attributes["data-term"] = symbol
    return element


def _fill(part: str | Element, values: Sequence[object]) -> str | Element:
    if isinstance(part, str):
        return fill(part, values)
    children = tuple(_fill(child, values) for child in part.children)
    is_value = part.tag == "mi" and children != part.children
    return Element("mn" if is_value else part.tag, part.attributes, children)


def _plain(part: str | Element) -> str:
    if isinstance(part, str):
        return part
    texts = list(map(_plain, part.children))
    is_relation = part.tag == "mo" and texts[0] in "=+−×≤≥<>⋆≈" and "lspace" not in part.attributes
    if is_relation or part.attributes.get("class") == "function":
        return f" {texts[0]} "
    if part.tag in ("msup", "mfrac"):
        grouped = [f"({text})" if " " in text.strip() else text for text in texts]
        return ("^" if part.tag == "msup" else "/").join(grouped).replace("^′", "′")
    return "".join(texts) + " " * (part.tag == "p")
