"""What the stage does between steps: the graph shrinks, glides, unfolds and follows the subject."""

import pytest
from playwright.sync_api import expect

from replpaths.lessons.setup.choose_ends import starting_ends
from tests.browser.player import open_built, press, step_of
from tests.lessons.building import on_example, on_graph, step_named
from tests.lessons.ordinary import ordinary

KEY = "(key) => document.body.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}))"


@pytest.fixture
def show(new_page, tmp_path):
    def open_at(lesson, name, **options):
        page = new_page(**options)
        open_built(page, lesson, tmp_path, f"?step={step_named(lesson, name)}")
        return page

    return open_at


def on_stage(page):
    return set(
        page.locator(".front .node:not(.faint)").evaluate_all("nodes => nodes.map(n => n.dataset.node)")
    )


def test_what_is_dropped_leaves_and_the_ghost_brings_it_back(show):
    page = show(on_example("compression"), "bucket-2.fold")
    small = {"s", "v4", "v5", "v6", "v7", "v8", "t", "c", "e", "h"}
    assert on_stage(page) == small and page.locator(".node.faint, .back .arcs").count() == 0
    assert page.locator(".front .fold > text:not(.name)").all_text_contents() == ["u₁", "u₂", "u₃"]
    assert page.locator("[data-miniature]").all_text_contents() == ["before: 18 nodes", "after: 14 nodes"]
    page.get_by_role("button", name="Ghost of G").click()
    assert on_stage(page) == small and page.locator('.faint[data-node="d"]').count() == 1


def test_a_candidate_is_lit_on_the_small_graph_and_then_in_g(show):
    page = show(on_example("compression"), "bucket-2.across")
    assert sorted(page.locator(".weight.strong").all_text_contents()) == ["8", "9"]
    press(page, "ArrowRight")
    assert sum(map(int, page.locator(".weight.detour, .weight.along").all_text_contents())) == 17


def test_pointing_at_a_derived_edge_unfolds_it(show):
    page = show(on_example("compression"), "bucket-2.fold")
    page.locator(".weight.compressed", has_text="8").hover()
    expect(page.locator("[data-explanation]")).to_contain_text("min(0 + 9, 1 + 7, ∞) = 8")
    assert sum(map(int, page.locator(".weight.detour, .weight.along").all_text_contents())) == 8
    page.mouse.move(0, 0)
    assert "a" not in on_stage(page)


@pytest.mark.parametrize(("motion", "glides"), [("reduce", False), ("no-preference", True)])
def test_a_chunks_nodes_glide_into_one_and_back_out(motion, glides, show):
    page = show(on_example("compression"), "bucket-2.before", reduced_motion=motion)
    watch = f"""async (key) => {{
      const x = () => document.querySelector('[data-node="v3"] rect')?.getBoundingClientRect().x;
      const xs = [];
      ({KEY})(key);
      do {{
        xs.push(x());
        await new Promise(requestAnimationFrame);
      }} while (document.querySelector(".gliding"));
      return [xs.filter(Boolean), x()];
    }}"""
    start = page.locator('[data-node="v3"] rect').bounding_box()["x"]
    xs, end = page.evaluate(watch, "ArrowRight")
    assert end is None and (len(set(xs)) > 1) == glides
    xs, end = page.evaluate(watch, "ArrowLeft")
    assert end == pytest.approx(start, abs=2) and (len(set(xs)) > 1) == glides


def test_no_press_is_lost_during_a_glide(show):
    lesson = on_example("recursion")
    page = show(lesson, "start.step", reduced_motion="no-preference")
    press(page, "ArrowRight", 23)
    assert step_of(page) == 23
    expect(page.locator(".gliding")).to_have_count(0)
    assert page.locator(".front .node").count() == 11 and page.locator("[data-miniature]").count() == 3


def test_edges_leave_out_and_enter_in_also_from_right_to_left(show):
    page = show(on_graph("splitting", ordinary("backwards")), "split.split")
    ends = page.evaluate("""() => {
      const copies = [...document.querySelectorAll(".front .node.stop")].map((node) => {
        const {x, y, width, height} = node.querySelector("rect").getBBox();
        const label = node.querySelector("text").textContent;
        return {label, x: x + width / 2, y: y + height / 2, r: width / 2};
      });
      const gap = (copy, [x, y]) => Math.hypot(copy.x - x, copy.y - y) - copy.r;
      const beside = (points) => copies.filter((c) => points.some((p) => gap(c, p) < 3)).map((c) => c.label);
      const parts = (name) => document.querySelector(`.back .plain .${name}`).getAttribute("d")
        .split("M").slice(1).map((d) => d.split("L").map((point) => point.split(" ").map(parseFloat)));
      const heads = parts("head");
      return parts("line").map((line, i) => [[line[0]], line.slice(1), [heads[i][0]]].map(beside));
    }""")
    starts, passed, tips = ([label for edge in ends for label in edge[i]] for i in range(3))
    assert (starts, passed, tips) == (["out"] * 6, [], ["in"] * 4)


def test_on_a_large_graph_the_camera_follows_until_the_user_takes_it(show):
    lesson = on_graph("home", ordinary("roads_140"))
    page = show(lesson, "edge-1")

    def places():
        return page.locator(".front .dot rect").evaluate_all("all => all.map((dot) => dot.getAttribute('x'))")

    first = places()
    press(page, "ArrowRight", 4)
    assert places() != first
    assert 0 < page.locator(".front .node:not(.dot)").count() < 70 < page.locator(".front .node").count()
    press(page, "+")
    held = set(places())
    press(page, "ArrowLeft", 3)
    assert len(held & set(places())) > 0.8 * len(held)  # a few have gained or lost their names
    press(page, "0")
    press(page, "ArrowLeft")
    assert places() == first


def test_the_edges_that_are_not_drawn_are_in_a_table(show):
    page = show(on_graph("hitting_set", ordinary("karate")), "shortcuts.keep")
    page.get_by_role("button", name="edges drawn").click()
    assert page.get_by_role("dialog").locator("tbody tr").count() > 10


def test_on_a_phone_the_split_shows_a_node_as_in_and_out(show):
    page = show(on_example("splitting"), "split.split", viewport={"width": 390, "height": 620})
    assert {"in", "out"} <= set(page.locator(".front .node text").all_text_contents())


def test_the_legend_of_a_crowded_graph_names_its_dropped_edges(show):
    graph = ordinary("roads_60").to_directed()
    lesson = on_graph("buckets", graph, starting_ends(graph))
    dropping = (frame for frame in lesson.frames if frame.view.dropped_arcs)
    off_P = next(
        frame for frame in dropping if set(lesson.scene.path_arcs).isdisjoint(frame.view.dropped_arcs)
    )
    page = show(lesson, off_P.key)
    page.evaluate(KEY, "0")
    expect(page.locator(".legend")).to_contain_text("dropped")
