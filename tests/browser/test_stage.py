"""What the stage draws, and what it does between steps: it shrinks, glides, unfolds and stays in place."""

from dataclasses import replace
from itertools import pairwise

import networkx as nx
import pytest
from playwright.sync_api import expect

from replpaths.lessons.trace.frames import Lit, Strip, View
from tests.browser.drawing import GEOMETRY
from tests.browser.player import on_ordinary, play, press, step_of
from tests.lessons.building import on_example, on_graph
from tests.lessons.ordinary import ordinary

PHONE = {"width": 390, "height": 664}
KEY = "(key) => document.body.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}))"


def lesson_on(key, name=None):
    return on_ordinary(key, name) if name else on_example(key)


def first_step(lesson, holds):
    return next(i for i, f in enumerate(lesson.frames) if not (f.figure or f.inset) and holds(f))


def is_split(frame):
    return len(frame.view.split) > 2 and not frame.view.shrunk


def is_folded(frame):
    return frame.view.shrunk and frame.view.folds


def has_bars(frame):
    return frame.strip.bars and frame.strip.cells and not frame.view.shrunk


@pytest.fixture
def show(shared_page, new_page, tmp_path):
    """Opens the first step that `holds`."""

    def open_at(lesson, holds=bool, **options):
        page = new_page(**options) if options else shared_page
        page.mouse.move(0, 0)
        play(page, lesson, tmp_path, first_step(lesson, holds))
        return page

    return open_at


def with_steps(lesson, *changes):
    """A step for each of these changes to a picture of G alone."""
    bare = {
        "view": View(),
        "strip": Strip(),
        "lit": (),
        "failed": (),
        "marked": (),
        "named": (),
        "hidden": (),
    }
    first = replace(lesson.frames[first_step(lesson, bool)], **bare)
    frames = (replace(first, key=f"step-{i}", **change) for i, change in enumerate(changes))
    return replace(lesson, frames=tuple(frames), edge_frames=())


def read(page, script):
    return page.evaluate(f"() => {{ {GEOMETRY} return {script}; }}")


def names_of(page, selector):
    return set(page.locator(f"[data-stage] {selector}").evaluate_all("all => all.map((e) => e.dataset.node)"))


def centres(page):
    """Of each node, or of its two copies."""
    middle = (
        "(e) => [e.dataset.node, outline(e).x + outline(e).width / 2, outline(e).y + outline(e).height / 2]"
    )
    copies = {}
    for name, x, y in read(page, f"all('.front .node').map({middle})"):
        copies.setdefault(name, []).append(complex(x, y))
    return {name: sum(points) / len(points) for name, points in copies.items()}


def hover(page, point):
    page.mouse.move(point.real, point.imag)


def test_what_is_dropped_leaves_and_the_ghost_brings_it_back(show):
    lesson = lesson_on("compression")
    folds = lesson.frames[first_step(lesson, is_folded)].view.folds
    page = show(lesson, is_folded)
    kept = names_of(page, ".node")
    assert kept < set(lesson.scene.names) and page.locator(".node.faint, .back .arcs").count() == 0
    assert sorted(page.locator(".front .fold > text:not(.name)").all_text_contents()) == [
        f.label for f in folds
    ]
    press(page, "h")
    assert names_of(page, ".node:not(.faint)") == kept and names_of(page, ".faint.node") > set()


def test_pointing_at_a_derived_edge_unfolds_it(show):
    lesson = lesson_on("compression")
    page = show(lesson, lambda frame: frame.view.shrunk and frame.view.edges)
    kept = names_of(page, ".node")
    shortcut = page.locator(".weight.shortcut").first
    weight = int(shortcut.text_content())
    shortcut.hover()
    assert names_of(page, ".node") > kept
    assert sum(map(int, page.locator(".weight.detour, .weight.along").all_text_contents())) == weight
    page.mouse.move(0, 0)
    assert names_of(page, ".node") == kept


