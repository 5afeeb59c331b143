"""The project as others get it: the export command, the bundled script, and patterns for every Python."""

import json
import re
from pathlib import Path

import pytest

from replpaths.cli import main
from replpaths.player.bundle import script
from replpaths.site_folder import SITE


def exported(path):
    data = re.search(r'<script id="lesson"[^>]*>(.*?)</script>', path.read_text(encoding="utf-8"))[1]
    return json.loads(json.loads(data)["lesson"])


def test_export_writes_a_lesson_on_a_file(tmp_path):
    out, file = tmp_path / "lesson.html", SITE / "tests/cases/five_kinds.csv"
    options = ["-s", "v2", "-t", "t", "--lesson", "recursion", "--z", "2", "--short", "length"]
    assert main(["export", str(file), *options, "-o", str(out)]) == 0
    pool = exported(out)
    assert pool[-1]["key"] == "recursion"
    assert len(pool[pool[-1]["scene"]["$"]]["path"]) == 8
    assert "length lies between" in json.dumps(pool)
    assert [pool[call["$"]]["level"] for call in pool[pool[-1]["tree"]["$"]]["calls"]].count(1) == 2


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--lesson", "sorting"], "one of home"),
        (["--z", "1"], "from 2 to 20"),
        (["-s", "q9"], "q9"),
        (["-o", "."], "Cannot write"),
    ],
)
def test_a_bad_export_is_one_line(flags, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["export", *flags]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "entry",
    [
        "player/js/hosts/in_file",
        "player/js/hosts/in_shell",
        "player/js/hosts/in_streamlit",
        "editor/js/editor",
        "editor/js/route_sketch",
    ],
)
def test_a_bundle_stands_alone(entry):
    assert not re.search(r"^import |^export (?!default)|</script", script(entry), re.MULTILINE)


def test_no_pattern_has_a_possessive_group():
    """Python 3.11.2, which Debian 12 has, matches them wrongly. An atomic group does the same job."""
    sources = (Path(__file__).parents[1] / "replpaths").rglob("*.py")
    assert [
        path.name for path in sources if re.search(r"(?<!\\)\)[*+?]\+", path.read_text(encoding="utf-8"))
    ] == []
