"""A file or pasted text as it arrived, kept so that it can be read again in another way."""

from dataclasses import dataclass, field
from threading import Lock
from typing import Any

from replpaths.errors import ReplPathsError
from replpaths.formats import Reading, read_bytes
from replpaths.formats.options import Preview
from replpaths.formats.other_readings import Doubts
from replpaths.formats.progress import Progress, watching


@dataclass
class Upload:
    data: bytes
    name: str = ""  # pasted text has none
    # While this one gives no graph: the upload whose graph is still loaded.
    earlier: "Upload | None" = None
    options: dict[str, Any] = field(default_factory=dict)  # the visitor's, as `read_graph` takes them
    waiting: bool = True  # to be read with these options
    # A click during a long reading starts a second run of the page, which must wait rather than read too.
    lock: Lock = field(default_factory=Lock)
    progress: Progress = field(default_factory=Progress)
    error: ReplPathsError | None = None
    error_is_news: bool = False
    previewing: bool = False
    preview: Preview = field(default_factory=Preview)
    # What the last reading that gave a graph found. The graph itself is the choice's.
    graph_key: str = ""
    found: dict[str, Any] = field(default_factory=dict)
    weight_choices: list[str] = field(default_factory=list)
    report: list[tuple[str, str]] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    doubts: Doubts = field(default_factory=Doubts)
    suggest_two_way: bool = False

    @property
    def title(self) -> str:
        return self.name or "Pasted text"

    def choose(self, option: str, value: Any) -> None:
        """None leaves the option to the file again."""
        moves_header = option == "lines" and value[0] != self.options.get("lines", [None])[0]
        if option in ("format", "separator") or moves_header:  # which gives other columns
            self.options = {key: old for key, old in self.options.items() if key not in ("weight", "ends")}
            self.found, self.weight_choices = {}, []
        if option == "ends" and self.options.get("weight") in value:
            del self.options["weight"]
        self.options[option] = value
        self.waiting = True

    def reset(self) -> None:
        self.options, self.waiting = {}, True

    def read(self, options: dict[str, Any]) -> Reading:
        self.preview, self.progress = Preview(), Progress()
        with watching(self.progress):
            reading = read_bytes(self.data, self.name, preview=self.preview, **options)
        self.progress = Progress("Checking the graph", share=1)
        weight = reading.weight or reading.weight_choices[-1]
        self.found = {"format": reading.format, "directed": reading.directed, "weight": weight}
        self.weight_choices, self.report = reading.weight_choices, reading.report()
        self.notices, self.doubts = reading.notices, reading.doubts()
        self.suggest_two_way = self.doubts.suggest_two_way()
        return reading
