from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS
from replpaths.lessons.navigation import outline
from replpaths.lessons.setup.examples import example
from tests import brute


def test_every_lesson_is_in_one_part_of_the_course():
    listed = [page["key"] for part in outline() for page in part["pages"]]
    assert sorted(listed) == sorted([*TOPICS, tour.KEY])


def test_the_tour_keeps_to_one_graph_uses_no_symbol_and_gives_the_true_answers():
    lesson, graph = tour.tour(), example("tour")
    frames = lesson.frames
    assert len(frames) <= 16 and sum(len(frame.caption.split()) for frame in frames) <= 1000
    assert [frame.headline[:6] for frame in frames if "Idea" in frame.headline] == [
        f"Idea {i}" for i in range(1, 5)
    ]
    assert frames[0].figure.answered and not any(frame.inset or frame.figure for frame in frames[2:-1])
    assert "'math'" not in str([frame.caption.parts for frame in frames])
    path = [lesson.scene.names[node] for node in lesson.scene.path]
    assert [int(cell.text) for cell in frames[-2].strip.cells] == brute.replacement_lengths(graph, path)


def test_what_the_tour_says_without_a_placeholder_is_so_on_its_graph():
    frame = {frame.key.partition(".")[2]: frame for frame in tour.tour().frames}
    assert len(frame["sample"].view.sampled) == 2 and len(frame["sample"].lit[0].arcs) == 5 + 4
    assert [(bar.first, bar.cell.text) for bar in frame["short"].strip.bars] == [(6, "9"), (0, "10")]
    assert frame["short"].proof[0].endswith("4 + 6 = 10")
    assert len(frame["shortcuts"].view.edges) == 2 * 2  # “the long detours now have only two edges each”
    assert [fold.stops for fold in frame["fold"].view.folds] == [(0, 1, 2), (6, 7, 8)]
    assert [(bar.first, bar.last) for bar in frame["across"].strip.bars] == [(2, 6)]
    bars, cells = frame["answers"].strip.bars, frame["answers"].strip.cells
    smallest = [min(int(bar.cell.text) for bar in bars if bar.first <= p < bar.last) for p in range(8)]
    assert len(bars) == 4 and smallest == [int(cell.text) for cell in cells]  # “nothing better”
