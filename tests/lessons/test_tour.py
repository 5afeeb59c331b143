from replpaths.lessons import tour
from replpaths.lessons.course import TOPICS
from replpaths.lessons.navigation import outline
from tests.lessons.building import MAIN, on_example


def test_every_lesson_is_in_one_part_of_the_course():
    listed = [page["key"] for part in outline() for page in part["pages"]]
    assert sorted(listed) == sorted([*TOPICS, tour.KEY])


def test_the_tour_is_short_and_made_of_the_main_lessons_own_steps():
    lesson = tour.tour()
    assert list(tour.STEPS) == list(MAIN) and len(lesson.frames) <= 20
    assert len({frame.key for frame in lesson.frames}) == len(lesson.frames)
    for frame in lesson.frames:
        source = on_example(frame.line)
        assert (frame.inset or lesson.scene) == source.scene
        assert not frame.question or frame.question.frame.inset == frame.inset
        assert any(
            (frame.caption, frame.view, frame.lit, frame.strip) == (own.caption, own.view, own.lit, own.strip)
            for own in source.frames
        )
