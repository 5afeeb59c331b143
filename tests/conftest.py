import os
import pickle

import pytest

# Each worker has one core, on which more threads would only spin. NumPy reads this as it loads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(scope="session")
def layouts():
    return {}


@pytest.fixture(scope="module", autouse=True)
def cheaper_layouts(request, layouts):
    """A layout takes most of a lesson's time. Each is made once, and polished only if it is looked at."""
    from replpaths.lessons.narration import stand_ins
    from replpaths.lessons.setup import layout_search, scene

    lay_out = scene.lay_out
    # What the module before has left here may be unpolished.
    scene._last_layout.clear()
    stand_ins._small.cache_clear()

    def remembered(*arguments):
        key = pickle.dumps((arguments, layout_search.WORK))
        if key not in layouts:
            layouts[key] = lay_out(*arguments)
        return layouts[key]

    with pytest.MonkeyPatch.context() as patch:
        if request.path.name != "test_layout.py":
            patch.setattr(scene, "lay_out", remembered)
            if request.path.parent.name != "browser":
                patch.setattr(layout_search, "WORK", 0)
        yield
