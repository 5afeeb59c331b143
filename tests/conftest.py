import gc
import os
import pickle

import pytest

# Each worker has one core, on which more threads would only spin. NumPy reads this as it loads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Lessons make many small objects and few cycles, so the collector would mostly search in vain.
gc.set_threshold(50_000, 20, 100)


@pytest.fixture(scope="session")
def layouts():
    return {}


@pytest.fixture(scope="module", autouse=True)
def cheaper_layouts(request, layouts):
    """A layout takes most of a lesson's time. Each is made once, and polished only if it is looked at."""
    from replpaths.lessons.setup import layout_search, scene

    lay_out = scene.lay_out
    # What the module before has left here may be unpolished.
    scene._last_layout.clear()

    def remembered(names, *arguments):
        # The graphs of notes, which start at Ash, are kept from one module to the next.
        is_seen = request.path.parent.name == "browser" or "Ash" in names
        key = pickle.dumps((names, arguments, is_seen))
        if key not in layouts:
            with pytest.MonkeyPatch.context() as patch:
                patch.setattr(layout_search, "WORK", layout_search.WORK if is_seen else 0)
                layouts[key] = lay_out(names, *arguments)
        return layouts[key]

    with pytest.MonkeyPatch.context() as patch:
        if request.path.name != "test_layout.py":
            patch.setattr(scene, "lay_out", remembered)
        yield
