"""The text files: how one is read, and that every lesson's file fits its code."""

import re

import networkx as nx
import pytest
from jinja2 import UndefinedError, meta

from replpaths.errors import NegativeCycleError
from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.narration import full_size, stand_ins
from replpaths.lessons.narration.glossary import glossary
from replpaths.lessons.narration.phrases import named
from replpaths.lessons.negative_cycle import cycle_lesson
from replpaths.lessons.setup.settings import Settings
from replpaths.lessons.text.lesson_text import JINJA, PAPER, LessonText, cited
from replpaths.lessons.text.typeset import Element
from replpaths.lessons.topics.related.alignment.lesson import graph_of
from replpaths.lessons.trace.frames import Cell
from replpaths.site_folder import SITE
from tests.lessons.building import awkward_lessons, every_frame, on_example, on_graph, values_given
from tests.lessons.ordinary import ordinary

FILES = sorted((SITE / "replpaths/lessons").rglob("*.md"))
EXAMPLE = """
<!-- ## A comment {#comment} -->
# First things {#first}

## {{ node }} has {{ edges | count("edge") }} {#step}

Take [the path](#path), with $Z^2 = {{ z }}$.{% if edges > 1 %} Several!{% endif %}

2. So far: $1/n$

Table: Sums

| Via | Sum |
|---|---|

{{ rows }}

Side trip: [More](matrix)

### Note: Aside

Still {{ node }}.

### Question: Why? {#ask}

- [ ] No.
  - Because not.
- [x] Yes, $n$.
  - Because.

> up to {{ z }} {#label}
"""


@pytest.fixture
def text(tmp_path):
    (tmp_path / "example.md").write_text(EXAMPLE, encoding="utf-8")
    return LessonText(str(tmp_path / "lesson.py"), "example.md")


def elements(parts):
    for part in parts:
        if isinstance(part, Element):
            yield part
            yield from elements(part.children)


def test_a_section_is_sorted_into_the_parts_of_a_step(text):
    rows = ((Cell("a"), Cell("3")),)
    step = text("step", node="x", edges=1200, z=4, rows=rows)
    assert (step.key, step.chapter, step.headline) == ("first.step", "First things", "x has 1200 edges")
    assert step.explanation == "Take the path, with Z^2 = 4. Several!"
    assert (step.proof, step.proof_start) == (("So far: 1/n",), 2)
    assert [(table.title, table.columns, table.rows) for table in step.tables] == [
        ("Sums", ("Via", "Sum"), rows)
    ]
    assert [(trip.lesson, trip.title) for trip in step.trips] == [("matrix", "More")]
    assert [(note.headline, note.explanation) for note in step.notes] == [("Aside", "Still x.")]
    parts = list(elements(step.explanation.parts))
    assert [part.attributes["data-term"] for part in parts if "data-term" in part.attributes] == ["path", "Z"]
    assert [part.children for part in parts if part.tag == "mn"] == [("2",), ("4",)]
    options = [(option.text, option.right, option.why) for option in text("ask").options]
    assert options == [("No.", False, "Because not."), ("Yes, n.", True, "Because.")]
    assert text.label("label", z=1200) == "up to 1,200" and "comment" not in text.sections


@pytest.mark.parametrize(
    "name",
    ["<b>x</b>", "$x^2$", "[a](#path)", "{{ 7*7 }}", "*a* _b_", "a | b", "\ue000", "&amp;", "1. x", "\\frac"],
)
def test_a_name_stays_text(name, text):
    step, usual = (text("step", node=named(each), edges=1, z=4, rows=()) for each in (name, "a"))
    assert step.headline == f"\u2068{name}\u2069 has 1 edge" and step.notes[0].explanation.count(name) == 1
    for shown, plain in (
        (step.headline, usual.headline),
        (step.notes[0].explanation, usual.notes[0].explanation),
    ):
        assert [part.tag for part in elements(shown.parts)] == [part.tag for part in elements(plain.parts)]


