"""The undocumented names of Streamlit's elements, and the files that may rely on such things."""

import re
from pathlib import Path

import streamlit

import replpaths

PACKAGE = Path(replpaths.__file__).parent
ELEMENT = r"(?<=[\".])st[A-Z]\w+|data-stale"
UNDOCUMENTED = {
    ".css": ELEMENT,
    ".js": rf"{ELEMENT}|popstate",
    ".py": rf"{ELEMENT}|(from|import) streamlit(?! as st$)",
}


def test_streamlit_still_has_each_element_that_the_style_sheet_names():
    scripts = b"".join(path.read_bytes() for path in Path(streamlit.__file__).parent.glob("static/**/*.js"))
    names = set(re.findall(ELEMENT, (PACKAGE / "ui/streamlit_internals.css").read_text(encoding="utf-8")))
    assert len(names) > 10
    assert [name for name in names if not re.search(rf"{name}\b".encode(), scripts)] == []


def test_only_one_file_in_each_language_relies_on_undocumented_streamlit():
    relying = [
        path.name
        for suffix, pattern in UNDOCUMENTED.items()
        for path in PACKAGE.rglob(f"*{suffix}")
        if re.search(pattern, path.read_text(encoding="utf-8"), re.MULTILINE)
    ]
    assert relying == [f"streamlit_internals{suffix}" for suffix in UNDOCUMENTED]
