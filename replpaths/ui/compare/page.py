"""Every method on the visitor's graph, beside the paper's bounds."""

from typing import Any

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.lessons.course import fits_lesson, posed
from replpaths.lessons.narration.running_times import BOUNDS
from replpaths.solvers.buckets import OMEGA
from replpaths.solvers.options import Options
from replpaths.ui.compare.comparison import LABELS, Comparison, compare
from replpaths.ui.compare.plot import against_omega, against_weight
from replpaths.ui.compare.table import formula, results
from replpaths.ui.controls.choices_row import show_bar
from replpaths.ui.controls.progress import progress_bar
from replpaths.ui.failure import show_failure
from replpaths.ui.shell import PAGES, open_page, page_file, show_messages
from replpaths.ui.state.choice import Choice, Subject

EXAMPLE = "three_levels"
PARAMETERS = ("z", "epsilon", "sample_rate", "verify", "seed")
SHARED_COMPARISONS = 200  # of a few kB each

Slot = list[Comparison]  # empty until the methods have run


def show_comparison() -> None:
    choice = open_page("compare")
    bar = show_bar(choice, EXAMPLE, PARAMETERS)
    subject = choice.subject(EXAMPLE)
    again = bar.button("Time again", icon=":material/timer:")
    slot = _slot(subject)
    try:
        if again or not slot:
            slot[:] = [_compare(choice, subject, bar)]
    except ReplPathsError as error:
        show_failure(choice, subject, error)
        return
    show_messages(choice)
    with st.container(key="compare"):
        st.html(results(slot[0]))
        with st.expander("How the bounds depend on ω and on M"):
            _show_bounds()
        st.page_link(
            page_file("your_graph"), label=f"Next: {PAGES['your_graph']}", icon=":material/arrow_forward:"
        )


def _compare(choice: Choice, subject: Subject, bar: Any) -> Comparison:
    problem = posed(choice.network(subject), subject.source, subject.target)
    # A lesson's parameters are too small for a large graph, and its bar does not offer them.
    options = subject.settings.options if fits_lesson(subject.graph) else Options()
    with progress_bar(bar, at_once=True) as show:
        return compare(problem, options, lambda share, method: show(share, f"Running: {LABELS[method]}"))


def _show_bounds() -> None:
    by_omega, by_weight = st.tabs(["Against ω, for M = 1", f"Against M, for ω = {OMEGA}"])
    weimann_yuster, roditty_zwick = BOUNDS["weimann_yuster"], BOUNDS["roditty_zwick"]
    for tab, plot, remark in (
        (
            by_omega,
            against_omega(),
            "Each line is a method's bound on a dense graph, and the dashed lines are earlier work. The line "
            "for Roditty and Zwick is for graphs without weights. A ◆ marks the paper's own figure, which is "
            "a little lower because it uses products of rectangular matrices.",
        ),
        (
            by_weight,
            against_weight(),
            f"The dashed lines are earlier work. Weimann and Yuster take {formula(weimann_yuster)} steps, "
            f"and Roditty and Zwick take {formula(roditty_zwick)} when M = 1. Each line ends where the plain "
            "method becomes just as fast.",
        ),
    ):
        tab.vega_lite_chart(spec=plot, width="stretch")
        tab.html(f'<div class="compare"><p class="muted">{remark}</p></div>')


def _slot(subject: Subject) -> Slot:
    """Results on samples are shared by all visitors. Those on an own graph stay in its session."""
    if subject.is_example:
        return _shared(subject.key, subject.source, subject.target, repr(subject.settings))
    if st.session_state.get("compared_for") != subject:
        st.session_state.compared, st.session_state.compared_for = [], subject
    return st.session_state.compared


@st.cache_resource(max_entries=SHARED_COMPARISONS, show_spinner=False)
def _shared(example: str, source: str, target: str, settings: str) -> Slot:
    """The slot is cached, not the run, because Streamlit would replay a cached run's progress bar."""
    return []
