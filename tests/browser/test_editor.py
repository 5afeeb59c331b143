"""The page “Your graph”, and large graphs, as a visitor meets them."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser import app
from tests.browser.app import choose
from tests.browser.player import shown

EDITOR = "document.querySelector('[data-editor]').parentElement.editor"
DIAMOND = "from,to,weight\ns,a,1\na,t,2\ns,b,3\nb,t,4\n"
TWO_COLUMNS = "from,to,cost,time\ns,a,1,10\na,t,2,20\ns,t,9,40\n"


@pytest.fixture
def page(page, site):
    return visit(page, site)


def visit(page, site):
    page.goto(f"{site}/your_graph")
    shown(page, ".failures b")
    expect_answers(page, "7", "8", "8", "10", "12")
    return page


def expect_answers(page, *lengths):
    """The length of P, and then of each replacement."""
    expect(page.locator("[data-editor][aria-busy=false] .failures b")).to_have_text(list(lengths))


def settle(page):
    expect(page.locator("[data-editor]")).to_have_attribute("aria-busy", "false")
    app.settle(page)


def caption(page):
    return page.locator("[data-caption]")


def press(page, label):
    page.get_by_role("button", name=re.compile(rf"(^| ){re.escape(label)}( |$)")).first.click()


def open_tab(page, label):
    page.get_by_role("tab", name=label).click()


def upload(page, name, text):
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "", "buffer": text.encode()})


def paste(page, text):
    page.get_by_label("Paste a graph").fill(text)
    press(page, "Read the text")


def download(page, label):
    with page.expect_download() as event:
        press(page, label)
    return event.value.path().read_text(encoding="utf-8")


def spot(page, *names):
    """The pixel of a node, or the one half way between two."""
    find = f"""name => {{
        const canvas = {EDITOR}.canvas, corner = canvas.element.getBoundingClientRect();
        const {{ x, y }} = canvas.network.canvasToDOM(canvas.network.getPosition(JSON.stringify(name)));
        return [x + corner.left, y + corner.top];
    }}"""
    return [sum(axis) / len(names) for axis in zip(*(page.evaluate(find, n) for n in names), strict=True)]


def start_drawing(page, kind):
    press(page, kind)
    expect(caption(page)).to_contain_text("The graph is empty")


def drawn_names(page):
    settle(page)
    return page.evaluate(f"{EDITOR}.data.nodes.map((node) => node.name)")


def hold_edits(page):
    """They wait in the browser, as they would for a slow server."""
    page.evaluate(f"void ({EDITOR}.deliver = () => {{}})")


def deliver_first_of_two(page):
    page.evaluate(f"{EDITOR}.trigger('edits', {EDITOR}.pending.slice(0, 1))")
    page.wait_for_function(f"{EDITOR}.pending.length === 1")


def release_edits(page):
    page.evaluate(f"delete {EDITOR}.deliver, {EDITOR}.deliver()")


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=8)
    page.mouse.up()


def enter(page, label, text):
    page.locator("[data-editor]").get_by_label(label).fill(text)
    page.keyboard.press("Enter")


def test_a_file_is_read_reported_and_read_again_otherwise(page):
    upload(page, "roads.csv", DIAMOND + "b,a,1\n")
    expect_answers(page, "3", "6", "7")
    expect(page.locator(".st-key-reading")).to_contain_text("Nodes: 4 · Edges: 5")
    choose(page, "Direction", "Undirected")
    expect_answers(page, "3", "6", "6")

    paste(page, "from,to,weight\ns,a,1\na,t,far\ns,t,5")
    expect(page.locator(".st-key-reading")).to_contain_text("Row 3")
    expect_answers(page, "3", "6", "6")

    paste(page, "s a 0.1\na t 0.2\ns t 0.7777777777777777")
    expect_answers(page, "0.3", *["0.777777777777778"] * 2)
    expect(page.locator(".st-key-reading")).to_contain_text("Weights were rounded")


def test_an_ambiguous_upload_on_a_lesson_becomes_a_question(new_page, site):
    page = new_page()
    page.goto(f"{site}/splitting")
    expect(page.locator("[data-step]")).to_be_visible()
    press(page, "Upload")
    upload(page, "trips.csv", TWO_COLUMNS)
    expect(page.get_by_text("Which holds the weights?")).to_be_visible()
    press(page, "time")
    expect_answers(page, "30", "40", "40")
    choose(page, "Weight", "cost")
    expect_answers(page, "3", "9", "9")


def test_edits_on_the_canvas_change_the_answers_and_can_be_undone(new_page, site):
    # The widgets above the canvas come late, as on a busy machine. That must not move a node either.
    page, held = new_page(), []
    page.route("**/static/js/Selectbox*", lambda request: held.append(request))
    visit(page, site)
    expect(page.locator(".st-key-bar").get_by_test_id("stSkeleton").first).to_be_visible()
    press(page, "Zoom out")
    before = spot(page, "s")
    for request in held:
        request.continue_()
    settle(page)
    page.mouse.click(*spot(page, "z", "t"))
    enter(page, "Weight", "2")
    expect_answers(page, "7", "8", "8", "9", "9")
    assert spot(page, "s") == pytest.approx(before)

    enter(page, "Weight", "much")
    expect(caption(page)).to_contain_text("must be a number")

    press(page, "Add edge")
    drag(page, spot(page, "z"), spot(page, "a"))
    page.keyboard.type("-6\n")
    expect(caption(page)).to_contain_text("negative cycle a → b → z → a has total -1")
    expect(page.locator(".weight.cycle")).to_have_count(3)
    press(page, "Undo")
    expect_answers(page, "7", "8", "8", "9", "9")

    press(page, "Select")
    page.mouse.click(*spot(page, "s"))
    page.keyboard.press("Delete")
    expect(caption(page)).to_contain_text('The source "s" is gone, so "a" takes its place.')
    page.mouse.click(*spot(page, "y"))
    press(page, "End here")
    expect_answers(page, "3", "cut off")
    page.mouse.click(*spot(page, "t"))
    press(page, "Start here")
    expect(caption(page)).to_contain_text("There is no path from 't' to 'y'")
    page.keyboard.press("Control+z")
    expect_answers(page, "7", "8", "8", "9", "9")


def test_a_drawing_is_saved_and_loads_back_the_same(page):
    start_drawing(page, "Undirected")
    for pixel in (600, 400), (1100, 400), (850, 250):  # without waiting, so that no edit may be lost
        page.mouse.click(*pixel)
    settle(page)
    press(page, "Add edge")
    for u, v, weight in "sa1", "ta2", "st5":
        page.mouse.click(*spot(page, u))
        page.mouse.click(*spot(page, v))
        page.keyboard.type(f"{weight}\n")
    expect_answers(page, "3", "5", "5")
    press(page, "Select")
    drag(page, spot(page, "a"), (850, 500))
    settle(page)
    page.mouse.click(*spot(page, "t"))
    enter(page, "Name", "=home")
    expect(caption(page)).to_contain_text("s → =home")
    settle(page)

    open_tab(page, "Answers")
    assert download(page, "Answers as CSV").splitlines()[2] == "a,'=home,5,s -> =home"
    assert json.loads(download(page, "Answers as JSON"))["path"] == ["s", "a", "=home"]
    press(page, "Save")
    saved = download(page, "(JSON)")
    heights = {node["name"]: node["pos"][1] for node in json.loads(saved)["nodes"]}
    assert heights["a"] < heights["s"] == heights["=home"]
    assert "s,a,1,Undirected" in download(page, "(CSV)")
    assert 'edgedefault="undirected"' in download(page, "GraphML")

    page.keyboard.press("Escape")
    page.emulate_media(color_scheme="dark")
    press(page, "Forget it")
    expect_answers(page, "7", "8", "8", "10", "12")
    upload(page, "graph.json", saved)
    expect_answers(page, "3", "5", "5")
    settle(page)
    press(page, "Save")
    assert download(page, "(JSON)") == saved


def test_typing_names_a_new_node(page):
    start_drawing(page, "Directed")
    page.mouse.click(600, 400)
    page.keyboard.type("Home")  # without waiting for the server, and without Enter
    page.mouse.click(1100, 400)
    settle(page)
    page.keyboard.type("New York\n")
    expect(caption(page)).to_contain_text("no path from 'Home' to 'New York'")
    expect(page.locator("[data-editor]").get_by_label("Name")).to_have_value("New York")


def test_a_name_goes_to_the_right_node_while_the_server_has_done_only_some_edits(page):
    start_drawing(page, "Directed")
    hold_edits(page)
    page.mouse.click(600, 400)
    page.keyboard.type("Home\n")
    deliver_first_of_two(page)
    page.mouse.click(1100, 400)
    page.keyboard.type("Work\n")
    release_edits(page)
    assert drawn_names(page) == ["Home", "Work"]


def test_a_weight_goes_to_the_right_parallel_edge_while_the_server_has_done_only_some_edits(page):
    press(page, "Add edge")
    hold_edits(page)
    drag(page, spot(page, "s"), spot(page, "t"))
    page.keyboard.type("20\n")
    deliver_first_of_two(page)
    drag(page, spot(page, "s"), spot(page, "t"))
    page.keyboard.type("30\n")
    release_edits(page)
    settle(page)
    weights = {tuple(edge["key"]): edge["weight"] for edge in page.evaluate(f"{EDITOR}.data.edges")}
    assert (weights["s", "t", 0], weights["s", "t", 1]) == ("20", "30")


def test_a_weight_goes_to_the_new_edge_whatever_edits_are_still_on_their_way(page):
    page.mouse.click(*spot(page, "s", "a"))
    hold_edits(page)
    press(page, "Reverse")
    press(page, "Reverse")
    press(page, "Delete")
    press(page, "Add edge")
    drag(page, spot(page, "s"), spot(page, "a"))
    page.keyboard.type("20\n")
    release_edits(page)
    settle(page)
    edges = page.evaluate(f"{EDITOR}.data.edges")
    assert [(e["key"], e["weight"]) for e in edges if {*e["key"][:2]} == {"s", "a"}] == [
        (["s", "a", 0], "20")
    ]
    assert page.evaluate(f"{EDITOR}.canvas.selected.edge") == ["s", "a", 0]


def test_a_second_drawing_does_not_turn_back_into_the_first(page):
    for name in "First", "Second":
        start_drawing(page, "Directed")
        settle(page)
        page.mouse.click(600, 400)
        assert drawn_names(page) == ["s"]
        page.keyboard.type(f"{name}\n")
        assert drawn_names(page) == [name]


def test_edits_in_the_table_change_the_answers(page):
    paste(page, DIAMOND)
    expect_answers(page, "3", "7", "7")
    settle(page)
    open_tab(page, "Edit")
    grid = page.get_by_role("tabpanel", name="Edit").locator(".dvn-scroller")

    def fill(row, column, text):
        settle(page)
        grid.dblclick(position={"x": 80 + 110 * column, "y": 52 + 35 * row})
        page.locator("#portal textarea").fill(text)
        page.keyboard.press("Enter")
        expect(page.locator("#portal textarea")).to_have_count(0)

    fill(0, 2, "1.5")
    expect_answers(page, "3.5", "7", "7")
    fill(3, 1, "a")
    expect_answers(page, "3.5", "9", "cut off")
    press(page, "Undo")
    expect_answers(page, "3.5", "7", "7")
    press(page, "Redo")
    expect_answers(page, "3.5", "9", "cut off")


def test_a_generated_graph_goes_on_to_the_lessons(page):
    open_tab(page, "Generate")
    page.get_by_text("Negative weights", exact=True).click()
    expect(page.locator(".weight", has_text="−").first).to_be_visible()
    settle(page)
    press(page, "Step through it")
    page.get_by_role("button", name="Theorem 3").click()
    expect(page.locator("[data-player] .weight", has_text="−").first).to_be_visible()


def test_names_stay_text_and_stay_with_their_visitor(page, new_page, site):
    name = "</script><b>"
    upload(page, "**secret**.csv", DIAMOND.replace("a,", f"{name},"))
    expect(caption(page)).to_contain_text(f"Without s → {name}")
    expect(page.locator(".st-key-reading")).to_contain_text("**secret**.csv")

    other = visit(new_page(), site)
    assert "secret" not in other.content()
    upload(other, "**secret**.csv", DIAMOND.replace("4", "5"))
    expect_answers(other, "3", "8", "8")
    page.mouse.click(*spot(page, name))
    expect(page.locator("[data-editor]").get_by_label("Name")).to_have_value(name)
    expect_answers(page, "3", "7", "7")


def test_a_large_graph_gets_its_answers_and_a_cut(page):
    rungs = [f"{i},{i + 1},2\n{i},x{i},{9 if i == 70 else 1}\nx{i},{i + 1},2" for i in range(200)]
    upload(page, "ladder.csv", "\n".join(["from,to,weight", *rungs, "s,0,1", "200,t,1"]))
    expect(page.locator("[data-editor]")).to_have_count(0)
    expect(caption(page)).to_contain_text(re.compile("Without 70 → 71.*length 411: 9 more"))
    press(page, "Next edge")
    expect(caption(page)).to_contain_text(re.compile("Without 71 → 72.*length 403: 1 more"))

    page.get_by_role("link", name="Recursion").click()
    expect(page.get_by_role("tab")).to_have_count(0)
    page.locator(".dvn-scroller").click(position={"x": 100, "y": 52})
    expect(caption(page)).to_contain_text("Without s → 0, no path leads")
    assert len(download(page, "Answers as CSV").splitlines()) == 1 + 202
    press(page, "Cut out a lesson")
    expect(page.get_by_text("Its own shortest path runs")).to_be_visible()
    press(page, "Use this part")
    expect(page.locator("[data-player] [data-node]").first).to_be_visible()
    expect(page.get_by_role("combobox", name=re.compile("Graph"))).to_have_value(
        re.compile("Part of ladder.csv")
    )
