"""Every method on the visitor's graph, beside the paper's bounds."""

from typing import Any

import streamlit as st

from replpaths.errors import ReplPathsError
from replpaths.lessons.course import fits_lesson, posed
from replpaths.lessons.narration.running_times import BOUNDS
from replpaths.solvers.buckets import OMEGA
from replpaths.solvers.options import Options
from replpaths.ui.compare.comparison import Comparison, compare
from replpaths.ui.compare.plot import against_omega, against_weight
from replpaths.ui.compare.table import formula, results
from replpaths.ui.controls.choices_row import show_bar
from replpaths.ui.controls.progress import progress_bar
from replpaths.ui.failure import show_failure
from replpaths.ui.shell import PAGES, open_page, page_file, show_messages
from replpaths.ui.state.cache import cached
from replpaths.ui.state.choice import Subject

EXAMPLE = "three_levels"
PARAMETERS = ("z", "epsilon", "sample_rate", "verify", "seed")


def show_comparison() -> None:
    choice = open_page("compare")
    bar = show_bar(choice, EXAMPLE, PARAMETERS)
    subject = choice.subject(EXAMPLE)
    again = bar.button("Time again", icon=":material/timer:")
    # Empty until the methods have run. Were the run itself cached, Streamlit would replay its progress bar.
    slot: list[Comparison] = cached("compared", "compare", subject, list)
    try:
        if again or not slot:
            slot[:] = [_compare(subject, bar)]
    except ReplPathsError as error:
        show_failure(choice, subject, error)
        return
    show_messages(choice)
    with st.container(key="compare"):
        st.html(results(slot[0]))
        with st.expander("How the bounds depend on ω and on M"):
            _show_bounds()
        with st.container(horizontal_alignment="right"):
            label = f"Next: {PAGES['your_graph']}"
            st.page_link(page_file("your_graph"), label=label, icon=":material/arrow_forward:")


def _compare(subject: Subject, bar: Any) -> Comparison:
    problem = posed(subject.network, *subject.ends)
    # A lesson's parameters are too small for a large graph, and its bar does not offer them.
    options = subject.settings.options if fits_lesson(subject.graph) else Options()
    with progress_bar(bar, at_once=True) as show:
        return compare(problem, options, show)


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
        tab.html(f'<div class="rp compare"><p class="muted">{remark}</p></div>')
