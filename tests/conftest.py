import gc
import os
import pickle

import pytest

# Each worker has one core, on which more threads would only spin. NumPy reads this as it loads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Lessons make many small objects and few cycles, so the collector would mostly search in vain.
gc.set_threshold(50_000, 20, 100)

# Files that use the lessons which another file has built, and so go to its worker.
SAME_LESSONS = {"test_lesson_text": "test_course", "test_released_steps": "test_links"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker takes the tests of the app, so that it is started once."""
    for item in items:
        is_served = "installed" in item.fixturenames
        group = "served" if is_served else SAME_LESSONS.get(item.path.stem, item.path.stem)
        item.add_marker(pytest.mark.xdist_group(group))


def pytest_collection_finish():
    gc.freeze()  # what is imported by now stays, so the collector need not go through it


@pytest.fixture(scope="session", autouse=True)
def remembered_ends():
    """Choosing s and t tries hundreds of pairs, and many lessons are built on the same graph."""
    from replpaths.lessons import nothing_to_show
    from replpaths.lessons.setup import choose_ends

    best_ends, known = choose_ends.best_ends, {}

    def remembered(network, *given):
        edges = (column.tobytes() for column in (network.tail, network.head, network.weight))
        key = repr(network.names), network.directed, *edges, *given
        if key not in known:
            known[key] = best_ends(network, *given)
        return known[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(choose_ends, "best_ends", remembered)
        patch.setattr(nothing_to_show, "best_ends", remembered)
        yield


@pytest.fixture(scope="session")
def layouts():
    return {}


@pytest.fixture(scope="module", autouse=True)
def cheaper_layouts(request, layouts):
    """A layout takes most of a lesson's time. Each is made once, and polished only if it is looked at."""
    from replpaths.lessons.setup import layout, layout_search, scene

    lay_out = scene.lay_out
    looks_at_layouts = request.path.parent.name == "browser" or request.path.name == "test_layout.py"
    # What the module before has left here may be unpolished.
    scene._last_layout.clear()

    def remembered(names, *arguments):
        # The graphs of notes, which start at Ash, are kept from one module to the next.
        is_seen = looks_at_layouts or "Ash" in names
        key = pickle.dumps((names, arguments, is_seen))
        if key not in layouts:
            with pytest.MonkeyPatch.context() as patch:
                if not is_seen:
                    patch.setattr(layout_search, "WORK", 0)
                    patch.setattr(layout, "SKETCHES_OF_PILLS", (1, 1))
                layouts[key] = lay_out(names, *arguments)
        return layouts[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(scene, "lay_out", remembered)
        yield
