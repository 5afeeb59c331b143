"""The other tests of the app open each of its pages. Here we make sure that those are the wheel's."""

import subprocess
import sys

from replpaths.site_folder import SITE


def test_the_wheel_has_the_whole_site_and_runs_its_own(installed):
    program = "from replpaths.site_folder import SITE; print(SITE)"
    found = subprocess.check_output([sys.executable, "-c", program], cwd=installed, text=True)
    own = installed / "replpaths/site"
    assert found.strip() == str(own.resolve())
    for pattern in "app.py", "pages/*.py", "sample_graphs/*", ".streamlit/config.toml":
        packed, due = ({path.name for path in folder.glob(pattern)} for folder in (own, SITE))
        assert due and packed == due
