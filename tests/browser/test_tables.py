"""The tables beside the picture fit, and cut a name only where they have no room for it."""

import json
from dataclasses import replace
from functools import cache

import networkx as nx
import pytest

from replpaths.lessons.setup.examples import example
from tests.browser.player import on_ordinary, open_built, play, resize
from tests.browser.stepping import step_through
from tests.lessons.building import on_graph

LONG_NAME = "Wolfsburg_Hauptbahnhof_{}_Nordausgang"
CASES = {
    "towns": ("splitting", "compression", "matrix", "buckets", "undirected", "hardness"),
    "long names": ("matrix", "buckets", "prices", "hardness"),
    "streets": ("matrix", "prices"),
    "round_trip": ("matrix",),  # its powers have no room on a phone
}

# `usual` maps each whole name to what captions call the node.
TABLE_FLAWS = """(usual) => {
  const working = document.querySelector("[data-working]"), flaws = [];
  for (const table of working.querySelectorAll(".table table")) {
    const width = (element) => element.getBoundingClientRect().width;
    const overflows = () => width(table) > width(working) + 0.5;
    if (overflows()) flaws.push("a table overflows");
    const meanings = new Map();
    for (const name of table.querySelectorAll(":is(th, td) bdi")) {
      const {textContent: shown, title: whole} = name;
      if (!whole && shown.includes("…")) flaws.push(`pointing does not explain ${shown}`);
      if ((meanings.get(shown) ?? whole) !== whole) flaws.push(`two nodes are called ${shown}`);
      meanings.set(shown, whole);
      if (!whole || shown === usual[whole] || table.parentElement.style.zoom) continue;
      name.textContent = usual[whole];
      name.classList.toggle("cut", usual[whole] !== whole);
      if (!overflows()) flaws.push(`${shown} has room to be whole`);
      name.textContent = shown;
      name.classList.add("cut");
    }
  }
  return flaws;
}"""


@cache
def built(key, name):
    if name == "long names":
        return on_graph(key, nx.relabel_nodes(example("geant"), LONG_NAME.format))
    return on_graph(key, example(name)) if name == "round_trip" else on_ordinary(key, name)


@pytest.mark.parametrize(("name", "key"), [(name, key) for name, keys in CASES.items() for key in keys])
@pytest.mark.parametrize("size", [(1024, 768), (390, 664)], ids=str)
def test_tables_fit_and_cut_no_name_that_has_room(size, name, key, shared_page, tmp_path):
    lesson = built(key, name)
    with_tables = tuple(frame for frame in lesson.frames if frame.tables)
    lesson = replace(lesson, frames=with_tables, edge_frames=())
    usual = dict(zip(lesson.scene.names, lesson.scene.labels[0], strict=True))
    resize(shared_page, size)
    play(shared_page, lesson, tmp_path)
    flaws = step_through(shared_page, f"() => ({TABLE_FLAWS})({json.dumps(usual)})")
    assert flaws == [[]] * len(with_tables)


def test_tables_fit_a_handout(new_page, tmp_path):
    page = new_page(viewport={"width": 703, "height": 1000})  # A4 within its margins
    open_built(page, built("matrix", "long names"), tmp_path)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    edges = page.locator(".handout table").evaluate_all(
        "all => all.map(e => e.getBoundingClientRect().right)"
    )
    assert 600 < max(edges) <= 703
