import pickle

import pytest

from replpaths.lessons.setup import scene


@pytest.fixture(scope="session", autouse=True)
def each_layout_is_made_once():
    """Many tests build lessons on equal graphs, and the layout takes most of a lesson's time."""
    lay_out, made = scene.lay_out, {}

    def remembered(*arguments):
        key = pickle.dumps(arguments)
        if key not in made:
            made[key] = lay_out(*arguments)
        return made[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(scene, "lay_out", remembered)
        yield
