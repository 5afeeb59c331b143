"""What a page shows when the chosen graph has no answer."""

from replpaths.errors import NegativeCycleError, NoPathError, ReplPathsError
from replpaths.lessons.negative_cycle import cycle_lesson
from replpaths.lessons.trace.frames import to_json
from replpaths.ui.mount import mount_player
from replpaths.ui.shell import show_messages
from replpaths.ui.state.choice import Choice, Subject
from replpaths.ui.upload.advice import shown_upload


def show_failure(choice: Choice, subject: Subject, error: ReplPathsError) -> None:
    hint = " Choose other ends above." if isinstance(error, NoPathError) else ""
    empty = "Your graph is empty. Draw one on the page “Your graph”, or choose an example above."
    if not shown_upload(choice):  # whose failure comes with how it was read
        choice.messages.append(("error", f"{error}{hint}" if len(subject.graph) else empty))
    show_messages(choice, error)
    show_cycle(subject, error)


def show_cycle(subject: Subject, error: ReplPathsError) -> None:
    if isinstance(error, NegativeCycleError):
        mount_player(to_json(cycle_lesson(subject.graph, error)), {})