@pytest.mark.parametrize(("motion", "glides"), [("reduce", False), ("no-preference", True)])
def test_a_chunks_nodes_glide_into_one_and_back_out(motion, glides, show):
    lesson = lesson_on("compression")
    view = lesson.frames[first_step(lesson, is_folded)].view
    chunk = max((fold.stops for fold in view.folds), key=len)
    page = show(with_steps(lesson, {"view": View(chunks=(chunk,))}, {"view": view}), reduced_motion=motion)
    members = {lesson.scene.names[lesson.scene.path[index]] for index in chunk}
    capsule, places = page.locator(".front .chunk").bounding_box(), centres(page)
    left, top = capsule["x"], capsule["y"]
    within = {
        name
        for name, at in places.items()
        if 0 < at.real - left < capsule["width"] and 0 < at.imag - top < capsule["height"]
    }
    assert within == members
    watch = f"""async ([key, names]) => {{
      const xs = () => names.flatMap((name) =>
        document.querySelector(`[data-node="${{name}}"] rect`)?.getBoundingClientRect().x ?? []);
      const spans = [];
      ({KEY})(key);
      do {{
        spans.push(Math.max(...xs()) - Math.min(...xs()));
        await new Promise(requestAnimationFrame);
      }} while (document.querySelector(".gliding"));
      return [spans, xs().length];
    }}"""
    spans, left_over = page.evaluate(watch, ["ArrowRight", list(members)])
    assert left_over == 1 and (spans[0] > spans[-1]) == glides
    spans, left_over = page.evaluate(watch, ["ArrowLeft", list(members)])
    assert left_over == len(members) and (spans[0] < spans[-1]) == glides and centres(page) == places


def test_no_press_is_lost_during_a_glide(show):
    lesson = lesson_on("recursion")
    page, step = show(lesson, reduced_motion="no-preference"), first_step(lesson, is_folded)
    press(page, "ArrowRight", step - step_of(page))
    assert step_of(page) == step
    expect(page.locator(".gliding")).to_have_count(0)
    assert centres(page) == centres(show(lesson, is_folded))


@pytest.mark.parametrize("name", [None, "backwards"])
@pytest.mark.parametrize("size", [{"width": 1366, "height": 768}, PHONE], ids=["laptop", "phone"])
def test_edges_leave_out_and_enter_in_whichever_way_they_run(name, size, show):
    lesson = lesson_on("compression", name)
    scene = lesson.scene
    page = show(with_steps(lesson, {"view": View(split=tuple(range(len(scene.path))))}), viewport=size)
    touched = """(points) => all(".front .node.on-path")
      .filter((node) => gap(outline(node), [points[0], ...points]) < 3)
      .map((node) => node.classList.contains("in") ? "in" : "out")"""
    tails = read(page, f"lines('.back .plain .line').map((line) => ({touched})([line[0]]))")
    tips = read(page, f"lines('.back .plain .head:not([d=\"\"])').map((head) => ({touched})([head[0]]))")
    off_path = [arc for i, arc in enumerate(scene.arcs) if i not in scene.path_arcs]
    assert sum("out" in copies for copies in tails) == sum(arc[0] in scene.path for arc in off_path)
    assert sum("in" in copies for copies in tips) == sum(arc[1] in scene.path for arc in off_path)
    assert ["in"] not in tails and ["out"] not in tips


@pytest.mark.parametrize("name", ["towns", "roads_140"])
def test_nodes_stay_in_place_when_p_splits_and_when_the_strip_comes(name, show):
    lesson = lesson_on("splitting", name)
    last = lesson.frames[first_step(lesson, has_bars)]
    split = View(split=tuple(range(len(lesson.scene.path))))
    page = show(with_steps(lesson, {}, {"view": split}, {"strip": last.strip, "lit": last.lit}))
    start = centres(page)
    expect(page.locator("[data-strip]")).to_be_hidden()
    for _ in range(2):
        press(page, "ArrowRight")
        assert max(abs(at - start[node]) for node, at in centres(page).items()) < 3
    expect(page.locator("[data-strip]")).to_be_visible()


