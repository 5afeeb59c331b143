"""The player's modules as one script and one style sheet, with no build step."""

import re
from functools import cache
from pathlib import Path

HERE = Path(__file__).parent
IMPORT = re.compile(r'^import \{[^}]*\} from "([\w./]+)";\n', re.MULTILINE)

NOTICES = (
    "Made with replpaths. Every number comes from a run of its solvers.",
    "The algorithms are from Virginia Vassilevska Williams, “Faster Replacement Paths”, SODA 2011.",
    "The player contains no third-party code.",
)


@cache
def script(entry: str) -> str:
    """The entry module after all that it imports. They share one scope, so top-level names must differ."""
    sources: dict[Path, str] = {}

    def add(path: Path) -> None:
        source = path.read_text(encoding="utf-8")
        for name in IMPORT.findall(source):
            if (imported := (path.parent / name).resolve()) not in sources:
                add(imported)
        sources[path] = re.sub(r"^export (?!default)", "", IMPORT.sub("", source), flags=re.MULTILINE)

    add(HERE / "js" / f"{entry}.js")
    return "\n".join(sources.values())


@cache
def style() -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted((HERE / "css").glob("*.css")))


@cache
def workshop_style() -> str:
    """Apart from the rest, so that exports do not carry it."""
    return (HERE / "workshop.css").read_text(encoding="utf-8")
