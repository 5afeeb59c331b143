"""The player's modules as one script and one style sheet, with no build step."""

import re
from functools import cache
from pathlib import Path

HERE = Path(__file__).parent
PLAYER_CSS = "player/css/*.css"
IMPORT = re.compile(r'^import (\{[^}]*\}) from "([\w./]+)";', re.MULTILINE)
EXPORT = re.compile(r"^export ((?:async )?(?:function|class|const) (\w+))", re.MULTILINE)

NOTICES = (
    "Made with replpaths. Every number comes from a run of its solvers.",
    "The algorithms are from Virginia Vassilevska Williams, “Faster Replacement Paths”, SODA 2011.",
    "The player contains no third-party code.",
)


@cache
def script(entry: str) -> str:
    """The entry module after all that it imports, each of those in a function of its own."""
    modules: dict[Path, str] = {}

    def linked(path: Path) -> str:
        source = path.read_text(encoding="utf-8")
        return IMPORT.sub(
            lambda match: f"const {match[1]} = {module((path.parent / match[2]).resolve())};", source
        )

    def module(path: Path) -> str:
        name = f"{path.parent.name}${path.stem}"
        if path not in modules:
            source = linked(path)
            names = ", ".join(name for _, name in EXPORT.findall(source))
            body = EXPORT.sub(r"\1", source)
            modules[path] = f"const {name} = (() => {{\n{body}return {{ {names} }};\n}})();\n"
        return name

    main = linked(HERE.parent / f"{entry}.js")
    return "".join([*modules.values(), main])


@cache
def style(*patterns: str) -> str:
    """The package's style sheets that match, as one."""
    paths = [path for pattern in patterns for path in sorted(HERE.parent.glob(pattern))]
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)