@pytest.mark.parametrize("name", [None, "roads_140"])
def test_bars_and_answers_stand_under_their_edges_also_under_the_zoom(name, show):
    lesson = lesson_on("compression", name)
    strip = lesson.frames[first_step(lesson, has_bars)].strip
    page = show(with_steps(lesson, {"strip": strip}))
    frame = page.locator("[data-stage]").bounding_box()
    for zooms in 0, 3:
        press(page, "+", zooms)
        places = centres(page)
        xs = [places[lesson.scene.names[node]].real for node in lesson.scene.path]
        xs = [min(max(x, frame["x"]), frame["x"] + frame["width"]) for x in xs]
        wanted = {".cell": pairwise(xs), ".bar": [(xs[bar.first], xs[bar.last]) for bar in strip.bars]}
        for kind, spans in wanted.items():
            drawn = read(page, f"all('.strip {kind} rect').map(rect).map((box) => [box.left, box.right])")
            ends = [x for span in sorted(spans) if span[1] - span[0] > 3 for x in span]
            assert [x for span in sorted(drawn) for x in span] == pytest.approx(ends, abs=3)


def test_a_small_graph_has_every_name_whole(show):
    page = show(lesson_on("home", "towns"))
    written = read(page, "all('.front .node').map((node) => node.textContent.replaceAll(' ', ''))")
    assert sorted(written) == sorted(name.replace(" ", "") for name in ordinary("towns"))


def test_a_label_that_says_more_than_the_name_is_shown(show):
    lesson = lesson_on("home")
    labels = tuple(f"{name}: 7" for name in lesson.scene.names)
    page = show(replace(lesson, scene=replace(lesson.scene, labels=(labels,))))
    assert sorted(page.locator(".front .node").all_text_contents()) == sorted(labels)


def test_a_map_names_p_and_the_subject_and_the_rest_on_pointing(show):
    lesson = lesson_on("home", "roads_140")
    names, path = lesson.scene.names, lesson.scene.path
    sampled, named, other, *_ = (node for node in range(len(names)) if node not in path)
    page = show(with_steps(lesson, {"view": View(sampled=(sampled,)), "named": (named,)}))
    assert names_of(page, ".node:has(text)") == {names[node] for node in (*path, sampled, named)}
    width = dict(read(page, "all('.front .dot').map((node) => [node.dataset.node, outline(node).width])"))
    assert width[names[sampled]] > max(width[names[named]], width[names[other]])
    hover(page, centres(page)[names[other]])
    expect(page.locator(".pointed .name")).to_have_text(names[other])
    press(page, "+", 3)
    assert len(names_of(page, ".node:has(text)")) == len(names)


def test_a_small_dense_graph_has_its_names_and_only_the_weights_that_matter(show):
    lesson = on_graph("home", nx.circulant_graph(20, [1, 2, 3]), (0, 10))
    page = show(with_steps(lesson, {}))
    assert len(names_of(page, ".node:has(text)")) == 20
    assert page.locator(".weight").count() == len(lesson.scene.path_arcs)


def test_a_map_fills_the_stage(show):
    page = show(lesson_on("recursion", "roads_60"))
    xs, ys = zip(*((at.real, at.imag) for at in centres(page).values()), strict=True)
    stage = page.locator("[data-stage]").bounding_box()
    assert (max(xs) - min(xs)) * (max(ys) - min(ys)) > 0.9 * stage["width"] * stage["height"]


def test_hidden_nodes_leave_with_their_edges_and_give_up_their_room(show):
    graph = nx.DiGraph([("s", "a"), ("a", "t"), ("s", "b"), ("b", "c"), ("c", "t")])
    nx.add_path(graph, ["t", *range(50)])
    lesson = on_graph("home", graph, ("s", "t"))
    tail = tuple(node for node, name in enumerate(lesson.scene.names) if name.isdigit())
    page = show(with_steps(lesson, {}, {"hidden": tail}))
    assert names_of(page, ".node:has(text)") == set("sat")
    press(page, "ArrowRight")
    assert names_of(page, ".node") == names_of(page, ".node:not(.dot)") == set("sabct")
    assert len(read(page, "lines('[data-edges]')")) == 5