def test_punctuation_stays_with_the_formula_before_it(text):
    formula = next(part for part in elements(text("ask").options[1].text.parts) if part.tag == "math")
    assert [part.children for part in elements(formula.children) if part.tag == "mtext"] == [(".",)]


def test_text_after_a_label_is_not_lost_in_silence(text):
    text.path.write_text(EXAMPLE + "\nSide trip: [More](matrix)\n", encoding="utf-8")
    with pytest.raises(ValueError, match="after the label label belongs to no step"):
        text("ask")


def test_a_missing_placeholder_is_named(text):
    with pytest.raises(UndefinedError, match="'z' is undefined"):
        text.label("label", y=1)


@pytest.fixture(scope="module")
def filled():
    """For each section of each file, the sets of values that the code gave it, on all kinds of graph."""
    fresh = on_example.__wrapped__
    with values_given() as given:
        for cached in cited, glossary, full_size.full_size, stand_ins._small, graph_of:
            cached.cache_clear()
        for topic in TOPICS.values():
            vars(topic.text).pop("pseudocode", None)  # which cites the paper too
        lessons = [*map(fresh, TOPICS), tour.tour()]
        lessons += [on_graph("hitting_set", ordinary(name)) for name in ("karate", "roads_60")]
        lessons += [fresh("recursion", z=9), fresh("undirected", "first_steps")]
        lessons += [
            fresh("unweighted", "first_steps", taken="unweighted"),
            fresh("hardness", "bridge"),
        ]
        lessons += [on_graph("recursion", ordinary("towns"), next(iter(ordinary("towns").edges)))]
        lessons.append(on_graph("unweighted", nx.path_graph(6), (0, 5)))
        lessons.append(on_graph("matrix", ordinary("towns")))
        dense = nx.gnp_random_graph(70, 0.25, 0)
        lessons.append(on_graph("hitting_set", dense, (0, 1), z=3, sample_rate=0.5))
        cycle = nx.DiGraph([("s", "t", {"weight": -1}), ("t", "s", {"weight": 0})])
        with pytest.raises(NegativeCycleError) as raised:
            build(TOPICS["home"], cycle, "s", "t", Settings())
        lessons.append(cycle_lesson(cycle, raised.value))
    for seed in range(12):
        awkward, given_there = awkward_lessons(seed, seed % 5 > 0)
        lessons += awkward
        given |= given_there
    return given, lessons


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_no_placeholder_is_missing_and_no_value_or_section_is_unused(path, filled):
    for name, section in LessonText(str(path), path.name).sections.items():
        placeholders = meta.find_undeclared_variables(JINJA.parse(section.source))
        given = {values for *place, values in filled[0] if place == [path.name, name]}
        assert given == {frozenset(placeholders)}, name


def test_every_term_is_defined_and_every_side_trip_exists(filled):
    for path in FILES:
        source = path.read_text(encoding="utf-8")
        assert set(re.findall(r"\]\(#([^)]+)\)", source)) <= {name for name, _, _ in glossary()}, path.name
        assert set(re.findall(r"Side trip: .*\((\w+)\)", source)) <= set(TOPICS), path.name
        assert set(re.findall(r" paper=([\w-]+)", source)) <= set(PAPER.sections), path.name


def test_nothing_is_left_of_the_markup_and_each_step_has_a_readable_size(filled):
    for lesson in filled[1]:
        for frame in every_frame(lesson):
            cells = [cell.text for table in frame.tables for row in table.rows for cell in row]
            words = " ".join([frame.headline, frame.caption, *frame.proof, *cells])
            assert not re.search(r"[$\\{}|\ue000-\uefff]|\]\(|\b(None|True|False)\b", words), frame.key
            unnamed = [re.sub("\u2068.*?\u2069( →)?", "x", text) for text in (frame.headline, frame.caption)]
            headline, explanation = (len(re.findall(r"\b[\w'.,%]+", text)) for text in unnamed)
            assert 0 < headline <= 15 and explanation <= 90, frame.key
