"""A lesson's text file: a section for each step, with placeholders that Jinja fills from the run."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

import jinja2

from replpaths.lessons.narration.phrases import count
from replpaths.lessons.text.passage import Passage, read_passage
from replpaths.lessons.text.typeset import FIRST_MARK, MARK, fill, parse, typeset
from replpaths.lessons.trace.frames import Citation, Line

COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
# “{#name}”, or “{#name line=sort paper=collect}” with a line of pseudocode and a section of paper.md.
NAME = r"\{#([^\s{}]+)(?: line=([\w-]+))?(?: paper=([\w-]+))?\}"
NAMED = re.compile(rf"^(#{{1,3}}|>) (.+) {NAME}$", re.MULTILINE)  # a heading or a label
CODE_LINE = re.compile(rf"^( *)- (.+) {NAME}$", re.MULTILINE)


@jinja2.pass_context
def _mark(context: Any, value: object) -> str:
    if isinstance(value, jinja2.Undefined):
        return str(value)  # which raises, and names the placeholder
    values: list[object] = context["_values"]
    values.append(f"{value:,}" if type(value) is int else value)
    return chr(FIRST_MARK + len(values) - 1)


JINJA = jinja2.Environment(undefined=jinja2.StrictUndefined, finalize=_mark)
JINJA.filters["count"] = count
JINJA.globals.clear()  # no text uses them, and each rendering would copy them


@dataclass
class Section:
    source: str
    chapter: tuple[str, str]  # its name in links, and its title
    line: str | None
    paper: str | None

    @cached_property
    def template(self) -> jinja2.Template:
        return JINJA.from_string(self.source)


class Head(NamedTuple):
    """What a lesson's file says of the whole lesson, in TOML at its top."""

    label: str  # in the navigation
    title: str
    paper: str  # the section of paper.md for the steps that cite none of their own
    summary: Sequence[str] = ()  # the names of the steps that a printout of two pages has


class LessonText:
    """`beside` is the path of a module, and `name` that of the text file in its folder."""

    def __init__(self, beside: str, name: str) -> None:
        self.path = Path(beside).with_name(name)

    def __call__(self, name: str, /, **values: object) -> Passage:
        """A step, a note or a question."""
        source, filled = self.render(name, values)
        section, passage = self.sections[name], read_passage(parse(source), filled)
        (chapter_key, chapter), line, paper = section.chapter, section.line or "", cited(section.paper)
        return replace(passage, key=f"{chapter_key}.{name}", chapter=chapter, line=line, paper=paper)

    def label(self, name: str, /, **values: object) -> str:
        """A few words for a picture or a button, as plain text."""
        return fill(*self.render(name, values))

    def columns(self, *names: str) -> tuple[str, ...]:
        """The headings of a table that the code builds, from the labels “column-…”."""
        return tuple(self.label(f"column-{name}") for name in names)

    def label_parts(self, name: str, /, **values: object) -> tuple[Any, ...]:
        """A label with its values kept apart, for formulas that the player works out as sliders move."""
        source, filled = self.render(name, values)
        parts = filter(None, re.split(f"({MARK.pattern})", source))
        return tuple(filled[ord(part) - FIRST_MARK] if MARK.match(part) else part for part in parts)

    @cached_property
    def head(self) -> Head:
        return Head(**tomllib.loads(self._source.split("+++")[1]))

    @cached_property
    def pseudocode(self) -> tuple[Line, ...]:
        """The list under the heading that is named so."""
        return tuple(
            Line(key, typeset(parse(text)[0]["children"]), len(indent) // 2, cited(paper))
            for indent, text, key, _, paper in CODE_LINE.findall(self._source)
        )

    def render(self, name: str, values: dict[str, object]) -> tuple[str, Sequence[object]]:
        """The section's Markdown with a mark for each value, and the values in the marks' order."""
        filled: list[object] = []
        return self.sections[name].template.render(values, _values=filled), filled

    @cached_property
    def _source(self) -> str:
        return COMMENT.sub("", self.path.read_text(encoding="utf-8"))

    @cached_property
    def sections(self) -> dict[str, Section]:
        sections: dict[str, Section] = {}
        chapter = "", ""
        _, *parts = NAMED.split(self._source)
        for level, title, name, line, paper, body in zip(*[iter(parts)] * 6, strict=True):
            if level == "#":
                chapter = name, title
            elif name in sections:
                raise ValueError(f"{self.path.name} has two sections called {name}.")
            elif level == ">" and body.strip():
                raise ValueError(f"In {self.path.name}, the text after the label {name} belongs to no step.")
            else:
                source = title if level == ">" else f"## {title}\n{body}"
                sections[name] = Section(source, chapter, line, paper)
        return sections


PAPER = LessonText(__file__, "paper.md")


@cache
def cited(name: str | None) -> Citation | None:
    """What that section of paper.md says under “In the paper”."""
    if not name:
        return None
    section = PAPER(name)
    return Citation(section.headline, section.explanation)