def test_opposite_edges_of_equal_weight_share_a_line_and_a_label(show):
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([("s", "t", 1), ("s", "a", 7), ("a", "s", 7), ("a", "t", 8), ("t", "a", 9)])
    page = show(with_steps(on_graph("home", graph, ("s", "t")), {}))
    assert sorted(page.locator(".weight").all_text_contents()) == list("1789")
    assert len(read(page, "lines('[data-edges]')")) == 4
    assert page.locator(".back .plain .head").get_attribute("d").count("M") == 4


def test_a_two_way_link_to_a_split_node_is_one_line_that_forks(show):
    graph = nx.Graph()
    graph.add_weighted_edges_from([("s", "t", 1), ("s", "a", 7), ("a", "t", 8)])
    page = show(with_steps(on_graph("home", graph, ("s", "t")), {"view": View(split=(0, 1))}))
    lines = read(page, "lines('.back .plain .line').map((line) => line.map(({x, y}) => [x, y]))")
    ends = [complex(*point) for line in lines for point in (line[0], line[-1])]
    at_a = sorted(ends, key=lambda point: abs(point - centres(page)["a"]))[:4]
    assert len(lines) == 4 and len({round(point.real) for point in at_a}) == 2
    assert page.locator(".back .plain .head").get_attribute("d").count("M") == 2  # one into each in-copy
    assert sorted(page.locator(".weight.plain").all_text_contents()) == ["7", "8"]


def test_a_route_has_its_three_parts_and_a_kept_detour_its_own_line(show):
    graph = nx.DiGraph(["sa", "ab", "bt", "ax", "xb", "ay", "yb"])
    lesson = on_graph("home", graph, ("s", "t"))
    arc = {lesson.scene.names[u] + lesson.scene.names[v]: i for i, (u, v, *_) in enumerate(lesson.scene.arcs)}
    first, second = (tuple(map(arc.get, walk.split())) for walk in ("sa ax xb bt", "ay yb"))
    page = show(with_steps(lesson, {"lit": (Lit("route", first), Lit("kept", second, "the rival"))}))
    kinds = {"along.prefix": 1, "detour": 2, "along.suffix": 1, "kept": 2}
    assert {kind: len(read(page, f"lines('.front .arcs.{kind} [data-edges]')")) for kind in kinds} == kinds
    expect(page.locator(".legend")).to_contain_text("the rival")


def test_a_node_that_the_check_added_has_a_badge_and_a_key(show):
    lesson = lesson_on("home")
    node = next(node for node in range(len(lesson.scene.names)) if node not in lesson.scene.path)
    page = show(with_steps(lesson, {"view": View(sampled=(node,), added=(node,))}))
    assert names_of(page, ".node:has(.badge)") == {lesson.scene.names[node]}
    expect(page.locator(".legend")).to_contain_text("added")


def test_on_the_files_own_map_no_outline_cuts_through_names(show):
    page = show(on_example("home", "abilene"), lambda frame: frame.strip.cells)
    press(page, "m")
    press(page, "Tab")  # so that the browser shows the focus
    for edge in page.locator("[data-edge]").all():
        edge.focus()
        assert edge.evaluate("(e) => [getComputedStyle(e).outlineStyle, e.getBBox().height]") == ["none", 28]
    expect(page.locator("[data-strip]")).to_contain_text("Chicago")


def test_unlit_edges_stand_out_from_a_dark_page(show):
    page = show(lesson_on("home", "roads_60"), color_scheme="dark")
    contrast = """(line) => {
      const pen = document.createElement("canvas").getContext("2d");
      const light = (colour) => {
        pen.fillStyle = colour;
        pen.fillRect(0, 0, 1, 1);
        const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data].map((value) => (value / 255) ** 2.2);
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const paper = getComputedStyle(line.closest(".rp")).backgroundColor;
      return light(getComputedStyle(line).stroke) / light(paper);
    }"""
    assert page.locator(".back .plain .line").evaluate(contrast) >= 3.5


def test_the_legend_wraps_where_it_is_too_long(show):
    page = show(lesson_on("compression"), is_folded)
    overflow = """(legend) => {
      legend.style.width = legend.style.maxWidth = "12em";
      return legend.scrollWidth - legend.clientWidth;
    }"""
    assert page.locator(".legend li").count() > 2 and page.locator(".legend").evaluate(overflow) == 0
